//! Puts a user's own model into a scene, and leaves it out of what it is too large for.

use super::obj::Model;
use super::object::{Object, Shape, SharedMesh};
use super::{Probe, Scene};
use crate::camera::call::Call;

use crate::geometry::Bounds;
use crate::numbers::significant;
use glam::DVec3;
use std::sync::Arc;

/// The most vertices, triangles and edges, together, that a scene file of 2 MB is sure to hold.
pub const FILE_CAPACITY: usize = 22_000;

#[doc(hidden)]
impl Scene {
    /// The model takes the place and the size of the probe's object. Its own coordinates are kept,
    /// and model calls fit it in, as a program would have to.
    pub fn import(&mut self, name: &str, model: Model) {
        let mesh = Some(SharedMesh(Arc::new(model.mesh)));
        let size = vec![model.centre.x, model.centre.y, model.centre.z, model.half_size];
        if let Some(waiting) =
            self.objects.iter_mut().find(|object| object.is_missing_its_mesh() && object.name() == name)
        {
            (waiting.mesh, waiting.size) = (mesh, size);
            return;
        }
        if self.gl().is_none() {
            *self = Self::default();
        }
        let chain = self.chain();
        let replaced = Some(self.probe.object).filter(|&index| {
            self.objects.get(index).is_some_and(|object| !object.is_scenery() && object.shape != Shape::Character)
        });
        let room = replaced.map(|index| {
            let (mesh, object_from_mesh) = self.objects[index].geometry(&chain);
            Bounds::around(
                mesh.bounds
                    .corners()
                    .map(|corner| (self.world_from_object(index) * object_from_mesh).transform_point3(corner)),
            )
        });
        let room = room
            .filter(|room| room.size().max_element().is_normal())
            .unwrap_or(Bounds { low: DVec3::NEG_ONE, high: DVec3::ONE });
        let middle_side = room.size().element_sum() - room.size().max_element() - room.size().min_element();
        let half_size = middle_side.max(room.size().max_element() / 2.0) * 0.42;
        let scale: f64 = format!("{:.2e}", half_size / model.half_size).parse().unwrap_or(1.0);
        let height = mesh.as_ref().map_or(0.0, |mesh| mesh.0.bounds.high.y) * half_size;
        let place = room.centre().with_y(room.low.y + height).map(|part| significant(part, 3));
        let calls = [
            Call::translate(place),
            Call::rotate(0.0, DVec3::Y),
            Call::scale(DVec3::splat(scale)),
            Call::translate(-model.centre),
        ];
        let model_calls = calls.into_iter().filter(|call| *call != Call::translate(DVec3::ZERO)).collect();
        let object = Object { name: Some(name.into()), size, model: model_calls, mesh, ..Object::new(Shape::Model) };
        self.probe = Probe { object: replaced.unwrap_or(self.objects.len()), point: object.landmark(&chain) };
        match replaced {
            Some(index) => self.objects[index] = object,
            None => self.objects.push(object),
        }
    }

    /// The scene without the imported meshes that do not fit in `capacity` vertices, triangles and edges, and their names.
    pub fn within_capacity(&self, mut capacity: usize) -> (Self, Vec<String>) {
        let (mut scene, mut left_out) = (self.clone(), Vec::new());
        for object in scene.objects.iter_mut().filter(|object| object.shape == Shape::Model) {
            let size = object
                .mesh
                .as_ref()
                .map_or(0, |mesh| mesh.0.vertices.len() + mesh.0.triangles.len() + mesh.0.edges.len());
            match capacity.checked_sub(size) {
                Some(rest) => capacity = rest,
                None => {
                    object.mesh = None;
                    left_out.push(object.name().into());
                }
            }
        }
        (scene, left_out)
    }
}
