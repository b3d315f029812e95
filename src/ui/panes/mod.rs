//! The panes: side by side, one large one to step through, or those of two cameras.

mod gestures;
mod small;
mod viewer;

pub use small::show_wanted_picture;
pub use viewer::Viewers;

use super::action::{Action, Actions, Asks, Attempt, ViewChange};
use super::document::Document;
use super::widgets::{Icon, focus_ring, frame_seconds, icon_button, prose, segmented};
use crate::drawing::angles::initial_angles;
use crate::drawing::comparison::{self, Picture, chosen_pane, shared_angles};
use crate::drawing::context::{DrawContext, Withheld};
use crate::drawing::layout::{self, LastRow, grid};
use crate::drawing::panel::{Draft, Setup};
use crate::drawing::panes::context_like;
use crate::render::graphics::Graphics;
use crate::render::paint::{area_in, measure, paint_panel, to_glam, to_rect};
use crate::render::theme::{bold, color};
use crate::scene::color::Color;
use crate::scene::edit::Edit;
use crate::scene::explain;
use crate::scene::findings::Severity;
use crate::state::frame::Frame;
use crate::state::pane::{Pane, Subject};
use crate::state::{Arrangement, Mode};
use egui::{Id, Rect, Role, Sense, Stroke, StrokeKind, Ui, UiBuilder, Vec2, WidgetInfo, vec2};
use gestures::Gestures;
use small::usable;

const GAP: f32 = layout::GAP as f32;
/// In less room the Step view needs all of it, and has no small panes beside it.
const WIDTH_FOR_THUMBNAILS: f32 = 1300.0;
const ENLARGE_WIDTH: f32 = 32.0;
const DIVIDE_SWITCH_WIDTH: f32 = 124.0;

pub struct Panes<'a> {
    pub cx: &'a DrawContext<'a>,
    pub document: &'a Document,
    pub reduced_motion: bool,
    /// There is room for only one pane, with tabs.
    pub compact: bool,
    /// Where a presentation's buttons lie on the panes.
    pub covered: Rect,
    pub viewers: &'a mut Viewers,
    pub graphics: Option<&'a mut Graphics>,
    pub actions: &'a mut Actions,
}

