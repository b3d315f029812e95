//! The chain backwards from the pixel that was clicked.

use super::card::{Cards, figures};
use crate::camera::chain::Space;
use crate::camera::stage::Role;
use crate::numbers::{coordinate, list, short};
use crate::render::theme::palette;
use crate::scene::edit::Edit;
use crate::ui::widgets::hint;
use egui::Ui;

pub fn show(ui: &mut Ui, cards: &mut Cards) {
    let Some(pixel) = cards.scene.pixel else { return };
    cards.closable(
        ui,
        &format!("Ray of pixel ({})", list(&pixel.to_array(), short)),
        Edit::Pixel(None),
        |cards, ui| {
            let (chain, palette) = (cards.chain, palette(ui));
            let viewport = chain.matrix(Space::Window, Space::Ndc);
            let mut depths = [chain.api.least_depth(), 1.0].map(|z| viewport.z_axis.z * z + viewport.w_axis.z);
            if chain.reversed_depth {
                depths.reverse();
            }
            hint(ui, "Each stage undone, at near and at far.");
            for (space, role) in
                [(Space::Ndc, Role::Viewport), (Space::Eye, Role::Projection), (Space::World, Role::View)]
            {
                let [near, far] =
                    depths.map(|depth| list(&chain.unproject(pixel.extend(depth), space).to_array(), coordinate));
                figures(ui, &format!("{:<6}({near})\n   to ({far})", chain.name_of(space)), palette.role(role));
            }
        },
    );
}
