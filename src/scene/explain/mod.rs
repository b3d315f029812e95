//! The chain in words: each stage's title, a sentence on what it does, and its matrix as formulas.

mod formulas;
mod headings;
mod octave;
mod sentences;

pub use formulas::{Formulas, as_latex, formulas};
pub use headings::{group_name, heading};
pub use octave::bridge;
pub use sentences::sentence;

use crate::camera::stage::{Kind, LensPart, OctaveStage, Role, Stage};

pub fn title(stage: &Stage) -> &'static str {
    use {LensPart as Lens, OctaveStage as Octave};
    match &stage.kind {
        Kind::Call(call) | Kind::Octave(Octave::Ortho { call, .. }) => call.title(),
        Kind::NoCall if stage.role == Role::View => "no view",
        Kind::NoCall => "no projection",
        Kind::Stretch => "stretch",
        Kind::Mirror => "mirror",
        Kind::Unmirrored => "the rest",
        Kind::MoveEye { .. } | Kind::Octave(Octave::MoveEye { .. }) => "move eye",
        Kind::TurnToCamera { .. } => "turn to u v n",
        Kind::TurnAlpha { .. } => "turn by α",
        Kind::TiltBeta { .. } => "tilt by β",
        Kind::Lens(Lens::Handedness, _) => "look down −z",
        Kind::Lens(Lens::Shear, _) => "shear",
        Kind::Lens(Lens::Squash, _) => "squash",
        Kind::Lens(Lens::Centre, _) | Kind::Octave(Octave::Centre) => "centre",
        Kind::Lens(Lens::Scale, _) => "scale",
        Kind::Lens(Lens::FlipZ, _) | Kind::Octave(Octave::FlipZ | Octave::GlFlipZ) => "flip z",
        Kind::Lens(Lens::Reverse, _) => "reverse depth",
        Kind::Lens(Lens::HalveDepth, _) => "depth 0..1",
        Kind::Lens(Lens::FlipY, _) | Kind::ViewportFlipY | Kind::Octave(Octave::FlipY | Octave::OrthoFlipY) => "flip y",
        Kind::Clip => "clipping",
        Kind::Divide => "÷ w",
        Kind::Viewport => "viewport",
        Kind::ViewportScale | Kind::Octave(Octave::ToPixels { .. }) => "to pixels",
        Kind::ViewportMove | Kind::Octave(Octave::ToPlace) => "to its place",
        Kind::Octave(Octave::Mat1) => "x_gl_mat1",
        Kind::Octave(Octave::MoveOrigin { .. }) => "−origin",
        Kind::Octave(Octave::UnitCube) => "unit cube",
        Kind::Octave(Octave::PlotBox { .. }) => "plot box",
        Kind::Octave(Octave::Turn) => "turn",
        Kind::Octave(Octave::Mat2) => "x_gl_mat2",
        Kind::Octave(Octave::Zoom { .. }) => "x_projection",
        Kind::Octave(Octave::Viewport { .. }) => "x_viewport",
    }
}
