//! The direction from which each picture is first seen.

use super::context::DrawContext;
use super::observer::Orientation;
use super::space::is_modelling;
use super::style::GENTLE;
use crate::camera::chain::Space;
use crate::camera::stage::{Kind, OctaveStage};
use crate::state::pane::{Pane, Subject};
use glam::{DQuat, DVec3};

/// What the first framing takes from the scene. It is kept while sliders move, so that the camera is seen to move.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct InitialAngles {
    /// Yaw and pitch from which the line of sight runs across the world pane.
    world: [f64; 2],
    /// One yaw for both sides of the camera's turn, so that the turn can be seen.
    stepping_yaw: f64,
}

pub fn initial_angles(cx: &DrawContext) -> InitialAngles {
    let (backwards, [across, _]) = (cx.toward_camera(), cx.style.eye_angles);
    if let Some((world, stepping_yaw)) = (cx.topic.angles)(cx) {
        return InitialAngles { world, stepping_yaw };
    }
    if cx.frame.z_is_up {
        let drawn = (backwards * cx.data_stretch()).normalize_or(DVec3::Z);
        return InitialAngles { world: [drawn.x.atan2(-drawn.y).to_degrees() + 68.0, 24.0], stepping_yaw: across };
    }
    let yaw = backwards.x.atan2(backwards.z).to_degrees();
    let end_on = (across - yaw).to_radians().sin().abs() < 0.5;
    // From higher up than eye space, and from nearer the camera's side, where the objects look as they were meant to.
    InitialAngles { world: [yaw + 44.0, 30.0], stepping_yaw: if end_on { 118.0 } else { across + 8.0 } }
}

/// `orbit` is the yaw and pitch that the user has added. Within a step the direction never changes.
pub fn orientation(cx: &DrawContext, subject: Subject, initial: InitialAngles, orbit: [f64; 2]) -> Orientation {
    let from =
        |[yaw, pitch]: [f64; 2], perspective| Orientation::from_angles([yaw + orbit[0], pitch + orbit[1]], perspective);
    let upright = |orientation: Orientation| {
        let onto_y = DQuat::from_rotation_x(if cx.frame.z_is_up { -std::f64::consts::FRAC_PI_2 } else { 0.0 });
        Orientation { turn: orientation.turn * onto_y, ..orientation }
    };
    let (world, cube) = (upright(from(initial.world, GENTLE)), from(cx.style.cube_angles, GENTLE));
    let object = if cx.frame.z_is_up { world } else { from([20.0, 29.0], GENTLE) };
    let (is_plot, perspective) = (cx.frame.z_is_up, cx.style.eye_perspective);
    let across = from([initial.stepping_yaw, if is_plot { 10.0 } else { 18.0 }], perspective);
    let step = match subject {
        Subject::Pane(Pane::Object) => return object,
        Subject::Pane(Pane::World) if cx.world_moves() => return from([68.0, 28.0], GENTLE),
        Subject::Pane(Pane::World) => return world,
        Subject::Pane(Pane::Eye) => return from(cx.style.eye_angles, perspective),
        Subject::Pane(Pane::ClipW) => return from([58.0, 16.0], GENTLE),
        Subject::Pane(Pane::ClipXyz) => cx.walk.position_of(Space::Clip) + 1,
        Subject::Pane(Pane::Clip) => return cube,
        Subject::Pane(Pane::Ball) => return from([-26.0, 20.0], GENTLE),
        Subject::Pane(Pane::Diagram) if orbit != [0.0; 2] => return from([0.0; 2], GENTLE),
        Subject::Pane(_) => return Orientation::FACE_ON,
        Subject::Position(position) => position.ceil() as usize,
    };
    let [eye, ndc] = [Space::Eye, Space::Ndc].map(|space| cx.walk.position_of(space));
    match step {
        _ if step > ndc => Orientation::FACE_ON,
        _ if step == ndc || (is_plot && step > eye) => cube,
        _ if is_modelling(cx, step as f64) => object,
        // A plot's camera is far off, so its move is seen from nearly behind it.
        _ if cx.frame.z_is_up && step < cx.walk.position_after(is_turn).unwrap_or(eye) => {
            upright(from([initial.world[0] - 44.0, initial.world[1] + 4.0], perspective))
        }
        // Its turn is seen from the side, where the arc is widest.
        _ if is_plot && cx.walk.position_after(is_turn) == Some(step) => from([62.0, 12.0], perspective),
        _ => across,
    }
}

fn is_turn(kind: &Kind) -> bool {
    matches!(kind, Kind::TurnToCamera { .. } | Kind::Octave(OctaveStage::Turn))
}
