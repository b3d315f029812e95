//! The panes: side by side, or one large one to step through with the four spaces beside it.

mod gestures;
mod small;
mod viewer;

pub use small::show_wanted_picture;
pub use viewer::Viewers;

use super::action::{Action, Actions, Asks, ViewChange};
use super::document::Document;
use super::playback::Stepper;
use super::widgets::{Icon, at_right, focus_ring, frame_seconds, icon_button, segmented};
use crate::drawing::angles::orientation;
use crate::drawing::context::DrawContext;
use crate::drawing::layout::{self, LastRow, grid};
use crate::drawing::observer::Observer;
use crate::drawing::panel::{Panel, adjusted, caption};
use crate::drawing::panes::draw;
use crate::render::graphics::Graphics;
use crate::render::paint::{area_in, measure, paint_panel, to_glam, to_rect};
use crate::render::theme::{bold, color};
use crate::scene::color::Color;
use crate::scene::findings::Severity;
use crate::state::Mode;
use crate::state::pane::{Pane, Subject};
use egui::{Id, Rect, Role, Sense, Stroke, StrokeKind, Ui, UiBuilder, WidgetInfo, vec2};
use gestures::Gestures;
use small::usable;

const GAP: f32 = layout::GAP as f32;

pub struct Panes<'a> {
    pub cx: &'a DrawContext<'a>,
    pub document: &'a Document,
    pub stepper: &'a Stepper,
    pub reduced_motion: bool,
    /// There is room for only one pane, with tabs.
    pub compact: bool,
    pub viewers: &'a mut Viewers,
    pub graphics: Option<&'a mut Graphics>,
    pub actions: &'a mut Actions,
}

