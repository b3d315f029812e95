//! How controls are grouped: a card for each call or property, and rows on it.

use super::calls::offer;
use crate::camera::function::Function;
use crate::camera::stage::Role;
use crate::scene::Scene;
use crate::scene::field::{Field, List, Property};
use std::borrow::Cow;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Card {
    /// The call with this index in a list.
    Call(List, usize),
    Viewport,
    DepthRange,
    Window,
    Probe,
    View,
    Axis,
    Position,
    Property(Property),
    /// Where Octave puts the planes of its `glOrtho`.
    DepthPlanes,
    /// The OpenGL calls that give Octave's picture.
    Bridge,
    Topic,
    DollyZoom,
    PathPoint(usize),
    Assumptions,
}

/// One number with a long slider, or several side by side.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub label: Cow<'static, str>,
    pub fields: Vec<Field>,
}

impl Field {
    pub fn card(self) -> Card {
        match self {
            Self::Argument(list, call, _) => Card::Call(list, call),
            Self::Viewport(_) => Card::Viewport,
            Self::DepthRange(_) => Card::DepthRange,
            Self::Window(_) => Card::Window,
            Self::Probe(_) => Card::Probe,
            Self::Limit(..) => Card::Axis,
            Self::View(_) => Card::View,
            Self::Property(property, _) => Card::Property(property),
            Self::AxesPosition(_) => Card::Position,
            Self::Dolly => Card::DollyZoom,
            Self::Path(point, _) => Card::PathPoint(point),
            Self::TrackballScale | Self::Heading | Self::Behind | Self::Above | Self::Watcher(_) | Self::FlyTime => {
                Card::Topic
            }
        }
    }
}

impl Card {
    /// The part of the chain that it sets, if it sets one.
    pub fn role(self) -> Option<Role> {
        Some(match self {
            Self::Call(list, _) => list.role(),
            Self::Axis | Self::Property(Property::DataAspect | Property::PlotBoxAspect) => Role::Model,
            Self::Position | Self::DepthPlanes | Self::Property(Property::ViewAngle) => Role::Projection,
            Self::View | Self::Property(_) | Self::Topic | Self::DollyZoom | Self::PathPoint(_) => Role::View,
            Self::Viewport | Self::DepthRange | Self::Window => Role::Viewport,
            Self::Probe | Self::Bridge | Self::Assumptions => return None,
        })
    }
}

#[doc(hidden)]
impl Scene {
    /// The cards of the scene's own model, in the order of the chain. `camera_first` puts the model calls later.
    pub fn cards(&self, camera_first: bool) -> Vec<Card> {
        if self.axes().is_some() {
            use Property::{DataAspect, Eye, PlotBoxAspect, Target, Up, ViewAngle};
            let camera = [Eye, Target, Up, ViewAngle].map(Card::Property);
            let shape = [Card::Axis, Card::Property(DataAspect), Card::Property(PlotBoxAspect)];
            let figure = [Card::Position, Card::Window, Card::DepthPlanes, Card::Bridge, Card::Probe];
            return [&[Card::View][..], &camera, &shape, &figure].concat();
        }
        let of_list = |list| (0..self.calls(list).len()).map(move |index| Card::Call(list, index));
        let calls = self.call_lists(camera_first).into_iter().flat_map(of_list);
        calls.chain([Card::Viewport, Card::DepthRange, Card::Window, Card::Probe]).collect()
    }

    /// The three lists that the probe goes through.
    pub fn call_lists(&self, camera_first: bool) -> [List; 3] {
        let model = List::Model(self.probe.object);
        if camera_first { [List::View, List::Projection, model] } else { [model, List::View, List::Projection] }
    }

    /// It starts the name of each control on the card.
    pub fn card_name(&self, card: Card) -> String {
        match card {
            Card::Call(list, index) => return self.call_name(list, index),
            Card::PathPoint(index) => return format!("point {}", index + 1),
            Card::Viewport => "glViewport",
            Card::DepthRange => "glDepthRange",
            Card::Window if self.axes().is_some() => "figure",
            Card::Window => "Window",
            Card::Probe => "Probe P",
            Card::View => "view",
            Card::Axis => "axis",
            Card::Position => "position",
            Card::Property(property) => property.command(),
            Card::DepthPlanes => "glOrtho",
            Card::Bridge => "In OpenGL",
            Card::Topic => self.rules().title,
            Card::DollyZoom => "Dolly zoom",
            Card::Assumptions => "Assumptions",
        }
        .into()
    }

