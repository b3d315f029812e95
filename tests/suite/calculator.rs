//! Works out a lesson's LaTeX as a reader would. It shares no code with the app.

use std::collections::BTreeMap;
use viewchain::glam::{DMat4, DVec3};

/// Rows. A number is 1 × 1, and a vector is a column.
#[derive(Clone, Debug)]
pub struct Matrix(pub Vec<Vec<f64>>);

pub type Symbols = BTreeMap<String, Matrix>;

impl From<f64> for Matrix {
    fn from(number: f64) -> Self {
        Self(vec![vec![number]])
    }
}

impl From<DVec3> for Matrix {
    fn from(vector: DVec3) -> Self {
        Self(vector.to_array().map(|part| vec![part]).into())
    }
}

impl From<DMat4> for Matrix {
    fn from(matrix: DMat4) -> Self {
        Self(matrix.transpose().to_cols_array_2d().map(Vec::from).into())
    }
}

impl Matrix {
    fn shape(&self) -> [usize; 2] {
        [self.0.len(), self.0[0].len()]
    }

    fn number(&self) -> Option<f64> {
        (self.shape() == [1, 1]).then(|| self.0[0][0])
    }

    fn vector(&self) -> Option<DVec3> {
        (self.shape() == [3, 1]).then(|| DVec3::from_slice(&self.0.concat()))
    }

    fn scaled(&self, factor: f64) -> Self {
        Self(self.0.iter().map(|row| row.iter().map(|entry| entry * factor).collect()).collect())
    }

    fn plus(&self, other: &Self) -> Option<Self> {
        let row = |(a, b): (&Vec<f64>, &Vec<f64>)| a.iter().zip(b).map(|(a, b)| a + b).collect();
        (self.shape() == other.shape()).then(|| Self(self.0.iter().zip(&other.0).map(row).collect()))
    }

    fn transposed(&self) -> Self {
        Self((0..self.shape()[1]).map(|column| self.0.iter().map(|row| row[column]).collect()).collect())
    }

    fn times(&self, other: &Self) -> Option<Self> {
        if let Some(scaled) = self.number().map(|it| other.scaled(it)).or(other.number().map(|it| self.scaled(it))) {
            return Some(scaled);
        }
        let columns = other.transposed().0;
        let row = |row: &Vec<f64>| columns.iter().map(|it| row.iter().zip(it).map(|(a, b)| a * b).sum()).collect();
        (self.shape()[1] == other.shape()[0]).then(|| Self(self.0.iter().map(row).collect()))
    }

    /// A 3×3 matrix stands for the 4×4 one that moves nothing.
    fn homogeneous(&self) -> Self {
        if self.shape() != [3, 3] {
            return Self(self.0.clone());
        }
        let rows = self.0.iter().map(|row| [row.as_slice(), &[0.0]].concat());
        Self(rows.chain([vec![0.0, 0.0, 0.0, 1.0]]).collect())
    }

    pub fn is_near(&self, other: &Self, tolerance: f64) -> bool {
        let largest = other.0.concat().into_iter().map(f64::abs).fold(1.0, f64::max);
        let difference = self.homogeneous().plus(&other.homogeneous().scaled(-1.0));
        difference.is_some_and(|it| it.0.concat().iter().all(|entry| entry.abs() <= tolerance * largest))
    }
}

/// One chain of equal things: the text of each side, and whether any sign between them is ≈.
pub struct Equation {
    pub sides: Vec<String>,
    pub is_rough: bool,
}

/// The text split at each of the signs that is outside any matrix.
fn split<'a>(text: &'a str, signs: &[&str]) -> Vec<&'a str> {
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0);
    for (at, _) in text.char_indices() {
        depth += i32::from(text[at..].starts_with(r"\begin{b")) - i32::from(text[at..].starts_with(r"\end{b"));
        if let Some(sign) = signs.iter().find(|sign| depth == 0 && at >= start && text[at..].starts_with(**sign)) {
            parts.push(&text[start..at]);
            start = at + sign.len();
        }
    }
    parts.push(&text[start..]);
    parts
}

