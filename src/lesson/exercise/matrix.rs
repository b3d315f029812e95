//! Fill in a call's matrix, with expressions in its arguments.

use super::verdict::Verdict;
use crate::Scene;
use crate::camera::call::{Call, Transform};
use crate::camera::function::Function;
use crate::camera::matrices::{camera_axes, from_rows, to_rows};
use crate::camera::opengl::{call_matrix, call_stage};
use crate::camera::stage::{Role, product};
use crate::expression::{Value, evaluate_with};
use crate::lesson::file::ExerciseFile;
use crate::lesson::slip::Slip;
use crate::numbers::short;
use crate::scene::controls::{Card, argument_names};
use crate::scene::explain;
use crate::scene::field::List;
use crate::typeset;
use glam::{DMat4, DVec4};

/// The names that cells may use besides the arguments' own.
const OTHER_NAMES: [(&str, &str); 10] = [
    ("l", "left"),
    ("r", "right"),
    ("b", "bottom"),
    ("t", "top"),
    ("n", "near"),
    ("f", "far"),
    ("alpha", "α"),
    ("beta", "β"),
    ("θ", "angle"),
    ("theta", "angle"),
];
const ANGLES: [&str; 4] = ["angle", "fovy", "α", "β"];

#[derive(Clone, Debug, PartialEq)]
pub struct MatrixTask {
    list: List,
    index: usize,
    /// Which rows are to be filled in. The others are given.
    pub rows: [bool; 4],
}

impl MatrixTask {
    pub(super) fn new(file: &ExerciseFile, scene: &Scene) -> Result<Self, String> {
        let calls = Self::calls_in(scene);
        let Some(&(_, list, index)) = calls.iter().find(|(name, ..)| Some(name) == file.call.as_ref()) else {
            let names: Vec<_> = calls.into_iter().map(|(name, ..)| name).collect();
            return Err(format!("a matrix to fill in needs a `call`; this scene has: {}", names.join(", ")));
        };
        if file.rows.iter().any(|row| !(1..=4).contains(row)) {
            return Err("`rows` are counted from 1 to 4".into());
        }
        Ok(Self { list, index, rows: [1, 2, 3, 4].map(|row| file.rows.is_empty() || file.rows.contains(&row)) })
    }

    /// Those whose matrix can be asked for, by the names of their cards.
    pub fn calls_in(scene: &Scene) -> Vec<(String, List, usize)> {
        let named = |card: Card| {
            let Card::Call(list, index) = card else { return None };
            let has_formula = !matches!(scene.calls(list)[index].function(), Function::MultMatrix | Function::DropZ);
            has_formula.then(|| (scene.card_name(card), list, index))
        };
        scene.cards(false).into_iter().filter_map(named).collect()
    }

