//! What the screen is laid out from.

use crate::drawing::context::DrawContext;
use crate::drawing::palette::Palette;
use crate::drawing::panes;
use crate::lesson::exercise::{Task, Withheld};
use crate::scene::field::Field;
use crate::state::Mode;
use crate::state::frame::Frame;
use crate::state::staging::{Staging, Thing};
use crate::ui::action::Aid;
use crate::ui::document::Document;
use crate::ui::editor::Editor;
use crate::ui::host::Host;
use crate::ui::playback::Playback;
use crate::ui::pointing::Pointing;
use crate::ui::progress::Progress;

/// What is shown around the panes.
#[derive(Default)]
pub struct Chrome {
    pub presenting: Option<Presenting>,
    /// Set in another page's frame: the only controls to offer.
    pub embedded: Option<Vec<String>>,
}

pub struct Presenting {
    /// By [`Aid`].
    aids: [bool; 5],
}

impl Default for Presenting {
    fn default() -> Self {
        Self { aids: [true, true, false, false, false] }
    }
}

impl Presenting {
    pub fn has(&self, aid: Aid) -> bool {
        self.aids[aid as usize]
    }

    pub fn switch(&mut self, aid: Aid) {
        self.aids[aid as usize] ^= true;
    }
}

pub struct Screen<'a> {
    pub document: &'a Document,
    /// What the panes and the strip show. Between two lesson steps it is on its way to the document's.
    pub frame: &'a Frame,
    /// The view's, with any wrong answer drawn in.
    pub staging: &'a Staging,
    pub progress: &'a Progress,
    pub editor: Option<&'a Editor>,
    pub opacity: f32,
    pub pointed: Option<Field>,
    pub lit: Option<Thing>,
    pub pointing: Option<&'a Pointing>,
    pub playback: &'a Playback,
    pub chrome: &'a Chrome,
    pub host: &'a dyn Host,
    pub welcomed: bool,
    pub reduced_motion: bool,
}

impl<'a> Screen<'a> {
    pub fn draw_context(&self, palette: &'a Palette) -> DrawContext<'a> {
        let mut cx = panes::context(self.frame, palette).staged(self.staging);
        cx.lit = self.lit.or_else(|| self.pointed.and(self.pointing)?.thing());
        cx.lit_sides = self.pointing.map_or(&[], |pointing| pointing.sides);
        match self.document.course().and_then(|course| Some((course.open_exercise()?, course.wanted.as_ref()))) {
            Some((exercise, wanted)) => cx.asking(exercise, wanted),
            None => cx,
        }
    }

    /// The instant that the strip and the Step view show.
    pub fn position(&self) -> f64 {
        let view = self.document.view();
        if view.is_stepping() {
            return self.playback.stepper.drawn_position(self.reduced_motion);
        }
        let chosen = view.position(self.frame).ceil() as usize;
        let pointed = self.pointing.and_then(|pointing| pointing.position(chosen));
        (if view.mode == Mode::SideBySide { pointed.unwrap_or(chosen) } else { chosen }).max(1) as f64
    }

    /// Outside a presentation, whatever there is to show.
    pub fn shows(&self, aid: Aid) -> bool {
        self.chrome.presenting.as_ref().is_none_or(|presenting| presenting.has(aid))
    }

    pub fn has_strip(&self) -> bool {
        let is_withheld = self.document.course().is_some_and(|course| course.withheld() == Withheld::Numbers);
        self.shows(Aid::Strip) && !self.document.view().without_strip && !is_withheld && !self.has_cells()
    }

    /// Whether there is a matrix to fill in. It takes the strip's place.
    pub fn has_cells(&self) -> bool {
        self.document.course().and_then(|course| course.exercise()).is_some_and(|it| matches!(it.task, Task::Matrix(_)))
    }

    /// The editor gives way to a lesson, a presentation or a course page.
    pub fn shown_editor(&self) -> Option<&'a Editor> {
        let is_free =
            self.document.course().is_none() && self.chrome.presenting.is_none() && self.chrome.embedded.is_none();
        if is_free { self.editor } else { None }
    }

    /// Whether the lesson on the screen is the editor's draft.
    pub fn plays_draft(&self) -> bool {
        self.editor
            .zip(self.document.state().lesson.as_ref())
            .is_some_and(|(editor, lesson)| editor.is_playing_as(lesson))
    }

    /// Whether there is anything for the column beside the panes to hold.
    pub fn has_column(&self) -> bool {
        let is_bare =
            self.chrome.embedded.as_ref().is_some_and(Vec::is_empty) && self.document.shown_findings().is_empty();
        if self.document.course().is_some() {
            self.shows(Aid::Text) || self.shows(Aid::Cards)
        } else {
            self.shows(Aid::Cards) && !is_bare
        }
    }
}
