//! The values that were assumed for names which the pasted code does not define.

use super::card::Cards;
use crate::render::theme::{color, mono, palette};
use crate::scene::controls::{Card, Unit};
use crate::scene::source::{Assumption, AssumptionKind};
use crate::ui::action::{Action, Asks};
use crate::ui::notice::Notice;
use crate::ui::widgets::number_box::NumberBox;
use egui::{Id, RichText, Sense, Ui, vec2};

/// More would be geometry rather than camera.
const MOST_SHOWN: usize = 40;

pub fn show(ui: &mut Ui, cards: &mut Cards) {
    let Some(source) = cards.scene.source.as_ref().filter(|source| !source.assumptions.is_empty()) else { return };
    let (palette, can_reread) = (palette(ui), !source.text.is_empty());
    cards.card(ui, Card::Assumptions, |cards, ui| {
        cards.help(
            ui,
            if can_reread {
                "The code does not give these. Set them."
            } else {
                "The code is too long to read again: use the sliders."
            },
        );
        for assumption in source.assumptions.iter().take(MOST_SHOWN) {
            let ink = if assumption.chosen { palette.ink } else { palette.severities[1] };
            let name = RichText::new(&assumption.name).font(mono(12.5)).color(color(ink));
            let value = |ui: &mut Ui| ui.add_enabled_ui(can_reread, |ui| show_value(ui, cards, assumption));
            egui::Sides::new().shrink_left().truncate().show(ui, |ui| ui.label(name), value);
        }
    });
}

fn show_value(ui: &mut Ui, cards: &mut Cards, assumption: &Assumption) {
    let &Assumption { ref name, value, .. } = assumption;
    if assumption.kind() == AssumptionKind::Condition {
        let other = Action::Assume(name.clone(), f64::from(u8::from(value == 0.0)));
        return ui.checkbox(&mut (value != 0.0), "true").accessible_name(name).asks(cards.actions, other);
    }
    let (rect, _) = ui.allocate_exact_size(vec2(66.0, 21.0), Sense::hover());
    let number = NumberBox { name, unit: Unit::Plain, speed: value.abs().max(1.0) / 100.0, slider: None };
    let (_, entry) = number.show(ui, Id::unique((cards.document.generation(), name)), rect, value);
    cards.actions.extend(entry.value.map(|value| Action::Assume(name.clone(), value)));
    cards.actions.extend(entry.complaint.map(|text| Action::Notify(Notice::complaint(text))));
}
