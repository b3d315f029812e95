//! The chain backwards: everything that lands on one pixel is a ray.

use super::context::DrawContext;
use super::placement::drawn_from_window;
use super::{Drawing, Occlusion, Rank, Stroke};
use crate::camera::chain::Space;
use crate::camera::stage::Role;
use crate::camera::volume::Volume;
use crate::state::staging::Layer;
use glam::{DMat4, DVec2, DVec3};

/// The ray has the same place in the volume's every cross-section, so it is found from the corners in any space.
pub fn draw_pixel_ray(cx: &DrawContext, drawing: &mut Drawing, volume: Option<&Volume>, drawn_from_volume: DMat4) {
    let Some((pixel, volume)) = cx.scene.pixel.zip(volume) else { return };
    let [x, y, width, height] = cx.chain.viewport;
    let api = cx.chain.api;
    let fraction = (pixel - DVec2::new(x, y)) / DVec2::new(width, height);
    let upwards = 0.5 + (fraction.y - 0.5) * api.window_y_sign() * api.ndc_y_sign();
    let [near, far] = [&volume.corners[..4], &volume.corners[4..]]
        .map(|face| face[0].lerp(face[1], fraction.x).lerp(face[2].lerp(face[3], fraction.x), upwards));
    let color = cx.palette.role(Role::Viewport);
    let mut pen = drawing.pen(drawn_from_volume).layer(Layer::Ray);
    pen.arrow(near, far, Stroke::new(color, 2.8));
    pen.dot(near, color, 4.0);
    pen.label(&[far, near], (near + far) / 2.0, "ray", color, Rank::Name);
}

pub fn draw_pixel(cx: &DrawContext, drawing: &mut Drawing) {
    let Some(pixel) = cx.scene.pixel.map(|pixel| pixel.extend(0.5)) else { return };
    let color = cx.palette.role(Role::Viewport);
    let arm = 0.06 * cx.chain.window[1];
    let mut pen = drawing.pen(drawn_from_window(cx)).on(Occlusion::OnTop).layer(Layer::Ray);
    for axis in [DVec3::X, DVec3::Y] {
        pen.line(pixel - axis * arm, pixel + axis * arm, Stroke::new(color, 2.2));
    }
    let name = if cx.chain.unproject(pixel, Space::Ndc).truncate().abs().max_element() <= 1.0 {
        "ray"
    } else {
        "outside the viewport"
    };
    pen.label(&[pixel], pixel + DVec3::ONE, name, color, Rank::Detail);
}
