//! What each stage does, in a sentence or two with its own numbers.

use crate::camera::call::{Call, Transform};
use crate::camera::chain::Chain;
use crate::camera::convention::Api;
use crate::camera::opengl::{falls_back_to_identity, is_ignored};
use crate::camera::stage::{Kind, LensPart, Role, Stage};
use crate::numbers::{point, short};

pub fn sentence(stage: &Stage, chain: &Chain) -> String {
    let [x, y, width, height] = chain.viewport.map(short);
    match &stage.kind {
        Kind::Call(call) => of_call(call, stage.role),
        Kind::NoCall if stage.role == Role::View => "With no view call the camera sits at the origin and looks down −z, so eye coordinates are world coordinates.".into(),
        Kind::NoCall => "With no projection the camera sees the cube ±1 around itself. z is not negated, so depth sorts backwards.".into(),
        Kind::Stretch => "First the sizes alone, without their signs.".into(),
        Kind::Mirror => of_mirror(stage),
        Kind::Unmirrored => "What the matrix does besides mirroring.".into(),
        Kind::MoveEye { eye } => format!("Slide everything by −eye, so that the eye goes from {} to the origin. Nothing turns yet.", point(*eye)),
        Kind::TurnToCamera { .. } if !stage.matrix.is_finite() => "These arguments give no u, v and n, so there is no turn to make.".into(),
        Kind::TurnToCamera { left_handed: false } => "Turn until the camera's axes u, v and n lie on x, y and z. They are the rows, so each new coordinate is a dot product.".into(),
        Kind::TurnToCamera { left_handed: true } => "Turn until the camera's axes lie on x, y and z. This left-handed camera then looks down +z.".into(),
        Kind::TurnAlpha { angle_degrees } => format!("Turn by −α = {}° about y, which brings a side face into view.", short(*angle_degrees)),
        Kind::TiltBeta { angle_degrees } => format!("Tilt by β = {}° about x, which brings the top into view.", short(*angle_degrees)),
        Kind::Lens(part, _) => of_lens_part(*part).into(),
        Kind::Clip => {
            let rule = if chain.api == Api::OpenGl { "−w ≤ x, y, z ≤ w" } else { "−w ≤ x, y ≤ w and 0 ≤ z ≤ w" };
            format!("Keep only what has {rule}. This comes before the divide, so that nothing behind the eye can wrap round into the picture.")
        }
        Kind::Divide => "Divide x, y and z by w. The result is normalized device coordinates (NDC); some courses call this cube “clip coordinates” too.".into(),
        Kind::Viewport => {
            let [low, high] = chain.depth_range.map(short);
            format!("Stretch the cube over {width} × {height} pixels from ({x}, {y}). z becomes the depth, {low} to {high}, that the depth buffer stores.")
        }
        Kind::ViewportFlipY => "Negate y: it points up in NDC, but rows of pixels count down from the top.".into(),
        Kind::ViewportScale => format!("Stretch the cube to {width} × {height} pixels, and depth to the depth range."),
        Kind::ViewportMove => format!("Slide it until its corner is at the pixel ({x}, {y})."),
        Kind::Octave(kind) => super::octave::sentence(kind, stage.matrix.is_finite()),
    }
}

fn of_call(call: &Call, role: Role) -> String {
    let subject = if role == Role::Model { "the object" } else { "the whole scene" };
    match call.transform {
        _ if is_ignored(call) => "Real GL ignores this call, because its arguments are invalid. The matrix stays the identity.".into(),
        Transform::Translate(by) => format!("Slide {subject} by {}. The last column is multiplied by w = 1, and so is simply added.", point(by)),
        Transform::Rotate { axis, .. } if axis.try_normalize().is_none() => "The axis has no length, so there is nothing to turn about. Mesa leaves the matrix alone.".into(),
        Transform::Rotate { angle_degrees, axis } => format!("Turn {subject} by {}° about the axis {} through the origin. Each column is where an axis ends up.", short(angle_degrees), point(axis)),
        Transform::Scale(by) => format!("Stretch {subject} by {} away from the origin, one factor for each axis.", point(by)),
        Transform::MultMatrix(_) => "A matrix given entry by entry. Its first three columns are where the axes go, and the last is where the origin goes.".into(),
        Transform::LookAt(_) if falls_back_to_identity(call) => "The eye is at the target, and gl-matrix then gives the identity.".into(),
        Transform::LookAt(_) => "Move the eye to the origin, then turn the camera's axes onto x, y and z. The camera never moves: the world does.".into(),
        Transform::Frustum(_) | Transform::Perspective { .. } => "The last row copies −z into w, so dividing by w will shrink what is far away.".into(),
        Transform::Ortho(_) => "Slide and stretch the box onto the cube ±1. w stays 1, so size does not change with distance.".into(),
        Transform::DropZ => "The plainest projection: keep x and y, and set z to 0. All depth is lost, so whatever is drawn first wins the depth test.".into(),
        Transform::Axonometric { .. } => "Turn about y, then tilt about x, so that three faces show at once.".into(),
        Transform::Oblique { beta_degrees, .. } => {
            let length = short(1.0 / beta_degrees.to_radians().tan());
            format!("Shear x and y in proportion to z. The front face keeps its shape, depth is drawn at {length} of its length, and z is kept for the depth test.")
        }
    }
}

fn of_mirror(stage: &Stage) -> String {
    let signs = stage.matrix.diagonal().to_array();
    let axes: Vec<_> =
        ["x", "y", "z"].into_iter().zip(signs).filter(|(_, sign)| *sign < 0.0).map(|(axis, _)| axis).collect();
    let effect = if axes.len() == 2 {
        "Two mirrors make a half turn."
    } else {
        "No turn can do that: left and right change places."
    };
    format!("A negative factor mirrors {}. {effect}", axes.join(" and "))
}

fn of_lens_part(part: LensPart) -> &'static str {
    match part {
        LensPart::Handedness => "This camera looks down +z. Negate z, and the rest is as in OpenGL.",
        LensPart::Shear => {
            "Shear, so that the middle of the near plane lies on the z axis. A symmetric frustum is there already."
        }
        LensPart::Squash => {
            "Copy −z into w. Once divided, the frustum is a box: the near plane stays, and everything behind it shrinks."
        }
        LensPart::Centre => "Slide the box until its middle is at the origin.",
        LensPart::Scale => "Stretch each side of the box to length 2, which makes it the cube ±1.",
        LensPart::FlipZ => {
            "Negate z, so that depth grows away from the eye. The space is now left-handed, so from here on z is drawn the other way."
        }
        LensPart::Reverse => {
            "Negate z again: now near has the greatest depth, and the depth test must keep the greater value."
        }
        LensPart::HalveDepth => {
            "Halve depth and shift it, so that it runs from 0 to 1 as WebGPU, Direct3D, Metal and Vulkan expect."
        }
        LensPart::FlipY => "Negate y, because Vulkan's NDC has y pointing down.",
    }
}
