//! The list of keys and gestures.

use crate::render::theme::bold;
use egui::{RichText, Ui};

const KEYS: &[(&str, &str)] = &[
    ("→  Space  PageDown", "next stage; in a lesson, next step"),
    ("←  PageUp", "previous stage or step"),
    ("Shift+→  Shift+←", "next or previous stage, also in a lesson"),
    ("Home  End", "first or last"),
    ("P", "play through the stages"),
    ("J", "the lessons"),
    ("Shift+P", "present; Esc stops"),
    ("N  E  C", "while presenting: the text, the equation strip or the controls, on or off"),
    ("O  B", "while presenting: a pointer; a blank screen"),
    ("L", "a link and a QR code"),
    ("V", "side by side or step"),
    ("Shift+V", "compare two cameras"),
    ("M", "OpenGL or Octave"),
    ("Ctrl+Z  Ctrl+Y  R", "undo, redo, reset"),
    ("Ctrl+O  Ctrl+S  Ctrl+V", "open, save, paste code"),
    ("T  Ctrl +  Ctrl −", "light or dark, larger, smaller"),
    ("Tab, then arrows", "reach any pane or slider, and move it"),
    ("Enter on a slider", "type a number such as 4/3; Tab goes to the next"),
    ("W A S D", "walk, in the camera modes"),
];

const MOUSE: &[(&str, &str)] = &[
    ("click", "put the probe P on a surface or vertex"),
    ("click in the window pane", "also shows that pixel's ray; Esc hides it"),
    ("point at a symbol", "lights its thing in the picture, and the other way round"),
    ("right-click a formula", "copy it as LaTeX"),
    ("drag a dot", "move the eye, target, up, near, far or P"),
    ("drag", "orbit a pane; in the window pane, turn the camera"),
    ("middle or Ctrl drag", "pan"),
    ("wheel, right or Shift drag", "zoom"),
    ("double-click  F", "frame one pane, or all, again"),
];

const TOUCH: &[(&str, &str)] = &[
    ("tap", "put the probe P on a surface or vertex"),
    ("one finger", "orbit a pane, or move a dot; in the window pane, turn the camera"),
    ("two fingers", "pan, and pinch to zoom"),
    ("double tap", "frame the pane again"),
    ("swipe a slider", "sideways to move it; up or down to scroll"),
];

pub fn show(ui: &mut Ui) {
    let mut sections = [("Keys", KEYS), ("Mouse", MOUSE), ("Touch", TOUCH)];
    if ui.input(|input| input.has_touch_screen()) {
        sections.rotate_right(1);
    }
    let widths = ui.available_width() * egui::vec2(0.36, 0.6);
    for (title, rows) in sections {
        ui.label(RichText::new(title).font(bold(16.0)).color(ui.visuals().hyperlink_color));
        for (keys, effect) in rows {
            ui.horizontal_top(|ui| {
                for (text, width) in
                    [(RichText::new(*keys).font(bold(14.0)), widths.x), (RichText::new(*effect), widths.y)]
                {
                    ui.vertical(|ui| {
                        ui.set_width(width);
                        ui.add(egui::Label::new(text).wrap());
                    });
                }
            });
        }
        ui.add_space(6.0);
    }
}
