//! Hands the host whatever has changed, once it has come to rest: the state, the preferences, the words.

use super::App;
use super::preferences::Preferences;
use crate::state::State;

/// What the host was last given.
pub struct Kept {
    state: State,
    preferences: Preferences,
    words: Vec<String>,
    /// Another scene or lesson has been opened since, so Back should return to the last one.
    pub moved_on: bool,
}

impl Kept {
    pub fn new(state: State, preferences: Preferences) -> Self {
        Self { state, preferences, words: Vec::new(), moved_on: false }
    }
}

impl App {
    pub(super) fn keep(&mut self, context: &egui::Context) {
        let state = self.state();
        let moved_on = std::mem::take(&mut self.kept.moved_on);
        if state != self.kept.state {
            self.host.keep_state(&state, moved_on);
            self.kept.state = state;
        }
        if self.presenting.is_none() && context.cumulative_frame_nr() > 0 {
            self.preferences.zoom = Some(context.zoom_factor()).filter(|zoom| *zoom != 1.0);
        }
        if self.preferences != self.kept.preferences {
            self.host.keep_preferences(&self.preferences.to_json());
            self.kept.preferences = self.preferences.clone();
        }
        let words = self.words();
        if words != self.kept.words {
            self.host.show_words(&words);
            self.kept.words = words;
        }
    }

    /// A heading, then paragraphs: the step or the stage, and the findings.
    fn words(&mut self) -> Vec<String> {
        let mut words = match &self.course {
            Some(course) => course.words(&self.scene).to_vec(),
            None => self.with_walk(|app, walk| {
                let step = walk.step_before(app.view.position(walk).ceil() as usize);
                let stage = step.map(|step| format!("{}. {}", step.stage.title, step.stage.sentence));
                [app.scene.title.clone()].into_iter().chain(stage).collect()
            }),
        };
        words.extend(self.shown_findings().iter().map(|it| format!("{}: {}", it.severity.name(), it.message)));
        words.extend(self.notice.as_ref().map(|notice| notice.text.clone()));
        words.iter().map(|text| text.replace("**", "").replace('`', "")).collect()
    }

    /// Opens a link that Back or Forward has led to, without making a new place in the history.
    pub fn follow_address(&mut self, link: &str) {
        if let Err(error) = self.load(if link.len() > 1 { link } else { "preset:default" }) {
            self.report("The link could not be opened", &error);
        }
        (self.kept.state, self.kept.moved_on) = (self.state(), false);
    }
}
