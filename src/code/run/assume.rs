//! Values for names that the text does not define.
//!
//! Every number remembers which assumptions went into it, and only those that reach the camera are shown.

use super::value::Number;
use crate::scene::source::Assumption;
use glam::DVec3;
use std::collections::{BTreeMap, HashMap};

/// An index into [`Assumptions::origins`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Taint(u32);

impl Taint {
    pub const NONE: Self = Self(0);
}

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

/// The lower-case words of a name: `cam.farPlane` gives cam, far, plane.
pub fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut after_lower = false;
    for letter in name.chars() {
        spaced.extend((after_lower && !letter.is_lowercase()).then_some(' '));
        spaced.push(if letter.is_alphanumeric() { letter.to_ascii_lowercase() } else { ' ' });
        after_lower = letter.is_lowercase();
    }
    spaced.split_whitespace().map(String::from).collect()
}

/// Whether a word of the name starts with one of these.
pub fn mentions(name: &str, starts: &[&str]) -> bool {
    words(name).iter().any(|word| starts.iter().any(|start| word.starts_with(start)))
}

/// Whether a name is about the keyboard, the mouse or a failure: things that have not happened at the first frame.
pub fn is_event(name: &str) -> bool {
    mentions(
        name,
        &[
            "key", "mouse", "button", "event", "motion", "press", "click", "drag", "scroll", "wheel", "touch", "input",
            "idle", "timer", "menu", "special", "quit", "close", "err", "fail", "null", "argc",
        ],
    )
}

/// What a vector of this name usually is.
pub fn usual_vector(name: &str) -> Option<DVec3> {
    let last = words(name).into_iter().rev().find_map(|word| match word.as_str() {
        "up" => Some(DVec3::Y),
        "right" => Some(DVec3::X),
        "front" | "forward" | "dir" | "direction" => Some(DVec3::NEG_Z),
        "target" | "center" | "centre" | "look" | "at" | "origin" => Some(DVec3::ZERO),
        "eye" | "cam" | "camera" | "viewer" => Some(DVec3::Z * 5.0),
        _ => None,
    });
    last.or_else(|| mentions(name, &["pos"]).then_some(DVec3::ZERO))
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
