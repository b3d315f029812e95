//! The whole scene at one position of the walk. The 3D panes and the Step view are all this picture.

use super::axes::{Axes, draw_axes};
use super::camera::draw_camera;
use super::constructions::draw_constructions;
use super::context::DrawContext;
use super::motion::{pose, signs_after};
use super::objects::draw_objects;
use super::observer::Orientation;
use super::plot_box::draw_plot_box;
use super::probe::draw_probe;
use super::ray::draw_pixel_ray;
use super::stretch::{bounds_of, is_affine, opening, stretch_at, through, volume_at};
use super::volume::{draw_plane_grips, draw_volume};
use super::{Drawing, Placement};
use crate::camera::chain::{Space, divide};
use crate::camera::matrices::scaling;
use crate::camera::stage::Role;
use crate::geometry::Bounds;
use crate::state::pane::{Pane, Subject};
use crate::state::staging::Layer;
use glam::{DMat4, DVec3};

/// A position of the walk, and how its space is drawn.
#[derive(Clone, Copy)]
pub(super) struct Moment {
    pub position: f64,
    pub signs: DVec3,
    pub stretch: DVec3,
    /// The pane that it is for. In the Step view the clip stage removes what is outside; a pane only greys it.
    pub subject: Subject,
}

impl Moment {
    pub fn drawn_from_space(&self) -> DMat4 {
        scaling(self.signs * self.stretch)
    }

    fn is_stepping(&self) -> bool {
        matches!(self.subject, Subject::Position(_))
    }
}

/// A pane's picture of a space.
pub fn draw_space(cx: &DrawContext, drawing: &mut Drawing, pane: Pane, space: Space, orientation: Orientation) {
    let steps = cx.walk.position_of(space);
    let (position, signs) = (steps as f64, signs_after(cx.walk, steps));
    let stretch = stretch_at(cx, position);
    draw_scene(cx, drawing, Moment { position, signs, stretch, subject: Subject::Pane(pane) }, orientation);
    // A plot box has axes of its own.
    if cx.chain.plot().is_none() || steps > 0 || drawing.focus.is_empty() {
        let names = if space == Space::Eye && cx.style.shows_uvn && drawing.shows(Layer::U) {
            ["x = u", "y = v", "z = n"]
        } else {
            Axes::XYZ.names
        };
        draw_axes(cx, drawing, Axes { signs, stretch, names, spanning: space > Space::Eye, ..Axes::XYZ });
    }
}

