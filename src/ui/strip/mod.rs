//! The strip: the stages in a row, and the chosen one as matrix × probe = result.

mod chips;
mod commentary;

use super::action::{Action, Actions, Asks, ViewChange};
use super::maths::show_block;
use super::playback::Stepper;
use super::pointing::Pointing;
use super::widgets::slider::Slider;
use super::widgets::{Icon, at_right, flat_button, icon_button, segmented};
use crate::drawing::context::DrawContext;
use crate::drawing::equation::{Equation, compared_matrices};
use crate::render::paint::{measure, to_glam, to_rect};
use crate::render::theme::color;
use crate::state::{Arrangement, Mode, Shown, View};
use commentary::Commentary;
use egui::{Rect, RichText, Role, Sense, Ui, UiBuilder, Vec2, WidgetInfo, vec2};

/// The width that the words need beside the equation.
const WORDS_WIDTH: f32 = 380.0;
const CHOICES_HEIGHT: f32 = 25.0;

pub struct Strip<'a> {
    pub cx: &'a DrawContext<'a>,
    pub view: &'a View,
    pub stepper: &'a Stepper,
    /// The instant to show.
    pub position: f64,
    pub pointing: Option<&'a Pointing>,
    pub in_lesson: bool,
}

impl Strip<'_> {
    /// That of the wide strip, with its margins.
    pub fn height(view: &View, is_presented: bool) -> f32 {
        let for_fractions =
            if view.matrix == Shown::Formulas && view.mode != Mode::Compare && !is_presented { 30.0 } else { 0.0 };
        for_fractions + if view.is_stepping() { 177.0 } else { 162.0 }
    }

    /// With the words beside the equation.
    pub fn show_wide(&self, ui: &mut Ui, actions: &mut Actions) {
        ui.spacing_mut().item_spacing.y = 1.0;
        self.show_stages(ui, actions);
        if self.view.is_stepping() {
            ui.horizontal(|ui| self.show_scrubber(ui, true, actions));
        } else {
            ui.add_space(7.0);
        }
        let (room, (equation, commentary)) = (ui.available_rect_before_wrap(), self.contents());
        let left =
            self.show_equation(ui, &equation, room.size() - vec2(WORDS_WIDTH.min(room.width() * 0.45), 0.0), actions);
        let mut words = room.with_min_x(left.right() + 24.0);
        if !self.view.is_stepping() {
            let choices;
            (words, choices) = words.split_top_bottom_at_y(words.bottom() - CHOICES_HEIGHT);
            ui.scope_builder(UiBuilder::new().max_rect(choices), |ui| {
                ui.horizontal(|ui| self.show_choices(ui, actions))
            });
        }
        self.show_words(&mut ui.new_child(UiBuilder::new().max_rect(words)), &commentary, words.size(), actions);
    }

    /// With each part below the last.
    pub fn show_narrow(&self, ui: &mut Ui, actions: &mut Actions) {
        self.show_stages(ui, actions);
        if self.view.is_stepping() {
            ui.horizontal(|ui| self.show_scrubber(ui, false, actions));
        }
        let (equation, commentary) = self.contents();
        self.show_equation(ui, &equation, vec2(ui.available_width(), 150.0), actions);
        ui.horizontal_wrapped(|ui| self.show_choices(ui, actions));
        self.show_words(ui, &commentary, vec2(ui.available_width(), 130.0), actions);
    }

    /// For a column beside a lesson's own words.
    pub fn show_equation_alone(&self, ui: &mut Ui, actions: &mut Actions) {
        self.show_equation(ui, &self.contents().0, vec2(ui.available_width(), 130.0), actions);
    }

    fn contents(&self) -> (Equation, Commentary) {
        let (cx, view) = (self.cx, self.view);
        if view.mode == Mode::Compare
            && let Some((matrices, what)) = compared_matrices(cx.frame, self.position, view.matrix)
        {
            return (Equation::compared(matrices), Commentary::of_comparison(cx.frame, matrices, &what));
        }
        let mut equation = Equation::of(cx, self.position, view.matrix);
        if let Some(pointing) = self.pointing {
            equation.light_changes(&pointing.nudged.walk, self.position, view.matrix);
        }
        if view.memory_order {
            equation.lay_out_as_in_memory();
        }
        let with_working = view.mode == Mode::Step && view.matrix == Shown::Numbers;
        (equation, Commentary::of(cx, self.position, with_working, self.in_lesson))
    }

    fn show_equation(&self, ui: &mut Ui, equation: &Equation, room: Vec2, actions: &mut Actions) -> Rect {
        let (block, parts) = equation.fitted(17.0, to_glam(room), &|text, font| measure(ui.painter(), text, font));
        for (index, (area, spoken)) in parts.into_iter().enumerate() {
            let rect = to_rect(area).translate(ui.cursor().min.to_vec2() + vec2(0.0, block.ascent as f32));
            let response = ui.interact(rect, ui.scope_id().with(("part", index)), Sense::hover());
            response.widget_info(|| WidgetInfo::labeled(Role::Label, true, &spoken));
        }
        show_block(ui, self.cx, &block, || equation.source(), actions).rect
    }

    fn show_words(&self, ui: &mut Ui, commentary: &Commentary, room: Vec2, actions: &mut Actions) {
        let block = commentary.fitted(self.cx, to_glam(room), ui);
        let response = show_block(ui, self.cx, &block, || commentary.spoken(), actions);
        response.widget_info(|| WidgetInfo::labeled(Role::Label, true, commentary.spoken()));
    }

    fn step(&self) -> usize {
        self.position.ceil() as usize
    }

    fn show_stages(&self, ui: &mut Ui, actions: &mut Actions) {
        let row = egui::Layout::left_to_right(egui::Align::BOTTOM);
        ui.allocate_ui_with_layout(vec2(ui.available_width(), chips::HEIGHT), row, |ui| {
            ui.spacing_mut().item_spacing.x = 0.0;
            icon_button(ui, Icon::Back, "Previous stage", true).asks(actions, Action::PreviousStage);
            icon_button(ui, Icon::Forward, "Next stage", true).asks(actions, Action::NextStage);
            actions.extend(chips::show(ui, self.cx.walk, self.step()).map(|clicked| Action::GoTo(clicked as f64)));
        });
    }

    fn show_scrubber(&self, ui: &mut Ui, with_choices: bool, actions: &mut Actions) {
        /// Fixed, so that the scrubber does not change its length under the pointer.
        const CHOICES_WIDTH: f32 = 420.0;
        let (icon, name) = if self.stepper.playing { (Icon::Pause, "Pause") } else { (Icon::Play, "Play") };
        ui.add_space(13.0);
        icon_button(ui, icon, name, true).asks(actions, Action::PlayOrPause);
        ui.add_space(7.0);
        let width = ui.available_width() - if with_choices { CHOICES_WIDTH } else { 0.0 };
        let (rect, _) = ui.allocate_exact_size(vec2(width.max(20.0), 20.0), Sense::hover());
        let (walk, palette) = (self.cx.walk, self.cx.palette);
        let rail = rect.x_range().shrink(7.2);
        for mark in 0..=walk.end() {
            let x = rail.min + rail.span() * mark as f32 / walk.end() as f32;
            ui.painter().vline(x, rect.y_range().shrink(4.0), egui::Stroke::new(2.0, color(palette.rule)));
        }
        let ink = walk.step_before(self.step()).map_or(palette.ink, |step| palette.role(step.stage.role));
        let mut value = self.position;
        let slider = Slider { name: "Position in the chain", range: [0.0, walk.end() as f64], ink, whole: false };
        if slider.show(ui, egui::Id::unique("scrubber"), rect, &mut value).changed() {
            actions.push(Action::Scrub(value));
        }
        if with_choices {
            at_right(ui, "choices", |ui| self.show_choices(ui, actions));
        }
    }

    fn show_choices(&self, ui: &mut Ui, actions: &mut Actions) {
        let choices = [
            (Shown::Numbers, "Numbers"),
            (Shown::Formulas, "Formulas"),
            (Shown::SoFar, "So far"),
            (Shown::Inverse, "Inverse"),
        ];
        let mut choose_matrix = |ui: &mut Ui, choices: &[(Shown, &str)]| {
            actions
                .extend(segmented(ui, 12.0, self.view.matrix, choices).map(|shown| ViewChange::Matrix(shown).into()));
        };
        if self.view.mode == Mode::Compare {
            // A twin's stages are other ones, so only the products can be compared.
            if self.cx.frame.own_side() == 1 {
                choose_matrix(ui, &[(Shown::Numbers, "This stage"), choices[2]]);
            }
            let ways =
                [(Arrangement::Rows, "Two rows"), (Arrangement::Overlaid, "Overlaid"), (Arrangement::Steps, "Moving")];
            return actions
                .extend(segmented(ui, 12.0, self.view.arrangement, &ways).map(|way| ViewChange::Arrange(way).into()));
        }
        let Some(step) = self.cx.walk.step_before(self.step()) else { return };
        choose_matrix(ui, &choices);
        ui.spacing_mut().button_padding = vec2(5.0, 3.0);
        ui.spacing_mut().item_spacing.x = 0.0;
        let parts = &step.stage.parts;
        let merging = step.parent.as_ref().map(|parent| ("Show as one matrix".to_string(), parent));
        let is_long = merging.is_none() || parts.is_empty();
        let splitting = parts.first().map(|first| {
            (if is_long { format!("Split into {} matrices", parts.len()) } else { "Split".into() }, &first.id)
        });
        for (text, id) in splitting.into_iter().chain(merging) {
            flat_button(ui, RichText::new(text).size(13.0).color(ui.visuals().hyperlink_color))
                .asks(actions, Action::GoToStage(id.clone()));
        }
    }
}
