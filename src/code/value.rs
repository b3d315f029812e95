//! The values of pasted code. A matrix is kept as the calls that made it, so that each can get its sliders.

use super::syntax;
use crate::camera::call::{Call, Transform};
use crate::camera::function::Function;
use crate::camera::opengl::matrix_of;
use crate::camera::stage::Role;
use glam::{DMat4, DVec3};
use std::cell::RefCell;
use std::rc::Rc;

/// A longer product is multiplied out, which leaves room for a view and a model within a scene's limit.
const MOST_FACTORS: usize = 48;

/// Which assumptions went into a number, as an index into the run's record of them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Taint(pub u32);

impl Taint {
    pub const NONE: Self = Self(0);
}

#[derive(Clone, Copy, Debug)]
pub struct Number {
    pub value: f64,
    /// What it would be if no division had been truncated.
    pub meant: f64,
    pub integer: bool,
    pub taint: Taint,
}

#[derive(Clone, Debug)]
pub enum Value<'a> {
    Number(Number),
    Text(&'a str),
    /// A library's vector, or an Octave array.
    Vector(Rc<[Number]>),
    /// Lists and objects live in the machine, so that they are shared and can hold themselves.
    List(usize),
    Object(usize),
    Matrix(Matrix),
    Function(&'a syntax::Function<'a>, Option<usize>),
    /// Something the text does not define, by the name it was written with.
    Unknown(Rc<str>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Factor {
    pub call: Call,
    /// What the variable that first held it was called.
    pub role: Option<Role>,
}

/// Factors in written order. gl-matrix changes a matrix in place, hence the cell.
#[derive(Clone, Debug, Default)]
pub struct Matrix(pub Rc<RefCell<Vec<Factor>>>);

impl Number {
    pub fn float(value: f64) -> Self {
        Self { value, meant: value, integer: false, taint: Taint::NONE }
    }

    pub fn whole(value: f64) -> Self {
        Self { integer: true, ..Self::float(value) }
    }

    /// A function of it, as a float.
    pub fn map(self, function: impl Fn(f64) -> f64) -> Self {
        Self { value: function(self.value), meant: function(self.meant), integer: false, ..self }
    }

    pub fn as_scalar(self, scalar: syntax::Scalar) -> Self {
        match scalar {
            syntax::Scalar::Float => Self { integer: false, ..self },
            syntax::Scalar::Integer => Self { value: self.value.trunc(), integer: true, ..self },
        }
    }
}

impl Value<'_> {
    pub fn unknown(name: &str) -> Self {
        Self::Unknown(name.chars().take(60).collect::<String>().into())
    }

    pub fn float(value: f64) -> Self {
        Self::Number(Number::float(value))
    }

    pub fn truth(holds: bool, taint: Taint) -> Self {
        Self::Number(Number { taint, ..Number::whole(f64::from(u8::from(holds))) })
    }

    pub fn floats(values: &[f64]) -> Self {
        Self::Vector(values.iter().map(|&value| Number::float(value)).collect())
    }

    /// The last word of a name or a string, in capitals and without `GL_`: `PROJECTION` of `MatrixMode.Projection`.
    pub fn constant(&self) -> String {
        let name = match self {
            Self::Unknown(name) => name.rsplit('.').next().unwrap_or_default(),
            Self::Text(text) => text,
            _ => "",
        };
        name.trim_start_matches("GL_").replace('_', "").to_uppercase()
    }
}

impl Factor {
    /// Whether it makes a view volume, by a call or by hand.
    pub fn is_lens(&self) -> bool {
        let by_hand = || {
            self.role == Some(Role::Projection) || self.call.arguments()[15] == 0.0 && self.call.arguments()[11] != 0.0
        };
        self.call.function().is_projection() || (self.call.function() == Function::MultMatrix && by_hand())
    }
}

pub fn calls_of(factors: &[Factor]) -> Vec<Call> {
    factors.iter().map(|factor| factor.call.clone()).collect()
}

/// Multiplies the last factors out if there are too many.
pub fn shorten(factors: &mut Vec<Factor>) {
    if factors.len() > MOST_FACTORS {
        let tail = factors.split_off(MOST_FACTORS / 2);
        let mut call = tail[0].call.replaced_by(Function::MultMatrix, &matrix_of(&calls_of(&tail)).to_cols_array());
        call.variant = Default::default();
        factors.push(Factor { call, role: tail[0].role });
    }
}

impl Matrix {
    pub fn new(mut factors: Vec<Factor>) -> Self {
        shorten(&mut factors);
        Self(Rc::new(RefCell::new(factors)))
    }

    pub fn of(calls: impl IntoIterator<Item = Call>) -> Self {
        Self::new(calls.into_iter().map(|call| Factor { call, role: None }).collect())
    }

    /// A matrix given by its entries. The identity has no factors.
    pub fn literal(entries: DMat4, line: u32) -> Self {
        Self::of((entries != DMat4::IDENTITY).then(|| Call::mult_matrix(entries).at_line(line)))
    }

    pub fn factors(&self) -> Vec<Factor> {
        self.0.borrow().clone()
    }

    pub fn entries(&self) -> DMat4 {
        matrix_of(&calls_of(&self.0.borrow()))
    }

    /// Itself, now holding what `other` does.
    pub fn overwritten_by(&self, other: &Self) -> Self {
        let factors = other.factors();
        *self.0.borrow_mut() = factors;
        self.clone()
    }

    pub fn times(&self, right: &Self) -> Self {
        Self::new([self.factors(), right.factors()].concat())
    }

    /// Slides, turns and stretches are each undone by their own kind, last first.
    pub fn inverse(&self, line: u32) -> Self {
        let undone = |factor: &Factor| {
            let transform = match factor.call.transform {
                Transform::Translate(by) => Transform::Translate(-by),
                Transform::Scale(by) if by.element_product() != 0.0 => Transform::Scale(DVec3::ONE / by),
                Transform::Rotate { angle_degrees, axis } => Transform::Rotate { angle_degrees: -angle_degrees, axis },
                _ => return None,
            };
            Some(Call { transform, ..factor.call })
        };
        let calls: Option<Vec<_>> = self.0.borrow().iter().rev().map(undone).collect();
        calls.map_or_else(|| Self::literal(self.entries().inverse(), line), Self::of)
    }
}
