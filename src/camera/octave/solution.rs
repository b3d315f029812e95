//! Everything that Octave computes from an axes' properties. `docs/maths.md` gives the same steps in words.

use super::{Axes, DepthPlanes};
use crate::camera::chain::plotted;
use crate::camera::matrices::{FLIP_Z, onto_axes, ortho, scaling, translation};
use crate::camera::stage::Fit;
use crate::geometry::{Bounds, unit_cube_corners};
use glam::{BVec3, DMat4, DVec2, DVec3, dvec2, dvec3};

/// What is undefined is NaN.
#[derive(Clone, Debug, PartialEq)]
pub struct Solution {
    /// The limits as plotted: their logarithms on a log axis.
    pub limits: Bounds,
    /// The corner that becomes (0, 0, 0) of the unit cube.
    pub origin: DVec3,
    /// +1, or −1 on a reversed axis.
    pub direction: DVec3,
    pub plot_box: DVec3,
    pub eye: DVec3,
    pub target: DVec3,
    pub up: DVec3,
    pub view_angle_degrees: f64,
    /// `E`: the camera position in plot-box coordinates.
    pub eye_in_box: DVec3,
    /// The unit vector `f` from eye to target, in plot-box coordinates.
    pub forward: DVec3,
    /// The rotation with rows s, u and −f.
    pub turn: DMat4,
    /// The length of s and u, which Octave does not normalise.
    pub skew: f64,
    /// The plot box as the camera sees it: its width is `xM`, its height `yM`, its depth `x_zlim`.
    pub extent: Bounds,
    /// Left, top, width and height in figure pixels, y down.
    pub bounding_box: [f64; 4],
    pub height_limits: bool,
    pub fit: Fit,
    /// `pf` of `x_projection`.
    pub projection_factor: f64,
    /// `kx` and `ky` of `x_viewport`.
    pub pixel_scale: DVec2,
    /// The near and far of `glOrtho`.
    pub depth_planes: [f64; 2],
    pub x_gl_mat1: DMat4,
    pub x_gl_mat2: DMat4,
    /// GL's projection matrix.
    pub projection: DMat4,
}

impl Axes {
    pub fn solve(&self) -> Solution {
        let [low, high] = self.corners().map(|corner| plotted(self.log, corner));
        let span = high - low;
        let reversed = BVec3::from_array(self.reversed);
        let direction = DVec3::select(reversed, DVec3::NEG_ONE, DVec3::ONE);
        let origin = DVec3::select(reversed, high, low);
        let plot_box = self.plot_box();

        let (toward_eye, auto_up) = self.auto_directions(span / plot_box);
        let target = self.target.unwrap_or((low + high) / 2.0);
        let eye = self.eye.unwrap_or(target + 5.0 * plot_box.length() * toward_eye * span / (direction * plot_box));
        let up = self.up.unwrap_or(auto_up);

        let box_from_cube = scaling(plot_box) * translation(DVec3::splat(-0.5));
        let cube_from_data = scaling(direction / span) * translation(-origin);
        let [eye_in_box, target_in_box] =
            [eye, target].map(|p| (box_from_cube * cube_from_data * p.extend(1.0)).truncate());
        let distance = eye_in_box.distance(target_in_box);
        let forward = (target_in_box - eye_in_box) / distance;
        let (turn, skew) = turn_towards(forward, up * plot_box / span);
        let x_view = scaling(FLIP_Z) * turn * translation(-eye_in_box) * box_from_cube;

        let extent = Bounds::around(unit_cube_corners().map(|corner| (x_view * corner.extend(1.0)).truncate()));
        let outline = extent.size().truncate();
        let bounding_box @ [left, top, width, height] = self.bounding_box();
        let height_limits = width / height > outline.x / outline.y;
        let limiting_side = if height_limits { outline.y } else { outline.x };
        let view_angle_degrees =
            self.view_angle_degrees.unwrap_or(2.0 * (limiting_side / (2.0 * distance)).atan().to_degrees());
        let projection_factor = 1.0 / (2.0 * distance * (view_angle_degrees.to_radians() / 2.0).tan());

        let fit = self.fit();
        let pixel_scale = match fit {
            Fit::Stretch => dvec2(width, height) / (outline * projection_factor),
            Fit::LimitingSide => DVec2::splat(if height_limits { height } else { width }),
            Fit::ShorterSide => DVec2::splat(width.min(height)),
        };
        let x_viewport = translation(dvec3(left + width / 2.0, top + height / 2.0, 0.0))
            * scaling(dvec3(pixel_scale.x, -pixel_scale.y, 1.0));
        let x_gl_mat2 = x_viewport * scaling(dvec3(projection_factor, projection_factor, 1.0));

        let reach = extent.size().z * if self.depth_planes == DepthPlanes::Close { 1.0 } else { 100.0 };
        let depth_planes @ [near, far] = [extent.centre().z - reach, extent.centre().z + reach];
        let [figure_width, figure_height] = self.figure.map(f64::from);
        Solution {
            limits: Bounds { low, high },
            origin,
            direction,
            plot_box,
            eye,
            target,
            up,
            view_angle_degrees,
            eye_in_box,
            forward,
            turn,
            skew,
            extent,
            bounding_box,
            height_limits,
            fit,
            projection_factor,
            pixel_scale,
            depth_planes,
            x_gl_mat1: x_view * cube_from_data,
            x_gl_mat2,
            projection: ortho(0.0, figure_width, figure_height, 0.0, near, far) * x_gl_mat2,
        }
    }