    /// `None` if the student has removed it.
    pub fn call<'a>(&self, scene: &'a Scene) -> Option<&'a Call> {
        scene.calls(self.list).get(self.index)
    }

    /// The cells in rows, as they start: those of the identity.
    pub fn first_cells() -> Vec<String> {
        (0..16).map(|cell| u8::from(cell % 5 == 0).to_string()).collect()
    }

    /// What the cells may hold, as marked-up text.
    pub fn instructions(&self, scene: &Scene) -> String {
        let Some(call) = self.call(scene) else { return String::new() };
        let names = match call.function() {
            Function::LookAt => return "Use `eye`, `u`, `v` and `n`, as in `u.x` or `dot(u, eye)`.".into(),
            Function::Frustum | Function::Ortho => "l r b t n f".split(' ').collect(),
            Function::Perspective => vec!["fovy", "aspect", "n", "f"],
            Function::Rotate => vec!["angle"],
            Function::Axonometric | Function::Oblique => vec!["alpha", "beta"],
            _ => vec!["x", "y", "z"],
        };
        let angle = names.iter().find(|name| ["fovy", "angle", "alpha"].contains(name));
        let radians = angle.map(|it| format!(" As in C, `sin`, `cos` and `tan` take radians, so write `rad({it})`."));
        let in_full = if names.contains(&"n") { ", or write `near`, `far` and so on in full" } else { "" };
        format!("Use `{}`{in_full}.{}", names.join("`, `"), radians.unwrap_or_default())
    }

    /// The true matrix's cells in rows, as LaTeX.
    pub fn formulas(&self, scene: &Scene) -> Vec<String> {
        let Some(call) = self.call(scene) else { return Vec::new() };
        let stage = call_stage(call, self.list.role(), "");
        let formulas = match (call.transform, explain::formulas(&stage, &scene.chain())) {
            (Transform::Rotate { axis, .. }, _) if axis.abs().max_element() == axis.length() => about_axis(call),
            (_, formulas) => formulas.unwrap_or_default(),
        };
        let cell = |(formula, value): (&str, f64)| match formula {
            "" => typeset::number(&short(value)),
            formula => explain::as_latex(formula),
        };
        formulas.concat().into_iter().zip(to_rows(stage.matrix).concat()).map(cell).collect()
    }

    /// What the cells come to for a call; NaN where one is not understood.
    fn evaluated(&self, cells: &[String], call: &Call, in_radians: bool) -> DMat4 {
        let right = to_rows(call_matrix(call));
        let cell = |row: usize, column: usize| {
            let value = evaluate_with(cells.get(4 * row + column)?, &|name| argument(call, name, in_radians));
            value?.number()
        };
        let row = |row: usize| [0, 1, 2, 3].map(|column| cell(row, column).unwrap_or(f64::NAN));
        from_rows([0, 1, 2, 3].map(|index| if self.rows[index] { row(index) } else { right[index] }))
    }

    /// The scene drawn through the student's matrix. A cell that has no value yet counts as 0.
    pub fn through(&self, cells: &[String], scene: &Scene) -> Option<Scene> {
        let entries = self.evaluated(cells, self.call(scene)?, false).to_cols_array();
        let matrix = DMat4::from_cols_array(&entries.map(|entry| if entry.is_finite() { entry } else { 0.0 }));
        let mut scene = scene.clone();
        scene.calls_mut(self.list)?[self.index] = Call::mult_matrix(matrix);
        Some(scene)
    }

    pub(super) fn judge(&self, cells: &[String], scene: &Scene) -> Verdict {
        let Some(own) = self.call(scene) else { return Verdict::remark("The call is gone. Press Reset.") };
        let others = [1.0, 2.0, 3.0].map(|trial| with_other_arguments(own, trial));
        let wrong_in = |calls: &[Call], in_radians: bool| -> Vec<bool> {
            let pairs: Vec<_> =
                calls.iter().map(|it| (self.evaluated(cells, it, in_radians), call_matrix(it))).collect();
            (0..16).map(|cell| pairs.iter().any(|(ours, right)| !is_near(at(ours, cell), at(right, cell)))).collect()
        };
        let (wrong, yours) = (wrong_in(&others, false), self.evaluated(cells, &others[0], false));
        let places: Vec<_> = (0..16).filter(|&cell| wrong[cell]).collect();
        let name = |cell: usize| format!("row {}, column {}", cell / 4 + 1, cell % 4 + 1);
        let unread = places.iter().find(|&&cell| at(&yours, cell).is_nan());
        let verdict = match (places.first(), unread, slip_in(yours, &others[0], &places)) {
            (None, ..) => Verdict::right("Your matrix is the true one, whatever the arguments are."),
            (_, Some(&cell), _) => Verdict::remark(format!("The cell in {} is not understood.", name(cell))),
            _ if !wrong_in(&others, true).contains(&true) => {
                Verdict::slipped(Slip::Degrees, "The call takes degrees. Turn them into radians with `rad`.")
            }
            (.., Some(slip)) => Verdict::slipped(slip, slip.advice()),
            _ if !wrong_in(std::slice::from_ref(own), false).contains(&true) => {
                Verdict::not_yet("That fits these numbers, but not others. Write the marked cells with names.")
            }
            (Some(&cell), ..) => Verdict::not_yet(&format!("Look again at the marked cells, from {}.", name(cell))),
        };
        Verdict { wrong, ..verdict }
    }

    pub(super) fn working(&self, scene: &Scene) -> String {
        format!("$${}$$", typeset::matrix(self.formulas(scene).chunks(4), 'c'))
    }
}

