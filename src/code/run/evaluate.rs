//! Expressions.

use super::outside::Site;
use super::{Instance, Machine};
use crate::code::language::Language;
use crate::code::nesting::{NESTING_LIMIT, too_deep};
use crate::code::syntax::{Expr, Suffix};
use crate::code::value::{Matrix, Number, Value};
use glam::DMat4;

/// Calls and brackets together. Each is also limited on its own; this keeps their product off the stack.
const DEPTH_LIMIT: usize = 5 * NESTING_LIMIT;

/// The name of a part of something unknown.
pub(super) fn path_name(holder: &str, key: &Value) -> String {
    match key {
        Value::Text(name) => format!("{holder}.{name}"),
        Value::Number(index) => format!("{holder}[{}]", index.value),
        Value::Unknown(name) => format!("{holder}[{name}]"),
        _ => format!("{holder}[]"),
    }
}

impl<'a> Machine<'a> {
    /// Runs `work` one level deeper, or gives `stopped` if the run is over.
    pub(super) fn deeper<T>(&mut self, stopped: T, work: impl FnOnce(&mut Self) -> T) -> T {
        if self.depth >= DEPTH_LIMIT {
            self.fail(too_deep(self.line));
        }
        if !self.spend(0, 1) {
            return stopped;
        }
        self.depth += 1;
        let result = work(self);
        self.depth -= 1;
        result
    }

