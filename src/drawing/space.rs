//! The whole scene at one position of the walk. The 3D panes and the Step view are all this picture.

use super::angles::true_distance;
use super::axes::draw_axes;
use super::camera::draw_camera;
use super::context::{DrawContext, evening_out};
use super::motion::{Pose, pose};
use super::objects::draw_objects;
use super::observer::Orientation;
use super::plot_box::draw_plot_box;
use super::probe::draw_probe;
use super::ray::draw_pixel_ray;
use super::volume::{draw_plane_grips, draw_volume};
use super::window::draw_window_frame;
use super::{Drawing, Placement};
use crate::camera::chain::{Space, divide};
use crate::camera::matrices::scaling;
use crate::camera::stage::{Kind, OctaveStage};
use crate::camera::volume::Volume;
use crate::geometry::Bounds;
use glam::{DMat4, DVec3, DVec4, dvec3};

/// When `stepping`, the clip stage removes what is outside; the panes only grey it.
pub fn draw_space(cx: &DrawContext, drawing: &mut Drawing, position: f64, stepping: bool, orientation: Orientation) {
    let pose = pose(cx.walk, position);
    let [world, eye, clip, ndc, end] = [Space::World, Space::Eye, Space::Clip, Space::Ndc, Space::Window]
        .map(|space| cx.walk.position_of(space) as f64);
    let through = |from: f64, to: f64| if position >= to { 1.0 } else { ((position - from) / (to - from)).max(0.0) };
    let (projected, flattened) = (through(eye, clip), through(ndc, end));
    let divided = |matrix: DMat4| partly_divided(matrix, pose.divided);

    let perspective = !is_affine(cx.chain.matrix(Space::Clip, Space::Object));
    let opening = if perspective {
        pose.divided * (pose.drawn_from_object.row(3).truncate().length() * 1e3).min(1.0)
    } else {
        projected
    };
    let (volume, volume_matrix) = if position >= ndc {
        (Some(canonical_volume(cx)), pose.drawn_from_clip)
    } else {
        (cx.volume(opening), divided(pose.drawn_from_eye))
    };
    let around = |matrix: DMat4| {
        Bounds::around(volume.iter().flat_map(|it| it.corners).filter_map(|corner| divide(matrix * corner.extend(1.0))))
    };
    let stretch = stretch(cx, &pose, position, around(volume_matrix).size(), through(eye, eye + 0.5));
    let drawn = |matrix: DMat4| scaling(stretch) * divided(matrix);
    let volume_matrix = scaling(stretch) * volume_matrix;
    let volume_bounds = around(volume_matrix);

    let placement = Placement {
        from_object: drawn(pose.drawn_from_object),
        from_world: drawn(pose.drawn_from_world),
        from_eye: drawn(pose.drawn_from_eye),
        crop: Some(volume_bounds.padded(volume_bounds.size() * 0.3 / opening.powi(2)))
            .filter(|crop| crop.is_finite() && crop.size().min_element() > 0.0),
        slack: if stepping { slack(cx, pose.clipped) } else { f64::INFINITY },
        presence: 0.25 + 0.75 * through(world - 0.6, world),
    };
    draw_objects(cx, drawing, &placement);
    draw_plot_box(cx, drawing, &placement, orientation, position == 0.0 && !stepping);
    if let Some(volume) = &volume
        && position <= eye
        && placement.presence == 1.0
    {
        draw_plane_grips(cx, drawing, volume, volume_matrix);
    }
    let true_distance = true_distance(cx, position);
    if let Some(volume) = &volume
        && true_distance > 0.0
    {
        let opacity = placement.presence * true_distance * (1.0 - flattened.powi(4));
        let (first_focus, in_background) = (drawing.focus.len(), volume_is_background(cx, position));
        let opacity = opacity * if in_background && cx.picture_plane().is_some() { 0.3 } else { 1.0 };
        draw_volume(
            cx,
            drawing,
            volume,
            volume_matrix,
            opacity,
            position >= ndc && flattened == 0.0,
            position <= clip + 1.0 && opening == 0.0,
        );
        if in_background {
            drawing.focus.truncate(first_focus);
        }
    }
    draw_pixel_ray(cx, drawing, volume.as_ref(), volume_matrix);
    (cx.topic.in_space)(cx, drawing, &placement, position);
    keep_subject_in_view(cx, drawing, &placement, 1.0 - projected, volume_bounds);
    let size = Bounds::around(drawing.focus.iter().copied()).size().length();
    let camera = |drawing: &mut Drawing| draw_camera(cx, drawing, &placement, size, position < eye, true_distance);
    if position <= eye && true_distance > 0.0 {
        camera(drawing);
    }
    let names = if position == eye && cx.style.shows_uvn { ["x = u", "y = v", "z = n"] } else { ["x", "y", "z"] };
    // A plot box has axes of its own.
    if cx.chain.plot().is_none() || stepping || position > 0.0 || drawing.focus.is_empty() {
        let spanning =
            if cx.chain.plot().is_some() { through(eye, eye + 2.0).max(1.0 - true_distance) } else { projected };
        draw_axes(cx, drawing, pose.axes, stretch, names, spanning, 1.0 - flattened);
    }
    // A camera that is not drawn to scale must not size the axes.
    if true_distance == 0.0 {
        camera(drawing);
    }
    if flattened > 0.7 {
        draw_window_frame(cx, drawing, (flattened - 0.7) / 0.3, volume_bounds.centre());
    }
    if pose.clipped < 1.0 || !stepping || cx.frame.journey.visible {
        draw_probe(cx, drawing, &placement, true_distance - flattened);
    }
}

