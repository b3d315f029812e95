//! What Octave's cards have besides their rows: auto or manual, the axes' switches, and the OpenGL calls that match.

use super::card::{Cards, figures, title};
use crate::camera::octave::DepthPlanes;
use crate::camera::stage::Role;
use crate::render::theme::palette;
use crate::scene::controls::Card;
use crate::scene::edit::{Edit, Switch};
use crate::scene::explain;
use crate::scene::field::Property;
use crate::ui::widgets::{hint, segmented};
use egui::{RichText, Ui};

pub fn show_property(ui: &mut Ui, cards: &mut Cards, property: Property) {
    let (card, switch) = (Card::Property(property), Switch::Manual(property));
    let (name, ink) = (property.command(), cards.ink(ui, card));
    if !cards.offers(name) {
        return;
    }
    cards.framed(ui, ink, |cards, ui| {
        let manual = cards.scene.is_on(switch) == Some(true);
        let modes = |ui: &mut Ui| {
            ui.push_id(name, |ui| segmented(ui, 11.5, manual, &[(false, "auto"), (true, "manual")])).inner
        };
        let (_, chosen) = egui::Sides::new().show(ui, |ui| ui.label(title(name, ink)), modes);
        cards.actions.extend(chosen.map(|manual| Edit::Switch(switch, manual).into()));
        cards.help(ui, cards.scene.card_help(card));
        cards.rows(ui, card);
    });
}

pub fn show_limits(cards: &mut Cards, ui: &mut Ui) {
    for (axis, row) in cards.scene.rows(Card::Axis).iter().enumerate() {
        cards.row(ui, row);
        if row.fields.iter().filter_map(|&field| cards.scene.control_name(field)).all(|name| cards.offers(&name)) {
            ui.horizontal(|ui| {
                ui.add_space(54.0);
                for (switch, text) in [(Switch::Reversed(axis), "reverse"), (Switch::Logarithmic(axis), "log")] {
                    cards
                        .checkbox(ui, switch, RichText::new(text).size(13.0))
                        .accessible_name(format!("{} {text}", ["x", "y", "z"][axis]));
                }
            });
        }
    }
}

pub fn show_depth_planes(cards: &mut Cards, ui: &mut Ui) {
    let Some(axes) = cards.scene.axes() else { return };
    let choices = [(DepthPlanes::Close, "older: close"), (DepthPlanes::Wide, "current: wide")];
    cards.choice(ui, axes.depth_planes, &choices, Edit::DepthPlanes);
    cards.checkbox(ui, Switch::OctavePerspective, RichText::new("projection = perspective").size(13.0));
}

pub fn show_bridge(cards: &mut Cards, ui: &mut Ui) {
    let Some(bridge) = cards.scene.axes().map(|axes| axes.bridge()) else { return };
    if cards.only.is_none() {
        hint(ui, explain::bridge(&bridge));
    }
    let Ok(bridge) = bridge else { return };
    for (call, role) in
        [(Some(bridge.ortho), Role::Projection), (Some(bridge.look_at), Role::View), (bridge.scale, Role::Model)]
    {
        call.into_iter().for_each(|call| figures(ui, &call.brief(), palette(ui).role(role)));
    }
}
