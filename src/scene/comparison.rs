//! A second camera on the same objects.

use super::color::Color;
use super::object::{Object, Shape};
use super::{Camera, Scene};
use crate::camera::call::Call;
use crate::camera::octave::{Axes, Bridge};
use crate::camera::opengl::GlCamera;
use crate::camera::rig::Rig;
use crate::camera::stage::Role;
use crate::geometry::Bounds;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::mem::swap;

/// With a `camera`, that is the pinned camera A and the scene's own is B. Without one, the scene's Octave camera is A,
/// and B is its OpenGL twin.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Comparison {
    /// The parts of the chain in which A has settings of its own. It shares the rest.
    #[serde(skip_serializing_if = "crate::is_default")]
    pub separate: BTreeSet<Role>,
    /// The index of the object that `model` places.
    #[serde(skip_serializing_if = "crate::is_default")]
    pub object: usize,
    #[serde(skip_serializing_if = "crate::is_default")]
    model: Vec<Call>,
    #[serde(skip_serializing_if = "crate::is_default")]
    camera: Option<Camera>,
    #[serde(skip_serializing_if = "crate::is_default")]
    rig: Rig,
}

impl Comparison {
    pub fn is_of_twin(&self) -> bool {
        self.camera.is_none()
    }

    /// Whether it can go with this camera.
    pub(super) fn suits(&self, camera: &Camera) -> bool {
        matches!(
            (camera, &self.camera),
            (Camera::OpenGl(_), Some(Camera::OpenGl(_))) | (Camera::Octave(_), Some(Camera::Octave(_)) | None)
        )
    }
}

#[doc(hidden)]
impl Scene {
    /// Makes the present camera A.
    pub fn pin(&mut self) {
        let separate = self.separate_parts().cloned().unwrap_or(Role::ALL.into());
        self.pin_from(&self.clone(), separate);
    }

    fn pin_from(&mut self, pinned: &Self, separate: BTreeSet<Role>) {
        let keeps_model = self.separate_parts().is_some_and(|parts| parts.contains(&Role::Model));
        let object = self.compare.as_ref().and_then(|it| keeps_model.then_some(it.object)).unwrap_or(self.probe.object);
        let (camera, model) = (Some(pinned.camera.clone()), pinned.model_calls(object).to_vec());
        self.compare = Some(Comparison { separate, object, model, camera, rig: pinned.rig.clone() }.into());
    }

    /// `None` unless a camera is pinned.
    pub fn separate_parts(&self) -> Option<&BTreeSet<Role>> {
        self.compare.as_ref().filter(|comparison| !comparison.is_of_twin()).map(|comparison| &comparison.separate)
    }

    /// Gives A a copy of B's settings for a part to change as its own, or else lets it share B's.
    pub fn set_separate(&mut self, role: Role, on: bool) -> Option<()> {
        let mut separate = self.separate_parts()?.clone();
        separate.retain(|other| *other != role);
        separate.extend(on.then_some(role));
        self.pin_from(&self.other_camera()?, separate);
        Some(())
    }

    /// Sets up the comparison that is most likely wanted. Of one that there is, the equal parts become shared.
    pub fn prepare_comparison(&mut self) {
        if self.compare.is_none() && self.twin().is_some() {
            self.compare = Some(Default::default());
        } else if self.compare.is_none() {
            self.pin();
        }
        if self.separate_parts().is_none_or(|parts| parts.len() < Role::ALL.len()) {
            return;
        }
        let differs = |role: &Role| {
            let mut swapped = self.clone();
            swapped.swap_parts(&[*role].into());
            (&swapped.camera, &swapped.objects, &swapped.rig) != (&self.camera, &self.objects, &self.rig)
        };
        let mut separate: BTreeSet<_> = Role::ALL.into_iter().filter(differs).collect();
        if separate.is_empty() {
            separate.insert(if self.gl().is_some() { Role::Projection } else { Role::View });
        }
        self.compare.iter_mut().for_each(|comparison| comparison.separate = separate.clone());
    }

