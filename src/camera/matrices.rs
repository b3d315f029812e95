//! The matrices being taught, each derived in its own notes and written row by row as a textbook prints it.
//!
//! They act on column vectors, so `a * b` applies `b` first. A point is (x, y, z, 1) and a direction is (x, y, z, 0).
//! Eye space is right-handed and the camera looks down −z. Projections give OpenGL's clip space: after the divide, y
//! is up and depth runs from −1 at the near plane to +1 at the far plane.
//!
//! Read them in this order: [`translation`], [`scaling`] and [`rotation`] place an object; [`camera_axes`],
//! [`onto_axes`] and [`look_at`] make the view; [`ortho`], [`frustum`] and [`perspective`] make the projection.

use glam::{DMat4, DVec3, dvec3};

pub(crate) const FLIP_Y: DVec3 = dvec3(1.0, -1.0, 1.0);
pub(crate) const FLIP_Z: DVec3 = dvec3(1.0, 1.0, -1.0);

/// A matrix from its rows.
pub fn from_rows(rows: [[f64; 4]; 4]) -> DMat4 {
    DMat4::from_cols_array_2d(&rows).transpose()
}

/// The rows of a matrix.
pub fn to_rows(matrix: DMat4) -> [[f64; 4]; 4] {
    matrix.transpose().to_cols_array_2d()
}

/// `glTranslate`: adds `by` to every point.
///
/// No 3 × 3 matrix can do this, because each leaves the origin where it is. The fourth coordinate makes room: the last
/// column is multiplied by w, so it is added to a point (w = 1) and leaves a direction (w = 0) alone.
#[rustfmt::skip]
pub fn translation(by: DVec3) -> DMat4 {
    from_rows([
        [1.0, 0.0, 0.0, by.x],
        [0.0, 1.0, 0.0, by.y],
        [0.0, 0.0, 1.0, by.z],
        [0.0, 0.0, 0.0, 1.0],
    ])
}

/// `glScale`: multiplies each coordinate by its own factor.
///
/// The columns of any matrix are where it sends the axes, and here each axis only changes its length. An odd number
/// of negative factors mirrors the scene.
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
///
/// Split a point p into its part along the unit axis a, which stays, and the rest, which turns in the plane spanned by
/// itself and a × p:
///
/// ```text
/// p′ = (a·p) a + cos θ (p − (a·p) a) + sin θ (a × p)
///    = cos θ p + (1 − cos θ)(a·p) a + sin θ (a × p)
/// ```
///
/// This is Rodrigues' formula. Putting each coordinate axis in for p gives the columns.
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
///
/// For perpendicular unit vectors, p = (p·u) u + (p·v) v + (p·n) n, so those three dot products are the point's
/// coordinates along them. The matrix with them as columns goes the other way: a rotation's inverse is its transpose.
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
///
/// n points from the target to the eye, because the camera looks down −n. Right is perpendicular to both n and `up`, so
/// u is up × n made a unit vector. `up` need not be perpendicular to n, so the true up is v = n × u.
///
/// `None` if the eye is at the target, or `up` lies along the line of sight.
pub fn camera_axes(eye: DVec3, target: DVec3, up: DVec3) -> Option<[DVec3; 3]> {
    const PARALLEL_SINE: f64 = 1e-9;
    let n = (eye - target).try_normalize()?;
    let side = up.try_normalize()?.cross(n);
    let u = (side.length() > PARALLEL_SINE).then(|| side.normalize())?;
    Some([u, n.cross(u), n])
}

/// `gluLookAt`: eye space from the world, right-handed. `None` where [`camera_axes`] is.
///
/// A point's eye coordinates are its offset from the eye, measured along the camera's axes: (p − eye)·u, and likewise
/// for v and n. That is a translation by −eye followed by [`onto_axes`], so the last column is −u·eye, −v·eye, −n·eye.
///
/// ```
/// use viewchain::{glam::{DVec3, dvec3}, matrices};
///
/// // From 5 along +x, the origin is 5 ahead, and +z is to the left.
/// let eye_from_world = matrices::look_at(dvec3(5.0, 0.0, 0.0), DVec3::ZERO, DVec3::Y).unwrap();
/// assert_eq!(eye_from_world.transform_point3(DVec3::Z), dvec3(-1.0, 0.0, -5.0));
/// ```
pub fn look_at(eye: DVec3, target: DVec3, up: DVec3) -> Option<DMat4> {
    let [u, v, n] = camera_axes(eye, target, up)?;
    Some(onto_axes(u, v, n) * translation(-eye))
}

/// `glFrustum`. The four sides are measured on the near plane; `near` and `far` are positive distances.
///
/// By similar triangles a point's image on the near plane is near·x / −z. A matrix cannot divide, so the last row puts
/// −z into w, and the divide comes afterwards. Mapping left..right to −1..1 as in [`ortho`], and multiplying by w:
///
/// ```text
/// x_clip = 2·near/(right − left) · x + (right + left)/(right − left) · z
/// ```
///
/// y is alike. Depth must not depend on x or y, so z_clip = A·z + B. Divided by −z it must be −1 at z = −near and +1
/// at z = −far:
///
/// ```text
/// −A·near + B = −near        A = −(far + near)/(far − near)
/// −A·far  + B =  far         B = −2·far·near/(far − near)
/// ```
///
/// Entries are infinite if two opposite sides are equal.
///
/// ```
/// use viewchain::{glam::dvec3, matrices};
///
/// // The top right corner of the far plane is three times as far out as that of the near plane.
/// let clip_from_eye = matrices::frustum(-1.0, 1.0, -1.0, 1.0, 1.0, 3.0);
/// assert_eq!(clip_from_eye.project_point3(dvec3(3.0, 3.0, -3.0)), dvec3(1.0, 1.0, 1.0));
/// ```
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
///
/// The top edge is half the angle above the line of sight, so top = near·tan(fovy/2), and right = aspect·top. In the
/// frustum's matrix near then cancels, leaving cot(fovy/2) for y and cot(fovy/2)/aspect for x. The depth rows are the
/// frustum's own. It needs 0° < fovy < 180°, an aspect other than 0, and 0 < near < far.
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
///
/// x′ = a·x + b must take left to −1 and right to +1. Subtracting the two equations gives a = 2/(right − left), and
/// adding them gives b = −(right + left)/(right − left). y is alike. The planes lie at z = −near and z = −far, so depth
/// is the same map applied to −z. w stays 1, and so size does not change with distance.
///
/// Entries are infinite if two opposite sides are equal.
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

/// Turns the scene by −α about y, which brings a side into view, and then by β about x, which brings the top into view.
pub(crate) fn axonometric(alpha_degrees: f64, beta_degrees: f64) -> DMat4 {
    rotation(beta_degrees, DVec3::X) * rotation(-alpha_degrees, DVec3::Y)
}

/// Projectors that meet the picture plane at the angle β carry a point at depth z a distance z / tan β across it,
/// in the direction that α gives.
pub(crate) fn oblique(alpha_degrees: f64, beta_degrees: f64) -> DMat4 {
    let (alpha, beta) = (alpha_degrees.to_radians(), beta_degrees.to_radians());
    shear_along_z(-alpha.cos() / beta.tan(), alpha.sin() / beta.tan())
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
