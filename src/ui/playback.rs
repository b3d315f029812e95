//! What moves by itself: the Step view towards its position, one lesson step into the next, and the fly-by.

use crate::Scene;
use crate::camera::rig::RigMode;
use crate::drawing::motion::moves;
use crate::numbers::{significant, smoothstep};
use crate::scene::edit::Edit;
use crate::scene::field::Field;
use crate::state::frame::Frame;
use crate::state::walk::{JUST_BEGUN, step_at};
use crate::state::{Arrangement, Mode, View};

const SECONDS_BETWEEN_LESSON_STEPS: f64 = 0.8;
const SECONDS_PER_FLIGHT: f64 = 16.0;
const SECONDS_PER_STEP: f64 = 1.3;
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
    /// It set out from the end of a stage, and not from where the scrubber left it.
    is_eased: bool,
    pub playing: bool,
}

impl Stepper {
    /// Returns whether it is still moving. At the start of a stage it waits while the observer `is_reframing`.
    pub fn advance(
        &mut self,
        view: &mut View,
        frame: &Frame,
        seconds: f64,
        instantly: bool,
        is_reframing: bool,
    ) -> bool {
        let (walk, goal) = (&frame.walk, view.position(frame));
        let end = walk.end() as f64;
        self.playing &= view.is_stepping();
        let carries_on = self.end == walk.end() && view.is_stepping();
        let from = if carries_on { self.position.unwrap_or(goal) } else { goal };
        self.end = walk.end();
        let (goal, (step, done)) = (if self.playing { end } else { goal }, step_at(from));
        self.is_eased = (self.is_eased || done == 1.0) && goal.fract() == 0.0;
        let parts = walk.step_before(step).map_or(1, |step| moves(&step.stage).len());
        let pace = seconds / (parts as f64).powf(0.7);
        let position = if instantly && !self.playing {
            goal
        } else if (goal - from).abs() > 1.0 && !self.playing {
            // A jump over several stages hurries through them.
            towards(from, goal, seconds / SECONDS_PER_STEP * (goal - from).abs().ceil().powf(1.3))
        } else if goal > from && done == 1.0 {
            goal.min(from + JUST_BEGUN)
        } else if goal > from && done == 0.0 && is_reframing {
            from
        } else {
            let stride = pace / if self.playing { SECONDS_PER_PLAYED_STEP } else { SECONDS_PER_STEP };
            towards(from, goal.min(step as f64), stride)
        };
        if self.playing {
            view.go_to(walk, position.ceil());
            self.playing = position < end;
        }
        self.position = Some(position);
        self.playing || position != view.position(frame)
    }

    pub fn position(&self) -> f64 {
        self.position.unwrap_or(0.0)
    }

    /// The position to draw. On its way through a whole stage it lingers at each end.
    pub fn drawn_position(&self, reduced_motion: bool) -> f64 {
        if reduced_motion && self.playing {
            return self.position().ceil();
        }
        let fraction = self.position().fract();
        self.position().floor() + if self.is_eased { smoothstep(fraction) } else { fraction }
    }

    /// Goes straight to wherever the view is.
    pub fn jump(&mut self) {
        *self = Self::default();
    }

    /// One whole stage on or back. Side by side there is no stage before the first.
    pub fn step(&mut self, view: &mut View, frame: &Frame, forwards: bool) {
        let (walk, from) = (&frame.walk, if self.playing { self.position() } else { view.position(frame) });
        let first = if view.is_stepping() { 0.0 } else { 1.0 };
        self.playing = false;
        view.go_to(walk, if forwards { from.max(first).floor() + 1.0 } else { (from.ceil() - 1.0).max(first) });
    }

    pub fn play_or_pause(&mut self, view: &mut View, frame: &Frame) {
        if self.playing {
            view.go_to(&frame.walk, self.drawn_position(false));
            self.position = None;
        } else if !view.is_stepping() || self.position() >= frame.walk.end() as f64 {
            match view.mode {
                Mode::Compare => view.arrangement = Arrangement::Steps,
                _ => view.mode = Mode::Step,
            }
            self.position = Some(0.0);
        }
        self.playing = !self.playing;
    }
}

fn towards(from: f64, goal: f64, stride: f64) -> f64 {
    if (goal - from).abs() <= stride { goal } else { from + stride.copysign(goal - from) }
}
