//! The values that were assumed for names which the pasted code does not define.

use super::rows::Cards;
use crate::code::with_assumption;
use crate::ui::slider::{Digits, number_box};
use crate::ui::theme::{color, mono, palette};
use egui::{RichText, Sense, Ui, vec2};

/// More would be geometry rather than camera.
const MOST_SHOWN: usize = 40;

impl Cards<'_> {
    pub fn assumptions(&mut self, ui: &mut Ui) {
        let Some(source) = self.scene.source.clone().filter(|source| !source.assumptions.is_empty()) else { return };
        let palette = palette(ui);
        let help = if source.text.is_empty() {
            "The code is too long to read again: use the sliders."
        } else {
            "The code does not give these. Set them."
        };
        self.card(ui, "Assumptions", palette.severities[1], help, |cards, ui, _| {
            for assumption in source.assumptions.iter().take(MOST_SHOWN) {
                let name = RichText::new(&assumption.name).font(mono(12.5)).color(color(if assumption.chosen {
                    palette.ink
                } else {
                    palette.severities[1]
                }));
                let mut value = assumption.value;
                let control = |ui: &mut Ui| {
                    ui.add_enabled_ui(!source.text.is_empty(), |ui| {
                        let mut holds = value != 0.0;
                        if !assumption.name.starts_with("if ") {
                            let (rect, _) = ui.allocate_exact_size(vec2(66.0, 21.0), Sense::hover());
                            let speed = value.abs().max(1.0) / 100.0;
                            number_box(ui, rect, &assumption.name, &mut value, Digits::Decimal, speed);
                        } else if ui.checkbox(&mut holds, "true").accessible_name(&assumption.name).changed() {
                            value = f64::from(u8::from(holds));
                        }
                    });
                };
                egui::Sides::new().shrink_left().truncate().show(ui, |ui| ui.label(name), control);
                if value != assumption.value {
                    match with_assumption(cards.scene, &assumption.name, value) {
                        Ok(scene) => *cards.scene = scene,
                        Err(error) => cards.failure = Some(error),
                    }
                }
            }
        });
    }
}