    /// Repeats are numbered, so that every control has a name of its own.
    fn call_name(&self, list: List, index: usize) -> String {
        let calls = self.calls(list);
        let Some(call) = calls.get(index) else { return String::new() };
        let earlier = calls[..index].iter().filter(|other| other.function() == call.function()).count();
        let is_general =
            matches!(call.function(), Function::Translate | Function::Rotate | Function::Scale | Function::MultMatrix);
        let prefix = match list {
            List::View if is_general => "view ",
            List::Projection if is_general => "projection ",
            _ => "",
        };
        format!("{prefix}{}{}", call.title(), if earlier > 0 { format!(" {}", earlier + 1) } else { String::new() })
    }

    /// One line on what the card does. It is empty for those that have more to say.
    pub fn card_help(&self, card: Card) -> &'static str {
        match card {
            Card::Call(list, index) => self.calls(list).get(index).map_or("", |call| offer(call.function()).help),
            Card::Viewport => "Where in the window the picture goes.",
            Card::DepthRange => "The depths that NDC's z is mapped to.",
            Card::Window => "Its size in pixels.",
            Card::Probe => "Click any surface or vertex, or type it.",
            Card::View => "Aims the camera, while it is on auto.",
            Card::Axis => "The limits of the data that is shown.",
            Card::Position => "The axes' rectangle, bb, in the figure.",
            Card::Property(Property::Eye) => "Where the camera is, in data units.",
            Card::Property(Property::Target) => "What it looks at; on auto, the middle.",
            Card::Property(Property::Up) => "The data direction that points up.",
            Card::Property(Property::ViewAngle) => "Zooms; on auto, the box just fits.",
            Card::Property(Property::DataAspect) => "Data lengths that are drawn equal.",
            Card::Property(Property::PlotBoxAspect) => "The box's shape, unless daspect sets it.",
            Card::DepthPlanes => "Where Octave puts the depth planes.",
            Card::Bridge | Card::Topic | Card::DollyZoom | Card::PathPoint(_) | Card::Assumptions => "",
        }
    }

    /// A topic's card chooses its own rows, and so has none here.
    pub fn rows(&self, card: Card) -> Vec<Row> {
        let each =
            |count: usize, field: &dyn Fn(usize) -> Field| (0..count).map(|index| self.row_of(field(index))).collect();
        let together = |label, count: usize, field: &dyn Fn(usize) -> Field| Row {
            label: Cow::Borrowed(label),
            fields: (0..count).map(field).collect(),
        };
        match card {
            Card::Call(list, index) => {
                let Some(function) = self.calls(list).get(index).map(|call| call.function()) else { return Vec::new() };
                let argument = |argument| Field::Argument(list, index, argument);
                if function == Function::MultMatrix {
                    return (0..4).map(|row| together("", 4, &|column| argument(4 * column + row))).collect();
                }
                let vectors = offer(function).vectors;
                let singles = function.argument_count() - 3 * vectors.len();
                let mut rows: Vec<Row> = each(singles, &argument);
                for (vector, label) in vectors.iter().enumerate() {
                    rows.push(together(label, 3, &|part| argument(singles + 3 * vector + part)));
                }
                rows
            }
            Card::Viewport => each(4, &Field::Viewport),
            Card::DepthRange => each(2, &Field::DepthRange),
            Card::Window => each(2, &Field::Window),
            Card::Probe => vec![together("at", 3, &Field::Probe)],
            Card::View => each(2, &Field::View),
            Card::Axis => (0..3).map(|axis| together(LIMITS[axis], 2, &|end| Field::Limit(axis, end))).collect(),
            Card::Position => each(4, &Field::AxesPosition),
            Card::Property(Property::ViewAngle) => each(1, &|_| Field::Property(Property::ViewAngle, 0)),
            Card::Property(property) => vec![together("x y z", 3, &|axis| Field::Property(property, axis))],
            Card::DepthPlanes
            | Card::Bridge
            | Card::Topic
            | Card::DollyZoom
            | Card::PathPoint(_)
            | Card::Assumptions => Vec::new(),
        }
    }

    /// A row for one number alone.
    pub fn row_of(&self, field: Field) -> Row {
        Row { label: self.control(field).map_or("", |control| control.row).into(), fields: vec![field] }
    }
}

/// Octave's name for each axis' limits.
pub const LIMITS: [&str; 3] = ["xlim", "ylim", "zlim"];
