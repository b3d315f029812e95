//! The taught camera: its body, its u v n frame, and what it was aimed with.

use super::Placement;
use super::context::DrawContext;
use super::{Drawing, Occlusion, Rank, Solid, Stroke};
use crate::camera::call::Aim;
use crate::camera::chain::{Space, divide};
use crate::camera::matrices::{inverse, scaling, translation};
use crate::camera::stage::Role;

use crate::scene::handle::Handle;
use crate::scene::object::built;
use crate::scene::shapes;
use crate::state::staging::Layer;
use glam::{DMat4, DVec3};

/// Where the camera is drawn, and how large the whole picture is.
#[derive(Clone, Copy)]
struct Spot {
    eye: DVec3,
    size: f64,
    /// In eye space the camera's frame is the axes themselves, and is not drawn again.
    with_frame: bool,
}

/// Unless it `is_to_scale`, a far-off camera is drawn closer.
pub(super) fn draw_camera(
    cx: &DrawContext,
    drawing: &mut Drawing,
    placement: &Placement,
    size: f64,
    with_frame: bool,
    is_to_scale: bool,
) {
    let chain = cx.chain;
    let (is_alone, size) = if size.is_normal() { (false, size) } else { (true, 4.0) };
    let in_world = |point: DVec3| divide(placement.from_world * point.extend(1.0));
    // A parallel view with no eye of its own is the same from anywhere along its projectors.
    let stand_off = match (cx.picture_plane(), chain.aim) {
        (Some([near, _]), None) => Some(DVec3::Z * (near - 1.2) * chain.forwards()),
        _ => None,
    };
    let real_eye = divide(placement.from_eye * stand_off.unwrap_or_default().extend(1.0))
        .or(chain.aim.and_then(|aim| in_world(aim.eye)));
    let Some(real_eye) = real_eye else { return };
    let target = chain.aim.and_then(|aim| in_world(aim.target));
    // With no volume between them, only the camera itself tells how large the picture is.
    let is_bare = is_to_scale && !drawing.shows(Layer::Volume);
    let size = if is_bare { target.map_or(size, |target| size.max(1.5 * target.distance(real_eye))) } else { size };
    let closer = target.map(|target| target + (real_eye - target).clamp_length_max(size));
    let eye = if is_to_scale { real_eye } else { closer.unwrap_or(real_eye) };
    let spot = Spot { eye, size, with_frame };

    let name = if stand_off.is_some() { "viewer" } else { cx.style.eye_name };
    let mut pen = drawing.pen(DMat4::IDENTITY).layer(Layer::Eye);
    pen.dot(eye, cx.palette.ink, 4.5);
    pen.label(&[eye], target.unwrap_or(eye), name, cx.palette.ink, Rank::Name);
    // A camera far beyond the volume, as in a dolly zoom, is left outside the pane.
    let reach = if is_measured(cx) { f64::MAX } else { size * cx.style.camera_reach };
    let is_far = |target: &DVec3| target.distance(eye) > reach;
    let in_view = target.filter(is_far).map_or(eye, |target| target.move_towards(eye, reach));
    pen.keep_in_view([in_view]);
    if is_alone {
        pen.keep_in_view([eye - size / 4.0, eye + size / 4.0]);
    }
    if let Some((aim, target)) = chain.aim.zip(target) {
        draw_aim(
            cx,
            drawing,
            placement,
            Spot { with_frame: with_frame && in_view == eye, ..spot },
            aim,
            real_eye.distance(target) / eye.distance(target),
        );
    }
    if in_view.distance(eye) < 1e-9 * size {
        draw_frame_and_body(cx, drawing, placement, spot);
    }
}

/// Close up, or beside constructions, u, v, n and up are drawn at their true lengths.
fn is_measured(cx: &DrawContext) -> bool {
    cx.chain.plot().is_none() && !(cx.staging.draw.is_empty() && cx.staging.focus.is_empty())
}

