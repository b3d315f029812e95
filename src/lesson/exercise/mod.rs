//! Exercises that check themselves. Each kind has a file; this one poses them, and hands an answer to the right judge.

mod calculate;
mod matrix;
mod numbers;
mod order;
mod picture;
mod predict;
mod verdict;

pub use matrix::MatrixTask;
pub use numbers::AXES;
pub use verdict::Verdict;

use super::file::{Choice, ExerciseFile, Kind};
use super::settings::{Choices, Dice, Numbers, Settings, apply, differences};
use crate::Scene;
use crate::camera::stage::Role;
use crate::scene::field::List;
use crate::state::frame::Frame;
use crate::state::quantities::{code, in_words};
use crate::state::walk::Walk;
use calculate::Calculation;
use picture::Goal;
use predict::Prediction;

/// Some of a lesson's numbers may not go together.
const MOST_THROWS: usize = 30;

#[derive(Clone, Debug, PartialEq)]
pub struct Exercise {
    pub task: Task,
    /// The scene that the student is given.
    pub start: Scene,
    /// For a match or an order, the picture to be made; for a mend, one way to do it.
    pub solution: Scene,
    pub file: ExerciseFile,
    /// The step's scene, before any fresh numbers or shuffling.
    pub(super) as_written: Scene,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Task {
    Predict(Prediction),
    Calculate(Calculation),
    /// Make the window show the solution's picture, to within so many pixels.
    Match(f64),
    Mend(Vec<Goal>),
    Matrix(MatrixTask),
    Order(List),
    Choose,
}

/// What the panes must leave out while an exercise is open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Withheld {
    Nothing,
    /// The objects, wherever P is hidden.
    Place,
    /// The readouts, and the numbers in labels.
    Numbers,
}

impl Exercise {
    pub(super) fn new(file: &ExerciseFile, scene: &Scene) -> Result<Self, String> {
        Self::posed(file, scene, &Settings::new(), &mut Dice(0))
    }

    fn posed(file: &ExerciseFile, as_written: &Scene, fresh: &Settings, dice: &mut Dice) -> Result<Self, String> {
        let mut start = as_written.clone();
        // What a match asks is its solution, so it is that which changes.
        if file.kind != Kind::Match {
            apply(&mut start, fresh)?;
        }
        let mut solution = start.clone();
        apply(&mut solution, &file.solution)?;
        let task = match (file.kind, &file.ask) {
            (Kind::Predict, None) => Task::Predict(Prediction::new(file, &start)?),
            (Kind::Predict, Some(ask)) => Task::Calculate(Calculation::new(ask, file)),
            (Kind::Match, _) => {
                apply(&mut solution, fresh)?;
                Task::Match(file.tolerance.unwrap_or(15.0))
            }
            (Kind::Mend, _) => Task::Mend(match &file.goal {
                Some(goals) => goals.iter().map(|goal| Goal::named(goal)).collect::<Result<_, _>>()?,
                None => vec![Goal::Whole],
            }),
            (Kind::Matrix, _) => Task::Matrix(MatrixTask::new(file, &start)?),
            (Kind::Order, _) => {
                let list = Role::named(file.list.as_deref().unwrap_or("model")).and_then(|role| start.list_of(role));
                let list = list.ok_or("the `list` to order is the model, view or projection of an OpenGL scene")?;
                start = order::shuffled(&solution, list, dice)?;
                Task::Order(list)
            }
            (Kind::Choose, _) => Task::Choose,
        };
        Ok(Self { task, start, solution, file: file.clone(), as_written: as_written.clone() })
    }

    /// Unless the lesson says what to vary, a prediction moves P.
    fn choices(&self) -> Choices {
        if !self.file.vary.is_empty() || !matches!(self.task, Task::Predict(_)) {
            return self.file.vary.clone();
        }
        let near = |(axis, at): (&str, f64)| {
            let places = (-2..=2).map(|halves| Numbers::One(((2.0 * at).round() + f64::from(halves)) / 2.0));
            (format!("Probe P {axis}"), places.collect())
        };
        AXES.into_iter().zip(self.as_written.probe.point.to_array()).map(near).collect()
    }

    pub fn has_fresh_numbers(&self) -> bool {
        !self.choices().is_empty()
    }

    /// `None` for the seed 0, or if no fresh numbers make a fair exercise.
    pub(super) fn with_numbers(&self, seed: u32, definitions: &[String]) -> Option<Self> {
        let (choices, mut dice) = (self.choices(), Dice(seed.into()));
        if seed == 0 || choices.is_empty() {
            return None;
        }
        let is_visible = |it: &Self| it.start.chain().follow(it.start.probe.point).visible;
        let is_fair = |fresh: &Self| {
            let is_lost = matches!(self.task, Task::Predict(_)) && is_visible(self) && !is_visible(fresh);
            !is_lost && fresh.check_task(definitions).is_ok()
        };
        let throw = |_| Self::posed(&self.file, &self.as_written, &dice.pick(&choices), &mut dice).ok();
        (0..MOST_THROWS).filter_map(throw).find(is_fair)
    }

    pub(super) fn check(&self, definitions: &[String]) -> Result<(), String> {
        for (name, choices) in &self.file.vary {
            let set =
                |numbers: &Numbers| apply(&mut self.as_written.clone(), &[(name.clone(), numbers.clone())].into());
            choices.iter().try_for_each(set).map_err(|message| format!("in `vary`, {message}"))?;
        }
        self.check_task(definitions)
    }