/// All that moves with the scene.
pub(super) fn draw_scene(cx: &DrawContext, drawing: &mut Drawing, moment: Moment, orientation: Orientation) {
    let (position, stepping, pose) = (moment.position, moment.is_stepping(), pose(cx.walk, moment.position));
    let [eye, clip, ndc] = [Space::Eye, Space::Clip, Space::Ndc].map(|it| cx.walk.position_of(it) as f64);
    let (opening, drawn) = (opening(cx, &pose, position), moment.drawn_from_space());
    let (volume, volume_matrix) = volume_at(cx, &pose, position);
    let volume_matrix = drawn * volume_matrix;
    let volume_bounds = bounds_of(volume.as_ref(), volume_matrix);
    let is_modelling = stepping && is_modelling(cx, position);
    let placement = Placement {
        from_object: drawn * pose.from_object,
        from_world: drawn * pose.from_world,
        from_eye: drawn * pose.from_eye,
        crop: Some(volume_bounds.padded(volume_bounds.size() * 0.3 / opening.powi(2)))
            .filter(|crop| crop.is_finite() && crop.size().min_element() > 0.0),
        slack: if stepping { slack(cx, pose.clipped) } else { f64::INFINITY },
        presence: if stepping { presence(cx, position) } else { 1.0 },
    };
    drawing.signs = moment.signs;
    draw_objects(cx, drawing, &placement);
    // Grey means outside the volume, which says nothing where no volume is drawn.
    if placement.slack.is_infinite() && (is_modelling || !drawing.shows(Layer::Volume)) {
        drawing.solids.iter_mut().for_each(|solid| solid.clip_from_mesh = None);
    }
    draw_plot_box(cx, drawing, &placement, orientation, position == 0.0);
    // A plot's camera is far off, and until it is moved it is drawn closer, with no volume.
    let is_to_scale = cx.chain.plot().is_none() || (position > 0.0 && !is_modelling);
    if let Some(volume) = &volume
        && is_to_scale
        && !is_modelling
    {
        if position <= eye && cx.detailed {
            draw_plane_grips(cx, drawing, volume, volume_matrix);
        }
        let (first_focus, in_background) = (drawing.focus.len(), volume_is_background(cx, position));
        let opacity = if in_background && cx.picture_plane().is_some() { 0.3 } else { 1.0 };
        let (with_depths, with_apex) = (position == ndc, position <= clip + 1.0 && opening == 0.0);
        if position <= ndc {
            draw_volume(cx, drawing, volume, volume_matrix, opacity, with_depths, with_apex);
        } else {
            let face = [0, 1, 3, 2].map(|corner| volume.corners[corner]);
            let mut pen = drawing.pen(volume_matrix).layer(Layer::Volume);
            pen.outline(&face, super::Stroke::new(cx.palette.role(Role::Projection), 2.0));
            pen.keep_in_view(volume.corners);
        }
        if in_background {
            drawing.focus.truncate(first_focus);
        }
    }
    if is_modelling {
        drawing.focus.clear();
    } else {
        draw_pixel_ray(cx, drawing, volume.as_ref(), volume_matrix);
        (cx.topic.in_space)(cx, drawing, &placement, position);
    }
    keep_subject_in_view(cx, drawing, &placement, 1.0 - through(position, eye, clip), volume_bounds);
    if position <= eye && !is_modelling {
        // Unlike a bounding box's, this size does not change as the scene turns.
        let middle = drawing.focus.iter().sum::<DVec3>() / drawing.focus.len() as f64;
        let size = 2.0 * drawing.focus.iter().map(|point| point.distance(middle)).fold(0.0, f64::max);
        // A parallel view's eye is not its volume's apex, so in the world it too can be drawn closer.
        let may_come_closer = !stepping && position < eye && volume.as_ref().is_some_and(|it| it.apex.is_none());
        draw_camera(cx, drawing, &placement, size, position < eye || stepping, is_to_scale && !may_come_closer);
    }
    if pose.clipped < 1.0 || !stepping || cx.frame.journey.visible {
        let is_asked_for = cx.detailed || cx.staging.visibility(Layer::Sight).is_some();
        let has_sight_line =
            is_to_scale && !is_modelling && position <= ndc && (is_asked_for || (!stepping && position <= eye));
        draw_probe(cx, drawing, &placement, has_sight_line);
    }
    draw_constructions(cx, drawing, &placement, moment.subject);
}

/// Whether a position is at the start, or in a stage that only places or shapes the subject. The camera comes after.
pub(super) fn is_modelling(cx: &DrawContext, position: f64) -> bool {
    cx.walk.steps.get((position.ceil() as usize).saturating_sub(1)).is_some_and(|step| step.stage.role == Role::Model)
}

/// The world arrives with the first model stage, and is all there at the end of the last.
fn presence(cx: &DrawContext, position: f64) -> f64 {
    let world = cx.walk.position_of(Space::World) as f64;
    if position >= world {
        1.0
    } else {
        0.25 * through(position, 0.02, 0.2) + 0.75 * through(position, world - 0.3, world)
    }
}

/// Whether the volume may run out of the pane, because the topic is about what is inside it.
fn volume_is_background(cx: &DrawContext, position: f64) -> bool {
    let up_to = |space| position <= cx.walk.position_of(space) as f64;
    (cx.picture_plane().is_some() && up_to(Space::Eye)) || (cx.scene.character().is_some() && up_to(Space::World))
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
    let others = if placement.presence == 1.0 { cx.subject_corners() } else { Vec::new() };
    let others = others.into_iter().map(|corner| placement.from_world * corner.extend(1.0));
    let all = others.chain(own.into_iter().flatten().map(|corner| placement.from_object * corner.extend(1.0)));
    let held = all.filter_map(divide).map(|point| {
        if volume.is_finite() { point.clamp(volume.low, volume.high).lerp(point, hold.powi(4)) } else { point }
    });
    drawing.pen(DMat4::IDENTITY).layer(Layer::Objects).keep_in_view(held);
}

pub fn draw_object_alone(cx: &DrawContext, drawing: &mut Drawing) {
    let placement =
        Placement { from_object: DMat4::IDENTITY, presence: 0.0, ..Placement::of_everything(DMat4::NAN, cx) };
    draw_objects(cx, drawing, &placement);
    drawing.focus.extend(cx.followed().iter().flat_map(|body| body.corners(DMat4::IDENTITY)));
    draw_axes(cx, drawing, Axes { spanning: true, ..Axes::XYZ });
    draw_probe(cx, drawing, &placement, false);
    draw_constructions(cx, drawing, &placement, Subject::Pane(Pane::Object));
}
