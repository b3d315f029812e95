//! The editor's panel: the list of steps, and the chosen one's words.

use super::exercise::{field, show_exercise, usual_question};
use super::inserts::{show_inserts, show_slider_menu};
use super::{Editor, Review};
use crate::drawing::context::DrawContext;
use crate::render::theme::{bold, color, mono, palette};
use crate::state::State;
use crate::state::quantities::Quantities;
use crate::ui::action::{Action, Actions, Asks, Dialog, DraftChange};
use crate::ui::document::file_stem;
use crate::ui::maths::rich_text;
use crate::ui::widgets::{Icon, hint, icon_button, link_button, menu, primary_button, prose};
use egui::{Button, Frame, Margin, Panel, RichText, ScrollArea, TextEdit, Ui};

impl Editor {
    /// `state` is what is on the screen.
    pub fn show(&self, ui: &mut Ui, cx: &DrawContext, state: &State, actions: &mut Actions) {
        let padded = Frame::new().inner_margin(Margin::symmetric(12, 7));
        Panel::top("editor's head").frame(padded).resizable(false).show(ui, |ui| self.show_head(ui, actions));
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            padded.show(ui, |ui| {
                let mut title = self.draft.title.clone();
                if field(ui, "The lesson's title", &mut title, 1) {
                    actions.push(Action::Draft(DraftChange::Title(title)));
                }
                self.show_steps(ui, actions);
                self.show_adding(ui, state, actions);
                if let Some(review) = self.reviews.get(self.chosen) {
                    ui.separator();
                    ui.push_id(self.chosen, |ui| self.show_step(ui, cx, review, actions));
                }
            })
        });
    }

    fn show_head(&self, ui: &mut Ui, actions: &mut Actions) {
        let close =
            |ui: &mut Ui| icon_button(ui, Icon::Close, "Close the editor", true).asks(actions, Action::Make(false));
        egui::Sides::new().height(26.0).show(ui, |ui| ui.label(RichText::new("Make a lesson").font(bold(17.0))), close);
        ui.horizontal(|ui| {
            ui.add_enabled_ui(!self.reviews.is_empty(), |ui| {
                ui.button("Try it").asks(actions, Action::PlayDraft(self.chosen + 1));
                let name = format!("{}.toml", file_stem(&self.draft.title, "lesson"));
                if ui.button("Save…").accessible_name("Save the lesson").clicked() {
                    actions.push(Action::SaveNamed(name, self.text.clone().into_bytes()));
                }
                if ui.button("Share…").accessible_name("Share the lesson").clicked() {
                    actions.push(Action::PlayDraft(1));
                    actions.extend(self.first_mistake().is_none().then_some(Action::Show(Dialog::Share)));
                }
            });
            menu(ui, "Draft", |ui| {
                ui.button("Print a handout…").asks(actions, Action::Show(Dialog::Handout));
                ui.button("Print a problem set…").asks(actions, Action::Show(Dialog::Problems));
                ui.button("Start a new lesson").asks(actions, Action::Draft(DraftChange::Clear));
            });
            icon_button(ui, Icon::Undo, "Bring back what was removed or replaced", !self.earlier.is_empty())
                .asks(actions, Action::Draft(DraftChange::Restore));
        });
    }

    fn show_steps(&self, ui: &mut Ui, actions: &mut Actions) {
        let mut ask = |response: egui::Response, change| response.asks(actions, Action::Draft(change));
        for (index, review) in self.reviews.iter().enumerate() {
            ui.horizontal(|ui| {
                ui.spacing_mut().item_spacing.x = 0.0;
                let (number, is_last) = (index + 1, index + 1 == self.reviews.len());
                let title = if review.of.title.is_empty() { "(no title)" } else { &review.of.title };
                let (mark, ink) = match review.mistake {
                    Some(_) => ("✗ needs mending", palette(ui).severities[0]),
                    None => (if review.of.exercise.is_some() { "exercise" } else { "" }, palette(ui).muted),
                };
                let button = Button::selectable(index == self.chosen, format!("{number}. {title}"));
                let button = button.right_text(RichText::new(mark).size(12.5).color(color(ink))).truncate();
                ask(ui.add_sized([ui.available_width() - 80.0, 24.0], button), DraftChange::Choose(index));
                let up = icon_button(ui, Icon::Up, &format!("Move step {number} up"), index > 0);
                ask(up, DraftChange::Swap(index.saturating_sub(1)));
                ask(
                    icon_button(ui, Icon::Down, &format!("Move step {number} down"), !is_last),
                    DraftChange::Swap(index),
                );
                ask(icon_button(ui, Icon::Close, &format!("Remove step {number}"), true), DraftChange::Remove(index));
            });
        }
    }

    fn show_adding(&self, ui: &mut Ui, state: &State, actions: &mut Actions) {
        ui.horizontal(|ui| {
            primary_button(ui, "Add this as a step").asks(actions, Action::Draft(DraftChange::Add));
            let is_same = |own: &State| {
                (&own.view, &own.scene.camera, &own.scene.objects, own.scene.probe)
                    == (&state.view, &state.scene.camera, &state.scene.objects, state.scene.probe)
            };
            if self.screen().is_some_and(|own| !is_same(own)) {
                link_button(ui, &format!("or use it for step {}", self.chosen + 1))
                    .asks(actions, Action::Draft(DraftChange::Retake));
            }
        });
        if self.reviews.is_empty() {
            let words = "Set the screen up as your students should see it: choose a scene, move the sliders, enlarge a pane or go to a stage. Then add it as a step, and type its text.";
            prose(ui, words, 14.5, palette(ui).muted);
        }
    }

    fn show_step(&self, ui: &mut Ui, cx: &DrawContext, review: &Review, actions: &mut Actions) {
        let (mut step, palette) = (review.of.clone(), palette(ui));
        ui.label(RichText::new(format!("Step {}", self.chosen + 1)).font(bold(15.0)));
        field(ui, "The step's title", &mut step.title, 1);
        let text = TextEdit::multiline(&mut step.text).font(mono(13.5)).desired_rows(4).desired_width(f32::INFINITY);
        let text = ui.add(text.hint_text("The step's text. Write **bold**, `code` and $LaTeX$."));
        let text = text.accessible_name("The step's text");
        if let Some(screen) = &review.screen {
            let quantities = Quantities::defining(&screen.scene, &screen.view.staging.define);
            ui.horizontal(|ui| show_inserts(ui, &screen.scene, &quantities, text.id, &mut step.text));
            if !step.text.trim().is_empty() {
                hint(ui, "Your students will see:");
                let frame = Frame::new().fill(color(palette.desk)).corner_radius(6).inner_margin(8);
                frame.show(ui, |ui| {
                    ui.set_width(ui.available_width());
                    rich_text(ui, &cx.staged(&screen.view.staging), &quantities.fill(&step.text).0, 15.5, actions)
                });
            }
            ui.horizontal(|ui| {
                show_slider_menu(ui, &screen.scene, &mut step.controls);
                let mut with_strip = step.strip != Some(false);
                if ui.checkbox(&mut with_strip, "Equation strip").changed() {
                    step.strip = (!with_strip).then_some(false);
                }
            });
            show_exercise(ui, &screen.scene, &mut step.exercise, actions);
            if step.exercise != review.of.exercise {
                let [before, now] =
                    [&review.of.exercise, &step.exercise].map(|it| usual_question(it.as_ref(), &screen.scene));
                if step.text.trim().is_empty() || step.text == before {
                    step.text = now;
                }
            }
        }
        if let Some(mistake) = &review.mistake {
            prose(ui, &format!("**Step {} needs mending:** {mistake}.", self.chosen + 1), 14.0, palette.severities[0]);
        }
        if step != review.of {
            // Before anything else that this frame asks of the draft.
            actions.insert(0, Action::Draft(DraftChange::Rewrite(step.into())));
        }
    }
}
