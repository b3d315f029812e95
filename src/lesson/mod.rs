//! Lessons: steps of a short text, a scene and a view. They are data, in `lessons/`; `docs/formats.md` has the format.

pub mod exercise;
mod file;
pub mod text;

use crate::scene::file::title_in;
use crate::state::{State, View};
use crate::{Error, Scene};
use exercise::Exercise;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq)]
pub struct Lesson {
    pub title: String,
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub title: String,
    /// With `{placeholders}` for the chain's numbers.
    pub text: String,
    pub scene: Scene,
    pub view: View,
    /// The control whose cells and plane are lit.
    pub highlight: Option<String>,
    pub controls: Vec<String>,
    pub exercise: Option<Exercise>,
}

/// A step of a lesson, as a link holds it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Bookmark {
    /// That of a built-in lesson.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub id: String,
    /// The whole file, for a lecturer's own.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub text: String,
    /// Counted from 1.
    pub step: usize,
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

impl Bookmark {
    pub fn first_of(id: &str) -> Self {
        Self { id: id.into(), text: String::new(), step: 1 }
    }

    /// The lesson, if it has this step.
    pub fn lesson(&self) -> Result<Lesson, Error> {
        let ids = || LESSONS.iter().map(|lesson| lesson.id).collect::<Vec<_>>().join(", ");
        let built_in = || {
            LESSONS
                .iter()
                .find(|lesson| lesson.id == self.id)
                .ok_or_else(|| Error::new(format!("there is no lesson `{}`; there are: {}", self.id, ids())))
        };
        let lesson = Lesson::from_toml(if self.text.is_empty() { built_in()?.text } else { &self.text })?;
        match lesson.steps.len() {
            count if (1..=count).contains(&self.step) => Ok(lesson),
            count => Err(Error::new(format!("there is no step {}: this lesson has steps 1 to {count}", self.step))),
        }
    }

    /// The screen at the start of the step.
    pub fn state(&self) -> Result<State, Error> {
        let Step { scene, view, .. } = self.lesson()?.steps.swap_remove(self.step - 1);
        let mut state = State::new(scene, view);
        state.lesson = Some(self.clone());
        Ok(state)
    }
}
