//! A lesson that is being made in the app. Each of its steps holds a whole scene, so that they can go in any order.

use super::Lesson;
use super::file::{LessonFile, StepFile};
use super::step::{Step, table_of};
use crate::state::staging::{Staging, Visibility};
use crate::state::{State, View};

impl LessonFile {
    /// A copy to edit.
    pub fn draft_of(lesson: &Lesson) -> Self {
        let written = |step: &Step| {
            let mut file = StepFile {
                title: step.title.clone(),
                text: step.text.clone(),
                highlight: step.highlight.clone(),
                controls: step.controls.clone(),
                exercise: step.exercise.as_ref().map(|exercise| exercise.file.clone()),
                ..StepFile::default()
            };
            file.take_screen(&State::new(step.scene_as_written().clone(), step.view.clone()));
            file
        };
        Self { title: lesson.title.clone(), steps: lesson.steps.iter().map(written).collect(), ..Self::default() }
    }

    /// As a file, in which a step leaves out a scene that it has from the one before.
    pub fn to_short_toml(&self) -> String {
        let mut short = self.clone();
        for (step, pair) in short.steps.iter_mut().skip(1).zip(self.steps.windows(2)) {
            if pair[0].scene == pair[1].scene {
                step.scene.clear();
            }
        }
        short.to_toml()
    }
}

impl StepFile {
    /// Gives it the scene and the view that are on the screen, without any code that they were read from.
    pub fn take_screen(&mut self, state: &State) {
        let mut scene = state.scene.clone();
        scene.source = None;
        let staging = state.view.staging.clone();
        let layers = |wanted| staging.layers.iter().filter(|(_, it)| **it == wanted).map(|(layer, _)| *layer).collect();
        [self.show, self.dim, self.hide] = [Visibility::Show, Visibility::Dim, Visibility::Hide].map(layers);
        (self.focus, self.draw, self.define, self.caption) =
            (staging.focus, staging.draw, staging.define, staging.caption);
        self.strip = state.view.without_strip.then_some(false);
        self.view = Some(View { staging: Staging::default(), without_strip: false, ..state.view.clone() });
        self.scene = table_of(&scene);
    }

    /// The screen of a draft's step, whatever is wrong with its words or its exercise.
    pub fn screen(&self) -> Option<State> {
        let bare = Self { exercise: None, text: String::new(), ..self.clone() };
        let step = Step::new(&bare, &LessonFile::default(), None).ok()?;
        Some(State::new(step.scene, step.view))
    }

    /// The first thing that is wrong with a draft's step.
    pub fn mistake(&self) -> Option<String> {
        match Step::new(self, &LessonFile::default(), None) {
            Ok(step) => step.check().err().or_else(|| step.latex_mistakes().into_iter().next()),
            Err(message) => Some(message),
        }
    }
}
