//! The document: plain data that is saved, shared and undone. Everything else is computed from it.

pub mod color;
pub mod comparison;
pub mod controls;
pub mod cuts;
pub mod drive;
pub mod edit;
pub mod explain;
pub mod field;
pub mod file;
mod finding_code;
pub mod findings;
pub mod handle;
pub mod import;
pub mod mesh;

pub mod obj;
pub mod object;
pub mod presets;
pub mod shapes;
pub mod source;
pub mod text;
pub mod topics;
pub mod trace;

use crate::camera::call::Call;
use crate::camera::chain::{Chain, Space};
use crate::camera::function::Function;
use crate::camera::matrices::inverse;
use crate::camera::octave::Axes;
use crate::camera::opengl::{GlCamera, Lens, matrix_of};
use glam::{DMat4, DVec3};
use object::Object;
use serde::{Deserialize, Serialize};

/// A camera and what it looks at.
///
/// Make one with [`Scene::opengl`] or [`Scene::octave`], or read one with [`Scene::from_code`], [`Scene::from_toml`] or
/// [`Scene::preset`]. Then ask for its [`stages`](Scene::stages), [`follow`](Scene::follow) a point, or look at its
/// [`findings`](Scene::findings).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Scene {
    version: file::Version,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    /// Its name, which may be empty.
    pub title: String,
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub topic: Option<topics::Topic>,
    /// The window position whose ray is shown.
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub pixel: Option<glam::DVec2>,
    /// The colour that the window is cleared to, if not the theme's.
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub background: Option<color::Color>,
    #[doc(hidden)]
    #[serde(default)]
    pub probe: Probe,
    #[doc(hidden)]
    pub camera: Camera,
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "crate::is_default")]
    pub trackball: drive::Trackball,
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "crate::is_default")]
    pub rig: crate::camera::rig::Rig,
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "crate::is_default")]
    pub depth_buffer: topics::depth::DepthBuffer,
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub objects: Vec<Object>,
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub compare: Option<Box<comparison::Comparison>>,
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub source: Option<std::sync::Arc<source::Source>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Camera {
    OpenGl(GlCamera),
    Octave(Box<Axes>),
}

/// The one point that is followed through every space.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Probe {
    /// The index of the object whose chain is shown.
    pub object: usize,
    /// In that object's space.
    pub point: DVec3,
}

#[doc(hidden)]
impl Scene {
    pub fn new(camera: Camera, objects: Vec<Object>) -> Self {
        Self {
            version: file::Version,
            title: String::new(),
            probe: Probe::default(),
            camera,
            topic: None,
            pixel: None,
            background: None,
            source: None,
            compare: None,
            trackball: Default::default(),
            rig: Default::default(),
            depth_buffer: Default::default(),
            objects,
        }
    }

    /// The chain of the probe's object.
    pub fn chain(&self) -> Chain {
        self.chain_of(self.probe.object)
    }

    pub fn chain_of(&self, object: usize) -> Chain {
        match &self.camera {
            Camera::OpenGl(camera) => camera.chain(self.model_calls(object)),
            Camera::Octave(axes) => axes.chain(),
        }
    }

    /// Octave has no model transform.
    pub fn model_calls(&self, object: usize) -> &[Call] {
        self.gl().and(self.objects.get(object)).map_or(&[], |object| &object.model)
    }

    pub fn world_from_object(&self, object: usize) -> DMat4 {
        matrix_of(self.model_calls(object))
    }

    pub fn gl(&self) -> Option<&GlCamera> {
        if let Camera::OpenGl(camera) = &self.camera { Some(camera) } else { None }
    }

    pub fn gl_mut(&mut self) -> Option<&mut GlCamera> {
        if let Camera::OpenGl(camera) = &mut self.camera { Some(camera) } else { None }
    }

    pub fn axes(&self) -> Option<&Axes> {
        if let Camera::Octave(axes) = &self.camera { Some(axes) } else { None }
    }

    pub fn axes_mut(&mut self) -> Option<&mut Axes> {
        if let Camera::Octave(axes) = &mut self.camera { Some(axes) } else { None }
    }

    /// The window's or the figure's size in pixels.
    pub fn window(&self) -> [u32; 2] {
        match &self.camera {
            Camera::OpenGl(camera) => camera.window,
            Camera::Octave(axes) => axes.figure,
        }
    }

    pub fn set_window(&mut self, size: [u32; 2]) {
        match &mut self.camera {
            Camera::OpenGl(camera) => camera.window = size,
            Camera::Octave(axes) => axes.figure = size,
        }
    }

    /// The code that it was read from, if that was kept.
    pub fn source_text(&self) -> &str {
        self.source.as_ref().map_or("", |source| &source.text)
    }

    /// The objects that are drawn, with their indices.
    pub fn shown_objects(&self) -> impl Iterator<Item = (usize, &Object)> {
        self.objects.iter().enumerate().filter(|(_, object)| !object.hidden)
    }

    /// The probe in another object's space, if that object is not flattened.
    pub fn probe_in(&self, object: usize) -> Option<DVec3> {
        if object == self.probe.object {
            return Some(self.probe.point);
        }
        let to_other = inverse(self.world_from_object(object))? * self.world_from_object(self.probe.object);
        Some((to_other * self.probe.point.extend(1.0)).truncate())
    }

    /// How far in front of the eye the subject is: the target, or else the probe's object.
    pub fn subject_distance(&self) -> f64 {
        let chain = self.chain();
        let distance = chain
            .aim
            .map_or_else(|| chain.matrix(Space::Eye, Space::Object).w_axis.z.abs(), |aim| aim.eye.distance(aim.target));
        Some(distance).filter(|distance| distance.is_normal()).unwrap_or(1.0)
    }

    /// Swaps a projection call for another that frames the subject alike.
    pub fn switch_projection(&mut self, index: usize, function: Function) {
        let distance = self.subject_distance();
        if let Some(call) = self.gl_mut().and_then(|camera| camera.projection.get_mut(index))
            && let Some(lens) = Lens::of(call)
        {
            let arguments = lens.arguments_for(function, distance);
            if arguments.iter().all(|argument| argument.is_finite()) {
                *call = call.replaced_by(function, &arguments);
            }
        }
    }
}
