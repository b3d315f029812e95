//! Recognises what a text is, by its content, and reads it.

use crate::scene::{obj, text};
use crate::state::{State, link};
use crate::{Error, Scene};

/// A scene file, a link, or `preset:ID`.
pub fn read(text: &str) -> Result<State, Error> {
    text::check_length(text.len())?;
    let trimmed = text.trim_start_matches('\u{feff}').trim();
    if let Some(id) = trimmed.strip_prefix("preset:") {
        Scene::preset(id).map(State::from)
    } else if link::is_link(trimmed) {
        link::read(trimmed)
    } else {
        Scene::from_toml(text).map(State::from)
    }
}

/// Anything that [`read`] can, however it was saved; or an OBJ model, which goes into the default scene.
pub fn read_file(name: &str, bytes: Vec<u8>) -> Result<State, Error> {
    if !obj::is_obj(name, &bytes) {
        return read(&text::decode(&bytes));
    }
    let mut scene = Scene::default();
    scene.import(name, obj::ObjReader::read_all(bytes)?);
    Ok(scene.into())
}

/// Whether a command-line argument is the input itself rather than the name of a file.
pub fn is_inline(argument: &str) -> bool {
    argument.starts_with("preset:") || link::is_link(argument)
}
