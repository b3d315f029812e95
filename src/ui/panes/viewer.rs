//! What a pane remembers between frames: its first framing, and how that follows the scene.
//!
//! A framing that always fitted would hide the very movement that a slider makes. So it holds still
//! until the picture leaves the pane or has shrunk, and then eases to a new fit.

use crate::Scene;
use crate::drawing::angles::{InitialAngles, initial_angles};
use crate::drawing::context::DrawContext;
use crate::drawing::observer::{Area, Observer, Projector};
use crate::drawing::{Drawing, Grip};
use crate::state::pane::Subject;
use glam::DVec2;
use std::collections::HashMap;
use std::rc::Rc;

const EASING_SECONDS: f64 = 0.16;

#[derive(Default)]
pub struct Viewers(HashMap<&'static str, Viewer>);

#[derive(Default)]
pub struct Viewer {
    initial: Option<InitialAngles>,
    last: Option<(Observer, Subject)>,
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
    pub fn get(&mut self, slot: &'static str) -> &mut Viewer {
        self.0.entry(slot).or_default()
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
    pub fn initial_angles(&mut self, cx: &DrawContext) -> InitialAngles {
        *self.initial.get_or_insert_with(|| initial_angles(cx))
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
        let mut observer = fitting;
        if let Some((last, last_subject)) =
            self.last.filter(|(last, _)| last.size == fitting.size && drawing.framebuffer.is_none())
        {
            observer.framing = last.framing;
            let seen = observer.projector(drawing).extent(&drawing.focus);
            let pane = Area { min: DVec2::ZERO, max: fitting.size };
            let leaves = !(drawing.focus.is_empty() || pane.contains(seen.min) && pane.contains(seen.max));
            let shrunk = last.framing.half_height > 1.35 * fitting.framing.half_height && !held;
            self.easing |= leaves || shrunk || last_subject != subject || last.orientation != fitting.orientation;
            if self.easing && self.holding.is_none() {
                // However fast a stage scales, the observer lags only a little, and least when the scene grows.
                let most_lag = if fitting.framing.half_height > last.framing.half_height { 0.15 } else { 0.55 };
                let catch_up =
                    if last_subject == subject { 0.0 } else { 1.0 - most_lag / last.framing.distance(fitting.framing) };
                observer.framing =
                    last.framing.towards(fitting.framing, (1.0 - (-seconds / EASING_SECONDS).exp()).max(catch_up));
            }
        }
        let lag = observer.framing.distance(fitting.framing);
        if !(0.004..1e9).contains(&lag) {
            (observer, self.easing) = (fitting, false);
        }
        self.last = Some((observer, subject));
        (observer, self.easing)
    }
}
