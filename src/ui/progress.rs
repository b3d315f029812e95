//! How far each built-in lesson has been taken. It is kept on the device, and goes nowhere else.

use super::course::Course;
use super::host::{Host, Shelf};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};

/// By the lesson's id.
#[derive(Default)]
pub struct Progress(BTreeMap<String, Record>);

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Record {
    /// The step to go on from, or 0 once the last has been reached.
    pub resume: usize,
    pub finished: bool,
    /// The numbers of the steps whose exercises were solved.
    pub solved: BTreeSet<usize>,
}

impl Progress {
    pub fn kept_by(host: &dyn Host) -> Self {
        Self(serde_json::from_str(&host.kept(Shelf::Progress)).unwrap_or_default())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn of(&self, id: &str) -> Record {
        self.0.get(id).cloned().unwrap_or_default()
    }

    pub fn follow(&mut self, id: &str, course: &mut Course, host: &mut dyn Host) {
        let (before, is_last) = (self.of(id), course.is_at_last_step());
        course.solved.extend(&before.solved);
        let resume = if is_last { 0 } else { course.number };
        let now = Record { resume, finished: before.finished || is_last, solved: course.solved.clone() };
        if now != before {
            // Another window may have been through other lessons meanwhile.
            self.0.extend(Self::kept_by(host).0);
            self.0.insert(id.into(), now);
            self.keep(host);
        }
    }

    pub fn forget(&mut self, host: &mut dyn Host) {
        self.0.clear();
        self.keep(host);
    }

    fn keep(&self, host: &mut dyn Host) {
        host.keep(Shelf::Progress, &serde_json::to_string(&self.0).unwrap_or_default());
    }
}
