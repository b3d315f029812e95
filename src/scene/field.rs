//! The address of one number in a scene, so that sliders, highlights and tests can treat all alike.

use super::Scene;
use super::file::MAX_SIDE;
use crate::camera::call::Call;
use crate::camera::octave::Axes;
use crate::camera::rig::CharacterPose;
use crate::camera::stage::Role;
use glam::DVec3;

/// One of the lists of calls.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum List {
    /// Those of the object with this index.
    Model(usize),
    View,
    Projection,
}

/// An Octave property that is either auto or manual.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Property {
    DataAspect,
    PlotBoxAspect,
    Eye,
    Target,
    Up,
    ViewAngle,
}

/// The last index is always the component.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Field {
    Argument(List, usize, usize),
    Viewport(usize),
    DepthRange(usize),
    Window(usize),
    Probe(usize),
    /// The axis, and which end of it.
    Limit(usize, usize),
    View(usize),
    Property(Property, usize),
    AxesPosition(usize),
    /// The field of view of a dolly zoom.
    Dolly,
    TrackballScale,
    Heading,
    Behind,
    Above,
    Watcher(usize),
    FlyTime,
    /// The point, and which coordinate of it.
    Path(usize, usize),
}

impl List {
    pub fn role(self) -> Role {
        match self {
            Self::Model(_) => Role::Model,
            Self::View => Role::View,
            Self::Projection => Role::Projection,
        }
    }
}

impl Property {
    pub const ALL: [Self; 6] =
        [Self::DataAspect, Self::PlotBoxAspect, Self::Eye, Self::Target, Self::Up, Self::ViewAngle];

    /// The Octave command that sets it.
    pub fn command(self) -> &'static str {
        ["daspect", "pbaspect", "campos", "camtarget", "camup", "camva"][self as usize]
    }

    pub fn is_manual(self, axes: &Axes) -> bool {
        match self {
            Self::DataAspect => axes.data_aspect.is_some(),
            Self::PlotBoxAspect => axes.plot_box_aspect.is_some(),
            Self::Eye => axes.eye.is_some(),
            Self::Target => axes.target.is_some(),
            Self::Up => axes.up.is_some(),
            Self::ViewAngle => axes.view_angle_degrees.is_some(),
        }
    }

    /// The value that Octave reports, on auto too. The view angle is in every component.
    pub fn value(self, axes: &Axes) -> DVec3 {
        match self {
            Self::DataAspect => axes.data_aspect_in_effect(),
            Self::PlotBoxAspect => axes.plot_box_aspect.unwrap_or_else(|| axes.plot_box()),
            Self::Eye => axes.solve().eye,
            Self::Target => axes.solve().target,
            Self::Up => axes.solve().up,
            Self::ViewAngle => DVec3::splat(axes.solve().view_angle_degrees),
        }
    }

    /// Makes it manual with this value, or auto. Where auto gave no value, 1 is there to be edited.
    pub fn set(self, axes: &mut Axes, value: Option<DVec3>) {
        let value = value.map(|value| DVec3::select(value.is_finite_mask(), value, DVec3::ONE));
        match self {
            Self::DataAspect => axes.data_aspect = value,
            Self::PlotBoxAspect => axes.plot_box_aspect = value,
            Self::Eye => axes.eye = value,
            Self::Target => axes.target = value,
            Self::Up => axes.up = value,
            Self::ViewAngle => axes.view_angle_degrees = value.map(|value| value.x),
        }
    }
}

#[doc(hidden)]
impl Scene {
    pub fn calls(&self, list: List) -> &[Call] {
        match (list, self.gl()) {
            (List::Model(object), _) => self.model_calls(object),
            (List::View, Some(camera)) => &camera.view,
            (List::Projection, Some(camera)) => &camera.projection,
            (_, None) => &[],
        }
    }

    /// The calls that the probe goes through in a part of the chain.
    pub fn list_of(&self, role: Role) -> Option<List> {
        self.gl().and(self.call_lists(false).into_iter().find(|list| list.role() == role))
    }

    pub fn calls_mut(&mut self, list: List) -> Option<&mut Vec<Call>> {
        self.gl()?;
        match list {
            List::Model(object) => Some(&mut self.objects.get_mut(object)?.model),
            List::View => Some(&mut self.gl_mut()?.view),
            List::Projection => Some(&mut self.gl_mut()?.projection),
        }
    }

    /// `None` if this scene has no such field.
    pub fn get(&self, field: Field) -> Option<f64> {
        Some(match field {
            Field::Argument(list, call, index) => *self.calls(list).get(call)?.arguments().get(index)?,
            Field::Viewport(index) => self.gl()?.viewport_given()[index],
            Field::DepthRange(index) => self.gl()?.depth_range[index],
            Field::Window(index) => self.window()[index].into(),
            Field::Probe(index) => self.probe.point[index],
            Field::Limit(axis, end) => self.axes()?.limits[axis][end],
            Field::View(index) => self.axes()?.view[index],
            Field::Property(property, index) => property.value(self.axes()?)[index],
            Field::AxesPosition(index) => self.axes()?.position[index],
            Field::Dolly => self.dolly_angle()?,
            Field::TrackballScale => self.trackball.scale,
            Field::Heading => self.character_pose()?.heading_degrees,
            Field::Behind => self.rig.behind,
            Field::Above => self.rig.above,
            Field::Watcher(index) => self.rig.watcher[index],
            Field::FlyTime => self.rig.time,
            Field::Path(point, index) => self.rig.path.get(point)?[index],
        })
    }

