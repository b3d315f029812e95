//! Which planes of the view volume cut which objects.

use super::Scene;
use crate::camera::chain::{Chain, Space};

/// The names of the planes, in the order of [`crate::camera::convention::Api::margins`].
pub fn plane_names(chain: &Chain) -> [&'static str; 6] {
    let [low_y, high_y] = if chain.api.ndc_y_sign() < 0.0 { ["top", "bottom"] } else { ["bottom", "top"] };
    let [low_z, high_z] = if chain.reversed_depth { ["far", "near"] } else { ["near", "far"] };
    ["left", "right", low_y, high_y, low_z, high_z]
}

/// A sentence on the first object that clipping cuts.
pub fn describe(scene: &Scene, chain: &Chain) -> Option<String> {
    const MOST_VERTICES: usize = 20_000;
    scene.gl()?;
    scene.objects.iter().enumerate().take(20).filter(|(_, object)| !object.is_scenery()).find_map(|(index, object)| {
        let (mesh, object_from_mesh) = object.geometry(chain);
        let clip_from_mesh =
            chain.matrix(Space::Clip, Space::World) * scene.world_from_object(index) * object_from_mesh;
        let in_clip = || {
            mesh.vertices
                .iter()
                .take(MOST_VERTICES)
                .map(|vertex| clip_from_mesh * vertex.position.as_dvec3().extend(1.0))
        };
        in_clip().find(|point| chain.api.keeps(*point))?;
        let plane = in_clip().find_map(|point| chain.api.margins(point).iter().position(|margin| *margin < 0.0))?;
        Some(format!("The **{}** plane cuts the {}.", plane_names(chain)[plane], object.name()))
    })
}
