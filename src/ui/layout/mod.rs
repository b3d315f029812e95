//! Where the bar, the panes, the column of cards, the strip and the editor go, for any size of window.
//!
//! They are made in that order, which is the order in which Tab reaches them.

mod column;
mod presenting;
mod screen;

pub use screen::{Chrome, Presenting, Screen};

use super::action::{Action, Actions};
use super::lesson;
use super::panes::{Panes, Viewers};
use super::strip::Strip;
use super::top_bar::TopBar;

use crate::render::graphics::Graphics;
use crate::render::theme::{color, palette};
use crate::scene::color::Color;

use column::Column;
use egui::{Frame, Margin, Panel, Rect, Stroke, StrokeKind, Ui, UiBuilder, Vec2, vec2};

/// A narrower or a lower window gets one pane with tabs, and the strip goes into the column.
const COMPACT: Vec2 = vec2(700.0, 480.0);
/// In narrower windows the strip runs under the column too.
const ROOMY_WIDTH: f32 = 1200.0;
const CARDS_WIDTH: f32 = 286.0;
const EDITOR_WIDTH: f32 = 380.0;
/// Of the width, and the least and the most that this may come to.
const LESSON: f32 = 0.31;
const LESSON_WIDTHS: [f32; 2] = [356.0, 480.0];
/// Of the width, in a presentation. It leaves the picture 70% of the screen.
const PRESENTED_LESSON: f32 = 0.26;

struct Regions {
    panes: Rect,
    column: Option<Rect>,
    /// `None` where it is in the column, or put away.
    strip: Option<Rect>,
    /// There is room for only one pane.
    compact: bool,
}

impl Regions {
    fn of(room: Rect, window: Vec2, screen: &Screen) -> Self {
        let compact = window.x < COMPACT.x || window.y < COMPACT.y;
        if !screen.has_column() && !screen.has_strip() {
            return Self { panes: room, column: None, strip: None, compact };
        }
        if window.x < COMPACT.x && (window.y >= COMPACT.y || window.y > window.x) {
            let (panes, column) =
                room.split_top_bottom_at_y(room.top() + (room.height() * 0.48).min(room.width() + 30.0));
            return Self { panes, column: Some(column), strip: None, compact };
        }
        if window.y < COMPACT.y {
            let (column, panes) = room.split_left_right_at_x(room.left() + (room.width() * 0.45).min(400.0));
            return Self { panes, column: Some(column), strip: None, compact };
        }
        let in_lesson = screen.document.course().is_some();
        if in_lesson && screen.chrome.presenting.is_some() && screen.has_column() {
            let (column, panes) =
                room.split_left_right_at_x(room.left() + (room.width() * PRESENTED_LESSON).max(290.0));
            return Self { panes, column: Some(column), strip: None, compact };
        }
        let width = match in_lesson {
            true => (room.width() * LESSON).clamp(LESSON_WIDTHS[0], LESSON_WIDTHS[1]).min(room.width() * 0.42).round(),
            false => CARDS_WIDTH,
        };
        let has_strip = screen.has_strip() || screen.has_cells();
        let x = room.left() + if screen.has_column() { width } else { 0.0 };
        let y = room.bottom()
            - if has_strip { Strip::height(screen.document.view(), screen.chrome.presenting.is_some()) } else { 0.0 };
        let (column, strip) = match (room.with_max_x(x), room.with_min_y(y)) {
            (column, strip) if room.width() >= ROOMY_WIDTH => (column, strip.with_min_x(x)),
            (column, strip) => (column.with_max_y(y), strip),
        };
        Self {
            panes: room.with_min_x(x).with_max_y(y),
            column: screen.has_column().then_some(column),
            strip: has_strip.then_some(strip),
            compact,
        }
    }
}

