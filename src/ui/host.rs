//! What the app asks of the browser or the desktop, and how they answer.

use crate::state::State;
use std::sync::{Arc, Mutex, PoisonError};

/// Answers arrive in the [`Inbox`] that the host was made with, whenever they are ready.
pub trait Host {
    /// Asks the user for a file to open.
    fn open_file(&mut self);
    /// Offers a file under a suggested name.
    fn save_file(&mut self, name: &str, bytes: Vec<u8>);
    /// Puts text on the clipboard, and says so only if that worked.
    fn copy(&mut self, context: &egui::Context, text: &str);
    /// Asks for code in a text area of the host's own. Returns false if it has none.
    fn ask_for_code(&mut self, _current: &str) -> bool {
        false
    }
    /// Keeps the state for the next start or reload. With `moved_on`, Back should lead to the one kept before.
    fn keep_state(&mut self, state: &State, moved_on: bool);
    /// Keeps a text on this device. Returns whether it could.
    fn keep(&mut self, shelf: Shelf, text: &str) -> bool;
    /// What was last kept, or nothing.
    fn kept(&self, shelf: Shelf) -> String;
    /// A heading and paragraphs, as text that the host's own tools can read.
    fn show_words(&mut self, _words: &[String]) {}
    fn prefers_reduced_motion(&self) -> bool {
        false
    }
    fn set_full_screen(&mut self, context: &egui::Context, on: bool) {
        context.send_viewport_cmd(egui::ViewportCommand::Fullscreen(on));
    }
    /// The address of the web app, if this is it.
    fn site(&self) -> Option<String> {
        None
    }
    /// The graphics backend that the host could start again with.
    fn other_backend(&self) -> Option<String> {
        None
    }
    fn switch_backend(&mut self) {}
    /// Draws any dialog of the host's own.
    fn show(&mut self, _context: &egui::Context) {}
}

/// What is kept for a person. Each is written apart, so that one window does not undo what another has kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Shelf {
    Preferences,
    Progress,
    Draft,
    /// The draft before a step or the whole of it was last replaced.
    EarlierDraft,
}

impl Shelf {
    /// Its name, and the extension of its file.
    pub fn name(self) -> [&'static str; 2] {
        [["preferences", "json"], ["progress", "json"], ["draft", "toml"], ["earlier-draft", "toml"]][self as usize]
    }
}

pub enum Message {
    Opened { name: String, bytes: Vec<u8> },
    Done(String),
    Failed(String),
}

#[derive(Clone)]
pub struct Inbox {
    messages: Arc<Mutex<Vec<Message>>>,
    context: egui::Context,
}

impl Inbox {
    pub fn new(context: &egui::Context) -> Self {
        Self { messages: Arc::default(), context: context.clone() }
    }

    pub fn send(&self, message: Message) {
        self.messages.lock().unwrap_or_else(PoisonError::into_inner).push(message);
        self.wake();
    }

    pub fn context(&self) -> &egui::Context {
        &self.context
    }

    /// Asks for a frame.
    pub fn wake(&self) {
        self.context.request_repaint();
    }

    pub fn take(&self) -> Vec<Message> {
        std::mem::take(&mut self.messages.lock().unwrap_or_else(PoisonError::into_inner))
    }
}
