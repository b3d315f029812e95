//! The equation of one stage.

use super::{Cell, Equation, Part, differences};
use crate::camera::chain::Space;
use crate::camera::matrices::{inverse, to_rows};
use crate::camera::stage::{Kind, Stage};
use crate::drawing::context::DrawContext;
use crate::drawing::motion::{divisor, matrix_so_far, point_so_far};
use crate::numbers::{NOISE, coordinate, short};
use crate::scene::explain;
use crate::state::Shown;
use crate::state::walk::{Walk, step_at};
use glam::{DMat4, DVec4};

/// The matrix that `shown` asks for at a position: none for clipping and the divide on their own.
pub(super) fn matrix_at(walk: &Walk, position: f64, shown: Shown) -> Option<DMat4> {
    let (step, done) = step_at(position);
    let stage = &walk.step_before(step)?.stage;
    let matrix = matrix_so_far(stage, done);
    match shown {
        Shown::SoFar => Some(matrix * walk.product_at(step - 1)),
        _ if !stage.is_multiplication() => None,
        Shown::Inverse => Some(inverse(matrix).unwrap_or(DMat4::NAN)),
        Shown::Numbers => Some(matrix),
        // Formulas are those of the whole stage.
        Shown::Formulas => Some(stage.matrix),
    }
}

/// The thing that an entry stands for: a row of the turn is an axis of the camera, and else what changes is the motion.
pub(super) fn thing_of(stage: &Stage, row: usize, column: usize) -> Option<&'static str> {
    let is_changed = (stage.matrix.col(column)[row] - DMat4::IDENTITY.col(column)[row]).abs() > NOISE;
    match stage.kind {
        Kind::TurnToCamera { left_handed: false } if row < 3 && column < 3 => Some(["u", "v", "n"][row]),
        _ => is_changed.then(|| stage.role.name()),
    }
}

impl Equation {
    pub fn of(cx: &DrawContext, position: f64, shown: Shown) -> Self {
        let (walk, step) = (cx.walk, step_at(position).0);
        let position = if shown == Shown::Formulas { step as f64 } else { position };
        let vector = |sign, point: DVec4, at: usize, caption: String, thing| {
            let cell = |(index, value): (usize, f64)| match cx.shows_probe_at(at) {
                false => vec![Cell::latex(r"\text{?}", "?")],
                true if index == 3 && value == 1.0 => vec![Cell::entry(value)],
                true => vec![Cell::written(coordinate(value))],
            };
            Part {
                sign,
                rows: point.to_array().into_iter().enumerate().map(cell).collect(),
                caption,
                thing,
                ..Part::default()
            }
        };
        let caption = |at: usize, otherwise: &str| {
            walk.space_at(at).map_or(otherwise.into(), |space| format!("P in {}", walk.chain.name_of(space)))
        };
        let earlier = |sign, at: usize| vector(sign, cx.frame.probe_at(at), at, caption(at, "P before"), None);
        let now = |sign| {
            let caption = if position.fract() == 0.0 { caption(step, "P after") } else { "P now".into() };
            vector(sign, point_so_far(walk, cx.scene.probe.point, position), step, caption, Some("probe"))
        };
        let Some(stage) = walk.step_before(step).map(|step| &step.stage) else {
            return Self { parts: vec![now("")], matrix: None };
        };
        let Some(matrix) = matrix_at(walk, position, shown) else {
            let before = |sign| Part { caption: "P in clip".into(), ..earlier(sign, step - 1) };
            let parts = match (&stage.kind, shown) {
                (Kind::Clip, _) => vec![Part { thing: Some("probe"), ..before("") }, clip_tests(cx, step)],
                (_, Shown::Inverse) => vec![now(""), only_w(r"\times", cx, position), before("=")],
                _ => vec![before(""), only_w(r"\div", cx, position), now("=")],
            };
            return Self { parts, matrix: None };
        };
        let first = matrix_part(cx, stage, matrix, shown);
        let parts = match shown {
            // One matrix cannot divide, so past the divide the product still has its w.
            Shown::SoFar if step >= walk.position_of(Space::Ndc) => {
                let product = matrix * cx.frame.probe_at(0);
                vec![first, earlier(r"\,", 0), vector("=", product, step, "before ÷ w".into(), Some("probe"))]
            }
            Shown::SoFar => vec![first, earlier(r"\,", 0), now("=")],
            Shown::Inverse => vec![first, now(r"\,"), earlier("=", step - 1)],
            _ => vec![first, earlier(r"\,", step - 1), now("=")],
        };
        Self { parts, matrix: Some(matrix) }
    }

