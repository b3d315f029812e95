//! The matrices of two cameras, with the entries that differ marked.

use super::of_stage::matrix_at;
use super::{Cell, Equation, Part, differences};
use crate::camera::chain::Space;
use crate::camera::matrices::to_rows;
use crate::scene::explain;
use crate::state::Shown;
use crate::state::frame::Frame;
use crate::state::walk::step_at;
use glam::{DMat4, DVec4};

/// A's and B's at a position of the frame's own walk, and what they are the matrices of.
/// Where the two take different steps to a space, it is the products up to that space that can be compared.
pub fn compared_matrices(frame: &Frame, position: f64, shown: Shown) -> Option<([DMat4; 2], String)> {
    let (walk, other) = (&frame.walk, &frame.other()?.walk);
    let step = step_at(position).0.max(1);
    let position = if position == 0.0 { 1.0 } else { position };
    let [[from, to], [its_from, its_to]] = walk.common_leg(step, other);
    let stage = &walk.step_before(step)?.stage;
    let is_summed_up = position == to as f64 && walk.end_of_other_route(step, other).is_some();
    let is_alike = to - from == its_to - its_from && stage.is_multiplication() && frame.own_side() == 1;
    let (mut matrices, what) = if is_alike && !is_summed_up {
        let shown = if shown == Shown::Formulas { Shown::Numbers } else { shown };
        let matrices = [matrix_at(walk, position, shown)?, matrix_at(other, walk.position_in(other, position), shown)?];
        let titles = [stage, &other.step_before(its_from + step - from)?.stage].map(explain::title);
        let what = match shown {
            Shown::SoFar => "the products so far".into(),
            _ if titles[0] == titles[1] && titles[0].contains(' ') => format!("the matrices of “{}”", titles[0]),
            _ if titles[0] == titles[1] => format!("the matrices of {}", titles[0]),
            _ => format!("{} and {}", titles[1], titles[0]),
        };
        (matrices, if shown == Shown::Inverse { format!("the inverses of {what}") } else { what })
    } else {
        let space = walk.space_at(to).filter(|space| *space != Space::Ndc).unwrap_or(Space::Clip);
        let names = [Space::Object, space].map(|space| walk.chain.name_of(space));
        (
            [walk.product_at(to), other.product_at(its_to)],
            format!("the products from {} to {} space", names[0], names[1]),
        )
    };
    matrices.rotate_left(frame.own_side());
    Some((matrices, what))
}

/// What two cameras' matrices have in common, as marked-up text.
pub fn how_they_differ(frame: &Frame, [a, b]: [DMat4; 2]) -> String {
    let is_perspective = |matrix: DMat4| matrix.row(3) == DVec4::NEG_Z;
    let is_same_camera = frame.other().is_some_and(|other| other.chain() == frame.chain());
    match differences(a, b).map(|row| row.contains(&true)) {
        _ if is_same_camera => "The two cameras are the same so far: change one of them.".into(),
        [false, false, false, false] => "They are equal.".into(),
        [false, false, true, false] => "Only the row for depth differs.".into(),
        [.., true] if is_perspective(a) != is_perspective(b) => {
            let [perspective, other] = if is_perspective(a) { ["A", "B"] } else { ["B", "A"] };
            format!("{perspective} makes $w = -z$, so far things shrink. {other} leaves $w = 1$.")
        }
        _ => "The marked entries differ.".into(),
    }
}

impl Equation {
    pub fn compared([a, b]: [DMat4; 2]) -> Self {
        let part = |(sign, caption): (&'static str, &str), matrix: DMat4| {
            let rows = to_rows(matrix).map(|row| row.map(Cell::entry).to_vec()).to_vec();
            let mut part = Part { sign, rows, caption: caption.into(), is_named_by_sign: true, ..Part::default() };
            part.light(differences(a, b));
            part
        };
        Self { parts: vec![part(("A =", "Matrix A"), a), part((r"\; B =", "Matrix B"), b)], matrix: None }
    }
}