    pub fn plot_box(&self) -> DVec3 {
        let [low, high] = self.corners();
        let from_data = self.data_aspect.map(|aspect| (high - low) / aspect).map(|sides| sides / sides.min_element());
        from_data.or(self.plot_box_aspect).unwrap_or(DVec3::ONE)
    }

    /// `dataaspectratio` as Octave reports it, on auto too.
    pub fn data_aspect_in_effect(&self) -> DVec3 {
        let [low, high] = self.corners();
        let ratio = (high - low) / self.plot_box();
        self.data_aspect.unwrap_or(ratio / ratio.min_element())
    }

    /// The direction from target to eye that `view` asks for, and the up vector that goes with it.
    fn auto_directions(&self, data_per_box: DVec3) -> (DVec3, DVec3) {
        let [azimuth, elevation] = self.view.map(f64::to_radians);
        if self.view[1].abs() == 90.0 {
            let sign = elevation.signum();
            return (DVec3::Z * sign, sign * dvec3(-azimuth.sin(), azimuth.cos(), 0.0) * data_per_box);
        }
        (dvec3(elevation.cos() * azimuth.sin(), -elevation.cos() * azimuth.cos(), elevation.sin()), DVec3::Z)
    }

    fn bounding_box(&self) -> [f64; 4] {
        let [figure_width, figure_height] = self.figure.map(f64::from);
        let [left, bottom, width, height] = self.position;
        [
            left * figure_width,
            figure_height - (bottom + height) * figure_height,
            width * figure_width,
            height * figure_height,
        ]
    }

    fn fit(&self) -> Fit {
        if self.eye.or(self.target).or(self.up).is_some() || self.view_angle_degrees.is_some() {
            Fit::ShorterSide
        } else if self.data_aspect.or(self.plot_box_aspect).is_some() {
            Fit::LimitingSide
        } else {
            Fit::Stretch
        }
    }
}

/// Octave's rotation, and the factor by which it scales the picture.
///
/// The division makes s a unit vector only when up is ±z; it is kept as it is because Octave does it.
fn turn_towards(forward: DVec3, up: DVec3) -> (DMat4, f64) {
    let mut up = up / up.length();
    if forward.dot(up).abs() > 1e-15 {
        up /= (1.0 - forward.z * forward.z).sqrt();
    }
    let side = forward.cross(up);
    if !side.is_finite() || side.length() < 1e-12 {
        return (DMat4::NAN, f64::NAN);
    }
    (onto_axes(side, side.cross(forward), -forward), side.length())
}

impl Solution {
    pub fn modelview(&self) -> DMat4 {
        scaling(FLIP_Z) * self.x_gl_mat1
    }

    pub fn x_zlim(&self) -> [f64; 2] {
        [self.extent.low.z, self.extent.high.z]
    }
}
