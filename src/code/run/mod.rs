//! Runs pasted code up to the end of its first frame, noting what it does to the camera.
//!
//! Nothing here fails on an unknown: it becomes a value, and at worst an assumption or a remark.
//! Only a limit stops the run.

pub mod assume;
mod evaluate;
mod execute;
mod invoke;
mod operate;
pub mod outside;
mod program;
mod scope;

use super::language::Language;
use super::lexer::Token;
use super::recording::gl::GlState;
use super::recording::named::NamedMatrices;
use super::recording::plot::Plot;
use super::syntax::{Function, Statement};
use super::value::{Number, Value};
use crate::Error;
use crate::camera::convention::Variant;
use crate::scene::source::{Remark, RemarkKind};
use assume::Assumptions;
use outside::Libraries;
use scope::Scopes;
use std::collections::{HashMap, HashSet};

const STEP_LIMIT: usize = 1_000_000;
/// One step may be a long expression or fill a long list, so the parts are counted too.
const WORK_LIMIT: usize = 12 * STEP_LIMIT;
const CELL_LIMIT: usize = 2 * STEP_LIMIT;
const MOST_REMARKS: usize = 40;

pub struct Instance<'a> {
    pub class: Option<&'a str>,
    pub fields: HashMap<&'a str, scope::Slot<'a>>,
}

pub struct Machine<'a> {
    pub language: Language,
    tokens: &'a [Token<'a>],
    libraries: &'static dyn Libraries,
    functions: HashMap<&'a str, Vec<&'a Function<'a>>>,
    classes: HashMap<&'a str, Vec<&'a [Statement<'a>]>>,
    /// The functions that touch the camera, themselves or through others.
    camera_functions: HashSet<&'a str>,
    /// The first tokens of the functions that have been run.
    has_run: HashSet<usize>,
    scopes: Scopes<'a>,
    pub lists: Vec<Vec<Value<'a>>>,
    pub objects: Vec<Instance<'a>>,
    /// What was assigned to parts of unknown things: `cam.zoom = 45`.
    loose: HashMap<String, Value<'a>>,
    /// Rust's `use`. The name `*` holds the last glob.
    pub imports: HashMap<&'a str, Vec<&'a str>>,
    /// What the GLM_FORCE switches ask for.
    pub glm_variant: Variant,
    pub glm_initialises: bool,
    /// The text imports wgpu-matrix, which has gl-matrix's names but not its order of arguments.
    pub output_comes_last: bool,
    pub assumptions: Assumptions,
    pub remarks: Vec<Remark>,
    pub gl: GlState<'a>,
    pub named: NamedMatrices,
    pub plot: Plot,
    /// Whether the window's size came from the code or the user, and whether it is the user's, which stays.
    pub window_known: bool,
    pub window_fixed: bool,
    /// Whether it is a whole program, whose globals start at zero.
    pub whole_program: bool,
    /// Whether anything that was run had to do with a camera.
    pub met_camera: bool,
    /// The first frame is complete, and nothing more runs.
    pub finished: bool,
    pub line: u32,
    steps: usize,
    work: usize,
    cells: usize,
    depth: usize,
    failure: Option<Error>,
}

