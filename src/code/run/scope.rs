//! Variables: finding them, declaring them, and assigning to them and their parts.

use super::{Instance, Machine};
use crate::code::language::Language;
use crate::code::syntax::{Action, Expr, Scalar, Suffix, Variable};
use crate::code::value::{Matrix, Value};
use std::collections::HashMap;

#[derive(Clone, Debug)]
pub struct Slot<'a> {
    pub value: Value<'a>,
    /// A declared type that assignments convert to.
    pub scalar: Option<Scalar>,
    /// For a reference, what it refers to.
    pub refers_to: Option<&'a Expr<'a>>,
}

#[derive(Default)]
pub struct Frame<'a> {
    pub this: Option<usize>,
    /// The names that Python's or Octave's `global` has opened.
    pub globals: Vec<&'a str>,
}

#[derive(Default)]
pub struct Scopes<'a> {
    globals: HashMap<&'a str, Slot<'a>>,
    /// Each name's locals, innermost last, with the number of frames that were open when it was declared.
    locals: HashMap<&'a str, Vec<(usize, Slot<'a>)>>,
    declared: Vec<&'a str>,
    pub frames: Vec<Frame<'a>>,
    blocks: usize,
}

impl<'a> Scopes<'a> {
    pub fn enter(&mut self) -> usize {
        self.blocks += 1;
        self.declared.len()
    }

    pub fn leave(&mut self, mark: usize) {
        self.blocks -= 1;
        for name in self.declared.split_off(mark) {
            self.locals.get_mut(name).and_then(Vec::pop);
        }
    }

    pub fn this(&self) -> Option<usize> {
        self.frames.last()?.this
    }

    pub fn global(&self, name: &str) -> Option<Value<'a>> {
        self.globals.get(name).map(|slot| slot.value.clone())
    }

    pub fn is_global(&self) -> bool {
        self.blocks == 0
    }

    pub fn declare(&mut self, name: &'a str, slot: Slot<'a>) {
        if self.is_global() {
            self.globals.insert(name, slot);
        } else {
            self.locals.entry(name).or_default().push((self.frames.len(), slot));
            self.declared.push(name);
        }
    }
}