    /// Lights the entries that are different in another walk.
    pub fn light_changes(&mut self, other: &Walk, position: f64, shown: Shown) {
        if let Some((ours, theirs)) = self.matrix.zip(matrix_at(other, position, shown)) {
            self.parts[0].light(differences(ours, theirs));
        }
    }
}

fn matrix_part(cx: &DrawContext, stage: &Stage, matrix: DMat4, shown: Shown) -> Part {
    let (rows, title) = (to_rows(matrix), explain::title(stage));
    let formulas = if shown == Shown::Formulas { explain::formulas(stage, cx.chain) } else { None };
    let entry = |row: usize, column: usize| match formulas.map(|formulas| formulas[row][column]) {
        Some("") if rows[row][column].abs() > NOISE => Cell::written(short(rows[row][column])),
        Some(formula) if !formula.is_empty() => Cell::latex(&explain::as_latex(formula), formula),
        _ => match (Cell::entry(rows[row][column]), thing_of(stage, row, column)) {
            (cell, Some(thing)) if shown == Shown::Numbers => {
                Cell { latex: format!(r"\thing{{{thing}}}{{{}}}", cell.latex), ..cell }
            }
            (cell, _) => cell,
        },
    };
    let caption = match shown {
        Shown::SoFar => "the product of the stages so far".into(),
        Shown::Inverse if matrix.is_finite() => format!("{title}⁻¹"),
        Shown::Inverse => "this stage cannot be undone".into(),
        _ => title.into(),
    };
    let rows = (0..4).map(|row| (0..4).map(|column| entry(row, column)).collect()).collect();
    Part { rows, caption, has_formulas: formulas.is_some(), ..Part::default() }
}

fn only_w(sign: &'static str, cx: &DrawContext, position: f64) -> Part {
    let (step, done) = step_at(position);
    let cell = if cx.shows_probe_at(cx.walk.position_of(Space::Clip)) {
        Cell::written(coordinate(divisor(cx.frame.probe_at(step - 1).w, done)))
    } else {
        Cell::latex(r"\text{?}", "?")
    };
    let caption = if done == 1.0 { "its own w" } else { "from 1 to w" };
    Part { sign, rows: vec![vec![cell]; 4], caption: caption.into(), ..Part::default() }
}

fn clip_tests(cx: &DrawContext, position: usize) -> Part {
    let (api, point) = (cx.walk.chain.api, cx.frame.probe_at(position));
    let margins = api.margins(point);
    let rules = ["−w ≤ x ≤ w", "−w ≤ y ≤ w", if api.least_depth() < 0.0 { "−w ≤ z ≤ w" } else { "0 ≤ z ≤ w" }, "0 < w"];
    let holds = |row: usize| if row == 3 { point.w > 0.0 } else { margins[2 * row].min(margins[2 * row + 1]) >= 0.0 };
    let row = |row: usize| {
        let verdict = if cx.shows_probe_at(position) { ["no", "yes"][usize::from(holds(row))] } else { "?" };
        let rule = rules[row].replace('−', "-").replace('≤', r"\le");
        vec![
            Cell::latex(&rule, rules[row]),
            Cell { is_lit: verdict == "no", ..Cell::latex(&format!(r"\text{{{verdict}}}"), verdict) },
        ]
    };
    Part {
        sign: r"\to",
        rows: (0..4).map(row).collect(),
        caption: "is it kept?".into(),
        has_formulas: true,
        ..Part::default()
    }
}
