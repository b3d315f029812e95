//! The column beside or below the panes: a lesson's text and the cards, with the findings and the way on at its foot.

use super::screen::Screen;
use crate::drawing::context::DrawContext;
use crate::lesson::LESSONS;
use crate::lesson::exercise::Withheld;
use crate::render::graphics::Graphics;
use crate::render::theme::{color, palette};
use crate::scene::field::Field;
use crate::state::Mode;
use crate::ui::action::{Action, Actions, Aid, Asks};
use crate::ui::cards::{self, Cards};
use crate::ui::lesson::LessonText;
use crate::ui::strip::Strip;
use crate::ui::widgets::{choose, link_button, primary_button, prose, swipe};
use crate::ui::{findings, lesson};
use egui::scroll_area::{DragScroll, ScrollSource};
use egui::{Frame, Id, Margin, Panel, ScrollArea, Ui};

/// In a lower column the camera's calls come first, so that the projection is in view at the start.
const TALL: f32 = 660.0;
/// And in one lower still, the cards also leave out their help.
const LOW: f32 = 600.0;

pub struct Column<'a> {
    pub screen: &'a Screen<'a>,
    pub cx: &'a DrawContext<'a>,
    /// That of a row of panes, for the cards of a comparison to stand beside.
    pub row_height: Option<f32>,
    /// Where the strip has no place of its own.
    pub strip: Option<&'a Strip<'a>>,
    /// Nor have the cells of a matrix that is to be filled in.
    pub with_cells: bool,
    pub graphics: Option<&'a mut Graphics>,
    pub actions: &'a mut Actions,
}

fn padded(x: i8, y: i8) -> Frame {
    Frame::new().inner_margin(Margin::symmetric(x, y))
}

