//! Values for names that the text does not define.
//!
//! Every number remembers which assumptions went into it, and only those that reach the camera are shown.

use crate::code::naming::{mentions, usual_vector, words};
use crate::code::value::{Number, Taint};
use crate::scene::source::Assumption;
use std::collections::{BTreeMap, HashMap};

#[derive(Clone, Copy)]
enum Origin {
    Assumption(usize),
    Both(Taint, Taint),
    /// Certain, or already marked as used.
    Settled,
}

pub struct Assumptions {
    made: Vec<(Assumption, bool)>,
    by_name: HashMap<String, Number>,
    origins: Vec<Origin>,
    /// What the user has put in place of the guesses.
    chosen: BTreeMap<String, f64>,
    pub window: [f64; 2],
}

impl Assumptions {
    pub fn new(chosen: BTreeMap<String, f64>, window: [f64; 2]) -> Self {
        Self { made: Vec::new(), by_name: HashMap::new(), origins: vec![Origin::Settled], chosen, window }
    }

    /// The window's width or height, if the name says so.
    pub fn window_side(&self, name: &str) -> Option<f64> {
        let last = words(name).pop()?;
        if last == "w" || last.ends_with("width") {
            Some(self.window[0])
        } else {
            (last == "h" || last.ends_with("height")).then_some(self.window[1])
        }
    }

    /// What a number of this name usually is.
    pub fn usual_number(&self, name: &str) -> Option<f64> {
        let component = || {
            let axis =
                words(name).pop().and_then(|last| ["x", "y", "z", "0", "1", "2"].iter().position(|it| *it == last))?;
            Some(usual_vector(name)?[axis % 3])
        };
        let table: [(&[&str], f64); 7] = [
            (&["aspect", "ratio"], self.window[0] / self.window[1]),
            (&["fov"], 45.0),
            (&["near", "znear"], 0.1),
            (&["far", "zfar"], 100.0),
            (&["dist", "radius"], 5.0),
            (&["scale", "size", "zoom"], 1.0),
            (
                &[
                    "time", "tick", "now", "elapsed", "delta", "angle", "theta", "phi", "yaw", "pitch", "roll", "rot",
                    "spin",
                ],
                0.0,
            ),
        ];
        self.window_side(name)
            .or_else(component)
            .or_else(|| table.iter().find(|(starts, _)| mentions(name, starts)).map(|(_, value)| *value))
    }

    /// The number that stands for `name`. The first guess for a name is kept.
    pub fn assume(&mut self, name: &str, guess: f64, line: u32) -> Number {
        if let Some(&number) = self.by_name.get(name) {
            return number;
        }
        let chosen = self.chosen.get(name).copied();
        let value = chosen.unwrap_or(guess);
        let number = Number { taint: self.add(Origin::Assumption(self.made.len())), ..Number::float(value) };
        self.made.push((Assumption { name: name.into(), value, line, chosen: chosen.is_some() }, false));
        self.by_name.insert(name.into(), number);
        number
    }

    fn add(&mut self, origin: Origin) -> Taint {
        self.origins.push(origin);
        Taint(self.origins.len() as u32 - 1)
    }

    pub fn both(&mut self, a: Taint, b: Taint) -> Taint {
        match (a, b) {
            (Taint::NONE, only) | (only, Taint::NONE) => only,
            _ if a == b => a,
            _ => self.add(Origin::Both(a, b)),
        }
    }

    /// Marks all that went into a number as having reached the camera.
    pub fn mark_used(&mut self, taint: Taint) {
        let mut waiting = Vec::new();
        let mut next = Some(taint);
        while let Some(Taint(index)) = next {
            match std::mem::replace(&mut self.origins[index as usize], Origin::Settled) {
                Origin::Assumption(made) => self.made[made].1 = true,
                Origin::Both(a, b) => waiting.extend([a, b]),
                Origin::Settled => {}
            }
            next = waiting.pop();
        }
    }

    pub fn used(self) -> Vec<Assumption> {
        self.made.into_iter().filter(|(_, used)| *used).map(|(assumption, _)| assumption).collect()
    }
}
