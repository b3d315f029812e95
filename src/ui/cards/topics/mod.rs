//! The card that a topic adds above the calls.

mod clipping;
mod conventions;
mod depth;
mod modes;
mod parallel;
mod trackball;

use super::card::Cards;
use crate::scene::edit::Edit;
use crate::scene::topics::Topic;
use crate::ui::widgets::hint;
use egui::Ui;

pub fn show(ui: &mut Ui, cards: &mut Cards) {
    let Some(topic) = cards.scene.active_topic() else { return };
    let contents: fn(&mut Cards, &mut Ui) = match topic {
        Topic::Parallel => parallel::show,
        Topic::Modes => modes::show,
        Topic::Trackball => trackball::show,
        Topic::Pinhole => pinhole,
        Topic::Depth => depth::show,
        Topic::Clipping => clipping::show,
        Topic::Conventions => conventions::show,
    };
    let rules = topic.rules();
    if cards.offers(rules.title) || rules.fields.iter().any(|field| cards.offers(&cards.scene.card_name(field.card())))
    {
        // Offered at all, a topic's card is offered whole.
        let only = cards.only.take();
        cards.closable(ui, rules.title, Edit::Topic(None), contents);
        cards.only = only;
    }
}

fn pinhole(_: &mut Cards, ui: &mut Ui) {
    hint(ui, "P and its image make similar triangles with the eye, so **y′ = near · y / −z**. Drag P, or move near.");
}
