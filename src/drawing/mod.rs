//! What each pane shows, as plain data: no GPU and no egui. wgpu and SVG both draw from it.
//!
//! Everything is in *drawn* coordinates: the space being shown, with an axis reversed where that
//! space is left-handed and stretched where its units would make the scene a sliver.

pub mod angles;
mod axes;
mod camera;
pub mod context;
mod homogeneous;
pub mod layout;
pub mod motion;
mod objects;
pub mod observer;
pub mod overlay;
pub mod palette;
pub mod panel;
pub mod panes;
mod pen;
pub mod pick;
pub mod placement;
mod plot_box;
mod probe;
mod ray;
mod space;
mod style;
mod topics;
mod volume;
pub mod window;

use crate::camera::depth::DepthFormat;
use crate::geometry::Bounds;
use crate::scene::color::Color;
use crate::scene::handle::Handle;
use crate::scene::mesh::Mesh;
use glam::{DMat4, DVec3};
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct Drawing {
    pub background: Color,
    /// What clipped things fade towards.
    pub grey: Color,
    pub solids: Vec<Solid>,
    pub lines: Vec<Line>,
    pub sheets: Vec<Sheet>,
    pub dots: Vec<Dot>,
    pub arrowheads: Vec<Line>,
    pub labels: Vec<Label>,
    pub grips: Vec<Grip>,
    /// What the observer must keep in view.
    pub focus: Vec<DVec3>,
    /// Set when this is the taught framebuffer seen face on. Drawn z is then minus the window depth.
    pub framebuffer: Option<Framebuffer>,
    /// The least depth that the taught API keeps: −1 or 0.
    pub least_depth: f64,
    /// From the scene towards the taught camera, in the world. It places the highlights.
    pub toward_camera: DVec3,
}

/// The matrices into drawn coordinates at one position, and what is shown there.
#[derive(Clone, Debug)]
struct Placement {
    /// For the probe's object.
    from_object: DMat4,
    from_world: DMat4,
    from_eye: DMat4,
    /// Nothing is drawn outside this box: after a divide, what is near the eye's plane would run to infinity.
    crop: Option<Bounds>,
    /// How far outside the taught volume things are still drawn, in clip coordinates.
    slack: f64,
    /// The opacity of everything but the probe's object.
    presence: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Framebuffer {
    pub test: DepthTest,
    /// Set when depths are to be rounded as the taught buffer rounds them.
    pub storage: Option<DepthStorage>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DepthStorage {
    pub format: DepthFormat,
    /// The scale and offset from NDC's z to window depth.
    pub from_ndc: [f64; 2],
    /// To show the depth buffer in place of the colours: the depths that are black and white.
    pub shown: Option<[f64; 2]>,
}

/// Something that can be dragged.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grip {
    pub handle: Handle,
    /// In the handle's own space.
    pub at: DVec3,
    pub drawn_from_handle: DMat4,
    /// The only direction in which it can move, in its own space. Otherwise it moves across the pane.
    pub along: Option<DVec3>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DepthTest {
    Less,
    Greater,
    Off,
}

/// A mesh and the matrices that place it. Its vertices never pass through the CPU.
#[derive(Clone, Debug)]
pub struct Solid {
    pub mesh: Arc<Mesh>,
    /// Homogeneous: the GPU divides.
    pub drawn_from_mesh: DMat4,
    /// For lighting, which is the same in every pane.
    pub world_from_mesh: DMat4,
    /// The taught clip coordinates. What they put outside is greyed.
    pub clip_from_mesh: Option<DMat4>,
    /// How far outside the taught volume, in clip coordinates, it is still drawn.
    pub slack: f64,
    /// It is drawn only where this puts it inside the cube ±w, which also rules out w ≤ 0.
    pub crop_from_mesh: Option<DMat4>,
    pub fill: Option<Color>,
    pub lit: bool,
    pub edges: Option<Stroke>,
    /// The scene's object and its space, for picking.
    pub object: Option<(usize, DMat4)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub color: Color,
    /// In points.
    pub width: f32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line {
    pub ends: [DVec3; 2],
    pub stroke: Stroke,
    pub occlusion: Occlusion,
}

/// How a line or a sheet meets the solids.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Occlusion {
    Behind,
    /// Hidden where a solid is in front.
    Among,
    /// Faint where a solid is in front.
    Through,
    OnTop,
}

/// A translucent convex polygon.
#[derive(Clone, Debug, PartialEq)]
pub struct Sheet {
    pub corners: Vec<DVec3>,
    pub color: Color,
    pub occlusion: Occlusion,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dot {
    pub at: DVec3,
    pub color: Color,
    pub radius: f32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    /// The places it may stand beside; the clearest is chosen.
    pub anchors: Vec<DVec3>,
    /// It prefers the side of its anchor that faces away from here.
    pub away_from: DVec3,
    pub text: String,
    pub color: Color,
    pub rank: Rank,
}

/// Labels are placed in this order. Only a name is kept when there is no clear place for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    Name,
    Detail,
    Tick,
}

impl Stroke {
    pub fn new(color: Color, width: f32) -> Self {
        Self { color, width }
    }
}

impl Drawing {
    fn new(palette: &palette::Palette) -> Self {
        Self {
            background: palette.paper,
            grey: palette.clipped,
            solids: Vec::new(),
            lines: Vec::new(),
            sheets: Vec::new(),
            dots: Vec::new(),
            arrowheads: Vec::new(),
            labels: Vec::new(),
            grips: Vec::new(),
            focus: Vec::new(),
            framebuffer: None,
            least_depth: -1.0,
            toward_camera: DVec3::Z,
        }
    }
}
