//! Camera modes: recipes that make the view calls from where a character is.

use super::call::Call;
use glam::{DVec3, dvec3};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum RigMode {
    /// The view calls are the user's own.
    #[default]
    Free,
    /// `gluLookAt` from the character's eyes.
    FirstPerson,
    /// The same view, by undoing the character's transform.
    FirstPersonInverse,
    /// From a watcher, looking at the character.
    SecondPerson,
    /// From behind and above.
    ThirdPerson,
    /// From a point that runs along a path.
    FlyBy,
}

/// Where the character's eyes are. At a heading of 0 it faces +z.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct CharacterPose {
    pub position: DVec3,
    pub heading_degrees: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Rig {
    pub mode: RigMode,
    /// Shows the camera holding still while the world moves past it.
    #[serde(skip_serializing_if = "crate::is_default")]
    pub world_moves: bool,
    pub watcher: DVec3,
    /// How far behind and above the character a third-person camera is.
    pub behind: f64,
    pub above: f64,
    /// The points that the fly-by passes through, in a loop.
    pub path: Vec<DVec3>,
    /// How much of the loop is done, from 0 to 1.
    pub time: f64,
}

impl Default for Rig {
    fn default() -> Self {
        let path = vec![dvec3(5.0, 2.0, 4.0), dvec3(4.0, 4.0, -5.0), dvec3(-5.0, 3.0, -4.0), dvec3(-4.0, 1.5, 5.0)];
        Self {
            mode: RigMode::Free,
            world_moves: false,
            watcher: dvec3(4.0, 2.0, 3.0),
            behind: 3.5,
            above: 1.5,
            path,
            time: 0.0,
        }
    }
}

impl CharacterPose {
    pub fn facing(self) -> DVec3 {
        let (sine, cosine) = self.heading_degrees.to_radians().sin_cos();
        dvec3(sine, 0.0, cosine)
    }

    /// T(t) · Ry(θ).
    pub fn model_calls(self) -> Vec<Call> {
        vec![Call::translate(self.position), Call::rotate(self.heading_degrees, DVec3::Y)]
    }

    pub fn first_person_look_at(self) -> Vec<Call> {
        vec![Call::look_at(self.position, self.position + self.facing(), DVec3::Y)]
    }

    /// Ry(180°) · Ry(−θ) · T(−t): undo the character's transform, last call first, then turn round to look down −z.
    pub fn first_person_inverse(self) -> Vec<Call> {
        vec![
            Call::rotate(180.0, DVec3::Y),
            Call::rotate(-self.heading_degrees, DVec3::Y),
            Call::translate(-self.position),
        ]
    }
}

impl Rig {
    /// `None` in the free mode.
    pub fn view_calls(&self, pose: CharacterPose) -> Option<Vec<Call>> {
        let watching_from = |eye: DVec3| vec![Call::look_at(eye, pose.position, DVec3::Y)];
        Some(match self.mode {
            RigMode::Free => return None,
            RigMode::FirstPerson => pose.first_person_look_at(),
            RigMode::FirstPersonInverse => pose.first_person_inverse(),
            RigMode::SecondPerson => watching_from(self.watcher),
            RigMode::ThirdPerson => watching_from(pose.position - pose.facing() * self.behind + DVec3::Y * self.above),
            RigMode::FlyBy => watching_from(self.on_path(self.time)),
        })
    }

    /// A closed Catmull–Rom spline: it passes through every point, and has no corners.
    pub fn on_path(&self, time: f64) -> DVec3 {
        let count = self.path.len();
        if count == 0 {
            return self.watcher;
        }
        let along = time.rem_euclid(1.0) * count as f64;
        let [before, from, to, after] = [count - 1, 0, 1, 2].map(|offset| self.path[(along as usize + offset) % count]);
        let t = along.fract();
        from + 0.5
            * t
            * (to - before
                + t * (2.0 * before - 5.0 * from + 4.0 * to - after + t * (3.0 * (from - to) + after - before)))
    }
}
