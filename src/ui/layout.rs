//! Where the bar, the cards, the panes and the strip go, for any size of window.

use super::pointing::Pointing;
use super::theme::{color, palette};
use super::{App, frame_seconds};
use crate::drawing::setting::Setting;
use crate::state::Mode;
use egui::{CentralPanel, Frame, Margin, Panel, ScrollArea, Ui};

/// Narrower windows get one pane with tabs, and the controls below.
const PHONE_WIDTH: f32 = 700.0;
/// In narrower windows the strip runs under the cards too.
const ROOMY_WIDTH: f32 = 1200.0;
const CARDS_WIDTH: f32 = 286.0;

pub fn is_phone(ui: &Ui) -> bool {
    ui.ctx().content_rect().width() < PHONE_WIDTH
}

fn paper(ui: &Ui, x: i8, y: i8) -> Frame {
    Frame::new().fill(color(palette(ui).paper)).inner_margin(Margin::symmetric(x, y))
}

impl App {
    pub(super) fn lay_out(&mut self, ui: &mut Ui) {
        let seconds = frame_seconds(ui);
        if self.with_walk(|app, walk| app.stepper.advance(&mut app.view, walk, seconds, app.reduced_motion)) {
            ui.ctx().request_repaint();
        }
        Panel::top("bar").frame(paper(ui, 12, 6)).show(ui, |ui| self.show_top_bar(ui));

        // The panes and the strip show one and the same scene, whatever is changed during the frame.
        let scene = self.scene.clone();
        let chain = scene.chain();
        let walk = crate::camera::walk::Walk::new(&chain, &self.view.toggled);
        let pointing = self.pointed.and_then(|field| Pointing::at(field, &scene, &walk, &self.view));
        let mut setting = Setting::new(&scene, &walk, palette(ui));
        setting.lit_faces = pointing.as_ref().map_or([false; 6], |pointing| pointing.faces);
        let shown = self.shown_position(&setting, pointing.as_ref());
        let desk = Frame::new().fill(color(palette(ui).desk)).inner_margin(7);

        if is_phone(ui) {
            let height = (ui.available_height() * 0.5).min(ui.available_width() + 30.0);
            Panel::top("panes").frame(desk).exact_size(height).show(ui, |ui| self.show_panes(ui, &setting, shown));
            CentralPanel::default().frame(paper(ui, 10, 6)).show(ui, |ui| {
                ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                    self.show_findings(ui);
                    self.show_strip(ui, &setting, shown, pointing.as_ref());
                    ui.separator();
                    self.show_cards(ui);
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
        CentralPanel::default().frame(desk).show(ui, |ui| self.show_panes(ui, &setting, shown));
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

    fn show_side(&mut self, ui: &mut Ui) {
        Panel::left("cards").frame(paper(ui, 0, 0)).resizable(false).exact_size(CARDS_WIDTH).show(ui, |ui| {
            if !self.findings.1.is_empty() {
                // Below the cards, so that a finding that comes and goes never moves the slider being dragged.
                let most = ui.available_height() * 0.5;
                Panel::bottom("findings").frame(paper(ui, 0, 0)).resizable(false).show(ui, |ui| {
                    ScrollArea::vertical()
                        .max_height(most)
                        .min_scrolled_height(most)
                        .show(ui, |ui| paper(ui, 10, 8).show(ui, |ui| self.show_findings(ui)));
                });
            }
            ui.scope_builder(egui::UiBuilder::new().id_salt("cards"), |ui| {
                ScrollArea::vertical()
                    .id_salt(self.epoch)
                    .auto_shrink(false)
                    .show(ui, |ui| paper(ui, 11, 8).show(ui, |ui| self.show_cards(ui)));
            });
        });
    }
}
