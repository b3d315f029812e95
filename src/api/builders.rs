//! Making a scene from calls.

use crate::camera::call::Call;
use crate::camera::convention::Api;
use crate::camera::octave::Axes;
use crate::camera::opengl::GlCamera;
use crate::scene::Camera;
use crate::scene::object::{self, Object};
use crate::{Error, Scene};
use glam::DVec3;

/// Something to look at, with the size and place that GLUT gives it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Shape {
    /// `glutSolidCube(side)`, centred on the origin.
    Cube(f64),
    /// `glutSolidSphere(radius)`.
    Sphere(f64),
    /// `glutSolidTeapot(size)`, with y up and its spout along +x.
    Teapot(f64),
    /// `glutSolidCone(base_radius, height)`, standing on the xy plane.
    Cone(f64, f64),
    /// `glutSolidTorus(tube_radius, ring_radius)`, around the z axis.
    Torus(f64, f64),
}

/// An OpenGL scene in the making. [`Scene::opengl`] starts one.
///
/// Each list of calls is in the order in which a program makes them, so its last call acts first.
#[derive(Clone, Debug)]
#[must_use]
pub struct OpenGlBuilder {
    camera: GlCamera,
    objects: Vec<Object>,
}

/// An Octave axes in the making. [`Scene::octave`] starts one.
///
/// Each method is the Octave command of that name. As in Octave, a property that is not set is on auto.
#[derive(Clone, Debug)]
#[must_use]
pub struct OctaveBuilder {
    axes: Axes,
}

impl Scene {
    /// Starts as GL does: both matrices are the identity, and the viewport fills a window of 800 × 600 pixels.
    pub fn opengl() -> OpenGlBuilder {
        OpenGlBuilder { camera: GlCamera::default(), objects: Vec::new() }
    }

    /// Starts as a new axes does: limits of 0 to 1, seen from above, in a figure of 560 × 420 pixels.
    pub fn octave() -> OctaveBuilder {
        OctaveBuilder { axes: Axes::default() }
    }
}

impl OpenGlBuilder {
    /// The window's size in pixels.
    pub fn window(mut self, width: u32, height: u32) -> Self {
        self.camera.window = [width, height];
        self
    }

    /// `glViewport`.
    pub fn viewport(mut self, x: f64, y: f64, width: f64, height: f64) -> Self {
        self.camera.viewport = Some([x, y, width, height]);
        self
    }

    /// `glDepthRange`.
    pub fn depth_range(mut self, min: f64, max: f64) -> Self {
        self.camera.depth_range = [min, max];
        self
    }

    /// Whose rules clip, and map to the window. The projection stays as it is given: see [`Call::for_api`].
    pub fn api(mut self, api: Api) -> Self {
        self.camera.api = api;
        self
    }

    /// Adds calls to the projection matrix.
    pub fn projection(mut self, calls: impl IntoIterator<Item = Call>) -> Self {
        self.camera.projection.extend(calls);
        self
    }

    /// Adds calls to the view: those on the modelview matrix that every object shares.
    pub fn view(mut self, calls: impl IntoIterator<Item = Call>) -> Self {
        self.camera.view.extend(calls);
        self
    }

    /// Adds an object, with the model calls that place it.
    pub fn object(mut self, shape: Shape, model: impl IntoIterator<Item = Call>) -> Self {
        let (shape, size) = match shape {
            Shape::Cube(side) => (object::Shape::Cube, vec![side]),
            Shape::Sphere(radius) => (object::Shape::Sphere, vec![radius]),
            Shape::Teapot(size) => (object::Shape::Teapot, vec![size]),
            Shape::Cone(base_radius, height) => (object::Shape::Cone, vec![base_radius, height]),
            Shape::Torus(tube_radius, ring_radius) => (object::Shape::Torus, vec![tube_radius, ring_radius]),
        };
        self.objects.push(Object { size, model: model.into_iter().collect(), ..Object::new(shape) });
        self
    }

    /// Refuses a number that is not finite, and a size past the limits. A wrong camera is no error: it has
    /// [findings](Scene::findings).
    pub fn build(self) -> Result<Scene, Error> {
        build(Camera::OpenGl(self.camera), self.objects)
    }
}

impl OctaveBuilder {
    /// The figure's size in pixels.
    pub fn figure(mut self, width: u32, height: u32) -> Self {
        self.axes.figure = [width, height];
        self
    }

    /// The axes' place, as fractions of the figure.
    pub fn position(mut self, left: f64, bottom: f64, width: f64, height: f64) -> Self {
        self.axes.position = [left, bottom, width, height];
        self
    }

    /// The least and the greatest x, y and z.
    pub fn axis(mut self, x: [f64; 2], y: [f64; 2], z: [f64; 2]) -> Self {
        self.axes.limits = [x, y, z];
        self
    }

    /// Which of x, y and z have a logarithmic scale.
    pub fn log(mut self, axes: [bool; 3]) -> Self {
        self.axes.log = axes;
        self
    }

    /// Which of x, y and z run backwards.
    pub fn reverse(mut self, axes: [bool; 3]) -> Self {
        self.axes.reversed = axes;
        self
    }

    /// The direction of the camera, while its position is on auto.
    pub fn view(mut self, azimuth_degrees: f64, elevation_degrees: f64) -> Self {
        self.axes.view = [azimuth_degrees, elevation_degrees];
        self
    }

    /// The data lengths that are drawn equal.
    pub fn daspect(mut self, ratio: DVec3) -> Self {
        self.axes.data_aspect = Some(ratio);
        self
    }

    /// The plot box's shape, unless `daspect` sets it.
    pub fn pbaspect(mut self, ratio: DVec3) -> Self {
        self.axes.plot_box_aspect = Some(ratio);
        self
    }

    /// Where the camera is, in data units.
    pub fn campos(mut self, position: DVec3) -> Self {
        self.axes.eye = Some(position);
        self
    }

    /// What it looks at, in data units.
    pub fn camtarget(mut self, target: DVec3) -> Self {
        self.axes.target = Some(target);
        self
    }

    /// The data direction that points up.
    pub fn camup(mut self, up: DVec3) -> Self {
        self.axes.up = Some(up);
        self
    }

    /// The view angle, which zooms.
    pub fn camva(mut self, degrees: f64) -> Self {
        self.axes.view_angle_degrees = Some(degrees);
        self
    }

    /// The axes, with a stock surface in it. Refuses a number that is not finite, and a size past the limits.
    pub fn build(self) -> Result<Scene, Error> {
        build(Camera::Octave(self.axes.into()), vec![Object::new(object::Shape::Surface)])
    }
}

/// By way of its file, so that a built scene has passed every check that a read one has.
fn build(camera: Camera, objects: Vec<Object>) -> Result<Scene, Error> {
    Scene::from_toml(&Scene::new(camera, objects).to_toml()).map_err(Error::without_line)
}
