//! Operators, on numbers, vectors, matrices and unknowns.

use super::Machine;
use crate::code::language::Language;
use crate::code::naming::{is_event, usual_vector};
use crate::code::value::{Matrix, Number, Taint, Value};
use crate::scene::source::Assumption;
use glam::DVec4;

/// Longer ranges are plotted data or loops past the limit; their ends are all that is kept of them.
const LONGEST_RANGE: f64 = 200_000.0;

impl<'a> Machine<'a> {
    pub(super) fn prefix(&mut self, operator: &str, value: Value<'a>) -> Value<'a> {
        match (operator, &value) {
            ("-", _) => self.operate("*", Value::Number(Number::whole(-1.0)), value),
            ("!" | "~", Value::Number(number)) => Value::truth(number.value == 0.0, number.taint),
            ("!", Value::Unknown(name)) => Value::unknown(&format!("not {name}")),
            ("!", _) => Value::truth(false, Taint::NONE),
            _ => value,
        }
    }

    pub fn operate(&mut self, operator: &str, left: Value<'a>, right: Value<'a>) -> Value<'a> {
        use Value::{List, Matrix, Text, Unknown, Vector};
        let is_vector = |value: &Value| matches!(value, Unknown(name) if usual_vector(name).is_some() && self.assumptions.usual_number(name).is_none());
        let of_named_vectors = matches!(operator, "+" | "-")
            && matches!((&left, &right), (Unknown(_), Unknown(_)))
            && (is_vector(&left) || is_vector(&right));
        let scales_vector = operator == "*"
            && self.language != Language::Octave
            && [&left, &right]
                .into_iter()
                .any(|side| is_vector(side) && matches!(side, Unknown(name) if !name.ends_with(']')));
        match (operator, &left, &right) {
            (_, Value::Number(a), Value::Number(b)) if !matches!(operator, ":" | ".." | "..=") => {
                Value::Number(self.arithmetic(operator, *a, *b))
            }
            ("==" | "!=" | "<" | ">" | "<=" | ">=" | "&&" | "||" | "in", ..) => self.compare(operator, &left, &right),
            // NumPy keeps rows together where GL keeps columns, so to GL each of its matrices is transposed.
            ("@", Matrix(_), Vector(_)) => {
                let matrix = self.libraries.transposed(self, &left);
                self.operate("*", matrix, right)
            }
            ("@", ..) => self.libraries.matrix_product(self, &right, &left),
            (":" | "::" | ".." | "..=", ..) => self.range(operator, &left, &right),
            ("*", Matrix(matrix), Vector(_) | List(_)) if self.flatten(&right).len() <= 4 => {
                self.transformed(matrix, &right, 1.0)
            }
            ("*", Matrix(_), Matrix(_) | Unknown(_) | List(_)) | ("*", Unknown(_) | List(_), Matrix(_)) => {
                self.libraries.matrix_product(self, &left, &right)
            }
            (_, Matrix(_), _) | (_, _, Matrix(_)) => self.entrywise(operator, &left, &right),
            (_, Text(_), _) | (_, _, Text(_)) => Value::unknown("text()"),
            ("|" | "&" | "<<", ..) => Value::unknown("bits()"),
            ("+", List(a), List(b)) if self.reserve(self.lists[*a].len() + self.lists[*b].len()) => {
                self.list([&self.lists[*a][..], &self.lists[*b]].concat())
            }
            ("*" | "repeat", List(list), Value::Number(count))
                if self.language != Language::Octave
                    && self.reserve(self.lists[*list].len().max(1).saturating_mul(count.value as usize)) =>
            {
                self.list(std::iter::repeat_n(&self.lists[*list], count.value as usize).flatten().cloned().collect())
            }
            (_, Vector(_) | List(_) | Value::Object(_), _) | (_, _, Vector(_) | List(_) | Value::Object(_)) => {
                self.componentwise(operator, &left, &right)
            }
            _ if of_named_vectors || scales_vector => self.componentwise(operator, &left, &right),
            _ => {
                let neutral = if matches!(operator, "+" | "-") { 0.0 } else { 1.0 };
                let (a, b) = (self.operand(&left, neutral), self.operand(&right, neutral));
                Value::Number(self.arithmetic(operator, a, b))
            }
        }
    }

