//! Lessons: steps of a short text, a scene and a view. They are data, in `lessons/`; `docs/lessons.md` has the format.

pub mod exercise;
mod file;

use crate::scene::file::title_in;
use crate::state::quantities::Quantities;
use crate::state::{Bookmark, State, View};
use crate::typeset;
use crate::{Error, Scene};
use exercise::Exercise;
use std::cell::RefCell;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub struct Lesson {
    pub title: String,
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub title: String,
    /// [Marked up](crate::typeset::markup), with `{placeholders}` for the chain's numbers.
    pub text: String,
    pub scene: Scene,
    pub view: View,
    /// The control whose cells and plane are lit.
    pub highlight: Option<String>,
    pub controls: Vec<String>,
    pub exercise: Option<Exercise>,
}

pub struct BuiltIn {
    pub id: &'static str,
    pub group: &'static str,
    pub text: &'static str,
}

macro_rules! lessons {
    ($($group:literal: [$($id:literal),*])*) => {
        &[$($(BuiltIn { id: $id, group: $group, text: include_str!(concat!("../../lessons/", $id, ".toml")) },)*)*]
    };
}

pub const LESSONS: &[BuiltIn] = lessons! {
    "The camera": ["chain", "default-camera", "uvn", "model-view-order"]
    "Projection": ["ortho", "frustum", "perspective", "clip-space", "depth", "viewport"]
    "More ways to look": ["axonometric", "oblique", "camera-modes", "trackball"]
    "Octave and other APIs": ["octave-mat1", "octave-mat2", "octave-to-opengl", "apis"]
};

impl BuiltIn {
    pub fn title(&self) -> &'static str {
        title_in(self.text)
    }
}

impl Lesson {
    /// The lesson that a bookmark is in, if it has that step.
    pub fn at(bookmark: &Bookmark) -> Result<Rc<Self>, Error> {
        let ids = || LESSONS.iter().map(|lesson| lesson.id).collect::<Vec<_>>().join(", ");
        let built_in = || {
            let found = LESSONS.iter().find(|lesson| lesson.id == bookmark.id);
            found.ok_or_else(|| Error::new(format!("there is no lesson `{}`; there are: {}", bookmark.id, ids())))
        };
        let lesson = Self::read_once(if bookmark.text.is_empty() { built_in()?.text } else { &bookmark.text })?;
        match lesson.steps.len() {
            count if (1..=count).contains(&bookmark.step) => Ok(lesson),
            count => Err(Error::new(format!("there is no step {}: this lesson has steps 1 to {count}", bookmark.step))),
        }
    }

    /// What is wrong in its formulas. The lesson opens all the same, with each message in its place.
    pub fn latex_mistakes(&self) -> Vec<String> {
        let mut mistakes = Vec::new();
        for (number, step) in (1..).zip(&self.steps) {
            let hints = step.exercise.iter().flat_map(|exercise| &exercise.hints);
            let labels = step.view.staging.draw.iter().map(|construction| &construction.label);
            let quantities = Quantities::of(&step.scene);
            for text in [&step.text].into_iter().chain(hints).chain(labels) {
                let found = typeset::mistakes(&quantities.fill(text).0);
                mistakes.extend(found.iter().map(|mistake| format!("step {number}: in a formula, {mistake}")));
            }
        }
        mistakes
    }

    /// Reading checks every step, and the open lesson is asked for at each change of address, so the last is kept.
    fn read_once(text: &str) -> Result<Rc<Self>, Error> {
        thread_local!(static LAST: RefCell<Option<(String, Rc<Lesson>)>> = const { RefCell::new(None) });
        LAST.with_borrow_mut(|last| match last {
            Some((read, lesson)) if read == text => Ok(lesson.clone()),
            _ => Ok(last.insert((text.into(), Self::from_toml(text)?.into())).1.clone()),
        })
    }
}

/// The screen at the start of a bookmark's step.
pub fn state_at(bookmark: Bookmark) -> Result<State, Error> {
    let step = &Lesson::at(&bookmark)?.steps[bookmark.step - 1];
    let mut state = State::new(step.scene.clone(), step.view.clone());
    state.lesson = Some(bookmark);
    Ok(state)
}
