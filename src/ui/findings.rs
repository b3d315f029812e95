//! The findings, each with its mend.

use super::action::{Action, Actions};
use super::maths::rich_text;
use super::widgets::{primary_button, prose};
use crate::drawing::context::DrawContext;

use crate::render::theme::{bold, color, mono};
use crate::scene::findings::Finding;
use egui::{Frame, Label, RichText, Ui};
use std::rc::Rc;

/// Of a quoted line. Only generated code has longer ones.
const MOST_QUOTED: usize = 400;

pub fn show(ui: &mut Ui, cx: &DrawContext, findings: &[Finding], actions: &mut Actions) {
    let (scene, palette) = (cx.scene, cx.palette);
    for finding in findings {
        let accent = palette.severities[finding.severity as usize];
        Frame::new().fill(color(palette.paper.mixed(accent, 0.11))).corner_radius(8).inner_margin(9).show(ui, |ui| {
            ui.set_width(ui.available_width());
            ui.add(Label::new(RichText::new(heading(finding)).font(bold(14.0)).color(color(accent))).wrap());
            if let Some(line) = finding.line {
                let code = scene.source.as_ref().and_then(|source| source.line(line)).unwrap_or_default();
                ui.add(
                    Label::new(RichText::new(quoted(line, code)).font(mono(12.0)).color(color(palette.muted))).wrap(),
                );
            }
            prose(ui, &finding.message, 13.5, palette.ink);
            if !finding.formula.is_empty() {
                rich_text(ui, cx, &format!("$${}$$", finding.formula), 13.5, actions);
            }
            if let Some(mend) = &finding.mend
                && primary_button(ui, &mend.label).clicked()
            {
                actions.push(Action::Mend(Rc::new(mend.scene.clone())));
            }
        });
    }
}

fn heading(finding: &Finding) -> String {
    format!("{}: {}", ["Error", "Warning", "Note"][finding.severity as usize], finding.code.title())
}

fn quoted(line: u32, code: &str) -> String {
    let shown: String =
        code.chars().take(MOST_QUOTED).map(|letter| if letter.is_control() { ' ' } else { letter }).collect();
    let rest = if code.chars().count() > MOST_QUOTED { "…" } else { "" };
    if code.is_empty() { format!("line {line}") } else { format!("line {line}: {shown}{rest}") }
}
