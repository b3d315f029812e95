//! What the screen is laid out from.

use crate::drawing::context::DrawContext;
use crate::drawing::palette::Palette;
use crate::drawing::panes;
use crate::lesson::exercise::{Task, first_position_with_answer};
use crate::scene::field::Field;
use crate::state::Mode;
use crate::state::frame::Frame;
use crate::ui::document::Document;
use crate::ui::host::Host;
use crate::ui::playback::Playback;
use crate::ui::pointing::Pointing;

/// What is shown around the panes.
#[derive(Default)]
pub struct Chrome {
    pub presenting: Option<Presenting>,
    /// Set in another page's frame: the only controls to offer.
    pub embedded: Option<Vec<String>>,
}

#[derive(Default)]
pub struct Presenting {
    pub with_cards: bool,
}

pub struct Screen<'a> {
    pub document: &'a Document,
    /// What the panes and the strip show. Between two lesson steps it is on its way to the document's.
    pub frame: &'a Frame,
    pub opacity: f32,
    pub pointed: Option<Field>,
    pub pointing: Option<&'a Pointing>,
    pub playback: &'a Playback,
    pub chrome: &'a Chrome,
    pub host: &'a dyn Host,
    pub welcomed: bool,
    pub reduced_motion: bool,
}

impl<'a> Screen<'a> {
    pub fn draw_context(&self, palette: &'a Palette) -> DrawContext<'a> {
        let mut cx = panes::context(self.frame, palette);
        cx.lit_sides = self.pointing.map_or(&[], |pointing| pointing.sides);
        if let Some(course) = self.document.course() {
            match course.open_task() {
                Some(Task::Predict { space, .. }) => {
                    cx.probe_hidden_from = first_position_with_answer(self.frame, space)
                }
                Some(Task::Match { .. }) => cx.wanted = course.wanted.as_ref(),
                _ => {}
            }
        }
        cx
    }

    /// The position whose last stage the strip shows.
    pub fn position(&self) -> usize {
        let view = self.document.view();
        if view.mode == Mode::Step {
            return self.playback.stepper.position().ceil() as usize;
        }
        let chosen = view.position(&self.frame.walk).ceil() as usize;
        self.pointing.and_then(|pointing| pointing.position(chosen)).unwrap_or(chosen).max(1)
    }

    /// Whether there is anything for the column beside the panes to hold.
    pub fn has_column(&self) -> bool {
        let is_put_away = self.chrome.presenting.as_ref().is_some_and(|presenting| !presenting.with_cards);
        let is_bare =
            self.chrome.embedded.as_ref().is_some_and(Vec::is_empty) && self.document.shown_findings().is_empty();
        self.document.course().is_some() || !(is_put_away || is_bare)
    }
}
