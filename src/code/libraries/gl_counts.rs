//! How many arguments GL's drawing and camera calls take, in C and in the bindings that differ from it.

use super::gl_table::{Op, without_prefix};
use crate::code::language::Language;
use crate::code::run::Machine;
use crate::code::run::outside::Site;
use crate::code::syntax::Expr;
use crate::code::value::Value;
use crate::scene::object::Shape;

impl Machine<'_> {
    /// Whether the call could run with this many arguments. If not, that is reported.
    pub(super) fn has_gl_count(&mut self, op: Op, suffix: &str, site: &Site, arguments: &[Value]) -> bool {
        let Some(names) = parameters(op, suffix, arguments) else { return true };
        // `points.begin()` only looks like GL's, and `*color` may stand for any number of arguments.
        let is_unsure = (site.is_method && without_prefix(site.name).is_none())
            || site.written.iter().any(|argument| matches!(argument, Expr::Prefix("...", _)));
        let extras_are_ignored = self.language == Language::JavaScript && arguments.len() > names.len();
        is_unsure
            || extras_are_ignored
            || suits_another_binding(op, suffix, names, arguments)
            || self.has_count(site, arguments.len(), names)
    }
}

/// As in C. `None` for a call that neither draws nor moves the camera, or that is counted as its numbers are gathered.
fn parameters(op: Op, suffix: &str, arguments: &[Value]) -> Option<&'static [&'static str]> {
    let parts = suffix.chars().next().and_then(|digit| digit.to_digit(10)).map(|count| count as usize);
    Some(match op {
        Op::LoadIdentity | Op::Push | Op::Pop | Op::End | Op::EndList => &[],
        Op::Matrix { .. } => &["a matrix"],
        Op::Mode | Op::Begin => &["mode"],
        Op::ClipControl => &["origin", "depth"],
        Op::NewList => &["list", "mode"],
        // With a suffix it is glCallLists.
        Op::CallList if suffix.is_empty() => &["list"],
        Op::Vertex | Op::Color if suffix.ends_with('v') => &["an array"],
        Op::Vertex if matches!(arguments, [Value::Number(_)]) => ["x", "y", "z", "w"].get(..parts.unwrap_or(2))?,
        Op::Color => ["red", "green", "blue", "alpha"].get(..parts?)?,
        Op::Quadric(Shape::Cylinder) => &["quadric", "base radius", "top radius", "height", "slices", "stacks"],
        Op::Quadric(_) => &["quadric", "radius", "slices", "stacks"],
        Op::Draw(names) => names,
        _ => return None,
    })
}

fn suits_another_binding(op: Op, suffix: &str, names: &[&str], arguments: &[Value]) -> bool {
    let is_number = |value: &Value| matches!(value, Value::Number(_));
    match (op, arguments) {
        // JOGL follows an array with an offset.
        (Op::Matrix { .. }, [array, _]) => !is_number(array),
        (Op::Vertex | Op::Color, [array, _]) => suffix.ends_with('v') && !is_number(array),
        // OpenTK takes a colour whole.
        (Op::Color, [color]) => !is_number(color),
        // LWJGL takes the count, and perhaps the type, from the buffer of indices.
        (Op::Draw(_), [_, second, ..]) if names.contains(&"indices") => {
            !is_number(second) && (names.len() - 2..names.len()).contains(&arguments.len())
        }
        _ => false,
    }
}
