//! The stage of a projection call, and the smaller stages that it opens into.
//!
//! Every projection maps its view volume to the same cube. A box needs only a slide and a stretch.
//! A frustum is first sheared straight and squashed into a box, and the rest is the same.

use super::lens::Lens;
use crate::camera::call::Call;
use crate::camera::convention::{Library, Variant};
use crate::camera::function::Function;
use crate::camera::matrices::{self, from_rows, scaling, shear_along_z, translation};
use crate::camera::stage::{Formulas, Motion, Role, Stage, mirror_stage, scaling_formulas, translation_formulas};
use glam::{DMat4, DVec3, dvec3};

const FLIP_Z: DVec3 = dvec3(1.0, 1.0, -1.0);
const FLIP_Y: DVec3 = dvec3(1.0, -1.0, 1.0);

/// Whether real GL refuses the call and leaves the matrix alone. Maths libraries compute regardless.
pub fn is_ignored(call: &Call) -> bool {
    let Some([near, far]) = call.near_far().filter(|_| call.library == Library::Gl) else { return false };
    let [first, second, third, fourth] = call.first();
    let no_depth = near == far && !call.variant.infinite;
    let flat = no_depth || first == second || third == fourth;
    match call.function() {
        Function::Perspective => no_depth || first == 0.0 || second == 0.0,
        Function::Frustum => flat || near <= 0.0 || far <= 0.0,
        _ => flat,
    }
}

