//! Trying an exercise: the boxes for an answer, the verdict, and hints.

use crate::Scene;
use crate::lesson::exercise::{Exercise, Task};
use crate::numbers::{coordinate, list, short};
use crate::ui::App;
use crate::ui::theme::{color, mono, palette};
use crate::ui::widgets::{link_button, primary_button, prose};
use egui::{Frame, Key, TextEdit, Ui};

const AXES: [&str; 4] = ["x", "y", "z", "w"];

#[derive(Default)]
pub struct Attempt {
    guesses: [String; 4],
    /// Which numbers were right when they were last checked, and the right ones at that time.
    marks: Vec<bool>,
    marked_against: Vec<f64>,
    hints_shown: usize,
    pub gave_up: bool,
}

impl Attempt {
    fn is_solved(&self, exercise: &Exercise, scene: &Scene) -> bool {
        match exercise.task {
            Task::Predict { .. } => !self.marks.contains(&false) && self.marked_against == exercise.answer(scene),
            _ => exercise.is_met_by(scene),
        }
    }

    pub fn is_over(&self, exercise: &Exercise, scene: &Scene) -> bool {
        self.gave_up || self.is_solved(exercise, scene)
    }

    fn show_boxes(&mut self, ui: &mut Ui, exercise: &Exercise, scene: &Scene) {
        let answer = exercise.answer(scene);
        let width = ((ui.available_width() - 76.0) / answer.len() as f32 - 18.0).clamp(24.0, 70.0);
        ui.horizontal(|ui| {
            let mut asked = false;
            for (guess, axis) in self.guesses.iter_mut().zip(AXES).take(answer.len()) {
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
                let guesses = self.guesses.each_ref().map(|guess| crate::ui::slider::parse(guess));
                (self.marks, self.marked_against) = (exercise.mark(scene, &guesses), answer);
                ui.ctx().request_repaint();
            }
        });
    }

    fn verdict(&self, exercise: &Exercise, scene: &Scene, solved: bool) -> String {
        let answer = || list(&exercise.answer(scene), coordinate);
        match exercise.task {
            Task::Predict { .. } if solved => format!("**Right.** P lands at ({}).", answer()),
            Task::Predict { .. } if self.gave_up => format!("P lands at **({})**.", answer()),
            Task::Predict { .. } if self.marks.contains(&false) => {
                let wrong: Vec<_> =
                    AXES.iter().zip(&self.marks).filter(|(_, right)| !**right).map(|it| *it.0).collect();
                format!("**Not yet.** Look again at {}.", wrong.join(", "))
            }
            Task::Predict { .. } => "Type your answer. Fractions such as 2/3 will do.".into(),
            _ if solved && self.gave_up => "This is one way to do it.".into(),
            Task::Match { .. } if solved => "**Right.** The pictures match.".into(),
            Task::Match { .. } => match exercise.mismatch(scene) {
                pixels if pixels.is_finite() => format!("**Not yet:** {} pixels off.", short(pixels.ceil())),
                _ => "**Not yet:** too much of it is out of sight.".into(),
            },
            Task::Mend if solved => "**Right.** It is drawn, and nothing is wrong.".into(),
            Task::Mend => "**Not yet:** something is still wrong.".into(),
        }
    }
}

impl App {
    pub(super) fn show_exercise(&mut self, ui: &mut Ui) {
        let Some(mut course) = self.course.take() else { return };
        if let Some(exercise) = &course.lesson.steps[course.bookmark.step - 1].exercise {
            let (palette, solved) = (palette(ui), course.attempt.is_solved(exercise, &self.scene));
            let tint = palette.paper.mixed(if solved { palette.success } else { palette.muted }, 0.12);
            Frame::new().fill(color(tint)).corner_radius(8).inner_margin(9).show(ui, |ui| {
                ui.set_width(ui.available_width());
                self.show_attempt(ui, exercise, &mut course.attempt, solved);
            });
            ui.add_space(6.0);
        }
        self.course = Some(course);
    }

    fn show_attempt(&mut self, ui: &mut Ui, exercise: &Exercise, attempt: &mut Attempt, solved: bool) {
        match exercise.task {
            Task::Predict { .. } => attempt.show_boxes(ui, exercise, &self.scene),
            Task::Match { .. } => self.show_wanted_picture(ui, &exercise.solution),
            Task::Mend => {}
        }
        prose(ui, &attempt.verdict(exercise, &self.scene, solved), 15.5, palette(ui).ink);
        for hint in &exercise.hints[..attempt.hints_shown] {
            prose(ui, &crate::lesson::text::fill(hint, &self.scene), 15.0, palette(ui).ink);
        }
        if solved {
            return;
        }
        if attempt.hints_shown < exercise.hints.len() {
            attempt.hints_shown += usize::from(link_button(ui, "Give me a hint").clicked());
        } else if link_button(ui, "Show the answer").clicked() {
            attempt.gave_up = true;
            if !matches!(exercise.task, Task::Predict { .. }) {
                self.scene = exercise.solution.clone();
                self.viewers.refit_all();
            }
        }
    }
}
