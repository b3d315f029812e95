//! An exercise below its question: the way to answer, the verdict, and the hints or the working.

use super::cells::{show_cells, show_numbers};
use crate::Space;
use crate::drawing::context::DrawContext;
use crate::lesson::exercise::{Exercise, Task};
use crate::render::graphics::Graphics;
use crate::render::theme::{color, mono};
use crate::scene::edit::Edit;
use crate::scene::field::List;
use crate::typeset::markup::spoken;
use crate::ui::action::{Action, Actions, Asks, Attempt};
use crate::ui::course::Course;
use crate::ui::maths::{paint_text, rich_text};
use crate::ui::panes::show_wanted_picture;
use crate::ui::widgets::{Icon, focus_ring, icon_button, link_button, primary_button, prose};
use egui::{Frame, Label, RichText, Role, Sense, Stroke, Ui, WidgetInfo};

pub struct ExerciseBox<'a> {
    pub cx: &'a DrawContext<'a>,
    pub course: &'a Course,
    pub exercise: &'a Exercise,
    pub with_cells: bool,
    pub graphics: Option<&'a mut Graphics>,
    pub actions: &'a mut Actions,
}

impl ExerciseBox<'_> {
    pub fn show(mut self, ui: &mut Ui) {
        let (palette, page, work) = (self.cx.palette, &self.course.page, &self.course.work);
        let tint = palette.paper.mixed(if work.verdict.is_right { palette.success } else { palette.muted }, 0.11);
        Frame::new().fill(color(tint)).corner_radius(8).inner_margin(9).show(ui, |ui| {
            ui.set_width(ui.available_width());
            self.show_answer(ui);
            let top = ui.cursor().top();
            // A line that is kept for a picture's verdict, so that its coming does not move the sliders.
            let is_live = matches!(self.exercise.task, Task::Match(_) | Task::Mend(_));
            ui.scope(|ui| {
                ui.set_min_height(if is_live && !work.gave_up { 42.0 } else { 0.0 });
                match page.verdict.as_str() {
                    "" if is_live && !work.gave_up => {
                        self.instruct(ui, "Use the sliders below. Your picture is checked as you go.")
                    }
                    "" => {}
                    verdict => rich_text(ui, self.cx, verdict, 16.0, self.actions),
                }
            });
            // So too the working, which waits until the slider is let go.
            let is_sliding = is_live && work.verdict.is_right && ui.input(|input| input.pointer.any_down());
            let id = ui.scope_id().with("working shown");
            if !is_sliding || ui.data(|data| data.get_temp(id)) == Some(true) {
                ui.data_mut(|data| data.insert_temp(id, work.verdict.is_right));
                let notes = page.notes.iter().filter(|note| !note.is_empty());
                notes.for_each(|note| rich_text(ui, self.cx, note, 15.5, self.actions));
            }
            ui.horizontal(|ui| self.show_links(ui));
            let id = ui.scope_id().with("attempts");
            if ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or(id, 0), work.attempts)) != work.attempts {
                let reply = ui.min_rect().with_min_y(top - 40.0);
                ui.scroll_to_rect(
                    reply.with_max_y(reply.bottom().min(top + ui.clip_rect().height() - 70.0)).expand(12.0),
                    None,
                );
            }
        });
    }

    fn instruct(&self, ui: &mut Ui, text: &str) {
        if self.course.open_exercise().is_some() {
            prose(ui, text, 14.0, self.cx.palette.muted);
        }
    }

    fn show_answer(&mut self, ui: &mut Ui) {
        match &self.exercise.task {
            Task::Predict(prediction) => {
                let ways = match (prediction.space() == Some(Space::Window), prediction.is_clicked) {
                    (true, true) => "Click the place in the window, or type its pixel.",
                    _ => "Type the coordinates. Fractions such as 2/3 will do.",
                };
                self.instruct(ui, ways);
                show_numbers(ui, self.course, self.actions);
            }
            Task::Calculate(_) => {
                self.instruct(ui, "Two decimals are enough. 2/3 or sqrt(2) will do too.");
                show_numbers(ui, self.course, self.actions);
            }
            Task::Match(_) => {
                self.course.wanted.iter().for_each(|it| show_wanted_picture(ui, self.graphics.as_deref_mut(), it))
            }
            Task::Mend(_) => {}
            Task::Matrix(matrix) => {
                let place = if self.with_cells { "" } else { "Type into the matrix below the pictures. " };
                self.instruct(ui, &format!("{place}{}", matrix.instructions(self.cx.scene)));
                if self.with_cells {
                    show_cells(ui, self.cx, self.course, self.actions);
                }
            }
            Task::Order(list) => self.show_calls(ui, *list),
            Task::Choose => self.show_options(ui),
        }
    }

    fn show_calls(&mut self, ui: &mut Ui, list: List) {
        self.instruct(ui, "Move the lines with the arrows. The shadow in the window is the goal.");
        let (calls, palette) = (self.cx.scene.calls(list), self.cx.palette);
        for (index, call) in calls.iter().enumerate() {
            Frame::new().fill(color(palette.paper)).corner_radius(5).inner_margin(2).show(ui, |ui| {
                ui.horizontal(|ui| {
                    ui.set_width(ui.available_width());
                    ui.spacing_mut().item_spacing.x = 0.0;
                    icon_button(ui, Icon::Up, &format!("Move {} up", call.brief()), index > 0)
                        .asks(self.actions, Edit::SwapCalls(list, index.saturating_sub(1)));
                    icon_button(ui, Icon::Down, &format!("Move {} down", call.brief()), index + 1 < calls.len())
                        .asks(self.actions, Edit::SwapCalls(list, index));
                    let code = RichText::new(format!(" {};", call.brief())).font(mono(14.5));
                    ui.add(Label::new(code.color(color(palette.role(list.role())))).wrap());
                })
            });
        }
        primary_button(ui, "Check").asks(self.actions, Action::Attempt(Attempt::Check));
    }

    fn show_options(&mut self, ui: &mut Ui) {
        let (palette, work) = (self.cx.palette, &self.course.work);
        for (index, option) in self.course.page.options.iter().enumerate() {
            let is_chosen = work.typed.first() == Some(&index.to_string());
            let rim = match (is_chosen, work.verdict.is_right) {
                (true, true) => Stroke::new(2.0, color(palette.success)),
                (true, false) => Stroke::new(2.0, color(palette.severities[0])),
                (false, _) => Stroke::new(1.0, color(palette.grid)),
            };
            let rect = Frame::new().fill(color(palette.paper)).corner_radius(6).inner_margin(7).show(ui, |ui| {
                ui.set_width(ui.available_width());
                paint_text(ui, self.cx, option, 15.5);
            });
            let response = ui.interact(rect.response.rect, ui.scope_id().with(("option", index)), Sense::click());
            response.widget_info(|| WidgetInfo::selected(Role::RadioButton, true, is_chosen, spoken(option)));
            ui.painter().rect_stroke(response.rect, 6, rim, egui::StrokeKind::Inside);
            focus_ring(ui, &response);
            response
                .on_hover_cursor(egui::CursorIcon::PointingHand)
                .asks(self.actions, Action::Attempt(Attempt::Choose(index)));
        }
    }

    fn show_links(&mut self, ui: &mut Ui) {
        if self.course.open_exercise().is_some() {
            let has_hint = self.course.work.hints_shown < self.exercise.file.hints.len();
            let (text, attempt) =
                if has_hint { ("Give me a hint", Attempt::Hint) } else { ("Show the answer", Attempt::GiveUp) };
            link_button(ui, text).asks(self.actions, Action::Attempt(attempt));
        }
        if self.exercise.has_fresh_numbers() {
            link_button(ui, "Another one").asks(self.actions, Action::Another);
        }
    }
}
