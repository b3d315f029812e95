//! Taking a lesson: which step is open, and how its exercise stands.

use super::action::Attempt;
use super::history::History;
use crate::Scene;
use crate::lesson::exercise::{Exercise, Task};
use crate::lesson::{Lesson, Step};
use crate::numbers::{coordinate, list, short};
use crate::state::frame::Frame;
use crate::state::quantities::Quantities;
use std::rc::{Rc, Weak};

pub const AXES: [&str; 4] = ["x", "y", "z", "w"];

pub struct Course {
    pub lesson: Rc<Lesson>,
    /// Counted from 1.
    pub number: usize,
    /// Every card is offered, and not just the step's few.
    pub all_controls: bool,
    /// The picture that a match asks for.
    pub wanted: Option<Frame>,
    pub page: Page,
    progress: Progress,
    /// The frame that `page` was written for.
    followed: Weak<Frame>,
    /// Undo stays within a step. The history from before the lesson waits here.
    history_before: History,
}

/// The step's words with the scene's numbers in them, and the verdict on its exercise.
#[derive(Default)]
pub struct Page {
    pub text: String,
    /// Those that have been asked for.
    pub hints: Vec<String>,
    pub verdict: String,
    pub solved: bool,
    /// How many numbers a prediction takes.
    pub boxes: usize,
}

#[derive(Default)]
struct Progress {
    /// Which numbers were right when they were last checked, and the right ones at that time.
    marks: Vec<bool>,
    marked_against: Vec<f64>,
    hints_shown: usize,
    gave_up: bool,
}

impl Course {
    pub fn new(lesson: Rc<Lesson>, number: usize, history_before: History) -> Self {
        let mut course = Self {
            lesson,
            number: 0,
            all_controls: false,
            wanted: None,
            page: Page::default(),
            progress: Progress::default(),
            followed: Weak::new(),
            history_before,
        };
        course.go_to(number);
        course
    }

    pub fn into_history_before(self) -> History {
        self.history_before
    }

    pub fn step(&self) -> &Step {
        &self.lesson.steps[self.number - 1]
    }

    /// Goes to the nearest step that there is. Returns its number, unless it was there already.
    pub fn go_to(&mut self, number: usize) -> Option<usize> {
        let number = number.clamp(1, self.lesson.steps.len());
        if number == std::mem::replace(&mut self.number, number) {
            return None;
        }
        let to_match = self.step().exercise.as_ref().filter(|exercise| matches!(exercise.task, Task::Match { .. }));
        self.wanted = to_match.map(|exercise| Frame::of_scene(&exercise.solution));
        (self.progress, self.followed) = (Progress::default(), Weak::new());
        Some(number)
    }

    /// The step's task, until it is solved or given up.
    pub fn open_task(&self) -> Option<Task> {
        let task = self.step().exercise.as_ref()?.task;
        (!self.page.solved && !self.progress.gave_up).then_some(task)
    }

    /// The findings would give a mend away.
    pub fn hides_findings(&self) -> bool {
        self.step().exercise.as_ref().is_some_and(|exercise| exercise.task == Task::Mend) && !self.progress.gave_up
    }

    /// Returns the scene that shows the answer, if that was asked for and is not just some numbers.
    pub fn attempt(&mut self, attempt: Attempt, frame: &Frame) -> Option<Scene> {
        let (exercise, progress) = (self.lesson.steps[self.number - 1].exercise.as_ref()?, &mut self.progress);
        self.followed = Weak::new();
        match attempt {
            Attempt::Guess(guesses) => {
                (progress.marks, progress.marked_against) = (exercise.mark(frame, &guesses), exercise.answer(frame))
            }
            Attempt::Hint => progress.hints_shown = exercise.hints.len().min(progress.hints_shown + 1),
            Attempt::GiveUp => {
                progress.gave_up = true;
                return (!matches!(exercise.task, Task::Predict { .. })).then(|| exercise.solution.clone());
            }
        }
        None
    }

    /// Writes the page again, if the scene or the attempt has changed.
    pub fn follow(&mut self, frame: &Rc<Frame>) {
        if self.followed.as_ptr() == Rc::as_ptr(frame) {
            return;
        }
        let quantities = Quantities::of(&frame.scene);
        let mut page = Page { text: quantities.fill(&self.step().text).0, ..Page::default() };
        if let Some(exercise) = &self.step().exercise {
            let hints = &exercise.hints[..self.progress.hints_shown];
            page.hints = hints.iter().map(|hint| quantities.fill(hint).0).collect();
            page.boxes = exercise.answer(frame).len();
            (page.solved, page.verdict) = self.progress.judge(exercise, frame);
        }
        (self.page, self.followed) = (page, Rc::downgrade(frame));
    }
}

impl Progress {
    /// Whether it is solved, and what to say.
    fn judge(&self, exercise: &Exercise, frame: &Frame) -> (bool, String) {
        let solved = |words: &str| (true, if self.gave_up { "This is one way to do it." } else { words }.into());
        match exercise.task {
            Task::Predict { .. } => self.judge_prediction(&exercise.answer(frame)),
            Task::Match { pixels } => match exercise.mismatch(frame) {
                off if off <= pixels => solved("**Right.** The pictures match."),
                off if off.is_finite() => (false, format!("**Not yet:** {} pixels off.", short(off.ceil()))),
                _ => (false, "**Not yet:** too much of it is out of sight.".into()),
            },
            Task::Mend if exercise.is_met_by(frame) => solved("**Right.** It is drawn, and nothing is wrong."),
            Task::Mend => (false, "**Not yet:** something is still wrong.".into()),
        }
    }

    fn judge_prediction(&self, answer: &[f64]) -> (bool, String) {
        let wrong: Vec<_> =
            AXES.into_iter().zip(&self.marks).filter(|(_, right)| !**right).map(|(axis, _)| axis).collect();
        let written = list(answer, coordinate);
        if wrong.is_empty() && self.marked_against == answer {
            (true, format!("**Right.** P lands at ({written})."))
        } else if self.gave_up {
            (false, format!("P lands at **({written})**."))
        } else if wrong.is_empty() {
            (false, "Type your answer. Fractions such as 2/3 will do.".into())
        } else {
            (false, format!("**Not yet.** Look again at {}.", wrong.join(", ")))
        }
    }
}
