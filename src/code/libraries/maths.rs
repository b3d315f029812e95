//! The maths of every language's standard library, and of vectors.

use crate::code::language::Language;
use crate::code::naming::{mentions, usual_vector};
use crate::code::run::Machine;
use crate::code::run::outside::Site;
use crate::code::syntax::{Scalar, Type};
use crate::code::value::{Matrix, Number, Taint, Value};
use std::f64::consts::{E, FRAC_1_SQRT_2, FRAC_PI_2, FRAC_PI_3, FRAC_PI_4, FRAC_PI_6, FRAC_PI_8, PI, SQRT_2, TAU};

fn is_vector_type(name: &str) -> bool {
    let stem = name.trim_start_matches(['d', 'D', 'i', 'I', 'Q', 'u', 'U']).to_lowercase();
    ["vec", "vector", "point", "float"]
        .iter()
        .any(|start| stem.strip_prefix(start).is_some_and(|rest| rest.len() <= 2 && rest.starts_with(['2', '3', '4'])))
}

pub fn constant<'a>(path: &[&str], language: Language) -> Option<Value<'a>> {
    let (name, before) = path.split_last()?;
    let owner = before.last().copied().unwrap_or_default();
    if matches!(*name, "IDENTITY" | "Identity") {
        return Some(Value::Matrix(Matrix::default()));
    }
    if is_vector_type(owner) {
        let parts = match name.to_uppercase().trim_start_matches("UNIT").trim_start_matches("NEG_") {
            "ZERO" => [0.0; 3],
            "ONE" => [1.0; 3],
            "X" => [1.0, 0.0, 0.0],
            "Y" => [0.0, 1.0, 0.0],
            "Z" => [0.0, 0.0, 1.0],
            _ => return None,
        };
        return Some(Value::floats(&parts.map(|part| if name.starts_with("NEG_") { 0.0 - part } else { part })));
    }
    Some(Value::float(match *name {
        "true" | "True" | "GL_TRUE" => return Some(Value::truth(true, Taint::NONE)),
        "false" | "False" | "GL_FALSE" | "null" | "undefined" | "None" => {
            return Some(Value::truth(false, Taint::NONE));
        }
        "__name__" => return Some(Value::Text("__main__")),
        "PI" | "pi" | "M_PI" => PI,
        "M_PI_2" | "FRAC_PI_2" => FRAC_PI_2,
        "M_PI_4" | "FRAC_PI_4" => FRAC_PI_4,
        "FRAC_PI_3" => FRAC_PI_3,
        "FRAC_PI_6" => FRAC_PI_6,
        "FRAC_PI_8" => FRAC_PI_8,
        "TAU" | "tau" => TAU,
        "M_SQRT2" | "SQRT_2" | "SQRT2" => SQRT_2,
        "M_SQRT1_2" | "FRAC_1_SQRT_2" | "SQRT1_2" => FRAC_1_SQRT_2,
        "M_E" => E,
        "E" | "e" if !owner.is_empty() || language == Language::Octave => E,
        "Infinity" | "INFINITY" | "Inf" | "inf" => f64::INFINITY,
        _ => return None,
    }))
}

/// Names here are in lower case, without underscores, and without C's `f` at the end.
fn of_one_number(name: &str) -> Option<fn(f64) -> f64> {
    Some(match name {
        "sin" => f64::sin,
        "cos" => f64::cos,
        "tan" => f64::tan,
        "asin" | "arcsin" => f64::asin,
        "acos" | "arccos" => f64::acos,
        "atan" | "arctan" => f64::atan,
        "sind" => |degrees| degrees.to_radians().sin(),
        "cosd" => |degrees| degrees.to_radians().cos(),
        "tand" => |degrees| degrees.to_radians().tan(),
        "atand" => |tangent| tangent.atan().to_degrees(),
        "sqrt" => f64::sqrt,
        "exp" => f64::exp,
        "log" | "ln" => f64::ln,
        "log10" => f64::log10,
        "log2" => f64::log2,
        "abs" | "fabs" => f64::abs,
        "floor" => f64::floor,
        "ceil" | "ceiling" => f64::ceil,
        "round" => f64::round,
        "trunc" | "fix" => f64::trunc,
        "recip" => f64::recip,
        "radians" | "toradians" | "toradian" | "deg2rad" | "degtorad" | "degreestoradians" => f64::to_radians,
        "degrees" | "todegrees" | "rad2deg" | "radtodeg" | "radianstodegrees" => f64::to_degrees,
        _ => return None,
    })
}