impl Panes<'_> {
    /// `position` is that of the strip.
    pub fn show(&mut self, ui: &mut Ui, position: f64) {
        self.viewers.start_frame();
        let (mut cx, view) = (*self.cx, self.document.view());
        let panes = view.panes(self.document.scene());
        if let Some(yours) = self.document.course().and_then(|course| course.yours.as_ref()) {
            self.show_both_matrices(ui, yours, panes[panes.len() - 1]);
        } else if view.mode == Mode::Step {
            self.show_step_view(ui, position);
        } else if view.mode == Mode::Compare {
            self.show_comparison(ui, position);
        } else if self.compact {
            let current = view.enlarged.unwrap_or(panes[0]);
            self.show_tabs(ui, current);
            self.show_pane(ui, &cx, ui.available_rect_before_wrap(), Subject::Pane(current), None);
        } else {
            let (panes, shown) = (view.enlarged.map_or(panes, |pane| vec![pane]), position.ceil() as usize);
            let marked = panes_beside(&cx, &panes, shown);
            let role = cx.walk.step_before(shown).map(|step| cx.palette.role(step.stage.role));
            let room = area_in(Rect::ZERO, ui.available_rect_before_wrap());
            cx.detailed = panes.len() <= 2;
            for (&pane, cell) in panes.iter().zip(grid(room, panes.len(), LastRow::Widened)) {
                let mark = if marked.contains(&Some(pane)) && panes.len() > 2 { role } else { None };
                self.show_pane(ui, &cx, to_rect(cell), Subject::Pane(pane), mark);
            }
        }
    }

    /// The scene through a student's matrix, beside the true picture.
    fn show_both_matrices(&mut self, ui: &mut Ui, yours: &Frame, pane: Pane) {
        let mut sides = [*self.cx, context_like(self.cx, yours)];
        for (index, cx) in sides.iter_mut().enumerate() {
            (cx.side, cx.side_names) = (Some(index), ["True", "Yours"]);
        }
        self.compact = true;
        for (cx, cell) in sides.iter().zip(grid(area_in(Rect::ZERO, ui.available_rect_before_wrap()), 2, LastRow::Even))
        {
            self.show_pane(ui, cx, to_rect(cell), Subject::Pane(pane), None);
        }
    }

    fn show_tabs(&mut self, ui: &mut Ui, current: Pane) {
        let name = |pane: Pane| match pane {
            Pane::ClipW => "x y w",
            Pane::ClipXyz => "x y z",
            _ => pane.title(self.cx.chain),
        };
        let tabs: Vec<_> =
            self.document.view().panes(self.cx.scene).into_iter().map(|pane| (pane, name(pane))).collect();
        if tabs.len() > 1 {
            self.actions.extend(segmented(ui, 14.0, current, &tabs).map(|pane| ViewChange::Enlarge(Some(pane)).into()));
        }
    }

    fn show_comparison(&mut self, ui: &mut Ui, position: f64) {
        let (cx, view) = (self.cx, self.document.view());
        let room = |ui: &Ui| area_in(Rect::ZERO, ui.available_rect_before_wrap());
        let is_small = comparison::is_small(room(ui)) && view.arrangement == Arrangement::Rows;
        if is_small || view.arrangement == Arrangement::Overlaid {
            self.compact = true;
            self.show_tabs(ui, chosen_pane(cx, view));
        }
        for Picture { area, subject, cx: side } in comparison::pictures(cx, view, position, room(ui)) {
            match (side, cx.scene.axes()) {
                (Some(side), _) => self.show_pane(ui, &side, to_rect(area), subject, None),
                (None, Some(axes)) => {
                    ui.painter().rect_filled(to_rect(area), 8, color(cx.palette.paper));
                    let mut cell = ui.new_child(UiBuilder::new().max_rect(to_rect(area).shrink(12.0)));
                    prose(&mut cell, explain::bridge(&axes.bridge()), 14.0, cx.palette.muted);
                }
                (None, None) => {}
            }
        }
    }

    fn show_step_view(&mut self, ui: &mut Ui, position: f64) {
        let (room, subject) = (ui.available_rect_before_wrap(), Subject::Position(position));
        if room.width() < WIDTH_FOR_THUMBNAILS {
            return self.show_pane(ui, self.cx, room, subject, None);
        }
        let (large, column) =
            room.split_left_right_at_x(room.right() - (room.height() / 4.0 * 1.45).min(room.width() * 0.18));
        self.show_pane(ui, self.cx, large.with_max_x(large.right() - GAP), subject, None);
        let height = (column.height() + GAP) / 4.0;
        for (row, pane) in Pane::USUAL.into_iter().enumerate() {
            let corner = column.min + vec2(0.0, height * row as f32);
            self.show_thumbnail(ui, Rect::from_min_size(corner, vec2(column.width(), height - GAP)), pane, position);
        }
    }

    fn show_thumbnail(&mut self, ui: &mut Ui, rect: Rect, pane: Pane, current: f64) {
        let Some(rect) = usable(ui, rect) else { return };
        let (cx, id, title) = (self.cx, Id::unique(("thumbnail", pane)), pane.title(self.cx.chain));
        let response = ui.interact(rect, id, Sense::click());
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("Go to {title}")));
        let position = cx.walk.position_of(pane.space()) as f64;
        response.asks(self.actions, Action::GoTo(position));
        let initial = self.viewers.get(pane.id(), None).initial_angles(|| initial_angles(cx));
        let panel = small::panel(cx, pane, initial, rect, if pane == Pane::Window { 25.0 } else { 12.0 });
        paint_panel(ui.painter(), self.graphics.as_deref_mut(), id, rect, &panel);
        ui.painter().text(rect.min + vec2(8.0, 5.0), egui::Align2::LEFT_TOP, title, bold(13.5), color(cx.palette.ink));
        outline(ui, rect, cx, (current == position || response.hovered()).then_some(cx.palette.ink));
        focus_ring(ui, &response);
    }

    fn show_pane(&mut self, ui: &mut Ui, cx: &DrawContext, rect: Rect, subject: Subject, mark: Option<Color>) {
        let Some(rect) = usable(ui, rect) else { return };
        let (slot, painter) = (subject.slot(), ui.painter().clone());
        let id = Id::unique(("pane", slot, cx.side));
        let response = ui.interact(rect, id, Sense::click_and_drag());
        let mut cx = *cx;
        cx.detailed |= response.hovered() || response.dragged() || response.has_focus();
        let (cx, buttons) = (&cx, self.buttons_width(subject, rect));

        let (viewer, adjustment) = (self.viewers.get(slot, cx.side), self.document.view().adjustment(subject));
        let initial = viewer.initial_angles(|| shared_angles(self.cx, cx));
        let measure = |text: &str, font| measure(&painter, text, font);
        let setup = Setup {
            subject,
            size: to_glam(rect.size()),
            initial,
            adjustment,
            buttons: buttons.into(),
            covered: to_glam(self.covered.intersect(rect).size().max(Vec2::ZERO)),
            measure: &measure,
        };
        let draft = Draft::new(cx, setup);
        response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, draft.name()));
        let seconds = if self.reduced_motion { f64::INFINITY } else { frame_seconds(ui) };
        let held = ui.input(|input| input.pointer.any_down());
        let (observer, moving) = viewer.follow(draft.fitting, subject, &draft.drawing, held, seconds);
        if moving {
            ui.ctx().request_repaint();
        }
        let panel = draft.finish(cx, observer);
        paint_panel(&painter, self.graphics.as_deref_mut(), id, rect, &panel);

        let is_own = cx.side.is_none_or(|side| side == self.cx.frame.own_side());
        let (scene, mut asked) = (if is_own { self.document.scene() } else { cx.scene }, Actions::new());
        Gestures { cx, scene, subject, adjustment, panel: &panel, viewer, actions: &mut asked }.handle(ui, &response);
        match cx.side {
            // A click is then an answer, and nothing else in a pane may change the question.
            _ if cx.withheld != Withheld::Nothing => self.actions.extend(asked.into_iter().filter_map(|it| match it {
                Action::Edit(Edit::Pixel(Some(pixel))) => Some(Action::Attempt(Attempt::Place(pixel))),
                other => (!other.changes_camera()).then_some(other),
            })),
            _ if is_own => self.actions.extend(asked),
            Some(0) => self.actions.extend(asked.into_iter().map(Action::on_pinned)),
            // A twin only follows its Octave camera.
            _ => self.actions.extend(asked.into_iter().filter(|action| !action.changes_camera())),
        }
        outline(ui, rect, cx, if is_own { self.fault_color(subject).or(mark) } else { None });
        focus_ring(ui, &response);
        if let Subject::Pane(pane) = subject {
            self.show_pane_buttons(ui, id, rect, pane);
        }
    }

    /// The colour of the gravest finding whose cause this pane shows.
    fn fault_color(&self, subject: Subject) -> Option<Color> {
        let pane = Pane::OF_SPACES.into_iter().find(|pane| subject == Subject::Pane(*pane))?;
        let finding = self
            .document
            .shown_findings()
            .iter()
            .find(|finding| finding.shown_in == Some(pane.space()) && finding.severity != Severity::Note)?;
        Some(self.cx.palette.severities[finding.severity as usize])
    }

    fn has_divide_switch(&self, subject: Subject, rect: Rect) -> bool {
        let panes = self.document.view().panes(self.document.scene());
        let both = [Pane::Clip, Pane::ClipXyz].iter().all(|pane| panes.contains(pane));
        matches!(subject, Subject::Pane(Pane::Clip | Pane::ClipXyz)) && !both && rect.width() > 300.0
    }

    fn buttons_width(&self, subject: Subject, rect: Rect) -> f32 {
        let enlarge = if self.compact || matches!(subject, Subject::Position(_)) { 0.0 } else { ENLARGE_WIDTH };
        enlarge + if self.has_divide_switch(subject, rect) { DIVIDE_SWITCH_WIDTH } else { 0.0 }
    }

    fn show_pane_buttons(&mut self, ui: &mut Ui, id: Id, rect: Rect, pane: Pane) {
        let (view, subject) = (self.document.view(), Subject::Pane(pane));
        let mut in_corner = |from_right: f32| {
            let place = Rect::from_min_size(rect.right_top() + vec2(-from_right, 3.0), vec2(from_right, 26.0));
            let row = egui::Layout::left_to_right(egui::Align::Center);
            ui.new_child(UiBuilder::new().id_salt((id, from_right as u32)).max_rect(place).layout(row))
        };
        let choices = [(Pane::ClipXyz, "before"), (Pane::Clip, "after ÷ w")];
        if self.has_divide_switch(subject, rect)
            && let Some(other) =
                segmented(&mut in_corner(self.buttons_width(subject, rect) + 2.0), 11.5, pane, &choices)
        {
            let panes = view.panes(self.document.scene()).into_iter().map(|it| if it == pane { other } else { it });
            self.actions.push(ViewChange::Panes(panes.collect()).into());
            self.actions.push(ViewChange::Enlarge(view.enlarged.and(Some(other))).into());
        }
        let (icon, name, then) = match view.enlarged {
            Some(_) => (Icon::Shrink, "Show all panes".into(), None),
            None => (Icon::Enlarge, format!("Enlarge {}", pane.title(self.cx.chain)), Some(pane)),
        };
        if !self.compact {
            icon_button(&mut in_corner(ENLARGE_WIDTH - 2.0), icon, &name, true)
                .asks(self.actions, ViewChange::Enlarge(then));
        }
    }
}

fn outline(ui: &Ui, rect: Rect, cx: &DrawContext, mark: Option<Color>) {
    let stroke = mark.map_or(Stroke::new(1.0, color(cx.palette.rule)), |mark| Stroke::new(2.0, color(mark)));
    ui.painter().rect_stroke(rect, 8, stroke, StrokeKind::Inside);
}

/// The nearest pane before the stage that ends at `position`, and the nearest after it.
fn panes_beside(cx: &DrawContext, panes: &[Pane], position: usize) -> [Option<Pane>; 2] {
    let at = |pane: &&Pane| cx.walk.position_of(pane.space());
    let on_chain = || panes.iter().filter(|pane| pane.is_of_a_space());
    [on_chain().rfind(|pane| at(pane) < position).copied(), on_chain().find(|pane| at(pane) >= position).copied()]
}
