//! The panes, their headings, and the direction from which each is first seen.

use super::observer::Stance;
use super::setting::Setting;
use crate::camera::chain::{Chain, Space};
use crate::camera::convention::Api;
use crate::numbers::{coordinate, list};
use crate::scene::Scene;
use crate::scene::topic::Topic;
use glam::{DQuat, DVec3};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Pane {
    Object,
    World,
    Eye,
    /// The pinhole's similar triangles.
    Side,
    /// The trackball's sphere.
    Ball,
    /// Clip space before the divide, drawn as (x, y, w).
    ClipW,
    /// Clip space after the divide.
    Clip,
    DepthPlot,
    DepthBuffer,
    Window,
    /// The wrong picture that dividing before clipping would give.
    DivideFirst,
}

/// What one picture is of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subject {
    Pane(Pane),
    /// The whole scene at a position of the walk.
    Position(f64),
}

impl Subject {
    /// The name under which its observer is kept.
    pub fn slot(self) -> &'static str {
        if let Self::Pane(pane) = self { pane.id() } else { "step" }
    }
}

impl Pane {
    pub const ALL: [Self; 11] = [
        Self::Object,
        Self::World,
        Self::Eye,
        Self::Side,
        Self::Ball,
        Self::ClipW,
        Self::Clip,
        Self::DepthPlot,
        Self::DepthBuffer,
        Self::Window,
        Self::DivideFirst,
    ];
    pub const USUAL: [Self; 4] = [Self::World, Self::Eye, Self::Clip, Self::Window];
    /// One for each [`Space`], in its order.
    pub const OF_SPACES: [Self; 6] = [Self::Object, Self::World, Self::Eye, Self::ClipW, Self::Clip, Self::Window];

    /// Its id on the command line and in files, its title and subtitle, and the space that it belongs to.
    fn entry(self) -> (&'static str, &'static str, &'static str, Space) {
        match self {
            Self::Object => ("object", "Object", "as it was modelled", Space::Object),
            Self::World => ("world", "World", "where things are", Space::World),
            Self::Eye => ("eye", "Eye", "the camera at the origin", Space::Eye),
            Self::Side => ("side", "Side", "similar triangles", Space::Eye),
            Self::Ball => ("ball", "Ball", "the drag as a turn", Space::Eye),
            Self::ClipW => ("clip-w", "Clip", "drawn as (x, y, w)", Space::Clip),
            Self::Clip => ("clip", "Clip", "NDC, left-handed", Space::Ndc),
            Self::DepthPlot => ("depth-plot", "Depth", "against distance", Space::Window),
            Self::DepthBuffer => ("depth-buffer", "Depth buffer", "as a picture", Space::Window),
            Self::Window => ("window", "Window", "pixels and depth", Space::Window),
            Self::DivideFirst => ("divide-first", "Divided first", "wrong: no clipping", Space::Window),
        }
    }

    pub fn id(self) -> &'static str {
        self.entry().0
    }

    pub fn named(name: &str) -> Option<Self> {
        match name.to_lowercase().as_str() {
            "ndc" => Some(Self::Clip),
            "data" => Some(Self::World),
            "figure" => Some(Self::Window),
            name => Self::ALL.into_iter().find(|pane| pane.id() == name),
        }
    }

    pub fn space(self) -> Space {
        self.entry().3
    }

    /// Whether it is a flat diagram or picture, which has nothing to orbit.
    pub fn is_flat(self) -> bool {
        self == Self::Side || self.space() == Space::Window
    }

    /// The panes that a scene starts with.
    pub fn usual_for(scene: &Scene) -> [Self; 4] {
        match scene.topic.filter(|_| scene.gl().is_some()) {
            Some(Topic::Trackball) => [Self::World, Self::Eye, Self::Ball, Self::Window],
            Some(Topic::Pinhole) => [Self::World, Self::Side, Self::Clip, Self::Window],
            Some(Topic::Depth) => [Self::Eye, Self::DepthPlot, Self::DepthBuffer, Self::Window],
            Some(Topic::Clipping) => [Self::Eye, Self::ClipW, Self::Window, Self::DivideFirst],
            _ => Self::USUAL,
        }
    }

    pub fn title(self, chain: &Chain) -> &'static str {
        match (self, chain.octave.is_some()) {
            (Self::World, true) => "Data",
            (Self::Window, true) => "Figure",
            _ => self.entry().1,
        }
    }

    pub fn subtitle(self, chain: &Chain) -> &'static str {
        match (self, chain.octave.is_some()) {
            (Self::World, true) => "in the plot's own units",
            (Self::Eye, true) => "after x_gl_mat1",
            (Self::Clip, true) => "after glOrtho",
            (Self::Clip, false) if (chain.api == Api::Vulkan) != chain.reversed_depth => "NDC, right-handed",
            _ => self.entry().2,
        }
    }
}

/// What the first framing takes from the scene. It is kept while sliders move, so that the camera is seen to move.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Home {
    /// Yaw and pitch from which the line of sight runs across the world pane.
    world: [f64; 2],
    /// One yaw for both sides of the camera's turn, so that the turn can be seen.
    stepping_yaw: f64,
}

const ACROSS_GL: [f64; 2] = [60.0, 20.0];
/// Octave's camera is nine boxes away: from nearly behind it, both fit at a good size.
const ACROSS_OCTAVE: [f64; 2] = [23.0, 8.0];
const CUBE: [f64; 2] = [52.0, 16.0];
const GENTLE: f64 = 0.13;
const FAINT: f64 = 0.03;

