//! The ways to a lesson and through it.

use crate::lesson::{BuiltIn, LESSONS};
use crate::render::theme::{bold, color, palette};
use crate::ui::action::{Action, Actions, Asks, Dialog, DraftChange};
use crate::ui::course::Course;
use crate::ui::progress::Progress;
use crate::ui::widgets::{at_right, flat_button, hint, popup, primary_button};
use egui::{Button, RichText, Ui};

const COLUMN_WIDTH: f32 = 330.0;

/// The built-in lessons by group, and the tools to make more.
pub fn show_list(ui: &mut Ui, progress: &Progress, actions: &mut Actions) {
    let groups: Vec<_> = LESSONS.chunk_by(|a, b| a.group == b.group).collect();
    let (first, rest) = groups.split_at(groups.len() / 2);
    let width = ui.ctx().content_rect().width();
    let layout = if width > 2.2 * COLUMN_WIDTH { egui::Layout::left_to_right } else { egui::Layout::top_down };
    let column = |ui: &mut Ui, contents: &mut dyn FnMut(&mut Ui)| {
        let size = egui::vec2(COLUMN_WIDTH.min(width - 40.0), 0.0);
        ui.allocate_ui_with_layout(size, egui::Layout::top_down_justified(egui::Align::LEFT), contents);
    };
    ui.with_layout(layout(egui::Align::Min), |ui| {
        ui.spacing_mut().item_spacing.y = 1.0;
        column(ui, &mut |ui| first.iter().for_each(|group| show_group(ui, group, progress, actions)));
        column(ui, &mut |ui| {
            rest.iter().for_each(|group| show_group(ui, group, progress, actions));
            hint(ui, "For lecturers");
            ui.button("Make a lesson").asks(actions, Action::Make(true));
            ui.button("Print a handout…").asks(actions, Action::Show(Dialog::Handout));
            ui.button("Print a problem set…").asks(actions, Action::Show(Dialog::Problems));
            if !progress.is_empty() {
                ui.button("Clear the ticks on this device").asks(actions, Action::ForgetProgress);
            }
        });
    });
}

fn show_group(ui: &mut Ui, group: &[BuiltIn], progress: &Progress, actions: &mut Actions) {
    hint(ui, group[0].group);
    for lesson in group {
        let (record, palette) = (progress.of(lesson.id), palette(ui));
        let (mark, spoken) = match (record.finished, record.resume) {
            (true, _) => (RichText::new("✓").font(bold(15.0)).color(color(palette.success)), ", finished".into()),
            (false, 0 | 1) => (RichText::new(""), String::new()),
            (false, step) => (RichText::new(format!("step {step}")).size(12.5).weak(), format!(", at step {step}")),
        };
        let button = ui.add(Button::new((lesson.title(), mark, egui::Atom::grow())));
        button.accessible_name(format!("{}{spoken}", lesson.title())).asks(actions, Action::Lesson(lesson.id));
    }
}

pub fn show_buttons(ui: &mut Ui, course: &Course, is_draft: bool, actions: &mut Actions) {
    let (step, count) = (course.number, course.lesson.steps.len());
    ui.horizontal(|ui| {
        ui.set_min_height(32.0);
        ui.spacing_mut().button_padding.x = 2.0;
        let place = flat_button(ui, RichText::new(format!("Step {step} of {count} ▾")).font(bold(15.0)));
        popup(&place, |ui| show_steps(ui, course, is_draft, actions));
        at_right(ui, "lesson buttons", |ui| {
            ui.spacing_mut().button_padding = egui::vec2(14.0, 7.0);
            ui.add_enabled(step > 1, Button::new("Back")).asks(actions, Action::Previous);
            if step < count {
                primary_button(ui, "Next").asks(actions, Action::Next);
            } else {
                ui.button("Finish").asks(actions, Action::LeaveLesson);
            }
        });
    });
}

fn show_steps(ui: &mut Ui, course: &Course, is_draft: bool, actions: &mut Actions) {
    ui.spacing_mut().item_spacing.y = 1.0;
    for (number, step) in (1..).zip(&course.lesson.steps) {
        let tick = match step.exercise {
            Some(_) if course.solved.contains(&number) => "  ✓",
            Some(_) => "  (exercise)",
            None => "",
        };
        ui.selectable_label(number == course.number, format!("{number}. {}{tick}", step.title))
            .asks(actions, Action::GoToStep(number));
    }
    ui.separator();
    ui.button("Print a handout…").asks(actions, Action::Show(Dialog::Handout));
    ui.button("Print a problem set…").asks(actions, Action::Show(Dialog::Problems));
    if !is_draft {
        ui.button("Edit a copy of this lesson").asks(actions, Action::Draft(DraftChange::CopyLesson));
    }
}
