//! Lessons: steps of a short text, a scene and a view. They are data, in `lessons/`; `docs/lessons.md` has the format.

pub mod draft;
pub mod exercise;
pub mod file;
pub mod problems;
pub mod settings;
pub mod slip;
mod step;

pub use step::Step;

use crate::Error;
use crate::scene::file::title_in;
use crate::state::{Bookmark, State};
use file::{LessonFile, MOST_STEPS};
use std::cell::RefCell;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub struct Lesson {
    pub title: String,
    pub steps: Vec<Step>,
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
    "The camera": ["chain", "default-camera", "homogeneous", "uvn", "model-view-order", "normals"]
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
    pub fn from_toml(text: &str) -> Result<Self, Error> {
        Self::read(text, Step::check)
    }

    fn read(text: &str, check: fn(&Step) -> Result<(), String>) -> Result<Self, Error> {
        let file = LessonFile::from_toml(text)?;
        if !(1..=MOST_STEPS).contains(&file.steps.len()) {
            return Err(Error::new(format!("a lesson has from 1 to {MOST_STEPS} steps")));
        }
        let mut steps = Vec::new();
        for (number, written) in (1..).zip(&file.steps) {
            let step = Step::new(written, &file, steps.last()).and_then(|step| check(&step).map(|()| step));
            steps.push(step.map_err(|message| Error::new(format!("step {number}: {message}")))?);
        }
        Ok(Self { title: file.title, steps })
    }

    /// The lesson that a bookmark is in. A built-in one may have been rewritten since, so its step can be past the end.
    pub fn at(bookmark: &Bookmark) -> Result<Rc<Self>, Error> {
        let ids = || LESSONS.iter().map(|lesson| lesson.id).collect::<Vec<_>>().join(", ");
        let is_built_in = bookmark.text.is_empty();
        let lesson = match LESSONS.iter().find(|lesson| lesson.id == bookmark.id) {
            _ if !is_built_in => Self::read_once(&bookmark.text, Step::check)?,
            // The tests have checked these.
            Some(built_in) => Self::read_once(built_in.text, |_| Ok(()))?,
            None => return Err(Error::new(format!("there is no lesson `{}`; there are: {}", bookmark.id, ids()))),
        };
        match lesson.steps.len() {
            count if bookmark.step > 0 && (is_built_in || bookmark.step <= count) => Ok(lesson),
            count => Err(Error::new(format!("there is no step {}: this lesson has steps 1 to {count}", bookmark.step))),
        }
    }

    /// The numbers of the steps that have one, counted from 1.
    pub fn exercises(&self) -> impl Iterator<Item = usize> {
        (1..).zip(&self.steps).filter(|(_, step)| step.exercise.is_some()).map(|(number, _)| number)
    }

    pub fn latex_mistakes(&self) -> Vec<String> {
        let of_step = |(number, step): (usize, &Step)| {
            step.latex_mistakes().into_iter().map(move |mistake| format!("step {number}: {mistake}"))
        };
        (1..).zip(&self.steps).flat_map(of_step).collect()
    }

    /// The open lesson is asked for at each change of address, so the last is kept.
    fn read_once(text: &str, check: fn(&Step) -> Result<(), String>) -> Result<Rc<Self>, Error> {
        thread_local!(static LAST: RefCell<Option<(String, Rc<Lesson>)>> = const { RefCell::new(None) });
        LAST.with_borrow_mut(|last| match last {
            Some((read, lesson)) if read == text => Ok(lesson.clone()),
            _ => Ok(last.insert((text.into(), Self::read(text, check)?.into())).1.clone()),
        })
    }
}

impl Step {
    /// The screen at its start.
    pub fn state(&self, bookmark: Bookmark) -> State {
        let mut state = State::new(self.scene.clone(), self.view.clone());
        state.lesson = Some(bookmark);
        state
    }
}

/// The screen at the start of a bookmark's step.
pub fn state_at(mut bookmark: Bookmark) -> Result<State, Error> {
    let lesson = Lesson::at(&bookmark)?;
    bookmark.step = bookmark.step.min(lesson.steps.len());
    Ok(lesson.steps[bookmark.step - 1].with_numbers(bookmark.numbers).state(bookmark))
}
