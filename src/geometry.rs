//! Boxes, and cutting things by planes.

use glam::{DMat4, DVec2, DVec3, DVec4, dvec3};

/// An axis-aligned box. Around no points, or undefined ones, it is not finite.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub low: DVec3,
    pub high: DVec3,
}

/// A rectangle on a page, with y down.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub min: DVec2,
    pub max: DVec2,
}

impl Area {
    pub fn around(centre: DVec2, size: DVec2) -> Self {
        Self { min: centre - size / 2.0, max: centre + size / 2.0 }
    }

    pub fn size(&self) -> DVec2 {
        self.max - self.min
    }

    pub fn centre(&self) -> DVec2 {
        (self.min + self.max) / 2.0
    }

    pub fn contains(&self, point: DVec2) -> bool {
        point.cmpge(self.min).all() && point.cmple(self.max).all()
    }

    pub fn overlap(&self, other: &Self) -> f64 {
        (self.max.min(other.max) - self.min.max(other.min)).max(DVec2::ZERO).element_product()
    }

    pub fn padded(&self, margin: DVec2) -> Self {
        Self { min: self.min - margin, max: self.max + margin }
    }

    pub fn moved(&self, by: DVec2) -> Self {
        Self { min: self.min + by, max: self.max + by }
    }
}

/// The corners of the cube 0..1. Bits 0, 1 and 2 of a corner's index are its x, y and z.
pub fn unit_cube_corners() -> [DVec3; 8] {
    std::array::from_fn(|index| dvec3((index & 1) as f64, (index >> 1 & 1) as f64, (index >> 2) as f64))
}

/// The twelve edges of a box, as indices of its corners.
pub const BOX_EDGES: [[usize; 2]; 12] =
    [[0, 1], [2, 3], [4, 5], [6, 7], [0, 2], [1, 3], [4, 6], [5, 7], [0, 4], [1, 5], [2, 6], [3, 7]];

/// The six faces of a box, in the order x low, x high, y low, y high, z low, z high.
pub const BOX_FACES: [[usize; 4]; 6] =
    [[0, 4, 6, 2], [1, 3, 7, 5], [0, 1, 5, 4], [2, 6, 7, 3], [0, 2, 3, 1], [4, 5, 7, 6]];

impl Bounds {
    /// Around those of the points that are finite.
    pub fn around(points: impl IntoIterator<Item = DVec3>) -> Self {
        let empty = Self { low: DVec3::INFINITY, high: DVec3::NEG_INFINITY };
        points
            .into_iter()
            .filter(|p| p.is_finite())
            .fold(empty, |all, p| Self { low: all.low.min(p), high: all.high.max(p) })
    }

    pub fn is_finite(&self) -> bool {
        self.size().is_finite()
    }

    pub fn size(&self) -> DVec3 {
        self.high - self.low
    }

    pub fn centre(&self) -> DVec3 {
        (self.low + self.high) / 2.0
    }

    pub fn corners(&self) -> [DVec3; 8] {
        unit_cube_corners().map(|corner| self.low + corner * self.size())
    }

    pub fn contains(&self, point: DVec3) -> bool {
        point.cmpge(self.low).all() && point.cmple(self.high).all()
    }

    /// Grown on every side by `margin`.
    pub fn padded(&self, margin: DVec3) -> Self {
        Self { low: self.low - margin, high: self.high + margin }
    }

    /// The matrix that lays the cube ±1 over this box.
    pub fn placement(&self) -> DMat4 {
        DMat4::from_translation(self.centre()) * DMat4::from_scale(self.size() / 2.0)
    }
}

/// The part of a convex polygon on which `margin`, a linear function, is not negative.
pub fn cut_polygon<P: Copy>(polygon: &[P], margin: impl Fn(P) -> f64, mix: impl Fn(P, P, f64) -> P) -> Vec<P> {
    let mut kept = Vec::with_capacity(polygon.len() + 1);
    for (index, &from) in polygon.iter().enumerate() {
        let to = polygon[(index + 1) % polygon.len()];
        let (here, there) = (margin(from), margin(to));
        if here >= 0.0 {
            kept.push(from);
        }
        if (here > 0.0 && there < 0.0) || (here < 0.0 && there > 0.0) {
            kept.push(mix(from, to, here / (here - there)));
        }
    }
    kept
}

/// The part of a convex polygon that is inside all six planes.
pub fn clip_polygon(polygon: &[DVec4], margins: impl Fn(DVec4) -> [f64; 6]) -> Vec<DVec4> {
    (0..6).fold(polygon.to_vec(), |kept, plane| cut_polygon(&kept, |p| margins(p)[plane], DVec4::lerp))
}

/// The range of t in `within` over which `margin(t)`, given by its values at 0 and 1, is not negative.
pub fn cut_range(within: [f64; 2], at_0: f64, at_1: f64) -> Option<[f64; 2]> {
    let [low, high] = within;
    let slope = at_1 - at_0;
    let crossing = -at_0 / slope;
    let range = match slope {
        slope if slope > 0.0 => [low.max(crossing), high],
        slope if slope < 0.0 => [low, high.min(crossing)],
        _ if at_0 >= 0.0 => within,
        _ => return None,
    };
    (range[0] <= range[1]).then_some(range)
}
