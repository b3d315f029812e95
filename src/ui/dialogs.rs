//! What appears over the rest: dialogs, and a notice of something done or failed.

use super::App;
use super::action::HELP;
use super::theme::{bold, color, palette};
use super::widgets::{Icon, icon_button, primary_button, prose};
use crate::state::State;
use egui::{Align2, Frame, Id, RichText, Stroke, Ui};

pub enum Dialog {
    Help,
    Paste(super::code_dialogs::Paste),
    Code(crate::code::write::Form),
    Share(super::share::Share),
    Figure(Box<super::figure_dialog::FigureDialog>),
    /// Why the app had to start again, and where it was.
    Stopped(String, Box<State>),
}

pub struct Notice {
    pub text: String,
    failed: bool,
    /// A failure stays until it is dismissed; good news goes by itself.
    shown_at: Option<f64>,
}

impl Notice {
    pub fn done(text: String) -> Self {
        Self { text, failed: false, shown_at: None }
    }

    pub fn failed(text: String) -> Self {
        Self { text, failed: true, shown_at: None }
    }
}

/// A dialog with a title and a close button. Returns whether it stays open.
pub fn modal(context: &egui::Context, title: &str, width: f32, contents: impl FnOnce(&mut Ui)) -> bool {
    let room = context.content_rect().size();
    let frame = Frame::window(&context.global_style()).inner_margin(18);
    let response = egui::Modal::new(Id::unique(title)).frame(frame).show(context, |ui| {
        ui.set_width(width.min(room.x - 52.0).max(40.0));
        let heading = |ui: &mut Ui| ui.heading(title);
        let (_, closed) =
            egui::Sides::new().show(ui, heading, |ui| icon_button(ui, Icon::Close, "Close", true).clicked());
        ui.add_space(6.0);
        let height = (room.y - 110.0).max(40.0);
        egui::ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, contents);
        closed
    });
    !(response.inner || response.should_close())
}

impl App {
    pub(super) fn show_dialogs(&mut self, context: &egui::Context) {
        if let Some(mut dialog) = self.dialog.take() {
            let stays = match &mut dialog {
                Dialog::Help => modal(context, "Keys and gestures", 640.0, help),
                Dialog::Paste(paste) => self.show_paste(context, paste),
                Dialog::Code(form) => self.show_code(context, form),
                Dialog::Share(share) => self.show_share(context, share),
                Dialog::Figure(figure) => self.show_figure_dialog(context, figure),
                Dialog::Stopped(why, state) => self.show_stopped(context, why, state),
            };
            self.dialog = self.dialog.take().or(stays.then_some(dialog));
        }
        self.notice.take_if(|notice| !show_notice(context, notice));
    }

    /// The state is offered and not simply opened, in case it is what stopped the app.
    pub fn offer_to_resume(&mut self, why: String, state: State) {
        self.dialog = Some(Dialog::Stopped(why, Box::new(state)));
    }

    fn show_stopped(&mut self, context: &egui::Context, why: &str, state: &State) -> bool {
        let mut resumed = false;
        let stays = modal(context, "viewchain had to start again", 440.0, |ui| {
            prose(ui, why, 16.0, palette(ui).ink);
            resumed = primary_button(ui, "Back to where I was").clicked();
        });
        if resumed {
            self.open(state.clone());
        }
        stays && !resumed
    }
}

fn help(ui: &mut Ui) {
    let widths = ui.available_width() * egui::vec2(0.36, 0.6);
    for (keys, effect) in HELP {
        ui.horizontal_top(|ui| {
            for (text, width) in [(RichText::new(*keys).font(bold(14.0)), widths.x), (RichText::new(*effect), widths.y)]
            {
                ui.vertical(|ui| {
                    ui.set_width(width);
                    ui.add(egui::Label::new(text).wrap());
                });
            }
        });
    }
}

/// Returns whether it stays.
fn show_notice(context: &egui::Context, notice: &mut Notice) -> bool {
    const SECONDS_SHOWN: f64 = 5.0;
    let now = context.input(|input| input.time);
    let left = *notice.shown_at.get_or_insert(now) + SECONDS_SHOWN - now;
    if !notice.failed {
        context.request_repaint_after_secs(left.max(0.0) as f32);
    }
    let area =
        egui::Area::new(Id::unique("notice")).order(egui::Order::Tooltip).anchor(Align2::CENTER_TOP, [0.0, 54.0]);
    let dismissed = area.show(context, |ui| {
        let palette = palette(ui);
        let accent = if notice.failed { palette.severities[0] } else { palette.success };
        let frame = Frame::popup(ui.style())
            .fill(color(palette.paper.mixed(accent, 0.1)))
            .stroke(Stroke::new(1.5, color(accent)))
            .inner_margin(12);
        let shown = frame.show(ui, |ui| {
            ui.horizontal_top(|ui| {
                ui.vertical(|ui| {
                    ui.set_width((context.content_rect().width() - 90.0).clamp(40.0, 480.0));
                    prose(ui, &notice.text, 15.0, palette.ink);
                });
                icon_button(ui, Icon::Close, "Dismiss", true).clicked()
            })
        });
        shown.inner.inner
    });
    !dismissed.inner && (notice.failed || left > 0.0)
}