    /// Exchanges the pinned camera with the scene's own.
    pub fn swap_cameras(&mut self) -> Option<()> {
        self.swap_parts(&self.separate_parts()?.clone())
    }

    fn swap_parts(&mut self, roles: &BTreeSet<Role>) -> Option<()> {
        let pinned = self.compare.as_mut()?;
        for &role in roles {
            match (&mut self.camera, pinned.camera.as_mut()?) {
                (Camera::OpenGl(ours), Camera::OpenGl(theirs)) => swap_calls(role, ours, theirs),
                (Camera::Octave(ours), Camera::Octave(theirs)) => swap_properties(role, ours, theirs),
                _ => return None,
            }
            match (role, self.objects.get_mut(pinned.object)) {
                (Role::Model, Some(object)) => swap(&mut object.model, &mut pinned.model),
                (Role::View, _) => swap(&mut self.rig, &mut pinned.rig),
                _ => {}
            }
        }
        self.follow_rig();
        Some(())
    }

    /// The scene as the other camera of the comparison has it.
    pub fn other_camera(&self) -> Option<Self> {
        if self.compare.as_ref()?.is_of_twin() {
            return self.twin();
        }
        let mut other = self.clone();
        other.swap_cameras().map(|()| other)
    }

    /// The OpenGL scene that gives an Octave scene's picture, with a wire box for the limits.
    pub fn twin(&self) -> Option<Self> {
        let (axes, chain) = (self.axes()?, self.chain());
        let Bridge { ortho, look_at, scale } = axes.bridge().ok()?;
        let (limits, model) = (chain.plot()?.limits, Vec::from_iter(scale));
        let placed = |object: &Object| {
            let Bounds { low, high } = object.data_range(&chain);
            let of_surface = vec![low.x, high.x, low.y, high.y, low.z, high.z];
            let size = if object.shape == Shape::Surface { of_surface } else { object.size.clone() };
            Object { size, model: model.clone(), ..object.clone() }
        };
        let to_limits = [Call::translate(limits.centre()), Call::scale(limits.size())];
        let outline = Object {
            name: Some("limits".into()),
            wire: true,
            color: Some(Color::hex(0xa85c00)),
            model: [&model[..], &to_limits].concat(),
            ..Object::new(Shape::Cube)
        };
        let camera =
            GlCamera { window: axes.figure, projection: vec![ortho], view: vec![look_at], ..Default::default() };
        let mut twin = Self::new(Camera::OpenGl(camera), self.objects.iter().map(placed).collect());
        // The probe needs an object with the data's own calls.
        if twin.objects.is_empty() {
            twin.objects.push(Object { hidden: true, model: model.clone(), ..Object::new(Shape::Cube) });
        }
        twin.objects.push(outline);
        (twin.probe, twin.pixel, twin.background) = (self.probe, self.pixel, self.background);
        Some(twin)
    }
}

fn swap_calls(role: Role, a: &mut GlCamera, b: &mut GlCamera) {
    match role {
        Role::Model => {}
        Role::View => swap(&mut a.view, &mut b.view),
        Role::Projection => {
            swap(&mut a.projection, &mut b.projection);
            swap(&mut a.api, &mut b.api);
        }
        Role::Viewport => {
            swap(&mut a.window, &mut b.window);
            swap(&mut a.viewport, &mut b.viewport);
            swap(&mut a.depth_range, &mut b.depth_range);
        }
    }
}

/// Each property goes with the role of its card.
fn swap_properties(role: Role, a: &mut Axes, b: &mut Axes) {
    macro_rules! swapped {
        ($($property:ident),*) => {{ $(swap(&mut a.$property, &mut b.$property);)* }};
    }
    match role {
        Role::Model => swapped!(limits, reversed, log, data_aspect, plot_box_aspect),
        Role::View => swapped!(view, eye, target, up),
        Role::Projection => swapped!(view_angle_degrees, position, perspective, depth_planes),
        Role::Viewport => swapped!(figure),
    }
}
