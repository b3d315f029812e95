//! The `gluLookAt` and `glOrtho` that draw the same picture as an Octave axes.
//!
//! Those two calls can turn the data and then scale the picture's x and y, no more. That is enough
//! exactly when the picture's x and y are measured along perpendicular directions of the data.
//! Otherwise the data must first be scaled to the plot box, which takes a `glScale`.

use super::{Axes, Solution};
use crate::camera::call::Call;
use crate::camera::function::Function;
use crate::camera::matrices::scaling;
use crate::geometry::Bounds;
use glam::DVec3;

#[derive(Clone, Debug, PartialEq)]
pub struct Bridge {
    pub ortho: Call,
    pub look_at: Call,
    /// Needed where the two calls alone cannot give the picture.
    pub scale: Option<Call>,
    pub explanation: &'static str,
}

impl Axes {
    /// The calls, or why there are none.
    pub fn bridge(&self) -> Result<Bridge, &'static str> {
        let solution = self.solve();
        if self.log.contains(&true) {
            return Err("No calls give this picture: a log axis takes log10 of the data, and no matrix can do that.");
        }
        if let Some((ortho, look_at)) = calls_after_scaling(&solution, DVec3::ONE) {
            return Ok(Bridge { ortho, look_at, scale: None, explanation: "These two calls give the same picture." });
        }
        let to_box = solution.direction * solution.plot_box / solution.limits.size();
        let (ortho, look_at) = calls_after_scaling(&solution, to_box)
            .ok_or("No calls give this picture, because this camera is undefined.")?;
        let explanation = "No gluLookAt and glOrtho alone give this picture, because Octave scales the axes unequally before it turns them. With a glScale they do.";
        Ok(Bridge { ortho, look_at, scale: Some(Call::scale(to_box)), explanation })
    }
}

fn calls_after_scaling(solution: &Solution, scale: DVec3) -> Option<(Call, Call)> {
    let ndc_from_scaled = solution.projection * solution.modelview() * scaling(scale.recip());
    let [across, upward, deeper] = [0, 1, 2].map(|row| ndc_from_scaled.row(row).truncate());
    let v = upward.try_normalize()?;
    if across.try_normalize()?.dot(v).abs() > 1e-9 {
        return None;
    }
    let along_sight = across.cross(v).try_normalize()?;
    let n = -along_sight * along_sight.dot(deeper).signum();
    let u = v.cross(n);

    let (eye, target) = (solution.eye * scale, solution.target * scale);
    let centre = ndc_from_scaled.transform_point3(eye);
    let [left, right] = [-1.0, 1.0].map(|edge| (edge - centre.x) / across.dot(u));
    let [bottom, top] = [-1.0, 1.0].map(|edge| (edge - centre.y) / upward.length());
    let distances = Bounds::around(solution.limits.corners().map(|corner| DVec3::splat((eye - corner * scale).dot(n))));
    let (middle, depth) = (distances.centre().z, distances.size().z);
    let arguments = [left, right, bottom, top, middle - depth, middle + depth];
    arguments
        .iter()
        .all(|it| it.is_finite())
        .then(|| (Call::new(Function::Ortho, &arguments), Call::look_at(eye, target, v)))
}