    fn check_task(&self, definitions: &[String]) -> Result<(), String> {
        let solves = |scene: &Scene| self.judge(&[], &Frame::of_scene(scene), definitions).is_right;
        let options = &self.file.options;
        let fault = match &self.task {
            Task::Predict(it) if !it.answer(&self.start).iter().all(|number| number.is_finite()) => {
                "the probe has no place in that space"
            }
            Task::Calculate(calculation) => return calculation.check(&self.start, definitions),
            Task::Match(_) | Task::Mend(_) if solves(&self.start) => "the exercise is solved before it starts",
            Task::Match(_) | Task::Mend(_) if !solves(&self.solution) => "the `solution` does not solve the exercise",
            Task::Choose if options.len() < 2 || options.iter().any(|option| option.text.trim().is_empty()) => {
                "a choice needs two or more `options`, each with a `text`"
            }
            Task::Choose if !options.iter().any(|option| option.right) => "one of the `options` must be `right`",
            _ => return Ok(()),
        };
        Err(fault.into())
    }

    /// All that is marked up.
    pub(super) fn texts(&self) -> impl Iterator<Item = &String> {
        let of_options = self.file.options.iter().flat_map(|option| [&option.text, &option.why]);
        self.file.hints.iter().chain([&self.file.working]).chain(of_options)
    }

    /// The numbers that a prediction asks for.
    pub fn numbers(&self, scene: &Scene, definitions: &[String]) -> Vec<f64> {
        match &self.task {
            Task::Predict(prediction) => prediction.answer(scene),
            Task::Calculate(calculation) => calculation.answer(scene, definitions),
            _ => Vec::new(),
        }
    }

    pub fn right_option(&self) -> Option<(usize, &Choice)> {
        self.file.options.iter().enumerate().find(|(_, option)| option.right)
    }

    /// `typed` is what the boxes hold, or else the index of the option chosen. The other kinds are answered by the scene.
    pub fn judge(&self, typed: &[String], frame: &Frame, definitions: &[String]) -> Verdict {
        match &self.task {
            Task::Predict(prediction) => prediction.judge(typed, &frame.scene),
            Task::Calculate(calculation) => calculation.judge(typed, &frame.scene, definitions),
            Task::Match(pixels) => picture::judge_match(frame, &self.solution, *pixels),
            Task::Mend(goals) => picture::judge_mend(frame, &self.start, goals, definitions),
            Task::Matrix(matrix) => matrix.judge(typed, &frame.scene),
            Task::Order(list) => order::judge(&frame.scene, &self.solution, *list),
            Task::Choose => match typed.first().and_then(|index| self.file.options.get(index.parse::<usize>().ok()?)) {
                Some(Choice { right: true, why, .. }) => Verdict::right(why),
                Some(Choice { slip: Some(slip), why, .. }) => Verdict::slipped(*slip, why),
                Some(Choice { why, .. }) => Verdict::not_yet(why),
                None => Verdict::default(),
            },
        }
    }

    /// The answer, as marked-up text whose live numbers are yet to be filled in.
    pub fn answer(&self, scene: &Scene, definitions: &[String]) -> String {
        let numbers = || in_words(Some(self.numbers(scene, definitions)));
        let setting = |(name, value): (String, Numbers)| format!("{name} = {}", in_words(Some(value.values().into())));
        let settings =
            || differences(&self.start, &self.solution).into_iter().map(setting).collect::<Vec<_>>().join(", ");
        match &self.task {
            Task::Predict(_) => format!("$P$ lands at **{}**.", numbers()),
            Task::Calculate(_) => format!("The answer is **{}**.", numbers()),
            Task::Match(_) | Task::Mend(_) => format!("One way to do it is {}.", settings()),
            Task::Matrix(matrix) => format!("The matrix is {}", matrix.working(scene)),
            Task::Order(list) => format!("In order, the calls are:\n{}", code(self.solution.calls(*list))),
            Task::Choose => self.right_option().map_or_else(String::new, |(_, it)| format!("{} {}", it.text, it.why)),
        }
    }

    /// The way to the answer, likewise.
    pub fn working(&self, scene: &Scene) -> String {
        match &self.task {
            Task::Predict(prediction) if self.file.working.is_empty() => prediction.working(scene),
            _ => self.file.working.clone(),
        }
    }

    /// The scene that the window shows as a shadow.
    pub fn wanted(&self) -> Option<&Scene> {
        matches!(self.task, Task::Match(_) | Task::Order(_)).then_some(&self.solution)
    }

    pub fn withheld(&self) -> Withheld {
        match self.task {
            Task::Predict(_) => Withheld::Place,
            Task::Calculate(_) | Task::Matrix(_) | Task::Choose => Withheld::Numbers,
            Task::Match(_) | Task::Mend(_) | Task::Order(_) => Withheld::Nothing,
        }
    }

    /// The first position of a walk at which P would give the answer away.
    pub fn probe_hidden_from(&self, walk: &Walk) -> usize {
        if let Task::Predict(prediction) = &self.task { prediction.hidden_from(walk) } else { usize::MAX }
    }
}
