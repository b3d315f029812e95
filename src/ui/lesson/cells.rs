//! The boxes that an answer is typed into: a few numbers, or the cells of a matrix.

use crate::drawing::context::DrawContext;
use crate::lesson::exercise::{AXES, Task};
use crate::render::paint::{measure, paint_shapes, to_egui};
use crate::render::theme::{color, mono, palette};
use crate::typeset::{Setting, formula};
use crate::ui::action::{Action, Actions, Asks, Attempt};
use crate::ui::course::Course;
use crate::ui::widgets::number_box::select_all;
use crate::ui::widgets::primary_button;
use egui::{Align, Key, Rect, Sense, Stroke, StrokeKind, TextEdit, Ui, pos2, vec2};

const ROW_HEIGHT: f32 = 36.0;

fn show_box(ui: &mut Ui, course: &Course, index: usize, rect: Rect, [name, hint]: [&str; 2], actions: &mut Actions) {
    let (mut text, palette) = (course.work.typed[index].clone(), palette(ui));
    let field = TextEdit::singleline(&mut text)
        .id_salt(("answer", index))
        .font(mono(if rect.width() < 60.0 { 13.0 } else { 15.0 }))
        .hint_text(hint)
        .align(egui::Align2::CENTER_CENTER)
        .background_color(color(palette.paper))
        .char_limit(80);
    let field = ui.place(rect, field).accessible_name(name);
    if field.gained_focus() {
        // What is typed then replaces the 0 or the 1 that a cell starts with.
        select_all(ui, field.id, &text);
    }
    let is_wrong = course.work.verdict.wrong.get(index) == Some(&true);
    let stroke =
        if is_wrong { Stroke::new(2.0, color(palette.severities[0])) } else { Stroke::new(1.0, color(palette.grid)) };
    ui.painter().rect_stroke(rect, 5, stroke, StrokeKind::Outside);
    actions.extend(field.changed().then_some(Action::Attempt(Attempt::Type(index, text))));
    if field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter)) {
        actions.push(Action::Attempt(Attempt::Check));
    }
}

pub fn show_numbers(ui: &mut Ui, course: &Course, actions: &mut Actions) {
    let count = course.work.typed.len();
    let width = ((ui.available_width() - 72.0) / count as f32 - 7.0).clamp(30.0, 84.0);
    ui.horizontal(|ui| {
        for (index, axis) in AXES.into_iter().enumerate().take(count) {
            let (rect, _) = ui.allocate_exact_size(vec2(width, 28.0), Sense::hover());
            let hint = if count == 1 { "answer" } else { axis };
            show_box(ui, course, index, rect, [&format!("Your {hint}"), hint], actions);
        }
        primary_button(ui, "Check").asks(actions, Action::Attempt(Attempt::Check));
    });
}

/// The rows that are given are typeset, and the others have boxes.
pub fn show_cells(ui: &mut Ui, cx: &DrawContext, course: &Course, actions: &mut Actions) {
    let Some(Task::Matrix(matrix)) = course.exercise().map(|exercise| &exercise.task) else { return };
    let is_wide = ui.available_width() > 560.0;
    let layout = if is_wide { egui::Layout::left_to_right(Align::Center) } else { egui::Layout::top_down(Align::Min) };
    ui.with_layout(layout, |ui| {
        let width = (ui.available_width() - if is_wide { 84.0 } else { 0.0 }).min(860.0);
        let (whole, _) = ui.allocate_exact_size(vec2(width, 4.0 * ROW_HEIGHT + 4.0), Sense::hover());
        for (x, inwards) in [(whole.left() + 1.0, 7.0), (whole.right() - 1.0, -7.0)] {
            let corners =
                [(inwards, whole.top()), (0.0, whole.top()), (0.0, whole.bottom()), (inwards, whole.bottom())];
            ui.painter().line(corners.map(|(dx, y)| pos2(x + dx, y)).into(), Stroke::new(1.6, color(cx.palette.ink)));
        }
        let pitch = vec2((width - 14.0) / 4.0, ROW_HEIGHT);
        for (index, given) in matrix.formulas(cx.scene).iter().enumerate() {
            let (row, column) = (index / 4, index % 4);
            let corner = whole.min + vec2(7.0, 2.0) + pitch * vec2(column as f32, row as f32);
            let rect = Rect::from_min_size(corner, pitch).shrink(3.5);
            if matrix.rows[row] {
                show_box(ui, course, index, rect, [&format!("Row {}, column {}", row + 1, column + 1), ""], actions);
                continue;
            }
            let measure = &|text: &str, font| measure(ui.painter(), text, font);
            let set = |size| formula(given, Setting { size, display: false, column_width: 0.0, measure });
            let block = set((20.0 * (f64::from(rect.width()) / set(20.0).width).min(1.0)).floor());
            let shapes = cx.inked(&block, glam::DVec2::ZERO, cx.palette.ink);
            paint_shapes(ui.painter(), rect.center() - to_egui(block.size()) / 2.0, &shapes);
        }
        primary_button(ui, "Check").asks(actions, Action::Attempt(Attempt::Check));
    });
}