    pub fn evaluate(&mut self, expression: &'a Expr<'a>) -> Value<'a> {
        self.deeper(Value::float(0.0), |machine| match expression {
            &Expr::Number { value, integer } => {
                Value::Number(if integer { Number::whole(value) } else { Number::float(value) })
            }
            Expr::Text(text) => Value::Text(text),
            Expr::Name(_) => machine.path(expression, &[], false),
            Expr::Path(base, suffixes) => machine.path(base, suffixes, false),
            Expr::List(items) => {
                let items = machine.arguments(items);
                machine.list(items)
            }
            Expr::Rows(rows) => machine.joined_rows(rows),
            Expr::Record(class, fields) => machine.record(*class, fields),
            Expr::Prefix("&", operand) => machine.pointed_at(operand),
            Expr::Prefix(operator, operand) => {
                let value = machine.evaluate(operand);
                machine.prefix(operator, value)
            }
            Expr::Cast(to, inner) => match (machine.evaluate(inner), to.scalar()) {
                (Value::Number(number), Some(scalar)) if !to.indirect => Value::Number(number.as_scalar(scalar)),
                (value, _) => value,
            },
            Expr::Chain(first, rest) => machine.chain(first, rest),
            Expr::Choice(parts) => machine.choose(parts),
            Expr::Assign(target, operator, value) => machine.assignment(target, operator, value),
            Expr::Function(function) => Value::Function(function, machine.scopes.this()),
            Expr::Block(statements) => machine.value_of_block(statements),
        })
    }

    /// In C, the address of a first element, as in `&m[0][0]`, stands for the whole.
    fn pointed_at(&mut self, operand: &'a Expr<'a>) -> Value<'a> {
        let is_first = |suffix: &&Suffix| matches!(suffix, Suffix::Index(Expr::Number { value: 0.0, .. }));
        let (Expr::Path(base, suffixes), Language::C) = (operand, self.language) else { return self.evaluate(operand) };
        let firsts = suffixes.iter().rev().take(2).take_while(is_first).count();
        match self.path(base, &suffixes[..suffixes.len() - firsts], false) {
            outer @ Value::List(_) if firsts == 2 && self.flatten(&outer).len() != 16 => {
                self.element(&outer, &Value::float(0.0))
            }
            whole => whole,
        }
    }

    /// With `*list` and `...list` spread out.
    pub(super) fn arguments(&mut self, written: &'a [Expr<'a>]) -> Vec<Value<'a>> {
        let mut values = Vec::with_capacity(written.len());
        for argument in written {
            match (argument, self.evaluate(argument)) {
                (Expr::Prefix("...", _), spread @ Value::Unknown(_)) => {
                    values.extend(["x", "y", "z"].map(|axis| self.member(&spread, axis)))
                }
                (Expr::Prefix("...", _), spread) => {
                    values.extend(self.items(&spread).filter(|items| self.reserve(items.len())).unwrap_or_default())
                }
                (_, value) => values.push(value),
            }
        }
        values
    }

    fn chain(&mut self, first: &'a Expr<'a>, rest: &'a [(&'a str, u32, Expr<'a>)]) -> Value<'a> {
        let mut left = self.evaluate(first);
        for (operator, line, right) in rest {
            let decided = matches!((&left, *operator), (Value::Number(left), "&&" | "||") if (left.value != 0.0) == (*operator == "||"));
            if !decided {
                let right = self.evaluate(right);
                self.line = *line;
                left = self.operate(operator, left, right);
            }
        }
        left
    }

    fn choose(&mut self, [condition, then, otherwise]: &'a [Expr<'a>; 3]) -> Value<'a> {
        let condition = self.evaluate(condition);
        let decision = self.decide(&condition, true);
        let chosen = self.evaluate(if decision.value != 0.0 { then } else { otherwise });
        self.tainted(chosen, decision.taint)
    }

    fn assignment(&mut self, target: &'a Expr<'a>, operator: &str, written: &'a Expr<'a>) -> Value<'a> {
        let mut value = self.evaluate(written);
        if !operator.is_empty() {
            let before = self.evaluate(target);
            value = self.operate(operator, before, value);
        }
        self.assign(target, value.clone());
        value
    }

    fn record(&mut self, class: Option<&'a str>, written: &'a [(&'a str, Expr<'a>)]) -> Value<'a> {
        let mut instance = Instance { class, fields: Default::default() };
        for (name, value) in written {
            let value = self.evaluate(value);
            instance.fields.insert(name, self.stored(name, None, value));
        }
        self.object(instance)
    }

    /// Octave's `[a b; c d]`. Four rows of four are a matrix.
    fn joined_rows(&mut self, rows: &'a [Vec<Expr<'a>>]) -> Value<'a> {
        let mut items = Vec::new();
        for item in rows.iter().flatten() {
            let value = self.evaluate(item);
            items.extend(Some(self.flatten(&value)).filter(|flat| self.reserve(flat.len())).unwrap_or_default());
        }
        if rows.len() == 4 && items.len() == 16 {
            let entries = items.iter().map(|item| self.operand(item, 0.0).value).collect::<Vec<_>>();
            return Value::Matrix(Matrix::literal(DMat4::from_cols_slice(&entries).transpose(), self.line));
        }
        let numbers: Option<_> =
            items.iter().map(|item| if let Value::Number(number) = item { Some(*number) } else { None }).collect();
        numbers.map_or_else(|| self.list(items), Value::Vector)
    }

    /// `base` with its suffixes applied. Names that no variable has are gathered into the path of a call or a constant.
    pub(super) fn path(&mut self, base: &'a Expr<'a>, mut suffixes: &'a [Suffix<'a>], is_statement: bool) -> Value<'a> {
        let all = suffixes;
        let mut value = match base {
            Expr::Name(name) => match self.variable(name) {
                Some(Value::Unknown(_)) | None if !suffixes.is_empty() => {
                    self.qualified(name, &mut suffixes, is_statement)
                }
                Some(value) => value,
                None => self.named_thing(&[name], is_statement),
            },
            _ => self.evaluate(base),
        };
        while let Some((suffix, rest)) = suffixes.split_first()
            && self.spend(0, 1)
        {
            suffixes = rest;
            value = match (suffix, rest.first()) {
                (Suffix::Member(name), Some(Suffix::Call(written, line))) => {
                    suffixes = &rest[1..];
                    let site = Site {
                        path: Vec::new(),
                        name,
                        arguments: self.arguments(written),
                        written,
                        line: *line,
                        is_statement: is_statement && suffixes.is_empty(),
                        is_method: true,
                    };
                    let is_statement = site.is_statement;
                    self.call_method(&value, site).unwrap_or_else(|unknown| {
                        is_statement.then(|| self.forget(base, &all[..all.len() - 2], &value));
                        unknown
                    })
                }
                (Suffix::Member(name), _) => self.member(&value, name),
                (Suffix::Index(index), _) => {
                    let key = self.evaluate(index);
                    self.element(&value, &key)
                }
                (Suffix::Call(written, _), _) => self.call_value(&value, written),
                (Suffix::Step(operator), _) => {
                    let stepped = self.operate(operator, value.clone(), Value::Number(Number::whole(1.0)));
                    self.assign_part(base, &all[..all.len() - rest.len() - 1], stepped);
                    value
                }
                (Suffix::Transpose, _) => match &value {
                    Value::Matrix(matrix) => Value::Matrix(Matrix::literal(matrix.entries().transpose(), self.line)),
                    _ => value,
                },
            };
        }
        value
    }

    /// Takes members off `suffixes` up to a call, or until they name something that is known.
    fn qualified(&mut self, first: &'a str, suffixes: &mut &'a [Suffix<'a>], is_statement: bool) -> Value<'a> {
        let mut path = vec![first];
        loop {
            match suffixes.split_first() {
                Some((Suffix::Member(name), rest)) if path.len() < 12 => {
                    path.push(name);
                    *suffixes = rest;
                }
                Some((Suffix::Call(written, line), rest))
                    if !(self.language == Language::Octave && self.slot(first).is_some()) =>
                {
                    *suffixes = rest;
                    let name = path.pop().unwrap_or(first);
                    let site = Site {
                        path,
                        name,
                        arguments: self.arguments(written),
                        written,
                        line: *line,
                        is_statement: is_statement && rest.is_empty(),
                        is_method: false,
                    };
                    return self.call(site);
                }
                _ => return self.named_thing(&path, is_statement),
            }
            if let Some(known) = self.known_thing(&path).filter(|known| !matches!(known, Value::Function(..))) {
                return known;
            }
        }
    }

    fn known_thing(&mut self, path: &[&'a str]) -> Option<Value<'a>> {
        let (name, before) = path.split_last()?;
        let in_own_class = before
            .last()
            .is_none_or(|owner| self.classes.contains_key(owner) || matches!(*owner, "this" | "self" | "Self"));
        let assigned = (!self.loose.is_empty()).then(|| self.loose.get(&path.join(".")).cloned()).flatten();
        let own = if in_own_class {
            let function = self.functions.get(name).map(|overloads| Value::Function(overloads[0], None));
            function.or_else(|| self.variable(name))
        } else {
            None
        };
        assigned.or(own).or_else(|| self.libraries.constant(path, self.language))
    }

    /// What a path of names stands for.
    pub fn evaluate_names(&mut self, path: &[&'a str]) -> Value<'a> {
        self.named_thing(path, false)
    }

    fn named_thing(&mut self, path: &[&'a str], is_statement: bool) -> Value<'a> {
        // Octave calls a function that is merely named.
        if let ([name], Language::Octave) = (path, self.language)
            && self.slot(name).is_none()
            && (self.functions.contains_key(name) || self.libraries.is_command(name, self.language))
        {
            return self.call(Site {
                path: Vec::new(),
                name,
                arguments: Vec::new(),
                written: &[],
                line: self.line,
                is_statement,
                is_method: false,
            });
        }
        match (self.known_thing(path), self.variable(path[0])) {
            (Some(known), _) => known,
            (None, Some(Value::Unknown(holder))) => {
                path[1..].iter().fold(Value::Unknown(holder), |holder, name| self.member(&holder, name))
            }
            _ => Value::unknown(path.join(".").trim_start_matches("this.").trim_start_matches("self.")),
        }
    }

    pub(super) fn member(&mut self, holder: &Value<'a>, name: &'a str) -> Value<'a> {
        match (holder, name) {
            (Value::List(list), "length" | "Length" | "Count") => {
                Value::Number(Number::whole(self.lists[*list].len() as f64))
            }
            (Value::Matrix(_) | Value::List(_), "T") => self.libraries.transposed(self, holder),
            _ => self.element(holder, &Value::Text(name)),
        }
    }

    pub(super) fn element(&mut self, holder: &Value<'a>, key: &Value<'a>) -> Value<'a> {
        let position = |length: usize| match key {
            Value::Number(back) if back.value < 0.0 => length.checked_sub((-back.value).ceil() as usize),
            _ => self.position_of(key).filter(|index| *index < length),
        };
        let found = match (holder, key) {
            (Value::Object(object), Value::Text(name)) => {
                let (this, method) = (
                    &self.objects[*object],
                    self.functions.get(name).map(|overloads| Value::Function(overloads[0], Some(*object))),
                );
                this.fields
                    .get(name)
                    .map(|slot| slot.value.clone())
                    .or(method)
                    .or_else(|| self.scopes.global(name))
                    .or_else(|| Some(Value::unknown(name)))
            }
            (Value::List(list), _) => position(self.lists[*list].len()).map(|index| self.lists[*list][index].clone()),
            (Value::Vector(numbers), _) => position(numbers.len()).map(|index| Value::Number(numbers[index])),
            (Value::Matrix(matrix), _) if self.language == Language::JavaScript => {
                position(16).map(|index| Value::float(matrix.entries().to_cols_array()[index]))
            }
            (Value::Matrix(matrix), _) => {
                position(4).map(|column| Value::floats(&matrix.entries().col(column).to_array()))
            }
            (Value::Unknown(name), _) => {
                let path = path_name(name, key);
                self.spend(0, 4);
                Some(self.loose.get(&path).cloned().unwrap_or(Value::unknown(&path)))
            }
            _ => None,
        };
        let found =
            found.unwrap_or_else(|| Value::unknown(&path_name(&format!("the value on line {}", self.line), key)));
        if let Value::Number(index) = key { self.tainted(found, index.taint) } else { found }
    }
}
