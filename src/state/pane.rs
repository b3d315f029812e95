//! The panes: their names, and which a scene starts with.

use crate::camera::chain::{Chain, Model, Space};
use crate::camera::convention::Api;
use crate::scene::Scene;
use crate::scene::topics::Topic;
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
    /// A lesson's constructions alone.
    Diagram,
    /// Clip space before the divide, drawn as (x, y, w).
    ClipW,
    /// Clip space before the divide, as the Step view has it.
    ClipXyz,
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
    pub const ALL: [Self; 13] = [
        Self::Object,
        Self::World,
        Self::Eye,
        Self::Side,
        Self::Ball,
        Self::Diagram,
        Self::ClipW,
        Self::ClipXyz,
        Self::Clip,
        Self::DepthPlot,
        Self::DepthBuffer,
        Self::Window,
        Self::DivideFirst,
    ];
    pub const USUAL: [Self; 4] = [Self::World, Self::Eye, Self::Clip, Self::Window];
    /// One for each [`Space`], in its order.
    pub const OF_SPACES: [Self; 6] = [Self::Object, Self::World, Self::Eye, Self::ClipXyz, Self::Clip, Self::Window];

    /// Its id on the command line and in files, its title and subtitle, and the space that it belongs to.
    fn entry(self) -> (&'static str, &'static str, &'static str, Space) {
        match self {
            Self::Object => ("object", "Object", "as it was modelled", Space::Object),
            Self::World => ("world", "World", "where things are", Space::World),
            Self::Eye => ("eye", "Eye", "the camera at the origin", Space::Eye),
            Self::Side => ("side", "Side", "similar triangles", Space::Eye),
            Self::Ball => ("ball", "Ball", "the drag as a turn", Space::Eye),
            Self::Diagram => ("diagram", "Diagram", "", Space::Object),
            Self::ClipW => ("clip-w", "Clip (x, y, w)", "before ÷ w, with z left out", Space::Clip),
            Self::ClipXyz => ("clip-xyz", "Clip", "x, y and z before ÷ w", Space::Clip),
            Self::Clip => ("clip", "Clip", "÷ w = NDC, left-handed", Space::Ndc),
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

    /// Whether it shows a space of the chain, rather than a topic's diagram.
    pub fn is_of_a_space(self) -> bool {
        self == Self::ClipW || Self::OF_SPACES.contains(&self)
    }

    /// Whether it is a flat picture, which has nothing to orbit. A diagram is one unless its lesson has turned it.
    pub fn is_flat(self, orbit: [f64; 2]) -> bool {
        self == Self::Side || (self == Self::Diagram && orbit == [0.0; 2]) || self.space() == Space::Window
    }

    /// The panes that a scene starts with.
    pub fn usual_for(scene: &Scene) -> [Self; 4] {
        match scene.active_topic() {
            Some(Topic::Trackball) => [Self::World, Self::Eye, Self::Ball, Self::Window],
            Some(Topic::Pinhole) => [Self::World, Self::Side, Self::Clip, Self::Window],
            Some(Topic::Depth) => [Self::Eye, Self::DepthPlot, Self::DepthBuffer, Self::Window],
            Some(Topic::Clipping) => [Self::Eye, Self::ClipW, Self::Window, Self::DivideFirst],
            _ => Self::USUAL,
        }
    }

    pub fn title(self, chain: &Chain) -> &'static str {
        match (self, chain.model()) {
            (Self::World, Model::Octave) => "Data",
            (Self::Window, Model::Octave) => "Figure",
            _ => self.entry().1,
        }
    }

    pub fn subtitle(self, chain: &Chain) -> &'static str {
        match (self, chain.model()) {
            (Self::World, Model::Octave) => "in the plot's own units",
            (Self::Eye, Model::Octave) => "after x_gl_mat1",
            (Self::Clip, Model::Octave) => "after glOrtho, ÷ w = NDC",
            (Self::Clip, Model::OpenGl) if (chain.api == Api::Vulkan) != chain.closer_is_deeper() => {
                "÷ w = NDC, right-handed"
            }
            _ => self.entry().2,
        }
    }
}
