//! The card of a triangle being clipped.

use crate::camera::stage::Role;
use crate::numbers::coordinate;
use crate::render::theme::palette;
use crate::scene::topics::clipping::VERTEX_NAMES;
use crate::ui::cards::card::{Cards, figures};
use crate::ui::widgets::hint;
use egui::Ui;

pub fn show(cards: &mut Cards, ui: &mut Ui) {
    hint(ui, "The triangle's vertices in clip space, and those that clipping makes.");
    let Some(triangle) = cards.scene.clipped_triangle(cards.chain) else { return };
    let line = |name: &str, point: glam::DVec4| {
        format!("{name}{}", point.to_array().map(|part| format!("{:>7}", coordinate(part))).concat())
    };
    figures(ui, &format!(" {}", ["x", "y", "z", "w"].map(|name| format!("{name:>7}")).concat()), palette(ui).muted);
    ui.spacing_mut().item_spacing.y = 0.0;
    triangle
        .given
        .iter()
        .zip(VERTEX_NAMES)
        .for_each(|(vertex, name)| figures(ui, &line(name, vertex.1), palette(ui).ink));
    triangle.made().enumerate().for_each(|(index, vertex)| {
        figures(ui, &line(&(index + 1).to_string(), vertex.1), palette(ui).role(Role::Viewport))
    });
}
