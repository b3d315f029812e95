//! The view volume, with its near and far planes.

use super::context::DrawContext;
use super::{Drawing, Occlusion, Rank, Stroke};
use crate::camera::chain::Side;
use crate::camera::opengl::is_ignored;
use crate::camera::stage::Role;
use crate::camera::volume::Volume;
use crate::geometry::{BOX_EDGES, BOX_FACES};
use crate::numbers::short;
use crate::scene::color::Color;
use crate::scene::handle::Handle;
use crate::state::staging::Layer;
use glam::{DMat4, DVec3};

/// A dot on the top edge of the near and of the far plane, by which each can be slid.
pub fn draw_plane_grips(cx: &DrawContext, drawing: &mut Drawing, volume: &Volume, drawn_from_eye: DMat4) {
    let Some(lens) = cx.scene.gl().and_then(|camera| camera.lens_call()).filter(|call| !is_ignored(call)) else {
        return;
    };
    let [near, far] = [2, 6].map(|corner| (volume.corners[corner] + volume.corners[corner + 1]) / 2.0);

    let handle_of = |face: usize| if cx.chain.faces()[face] == Side::Near { Handle::Near } else { Handle::Far };
    for (handle, at, cut_short) in
        [(handle_of(4), near, volume.cut_short[0]), (handle_of(5), far, volume.cut_short[1] || lens.variant.infinite)]
    {
        if !cut_short {
            let mut pen =
                drawing.pen(drawn_from_eye).layer(if handle == Handle::Near { Layer::Near } else { Layer::Far });
            pen.dot(at, cx.palette.role(Role::Projection), 3.5);
            pen.grip(handle, at, Some(far - near));
        }
    }
}

pub fn draw_volume(
    cx: &DrawContext,
    drawing: &mut Drawing,
    volume: &Volume,
    drawn_from_volume: DMat4,
    opacity: f64,
    with_depths: bool,
    with_apex: bool,
) {
    let color = cx.palette.role(Role::Projection);
    let corners = volume.corners;
    let centre = corners.iter().sum::<DVec3>() / 8.0;

    let width = if (cx.style.thin_volume || cx.picture_plane().is_some()) && !with_depths { 1.3 } else { 2.0 };
    let mut pen = drawing.pen(drawn_from_volume).faded(opacity).layer(Layer::Volume);
    pen.keep_in_view(corners);
    for [from, to] in BOX_EDGES {
        if from / 4 == to / 4 && volume.cut_short[from / 4] {
            pen.dashed(corners[from], corners[to], Stroke::new(color.faded(0.5), 1.2), 9);
        } else {
            pen.line(corners[from], corners[to], Stroke::new(color, width));
        }
    }
    if let Some(apex) = volume.apex
        && with_apex
    {
        corners[..4].iter().for_each(|&corner| pen.dashed(apex, corner, Stroke::new(color.faded(0.8), 1.2), 7));
    }
    let mut pen = pen.on(Occlusion::Among);
    for (side, face) in BOX_FACES.map(|face| face.map(|corner| corners[corner])).iter().enumerate() {
        if cx.lit_sides.contains(&cx.chain.faces()[side]) {
            pen.sheet(face, Color::hex(0xffc400).faded(0.42));
            pen.outline(face, Stroke::new(color, 3.5));
        }
        let Some(end) = side.checked_sub(4) else { continue };
        let (name, is_near) = (cx.chain.faces()[side].name(), cx.chain.faces()[side] == Side::Near);
        let layer = if is_near { Layer::Near } else { Layer::Far };
        let text = match (volume.cut_short[end], with_depths) {
            (true, _) if cx.picture_plane().is_some() => continue,
            (true, _) => format!("{name} plane not shown"),
            // The panes of a comparison are narrow, and those beside this one name the planes.
            (false, true) if cx.side.is_some() && !cx.detailed => format!("z = {}", short(face[0].z)),
            (false, true) => format!("{name}, z = {}", short(face[0].z)),
            (false, false) => name.into(),
        };
        pen = pen.layer(layer);
        pen.label(face, centre, text, color, if volume.cut_short[end] { Rank::Detail } else { Rank::Name });
        if pen.is_lit() || cx.staging.layers.contains_key(&layer) {
            pen.outline(face, Stroke::new(color, width));
        }
        if !volume.cut_short[end] {
            pen.sheet(face, color.faded([0.13, 0.07][end]));
        }
    }
}
