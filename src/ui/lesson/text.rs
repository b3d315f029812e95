//! A step's text, and what stands below it.

use super::exercise::ExerciseBox;
use crate::drawing::context::DrawContext;
use crate::render::graphics::Graphics;
use crate::render::theme::{bold, color, palette};
use crate::ui::action::{Action, Actions, Asks};
use crate::ui::course::Course;
use crate::ui::document::Document;
use crate::ui::maths::{rich_text, typeset};
use crate::ui::widgets::{Icon, icon_button, link_button, prose};
use egui::{Button, Label, RichText, Ui};

pub struct LessonText<'a> {
    pub cx: &'a DrawContext<'a>,
    pub document: &'a Document,
    pub course: &'a Course,
    /// It is being tried out from the editor.
    pub is_draft: bool,
    /// The cells of a matrix have no place of their own.
    pub with_cells: bool,
    pub graphics: Option<&'a mut Graphics>,
    pub actions: &'a mut Actions,
}

impl LessonText<'_> {
    /// `height` is that of the column.
    pub fn show(self, ui: &mut Ui, height: f32) {
        let Self { cx, document, course, is_draft, with_cells, graphics, actions } = self;
        let (palette, step) = (palette(ui), course.step());
        let name = RichText::new(&course.lesson.title).font(bold(14.0)).color(color(palette.muted));
        let leave = |ui: &mut Ui| {
            let button = match is_draft {
                true => link_button(ui, "Back to editing"),
                false => icon_button(ui, Icon::Close, "Leave the lesson", true),
            };
            button.asks(actions, Action::LeaveLesson)
        };
        egui::Sides::new().height(26.0).shrink_left().truncate().show(ui, |ui| ui.label(name), leave);
        let title = ui.add(Label::new(RichText::new(&step.title).font(bold(23.0)).color(color(palette.ink))).wrap());
        let size = text_size(ui, course, height - title.rect.height() - 58.0);
        rich_text(ui, cx, &course.page.text, size, actions);
        ui.add_space(8.0);
        if let Some(exercise) = course.exercise() {
            ExerciseBox { cx, course, exercise, with_cells, graphics, actions }.show(ui);
            ui.add_space(6.0);
        }
        if course.is_at_last_step() {
            show_ending(ui, document, course, actions);
        }
    }
}

/// The largest at which the step needs no scrolling. It is chosen once, so that it holds still while the numbers change.
fn text_size(ui: &Ui, course: &Course, height: f32) -> f32 {
    let (step, width) = (course.step(), ui.available_width());
    let id = ui.scope_id().with(("text size", width as u32, height as u32));
    ui.data(|data| data.get_temp(id)).unwrap_or_else(|| {
        let rows =
            step.controls.iter().map(|name| step.scene.fields_named(name).len().clamp(1, 6) as f32 * 23.0 + 24.0);
        let of_exercise = course.exercise().map_or(0.0, |it| 210.0 + 50.0 * it.file.options.len() as f32);
        let room = height - rows.sum::<f32>() - of_exercise - if course.is_at_last_step() { 110.0 } else { 0.0 };
        let fits = |size: &f32| typeset(ui, &course.page.text, *size, width).size().y <= room.into();
        let size = [19.0, 18.0, 17.0, 16.0].into_iter().find(fits).unwrap_or(15.0);
        ui.data_mut(|data| data.insert_temp(id, size));
        size
    })
}

/// How the exercises went, and the next lesson.
fn show_ending(ui: &mut Ui, document: &Document, course: &Course, actions: &mut Actions) {
    let (all, ink) = (course.lesson.exercises().count(), palette(ui).muted);
    let open: Vec<_> = course.lesson.exercises().filter(|number| !course.solved.contains(number)).collect();
    if all > 0 && course.exercise().is_none() {
        ui.horizontal_wrapped(|ui| {
            prose(ui, &format!("Exercises solved: **{} of {all}**.", all - open.len()), 14.5, ink);
            if let Some(&first) = open.first() {
                link_button(ui, "Try the rest").asks(actions, Action::GoToStep(first));
            }
        });
    }
    if let Some(next) = document.next_lesson() {
        let text = RichText::new(format!("Next lesson: {}", next.title())).font(bold(15.0));
        let button = Button::new(text.color(color(palette(ui).paper))).fill(ui.visuals().hyperlink_color).wrap();
        ui.add(button.min_size(egui::vec2(ui.available_width(), 34.0))).asks(actions, Action::Lesson(next.id));
    }
    ui.add_space(6.0);
}
