//! The card of the parallel views.

use crate::camera::call::Call;
use crate::camera::chain::Space;
use crate::camera::function::Function;
use crate::camera::parallel::{PRINCIPAL, as_look_at, as_rotations, foreshortening, pictorial_views};
use crate::camera::stage::Role;
use crate::render::theme::palette;
use crate::scene::edit::Edit;
use crate::scene::field::{Field, List};
use crate::ui::cards::card::{Cards, calls_as_text, figures};
use crate::ui::widgets::{hint, segmented};
use egui::Ui;

pub fn show(cards: &mut Cards, ui: &mut Ui) {
    let ink = palette(ui).role(Role::View);
    if cards.scene.dolly_angle().is_some() {
        hint(
            ui,
            "Dolly zoom: narrow the view and step back, so that the target keeps its size. At 0° the projectors are parallel.",
        );
        return cards.single(ui, Field::Dolly);
    }
    let principal = PRINCIPAL.map(|(name, angle, axis)| (name, Call::rotate(angle, axis)));
    let pictorial = pictorial_views();
    for row in [&principal[..4], &principal[4..], &pictorial[..3], &pictorial[3..]] {
        let current = row.iter().position(|(_, call)| cards.scene.calls(List::View) == std::slice::from_ref(call));
        let choices: Vec<_> = row.iter().enumerate().map(|(index, (name, _))| (Some(index), *name)).collect();
        if let Some(Some(chosen)) = segmented(ui, 12.0, current, &choices) {
            cards.actions.push(Edit::SetCalls(List::View, vec![row[chosen].1.clone()]).into());
        }
    }
    let chain = cards.chain;
    let [x, y, z] = foreshortening(chain.matrix(Space::Eye, Space::Object))
        .map(|length| if length < 1e3 { format!("{length:.3}") } else { crate::numbers::cell(length) });
    figures(ui, &format!("lengths {x}, {y}, {z}"), palette(ui).ink);
    let view = cards.scene.calls(List::View);
    match as_look_at(chain.matrix(Space::Eye, Space::World)) {
        Some(look_at) if !view.is_empty() => {
            figures(ui, &calls_as_text(&as_rotations(view)), ink);
            hint(ui, "gives the same picture as");
            figures(ui, &look_at.brief(), ink);
        }
        None if view.iter().any(|call| call.function() == Function::Oblique) => {
            hint(ui, "No gluLookAt gives this picture: a camera can turn, but it cannot shear.")
        }
        _ => {}
    }
}
