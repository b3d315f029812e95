//! One triangle through clipping.

use super::Rules;
use crate::camera::chain::{Chain, Space};
use crate::geometry::cut_polygon;
use crate::scene::Scene;
use glam::{DVec3, DVec4};

pub(super) const RULES: Rules = Rules { title: "Clipping", ..Rules::NONE };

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

#[doc(hidden)]
impl Scene {
    /// The first triangle of the probe's object that clipping cuts, or else its first.
    pub fn clipped_triangle(&self, chain: &Chain) -> Option<ClippedTriangle> {
        let (mesh, object_from_mesh) = self.objects.get(self.probe.object)?.geometry(chain);
        let clip_from_object = chain.matrix(Space::Clip, Space::Object);
        if !clip_from_object.is_finite() {
            return None;
        }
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
        cut.or_else(|| mesh.triangles.first().map(clip))
    }
}
