//! What moves by itself: the Step view towards its position, one lesson step into the next, and the fly-by.

use crate::Scene;
use crate::camera::rig::RigMode;
use crate::numbers::{significant, smoothstep};
use crate::scene::edit::Edit;
use crate::scene::field::Field;
use crate::state::walk::Walk;
use crate::state::{Mode, View};

const SECONDS_BETWEEN_LESSON_STEPS: f64 = 0.8;
const SECONDS_PER_FLIGHT: f64 = 16.0;
const SECONDS_PER_STEP: f64 = 1.1;
const SECONDS_PER_PLAYED_STEP: f64 = 2.0;

#[derive(Default)]
pub struct Playback {
    pub stepper: Stepper,
    pub flying: bool,
    /// The scene of the lesson step just left, and how far the move from it has got.
    leaving: Option<(Scene, f64)>,
}

/// How a lesson step's scene arrives.
pub enum Arrival {
    /// Its numbers glide from those of the step before.
    Gliding(Box<Scene>),
    /// A scene of another make fades in. This is its opacity.
    Fading(f32),
}

impl Playback {
    pub fn leave(&mut self, scene: Scene) {
        (self.leaving, self.flying, self.stepper.playing) = (Some((scene, 0.0)), false, false);
    }

    /// `None` once `scene` has arrived.
    pub fn arrival(&mut self, scene: &Scene, seconds: f64, instantly: bool) -> Option<Arrival> {
        self.leaving.take_if(|(_, progress)| {
            *progress += seconds / SECONDS_BETWEEN_LESSON_STEPS;
            *progress >= 1.0 || instantly
        });
        let (old, t) = self.leaving.as_ref()?;
        let fading = Arrival::Fading((2.0 * *t as f32).min(1.0));
        Some(old.towards(scene, smoothstep(*t)).map_or(fading, |between| Arrival::Gliding(between.into())))
    }

    /// The next bit of the fly-by, while it plays.
    pub fn flight(&mut self, scene: &Scene, seconds: f64) -> Option<Edit> {
        self.flying &= scene.character().is_some() && scene.rig.mode == RigMode::FlyBy;
        let time = (scene.rig.time + seconds / SECONDS_PER_FLIGHT).rem_euclid(1.0);
        self.flying.then(|| Edit::Set(Field::FlyTime, significant(time, 6)))
    }
}

#[derive(Default)]
pub struct Stepper {
    /// `None` until the next frame puts it where the view is.
    position: Option<f64>,
    /// The walk's length when `position` was measured.
    end: usize,
    pub playing: bool,
}

impl Stepper {
    /// Returns whether it is still moving.
    pub fn advance(&mut self, view: &mut View, walk: &Walk, seconds: f64, instantly: bool) -> bool {
        let end = walk.end() as f64;
        self.playing &= view.mode == Mode::Step;
        let goal = view.position(walk);
        let carries_on = self.end == walk.end() && view.mode == Mode::Step;
        let from = if carries_on { self.position.unwrap_or(goal) } else { goal };
        self.end = walk.end();
        let position = if self.playing {
            let position = (from + seconds / SECONDS_PER_PLAYED_STEP).min(end);
            view.go_to(walk, position.ceil());
            self.playing = position < end;
            position
        } else {
            // A jump over several stages hurries through them.
            let stride = if instantly {
                end
            } else {
                seconds / SECONDS_PER_STEP * (goal - from).abs().ceil().powf(1.3).max(1.0)
            };
            if (goal - from).abs() <= stride { goal } else { from + stride.copysign(goal - from) }
        };
        self.position = Some(position);
        self.playing || position != view.position(walk)
    }

    pub fn position(&self) -> f64 {
        self.position.unwrap_or(0.0)
    }

    /// The position to draw: it lingers at each end of a stage.
    pub fn drawn_position(&self, reduced_motion: bool) -> f64 {
        if reduced_motion && self.playing {
            return self.position().ceil();
        }
        self.position().floor() + smoothstep(self.position().fract())
    }

    /// Goes straight to wherever the view is.
    pub fn jump(&mut self) {
        *self = Self::default();
    }

    /// One whole stage on or back. Side by side there is no stage before the first.
    pub fn step(&mut self, view: &mut View, walk: &Walk, forwards: bool) {
        let from = if self.playing { self.position() } else { view.position(walk) };
        let first = if view.mode == Mode::Step { 0.0 } else { 1.0 };
        self.playing = false;
        view.go_to(walk, if forwards { from.max(first).floor() + 1.0 } else { (from.ceil() - 1.0).max(first) });
    }

    pub fn play_or_pause(&mut self, view: &mut View, walk: &Walk) {
        if self.playing {
            view.go_to(walk, self.position());
        } else if view.mode != Mode::Step || self.position() >= walk.end() as f64 {
            (view.mode, self.position) = (Mode::Step, Some(0.0));
        }
        self.playing = !self.playing;
    }
}
