//! Where the bar, the panes, the column of cards and the strip go, for any size of window.
//!
//! They are made in that order, which is the order in which Tab reaches them.

mod column;
mod screen;

pub use screen::{Chrome, Presenting, Screen};

use super::action::{Action, Actions, Asks};
use super::panes::{Panes, Viewers};
use super::strip::Strip;
use super::top_bar::TopBar;
use super::widgets::link_button;
use crate::render::graphics::Graphics;
use crate::render::theme::{color, palette};
use crate::scene::color::Color;
use crate::state::Mode;
use column::Column;
use egui::{Align2, Frame, Id, Margin, Panel, Rect, Stroke, StrokeKind, Ui, UiBuilder, Vec2, vec2};

/// A narrower or a lower window gets one pane with tabs, and the strip goes into the column.
const COMPACT: Vec2 = vec2(700.0, 480.0);
/// In narrower windows the strip runs under the column too.
const ROOMY_WIDTH: f32 = 1200.0;
const CARDS_WIDTH: f32 = 286.0;
const LESSON_WIDTH: f32 = 356.0;
/// Presenting magnifies the screen until it is about this many points across.
const PRESENTED: Vec2 = vec2(1100.0, 620.0);

struct Regions {
    panes: Rect,
    column: Option<Rect>,
    /// `None` where it is in the column.
    strip: Option<Rect>,
}

impl Regions {
    fn of(room: Rect, window: Vec2, screen: &Screen) -> Self {
        if window.x < COMPACT.x && (window.y >= COMPACT.y || window.y > window.x) {
            let (panes, column) =
                room.split_top_bottom_at_y(room.top() + (room.height() * 0.48).min(room.width() + 30.0));
            return Self { panes, column: Some(column), strip: None };
        }
        if window.y < COMPACT.y {
            let (column, panes) = room.split_left_right_at_x(room.left() + (room.width() * 0.45).min(400.0));
            return Self { panes, column: Some(column), strip: None };
        }
        let width =
            if screen.document.course().is_some() { LESSON_WIDTH.min(room.width() * 0.42) } else { CARDS_WIDTH };
        let x = room.left() + if screen.has_column() { width } else { 0.0 };
        let y = room.bottom() - if screen.document.view().mode == Mode::Step { 186.0 } else { 162.0 };
        let (column, strip) = match (room.with_max_x(x), room.with_min_y(y)) {
            (column, strip) if room.width() >= ROOMY_WIDTH => (column, strip.with_min_x(x)),
            (column, strip) => (column.with_max_y(y), strip),
        };
        Self {
            panes: room.with_min_x(x).with_max_y(y),
            column: screen.has_column().then_some(column),
            strip: Some(strip),
        }
    }
}

pub fn show(ui: &mut Ui, screen: &Screen, viewers: &mut Viewers, graphics: &mut Option<Graphics>) -> Actions {
    let (mut asked, palette, document) = (Actions::new(), palette(ui), screen.document);
    let actions = &mut asked;
    if screen.chrome.presenting.is_none() && screen.chrome.embedded.is_none() {
        let (reduced_motion, other_backend) = (screen.reduced_motion, screen.host.other_backend());
        let frame = Frame::new().fill(color(palette.paper)).inner_margin(Margin::symmetric(12, 6));
        Panel::top("bar")
            .frame(frame)
            .show(ui, |ui| TopBar { document, reduced_motion, other_backend, actions }.show(ui));
    }
    let regions = Regions::of(ui.available_rect_before_wrap(), ui.ctx().content_rect().size(), screen);
    let (cx, position, compact) = (screen.draw_context(palette), screen.position(), regions.strip.is_none());
    let stepper = &screen.playback.stepper;
    let strip = Strip {
        cx: &cx,
        view: document.view(),
        stepper,
        position,
        pointing: screen.pointing,
        in_lesson: document.course().is_some(),
    };

    region(ui, "panes", regions.panes, palette.desk, Vec2::splat(7.0), |ui| {
        ui.set_opacity(screen.opacity);
        let (graphics, reduced_motion) = (graphics.as_mut(), screen.reduced_motion);
        Panes { cx: &cx, document, stepper, reduced_motion, compact, viewers, graphics, actions }.show(ui, position);
    });
    let mut pointed = None;
    if let Some(rect) = regions.column {
        let column = Column { screen, strip: compact.then_some(&strip), graphics: graphics.as_mut(), actions };
        region(ui, "column", rect, palette.paper, Vec2::ZERO, |ui| pointed = column.show(ui));
    }
    actions.extend((pointed != screen.pointed).then_some(Action::PointAt(pointed)));
    if let Some(rect) = regions.strip {
        region(ui, "strip", rect, palette.paper, vec2(12.0, 7.0), |ui| strip.show_wide(ui, actions));
    }
    ui.painter().rect_stroke(regions.panes, 0, Stroke::new(1.0, color(palette.rule)), StrokeKind::Outside);
    if let Some(presenting) = &screen.chrome.presenting {
        show_presenting(ui.ctx(), presenting, document.course().is_some(), actions);
    }
    asked
}

fn region(ui: &mut Ui, name: &str, rect: Rect, fill: Color, margin: Vec2, contents: impl FnOnce(&mut Ui)) {
    let inner = rect.shrink2(margin);
    if inner.is_positive() {
        ui.painter().rect_filled(rect, 0, color(fill));
        let mut child = ui.new_child(UiBuilder::new().id_salt(name).max_rect(inner));
        child.set_clip_rect(rect);
        contents(&mut child);
    }
}

fn show_presenting(context: &egui::Context, presenting: &Presenting, in_lesson: bool, actions: &mut Actions) {
    let fitting = (context.content_rect().size() * context.zoom_factor() / PRESENTED).min_elem().clamp(1.0, 4.0);
    if (fitting - context.zoom_factor()).abs() > 0.01 {
        actions.push(Action::TextSize(fitting));
    }
    egui::Area::new(Id::unique("presenting")).anchor(Align2::RIGHT_BOTTOM, [-8.0, -2.0]).show(context, |ui| {
        ui.horizontal(|ui| {
            if !in_lesson {
                link_button(ui, if presenting.with_cards { "Hide controls" } else { "Controls" })
                    .asks(actions, Action::SwitchCards);
            }
            link_button(ui, "Exit").asks(actions, Action::Present(false));
        })
    });
}
