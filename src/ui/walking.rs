//! What moves by itself in the camera modes: the character while a key or button is held, and the fly-by.

use super::theme::palette;
use super::widgets::{focus_ring, prose};
use super::{App, frame_seconds};
use crate::Scene;
use crate::camera::rig::RigMode;
use crate::numbers::significant;
use egui::{Key, Ui};

const UNITS_PER_SECOND: f64 = 2.5;
const DEGREES_PER_SECOND: f64 = 90.0;
const SECONDS_PER_LOOP: f64 = 16.0;

/// Each key with its button, and how it turns and walks.
const MOVES: [(Key, &str, &str, [f64; 2]); 4] = [
    (Key::A, "←", "Turn left", [1.0, 0.0]),
    (Key::W, "↑", "Walk forwards", [0.0, 1.0]),
    (Key::S, "↓", "Walk backwards", [0.0, -1.0]),
    (Key::D, "→", "Turn right", [-1.0, 0.0]),
];

fn walk_for(ui: &Ui, scene: &mut Scene, [turn, forwards]: [f64; 2], seconds: f64) {
    scene.walk(turn * DEGREES_PER_SECOND * seconds, forwards * UNITS_PER_SECOND * seconds);
    ui.ctx().request_repaint();
}

/// For touch: the character walks while one is held.
pub fn walk_buttons(ui: &mut Ui, scene: &mut Scene) {
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        for (_, arrow, name, movement) in MOVES {
            let button = ui
                .add(egui::Button::new(arrow).min_size(egui::vec2(36.0, 30.0)).sense(egui::Sense::click_and_drag()))
                .accessible_name(name);
            if button.is_pointer_button_down_on() || button.clicked() {
                walk_for(ui, scene, movement, if button.clicked() { 0.1 } else { frame_seconds(ui) });
            }
            focus_ring(ui, &button);
        }
        prose(ui, "or **W A S D**", 12.5, palette(ui).muted);
    });
}

impl App {
    pub(super) fn move_rig(&mut self, ui: &Ui) {
        self.flying &= self.scene.character().is_some() && self.scene.rig.mode == RigMode::FlyBy;
        if self.flying {
            self.scene.rig.time =
                significant((self.scene.rig.time + frame_seconds(ui) / SECONDS_PER_LOOP).rem_euclid(1.0), 6);
            ui.ctx().request_repaint();
        }
        if self.scene.character().is_some() && !ui.ctx().text_edit_focused() {
            for (key, .., movement) in MOVES {
                // A tap can begin and end between two frames.
                if ui.input(|input| !input.modifiers.command && (input.key_down(key) || input.key_pressed(key))) {
                    walk_for(ui, &mut self.scene, movement, frame_seconds(ui));
                }
            }
        }
        self.scene.follow_rig();
    }
}
