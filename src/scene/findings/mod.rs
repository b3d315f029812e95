//! What is wrong with a scene: the cause in the user's own numbers, what the real library does, and what to change.

mod calls;
mod octave;

use super::{Camera, Scene};
use crate::camera::chain::Space;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Error,
    Warning,
    Note,
}

impl Severity {
    pub fn name(self) -> &'static str {
        ["error", "warning", "note"][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub code: &'static str,
    pub severity: Severity,
    pub line: Option<u32>,
    /// Words between `**` are emphasised.
    pub message: String,
    /// The space in which the cause can be seen.
    pub shown_in: Option<Space>,
    pub mend: Option<Mend>,
}

/// A change that the user may choose to apply. Nothing is ever repaired unasked.
#[derive(Clone, Debug, PartialEq)]
pub struct Mend {
    pub label: String,
    pub scene: Scene,
}

impl Finding {
    fn new(severity: Severity, code: &'static str, shown_in: Space, message: String) -> Self {
        Self { code, severity, line: None, message, shown_in: Some(shown_in), mend: None }
    }

    fn at(self, line: Option<u32>) -> Self {
        Self { line, ..self }
    }

    /// Offers `scene` as `change` leaves it, unless that fails or changes nothing.
    fn mended(self, label: impl Into<String>, scene: &Scene, change: impl FnOnce(&mut Scene) -> Option<()>) -> Self {
        let mut mended = scene.clone();
        let works = change(&mut mended).is_some() && mended != *scene;
        Self { mend: works.then(|| Mend { label: label.into(), scene: mended }), ..self }
    }

    pub fn plain_message(&self) -> String {
        self.message.replace("**", "")
    }
}

/// The gravest first.
pub fn of(scene: &Scene) -> Vec<Finding> {
    let mut findings = match &scene.camera {
        Camera::OpenGl(camera) => calls::check(scene, camera),
        Camera::Octave(axes) => octave::check(scene, axes),
    };
    findings.extend(scene.objects.iter().filter(|object| object.is_missing_its_mesh()).map(|object| {
        let message = format!(
            "The mesh of **{}** was too large to be kept, so a box stands in for it. Open that file to put it back.",
            object.name()
        );
        Finding::new(Severity::Note, "mesh-missing", Space::World, message)
    }));
    findings.sort_by_key(|finding| finding.severity);
    findings
}
