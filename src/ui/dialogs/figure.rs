//! The dialog that saves a figure for slides.

use crate::Error;
use crate::export::Content;
use crate::export::Format;
use crate::export::job::{Job, Order, Progress};
use crate::render::graphics::Graphics;
use crate::render::theme::palette;
use crate::scene::controls::Unit;
use crate::scene::explain;
use crate::state::Mode;
use crate::state::pane::Subject;
use crate::ui::action::{Action, Actions};
use crate::ui::document::Document;
use crate::ui::widgets::number_box::NumberBox;
use crate::ui::widgets::{choose, hint, modal, primary_button, prose};
use egui::Ui;

pub struct FigureDialog {
    order: Order,
    with_maths: bool,
    /// The job, and how much of it is done.
    making: Option<(Job, f32)>,
    refusal: String,
}

impl FigureDialog {
    pub fn new(document: &Document, dark: bool) -> Self {
        let view = document.view();
        let content = match (view.mode, view.enlarged) {
            (Mode::Step, _) => Content::One(Subject::Position(view.position(document.frame()))),
            (Mode::SideBySide, Some(pane)) => Content::One(Subject::Pane(pane)),
            _ => Content::AllPanes,
        };
        let order = Order { content, format: Format::Png, pixels: [1920, 1080], dark };
        Self { order, with_maths: !view.without_strip, making: None, refusal: String::new() }
    }

    /// Returns whether it stays open.
    pub fn show(
        &mut self,
        context: &egui::Context,
        document: &Document,
        graphics: Option<&Graphics>,
        actions: &mut Actions,
    ) -> bool {
        let stays = modal(context, "Save a figure", 560.0, |ui| {
            ui.add_enabled_ui(self.making.is_none(), |ui| self.show_order(ui, document));
            ui.add_space(6.0);
            if !self.refusal.is_empty() {
                prose(ui, &self.refusal, 14.0, palette(ui).severities[0]);
            }
            if let Some((_, done)) = self.making {
                ui.add(egui::ProgressBar::new(done).show_percentage());
            } else if primary_button(ui, "Save…").clicked() {
                let gpu = graphics.map(|graphics| graphics.renderer.gpu.clone());
                let mut state = document.state().clone();
                state.view.without_strip = !self.with_maths;
                match Job::new(state, self.order, || gpu.ok_or_else(|| Error::new("there is no graphics device"))) {
                    Ok(job) => self.making = Some((job, 0.0)),
                    Err(error) => self.refusal = refusal(&error),
                }
            }
        });
        let Some((mut job, _)) = self.making.take() else { return stays };
        context.request_repaint();
        match job.advance() {
            Ok(Progress::Part(done)) => self.making = Some((job, done)),
            Ok(Progress::File(bytes)) => {
                actions.push(Action::SaveAs(self.order.format.extension(), bytes));
                return false;
            }
            Err(error) => self.refusal = refusal(&error),
        }
        stays
    }

    fn show_order(&mut self, ui: &mut Ui, document: &Document) {
        let (order, view, walk) = (&mut self.order, document.view(), &document.frame().walk);
        let formats =
            [(Format::Png, "PNG"), (Format::Svg, "SVG"), (Format::Gif, "Animated GIF"), (Format::Apng, "APNG")];
        let was_animated = order.format.is_animated();
        choose(ui, 14.0, &mut order.format, &formats);
        let choices = {
            let position = view.position(document.frame()).max(f64::from(u8::from(order.format.is_animated())));
            let stage =
                walk.step_before(position.ceil() as usize).map_or("the start", |step| explain::title(&step.stage));
            let all = if order.format.is_animated() { "The whole chain" } else { "All stages on one sheet" };
            let mut choices = vec![
                (Content::One(Subject::Position(position)), format!("This stage: {stage}")),
                (Content::AllStages, all.into()),
            ];
            if !order.format.is_animated() {
                choices.push((
                    Content::AllPanes,
                    if view.mode == Mode::Compare { "Both cameras" } else { "All panes" }.into(),
                ));
                let panes = view.panes(document.scene()).into_iter();
                choices.extend(
                    panes.map(|pane| (Content::One(Subject::Pane(pane)), format!("Only {}", pane.title(&walk.chain)))),
                );
            }
            choices
        };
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
                let (rect, _) = ui.allocate_exact_size(egui::vec2(62.0, 24.0), egui::Sense::hover());
                let number =
                    NumberBox { name: &format!("{name} of the figure"), unit: Unit::Pixels, speed: 1.0, slider: None };
                let (_, entry) = number.show(ui, egui::Id::unique(("figure", name)), rect, f64::from(*side));
                *side = entry.value.map_or(*side, |value| value.round().clamp(16.0, 99_999.0) as u32);
                if let Some(complaint) = entry.complaint {
                    self.refusal = complaint;
                }
            }
            ui.checkbox(&mut order.dark, "Dark");
            if matches!(order.content, Content::One(Subject::Position(_)))
                || view.mode == Mode::Compare
                || order.format.is_animated()
            {
                ui.checkbox(&mut self.with_maths, "With the matrix");
            }
        });
        hint(ui, "In pixels. An SVG is sharp at any size, and its text stays text.");
    }
}

fn refusal(error: &Error) -> String {
    format!("The figure could not be made: {error}.")
}
