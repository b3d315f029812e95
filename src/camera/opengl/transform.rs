//! The stages of the calls that move things: model transforms and views.

use crate::camera::call::Call;
use crate::camera::function::Function;
use crate::camera::matrices::{camera_axes, onto_axes, rotation, scaling, shear_along_z, translation};
use crate::camera::stage::{
    Formulas, Motion, Role, Stage, mirror_stage, scaling_formulas, scaling_stage, translation_formulas,
};
use crate::numbers::{point, short};
use glam::{DMat4, DVec3, DVec4, dvec3};

const ROTATE: Formulas = [
    ["x²(1−cos)+cos", "xy(1−cos)−z·sin", "xz(1−cos)+y·sin", ""],
    ["xy(1−cos)+z·sin", "y²(1−cos)+cos", "yz(1−cos)−x·sin", ""],
    ["xz(1−cos)−y·sin", "yz(1−cos)+x·sin", "z²(1−cos)+cos", ""],
    [""; 4],
];
const MATRIX: Formulas = [
    ["m[0]", "m[4]", "m[8]", "m[12]"],
    ["m[1]", "m[5]", "m[9]", "m[13]"],
    ["m[2]", "m[6]", "m[10]", "m[14]"],
    ["m[3]", "m[7]", "m[11]", "m[15]"],
];
const TURN: Formulas = [["u.x", "u.y", "u.z", ""], ["v.x", "v.y", "v.z", ""], ["n.x", "n.y", "n.z", ""], [""; 4]];
const LOOK_AT: Formulas =
    [["u.x", "u.y", "u.z", "−u·eye"], ["v.x", "v.y", "v.z", "−v·eye"], ["n.x", "n.y", "n.z", "−n·eye"], [""; 4]];
const TURN_ALPHA: Formulas = [["cos α", "", "−sin α", ""], [""; 4], ["sin α", "", "cos α", ""], [""; 4]];
const TILT_BETA: Formulas = [[""; 4], ["", "cos β", "−sin β", ""], ["", "sin β", "cos β", ""], [""; 4]];
const AXONOMETRIC: Formulas = [
    ["cos α", "", "−sin α", ""],
    ["−sin β·sin α", "cos β", "−sin β·cos α", ""],
    ["cos β·sin α", "sin β", "cos β·cos α", ""],
    [""; 4],
];
const OBLIQUE: Formulas = [["", "", "−cos α / tan β", ""], ["", "", "sin α / tan β", ""], [""; 4], [""; 4]];

/// The matrix of any call that is not a projection.
pub fn transform_matrix(call: &Call) -> DMat4 {
    let [first, second, third, fourth] = call.first();
    let [vector] = call.vectors();
    match call.function() {
        Function::Translate => translation(vector),
        Function::Rotate => rotation(first, dvec3(second, third, fourth)),
        Function::Scale => scaling(vector),
        Function::LookAt if gives_up(call) => DMat4::IDENTITY,
        Function::LookAt => turn_to_camera(call) * translation(-vector),
        Function::DropZ => scaling(dvec3(1.0, 1.0, 0.0)),
        Function::Axonometric => rotation(second, DVec3::X) * rotation(-first, DVec3::Y),
        Function::Oblique => {
            let (alpha, beta) = (first.to_radians(), second.to_radians());
            shear_along_z(-alpha.cos() / beta.tan(), alpha.sin() / beta.tan())
        }
        _ => DMat4::from_cols_array(&call.first()),
    }
}

fn gives_up(look_at: &Call) -> bool {
    let [eye, target] = look_at.vectors();
    look_at.library == crate::camera::convention::Library::GlMatrix && eye == target
}

fn turn_to_camera(call: &Call) -> DMat4 {
    let [eye, target, up] = call.vectors();
    match camera_axes(eye, target, up) {
        Some([u, v, n]) if call.variant.left_handed => onto_axes(-u, v, -n),
        Some([u, v, n]) => onto_axes(u, v, n),
        None => DMat4::NAN,
    }
}

