//! How a scene is being looked at: which panes, from where, and how far along the chain.

use super::frame::Frame;
use super::pane::{Pane, Subject};
use super::staging::Staging;
use super::walk::{JUST_BEGUN, Walk};
use crate::camera::chain::{Model, Space};
use crate::camera::stage::{Kind, OctaveStage};
use crate::{Scene, is_default};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Mode {
    #[default]
    SideBySide,
    Step,
    /// Only for a scene that has a second camera.
    Compare,
}

/// How two cameras are shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Arrangement {
    /// A row of panes for each.
    #[default]
    Rows,
    /// Both in one pane.
    Overlaid,
    /// A Step view for each.
    Steps,
}

/// Which matrix the strip shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Shown {
    #[default]
    Numbers,
    Formulas,
    /// The product of all the stages up to this one.
    SoFar,
    Inverse,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct View {
    #[serde(skip_serializing_if = "is_default")]
    pub mode: Mode,
    #[serde(skip_serializing_if = "is_default")]
    pub arrangement: Arrangement,
    /// None means the usual ones.
    #[serde(skip_serializing_if = "is_default")]
    pub panes: Vec<Pane>,
    #[serde(skip_serializing_if = "is_default")]
    pub enlarged: Option<Pane>,
    /// The id of the stage just done, or the name of a space.
    #[serde(skip_serializing_if = "is_default")]
    pub stage: Option<String>,
    /// The fraction of that stage that is still to go.
    #[serde(skip_serializing_if = "is_default")]
    pub remaining: f64,
    /// The stages that are open though usually closed, or the reverse.
    #[serde(skip_serializing_if = "is_default")]
    pub toggled: BTreeSet<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub matrix: Shown,
    /// Matrices are listed as they lie in memory, column after column.
    #[serde(skip_serializing_if = "is_default")]
    pub memory_order: bool,
    /// By pane id, and `step` for the Step view.
    #[serde(skip_serializing_if = "is_default")]
    pub observers: BTreeMap<String, Adjustment>,
    #[serde(skip_serializing_if = "is_default")]
    pub without_strip: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub staging: Staging,
}

/// What the user has done to a pane's observer, on top of its own framing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Adjustment {
    /// Yaw and pitch in degrees.
    pub orbit: [f64; 2],
    /// The logarithm of the magnification.
    pub zoom: f64,
    /// In half heights of the pane, y up.
    pub pan: [f64; 2],
}

impl View {
    /// How a scene is shown when nothing else is asked for.
    pub fn first_of(scene: &Scene) -> Self {
        Self { mode: if scene.compare.is_some() { Mode::Compare } else { Mode::SideBySide }, ..Self::default() }
    }

    /// Whether the scene is seen moving through the stages.
    pub fn is_stepping(&self) -> bool {
        self.mode == Mode::Step || (self.mode == Mode::Compare && self.arrangement == Arrangement::Steps)
    }

    pub fn panes(&self, scene: &Scene) -> Vec<Pane> {
        if self.panes.is_empty() {
            Pane::usual_for(scene).to_vec()
        } else {
            BTreeSet::from_iter(self.panes.iter().copied()).into_iter().collect()
        }
    }

    /// What the user has done to the observer of a picture.
    pub fn adjustment(&self, subject: Subject) -> Adjustment {
        self.observers.get(subject.slot()).copied().unwrap_or_default()
    }

    /// The position of the walk that is being shown, or headed for.
    pub fn position(&self, frame: &Frame) -> f64 {
        let walk = &frame.walk;
        if let Some(position) = self.stage.as_deref().and_then(|id| walk.position_named(id)) {
            return (position as f64 - self.remaining.clamp(0.0, 1.0 - JUST_BEGUN)).max(0.0);
        }
        // Stepping starts at the beginning; side by side, the projection has most to say.
        let usual = match (self.mode, walk.chain.model()) {
            _ if self.is_stepping() => None,
            (Mode::Compare, _) => frame.first_difference().or(Some(walk.position_of(Space::Clip))),
            (_, Model::OpenGl) => Some(walk.position_of(Space::Clip)),
            (_, Model::Octave) => walk.position_after(|kind| *kind == Kind::Octave(OctaveStage::Turn)).or(Some(1)),
        };
        usual.unwrap_or(0) as f64
    }

    pub fn go_to(&mut self, walk: &Walk, position: f64) {
        let position = position.clamp(0.0, walk.end() as f64);
        self.stage = Some(walk.name_at(position.ceil() as usize).into());
        self.remaining = crate::numbers::significant(position.ceil() - position, 3);
    }

    /// Goes to a stage, a part of one or a space, opening and closing stages as that needs.
    pub fn go_to_named(&mut self, scene: &Scene, id: &str) -> Result<(), crate::Error> {
        let listed = Walk::listed(scene.chain());
        if let Some(toggled) = Walk::revealing(&listed.chain, &self.toggled, id) {
            self.toggled = toggled;
        } else if listed.position_named(id).is_none() {
            let ids: Vec<_> = listed.chain.all_stages().map(|stage| stage.id.as_str()).collect();
            return Err(crate::Error::new(format!("there is no stage `{id}`; this scene has: {}", ids.join(", "))));
        }
        (self.stage, self.remaining) = (Some(id.into()), 0.0);
        Ok(())
    }
}
