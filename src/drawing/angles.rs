//! The direction from which each picture is first seen.

use super::context::DrawContext;
use super::observer::Orientation;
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
    let (backwards, [across, pitch]) = (cx.toward_camera(), cx.style.eye_angles);
    if let Some((world, stepping_yaw)) = (cx.topic.angles)(cx) {
        return InitialAngles { world, stepping_yaw };
    }
    if cx.style.z_is_up {
        let drawn = (backwards * cx.data_stretch()).normalize_or(DVec3::Z);
        return InitialAngles { world: [drawn.x.atan2(-drawn.y).to_degrees() + 68.0, 24.0], stepping_yaw: across };
    }
    let yaw = backwards.x.atan2(backwards.z).to_degrees();
    let end_on = (across - yaw).to_radians().sin().abs() < 0.5;
    InitialAngles { world: [yaw + across, pitch + 4.0], stepping_yaw: if end_on { 118.0 } else { across } }
}

/// `orbit` is the yaw and pitch that the user has added.
pub fn orientation(cx: &DrawContext, subject: Subject, initial: InitialAngles, orbit: [f64; 2]) -> Orientation {
    let is_plot = cx.chain.plot().is_some();
    let from =
        |[yaw, pitch]: [f64; 2], perspective| Orientation::from_angles([yaw + orbit[0], pitch + orbit[1]], perspective);
    let (across, perspective) = (cx.style.eye_angles, cx.style.eye_perspective);
    let cube = from(cx.style.cube_angles, GENTLE);
    let z_up = |orientation: Orientation| Orientation {
        turn: orientation.turn * DQuat::from_rotation_x(-std::f64::consts::FRAC_PI_2),
        ..orientation
    };
    let world = if cx.style.z_is_up { z_up(from(initial.world, GENTLE)) } else { from(initial.world, GENTLE) };
    let position = match subject {
        Subject::Pane(Pane::Object) if !is_plot => return from([30.0, 20.0], GENTLE),
        Subject::Pane(Pane::World) if cx.world_moves() => return from([68.0, 28.0], GENTLE),
        Subject::Pane(Pane::Object | Pane::World) => return world,
        Subject::Pane(Pane::Eye) => return from(across, perspective),
        Subject::Pane(Pane::ClipW) => return from([58.0, 16.0], GENTLE),
        Subject::Pane(Pane::Clip) => return cube,
        Subject::Pane(Pane::Ball) => return from([-26.0, 20.0], GENTLE),
        Subject::Pane(_) => return Orientation::FACE_ON,
        Subject::Position(position) => position,
    };
    let [eye, clip, ndc, end] =
        [Space::Eye, Space::Clip, Space::Ndc, Space::Window].map(|space| cx.walk.position_of(space) as f64);
    let through = |from: f64, to: f64| ((position - from) / (to - from)).clamp(0.0, 1.0);
    let across = from([initial.stepping_yaw, across[1]], perspective);
    // As Octave's camera is drawn at its true distance, the observer goes round behind it.
    let behind = z_up(from([initial.world[0] - 42.0, initial.world[1]], perspective));
    let before_projection = if is_plot {
        world
            .towards(behind, true_distance(cx, position))
            .towards(across, progress_through(cx, |stage| *stage == OctaveStage::Turn, position))
    } else {
        across
    };
    let to_cube = if is_plot { through(eye, eye + 2.0) } else { through(clip, ndc) };
    before_projection.towards(cube, to_cube).towards(Orientation::FACE_ON, through(ndc, end))
}

/// How much of a part of `x_gl_mat1` is done; while that is closed, how much of the whole.
fn progress_through(cx: &DrawContext, is_wanted: fn(&OctaveStage) -> bool, position: f64) -> f64 {
    let end = cx.walk.position_after(|kind| matches!(kind, Kind::Octave(stage) if is_wanted(stage))).unwrap_or(1);
    (position + 1.0 - end as f64).clamp(0.0, 1.0)
}

/// Until it is moved to the origin, Octave's far-off camera is drawn closer, to leave room for the plot.
pub fn true_distance(cx: &DrawContext, position: f64) -> f64 {
    if cx.chain.plot().is_some() {
        progress_through(cx, |stage| matches!(stage, OctaveStage::MoveEye { .. }), position)
    } else {
        1.0
    }
}
