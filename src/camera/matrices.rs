//! The matrices being taught, written row by row as a textbook prints them.
//!
//! They act on column vectors, so `a * b` applies `b` first. Eye space is right-handed and the
//! camera looks down −z. Projections give OpenGL's clip space: after the divide, y is up and depth
//! runs from −1 at the near plane to +1 at the far plane.

use glam::{DMat4, DVec3};

/// A matrix from its rows.
pub fn from_rows(rows: [[f64; 4]; 4]) -> DMat4 {
    DMat4::from_cols_array_2d(&rows).transpose()
}

/// The rows of a matrix.
pub fn to_rows(matrix: DMat4) -> [[f64; 4]; 4] {
    matrix.transpose().to_cols_array_2d()
}

/// `glTranslate`.
#[rustfmt::skip]
pub fn translation(by: DVec3) -> DMat4 {
    from_rows([
        [1.0, 0.0, 0.0, by.x],
        [0.0, 1.0, 0.0, by.y],
        [0.0, 0.0, 1.0, by.z],
        [0.0, 0.0, 0.0, 1.0],
    ])
}

/// `glScale`.
#[rustfmt::skip]
pub fn scaling(by: DVec3) -> DMat4 {
    from_rows([
        [by.x, 0.0,  0.0,  0.0],
        [0.0,  by.y, 0.0,  0.0],
        [0.0,  0.0,  by.z, 0.0],
        [0.0,  0.0,  0.0,  1.0],
    ])
}

/// `glRotate`: anticlockwise, seen from the tip of `axis`. An axis of no length turns nothing, as in Mesa.
#[rustfmt::skip]
pub fn rotation(angle_degrees: f64, axis: DVec3) -> DMat4 {
    let Some(DVec3 { x, y, z }) = axis.try_normalize() else { return DMat4::IDENTITY };
    let (s, c) = angle_degrees.to_radians().sin_cos();
    let k = 1.0 - c;
    from_rows([
        [x * x * k + c,     x * y * k - z * s, x * z * k + y * s, 0.0],
        [y * x * k + z * s, y * y * k + c,     y * z * k - x * s, 0.0],
        [z * x * k - y * s, z * y * k + x * s, z * z * k + c,     0.0],
        [0.0,               0.0,               0.0,               1.0],
    ])
}

/// The matrix whose rows are `u`, `v` and `n`: it takes a point's dot product with each.
#[rustfmt::skip]
pub fn onto_axes(u: DVec3, v: DVec3, n: DVec3) -> DMat4 {
    from_rows([
        [u.x, u.y, u.z, 0.0],
        [v.x, v.y, v.z, 0.0],
        [n.x, n.y, n.z, 0.0],
        [0.0, 0.0, 0.0, 1.0],
    ])
}

/// The camera's axes `[u, v, n]`: right, up and backwards.
/// `None` if the eye is at the target, or `up` lies along the line of sight.
pub fn camera_axes(eye: DVec3, target: DVec3, up: DVec3) -> Option<[DVec3; 3]> {
    const PARALLEL_SINE: f64 = 1e-9;
    let n = (eye - target).try_normalize()?;
    let side = up.try_normalize()?.cross(n);
    let u = (side.length() > PARALLEL_SINE).then(|| side.normalize())?;
    Some([u, n.cross(u), n])
}

/// `gluLookAt`. `None` where [`camera_axes`] is.
pub fn look_at(eye: DVec3, target: DVec3, up: DVec3) -> Option<DMat4> {
    let [u, v, n] = camera_axes(eye, target, up)?;
    Some(onto_axes(u, v, n) * translation(-eye))
}

/// `glFrustum`. The four sides are measured on the near plane; `near` and `far` are distances.
#[rustfmt::skip]
pub fn frustum(left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64) -> DMat4 {
    let (width, height, depth) = (right - left, top - bottom, far - near);
    from_rows([
        [2.0 * near / width, 0.0,                 (right + left) / width,  0.0],
        [0.0,                2.0 * near / height, (top + bottom) / height, 0.0],
        [0.0,                0.0,                 -(far + near) / depth,   -2.0 * far * near / depth],
        [0.0,                0.0,                 -1.0,                    0.0],
    ])
}

/// `gluPerspective`: a symmetric [`frustum`] given by its vertical field of view.
#[rustfmt::skip]
pub fn perspective(fovy_degrees: f64, aspect: f64, near: f64, far: f64) -> DMat4 {
    let focal = 1.0 / (fovy_degrees.to_radians() / 2.0).tan();
    let depth = far - near;
    from_rows([
        [focal / aspect, 0.0,   0.0,                   0.0],
        [0.0,            focal, 0.0,                   0.0],
        [0.0,            0.0,   -(far + near) / depth, -2.0 * far * near / depth],
        [0.0,            0.0,   -1.0,                  0.0],
    ])
}

/// `glOrtho`. `near` and `far` are distances along −z, and may be negative.
#[rustfmt::skip]
pub fn ortho(left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64) -> DMat4 {
    let (width, height, depth) = (right - left, top - bottom, far - near);
    from_rows([
        [2.0 / width, 0.0,          0.0,          -(right + left) / width],
        [0.0,         2.0 / height, 0.0,          -(top + bottom) / height],
        [0.0,         0.0,          -2.0 / depth, -(far + near) / depth],
        [0.0,         0.0,          0.0,          1.0],
    ])
}

/// Adds `x_per_z · z` to x and `y_per_z · z` to y.
#[rustfmt::skip]
pub fn shear_along_z(x_per_z: f64, y_per_z: f64) -> DMat4 {
    from_rows([
        [1.0, 0.0, x_per_z, 0.0],
        [0.0, 1.0, y_per_z, 0.0],
        [0.0, 0.0, 1.0,     0.0],
        [0.0, 0.0, 0.0,     1.0],
    ])
}

/// The matrix, unless an entry is infinite or undefined.
pub(crate) fn defined(matrix: DMat4) -> Option<DMat4> {
    matrix.is_finite().then_some(matrix)
}

/// The inverse, unless the matrix flattens space.
pub(crate) fn inverse(matrix: DMat4) -> Option<DMat4> {
    let inverse = defined(matrix.inverse())?;
    // A determinant that is zero but for rounding gives a finite "inverse" that undoes nothing.
    let residue = glam::DMat3::from_mat4(inverse * matrix);
    residue.abs_diff_eq(glam::DMat3::IDENTITY, 1e-3).then_some(inverse)
}
