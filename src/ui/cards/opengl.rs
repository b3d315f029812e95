//! The cards of the OpenGL model, in the order of the chain.

use super::rows::Cards;
use crate::camera::function::Parameter;
use crate::camera::stage::Role;
use crate::scene::Probe;
use crate::scene::field::{Field, List};
use crate::scene::topic::Topic;
use crate::ui::theme::palette;
use egui::Ui;

impl Cards<'_> {
    pub fn opengl(&mut self, ui: &mut Ui) {
        // A topic or pasted code is about the camera, so the camera's calls come first.
        let camera_first =
            self.scene.topic.is_some_and(|topic| topic != Topic::Clipping) || self.scene.source.is_some();
        if !camera_first {
            self.model(ui);
        }
        ui.add_enabled_ui(!self.scene.view_is_rigged(), |ui| self.call_list(ui, List::View));
        self.call_list(ui, List::Projection);
        if camera_first {
            self.model(ui);
        }
        self.viewport(ui);
    }

    fn model(&mut self, ui: &mut Ui) {
        let chosen = self.scene.probe.object;
        let Some(object) = self.scene.objects.get(chosen) else { return };
        if self.only.is_some() {
            return self.call_list(ui, List::Model(chosen));
        }
        let name: String = object.name().chars().take(16).collect();
        self.title_menu(ui, &format!("Model: {name}"), palette(ui).role(Role::Model), |cards, ui| {
            ui.menu_button("Add a call", |ui| cards.add_items(ui, List::Model(chosen), 0));
            ui.separator();
            egui::ScrollArea::vertical().max_height(360.0).show(ui, |ui| cards.object_items(ui));
        });
        self.call_list(ui, List::Model(chosen));
    }

    /// The chain shown is that of the probe's object, so choosing an object moves the probe onto it.
    fn object_items(&mut self, ui: &mut Ui) {
        for (index, object) in self.scene.objects.iter().enumerate() {
            if ui.selectable_label(index == self.scene.probe.object, object.name()).clicked()
                && index != self.scene.probe.object
            {
                self.scene.probe = Probe { object: index, point: object.landmark(&self.scene.chain()) };
            }
        }
    }

    fn viewport(&mut self, ui: &mut Ui) {
        let ink = palette(ui).role(Role::Viewport);
        let [width, height] = self.scene.window().map(f64::from);
        self.card(ui, "glViewport", ink, "Where in the window the picture goes.", |cards, ui, card| {
            let parameters = [
                Parameter::new("x", 0.0, width, "The viewport's left edge, in pixels."),
                Parameter::new("y", 0.0, height, "The edge nearest the window's origin, in pixels."),
                Parameter::new("width", 0.0, width, "In pixels. NDC's −1 to 1 is stretched over it."),
                Parameter::new("height", 0.0, height, "In pixels. NDC's −1 to 1 is stretched over it."),
            ];
            parameters
                .into_iter()
                .enumerate()
                .for_each(|(index, parameter)| cards.row(ui, card, Field::Viewport(index), parameter));
        });
        self.card(ui, "glDepthRange", ink, "The depths that NDC's z is mapped to.", |cards, ui, card| {
            cards.row(
                ui,
                card,
                Field::DepthRange(0),
                Parameter::new("min", 0.0, 1.0, "The depth stored for the least z. GL clamps it to 0..1."),
            );
            cards.row(
                ui,
                card,
                Field::DepthRange(1),
                Parameter::new("max", 0.0, 1.0, "The depth stored for the greatest z. GL clamps it to 0..1."),
            );
        });
        self.window(ui, "Window");
    }

    pub fn window(&mut self, ui: &mut Ui, title: &str) {
        self.card(ui, title, palette(ui).role(Role::Viewport), "Its size in pixels.", |cards, ui, card| {
            cards.row(ui, card, Field::Window(0), Parameter::new("width", 1.0, 1600.0, "In pixels."));
            cards.row(ui, card, Field::Window(1), Parameter::new("height", 1.0, 1200.0, "In pixels."));
        });
    }
}
