//! The view volume in eye space, found from the projection matrix alone.
//!
//! Inverting the matrix would fail for the cameras that matter most (near = 0, an infinite far
//! plane), so each of the four long edges is found as the line where two side planes meet.

use super::chain::{Chain, Space};
use crate::geometry::cut_range;
use glam::{DMat4, DVec3, DVec4};

#[derive(Clone, Debug, PartialEq)]
pub struct Volume {
    /// Numbered like [`crate::geometry::unit_cube_corners`], with the end nearer the eye first; for a box, the near plane.
    pub corners: [DVec3; 8],
    /// Where the long edges meet, if they do.
    pub apex: Option<DVec3>,
    /// Whether the real planes at the two ends lie beyond the corners, out of reach.
    pub cut_short: [bool; 2],
}

impl Volume {
    /// The volume over the range `reach` of distances in front of the eye.
    pub fn of(chain: &Chain, reach: [f64; 2]) -> Option<Self> {
        let clip_from_eye = chain.matrix(Space::Clip, Space::Eye);
        let perspective = clip_from_eye.row(3).truncate() != DVec3::ZERO;
        let mut volume = Self { corners: [DVec3::ZERO; 8], apex: None, cut_short: [false; 2] };
        for edge in 0..4 {
            let (start, mut along) = long_edge(clip_from_eye, edge)?;
            let growth = clip_from_eye * along.extend(0.0);
            let backwards = if perspective {
                growth.w < 0.0
            } else if growth.z == 0.0 {
                along.z > 0.0
            } else {
                (growth.z < 0.0) != chain.reversed_depth
            };
            if backwards {
                along = -along;
            }
            let [at_0, at_1] = [start, start + along].map(|point| clip_from_eye * point.extend(1.0));
            let limits = |p: DVec4| [p.w, chain.api.margins(p)[4], chain.api.margins(p)[5]];
            let [from, to] = (0..3).try_fold([f64::NEG_INFINITY, f64::INFINITY], |range, n| {
                cut_range(range, limits(at_0)[n], limits(at_1)[n])
            })?;
            // A volume that starts out of reach is still shown from its start.
            let shown_from = from.max(reach[0]).min(to);
            let shown_to = to.min(reach[1].max(shown_from * 1.5));
            volume.cut_short = [volume.cut_short[0] || shown_from > from, volume.cut_short[1] || shown_to < to];
            volume.corners[edge] = start + along * shown_from;
            volume.corners[edge + 4] = start + along * shown_to;
            volume.apex =
                Some(start + along * (at_0.w / (at_0.w - at_1.w))).filter(|apex| perspective && apex.is_finite());
        }
        volume.corners.iter().all(|corner| corner.is_finite()).then_some(volume)
    }
}

/// The point nearest to the origin on the line x = ±w, y = ±w, and the line's direction.
fn long_edge(clip_from_eye: DMat4, edge: usize) -> Option<(DVec3, DVec3)> {
    let sign = |bit: usize| if edge >> bit & 1 == 1 { 1.0 } else { -1.0 };
    let [first, second] = [0, 1].map(|axis| clip_from_eye.row(axis) - sign(axis) * clip_from_eye.row(3));
    let along = first.truncate().cross(second.truncate());
    let start = (second.w * first.truncate() - first.w * second.truncate()).cross(along) / along.length_squared();
    Some((start, along.try_normalize()?))
}
