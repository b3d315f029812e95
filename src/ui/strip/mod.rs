//! The strip: the stages in a row, and the chosen one as matrix × probe = result.

mod chips;
mod commentary;
mod equation;

use super::action::{Action, Actions, Asks, ViewChange};
use super::playback::Stepper;
use super::pointing::Pointing;
use super::widgets::slider::Slider;
use super::widgets::{Icon, flat_button, icon_button, segmented};
use crate::drawing::context::DrawContext;
use crate::render::theme::color;
use crate::state::{Mode, Shown, View};
use commentary::Commentary;
use egui::{Rect, RichText, Sense, Ui, UiBuilder, vec2};
use equation::Equation;

pub struct Strip<'a> {
    pub cx: &'a DrawContext<'a>,
    pub view: &'a View,
    pub stepper: &'a Stepper,
    /// The position after the stage to show.
    pub position: usize,
    pub pointing: Option<&'a Pointing>,
    pub in_lesson: bool,
}

impl Strip<'_> {
    /// With the words beside the equation.
    pub fn show_wide(&self, ui: &mut Ui, actions: &mut Actions) {
        self.show_stages(ui, actions);
        ui.add_space(2.0);
        let room = ui.available_rect_before_wrap();
        let left = ui.scope(|ui| self.equation().show(ui, room.width() - 390.0)).response.rect;
        let right = Rect::from_min_max(egui::pos2(left.right() + 22.0, room.top()), room.max);
        let (words, choices) = right.split_top_bottom_at_y(right.bottom() - 25.0);
        Commentary::of(self.cx, self.position, self.in_lesson).show_fitted(ui, words);
        ui.scope_builder(UiBuilder::new().max_rect(choices), |ui| ui.horizontal(|ui| self.show_choices(ui, actions)));
    }

    /// With each part below the last.
    pub fn show_narrow(&self, ui: &mut Ui, actions: &mut Actions) {
        self.show_stages(ui, actions);
        self.equation().show(ui, ui.available_width());
        ui.horizontal_wrapped(|ui| self.show_choices(ui, actions));
        ui.add(egui::Label::new(Commentary::of(self.cx, self.position, self.in_lesson).job(ui, 14.5)).wrap());
    }

    fn equation(&self) -> Equation {
        let mut equation = Equation::of(self.cx, self.position, self.view.matrix);
        if let Some(pointing) = self.pointing {
            equation.light_changes(&pointing.nudged.walk, self.position, self.view.matrix);
        }
        if self.view.memory_order {
            equation.lay_out_as_in_memory();
        }
        equation
    }

    fn show_stages(&self, ui: &mut Ui, actions: &mut Actions) {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 0.0;
            icon_button(ui, Icon::Back, "Previous stage", true).asks(actions, Action::PreviousStage);
            icon_button(ui, Icon::Forward, "Next stage", true).asks(actions, Action::NextStage);
            actions.extend(chips::show(ui, self.cx.walk, self.position).map(|clicked| Action::GoTo(clicked as f64)));
        });
        if self.view.mode == Mode::Step {
            ui.horizontal(|ui| self.show_scrubber(ui, actions));
        }
    }

    fn show_scrubber(&self, ui: &mut Ui, actions: &mut Actions) {
        let (icon, name) = if self.stepper.playing { (Icon::Pause, "Pause") } else { (Icon::Play, "Play") };
        ui.add_space(13.0);
        icon_button(ui, icon, name, true).asks(actions, Action::PlayOrPause);
        ui.add_space(7.0);
        let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width().max(20.0), 20.0), Sense::hover());
        let (walk, palette) = (self.cx.walk, self.cx.palette);
        let rail = rect.x_range().shrink(7.2);
        for mark in 0..=walk.end() {
            let x = rail.min + rail.span() * mark as f32 / walk.end() as f32;
            ui.painter().vline(x, rect.y_range().shrink(4.0), egui::Stroke::new(2.0, color(palette.rule)));
        }
        let ink = walk.step_before(self.position).map_or(palette.ink, |step| palette.role(step.stage.role));
        let mut value = self.stepper.position();
        let slider = Slider { name: "Position in the chain", range: [0.0, walk.end() as f64], ink, whole: false };
        if slider.show(ui, egui::Id::unique("scrubber"), rect, &mut value).changed() {
            actions.push(Action::Scrub(value));
        }
    }

    fn show_choices(&self, ui: &mut Ui, actions: &mut Actions) {
        let Some(step) = self.cx.walk.step_before(self.position) else { return };
        let choices = [
            (Shown::Numbers, "Numbers"),
            (Shown::Formulas, "Formulas"),
            (Shown::SoFar, "So far"),
            (Shown::Inverse, "Inverse"),
        ];
        actions.extend(segmented(ui, 12.0, self.view.matrix, &choices).map(|shown| ViewChange::Matrix(shown).into()));
        ui.spacing_mut().button_padding = vec2(5.0, 3.0);
        ui.spacing_mut().item_spacing.x = 0.0;
        let parts = &step.stage.parts;
        let opening = parts.first().map(|first| (format!("Open {} parts", parts.len()), "Open into parts", &first.id));
        let closing = step.parent.as_ref().map(|parent| ("Join".into(), "Join the parts", parent));
        for (text, name, id) in opening.into_iter().chain(closing) {
            let text = RichText::new(text).size(13.0).color(ui.visuals().hyperlink_color);
            flat_button(ui, text).accessible_name(name).asks(actions, Action::GoToStage(id.clone()));
        }
    }
}
