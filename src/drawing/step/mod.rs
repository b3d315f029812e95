//! One stage under way. The space stands still and the scene moves through it.
//!
//! The frame, the axes and the floor are worked out from the whole of the stage, and so are the same at every instant.

mod floor;
mod marks;

use super::axes::{Axes, draw_axes};
use super::context::DrawContext;
use super::motion::{Movement, is_rigid, moves, signs_during};
use super::observer::Orientation;
use super::placement::{drawn_from_window, rectangle};
use super::space::{Moment, draw_scene, is_modelling};
use super::stretch::stretch_at;
use super::{Drawing, Occlusion, Rank, Solid, Stroke};
use crate::camera::chain::Space;
use crate::camera::stage::{Role, Stage};
use crate::geometry::Bounds;
use crate::state::pane::Subject;
use crate::state::staging::Layer;
use crate::state::walk::{JUST_BEGUN, step_at};
use glam::DVec3;

/// Past this change of size, the start or the end would be a speck in a frame that held both.
const MOST_STILL_RATIO: f64 = 4.0;
/// A whole turn still has a sample at each side.
const SAMPLES: u32 = 6;

pub fn draw_step(cx: &DrawContext, drawing: &mut Drawing, position: f64, orientation: Orientation) {
    let (step, done) = step_at(position);
    let signs = signs_during(cx.walk, step);
    let moment = |done: f64| {
        let position = if step == 0 { 0.0 } else { step as f64 - 1.0 + done.max(JUST_BEGUN) };
        Moment { position, signs, stretch: stretch_at(cx, position), subject: Subject::Position(position) }
    };
    let blank = drawing.clone();
    let picture = |moment: Moment| {
        let mut picture = blank.clone();
        draw_scene(cx, &mut picture, moment, orientation);
        picture.narrow_focus();
        picture
    };
    let (now, stage) = (moment(done), cx.walk.step_before(step).map(|step| &step.stage));
    *drawing = picture(now);
    let content = Bounds::around(drawing.focus.iter().copied());
    if let Some(stage) = stage {
        let samples: Vec<_> = (0..=SAMPLES).map(|n| picture(moment(f64::from(n) / f64::from(SAMPLES))).focus).collect();
        frame_whole_stage(drawing, stage, samples);
    }
    let (is_flat, has_focus) = (step > cx.walk.position_of(Space::Ndc), !cx.staging.focus.is_empty());
    let whole = drawing.focus.clone();
    let axes = Axes {
        signs,
        stretch: now.stretch,
        names: ["x", "y", if is_flat { "" } else { "z" }],
        spanning: step > cx.walk.position_of(Space::Eye)
            || step == 0
            || (cx.chain.plot().is_some() && is_modelling(cx, position)),
        with_ticks: step > cx.walk.position_of(Space::Eye) || stage.is_some_and(|stage| !is_rigid(stage.matrix)),
        is_bold: true,
    };
    if step > 0 || cx.chain.plot().is_none() || whole.is_empty() {
        draw_axes(cx, drawing, axes);
    }
    if has_focus && !whole.is_empty() {
        drawing.focus = whole;
    }
    if is_flat {
        draw_window_outline(cx, drawing);
    } else if step > 0 {
        floor::draw_floor(cx, drawing, now.stretch, orientation);
    }
    if let Some(stage) = stage.filter(|stage| Movement::of(stage) != Movement::None) {
        let start = Moment { stretch: now.stretch, ..moment(0.0) };
        if done > 0.02 && (!drawing.zooms || Movement::of(stage) == Movement::Divide) {
            let (is_clipping, zooms) = (Movement::of(stage) == Movement::Clip, drawing.zooms);
            let is_wanted =
                |it: &Solid| !zooms && (it.layer == Layer::Objects || (is_clipping && it.layer == Layer::Others));
            drawing.add_ghost(
                picture(start),
                Stroke::new(if is_clipping { cx.palette.grid } else { cx.palette.muted }, 1.1),
                ("before", Rank::Detail),
                is_wanted,
            );
        }
        marks::Marks { cx, stage, start, now, content }.draw(drawing);
    }
    drawing.chosen.clear();
}

/// Keeps every instant in view. If the size changes too much for that, the frame grows with the scene about the origin.
fn frame_whole_stage(drawing: &mut Drawing, stage: &Stage, samples: Vec<Vec<DVec3>>) {
    let size = |points: &[DVec3]| Bounds::around(points.iter().copied()).size().length();
    let sizes = || samples.iter().map(|points| size(points)).filter(|size| size.is_normal());
    let ratio = sizes().fold(0.0, f64::max) / sizes().fold(f64::MAX, f64::min);
    let (now, scales) =
        (size(&drawing.focus), moves(stage).iter().any(|it| !is_rigid(it.matrix) || !it.is_multiplication()));
    drawing.zooms = scales && ratio > MOST_STILL_RATIO && now.is_normal();
    let in_frame = |points: &Vec<DVec3>| {
        let factor = if drawing.zooms { now / size(points) } else { 1.0 };
        points.iter().map(|point| *point * factor).filter(|point| point.is_finite()).collect::<Vec<_>>()
    };
    drawing.focus = samples.iter().flat_map(in_frame).collect();
}

/// In the last stages the window takes the floor's place.
fn draw_window_outline(cx: &DrawContext, drawing: &mut Drawing) {
    let ([width, height], color) = (cx.chain.window, cx.palette.role(Role::Viewport));
    let corners = rectangle([0.0, 0.0, width, height]);
    // While y still points up, the window is not where it will be.
    if drawing.signs.y == cx.chain.api.window_y_sign() {
        let mut pen = drawing.pen(drawn_from_window(cx)).layer(Layer::Floor).on(Occlusion::Behind);
        pen.sheet(&corners, color.faded(0.07));
        let mut pen = pen.on(Occlusion::OnTop);
        pen.outline(&corners, Stroke::new(color, 1.6));
        pen.label(&corners[1..], (corners[0] + corners[2]) / 2.0, "window", color, Rank::Detail);
    }
}
