//! The maths below a figure's picture.

use crate::drawing::context::DrawContext;
use crate::drawing::equation::{Equation, compared_matrices, how_they_differ, worked_row};
use crate::geometry::Area;
use crate::scene::color::Color;
use crate::state::{Shown, View};
use crate::typeset::{Face, Font, Measure, Shape, paragraph};
use glam::{DVec2, dvec2};

/// The stage's equation and a row of it worked out, or else both cameras' matrices.
pub fn maths(
    cx: &DrawContext,
    view: &View,
    position: f64,
    is_compared: bool,
    band: Area,
    measure: Measure,
) -> Vec<(Shape, Color)> {
    let room = band.padded(dvec2(-14.0, -5.0));
    let (equation, words) = if is_compared {
        let Some((matrices, what)) = compared_matrices(cx.frame, position, view.matrix) else { return Vec::new() };
        (Equation::compared(matrices), Some(format!("A and B are {what}. {}", how_they_differ(cx.frame, matrices))))
    } else {
        let row = if view.matrix == Shown::Numbers { worked_row(cx, position) } else { None };
        (Equation::of(cx, position, view.matrix), row.map(|latex| format!("$${latex}$$")))
    };
    let share = if words.is_none() {
        1.0
    } else if is_compared {
        0.7
    } else {
        0.5
    };
    let (block, _) = equation.fitted(17.0, room.size() * dvec2(share, 1.0), measure);
    let centred = |x: f64, size: DVec2| dvec2(x, room.centre().y - size.y / 2.0);
    let mut shapes = cx.inked(&block, centred(room.min.x, block.size()), cx.palette.ink);
    if let Some(words) = words {
        let left = room.min.x + block.width + 22.0;
        let block = paragraph(&words, Font { face: Face::Regular, size: 15.0 }, room.max.x - left, measure);
        shapes.extend(cx.inked(&block, centred(left, block.size()), cx.palette.ink));
    }
    shapes
}
