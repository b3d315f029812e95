//! Taking a lesson: which step is open, and how the screen gets from one step to the next.

mod exercise;
mod panel;

use super::App;
use super::history::History;
use super::perform::model_index;
use crate::Scene;
use crate::lesson::exercise::{Exercise, Task};
use crate::lesson::{Bookmark, Lesson, Step};
use exercise::Attempt;

const SECONDS_BETWEEN_STEPS: f64 = 0.8;

pub struct Course {
    pub bookmark: Bookmark,
    lesson: Lesson,
    attempt: Attempt,
    /// Every card is offered, and not just the step's few.
    all_controls: bool,
    /// The scene of the step just left, and how far the move from it has got.
    leaving: Option<(Scene, f64)>,
    /// Undo stays within a step. The history from before the lesson waits here.
    history_before: History,
}

impl Course {
    pub fn step(&self) -> &Step {
        &self.lesson.steps[self.bookmark.step - 1]
    }

    /// The step's exercise, until it is solved or given up.
    pub fn open_exercise(&self, scene: &Scene) -> Option<&Exercise> {
        self.step().exercise.as_ref().filter(|exercise| !self.attempt.is_over(exercise, scene))
    }

    /// The findings would give a mend away.
    pub fn hides_findings(&self) -> bool {
        self.step().exercise.as_ref().is_some_and(|exercise| exercise.task == Task::Mend) && !self.attempt.gave_up
    }

    /// The step's title and text, with the scene's numbers filled in.
    pub fn words(&self, scene: &Scene) -> [String; 2] {
        [self.step().title.clone(), crate::lesson::text::fill(&self.step().text, scene)]
    }
}

impl App {
    /// The scene and the view are the caller's to set: a link may have changed them from the step's own.
    pub(super) fn begin_lesson(&mut self, bookmark: Bookmark) {
        let Ok(lesson) = bookmark.lesson() else { return };
        let history_before = std::mem::replace(&mut self.history, History::new(&self.scene));
        let course = Course {
            bookmark,
            lesson,
            attempt: Attempt::default(),
            all_controls: false,
            leaving: None,
            history_before,
        };
        self.opened[model_index(&course.step().scene)] = Some(course.step().scene.clone());
        self.course = Some(course);
    }

    pub(super) fn leave_lesson(&mut self) {
        if let Some(course) = self.course.take() {
            self.history = course.history_before;
        }
    }

    /// `to` takes the step's number, counted from 1, to the next one's.
    pub(super) fn go_to_step(&mut self, to: impl FnOnce(usize) -> usize) {
        let Some(course) = &mut self.course else { return };
        let number = to(course.bookmark.step).clamp(1, course.lesson.steps.len());
        if number == std::mem::replace(&mut course.bookmark.step, number) {
            return;
        }
        let Step { scene, view, .. } = course.step().clone();
        let old = std::mem::replace(&mut self.scene, scene);
        let morphs = old.towards(&self.scene, 0.5).is_some();
        if !morphs || (view.mode, &view.toggled) != (self.view.mode, &self.view.toggled) {
            self.stepper.jump();
        }
        if morphs {
            self.viewers.refit_all();
        } else {
            self.viewers.forget_framing();
        }
        (course.attempt, course.leaving) = (Attempt::default(), Some((old, 0.0)));
        (self.view, self.flying, self.stepper.playing) = (view, false, false);
        self.opened[model_index(&self.scene)] = Some(self.scene.clone());
        self.history = History::new(&self.scene);
        self.epoch += 1;
    }

    /// The scene to draw and its opacity. Between steps numbers glide; a scene of another make fades in.
    pub(super) fn scene_on_its_way(&mut self, context: &egui::Context, seconds: f64) -> (Scene, f32) {
        let instantly = self.reduced_motion();
        let leaving = self.course.as_mut().and_then(|course| {
            course.leaving.take_if(|(_, progress)| {
                *progress += seconds / SECONDS_BETWEEN_STEPS;
                *progress >= 1.0 || instantly
            });
            course.leaving.as_ref()
        });
        let Some((old, t)) = leaving else { return (self.scene.clone(), 1.0) };
        context.request_repaint();
        match old.towards(&self.scene, t * t * (3.0 - 2.0 * t)) {
            Some(between) => (between, 1.0),
            None => (self.scene.clone(), (2.0 * *t as f32).min(1.0)),
        }
    }
}
