//! Where the bar, the cards, the panes and the strip go, for any size of window.

use super::action::Action;
use super::pointing::Pointing;
use super::theme::{color, palette};
use super::widgets::{link_button, primary_button, prose};
use super::{App, frame_seconds};
use crate::drawing::setting::Setting;
use crate::lesson::LESSONS;
use crate::lesson::exercise::{Task, first_telling};
use crate::state::Mode;
use egui::{CentralPanel, Frame, Margin, Panel, ScrollArea, Ui};

/// Narrower windows get one pane with tabs, and the controls below.
const PHONE_WIDTH: f32 = 700.0;
/// In narrower windows the strip runs under the cards too.
const ROOMY_WIDTH: f32 = 1200.0;
const CARDS_WIDTH: f32 = 286.0;
const LESSON_WIDTH: f32 = 356.0;

pub fn is_phone(ui: &Ui) -> bool {
    ui.ctx().content_rect().width() < PHONE_WIDTH
}

fn paper(ui: &Ui, x: i8, y: i8) -> Frame {
    Frame::new().fill(color(palette(ui).paper)).inner_margin(Margin::symmetric(x, y))
}

impl App {
    pub(super) fn lay_out(&mut self, ui: &mut Ui) {
        let (seconds, instantly) = (frame_seconds(ui), self.reduced_motion());
        if self.with_walk(|app, walk| app.stepper.advance(&mut app.view, walk, seconds, instantly)) {
            ui.ctx().request_repaint();
        }
        if self.presenting.is_none() && self.embedded.is_none() {
            Panel::top("bar").frame(paper(ui, 12, 6)).show(ui, |ui| self.show_top_bar(ui));
        }

        // The panes and the strip show one and the same scene, whatever is changed during the frame.
        let (scene, opacity) = self.scene_on_its_way(ui.ctx(), seconds);
        let chain = scene.chain();
        let walk = crate::camera::walk::Walk::new(&chain, &self.view.toggled);
        let highlight = || scene.fields_named(self.course.as_ref()?.step().highlight.as_ref()?).first().copied();
        let pointing = self.pointed.or_else(highlight).and_then(|field| Pointing::at(field, &scene, &walk, &self.view));
        let exercise = self.course.as_ref().and_then(|course| course.open_exercise(&self.scene)).cloned();
        let mut setting = Setting::new(&scene, &walk, palette(ui));
        setting.lit_faces = pointing.as_ref().map_or([false; 6], |pointing| pointing.faces);
        match exercise.as_ref().map(|exercise| (exercise.task, &exercise.solution)) {
            Some((Task::Predict { space, .. }, _)) => setting.probe_hidden_from = first_telling(&walk, &scene, space),
            Some((Task::Match { .. }, solution)) => setting.wanted = Some(solution),
            _ => {}
        }
        let shown = self.shown_position(&setting, pointing.as_ref());
        let desk = Frame::new().fill(color(palette(ui).desk)).inner_margin(7);
        let panes = |app: &mut Self, ui: &mut Ui| {
            ui.set_opacity(opacity);
            app.show_panes(ui, &setting, shown);
        };

        if is_phone(ui) {
            let height = (ui.available_height() * 0.48).min(ui.available_width() + 30.0);
            Panel::top("panes").frame(desk).exact_size(height).show(ui, |ui| panes(self, ui));
            self.show_foot(ui);
            CentralPanel::default().frame(paper(ui, 10, 6)).show(ui, |ui| {
                ScrollArea::vertical().id_salt(self.epoch).auto_shrink(false).show(ui, |ui| {
                    self.show_lesson_text(ui);
                    self.show_findings(ui);
                    if self.course.is_some() {
                        self.show_controls(ui);
                    }
                    self.show_strip(ui, &setting, shown, pointing.as_ref());
                    if self.course.is_none() {
                        ui.separator();
                        self.show_controls(ui);
                    }
                });
            });
            return;
        }
        let roomy = ui.available_width() >= ROOMY_WIDTH;
        if roomy {
            self.show_side(ui);
        }
        let height = if self.view.mode == Mode::Step { 186.0 } else { 162.0 };
        Panel::bottom("strip")
            .frame(paper(ui, 12, 6))
            .exact_size(height)
            .show(ui, |ui| self.show_strip(ui, &setting, shown, pointing.as_ref()));
        if !roomy {
            self.show_side(ui);
        }
        CentralPanel::default().frame(desk).show(ui, |ui| panes(self, ui));
    }

