//! Points, arrows, planes and marks that a lesson draws into the panes, placed by live quantities.

use super::pane::Pane;
use super::quantities::Quantities;
use crate::camera::chain::Space;
use crate::expression::{Value, evaluate_with};
use crate::is_default;
use glam::DVec3;
use serde::{Deserialize, Serialize};

pub const MOST_CONSTRUCTIONS: usize = 60;
/// The name of the one that shows where a wrong answer lands.
pub const GUESS: &str = "guess";
const CURVE_PIECES: u32 = 64;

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
    /// One expression, for t from 0 to 1.
    Curve,
    /// Words alone.
    Label,
}

/// Where a label is best put, from what it names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Side {
    Left,
    Right,
    Above,
    Below,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Construction {
    pub kind: Kind,
    /// An expression for each point.
    pub at: Vec<String>,
    /// A space, or the stage that ends there. The world, if not given.
    #[serde(default, skip_serializing_if = "is_default")]
    pub space: String,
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
    /// Of its lines, in points.
    #[serde(default, skip_serializing_if = "is_default")]
    pub width: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub side: Option<Side>,
    /// None means all of them, and the Step view.
    #[serde(default, skip_serializing_if = "is_default")]
    pub panes: Vec<Pane>,
}

impl Side {
    pub fn direction(self) -> DVec3 {
        [DVec3::NEG_X, DVec3::X, DVec3::Y, DVec3::NEG_Y][self as usize]
    }
}

impl Construction {
    pub fn point(at: DVec3, space: &str) -> Self {
        Self {
            kind: Kind::Point,
            at: vec![format!("({:e}, {:e}, {:e})", at.x, at.y, at.z)],
            space: space.into(),
            label: String::new(),
            name: String::new(),
            color: String::new(),
            dashed: false,
            width: None,
            side: None,
            panes: Vec::new(),
        }
    }

    /// The position of its space in the quantities' walk, and its points there.
    pub fn points(&self, quantities: &Quantities) -> Result<(usize, Vec<DVec3>), String> {
        let position = match self.space.as_str() {
            "" => quantities.walk.position_of(Space::World),
            name => quantities.walk.position_named(name).ok_or_else(|| {
                format!("there is no space `{name}`: use object, world, eye, clip, ndc, window or the id of a stage")
            })?,
        };
        let (counts, wanted) = match self.kind {
            Kind::Point | Kind::Label | Kind::Curve => (1..=1, "a point, a label or a curve has one expression"),
            Kind::Arrow | Kind::Dimension => (2..=2, "an arrow or a dimension has two points"),
            Kind::Segment => (2..=16, "a segment has from 2 to 16 points"),
            Kind::Plane => (3..=16, "a plane has from 3 to 16 corners"),
            Kind::Angle | Kind::RightAngle => (3..=3, "an angle has three points"),
        };
        if !counts.contains(&self.at.len()) {
            return Err(format!("{wanted} in `at`, not {}", self.at.len()));
        }
        let point = |text: &String, t: Option<f64>| {
            let named = |name: &str| match t {
                Some(t) if name == "t" => Some(Value::Number(t)),
                _ => quantities.value_at(name, position),
            };
            let value = evaluate_with(text, &named).and_then(Value::vector);
            value.ok_or_else(|| format!("`{text}` is not a point that this scene has"))
        };
        let points: Result<_, _> = match self.kind {
            Kind::Curve => {
                (0..=CURVE_PIECES).map(|n| point(&self.at[0], Some(f64::from(n) / f64::from(CURVE_PIECES)))).collect()
            }
            _ => self.at.iter().map(|text| point(text, None)).collect(),
        };
        Ok((position, points?))
    }
}
