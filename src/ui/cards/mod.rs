//! The controls are the calls: one card for each, one slider and number box for each argument.

mod assumptions;
mod calls;
mod card;
mod objects;
mod octave;
mod ray;
mod topics;

pub use card::Cards;

use crate::scene::controls::Card;
use crate::scene::field::{Field, List};
use egui::{Rect, Ui};

/// Returns the number that the pointer or the focus is on. With `is_low`, there is room for few cards at a time.
pub fn show(ui: &mut Ui, mut cards: Cards, is_low: bool) -> Option<Field> {
    let (scene, cards) = (cards.scene, &mut cards);
    ui.spacing_mut().item_spacing.y = 2.0;
    assumptions::show(ui, cards);
    topics::show(ui, cards);
    ray::show(ui, cards);
    // A topic or pasted code is about the camera, so the camera's calls come first.
    let camera_first = is_low || scene.rules().camera_first || scene.source.is_some();
    if scene.gl().is_some() {
        for list in scene.call_lists(camera_first) {
            if matches!(list, List::Model(_)) && cards.only.is_none() {
                objects::show_heading(ui, cards);
            }
            let is_rigged = list == List::View && scene.view_is_rigged();
            ui.add_enabled_ui(!is_rigged, |ui| calls::show(ui, cards, list));
        }
    }
    for card in scene.cards(camera_first) {
        match card {
            Card::Call(..) => {}
            Card::Property(property) => octave::show_property(ui, cards, property),
            Card::Axis => cards.card(ui, card, octave::show_limits),
            Card::DepthPlanes => cards.card(ui, card, octave::show_depth_planes),
            Card::Bridge => cards.card(ui, card, octave::show_bridge),
            _ => cards.card(ui, card, |cards, ui| cards.rows(ui, card)),
        }
    }
    reveal(ui, cards);
    cards.pointed
}

/// Scrolls as little as it must to show as many of the wanted controls as fit together, and then their cards.
fn reveal(ui: &Ui, cards: &Cards) {
    let places = cards.revealed.iter().filter_map(|field| cards.places.iter().find(|(placed, _)| placed == field));
    let fits = |rect: &Rect| rect.height() < ui.clip_rect().height() - 20.0;
    let wanted = places
        .map(|(_, rect)| *rect)
        .chain(cards.homes.iter().copied())
        .reduce(|all, rect| Some(all.union(rect)).filter(fits).unwrap_or(all));
    if let Some(rect) = wanted {
        ui.scroll_to_rect(rect.expand(8.0), None);
    }
}