impl Panes<'_> {
    /// `shown` is the position after the stage that the strip shows.
    pub fn show(&mut self, ui: &mut Ui, shown: usize) {
        let (cx, view) = (self.cx, self.document.view());
        let panes = view.panes(self.document.scene());
        if view.mode == Mode::Step {
            self.show_step_view(ui);
        } else if self.compact {
            let tabs: Vec<_> = panes
                .iter()
                .map(|&pane| (pane, if pane == Pane::ClipW { "x y w" } else { pane.title(cx.chain) }))
                .collect();
            let current = view.enlarged.unwrap_or(panes[0]);
            self.actions.extend(segmented(ui, 14.0, current, &tabs).map(|pane| ViewChange::Enlarge(Some(pane)).into()));
            self.show_pane(ui, ui.available_rect_before_wrap(), Subject::Pane(current), None);
        } else {
            let panes = view.enlarged.map_or(panes, |pane| vec![pane]);
            let marked = panes_beside(cx, &panes, shown);
            let role = cx.walk.step_before(shown).map(|step| cx.palette.role(step.stage.role));
            let room = area_in(Rect::ZERO, ui.available_rect_before_wrap());
            for (&pane, cell) in panes.iter().zip(grid(room, panes.len(), LastRow::Widened)) {
                let mark = if marked.contains(&Some(pane)) { role } else { None };
                self.show_pane(ui, to_rect(cell), Subject::Pane(pane), mark);
            }
        }
    }

    fn show_step_view(&mut self, ui: &mut Ui) {
        let room = ui.available_rect_before_wrap();
        let subject = Subject::Position(self.stepper.drawn_position(self.reduced_motion));
        if room.width() <= 560.0 {
            return self.show_pane(ui, room, subject, None);
        }
        let (large, column) =
            room.split_left_right_at_x(room.right() - (room.height() / 4.0 * 1.45).min(room.width() * 0.22));
        self.show_pane(ui, large.with_max_x(large.right() - GAP), subject, None);
        let height = (column.height() + GAP) / 4.0;
        for (row, pane) in Pane::USUAL.into_iter().enumerate() {
            let corner = column.min + vec2(0.0, height * row as f32);
            self.show_thumbnail(ui, Rect::from_min_size(corner, vec2(column.width(), height - GAP)), pane);
        }
    }

    fn show_thumbnail(&mut self, ui: &mut Ui, rect: Rect, pane: Pane) {
        let Some(rect) = usable(ui, rect) else { return };
        let (cx, id, title) = (self.cx, Id::unique(("thumbnail", pane)), pane.title(self.cx.chain));
        let response = ui.interact(rect, id, Sense::click());
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("Go to {title}")));
        let position = cx.walk.position_of(pane.space()) as f64;
        response.asks(self.actions, Action::GoTo(position));
        let initial = self.viewers.get(pane.id()).initial_angles(cx);
        let panel = small::panel(cx, pane, initial, rect, if pane == Pane::Window { 25.0 } else { 12.0 });
        small::paint(ui, self.graphics.as_deref_mut(), id, rect, &panel);
        ui.painter().text(rect.min + vec2(8.0, 5.0), egui::Align2::LEFT_TOP, title, bold(13.5), color(cx.palette.ink));
        let here = self.stepper.position() == position || response.hovered();
        outline(ui, rect, cx, here.then_some(cx.palette.ink));
        focus_ring(ui, &response);
    }

    fn show_pane(&mut self, ui: &mut Ui, rect: Rect, subject: Subject, mark: Option<Color>) {
        let cx = self.cx;
        let Some(rect) = usable(ui, rect) else { return };
        let slot = subject.slot();
        let (id, size) = (Id::unique(("pane", slot)), to_glam(rect.size()));
        let response = ui.interact(rect, id, Sense::click_and_drag());
        let painter = ui.painter().clone();
        let measure = |text: &str, font| measure(&painter, text, font);
        // Words and lines grow with a large pane, as they must on a projector.
        let scale = ((rect.height() / 380.0).min(rect.width() / 560.0).clamp(1.0, 1.4) * 10.0).round() / 10.0;
        let mut caption = caption(cx, subject, size, scale, &measure);
        let corner = Rect::from_min_max(
            rect.right_top() + vec2(-self.buttons_width(subject), 0.0),
            rect.right_top() + vec2(0.0, 32.0),
        );
        caption.buttons = Some(area_in(rect, corner.shrink2(vec2(0.0, 6.0))));
        response.widget_info(|| {
            WidgetInfo::labeled(
                Role::Canvas,
                true,
                format!("{} pane, {}", caption.texts[0].text, caption.texts[2].text),
            )
        });

        let adjustment =
            if cx.is_window(subject) { Default::default() } else { self.document.view().adjustment(subject) };
        let seconds = if self.reduced_motion { f64::INFINITY } else { frame_seconds(ui) };
        let viewer = self.viewers.get(slot);
        let orientation = orientation(cx, subject, viewer.initial_angles(cx), adjustment.orbit);
        let drawing = draw(cx, subject, orientation);
        let wanted = Observer { orientation, framing: caption.framing(&drawing, orientation), size };
        let held = ui.input(|input| input.pointer.any_down());
        let (observer, moving) = viewer.follow(wanted, subject, &drawing, held, seconds);
        if moving {
            ui.ctx().request_repaint();
        }
        let observer = adjusted(observer, adjustment);

        let overlay = caption.overlay(&drawing, &observer, &measure);
        let panel = Panel { drawing, observer, overlay };
        paint_panel(&painter, self.graphics.as_deref_mut(), id, rect, &panel, scale);
        outline(ui, rect, cx, self.fault_color(subject).or(mark));
        focus_ring(ui, &response);
        let (scene, viewer) = (self.document.scene(), self.viewers.get(slot));
        Gestures { cx, scene, subject, adjustment, panel: &panel, viewer, actions: self.actions }.handle(ui, &response);
        if let Subject::Pane(pane) = subject {
            let row = egui::Layout::left_to_right(egui::Align::Center);
            let mut corner = ui.new_child(UiBuilder::new().id_salt(id).max_rect(corner.shrink(3.0)).layout(row));
            at_right(&mut corner, slot, |ui| self.show_pane_buttons(ui, pane));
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

    fn has_divide_switch(&self, subject: Subject) -> bool {
        let both = [Pane::Clip, Pane::ClipW]
            .iter()
            .all(|pane| self.document.view().panes(self.document.scene()).contains(pane));
        matches!(subject, Subject::Pane(Pane::Clip | Pane::ClipW)) && !both
    }

    fn buttons_width(&self, subject: Subject) -> f32 {
        if self.has_divide_switch(subject) { 156.0 } else { 32.0 }
    }

    fn show_pane_buttons(&mut self, ui: &mut Ui, pane: Pane) {
        let view = self.document.view();
        if self.has_divide_switch(Subject::Pane(pane))
            && let Some(other) = segmented(ui, 11.5, pane, &[(Pane::ClipW, "before"), (Pane::Clip, "after ÷ w")])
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
            icon_button(ui, icon, &name, true).asks(self.actions, ViewChange::Enlarge(then));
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
    let on_chain = || panes.iter().filter(|pane| Pane::OF_SPACES.contains(pane));
    [on_chain().rfind(|pane| at(pane) < position).copied(), on_chain().find(|pane| at(pane) >= position).copied()]
}
