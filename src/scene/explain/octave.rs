//! Octave's stages, and its OpenGL twin, in words.

use crate::camera::octave::{Bridge, NoBridge};
use crate::camera::stage::{BoxShape, Fit, OctaveStage};
use crate::numbers::{point, short};

pub(super) fn sentence(stage: &OctaveStage, is_defined: bool) -> String {
    match *stage {
        OctaveStage::Mat1 => "From data to the camera's view, in seven stages: make the limits a plot box, then look at it. The last five are x_view.".into(),
        OctaveStage::MoveOrigin { origin, logarithmic } => {
            let logarithms = if logarithmic { " On a log axis, data and limits have been through log10 already." } else { "" };
            format!("Slide the corner {} of the limits to the origin.{logarithms}", point(origin))
        }
        OctaveStage::UnitCube => "Divide each axis by its span, which makes the limits a unit cube. A reversed axis gets a negative factor.".into(),
        OctaveStage::Centre => "Slide the cube by −½ on each axis, so that its middle is at the origin.".into(),
        OctaveStage::PlotBox { sides, source } => {
            let shape = match source {
                BoxShape::DataAspect => "the spans over the manual dataaspectratio",
                BoxShape::PlotBoxAspect => "the manual plotboxaspectratio",
                BoxShape::Auto => "a cube, since both aspect ratios are on auto",
            };
            format!("Stretch the cube to the plot box {}: {shape}.", point(sides))
        }
        OctaveStage::MoveEye { eye } => format!("Slide the camera position to the origin. It has been through the first four stages too, and is at E = {}.", point(eye)),
        OctaveStage::Turn if is_defined => "Turn until the camera looks down −z, as gluLookAt does. The rows are s (right), u (up) and −f; Octave does not normalise s and u.".into(),
        OctaveStage::Turn => "These properties give no s and u, so there is no turn to make.".into(),
        OctaveStage::FlipZ => "Negate z, so that it is the distance in front of the camera. The space is now left-handed, so from here on z is drawn the other way.".into(),
        OctaveStage::Mat2 => "x_viewport · x_projection: from the camera's view to figure pixels. It leaves z alone.".into(),
        OctaveStage::Zoom { factor, view_angle_degrees } => format!("Scale x and y by pf = {}, so that the view angle of {}° spans one unit at the target. Nothing is divided by z: there is no perspective.", short(factor), short(view_angle_degrees)),
        OctaveStage::Viewport { fit, height_limits } => format!("Into figure pixels, with y down. {}", rule(fit, height_limits)),
        OctaveStage::ToPixels { fit, height_limits } => rule(fit, height_limits),
        OctaveStage::FlipY => "Negate y, because the figure's pixels count down from the top.".into(),
        OctaveStage::ToPlace => "Slide the line of sight to the middle of the bounding box.".into(),
        OctaveStage::GlFlipZ => "OpenGL looks down −z, so Octave negates z once more. x_gl_mat2 leaves z alone, so GL can do this first, in its modelview.".into(),
        OctaveStage::Ortho { ref call, wide } => {
            let planes = if wide { "100 depths either side of the box" } else { "half the box's depth beyond each end of it" };
            format!("{} maps the figure's pixels to the cube ±1. Its planes lie {planes}.", call.brief())
        }
        OctaveStage::OrthoFlipY => "Top and bottom are swapped in the call, which negates y: it points up again.".into(),
    }
}

fn rule(fit: Fit, height_limits: bool) -> String {
    let side = if height_limits { "height" } else { "width" };
    match fit {
        Fit::Stretch => "Everything is on auto, so the plot is stretched to fill the bounding box both ways.".into(),
        Fit::LimitingSide => format!(
            "An aspect ratio is manual, so x and y share one scale: the bounding box's {side}, which runs out first."
        ),
        Fit::ShorterSide => {
            "A camera property is manual, so x and y share one scale: the bounding box's shorter side.".into()
        }
    }
}

/// Whether OpenGL calls give an axes' picture, and why.
pub fn bridge(bridge: &Result<Bridge, NoBridge>) -> &'static str {
    match bridge {
        Ok(Bridge { scale: None, .. }) => "These two calls give the same picture.",
        Ok(_) => {
            "No gluLookAt and glOrtho alone give this picture, because Octave scales the axes unequally before it turns them. With a glScale they do."
        }
        Err(NoBridge::LogAxis) => {
            "No calls give this picture: a log axis takes log10 of the data, and no matrix can do that."
        }
        Err(NoBridge::UndefinedCamera) => "No calls give this picture, because this camera is undefined.",
    }
}