    /// `None` if there is no such field, or the value is not finite. As in Octave, setting a property makes it manual.
    pub fn set(&mut self, field: Field, value: f64) -> Option<()> {
        let value = Some(value).filter(|value| value.is_finite())?;
        match field {
            Field::Argument(list, call, index) => {
                let call = self.calls_mut(list)?.get_mut(call)?;
                let mut arguments = call.arguments();
                *arguments.get_mut(index)? = value;
                *call = call.replaced_by(call.function(), &arguments);
            }
            Field::Viewport(index) => {
                let camera = self.gl_mut()?;
                let given = camera.viewport_given();
                camera.viewport.get_or_insert(given)[index] = value;
            }
            Field::DepthRange(index) => self.gl_mut()?.depth_range[index] = value,
            Field::Window(index) => {
                let mut size = self.window();
                size[index] = (value.round() as u32).clamp(1, MAX_SIDE);
                self.set_window(size);
            }
            Field::Probe(index) => self.probe.point[index] = value,
            Field::Limit(axis, end) => self.axes_mut()?.limits[axis][end] = value,
            Field::View(index) => self.axes_mut()?.view[index] = value,
            Field::Property(property, index) => {
                let axes = self.axes_mut()?;
                let mut vector = property.value(axes);
                vector[index] = value;
                property.set(axes, Some(vector));
            }
            Field::AxesPosition(index) => self.axes_mut()?.position[index] = value,
            Field::Dolly => self.dolly_to(value)?,
            Field::TrackballScale => self.trackball.scale = value,
            Field::Heading => {
                self.place_character(CharacterPose { heading_degrees: value, ..self.character_pose()? })?
            }
            Field::Behind => self.rig.behind = value,
            Field::Above => self.rig.above = value,
            Field::Watcher(index) => self.rig.watcher[index] = value,
            Field::FlyTime => self.rig.time = value,
            Field::Path(point, index) => self.rig.path.get_mut(point)?[index] = value,
        }
        self.follow_rig();
        Some(())
    }

    /// Every number of the camera and of the objects' calls. Octave properties on auto have none of their own.
    pub fn camera_fields(&self) -> Vec<Field> {
        let mut fields: Vec<_> = (0..2).map(Field::Window).collect();
        if let Some(axes) = self.axes() {
            let manual = Property::ALL.into_iter().filter(|property| property.is_manual(axes));
            fields.extend(manual.flat_map(|property| {
                (0..if property == Property::ViewAngle { 1 } else { 3 })
                    .map(move |index| Field::Property(property, index))
            }));
            fields.extend(
                (0..6)
                    .map(|index| Field::Limit(index / 2, index % 2))
                    .chain((0..2).map(Field::View))
                    .chain((0..4).map(Field::AxesPosition)),
            );
            return fields;
        }
        fields.extend((0..4).map(Field::Viewport).chain((0..2).map(Field::DepthRange)));
        for list in self.lists() {
            fields.extend(self.calls(list).iter().enumerate().flat_map(|(index, call)| {
                (0..call.function().argument_count()).map(move |argument| Field::Argument(list, index, argument))
            }));
        }
        fields
    }

    pub fn lists(&self) -> impl Iterator<Item = List> + use<> {
        [List::Projection, List::View].into_iter().chain((0..self.objects.len()).map(List::Model))
    }

    /// The scene with one number changed a little, to see what depends on it.
    pub fn nudged(&self, field: Field) -> Option<Self> {
        let value = self.get(field)?;
        let step = if matches!(field, Field::Window(_)) { 1.0 } else { 0.0137 * value.abs().max(1.0) };
        let mut nudged = self.clone();
        nudged.set(field, value + step).map(|()| nudged)
    }

    /// The numbers that are different in another scene. `None` if the two differ in more than their numbers.
    pub fn differences(&self, other: &Self) -> Option<Vec<Field>> {
        let functions = |scene: &Self| {
            scene.lists().flat_map(|list| scene.calls(list)).map(|call| call.function()).collect::<Vec<_>>()
        };
        let shapes = |scene: &Self| scene.objects.iter().map(|object| object.shape).collect::<Vec<_>>();
        let mut fields = other.camera_fields();
        if self.camera_fields() != fields || functions(self) != functions(other) || shapes(self) != shapes(other) {
            return None;
        }
        if self.probe.object == other.probe.object {
            fields.extend((0..3).map(Field::Probe));
        }
        fields.retain(|&field| self.get(field) != other.get(field));
        Some(fields)
    }

    /// The scene a fraction `t` of the way to another that differs only in its numbers.
    pub fn towards(&self, other: &Self, t: f64) -> Option<Self> {
        let mut between = other.clone();
        for field in self.differences(other)? {
            let (from, to) = (self.get(field)?, other.get(field)?);
            between.set(field, from + (to - from) * t)?;
        }
        Some(between)
    }
}
