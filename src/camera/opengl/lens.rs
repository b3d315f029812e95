//! A view volume by its six sides: the common form of `glFrustum`, `gluPerspective` and `glOrtho`.

use crate::camera::call::{Call, Transform};
use crate::camera::function::Function;
use crate::numbers::significant;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lens {
    /// Left, right, bottom and top: at distance 1 for a perspective, so that near may be anything.
    pub sides: [f64; 4],
    pub near: f64,
    pub far: f64,
    pub perspective: bool,
}

impl Lens {
    pub fn of(call: &Call) -> Option<Self> {
        let [near, far] = call.near_far()?;
        let sides = match call.transform {
            Transform::Perspective { fovy_degrees, aspect, .. } => {
                let top = (fovy_degrees.to_radians() / 2.0).tan();
                [-top * aspect, top * aspect, -top, top]
            }
            Transform::Frustum(planes) => {
                [planes.left, planes.right, planes.bottom, planes.top].map(|side| side / near)
            }
            Transform::Ortho(planes) => [planes.left, planes.right, planes.bottom, planes.top],
            _ => return None,
        };
        Some(Self { sides, near, far, perspective: call.function().is_perspective() })
    }

    /// Left, right, bottom and top of the picture at a distance from the eye.
    pub fn sides_at(&self, distance: f64) -> [f64; 4] {
        self.sides.map(|side| if self.perspective { side * distance } else { side })
    }

    /// The arguments of `function` that frame the same rectangle at `distance`.
    pub fn arguments_for(&self, function: Function, distance: f64) -> Vec<f64> {
        let usable = self.sides.iter().all(|side| side.is_finite());
        let [left, right, bottom, top] = if usable { self.sides_at(distance) } else { [-1.0, 1.0, -1.0, 1.0] };
        // A box may start behind the eye, but a perspective made from it cannot.
        let keep_depth = !function.is_perspective() || (self.near > 0.0 && self.far > 0.0);
        let (near, far) =
            if keep_depth { (self.near, self.far) } else { (distance / 2.0, self.far.max(distance * 2.0)) };
        let sides = match function {
            Function::Perspective if top == bottom => vec![0.0, 1.0],
            Function::Perspective => {
                vec![2.0 * ((top - bottom) / 2.0 / distance).atan().to_degrees(), (right - left) / (top - bottom)]
            }
            Function::Frustum => [left, right, bottom, top].map(|side| side * near / distance).to_vec(),
            _ => vec![left, right, bottom, top],
        };
        sides.into_iter().map(|side| significant(side, 6)).chain([near, far]).collect()
    }
}
