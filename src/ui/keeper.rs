//! Hands the host whatever has changed: the state, the preferences and the words on the screen.

use super::document::Document;
use super::host::{Host, Shelf};
use super::notice::Notice;
use super::preferences::Preferences;
use crate::scene::explain;
use crate::state::State;
use crate::typeset::markup;

/// However a gesture seems to go on, as with a stuck key or button, work waits no longer than this to be kept.
const MOST_SECONDS_UNKEPT: f64 = 2.0;

/// What the host was last given.
pub struct Keeper {
    state: State,
    preferences: Preferences,
    words: Vec<String>,
    /// Another scene or lesson has been opened since, so Back should return to the last one.
    moved_on: bool,
    /// When the state first differed from the one kept.
    changed_at: Option<f64>,
}

impl Keeper {
    pub fn new(state: State, preferences: Preferences) -> Self {
        Self { state, preferences, words: Vec::new(), moved_on: false, changed_at: None }
    }

    pub fn move_on(&mut self) {
        self.moved_on = true;
    }

    /// For a state that came from the host.
    pub fn take_as_kept(&mut self, state: &State) {
        (self.state, self.moved_on) = (state.clone(), false);
    }

    /// Keeps the state once it is at rest, or has waited long enough. Returns the seconds until it must be asked again.
    pub fn keep_state(&mut self, host: &mut dyn Host, state: &State, at_rest: bool, now: f64) -> Option<f64> {
        if *state != self.state {
            let left = *self.changed_at.get_or_insert(now) + MOST_SECONDS_UNKEPT - now;
            if !at_rest && left > 0.0 {
                return Some(left);
            }
            host.keep_state(state, self.moved_on);
            self.state = state.clone();
        }
        (self.moved_on, self.changed_at) = (false, None);
        None
    }

    pub fn keep_preferences(&mut self, host: &mut dyn Host, preferences: &Preferences) {
        if *preferences != self.preferences {
            host.keep(Shelf::Preferences, &preferences.to_json());
            self.preferences = preferences.clone();
        }
    }

    pub fn keep_words(&mut self, host: &mut dyn Host, document: &Document, notice: Option<&Notice>) {
        let words = words(document, notice);
        if words != self.words {
            host.show_words(&words);
            self.words = words;
        }
    }
}

/// A heading, then paragraphs: the step or the stage, the findings, and the notice.
fn words(document: &Document, notice: Option<&Notice>) -> Vec<String> {
    let walk = &document.frame().walk;
    let mut words: Vec<String> = match document.course() {
        Some(course) => {
            let paragraphs = course.page.paragraphs().map(|text| markup::spoken(text));
            [course.step().title.clone()].into_iter().chain(paragraphs).collect()
        }
        None => {
            let stage =
                walk.step_before(document.view().position(document.frame()).ceil() as usize).map(|step| &step.stage);
            let stage =
                stage.map(|stage| format!("{}. {}", explain::title(stage), explain::sentence(stage, &walk.chain)));
            [document.scene().title.clone()].into_iter().chain(stage).collect()
        }
    };
    words.extend(document.shown_findings().iter().map(|it| format!("{}: {}", it.severity.name(), it.message)));
    words.extend(notice.map(|notice| notice.text.clone()));
    words.iter().map(|text| text.replace("**", "").replace('`', "")).collect()
}
