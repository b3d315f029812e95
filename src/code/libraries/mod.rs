//! What the libraries' calls do. Each library is a table; this finds the right one for a call.
//!
//! The methods that this folder adds to `Machine` are private to it, so a run can reach them only through [`Libraries`].

mod gl;
mod gl_commands;
mod gl_counts;
mod gl_table;
mod maths;
mod matrix;
mod matrix_tables;
mod octave;
mod window;

use super::language::Language;
use super::recording::gl::Snapshot;
use super::run::Machine;
use super::run::outside::{Libraries, Site};
use super::value::{Matrix, Number, Value};
use crate::camera::call::Call;
use crate::camera::convention::Library;
use crate::camera::function::Function;
use crate::camera::octave::Axes;
use crate::numbers::short;
use crate::scene::source::{Remark, RemarkKind};

pub use gl_table::is_call as is_gl_call;
pub use octave::is_command as is_octave_command;

/// All the libraries that viewchain knows.
pub struct Known;

impl Libraries for Known {
    fn call<'a>(&self, machine: &mut Machine<'a>, site: &Site<'a>) -> Option<Value<'a>> {
        machine.call_library(site)
    }

    fn call_method<'a>(&self, machine: &mut Machine<'a>, receiver: &Value<'a>, site: &Site<'a>) -> Option<Value<'a>> {
        machine.call_library_method(receiver, site)
    }

    fn constant<'a>(&self, path: &[&str], language: Language) -> Option<Value<'a>> {
        maths::constant(path, language)
    }

    fn may_touch_camera(&self, word: &str, language: Language) -> bool {
        may_touch_camera(word, language)
    }

    fn is_command(&self, name: &str, language: Language) -> bool {
        if language == Language::Octave { octave::is_command(name) } else { gl_table::is_call(name) }
    }

    fn uninitialised_matrix(&self, machine: &mut Machine, name: &str) -> Matrix {
        machine.uninitialised_matrix(name)
    }

    fn matrix_product<'a>(&self, machine: &mut Machine<'a>, left: &Value<'a>, right: &Value<'a>) -> Value<'a> {
        machine.matrix_product(left, right)
    }

    fn transposed<'a>(&self, machine: &mut Machine<'a>, matrix: &Value<'a>) -> Value<'a> {
        machine.transposed(matrix)
    }

    fn with_entries(&self, machine: &mut Machine, matrix: &Matrix, start: usize, values: &[f64]) -> Matrix {
        machine.with_entries(matrix, start, values)
    }

    fn note_variable(&self, machine: &mut Machine, name: &str, value: &Value) {
        machine.note_matrix(name, value);
    }

    fn note_outside_part<'a>(&self, machine: &mut Machine<'a>, path: &str, value: &Value<'a>) {
        machine.note_size(path, value);
        machine.note_matrix(path, value);
    }

    fn set_property<'a>(&self, machine: &mut Machine<'a>, handle: &str, name: &str, value: &Value<'a>) {
        machine.set_property(handle, name, value, machine.line);
    }

    fn note_unknown_drawing(&self, machine: &mut Machine, line: u32) {
        machine.draw_stand_in(line);
    }
}

/// Draws what a run left between `glBegin` and a missing `glEnd`.
pub fn end_drawing(machine: &mut Machine) {
    machine.end_primitive();
}

/// GL's camera as the run left it.
pub fn last_camera(machine: &mut Machine) -> Snapshot {
    machine.snapshot()
}

/// Octave's axes as the run left them.
pub fn last_axes(machine: &mut Machine) -> Axes {
    machine.current_axes()
}

fn may_touch_camera(word: &str, language: Language) -> bool {
    const STARTS: [&str; 14] = [
        "perspective",
        "Perspective",
        "ortho",
        "Ortho",
        "frustum",
        "Frustum",
        "lookAt",
        "LookAt",
        "look_at",
        "look_to",
        "MatrixMode",
        "LoadIdentity",
        "glDraw",
        "drawArrays",
    ];
    const WHOLE: [&str; 12] = [
        "mat4",
        "Mat4",
        "DMat4",
        "dmat4",
        "translate",
        "Translate",
        "rotate",
        "Rotate",
        "Viewport",
        "Begin",
        "drawElements",
        "set_viewport",
    ];
    if language == Language::Octave {
        return octave::is_command(word);
    }
    gl_table::is_call(word) || WHOLE.contains(&word) || STARTS.iter().any(|start| word.starts_with(start))
}