    pub fn arithmetic(&mut self, operator: &str, a: Number, b: Number) -> Number {
        let floors = !self.language.truncates_division() && self.language != Language::JavaScript;
        let apply = |a: f64, b: f64| match operator {
            "+" => a + b,
            "-" => a - b,
            "*" => a * b,
            "/" | "//" => a / b,
            "%" if floors => a - b * (a / b).floor(),
            "%" => a % b,
            "**" => a.powf(b),
            "<<" => a * 2f64.powf(b),
            "|" => (a as i64 | b as i64) as f64,
            "&" => (a as i64 & b as i64) as f64,
            "&&" => {
                if a == 0.0 {
                    a
                } else {
                    b
                }
            }
            "||" => {
                if a == 0.0 {
                    b
                } else {
                    a
                }
            }
            _ => f64::from(u8::from(matches!(
                (operator, a.partial_cmp(&b).map(|order| order as i8)),
                ("<" | "<=" | "!=", Some(-1)) | ("==" | "<=" | ">=", Some(0)) | (">" | ">=" | "!=", Some(1))
            ))),
        };
        let (exact, integer) = (apply(a.value, b.value), a.integer && b.integer);
        let (value, integer) = match operator {
            "//" => (exact.floor(), integer),
            "/" if integer && self.language.truncates_division() => (exact.trunc(), true),
            "/" | "**" => (exact, false),
            _ => (exact, integer),
        };
        Number { value, meant: apply(a.meant, b.meant), integer, taint: self.assumptions.both(a.taint, b.taint) }
    }

