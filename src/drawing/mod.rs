//! What each pane shows, as plain data: no GPU and no egui. wgpu and SVG both draw from it.
//!
//! Everything is in *drawn* coordinates: the space being shown, with an axis reversed where that
//! space is left-handed and stretched where its units would make the scene a sliver.

pub mod angles;
mod axes;
mod camera;
pub mod caption;
pub mod comparison;
mod constructions;
pub mod context;
pub mod equation;
mod ghost;
mod homogeneous;
mod labels;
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
mod step;
mod stretch;
mod style;
mod topics;
mod volume;
pub mod window;

use crate::camera::chain::divide;
use crate::camera::depth::DepthFormat;
use crate::geometry::Bounds;
use crate::scene::color::Color;
use crate::scene::handle::Handle;
use crate::scene::mesh::Mesh;
use crate::state::staging::{Layer, Thing};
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
    /// The drawn direction of each axis: −1 where the space is drawn left-handed.
    pub signs: DVec3,
    /// The scale changes so much in this stage that the observer zooms with it.
    pub zooms: bool,
    /// The focus is on something that is in this picture.
    pub is_close_up: bool,
    /// By [`Layer`].
    layers: [Look; Layer::ALL.len()],
    /// The thing that is being pointed at.
    lit: Option<Thing>,
    /// The points of what the focus was put on.
    chosen: Vec<DVec3>,
}

/// How a layer is drawn.
#[derive(Clone, Copy, Debug)]
struct Look {
    opacity: f64,
    /// A layer that is only left out for want of room keeps its place in the frame, so that nothing moves when it comes.
    is_framed: bool,
    is_focused: bool,
}

impl Look {
    const PLAIN: Self = Self { opacity: 1.0, is_framed: true, is_focused: false };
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
    pub layer: Layer,
    /// It is a flat silhouette behind everything else, and hides nothing.
    pub is_backdrop: bool,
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
    pub thing: Option<Thing>,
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
    pub thing: Option<Thing>,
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
    pub thing: Option<Thing>,
    /// It is a lesson's own text, which may hold maths.
    pub is_marked_up: bool,
}

/// Labels are placed in this order, so the last are the first to be dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    Focus,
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
            signs: DVec3::ONE,
            zooms: false,
            is_close_up: false,
            layers: [Look::PLAIN; Layer::ALL.len()],
            lit: None,
            chosen: Vec::new(),
        }
    }

    fn shows(&self, layer: Layer) -> bool {
        self.layers[layer as usize].opacity > 0.0
    }

    /// Adds a solid as its layer is to be shown.
    fn add_solid(&mut self, solid: Solid) {
        let look = self.layers[solid.layer as usize];
        if look.is_focused {
            self.chosen.extend(solid.outline());
        }
        if look.opacity > 0.0 {
            let edges = solid.edges.map(|stroke| Stroke { color: stroke.color.faded(look.opacity), ..stroke });
            self.solids.push(Solid { fill: solid.fill.map(|fill| fill.faded(look.opacity)), edges, ..solid });
        }
    }

    /// Makes what the focus was put on all that must be kept in view. A lone point keeps some room around it.
    fn narrow_focus(&mut self) {
        let (whole, chosen) = (Bounds::around(self.focus.iter().copied()), Bounds::around(self.chosen.iter().copied()));
        if chosen.is_finite() && self.framebuffer.is_none() {
            // With a margin, for what stands round those points.
            self.focus = self.chosen.drain(..).map(|point| chosen.centre().lerp(point, 1.16)).collect();
            self.is_close_up = true;
            if chosen.size() == DVec3::ZERO && whole.is_finite() {
                self.focus.extend(chosen.padded(DVec3::splat(0.08 * whole.size().length())).corners());
            }
        }
    }
}

impl Solid {
    /// Enough of its vertices, as drawn, to tell where it is.
    fn outline(&self) -> impl Iterator<Item = DVec3> {
        let vertices = self.mesh.vertices.iter().step_by((self.mesh.vertices.len() / 40) | 1);
        vertices.filter_map(|vertex| divide(self.drawn_from_mesh * vertex.position.as_dvec3().extend(1.0)))
    }
}
