//! Recognises what an input is, by its content, and reads it.

use crate::scene::obj::{self, ObjReader};
use crate::scene::text;
use crate::state::{Bookmark, State};
use crate::{Error, Scene, code, lesson, link};

/// A scene or lesson file, source code, a link, `preset:ID` or `lesson:ID`.
pub fn read(text: &str) -> Result<State, Error> {
    read_with(text, &code::Options::default())
}

/// `options.window` overrides the window of any input; code is even run with it.
pub fn read_with(text: &str, options: &code::Options) -> Result<State, Error> {
    text::check_length(text.len())?;
    let trimmed = text.trim_start_matches('\u{feff}').trim();
    let mut state = if let Some(id) = trimmed.strip_prefix("preset:") {
        Scene::preset(id)?.into()
    } else if let Some(id) = trimmed.strip_prefix("lesson:") {
        lesson::state_at(Bookmark::first_of(id))?
    } else if link::is_link(trimmed) && !has_line(trimmed, |line| line.starts_with("[[step")) {
        link::read(trimmed)?
    } else {
        read_document(text, options)?
    };
    options.window.into_iter().for_each(|size| state.scene.set_window(size));
    Ok(state)
}

fn has_line(text: &str, is_wanted: impl Fn(&str) -> bool) -> bool {
    text.split(['\n', '\r']).map(str::trim).any(is_wanted)
}

/// A lesson, a scene or code. A line of code can start as one of our tables does, so only reading it can tell.
fn read_document(text: &str, options: &code::Options) -> Result<State, Error> {
    let as_code = || code::read(text, options).map(State::from);
    let is_named_toml = options.file_name.to_lowercase().ends_with(".toml");
    let starts_as_ours = |line: &str| ["[camera", "[[objects", "[probe]"].iter().any(|start| line.starts_with(start));
    // Code may well set a `version` of its own, but it also calls something.
    let is_bare_scene = starts_with_version(text) && !text.contains('(');
    let ours = if has_line(text, |line| line.starts_with("[[step")) {
        lesson::state_at(Bookmark::first_of_file(text::tidy(text)))
    } else if is_named_toml || has_line(text, starts_as_ours) || is_bare_scene {
        Scene::from_toml(text).map(State::from)
    } else {
        return as_code();
    };
    let is_our_table = |line: &str| {
        let header = line.split('#').next().unwrap_or_default().trim_end();
        ["[camera.opengl]", "[camera.octave]", "[[objects]]", "[[step]]"].contains(&header)
    };
    if is_named_toml || has_line(text, is_our_table) || starts_with_version(text) {
        return ours;
    }
    ours.or_else(|error| as_code().map_err(|_| error))
}

fn starts_with_version(text: &str) -> bool {
    let mut lines = text.trim_start_matches('\u{feff}').split(['\n', '\r']).map(str::trim);
    let first = lines.find(|line| !line.is_empty() && !line.starts_with('#'));
    first.is_some_and(|line| line.starts_with("version") && !line.ends_with(';'))
}

/// What a file holds.
pub enum Contents {
    /// With what the user should know about how it was read.
    State(Box<State>, Option<String>),
    /// It may be large, so the caller reads it at its own pace.
    Model(Box<ObjReader>),
}

/// Anything that [`read`] can, however it was saved; or an OBJ model.
pub fn open_file(bytes: Vec<u8>, options: &code::Options) -> Result<Contents, Error> {
    if obj::is_obj(&options.file_name, &bytes) {
        return Ok(Contents::Model(ObjReader::new(bytes)?.into()));
    }
    text::check_length(bytes.len())?;
    Ok(Contents::State(read_with(&text::decode(&bytes), options)?.into(), text::encoding_warning(&bytes)))
}

/// [`open_file`], all at once. An OBJ model goes into the default scene.
pub fn read_file(bytes: Vec<u8>, options: &code::Options) -> Result<(State, Option<String>), Error> {
    let mut reader = match open_file(bytes, options)? {
        Contents::State(state, warning) => return Ok((*state, warning)),
        Contents::Model(reader) => reader,
    };
    reader.advance(usize::MAX)?;
    let mut scene = Scene::default();
    scene.import(&options.file_name, reader.finish()?);
    options.window.into_iter().for_each(|size| scene.set_window(size));
    Ok((scene.into(), None))
}

/// Whether a command-line argument is the input itself rather than the name of a file.
pub fn is_inline(argument: &str) -> bool {
    argument.starts_with("preset:") || argument.starts_with("lesson:") || link::is_link(argument)
}