impl<'a> Machine<'a> {
    fn call_library(&mut self, site: &Site<'a>) -> Option<Value<'a>> {
        if self.language == Language::Octave {
            return self.call_octave(site).or_else(|| self.call_maths(site));
        }
        self.call_gl(site)
            .or_else(|| self.call_matrix(site))
            .or_else(|| self.call_maths(site))
            .or_else(|| self.call_window(site))
    }

    /// `value.name(arguments)`, which is mostly `name(value, arguments)`.
    fn call_library_method(&mut self, receiver: &Value<'a>, site: &Site<'a>) -> Option<Value<'a>> {
        let arguments = std::iter::once(receiver).chain(&site.arguments).cloned().collect();
        let as_function = Site { path: Vec::new(), arguments, written: &[], ..*site };
        match receiver {
            Value::Matrix(matrix) => self.call_matrix_method(matrix, site).or_else(|| self.call_maths(&as_function)),
            Value::List(list)
                if matches!(site.name, "append" | "push" | "push_back") && self.reserve(site.arguments.len()) =>
            {
                self.lists[*list].extend(site.arguments.iter().cloned());
                Some(receiver.clone())
            }
            _ => self.call_maths(&as_function),
        }
    }

    /// Whether the call has as many arguments as `names`. If not, that is reported.
    fn has_count(&mut self, site: &Site, given: usize, names: &[&str]) -> bool {
        if given != names.len() {
            let hint = if given > names.len() {
                " If a number is written with a decimal comma, as in 1,5, C reads it as two: write **1.5**."
            } else {
                ""
            };
            let plural = if names.len() == 1 { "" } else { "s" };
            let order = if names.is_empty() { String::new() } else { format!(" ({})", names.join(", ")) };
            let message = format!(
                "{} takes {} argument{plural}{order}, but has {given} here. This would not run, so it was left out.{hint}",
                site.name,
                names.len()
            );
            self.met_camera = true;
            self.remark(Remark::new(RemarkKind::ArgumentCount, site.line, message));
        }
        given == names.len()
    }

    /// A call of the scene, from numbers of the code's.
    fn camera_call(&mut self, site: &Site, function: Function, library: Library, numbers: &[Number]) -> Option<Call> {
        let mut call = Call::new(function, &self.for_camera(numbers, site.name, site.line)?).at_line(site.line);
        call.library = library;
        self.spend(0, 8).then_some(call)
    }

    /// Reports a projection whose shape came from a truncating division.
    fn check_division(&mut self, call: &Call, numbers: &[Number]) {
        let sides = if call.function() == Function::Perspective { 1..2 } else { 0..4 };
        let Some(cut) =
            numbers[sides].iter().find(|number| (number.value - number.meant).abs() > 0.02 * number.meant.abs())
        else {
            return;
        };
        let (what, meant): (_, Vec<_>) = (
            if call.function() == Function::Perspective { "The aspect ratio" } else { "A side" },
            numbers.iter().map(|number| number.meant).collect(),
        );
        let message = format!(
            "{what} of {} is {}, not {}: dividing one integer by another drops the fraction, and a cast afterwards is too late. Make one of them a **float** before dividing.",
            call.title(),
            short(cut.value),
            short(cut.meant)
        );
        let instead = meant.iter().all(|value| value.is_finite()).then(|| call.replaced_by(call.function(), &meant));
        self.remark(Remark {
            about: Some(call.clone()),
            instead: Vec::from_iter(instead),
            ..Remark::new(RemarkKind::IntegerAspect, call.line.unwrap_or(self.line), message)
        });
    }

    /// For each argument of a function, the value to assume if the code gives none.
    fn guesses(&self, function: Function) -> Vec<f64> {
        let aspect = self.assumptions.window[0] / self.assumptions.window[1];
        match function {
            Function::Perspective => vec![45.0, aspect, 0.1, 100.0],
            Function::Frustum => vec![-aspect / 2.0, aspect / 2.0, -0.5, 0.5, 1.0, 100.0],
            Function::Ortho => vec![-2.0 * aspect, 2.0 * aspect, -2.0, 2.0, -10.0, 100.0],
            Function::LookAt => vec![0.0, 0.0, 5.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0],
            Function::Rotate => vec![0.0, 0.0, 1.0, 0.0],
            Function::Scale => vec![1.0; 3],
            Function::MultMatrix => glam::DMat4::IDENTITY.to_cols_array().into(),
            _ => vec![0.0; function.argument_count()],
        }
    }

    fn numbers(&mut self, values: &[Value<'a>], guesses: &[f64]) -> Vec<Number> {
        values
            .iter()
            .enumerate()
            .map(|(index, value)| self.number(value, guesses.get(index).copied().unwrap_or(0.0)))
            .collect()
    }
}
