//! The cards of one list of calls, with menus to add, remove, reorder and swap them.

use super::card::Cards;
use crate::camera::call::Call;
use crate::camera::function::Function;
use crate::render::theme::palette;
use crate::scene::controls::Card;
use crate::scene::edit::Edit;
use crate::scene::field::List;
use crate::ui::action::Asks;
use crate::ui::widgets::{menu, submenu};
use egui::Ui;
use glam::{DMat4, DVec3, dvec3};

pub fn show(ui: &mut Ui, cards: &mut Cards, list: List) {
    let (scene, ink) = (cards.scene, palette(ui).role(list.role()));
    let kind = match list {
        List::Model(object) if object >= scene.objects.len() => return,
        List::Model(_) => "model",
        List::View => "view",
        List::Projection => "projection",
    };
    if scene.calls(list).is_empty() && cards.only.is_none() {
        cards.framed(ui, ink, |cards, ui| menu(ui, &format!("Add a {kind} call"), |ui| add_items(ui, cards, list, 0)));
    }
    for (index, call) in scene.calls(list).iter().enumerate() {
        let card = Card::Call(list, index);
        let (name, help) = (scene.card_name(card), scene.card_help(card));
        if cards.offers(&name) {
            cards.framed(ui, ink, |cards, ui| {
                cards.title_menu(ui, &name, ink, |cards, ui| call_menu(ui, cards, list, index, call.function()));
                cards.help(ui, &call.line.map_or(help.into(), |line| format!("Line {line}. {help}")));
                cards.rows(ui, card);
            });
        }
    }
}

fn call_menu(ui: &mut Ui, cards: &mut Cards, list: List, index: usize, function: Function) {
    if list == List::Projection && function.is_projection() {
        for other in Function::ALL.into_iter().filter(|other| other.is_projection()) {
            if ui.selectable_label(other == function, other.name()).clicked() && other != function {
                cards.actions.push(Edit::SwitchProjection(index, other).into());
            }
        }
        ui.separator();
    }
    submenu(ui, "Add a call below", |ui| add_items(ui, cards, list, index + 1));
    if index > 0 {
        ui.button("Move up (acts later)").asks(cards.actions, Edit::SwapCalls(list, index - 1));
    }
    if index + 1 < cards.scene.calls(list).len() {
        ui.button("Move down (acts sooner)").asks(cards.actions, Edit::SwapCalls(list, index));
    }
    ui.button("Remove").asks(cards.actions, Edit::RemoveCall(list, index));
}

pub fn add_items(ui: &mut Ui, cards: &mut Cards, list: List, at: usize) {
    let aspect = cards.scene.gl().map_or(1.0, |camera| camera.aspect());
    let moves = [
        Call::translate(DVec3::ZERO),
        Call::rotate(0.0, DVec3::Y),
        Call::scale(DVec3::ONE),
        Call::mult_matrix(DMat4::IDENTITY),
    ];
    let own = match list {
        List::Model(_) => Vec::new(),
        List::View => vec![
            Call::look_at(dvec3(2.0, 2.0, 5.0), DVec3::ZERO, DVec3::Y),
            Call::new(Function::Axonometric, &[30.0, 35.0]),
            Call::new(Function::Oblique, &[-45.0, 45.0]),
        ],
        List::Projection => vec![
            Call::frustum(-aspect / 2.0, aspect / 2.0, -0.5, 0.5, 1.0, 10.0),
            Call::perspective(45.0, aspect, 1.0, 10.0),
            Call::ortho(-2.0 * aspect, 2.0 * aspect, -2.0, 2.0, -5.0, 10.0),
            Call::new(Function::DropZ, &[]),
        ],
    };
    for call in own.into_iter().chain(moves) {
        ui.button(call.title()).asks(cards.actions, Edit::InsertCall(list, at, call.for_api(cards.chain.api)));
    }
}
