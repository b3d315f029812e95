//! Problem sets: the lessons' exercises with fresh numbers, and the key to them.

use super::exercise::{Exercise, Task};
use super::settings::{Dice, differences};
use super::{LESSONS, Lesson, Step};
use crate::Error;
use crate::camera::matrices::to_rows;
use crate::camera::opengl::call_matrix;
use crate::code::write::octave;
use crate::scene::field::List;
use crate::state::quantities::code;
use crate::state::{Bookmark, State};
use crate::typeset::markup::spoken;
use serde_json::{Value, json};
use std::collections::BTreeSet;

pub const MOST_PROBLEMS: usize = 1000;
/// After so many questions that are in the set already, an exercise has no more to give.
const MOST_REPEATS: usize = 8;

pub struct Problem {
    /// Of its lesson.
    pub title: String,
    /// These three are marked up, with their numbers filled in.
    pub question: String,
    pub answer: String,
    pub working: String,
    /// The exercise, open in its lesson.
    pub state: State,
    step: Step,
}

/// `count` problems from one lesson, or else from all the built-in ones. A match needs its figure.
pub fn problems(lesson: Option<&Bookmark>, count: usize, seed: u64, with_figures: bool) -> Result<Vec<Problem>, Error> {
    if !(1..=MOST_PROBLEMS).contains(&count) {
        return Err(Error::new(format!("a problem set has from 1 to {MOST_PROBLEMS} problems")));
    }
    let all = || LESSONS.iter().map(|lesson| Bookmark::first_of(lesson.id)).collect();
    let mut pool = Vec::new();
    for bookmark in lesson.map_or_else(all, |bookmark| vec![bookmark.clone()]) {
        let lesson = Lesson::at(&bookmark)?;
        pool.extend(lesson.exercises().map(|step| (lesson.clone(), Bookmark { step, ..bookmark.clone() })));
    }
    let step = |(lesson, bookmark): &(std::rc::Rc<Lesson>, Bookmark)| lesson.steps[bookmark.step - 1].clone();
    let is_match = |step: Step| step.exercise.is_some_and(|it| matches!(it.task, Task::Match(_)));
    if !with_figures && !pool.iter().map(step).all(is_match) {
        pool.retain(|source| !is_match(step(source)));
    }
    if pool.is_empty() {
        return Err(Error::new("this lesson has no exercises to make problems from"));
    }

    let (mut dice, mut set, mut asked, mut live) = (Dice(seed), Vec::new(), BTreeSet::new(), Vec::new());
    while set.len() < count {
        // Each exercise has its turn, and no question comes twice until all have been asked.
        if live.is_empty() {
            (live, asked) = (Vec::from_iter(&pool), BTreeSet::new());
        }
        dice.shuffle(&mut live);
        live.retain(|(lesson, bookmark)| {
            let step = &lesson.steps[bookmark.step - 1];
            let throws = if step.exercise.as_ref().is_some_and(Exercise::has_fresh_numbers) { MOST_REPEATS } else { 1 };
            let throw =
                |_| Problem::new(lesson, Bookmark { numbers: 1 + dice.below(1 << 20) as u32, ..bookmark.clone() });
            let is_new = |it: &Problem| asked.insert([it.question.as_str(), &it.answer].concat());
            set.len() < count && (0..throws).filter_map(throw).find(is_new).map(|problem| set.push(problem)).is_some()
        });
    }
    Ok(set)
}

impl Problem {
    fn new(lesson: &Lesson, bookmark: Bookmark) -> Option<Self> {
        let step = lesson.steps[bookmark.step - 1].with_numbers(bookmark.numbers);
        let [question, answer, working] = on_paper(&step)?;
        Some(Self { title: lesson.title.clone(), question, answer, working, state: step.state(bookmark), step })
    }

    pub fn to_json(&self, link: &str) -> Value {
        let (step, scene) = (&self.step, &self.step.scene);
        let Some(exercise) = &step.exercise else { return Value::Null };
        let numbers = json!(exercise.numbers(scene, &step.view.staging.define));
        let settings = || json!(differences(scene, &exercise.solution));
        // Octave's eye space is not the one that `trace` gives.
        let is_traced = |space: &crate::Space| scene.gl().is_some() || *space > crate::Space::Eye;
        let space = if let Task::Predict(it) = &exercise.task { it.space().filter(is_traced) } else { None };
        let (kind, answer) = match &exercise.task {
            Task::Predict(_) if space.is_some() => ("predict", numbers),
            Task::Predict(_) | Task::Calculate(_) => ("calculate", numbers),
            Task::Match(_) => ("match", settings()),
            Task::Mend(_) => ("mend", settings()),
            Task::Matrix(matrix) => ("matrix", json!(matrix.call(scene).map(|call| to_rows(call_matrix(call))))),
            Task::Order(list) => ("order", json!(exercise.solution.calls(*list))),
            Task::Choose => ("choose", json!(exercise.right_option().map(|(index, _)| letter(index)))),
        };
        let mut problem = json!({
            "kind": kind,
            "question": spoken(&self.question),
            "answer": answer,
            "working": spoken(format!("{}\n{}", self.working, self.answer).trim()),
            "scene": scene.to_toml(),
            "link": link,
        });
        space.into_iter().for_each(|space| problem["space"] = space.name().to_lowercase().into());
        problem
    }
}

fn letter(index: usize) -> char {
    char::from(b'a' + (index % 26) as u8)
}

/// A step's exercise as a question that stands alone, its answer, and the working.
pub fn on_paper(step: &Step) -> Option<[String; 3]> {
    let (exercise, scene) = (step.exercise.as_ref()?, &step.scene);
    let quantities = step.quantities(scene);
    let mut answer = exercise.answer(scene, &step.view.staging.define);
    let given = match &exercise.task {
        Task::Order(list) => format!("The calls, in the wrong order:\n{}", code(scene.calls(*list))),
        Task::Match(_) | Task::Mend(_) => {
            let lists = [List::Projection, List::View, List::Model(scene.probe.object)];
            let commands = scene.axes().into_iter().flat_map(octave::commands).map(|line| format!("`{line}`\n"));
            let calls = code(&lists.map(|list| scene.calls(list)).concat());
            format!("The calls are now:\n{}{calls}", commands.collect::<String>())
        }
        Task::Choose => {
            answer = format!("**({})** {answer}", letter(exercise.right_option()?.0));
            let line =
                |(index, option): (usize, &super::file::Choice)| format!("**({})** {}", letter(index), option.text);
            exercise.file.options.iter().enumerate().map(line).collect::<Vec<_>>().join("\n")
        }
        Task::Predict(_) | Task::Calculate(_) | Task::Matrix(_) => String::new(),
    };
    let question = format!("{}\n\n{given}", step.text.trim());
    Some([question, answer, exercise.working(scene)].map(|text| quantities.fill(&text).0))
}
