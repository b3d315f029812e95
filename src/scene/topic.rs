//! The parts of a camera course. A scene's topic adds that part's controls, panes and drawings, and nothing else.

use super::Scene;
use super::object::{Object, Shape};
use crate::camera::call::Call;
use crate::camera::chain::{Chain, Space};
use crate::camera::convention::Api;
use crate::camera::depth::{DepthCurve, DepthFormat};
use crate::camera::function::Function;
use crate::camera::opengl::Lens;
use crate::camera::rig::CharacterPose;
use crate::geometry::cut_polygon;
use crate::numbers::significant;
use glam::{DVec3, DVec4, dvec3};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Topic {
    Parallel,
    Modes,
    Trackball,
    Pinhole,
    Depth,
    Clipping,
    Conventions,
}

impl Topic {
    pub const ALL: [Self; 7] =
        [Self::Parallel, Self::Modes, Self::Trackball, Self::Pinhole, Self::Depth, Self::Clipping, Self::Conventions];

    pub fn title(self) -> &'static str {
        ["Parallel views", "Camera modes", "Trackball", "Pinhole", "Depth", "Clipping", "Conventions"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct DepthBuffer {
    pub format: DepthFormat,
    /// Off, whatever is drawn last is in front.
    pub test: bool,
}

impl Default for DepthBuffer {
    fn default() -> Self {
        Self { format: DepthFormat::Bits24, test: true }
    }
}

pub const VERTEX_NAMES: [&str; 3] = ["A", "B", "C"];

/// A triangle before and after clipping. Each vertex is in object space and in clip space.
pub struct ClippedTriangle {
    pub given: [(DVec3, DVec4); 3],
    pub kept: Vec<(DVec3, DVec4)>,
}

impl ClippedTriangle {
    /// The vertices that clipping made.
    pub fn made(&self) -> impl Iterator<Item = &(DVec3, DVec4)> {
        self.kept.iter().filter(|vertex| !self.given.contains(vertex))
    }
}

/// How far from the middle of its world the character may walk.
const WORLD_REACH: f64 = 6.0;

#[doc(hidden)]
impl Scene {
    /// Topics belong to the OpenGL model.
    pub fn has_topic(&self, topic: Topic) -> bool {
        self.topic == Some(topic) && self.gl().is_some()
    }

    pub fn set_topic(&mut self, topic: Option<Topic>) {
        self.topic = topic;
        if topic == Some(Topic::Modes) && self.character().is_none() {
            let pose = CharacterPose { position: dvec3(0.0, 1.5, 3.0), heading_degrees: 180.0 };
            self.objects.push(Object { model: pose.model_calls(), ..Object::new(Shape::Character) });
        }
        self.follow_rig();
    }

    pub fn character(&self) -> Option<usize> {
        self.objects.iter().position(|object| object.shape == Shape::Character).filter(|_| self.has_topic(Topic::Modes))
    }

    /// The pose is the character's own model calls, however they were edited.
    pub fn character_pose(&self) -> Option<CharacterPose> {
        let matrix = self.world_from_object(self.character()?);
        let heading_degrees = significant(matrix.z_axis.x.atan2(matrix.z_axis.z).to_degrees(), 12);
        Some(CharacterPose { position: matrix.w_axis.truncate(), heading_degrees }).filter(|_| matrix.is_finite())
    }

    pub fn place_character(&mut self, pose: CharacterPose) -> Option<()> {
        let character = self.character()?;
        self.objects[character].model = pose.model_calls();
        self.follow_rig();
        Some(())
    }

    /// Turns the character to its left, then walks it forwards.
    pub fn walk(&mut self, turn_degrees: f64, forwards: f64) {
        let Some(mut pose) = self.character_pose().filter(|_| (turn_degrees, forwards) != (0.0, 0.0)) else { return };
        pose.heading_degrees = significant((pose.heading_degrees + turn_degrees + 180.0).rem_euclid(360.0) - 180.0, 5);
        let reach = pose.position.abs().max(DVec3::splat(WORLD_REACH));
        pose.position =
            (pose.position + pose.facing() * forwards).clamp(-reach, reach).map(|part| significant(part, 5));
        self.place_character(pose);
    }

    /// Whether a camera mode writes the view calls.
    pub fn view_is_rigged(&self) -> bool {
        self.character_pose().is_some_and(|pose| self.rig.view_calls(pose).is_some())
    }

    /// Writes the view calls that the camera mode asks for.
    pub fn follow_rig(&mut self) {
        let calls = self.character_pose().and_then(|pose| self.rig.view_calls(pose));
        let finite = |calls: &Vec<Call>| calls.iter().flat_map(Call::arguments).all(|argument| argument.is_finite());
        if let Some((calls, camera)) = calls.filter(finite).zip(self.gl_mut()) {
            camera.view = calls;
        }
    }

    /// The vertical field of view of a dolly zoom, which is 0 for a parallel view.
    pub fn dolly_angle(&self) -> Option<f64> {
        let camera = self.gl().filter(|camera| camera.aim().is_some())?;
        let lens = Lens::of(camera.lens_call()?)?;
        let angle = 2.0 * ((lens.sides[3] - lens.sides[2]) / 2.0).atan().to_degrees();
        Some(if lens.perspective { significant(angle, 9) } else { 0.0 })
    }

    /// Changes the field of view, and moves the eye so that the target's plane stays the same size.
    pub fn dolly_to(&mut self, fovy_degrees: f64) -> Option<()> {
        let camera = self.gl_mut()?;
        let (aim, lens) = (camera.aim()?, Lens::of(camera.lens_call()?)?);
        let distance = aim.eye.distance(aim.target);
        let [left, right, bottom, top] = lens.sides_at(distance);
        let (half_width, half_height) = ((right - left) / 2.0, (top - bottom) / 2.0);
        let (before, beyond) = (distance - lens.near, lens.far - distance);
        let fovy_degrees = fovy_degrees.min(170.0);
        // From infinitely far a parallel view looks as it does from anywhere, so the eye comes back.
        let parallel = fovy_degrees < 0.5;
        let new_distance = if parallel {
            2.0 * before.abs().max(half_height.abs())
        } else {
            half_height.abs() / (fovy_degrees.to_radians() / 2.0).tan()
        };
        let depths = [(new_distance - before).max(new_distance / 20.0), new_distance + beyond];
        let (function, sides) = match parallel {
            true => (Function::Ortho, vec![-half_width, half_width, -half_height, half_height]),
            false => (Function::Perspective, vec![fovy_degrees, half_width / half_height]),
        };
        let arguments: Vec<_> = sides.into_iter().chain(depths).map(|argument| significant(argument, 8)).collect();
        let eye = aim.target.lerp(aim.eye, new_distance / distance).map(|part| significant(part, 8));
        (eye.is_finite() && arguments.iter().all(|argument| argument.is_finite())).then_some(())?;
        camera.view[0].arguments_mut()[..3].copy_from_slice(&eye.to_array());
        camera.lens_call_mut().map(|call| *call = call.replaced_by(function, &arguments))
    }

    /// Changes the API, and with it the clip space that the projection aims for.
    pub fn set_api(&mut self, api: Api) -> Option<()> {
        let camera = self.gl_mut()?;
        camera.api = api;
        camera.lens_call_mut().into_iter().for_each(|call| call.variant = call.variant.for_api(api));
        Some(())
    }

    /// Reversed depth in a float buffer with 0..1 clipping, which only work together; or back to 24 bits.
    pub fn use_reversed_float_depth(&mut self, on: bool) -> Option<()> {
        let camera = self.gl_mut()?;
        camera.lens_call_mut()?.variant.reversed = on;
        let api = match camera.api {
            Api::OpenGl if on => Api::OpenGlZeroToOne,
            Api::OpenGlZeroToOne if !on => Api::OpenGl,
            api => api,
        };
        self.depth_buffer.format = if on { DepthFormat::Float } else { DepthFormat::Bits24 };
        self.set_api(api)
    }

    pub fn depth_curve_at_probe(&self, chain: &Chain) -> DepthCurve {
        DepthCurve::through(
            chain,
            (chain.matrix(Space::Eye, Space::Object) * chain.entering(self.probe.point)).truncate(),
        )
    }

    /// The first triangle of the probe's object that clipping cuts, or else its first.
    pub fn clipped_triangle(&self, chain: &Chain) -> Option<ClippedTriangle> {
        let (mesh, object_from_mesh) = self.objects.get(self.probe.object)?.geometry(chain);
        let clip_from_object = chain.matrix(Space::Clip, Space::Object);
        let clip = |triangle: &[u32; 3]| {
            let given = triangle
                .map(|corner| object_from_mesh.transform_point3(mesh.position(corner)))
                .map(|point| (point, clip_from_object * point.extend(1.0)));
            let mix = |a: (DVec3, DVec4), b: (DVec3, DVec4), t| (a.0.lerp(b.0, t), a.1.lerp(b.1, t));
            // Near and far first, which is where the eye's plane is dealt with.
            let kept = [4, 5, 0, 1, 2, 3].into_iter().fold(given.to_vec(), |kept, plane| {
                cut_polygon(&kept, |vertex| chain.api.margins(vertex.1)[plane], mix)
            });
            ClippedTriangle { given, kept }
        };
        let cut = mesh.triangles.iter().take(200).map(clip).find(|triangle| triangle.made().next().is_some());
        cut.or_else(|| mesh.triangles.first().map(clip)).filter(|_| clip_from_object.is_finite())
    }
}
