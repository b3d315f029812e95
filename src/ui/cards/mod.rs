//! The controls are the calls: one card for each, one slider and number box for each argument.

mod assumptions;
mod calls;
mod card;
mod compared;
mod list;
mod objects;
mod octave;
mod ray;
mod topics;

pub use card::Cards;
pub use compared::show_compared;

use crate::scene::field::Field;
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
    list::show_cards(ui, cards, camera_first, &|_| true);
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