pub fn equations(latex: &str) -> Vec<Equation> {
    let mut plain = viewchain::typeset::portable(latex).replace(r"{\times}", r"\times");
    for (from, to) in [("dfrac", "frac"), ("tfrac", "frac"), ("bmatrix*", "bmatrix"), ("[r]", ""), ("[c]", "")] {
        plain = plain.replace(from, to);
    }
    for noise in [r"\begin{aligned}", r"\end{aligned}", r"\left", r"\right", r"\,", r"\;"] {
        plain = plain.replace(noise, " ");
    }
    let equation = |line: &str| Equation {
        sides: split(line, &["=", r"\approx"]).iter().map(|side| side.trim().trim_matches('&').into()).collect(),
        is_rough: line.contains(r"\approx"),
    };
    split(&plain, &[r"\\", r"\qquad", r"\quad"]).into_iter().map(equation).collect()
}

/// `None` if it has a symbol that is not given, or is no expression.
pub fn value(side: &str, symbols: &Symbols) -> Option<Matrix> {
    let mut reader = Reader { rest: side, symbols };
    let value = reader.sum()?;
    reader.rest.trim().is_empty().then_some(value)
}

struct Reader<'a> {
    rest: &'a str,
    symbols: &'a Symbols,
}

impl<'a> Reader<'a> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn up_to(&mut self, end: &str) -> Option<&'a str> {
        let inside;
        (inside, self.rest) = self.rest.split_once(end)?;
        Some(inside)
    }

    fn sum(&mut self) -> Option<Matrix> {
        let mut value = self.product()?;
        while self.rest.trim_start().starts_with(['+', '-']) {
            value = value.plus(&self.product()?)?;
        }
        Some(value)
    }

    fn product(&mut self) -> Option<Matrix> {
        let mut value = self.factor()?;
        loop {
            let rest = self.rest.trim_start();
            let is_cross = rest.starts_with(r"\times");
            value = if rest.is_empty() || rest.starts_with(['+', '-', ')', '}', ',']) {
                return Some(value);
            } else if self.eat("/") || self.eat(r"\div") {
                value.scaled(1.0 / self.factor()?.number()?)
            } else {
                let _ = self.eat(r"\cdot") || self.eat(r"\times");
                let other = self.factor()?;
                match value.vector().zip(other.vector()) {
                    Some((a, b)) if is_cross => a.cross(b).into(),
                    Some((a, b)) => a.dot(b).into(),
                    None => value.times(&other)?,
                }
            };
        }
    }

    fn factor(&mut self) -> Option<Matrix> {
        if self.eat("-") {
            return Some(self.factor()?.scaled(-1.0));
        }
        self.eat("+");
        let mut value = self.atom()?;
        while self.eat("^") {
            value = if self.eat(r"\circ") {
                value.number()?.to_radians().into()
            } else if self.eat(r"\top") {
                value.transposed()
            } else if value.shape() == [4, 4] && self.eat("{-1}") {
                DMat4::from_cols_slice(&value.transposed().0.concat()).inverse().into()
            } else {
                value.number()?.powf(self.atom()?.number()?).into()
            };
        }
        Some(value)
    }

    /// What follows an opening bracket.
    fn list(&mut self) -> Option<Matrix> {
        let mut values = vec![self.sum()?];
        while self.eat(",") {
            values.push(self.sum()?);
        }
        self.eat(")").then(|| Matrix(values.into_iter().flat_map(|value| value.0).collect()))
    }

    fn atom(&mut self) -> Option<Matrix> {
        type Function = fn(f64) -> f64;
        let functions: [(&str, Function); 4] =
            [(r"\sin", f64::sin), (r"\cos", f64::cos), (r"\tan", f64::tan), (r"\cot", |it| 1.0 / it.tan())];
        if let Some((_, function)) = functions.into_iter().find(|(name, _)| self.eat(name)) {
            let power = if self.eat("^2") { 2 } else { 1 };
            return Some(function(self.factor()?.number()?).powi(power).into());
        }
        self.rest = self.rest.trim_start();
        let digits = self.rest.find(|it: char| !it.is_ascii_digit() && it != '.').unwrap_or(self.rest.len());
        if digits > 0 {
            let number = self.rest[..digits].parse::<f64>().ok()?;
            self.rest = &self.rest[digits..];
            Some(number.into())
        } else if self.eat("{") {
            let value = self.sum()?;
            self.eat("}").then_some(value)
        } else if self.eat("(") {
            self.list()
        } else if self.eat(r"\frac") {
            Some(self.atom()?.scaled(1.0 / self.atom()?.number()?))
        } else if self.eat(r"\sqrt") {
            Some(self.atom()?.number()?.sqrt().into())
        } else if self.eat(r"\min(") {
            Some(self.list()?.0.concat().into_iter().fold(f64::MAX, f64::min).into())
        } else if self.eat(r"\|") {
            let entries = value(self.up_to(r"\|")?, self.symbols)?.0.concat();
            Some(entries.iter().map(|it| it * it).sum::<f64>().sqrt().into())
        } else if self.eat(r"\begin{bmatrix}") {
            let row = |row: &str| row.split('&').map(|cell| value(cell, self.symbols)?.number()).collect();
            let (inside, rest) = self.rest.split_once(r"\end{bmatrix}")?;
            let rows = inside.split(r"\\").map(row).collect::<Option<_>>()?;
            self.rest = rest;
            Some(Matrix(rows))
        } else {
            self.symbol()
        }
    }

    /// A bold letter is filed with a star before it, and a Greek one by its name.
    fn name(&mut self) -> Option<String> {
        if self.eat(r"\mathbf{") {
            return Some(format!("*{}", self.up_to("}")?));
        }
        if self.eat(r"\Delta ") {
            return Some(format!("Delta {}", self.name()?));
        }
        if self.eat(r"\mathrm{") || self.eat(r"\text{") {
            return self.up_to("}").map(String::from);
        }
        let is_command = self.eat(r"\");
        let letters = self.rest.find(|it: char| !it.is_ascii_alphanumeric()).unwrap_or(self.rest.len());
        let name;
        (name, self.rest) = self.rest.split_at(if is_command { letters } else { letters.min(1) });
        (!name.is_empty()).then(|| name.into())
    }

    fn symbol(&mut self) -> Option<Matrix> {
        let base = self.name()?;
        let subscript = if self.eat("_") { Some(self.name()?) } else { None };
        let name = subscript.iter().fold(base.clone(), |name, subscript| format!("{name}_{subscript}"));
        if ["T", "S", "R_x", "R_y"].contains(&name.as_str()) && self.rest.starts_with('(') {
            return self.transform(&name);
        }
        let component = || {
            let axis = "xyz".find(subscript.as_deref()?)?;
            Some(self.symbols.get(&base).or(self.symbols.get(&format!("*{base}")))?.vector()?[axis].into())
        };
        self.symbols.get(&name).cloned().or_else(component)
    }

    fn transform(&mut self, name: &str) -> Option<Matrix> {
        if self.eat(r"(1 / \mathrm{span})") {
            return Some(DMat4::from_scale(self.symbols.get("span")?.vector()?.recip()).into());
        }
        self.eat("(");
        let argument = self.list()?;
        let vector = argument.vector().or(argument.number().map(DVec3::splat))?;
        let matrix = match name {
            "T" => DMat4::from_translation(vector),
            "S" => DMat4::from_scale(vector),
            "R_x" => DMat4::from_rotation_x(vector.x),
            _ => DMat4::from_rotation_y(vector.x),
        };
        Some(matrix.into())
    }
}
