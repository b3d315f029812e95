//! Taking a lesson: which step is open, and how its exercise stands.

use super::action::Attempt;
use super::history::History;
use crate::Scene;
use crate::lesson::exercise::{Exercise, MatrixTask, Task, Verdict, Withheld};
use crate::lesson::{Lesson, Step};
use crate::numbers::short;
use crate::state::Bookmark;
use crate::state::frame::Frame;
use crate::state::staging::Staging;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::{Rc, Weak};

pub struct Course {
    pub lesson: Rc<Lesson>,
    /// Counted from 1.
    pub number: usize,
    /// With the numbers that its exercise has now.
    step: Step,
    /// Every card is offered, and not just the step's few.
    pub all_controls: bool,
    /// The picture that the exercise asks for.
    pub wanted: Option<Frame>,
    /// The scene through the student's matrix.
    pub yours: Option<Frame>,
    pub page: Page,
    pub work: Work,
    /// The numbers of the steps whose exercises have been solved.
    pub solved: BTreeSet<usize>,
    /// By the step's number, for a student who turns back to read something again.
    unfinished: BTreeMap<usize, Unfinished>,
    /// The frame that `page` was written for.
    followed: Weak<Frame>,
    /// Undo stays within a step. The history from before the lesson waits here.
    history_before: History,
}

/// The step's words with the scene's numbers in them.
#[derive(Default)]
pub struct Page {
    pub text: String,
    pub options: Vec<String>,
    pub verdict: String,
    /// The hints that have been asked for, or at the end the working and the answer.
    pub notes: Vec<String>,
}

/// What the student has done in the exercise.
#[derive(Default)]
pub struct Work {
    /// As [`Exercise::judge`] takes it.
    pub typed: Vec<String>,
    pub verdict: Verdict,
    pub hints_shown: usize,
    pub gave_up: bool,
    /// Counts all that has brought a new reply.
    pub attempts: u32,
    /// The scene that the verdict was given on.
    judged: Option<Scene>,
}

/// An exercise as it was left.
pub struct Unfinished {
    pub numbers: u32,
    pub scene: Scene,
    pub work: Work,
}

impl Page {
    pub fn paragraphs(&self) -> impl Iterator<Item = &String> {
        let after = self.options.iter().chain([&self.verdict]).chain(&self.notes);
        [&self.text].into_iter().chain(after.filter(|text| !text.is_empty()))
    }
}

impl Course {
    pub fn new(lesson: Rc<Lesson>, bookmark: &Bookmark, history_before: History) -> Self {
        let mut course = Self {
            step: lesson.steps[0].clone(),
            lesson,
            number: 0,
            all_controls: false,
            wanted: None,
            yours: None,
            page: Page::default(),
            work: Work::default(),
            solved: BTreeSet::new(),
            unfinished: BTreeMap::new(),
            followed: Weak::new(),
            history_before,
        };
        course.go_to(bookmark);
        course
    }

    pub fn into_history_before(self) -> History {
        self.history_before
    }

    pub fn step(&self) -> &Step {
        &self.step
    }

    pub fn exercise(&self) -> Option<&Exercise> {
        self.step.exercise.as_ref()
    }

    pub fn is_at_last_step(&self) -> bool {
        self.number == self.lesson.steps.len()
    }

    /// Starts a step afresh.
    pub fn go_to(&mut self, bookmark: &Bookmark) {
        self.number = bookmark.step.clamp(1, self.lesson.steps.len());
        self.step = self.lesson.steps[self.number - 1].with_numbers(bookmark.numbers);
        self.wanted = self.exercise().and_then(Exercise::wanted).map(Frame::of_scene);
        let typed = match self.exercise() {
            Some(Exercise { task: Task::Matrix(_), .. }) => MatrixTask::first_cells(),
            Some(exercise) => vec![String::new(); exercise.numbers(&self.step.scene, self.definitions()).len()],
            None => Vec::new(),
        };
        (self.work, self.followed) = (Work { typed, ..Work::default() }, Weak::new());
    }

    /// Puts this step's work aside, if it is unfinished, and gives back that of another step.
    pub fn exchange_work(&mut self, numbers: u32, scene: &Scene, other: usize) -> Option<Unfinished> {
        if self.open_exercise().is_some() {
            let work = std::mem::take(&mut self.work);
            self.unfinished.insert(self.number, Unfinished { numbers, scene: scene.clone(), work });
        }
        self.unfinished.remove(&other)
    }

    /// The next seed that gives other numbers than those on the screen.
    pub fn seed_after(&self, seed: u32) -> Option<u32> {
        let written = &self.lesson.steps[self.number - 1];
        let scenes = |step: &Step| step.exercise.as_ref().map(|it| [it.start.clone(), it.solution.clone()]);
        let is_other = |seed: &u32| scenes(&written.with_numbers(*seed)) != scenes(&self.step);
        (1..40).map(|more| seed.wrapping_add(more)).find(is_other)
    }

