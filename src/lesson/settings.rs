//! Numbers that a lesson gives to a scene, by the names of its controls.

use crate::Scene;
use glam::dvec2;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// The name of a vector or a card takes a list.
pub type Settings = BTreeMap<String, Numbers>;
/// For each name, the values to pick from.
pub type Choices = BTreeMap<String, Vec<Numbers>>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged, expecting = "a number, or a list of numbers")]
pub enum Numbers {
    One(f64),
    Several(Vec<f64>),
}

impl Numbers {
    pub fn values(&self) -> &[f64] {
        match self {
            Self::One(value) => std::slice::from_ref(value),
            Self::Several(values) => values,
        }
    }
}

pub fn no_control(scene: &Scene, name: &str) -> String {
    let names: Vec<_> = scene.controls().into_iter().map(|(name, _)| name).collect();
    format!("there is no control `{name}`; this scene has: {}", names.join(", "))
}

pub fn apply(scene: &mut Scene, settings: &Settings) -> Result<(), String> {
    for (name, numbers) in settings {
        let values = numbers.values();
        if let ("drag", &[x0, y0, x1, y1]) = (name.as_str(), values) {
            scene.turn_by_drag([dvec2(x0, y0), dvec2(x1, y1)]);
            continue;
        }
        match scene.fields_named(name) {
            fields if fields.is_empty() => return Err(no_control(scene, name)),
            fields if fields.len() != values.len() => {
                return Err(format!("`{name}` takes {} numbers, not {}", fields.len(), values.len()));
            }
            fields => fields
                .into_iter()
                .zip(values)
                .try_for_each(|(field, value)| scene.set(field, *value))
                .ok_or_else(|| format!("`{name}` cannot be set to that"))?,
        }
    }
    Ok(())
}

/// What must be set in one scene to give it another's numbers.
pub fn differences(from: &Scene, to: &Scene) -> Settings {
    let changed = |(name, field)| {
        let value = to.get(field).filter(|value| Some(*value) != from.get(field))?;
        Some((name, Numbers::One(value)))
    };
    // An Octave property on auto follows the others, and setting it would stop that.
    let own = to.camera_fields();
    from.controls().into_iter().filter(|(_, field)| own.contains(field)).filter_map(changed).collect()
}

/// SplitMix64. A seed must give the same problems on every machine.
pub struct Dice(pub u64);

impl Dice {
    pub fn below(&mut self, count: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) % count.max(1) as u64) as usize
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).rev().for_each(|last| items.swap(last, self.below(last + 1)));
    }

    pub fn pick(&mut self, choices: &Choices) -> Settings {
        let one = |(name, all): (&String, &Vec<Numbers>)| Some((name.clone(), all.get(self.below(all.len()))?.clone()));
        choices.iter().filter_map(one).collect()
    }
}
