//! One call with its arguments, and its text form: `gluPerspective(45, 1.5, 1, 20) reversed line 7`.

use super::convention::{Library, Variant};
use super::function::Function;
use crate::numbers;
use glam::{DMat4, DVec3};
use serde::{Deserialize, Serialize};
use std::fmt;
use std::str::FromStr;

/// Angles are always in degrees, whichever library the call came from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Call {
    function: Function,
    /// As many as the function has parameters.
    arguments: Vec<f64>,
    pub library: Library,
    pub variant: Variant,
    /// Its line in pasted code.
    pub line: Option<u32>,
}

impl Call {
    /// Missing arguments are zero and extra ones are dropped: check the count first where it is a user's.
    pub fn new(function: Function, arguments: &[f64]) -> Self {
        let mut arguments = arguments.to_vec();
        arguments.resize(function.parameters().len(), 0.0);
        Self { function, arguments, library: Library::Gl, variant: Variant::default(), line: None }
    }

    pub fn translate(by: DVec3) -> Self {
        Self::new(Function::Translate, &by.to_array())
    }

    pub fn rotate(angle_degrees: f64, axis: DVec3) -> Self {
        Self::new(Function::Rotate, &[angle_degrees, axis.x, axis.y, axis.z])
    }

    pub fn scale(by: DVec3) -> Self {
        Self::new(Function::Scale, &by.to_array())
    }

    pub fn mult_matrix(matrix: DMat4) -> Self {
        Self::new(Function::MultMatrix, &matrix.to_cols_array())
    }

    pub fn look_at(eye: DVec3, target: DVec3, up: DVec3) -> Self {
        Self::new(Function::LookAt, [eye, target, up].map(|vector| vector.to_array()).as_flattened())
    }

    /// Another function and arguments in this call's place: same library, variant and line.
    pub fn replaced_by(&self, function: Function, arguments: &[f64]) -> Self {
        Self { library: self.library, variant: self.variant, line: self.line, ..Self::new(function, arguments) }
    }

    pub fn at_line(self, line: u32) -> Self {
        Self { line: Some(line), ..self }
    }

    pub fn function(&self) -> Function {
        self.function
    }

    pub fn arguments(&self) -> &[f64] {
        &self.arguments
    }

    pub fn arguments_mut(&mut self) -> &mut [f64] {
        &mut self.arguments
    }

    /// The first `N` arguments, for destructuring.
    pub fn first<const N: usize>(&self) -> [f64; N] {
        std::array::from_fn(|index| self.arguments.get(index).copied().unwrap_or(0.0))
    }

    /// The arguments in threes: eye, target and up of a `gluLookAt`.
    pub fn vectors<const N: usize>(&self) -> [DVec3; N] {
        let argument = |index: usize| self.arguments.get(index).copied().unwrap_or(0.0);
        std::array::from_fn(|n| DVec3::new(argument(3 * n), argument(3 * n + 1), argument(3 * n + 2)))
    }

    /// Near and far, if it is a projection.
    pub fn near_far(&self) -> Option<[f64; 2]> {
        self.arguments.last_chunk().copied().filter(|_| self.function.is_projection())
    }

    /// The name that the user knows it by.
    pub fn title(&self) -> &'static str {
        match (self.library, self.function) {
            (Library::Gl, function) => function.name(),
            (_, Function::Translate) => "translate",
            (_, Function::Rotate) => "rotate",
            (_, Function::Scale) => "scale",
            (_, Function::MultMatrix) => "matrix",
            (_, Function::LookAt) => "lookAt",
            (_, Function::Frustum) => "frustum",
            (_, Function::Perspective) => "perspective",
            (_, Function::Ortho) => "ortho",
            (_, function) => function.name(),
        }
    }

    /// The call with rounded arguments, for reading.
    pub fn brief(&self) -> String {
        format!("{}({})", self.title(), numbers::list(&self.arguments, numbers::short))
    }
}

impl fmt::Display for Call {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}({})", self.function.name(), numbers::list(&self.arguments, numbers::exact))?;
        if self.library != Library::Gl {
            write!(out, " {}", self.library.name().to_lowercase())?;
        }
        for (word, on) in { self.variant }.switches() {
            if *on {
                write!(out, " {word}")?;
            }
        }
        self.line.map_or(Ok(()), |line| write!(out, " line {line}"))
    }
}

impl FromStr for Call {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let malformed = || format!("`{text}` is not a call; write it like `glTranslate(0, 0, -5)`");
        let (name, rest) = text.split_once('(').ok_or_else(malformed)?;
        let (arguments, words) = rest.split_once(')').ok_or_else(malformed)?;
        let function = function_named(name.trim())?;
        let arguments = arguments.split(',').map(str::trim).filter(|_| !arguments.trim().is_empty()).map(|argument| {
            let number = argument.replace('−', "-").parse().ok().filter(|number: &f64| number.is_finite());
            number.ok_or_else(|| format!("`{argument}` in {} is not a number", function.name()))
        });
        let arguments = arguments.collect::<Result<Vec<f64>, _>>()?;
        let expected = function.parameters().len();
        if arguments.len() != expected {
            return Err(format!("{} takes {expected} numbers, not {}", function.name(), arguments.len()));
        }
        let mut call = Self::new(function, &arguments);
        call.read_words(words.trim_start_matches(';'))?;
        Ok(call)
    }
}

impl Call {
    fn read_words(&mut self, words: &str) -> Result<(), String> {
        let mut words = words.split_whitespace();
        while let Some(word) = words.next() {
            if let Some((_, on)) = self.variant.switches().into_iter().find(|(name, _)| *name == word) {
                *on = true;
            } else if let Some(library) = Library::MATHS.into_iter().find(|it| it.name().eq_ignore_ascii_case(word)) {
                self.library = library;
            } else if word == "line" {
                self.line = Some(words.next().and_then(|line| line.parse().ok()).ok_or("`line` needs a number")?);
            } else {
                return Err(format!("unknown word `{word}` after {}", self.function.name()));
            }
        }
        Ok(())
    }
}

fn function_named(name: &str) -> Result<Function, String> {
    let named = |name: &str| Function::ALL.into_iter().find(|function| function.name() == name);
    named(name).or_else(|| named(name.strip_suffix(['f', 'd'])?)).ok_or_else(|| {
        format!("unknown call `{name}`, expected one of {}", Function::ALL.map(Function::name).join(", "))
    })
}

impl TryFrom<String> for Call {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl From<Call> for String {
    fn from(call: Call) -> Self {
        call.to_string()
    }
}
