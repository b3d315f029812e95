//! Points, arrows, planes and marks that a lesson draws into the panes, placed by live quantities.

use super::pane::Pane;
use super::quantities::Quantities;
use crate::camera::chain::Space;
use crate::is_default;
use glam::DVec3;
use serde::{Deserialize, Serialize};

pub const MOST_CONSTRUCTIONS: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    Point,
    Arrow,
    Segment,
    Plane,
    /// At the second of three points.
    Angle,
    RightAngle,
    Dimension,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Construction {
    pub kind: Kind,
    /// An expression for each point.
    pub at: Vec<String>,
    /// The world, if not given.
    #[serde(default, skip_serializing_if = "is_default")]
    space: String,
    /// Marked up as a lesson's text is.
    #[serde(default, skip_serializing_if = "is_default")]
    pub label: String,
    /// For the text and the focus to call it by. With a layer's name it takes that layer's colour.
    #[serde(default, skip_serializing_if = "is_default")]
    pub name: String,
    /// A layer's name, or `#rrggbb`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub color: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub dashed: bool,
    /// None means all of them, and the Step view.
    #[serde(default, skip_serializing_if = "is_default")]
    pub panes: Vec<Pane>,
}

impl Construction {
    /// Its space, and its points there.
    pub fn points(&self, quantities: &Quantities) -> Result<(Space, Vec<DVec3>), String> {
        let space = match Space::named(if self.space.is_empty() { "world" } else { &self.space }) {
            Some(space) => space,
            None => {
                return Err(format!("there is no space `{}`: use object, world, eye, clip, ndc or window", self.space));
            }
        };
        let (counts, wanted) = match self.kind {
            Kind::Point => (1..=1, "a point has one place"),
            Kind::Arrow | Kind::Dimension => (2..=2, "an arrow or a dimension has two points"),
            Kind::Segment => (2..=16, "a segment has from 2 to 16 points"),
            Kind::Plane => (3..=16, "a plane has from 3 to 16 corners"),
            Kind::Angle | Kind::RightAngle => (3..=3, "an angle has three points"),
        };
        if !counts.contains(&self.at.len()) {
            return Err(format!("{wanted} in `at`, not {}", self.at.len()));
        }
        let point = |text: &String| {
            let value = quantities.evaluate(text, space).and_then(|value| value.vector());
            value.ok_or_else(|| format!("`{text}` is not a point that this scene has"))
        };
        Ok((space, self.at.iter().map(point).collect::<Result<_, _>>()?))
    }
}
