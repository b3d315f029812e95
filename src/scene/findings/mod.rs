//! What is wrong with a scene: the cause in the user's own numbers, what the real library does, and what to change.
//!
//! Each check proposes mends. [`of`] tries them, and offers only one that makes the finding go away.

mod calls;
mod mending;
mod octave;
mod projection;
mod source;
mod visibility;

pub use super::finding_code::Code;

use super::{Camera, Scene};
use crate::camera::chain::{Chain, Space};
use crate::camera::opengl::GlCamera;

/// How much a finding matters. The gravest sorts first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    /// Nothing useful is drawn.
    Error,
    /// Something is drawn, and it is probably not what was meant.
    Warning,
    /// Worth knowing, or resting on a guess.
    Note,
}

impl Severity {
    /// `error`, `warning` or `note`.
    pub fn name(self) -> &'static str {
        ["error", "warning", "note"][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub code: Code,
    pub severity: Severity,
    pub line: Option<u32>,
    /// Words between `**` are emphasised.
    pub message: String,
    /// The sum that shows the cause, as LaTeX, or nothing.
    pub formula: String,
    /// The space in which the cause can be seen.
    pub shown_in: Option<Space>,
    pub mend: Option<Mend>,
}

/// A change that removes a finding. Nothing is ever repaired unasked.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Mend {
    /// What it changes, such as "Set far to 16".
    pub label: String,
    /// The whole scene, after the change.
    pub scene: Scene,
}

impl Finding {
    fn new(severity: Severity, code: Code, shown_in: Space, message: String) -> Self {
        Self { code, severity, line: None, message, formula: String::new(), shown_in: Some(shown_in), mend: None }
    }

    fn worked(self, formula: String) -> Self {
        Self { formula, ..self }
    }

    fn at(self, line: Option<u32>) -> Self {
        Self { line, ..self }
    }

    /// Proposes `scene` as `change` leaves it, unless that fails or changes nothing.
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
    of_chain(scene, &scene.chain())
}

/// [`of`], for a caller that has the scene's chain already.
pub fn of_chain(scene: &Scene, chain: &Chain) -> Vec<Finding> {
    let mut findings = diagnose(scene, chain);
    for index in 0..findings.len() {
        findings[index].mend = mending::checked(&findings, index, |scene| diagnose(scene, &scene.chain()));
    }
    findings
}

/// The findings, with their mends as proposed.
fn diagnose(scene: &Scene, chain: &Chain) -> Vec<Finding> {
    let mut findings = scene.source.as_ref().map_or_else(Vec::new, |it| source::check(scene, it));
    match &scene.camera {
        Camera::OpenGl(camera) => add_causes(&mut findings, scene, camera, chain),
        Camera::Octave(axes) => findings.extend(octave::check(scene, axes)),
    }
    findings.extend(scene.objects.iter().filter(|object| object.is_missing_its_mesh()).map(|object| {
        let message = format!(
            "The mesh of **{}** was too large to be kept, so a box stands in for it. Open that file to put it back.",
            object.name()
        );
        Finding::new(Severity::Note, Code::MeshMissing, Space::World, message)
    }));
    findings.sort_by_key(|finding| finding.severity);
    findings
}

/// Looks from the arguments outwards to the picture, and stops at the first level that has an error:
/// what follows from a mistake is a symptom, not a cause.
fn add_causes(findings: &mut Vec<Finding>, scene: &Scene, camera: &GlCamera, chain: &Chain) {
    let explained: Vec<_> =
        findings.iter().filter(|finding| finding.code == Code::IntegerAspect).map(|finding| finding.line).collect();
    let is_symptom = |finding: &Finding| {
        matches!(finding.code, Code::EmptyVolume | Code::AspectMismatch) && explained.contains(&finding.line)
    };
    let guessed_lines: Vec<_> = scene
        .source
        .iter()
        .flat_map(|source| &source.assumptions)
        .filter(|it| !it.chosen)
        .map(|it| Some(it.line))
        .collect();
    let has_guesses = scene.source.as_ref().is_some_and(|source| source.rests_on_guesses(scene.window()));
    let has_gaps =
        findings.iter().any(|finding| finding.code == Code::Skipped && finding.severity == Severity::Warning);
    // The code is not to blame for what follows from our guesses.
    let softened = |finding: Finding, is_guess: bool| {
        if !is_guess {
            return finding;
        }
        let message = format!("With what was assumed or left out: {}", finding.message);
        Finding { severity: Severity::Note, message, ..finding }
    };
    let of_calls = calls::check(scene, camera)
        .into_iter()
        .chain(projection::mistakes(scene, camera))
        .filter(|finding| !is_symptom(finding));
    findings.extend(of_calls.map(|finding| {
        let is_guess = matches!(finding.code, Code::EyeAtTarget | Code::UpParallel | Code::EmptyVolume)
            && (guessed_lines.contains(&finding.line) || has_gaps);
        softened(finding, is_guess)
    }));
    if findings.iter().all(|finding| finding.severity != Severity::Error) {
        let of_picture = visibility::check(scene, chain)
            .into_iter()
            .chain(projection::blemishes(scene, camera))
            .filter(|finding| !is_symptom(finding));
        findings.extend(of_picture.map(|finding| {
            let is_guess = has_guesses && !matches!(finding.code, Code::ViewOnProjection | Code::DepthRangeMismatch);
            softened(finding, is_guess)
        }));
    }
}