    /// An unknown makes the answer unknown, unless it is the window's size, which is as good as known.
    fn compare(&mut self, operator: &str, left: &Value<'a>, right: &Value<'a>) -> Value<'a> {
        let describe = |value: &Value| match value {
            Value::Unknown(name) => name.to_string(),
            Value::Number(number) => crate::numbers::short(number.value),
            Value::Text(text) => text.chars().take(20).collect(),
            _ => "it".into(),
        };
        let is_number = |value: &Value| {
            matches!(value, Value::Number(_))
                || matches!(value, Value::Unknown(name) if self.assumptions.window_side(name).is_some())
        };
        match (left, right) {
            (Value::Number(_), _) if matches!(operator, "&&" | "||") => right.clone(),
            (_, Value::Number(number))
                if matches!(operator, "&&" | "||") && (number.value != 0.0) == (operator == "||") =>
            {
                right.clone()
            }
            (Value::Text(a), Value::Text(b)) if operator != "in" => {
                Value::truth((a == b) == (operator == "=="), Taint::NONE)
            }
            (Value::Unknown(a), Value::Unknown(b)) if a == b && matches!(operator, "==" | "!=") => {
                Value::truth(operator == "==", Taint::NONE)
            }
            _ if is_number(left) && is_number(right) => {
                let (a, b) = (self.operand(left, 0.0), self.operand(right, 0.0));
                Value::Number(self.arithmetic(operator, a, b))
            }
            _ => Value::unknown(&format!("{} {operator} {}", describe(left), describe(right))),
        }
    }

    /// A condition as 0 or 1. An unknown one is assumed: to hold if it `matters`, unless it is an event or a failure.
    pub(super) fn decide(&mut self, condition: &Value<'a>, matters: bool) -> Number {
        match condition {
            Value::Number(number) => *number,
            Value::Unknown(name) if self.spend(0, 20) && is_event(name) && !matters => Number::whole(0.0),
            Value::Unknown(name) => {
                let holds = matters && !is_event(name) && !name.starts_with("not ");
                self.assumptions.assume(&Assumption::condition_name(name), f64::from(u8::from(holds)), self.line)
            }
            _ => Number::whole(1.0),
        }
    }

    /// The value, now also resting on `taint`.
    pub fn tainted(&mut self, value: Value<'a>, taint: Taint) -> Value<'a> {
        let mut mark = |number: &Number| Number { taint: self.assumptions.both(number.taint, taint), ..*number };
        match &value {
            _ if taint == Taint::NONE => value,
            Value::Number(number) => Value::Number(mark(number)),
            Value::Vector(numbers) if numbers.len() <= 6 => Value::Vector(numbers.iter().map(mark).collect()),
            Value::Matrix(_) => {
                self.assumptions.mark_used(taint);
                value
            }
            _ => value,
        }
    }

    fn range(&mut self, operator: &str, from: &Value<'a>, rest: &Value<'a>) -> Value<'a> {
        let (step, to) = match (operator, self.items(rest).as_deref()) {
            ("::", Some([step, to])) => (self.operand(step, 1.0), self.operand(to, 1.0)),
            _ => (Number::whole(1.0), self.operand(rest, 1.0)),
        };
        let from = self.operand(from, 0.0);
        self.steps_between(from, to, step, operator != "..")
    }

    pub fn steps_between(&mut self, from: Number, to: Number, step: Number, inclusive: bool) -> Value<'a> {
        let spans = (to.value - from.value) / step.value;
        let count = if inclusive { (spans + 1e-9).floor() + 1.0 } else { (spans - 1e-9).ceil() };
        if count > LONGEST_RANGE && self.language == Language::Octave {
            return Value::Vector([from, to].into());
        }
        let taint = self.assumptions.both(from.taint, to.taint);
        let count = if self.reserve(count as usize) { count as usize } else { 0 };
        Value::Vector(
            (0..count)
                .map(|n| Number {
                    integer: from.integer && step.integer,
                    taint,
                    ..Number::float(from.value + step.value * n as f64)
                })
                .collect(),
        )
    }

    fn componentwise(&mut self, operator: &str, left: &Value<'a>, right: &Value<'a>) -> Value<'a> {
        let length =
            [left, right].into_iter().filter_map(|side| self.items(side)).map(|items| items.len()).max().unwrap_or(3);
        if !self.reserve(length) {
            return Value::float(0.0);
        }
        let [a, b] = [left, right].map(|side| match side {
            Value::Unknown(name)
                if length <= 4
                    && self.language != Language::Octave
                    && (usual_vector(name).is_some() || matches!(operator, "+" | "-")) =>
            {
                self.vector(side, &usual_vector(name).unwrap_or_default().extend(1.0).to_array()[..length])
            }
            Value::Unknown(_) => vec![self.operand(side, 1.0); length],
            _ => self.vector(side, &vec![0.0; length]),
        });
        let [a, b] = [a, b].map(|numbers| if numbers.len() == 1 { vec![numbers[0]; length] } else { numbers });
        Value::Vector(a.into_iter().zip(b).map(|(a, b)| self.arithmetic(operator, a.map(|it| it), b)).collect())
    }

    /// The matrix times a vector, whose w is `missing_w` if it has three parts.
    pub fn transformed(&mut self, matrix: &Matrix, vector: &Value<'a>, missing_w: f64) -> Value<'a> {
        let numbers = self.vector(vector, &[0.0; 3]);
        let taint = numbers.iter().fold(Taint::NONE, |all, number| self.assumptions.both(all, number.taint));
        let point = DVec4::from_array(std::array::from_fn(|axis| {
            numbers.get(axis).map_or(if axis == 3 { missing_w } else { 0.0 }, |number| number.value)
        }));
        self.spend(0, 4 * matrix.0.borrow().len());
        self.tainted(Value::floats(&(matrix.entries() * point).to_array()[..numbers.len().min(4)]), taint)
    }

    fn entrywise(&mut self, operator: &str, left: &Value<'a>, right: &Value<'a>) -> Value<'a> {
        let [a, b] = [left, right].map(|side| self.vector(side, &[1.0; 16]));
        let entries: Vec<_> = a.into_iter().zip(b).map(|(a, b)| self.arithmetic(operator, a, b).value).collect();
        if entries.len() == 16 {
            Value::Matrix(Matrix::literal(glam::DMat4::from_cols_slice(&entries), self.line))
        } else {
            Value::unknown("a product()")
        }
    }
}
