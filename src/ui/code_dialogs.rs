//! The dialogs for code going in and coming out.

use super::App;
use super::dialogs::modal;
use super::theme::{mono, palette};
use super::widgets::{choose, hint, primary_button, prose};
use crate::code::write::Form;
use egui::{Key, Modifiers, ScrollArea, TextEdit, Ui};

/// Where the host has no text area of its own.
#[derive(Default)]
pub struct Paste {
    pub text: String,
    pub refusal: String,
}

/// Text that can be selected and copied, but not changed.
pub fn selectable(ui: &mut Ui, name: &str, mut text: &str, height: f32) {
    ScrollArea::vertical().id_salt(name).max_height(height).show(ui, |ui| {
        ui.add(TextEdit::multiline(&mut text).font(mono(13.0)).desired_rows(1).desired_width(f32::INFINITY))
            .accessible_name(name)
    });
}

impl App {
    /// Returns whether it stays open.
    pub(super) fn show_paste(&mut self, context: &egui::Context, paste: &mut Paste) -> bool {
        let mut asked = context.input_mut(|input| input.consume_key(Modifiers::COMMAND, Key::Enter));
        let stays = modal(context, "Paste your camera code", 720.0, |ui| {
            hint(ui, "OpenGL with GLU or GLUT, GLM, gl-matrix, glam, or Octave: a few lines or a whole program.");
            ScrollArea::vertical().id_salt("code").max_height(context.content_rect().height() * 0.55).show(ui, |ui| {
                let field = ui
                    .add(
                        TextEdit::multiline(&mut paste.text)
                            .font(mono(13.5))
                            .desired_rows(16)
                            .desired_width(f32::INFINITY),
                    )
                    .accessible_name("Code");
                if ui.memory(|memory| memory.focused().is_none()) {
                    field.request_focus();
                }
            });
            if !paste.refusal.is_empty() {
                prose(ui, &paste.refusal, 14.0, palette(ui).severities[0]);
            }
            asked |= primary_button(ui, "Show it").clicked();
        });
        if !asked {
            return stays;
        }
        self.load(&paste.text).inspect_err(|error| paste.refusal = format!("That could not be read: {error}.")).is_err()
    }

    pub(super) fn show_code(&mut self, context: &egui::Context, form: &mut Form) -> bool {
        modal(context, "This scene as code", 720.0, |ui| {
            ui.horizontal_wrapped(|ui| {
                for row in Form::ALL.map(|form| (form, form.title())).chunks(4) {
                    choose(ui, 13.0, form, row);
                }
            });
            let code = form.write(&self.scene);
            selectable(ui, "The code", &code, context.content_rect().height() * 0.55);
            ui.horizontal(|ui| {
                if primary_button(ui, "Copy").clicked() {
                    self.host.copy(context, &code);
                }
                if ui.button("Save as a file…").clicked() {
                    self.host.save_file(&format!("{}.{}", self.file_stem(), form.extension()), code.into_bytes());
                }
            });
        })
    }
}
