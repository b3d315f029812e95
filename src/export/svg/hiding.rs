//! Hidden surfaces and lines without a depth buffer.
//!
//! Faces are painted from far to near. Where that order is wrong, as it is where two cross, the
//! later one has the covered part cut out of it. Lines are cut against the faces exactly.

use super::flatten::{range_inside, split};
use crate::geometry::Bounds;
use crate::scene::color::Color;
use glam::{DVec2, DVec3, DVec4};
use std::collections::HashMap;

/// In square points. Anything smaller cannot be seen.
const NO_AREA: f64 = 1e-4;
/// A face this small is left out when its corners and middle are all hidden.
const SMALL_AREA: f64 = 25.0;
/// How far, in points across a face, a line may be behind it and still lie on it.
const LINE_ON_FACE: f64 = 0.6;

/// A flat convex polygon.
pub struct Face {
    pub corners: Vec<DVec3>,
    pub color: Color,
    /// The planes around all that it hides: through each edge, and last its own.
    shadow: Vec<DVec4>,
    bounds: Bounds,
}

/// Its z is twice the polygon's signed area.
fn normal(corners: &[DVec3]) -> DVec3 {
    corners.windows(2).map(|pair| (pair[0] - corners[0]).cross(pair[1] - corners[0])).sum()
}

pub fn has_area(corners: &[DVec3]) -> bool {
    normal(corners).z.abs() > 2.0 * NO_AREA
}

fn middle(corners: &[DVec3]) -> DVec3 {
    corners.iter().sum::<DVec3>() / corners.len() as f64
}

impl Face {
    pub fn new((corners, color): (Vec<DVec3>, Color)) -> Option<Self> {
        let normal = Some(normal(&corners)).filter(|normal| normal.is_finite() && has_area(&corners))?;
        let through = |normal: DVec3, point: DVec3| normal.extend(-normal.dot(point));
        let inwards = |from: DVec3, to: DVec3| {
            Some(((to - from).truncate().perp() * normal.z.signum()).extend(0.0)).filter(|it| it.length() > 1e-7)
        };
        let edges = corners.iter().zip(corners.iter().cycle().skip(1));
        let mut shadow: Vec<_> = edges.filter_map(|(&from, &to)| Some(through(inwards(from, to)?, from))).collect();
        shadow.push(through(normal / normal.z, corners[0] + DVec3::Z * 1e-10));
        Some(Self { bounds: Bounds::around(corners.iter().copied()), corners, color, shadow })
    }

    /// The part of a polygon that is behind this face, and the other parts.
    pub fn divide(&self, polygon: Vec<DVec3>) -> (Option<Vec<DVec3>>, Vec<Vec<DVec3>>) {
        let is_clear = self.shadow.iter().any(|plane| polygon.iter().all(|point| plane.dot(point.extend(1.0)) <= 0.0));
        match (!is_clear).then(|| split(&polygon, &self.shadow)) {
            Some((behind, others)) if has_area(&behind) => {
                (Some(behind), others.into_iter().filter(|piece| has_area(piece)).collect())
            }
            _ => (None, vec![polygon]),
        }
    }
}

pub struct Occluders {
    /// From far to near.
    faces: Vec<Face>,
    cell: f64,
    grid: HashMap<[i32; 2], Vec<usize>>,
}

impl Occluders {
    pub fn new(mut faces: Vec<Face>, pane: DVec2) -> Self {
        // Of two at one depth GL keeps the first, so that is painted last.
        faces.reverse();
        faces.sort_by(|a, b| b.bounds.centre().z.total_cmp(&a.bounds.centre().z));
        let mut sides: Vec<_> = faces.iter().map(|face| face.bounds.size().truncate().max_element()).collect();
        sides.sort_by(f64::total_cmp);
        let cell = sides.get(sides.len() / 2).copied().unwrap_or(1.0).max(pane.max_element() / 400.0);
        let mut grid: HashMap<_, Vec<_>> = HashMap::new();
        for (index, face) in faces.iter().enumerate() {
            cells(face.bounds, cell).for_each(|place| grid.entry(place).or_default().push(index));
        }
        Self { faces, cell, grid }
    }

    /// The faces that may hide something within `bounds`.
    fn before(&self, bounds: Bounds) -> Vec<usize> {
        let near = cells(bounds, self.cell).filter_map(|place| self.grid.get(&place)).flatten().copied();
        let may_hide = |index: &usize| {
            let other = self.faces[*index].bounds;
            other.low.cmple(bounds.high).all() && other.high.truncate().cmpge(bounds.low.truncate()).all()
        };
        let mut found: Vec<_> = near.filter(may_hide).collect();
        found.sort_unstable();
        found.dedup();
        found
    }

    /// What to paint, in order.
    pub fn pieces(&self) -> Vec<(Vec<DVec3>, Color)> {
        let mut painted = Vec::new();
        for (index, face) in self.faces.iter().enumerate() {
            let others = self.before(face.bounds);
            let covers = |other: usize, point: DVec3| {
                self.faces[other].shadow.iter().all(|plane| plane.dot(point.extend(1.0)) >= 0.0)
            };
            let is_hidden = |point: DVec3| others.iter().any(|&other| covers(other, point));
            if normal(&face.corners).z.abs() < 2.0 * SMALL_AREA
                && is_hidden(middle(&face.corners))
                && face.corners.iter().all(|corner| is_hidden(*corner))
            {
                continue;
            }
            let pieces =
                others.iter().filter(|other| **other < index).fold(vec![face.corners.clone()], |pieces, &other| {
                    pieces.into_iter().flat_map(|piece| self.faces[other].divide(piece).1).collect()
                });
            painted.extend(pieces.into_iter().map(|piece| (piece, face.color)));
        }
        painted
    }

    /// The ranges of a segment that no face hides.
    pub fn visible(&self, ends: [DVec3; 2]) -> Vec<[f64; 2]> {
        let hidden_by = |index: usize| {
            let shadow = &self.faces[index].shadow;
            let slope = shadow[shadow.len() - 1].truncate().truncate().length();
            let lift = (slope * LINE_ON_FACE).min(self.faces[index].bounds.size().z) + 1e-9;
            range_inside(ends.map(|end| end - DVec3::Z * lift), shadow)
        };
        let mut hidden: Vec<_> = self.before(Bounds::around(ends)).into_iter().filter_map(hidden_by).collect();
        hidden.sort_by(|a, b| a[0].total_cmp(&b[0]));
        let shortest = 0.15 / ends[0].truncate().distance(ends[1].truncate());
        let (mut visible, mut reached) = (Vec::new(), 0.0);
        for [from, to] in hidden.into_iter().chain([[1.0; 2]]) {
            visible.extend((from - reached > shortest).then_some([reached, from]));
            reached = to.max(reached);
        }
        visible
    }
}

fn cells(bounds: Bounds, cell: f64) -> impl Iterator<Item = [i32; 2]> {
    let [low, high] =
        [bounds.low, bounds.high].map(|corner| (corner / cell).to_array().map(|part| part.clamp(-1.0, 401.0) as i32));
    (low[0]..=high[0]).flat_map(move |x| (low[1]..=high[1]).map(move |y| [x, y]))
}
