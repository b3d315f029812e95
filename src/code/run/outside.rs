//! The one way out of a run: all that it asks of the libraries, and all that it tells them.

use super::Machine;
use crate::code::language::Language;
use crate::code::syntax::Expr;
use crate::code::value::{Matrix, Value};

/// A call as it is made.
pub struct Site<'a> {
    /// The names before the function's own: `glm` of `glm::rotate`.
    pub path: Vec<&'a str>,
    pub name: &'a str,
    pub arguments: Vec<Value<'a>>,
    pub written: &'a [Expr<'a>],
    pub line: u32,
    /// Whether its result is thrown away.
    pub is_statement: bool,
    /// Whether it is called on a value. Its path is then a guess.
    pub is_method: bool,
}

impl Site<'_> {
    pub fn full_name(&self) -> String {
        self.path.iter().chain([&self.name]).copied().collect::<Vec<_>>().join(".")
    }

    pub fn owner(&self) -> &str {
        self.path.last().copied().unwrap_or_default()
    }
}

pub trait Libraries {
    /// `None` if no library has such a function.
    fn call<'a>(&self, machine: &mut Machine<'a>, site: &Site<'a>) -> Option<Value<'a>>;
    /// `None` if no library has such a method.
    fn call_method<'a>(&self, machine: &mut Machine<'a>, receiver: &Value<'a>, site: &Site<'a>) -> Option<Value<'a>>;
    /// What a path such as `Math.PI` stands for.
    fn constant<'a>(&self, path: &[&str], language: Language) -> Option<Value<'a>>;

    /// Whether a word suggests that the statement it is in could change the camera or draw with it.
    fn may_touch_camera(&self, word: &str, language: Language) -> bool;
    /// Whether a name is that of a function which moves the camera or draws.
    fn is_command(&self, name: &str, language: Language) -> bool;

    /// What `mat4 name;` holds.
    fn uninitialised_matrix(&self, machine: &mut Machine, name: &str) -> Matrix;
    fn matrix_product<'a>(&self, machine: &mut Machine<'a>, left: &Value<'a>, right: &Value<'a>) -> Value<'a>;
    fn transposed<'a>(&self, machine: &mut Machine<'a>, matrix: &Value<'a>) -> Value<'a>;
    /// The matrix with some entries, in memory order, replaced.
    fn with_entries(&self, machine: &mut Machine, matrix: &Matrix, start: usize, values: &[f64]) -> Matrix;

    /// A variable or a field has been given a value.
    fn note_variable(&self, machine: &mut Machine, name: &str, value: &Value);
    /// A part of something that the text does not define has been given a value: `canvas.width = 640`.
    fn note_outside_part<'a>(&self, machine: &mut Machine<'a>, path: &str, value: &Value<'a>);
    /// Octave's `handle.name = value`.
    fn set_property<'a>(&self, machine: &mut Machine<'a>, handle: &str, name: &str, value: &Value<'a>);
    /// A function that nothing knows seems to draw.
    fn note_unknown_drawing(&self, machine: &mut Machine, line: u32);
}
