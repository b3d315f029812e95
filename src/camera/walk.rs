//! The chain as a row of steps, with some stages opened into their parts, and the scene's pose anywhere along it.

use super::chain::{Chain, Space, divide};
use super::matrices::inverse;
use super::stage::{Operation, Role, Stage, drawn_through, product};
use glam::{DMat4, DVec3, DVec4};
use std::collections::BTreeSet;

pub struct Step<'a> {
    pub stage: &'a Stage,
    /// The opened stage that it is a part of.
    pub parent: Option<&'a Stage>,
}

/// A position counts the steps done: 0 is object space, and 1.5 is half-way through the second step.
pub struct Walk<'a> {
    pub chain: &'a Chain,
    pub steps: Vec<Step<'a>>,
    /// The position of each [`Space`].
    positions: [usize; 6],
}

/// How the scene is drawn at one position.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pose {
    pub drawn_from_object: DMat4,
    /// For what has no model stages; the identity until world space is reached.
    pub drawn_from_world: DMat4,
    /// For the camera and its volume.
    pub drawn_from_eye: DMat4,
    /// For the cube ±1, once clip space is reached.
    pub drawn_from_clip: DMat4,
    /// The drawn direction of each axis: +1, −1, or on its way between them.
    pub axes: DVec3,
    /// 0 draws x, y and z as they are; 1 draws them divided by w.
    pub divided: f64,
    /// 0 before clipping, 1 after it.
    pub clipped: f64,
}

impl<'a> Walk<'a> {
    /// The stages as the chain lists them.
    pub fn listed(chain: &'a Chain) -> Self {
        Self::opening(chain, &|stage| stage.open)
    }

    /// For stepping: a model's mirror is a step of its own, and `toggled` stages are the other way than usual.
    pub fn new(chain: &'a Chain, toggled: &BTreeSet<String>) -> Self {
        Self::opening(chain, &|stage| opens_by_itself(stage) != toggled.contains(&stage.id))
    }

    fn opening(chain: &'a Chain, is_open: &dyn Fn(&Stage) -> bool) -> Self {
        let mut steps = Vec::new();
        let mut starts = vec![0];
        for stage in &chain.stages {
            add_steps(stage, None, is_open, &mut steps);
            starts.push(steps.len());
        }
        Self { chain, steps, positions: Space::ALL.map(|space| starts[chain.start_of(space)]) }
    }

    /// The `toggled` set, changed just enough that `id` is a step. `None` if there is no such stage.
    pub fn revealing(chain: &Chain, toggled: &BTreeSet<String>, id: &str) -> Option<BTreeSet<String>> {
        chain.all_stages().find(|stage| stage.id == id)?;
        let mut toggled = toggled.clone();
        for stage in
            chain.all_stages().filter(|stage| !stage.parts.is_empty() && stage.family().iter().any(|it| it.id == id))
        {
            if opens_by_itself(stage) == (stage.id != id) {
                toggled.remove(&stage.id);
            } else {
                toggled.insert(stage.id.clone());
            }
        }
        Some(toggled)
    }

    pub fn end(&self) -> usize {
        self.steps.len()
    }

    pub fn position_of(&self, space: Space) -> usize {
        self.positions[space as usize]
    }

    /// The position just after the step `id`, or else that of the space of that name.
    pub fn position_named(&self, id: &str) -> Option<usize> {
        let space =
            || Space::ALL.into_iter().find(|&it| it.name().eq_ignore_ascii_case(id) || self.chain.name_of(it) == id);
        self.steps
            .iter()
            .position(|step| step.stage.id == id)
            .map(|index| index + 1)
            .or_else(|| space().map(|it| self.position_of(it)))
    }

    /// The name that [`Self::position_named`] takes back to `position`.
    pub fn name_at(&self, position: usize) -> &'a str {
        self.step_before(position).map_or("object", |step| &step.stage.id)
    }

    /// The step that ends at `position`.
    pub fn step_before(&self, position: usize) -> Option<&Step<'a>> {
        self.steps.get(position.checked_sub(1)?)
    }

    /// The space at `position`, if it has a name.
    pub fn space_at(&self, position: usize) -> Option<Space> {
        Space::ALL.into_iter().rfind(|&space| self.position_of(space) == position)
    }

    fn stages(&self, from: usize, to: usize) -> impl Iterator<Item = &'a Stage> {
        self.steps[from.min(to)..to].iter().map(|step| step.stage)
    }

    /// The product of the matrices up to `position`.
    pub fn product_at(&self, position: usize) -> DMat4 {
        product(self.stages(0, position.min(self.end())))
    }

    /// A point of the object, after `position` steps; NaN once it has no image.
    pub fn point_at(&self, in_object: DVec3, position: usize) -> DVec4 {
        self.stages(0, position.min(self.end())).fold(self.chain.entering(in_object), |point, stage| {
            match stage.operation {
                Operation::Divide => divide(point).map_or(DVec4::NAN, |ndc| ndc.extend(1.0)),
                _ => stage.matrix * point,
            }
        })
    }

    pub fn pose(&self, position: f64) -> Pose {
        let position = position.clamp(0.0, self.end() as f64);
        let (drawn_from_object, axes) = drawn_through(self.stages(0, self.end()), position);
        let onward_from = |start: usize| {
            let signs = DMat4::from_scale(self.stages(0, start).map(|stage| stage.redraws).product());
            signs * drawn_through(self.stages(start, self.end()), position - start as f64).0
        };
        let [world, eye, clip] = [Space::World, Space::Eye, Space::Clip].map(|space| self.position_of(space));
        let drawn_from_world = onward_from(world);
        let drawn_from_eye = if position >= eye as f64 {
            onward_from(eye)
        } else {
            drawn_from_world * inverse(product(self.stages(world, eye))).unwrap_or(DMat4::NAN)
        };
        let past_clip = position - clip as f64;
        // The parts of a perspective are about a box, which exists only once divided. Clipping is not.
        let squashed = (eye..clip).any(|index| self.steps[index].stage.id.contains(".squash"));
        let (divided, clipped) = match (squashed, past_clip) {
            (true, ..=1.0) => ((1.0 - 2.0 * past_clip).clamp(0.0, 1.0), (2.0 * past_clip - 1.0).clamp(0.0, 1.0)),
            _ => ((past_clip - 1.0).clamp(0.0, 1.0), past_clip.clamp(0.0, 1.0)),
        };
        Pose {
            drawn_from_object,
            drawn_from_world,
            drawn_from_eye,
            drawn_from_clip: onward_from(clip),
            axes,
            divided,
            clipped,
        }
    }
}

fn opens_by_itself(stage: &Stage) -> bool {
    stage.open || (stage.role == Role::Model && stage.parts.iter().any(|part| part.id.ends_with(".mirror")))
}

fn add_steps<'a>(
    stage: &'a Stage,
    parent: Option<&'a Stage>,
    is_open: &dyn Fn(&Stage) -> bool,
    steps: &mut Vec<Step<'a>>,
) {
    if stage.parts.is_empty() || !is_open(stage) {
        return steps.push(Step { stage, parent });
    }
    for part in &stage.parts {
        add_steps(part, Some(stage), is_open, steps);
    }
}