impl Column<'_> {
    /// Returns the number that the pointer or the focus is on.
    pub fn show(mut self, ui: &mut Ui) -> Option<Field> {
        let (document, height) = (self.screen.document, ui.available_height());
        let [with_cards, with_strip] = self.show_tabs(ui);
        self.show_foot(ui, with_cards);
        let is_presented = self.screen.chrome.presenting.is_some() && document.course().is_some();
        if is_presented
            && height > 480.0
            && let Some(strip) = self.strip.take()
        {
            let foot = Panel::bottom("equation").frame(padded(10, 6).fill(color(palette(ui).paper))).resizable(false);
            foot.show(ui, |ui| strip.show_equation_alone(ui, self.actions));
        }
        let revealed = self.show_findings(ui);
        let source = ScrollSource {
            drag: if self.strip.is_some() { DragScroll::Always } else { DragScroll::OnTouch },
            ..Default::default()
        };
        let free_height = ui.available_height();
        let area = ScrollArea::vertical()
            .id_salt((document.generation(), with_cards))
            .scroll_source(source)
            .auto_shrink(false);
        let margin = if document.course().is_some() { 16 } else { 11 };
        let contents = |ui: &mut Ui| {
            if let Some(course) = document.course()
                && self.screen.shows(Aid::Text)
            {
                let (cx, with_cells, is_draft) = (self.cx, self.with_cells, self.screen.plays_draft());
                let graphics = self.graphics.as_deref_mut();
                let text = LessonText { cx, document, course, is_draft, with_cells, graphics, actions: self.actions };
                // On a phone the column scrolls anyway.
                ui.push_id(document.generation(), |ui| text.show(ui, free_height.max(460.0)));
            }
            let pointed = if with_cards { self.show_cards(ui, height, &revealed) } else { None };
            if let Some(strip) = self.strip
                && with_strip
            {
                strip.show_narrow(ui, self.actions);
            }
            pointed
        };
        // An id that does not depend on whether there are findings, so that a drag outlasts one's coming.
        let scope = egui::UiBuilder::new().id_salt("cards");
        ui.scope_builder(scope, |ui| area.show(ui, |ui| padded(margin, 8).show(ui, contents).inner).inner).inner
    }

    /// Returns whether the cards are shown, and whether the strip is. Outside a lesson a small screen shows one of them.
    fn show_tabs(&self, ui: &mut Ui) -> [bool; 2] {
        let document = self.screen.document;
        if self.strip.is_none() || document.course().is_some() {
            return [true, self.strip.is_some()];
        }
        if !self.screen.has_column() {
            return [false, true];
        }
        let is_stepping = document.view().is_stepping();
        let id = Id::unique(("sliders or matrices", is_stepping));
        let mut matrices = ui.data(|data| data.get_temp(id)).unwrap_or(is_stepping);
        padded(11, 4).show(ui, |ui| choose(ui, 13.0, &mut matrices, &[(false, "Sliders"), (true, "Matrices")]));
        ui.data_mut(|data| data.insert_temp(id, matrices));
        [!matrices, matrices]
    }

    fn show_cards(&mut self, ui: &mut Ui, height: f32, revealed: &[Field]) -> Option<Field> {
        let (screen, course) = (self.screen, self.screen.document.course());
        // A topic's card shows its own working.
        let is_withheld = course.is_some_and(|course| course.withheld() != Withheld::Nothing);
        let only = match course {
            Some(course) if is_withheld => Some(&course.step().controls[..]),
            Some(_) if screen.chrome.presenting.is_some() && screen.shows(Aid::Cards) => None,
            Some(course) => (!course.all_controls).then_some(&course.step().controls[..]),
            None => screen.chrome.embedded.as_deref(),
        };
        let mut cards = Cards::new(screen.document, self.actions);
        (cards.only, cards.with_help) = (only, only.is_none() && height >= LOW);
        (cards.flying, cards.revealed) = (screen.playback.flying, revealed);
        if screen.document.view().mode == Mode::Compare && only.is_none() {
            return ui.scope(|ui| cards::show_compared(ui, cards, self.row_height)).inner;
        }
        let pointed = ui.scope(|ui| cards::show(ui, cards, height < TALL)).inner;
        if let Some(course) = course
            && screen.chrome.presenting.is_none()
            && !is_withheld
        {
            let text = if course.all_controls { "Only this step's controls" } else { "All controls" };
            link_button(ui, text).asks(self.actions, Action::AllControls(!course.all_controls));
        }
        pointed
    }

    /// A lesson's buttons, or a first visit's hint.
    fn show_foot(&mut self, ui: &mut Ui, with_cards: bool) {
        let (screen, paper) = (self.screen, color(palette(ui).paper));
        if let Some(course) = screen.document.course() {
            let foot = Panel::bottom("lesson").frame(padded(14, 8).fill(paper)).resizable(false);
            foot.show(ui, |ui| lesson::show_buttons(ui, course, screen.plays_draft(), self.actions));
        } else if with_cards
            && !screen.welcomed
            && screen.editor.is_none()
            && screen.chrome.embedded.is_none()
            && screen.chrome.presenting.is_none()
            && screen.document.view().mode != Mode::Compare
            && screen.document.shown_findings().is_empty()
        {
            let tinted = padded(12, 10).fill(paper.lerp_to_gamma(ui.visuals().hyperlink_color, 0.1));
            Panel::bottom("welcome").frame(tinted).resizable(false).show(ui, |ui| {
                let words = "**New here?** Drag any slider, or take the first lesson.";
                prose(ui, words, 14.5, palette(ui).ink);
                ui.horizontal(|ui| {
                    primary_button(ui, "Start the lesson").asks(self.actions, Action::Lesson(LESSONS[0].id));
                    link_button(ui, "Dismiss").asks(self.actions, Action::DismissWelcome);
                });
            });
        }
    }

    /// Below the cards, so that a finding that comes and goes never moves the slider being dragged; and never over it.
    /// Returns the controls to bring into view.
    fn show_findings(&mut self, ui: &mut Ui) -> Vec<Field> {
        let (document, room) = (self.screen.document, ui.available_rect_before_wrap());
        let mut most = room.height() * if document.course().is_some() { 0.3 } else { 0.5 };
        let held = swipe::held(ui.ctx()).filter(|(_, pressed_at)| room.contains(*pressed_at));
        if let Some((_, pressed_at)) = held {
            most = most.min(room.bottom() - pressed_at.y - 18.0);
        }

        if !document.shown_findings().is_empty() && most > 30.0 {
            let foot = Panel::bottom("findings")
                .frame(Frame::new().fill(color(palette(ui).paper)))
                .resizable(false)
                .min_size(0.0)
                .max_size(most);
            let list = |ui: &mut Ui| findings::show(ui, self.cx, document.shown_findings(), self.actions);
            let area = ScrollArea::vertical().max_height(most).min_scrolled_height(most);
            foot.show(ui, |ui| area.show(ui, |ui| padded(10, 8).show(ui, list)));
        }
        if held.is_some() { Vec::new() } else { self.controls_to_reveal(ui) }
    }

    /// Whenever the findings leave the cards another height, or have another cause: the numbers that the first one's mend changes.
    fn controls_to_reveal(&self, ui: &Ui) -> Vec<Field> {
        let (document, id) = (self.screen.document, Id::unique("the finding last made room for"));
        let first = document.shown_findings().first();
        let now = first.map(|finding| (finding.code, document.generation(), ui.available_height() as i32));
        // A lesson's text stays in view, unless the reader has gone on to its controls.
        let is_reading = document.course().is_some() && self.screen.pointed.is_none();
        if ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or_default(id), now)) == now || is_reading {
            return Vec::new();
        }
        let mended = first.and_then(|finding| document.scene().differences(&finding.mend.as_ref()?.scene));
        // The number in hand matters more than the one to change.
        self.screen.pointed.into_iter().chain(mended.into_iter().flatten()).collect()
    }
}