fn draw_aim(
    cx: &DrawContext,
    drawing: &mut Drawing,
    placement: &Placement,
    Spot { eye, size, with_frame }: Spot,
    aim: Aim,
    shortened: f64,
) {
    let color = cx.palette.role(Role::View);
    let target = (placement.from_world * aim.target.extend(1.0)).truncate();
    let rigged = cx.scene.view_is_rigged();
    let mut pen = drawing.pen(DMat4::IDENTITY).layer(Layer::Target);
    if !rigged && (with_frame || !cx.style.shows_uvn) {
        pen.dashed(eye, target, Stroke::new(color.faded(0.7), 1.2), 16);
    }
    let is_asked_for = cx.detailed || pen.is_lit() || cx.staging.visibility(Layer::Target).is_some();
    if !rigged && with_frame && (is_asked_for || aim.eye == aim.target) {
        pen.label(&[target], eye, "target", color, Rank::Detail);
    }
    if shortened > 1.05 {
        let places = [0.3, 0.2, 0.4].map(|t| eye.lerp(target, t));
        pen = pen.layer(Layer::Eye);
        pen.label(&places, eye.lerp(target, 0.5), "not to scale", color, Rank::Name);
        pen = pen.layer(Layer::Target);
    }
    if rigged {
        return;
    }
    pen.dot(target, color, 3.5);
    let up_scale =
        if is_measured(cx) { 1.0 } else { size * 0.17 / (placement.from_world * aim.up.extend(0.0)).length() };
    let drawn_from_up = translation(eye) * DMat4::from_mat3(glam::DMat3::from_mat4(placement.from_world) * up_scale);
    if with_frame && drawn_from_up.is_finite() {
        let mut pen = drawing.pen(drawn_from_up).layer(Layer::Up);
        pen.named_arrow(DVec3::ZERO, aim.up, Stroke::new(cx.palette.muted, 2.0), "up", Rank::Detail);
        pen.keep_in_view([aim.up]);
        pen.grip(Handle::Up, aim.up, None);
    }
    let drawn_closer = translation(target) * scaling(DVec3::splat(1.0 / shortened.max(1.0))) * translation(-target);
    drawing.pen(drawn_closer * placement.from_world).layer(Layer::Eye).grip(Handle::Eye, aim.eye, None);
    drawing.pen(placement.from_world).layer(Layer::Target).grip(Handle::Target, aim.target, None);
}

fn draw_frame_and_body(
    cx: &DrawContext,
    drawing: &mut Drawing,
    placement: &Placement,
    Spot { eye, size, with_frame }: Spot,
) {
    let (chain, color) = (cx.chain, cx.palette.role(Role::View));
    let [Some(u), Some(v), Some(z)] = [0, 1, 2].map(|axis| placement.from_eye.col(axis).truncate().try_normalize())
    else {
        return;
    };
    let n = -z * chain.forwards();
    // In a whole world the camera is a small thing.
    let size = if cx.scene.character().is_some() { size * 0.55 } else { size };
    let length = if is_measured(cx) { 1.0 } else { size * 0.12 };
    let axes: &[_] =
        if with_frame && cx.style.shows_uvn { &[(u, Layer::U), (v, Layer::V), (n, Layer::N)] } else { &[] };
    for &(axis, layer) in axes {
        let mut pen = drawing.pen(DMat4::IDENTITY).layer(layer).on(Occlusion::OnTop);
        pen.named_arrow(eye, eye + axis * length, Stroke::new(cx.palette.layer(layer), 3.0), layer.id(), Rank::Name);
        pen.keep_in_view([eye + axis * length]);
    }
    let body = DMat4::from_cols(u.extend(0.0), v.extend(0.0), n.extend(0.0), eye.extend(1.0));
    let body = body * scaling(DVec3::splat((size * 0.036).min(length * 0.3)));
    let mesh = built("camera", 0.0, shapes::camera);
    drawing.pen(body).layer(Layer::Camera).keep_in_view([DVec3::Z * mesh.bounds.high.z]);
    drawing.add_solid(Solid {
        mesh,
        drawn_from_mesh: body,
        world_from_mesh: if chain.plot().is_some() {
            DMat4::IDENTITY
        } else {
            inverse(chain.matrix(Space::Eye, Space::World)).unwrap_or(DMat4::IDENTITY)
        },
        clip_from_mesh: None,
        slack: f64::INFINITY,
        crop_from_mesh: None,
        fill: Some(color.mixed(cx.palette.paper, 0.45)),
        lit: true,
        edges: None,
        object: None,
        layer: Layer::Camera,
        is_backdrop: false,
    });
}
