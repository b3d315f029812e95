//! The dialogs for code going in and coming out.

use crate::Scene;
use crate::code::write::Form;
use crate::render::theme::{mono, palette};
use crate::ui::action::{Action, Actions};
use crate::ui::widgets::{choose, hint, modal, primary_button, prose, selectable};
use egui::{Key, Modifiers, ScrollArea, TextEdit};

/// Where the host has no text area of its own.
pub struct Paste {
    pub text: String,
    pub refusal: String,
}

impl Paste {
    /// Returns whether it stays open.
    pub fn show(&mut self, context: &egui::Context, actions: &mut Actions) -> bool {
        let mut asked = context.input_mut(|input| input.consume_key(Modifiers::COMMAND, Key::Enter));
        let stays = modal(context, "Paste your camera code", 720.0, |ui| {
            hint(ui, "OpenGL with GLU or GLUT, GLM, gl-matrix, glam, or Octave: a few lines or a whole program.");
            ScrollArea::vertical().id_salt("code").max_height(context.content_rect().height() * 0.55).show(ui, |ui| {
                let field = ui
                    .add(
                        TextEdit::multiline(&mut self.text)
                            .font(mono(13.5))
                            .desired_rows(16)
                            .desired_width(f32::INFINITY),
                    )
                    .accessible_name("Code");
                if ui.memory(|memory| memory.focused().is_none()) {
                    field.request_focus();
                }
            });
            if !self.refusal.is_empty() {
                prose(ui, &self.refusal, 14.0, palette(ui).severities[0]);
            }
            asked |= primary_button(ui, "Show it").clicked();
        });
        actions.extend(asked.then(|| Action::Load(self.text.clone())));
        stays
    }
}

/// Returns whether it stays open.
pub fn show_code(context: &egui::Context, form: &mut Form, scene: &Scene, actions: &mut Actions) -> bool {
    modal(context, "This scene as code", 720.0, |ui| {
        ui.horizontal_wrapped(|ui| {
            for row in Form::ALL.map(|form| (form, form.title())).chunks(4) {
                choose(ui, 13.0, form, row);
            }
        });
        let code = form.write(scene);
        selectable(ui, "The code", &code, context.content_rect().height() * 0.55);
        ui.horizontal(|ui| {
            if primary_button(ui, "Copy").clicked() {
                actions.push(Action::Copy(code.clone()));
            }
            if ui.button("Save as a file…").clicked() {
                actions.push(Action::SaveAs(form.extension(), code.into_bytes()));
            }
        });
    })
}
