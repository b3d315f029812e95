//! What the functions of GLM, gl-matrix and glam make. All three take radians.

use crate::camera::convention::Variant;
use crate::camera::function::Function;
use crate::code::naming::words;
use glam::DVec3;

#[derive(Clone, Copy, PartialEq)]
pub enum Make {
    /// Arguments in the order of the GL call, with a vector for each three.
    Like(Function),
    /// fovy, width, height, near, far.
    PerspectiveFov,
    /// fovy, aspect, near.
    Endless,
    /// eye, direction, up.
    LookTo,
    /// The inverse of a look-at.
    TargetTo,
    /// axis, angle.
    AxisAngle,
    TurnAbout(DVec3),
    /// Quaternions are held as their matrices, so these are products of their arguments' in this order.
    Compose(&'static [Function]),
    Identity,
    Entries,
    Same,
    Multiply,
    Inverse,
    Transpose,
}

use Function::{Frustum, LookAt, Ortho, Perspective, Rotate, Scale, Translate};

/// The function, and whether it can take a matrix first to multiply onto.
pub fn glm(name: &str, forced: Variant) -> Option<(Make, Variant, bool)> {
    let stem = ["_ZO", "_NO", "ZO", "NO", "RH", "LH"].iter().fold(name, |stem, suffix| stem.trim_end_matches(suffix));
    let suffix = &name[stem.len()..];
    let choose = |on: &str, off: &str, otherwise: bool| suffix.contains(on) || (otherwise && !suffix.contains(off));
    let variant = Variant {
        zero_to_one: choose("ZO", "NO", forced.zero_to_one),
        left_handed: choose("LH", "RH", forced.left_handed),
        ..Variant::default()
    };
    let make = match stem {
        "perspective" => Make::Like(Perspective),
        "perspectiveFov" => Make::PerspectiveFov,
        "infinitePerspective" => Make::Endless,
        "frustum" => Make::Like(Frustum),
        "ortho" => Make::Like(Ortho),
        "lookAt" => Make::Like(LookAt),
        "translate" => Make::Like(Translate),
        "rotate" | "angleAxis" => Make::Like(Rotate),
        "scale" => Make::Like(Scale),
        "eulerAngleX" => Make::TurnAbout(DVec3::X),
        "eulerAngleY" => Make::TurnAbout(DVec3::Y),
        "eulerAngleZ" => Make::TurnAbout(DVec3::Z),
        "identity" => Make::Identity,
        "mat4" | "dmat4" | "mat4x4" | "make_mat4" | "make_mat4x4" => Make::Entries,
        "mat4_cast" | "toMat4" => Make::Same,
        "inverse" | "affineInverse" => Make::Inverse,
        "transpose" => Make::Transpose,
        _ => return None,
    };
    Some((make, variant, matches!(stem, "translate" | "rotate" | "scale")))
}

/// The function, whether its first argument is the output, and whether the next is a matrix to multiply onto.
pub fn gl_matrix(name: &str) -> Option<(Make, Variant, bool, bool)> {
    let stem = name.trim_end_matches("ZO").trim_end_matches("NO");
    let (make, onto) = match stem {
        "create" | "identity" => (Make::Identity, false),
        "fromValues" | "set" => (Make::Entries, false),
        "clone" | "copy" | "fromQuat" => (Make::Same, false),
        "perspective" => (Make::Like(Perspective), false),
        "frustum" => (Make::Like(Frustum), false),
        "ortho" => (Make::Like(Ortho), false),
        "lookAt" => (Make::Like(LookAt), false),
        "targetTo" => (Make::TargetTo, false),
        "translate" | "fromTranslation" => (Make::Like(Translate), stem == "translate"),
        "rotate" | "fromRotation" => (Make::Like(Rotate), stem == "rotate"),
        "scale" | "fromScaling" => (Make::Like(Scale), stem == "scale"),
        "rotateX" | "fromXRotation" => (Make::TurnAbout(DVec3::X), stem == "rotateX"),
        "rotateY" | "fromYRotation" => (Make::TurnAbout(DVec3::Y), stem == "rotateY"),
        "rotateZ" | "fromZRotation" => (Make::TurnAbout(DVec3::Z), stem == "rotateZ"),
        "setAxisAngle" => (Make::AxisAngle, false),
        "fromRotationTranslation" => (Make::Compose(&[Rotate, Translate]), false),
        "fromRotationTranslationScale" => (Make::Compose(&[Rotate, Translate, Scale]), false),
        "multiply" | "mul" => (Make::Multiply, false),
        "invert" => (Make::Inverse, false),
        "transpose" => (Make::Transpose, false),
        _ => return None,
    };
    Some((
        make,
        Variant { zero_to_one: name.ends_with("ZO"), ..Variant::default() },
        !matches!(stem, "create" | "fromValues" | "clone"),
        onto,
    ))
}

/// By the whole path. Before 0.34 the convention is in the name, as in `Mat4::perspective_rh_gl`;
/// since then it is in the modules, as in `camera::rh::proj::opengl::perspective`.
pub fn glam(path: &[&str]) -> Option<(Make, Variant)> {
    let (name, modules) = path.split_last()?;
    let all: Vec<_> = path.iter().flat_map(|part| words(part)).collect();
    let has = |word: &str| all.iter().any(|it| it == word);
    let is_method = modules
        .last()
        .is_some_and(|owner| ["Mat4", "Quat", "Affine3A", "Affine3"].contains(&owner.trim_start_matches('D')));
    let is_projection = ["opengl", "directx", "vulkan"].into_iter().any(has);
    let is_view = has("view") && name.starts_with("look_") && name.ends_with("mat4");
    if !(is_method || is_projection || is_view) {
        return None;
    }
    let variant = Variant {
        zero_to_one: !has("gl") && !has("opengl"),
        y_down: has("vulkan"),
        reversed: has("reverse"),
        infinite: false,
        left_handed: has("lh"),
    };
    let make =
        match name.trim_end_matches("_mat4").trim_end_matches("_gl").trim_end_matches("_rh").trim_end_matches("_lh") {
            "perspective" => Make::Like(Perspective),
            "perspective_infinite" | "perspective_infinite_reverse" => Make::Endless,
            "frustum" => Make::Like(Frustum),
            "orthographic" => Make::Like(Ortho),
            "look_at" => Make::Like(LookAt),
            "look_to" => Make::LookTo,
            "from_translation" => Make::Like(Translate),
            "from_scale" => Make::Like(Scale),
            "from_axis_angle" => Make::AxisAngle,
            "from_rotation_x" => Make::TurnAbout(DVec3::X),
            "from_rotation_y" => Make::TurnAbout(DVec3::Y),
            "from_rotation_z" => Make::TurnAbout(DVec3::Z),
            "from_rotation_translation" => Make::Compose(&[Rotate, Translate]),
            "from_scale_rotation_translation" => Make::Compose(&[Scale, Rotate, Translate]),
            "from_cols" | "from_cols_array" | "from_cols_array_2d" | "from_cols_slice" => Make::Entries,
            "from_quat" | "from" => Make::Same,
            "default" => Make::Identity,
            _ => return None,
        };
    Some((make, variant))
}
