//! Match a picture, or mend one. These judge the result and not the way to it, so any correct answer passes.

use super::verdict::Verdict;
use crate::Scene;
use crate::camera::chain::{Journey, Space};
use crate::geometry::Bounds;
use crate::numbers::short;
use crate::scene::findings::Severity;
use crate::state::frame::Frame;
use crate::state::quantities::Quantities;
use crate::typeset::markup;

/// Of the window's height or width. Anything is wholly in view from far enough away.
const LEAST_SIZE: f64 = 0.1;

/// What a mend must achieve, besides drawing something with nothing wrong.
#[derive(Clone, Debug, PartialEq)]
pub enum Goal {
    /// All of the probe's object is in view, and large enough to make out.
    Whole,
    /// No object is cut.
    All,
    /// A square is drawn square.
    Undistorted,
    /// The first expression is less than the second.
    Less(String, String),
}

impl Goal {
    pub(super) fn named(text: &str) -> Result<Self, String> {
        Ok(match (text, text.split_once('<')) {
            ("whole", _) => Self::Whole,
            ("all", _) => Self::All,
            ("undistorted", _) => Self::Undistorted,
            (_, Some((less, more))) => Self::Less(less.trim().into(), more.trim().into()),
            _ => return Err(format!("there is no goal `{text}`: use whole, all, undistorted, or `a < b`")),
        })
    }

    /// What is still wrong, as marked-up text.
    fn shortfall(&self, frame: &Frame, definitions: &[String]) -> Option<String> {
        let (scene, chain) = (&frame.scene, frame.chain());
        let name = |object: usize| markup::escaped(scene.objects[object].name());
        let cut = |object: usize| {
            let is_cut = landmarks(scene, object, 2000).iter().any(|point| !point.visible);
            is_cut.then(|| format!("Some of the {} is still cut off.", name(object)))
        };
        match self {
            Self::Whole => cut(scene.probe.object).or_else(|| {
                let seen = Bounds::around(landmarks(scene, scene.probe.object, 200).iter().filter_map(|it| it.window));
                let share = (seen.size().truncate() / glam::DVec2::from(chain.window)).max_element();
                (share < LEAST_SIZE).then(|| format!("The {} is too small to make out.", name(scene.probe.object)))
            }),
            Self::All => scene.shown_objects().filter(|(_, it)| !it.is_scenery()).find_map(|(index, _)| cut(index)),
            Self::Undistorted => {
                let scales = chain.matrix(Space::Ndc, Space::Eye).diagonal().abs();
                let ratio = scales.x * chain.viewport[2] / (scales.y * chain.viewport[3]).abs();
                (!(0.96..1.04).contains(&ratio)).then(|| "The picture is still stretched.".into())
            }
            Self::Less(less, more) => {
                let quantities = Quantities::defining(scene, definitions);
                let [a, b] = [less, more].map(|it| quantities.values(it).map_or(f64::NAN, |values| values[0]));
                let what = markup::escaped(less.trim_matches(['[', ']']));
                (a.partial_cmp(&b) != Some(std::cmp::Ordering::Less))
                    .then(|| format!("The {what} is {}, and it must be under {}.", short(a), short(b)))
            }
        }
    }
}

pub(super) fn judge_mend(frame: &Frame, start: &Scene, goals: &[Goal], definitions: &[String]) -> Verdict {
    if !landmarks(&frame.scene, frame.scene.probe.object, 37).iter().any(|point| point.visible) {
        // The first cause is for the student to find. One that their own change has brought is named.
        let at_first = crate::scene::findings::of(start);
        let new = frame.findings().iter().find(|now| at_first.iter().all(|it| it.code != now.code));
        let cause = new.map(|finding| format!(" Now there is another cause. {}.", finding.code.title()));
        return Verdict::not_yet(&format!("It is still not in the picture.{}", cause.unwrap_or_default()));
    }
    match goals.iter().find_map(|goal| goal.shortfall(frame, definitions)) {
        Some(shortfall) => Verdict::not_yet(&shortfall),
        None if frame.findings().iter().any(|finding| finding.severity != Severity::Note) => {
            Verdict::not_yet("Something about the camera is still wrong.")
        }
        None => Verdict::right("The camera is mended."),
    }
}

pub(super) fn judge_match(frame: &Frame, solution: &Scene, pixels: f64) -> Verdict {
    match mismatch(frame, solution) {
        off if off <= pixels => Verdict::right("The pictures match."),
        off if off.is_finite() => Verdict::not_yet(&format!("It is {} pixels off.", short(off.ceil()))),
        _ => Verdict::not_yet("Too much of it is out of sight."),
    }
}

/// How far, in pixels, the worst-placed landmark is from where the solution has it.
fn mismatch(frame: &Frame, solution: &Scene) -> f64 {
    let scene = &frame.scene;
    let objects = solution.shown_objects().filter(|(_, object)| !object.is_scenery());
    let pairs: Vec<_> = objects
        .flat_map(|(index, _)| landmarks(solution, index, 37).into_iter().zip(landmarks(scene, index, 37)))
        .filter(|(wanted, _)| wanted.visible)
        .collect();
    // A few may slip over an edge without the picture being another.
    let is_seen = pairs.iter().filter(|(_, ours)| ours.visible).count() * 10 > pairs.len() * 8;
    let is_drawn = frame.findings().iter().all(|finding| finding.severity != Severity::Error);
    let distance = |(wanted, ours): &(Journey, Journey)| {
        wanted
            .window
            .zip(ours.window)
            .map_or(f64::INFINITY, |(wanted, ours)| wanted.truncate().distance(ours.truncate()))
    };
    if is_seen && is_drawn && scene.shown_objects().count() == solution.shown_objects().count() {
        pairs.iter().map(distance).fold(0.0, f64::max)
    } else {
        f64::INFINITY
    }
}

/// At most so many vertices of an object, followed to the window.
fn landmarks(scene: &Scene, object: usize, most: usize) -> Vec<Journey> {
    let Some(shown) = scene.objects.get(object).filter(|object| !object.hidden) else { return Vec::new() };
    let chain = scene.chain_of(object);
    let (mesh, object_from_mesh) = shown.geometry(&chain);
    let vertices = mesh.vertices.iter().step_by(mesh.vertices.len().div_ceil(most).max(1));
    let plotted = vertices.map(|vertex| object_from_mesh.transform_point3(vertex.position.as_dvec3()));
    plotted.map(|point| chain.follow(chain.unplotted(point))).collect()
}
