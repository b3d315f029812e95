//! The matrix of a projection call, and the smaller stages that it is the product of.
//!
//! Every projection maps its view volume to the same cube. A box needs only a slide and a stretch.
//! A frustum is first sheared straight and squashed into a box, and the rest is the same.

use super::lens::Lens;
use crate::camera::call::{Call, Planes, Transform};
use crate::camera::convention::{Library, Variant};
use crate::camera::function::Function;
use crate::camera::matrices::{FLIP_Y, FLIP_Z, from_rows, scaling, shear_along_z, translation};
use crate::camera::stage::{Kind, LensPart, Role, Stage};
use glam::{DMat4, DVec3, dvec3};

/// Whether real GL refuses the call and leaves the matrix alone. Maths libraries compute regardless.
pub fn is_ignored(call: &Call) -> bool {
    let no_depth = call.near_far().is_some_and(|[near, far]| near == far) && !call.variant.infinite;
    let is_flat = |planes: Planes| no_depth || planes.left == planes.right || planes.bottom == planes.top;
    call.library == Library::Gl
        && match call.transform {
            Transform::Perspective { fovy_degrees, aspect, .. } => no_depth || fovy_degrees == 0.0 || aspect == 0.0,
            Transform::Frustum(planes) => is_flat(planes) || planes.near <= 0.0 || planes.far <= 0.0,
            Transform::Ortho(planes) => is_flat(planes),
            _ => false,
        }
}

/// The matrix of a projection call, given the one that OpenGL's conventions give for its arguments.
pub fn in_convention(call: &Call, mut matrix: DMat4) -> DMat4 {
    if is_ignored(call) {
        return DMat4::IDENTITY;
    }
    if let Some([near, _]) = call.near_far()
        && call.is_infinite()
    {
        // The limits of −(far + near)/(far − near) and −2·far·near/(far − near) as far grows.
        (matrix.z_axis.z, matrix.w_axis.z) = (-1.0, -2.0 * near);
    }
    let Variant { reversed, zero_to_one, y_down, left_handed, .. } = call.variant;
    let when = |on: bool, matrix: DMat4| if on { matrix } else { DMat4::IDENTITY };
    when(y_down, scaling(FLIP_Y))
        * when(zero_to_one, halve_depth())
        * when(reversed, scaling(FLIP_Z))
        * matrix
        * when(left_handed, scaling(FLIP_Z))
}

/// Depth from −1..1 to 0..1: z′ = z/2 + w/2.
fn halve_depth() -> DMat4 {
    translation(dvec3(0.0, 0.0, 0.5)) * scaling(dvec3(1.0, 1.0, 0.5))
}

/// Turns a symmetric frustum into a box, leaving the near plane as it is.
///
/// With w = −z, x′ = near·x divides to near·x/−z, the point's image on the near plane. For depth, z′ = A·z + B must
/// divide to −near at z = −near and to −far at z = −far, which gives A = near + far and B = near·far. An infinite
/// frustum's box ends at `far` instead: z′/w tends to −A, so A = far, and then B = near·(far − near).
fn squash(near: f64, far: f64, infinite: bool) -> DMat4 {
    let [a, b] = if infinite { [far, near * (far - near)] } else { [near + far, near * far] };
    from_rows([[near, 0.0, 0.0, 0.0], [0.0, near, 0.0, 0.0], [0.0, 0.0, a, b], [0.0, 0.0, -1.0, 0.0]])
}

/// None if GL ignores the call, or if near = 0: the box then has no size, though the whole has a matrix.
pub fn parts(call: &Call, role: Role, id: &str) -> Vec<Stage> {
    let parts = match Lens::of(call) {
        Some(lens) if !is_ignored(call) => lens_parts(call, lens, role, id),
        _ => Vec::new(),
    };
    if parts.iter().all(|part| part.matrix.is_finite()) { parts } else { Vec::new() }
}

fn lens_parts(call: &Call, lens: Lens, role: Role, id: &str) -> Vec<Stage> {
    let part =
        |name: &str, part, matrix| Stage::new(role, format!("{id}.{name}"), Kind::Lens(part, call.clone()), matrix);
    let Lens { near, perspective, .. } = lens;
    let [left, right, bottom, top] = lens.sides_at(near);
    // Any length of box would do for an endless frustum.
    let far = if call.is_infinite() { 3.0 * near } else { lens.far };
    let (middle_x, middle_y) = ((left + right) / 2.0, (bottom + top) / 2.0);

    let mut parts = Vec::new();
    if call.variant.left_handed {
        parts.push(part("handedness", LensPart::Handedness, scaling(FLIP_Z)));
    }
    if call.function() == Function::Frustum {
        parts.push(part("shear", LensPart::Shear, shear_along_z(middle_x / near, middle_y / near)));
    }
    if perspective {
        parts.push(part("squash", LensPart::Squash, squash(near, far, call.is_infinite())));
    }
    let across = if perspective { DVec3::ZERO } else { dvec3(-middle_x, -middle_y, 0.0) };
    parts.push(part("centre", LensPart::Centre, translation(across.with_z((near + far) / 2.0))));
    let factors = 2.0 / dvec3(right - left, top - bottom, far - near);
    parts.push(part("scale", LensPart::Scale, scaling(factors.abs())));
    if factors.min_element() < 0.0 {
        parts.push(Stage::mirror(role, id, factors));
    }
    parts.push(part("flip-z", LensPart::FlipZ, scaling(FLIP_Z)));
    if call.variant.reversed {
        parts.push(part("reverse", LensPart::Reverse, scaling(FLIP_Z)));
    }
    if call.variant.zero_to_one {
        parts.push(part("halve-depth", LensPart::HalveDepth, halve_depth()));
    }
    if call.variant.y_down {
        parts.push(part("flip-y", LensPart::FlipY, scaling(FLIP_Y)));
    }
    parts
}
