//! Calls: into the text's own functions and classes, and out to the libraries.

use super::execute::Flow;
use super::outside::Site;
use super::scope::Frame;
use super::{Instance, Machine};
use crate::code::language::Language;
use crate::code::naming::{is_event, mentions};
use crate::code::nesting::{NESTING_LIMIT, too_deep};
use crate::code::syntax::{Expr, Function};
use crate::code::value::Value;

impl<'a> Machine<'a> {
    /// A call by name.
    pub(super) fn call(&mut self, site: Site<'a>) -> Value<'a> {
        self.line = site.line;
        let owner = site.path.last().copied();
        let class = owner.filter(|owner| self.classes.contains_key(owner));
        let is_own = owner.is_none_or(|owner| matches!(owner, "this" | "self" | "Self") || class.is_some());
        if is_own
            && let Some(function) = self
                .function_for(site.name, class, site.arguments.len())
                .filter(|function| function.class != Some(site.name))
        {
            return self.invoke(function, self.scopes.this(), site.arguments, site.written);
        }
        if let Some(made) = is_own.then(|| self.instantiate(site.name, &site.arguments)).flatten() {
            return made;
        }
        if let Some(result) = self.libraries.call(self, &site) {
            return result;
        }
        // A method of the text's own, on an object that the text does not make.
        match self.function_for(site.name, None, site.arguments.len()).filter(|function| function.class.is_some()) {
            Some(method) => {
                let this = self.stand_alone_instance(method);
                self.invoke(method, this, site.arguments, site.written)
            }
            None => self.call_unknown(&site),
        }
    }

    /// `Err` holds the result of a method that nothing here knows.
    pub(super) fn call_method(&mut self, receiver: &Value<'a>, mut site: Site<'a>) -> Result<Value<'a>, Value<'a>> {
        self.line = site.line;
        if let Value::Object(object) = *receiver {
            let field = self.objects[object].fields.get(site.name).map(|slot| slot.value.clone());
            let method = self.function_for(site.name, self.objects[object].class, site.arguments.len());
            if let Some(function) = if let Some(Value::Function(function, _)) = field { Some(function) } else { method }
            {
                return Ok(self.invoke(function, Some(object), site.arguments, site.written));
            }
            // A dictionary's `update` and the like: any field may now be anything.
            if site.is_statement && self.objects[object].class.is_none() {
                self.objects[object].fields.clear();
            }
        }
        if let Some(items) = self.items(receiver)
            && site.name == "forEach"
            && let [Value::Function(function, this)] = &site.arguments[..]
        {
            items.into_iter().enumerate().for_each(|(index, item)| {
                drop(self.invoke(function, *this, vec![item, Value::float(index as f64)], &[]))
            });
            return Ok(receiver.clone());
        }
        if let Some(result) = self.libraries.call_method(self, receiver, &site) {
            return Ok(result);
        }
        // `drawable.getGL().glFoo()` is `glFoo()`.
        site.path = vec![if self.language == Language::C { "gl" } else { "it" }];
        self.libraries.call(self, &site).ok_or_else(|| self.call_unknown(&site))
    }

    /// Calls what a variable holds. In Octave the same brackets index it, from 1.
    pub(super) fn call_value(&mut self, callee: &Value<'a>, written: &'a [Expr<'a>]) -> Value<'a> {
        let arguments = self.arguments(written);
        if let Value::Function(function, this) = callee {
            return self.invoke(function, *this, arguments, written);
        }
        if self.language != Language::Octave {
            return Value::unknown("a call()");
        }
        arguments.into_iter().rev().fold(callee.clone(), |holder, index| {
            let index = match index {
                Value::Unknown(name) if &*name == "all" => return holder,
                Value::Unknown(name) if &*name == "end" => Value::float(-1.0),
                index => self.operate("-", index, Value::float(1.0)),
            };
            match &index {
                Value::Vector(indices) if indices.len() <= 16 => {
                    let items = indices.iter().map(|&index| self.element(&holder, &Value::Number(index))).collect();
                    self.list(items)
                }
                _ => self.element(&holder, &index),
            }
        })
    }

    fn function_for(&mut self, name: &str, class: Option<&str>, argument_count: usize) -> Option<&'a Function<'a>> {
        let class = class.or_else(|| self.objects[self.scopes.this()?].class);
        let overloads = self.functions.get(name)?.iter().take(64).rev();
        overloads
            .max_by_key(|function| {
                (
                    function.class == class,
                    function.parameters.len() == argument_count,
                    function.parameters.len() > argument_count,
                )
            })
            .copied()
    }

    pub(super) fn invoke(
        &mut self,
        function: &'a Function<'a>,
        this: Option<usize>,
        mut arguments: Vec<Value<'a>>,
        written: &'a [Expr<'a>],
    ) -> Value<'a> {
        if self.scopes.frames.len() >= NESTING_LIMIT {
            self.fail(too_deep(self.line));
        }
        if !self.spend(1, function.parameters.len()) {
            return Value::float(0.0);
        }
        self.has_run.insert(function.span.start);
        let by_keyword = self.take_keywords(&mut arguments);
        let (line, mark) = (self.line, self.scopes.enter());
        self.scopes.frames.push(Frame { this, globals: Vec::new() });
        for (index, parameter) in function.parameters.iter().enumerate() {
            let keyword = by_keyword.iter().find(|(name, _)| *name == parameter.name).map(|(_, value)| value);
            let given = arguments
                .get(index)
                .or(keyword)
                .cloned()
                .or_else(|| parameter.value.as_ref().map(|default| self.evaluate(default)));
            let scalar = parameter.declared.single_scalar();
            let slot = self.stored(parameter.name, scalar, given.unwrap_or(Value::unknown(parameter.name)));
            self.scopes.declare(parameter.name, slot);
        }
        let result = match self.run_all(&function.body) {
            _ if function.result.is_some() => function.result.and_then(|name| self.variable(name)),
            Flow::Return(value) => value,
            Flow::Next(value) if self.language == Language::Rust => value,
            _ => None,
        };
        // What a pointer or a reference now holds goes back to the caller's variable.
        let indirect = function.parameters.iter().zip(written).filter(|(parameter, _)| parameter.declared.indirect);
        let handed_back: Vec<_> =
            indirect.filter_map(|(parameter, written)| Some((written, self.variable(parameter.name)?))).collect();
        self.scopes.frames.pop();
        self.scopes.leave(mark);
        self.line = line;
        for (target, value) in handed_back
            .into_iter()
            .filter(|(_, value)| matches!(value, Value::Number(_) | Value::Vector(_) | Value::Matrix(_)))
        {
            if matches!(target, Expr::Name(_) | Expr::Prefix("&", _)) {
                self.assign(target, value);
            }
        }
        match (result, function.returns.scalar()) {
            (Some(Value::Number(number)), Some(scalar)) => Value::Number(number.as_scalar(scalar)),
            (result, _) => result.unwrap_or_else(|| Value::unknown(&format!("{}()", function.name))),
        }
    }

    /// Removes Python's `name=value` arguments.
    pub fn take_keywords(&mut self, arguments: &mut Vec<Value<'a>>) -> Vec<(&'a str, Value<'a>)> {
        let keyword = |argument: &Value| {
            if let Value::Object(object) = argument {
                Some(&self.objects[*object]).filter(|it| it.class == Some("="))
            } else {
                None
            }
        };
        let pairs = arguments
            .iter()
            .filter_map(keyword)
            .flat_map(|object| object.fields.iter().map(|(name, slot)| (*name, slot.value.clone())))
            .collect();
        arguments.retain(|argument| keyword(argument).is_none());
        pairs
    }

    /// `Type name{...}`, for the text's own types and the libraries'.
    pub(super) fn construct(&mut self, class: &'a str, arguments: &[Value<'a>]) -> Option<Value<'a>> {
        let site = Site {
            path: Vec::new(),
            name: class,
            arguments: arguments.to_vec(),
            written: &[],
            line: self.line,
            is_statement: false,
            is_method: false,
        };
        self.instantiate(class, arguments).or_else(|| self.libraries.call(self, &site))
    }

    /// `Type name;`.
    pub(super) fn default_of(&mut self, class: &'a str, name: &str) -> Value<'a> {
        let is_matrix = matches!(class, "mat4" | "dmat4" | "mat4x4") && self.language == Language::C;
        if is_matrix {
            Value::Matrix(self.libraries.uninitialised_matrix(self, name))
        } else {
            self.instantiate(class, &[]).unwrap_or(Value::unknown(name))
        }
    }

    fn instantiate(&mut self, class: &str, arguments: &[Value<'a>]) -> Option<Value<'a>> {
        if self.has_stopped() || self.scopes.frames.len() >= NESTING_LIMIT / 8 {
            return None;
        }
        let class = *self.classes.get_key_value(class)?.0;
        let made = self.object(Instance { class: Some(class), fields: Default::default() });
        let this = self.objects.len() - 1;
        let constructors =
            [class, "__init__", "constructor"].map(|name| self.function_for(name, Some(class), arguments.len()));
        let constructor = constructors.into_iter().flatten().find(|function| function.class == Some(class));
        self.scopes.frames.push(Frame { this: Some(this), globals: Vec::new() });
        for (index, field) in self.fields_of(class).into_iter().enumerate() {
            let slot = match arguments.get(index) {
                Some(value) if constructor.is_none() => {
                    self.stored(field.name, field.declared.single_scalar(), value.clone())
                }
                _ => self.initial_slot(field, self.whole_program),
            };
            self.objects[this].fields.insert(field.name, slot);
        }
        self.scopes.frames.pop();
        constructor
            .into_iter()
            .for_each(|constructor| drop(self.invoke(constructor, Some(this), arguments.to_vec(), &[])));
        Some(made)
    }

    /// The object on which a method runs when nothing in the text calls it: the last of its class, or a new one.
    pub(super) fn stand_alone_instance(&mut self, method: &Function<'a>) -> Option<usize> {
        let class = method.class?;
        self.spend(0, self.objects.len() / 8);
        let existing = self.objects.iter().rposition(|object| object.class == Some(class));
        existing.or_else(|| {
            match self
                .instantiate(class, &[])
                .unwrap_or_else(|| self.object(Instance { class: Some(class), fields: Default::default() }))
            {
                Value::Object(object) => Some(object),
                _ => None,
            }
        })
    }

    /// Runs a function that was handed to the outside world, once, unless it waits for an event.
    pub fn run_callback(&mut self, receiver: &str, callback: &Value<'a>) {
        if let Value::Function(function, this) = *callback
            && !is_event(&receiver.replace("EventListener", "").replace("event_loop", ""))
            && !self.has_run.contains(&function.span.start)
            && self.touches_camera(function.span.clone())
        {
            self.invoke(function, this.or(self.scopes.this()), Vec::new(), &[]);
        }
    }

    /// A function that is neither the text's nor a library's that we know.
    fn call_unknown(&mut self, site: &Site<'a>) -> Value<'a> {
        let name = site.full_name();
        self.spend(0, 30);
        for (written, argument) in site.written.iter().zip(&site.arguments) {
            if let (Expr::Prefix("&", target), Value::Number(_) | Value::Unknown(_)) = (written, argument) {
                self.assign(target, Value::unknown("an output()"));
            }
        }
        let texts = site.arguments.iter().filter_map(|argument| {
            if let Value::Text(text) = argument { text.get(..text.len().min(40)) } else { None }
        });
        let occasion = texts.fold(name.clone(), |all, text| all + " " + text);
        if !mentions(site.name, &["callback", "func"]) {
            site.arguments.iter().for_each(|argument| self.run_callback(&occasion, argument));
        }
        let harmless = mentions(
            site.name,
            &[
                "print", "log", "uniform", "light", "material", "tex", "shader", "buffer", "assert", "string",
                "listener", "callback", "func", "hint",
            ],
        ) || site.name.starts_with("glGet");
        let makes_matrix = mentions(site.name, &["perspective", "ortho", "frustum", "look", "projection", "matrix"]);
        let moves_camera = site.is_statement
            && mentions(
                &name,
                &["cam", "view", "translate", "rotate", "scale", "orbit", "zoom", "transform", "trackball", "arcball"],
            );
        if !harmless && !is_event(site.name) && (makes_matrix || moves_camera) {
            self.skip(
                site.line,
                format!("`{name}` is not defined in the text, and viewchain knows no such call with these arguments"),
            );
        } else if site.is_statement
            && self.language != Language::Octave
            && mentions(site.name, &["draw", "render"])
            && !harmless
            && !mentions(&name, &["gui", "text", "sdl"])
        {
            self.libraries.note_unknown_drawing(self, site.line);
        }
        // By convention the first argument is the one written to: memcpy, gl-matrix, a helper that fills an array.
        let may_write = site.is_statement
            && !harmless
            && !site.name.starts_with("gl")
            && site.owner() != "gl"
            && self.language != Language::Octave
            && !mentions(site.name, &["draw", "render"]);
        if may_write {
            match (site.written.first(), site.arguments.first()) {
                (Some(Expr::Path(base, suffixes)), Some(old @ Value::List(_))) => self.forget(base, suffixes, old),
                (Some(variable @ Expr::Name(_)), Some(old))
                    if matches!(old, Value::List(_)) || self.language == Language::JavaScript =>
                {
                    self.forget(variable, &[], old)
                }
                _ => {}
            }
        }
        Value::unknown(&format!("{name}()"))
    }
}
