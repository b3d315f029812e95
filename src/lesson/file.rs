//! The lesson file, as it is written. `docs/lessons.md` describes each key.

use super::settings::{Choices, Settings};
use super::slip::Slip;
use crate::camera::call::Call;
use crate::scene::file::{read_toml, write_toml};
use crate::state::View;
use crate::state::construction::Construction;
use crate::state::staging::Layer;
use crate::typeset::markup;
use crate::{Error, is_default};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Version 2 has maths in its text, where version 1 has plain dollars and backslashes.
const VERSION: i64 = 2;
pub const MOST_STEPS: usize = 200;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LessonFile {
    /// That of the text that it was read from. Reading migrates the rest.
    pub version: i64,
    pub title: String,
    /// For the steps that do not say.
    #[serde(default, skip_serializing_if = "is_default")]
    pub strip: Option<bool>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub define: Vec<String>,
    /// Groups of constructions that steps `use` by name.
    #[serde(default, skip_serializing_if = "is_default")]
    pub parts: BTreeMap<String, Vec<Construction>>,
    #[serde(default, rename = "step", skip_serializing_if = "is_default")]
    pub steps: Vec<StepFile>,
}

/// Each step starts from the scene and the view of the one before, and says only what changes.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct StepFile {
    #[serde(skip_serializing_if = "is_default")]
    pub title: String,
    #[serde(skip_serializing_if = "is_default")]
    pub text: String,
    #[serde(skip_serializing_if = "is_default")]
    pub preset: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub scene: toml::Table,
    #[serde(skip_serializing_if = "is_default")]
    pub model: Option<Vec<Call>>,
    #[serde(skip_serializing_if = "is_default")]
    pub set: Settings,
    #[serde(skip_serializing_if = "is_default")]
    pub view: Option<View>,
    #[serde(skip_serializing_if = "is_default")]
    pub highlight: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub controls: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub exercise: Option<ExerciseFile>,
    #[serde(skip_serializing_if = "is_default")]
    pub only: Option<Vec<Layer>>,
    #[serde(skip_serializing_if = "is_default")]
    pub show: Vec<Layer>,
    #[serde(skip_serializing_if = "is_default")]
    pub dim: Vec<Layer>,
    #[serde(skip_serializing_if = "is_default")]
    pub hide: Vec<Layer>,
    #[serde(skip_serializing_if = "is_default")]
    pub focus: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub define: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub r#use: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub draw: Vec<Construction>,
    #[serde(skip_serializing_if = "is_default")]
    pub caption: String,
    #[serde(skip_serializing_if = "is_default")]
    pub strip: Option<bool>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ExerciseFile {
    pub kind: Kind,
    #[serde(default, skip_serializing_if = "is_default")]
    pub space: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub from: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub click: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub ask: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub slips: BTreeMap<Slip, String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub guess: Option<Construction>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub tolerance: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub solution: Settings,
    #[serde(default, skip_serializing_if = "is_default")]
    pub goal: Option<Vec<String>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub call: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub rows: Vec<usize>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub list: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub options: Vec<Choice>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub vary: Choices,
    #[serde(default, skip_serializing_if = "is_default")]
    pub hints: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub working: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    #[default]
    Predict,
    Match,
    Mend,
    Matrix,
    Order,
    Choose,
}

/// One of the options of an exercise.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Choice {
    pub text: String,
    /// Why it is right, or why it is not.
    pub why: String,
    #[serde(skip_serializing_if = "is_default")]
    pub right: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub slip: Option<Slip>,
}

impl Default for LessonFile {
    fn default() -> Self {
        let (define, parts, steps) = Default::default();
        Self { version: VERSION, title: String::new(), strip: None, define, parts, steps }
    }
}

impl LessonFile {
    pub fn from_toml(text: &str) -> Result<Self, Error> {
        let mut file: Self = read_toml(text, VERSION)?;
        if file.version == 1 {
            file.steps.iter_mut().for_each(StepFile::migrate_from_version_1);
        }
        Ok(file)
    }

    pub fn to_toml(&self) -> String {
        write_toml(&Self { version: VERSION, ..self.clone() })
    }
}

impl StepFile {
    fn migrate_from_version_1(&mut self) {
        self.text = markup::escaped(&self.text);
        // This key now marks a whole scene.
        self.scene.remove("version");
        if let Some(exercise) = &mut self.exercise {
            exercise.hints.iter_mut().for_each(|hint| *hint = markup::escaped(hint));
            // A mend asked only that something be drawn.
            exercise.goal.get_or_insert_default();
        }
    }
}
