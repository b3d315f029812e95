//! All that follows from a scene, worked out once when it changes and then only read.

use super::walk::Walk;
use crate::Scene;
use crate::camera::chain::{Chain, Journey, Side};
use crate::scene::cuts;
use crate::scene::findings::{self, Finding};
use crate::scene::mesh::Mesh;
use glam::{DMat4, DVec3, DVec4};
use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::sync::Arc;

pub struct Frame {
    pub scene: Scene,
    pub walk: Walk,
    /// The probe's.
    pub journey: Journey,
    /// One for each object, hidden or not.
    pub bodies: Vec<Body>,
    /// Whether z is up in the world, rather than y.
    pub z_is_up: bool,
    toggled: BTreeSet<String>,
    other: OnceCell<Option<Box<Frame>>>,

    // These two look at meshes, so they wait until something asks.
    findings: OnceCell<Vec<Finding>>,
    cut: OnceCell<Option<(usize, Side)>>,
}

/// An object's mesh, placed in the world.
pub struct Body {
    pub mesh: Arc<Mesh>,
    pub object_from_mesh: DMat4,
    pub world_from_object: DMat4,
}

impl Body {
    pub fn world_from_mesh(&self) -> DMat4 {
        self.world_from_object * self.object_from_mesh
    }

    pub fn corners(&self, space_from_object: DMat4) -> [DVec3; 8] {
        let space_from_mesh = space_from_object * self.object_from_mesh;
        self.mesh.bounds.corners().map(|corner| (space_from_mesh * corner.extend(1.0)).truncate())
    }
}

impl Frame {
    /// `toggled` is that of the [`View`](super::View).
    pub fn new(scene: Scene, toggled: &BTreeSet<String>) -> Self {
        let chain = scene.chain();
        let bodies = scene.objects.iter().enumerate().map(|(index, object)| {
            let (mesh, object_from_mesh) = object.geometry(&chain);
            Body { mesh, object_from_mesh, world_from_object: scene.world_from_object(index) }
        });
        Self {
            bodies: bodies.collect(),
            journey: chain.follow(scene.probe.point),
            walk: Walk::new(chain, toggled),
            z_is_up: scene.axes().is_some(),
            other: OnceCell::new(),
            scene,
            toggled: toggled.clone(),
            findings: OnceCell::new(),
            cut: OnceCell::new(),
        }
    }

    /// With the stages open that usually are.
    pub fn of_scene(scene: &Scene) -> Self {
        Self::new(scene.clone(), &BTreeSet::new())
    }

    /// Whether it is still the frame that [`Self::new`] would make.
    pub fn is_of(&self, scene: &Scene, toggled: &BTreeSet<String>) -> bool {
        self.scene == *scene && self.toggled == *toggled
    }

    /// That of the camera that the scene's own is compared with.
    pub fn other(&self) -> Option<&Self> {
        let made = || Some(Box::new(Self { z_is_up: self.z_is_up, ..self.with_scene(self.scene.other_camera()?) }));
        self.other.get_or_init(made).as_deref()
    }

    /// Which camera of a comparison the scene's own is: 0 for A, and 1 for B.
    pub fn own_side(&self) -> usize {
        usize::from(self.scene.separate_parts().is_some())
    }

    /// Cameras A and B. An Octave scene may have no twin.
    pub fn sides(&self) -> [Option<&Self>; 2] {
        if self.own_side() == 0 { [Some(self), self.other()] } else { [self.other(), Some(self)] }
    }

    /// The first step in which a pinned camera is different. If it takes other steps, the last of those.
    pub fn first_difference(&self) -> Option<usize> {
        let other = &self.scene.separate_parts().and(self.other())?.walk;
        let mut steps = self.walk.steps.iter().zip(&other.steps);
        let step = steps.position(|(ours, theirs)| ours.stage.matrix != theirs.stage.matrix)? + 1;
        Some(self.walk.end_of_other_route(step, other).unwrap_or(step))
    }

    /// Another scene's frame, with the same stages open.
    pub fn with_scene(&self, scene: Scene) -> Self {
        Self::new(scene, &self.toggled)
    }

    pub fn chain(&self) -> &Chain {
        &self.walk.chain
    }

    /// The probe after so many steps.
    pub fn probe_at(&self, position: usize) -> DVec4 {
        self.walk.point_at(self.scene.probe.point, position)
    }

    /// The gravest first.
    pub fn findings(&self) -> &[Finding] {
        self.findings.get_or_init(|| findings::of_chain(&self.scene, self.chain()))
    }

    /// The index of the first object that clipping cuts, and a plane that cuts it.
    pub fn cut(&self) -> Option<(usize, Side)> {
        *self.cut.get_or_init(|| cuts::first(&self.scene, self.chain()))
    }
}
