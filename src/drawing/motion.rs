//! How the scene moves through the stages. At each end of a stage it is exactly where the chain's matrices put it.

use crate::camera::call::{Call, Transform};
use crate::camera::chain::Space;
use crate::camera::matrices::{defined, inverse, rotation, scaling, translation};
use crate::camera::stage::{Kind, LensPart, Stage};
use crate::state::walk::{Walk, step_at};
use glam::{DMat3, DMat4, DQuat, DVec3, DVec4, dvec3};

/// What a stage does to the scene.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Movement {
    None,
    Slide(DVec3),
    /// The axis times the angle, which may be past a half turn.
    Turn(DVec3),
    Scale(DVec3),
    /// −1 for each axis that is negated.
    Mirror(DVec3),
    Clip,
    Divide,
    /// A shear, a perspective, or several things at once.
    Other,
}

impl Movement {
    pub fn of(stage: &Stage) -> Self {
        let turn = |axis: DVec3, angle_degrees: f64| Self::Turn(axis.normalize_or_zero() * angle_degrees.to_radians());
        let (matrix, linear) = (stage.matrix, DMat3::from_mat4(stage.matrix));
        let (offset, factors) = (matrix.w_axis.truncate(), linear.diagonal());
        match stage.kind {
            Kind::Clip => Self::Clip,
            Kind::Divide => Self::Divide,
            Kind::Call(Call { transform: Transform::Rotate { angle_degrees, axis }, .. }) if angle_degrees != 0.0 => {
                turn(axis, angle_degrees)
            }
            _ if matrix == DMat4::IDENTITY || !matrix.is_finite() => Self::None,
            _ if matrix == translation(offset) => Self::Slide(offset),
            _ if matrix != DMat4::from_mat3(linear) => Self::Other,
            _ if is_rigid(matrix) && linear.determinant() > 0.0 && stage.kind != Kind::Mirror => {
                Self::Turn(DQuat::IDENTITY.slerp(DQuat::from_mat3(&linear), 0.5).to_scaled_axis() * 2.0)
            }
            _ if linear != DMat3::from_diagonal(factors) => Self::Other,
            _ if factors.abs() == DVec3::ONE => Self::Mirror(factors),
            _ => Self::Scale(factors),
        }
    }
}

/// Whether it keeps every length.
pub fn is_rigid(matrix: DMat4) -> bool {
    let linear = DMat3::from_mat4(matrix);
    matrix.row(3) == DVec4::W && (linear.transpose() * linear).abs_diff_eq(DMat3::IDENTITY, 1e-9)
}

/// What a stage is shown doing, in turn. A perspective moves at once: its parts mean something only once divided.
pub fn moves(stage: &Stage) -> Vec<&Stage> {
    let is_perspective = matches!(&stage.kind, Kind::Call(call) if call.function().is_perspective());
    let moving = stage.parts.iter().filter(|part| part.matrix != DMat4::IDENTITY && !is_perspective);
    Some(moving.flat_map(moves).collect::<Vec<_>>()).filter(|moves| !moves.is_empty()).unwrap_or_else(|| vec![stage])
}

/// The moves that are over when a fraction of a stage is, the one under way, and how much of that is done.
pub fn move_at(stage: &Stage, done: f64) -> (Vec<&Stage>, &Stage, f64) {
    let mut over = moves(stage);
    let place = done * over.len() as f64;
    let index = (place as usize).min(over.len() - 1);
    let current = over.split_off(index)[0];
    (over, current, place - index as f64)
}

const MIRROR_STARTS: f64 = 0.7;

/// A perspective that negates z does that last, or else the scene would be flat half-way. This is how much of it is done.
pub fn depth_mirrored(stage: &Stage, t: f64) -> Option<f64> {
    (stage.matrix.row(3) != DVec4::W && stage.matrix.z_axis.z < 0.0)
        .then(|| ((t - MIRROR_STARTS) / (1.0 - MIRROR_STARTS)).max(0.0))
}

/// A stage's matrix when a fraction of it is done: the identity at 0, and its own at 1.
pub fn matrix_so_far(stage: &Stage, done: f64) -> DMat4 {
    if done >= 1.0 {
        return stage.matrix;
    }
    let (over, current, t) = move_at(stage, done);
    let blend = DMat4::IDENTITY * (1.0 - t) + current.matrix * t;
    let partly = match Movement::of(current) {
        _ if t <= 0.0 => DMat4::IDENTITY,
        Movement::Turn(turn) => rotation((turn.length() * t).to_degrees(), turn),
        Movement::Mirror(_) => blend,
        _ if let Some(mirrored) = depth_mirrored(current, t) => {
            let along_z = |factor: f64| scaling(dvec3(1.0, 1.0, factor));
            let stretched = (t / MIRROR_STARTS).min(1.0);
            along_z(1.0 - 2.0 * mirrored)
                * (DMat4::IDENTITY * (1.0 - stretched) + along_z(-1.0) * current.matrix * stretched)
        }
        _ => natural_motion(current.matrix, t).unwrap_or(blend),
    };
    over.iter().rev().fold(partly, |product, earlier| product * earlier.matrix)
}

/// The matrix from the position `start` to a later one, leaving out the divide.
fn onward(walk: &Walk, start: usize, position: f64) -> DMat4 {
    let (step, done) = step_at(position);
    match walk.step_before(step) {
        Some(last) if step > start => matrix_so_far(&last.stage, done) * walk.product_between(start, step - 1),
        _ => DMat4::IDENTITY,
    }
}

