//! One row of a stage's product, worked out term by term.

use super::of_stage::thing_of;
use crate::camera::stage::Kind;
use crate::drawing::context::DrawContext;
use crate::drawing::motion::{divisor, matrix_so_far};
use crate::numbers::{NOISE, cell, coordinate};
use crate::state::walk::step_at;
use crate::typeset::number;
use glam::DMat4;

/// A factor as it is printed, and the value that a reader would take from that.
fn printed(value: f64, write: fn(f64) -> String) -> (String, f64) {
    let text = if value == 1.0 { "1".into() } else { write(value) };
    (number(&text), text.parse().unwrap_or(value))
}

fn bracketed(latex: String, value: f64) -> String {
    if value < 0.0 { format!("({latex})") } else { latex }
}

/// As LaTeX. `None` where there is no sum to do, or it would give an exercise away.
pub fn worked_row(cx: &DrawContext, position: f64) -> Option<String> {
    let (step, done) = step_at(position);
    let (stage, before) = (&cx.walk.step_before(step)?.stage, cx.frame.probe_at(step - 1));
    if stage.kind == Kind::Clip || !cx.shows_probe_at(step) || !cx.frame.probe_at(step).is_finite() {
        return None;
    }
    let (row, sum, as_printed, exact) = if stage.kind == Kind::Divide {
        let [(x, top), (w, bottom)] = [before.x, divisor(before.w, done)].map(|value| printed(value, coordinate));
        (0, format!(r"{x} \div {w}"), top / bottom, before.x / divisor(before.w, done))
    } else {
        // A perspective is about its last row. Otherwise take the first that does anything.
        let changes = |row: &usize| !stage.matrix.row(*row).abs_diff_eq(DMat4::IDENTITY.row(*row), NOISE);
        let row = [3, 0, 1, 2].into_iter().find(changes).unwrap_or(0);
        let entries = matrix_so_far(stage, done).row(row);
        let term = |column: usize| {
            if entries[column].abs() < NOISE {
                return (r"\faint{0}".into(), 0.0);
            }
            let [(entry, a), (part, b)] = [printed(entries[column], cell), printed(before[column], coordinate)];
            let entry = thing_of(stage, row, column).map_or(entry.clone(), |it| format!(r"\thing{{{it}}}{{{entry}}}"));
            (format!(r"{} \cdot {}", if column > 0 { bracketed(entry, a) } else { entry }, bracketed(part, b)), a * b)
        };
        let (terms, values): (Vec<String>, Vec<f64>) = (0..4).map(term).unzip();
        (row, terms.join(" + "), values.iter().sum(), entries.dot(before))
    };
    // Rounded terms need not add up to the rounded result.
    let sign = if coordinate(as_printed) == coordinate(exact) { "=" } else { r"\approx" };
    let (letter, result) = (["x", "y", "z", "w"][row], number(&coordinate(exact)));
    Some(format!(r"\thing{{probe}}{{{letter}'}} = {sum} {sign} \thing{{probe}}{{{result}}}"))
}
