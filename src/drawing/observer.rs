//! The observer of a pane. It is not the camera being taught.

use super::{DepthTest, Drawing};
use crate::camera::matrices::{from_rows, scaling, translation};
use crate::geometry::{Area, Bounds};
use glam::{DMat4, DQuat, DVec2, DVec3, dvec2};

/// The direction from which a pane is seen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Orientation {
    /// Turns drawn coordinates until the observer looks down −z.
    pub turn: DQuat,
    /// The tangent of half the field of view; 0 is a parallel view.
    pub perspective: f64,
}

/// What part of the drawing fills the pane.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Framing {
    pub centre: DVec3,
    /// The drawn length that spans half the pane's height at `centre`.
    pub half_height: f64,
    /// Where `centre` appears, from the pane's middle, y up, in half heights.
    pub shift: DVec2,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Observer {
    pub orientation: Orientation,
    pub framing: Framing,
    /// The pane's size in points.
    pub size: DVec2,
    /// 1 on each axis, but while one that is to be drawn the other way swings round.
    pub mirror: DVec3,
}

impl Orientation {
    pub const FACE_ON: Self = Self { turn: DQuat::IDENTITY, perspective: 0.0 };

    /// From `yaw` round the y axis (0 is from +z, 90 from +x), and `pitch` above the horizon.
    pub fn from_angles([yaw_degrees, pitch_degrees]: [f64; 2], perspective: f64) -> Self {
        let pitch = pitch_degrees.clamp(-90.0, 90.0).to_radians();
        Self { turn: DQuat::from_rotation_x(pitch) * DQuat::from_rotation_y(-yaw_degrees.to_radians()), perspective }
    }

    pub fn towards(self, other: Self, t: f64) -> Self {
        Self {
            turn: self.turn.slerp(other.turn, t),
            perspective: self.perspective + (other.perspective - self.perspective) * t,
        }
    }
}

impl Framing {
    /// The closest framing that shows all the points inside `area`.
    pub fn fitting(points: &[DVec3], orientation: Orientation, size: DVec2, area: Area) -> Self {
        let bounds = Bounds::around(points.iter().map(|&point| orientation.turn * point));
        let radius = bounds.size().truncate().length() / 2.0;
        if !(bounds.is_finite() && radius.is_normal()) {
            return Self { centre: points.first().copied().unwrap_or_default(), half_height: 2.0, shift: DVec2::ZERO };
        }
        let turned: Vec<_> = points.iter().map(|&point| orientation.turn * point - bounds.centre()).collect();
        let seen = |half_height: f64| {
            Bounds::around(turned.iter().map(|p| p.with_z(0.0) / (half_height - orientation.perspective * p.z)))
        };
        let room = area.size().max(DVec2::ONE) / (size.y / 2.0);
        let mut too_near = 0.75 * orientation.perspective * bounds.size().z;
        let mut far_enough = too_near + 2.0 * radius / room.min_element();
        for _ in 0..11 {
            let middle = (too_near + far_enough) / 2.0;
            *if seen(middle).size().truncate().cmple(room).all() { &mut far_enough } else { &mut too_near } = middle;
        }
        let area_centre = (area.centre() - size / 2.0) * dvec2(1.0, -1.0) / (size.y / 2.0);
        Self {
            centre: orientation.turn.inverse() * bounds.centre(),
            half_height: far_enough,
            shift: area_centre - seen(far_enough).centre().truncate(),
        }
    }

    pub fn towards(self, other: Self, t: f64) -> Self {
        let half_height = self.half_height * (other.half_height / self.half_height).powf(t);
        // The centre keeps pace with the zoom, so that a long zoom does not swing past its subject.
        let zoomed = Some((half_height - self.half_height) / (other.half_height - self.half_height))
            .filter(|it| (0.0..=1.0).contains(it));
        Self {
            centre: self.centre.lerp(other.centre, zoomed.unwrap_or(t)),
            half_height,
            shift: self.shift.lerp(other.shift, t),
        }
    }