/// A rotation about a coordinate axis, without the general formula's clutter.
fn about_axis(call: &Call) -> explain::Formulas {
    let sixty = to_rows(call_matrix(&call.replaced_by(Function::Rotate, &[&[60.0], &call.arguments()[1..]].concat())));
    let name = |entry: f64| match (10.0 * entry).round() as i8 {
        5 => "cos",
        9 => "sin",
        -9 => "−sin",
        _ => "",
    };
    sixty.map(|row| row.map(name))
}

/// Cells are counted along the rows.
fn at(matrix: &DMat4, cell: usize) -> f64 {
    matrix.col(cell % 4)[cell / 4]
}

fn is_near(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-3 * b.abs().max(1.0)
}

/// The value of a name in a cell.
fn argument(call: &Call, name: &str, in_radians: bool) -> Option<Value> {
    if let Transform::LookAt(aim) = call.transform {
        let [u, v, n] = camera_axes(aim.eye, aim.target, aim.up)?;
        let vectors =
            [("eye", aim.eye), ("E", aim.eye), ("target", aim.target), ("up", aim.up), ("u", u), ("v", v), ("n", n)];
        return vectors.into_iter().find_map(|(known, vector)| {
            match name.strip_prefix(known)?.trim_start_matches('_') {
                "" => Some(Value::Vector(vector)),
                part => Some(Value::Number(vector[["x", "y", "z"].iter().position(|axis| *axis == part)?])),
            }
        });
    }
    let name = OTHER_NAMES.into_iter().find(|(other, _)| *other == name).map_or(name, |(_, own)| own);
    let index = argument_names(call.function()).iter().position(|row| row.rsplit(' ').next() == Some(name))?;
    let value = call.arguments()[index];
    Some(Value::Number(if in_radians && ANGLES.contains(&name) { value.to_radians() } else { value }))
}

/// Arguments with nothing special about them, so that a formula cannot pass by luck. A rotation keeps its axis.
fn with_other_arguments(call: &Call, trial: f64) -> Call {
    let changed = |(index, value): (usize, f64)| match call.function() {
        Function::Rotate if index > 0 => value,
        _ => value * (1.0 + 0.07 * trial) + 0.13 * trial * (1.0 + (index as f64).sqrt()),
    };
    call.replaced_by(call.function(), &call.arguments().into_iter().enumerate().map(changed).collect::<Vec<_>>())
}

fn slip_in(yours: DMat4, call: &Call, wrong: &[usize]) -> Option<Slip> {
    let right = call_matrix(call);
    let is_as_in = |other: DMat4, cell: usize| is_near(at(&yours, cell), at(&other, cell));
    let parts = call_stage(call, Role::View, "").parts;
    if parts.len() == 2 && wrong.iter().all(|&cell| is_as_in(product(parts.iter().rev()), cell)) {
        Some(Slip::Order)
    } else if wrong.iter().all(|&cell| is_as_in(-right, cell) && cell / 4 >= 2) {
        Some(Slip::ZSign)
    } else if wrong.iter().any(|&cell| at(&yours, cell) != 0.0 && is_as_in(right.transpose(), cell)) {
        Some(Slip::Transpose)
    } else {
        (right.row(3) != DVec4::W && yours.row(3) == DVec4::W).then_some(Slip::NoDivide)
    }
}
