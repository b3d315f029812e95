//! Recognises what an input is, by its content, and reads it.

use crate::lesson::Bookmark;
use crate::scene::{obj, text};
use crate::state::{State, link};
use crate::{Error, Scene, code};

/// A scene or lesson file, source code, a link, `preset:ID` or `lesson:ID`.
pub fn read(text: &str) -> Result<State, Error> {
    read_with(text, &code::Options::default())
}

/// `options.window` overrides the window of any input; code is even run with it.
pub fn read_with(text: &str, options: &code::Options) -> Result<State, Error> {
    text::check_length(text.len())?;
    let trimmed = text.trim_start_matches('\u{feff}').trim();
    let mut state: State = if let Some(id) = trimmed.strip_prefix("preset:") {
        Scene::preset(id)?.into()
    } else if let Some(id) = trimmed.strip_prefix("lesson:") {
        Bookmark::first_of(id).state()?
    } else if trimmed.lines().any(|line| line.trim_start().starts_with("[[step")) {
        Bookmark { id: String::new(), text: text::tidy(text), step: 1 }.state()?
    } else if link::is_link(trimmed) {
        link::read(trimmed)?
    } else if is_toml(trimmed, &options.file_name) {
        Scene::from_toml(text)?.into()
    } else {
        code::read(text, options)?.into()
    };
    options.window.into_iter().for_each(|size| state.scene.set_window(size));
    Ok(state)
}

/// Whether it has one of our tables, or holds a version and no call. Code may well set a `version` of its own.
fn is_toml(text: &str, file_name: &str) -> bool {
    let mut lines = text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
    let is_ours = |line: &str| ["[camera", "[[objects", "[probe]"].iter().any(|start| line.starts_with(start));
    let starts_with_version =
        lines.clone().next().is_some_and(|line| line.starts_with("version")) && !text.contains('(');
    starts_with_version || lines.any(is_ours) || file_name.to_lowercase().ends_with(".toml")
}

/// Anything that [`read`] can, however it was saved; or an OBJ model, which goes into the default scene.
pub fn read_file(bytes: Vec<u8>, options: &code::Options) -> Result<State, Error> {
    if !obj::is_obj(&options.file_name, &bytes) {
        text::check_length(bytes.len())?;
        return read_with(&text::decode(&bytes), options);
    }
    let mut scene = Scene::default();
    scene.import(&options.file_name, obj::ObjReader::read_all(bytes)?);
    options.window.into_iter().for_each(|size| scene.set_window(size));
    Ok(scene.into())
}

/// Whether a command-line argument is the input itself rather than the name of a file.
pub fn is_inline(argument: &str) -> bool {
    argument.starts_with("preset:") || argument.starts_with("lesson:") || link::is_link(argument)
}
