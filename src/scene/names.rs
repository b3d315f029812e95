//! The names of a scene's controls, such as "glFrustum near". Screen readers say them, and lessons and embeds choose by them.

use super::Scene;
use super::field::{Field, List, Property};
use super::topic::Topic;
use crate::camera::function::Function;

impl Property {
    /// The Octave command that sets it.
    pub fn command(self) -> &'static str {
        ["daspect", "pbaspect", "campos", "camtarget", "camup", "camva"][self as usize]
    }
}

/// Whether `choice` names the control `name`, or a card or a vector that it is part of.
pub fn is_chosen(choice: &str, name: &str) -> bool {
    let is_numbered_twin = |rest: &str| rest.starts_with(|letter: char| letter.is_ascii_digit());
    choice == name
        || name.strip_prefix(choice).and_then(|rest| rest.strip_prefix(' ')).is_some_and(|rest| !is_numbered_twin(rest))
}

#[doc(hidden)]
impl Scene {
    /// The name of a call's card. Repeats are numbered, so that every control has a name of its own.
    pub fn card_name(&self, list: List, index: usize) -> String {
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

    /// Every slider that the cards show for this scene.
    pub fn controls(&self) -> Vec<(String, Field)> {
        const XYZ: &[&str] = &["x", "y", "z"];
        let mut controls = Vec::new();
        let mut add = |card: &str, rows: &[&str], field: &dyn Fn(usize) -> Field| {
            controls.extend(rows.iter().enumerate().map(|(index, row)| (format!("{card} {row}"), field(index))))
        };
        add("Probe P", XYZ, &Field::Probe);
        add(if self.gl().is_some() { "Window" } else { "figure" }, &["width", "height"], &Field::Window);
        add("glViewport", &["x", "y", "width", "height"], &Field::Viewport);
        add("glDepthRange", &["min", "max"], &Field::DepthRange);
        add("view", &["az", "el"], &Field::View);
        add("axis", &["x min", "x max", "y min", "y max", "z min", "z max"], &|index| {
            Field::Limit(index / 2, index % 2)
        });
        add("position", &["left", "bottom", "width", "height"], &Field::AxesPosition);
        for property in Property::ALL {
            add(property.command(), if property == Property::ViewAngle { &["angle"] } else { XYZ }, &|index| {
                Field::Property(property, index)
            });
        }
        for list in [List::Model(self.probe.object), List::View, List::Projection] {
            for (index, call) in self.calls(list).iter().enumerate() {
                let rows: Vec<_> = call.function().parameters().iter().map(|parameter| parameter.name).collect();
                add(&self.card_name(list, index), &rows, &|argument| Field::Argument(list, index, argument));
            }
        }
        match self.topic {
            Some(Topic::Parallel) => add("Dolly zoom", &["fovy"], &|_| Field::Dolly),
            Some(Topic::Trackball) => add("Trackball", &["scale"], &|_| Field::TrackballScale),
            Some(Topic::Modes) => add("Camera modes", &["θ", "behind", "above", "time"], &|index| {
                [Field::Heading, Field::Behind, Field::Above, Field::FlyTime][index]
            }),
            _ => {}
        }
        controls.retain(|(_, field)| self.get(*field).is_some());
        controls
    }

    /// The fields of the control, vector or card of this name.
    pub fn fields_named(&self, choice: &str) -> Vec<Field> {
        self.controls().into_iter().filter(|(name, _)| is_chosen(choice, name)).map(|(_, field)| field).collect()
    }

    /// The scene a fraction `t` of the way to another that differs only in its numbers.
    pub fn towards(&self, other: &Self, t: f64) -> Option<Self> {
        let fields = other.camera_fields();
        let functions = |scene: &Self| {
            scene.lists().flat_map(|list| scene.calls(list)).map(|call| call.function()).collect::<Vec<_>>()
        };
        let shapes = |scene: &Self| scene.objects.iter().map(|object| object.shape).collect::<Vec<_>>();
        (self.camera_fields() == fields && functions(self) == functions(other) && shapes(self) == shapes(other))
            .then_some(())?;
        let mut between = other.clone();
        for field in
            fields.into_iter().chain((0..3).map(Field::Probe).filter(|_| self.probe.object == other.probe.object))
        {
            let (from, to) = (self.get(field)?, other.get(field)?);
            if from != to {
                between.set(field, from + (to - from) * t)?;
            }
        }
        Some(between)
    }
}
