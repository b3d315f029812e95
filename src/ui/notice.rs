//! A message of something done or failed, shown over the rest.

use super::widgets::{Icon, icon_button, prose};
use crate::Error;
use crate::render::theme::{color, palette};
use egui::{Align2, Frame, Id, Stroke};

#[derive(Clone, Debug)]
pub struct Notice {
    pub text: String,
    failed: bool,
    /// It is about what was typed into a box, so the next number outdates it.
    pub is_complaint: bool,
    /// A failure stays until it is dismissed; good news goes by itself.
    shown_at: Option<f64>,
}

impl Notice {
    pub fn done(text: String) -> Self {
        Self { text, failed: false, is_complaint: false, shown_at: None }
    }

    pub fn failed(text: String) -> Self {
        Self { text, failed: true, is_complaint: false, shown_at: None }
    }

    pub fn complaint(text: String) -> Self {
        Self { is_complaint: true, ..Self::failed(text) }
    }

    /// What failed, and why.
    pub fn of_error(what: &str, error: &Error) -> Self {
        Self::failed(format!("**{what}:** {error}."))
    }

    /// Returns whether it stays.
    pub fn show(&mut self, context: &egui::Context) -> bool {
        const SECONDS_SHOWN: f64 = 5.0;
        let now = context.input(|input| input.time);
        let left = *self.shown_at.get_or_insert(now) + SECONDS_SHOWN - now;
        if !self.failed {
            context.request_repaint_after_secs(left.max(0.0) as f32);
        }
        let area =
            egui::Area::new(Id::unique("notice")).order(egui::Order::Tooltip).anchor(Align2::CENTER_TOP, [0.0, 54.0]);
        let dismissed = area.show(context, |ui| {
            let palette = palette(ui);
            let accent = if self.failed { palette.severities[0] } else { palette.success };
            let frame = Frame::popup(ui.style())
                .fill(color(palette.paper.mixed(accent, 0.1)))
                .stroke(Stroke::new(1.5, color(accent)))
                .inner_margin(12);
            let shown = frame.show(ui, |ui| {
                ui.horizontal_top(|ui| {
                    ui.vertical(|ui| {
                        ui.set_width((context.content_rect().width() - 90.0).clamp(40.0, 480.0));
                        prose(ui, &self.text, 15.0, palette.ink);
                    });
                    icon_button(ui, Icon::Close, "Dismiss", true).clicked()
                })
            });
            shown.inner.inner
        });
        !dismissed.inner && (self.failed || left > 0.0)
    }
}
