//! Clip space before the divide, drawn as (x, y, w): the pyramid |x|, |y| ≤ w, and the plane w = 1.

use super::axes::{Axes, draw_axes};
use super::context::DrawContext;

use super::Placement;
use super::constructions::draw_constructions;
use super::objects::draw_objects;
use super::probe::draw_probe;
use super::ray::draw_pixel_ray;
use super::volume::draw_volume;
use super::{Drawing, Occlusion, Rank, Stroke};
use crate::camera::chain::{Space, divide};
use crate::camera::matrices::from_rows;
use crate::camera::stage::Role;
use crate::state::pane::{Pane, Subject};
use glam::{DMat4, DVec3, DVec4, dvec3};

/// The pyramid is twice as wide as it is long, and would be all base in a pane.
const W_STRETCH: f64 = 3.0;

pub fn draw_homogeneous(cx: &DrawContext, drawing: &mut Drawing) {
    let chain = cx.chain;
    let y_sign = chain.api.ndc_y_sign();
    // A trace of z keeps the depth order where w is 1 everywhere, as it is after glOrtho.
    let z_trace = if chain.closer_is_deeper() { 0.004 } else { -0.004 };
    let mut rows =
        (from_rows([[1.0, 0.0, 0.0, 0.0], [0.0, y_sign, 0.0, 0.0], [0.0, 0.0, z_trace, -W_STRETCH], [0.0; 4]])
            * chain.matrix(Space::Clip, Space::Eye))
        .transpose();
    rows.w_axis = DVec4::W;
    let placement = Placement::of_everything(rows.transpose(), cx);
    draw_objects(cx, drawing, &placement);

    let volume = cx.volume(0.0).filter(|volume| volume.apex.is_some());
    if let Some(volume) = &volume {
        draw_volume(cx, drawing, volume, placement.from_eye, 1.0, false, true);
    }
    let color = cx.palette.role(Role::Viewport);
    let square = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)].map(|(x, y)| dvec3(x, y, -W_STRETCH));
    let mut pen = drawing.pen(DMat4::IDENTITY);
    if volume.is_none() {
        let stroke = Stroke::new(cx.palette.role(Role::Projection), 1.2);
        square.iter().for_each(|&corner| pen.dashed(DVec3::ZERO, corner, stroke, 7));
    }
    pen.outline(&square, Stroke::new(color, 2.4));
    pen.label(&square, DVec3::NEG_Z * W_STRETCH, "w = 1", color, Rank::Name);
    pen.keep_in_view(square.into_iter().chain([DVec3::ZERO]));
    let probe = cx.frame.probe_at(cx.walk.position_of(Space::Clip));
    if let Some(landed) = divide(probe).map(|ndc| dvec3(ndc.x, ndc.y * y_sign, -W_STRETCH))
        && cx.shows_probe_at(0)
        && volume.is_some()
    {
        pen.dot(landed, cx.palette.probe, 3.5);
        pen.label(&[landed], DVec3::NEG_Z * W_STRETCH, "P ÷ w", cx.palette.probe, Rank::Detail);
    }
    pen.on(Occlusion::Among).sheet(&square, color.faded(if volume.is_some() { 0.22 } else { 0.06 }));
    let (signs, stretch) = (dvec3(1.0, y_sign, -1.0), dvec3(1.0, 1.0, W_STRETCH));
    draw_axes(cx, drawing, Axes { signs, stretch, names: ["x", "y", "w"], ..Axes::XYZ });
    (cx.topic.in_space)(cx, drawing, &placement, cx.walk.position_of(Space::Clip) as f64);
    draw_pixel_ray(cx, drawing, volume.as_ref(), placement.from_eye);
    draw_probe(cx, drawing, &placement, true);
    draw_constructions(cx, drawing, &placement, Subject::Pane(Pane::ClipW));
}
