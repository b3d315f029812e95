//! A lesson's text, its exercise, and the buttons that move through it.

use super::action::{Action, Actions, Asks, Attempt};
use super::course::{AXES, Course};
use super::maths::rich_text;
use super::panes::show_wanted_picture;
use super::widgets::{Icon, at_right, hint, icon_button, link_button, primary_button, prose};
use crate::drawing::context::DrawContext;
use crate::expression::evaluate;
use crate::lesson::LESSONS;
use crate::render::graphics::Graphics;
use crate::render::theme::{bold, color, mono, palette};
use egui::{Frame, Key, Label, RichText, TextEdit, Ui};

/// The built-in lessons, by group.
pub fn show_list(ui: &mut Ui, actions: &mut Actions) {
    ui.spacing_mut().item_spacing.y = 1.0;
    for group in LESSONS.chunk_by(|a, b| a.group == b.group) {
        hint(ui, group[0].group);
        group.iter().for_each(|lesson| ui.button(lesson.title()).asks(actions, Action::Lesson(lesson.id)));
    }
}

pub fn show_text(
    ui: &mut Ui,
    cx: &DrawContext,
    course: &Course,
    graphics: Option<&mut Graphics>,
    actions: &mut Actions,
) {
    let (palette, step) = (palette(ui), course.step());
    let name = RichText::new(&course.lesson.title).font(bold(14.0)).color(color(palette.muted));
    let leave = |ui: &mut Ui| icon_button(ui, Icon::Close, "Leave the lesson", true).asks(actions, Action::LeaveLesson);
    egui::Sides::new().height(26.0).shrink_left().truncate().show(ui, |ui| ui.label(name), leave);
    ui.add(Label::new(RichText::new(&step.title).font(bold(24.0)).color(color(palette.ink))).wrap());
    // An exercise needs the room below, and so does a derivation, whose steps are all set alike.
    let is_derivation = course.lesson.steps.iter().any(|step| step.text.contains("$$"));
    let is_long = step.exercise.is_some() || is_derivation || ui.available_width() < 300.0;
    rich_text(ui, cx, &course.page.text, if is_long { 17.5 } else { 20.0 }, actions);
    ui.add_space(10.0);
    if let Some(exercise) = &step.exercise {
        let tint = palette.paper.mixed(if course.page.solved { palette.success } else { palette.muted }, 0.12);
        Frame::new().fill(color(tint)).corner_radius(8).inner_margin(9).show(ui, |ui| {
            ui.set_width(ui.available_width());
            show_exercise(ui, cx, course, exercise.hints.len(), graphics, actions);
        });
        ui.add_space(6.0);
    }
}

fn show_exercise(
    ui: &mut Ui,
    cx: &DrawContext,
    course: &Course,
    hints: usize,
    graphics: Option<&mut Graphics>,
    actions: &mut Actions,
) {
    let page = &course.page;
    if page.boxes > 0 {
        show_boxes(ui, page.boxes, actions);
    }
    if let Some(wanted) = &course.wanted {
        show_wanted_picture(ui, graphics, wanted);
    }
    prose(ui, &page.verdict, 15.5, palette(ui).ink);
    for hint in &page.hints {
        rich_text(ui, cx, hint, 15.0, actions);
    }
    if !page.solved {
        let (text, attempt) = if page.hints.len() < hints {
            ("Give me a hint", Attempt::Hint)
        } else {
            ("Show the answer", Attempt::GiveUp)
        };
        link_button(ui, text).asks(actions, Action::Attempt(attempt));
    }
}

/// What is typed is filed under the column's id, which is new for each step.
fn show_boxes(ui: &mut Ui, count: usize, actions: &mut Actions) {
    let id = ui.scope_id().with("guesses");
    let mut guesses: [String; 4] = ui.data(|data| data.get_temp(id)).unwrap_or_default();
    let width = ((ui.available_width() - 76.0) / count as f32 - 18.0).clamp(24.0, 70.0);
    ui.horizontal(|ui| {
        let mut asked = false;
        for (guess, axis) in guesses.iter_mut().zip(AXES).take(count) {
            let field = TextEdit::singleline(guess)
                .font(mono(15.0))
                .hint_text(axis)
                .background_color(color(palette(ui).paper))
                .char_limit(24)
                .desired_width(width);
            let field = ui.add(field).accessible_name(format!("Your {axis}"));
            asked |= field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        }
        if primary_button(ui, "Check").clicked() || asked {
            actions.push(Action::Attempt(Attempt::Guess(guesses.iter().map(|guess| evaluate(guess)).collect())));
        }
    });
    ui.data_mut(|data| data.insert_temp(id, guesses));
}

pub fn show_buttons(ui: &mut Ui, course: &Course, actions: &mut Actions) {
    let (step, count) = (course.number, course.lesson.steps.len());
    let place = RichText::new(format!("Step {step} of {count}")).font(bold(15.0));
    let buttons = |ui: &mut Ui| {
        ui.spacing_mut().button_padding = egui::vec2(16.0, 7.0);
        let (text, onwards) = if step < count { ("Next", Action::Next) } else { ("Finish", Action::LeaveLesson) };
        ui.add_enabled(step > 1, egui::Button::new("Back")).asks(actions, Action::Previous);
        primary_button(ui, text).asks(actions, onwards);
    };
    ui.horizontal(|ui| {
        ui.set_min_height(32.0);
        ui.label(place);
        at_right(ui, "lesson buttons", buttons);
    });
}
