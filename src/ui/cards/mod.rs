//! The controls are the calls: one card for each, one slider and number box for each argument.

mod assumptions;
mod calls;
mod octave;
mod opengl;
mod rows;
mod topics;

use super::App;
use super::theme::palette;
use crate::camera::function::Parameter;
use crate::scene::field::Field;
use egui::Ui;
use rows::Cards;

impl App {
    /// `only` names the controls to offer, if not all.
    pub(super) fn show_cards(&mut self, ui: &mut Ui, only: Option<&[String]>) {
        ui.spacing_mut().item_spacing.y = 2.0;
        let mut cards = Cards {
            scene: &mut self.scene,
            epoch: self.epoch,
            only,
            pointed: None,
            edited: false,
            failure: None,
            flying: &mut self.flying,
            memory_order: &mut self.view.memory_order,
        };
        cards.assumptions(ui);
        cards.topic(ui);
        cards.pixel(ui);
        if cards.scene.gl().is_some() {
            cards.opengl(ui);
        } else {
            cards.octave(ui);
        }
        cards.probe(ui);
        let Cards { pointed, edited, failure, .. } = cards;
        failure.into_iter().for_each(|error| self.report("The code could not be read with that value", &error));
        self.pointed = pointed;
        // Side by side, the strip stays with the stage that was last changed.
        if let Some(field) = pointed.filter(|_| edited && self.view.mode == crate::state::Mode::SideBySide) {
            self.with_walk(|app, walk| {
                if let Some(position) =
                    super::pointing::Pointing::at(field, &app.scene, walk, &app.view).and_then(|it| it.position)
                {
                    app.view.go_to(walk, position as f64);
                }
            });
        }
    }
}

impl Cards<'_> {
    fn probe(&mut self, ui: &mut Ui) {
        const HELP: &str = "A coordinate of P in its object's own space.";
        let axes = ["x", "y", "z"].map(|name| Parameter::new(name, -3.0, 3.0, HELP));
        self.card(ui, "Probe P", palette(ui).probe, "Click any surface or vertex, or type it.", |cards, ui, card| {
            cards.compact_row(ui, card, "at", &std::array::from_fn::<_, 3, _>(|axis| (Field::Probe(axis), axes[axis])));
        });
    }
}