pub fn projection_matrix(call: &Call) -> DMat4 {
    if is_ignored(call) {
        return DMat4::IDENTITY;
    }
    let [a, b, c, d, e, f] = call.first();
    let mut matrix = match call.function() {
        Function::Perspective => matrices::perspective(a, b, c, d),
        Function::Frustum => matrices::frustum(a, b, c, d, e, f),
        _ => matrices::ortho(a, b, c, d, e, f),
    };
    if let Some([near, _]) = call.near_far().filter(|_| is_infinite(call)) {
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

fn is_infinite(call: &Call) -> bool {
    call.variant.infinite && call.function().is_perspective()
}

/// Depth from −1..1 to 0..1.
fn halve_depth() -> DMat4 {
    translation(dvec3(0.0, 0.0, 0.5)) * scaling(dvec3(1.0, 1.0, 0.5))
}

pub fn projection_stage(call: &Call, role: Role, id: &str) -> Stage {
    let stage = |sentence: &str| Stage::new(role, id, call.title(), projection_matrix(call), sentence);
    if is_ignored(call) {
        return stage("Real GL ignores this call, because its arguments are invalid. The matrix stays the identity.");
    }
    let mut stage = stage(if call.function().is_perspective() {
        "The last row copies −z into w, so dividing by w will shrink what is far away."
    } else {
        "Slide and stretch the box onto the cube ±1. w stays 1, so size does not change with distance."
    });
    stage.motion = Motion::Blend;
    stage.formulas = formulas(call);
    let parts = Lens::of(call).map(|lens| parts(call, lens, role, id)).unwrap_or_default();
    stage.redraws = parts.iter().map(|part| part.redraws).product();
    // With near = 0 the box has no size, so the whole has a matrix but its parts do not.
    if parts.iter().all(|part| part.matrix.is_finite()) { stage.with_parts(parts) } else { stage }
}

fn parts(call: &Call, lens: Lens, role: Role, id: &str) -> Vec<Stage> {
    let part =
        |name: &str, title, matrix, sentence: &str| Stage::new(role, &format!("{id}.{name}"), title, matrix, sentence);
    let flip =
        |name: &str, title, signs, sentence: &str| Stage::flip(role, &format!("{id}.{name}"), title, signs, sentence);
    let Lens { near, perspective, .. } = lens;
    let [left, right, bottom, top] = lens.sides_at(near);
    let infinite = is_infinite(call);
    // Any length of box would do for an endless frustum.
    let far = if infinite { 3.0 * near } else { lens.far };
    let (middle_x, middle_y) = ((left + right) / 2.0, (bottom + top) / 2.0);
    let finite_only = |stage: Stage, formulas| if infinite { stage } else { stage.with_formulas(formulas) };

    let mut parts = Vec::new();
    if call.variant.left_handed {
        parts.push(flip(
            "handedness",
            "look down −z",
            FLIP_Z,
            "This camera looks down +z. Negate z, and the rest is as in OpenGL.",
        ));
    }
    if call.function() == Function::Frustum {
        let sentence =
            "Shear, so that the middle of the near plane lies on the z axis. A symmetric frustum is there already.";
        parts.push(
            part("shear", "shear", shear_along_z(middle_x / near, middle_y / near), sentence).with_formulas(SHEAR),
        );
    }
    if perspective {
        let depth_row =
            if infinite { [0.0, 0.0, far, near * (far - near)] } else { [0.0, 0.0, near + far, near * far] };
        let squash = from_rows([[near, 0.0, 0.0, 0.0], [0.0, near, 0.0, 0.0], depth_row, [0.0, 0.0, -1.0, 0.0]]);
        let sentence = "Copy −z into w. Once divided, the frustum is a box: the near plane stays, and everything behind it shrinks.";
        parts.push(finite_only(part("squash", "squash", squash, sentence).with_motion(Motion::Blend), SQUASH));
    }
    let (across, centre_formulas) =
        if perspective { (DVec3::ZERO, CENTRE_DEPTH) } else { (dvec3(-middle_x, -middle_y, 0.0), CENTRE) };
    let centre = translation(across.with_z((near + far) / 2.0));
    parts.push(finite_only(
        part("centre", "centre", centre, "Slide the box until its middle is at the origin."),
        centre_formulas,
    ));

    let factors = 2.0 / dvec3(right - left, top - bottom, far - near);
    let scale = part(
        "scale",
        "scale",
        scaling(factors.abs()),
        "Stretch each side of the box to length 2, which makes it the cube ±1.",
    );
    if factors.min_element() < 0.0 {
        parts.extend([scale, mirror_stage(role, &format!("{id}.mirror"), factors)]);
    } else {
        parts.push(finite_only(scale, if call.function() == Function::Perspective { SCALE_BY_ANGLE } else { SCALE }));
    }
    parts.push(flip("flip-z", "flip z", FLIP_Z, "Negate z, so that depth grows away from the eye. The space is now left-handed: z is drawn the other way, and the scene stays."));
    if call.variant.reversed {
        parts.push(flip(
            "reverse",
            "reverse depth",
            FLIP_Z,
            "Negate z again: now near has the greatest depth, and the depth test must keep the greater value.",
        ));
    }
    if call.variant.zero_to_one {
        parts.push(part(
            "halve-depth",
            "depth 0..1",
            halve_depth(),
            "Halve depth and shift it, so that it runs from 0 to 1 as WebGPU, Direct3D, Metal and Vulkan expect.",
        ));
    }
    if call.variant.y_down {
        parts.push(flip("flip-y", "flip y", FLIP_Y, "Negate y, because Vulkan's NDC has y pointing down."));
    }
    parts
}

const SHEAR: Formulas =
    [["", "", "(right+left)/(2·near)", ""], ["", "", "(top+bottom)/(2·near)", ""], [""; 4], [""; 4]];
const SQUASH: Formulas = [["near", "", "", ""], ["", "near", "", ""], ["", "", "near+far", "near·far"], [""; 4]];
const CENTRE: Formulas = translation_formulas(["−(right+left)/2", "−(top+bottom)/2", "(far+near)/2"]);
const CENTRE_DEPTH: Formulas = translation_formulas(["", "", "(far+near)/2"]);
const SCALE: Formulas = scaling_formulas(["2/(right−left)", "2/(top−bottom)", "2/(far−near)"]);
const SCALE_BY_ANGLE: Formulas = scaling_formulas(["cot(fovy/2)/(near·aspect)", "cot(fovy/2)/near", "2/(far−near)"]);

fn formulas(call: &Call) -> Option<Formulas> {
    let Variant { zero_to_one, reversed, y_down, left_handed, .. } = call.variant;
    let [x_row, y_row] = match (call.function(), y_down) {
        (Function::Perspective, down) => {
            [["cot(fovy/2)/aspect", "", "", ""], ["", if down { "−cot(fovy/2)" } else { "cot(fovy/2)" }, "", ""]]
        }
        (Function::Frustum, down) => [
            ["2·near/(right−left)", "", "(right+left)/(right−left)", ""],
            if down {
                ["", "−2·near/(top−bottom)", "−(top+bottom)/(top−bottom)", ""]
            } else {
                ["", "2·near/(top−bottom)", "(top+bottom)/(top−bottom)", ""]
            },
        ],
        (_, down) => [
            ["2/(right−left)", "", "", "−(right+left)/(right−left)"],
            if down {
                ["", "−2/(top−bottom)", "", "(top+bottom)/(top−bottom)"]
            } else {
                ["", "2/(top−bottom)", "", "−(top+bottom)/(top−bottom)"]
            },
        ],
    };
    let [scale, offset] = match (call.function().is_perspective(), is_infinite(call), zero_to_one, reversed) {
        (true, true, false, false) => ["", "−2·near"],
        (true, true, false, true) => ["", "2·near"],
        (true, true, true, false) => ["", "−near"],
        (true, true, true, true) => ["", "near"],
        (true, false, false, false) => ["−(far+near)/(far−near)", "−2·far·near/(far−near)"],
        (true, false, false, true) => ["(far+near)/(far−near)", "2·far·near/(far−near)"],
        (true, false, true, false) => ["−far/(far−near)", "−far·near/(far−near)"],
        (true, false, true, true) => ["near/(far−near)", "far·near/(far−near)"],
        (false, _, false, false) => ["−2/(far−near)", "−(far+near)/(far−near)"],
        (false, _, false, true) => ["2/(far−near)", "(far+near)/(far−near)"],
        (false, _, true, false) => ["−1/(far−near)", "−near/(far−near)"],
        (false, _, true, true) => ["1/(far−near)", "far/(far−near)"],
    };
    (!left_handed).then_some([x_row, y_row, ["", "", scale, offset], [""; 4]])
}
