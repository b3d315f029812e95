//! The cards of two cameras: A's own, B's own, and once only those that they share.

use super::card::Cards;
use super::list::show_cards;
use super::topics;
use crate::camera::stage::Role;
use crate::render::theme::{bold, color, palette};
use crate::scene::controls::Card;
use crate::scene::edit::Edit;
use crate::scene::field::{Field, List};
use crate::ui::action::{Action, Actions, Asks};
use crate::ui::widgets::{hint, link_button, popup};
use egui::{RichText, Ui};

/// Returns the number that the pointer or the focus is on. Each camera's cards stand beside its row of panes.
pub fn show_compared(ui: &mut Ui, mut cards: Cards, row_height: Option<f32>) -> Option<Field> {
    let (document, scene) = (cards.document, cards.scene);
    let separate = scene.separate_parts();
    let has_own = |role: Role| separate.is_some_and(|parts| parts.contains(&role));
    let is_own = |card: Card| match card {
        Card::Call(List::Model(object), _) if scene.compare.as_ref().is_some_and(|it| it.object != object) => false,
        _ => card.role().is_some_and(has_own),
    };
    let has_own_topic = has_own(Role::View) || has_own(Role::Projection);
    ui.spacing_mut().item_spacing.y = 2.0;
    cards.with_help = false;
    for (side, frame) in document.frame().sides().into_iter().enumerate() {
        let top = ui.cursor().top();
        let mut asked = Actions::new();
        if let Some(frame) = frame
            && separate.is_some()
        {
            heading(ui, ["A", "B"][side], ["pinned", "the present camera"][side], cards.actions, scene, side == 0);
            let mut own = Cards::new(document, &mut asked);
            (own.scene, own.chain, own.side, own.with_help) = (&frame.scene, frame.chain(), ["A ", "B "][side], false);
            ui.push_id(side, |ui| {
                // A camera mode writes the calls, so its card comes before them.
                let is_rigged = frame.scene.view_is_rigged();
                if has_own_topic && is_rigged {
                    topics::show(ui, &mut own);
                }
                show_cards(ui, &mut own, false, &is_own);
            });
        } else {
            heading(ui, ["A", "B"][side], ["Octave", "its OpenGL twin"][side], cards.actions, scene, side == 0);
            show_cards(ui, &mut cards, false, &|card| card == [Card::View, Card::Bridge][side]);
        }
        cards.actions.extend(asked.into_iter().map(|action| if side == 0 { action.on_pinned() } else { action }));
        ui.add_space((top + row_height.unwrap_or(0.0) - 5.0 - ui.cursor().top()).max(0.0));
        ui.separator();
    }
    ui.label(RichText::new("Both").font(bold(17.0)).color(color(palette(ui).ink)));
    if !has_own_topic {
        topics::show(ui, &mut cards);
    }
    let is_shown = |card: Card| is_own(card) || (separate.is_none() && matches!(card, Card::View | Card::Bridge));
    show_cards(ui, &mut cards, true, &|card| !is_shown(card));
    cards.pointed
}

fn heading(ui: &mut Ui, letter: &str, what: &str, actions: &mut Actions, scene: &crate::Scene, with_menu: bool) {
    let name = |ui: &mut Ui| {
        ui.label(RichText::new(letter).font(bold(20.0)).color(color(palette(ui).ink)));
        ui.label(RichText::new(what).color(color(palette(ui).muted)));
    };
    let options = |ui: &mut Ui| {
        if with_menu {
            popup(&link_button(ui, "Options ▾").accessible_name("Comparison options"), |ui| menu(ui, actions, scene));
        }
    };
    egui::Sides::new().height(26.0).show(ui, name, options);
}

fn menu(ui: &mut Ui, actions: &mut Actions, scene: &crate::Scene) {
    if let Some(separate) = scene.separate_parts() {
        hint(ui, "A and B each have their own");
        for role in Role::ALL {
            let on = separate.contains(&role);
            ui.checkbox(&mut { on }, role.name()).asks(actions, Edit::Separate(role, !on));
        }
        ui.separator();
        ui.button("Pin this: make B the new A").asks(actions, Edit::Pin);
        ui.button("Swap A and B").asks(actions, Edit::SwapCameras);
        if scene.axes().is_some() {
            ui.button("Compare with the OpenGL twin").asks(actions, Edit::CompareWithTwin);
        }
    } else if ui.button("Pin this, and compare with another Octave camera").clicked() {
        actions.extend([Edit::Pin, Edit::PrepareComparison].map(Action::Edit));
    }
    ui.button("End the comparison").asks(actions, Edit::EndComparison);
}
