//! What each pane draws, and what it prints in its corner.

use super::Drawing;
use super::context::DrawContext;
use super::observer::Orientation;
use super::palette::Palette;
use super::topics::{self, ball, clipping, depth, modes, pinhole};
use super::{homogeneous, space, window};
use crate::camera::chain::Space;
use crate::numbers::{coordinate, list};
use crate::state::frame::Frame;
use crate::state::pane::{Pane, Subject};

/// With nothing lit or hidden.
pub fn context<'a>(frame: &'a Frame, palette: &'a Palette) -> DrawContext<'a> {
    DrawContext::with_topic(frame, palette, topics::hooks(frame.scene.active_topic()))
}

/// The orientation decides only which edges of a plot box carry the ticks.
pub fn draw(cx: &DrawContext, subject: Subject, orientation: Orientation) -> Drawing {
    let cx = &if cx.shows_probe_in(subject) { *cx } else { DrawContext { probe_hidden_from: 0, ..*cx } };
    let mut drawing = cx.blank();
    let into = &mut drawing;
    match subject {
        _ if cx.is_window(subject) => window::draw_window(cx, into),
        Subject::Pane(Pane::Side) => pinhole::draw_side_view(cx, into),
        Subject::Pane(Pane::Ball) => ball::draw_ball(cx, into),
        Subject::Pane(Pane::DepthPlot) => depth::draw_depth_plot(cx, into),
        Subject::Pane(Pane::DepthBuffer) => depth::draw_depth_buffer(cx, into),
        Subject::Pane(Pane::DivideFirst) => clipping::draw_divided_first(cx, into),
        Subject::Pane(Pane::World) if cx.world_moves() => modes::draw_moving_world(cx, into, orientation),
        Subject::Pane(Pane::ClipW) => homogeneous::draw_homogeneous(cx, into),
        Subject::Pane(Pane::Object) if cx.chain.plot().is_none() => space::draw_object_alone(cx, into),
        Subject::Pane(pane) => {
            space::draw_space(cx, into, cx.walk.position_of(pane.space()) as f64, false, orientation)
        }
        Subject::Position(position) => space::draw_space(cx, into, position, true, orientation),
    }
    drawing
}

/// What a pane prints in its corner.
pub fn readout(cx: &DrawContext, pane: Pane) -> String {
    let own = match pane {
        Pane::Side => pinhole::pinhole_readout(cx),
        Pane::Ball => ball::ball_readout(cx),
        Pane::DepthPlot => depth::depth_step_readout(cx),
        Pane::DepthBuffer => depth::depth_range_readout(cx),
        Pane::DivideFirst => clipping::divided_first_readout(cx),
        _ => Some(probe_readout(cx, pane)),
    };
    own.unwrap_or_default()
}

fn probe_readout(cx: &DrawContext, pane: Pane) -> String {
    let point = cx.frame.probe_at(cx.walk.position_of(pane.space()));
    let numbers = match pane {
        Pane::Object | Pane::World if cx.chain.plot().is_some() => list(&cx.scene.probe.point.to_array(), coordinate),
        Pane::Clip | Pane::Window if cx.frame.probe_at(cx.walk.position_of(Space::Clip)).w <= 0.0 => {
            return "P has no image: w ≤ 0".into();
        }
        _ if !point.is_finite() => return "P is undefined here".into(),
        Pane::ClipW => list(&point.to_array(), coordinate),
        Pane::Window if !cx.frame.journey.visible => return "P is clipped".into(),
        Pane::Window => format!(
            "{}, {}",
            list(&[point.x, point.y], |pixel| crate::numbers::short(pixel.round())),
            crate::numbers::cell(point.z)
        ),
        _ => list(&point.truncate().to_array(), coordinate),
    };
    format!("P ({numbers})")
}
