//! The OpenGL camera: lists of calls, as on GL's two matrix stacks, and a viewport.
//!
//! GL multiplies each call onto the right of the current matrix, so the call written last is the
//! first to act on a vertex. The lists here are in written order; the chain is in acting order.

mod lens;
mod output;
mod projection;
mod transform;

pub use lens::Lens;
pub(super) use output::{clip_and_divide, viewport_stage};
pub use projection::is_ignored;
pub use transform::{call_matrix, call_stage, falls_back_to_identity};

use super::call::{Aim, Call, Transform};
use super::chain::{Chain, Side};
use super::convention::Api;

use super::stage::{Kind, Role, Stage};
use glam::{DMat4, DVec3};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct GlCamera {
    pub window: [u32; 2],
    /// x, y, width and height; the whole window if not given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub viewport: Option<[f64; 4]>,
    #[serde(skip_serializing_if = "is_whole_range")]
    pub depth_range: [f64; 2],
    #[serde(skip_serializing_if = "crate::is_default")]
    pub api: Api,
    pub projection: Vec<Call>,
    pub view: Vec<Call>,
}

fn is_whole_range(range: &[f64; 2]) -> bool {
    *range == [0.0, 1.0]
}

impl Default for GlCamera {
    fn default() -> Self {
        Self {
            window: [800, 600],
            viewport: None,
            depth_range: [0.0, 1.0],
            api: Api::OpenGl,
            projection: Vec::new(),
            view: Vec::new(),
        }
    }
}

impl GlCamera {
    /// The chain of an object with these model calls.
    pub fn chain(&self, model: &[Call]) -> Chain {
        let model =
            model.iter().rev().enumerate().map(|(n, call)| call_stage(call, Role::Model, &format!("model-{}", n + 1)));
        let view = stages_of(&self.view, Role::View, "view");
        let projection = stages_of(&self.projection, Role::Projection, "projection");
        let (viewport, depth_range) = (self.viewport_in_effect(), self.depth_range.map(|depth| depth.clamp(0.0, 1.0)));
        let to_window = viewport_stage(self.api, viewport, depth_range);
        let legs = [model.collect(), view, projection, clip_and_divide(), vec![to_window]];
        let mut chain = Chain::new(legs, self.api, self.window.map(f64::from), viewport);
        if let Some(lens) = self.lens_call() {
            let is_backwards = lens.near_far().is_some_and(|[near, far]| near > far);
            chain.planes_swapped =
                is_backwards && lens.function().is_perspective() && !lens.is_infinite() && !is_ignored(lens);
            chain.reversed_depth = lens.variant.reversed;
            chain.left_handed_eye = lens.variant.left_handed;
        }
        (chain.depth_range, chain.sides, chain.aim) = (depth_range, self.sides(), self.aim());
        chain
    }

    /// The viewport as the user set it.
    pub fn viewport_given(&self) -> [f64; 4] {
        self.viewport.unwrap_or([0.0, 0.0, self.window[0].into(), self.window[1].into()])
    }

    /// GL ignores a `glViewport` of negative size. Only Vulkan allows a negative height, to flip y.
    pub fn viewport_in_effect(&self) -> [f64; 4] {
        let given @ [.., width, height] = self.viewport_given();
        let valid = width >= 0.0 && (height >= 0.0 || self.api == Api::Vulkan);
        if valid { given } else { [0.0, 0.0, self.window[0].into(), self.window[1].into()] }
    }

    /// The viewport's width over its height.
    pub fn aspect(&self) -> f64 {
        let [.., width, height] = self.viewport_in_effect();
        Some((width / height).abs()).filter(|aspect| aspect.is_normal()).unwrap_or(1.0)
    }

    /// The call that sets the view volume: the one that acts first, if there are several.
    pub fn lens_call(&self) -> Option<&Call> {
        Some(&self.projection[self.lens_index()?])
    }

    pub fn lens_index(&self) -> Option<usize> {
        self.projection.iter().rposition(|call| call.function().is_projection())
    }

    pub fn lens_call_mut(&mut self) -> Option<&mut Call> {
        self.projection.iter_mut().rfind(|call| call.function().is_projection())
    }

    /// A projection sends left, bottom and near to the low end of their axes, unless its convention or a later call
    /// turns an axis round.
    fn sides(&self) -> [Side; 6] {
        let mut sides = Side::ALL;
        let Some(index) = self.lens_index() else { return sides };
        let variant = self.projection[index].variant;
        let later: DVec3 = matrix_of(&self.projection[..index]).diagonal().truncate();
        for (axis, turned) in [false, variant.y_down, variant.reversed].into_iter().enumerate() {
            if turned != (later[axis] < 0.0) {
                sides.swap(2 * axis, 2 * axis + 1);
            }
        }
        sides
    }

    /// Eye, target and up, if the view is a single `gluLookAt`.
    pub fn aim(&self) -> Option<Aim> {
        match self.view[..] {
            [Call { transform: Transform::LookAt(aim), .. }] => Some(aim),
            _ => None,
        }
    }
}

fn stages_of(calls: &[Call], role: Role, id: &str) -> Vec<Stage> {
    if calls.is_empty() {
        return vec![Stage::new(role, id, Kind::NoCall, DMat4::IDENTITY)];
    }
    calls.iter().rev().map(|call| call_stage(call, role, id)).collect()
}

/// The matrix that a list of calls leaves on the stack; NaN if one of them is undefined.
pub fn matrix_of(calls: &[Call]) -> DMat4 {
    calls.iter().map(call_matrix).product()
}