impl<'a> Machine<'a> {
    pub fn new(
        language: Language,
        tokens: &'a [Token<'a>],
        libraries: &'static dyn Libraries,
        assumptions: Assumptions,
    ) -> Self {
        Self {
            language,
            tokens,
            libraries,
            functions: HashMap::new(),
            classes: HashMap::new(),
            camera_functions: HashSet::new(),
            has_run: HashSet::new(),
            scopes: Scopes::default(),
            lists: Vec::new(),
            objects: Vec::new(),
            loose: HashMap::new(),
            imports: HashMap::new(),
            glm_variant: Variant::default(),
            glm_initialises: false,
            output_comes_last: false,
            assumptions,
            remarks: Vec::new(),
            gl: GlState::default(),
            named: NamedMatrices::default(),
            plot: Plot::default(),
            window_known: false,
            window_fixed: false,
            whole_program: false,
            met_camera: false,
            finished: false,
            line: 1,
            steps: 0,
            work: 0,
            cells: 0,
            depth: 0,
            failure: None,
        }
    }

    pub fn has_stopped(&self) -> bool {
        self.finished || self.failure.is_some()
    }

    fn fail(&mut self, error: Error) {
        self.failure.get_or_insert(error);
    }

    /// Counts steps and finer work. Returns whether the run goes on.
    pub fn spend(&mut self, steps: usize, work: usize) -> bool {
        (self.steps, self.work) = (self.steps + steps, self.work.saturating_add(work));
        if self.steps > STEP_LIMIT || self.work > WORK_LIMIT || self.cells > CELL_LIMIT {
            self.fail(Error::at_line(self.line as usize, "the code runs past the limit of 1,000,000 steps"));
        }
        !self.has_stopped()
    }

    /// Counts memory for `cells` values, before they are made.
    pub fn reserve(&mut self, cells: usize) -> bool {
        self.cells = self.cells.saturating_add(cells);
        self.spend(0, cells)
    }

    pub fn list(&mut self, items: Vec<Value<'a>>) -> Value<'a> {
        self.reserve(items.len() + 1);
        self.lists.push(items);
        Value::List(self.lists.len() - 1)
    }

    pub fn remark(&mut self, remark: Remark) {
        let repeated = self.remarks.iter().any(|other| (other.kind, other.line) == (remark.kind, remark.line));
        if !repeated && self.remarks.len() < MOST_REMARKS {
            self.remarks.push(remark);
        }
    }

    /// Reports something that may affect the camera and was passed over.
    pub fn skip(&mut self, line: u32, why: impl std::fmt::Display) {
        self.met_camera = true;
        self.remark(Remark::new(
            RemarkKind::Skipped,
            line,
            format!("{why}, so it was left out. If it moves the camera, the real picture differs."),
        ));
    }

    /// A number, assumed if need be. `guess` is what suits the place where it is used.
    pub fn number(&mut self, value: &Value<'a>, guess: f64) -> Number {
        match value {
            Value::Number(number) => *number,
            Value::Vector(numbers) if numbers.len() == 1 => numbers[0],
            Value::Unknown(name) => {
                self.spend(0, 20);
                self.assumptions.assume(name, self.assumptions.window_side(name).unwrap_or(guess), self.line)
            }
            _ => Number::float(f64::NAN),
        }
    }

    /// A number in arithmetic, where an unknown's name is the best clue.
    pub fn operand(&mut self, value: &Value<'a>, fallback: f64) -> Number {
        let usual = if let Value::Unknown(name) = value { self.assumptions.usual_number(name) } else { None };
        self.number(value, usual.unwrap_or(fallback))
    }

    /// The components of a vector or a list of numbers, assumed if need be; one number stands for all of them.
    pub fn vector(&mut self, value: &Value<'a>, guess: &[f64]) -> Vec<Number> {
        match value {
            Value::Number(number) => vec![*number; guess.len()],
            Value::Unknown(name) => {
                let part = |axis: usize| {
                    let name = format!("{name}.{}", ["x", "y", "z", "w"][axis % 4]);
                    self.loose.get(&name).cloned().unwrap_or(Value::unknown(&name))
                };
                let parts: Vec<_> = (0..guess.len()).map(part).collect();
                parts.iter().zip(guess).map(|(part, &guess)| self.number(part, guess)).collect()
            }
            _ => self
                .flatten(value)
                .iter()
                .enumerate()
                .map(|(index, item)| self.number(item, guess.get(index).copied().unwrap_or(0.0)))
                .collect(),
        }
    }

    /// What a value holds, in memory order, through at most two levels of lists.
    pub fn flatten(&mut self, value: &Value<'a>) -> Vec<Value<'a>> {
        let mut flat = Vec::new();
        for item in self.items(value).unwrap_or_else(|| vec![value.clone()]) {
            match self.items(&item) {
                Some(inner) if !self.has_stopped() => flat.extend(inner),
                _ => flat.push(item),
            }
            if flat.len() > CELL_LIMIT / 4 {
                self.reserve(CELL_LIMIT);
                break;
            }
        }
        flat
    }

    /// What a value holds, if it is a container.
    pub fn items(&mut self, value: &Value<'a>) -> Option<Vec<Value<'a>>> {
        let items: Vec<_> = match value {
            _ if self.has_stopped() => return None,
            Value::Vector(numbers) => numbers.iter().copied().map(Value::Number).collect(),
            Value::List(list) => self.lists[*list].clone(),
            Value::Matrix(matrix) => matrix.entries().to_cols_array().map(Value::float).to_vec(),
            Value::Object(object) => {
                let field = |name| self.objects[*object].fields.get(name).map(|slot| slot.value.clone());
                Some(["x", "y", "z", "w"].into_iter().map_while(field).collect::<Vec<_>>())
                    .filter(|parts| !parts.is_empty())?
            }
            _ => return None,
        };
        self.spend(0, items.len());
        Some(items)
    }

    /// The values of numbers that go into the camera. `None`, with a remark, if one is not finite.
    pub fn for_camera(&mut self, numbers: &[Number], name: &str, line: u32) -> Option<Vec<f64>> {
        self.met_camera = true;
        numbers.iter().for_each(|number| self.assumptions.mark_used(number.taint));
        if numbers.iter().any(|number| !number.value.is_finite()) {
            self.skip(line, format!("An argument of `{name}` does not work out to a finite number"));
            return None;
        }
        Some(numbers.iter().map(|number| number.value).collect())
    }
}
