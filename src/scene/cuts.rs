//! Which plane of the view volume cuts which object.

use super::Scene;
use crate::camera::chain::{Chain, Side, Space};

const MOST_OBJECTS: usize = 20;
/// Of each object. A larger mesh is sampled evenly.
const MOST_VERTICES: usize = 4000;

/// The first object that is partly kept and partly clipped, and a plane that clips it.
pub fn first(scene: &Scene, chain: &Chain) -> Option<(usize, Side)> {
    scene.gl()?;
    scene.shown_objects().take(MOST_OBJECTS).filter(|(_, object)| !object.is_scenery()).find_map(|(index, object)| {
        let (mesh, object_from_mesh) = object.geometry(chain);
        let clip_from_mesh =
            chain.matrix(Space::Clip, Space::World) * scene.world_from_object(index) * object_from_mesh;
        let in_clip = || {
            let sample = mesh.vertices.iter().step_by(mesh.vertices.len().div_ceil(MOST_VERTICES).max(1));
            sample.map(|vertex| clip_from_mesh * vertex.position.as_dvec3().extend(1.0))
        };
        in_clip().find(|point| chain.api.keeps(*point))?;
        // Near and far first, as in clipping: what is behind the eye is outside the side planes too.
        let is_cut = |plane: &usize| in_clip().any(|point| chain.api.margins(point)[*plane] < 0.0);
        let plane = [4, 5, 0, 1, 2, 3].into_iter().find(is_cut)?;
        Some((index, chain.sides[plane]))
    })
}
