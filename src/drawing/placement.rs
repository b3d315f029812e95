//! Where things go in the pictures that stand still: the window, and any other view of the whole scene.

use super::Placement;
use super::context::DrawContext;
use crate::camera::chain::Space;
use crate::camera::matrices::scaling;
use crate::geometry::Bounds;
use glam::{DMat4, DVec3, dvec3};

impl Placement {
    pub fn of_everything(drawn_from_eye: DMat4, cx: &DrawContext) -> Self {
        let onward_from = |space| drawn_from_eye * cx.chain.matrix(Space::Eye, space);
        Self {
            from_object: onward_from(Space::Object),
            from_world: onward_from(Space::World),
            from_eye: drawn_from_eye,
            crop: None,
            slack: f64::INFINITY,
            presence: 1.0,
        }
    }
}

pub fn rectangle([x, y, width, height]: [f64; 4]) -> [DVec3; 4] {
    [dvec3(x, y, 0.5), dvec3(x + width, y, 0.5), dvec3(x + width, y + height, 0.5), dvec3(x, y + height, 0.5)]
}

pub fn drawn_from_window(cx: &DrawContext) -> DMat4 {
    scaling(dvec3(1.0, cx.chain.api.window_y_sign(), -1.0))
}

/// The window's corners in drawn coordinates.
pub fn window_corners(cx: &DrawContext) -> [DVec3; 4] {
    let [width, height] = cx.chain.window;
    rectangle([0.0, 0.0, width, height]).map(|corner| drawn_from_window(cx).transform_point3(corner))
}

pub(super) fn window_placement(cx: &DrawContext) -> Placement {
    let window = Bounds::around(window_corners(cx)).padded(DVec3::Z);
    let drawn_from_eye = drawn_from_window(cx) * cx.chain.matrix(Space::Window, Space::Eye);
    Placement { crop: Some(window), slack: 0.0, ..Placement::of_everything(drawn_from_eye, cx) }
}
