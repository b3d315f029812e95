//! Parallel views, and the dolly zoom that leads to them.

use super::Rules;
use crate::camera::call::{Aim, Transform};
use crate::camera::function::Function;
use crate::camera::opengl::Lens;
use crate::numbers::significant;
use crate::scene::Scene;
use crate::scene::field::Field;

pub(super) const RULES: Rules = Rules { title: "Parallel views", fields: &[Field::Dolly], ..Rules::ABOUT_THE_CAMERA };

#[doc(hidden)]
impl Scene {
    /// The vertical field of view of a dolly zoom, which is 0 for a parallel view.
    pub fn dolly_angle(&self) -> Option<f64> {
        let camera = self.gl().filter(|camera| camera.aim().is_some())?;
        let lens = Lens::of(camera.lens_call()?)?;
        let angle = 2.0 * ((lens.sides[3] - lens.sides[2]) / 2.0).atan().to_degrees();
        Some(if lens.perspective { significant(angle, 9) } else { 0.0 })
    }

    /// Changes the field of view, and moves the eye so that the target's plane stays the same size.
    pub fn dolly_to(&mut self, fovy_degrees: f64) -> Option<()> {
        let camera = self.gl_mut()?;
        let (aim, lens) = (camera.aim()?, Lens::of(camera.lens_call()?)?);
        let distance = aim.eye.distance(aim.target);
        let [left, right, bottom, top] = lens.sides_at(distance);
        let (half_width, half_height) = ((right - left) / 2.0, (top - bottom) / 2.0);
        let (before, beyond) = (distance - lens.near, lens.far - distance);
        let fovy_degrees = fovy_degrees.min(170.0);
        // From infinitely far a parallel view looks as it does from anywhere, so the eye comes back.
        let parallel = fovy_degrees < 0.5;
        let new_distance = if parallel {
            2.0 * before.abs().max(half_height.abs())
        } else {
            half_height.abs() / (fovy_degrees.to_radians() / 2.0).tan()
        };
        let depths = [(new_distance - before).max(new_distance / 20.0), new_distance + beyond];
        let (function, sides) = if parallel {
            (Function::Ortho, vec![-half_width, half_width, -half_height, half_height])
        } else {
            (Function::Perspective, vec![fovy_degrees, half_width / half_height])
        };
        let arguments: Vec<_> = sides.into_iter().chain(depths).map(|argument| significant(argument, 8)).collect();
        let eye = aim.target.lerp(aim.eye, new_distance / distance).map(|part| significant(part, 8));
        if !eye.is_finite() || !arguments.iter().all(|argument| argument.is_finite()) {
            return None;
        }
        camera.view[0].transform = Transform::LookAt(Aim { eye, ..aim });
        camera.lens_call_mut().map(|call| *call = call.replaced_by(function, &arguments))
    }
}