impl Setting<'_> {
    pub fn home(&self) -> Home {
        let chain = self.walk.chain;
        let backwards = self.toward_camera();
        if chain.octave.is_some() {
            let drawn = (backwards * self.data_stretch()).normalize_or(DVec3::Z);
            let yaw = drawn.x.atan2(-drawn.y).to_degrees() + 68.0;
            return Home { world: [yaw, 24.0], stepping_yaw: ACROSS_OCTAVE[0] };
        }
        let yaw = backwards.x.atan2(backwards.z).to_degrees();
        if self.scene.has_topic(Topic::Modes) {
            return Home { world: [68.0, 28.0], stepping_yaw: 68.0 };
        }
        if self.picture_plane_reach().is_some() {
            // Oblique projectors are not square to the plane, and it is the plane that must not be edge on.
            let normal = chain.matrix(Space::Eye, Space::World).row(2);
            return Home { world: [normal.x.atan2(normal.z).to_degrees() + 55.0, 18.0], stepping_yaw: ACROSS_GL[0] };
        }
        let end_on = (ACROSS_GL[0] - yaw).to_radians().sin().abs() < 0.5;
        Home {
            world: [yaw + ACROSS_GL[0], ACROSS_GL[1] + 4.0],
            stepping_yaw: if end_on { 118.0 } else { ACROSS_GL[0] },
        }
    }

    /// `orbit` is the yaw and pitch that the user has added.
    pub fn stance(&self, subject: Subject, home: Home, orbit: [f64; 2]) -> Stance {
        let octave = self.walk.chain.octave.is_some();
        let from =
            |[yaw, pitch]: [f64; 2], perspective| Stance::from_angles([yaw + orbit[0], pitch + orbit[1]], perspective);
        let (across, perspective) = if octave { (ACROSS_OCTAVE, FAINT) } else { (ACROSS_GL, GENTLE) };
        let cube = from(if octave { [27.0, 14.0] } else { CUBE }, GENTLE);
        let z_up = |stance: Stance| Stance {
            turn: stance.turn * DQuat::from_rotation_x(-std::f64::consts::FRAC_PI_2),
            ..stance
        };
        let world = if octave { z_up(from(home.world, GENTLE)) } else { from(home.world, GENTLE) };
        let position = match subject {
            Subject::Pane(Pane::Object) if !octave => return from([30.0, 20.0], GENTLE),
            Subject::Pane(Pane::World) if self.world_moves() => return from([68.0, 28.0], GENTLE),
            Subject::Pane(Pane::Object | Pane::World) => return world,
            Subject::Pane(Pane::Eye) => return from(across, perspective),
            Subject::Pane(Pane::ClipW) => return from([58.0, 16.0], GENTLE),
            Subject::Pane(Pane::Clip) => return cube,
            Subject::Pane(Pane::Ball) => return from([-26.0, 20.0], GENTLE),
            Subject::Pane(_) => return Stance::FACE_ON,
            Subject::Position(position) => position,
        };
        let [eye, clip, ndc, end] =
            [Space::Eye, Space::Clip, Space::Ndc, Space::Window].map(|space| self.walk.position_of(space) as f64);
        let through = |from: f64, to: f64| ((position - from) / (to - from)).clamp(0.0, 1.0);
        let across = from([home.stepping_yaw, across[1]], perspective);
        // As Octave's camera is drawn at its true distance, the observer goes round behind it.
        let behind = z_up(from([home.world[0] - 42.0, home.world[1]], perspective));
        let before_projection = if octave {
            world.towards(behind, self.true_distance(position)).towards(across, self.progress_through("turn", position))
        } else {
            across
        };
        let to_cube = if octave { through(eye, eye + 2.0) } else { through(clip, ndc) };
        before_projection.towards(cube, to_cube).towards(Stance::FACE_ON, through(ndc, end))
    }

    /// How much of a part of `x_gl_mat1` is done; while that is closed, how much of the whole.
    fn progress_through(&self, id: &str, position: f64) -> f64 {
        (position + 1.0 - self.walk.position_named(id).unwrap_or(1) as f64).clamp(0.0, 1.0)
    }

    /// Until it is moved to the origin, Octave's far-off camera is drawn closer, to leave room for the plot.
    pub(super) fn true_distance(&self, position: f64) -> f64 {
        if self.walk.chain.octave.is_some() { self.progress_through("move-eye", position) } else { 1.0 }
    }

    /// The probe's coordinates in a pane, as its corner prints them.
    pub fn readout(&self, pane: Pane) -> String {
        if let Some(own) = self.topic_readout(pane) {
            return own;
        }
        let point = self.walk.point_at(self.scene.probe.point, self.walk.position_of(pane.space()));
        let numbers = match pane {
            Pane::Object | Pane::World if self.walk.chain.octave.is_some() => {
                list(&self.scene.probe.point.to_array(), coordinate)
            }
            Pane::Clip | Pane::Window
                if self.walk.point_at(self.scene.probe.point, self.walk.position_of(Space::Clip)).w <= 0.0 =>
            {
                return "P has no image: w ≤ 0".into();
            }
            _ if !point.is_finite() => return "P is undefined here".into(),
            Pane::ClipW => list(&point.to_array(), coordinate),
            Pane::Window if !self.probe_is_visible() => return "P is clipped".into(),
            Pane::Window => format!(
                "{}, {}",
                list(&[point.x, point.y], |pixel| crate::numbers::short(pixel.round())),
                crate::numbers::cell(point.z)
            ),
            _ => list(&point.truncate().to_array(), coordinate),
        };
        format!("P ({numbers})")
    }
}
