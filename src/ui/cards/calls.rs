//! The cards of one list of calls, with menus to add, remove, reorder and swap them.

use super::rows::{Card, Cards};
use crate::camera::call::Call;
use crate::camera::function::{Function, Parameter};
use crate::camera::stage::Role;
use crate::numbers::round_up_nicely;
use crate::scene::field::{Field, List};
use crate::scene::file::MAX_CALLS;
use crate::ui::theme::palette;
use crate::ui::widgets::menu;
use egui::Ui;
use glam::{DMat4, DVec3, dvec3};

const PROJECTIONS: [Function; 3] = [Function::Frustum, Function::Perspective, Function::Ortho];

fn role_of(list: List) -> Role {
    match list {
        List::Model(_) => Role::Model,
        List::View => Role::View,
        List::Projection => Role::Projection,
    }
}

impl Cards<'_> {
    pub fn call_list(&mut self, ui: &mut Ui, list: List) {
        let ink = palette(ui).role(role_of(list));
        let calls = self.scene.calls(list).to_vec();
        if calls.is_empty() && self.only.is_none() && !matches!(list, List::Model(_)) {
            let name = if list == List::View { "view" } else { "projection" };
            self.framed(ui, ink, |cards, ui| {
                menu(ui, &format!("Add a {name} call"), |ui| cards.add_items(ui, list, 0))
            });
        }
        for (index, call) in calls.iter().enumerate() {
            let name = self.scene.card_name(list, index);
            if !self.offers(&name) {
                continue;
            }
            self.framed(ui, ink, |cards, ui| {
                cards.title_menu(ui, &name, ink, |cards, ui| cards.call_menu(ui, list, index));
                cards.help(
                    ui,
                    &call.line.map_or(call.function().help().into(), |line| {
                        format!("Line {line}. {}", call.function().help())
                    }),
                );
                if cards.scene.calls(list).get(index).is_some_and(|now| now.function() == call.function()) {
                    cards.argument_rows(ui, Card { name: &name, ink }, list, index, call);
                }
            });
        }
    }

    fn argument_rows(&mut self, ui: &mut Ui, card: Card, list: List, index: usize, call: &Call) {
        let field = |argument: usize| (Field::Argument(list, index, argument), parameter(call, argument));
        let (in_full, in_threes): (usize, &[&str]) = match call.function() {
            Function::Translate => (0, &["move"]),
            Function::Scale => (0, &["scale"]),
            Function::Rotate => (1, &["axis"]),
            Function::LookAt => (3, &["target", "up"]),
            Function::MultMatrix => {
                return (0..4)
                    .for_each(|row| self.compact_row(ui, card, "", &[0, 4, 8, 12].map(|column| field(column + row))));
            }
            function => (function.parameters().len(), &[]),
        };
        for (field, parameter) in (0..in_full).map(field) {
            self.row(ui, card, field, parameter);
        }
        for (group, label) in in_threes.iter().enumerate() {
            self.compact_row(ui, card, label, &[0, 1, 2].map(|part| field(in_full + 3 * group + part)));
        }
    }

    fn call_menu(&mut self, ui: &mut Ui, list: List, index: usize) {
        let Some(function) = self.scene.calls(list).get(index).map(Call::function) else { return };
        if list == List::Projection && function.is_projection() {
            for other in PROJECTIONS {
                if ui.selectable_label(other == function, other.name()).clicked() && other != function {
                    self.scene.switch_projection(index, other);
                }
            }
            ui.separator();
        }
        ui.menu_button("Add a call below", |ui| self.add_items(ui, list, index + 1));
        let Some(calls) = self.scene.calls_mut(list) else { return };
        if index > 0 && ui.button("Move up (acts later)").clicked() {
            calls.swap(index, index - 1);
        }
        if index + 1 < calls.len() && ui.button("Move down (acts sooner)").clicked() {
            calls.swap(index, index + 1);
        }
        if ui.button("Remove").clicked() {
            calls.remove(index);
        }
    }

    pub fn add_items(&mut self, ui: &mut Ui, list: List, at: usize) {
        let aspect = self.scene.gl().map_or(1.0, |camera| camera.aspect());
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
                Call::new(Function::Frustum, &[-aspect / 2.0, aspect / 2.0, -0.5, 0.5, 1.0, 10.0]),
                Call::new(Function::Perspective, &[45.0, aspect, 1.0, 10.0]),
                Call::new(Function::Ortho, &[-2.0 * aspect, 2.0 * aspect, -2.0, 2.0, -5.0, 10.0]),
                Call::new(Function::DropZ, &[]),
            ],
        };
        let api = self.scene.gl().map(|camera| camera.api).unwrap_or_default();
        let Some(calls) = self.scene.calls_mut(list).filter(|calls| calls.len() < MAX_CALLS) else { return };
        for mut call in own.into_iter().chain(moves) {
            if ui.button(call.title()).clicked() {
                if call.function().is_projection() {
                    call.variant = call.variant.for_api(api);
                }
                calls.insert(at.min(calls.len()), call);
            }
        }
    }
}

/// The parameter, with the range of a position widened to suit the size of the scene.
fn parameter(call: &Call, index: usize) -> Parameter {
    let parameter = call.function().parameters()[index];
    let furthest = call.vectors::<1>()[0].abs().max_element();
    let is_position = call.function() == Function::Translate || (call.function() == Function::LookAt && index < 6);
    let widening = if is_position && furthest > 10.0 { round_up_nicely(furthest / 8.0).min(1e300) } else { 1.0 };
    Parameter { range: parameter.range.map(|end| end * widening), ..parameter }
}
