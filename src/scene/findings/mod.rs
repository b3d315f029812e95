//! What is wrong with a scene: the cause in the user's own numbers, what the real library does, and what to change.

mod calls;
mod octave;
mod projection;
mod source;
mod visibility;

use super::{Camera, Scene};
use crate::camera::chain::Space;
use crate::camera::opengl::GlCamera;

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
        self.message.replace("**", "").replace('`', "")
    }
}

/// The gravest first.
pub fn of(scene: &Scene) -> Vec<Finding> {
    let mut findings = scene.source.as_ref().map_or_else(Vec::new, |it| source::check(scene, it));
    match &scene.camera {
        Camera::OpenGl(camera) => add_causes(&mut findings, scene, camera),
        Camera::Octave(axes) => findings.extend(octave::check(scene, axes)),
    }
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

/// Looks from the arguments outwards to the picture, and stops at the first level that has an error:
/// what follows from a mistake is a symptom, not a cause.
fn add_causes(findings: &mut Vec<Finding>, scene: &Scene, camera: &GlCamera) {
    let explained: Vec<_> =
        findings.iter().filter(|finding| finding.code == "integer-aspect").map(|finding| finding.line).collect();
    let is_symptom = |finding: &Finding| {
        matches!(finding.code, "empty-volume" | "aspect-mismatch") && explained.contains(&finding.line)
    };
    let guessed_lines: Vec<_> = scene
        .source
        .iter()
        .flat_map(|source| &source.assumptions)
        .filter(|it| !it.chosen)
        .map(|it| Some(it.line))
        .collect();
    let has_guesses = scene.source.as_ref().is_some_and(|source| source.rests_on_guesses(scene.window()));
    let has_gaps = findings.iter().any(|finding| finding.code == "skipped" && finding.severity == Severity::Warning);
    // The code is not to blame for what follows from our guesses.
    let excused = |finding: Finding, is_guess: bool| match is_guess {
        true => Finding {
            severity: Severity::Note,
            message: format!("With what was assumed or left out: {}", finding.message),
            ..finding
        },
        false => finding,
    };
    let of_calls = calls::check(scene, camera)
        .into_iter()
        .chain(projection::mistakes(scene, camera))
        .filter(|finding| !is_symptom(finding));
    findings.extend(of_calls.map(|finding| {
        let is_guess = matches!(finding.code, "eye-at-target" | "up-parallel" | "empty-volume")
            && (guessed_lines.contains(&finding.line) || has_gaps);
        excused(finding, is_guess)
    }));
    if findings.iter().all(|finding| finding.severity != Severity::Error) {
        let of_picture = visibility::check(scene)
            .into_iter()
            .chain(projection::blemishes(scene, camera))
            .filter(|finding| !is_symptom(finding));
        findings.extend(of_picture.map(|finding| {
            let is_guess = has_guesses && !matches!(finding.code, "view-on-projection" | "depth-range-mismatch");
            excused(finding, is_guess)
        }));
    }
}
