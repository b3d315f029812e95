//! The findings, each with its mend.

use super::App;
use super::theme::{bold, color, mono, palette};
use super::widgets::{primary_button, prose};
use crate::scene::findings::Finding;
use egui::{Frame, RichText, Ui};

impl App {
    pub(super) fn shown_findings(&self) -> &[Finding] {
        if self.course.as_ref().is_some_and(|course| course.hides_findings()) { &[] } else { &self.findings.1 }
    }

    pub(super) fn show_findings(&mut self, ui: &mut Ui) {
        let palette = palette(ui);
        for finding in &self.shown_findings().to_vec() {
            let accent = palette.severities[finding.severity as usize];
            Frame::new().fill(color(palette.paper.mixed(accent, 0.11))).corner_radius(8).inner_margin(9).show(
                ui,
                |ui| {
                    ui.set_width(ui.available_width());
                    let line = finding.line.map(|line| format!(", line {line}")).unwrap_or_default();
                    ui.label(
                        RichText::new(format!("{}{line}: {}", finding.severity.name(), finding.code))
                            .font(bold(13.0))
                            .color(color(accent)),
                    );
                    if let Some(code) =
                        self.scene.source.as_ref().zip(finding.line).and_then(|(source, line)| source.line(line))
                    {
                        let code: String =
                            code.chars().take(200).map(|letter| if letter.is_ascii() { letter } else { '·' }).collect();
                        ui.add(
                            egui::Label::new(RichText::new(code).font(mono(12.0)).color(color(palette.muted)))
                                .truncate(),
                        );
                    }
                    prose(ui, &finding.message, 13.5, palette.ink);
                    if let Some(mend) = &finding.mend
                        && primary_button(ui, &mend.label).clicked()
                    {
                        self.scene = mend.scene.clone();
                        self.viewers.refit_all();
                    }
                },
            );
        }
    }
}