pub fn transform_stage(call: &Call, role: Role, id: &str) -> Stage {
    let stage = |sentence: String| Stage::new(role, id, call.title(), transform_matrix(call), sentence);
    let subject = if role == Role::Model { "the object" } else { "the whole scene" };
    let [vector] = call.vectors();
    match call.function() {
        Function::Translate => stage(format!("Slide {subject} by {}. The last column is multiplied by w = 1, and so is simply added.", point(vector)))
            .with_formulas(translation_formulas(["x", "y", "z"])),
        Function::Rotate => {
            let [angle_degrees, x, y, z] = call.first();
            let axis = dvec3(x, y, z);
            let sentence = match axis.try_normalize() {
                Some(_) => format!("Turn {subject} by {}° about the axis {} through the origin. Each column is where an axis ends up.", short(angle_degrees), point(axis)),
                None => "The axis has no length, so there is nothing to turn about. Mesa leaves the matrix alone.".into(),
            };
            stage(sentence).with_formulas(ROTATE).with_motion(Motion::Turn { angle_degrees, axis })
        }
        Function::Scale => {
            let sentence = format!("Stretch {subject} by {} away from the origin, one factor for each axis.", point(vector));
            scaling_stage(role, id, call.title(), vector, sentence).with_formulas(scaling_formulas(["x", "y", "z"]))
        }
        Function::LookAt if gives_up(call) => stage("The eye is at the target, and gl-matrix then gives the identity.".into()),
        Function::LookAt => look_at_stage(call, role, id),
        Function::DropZ => stage("The plainest projection: keep x and y, and set z to 0. All depth is lost, so whatever is drawn first wins the depth test.".into()),
        Function::Axonometric => axonometric_stage(call, role, id),
        Function::Oblique => {
            let length = short(1.0 / call.first::<2>()[1].to_radians().tan());
            stage(format!("Shear x and y in proportion to z. The front face keeps its shape, depth is drawn at {length} of its length, and z is kept for the depth test."))
                .with_formulas(OBLIQUE)
        }
        _ => with_own_mirror(stage("A matrix given entry by entry. Its first three columns are where the axes go, and the last is where the origin goes.".into()).with_formulas(MATRIX)),
    }
}

fn look_at_stage(call: &Call, role: Role, id: &str) -> Stage {
    let [eye] = call.vectors();
    let slide =
        format!("Slide everything by −eye, so that the eye goes from {} to the origin. Nothing turns yet.", point(eye));
    let turn = turn_to_camera(call);
    let turned = match (turn.is_finite(), call.variant.left_handed) {
        (false, _) => "These arguments give no u, v and n, so there is no turn to make.",
        (true, false) => {
            "Turn until the camera's axes u, v and n lie on x, y and z. They are the rows, so each new coordinate is a dot product."
        }
        (true, true) => "Turn until the camera's axes lie on x, y and z. This left-handed camera then looks down +z.",
    };
    let parts = vec![
        Stage::new(role, "move-eye", "move eye", translation(-eye), slide)
            .with_formulas(translation_formulas(["−eye.x", "−eye.y", "−eye.z"])),
        Stage::new(role, "turn", "turn to u v n", turn, turned).with_formulas(TURN),
    ];
    let sentence = "Move the eye to the origin, then turn the camera's axes onto x, y and z. The camera never moves: the world does.";
    Stage::of_parts(role, id, call.title(), parts, sentence).with_formulas(LOOK_AT).opened()
}

fn axonometric_stage(call: &Call, role: Role, id: &str) -> Stage {
    let [alpha, beta] = call.first();
    let turn = |id, title, angle_degrees, axis, sentence: String| {
        Stage::new(role, id, title, rotation(angle_degrees, axis), sentence)
            .with_motion(Motion::Turn { angle_degrees, axis })
    };
    let parts = vec![
        turn(
            "turn-alpha",
            "turn by α",
            -alpha,
            DVec3::Y,
            format!("Turn by −α = {}° about y, which brings a side face into view.", short(-alpha)),
        )
        .with_formulas(TURN_ALPHA),
        turn(
            "tilt-beta",
            "tilt by β",
            beta,
            DVec3::X,
            format!("Tilt by β = {}° about x, which brings the top into view.", short(beta)),
        )
        .with_formulas(TILT_BETA),
    ];
    Stage::of_parts(role, id, call.title(), parts, "Turn about y, then tilt about x, so that three faces show at once.")
        .with_formulas(AXONOMETRIC)
        .opened()
}

/// Gives the mirror inside a user's matrix a part of its own, so that the rest can turn and slide.
fn with_own_mirror(stage: Stage) -> Stage {
    if stage.matrix.row(3) != DVec4::W || stage.matrix.determinant() >= 0.0 {
        return stage;
    }
    let signs = DVec3::ONE - 2.0 * DVec3::AXES[stage.matrix.diagonal().truncate().min_position()];
    let mirror = mirror_stage(stage.role, &format!("{}.mirror", stage.id), signs);
    let rest = Stage::new(
        stage.role,
        &format!("{}.rest", stage.id),
        "the rest",
        stage.matrix * mirror.matrix,
        "What the matrix does besides mirroring.",
    );
    stage.with_motion(Motion::Parts).with_parts(vec![mirror, rest])
}
