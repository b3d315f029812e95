//! A lesson's text, its few controls, and the buttons that move through it.

use crate::ui::App;
use crate::ui::action::Action;
use crate::ui::theme::{bold, color, palette};
use crate::ui::widgets::{Icon, icon_button, link_button, primary_button, prose};
use egui::{Label, RichText, Ui};

impl App {
    pub(in crate::ui) fn show_lesson_text(&mut self, ui: &mut Ui) {
        let Some(course) = &self.course else { return };
        let palette = palette(ui);
        let name = RichText::new(&course.lesson.title).font(bold(14.0)).color(color(palette.muted));
        let (_, left) = egui::Sides::new().height(26.0).shrink_left().truncate().show(
            ui,
            |ui| ui.label(name),
            |ui| icon_button(ui, Icon::Close, "Leave the lesson", true).clicked(),
        );
        self.actions.extend(left.then_some(Action::LeaveLesson));
        let [title, text] = course.words(&self.scene);
        ui.add(Label::new(RichText::new(title).font(bold(24.0)).color(color(palette.ink))).wrap());
        // An exercise needs the room below.
        prose(ui, &text, if course.step().exercise.is_some() { 17.5 } else { 20.0 }, palette.ink);
        ui.add_space(10.0);
        self.show_exercise(ui);
    }

    pub(in crate::ui) fn show_lesson_controls(&mut self, ui: &mut Ui) {
        let Some(course) = &self.course else { return };
        let (all, few) = (course.all_controls, course.step().controls.clone());
        self.show_cards(ui, (!all).then_some(&few));
        if link_button(ui, if all { "Only this step's controls" } else { "All controls" }).clicked() {
            self.course.iter_mut().for_each(|course| course.all_controls = !all);
        }
    }

    pub(in crate::ui) fn show_lesson_buttons(&mut self, ui: &mut Ui) {
        let Some(course) = &self.course else { return };
        let (step, count) = (course.bookmark.step, course.lesson.steps.len());
        let place = RichText::new(format!("Step {step} of {count}")).font(bold(15.0));
        let (_, action) = egui::Sides::new().height(32.0).show(
            ui,
            |ui| ui.label(place),
            |ui| {
                ui.spacing_mut().button_padding = egui::vec2(16.0, 7.0);
                let (text, onwards) =
                    if step < count { ("Next", Action::Next) } else { ("Finish", Action::LeaveLesson) };
                let next = primary_button(ui, text).clicked().then_some(onwards);
                next.or(ui.add_enabled(step > 1, egui::Button::new("Back")).clicked().then_some(Action::Previous))
            },
        );
        self.actions.extend(action);
    }
}
