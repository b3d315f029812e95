//! How distance becomes stored depth, and how finely the buffer can tell two distances apart.
//!
//! Depth is (a·d + b) / (c·d + e) for a distance d. With perspective that is nearly flat far from
//! the eye, so a buffer with even steps spends most of them just behind the near plane.

use super::chain::{Chain, Space};
use glam::{DVec2, DVec3, dvec2};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum DepthFormat {
    /// For teaching: every step can be seen.
    #[serde(rename = "4-bit")]
    Bits4,
    #[serde(rename = "16-bit")]
    Bits16,
    #[default]
    #[serde(rename = "24-bit")]
    Bits24,
    #[serde(rename = "float")]
    Float,
}

impl DepthFormat {
    pub const ALL: [Self; 4] = [Self::Bits4, Self::Bits16, Self::Bits24, Self::Float];

    pub fn name(self) -> &'static str {
        ["4-bit", "16-bit", "24-bit", "float"][self as usize]
    }

    /// How many even steps there are from 0 to 1. A float's are not even.
    pub fn steps(self) -> Option<f64> {
        [Some(15.0), Some(65_535.0), Some(16_777_215.0), None][self as usize]
    }

    /// The value that the buffer holds for a depth.
    pub fn stored(self, depth: f64) -> f64 {
        self.steps().map_or(f64::from(depth as f32), |steps| (depth * steps).round() / steps)
    }
}

/// The gap from a 32-bit float to the next.
fn float_gap(value: f64) -> f64 {
    let value = value.abs() as f32;
    f64::from(value.next_up() - value)
}

/// Window depth along the line through a point, parallel to the line of sight.
#[derive(Clone, Copy, Debug)]
pub struct DepthCurve {
    /// Depth times w, and w, at distance 0.
    at_eye: DVec2,
    /// What each unit of distance adds to them.
    slope: DVec2,
    /// The scale and offset from NDC's z to window depth.
    from_ndc: DVec2,
    /// The distance of the point.
    pub distance: f64,
}

impl DepthCurve {
    pub fn through(chain: &Chain, in_eye: DVec3) -> Self {
        let window_from_eye = chain.matrix(Space::Window, Space::Eye);
        let forwards = chain.forwards();
        let [at_eye, slope] =
            [in_eye.with_z(0.0).extend(1.0), (DVec3::Z * forwards).extend(0.0)].map(|it| window_from_eye * it);
        let viewport = chain.matrix(Space::Window, Space::Ndc);
        Self {
            at_eye: dvec2(at_eye.z, at_eye.w),
            slope: dvec2(slope.z, slope.w),
            from_ndc: dvec2(viewport.z_axis.z, viewport.w_axis.z),
            distance: in_eye.z * forwards,
        }
    }

    pub fn depth_at(&self, distance: f64) -> f64 {
        let point = self.at_eye + self.slope * distance;
        point.x / point.y
    }

    pub fn distance_at(&self, depth: f64) -> f64 {
        (depth * self.at_eye.y - self.at_eye.x) / (self.slope.x - depth * self.slope.y)
    }

    /// How far apart two surfaces at the point must be for the buffer to tell which is in front.
    pub fn step(&self, format: DepthFormat) -> f64 {
        let depth = self.depth_at(self.distance);
        // The GPU holds NDC as a float first. Near −1 that is coarse, which is why reversed depth needs 0..1 clipping.
        let lost_in_ndc = float_gap((depth - self.from_ndc.y) / self.from_ndc.x) * self.from_ndc.x.abs();
        let gap = format.steps().map_or_else(|| float_gap(depth).max(lost_in_ndc), f64::recip);
        let w = self.at_eye.y + self.slope.y * self.distance;
        gap * w * w / self.slope.perp_dot(self.at_eye).abs()
    }
}