pub fn show(ui: &mut Ui, screen: &Screen, viewers: &mut Viewers, graphics: &mut Option<Graphics>) -> Actions {
    let (mut asked, palette, document) = (Actions::new(), palette(ui), screen.document);
    let actions = &mut asked;
    if screen.chrome.presenting.is_none() && screen.chrome.embedded.is_none() {
        let (reduced_motion, other_backend) = (screen.reduced_motion, screen.host.other_backend());
        let frame = Frame::new().fill(color(palette.paper)).inner_margin(Margin::symmetric(12, 6));
        Panel::top("bar").frame(frame).show(ui, |ui| {
            TopBar { document, progress: screen.progress, reduced_motion, other_backend, actions }.show(ui)
        });
    }
    let whole = ui.available_rect_before_wrap();
    let (room, editor) = match screen.shown_editor() {
        Some(_) if whole.width() >= 900.0 => whole.split_left_right_at_x(whole.right() - EDITOR_WIDTH),
        Some(_) => whole.split_top_bottom_at_fraction(0.5),
        None => (whole, Rect::NOTHING),
    };
    let regions = Regions::of(room, ui.ctx().content_rect().size() - (whole.size() - room.size()), screen);
    let (cx, position, compact) = (screen.draw_context(palette), screen.position(), regions.compact);
    let stepper = &screen.playback.stepper;
    let strip = Strip {
        cx: &cx,
        view: document.view(),
        stepper,
        position,
        pointing: screen.pointing,
        in_lesson: document.course().is_some(),
    };

    let margin = Vec2::splat(if screen.chrome.presenting.is_some() { 4.0 } else { 7.0 });
    region(ui, "panes", regions.panes, palette.desk, margin, |ui| {
        ui.set_opacity(screen.opacity);
        let (graphics, reduced_motion) = (graphics.as_mut(), screen.reduced_motion);
        let covered = screen.chrome.presenting.as_ref().map_or(Rect::NOTHING, |_| presenting::corner(regions.panes));
        Panes { cx: &cx, document, reduced_motion, compact, covered, viewers, graphics, actions }.show(ui, position);
    });
    let mut pointed = None;
    if let Some(rect) = regions.column {
        let strip = (regions.strip.is_none() && screen.has_strip()).then_some(&strip);
        let row_height = (!compact).then(|| regions.panes.height() / 2.0);
        let column = Column {
            with_cells: regions.strip.is_none(),
            screen,
            cx: &cx,
            strip,
            row_height,
            graphics: graphics.as_mut(),
            actions,
        };
        region(ui, "column", rect, palette.paper, Vec2::ZERO, |ui| pointed = column.show(ui));
    }
    actions.extend((pointed != screen.pointed).then_some(Action::PointAt(pointed)));
    if let Some(rect) = regions.strip {
        region(ui, "strip", rect, palette.paper, vec2(12.0, 4.0), |ui| match document.course() {
            Some(course) if screen.has_cells() => {
                ui.push_id(document.generation(), |ui| lesson::show_cells(ui, &cx, course, actions));
            }
            _ => strip.show_wide(ui, actions),
        });
    }
    if let Some(open) = screen.shown_editor() {
        region(ui, "editor", editor, palette.paper, Vec2::ZERO, |ui| open.show(ui, &cx, document.state(), actions));
        ui.painter().rect_stroke(editor, 0, Stroke::new(1.0, color(palette.rule)), StrokeKind::Outside);
    }
    ui.painter().rect_stroke(regions.panes, 0, Stroke::new(1.0, color(palette.rule)), StrokeKind::Outside);
    if let Some(presenting) = &screen.chrome.presenting {
        presenting::show(ui.ctx(), screen, presenting, regions.panes, actions);
    }
    // Whatever is under the pointer says so in every frame, and only a change is news.
    let lit = asked.extract_if(.., |action| matches!(action, Action::Light(_))).last();
    let lit = if let Some(Action::Light(thing)) = lit { thing } else { None };
    asked.extend((lit != screen.lit).then_some(Action::Light(lit)));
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
