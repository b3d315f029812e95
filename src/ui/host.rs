//! What the app asks of the browser or the desktop, and how they answer.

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
    /// Draws any dialog of the host's own.
    fn show(&mut self, _context: &egui::Context) {}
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

    /// Asks for a frame.
    pub fn wake(&self) {
        self.context.request_repaint();
    }

    pub fn take(&self) -> Vec<Message> {
        std::mem::take(&mut self.messages.lock().unwrap_or_else(PoisonError::into_inner))
    }
}
