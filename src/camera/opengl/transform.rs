//! The matrix of each call, and its stage.

use super::projection::{self, in_convention};
use crate::camera::call::{Aim, Call, Planes, Transform};
use crate::camera::convention::Library;
use crate::camera::matrices::{self, camera_axes, onto_axes, rotation, scaling, translation};
use crate::camera::stage::{Kind, Role, Stage};
use glam::{DMat4, DVec3, DVec4, dvec3};

/// NaN if the call's arguments give no matrix.
pub fn call_matrix(call: &Call) -> DMat4 {
    match call.transform {
        Transform::Translate(by) => translation(by),
        Transform::Rotate { angle_degrees, axis } => rotation(angle_degrees, axis),
        Transform::Scale(by) => scaling(by),
        Transform::MultMatrix(matrix) => matrix,
        Transform::LookAt(_) if falls_back_to_identity(call) => DMat4::IDENTITY,
        Transform::LookAt(aim) => turn_to_camera(aim, call.variant.left_handed) * translation(-aim.eye),
        Transform::Frustum(Planes { left, right, bottom, top, near, far }) => {
            in_convention(call, matrices::frustum(left, right, bottom, top, near, far))
        }
        Transform::Perspective { fovy_degrees, aspect, near, far } => {
            in_convention(call, matrices::perspective(fovy_degrees, aspect, near, far))
        }
        Transform::Ortho(Planes { left, right, bottom, top, near, far }) => {
            in_convention(call, matrices::ortho(left, right, bottom, top, near, far))
        }
        Transform::DropZ => scaling(dvec3(1.0, 1.0, 0.0)),
        Transform::Axonometric { alpha_degrees, beta_degrees } => matrices::axonometric(alpha_degrees, beta_degrees),
        Transform::Oblique { alpha_degrees, beta_degrees } => matrices::oblique(alpha_degrees, beta_degrees),
    }
}

/// gl-matrix's `lookAt` gives the identity when the eye is at the target.
pub fn falls_back_to_identity(call: &Call) -> bool {
    call.library == Library::GlMatrix && matches!(call.transform, Transform::LookAt(aim) if aim.eye == aim.target)
}

fn turn_to_camera(Aim { eye, target, up }: Aim, left_handed: bool) -> DMat4 {
    match camera_axes(eye, target, up) {
        Some([u, v, n]) if left_handed => onto_axes(-u, v, -n),
        Some([u, v, n]) => onto_axes(u, v, n),
        None => DMat4::NAN,
    }
}

pub fn call_stage(call: &Call, role: Role, id: &str) -> Stage {
    let whole = Kind::Call(call.clone());
    let part = |id, kind, matrix| Stage::new(role, id, kind, matrix);
    let parts = match call.transform {
        Transform::Scale(by) => return Stage::scaling(role, id, whole, by),
        Transform::LookAt(aim) if !falls_back_to_identity(call) => {
            let left_handed = call.variant.left_handed;
            vec![
                part("move-eye", Kind::MoveEye { eye: aim.eye }, translation(-aim.eye)),
                part("turn", Kind::TurnToCamera { left_handed }, turn_to_camera(aim, left_handed)),
            ]
        }
        Transform::Axonometric { alpha_degrees: alpha, beta_degrees: beta } => vec![
            part("turn-alpha", Kind::TurnAlpha { angle_degrees: -alpha }, rotation(-alpha, DVec3::Y)),
            part("tilt-beta", Kind::TiltBeta { angle_degrees: beta }, rotation(beta, DVec3::X)),
        ],
        Transform::MultMatrix(matrix) => mirror_and_rest(matrix, role, id),
        _ => projection::parts(call, role, id),
    };
    Stage::new(role, id, whole, call_matrix(call)).with_parts(parts)
}

/// An affine matrix with a negative determinant is a mirror, followed by something that does not mirror.
fn mirror_and_rest(matrix: DMat4, role: Role, id: &str) -> Vec<Stage> {
    if matrix.row(3) != DVec4::W || matrix.determinant() >= 0.0 {
        return Vec::new();
    }
    let mirror = Stage::mirror(role, id, -DVec3::AXES[matrix.diagonal().truncate().min_position()]);
    let rest = Stage::new(role, format!("{id}.rest"), Kind::Unmirrored, matrix * mirror.matrix);
    vec![mirror, rest]
}