/// A point of the object at any position; NaN once it has no image.
pub fn point_so_far(walk: &Walk, in_object: DVec3, position: f64) -> DVec4 {
    let (step, done) = step_at(position);
    let before = walk.point_at(in_object, step.saturating_sub(1));
    match walk.step_before(step).map(|step| &step.stage) {
        Some(stage) if done < 1.0 && stage.kind != Kind::Divide => matrix_so_far(stage, done) * before,
        Some(_) if done < 1.0 && before.w > 0.0 => before / divisor(before.w, done),
        _ => walk.point_at(in_object, step),
    }
}

/// What the divide divides by, a fraction of the way through.
pub fn divisor(w: f64, done: f64) -> f64 {
    1.0 + (w - 1.0) * done
}

/// Where the scene is at one position, in the coordinates of that instant.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pose {
    pub from_object: DMat4,
    /// For what has no model stages; the identity until world space is reached.
    pub from_world: DMat4,
    /// For the camera and its volume.
    pub from_eye: DMat4,
    /// For the cube ±1, once clip space is reached.
    pub from_clip: DMat4,
    /// 0 draws x, y and z as they are; 1 draws them divided by w.
    pub divided: f64,
    /// 0 before clipping, 1 after it.
    pub clipped: f64,
}

/// The position after the squash, if a perspective is split into its parts.
pub fn squash_position(walk: &Walk) -> Option<usize> {
    walk.position_after(|kind| matches!(kind, Kind::Lens(LensPart::Squash, _)))
}

pub fn pose(walk: &Walk, position: f64) -> Pose {
    let position = position.clamp(0.0, walk.end() as f64);
    let [world, eye, clip] = [Space::World, Space::Eye, Space::Clip].map(|space| walk.position_of(space));
    let from_world = onward(walk, world, position);
    let from_eye = if position >= eye as f64 {
        onward(walk, eye, position)
    } else {
        from_world * inverse(walk.product_between(world, eye)).unwrap_or(DMat4::NAN)
    };
    let (step, done) = step_at(position);
    let past_clip = step as f64 - 1.0 + done - clip as f64;
    // The parts of a perspective are about a box, which exists only once divided. Clipping is not.
    let (divided, clipped) = match (squash_position(walk), past_clip) {
        (Some(_), ..=1.0) => ((1.0 - 2.0 * past_clip).clamp(0.0, 1.0), (2.0 * past_clip - 1.0).clamp(0.0, 1.0)),
        _ => ((past_clip - 1.0).clamp(0.0, 1.0), past_clip.clamp(0.0, 1.0)),
    };
    let [from_object, from_world, from_eye] =
        [onward(walk, 0, position), from_world, from_eye].map(|matrix| partly_divided(matrix, divided));
    Pose { from_object, from_world, from_eye, from_clip: onward(walk, clip, position), divided, clipped }
}

/// The matrix whose w is `amount` of the way from 1 to its own.
fn partly_divided(matrix: DMat4, amount: f64) -> DMat4 {
    let mut rows = matrix.transpose();
    rows.w_axis = DVec4::W.lerp(rows.w_axis, amount);
    rows.transpose()
}

/// The drawn direction of each axis after so many steps. A change of convention mirrors the scene, and the axis is then
/// drawn the other way, which puts the scene back. However the calls got there, NDC has its far end away from the viewer.
pub fn signs_after(walk: &Walk, steps: usize) -> DVec3 {
    fn flips(stage: &Stage) -> DVec3 {
        if stage.changes_convention() {
            stage.matrix.diagonal().truncate()
        } else {
            stage.parts.iter().map(flips).product()
        }
    }
    let (chain, clip) = (&walk.chain, walk.position_of(Space::Clip));
    let in_clip = dvec3(1.0, chain.api.ndc_y_sign(), if chain.closer_is_deeper() { 1.0 } else { -1.0 });
    let (start, signs) = if steps >= clip { (clip, in_clip) } else { (0, DVec3::ONE) };
    walk.steps[start..steps].iter().fold(signs, |signs, step| signs * flips(&step.stage))
}

/// The axes stand still through a step. The last one has the window's own from its start.
pub fn signs_during(walk: &Walk, step: usize) -> DVec3 {
    signs_after(walk, if step == walk.end() { step } else { step.saturating_sub(1) })
}

/// Splits an affine matrix into a shear with stretch, a turn and a slide, and goes part of the way in each.
/// `None` if it mirrors, flattens or has perspective.
fn natural_motion(matrix: DMat4, t: f64) -> Option<DMat4> {
    let linear = DMat3::from_mat4(matrix);
    if matrix.row(3) != DVec4::W || linear.determinant() <= 0.0 {
        return None;
    }
    let x = linear.x_axis.try_normalize()?;
    let z = x.cross(linear.y_axis).try_normalize()?;
    let turn = DMat3::from_cols(x, z.cross(x), z);
    let mut stretch = (turn.transpose() * linear).to_cols_array_2d();
    for (column, entries) in stretch.iter_mut().enumerate() {
        for (row, entry) in entries.iter_mut().enumerate() {
            // Equal ratios in equal times keep a stretch from 1 to 400 smooth.
            *entry = if row == column { entry.powf(t) } else { *entry * t };
        }
    }
    let turned = DMat4::from_quat(DQuat::IDENTITY.slerp(DQuat::from_mat3(&turn), t));
    let stretched = DMat4::from_mat3(DMat3::from_cols_array_2d(&stretch));
    defined(translation(matrix.w_axis.truncate() * t) * turned * stretched)
}
