//! What a pane remembers between frames: its first framing, and how that follows the scene.
//!
//! A framing that always fitted would hide the very movement that a slider makes. So it holds still
//! until the picture leaves the pane or has shrunk, and then eases to a new fit. Between two stages the observer moves in
//! a beat of its own, while the scene waits.

use crate::Scene;
use crate::drawing::angles::InitialAngles;
use crate::drawing::observer::{Observer, Projector};
use crate::drawing::{Drawing, Grip};
use crate::geometry::Area;
use crate::numbers::smoothstep;
use crate::state::pane::Subject;
use glam::{DVec2, DVec3};
use std::collections::HashMap;
use std::rc::Rc;

const EASING_SECONDS: f64 = 0.16;
const BEAT_SECONDS: f64 = 0.7;
/// In stages.
const LEAST_JUMP: f64 = 0.25;

/// By slot, and in a comparison by camera.
#[derive(Default)]
pub struct Viewers(HashMap<(&'static str, Option<usize>), Viewer>);

#[derive(Default)]
pub struct Viewer {
    initial: Option<InitialAngles>,
    /// With the directions of the axes that it saw.
    last: Option<(Observer, Subject, DVec3)>,
    /// Where the beat started, and how much of it is done.
    beat: Option<(Observer, f64)>,
    /// In the last frame.
    is_shown: bool,
    easing: bool,
    /// The scene when the drag that is driving its camera began, and where that was, in the pane.
    pub driving: Option<(Rc<Scene>, DVec2)>,
    pub holding: Option<Held>,
}

/// A grip being dragged, with all as it was at the press: in eye space, moving the eye moves the picture under it.
pub struct Held {
    pub grip: Grip,
    pub projector: Projector,
    pub scene: Rc<Scene>,
}

impl Viewers {
    pub fn get(&mut self, slot: &'static str, side: Option<usize>) -> &mut Viewer {
        self.0.entry((slot, side)).or_default()
    }

    pub fn is_reframing(&self) -> bool {
        self.0.values().any(|viewer| viewer.is_shown && viewer.beat.is_some())
    }

    /// Call it before the panes are drawn.
    pub fn start_frame(&mut self) {
        self.0.values_mut().for_each(|viewer| viewer.is_shown = false);
    }

    pub fn refit(&mut self, slot: &str) {
        self.0.iter_mut().filter(|(key, _)| key.0 == slot).for_each(|(_, viewer)| viewer.refit());
    }

    /// For a new scene: the next frame is its first.
    pub fn forget_framing(&mut self) {
        self.0.clear();
    }

    pub fn refit_all(&mut self) {
        self.0.values_mut().for_each(Viewer::refit);
    }
}

impl Viewer {
    pub fn initial_angles(&mut self, first: impl FnOnce() -> InitialAngles) -> InitialAngles {
        *self.initial.get_or_insert_with(first)
    }

    pub fn refit(&mut self) {
        (self.initial, self.easing) = (None, true);
    }

    /// The observer for this frame, given the one that would fit exactly, and whether it is still on its way.
    /// While the pointer is `held` it moves only to keep the picture in the pane.
    pub fn follow(
        &mut self,
        fitting: Observer,
        subject: Subject,
        drawing: &Drawing,
        held: bool,
        seconds: f64,
    ) -> (Observer, bool) {
        let position_of = |subject| if let Subject::Position(position) = subject { position } else { 0.0 };
        let step_of = |subject| position_of(subject).ceil();
        // After a jump the old framing is that of quite another picture, so there is a cut.
        let has_jumped =
            |from| step_of(from) != step_of(subject) && (position_of(from) - position_of(subject)).abs() > LEAST_JUMP;
        let last = self.last.filter(|&(last, from, _)| last.size == fitting.size && !has_jumped(from));
        if let Some((last, last_subject, signs)) = last
            && step_of(last_subject) != step_of(subject)
        {
            let start = last.reversed(signs * drawing.signs);
            self.beat = (!start.is_like(&fitting) && start.framing.distance(fitting.framing).is_finite())
                .then_some((start, 0.0));
            self.easing = false;
        }
        let was_in_beat = self.beat.is_some();
        self.beat.take_if(|(_, done)| {
            *done += seconds / BEAT_SECONDS;
            *done >= 1.0 || last.is_none()
        });
        let observer = match (self.beat, last) {
            (Some((start, done)), _) => start.towards(fitting, smoothstep(done)),
            (None, Some((last, last_subject, _))) if drawing.framebuffer.is_none() && !was_in_beat => {
                // In a stage that zooms, the frame is a part of the motion.
                let is_carried =
                    step_of(last_subject) != step_of(subject) || (drawing.zooms && last_subject != subject);
                if is_carried { fitting } else { self.hold(last, fitting, drawing, held, seconds) }
            }
            (None, _) => fitting,
        };
        (self.is_shown, self.easing) = (true, self.easing && observer != fitting);

        self.last = Some((observer, subject, drawing.signs));
        (observer, self.easing || self.beat.is_some())
    }

    /// Keeps the last framing for as long as it serves.
    fn hold(&mut self, last: Observer, fitting: Observer, drawing: &Drawing, held: bool, seconds: f64) -> Observer {
        let mut observer = Observer { framing: last.framing, ..fitting };
        let seen = observer.projector(drawing).extent(&drawing.focus);
        let pane = Area { min: DVec2::ZERO, max: fitting.size };
        let leaves = !(drawing.focus.is_empty() || pane.contains(seen.min) && pane.contains(seen.max));
        let shrunk = last.framing.half_height > 1.35 * fitting.framing.half_height && !held;
        self.easing |= leaves || shrunk || last.orientation != fitting.orientation;
        if self.easing && self.holding.is_none() {
            observer.framing = last.framing.towards(fitting.framing, 1.0 - (-seconds / EASING_SECONDS).exp());
        }
        if (0.004..1e9).contains(&observer.framing.distance(fitting.framing)) { observer } else { fitting }
    }
}
