//! Moves the Step view smoothly towards the position that the view asks for.

use crate::camera::walk::Walk;
use crate::state::{Mode, View};

const SECONDS_PER_STEP: f64 = 1.1;
const SECONDS_PER_PLAYED_STEP: f64 = 2.0;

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
        let from = self.position.filter(|_| self.end == walk.end() && view.mode == Mode::Step).unwrap_or(goal);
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
    pub fn eased_position(&self) -> f64 {
        let t = self.position().fract();
        self.position().floor() + t * t * (3.0 - 2.0 * t)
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