    fn definitions(&self) -> &[String] {
        &self.step.view.staging.define
    }

    /// The step's exercise, until it is solved or given up.
    pub fn open_exercise(&self) -> Option<&Exercise> {
        if self.work.verdict.is_right || self.work.gave_up { None } else { self.exercise() }
    }

    pub fn withheld(&self) -> Withheld {
        self.open_exercise().map_or(Withheld::Nothing, Exercise::withheld)
    }

    /// The findings would give an answer away, and beside a right answer they would read as the student's mistake.
    pub fn hides_findings(&self) -> bool {
        let is_mend = self.exercise().is_some_and(|it| matches!(it.task, Task::Mend(_)));
        self.exercise().is_some() && !(is_mend && self.work.gave_up)
    }

    /// With a wrong answer drawn where it lands, if there is one.
    pub fn staging_with_guess(&self, staging: &Staging) -> Option<Staging> {
        let (guess, mut staging) = (self.work.verdict.guess.clone()?, staging.clone());
        staging.focus.extend((!staging.focus.is_empty()).then(|| guess.name.clone()));
        staging.draw.insert(0, guess);
        Some(staging)
    }

    /// Returns the scene that shows the answer, if that was asked for.
    pub fn attempt(&mut self, attempt: Attempt, frame: &Frame) -> Option<Scene> {
        let (exercise, work) = (self.step.exercise.as_ref()?, &mut self.work);
        self.followed = Weak::new();
        let typed = match attempt {
            Attempt::Type(index, text) => {
                *work.typed.get_mut(index)? = text;
                return None;
            }
            Attempt::Hint => {
                (work.hints_shown, work.attempts) = (work.hints_shown + 1, work.attempts + 1);
                return None;
            }
            Attempt::GiveUp => {
                (work.gave_up, work.attempts) = (true, work.attempts + 1);
                return (exercise.solution != exercise.start).then(|| exercise.solution.clone());
            }
            Attempt::Place(pixel) if work.typed.len() == 2 => pixel.to_array().map(short).into(),
            Attempt::Place(_) => return None,
            Attempt::Choose(index) => vec![index.to_string()],
            Attempt::Check => work.typed.clone(),
        };
        work.verdict = exercise.judge(&typed, frame, &self.step.view.staging.define);
        (work.typed, work.judged, work.attempts) = (typed, Some(frame.scene.clone()), work.attempts + 1);
        None
    }

    /// Writes the page again, if the scene or the attempt has changed.
    pub fn follow(&mut self, frame: &Rc<Frame>) {
        if self.followed.as_ptr() == Rc::as_ptr(frame) {
            return;
        }
        self.followed = Rc::downgrade(frame);
        self.review(frame);
        let (quantities, work) = (self.step.quantities(&frame.scene), &self.work);
        let fill = |text: &String| quantities.fill(text).0;
        self.page = Page { text: fill(&self.step.text), ..Page::default() };
        self.yours = None;
        let Some(exercise) = &self.step.exercise else { return };
        self.page.options = exercise.file.options.iter().map(|option| fill(&option.text)).collect();
        self.page.verdict = if work.gave_up { String::new() } else { fill(&work.verdict.words) };
        let has_answer =
            work.gave_up || matches!(exercise.task, Task::Predict(_) | Task::Calculate(_) | Task::Matrix(_));
        let answer = has_answer.then(|| exercise.answer(&frame.scene, self.definitions()));
        self.page.notes = match self.open_exercise() {
            Some(_) => exercise.file.hints.iter().take(work.hints_shown).map(fill).collect(),
            None => answer.iter().chain([&exercise.working(&frame.scene)]).map(fill).collect(),
        };
        if let Task::Matrix(matrix) = &exercise.task {
            self.yours = matrix.through(&work.typed, &frame.scene).map(|scene| frame.with_scene(scene));
        }
    }

    /// A picture is judged as it changes, but not before it has. Any other verdict lasts as long as its scene.
    fn review(&mut self, frame: &Frame) {
        let (Some(exercise), work) = (&self.step.exercise, &mut self.work) else { return };
        match exercise.task {
            Task::Match(_) | Task::Mend(_) if frame.scene == exercise.start => work.verdict = Verdict::default(),
            Task::Match(_) | Task::Mend(_) => work.verdict = exercise.judge(&[], frame, &self.step.view.staging.define),
            _ if work.judged.as_ref() == Some(&frame.scene) => {}
            Task::Order(_) => work.verdict = Verdict::default(),
            _ if work.verdict.is_right => {}
            _ => work.verdict = Verdict::default(),
        }
        self.solved.extend((work.verdict.is_right && !work.gave_up).then_some(self.number));
    }
}
