//! The flat things on top of a pane: dots, arrowheads and words.

use super::Drawing;
use super::observer::Projector;
use crate::geometry::Area;
use crate::scene::color::Color;
use crate::state::staging::Thing;
use crate::typeset::{Font, Shape};
use glam::DVec2;

/// Positions are in points from the pane's top left. Each list is painted over those before it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Overlay {
    pub triangles: Vec<([DVec2; 3], Color)>,
    /// Centre, radius and colour. Each has a rim of the background's colour.
    pub dots: Vec<(DVec2, f32, Color)>,
    /// Leaders, typeset labels, and the clear ground under words.
    pub shapes: Vec<(Shape, Color)>,
    pub texts: Vec<Text>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub area: Area,
    pub text: String,
    pub color: Color,
    pub font: Font,
    pub thing: Option<Thing>,
    /// It is painted among the overlay's shapes, and `text` is its source.
    pub is_typeset: bool,
    /// It stands on something, so it needs a rim of the background's colour.
    pub has_halo: bool,
}

impl Text {
    pub fn plain(area: Area, text: String, color: Color, font: Font) -> Self {
        Self { area, text, color, font, thing: None, is_typeset: false, has_halo: false }
    }
}

impl Overlay {
    /// The dots and arrowheads alone, for a picture too small for words.
    pub fn wordless(drawing: &Drawing, projector: &Projector, scale: f32) -> Self {
        let dots =
            drawing.dots.iter().filter_map(|dot| Some((projector.project(dot.at)?, dot.radius * scale, dot.color)));
        let triangles = drawing.arrowheads.iter().filter_map(|head| {
            let [from, tip] = [projector.project(head.ends[0])?, projector.project(head.ends[1])?];
            let length = f64::from((5.0 + 2.4 * head.stroke.width) * scale).min(1.2 * from.distance(tip));
            let along = (tip - from).try_normalize()? * length;
            let base = tip - along * 0.58;
            Some(([base + along, base + along.perp() * 0.42, base - along.perp() * 0.42], head.stroke.color))
        });
        Self { triangles: triangles.collect(), dots: dots.collect(), ..Self::default() }
    }
}
