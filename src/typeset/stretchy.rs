//! Brackets and accents of any size. They are drawn as strokes, which spares the font its large forms.

use super::{Block, Ink, Shape};
use glam::{DVec2, dvec2};

/// The height of a fraction's bar above the baseline, and the thickness of a rule, in ems.
pub const AXIS: f64 = 0.25;
pub const RULE: f64 = 0.06;

pub fn stroke(points: impl IntoIterator<Item = DVec2>, em: f64) -> (Shape, Ink) {
    (Shape::Stroke { points: points.into_iter().collect(), width: (RULE * em) as f32 }, Ink::Plain)
}

/// Strokes in the unit square: x from the outside inwards, and y along the length.
fn opening(delimiter: char) -> Option<Vec<Vec<DVec2>>> {
    let line = |points: &[(f64, f64)]| points.iter().map(|&point| DVec2::from(point)).collect::<Vec<_>>();
    let curve = |across: fn(f64) -> f64| (0..=32).map(|n| f64::from(n) / 32.0).map(|y| dvec2(across(y), y)).collect();
    Some(match delimiter {
        '(' | ')' => vec![curve(|y| (2.0 * y - 1.0).abs().powf(2.6))],
        '{' | '}' => vec![curve(|y| 0.5 + 0.5 * (2.0 * (2.0 * y - 1.0).abs() - 1.0).powi(7))],
        '[' | ']' => vec![line(&[(1.0, 0.0), (0.15, 0.0), (0.15, 1.0), (1.0, 1.0)])],
        '\u{230a}' | '\u{230b}' => vec![line(&[(0.15, 0.0), (0.15, 1.0), (1.0, 1.0)])],
        '\u{2308}' | '\u{2309}' => vec![line(&[(1.0, 0.0), (0.15, 0.0), (0.15, 1.0)])],
        '\u{27e8}' | '\u{27e9}' => vec![line(&[(1.0, 0.0), (0.0, 0.5), (1.0, 1.0)])],
        '|' | '\u{2223}' => vec![line(&[(0.5, 0.0), (0.5, 1.0)])],
        '‖' | '\u{2225}' => [0.2, 0.8].map(|x| line(&[(x, 0.0), (x, 1.0)])).into(),
        _ => return None,
    })
}

/// Centred on the axis.
pub fn delimiter(delimiter: char, height: f64, em: f64) -> Option<Block> {
    let closes = matches!(delimiter, ')' | '}' | ']' | '\u{230b}' | '\u{2309}' | '\u{27e9}');
    let (span, top) = (dvec2(0.28 * em, height), -AXIS * em - height / 2.0);
    let placed = |point: DVec2| if closes { point.with_x(1.0 - point.x) } else { point } * span + dvec2(0.09 * em, top);
    let shapes = opening(delimiter)?.into_iter().map(|points| stroke(points.into_iter().map(placed), em)).collect();
    Some(Block { width: 0.46 * em, ascent: -top, descent: height + top, shapes, ..Block::default() })
}

/// To go over or under something `width` wide. `None` if the character is no accent.
pub fn accent(accent: char, width: f64, em: f64) -> Option<Block> {
    let line = |points: &[(f64, f64)]| points.iter().map(|&point| DVec2::from(point)).collect::<Vec<_>>();
    let (width, head) = (width.max(0.4 * em), 1.0 - 0.16 * em / width.max(0.4 * em));
    let dot = |x: f64| line(&[(x - 0.04, 0.5), (x, 0.3), (x + 0.04, 0.5), (x, 0.7), (x - 0.04, 0.5)]);
    let brace = |y: fn(f64) -> f64| Some(vec![opening('{')?[0].iter().map(|it| dvec2(it.y, y(it.x))).collect()]);
    let strokes = match accent {
        '\u{203e}' | '_' => vec![line(&[(0.05, 0.5), (0.95, 0.5)])],
        '^' => vec![line(&[(0.15, 0.9), (0.5, 0.1), (0.85, 0.9)])],
        '~' => vec![line(&[(0.1, 0.7), (0.3, 0.3), (0.7, 0.7), (0.9, 0.3)])],
        '→' => vec![line(&[(0.1, 0.5), (1.0, 0.5)]), line(&[(head, 0.0), (1.0, 0.5), (head, 1.0)])],
        '\u{2d9}' => vec![dot(0.55)],
        '¨' => vec![dot(0.35), dot(0.75)],
        '\u{23de}' => brace(|across| 1.4 * across - 0.4)?,
        '\u{23df}' => brace(|across| 1.4 - 1.4 * across)?,
        _ => return None,
    };
    let span = dvec2(width, 0.2 * em);
    let placed = |point: DVec2| (point - DVec2::Y) * span;
    let shapes = strokes.into_iter().map(|points| stroke(points.into_iter().map(placed), em)).collect();
    Some(Block { width, ascent: span.y, shapes, ..Block::default() })
}
