//! The chain as a row of steps, with some stages opened into their parts.

use crate::camera::chain::{Chain, Space, divide};
use crate::camera::stage::{Kind, Role, Stage, product};
use glam::{DMat4, DVec3, DVec4};
use std::collections::BTreeSet;

pub struct Step {
    pub stage: Stage,
    /// The id of the opened stage that it is a part of.
    pub parent: Option<String>,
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
            add_steps(stage, None, is_open, &mut steps);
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

    /// The product of the matrices up to `position`.
    pub fn product_at(&self, position: usize) -> DMat4 {
        product(self.stages(0, position.min(self.end())))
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

fn add_steps(stage: &Stage, parent: Option<&Stage>, is_open: &dyn Fn(&Stage) -> bool, steps: &mut Vec<Step>) {
    if stage.parts.is_empty() || !is_open(stage) {
        return steps.push(Step { stage: stage.clone(), parent: parent.map(|parent| parent.id.clone()) });
    }
    for part in &stage.parts {
        add_steps(part, Some(stage), is_open, steps);
    }
}
