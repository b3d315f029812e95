//! All that a drawing is made from, and the way in: [`Setting::draw`].

use super::Drawing;
use super::observer::Stance;
use super::palette::Palette;
use super::pane::{Pane, Subject};
use crate::camera::chain::Space;
use crate::camera::volume::Volume;
use crate::camera::walk::Walk;
use crate::geometry::Bounds;
use crate::scene::Scene;
use crate::scene::mesh::Mesh;
use glam::{DMat4, DVec3};
use std::sync::Arc;

#[derive(Clone)]
pub struct Setting<'a> {
    pub scene: &'a Scene,
    pub walk: &'a Walk<'a>,
    pub palette: &'a Palette,
    /// The volume's faces to light up: left, right, bottom, top, near, far.
    pub lit_faces: [bool; 6],
    /// While an exercise asks where the probe lands: the first position at which it is hidden.
    pub probe_hidden_from: usize,
    /// A scene whose objects the window shows as shadows, to be matched.
    pub wanted: Option<&'a Scene>,
    pub(super) bodies: Vec<Body>,
}

/// An object's mesh, placed in the world.
#[derive(Clone)]
pub(super) struct Body {
    pub mesh: Arc<Mesh>,
    pub object_from_mesh: DMat4,
    pub world_from_object: DMat4,
    pub scenery: bool,
}

impl Body {
    pub fn world_from_mesh(&self) -> DMat4 {
        self.world_from_object * self.object_from_mesh
    }

    pub fn corners(&self, space_from_object: DMat4) -> [DVec3; 8] {
        self.mesh
            .bounds
            .corners()
            .map(|corner| (space_from_object * self.object_from_mesh * corner.extend(1.0)).truncate())
    }
}

impl<'a> Setting<'a> {
    pub fn new(scene: &'a Scene, walk: &'a Walk<'a>, palette: &'a Palette) -> Self {
        let bodies = scene.objects.iter().enumerate().map(|(index, object)| {
            let (mesh, object_from_mesh) = object.geometry(walk.chain);
            Body {
                mesh,
                object_from_mesh,
                world_from_object: scene.world_from_object(index),
                scenery: object.is_scenery(),
            }
        });
        Self {
            scene,
            walk,
            palette,
            lit_faces: [false; 6],
            probe_hidden_from: usize::MAX,
            wanted: None,
            bodies: bodies.collect(),
        }
    }

    /// The stance decides only which edges of a plot box carry the ticks.
    pub fn draw(&self, subject: Subject, stance: Stance) -> Drawing {
        if !self.shows_probe_in(subject) && self.probe_hidden_from > 0 {
            return Self { probe_hidden_from: 0, ..self.clone() }.draw(subject, stance);
        }
        let mut drawing = self.blank();
        match subject {
            _ if self.is_window(subject) => self.draw_window(&mut drawing),
            Subject::Pane(Pane::Side) => self.draw_side_view(&mut drawing),
            Subject::Pane(Pane::Ball) => self.draw_ball(&mut drawing),
            Subject::Pane(Pane::DepthPlot) => self.draw_depth_plot(&mut drawing),
            Subject::Pane(Pane::DepthBuffer) => self.draw_depth_buffer(&mut drawing),
            Subject::Pane(Pane::DivideFirst) => self.draw_divided_first(&mut drawing),
            Subject::Pane(Pane::World) if self.world_moves() => self.draw_moving_world(&mut drawing, stance),
            Subject::Pane(Pane::ClipW) => self.draw_homogeneous(&mut drawing),
            Subject::Pane(Pane::Object) if self.walk.chain.octave.is_none() => self.draw_object_alone(&mut drawing),
            Subject::Pane(pane) => {
                self.draw_space(&mut drawing, self.walk.position_of(pane.space()) as f64, false, stance)
            }
            Subject::Position(position) => self.draw_space(&mut drawing, position, true, stance),
        }
        drawing
    }

    /// A topic's own pane could give away any answer.
    pub(super) fn shows_probe_in(&self, subject: Subject) -> bool {
        self.shows_probe_at(match subject {
            Subject::Pane(pane) if Pane::OF_SPACES.contains(&pane) => self.walk.position_of(pane.space()),
            Subject::Pane(_) => self.walk.end(),
            Subject::Position(position) => position.ceil() as usize,
        })
    }

