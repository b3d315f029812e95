//! Recognises what a text is, by its content, and reads it.

use crate::state::{State, link};
use crate::{Error, Scene};

/// A scene file, a link, or `preset:ID`.
pub fn read(text: &str) -> Result<State, Error> {
    crate::scene::text::check_length(text.len())?;
    let trimmed = text.trim_start_matches('\u{feff}').trim();
    if let Some(id) = trimmed.strip_prefix("preset:") {
        Scene::preset(id).map(State::from)
    } else if link::is_link(trimmed) {
        link::read(trimmed)
    } else {
        Scene::from_toml(text).map(State::from)
    }
}

/// Whether a command-line argument is the input itself rather than the name of a file.
pub fn is_inline(argument: &str) -> bool {
    argument.starts_with("preset:") || link::is_link(argument)
}