/// Whether the volume may run out of the pane, because the topic is about what is inside it.
fn volume_is_background(cx: &DrawContext, position: f64) -> bool {
    let up_to = |space| position <= cx.walk.position_of(space) as f64;
    (cx.picture_plane().is_some() && up_to(Space::Eye)) || (cx.scene.character().is_some() && up_to(Space::World))
}

/// The cube that clipping keeps, with the end nearer the eye first.
pub fn canonical_volume(cx: &DrawContext) -> Volume {
    let chain = cx.chain;
    let (least, most) = (chain.api.least_depth(), 1.0);
    let (near, far) = if chain.closer_is_deeper() { (most, least) } else { (least, most) };
    let corners = Bounds { low: dvec3(-1.0, -1.0, near), high: dvec3(1.0, 1.0, far) }.corners();
    Volume { corners, apex: None, cut_short: [false; 2] }
}

/// Keeps the picture from becoming a sliver where the axes have different units.
fn stretch(cx: &DrawContext, pose: &Pose, position: f64, volume_size: DVec3, past_eye: f64) -> DVec3 {
    let unit_cube = cx.walk.position_after(|kind| *kind == Kind::Octave(OctaveStage::UnitCube)).unwrap_or(1);
    if let Some(plot) = cx.chain.plot()
        && position < unit_cube as f64
    {
        return evening_out(
            Bounds::around(plot.limits.corners().map(|corner| pose.drawn_from_world.transform_point3(corner))).size(),
        );
    }
    let across = volume_size.truncate().max_element();
    let depth = volume_size.z.max(across * 0.45).min(across * 3.0);
    dvec3(1.0, 1.0, Some((depth / volume_size.z).powf(past_eye)).filter(|it| it.is_normal()).unwrap_or(1.0))
}

/// Clipping eats inwards from everything that is outside, down to the planes.
fn slack(cx: &DrawContext, clipped: f64) -> f64 {
    let clip_from_world = cx.chain.matrix(Space::Clip, Space::World);
    let typical_w = cx
        .subject_corners()
        .into_iter()
        .map(|corner| (clip_from_world * corner.extend(1.0)).w.abs())
        .fold(1.0, f64::max);
    0.5 * typical_w * (1.0 - clipped) / clipped
}

/// Past the eye the volume is the subject, so the objects let go of the frame by degrees.
fn keep_subject_in_view(cx: &DrawContext, drawing: &mut Drawing, placement: &Placement, hold: f64, volume: Bounds) {
    if hold <= 0.0 || (hold < 1.0 && !is_affine(placement.from_world)) {
        return;
    }
    let own = if cx.chain.plot().is_none() { cx.followed().map(|body| body.corners(DMat4::IDENTITY)) } else { None };
    let others = cx.subject_corners().into_iter().map(|corner| placement.from_world * corner.extend(1.0));
    let all = others.chain(own.into_iter().flatten().map(|corner| placement.from_object * corner.extend(1.0)));
    let held = all.filter_map(divide).map(|point| {
        if volume.is_finite() { point.clamp(volume.low, volume.high).lerp(point, hold.powi(4)) } else { point }
    });
    drawing.focus.extend(held);
}

pub fn draw_object_alone(cx: &DrawContext, drawing: &mut Drawing) {
    let placement =
        Placement { from_object: DMat4::IDENTITY, presence: 0.0, ..Placement::of_everything(DMat4::NAN, cx) };
    draw_objects(cx, drawing, &placement);
    drawing.focus.extend(cx.followed().iter().flat_map(|body| body.corners(DMat4::IDENTITY)));
    draw_axes(cx, drawing, DVec3::ONE, DVec3::ONE, ["x", "y", "z"], 1.0, 1.0);
    draw_probe(cx, drawing, &placement, 0.0);
}

fn is_affine(matrix: DMat4) -> bool {
    matrix.row(3).truncate() == DVec3::ZERO
}

/// The matrix whose w is `amount` of the way from 1 to its own.
fn partly_divided(matrix: DMat4, amount: f64) -> DMat4 {
    let mut rows = matrix.transpose();
    rows.w_axis = DVec4::W.lerp(rows.w_axis, amount);
    rows.transpose()
}