    pub fn shows_probe_at(&self, position: usize) -> bool {
        position < self.probe_hidden_from
    }

    pub(super) fn blank(&self) -> Drawing {
        Drawing {
            least_depth: self.walk.chain.api.least_depth(),
            toward_camera: self.toward_camera(),
            ..Drawing::new(self.palette)
        }
    }

    /// Whether the subject is the taught picture itself.
    pub fn is_window(&self, subject: Subject) -> bool {
        match subject {
            Subject::Pane(pane) => pane == Pane::Window,
            Subject::Position(position) => position >= self.walk.end() as f64,
        }
    }

    /// Why a subject has little to show, if that is so.
    pub fn excuse(&self, subject: Subject) -> Option<&'static str> {
        let position = match subject {
            Subject::Pane(pane) => self.walk.position_of(pane.space()),
            Subject::Position(position) => position.ceil() as usize,
        };
        (!self.walk.product_at(position).is_finite()).then_some("nothing gets this far")
    }

    pub fn probe_is_visible(&self) -> bool {
        self.walk.chain.follow(self.scene.probe.point).visible
    }

    pub(super) fn toward_camera(&self) -> DVec3 {
        let chain = self.walk.chain;
        let backwards = chain
            .aim
            .map_or_else(|| chain.matrix(Space::World, Space::Eye).z_axis.truncate(), |aim| aim.eye - aim.target);
        backwards.try_normalize().unwrap_or(DVec3::Z)
    }

    /// The corners of everything but the scenery, in the world. For Octave, those of the plot box.
    pub(super) fn subject_corners(&self) -> Vec<DVec3> {
        match &self.walk.chain.octave {
            Some(octave) => octave.limits.corners().to_vec(),
            None => self
                .bodies
                .iter()
                .filter(|body| !body.scenery)
                .flat_map(|body| body.corners(body.world_from_object))
                .collect(),
        }
    }

    /// The view volume, cut short where it runs far past everything in it. `opening` lets it out: at 1 it is whole.
    pub(super) fn volume(&self, opening: f64) -> Option<Volume> {
        let chain = self.walk.chain;
        let let_out = 1.0 / (1.0 - opening).powi(2).max(1e-9);
        if let Some(octave) = &chain.octave {
            let (middle, half) = (octave.extent.centre().z, octave.extent.size().z * 1.6 * let_out);
            return Volume::of(chain, [middle - half, middle + half]);
        }
        if let Some(reach) = self.picture_plane_reach() {
            return Volume::of(chain, reach.map(|end| end * let_out));
        }
        let eye_from_world = chain.matrix(Space::Eye, Space::World);
        let in_eye = Bounds::around(
            self.subject_corners().into_iter().map(|corner| (eye_from_world * corner.extend(1.0)).truncate()),
        );
        let furthest =
            Some(in_eye.low.abs().max(in_eye.high.abs()).length()).filter(|it| it.is_normal()).unwrap_or(10.0);
        let whole = Volume::of(chain, [-2.2 * furthest * let_out, 2.2 * furthest * let_out])?;
        // Where the far plane is out of reach anyway, stop soon after the objects and show them larger.
        if whole.cut_short[1] {
            Volume::of(chain, [-1.25 * furthest * let_out, 1.25 * furthest * let_out])
        } else {
            Some(whole)
        }
    }

    /// Data may be a thousand times longer on one axis than on another; it is drawn at most three times so.
    pub(super) fn data_stretch(&self) -> DVec3 {
        self.walk.chain.octave.as_ref().map_or(DVec3::ONE, |octave| evening_out(octave.limits.size()))
    }
}

/// The stretch that leaves no side of a box under a third of the longest.
pub(super) fn evening_out(size: DVec3) -> DVec3 {
    let stretch = (size.abs().max_element() / 3.0 / size.abs()).max(DVec3::ONE);
    if stretch.is_finite() { stretch } else { DVec3::ONE }
}
