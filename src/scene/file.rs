//! The scene file: TOML with a `version`. `docs/formats.md` describes it.

use super::object::Shape;
use super::{Camera, Scene, text};
use crate::Error;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// The newest format of scenes and saved state that this release reads, and the one that it writes.
pub const VERSION: i64 = 1;

/// The widest window or picture.
pub const MAX_SIDE: u32 = 16_384;

/// Stands for the `version` key, which [`read_toml`] has checked already.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Version;

impl Serialize for Version {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_i64(VERSION)
    }
}

impl<'de> Deserialize<'de> for Version {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        i64::deserialize(deserializer).map(|_| Self)
    }
}

/// Reads any of our TOML files, up to its `newest` version. That is checked first: a newer file's unknown keys are not
/// misspellings.
pub fn read_toml<T: DeserializeOwned>(text: &str, newest: i64) -> Result<T, Error> {
    let text = checked_toml(text, newest)?;
    toml::from_str(&text).map_err(|error| toml_error(&text, &error))
}

fn checked_toml(text: &str, newest: i64) -> Result<String, Error> {
    text::check_length(text.len())?;
    let mut text = text::tidy(text);
    let parse = |text: &str| text.parse::<toml::Table>().map_err(|error| toml_error(text, &error));
    let table = parse(&text).or_else(|error| {
        // Only now, so that a title in a valid file keeps its curly quotes and dashes. A fence is from Markdown.
        let unfenced = text.lines().map(|line| if line.trim_start().starts_with("```") { "" } else { line });
        text = unfenced.flat_map(|line| line.chars().chain(['\n'])).filter_map(text::plain).collect();
        parse(&text).map_err(|_| error)
    })?;
    match table.get("version").map(toml::Value::as_integer) {
        Some(Some(version)) if (1..=newest).contains(&version) => {}
        Some(Some(newer @ 1..)) => {
            return Err(Error::new(format!(
                "this is format version {newer}, from a newer viewchain; this one reads up to version {newest}, so please update it"
            )));
        }
        _ => return Err(Error::new(format!("the file needs a first line `version = {newest}`"))),
    }
    table.iter().try_for_each(|(key, value)| check_finite(key, value))?;
    Ok(text)
}

fn check_finite(key: &str, value: &toml::Value) -> Result<(), Error> {
    match value {
        toml::Value::Float(number) if !number.is_finite() => {
            Err(Error::new(format!("`{key}` must be a finite number")))
        }
        toml::Value::Array(items) => items.iter().try_for_each(|item| check_finite(key, item)),
        toml::Value::Table(table) => table.iter().try_for_each(|(key, value)| check_finite(key, value)),
        _ => Ok(()),
    }
}

/// In TOML's words rather than serde's.
pub fn plain_message(error: &toml::de::Error) -> String {
    error
        .message()
        .replace("unknown field", "unknown key")
        .replace("missing field", "missing key")
        .replace("unknown variant", "unknown value")
}

fn toml_error(text: &str, error: &toml::de::Error) -> Error {
    let message = plain_message(error);
    match error.span() {
        Some(span) => Error::at_line(text::line_at(text, span.start), message),
        None => Error::new(message),
    }
}

/// The title of a built-in file, without reading the whole of it.
pub fn title_in(text: &str) -> &str {
    text.lines().find_map(|line| line.strip_prefix("title = \"")?.strip_suffix('"')).unwrap_or_default()
}

pub fn write_toml(value: &impl Serialize) -> String {
    toml::to_string(value).expect("our documents have only tables, arrays and plain values")
}

impl Scene {
    /// Reads a scene file.
    pub fn from_toml(text: &str) -> Result<Self, Error> {
        read_toml::<Self>(text, VERSION)?.checked()
    }

    /// The scene file. An imported mesh that would take it past 2 MB is named but left out.
    pub fn to_toml(&self) -> String {
        write_toml(&self.within_capacity(super::import::FILE_CAPACITY).0)
    }

    /// Refuses what has no meaning. A wrong camera has one, and passes.
    pub(crate) fn checked(mut self) -> Result<Self, Error> {
        let count = self.objects.len();
        if self.probe.object >= count.max(1) {
            return Err(Error::new(format!(
                "the probe is on object {}, but there are only {count}, counted from 0",
                self.probe.object
            )));
        }
        if self.window().iter().any(|side| !(1..=MAX_SIDE).contains(side)) {
            return Err(Error::new(format!("each side of the window must be between 1 and {MAX_SIDE} pixels")));
        }
        let camera_calls = self.gl().map_or(0, |camera| camera.projection.len().max(camera.view.len()));
        if count > MAX_OBJECTS
            || self.objects.iter().map(|object| object.model.len()).fold(camera_calls, usize::max) > MAX_CALLS
        {
            return Err(Error::new(format!("the limit is {MAX_OBJECTS} objects, and {MAX_CALLS} calls in each list")));
        }
        for object in &self.objects {
            let (name, sizes) = (object.shape.name(), object.shape.usual_size().len());
            if !object.size.is_empty() && object.size.len() != sizes {
                return Err(Error::new(format!("the size of a {name} is {sizes} numbers, not {}", object.size.len())));
            }
            if object.shape != Shape::Model && object.mesh.is_some() != (object.shape == Shape::Mesh) {
                return Err(Error::new("`shape = \"mesh\"` and a `mesh` table go together"));
            }
            if matches!(self.camera, Camera::Octave(_)) && !object.model.is_empty() {
                return Err(Error::new(format!("the {name} has model calls, which an Octave axes cannot apply")));
            }
        }
        if self.rig.path.len() > MAX_CALLS {
            return Err(Error::new(format!("the limit is {MAX_CALLS} points in a path")));
        }
        if self.compare.as_ref().is_some_and(|comparison| !comparison.suits(&self.camera)) {
            return Err(Error::new("`compare` needs a `camera` of the scene's own model; only Octave can do without"));
        }
        if self.separate_parts().is_some()
            && let Some(pinned) = self.other_camera()
        {
            Self { compare: None, ..pinned }.checked().map_err(|error| Error::new(format!("in `compare`, {error}")))?;
        }
        self.follow_rig();
        Ok(self)
    }
}

pub const MAX_OBJECTS: usize = 2000;
pub const MAX_CALLS: usize = 128;
