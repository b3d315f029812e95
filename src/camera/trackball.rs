//! Turning a drag into a rotation.
//!
//! The virtual trackball pretends that the press touched the front of a ball, at p₀, and that the
//! drag carried that spot to p₁. The turn that does this is about p₀ × p₁.

use glam::{DVec2, DVec3, dvec2};
use serde::{Deserialize, Serialize};

/// Shorter drags, in NDC, turn nothing.
const DEAD_ZONE: f64 = 0.001;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Method {
    #[default]
    Trackball,
    /// Sideways turns about the up vector, and up and down tilts. The horizon stays level.
    Turntable,
    /// Shoemake's: both cursor positions are put on the ball, and the turn is twice the arc between them.
    Arcball,
}

/// A drag worked out, in eye coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Turn {
    pub p0: DVec3,
    pub p1: DVec3,
    /// A unit vector, or zero when nothing turns.
    pub axis: DVec3,
    pub angle_degrees: f64,
}

/// A cursor position, in pixels from the top left, as NDC.
pub fn cursor_in_ndc(cursor: DVec2, window: DVec2) -> DVec2 {
    let last = (window - 1.0).max(DVec2::ONE);
    dvec2(2.0 * cursor.x / last.x - 1.0, 1.0 - 2.0 * cursor.y / last.y)
}

/// The point of the unit hemisphere above `flat`, or the nearest point of its rim.
fn on_hemisphere(flat: DVec2) -> DVec3 {
    flat.extend((1.0 - flat.length_squared()).max(0.0).sqrt()).normalize()
}

impl Method {
    pub const ALL: [Self; 3] = [Self::Trackball, Self::Turntable, Self::Arcball];

    pub fn name(self) -> &'static str {
        ["Trackball", "Turntable", "Arcball"][self as usize]
    }

    /// The turn of a drag from `pressed` to `now`, both in NDC. `up` is the world's up in eye coordinates.
    pub fn turn(self, pressed: DVec2, now: DVec2, scale: f64, up: DVec3) -> Turn {
        let drag = if pressed.distance(now) < DEAD_ZONE { DVec2::ZERO } else { (now - pressed) * scale };
        let between = |p0: DVec3, p1: DVec3, radians: f64| Turn {
            p0,
            p1,
            axis: p0.cross(p1).normalize_or_zero(),
            angle_degrees: radians.to_degrees(),
        };
        match self {
            Self::Trackball => {
                let p1 = on_hemisphere(drag);
                between(DVec3::Z, p1, DVec3::Z.cross(p1).length().min(1.0).asin())
            }
            Self::Arcball => {
                let (p0, p1) = (on_hemisphere(pressed), on_hemisphere(pressed + drag));
                between(p0, p1, 2.0 * p0.cross(p1).length().atan2(p0.dot(p1)))
            }
            Self::Turntable => {
                let up = up.normalize_or(DVec3::Y);
                // Short of the poles, where up would be parallel to the line of sight.
                let elevation = up.z.clamp(-1.0, 1.0).asin();
                let limit = 89f64.to_radians().max(elevation.abs());
                let [sideways, upwards] = (drag * std::f64::consts::FRAC_PI_2).to_array();
                let tilt = (elevation - upwards).clamp(-limit, limit) - elevation;
                let turn = glam::DQuat::from_rotation_x(tilt) * glam::DQuat::from_axis_angle(up, sideways);
                let axis_and_angle = if drag == DVec2::ZERO { DVec3::ZERO } else { turn.to_scaled_axis() };
                Turn {
                    p0: DVec3::Z,
                    p1: turn * DVec3::Z,
                    axis: axis_and_angle.normalize_or_zero(),
                    angle_degrees: axis_and_angle.length().to_degrees(),
                }
            }
        }
    }
}
