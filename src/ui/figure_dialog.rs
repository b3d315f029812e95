//! The dialog that saves a figure for slides.

use super::App;
use super::dialogs::modal;
use super::theme::palette;
use super::widgets::{choose, hint, primary_button, prose};
use crate::Error;
use crate::drawing::pane::Subject;
use crate::export::Content;
use crate::export::job::{Format, Job, Order, Progress};
use crate::state::Mode;
use egui::Ui;

pub struct FigureDialog {
    order: Order,
    /// The job, and how much of it is done.
    making: Option<(Job, f32)>,
    refusal: String,
}

impl App {
    pub(super) fn new_figure_dialog(&mut self, context: &egui::Context) -> FigureDialog {
        let content = match (self.view.mode, self.view.enlarged) {
            (Mode::Step, _) => Content::One(Subject::Position(self.with_walk(|app, walk| app.view.position(walk)))),
            (_, Some(pane)) => Content::One(Subject::Pane(pane)),
            _ => Content::AllPanes,
        };
        let order =
            Order { content, format: Format::Png, pixels: [1920, 1080], dark: context.theme() == egui::Theme::Dark };
        FigureDialog { order, making: None, refusal: String::new() }
    }

    /// Returns whether it stays open.
    pub(super) fn show_figure_dialog(&mut self, context: &egui::Context, dialog: &mut FigureDialog) -> bool {
        let stays = modal(context, "Save a figure", 560.0, |ui| {
            ui.add_enabled_ui(dialog.making.is_none(), |ui| self.show_order(ui, &mut dialog.order));
            ui.add_space(6.0);
            if !dialog.refusal.is_empty() {
                prose(ui, &dialog.refusal, 14.0, palette(ui).severities[0]);
            }
            if let Some((_, done)) = dialog.making {
                ui.add(egui::ProgressBar::new(done).show_percentage());
            } else if primary_button(ui, "Save…").clicked() {
                let gpu = self.graphics.as_ref().map(|graphics| graphics.renderer.gpu.clone());
                match Job::new(self.state(), dialog.order, || {
                    gpu.ok_or_else(|| Error::new("there is no graphics device"))
                }) {
                    Ok(job) => dialog.making = Some((job, 0.0)),
                    Err(error) => dialog.refusal = refusal(&error),
                }
            }
        });
        let Some((mut job, _)) = dialog.making.take() else { return stays };
        context.request_repaint();
        match job.advance() {
            Ok(Progress::Part(done)) => dialog.making = Some((job, done)),
            Ok(Progress::File(bytes)) => {
                self.host.save_file(&format!("{}.{}", self.file_stem(), dialog.order.format.extension()), bytes);
                return false;
            }
            Err(error) => dialog.refusal = refusal(&error),
        }
        stays
    }

    fn show_order(&mut self, ui: &mut Ui, order: &mut Order) {
        let formats =
            [(Format::Png, "PNG"), (Format::Svg, "SVG"), (Format::Gif, "Animated GIF"), (Format::Apng, "APNG")];
        let was_animated = order.format.is_animated();
        choose(ui, 14.0, &mut order.format, &formats);
        let choices = self.with_walk(|app, walk| {
            let position = app.view.position(walk).max(f64::from(u8::from(order.format.is_animated())));
            let stage = walk.step_before(position.ceil() as usize).map_or("the start", |step| &step.stage.title);
            let all = if order.format.is_animated() { "The whole chain" } else { "All stages on one sheet" };
            let mut choices = vec![
                (Content::One(Subject::Position(position)), format!("This stage: {stage}")),
                (Content::AllStages, all.into()),
            ];
            if !order.format.is_animated() {
                choices.push((Content::AllPanes, "All panes".into()));
                let panes = app.view.panes(&app.scene).into_iter();
                choices.extend(
                    panes.map(|pane| (Content::One(Subject::Pane(pane)), format!("Only {}", pane.title(walk.chain)))),
                );
            }
            choices
        });
        if was_animated != order.format.is_animated() {
            order.pixels = if was_animated { [1920, 1080] } else { [800, 560] };
        }
        if choices.iter().all(|(content, _)| *content != order.content) {
            order.content = choices[0].0;
        }
        for (content, name) in choices {
            ui.radio_value(&mut order.content, content, name);
        }
        ui.horizontal(|ui| {
            for (side, name) in order.pixels.iter_mut().zip(["Width", "Height"]) {
                ui.label(name);
                ui.add(egui::DragValue::new(side).range(16..=99_999))
                    .accessible_name(format!("{name} of the figure value"));
            }
            ui.checkbox(&mut order.dark, "Dark");
        });
        hint(ui, "In pixels. An SVG is sharp at any size, and its text stays text.");
    }
}

fn refusal(error: &Error) -> String {
    format!("The figure could not be made: {error}.")
}
