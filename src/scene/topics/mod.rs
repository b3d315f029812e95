//! The parts of a camera course. A scene's topic adds that part's controls, panes and drawings, and nothing else.
//!
//! Each layer names the topics in one place. Everywhere else, code asks the topic's [`Rules`].

pub mod clipping;
pub mod depth;
mod modes;
mod parallel;

use super::Scene;
use super::field::Field;
use super::finding_code::Code;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Topic {
    Parallel,
    Modes,
    Trackball,
    Pinhole,
    Depth,
    Clipping,
    Conventions,
}

impl Topic {
    pub const ALL: [Self; 7] =
        [Self::Parallel, Self::Modes, Self::Trackball, Self::Pinhole, Self::Depth, Self::Clipping, Self::Conventions];

    pub fn rules(self) -> &'static Rules {
        match self {
            Self::Parallel => &parallel::RULES,
            Self::Modes => &modes::RULES,
            Self::Trackball => &Rules {
                title: "Trackball",
                fields: &[Field::TrackballScale],
                teaches_dragging: true,
                ..Rules::ABOUT_THE_CAMERA
            },
            Self::Pinhole => &Rules { title: "Pinhole", ..Rules::ABOUT_THE_CAMERA },
            Self::Depth => &depth::RULES,
            Self::Clipping => &clipping::RULES,
            Self::Conventions => &Rules { title: "Conventions", ..Rules::ABOUT_THE_CAMERA },
        }
    }
}

/// What a topic changes in a scene.
pub struct Rules {
    pub title: &'static str,
    /// The controls that it adds.
    pub fields: &'static [Field],
    /// The camera's cards come before the model's.
    pub camera_first: bool,
    /// The scene's rig may write the view calls.
    pub has_character: bool,
    /// A drag uses the scene's own method, which may roll the camera, and is kept for showing.
    pub teaches_dragging: bool,
    /// Depths are rounded as the taught buffer rounds them, whatever its format.
    pub rounds_depth: bool,
    /// Whether a finding about what can be seen is what the topic means to show, and so only a note.
    pub expects: fn(Code) -> bool,
    /// Adds what the topic needs to a scene that takes it up.
    prepare: fn(&mut Scene),
}

impl Rules {
    const NONE: Self = Self {
        title: "",
        fields: &[],
        camera_first: false,
        has_character: false,
        teaches_dragging: false,
        rounds_depth: false,
        expects: |_| false,
        prepare: |_| {},
    };
    const ABOUT_THE_CAMERA: Self = Self { camera_first: true, ..Self::NONE };
}

#[doc(hidden)]
impl Scene {
    /// Topics belong to the OpenGL model.
    pub fn active_topic(&self) -> Option<Topic> {
        self.gl().and(self.topic)
    }

    pub fn rules(&self) -> &'static Rules {
        self.active_topic().map_or(&Rules::NONE, Topic::rules)
    }

    pub fn set_topic(&mut self, topic: Option<Topic>) {
        self.topic = topic;
        (self.rules().prepare)(self);
        self.follow_rig();
    }
}
