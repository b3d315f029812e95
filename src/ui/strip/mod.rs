//! The strip: the stages in a row, and the chosen one as matrix × probe = result.

mod chips;
mod equation;

use super::App;
use super::action::Action;
use super::layout::is_phone;
use super::pointing::Pointing;
use super::slider::Slider;
use super::widgets::{Icon, choose, flat_button, icon_button, marked_up};
use crate::camera::stage::Operation;
use crate::camera::walk::Walk;
use crate::drawing::setting::Setting;
use crate::numbers::short;
use crate::scene::cuts;
use crate::state::{Mode, Shown};
use crate::ui::theme::color;
use egui::{Rect, RichText, Sense, Ui, UiBuilder, vec2};
use equation::Equation;

impl App {
    /// `position` is the one after the stage to show.
    pub(super) fn show_strip(&mut self, ui: &mut Ui, setting: &Setting, position: usize, pointing: Option<&Pointing>) {
        let walk = setting.walk;
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 0.0;
            self.actions
                .extend(icon_button(ui, Icon::Back, "Previous stage", true).clicked().then_some(Action::PreviousStage));
            self.actions
                .extend(icon_button(ui, Icon::Forward, "Next stage", true).clicked().then_some(Action::NextStage));
            if let Some(clicked) = chips::show(ui, walk, position) {
                self.stepper.playing = false;
                self.view.go_to(walk, clicked as f64);
            }
        });
        if self.view.mode == Mode::Step {
            ui.horizontal(|ui| self.show_scrubber(ui, setting, position));
        }
        let mut equation = Equation::of(setting, position, self.view.matrix);
        if let Some(pointing) = pointing {
            let chain = pointing.nudged.chain();
            equation.light_changes(&Walk::new(&chain, &self.view.toggled), position, self.view.matrix);
        }
        if self.view.memory_order {
            equation.lay_out_as_in_memory();
        }
        if is_phone(ui) {
            equation.show(ui, ui.available_width());
            ui.horizontal_wrapped(|ui| self.show_strip_choices(ui, walk, position));
            let text = self.commentary(setting, position);
            ui.add(egui::Label::new(commentary_job(ui, &text, 14.5)).wrap());
            return;
        }
        ui.add_space(2.0);
        let room = ui.available_rect_before_wrap();
        let left = ui.scope(|ui| equation.show(ui, room.width() - 390.0)).response.rect;
        let right = Rect::from_min_max(egui::pos2(left.right() + 22.0, room.top()), room.max);
        let (words, choices) = right.split_top_bottom_at_y(right.bottom() - 25.0);
        show_fitted(ui, words, &self.commentary(setting, position));
        ui.scope_builder(UiBuilder::new().max_rect(choices), |ui| {
            ui.horizontal(|ui| self.show_strip_choices(ui, walk, position))
        });
    }

    fn show_scrubber(&mut self, ui: &mut Ui, setting: &Setting, position: usize) {
        let (icon, name) = if self.stepper.playing { (Icon::Pause, "Pause") } else { (Icon::Play, "Play") };
        ui.add_space(13.0);
        self.actions.extend(icon_button(ui, icon, name, true).clicked().then_some(Action::PlayOrPause));
        ui.add_space(7.0);
        let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width().max(20.0), 20.0), Sense::hover());
        let (walk, palette) = (setting.walk, setting.palette);
        let rail = rect.x_range().shrink(7.2);
        for mark in 0..=walk.end() {
            let x = rail.min + rail.span() * mark as f32 / walk.end() as f32;
            ui.painter().vline(x, rect.y_range().shrink(4.0), egui::Stroke::new(2.0, color(palette.rule)));
        }
        let ink = walk.step_before(position).map_or(palette.ink, |step| palette.role(step.stage.role));
        let mut value = self.stepper.position();
        if (Slider { name: "Position in the chain", range: [0.0, walk.end() as f64], ink, whole: false })
            .show(ui, egui::Id::unique("scrubber"), rect, &mut value)
            .changed()
        {
            self.view.go_to(walk, value);
            self.stepper.jump();
            self.stepper.advance(&mut self.view, walk, 0.0, true);
        }
    }

    fn show_strip_choices(&mut self, ui: &mut Ui, walk: &Walk, position: usize) {
        let Some(step) = walk.step_before(position) else { return };
        let choices = [
            (Shown::Numbers, "Numbers"),
            (Shown::Formulas, "Formulas"),
            (Shown::SoFar, "So far"),
            (Shown::Inverse, "Inverse"),
        ];
        choose(ui, 12.0, &mut self.view.matrix, &choices);
        ui.spacing_mut().button_padding = vec2(5.0, 3.0);
        ui.spacing_mut().item_spacing.x = 0.0;
        let opening = step
            .stage
            .parts
            .first()
            .map(|first| (format!("Open {} parts", step.stage.parts.len()), "Open into parts", &first.id));
        let closing = step.parent.map(|parent| ("Join".into(), "Join the parts", &parent.id));
        for (text, name, id) in opening.into_iter().chain(closing) {
            if flat_button(ui, RichText::new(text).size(13.0).color(ui.visuals().hyperlink_color))
                .accessible_name(name)
                .clicked()
            {
                self.go_to_stage(id).ok();
            }
        }
    }

    /// What the stage does, and a quieter line on the probe or on the number being pointed at.
    fn commentary(&self, setting: &Setting, position: usize) -> [String; 2] {
        let Some(step) = setting.walk.step_before(position) else {
            let start = if setting.walk.chain.octave.is_some() {
                "The plot starts in the data's own units."
            } else {
                "The object starts in its own space, where it was modelled."
            };
            return [
                format!("{start} P is one of its points, with w = 1."),
                if self.course.is_some() { "" } else { "Press **→** or **Space** to follow it through the chain." }
                    .into(),
            ];
        };
        let in_clip = setting.walk.chain.follow(setting.scene.probe.point).clip;
        let aside = if position == setting.walk.position_of(crate::camera::chain::Space::Clip)
            || step.stage.operation == Operation::Clip
        {
            let cut =
                cuts::describe(setting.scene, setting.walk.chain).filter(|_| step.stage.operation == Operation::Clip);
            let verdict = setting.shows_probe_at(position).then(|| verdict(setting, in_clip)).flatten();
            verdict.into_iter().chain(cut).collect::<Vec<_>>().join(" ")
        } else {
            String::new()
        };
        [step.stage.sentence.clone(), aside]
    }
}

