//! What stands over a stage in the Step view, and over its group in the strip.

use crate::camera::call::Transform;

use crate::camera::stage::{Kind, LensPart as Lens, OctaveStage as Octave, Role, Stage};

pub fn heading(stage: &Stage) -> &'static str {
    let is_model = stage.role == Role::Model;
    match &stage.kind {
        Kind::Call(call) => match call.transform {
            Transform::Translate(_) if is_model => "Slide the object",
            Transform::Rotate { .. } if is_model => "Turn the object",
            Transform::Scale(_) if is_model => "Scale the object",
            Transform::Translate(_) => "Slide the whole scene",
            Transform::Rotate { .. } => "Turn the whole scene",
            Transform::Scale(_) => "Scale the whole scene",
            Transform::MultMatrix(_) => "Multiply by the matrix",
            Transform::LookAt(_) => "Bring the camera onto the axes",
            Transform::Frustum(_) | Transform::Perspective { .. } => "Project into clip space",
            Transform::Ortho(_) => "Fit the box to the cube",
            Transform::DropZ => "Flatten onto z = 0",
            Transform::Axonometric { .. } => "Turn, then tilt",
            Transform::Oblique { .. } => "Shear depth across the picture",
        },
        Kind::NoCall if stage.role == Role::View => "No view call",
        Kind::NoCall => "No projection",
        Kind::Stretch => "Scale, without the signs",
        Kind::Mirror => "Mirror",
        Kind::Unmirrored => "The rest of the matrix",
        Kind::MoveEye { .. } => "Move the eye to the origin",
        Kind::TurnToCamera { .. } => "Turn u, v and n onto x, y and z",
        Kind::TurnAlpha { .. } => "Turn about y",
        Kind::TiltBeta { .. } => "Tilt about x",
        Kind::Lens(Lens::Shear, _) => "Shear the frustum straight",
        Kind::Lens(Lens::Squash, _) => "Squash the frustum into a box",
        Kind::Lens(Lens::Centre, _) => "Centre the box on the origin",
        Kind::Lens(Lens::Scale, _) => "Scale the box to the cube",
        Kind::Lens(Lens::HalveDepth, _) => "Bring depth between 0 and 1",
        Kind::Lens(Lens::Handedness | Lens::FlipZ | Lens::Reverse, _) | Kind::Octave(Octave::FlipZ) => "Mirror z",
        Kind::Lens(Lens::FlipY, _) | Kind::ViewportFlipY | Kind::Octave(Octave::FlipY | Octave::OrthoFlipY) => {
            "Mirror y"
        }
        Kind::Clip => "Cut away what is outside",
        Kind::Divide => "Divide by w",
        Kind::Viewport => "Stretch the cube over the viewport",
        Kind::ViewportScale | Kind::Octave(Octave::ToPixels { .. }) => "Scale to pixels",
        Kind::ViewportMove | Kind::Octave(Octave::ToPlace) => "Slide it into place",
        Kind::Octave(Octave::Mat1) => "From the data to the camera's view",
        Kind::Octave(Octave::MoveOrigin { .. }) => "Move a corner of the limits to the origin",
        Kind::Octave(Octave::UnitCube) => "Scale the limits to a unit cube",
        Kind::Octave(Octave::Centre) => "Centre the cube on the origin",
        Kind::Octave(Octave::PlotBox { .. }) => "Stretch the cube to the plot box",
        Kind::Octave(Octave::MoveEye { .. }) => "Move the camera to the origin",
        Kind::Octave(Octave::Turn) => "Turn the line of sight onto −z",
        Kind::Octave(Octave::Mat2) => "From the camera's view to pixels",
        Kind::Octave(Octave::Zoom { .. }) => "Scale by the view angle",
        Kind::Octave(Octave::Viewport { .. }) => "Into the figure's pixels",
        Kind::Octave(Octave::GlFlipZ) => "Mirror z for OpenGL",
        Kind::Octave(Octave::Ortho { .. }) => "Fit the figure to the cube",
    }
}

/// The name of the group that one of the chain's own stages belongs to, with all its parts.
pub fn group_name(stage: &Stage) -> &'static str {
    match stage.kind {
        Kind::Clip | Kind::Divide => "clip, divide",
        Kind::Octave(Octave::Mat1) => "x_gl_mat1",
        Kind::Octave(Octave::Mat2) => "x_gl_mat2",
        Kind::Octave(_) => "to OpenGL",
        _ => stage.role.name(),
    }
}
