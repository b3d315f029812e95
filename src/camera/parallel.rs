//! Parallel views: the standard ones, and what a view does to the unit axes.

use super::call::{Call, Transform};
use super::function::Function;
use glam::{DMat3, DMat4, DVec3};

/// The six principal views, each a turn in degrees about an axis.
pub const PRINCIPAL: [(&str, f64, DVec3); 6] = [
    ("front", 0.0, DVec3::Y),
    ("back", 180.0, DVec3::Y),
    ("left", 90.0, DVec3::Y),
    ("right", -90.0, DVec3::Y),
    ("top", 90.0, DVec3::X),
    ("bottom", -90.0, DVec3::X),
];

/// The named axonometric views, then the oblique ones.
pub fn pictorial_views() -> [(&'static str, Call); 5] {
    let with_tangent = |tangent: f64| tangent.atan().to_degrees();
    [
        ("isometric", Call::new(Function::Axonometric, &[45.0, with_tangent(0.5f64.sqrt())])),
        (
            "dimetric",
            Call::new(Function::Axonometric, &[with_tangent(1.0 / 7f64.sqrt()), with_tangent(1.0 / 8f64.sqrt())]),
        ),
        ("trimetric", Call::new(Function::Axonometric, &[30.0, 35.0])),
        ("cavalier", Call::new(Function::Oblique, &[-45.0, 45.0])),
        ("cabinet", Call::new(Function::Oblique, &[-45.0, with_tangent(2.0)])),
    ]
}

/// The lengths at which the three unit axes are drawn.
pub fn foreshortening(eye_from_object: DMat4) -> [f64; 3] {
    [0, 1, 2].map(|axis| eye_from_object.col(axis).truncate().truncate().length())
}

/// Whether a view only turns and slides, as a real camera's does.
pub fn is_rigid(eye_from_world: DMat4) -> bool {
    let turn = DMat3::from_mat4(eye_from_world);
    (turn * turn.transpose()).abs_diff_eq(DMat3::IDENTITY, 1e-9) && turn.determinant() > 0.0
}

/// The `gluLookAt` that gives the same parallel picture as a view, if that view does not shear or stretch.
pub fn as_look_at(eye_from_world: DMat4) -> Option<Call> {
    let world_from_eye = is_rigid(eye_from_world).then(|| eye_from_world.inverse())?;
    let [v, n, target] = [1, 2, 3].map(|column| world_from_eye.col(column).truncate());
    // Any distance gives the same picture, so take one that makes round numbers if it is not too far.
    let least = n.abs().to_array().into_iter().filter(|part| *part > 1e-9).fold(1.0, f64::min);
    let back = if least > 0.3 { n / least } else { n };
    let stays_upright = DVec3::Y.reject_from_normalized(n).normalize_or_zero().abs_diff_eq(v, 1e-9);
    Some(Call::look_at(target + back, target, if stays_upright { DVec3::Y } else { v }))
}

/// A view's calls, with each axonometric one written as its two rotations.
pub fn as_rotations(view: &[Call]) -> Vec<Call> {
    let written = |call: &Call| match call.transform {
        Transform::Axonometric { alpha_degrees: alpha, beta_degrees: beta } => {
            vec![Call::rotate(beta, DVec3::X), Call::rotate(-alpha, DVec3::Y)]
        }
        _ => vec![call.clone()],
    };
    view.iter().flat_map(written).collect()
}

/// A rigid view as one turn of the world after one slide.
pub fn as_world_moving(eye_from_world: DMat4) -> Option<[Call; 2]> {
    let turn = is_rigid(eye_from_world).then(|| glam::DQuat::from_mat4(&eye_from_world))?;
    let (axis, radians) = (turn * turn.w.signum()).to_axis_angle();
    Some([Call::rotate(radians.to_degrees(), axis), Call::translate(-eye_from_world.inverse().w_axis.truncate())])
}
