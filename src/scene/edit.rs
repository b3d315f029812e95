//! Every change that a user can make to a scene, as a value. Widgets return these, and [`Scene::apply`] makes them.

use super::color::Color;
use super::field::{Field, List, Property};
use super::file::{MAX_CALLS, MAX_OBJECTS};
use super::handle::Handle;
use super::object::{Object, Shape};
use super::topics::Topic;
use super::{Probe, Scene};
use crate::camera::call::Call;
use crate::camera::chain::Space;
use crate::camera::convention::Api;
use crate::camera::depth::DepthFormat;
use crate::camera::function::Function;
use crate::camera::octave::DepthPlanes;
use crate::camera::rig::RigMode;
use crate::camera::stage::Role;
use crate::camera::trackball::Method;
use crate::numbers::significant;
use glam::{DVec2, DVec3};

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Set(Field, f64),
    Switch(Switch, bool),
    InsertCall(List, usize, Call),
    RemoveCall(List, usize),
    /// Exchanges the call at this index with the next.
    SwapCalls(List, usize),
    SetCalls(List, Vec<Call>),
    /// Replaces the projection call at this index by another function that frames the subject alike.
    SwitchProjection(usize, Function),
    AddObject(Shape),
    RemoveObject(usize),
    /// Moves the probe onto an object, whose chain is then the one shown.
    FollowObject(usize),
    Recolor(usize, Color),
    Probe(Probe),
    Pixel(Option<DVec2>),
    MoveHandle(Handle, DVec3),
    /// A drag between two points, in NDC.
    Turn([DVec2; 2]),
    Pan(DVec2),
    Zoom(f64),
    Walk {
        turn_degrees: f64,
        forwards: f64,
    },
    Topic(Option<Topic>),
    Api(Api),
    DepthFormat(DepthFormat),
    DepthPlanes(DepthPlanes),
    DragMethod(Method),
    RigMode(RigMode),
    AddPathPoint,
    RemovePathPoint,
    /// Makes the present camera A.
    Pin,
    /// Sets up the comparison that is most likely wanted.
    PrepareComparison,
    /// Compares an Octave camera with its OpenGL twin.
    CompareWithTwin,
    /// Whether A and B each have their own settings for this part of the chain.
    Separate(Role, bool),
    SwapCameras,
    EndComparison,
}

/// Something that is on or off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Switch {
    /// Of the object with this index.
    Hidden(usize),
    Manual(Property),
    /// Of an Octave axis.
    Reversed(usize),
    Logarithmic(usize),
    OctavePerspective,
    DepthTest,
    ReversedDepth,
    /// Reversed depth, a float buffer and 0..1 clipping, together.
    ReversedFloatDepth,
    InfiniteFar,
    WorldMoves,
}

#[doc(hidden)]
impl Scene {
    /// `None` if the edit has no meaning in this scene, which then stays as it was.
    pub fn apply(&mut self, edit: Edit) -> Option<()> {
        match edit {
            Edit::Set(field, value) => self.set(field, value)?,
            Edit::Switch(switch, on) => self.switch(switch, on)?,
            Edit::InsertCall(list, index, call) => self
                .calls_mut(list)
                .filter(|calls| index <= calls.len() && calls.len() < MAX_CALLS)?
                .insert(index, call),
            Edit::RemoveCall(list, index) => {
                self.calls_mut(list).filter(|calls| index < calls.len())?.remove(index);
            }
            Edit::SwapCalls(list, index) => self.calls_mut(list)?.get_mut(index..index + 2)?.reverse(),
            Edit::SetCalls(list, calls) => *self.calls_mut(list)? = calls,
            Edit::SwitchProjection(index, function) => self.switch_projection(index, function),
            Edit::AddObject(shape) => self.add_object(shape)?,
            Edit::RemoveObject(index) => self.remove_object(index)?,
            Edit::FollowObject(index) => self.follow_object(index)?,
            Edit::Recolor(index, color) => self.objects.get_mut(index)?.color = Some(color),
            Edit::Probe(probe) => self.probe = Some(probe).filter(|probe| probe.object < self.objects.len().max(1))?,
            Edit::Pixel(pixel) => self.pixel = pixel,
            Edit::MoveHandle(handle, to) => self.move_handle(handle, to)?,
            Edit::Turn(drag) => self.turn_by_drag(drag),
            Edit::Pan(by) => self.pan(by),
            Edit::Zoom(factor) => self.zoom(factor),
            Edit::Walk { turn_degrees, forwards } => self.walk(turn_degrees, forwards),
            Edit::Topic(topic) => self.set_topic(topic),
            Edit::Api(api) => self.set_api(api)?,
            Edit::DepthFormat(format) => self.depth_buffer.format = format,
            Edit::DepthPlanes(planes) => self.axes_mut()?.depth_planes = planes,
            Edit::DragMethod(method) => self.trackball.method = method,
            Edit::RigMode(mode) => self.rig.mode = mode,
            Edit::AddPathPoint => {
                let last_leg = 1.0 - 0.5 / self.rig.path.len().max(1) as f64;
                self.rig.path.push(self.rig.on_path(last_leg).map(|part| significant(part, 3)));
            }
            Edit::RemovePathPoint => drop(self.rig.path.pop()),
            Edit::Pin => self.pin(),
            Edit::PrepareComparison => self.prepare_comparison(),
            Edit::CompareWithTwin => self.compare = Some(self.axes().map(|_| Default::default())?),
            Edit::Separate(role, on) => self.set_separate(role, on)?,
            Edit::SwapCameras => self.swap_cameras()?,
            Edit::EndComparison => self.compare = None,
        }
        self.follow_rig();
        Some(())
    }