fn of_two_numbers(name: &str) -> Option<fn(f64, f64) -> f64> {
    Some(match name {
        "atan2" | "atan" | "arctan2" => f64::atan2,
        "pow" | "powi" | "power" => f64::powf,
        "hypot" => f64::hypot,
        "fmod" | "rem" => |a, b| a % b,
        "mod" | "remeuclid" => |a, b| a - b * (a / b).floor(),
        "min" | "fmin" => f64::min,
        "max" | "fmax" => f64::max,
        _ => return None,
    })
}

/// These hand their first argument on, as far as a camera is concerned.
const UNCHANGED: [&str; 22] = [
    "array",
    "asarray",
    "astype",
    "tuple",
    "list",
    "valueptr",
    "into",
    "from",
    "clone",
    "copy",
    "unwrap",
    "asref",
    "asmut",
    "toarray",
    "fromarray",
    "tocolsarray",
    "tocolsarray2d",
    "asvec3",
    "wrap",
    "data",
    "flatten",
    "iter",
];

impl<'a> Machine<'a> {
    pub(super) fn call_maths(&mut self, site: &Site<'a>) -> Option<Value<'a>> {
        let mut arguments = site.arguments.clone();
        let keywords = self.take_keywords(&mut arguments);
        arguments.extend(keywords.into_iter().filter(|(name, _)| *name == "order").map(|(_, order)| order));
        // A method of something unknown, such as `fov.to_radians()`, arrives as a path.
        if self.language == Language::Rust
            && site.path.first().is_some_and(|first| {
                first.starts_with(char::is_lowercase) && !matches!(*first, "f32" | "f64" | "std" | "glam")
            })
        {
            arguments.insert(0, self.evaluate_names(&site.path));
        }
        let plain = site.name.to_lowercase().replace('_', "");
        if self.language == Language::JavaScript
            && is_vector_type(site.owner())
            && !matches!(&*plain, "create" | "fromvalues" | "clone" | "dot" | "length" | "len" | "distance" | "dist")
        {
            return self.gl_matrix_vector(site, &plain);
        }
        if is_vector_type(site.name)
            || (is_vector_type(site.owner()) && matches!(&*plain, "new" | "splat" | "create" | "fromvalues"))
        {
            return Some(self.new_vector(if is_vector_type(site.name) { site.name } else { site.owner() }, &arguments));
        }
        let scalar =
            (Type { name: site.name, ..Type::default() })
                .scalar()
                .or(matches!(site.name, "Number" | "parseFloat").then_some(Scalar::Float));
        match (scalar, &arguments[..]) {
            (Some(scalar), [Value::Number(number)]) => Some(Value::Number(number.as_scalar(scalar))),
            (Some(_), [other]) => Some(other.clone()),
            _ => self
                .of_numbers(&plain, &arguments)
                .or_else(|| self.of_numbers(plain.strip_suffix('f')?, &arguments))
                .or_else(|| self.of_vectors(&plain, &arguments))
                .or_else(|| self.of_lists(&plain, &arguments)),
        }
    }

    fn of_numbers(&mut self, name: &str, arguments: &[Value<'a>]) -> Option<Value<'a>> {
        Some(match (name, arguments) {
            ("pi", []) => Value::float(PI),
            ("halfpi", []) => Value::float(FRAC_PI_2),
            ("quarterpi", []) => Value::float(FRAC_PI_4),
            ("twopi", []) => Value::float(TAU),
            ("clamp", [value, low, high]) => {
                let [value, low, high] = [value, low, high].map(|argument| self.operand(argument, 1.0));
                Value::Number(value.map(|value| value.max(low.value).min(high.value)))
            }
            (_, [only]) => {
                let function = of_one_number(name)?;
                let is_zoom_angle =
                    name.contains("rad") && matches!(only, Value::Unknown(name) if mentions(name, &["zoom"]));
                match self.items(only).filter(|items| self.reserve(items.len())) {
                    Some(items) => {
                        Value::Vector(items.iter().map(|item| self.operand(item, 0.0).map(function)).collect())
                    }
                    None => Value::Number(
                        if is_zoom_angle { self.number(only, 45.0) } else { self.operand(only, 1.0) }.map(function),
                    ),
                }
            }
            (_, [a, b]) => {
                let (function, a, b) = (of_two_numbers(name)?, self.operand(a, 1.0), self.operand(b, 1.0));
                let integer = a.integer && b.integer && matches!(name, "min" | "max");
                Value::Number(Number {
                    value: function(a.value, b.value),
                    meant: function(a.meant, b.meant),
                    integer,
                    taint: self.assumptions.both(a.taint, b.taint),
                })
            }
            _ => return None,
        })
    }

    fn new_vector(&mut self, type_name: &str, arguments: &[Value<'a>]) -> Value<'a> {
        let length = type_name.chars().find_map(|letter| letter.to_digit(10)).unwrap_or(3) as usize;
        let mut parts = Vec::new();
        for (index, argument) in arguments.iter().enumerate().take(4) {
            // An unknown stands for as many parts as the others leave.
            let room = length.saturating_sub(parts.len() + arguments.len() - index - 1).max(1);
            match argument {
                Value::Unknown(name) if room > 1 && usual_vector(name).is_some() => {
                    parts.extend(self.direction(argument).into_iter().take(room))
                }
                Value::Unknown(_) | Value::Number(_) => {
                    parts.push(self.operand(argument, if arguments.len() == 1 { 1.0 } else { 0.0 }))
                }
                _ => parts.extend(self.vector(argument, &[]).into_iter().take(4)),
            }
        }
        let fill = if parts.len() == 1 { parts[0] } else { Number::float(0.0) };
        parts.resize(length, fill);
        Value::Vector(parts.into_iter().map(|part| part.map(|it| it)).collect())
    }

    /// A vector whose only clue, if it is unknown, is its name.
    fn direction(&mut self, value: &Value<'a>) -> Vec<Number> {
        let usual = if let Value::Unknown(name) = value {
            usual_vector(name).filter(|usual| *usual != glam::DVec3::ZERO)
        } else {
            None
        };
        self.vector(value, &usual.unwrap_or(glam::DVec3::NEG_Z).to_array())
    }

    fn dot(&mut self, a: &[Number], b: &[Number]) -> Number {
        a.iter().zip(b).fold(Number::float(0.0), |sum, (a, b)| {
            let product = self.arithmetic("*", *a, *b);
            self.arithmetic("+", sum, product)
        })
    }

    fn of_vectors(&mut self, name: &str, arguments: &[Value<'a>]) -> Option<Value<'a>> {
        Some(match (name, arguments) {
            ("length" | "norm" | "magnitude", [vector @ (Value::Vector(_) | Value::List(_))])
                if !(self.language == Language::Octave && name == "length") =>
            {
                let vector = self.direction(vector);
                Value::Number(self.dot(&vector, &vector).map(f64::sqrt))
            }
            ("normalize" | "normalized" | "normalizeorzero", [vector]) => {
                let vector = Value::Vector(self.direction(vector).into());
                let length = self.of_vectors("norm", std::slice::from_ref(&vector))?;
                self.operate("/", vector, length)
            }
            ("distance" | "dist", [a, b]) => {
                Some(self.operate("-", a.clone(), b.clone())).and_then(|between| self.of_vectors("norm", &[between]))?
            }
            ("dot", [a @ Value::Matrix(_), b]) => self.operate("@", a.clone(), b.clone()),
            ("dot", [a, b]) => {
                let (a, b) = (self.direction(a), self.direction(b));
                Value::Number(self.dot(&a, &b))
            }
            ("cross", [a, b]) => {
                let (a, b) = (
                    Some(self.direction(a)).filter(|a| a.len() == 3)?,
                    Some(self.direction(b)).filter(|b| b.len() == 3)?,
                );
                Value::Vector(
                    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| self.dot(&[a[i], a[j].map(|it| -it)], &[b[j], b[i]])).into(),
                )
            }
            ("extend", [vector @ Value::Vector(_), w]) => self.new_vector("vec4", &[vector.clone(), w.clone()]),
            ("truncate" | "xyz", [vector @ Value::Vector(_)]) => self.new_vector("vec3", std::slice::from_ref(vector)),
            _ => return None,
        })
    }

    fn of_lists(&mut self, name: &str, arguments: &[Value<'a>]) -> Option<Value<'a>> {
        let one = Number::whole(1.0);
        Some(match (name, arguments) {
            ("float32array" | "float64array" | "zeros", [Value::Number(length)])
                if self.reserve(length.value as usize) =>
            {
                self.list(vec![Value::float(0.0); length.value as usize])
            }
            ("eye" | "identity", [Value::Number(size)]) if size.value == 4.0 => Value::Matrix(Matrix::default()),
            ("len" | "numel" | "length" | "size", [list]) => {
                Value::Number(Number::whole(self.items(list)?.len() as f64))
            }
            ("range", [first, rest @ ..]) => {
                let (first, rest) = (self.operand(first, 1.0), self.numbers(rest, &[1.0; 2]));
                let (from, to) = rest.first().map_or((Number::whole(0.0), first), |to| (first, *to));
                self.steps_between(from, to, rest.get(1).copied().unwrap_or(one), false)
            }
            ("linspace", [from, to, ..]) => {
                let (from, to) = (self.operand(from, 0.0), self.operand(to, 1.0));
                let count = arguments.get(2).map_or(100.0, |count| self.operand(count, 100.0).value);
                self.steps_between(from, to, Number::float((to.value - from.value) / (count - 1.0).max(1.0)), true)
            }
            ("meshgrid" | "ndgrid", [x, rest @ ..]) => self.list(vec![x.clone(), rest.first().unwrap_or(x).clone()]),
            ("enumerate", [list]) => {
                let pairs = self
                    .items(list)?
                    .into_iter()
                    .enumerate()
                    .map(|(index, item)| self.list(vec![Value::Number(Number::whole(index as f64)), item]))
                    .collect();
                self.list(pairs)
            }
            // NumPy adds its arrays part by part, where Python joins its lists.
            ("array" | "asarray", [list @ Value::List(index), ..])
                if self.lists[*index].len() <= 4
                    && self.lists[*index].iter().all(|item| matches!(item, Value::Number(_) | Value::Unknown(_))) =>
            {
                Value::Vector(self.vector(list, &[]).into())
            }
            ("array" | "asarray" | "matrix", [rows @ Value::List(index), ..])
                if self.lists[*index].len() == 4 && self.flatten(rows).len() == 16 =>
            {
                Value::Matrix(self.as_matrix(rows, self.line))
            }
            ("matmul", [left, right]) => self.operate("@", left.clone(), right.clone()),
            ("flatten" | "ravel", [matrix, Value::Text("F")]) | ("transpose", [matrix @ Value::Matrix(_)]) => {
                self.transposed(matrix)
            }
            (_, [first, ..]) if UNCHANGED.contains(&name) || name == "float32array" => first.clone(),
            _ => return None,
        })
    }

    /// gl-matrix writes each result into its first argument.
    fn gl_matrix_vector(&mut self, site: &Site<'a>, name: &str) -> Option<Value<'a>> {
        let operands = site.arguments.get(1..)?;
        let vector =
            |machine: &mut Self, index: usize| Some(Value::Vector(machine.direction(operands.get(index)?).into()));
        let result = match name {
            "add" | "sub" | "subtract" | "mul" | "multiply" => {
                let (a, b) = (vector(self, 0)?, vector(self, 1)?);
                self.operate(
                    if name == "add" {
                        "+"
                    } else if name.starts_with("sub") {
                        "-"
                    } else {
                        "*"
                    },
                    a,
                    b,
                )
            }
            "scale" => vector(self, 0).zip(operands.get(1)).map(|(a, by)| self.operate("*", a, by.clone()))?,
            "scaleandadd" => {
                let (a, b) = (vector(self, 0)?, vector(self, 1)?);
                let scaled = self.operate("*", b, operands.get(2)?.clone());
                self.operate("+", a, scaled)
            }
            "negate" => vector(self, 0).map(|a| self.operate("*", Value::float(-1.0), a))?,
            "set" | "copy" => self.new_vector(site.owner(), operands),
            _ => self.of_vectors(name, operands).unwrap_or(Value::unknown("a vector()")),
        };
        site.written.first().into_iter().for_each(|out| self.assign(out, result.clone()));
        Some(result)
    }
}
