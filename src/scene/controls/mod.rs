//! Every number that a user can set: its name, its range and its help.
//!
//! A name is a card and a row, such as "glFrustum near". It is written here alone: the cards show it, screen readers
//! say it, and lessons and embeds choose by it.

mod calls;
mod cards;

pub use calls::argument_names;
pub use cards::{Card, LIMITS, Row};

use super::Scene;
use super::field::{Field, List, Property};
use crate::camera::call::{Aim, Call, Transform};
use crate::camera::chain::Side;
use crate::camera::octave::Axes;
use crate::numbers::round_up_nicely;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Control {
    pub row: &'static str,
    /// What a slider spans until a value outside it is typed.
    pub range: [f64; 2],
    pub unit: Unit,
    pub help: &'static str,
    /// The sides of the view volume that it sets.
    pub sides: &'static [Side],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Plain,
    Degrees,
    /// Whole numbers only.
    Pixels,
}

impl Control {
    const fn new(row: &'static str, low: f64, high: f64, help: &'static str) -> Self {
        Self { row, range: [low, high], unit: Unit::Plain, help, sides: &[] }
    }

    const fn angle(row: &'static str, low: f64, high: f64, help: &'static str) -> Self {
        Self { unit: Unit::Degrees, ..Self::new(row, low, high, help) }
    }

    const fn pixels(row: &'static str, low: f64, high: f64, help: &'static str) -> Self {
        Self { unit: Unit::Pixels, ..Self::new(row, low, high, help) }
    }

    const fn moving(self, sides: &'static [Side]) -> Self {
        Self { sides, ..self }
    }
}

/// Whether `choice` names the control `name`, or a card or a vector that it is part of.
pub fn is_chosen(choice: &str, name: &str) -> bool {
    let is_numbered_twin = |rest: &str| rest.starts_with(|letter: char| letter.is_ascii_digit());
    choice == name
        || name.strip_prefix(choice).and_then(|rest| rest.strip_prefix(' ')).is_some_and(|rest| !is_numbered_twin(rest))
}

const XYZ: [&str; 3] = ["x", "y", "z"];

#[doc(hidden)]
impl Scene {
    /// `None` for an argument or a property that this scene does not have.
    pub fn control(&self, field: Field) -> Option<Control> {
        const STRETCHED: &str = "In pixels. NDC's −1 to 1 is stretched over it.";
        const IN_WORLD: &str = "A position in the world.";
        let [width, height] = self.window().map(f64::from);
        Some(match field {
            Field::Argument(list, call, index) => of_argument(self.calls(list).get(call)?, index)?,
            Field::Viewport(0) => Control::pixels("x", 0.0, width, "The viewport's left edge, in pixels."),
            Field::Viewport(1) => Control::pixels("y", 0.0, height, "The edge nearest the window's origin, in pixels."),
            Field::Viewport(2) => Control::pixels("width", 0.0, width, STRETCHED),
            Field::Viewport(_) => Control::pixels("height", 0.0, height, STRETCHED),
            Field::DepthRange(0) => {
                Control::new("min", 0.0, 1.0, "The depth stored for the least z. GL clamps it to 0..1.")
            }
            Field::DepthRange(_) => {
                Control::new("max", 0.0, 1.0, "The depth stored for the greatest z. GL clamps it to 0..1.")
            }
            Field::Window(0) => Control::pixels("width", 1.0, 1600.0, "In pixels."),
            Field::Window(_) => Control::pixels("height", 1.0, 1200.0, "In pixels."),
            Field::Probe(axis) => Control::new(XYZ[axis], -3.0, 3.0, "A coordinate of P in its object's own space."),
            Field::Limit(axis, end) => {
                let row = [["x min", "x max"], ["y min", "y max"], ["z min", "z max"]][axis][end];
                Control::new(row, -10.0, 10.0, "Data beyond the limits is cut off.")
            }
            Field::View(0) => Control::angle("az", -180.0, 180.0, "Azimuth: the turn about z, from −y."),
            Field::View(_) => Control::angle("el", -90.0, 90.0, "Elevation: the angle above the xy plane."),
            Field::Property(property, axis) => of_property(self.axes()?, property, axis),
            Field::AxesPosition(index) => {
                Control::new(["left", "bottom", "width", "height"][index], 0.0, 1.0, "As a fraction of the figure.")
            }
            Field::Dolly => Control::angle("fovy", 0.0, 70.0, "The field of view."),
            Field::TrackballScale => {
                Control::new("scale", 0.1, 3.0, "The drag is multiplied by this before it is put on the ball.")
            }
            Field::Heading => Control::angle("θ", -180.0, 180.0, "The character's heading. At 0 it faces +z."),
            Field::Behind => Control::new("behind", 0.0, 8.0, "How far behind the character the camera follows."),
            Field::Above => Control::new("above", -1.0, 6.0, "How far above its eyes."),
            Field::Watcher(axis) => Control::new(["watcher x", "watcher y", "watcher z"][axis], -8.0, 8.0, IN_WORLD),
            Field::FlyTime => Control::new("time", 0.0, 1.0, "How much of the loop is done."),
            Field::Path(_, axis) => Control::new(XYZ[axis], -8.0, 8.0, IN_WORLD),
        })
    }

