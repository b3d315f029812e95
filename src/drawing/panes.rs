//! What each pane draws.

use super::context::{DrawContext, Withheld};
use super::observer::Orientation;
use super::palette::Palette;
use super::topics::{self, ball, clipping, depth, modes, pinhole};
use super::{Drawing, Rank, Stroke};
use super::{constructions, homogeneous, space, step, window};
use crate::camera::chain::Space;
use crate::camera::stage::Role;
use crate::state::frame::Frame;
use crate::state::pane::{Pane, Subject};
use crate::state::staging::Layer;

/// With nothing lit or hidden.
pub fn context<'a>(frame: &'a Frame, palette: &'a Palette) -> DrawContext<'a> {
    DrawContext::with_topic(frame, palette, topics::hooks(frame.scene.active_topic()))
}

/// Another frame's context, with the same things shown and lit.
pub fn context_like<'a>(cx: &DrawContext<'a>, frame: &'a Frame) -> DrawContext<'a> {
    let DrawContext { staging, lit, detailed, probe_hidden_from, withheld, side_names, .. } = *cx;
    DrawContext { staging, lit, detailed, probe_hidden_from, withheld, side_names, ..context(frame, cx.palette) }
}

/// The orientation decides only which edges of a plot box carry the ticks, and where the floor lies.
pub fn draw(cx: &DrawContext, subject: Subject, orientation: Orientation) -> Drawing {
    let cx = &if cx.shows_probe_in(subject) { *cx } else { DrawContext { probe_hidden_from: 0, ..*cx } };
    let mut drawing = cx.blank(subject);
    let into = &mut drawing;
    match subject {
        _ if cx.is_window(subject) => window::draw_window(cx, into),
        Subject::Pane(Pane::Side) => pinhole::draw_side_view(cx, into),
        Subject::Pane(Pane::Ball) => ball::draw_ball(cx, into),
        Subject::Pane(Pane::Diagram) => constructions::draw_diagram(cx, into),
        Subject::Pane(Pane::DepthPlot) => depth::draw_depth_plot(cx, into),
        Subject::Pane(Pane::DepthBuffer) => depth::draw_depth_buffer(cx, into),
        Subject::Pane(Pane::DivideFirst) => clipping::draw_divided_first(cx, into),
        Subject::Pane(Pane::World) if cx.world_moves() => modes::draw_moving_world(cx, into, orientation),
        Subject::Pane(Pane::ClipW) => homogeneous::draw_homogeneous(cx, into),
        Subject::Pane(Pane::Object) if cx.chain.plot().is_none() => space::draw_object_alone(cx, into),
        Subject::Pane(pane) => space::draw_space(cx, into, pane, pane.space(), orientation),
        Subject::Position(position) => step::draw_step(cx, into, position, orientation),
    }
    // A diagram is all focus, and must keep its words in view too.
    if subject != Subject::Pane(Pane::Diagram) {
        drawing.narrow_focus();
    }
    if cx.withheld == Withheld::Numbers {
        take_numbers_out_of_labels(&mut drawing);
    }
    if let (Some((other, is_drawn)), Subject::Pane(pane)) = (cx.beside, subject) {
        add_other_camera(cx, &mut drawing, other, is_drawn, pane, orientation);
    }
    drawing
}

/// A lesson's own labels stay, and so do the ticks.
fn take_numbers_out_of_labels(drawing: &mut Drawing) {
    for label in drawing.labels.iter_mut().filter(|label| !label.is_marked_up && label.rank != Rank::Tick) {
        let end = label.text.find(|it: char| it.is_ascii_digit() || "=:,(".contains(it)).unwrap_or(label.text.len());
        label.text = label.text[..end].trim_end_matches([' ', '-']).into();
    }
    drawing.labels.retain(|label| !label.text.is_empty());
}

/// Two cameras' pictures of a space share one frame, so that what differs is seen to.
fn add_other_camera(
    cx: &DrawContext,
    drawing: &mut Drawing,
    other: &Frame,
    is_drawn: bool,
    pane: Pane,
    orientation: Orientation,
) {
    let (color, subject) = (cx.palette.role(Role::Viewport), Subject::Pane(pane));
    if is_drawn && pane == Pane::Window {
        window::draw_shadows(cx, drawing, other, color);
    }
    let has_same_units = pane.space() >= Space::Ndc || other.chain().model() == cx.chain.model();
    if !pane.is_of_a_space() || pane == Pane::Window || !has_same_units || (pane == Pane::Clip && !is_drawn) {
        return;
    }
    let mut picture = draw(&context_like(cx, other), subject, orientation);
    drawing.focus.append(&mut picture.focus);
    if is_drawn {
        let own: Vec<_> = drawing.solids.iter().map(|solid| solid.drawn_from_mesh).collect();
        let name = ["B", "A"][cx.frame.own_side()];
        drawing.add_ghost(picture, Stroke::new(color, 2.2), (name, Rank::Focus), |it| {
            matches!(it.layer, Layer::Objects | Layer::Others) && !own.contains(&it.drawn_from_mesh)
        });
    }
}
