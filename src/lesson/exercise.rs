//! Exercises that check themselves. They judge the result and not the way to it, so any correct answer passes.

use crate::Scene;
use crate::camera::chain::{Journey, Space};
use crate::scene::findings::Severity;
use crate::state::frame::Frame;
use glam::DVec3;

#[derive(Clone, Debug, PartialEq)]
pub struct Exercise {
    pub task: Task,
    /// For a match, the picture to be made; for a mend, one way to do it.
    pub solution: Scene,
    pub hints: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Task {
    /// Where does the probe land in this space?
    Predict { space: Space, tolerance: f64 },
    /// Make the window show the solution's picture, to within so many pixels.
    Match { pixels: f64 },
    /// Make something appear, with nothing wrong.
    Mend,
}

impl Exercise {
    /// The numbers to be predicted: a pixel's two, clip space's four, and otherwise three.
    pub fn answer(&self, frame: &Frame) -> Vec<f64> {
        let Task::Predict { space, .. } = self.task else { return Vec::new() };

        let count = match space {
            Space::Window => 2,
            Space::Clip => 4,
            _ => 3,
        };
        frame.probe_at(frame.walk.position_of(space)).to_array()[..count].into()
    }

    /// For each number of a prediction, whether it is right.
    pub fn mark(&self, frame: &Frame, guesses: &[Option<f64>]) -> Vec<bool> {
        let Task::Predict { tolerance, .. } = self.task else { return Vec::new() };
        self.answer(frame)
            .into_iter()
            .enumerate()
            .map(|(index, right)| {
                guesses.get(index).copied().flatten().is_some_and(|guess| (guess - right).abs() <= tolerance)
            })
            .collect()
    }

    /// Whether a scene solves a match or a mend.
    pub fn is_met_by(&self, frame: &Frame) -> bool {
        match self.task {
            Task::Predict { .. } => false,
            Task::Match { pixels } => self.mismatch(frame) <= pixels,
            Task::Mend => {
                frame.findings().iter().all(|finding| finding.severity == Severity::Note)
                    && landmarks(&frame.scene, frame.scene.probe.object).any(|point| point.visible)
            }
        }
    }

    /// How far, in pixels, the worst-placed landmark is from where the solution has it.
    pub fn mismatch(&self, frame: &Frame) -> f64 {
        let scene = &frame.scene;
        let objects = self.solution.shown_objects().filter(|(_, object)| !object.is_scenery());
        let pairs: Vec<_> = objects
            .flat_map(|(index, _)| landmarks(&self.solution, index).zip(landmarks(scene, index)))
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
        if is_seen && is_drawn && scene.shown_objects().count() == self.solution.shown_objects().count() {
            pairs.iter().map(distance).fold(0.0, f64::max)
        } else {
            f64::INFINITY
        }
    }
}

/// The first position at which the probe has the numbers that it has in `space`: with w = 1, clip space gives NDC away.
pub fn first_position_with_answer(frame: &Frame, space: Space) -> usize {
    let (asked, point) = (frame.walk.position_of(space), |position| frame.probe_at(position));
    (1..asked).rev().take_while(|&position| point(position) == point(asked)).last().unwrap_or(asked)
}

/// A few dozen vertices of an object, followed to the window.
fn landmarks(scene: &Scene, object: usize) -> impl Iterator<Item = Journey> + use<> {
    let chain = scene.chain_of(object);
    let points = scene.objects.get(object).filter(|object| !object.hidden).into_iter().flat_map(|object| {
        let (mesh, object_from_mesh) = object.geometry(&chain);
        let plotted = mesh
            .vertices
            .iter()
            .step_by(mesh.vertices.len().div_ceil(37).max(1))
            .map(|vertex| object_from_mesh.transform_point3(vertex.position.as_dvec3()));
        plotted.map(|point| chain.unplotted(point)).collect::<Vec<DVec3>>()
    });
    points.map(|point| chain.follow(point)).collect::<Vec<_>>().into_iter()
}