    /// `None` if this scene has no such switch.
    pub fn is_on(&self, switch: Switch) -> Option<bool> {
        Some(match switch {
            Switch::Hidden(object) => self.objects.get(object)?.hidden,
            Switch::Manual(property) => property.is_manual(self.axes()?),
            Switch::Reversed(axis) => self.axes()?.reversed[axis],
            Switch::Logarithmic(axis) => self.axes()?.log[axis],
            Switch::OctavePerspective => self.axes()?.perspective,
            Switch::DepthTest => self.depth_buffer.test,
            Switch::ReversedDepth | Switch::ReversedFloatDepth => self.gl()?.lens_call()?.variant.reversed,
            Switch::InfiniteFar => {
                self.gl()?.lens_call().filter(|call| call.function().is_perspective())?.variant.infinite
            }
            Switch::WorldMoves => self.rig.world_moves,
        })
    }

    fn switch(&mut self, switch: Switch, on: bool) -> Option<()> {
        match switch {
            Switch::Hidden(object) => self.objects.get_mut(object)?.hidden = on,
            Switch::Manual(property) => {
                let axes = self.axes_mut()?;
                property.set(axes, on.then(|| property.value(axes)));
            }
            Switch::Reversed(axis) => self.axes_mut()?.reversed[axis] = on,
            Switch::Logarithmic(axis) => self.axes_mut()?.log[axis] = on,
            Switch::OctavePerspective => self.axes_mut()?.perspective = on,
            Switch::DepthTest => self.depth_buffer.test = on,
            Switch::ReversedDepth => self.gl_mut()?.lens_call_mut()?.variant.reversed = on,
            Switch::ReversedFloatDepth => self.use_reversed_float_depth(on)?,
            Switch::InfiniteFar => self.gl_mut()?.lens_call_mut()?.variant.infinite = on,
            Switch::WorldMoves => self.rig.world_moves = on,
        }
        Some(())
    }

    /// Puts it where the camera will see it, in front of the subject and to one side, with calls to move it by.
    fn add_object(&mut self, shape: Shape) -> Option<()> {
        self.gl()?;
        if self.objects.len() >= MAX_OBJECTS {
            return None;
        }
        let chain = self.chain();
        let subject = DVec3::Z * chain.forwards() * self.subject_distance();
        let depth = chain.matrix(Space::Ndc, Space::Eye).project_point3(subject * 0.85).z;
        let depth = if (chain.api.least_depth()..1.0).contains(&depth) { depth } else { 0.5 };
        let in_world = |ndc: DVec2| chain.matrix(Space::World, Space::Ndc).project_point3(ndc.extend(depth));
        // Each new object takes the next place round a ring, so that none hides the last.
        let on_ring = DVec2::from_angle(2.4 * self.objects.len() as f64 + 0.5) * 0.55;
        let (place, size) = (in_world(on_ring), in_world(DVec2::ZERO).distance(in_world(DVec2::Y * 0.25)));
        let (place, size) = if place.is_finite() && size.is_normal() { (place, size) } else { (DVec3::ZERO, 1.0) };
        let model = vec![
            Call::translate(place.map(|part| significant(part, 3))),
            Call::scale(DVec3::splat(significant(size, 2))),
        ];
        let color = Some(Color::SWATCHES[(self.objects.len() + 1) % Color::SWATCHES.len()].1);
        self.objects.push(Object { model, color, ..Object::new(shape) });
        self.follow_object(self.objects.len() - 1)
    }

    fn remove_object(&mut self, index: usize) -> Option<()> {
        self.objects.get(index)?;
        self.objects.remove(index);
        if let Some(comparison) = &mut self.compare {
            let is_its_object = comparison.object == index;
            comparison.separate.retain(|role| *role != Role::Model || !is_its_object);
            comparison.object -= usize::from(comparison.object > index);
        }
        if self.probe.object > index {
            self.probe.object -= 1;
        } else if self.probe.object == index {
            self.probe = Probe::default();
            self.follow_object(self.objects.iter().position(|object| !object.is_scenery()).unwrap_or(0));
        }
        Some(())
    }

    fn follow_object(&mut self, index: usize) -> Option<()> {
        self.probe = Probe { object: index, point: self.objects.get(index)?.landmark(&self.chain()) };
        Some(())
    }
}