    /// How far apart two framings look, in half heights.
    pub fn distance(self, other: Self) -> f64 {
        self.centre.distance(other.centre) / other.half_height
            + (self.half_height / other.half_height).ln().abs()
            + self.shift.distance(other.shift)
    }
}

impl Observer {
    pub fn new(orientation: Orientation, framing: Framing, size: DVec2) -> Self {
        Self { orientation, framing, size, mirror: DVec3::ONE }
    }

    /// The observer who sees the same picture once the drawing has these axes reversed.
    pub fn reversed(mut self, signs: DVec3) -> Self {
        self.framing.centre *= signs;
        Self { mirror: self.mirror * signs, ..self }
    }

    pub fn towards(self, other: Self, t: f64) -> Self {
        Self {
            orientation: self.orientation.towards(other.orientation, t),
            framing: self.framing.towards(other.framing, t),
            mirror: self.mirror.lerp(other.mirror, t),
            ..other
        }
    }

    /// Whether the two see much the same.
    pub fn is_like(&self, other: &Self) -> bool {
        (self.mirror, self.orientation) == (other.mirror, other.orientation)
            && self.framing.distance(other.framing) < 0.004
    }

    /// Into wgpu's clip space, for this drawing.
    pub fn screen_from_drawn(&self, drawing: &Drawing) -> DMat4 {
        let Framing { centre, half_height, shift } = self.framing;
        let closeness = self.orientation.perspective / half_height;
        let reach =
            20.0 * half_height + 2.0 * drawing.focus.iter().map(|point| point.distance(centre)).fold(0.0, f64::max);
        let nearest = reach.min(0.9 / closeness);
        let depth_scale = (1.0 + closeness * reach) / (nearest + reach);
        let aspect = self.size.x / self.size.y;
        let lens = from_rows([
            [1.0 / half_height / aspect, 0.0, -closeness * shift.x / aspect, shift.x / aspect],
            [0.0, 1.0 / half_height, -closeness * shift.y, shift.y],
            [0.0, 0.0, -depth_scale, depth_scale * nearest],
            [0.0, 0.0, -closeness, 1.0],
        ]);
        let mut matrix = lens * DMat4::from_quat(self.orientation.turn) * scaling(self.mirror) * translation(-centre);
        if drawing.framebuffer.is_some() {
            // The depth buffer gets the taught depth itself, so that it decides as GL's would.
            (matrix.z_axis.z, matrix.w_axis.z) = (-1.0, 0.0);
        }
        matrix
    }

    pub fn projector(&self, drawing: &Drawing) -> Projector {
        let greater_is_nearer = drawing.framebuffer.is_some_and(|framebuffer| framebuffer.test == DepthTest::Greater);
        Projector { screen_from_drawn: self.screen_from_drawn(drawing), size: self.size, greater_is_nearer }
    }
}

/// Takes drawn points to the pane, in points from its top left.
#[derive(Clone, Copy, Debug)]
pub struct Projector {
    pub screen_from_drawn: DMat4,
    pub size: DVec2,
    pub greater_is_nearer: bool,
}

impl Projector {
    /// `None` behind the observer.
    pub fn project(&self, drawn: DVec3) -> Option<DVec2> {
        let screen = self.screen_from_drawn * drawn.extend(1.0);
        Some(self.in_pane(screen.truncate().truncate() / screen.w)).filter(|point| screen.w > 0.05 && point.is_finite())
    }

    pub fn in_pane(&self, on_screen: DVec2) -> DVec2 {
        (on_screen * dvec2(1.0, -1.0) + 1.0) * self.size / 2.0
    }

    /// The inverse of [`Self::in_pane`].
    pub fn on_screen(&self, in_pane: DVec2) -> DVec2 {
        (in_pane * 2.0 / self.size - 1.0) * dvec2(1.0, -1.0)
    }

    /// The rectangle that the points cover; not finite if there are none.
    pub fn extent(&self, points: &[DVec3]) -> Area {
        let bounds =
            Bounds::around(points.iter().filter_map(|&point| self.project(point)).map(|point| point.extend(0.0)));
        Area { min: bounds.low.truncate(), max: bounds.high.truncate() }
    }
}
