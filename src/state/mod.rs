//! All that is on the screen: the scene, and how it is being looked at. A link holds one of these.

pub mod construction;
pub mod frame;
pub mod pane;
pub mod quantities;
pub mod staging;
mod view;
pub mod walk;

pub use view::{Adjustment, Arrangement, Mode, Shown, View};

use crate::scene::file::{Version, write_toml};
use crate::{Scene, is_default};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct State {
    version: Version,
    #[serde(default, skip_serializing_if = "is_default")]
    pub view: View,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub lesson: Option<Bookmark>,
    pub scene: Scene,
}

/// A step of a lesson, as a link holds it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Bookmark {
    /// That of a built-in lesson.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub id: String,
    /// The whole file, for a lecturer's own.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub text: String,
    /// Counted from 1.
    pub step: usize,
    /// The seed of its exercise's fresh numbers, or 0 for the lesson's own.
    #[serde(default, skip_serializing_if = "is_default")]
    pub numbers: u32,
}

impl Bookmark {
    pub fn first_of(id: &str) -> Self {
        Self { id: id.into(), text: String::new(), step: 1, numbers: 0 }
    }

    pub fn first_of_file(text: String) -> Self {
        Self { text, ..Self::first_of("") }
    }
}

impl From<Scene> for State {
    fn from(scene: Scene) -> Self {
        let view = View::first_of(&scene);
        Self::new(scene, view)
    }
}

impl State {
    pub fn new(scene: Scene, view: View) -> Self {
        Self { version: Version, view, lesson: None, scene }
    }

    pub fn frame(&self) -> frame::Frame {
        frame::Frame::new(self.scene.clone(), &self.view.toggled)
    }

    /// [`crate::link::read_saved`] reads it back. Imported meshes are kept up to `capacity` vertices, triangles and edges.
    pub fn to_toml(&self, capacity: usize) -> String {
        write_toml(&Self { scene: self.scene.within_capacity(capacity).0, ..self.clone() })
    }
}
