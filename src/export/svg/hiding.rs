//! Hidden surfaces and lines without a depth buffer.
//!
//! Faces are painted from far to near. Where that order is wrong, as it is where two cross, the
//! later one has the covered part cut out of it. Lines are cut against the faces exactly.

use super::flatten::{range_inside, split};
use super::work::{Work, cost};
use crate::Error;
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

    /// The part of a polygon that is behind this face, if any. Its other parts are added to `others`.
    pub fn divide(&self, polygon: Vec<DVec3>, others: &mut Vec<Vec<DVec3>>, work: &Work) -> Option<Vec<DVec3>> {
        let is_clear = self.shadow.iter().any(|plane| polygon.iter().all(|point| plane.dot(point.extend(1.0)) <= 0.0));
        work.add(if is_clear { cost::TEST } else { cost::CUT });
        match (!is_clear).then(|| split(&polygon, &self.shadow)) {
            Some((behind, rest)) if has_area(&behind) => {
                others.extend(rest.into_iter().filter(|piece| has_area(piece)));
                Some(behind)
            }
            _ => {
                others.push(polygon);
                None
            }
        }
    }

    fn covers(&self, point: DVec3) -> bool {
        self.shadow.iter().all(|plane| plane.dot(point.extend(1.0)) >= 0.0)
    }
}

pub struct Occluders {
    /// From far to near.
    pub faces: Vec<Face>,
    cell: f64,
    grid: HashMap<[i32; 2], Vec<usize>>,
}

impl Occluders {
    pub async fn new(mut faces: Vec<Face>, pane: DVec2, work: &Work) -> Result<Self, Error> {
        // Of two at one depth GL keeps the first, so that is painted last.
        faces.reverse();
        faces.sort_by(|a, b| b.bounds.centre().z.total_cmp(&a.bounds.centre().z));
        let mut sides: Vec<_> = faces.iter().map(|face| face.bounds.size().truncate().max_element()).collect();
        let usual_side =
            if faces.is_empty() { 1.0 } else { *sides.select_nth_unstable_by(faces.len() / 2, f64::total_cmp).1 };
        let cell = usual_side.max(pane.max_element() / 400.0);
        let mut grid: HashMap<_, Vec<_>> = HashMap::new();
        for (index, face) in faces.iter().enumerate() {
            for place in cells(face.bounds, cell) {
                grid.entry(place).or_default().push(index);
                work.spend(cost::FILE).await?;
            }
        }
        Ok(Self { faces, cell, grid })
    }

    /// The faces that may hide something within `bounds`, from far to near.
    async fn before(&self, bounds: Bounds, work: &Work) -> Result<Vec<usize>, Error> {
        let mut found = Vec::new();
        for place in cells(bounds, self.cell) {
            let near = self.grid.get(&place).map_or(&[][..], Vec::as_slice);
            found.extend(near.iter().filter(|&&index| {
                let other = self.faces[index].bounds;
                let may_hide =
                    other.low.cmple(bounds.high).all() && other.high.truncate().cmpge(bounds.low.truncate()).all();
                // Two boxes may share many cells. The face is taken from the first of them alone.
                may_hide && cell_at(other.low.max(bounds.low), self.cell) == place
            }));
            work.spend(cost::TEST + near.len() * cost::GLANCE).await?;
        }
        found.sort_unstable();
        work.spend(found.len() * cost::TEST).await?;
        Ok(found)
    }

    /// What to paint of a face, once those before it in `faces` are painted.
    pub async fn pieces(&self, index: usize, work: &Work) -> Result<Vec<Vec<DVec3>>, Error> {
        let Face { corners, bounds, .. } = &self.faces[index];
        let others = self.before(*bounds, work).await?;
        let is_hidden = |point: DVec3| others.iter().any(|&other| self.faces[other].covers(point));
        if normal(corners).z.abs() < 2.0 * SMALL_AREA
            && is_hidden(middle(corners))
            && corners.iter().all(|corner| is_hidden(*corner))
        {
            return Ok(Vec::new());
        }
        let (mut pieces, mut uncovered) = (vec![corners.clone()], Vec::new());
        for &other in others.iter().take_while(|&&other| other < index) {
            for piece in pieces.drain(..) {
                self.faces[other].divide(piece, &mut uncovered, work);
            }
            std::mem::swap(&mut pieces, &mut uncovered);
            work.pause().await?;
        }
        Ok(pieces)
    }

    /// The ranges of a segment that no face hides.
    pub async fn visible(&self, ends: [DVec3; 2], work: &Work) -> Result<Vec<[f64; 2]>, Error> {
        let hidden_by = |index: usize| {
            let shadow = &self.faces[index].shadow;
            let slope = shadow[shadow.len() - 1].truncate().truncate().length();
            let lift = (slope * LINE_ON_FACE).min(self.faces[index].bounds.size().z) + 1e-9;
            range_inside(ends.map(|end| end - DVec3::Z * lift), shadow)
        };
        let others = self.before(Bounds::around(ends), work).await?;
        work.spend(others.len() * cost::TEST).await?;
        let mut hidden: Vec<_> = others.into_iter().filter_map(hidden_by).collect();
        hidden.sort_by(|a, b| a[0].total_cmp(&b[0]));
        let shortest = 0.15 / ends[0].truncate().distance(ends[1].truncate());
        let (mut visible, mut reached) = (Vec::new(), 0.0);
        for [from, to] in hidden.into_iter().chain([[1.0; 2]]) {
            visible.extend((from - reached > shortest).then_some([reached, from]));
            reached = to.max(reached);
        }
        Ok(visible)
    }
}

fn cell_at(point: DVec3, cell: f64) -> [i32; 2] {
    [(point.x / cell).clamp(-1.0, 401.0) as i32, (point.y / cell).clamp(-1.0, 401.0) as i32]
}

fn cells(bounds: Bounds, cell: f64) -> impl Iterator<Item = [i32; 2]> {
    let [low, high] = [bounds.low, bounds.high].map(|corner| cell_at(corner, cell));
    (low[0]..=high[0]).flat_map(move |x| (low[1]..=high[1]).map(move |y| [x, y]))
}
