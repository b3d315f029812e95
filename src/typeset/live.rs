//! Puts the scene's numbers into a formula, and keeps it true as printed.

use super::read::{rewritten, take_argument};

/// A number, a vector or a matrix, as LaTeX.
pub struct Live {
    pub latex: String,
    pub is_rounded: bool,
}

/// Each `\live{name}` replaced by what `value` gives for the name. A negative number gets brackets where it needs them,
/// and an equals sign beside a rounded number becomes ≈.
pub fn with_live_numbers(latex: &str, mut value: impl FnMut(&str) -> Live) -> String {
    let (mut filled, mut equals_at, mut follows_rounded) = (String::new(), None, false);
    for (side, ending) in sides(latex) {
        let mut is_rounded = false;
        let written = rewritten(side, |name, rest, before| {
            let live = value(if name == "live" { take_argument(rest)? } else { return None });
            is_rounded |= live.is_rounded;
            let follows_sign = ["+", "-", r"\cdot", r"\times"].iter().any(|sign| before.trim_end().ends_with(sign));
            let has_power = rest.trim_start().strip_prefix('^').is_some_and(|power| !power.starts_with(r"\circ"));
            let needs_brackets = live.latex.starts_with('-') && (follows_sign || has_power);
            Some(if needs_brackets { format!("({})", live.latex) } else { format!("{{{}}}", live.latex) })
        });
        if let Some(at) = equals_at
            && (is_rounded || follows_rounded)
        {
            filled.replace_range(at..=at, r"\approx ");
        }
        // A line that starts with its equals sign goes on from the line above.
        if !side.trim_matches([' ', '&', '\n']).is_empty() {
            follows_rounded = is_rounded;
        }
        filled += &written;
        equals_at = (ending == "=").then_some(filled.len());
        filled += ending;
    }
    filled
}

/// The sides of its equations, each with what ends it: an equals sign, or the gap before another equation.
fn sides(latex: &str) -> Vec<(&str, &str)> {
    let (mut sides, mut start, mut in_matrices) = (Vec::new(), 0, 0);
    for (at, _) in latex.match_indices(['=', '\\']) {
        let rest = &latex[at..];
        let is_of_matrix = |command: &str| {
            rest.strip_prefix(command).and_then(|it| it.get(..8)).is_some_and(|name| name.contains("matrix"))
        };
        in_matrices += i32::from(is_of_matrix(r"\begin")) - i32::from(is_of_matrix(r"\end"));
        let ending = ["=", r"\\", r"\quad", r"\qquad"].into_iter().find(|ending| rest.starts_with(ending));
        if let Some(ending) = ending
            && at >= start
            && in_matrices == 0
        {
            sides.push((&latex[start..at], ending));
            start = at + ending.len();
        }
    }
    sides.push((&latex[start..], ""));
    sides
}
