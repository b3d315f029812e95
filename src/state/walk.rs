//! The chain as a row of steps, with some stages opened into their parts.

use crate::camera::chain::{Chain, Space, divide};
use crate::camera::stage::{Kind, Role, Stage, product};
use crate::scene::explain;
use glam::{DMat4, DVec3, DVec4};
use std::collections::BTreeSet;

/// The start of a step and the end of the one before are two pictures of one state. This far into a step is its start.
pub const JUST_BEGUN: f64 = 1e-4;

/// The number of the step that a position is in or at the end of, and the fraction of it that is done.
pub fn step_at(position: f64) -> (usize, f64) {
    let done = position + 1.0 - position.ceil();
    (position.ceil() as usize, if done < 2.0 * JUST_BEGUN { 0.0 } else { done })
}

pub struct Step {
    pub stage: Stage,
    /// The id of the opened stage that it is a part of.
    pub parent: Option<String>,
    /// The name of the group of stages that it is in.
    pub group: &'static str,
}

/// A position counts the steps done: 0 is object space, and 1.5 is half-way through the second step.
pub struct Walk {
    pub chain: Chain,
    pub steps: Vec<Step>,
    /// The position of each [`Space`].
    positions: [usize; 6],
}

impl Walk {
    /// The stages as the chain lists them.
    pub fn listed(chain: Chain) -> Self {
        Self::opening(chain, &Stage::is_group)
    }

    /// For stepping: a model's mirror is a step of its own, and `toggled` stages are the other way than usual.
    pub fn new(chain: Chain, toggled: &BTreeSet<String>) -> Self {
        Self::opening(chain, &|stage| opens_by_itself(stage) != toggled.contains(&stage.id))
    }

    fn opening(chain: Chain, is_open: &dyn Fn(&Stage) -> bool) -> Self {
        let mut steps = Vec::new();
        let mut starts = vec![0];
        for stage in &chain.stages {
            add_steps(stage, None, explain::group_name(stage), is_open, &mut steps);
            starts.push(steps.len());
        }
        Self { positions: Space::ALL.map(|space| starts[chain.start_of(space)]), chain, steps }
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
    pub fn name_at(&self, position: usize) -> &str {
        self.step_before(position).map_or("object", |step| &step.stage.id)
    }

    /// The step that ends at `position`.
    pub fn step_before(&self, position: usize) -> Option<&Step> {
        self.steps.get(position.checked_sub(1)?)
    }

    /// The space at `position`, if it has a name.
    pub fn space_at(&self, position: usize) -> Option<Space> {
        Space::ALL.into_iter().rfind(|&space| self.position_of(space) == position)
    }

    fn stages(&self, from: usize, to: usize) -> impl Iterator<Item = &Stage> {
        self.steps[from.min(to)..to].iter().map(|step| &step.stage)
    }

    /// The product of the matrices between two positions.
    pub fn product_between(&self, from: usize, to: usize) -> DMat4 {
        product(self.stages(from, to.min(self.end())))
    }

    /// The positions around a step, here and in another walk, at which both are in the same named space.
    pub fn common_leg(&self, step: usize, other: &Self) -> [[usize; 2]; 2] {
        let has_model = |walk: &Self| walk.position_of(Space::World) > 0;
        let spaces =
            Space::ALL.into_iter().filter(|space| *space != Space::World || has_model(self) == has_model(other));
        let from = spaces.clone().rfind(|space| self.position_of(*space) < step).unwrap_or(Space::Object);
        let to = spaces.clone().find(|space| self.position_of(*space) >= step.max(1)).unwrap_or(Space::Window);
        [self, other].map(|walk| [from, to].map(|space| walk.position_of(space)))
    }

    /// The position of another walk that goes with one of this. Where it has fewer steps, it waits.
    pub fn position_in(&self, other: &Self, position: f64) -> f64 {
        let (step, done) = step_at(position);
        let [[from, to], [its_from, its_to]] = self.common_leg(step, other);
        let after =
            |step: usize| (its_from + (step.max(from) - from) * (its_to - its_from) / (to - from).max(1)) as f64;
        let [start, end] = [after(step.saturating_sub(1)), after(step)];
        (start + (end - start) * done).max(start + JUST_BEGUN).min(end)
    }

    /// Where the two walks reach a space by different calls, or by the same in another order: that space's position.
    pub fn end_of_other_route(&self, step: usize, other: &Self) -> Option<usize> {
        let [[from, to], [its_from, its_to]] = self.common_leg(step, other);
        let is_same = self.stages(from, to).map(explain::title).eq(other.stages(its_from, its_to).map(explain::title));
        (to - from > 1 && !is_same).then_some(to)
    }

    /// The product of the matrices up to `position`.
    pub fn product_at(&self, position: usize) -> DMat4 {
        self.product_between(0, position)
    }

    /// A point of the object, after `position` steps; NaN once it has no image.
    pub fn point_at(&self, in_object: DVec3, position: usize) -> DVec4 {
        self.stages(0, position.min(self.end())).fold(self.chain.plotted(in_object).extend(1.0), |point, stage| {
            match stage.kind {
                Kind::Divide => divide(point).map_or(DVec4::NAN, |ndc| ndc.extend(1.0)),
                _ => stage.matrix * point,
            }
        })
    }

    /// The position just after the first step that is of a kind.
    pub fn position_after(&self, is_wanted: impl Fn(&Kind) -> bool) -> Option<usize> {
        Some(self.steps.iter().position(|step| is_wanted(&step.stage.kind))? + 1)
    }
}

fn opens_by_itself(stage: &Stage) -> bool {
    stage.is_group() || (stage.role == Role::Model && stage.parts.iter().any(|part| part.kind == Kind::Mirror))
}

fn add_steps(
    stage: &Stage,
    parent: Option<&Stage>,
    group: &'static str,
    is_open: &dyn Fn(&Stage) -> bool,
    steps: &mut Vec<Step>,
) {
    if stage.parts.is_empty() || !is_open(stage) {
        return steps.push(Step { stage: stage.clone(), parent: parent.map(|parent| parent.id.clone()), group });
    }
    for part in &stage.parts {
        add_steps(part, Some(stage), group, is_open, steps);
    }
}