impl<'a> Machine<'a> {
    /// Outside C, a nested function sees the variables of those that are running round it.
    pub(super) fn slot(&mut self, name: &str) -> Option<&mut Slot<'a>> {
        let frames = self.scopes.frames.len();
        let this = if self.language == Language::C { self.scopes.this() } else { None };
        let local = self
            .scopes
            .locals
            .get_mut(name)
            .and_then(|slots| slots.last_mut())
            .filter(|(frame, _)| *frame == frames || self.language != Language::C);
        local
            .map(|(_, slot)| slot)
            .or_else(|| self.objects[this?].fields.get_mut(name))
            .or_else(|| self.scopes.globals.get_mut(name))
    }

    pub(super) fn variable(&mut self, name: &str) -> Option<Value<'a>> {
        if matches!(name, "this" | "self")
            && let Some(this) = self.scopes.this()
        {
            return Some(Value::Object(this));
        }
        self.slot(name).map(|slot| slot.value.clone())
    }

    /// The value as a variable of this name and type holds it.
    pub(super) fn stored(&mut self, name: &str, scalar: Option<Scalar>, value: Value<'a>) -> Slot<'a> {
        let value = match (value, scalar) {
            (Value::Number(number), Some(scalar)) => Value::Number(number.as_scalar(scalar)),
            // The variable's name says more than that of the call which filled it.
            (Value::Unknown(source), _) if source.ends_with(')') && self.language != Language::Octave => {
                Value::unknown(name)
            }
            (value, _) => value,
        };
        self.libraries.note_variable(self, name, &value);
        Slot { value, scalar, refers_to: None }
    }

    pub(super) fn initial_slot(&mut self, variable: &'a Variable<'a>, is_zeroed: bool) -> Slot<'a> {
        let Variable { name, declared, lengths, value } = variable;
        let is_array = declared.array || declared.indirect;
        let lengths: Vec<_> = lengths.iter().map(|length| self.evaluate(length)).collect();
        let length: f64 =
            lengths.iter().map(|length| if let Value::Number(length) = length { length.value } else { 0.0 }).product();
        let value = match value {
            Some(value @ Expr::List(items))
                if !declared.array && self.language == Language::C && declared.scalar().is_none() =>
            {
                let arguments: Vec<_> = items.iter().map(|item| self.evaluate(item)).collect();
                let made = self.construct(declared.name, &arguments).or(items.is_empty().then(|| Value::unknown(name)));
                made.unwrap_or_else(|| self.evaluate(value))
            }
            Some(value) => {
                let evaluated = self.evaluate(value);
                self.filled(
                    evaluated,
                    if declared.array { declared.scalar() } else { None },
                    if lengths.len() == 1 { length } else { 0.0 },
                    value,
                )
            }
            None if !lengths.is_empty() => self.blank_array(name, &lengths, is_zeroed && declared.scalar().is_some()),
            None if is_array || declared.is_extern => Value::unknown(name),
            None if declared.scalar().is_some() || declared.name.starts_with("bool") => {
                if is_zeroed {
                    Value::float(0.0)
                } else {
                    Value::unknown(name)
                }
            }
            None => self.default_of(declared.name, name),
        };
        let refers_to = variable.value.as_ref().filter(|value| declared.indirect && value.last_name() != Some(name));
        let scalar = if is_array { None } else { declared.scalar() };
        Slot { refers_to, ..self.stored(name, scalar, value) }
    }

    /// An array's initialiser with its elements converted and the rest zero, or a copy of a C structure.
    fn filled(&mut self, value: Value<'a>, element: Option<Scalar>, length: f64, written: &Expr) -> Value<'a> {
        match (&value, element) {
            (&Value::List(list), Some(scalar)) => {
                if (self.lists[list].len() as f64..=4096.0).contains(&length) && self.reserve(length as usize) {
                    self.lists[list].resize(length as usize, Value::float(0.0));
                }
                self.convert_elements(list, scalar, 2);
                value
            }
            (&Value::Object(object), _) if self.language == Language::C && matches!(written, Expr::Name(_)) => {
                let copy = Instance { class: self.objects[object].class, fields: self.objects[object].fields.clone() };
                self.object(copy)
            }
            _ => value,
        }
    }

    fn convert_elements(&mut self, list: usize, scalar: Scalar, levels: usize) {
        if levels == 0 {
            return;
        }
        for index in 0..self.lists[list].len() {
            match self.lists[list][index].clone() {
                _ if !self.spend(0, 1) => return,
                Value::Number(number) => self.lists[list][index] = Value::Number(number.as_scalar(scalar)),
                Value::List(inner) => self.convert_elements(inner, scalar, levels - 1),
                _ => {}
            }
        }
    }

    /// Only small arrays can be a camera's. The rest stay unknown, and what is put in them is kept by name.
    fn blank_array(&mut self, name: &str, lengths: &[Value<'a>], is_zeroed: bool) -> Value<'a> {
        match lengths {
            [] if is_zeroed => Value::float(0.0),
            [Value::Number(length), rest @ ..] if length.value <= 16.0 && rest.len() < 2 => {
                let items = (0..length.value as usize)
                    .map(|index| self.blank_array(&format!("{name}[{index}]"), rest, is_zeroed))
                    .collect();
                self.list(items)
            }
            _ => Value::unknown(name),
        }
    }

    pub(super) fn object(&mut self, instance: Instance<'a>) -> Value<'a> {
        self.reserve(4 + 2 * instance.fields.len());
        self.objects.push(instance);
        Value::Object(self.objects.len() - 1)
    }

    /// The fields of a class, in order.
    pub(super) fn fields_of(&mut self, class: &str) -> Vec<&'a Variable<'a>> {
        let statements = self.classes.get(class).cloned().unwrap_or_default().into_iter().flatten();
        let declared =
            statements.flat_map(
                |statement| if let Action::Declare(variables) = &statement.action { &variables[..] } else { &[] },
            );
        let fields: Vec<_> = declared.filter(|variable| !variable.declared.is_static).collect();
        self.spend(0, fields.len());
        fields
    }

    pub fn set_variable(&mut self, name: &'a str, value: Value<'a>) {
        let opened = self.scopes.frames.last().is_none_or(|frame| frame.globals.contains(&name));
        let is_own = self
            .scopes
            .locals
            .get(name)
            .and_then(|slots| slots.last())
            .is_some_and(|(frame, _)| *frame == self.scopes.frames.len());
        let makes_local = self.language.ends_at_line_break() && !opened && !is_own;
        let (scalar, refers_to) = self.slot(name).map_or((None, None), |slot| (slot.scalar, slot.refers_to));
        refers_to.into_iter().for_each(|target| self.deeper((), |machine| machine.assign(target, value.clone())));
        let stored = Slot { refers_to, ..self.stored(name, scalar, value) };
        match self.slot(name) {
            _ if makes_local => self.scopes.declare(name, stored),
            Some(slot) => *slot = stored,
            None => drop(self.scopes.globals.insert(name, stored)),
        }
    }

    pub fn assign(&mut self, target: &'a Expr<'a>, value: Value<'a>) {
        let targets = match target {
            Expr::Name(name) => return self.set_variable(name, value),
            Expr::Prefix(_, inner) | Expr::Cast(_, inner) => return self.assign(inner, value),
            Expr::Path(base, suffixes) => return self.assign_part(base, suffixes, value),
            Expr::Record(_, fields) => {
                return fields.iter().for_each(|(name, target)| {
                    let part = self.member(&value, name);
                    self.assign(target, part);
                });
            }
            Expr::List(targets) => targets,
            Expr::Rows(rows) if rows.len() == 1 => &rows[0],
            _ => return,
        };
        let items = self.items(&value).unwrap_or_default();
        for (index, target) in targets.iter().enumerate() {
            self.assign(target, items.get(index).cloned().unwrap_or(Value::unknown("a part()")));
        }
    }

    /// Lists and objects change in place. A vector or a matrix is replaced, in whatever holds it.
    pub(super) fn assign_part(&mut self, base: &'a Expr<'a>, suffixes: &'a [Suffix<'a>], value: Value<'a>) {
        let Some((last, before)) = suffixes.split_last() else { return self.assign(base, value) };
        if self.assign_entry(base, suffixes, &value) {
            return;
        }
        let holder = self.path(base, before, false);
        let key = match last {
            Suffix::Member(name) => Value::Text(name),
            Suffix::Index(index) => self.evaluate(index),
            Suffix::Call(indices, _) if self.language == Language::Octave && indices.len() == 1 => {
                let from_one = self.evaluate(&indices[0]);
                self.operate("-", from_one, Value::float(1.0))
            }
            _ => return,
        };
        match (holder, self.position_of(&key), key) {
            (Value::Object(object), _, Value::Text(name)) => {
                let stored =
                    self.stored(name, self.objects[object].fields.get(name).and_then(|slot| slot.scalar), value);
                self.objects[object].fields.insert(name, stored);
            }
            (Value::List(list), Some(index), _) if index < self.lists[list].len() => self.lists[list][index] = value,
            (Value::Vector(numbers), Some(index), _) if index < numbers.len() && self.reserve(numbers.len()) => {
                let mut numbers = numbers.to_vec();
                numbers[index] = self.operand(&value, 0.0).map(|it| it);
                self.assign_part(base, before, Value::Vector(numbers.into()));
            }
            (Value::Unknown(holder), _, Value::Text(name)) if self.language == Language::Octave => {
                self.libraries.set_property(self, &holder, name, &value)
            }
            (Value::Unknown(holder), _, key) => {
                if let (Value::Text(name), Value::Function(..)) = (&key, &value) {
                    self.run_callback(name, &value);
                }
                let path = super::evaluate::path_name(&holder, &key);
                self.libraries.note_outside_part(self, &path, &value);
                self.reserve(8);
                self.loose.insert(path, value);
            }
            (holder, ..) => self.forget(base, before, &holder),
        }
    }

    /// Something has changed a value in a way that was not understood, so the old one must not be trusted.
    pub(super) fn forget(&mut self, base: &'a Expr<'a>, suffixes: &'a [Suffix<'a>], old: &Value<'a>) {
        let name = suffixes
            .iter()
            .rev()
            .find_map(|suffix| if let Suffix::Member(name) = suffix { Some(*name) } else { None })
            .or(base.last_name());
        match (old, name) {
            (Value::Matrix(_), _) => self.skip(self.line, "This changes a matrix in a way that was not understood"),
            (Value::Vector(_) | Value::List(_), Some(name))
                if !suffixes.iter().any(|suffix| matches!(suffix, Suffix::Call(..) | Suffix::Step(_))) =>
            {
                self.assign_part(base, suffixes, Value::unknown(name));
            }
            _ => {}
        }
    }

    /// `m[3][2] = x`, `m[3] = column`, `m.w_axis.z = x`, `m[14] = x` or `m(3, 4) = x`. Returns whether it was one of those.
    fn assign_entry(&mut self, base: &'a Expr<'a>, suffixes: &'a [Suffix<'a>], value: &Value<'a>) -> bool {
        let is_plain = |suffix: &Suffix| matches!(suffix, Suffix::Member(_) | Suffix::Index(_));
        let holders = (suffixes.len().saturating_sub(2)..suffixes.len())
            .filter(|&length| suffixes[..length].iter().all(is_plain));
        let found = holders.into_iter().find_map(|length| {
            if let Value::Matrix(matrix) = self.path(base, &suffixes[..length], false) {
                Some((length, matrix))
            } else {
                None
            }
        });
        let Some((length, matrix)) = found else { return false };
        let mut keys = Vec::new();
        for suffix in &suffixes[length..] {
            match suffix {
                Suffix::Member(name) => keys.push(self.position_of(&Value::Text(name))),
                Suffix::Index(index) => keys.push(Some(self.evaluate(index)).and_then(|key| self.position_of(&key))),
                Suffix::Call(indices, _) => keys.extend(
                    indices
                        .iter()
                        .rev()
                        .map(|index| Some(self.evaluate(index)).and_then(|key| self.position_of(&key)?.checked_sub(1))),
                ),
                _ => keys.push(None),
            }
        }
        let (start, count) = match keys[..] {
            [Some(column @ ..4), Some(row @ ..4)] => (4 * column + row, 1),
            [Some(index @ ..16)] if self.language == Language::JavaScript || matches!(value, Value::Number(_)) => {
                (index, 1)
            }
            [Some(column @ ..4)] => (4 * column, 4),
            _ => (0, 0),
        };
        let numbers = self.vector(value, &[0.0; 4][..count]);
        match self.for_camera(&numbers, "the entry", self.line).filter(|values| count > 0 && values.len() == count) {
            Some(values) => {
                let changed = self.libraries.with_entries(self, &matrix, start, &values);
                self.replace_matrix(base, &suffixes[..length], &matrix, changed);
            }
            None => self.skip(self.line, "This changes part of a matrix in a way that was not understood"),
        }
        true
    }

    fn replace_matrix(&mut self, base: &'a Expr<'a>, suffixes: &'a [Suffix<'a>], old: &Matrix, new: Matrix) {
        let new = if self.language == Language::JavaScript { old.overwritten_by(&new) } else { new };
        self.assign_part(base, suffixes, Value::Matrix(new));
    }

    /// An index, or the place that a component's name stands for.
    pub(super) fn position_of(&self, key: &Value) -> Option<usize> {
        match key {
            Value::Number(number) => Some(number.value).filter(|value| *value >= 0.0).map(|value| value as usize),
            Value::Text(name) => {
                let letter = name.trim_end_matches("_axis");
                if letter.len() != 1 {
                    return None;
                }
                ["xyzw", "XYZW", "rgba"].iter().find_map(|letters| letters.find(letter))
            }
            _ => None,
        }
    }
}