    pub fn control_name(&self, field: Field) -> Option<String> {
        Some(format!("{} {}", self.card_name(field.card()), self.control(field)?.row))
    }

    /// Every control that a lesson or an embed can name. A call's are in the order of its arguments.
    pub fn controls(&self) -> Vec<(String, Field)> {
        let rows = self.cards(false).into_iter().flat_map(|card| self.rows(card));
        let mut fields: Vec<_> = rows.flat_map(|row| row.fields).chain(self.rules().fields.iter().copied()).collect();
        fields.retain(|field| self.get(*field).is_some());
        fields.sort();
        fields.into_iter().filter_map(|field| Some((self.control_name(field)?, field))).collect()
    }

    /// The fields of the control, vector or card of this name.
    pub fn fields_named(&self, choice: &str) -> Vec<Field> {
        self.controls().into_iter().filter(|(name, _)| is_chosen(choice, name)).map(|(_, field)| field).collect()
    }

    /// The near plane of the call that sets the view volume.
    pub fn near_field(&self) -> Option<Field> {
        let rows = self.rows(Card::Call(List::Projection, self.gl()?.lens_index()?));
        rows.into_iter()
            .flat_map(|row| row.fields)
            .find(|&field| self.control(field).is_some_and(|it| it.sides == [Side::Near]))
    }

    /// Whether a control, a vector or a card has this name.
    pub fn has_control(&self, choice: &str) -> bool {
        let mut cards = self.cards(false).into_iter().chain(self.topic.map(|_| Card::Topic));
        cards.any(|card| self.card_name(card) == choice) || !self.fields_named(choice).is_empty()
    }
}

/// The range of a position is widened to suit the size of the scene.
fn of_argument(call: &Call, index: usize) -> Option<Control> {
    let control = *calls::offer(call.function()).arguments.get(index)?;
    let furthest = match call.transform {
        Transform::Translate(by) => by.abs().max_element(),
        Transform::LookAt(Aim { eye, .. }) if index < 6 => eye.abs().max_element(),
        _ => 0.0,
    };
    let widening = if furthest > 10.0 { round_up_nicely(furthest / 8.0).min(1e300) } else { 1.0 };
    Some(Control { range: control.range.map(|end| end * widening), ..control })
}

fn of_property(axes: &Axes, property: Property, axis: usize) -> Control {
    const HELP: &str = "Changing it makes the property manual.";
    let [low, high] = axes.limits[axis];
    let (middle, span) = ((low + high) / 2.0, round_up_nicely((high - low).abs().max(1e-9)));
    let [low, high] = match property {
        Property::ViewAngle => return Control::angle("angle", 0.0, 60.0, HELP),
        Property::Eye => [middle - 10.0 * span, middle + 10.0 * span],
        Property::Target => [middle - span, middle + span],
        Property::Up => [-1.0, 1.0],
        Property::DataAspect | Property::PlotBoxAspect => [0.0, 5.0],
    };
    Control::new(XYZ[axis], low, high, HELP)
}
