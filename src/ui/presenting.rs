//! Presenting: the whole screen, large type, and the controls put away.

use super::App;
use super::action::Action;
use super::widgets::link_button;
use egui::{Align2, Id, Vec2, vec2};

/// The screen is magnified until it is about this many points across.
const ROOM: Vec2 = vec2(1100.0, 620.0);

#[derive(Default)]
pub struct Presenting {
    pub with_cards: bool,
}

impl App {
    pub fn present(&mut self, context: &egui::Context, on: bool) {
        if on != self.presenting.is_some() {
            self.presenting = on.then(Presenting::default);
            self.host.set_full_screen(context, on);
            self.preferences.apply(context);
            context.request_repaint();
        }
    }

    pub(super) fn show_presenting(&mut self, context: &egui::Context) {
        let Some(presenting) = &self.presenting else { return };
        let fitting = (context.content_rect().size() * context.zoom_factor() / ROOM).min_elem().clamp(1.0, 4.0);
        if (fitting - context.zoom_factor()).abs() > 0.01 {
            context.set_zoom_factor(fitting);
        }
        let cards = if presenting.with_cards { "Hide controls" } else { "Controls" };
        egui::Area::new(Id::unique("presenting")).anchor(Align2::RIGHT_BOTTOM, [-8.0, -2.0]).show(context, |ui| {
            ui.horizontal(|ui| {
                if self.course.is_none() {
                    self.actions.extend(link_button(ui, cards).clicked().then_some(Action::SwitchCards));
                }
                self.actions.extend(link_button(ui, "Exit").clicked().then_some(Action::Present));
            })
        });
    }
}
