//! One stage of the chain: a matrix, what kind of step it is, and the smaller stages that it is the product of.

use super::call::Call;
use super::matrices::{defined, scaling};
use glam::{DMat4, DVec3};
use serde::{Deserialize, Serialize};

/// The part of the chain that a stage belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    Model,
    View,
    Projection,
    Viewport,
}

impl Role {
    pub const ALL: [Self; 4] = [Self::Model, Self::View, Self::Projection, Self::Viewport];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|role| role.name() == name)
    }

    pub fn name(self) -> &'static str {
        ["model", "view", "projection", "viewport"][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    /// The whole of one call.
    Call(Call),
    /// The identity that an empty list of calls leaves.
    NoCall,
    /// The sizes of a scaling, without their signs.
    Stretch,
    /// The signs of a scaling.
    Mirror,
    /// What a matrix does besides mirroring.
    Unmirrored,
    MoveEye {
        eye: DVec3,
    },
    TurnToCamera {
        left_handed: bool,
    },
    /// One of an axonometric view's two turns.
    TurnAlpha {
        angle_degrees: f64,
    },
    TiltBeta {
        angle_degrees: f64,
    },
    /// A part of this projection call.
    Lens(LensPart, Call),
    Clip,
    Divide,
    Viewport,
    ViewportFlipY,
    ViewportScale,
    ViewportMove,
    Octave(OctaveStage),
}

/// The steps from a view volume to the cube, in order. No projection needs all of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LensPart {
    Handedness,
    Shear,
    Squash,
    Centre,
    Scale,
    FlipZ,
    Reverse,
    HalveDepth,
    FlipY,
}

/// The stages of Octave's camera, in order, each with what decided its matrix.
#[derive(Clone, Debug, PartialEq)]
pub enum OctaveStage {
    Mat1,
    MoveOrigin { origin: DVec3, logarithmic: bool },
    UnitCube,
    Centre,
    PlotBox { sides: DVec3, source: BoxShape },
    MoveEye { eye: DVec3 },
    Turn,
    FlipZ,
    Mat2,
    Zoom { factor: f64, view_angle_degrees: f64 },
    Viewport { fit: Fit, height_limits: bool },
    ToPixels { fit: Fit, height_limits: bool },
    FlipY,
    ToPlace,
    GlFlipZ,
    Ortho { call: Call, wide: bool },
    OrthoFlipY,
}

/// The property that gives Octave's plot box its shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BoxShape {
    DataAspect,
    PlotBoxAspect,
    Auto,
}

/// How Octave fits the plot box's outline into the bounding box.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fit {
    /// Everything is on auto: stretch to fill both ways.
    Stretch,
    /// An aspect ratio is manual: one scale, set by the side that runs out first.
    LimitingSide,
    /// A camera property is manual: one scale, set by the shorter side.
    ShorterSide,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stage {
    /// Its name in files, links and commands. No two stages of a chain share one.
    pub id: String,
    pub kind: Kind,
    pub role: Role,
    /// The identity for clipping and the divide; NaN where the camera is undefined.
    pub matrix: DMat4,
    /// Smaller stages, in order, whose product is `matrix`.
    pub parts: Vec<Stage>,
}

impl Stage {
    pub fn new(role: Role, id: impl Into<String>, kind: Kind, matrix: DMat4) -> Self {
        Self { id: id.into(), kind, role, matrix: defined(matrix).unwrap_or(DMat4::NAN), parts: Vec::new() }
    }

    /// The stage that is the product of `parts`.
    pub fn of_parts(role: Role, id: &str, kind: Kind, parts: Vec<Stage>) -> Self {
        Self::new(role, id, kind, product(&parts)).with_parts(parts)
    }

    /// A scaling. If a factor is negative, the mirror is a part of its own.
    pub fn scaling(role: Role, id: &str, kind: Kind, by: DVec3) -> Self {
        let stage = Self::new(role, id, kind, scaling(by));
        if by.min_element() >= 0.0 {
            return stage;
        }
        let sizes = Self::new(role, format!("{id}.size"), Kind::Stretch, scaling(by.abs()));
        stage.with_parts(vec![sizes, Self::mirror(role, id, by)])
    }

    /// The part of the stage `whole` that negates each axis on which `by` is negative.
    pub fn mirror(role: Role, whole: &str, by: DVec3) -> Self {
        let signs = DVec3::select(by.cmplt(DVec3::ZERO), DVec3::NEG_ONE, DVec3::ONE);
        Self::new(role, format!("{whole}.mirror"), Kind::Mirror, scaling(signs))
    }

    pub fn with_parts(self, parts: Vec<Stage>) -> Self {
        Self { parts, ..self }
    }

    /// Clipping and the divide are the two steps that no matrix can do.
    pub fn is_multiplication(&self) -> bool {
        !matches!(self.kind, Kind::Clip | Kind::Divide)
    }

    /// The matrix, unless the stage is no multiplication or the camera is undefined.
    pub fn defined_matrix(&self) -> Option<DMat4> {
        if self.is_multiplication() { defined(self.matrix) } else { None }
    }

    /// Whether it is only a name for its parts, which the chain then lists in its place.
    pub fn is_group(&self) -> bool {
        use super::function::Function::{Axonometric, LookAt};
        match &self.kind {
            Kind::Call(call) => matches!(call.function(), LookAt | Axonometric) && !self.parts.is_empty(),
            kind => matches!(kind, Kind::Octave(OctaveStage::Mat1 | OctaveStage::Mat2)),
        }
    }

    /// Whether it negates an axis to change convention, as from y up to y down, rather than to mirror the scene.
    pub fn changes_convention(&self) -> bool {
        use {LensPart as Lens, OctaveStage as Octave};
        matches!(
            self.kind,
            Kind::ViewportFlipY
                | Kind::Lens(Lens::Handedness | Lens::FlipZ | Lens::Reverse | Lens::FlipY, _)
                | Kind::Octave(Octave::FlipZ | Octave::FlipY | Octave::GlFlipZ | Octave::OrthoFlipY)
        )
    }

    /// The stage itself and all its parts, however deep.
    pub fn family(&self) -> Vec<&Stage> {
        std::iter::once(self).chain(self.parts.iter().flat_map(Stage::family)).collect()
    }
}

/// The stages applied in order.
pub fn product<'a>(stages: impl IntoIterator<Item = &'a Stage>) -> DMat4 {
    stages.into_iter().fold(DMat4::IDENTITY, |so_far, stage| stage.matrix * so_far)
}