    /// The position whose last stage the strip shows.
    fn shown_position(&mut self, setting: &Setting, pointing: Option<&Pointing>) -> usize {
        match self.view.mode {
            Mode::Step => self.stepper.position().ceil() as usize,
            Mode::SideBySide => {
                pointing.and_then(|it| it.position).unwrap_or(self.view.position(setting.walk).ceil() as usize).max(1)
            }
        }
    }

    fn show_controls(&mut self, ui: &mut Ui) {
        match self.course {
            Some(_) => self.show_lesson_controls(ui),
            None => self.show_cards(ui, self.embedded.clone().as_deref()),
        }
    }

    /// A lesson's buttons, or a first visit's hint.
    fn show_foot(&mut self, ui: &mut Ui) {
        if self.course.is_some() {
            Panel::bottom("lesson")
                .frame(paper(ui, 14, 8))
                .resizable(false)
                .show(ui, |ui| self.show_lesson_buttons(ui));
        } else if !self.preferences.welcomed && self.embedded.is_none() && self.findings.1.is_empty() {
            let tinted =
                paper(ui, 12, 10).fill(color(palette(ui).paper).lerp_to_gamma(ui.visuals().hyperlink_color, 0.1));
            Panel::bottom("welcome").frame(tinted).resizable(false).show(ui, |ui| {
                prose(
                    ui,
                    "**New here?** Drag any slider and watch every pane follow, or take the first lesson.",
                    14.5,
                    palette(ui).ink,
                );
                ui.horizontal(|ui| {
                    let begun = primary_button(ui, "Start the lesson").clicked();
                    self.actions.extend(begun.then_some(Action::Lesson(LESSONS[0].id)));
                    self.preferences.welcomed = link_button(ui, "Dismiss").clicked() || begun;
                });
            });
        }
    }

    fn show_side(&mut self, ui: &mut Ui) {
        let put_away = self.presenting.as_ref().is_some_and(|presenting| !presenting.with_cards)
            || self.embedded.as_ref().is_some_and(|offered| offered.is_empty() && self.findings.1.is_empty());
        if put_away && self.course.is_none() {
            self.pointed = None;
            return;
        }
        let (width, margin) =
            if self.course.is_some() { (LESSON_WIDTH.min(ui.available_width() * 0.42), 16) } else { (CARDS_WIDTH, 11) };
        Panel::left("cards").frame(paper(ui, 0, 0)).resizable(false).exact_size(width).show(ui, |ui| {
            self.show_foot(ui);
            if !self.shown_findings().is_empty() {
                // Below the cards, so that a finding that comes and goes never moves the slider being dragged.
                let most = ui.available_height() * if self.course.is_some() { 0.3 } else { 0.5 };
                Panel::bottom("findings").frame(paper(ui, 0, 0)).resizable(false).show(ui, |ui| {
                    ScrollArea::vertical()
                        .max_height(most)
                        .min_scrolled_height(most)
                        .show(ui, |ui| paper(ui, 10, 8).show(ui, |ui| self.show_findings(ui)));
                });
            }
            ui.scope_builder(egui::UiBuilder::new().id_salt("cards"), |ui| {
                ScrollArea::vertical().id_salt(self.epoch).auto_shrink(false).show(ui, |ui| {
                    paper(ui, margin, 8).show(ui, |ui| {
                        self.show_lesson_text(ui);
                        self.show_controls(ui);
                    })
                });
            });
        });
    }
}