fn verdict(setting: &Setting, in_clip: glam::DVec4) -> Option<String> {
    let chain = setting.walk.chain;
    let w = short(Some(in_clip).filter(|it| it.is_finite())?.w);
    Some(match chain.api.margins(in_clip).iter().position(|margin| *margin < 0.0) {
        _ if in_clip.w <= 0.0 => format!("P is not in front of the eye: w = {w}."),
        Some(plane) => format!(
            "P is outside the **{}** plane: {} = {}, with w = {w}.",
            cuts::plane_names(chain)[plane],
            ["x", "y", "z"][plane / 2],
            short(in_clip[plane / 2])
        ),
        None => format!("P is inside: x, y and z are all within w = {w}."),
    })
}

fn commentary_job(ui: &Ui, [sentence, aside]: &[String; 2], size: f32) -> egui::text::LayoutJob {
    let palette = crate::ui::theme::palette(ui);
    let mut job = marked_up(sentence, size, color(palette.ink));
    if !aside.is_empty() {
        let second = marked_up(&format!("\n{aside}"), size - 1.0, color(palette.muted));
        for section in &second.sections {
            job.append(&second.text[section.byte_range.start.0..section.byte_range.end.0], 0.0, section.format.clone());
        }
    }
    job
}

/// In the largest type that fits.
fn show_fitted(ui: &mut Ui, rect: Rect, text: &[String; 2]) {
    let galley = |size: f32| {
        let mut job = commentary_job(ui, text, size);
        job.wrap.max_width = rect.width().clamp(40.0, 760.0);
        ui.painter().layout_job(job)
    };
    let galley = [16.0, 15.0, 14.0, 13.0]
        .into_iter()
        .map(galley)
        .find(|it| it.size().y <= rect.height())
        .unwrap_or_else(|| galley(12.0));
    ui.new_child(UiBuilder::new().max_rect(rect)).label(galley);
}
