//! The card of the APIs' conventions.

use crate::camera::convention::Api;
use crate::scene::edit::{Edit, Switch};
use crate::ui::action::ViewChange;
use crate::ui::cards::card::Cards;
use crate::ui::widgets::{hint, segmented};
use egui::Ui;

pub fn show(cards: &mut Cards, ui: &mut Ui) {
    let api = cards.chain.api;
    let family = if api == Api::OpenGlZeroToOne { Api::OpenGl } else { api };
    cards.choice(ui, family, &[Api::OpenGl, Api::WebGpu, Api::Vulkan].map(|api| (api, api.name())), Edit::Api);
    hint(
        ui,
        match api {
            Api::OpenGl => "Depth −1 to 1, y up, origin bottom left. WebGL is the same.",
            Api::OpenGlZeroToOne => "With glClipControl: depth 0 to 1, y up, origin bottom left.",
            Api::WebGpu => "Depth 0 to 1, y up, origin top left. Direct3D and Metal are the same.",
            Api::Vulkan => "Depth 0 to 1, y down, origin top left.",
        },
    );
    cards.checkbox(ui, Switch::ReversedDepth, "Reversed depth");
    cards.checkbox(ui, Switch::InfiniteFar, "Infinite far plane");
    let chosen =
        segmented(ui, 12.0, cards.document.view().memory_order, &[(false, "As rows"), (true, "In memory order")]);
    cards.actions.extend(chosen.map(|on| ViewChange::MemoryOrder(on).into()));
}
