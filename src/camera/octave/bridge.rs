//! The `gluLookAt` and `glOrtho` that draw the same picture as an Octave axes.
//!
//! Those two calls can turn the data and then scale the picture's x and y, no more. That is enough
//! exactly when the picture's x and y are measured along perpendicular directions of the data.
//! Otherwise the data must first be scaled to the plot box, which takes a `glScale`.

use super::{Axes, Solution};
use crate::camera::call::Call;

use crate::camera::matrices::scaling;
use crate::geometry::Bounds;
use glam::DVec3;

#[derive(Clone, Debug, PartialEq)]
pub struct Bridge {
    pub ortho: Call,
    pub look_at: Call,
    /// Needed where the two calls alone cannot give the picture.
    pub scale: Option<Call>,
}

/// Why no calls give an axes' picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoBridge {
    /// No matrix takes a logarithm.
    LogAxis,
    UndefinedCamera,
}

impl Axes {
    pub fn bridge(&self) -> Result<Bridge, NoBridge> {
        let solution = self.solve();
        if self.log.contains(&true) {
            return Err(NoBridge::LogAxis);
        }
        if let Some((ortho, look_at)) = calls_after_scaling(&solution, DVec3::ONE) {
            return Ok(Bridge { ortho, look_at, scale: None });
        }
        let to_box = solution.direction * solution.plot_box / solution.limits.size();
        let (ortho, look_at) = calls_after_scaling(&solution, to_box).ok_or(NoBridge::UndefinedCamera)?;
        Ok(Bridge { ortho, look_at, scale: Some(Call::scale(to_box)) })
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
    let ortho = Call::ortho(left, right, bottom, top, middle - depth, middle + depth);
    ortho.is_finite().then(|| (ortho, Call::look_at(eye, target, v)))
}
