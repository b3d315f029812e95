//! What a scene remembers of the code that it was read from.

use crate::camera::call::Call;
use serde::{Deserialize, Serialize};

/// Longer code is not kept in the scene, which has to fit in a file and a link.
pub const MOST_KEPT_BYTES: usize = 200_000;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Source {
    /// So that it can be quoted, and read again with other assumptions.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub text: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub file_name: String,
    /// The code did not say how large its window is.
    #[serde(skip_serializing_if = "crate::is_default")]
    pub window_assumed: bool,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub assumptions: Vec<Assumption>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub remarks: Vec<Remark>,
}

/// A value given to a name that the code does not define.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Assumption {
    pub name: String,
    pub value: f64,
    pub line: u32,
    /// The user has set it, so it is no longer a guess.
    #[serde(default, skip_serializing_if = "crate::is_default")]
    pub chosen: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AssumptionKind {
    Number,
    /// Whether a branch is taken: 1 or 0.
    Condition,
    /// An end of an Octave axis that follows the plotted data.
    PlotLimit,
}

// Saved files have no key for the kind, so it is spelt in the name.
const CONDITION_PREFIX: &str = "if ";
const PLOT_LIMIT_NAMES: [[&str; 2]; 3] = [["x min", "x max"], ["y min", "y max"], ["z min", "z max"]];

impl Assumption {
    pub fn kind(&self) -> AssumptionKind {
        if self.name.starts_with(CONDITION_PREFIX) {
            AssumptionKind::Condition
        } else if PLOT_LIMIT_NAMES.as_flattened().contains(&self.name.as_str()) {
            AssumptionKind::PlotLimit
        } else {
            AssumptionKind::Number
        }
    }

    /// The name of the assumption that `condition` holds.
    pub fn condition_name(condition: &str) -> String {
        format!("{CONDITION_PREFIX}{condition}")
    }

    /// The names of the lower and the upper limit of axis 0, 1 or 2.
    pub fn plot_limit_names(axis: usize) -> [&'static str; 2] {
        PLOT_LIMIT_NAMES[axis]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum RemarkKind {
    ArgumentCount,
    IntegerAspect,
    MatrixNotInitialised,
    ProductOrder,
    Assumed,
    Skipped,
    /// Something that was understood, but that one scene cannot hold.
    NotShown,
}

/// A finding that only the text shows, and the calls' numbers do not.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Remark {
    pub kind: RemarkKind,
    pub line: u32,
    pub message: String,
    /// It holds only while this call, or at least what `instead` corrects in it, is in the scene.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub about: Option<Call>,
    /// What the mend puts in that call's place.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub instead: Vec<Call>,
    /// The projection, view and model calls in their right order.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub order: Option<[Vec<Call>; 3]>,
}

impl Remark {
    pub fn new(kind: RemarkKind, line: u32, message: String) -> Self {
        Self { kind, line, message, about: None, instead: Vec::new(), order: None }
    }
}

impl Source {
    /// Whether a guess other than the window's size went into the camera.
    pub fn rests_on_guesses(&self, window: [u32; 2]) -> bool {
        let is_window = |value: f64| window.map(f64::from).contains(&value);
        self.assumptions.iter().any(|it| !it.chosen && !is_window(it.value))
            || self.remarks.iter().any(|remark| remark.kind == RemarkKind::Skipped)
    }

    pub fn line(&self, number: u32) -> Option<&str> {
        self.text.lines().nth((number as usize).checked_sub(1)?).map(str::trim)
    }
}
