//! The cards of a camera, in order.

use super::card::Cards;
use super::{calls, objects, octave};
use crate::scene::controls::Card;
use crate::scene::field::List;
use egui::Ui;

/// A list of calls is wanted or not as a whole, by its first card.
pub fn show_cards(ui: &mut Ui, cards: &mut Cards, camera_first: bool, is_wanted: &dyn Fn(Card) -> bool) {
    let scene = cards.scene;
    let lists = scene.gl().into_iter().flat_map(|_| scene.call_lists(camera_first));
    for list in lists.filter(|list| is_wanted(Card::Call(*list, 0))) {
        if matches!(list, List::Model(_)) && cards.only.is_none() && cards.side.is_empty() {
            objects::show_heading(ui, cards);
        }
        let is_rigged = list == List::View && scene.view_is_rigged();
        ui.add_enabled_ui(!is_rigged, |ui| calls::show(ui, cards, list));
    }
    for card in scene.cards(camera_first).into_iter().filter(|card| is_wanted(*card)) {
        match card {
            Card::Call(..) => {}
            Card::Property(property) => octave::show_property(ui, cards, property),
            Card::Axis => cards.card(ui, card, octave::show_limits),
            Card::DepthPlanes => cards.card(ui, card, octave::show_depth_planes),
            Card::Bridge => cards.card(ui, card, octave::show_bridge),
            _ => cards.card(ui, card, |cards, ui| cards.rows(ui, card)),
        }
    }
}
