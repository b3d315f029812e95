//! Declarations of variables, functions and classes, in the languages with braces.

use super::Parser;
use crate::code::language::Language::{C, Octave, Python, Rust};
use crate::code::syntax::{Action, Expr, Function, Statement, Type, Variable};

const MODIFIERS: [&str; 24] = [
    "const",
    "constexpr",
    "static",
    "extern",
    "final",
    "public",
    "private",
    "protected",
    "internal",
    "inline",
    "virtual",
    "override",
    "explicit",
    "volatile",
    "readonly",
    "export",
    "async",
    "pub",
    "mut",
    "abstract",
    "partial",
    "sealed",
    "default",
    "typedef",
];

impl<'a> Parser<'_, 'a> {
    pub(super) fn declaration(&mut self) -> Option<Action<'a>> {
        let start = self.at;
        let mut is_constant = false;
        while MODIFIERS.contains(&self.peek()) && self.is_word(1) {
            is_constant |= matches!(self.word()?, "const" | "static");
        }
        match self.peek() {
            "class" | "struct" | "impl" | "namespace" | "enum" | "interface" | "mod"
                if self.is_word(1) || self.peek_at(1) == "{" =>
            {
                if let Some(class) = self.attempt(Self::class) {
                    return Some(class);
                }
            }
            "function" | "fn" => return self.next().and_then(|_| self.function(start, Type::default())),
            "let" | "var" | "const" if !self.is(C) => return self.next().and_then(|_| self.bindings()),
            _ => {}
        }
        let is_method =
            |parser: &Self| parser.class.is_some() && !parser.is(Rust) && parser.is_word(0) && parser.peek_at(1) == "(";
        if !self.is(C) {
            return if is_method(self) {
                self.function(start, Type::default())
            } else {
                is_constant.then(|| self.bindings()).flatten()
            };
        }
        let is_constructor = (is_method(self) && Some(self.peek()) == self.class)
            || (self.peek_at(1) == "::" && self.peek() == self.peek_at(2));
        if is_constructor || (self.peek() == "main" && self.peek_at(1) == "(") {
            return self.function(start, Type::default());
        }
        self.at = start;
        let declared = self.c_type(true)?;
        self.attempt(|parser| parser.function(start, declared)).or_else(|| self.variables(declared))
    }

    /// A name with its namespaces and type arguments; gives the last word.
    pub(super) fn type_name(&mut self) -> Option<&'a str> {
        let mut name = self.word()?;
        while matches!(self.peek(), "::" | ".") && self.is_word(1) {
            name = self.next().and_then(|_| self.word())?;
        }
        self.skip_type_arguments();
        Some(name)
    }

    /// A type in C's manner. If a name must follow, the last word is left for it.
    pub(super) fn c_type(&mut self, before_name: bool) -> Option<Type<'a>> {
        let mut declared = Type::default();
        loop {
            match self.peek() {
                "*" | "&" | "**" if !declared.name.is_empty() => declared.indirect = self.next().is_some(),
                "[" if self.peek_at(1) == "]" && !declared.name.is_empty() => {
                    declared.array = self.next().and(self.next()).is_some()
                }
                word if MODIFIERS.contains(&word) || matches!(word, "struct" | "enum") => {
                    declared.is_static |= word == "static";
                    declared.is_extern |= word == "extern";
                    self.next();
                }
                _ if self.is_word(0) => {
                    let is_last = !self.is_word(1) && !matches!(self.peek_at(1), "*" | "&");
                    if !declared.name.is_empty() && before_name && (is_last || self.on_new_line()) {
                        let is_type = !self.on_new_line() || declared.scalar().is_some() || declared.name == "void";
                        return if is_type { Some(declared) } else { None };
                    }
                    let name = self.type_name()?;
                    // In `long double` and `void APIENTRY`, keep the word that says most.
                    if declared.name.is_empty() || (Type { name, ..declared }).scalar().is_some() {
                        declared.name = name;
                    }
                }
                _ if before_name || declared.name.is_empty() => return None,
                _ => return Some(declared),
            }
        }
    }

    /// A type after a colon or an arrow.
    pub(super) fn annotation(&mut self) -> Option<Type<'a>> {
        let mut declared = Type::default();
        while matches!(self.peek(), "&" | "mut" | "*" | "const" | "impl" | "dyn")
            || (self.peek() == "'" && self.next().is_some())
        {
            declared.indirect |= self.next().is_some();
        }
        if matches!(self.peek(), "[" | "(") {
            self.skip_brackets();
            return Some(declared);
        }
        declared.name = self.type_name()?;
        if self.peek() == "[" && !self.on_new_line() {
            self.skip_brackets();
        }
        Some(declared)
    }

    fn variables(&mut self, declared: Type<'a>) -> Option<Action<'a>> {
        let mut variables = Vec::new();
        loop {
            while self.eat("*") || self.eat("&") {}
            let is_qualified = matches!(self.peek_at(1), "::" | ".");
            let (line, name) = (self.line(), self.type_name()?);
            let mut variable = self.dimensions(name, declared)?;
            if self.peek() == "("
                && (declared.name == "void" || self.peek_at(1) == ")" || (self.is_word(1) && self.is_word(2)))
            {
                self.skip_brackets();
                let is_prototype = declared.name == "void" || !(self.is_library_call)(name);
                return if is_prototype { Some(Action::Nothing) } else { None };
            }
            variable.value = match self.peek() {
                "=" => Some(self.next().and_then(|_| self.expression())?),
                // "Then gluLookAt(...)" is prose, not a variable called gluLookAt.
                "(" if (self.is_library_call)(name) || is_qualified => return None,
                "(" => Some(Expr::call(declared.name, self.separated(["(", ")"], Self::expression)?, line)),
                "{" => Some(self.operand()?),
                _ => None,
            };
            variables.push(variable);
            if !self.eat(",") {
                return self.ended(Action::Declare(variables));
            }
        }
    }

    fn dimensions(&mut self, name: &'a str, mut declared: Type<'a>) -> Option<Variable<'a>> {
        let mut lengths = Vec::new();
        while self.peek() == "[" {
            declared.array = true;
            lengths.extend(self.separated(["[", "]"], Self::expression)?);
        }
        Some(Variable { name, declared, lengths, value: None })
    }

    /// What follows `let`, `var` or `const`.
    fn bindings(&mut self) -> Option<Action<'a>> {
        self.eat("mut");
        if matches!(self.peek(), "(" | "[" | "{") {
            let pattern = self.operand()?;
            if self.eat(":") {
                self.annotation()?;
            }
            let value = self.expect("=").and_then(|()| self.expression())?;
            return self.ended(Action::Evaluate(Expr::Assign(Box::new(pattern), "", Box::new(value))));
        }
        let mut variables = vec![self.parameter()?];
        while self.eat(",") {
            variables.push(self.parameter()?);
        }
        self.ended(Action::Declare(variables))
    }

    pub(super) fn parameters(&mut self) -> Option<Vec<Variable<'a>>> {
        let mut parameters = self.separated(["(", ")"], Self::parameter)?;
        parameters.retain(|parameter| !matches!(parameter.name, "self" | "void" | "..."));
        Some(parameters)
    }

    /// A name, with a type before or after it, and perhaps a value.
    pub(super) fn parameter(&mut self) -> Option<Variable<'a>> {
        let before = self.is(C).then(|| self.attempt(|parser| parser.c_type(true))).flatten();
        let name = if self.is(C) && before.is_none() {
            self.c_type(false).map(|only| only.name).or_else(|| self.expect("...").map(|()| "..."))?
        } else {
            while matches!(self.peek(), "&" | "mut" | "*" | "**" | "...") {
                self.next();
            }
            self.word()?
        };
        let after = if !self.is(Octave) && self.eat(":") { Some(self.annotation()?) } else { None };
        let declared = if self.is(Python) { Type::default() } else { before.or(after).unwrap_or_default() };
        let mut variable = self.dimensions(name, declared)?;
        if self.eat("=") {
            variable.value = Some(self.expression()?);
        }
        Some(variable)
    }

    /// From its name on.
    fn function(&mut self, start: usize, mut returns: Type<'a>) -> Option<Action<'a>> {
        let (mut class, mut name) = (self.class, self.word()?);
        while self.eat("::") {
            (class, name) = (Some(name), self.word()?);
        }
        self.skip_type_arguments();
        let parameters = self.parameters()?;
        if self.eat("->") || (!self.is(C) && self.eat(":")) {
            returns = self.annotation()?;
        }
        while (self.is_word(0) || self.peek() == ",") && !self.on_new_line() {
            self.next();
        }
        let mut body = Vec::new();
        if self.eat(":") {
            while self.is_word(0) {
                body.push(self.member_initialiser()?);
                self.eat(",");
            }
        }
        // Rust's `Self` needs the class. Elsewhere a call in a method would be taken for another method.
        let outer = self.class;
        self.class = if self.is(Rust) { outer } else { None };
        let read = self.braced();
        self.class = outer;
        body.extend(read?);
        Some(Action::Function(Box::new(Function {
            name,
            class,
            returns,
            result: None,
            parameters,
            body,
            span: start..self.at,
        })))
    }

    /// `position(p)` after a constructor's colon.
    fn member_initialiser(&mut self) -> Option<Statement<'a>> {
        let (start, line, name) = (self.at, self.line(), self.type_name()?);
        let brackets = if self.peek() == "{" { ["{", "}"] } else { ["(", ")"] };
        let mut arguments = self.separated(brackets, Self::expression)?;
        let value = if arguments.len() == 1 { arguments.pop()? } else { Expr::List(arguments) };
        let member = Expr::Path(Box::new(Expr::Name("this")), vec![crate::code::syntax::Suffix::Member(name)]);
        Some(Statement {
            line,
            span: start..self.at,
            action: Action::Evaluate(Expr::Assign(Box::new(member), "", Box::new(value))),
        })
    }

    fn class(&mut self) -> Option<Action<'a>> {
        let keyword = self.word()?;
        let mut name = "";
        for _ in 0..40 {
            match self.peek() {
                "{" => break,
                ";" | "=" | "(" | "" => return None,
                "for" | "class" => name = "",
                word if name.is_empty() && self.is_word(0) => name = word,
                _ => {}
            }
            self.next();
        }
        match keyword {
            "namespace" | "mod" => return self.expect("{").map(|()| Action::Nothing),
            "enum" if self.is(C) => return self.enumerators(),
            "enum" | "interface" | "struct" if !(self.is(C) && keyword == "struct") => {
                self.skip_brackets();
                return Some(Action::Nothing);
            }
            _ => {}
        }
        let outer = self.class.replace(name);
        let body = self.braced();
        self.class = outer;
        // `typedef struct { ... } Name;` and `struct { ... } variable;` both name it afterwards.
        let after = if self.is(C) && self.is_word(0) && !self.on_new_line() { self.peek() } else { "" };
        let is_typedef = !after.is_empty() && self.peek_at(1) == ";" && after.starts_with(char::is_uppercase);
        let name = if is_typedef || name.is_empty() { after } else { name };
        let class = Action::Class(name, body?);
        if after.is_empty() || is_typedef {
            self.at += usize::from(is_typedef);
            return Some(class);
        }
        let statement = |action| Statement { line: 0, span: 0..0, action };
        let variables = self.variables(Type { name, ..Type::default() })?;
        Some(Action::Class("", vec![statement(class), statement(variables)]))
    }

    fn enumerators(&mut self) -> Option<Action<'a>> {
        let mut previous = None;
        let variables = self.separated(["{", "}"], |parser| {
            let (line, name) = (parser.line(), parser.word()?);
            let counted = previous.replace(name).map_or(Expr::number(0.0), |before| {
                Expr::Chain(Box::new(Expr::Name(before)), vec![("+", line, Expr::number(1.0))])
            });
            Some(Variable {
                name,
                declared: Type { is_static: true, ..Type::default() },
                lengths: Vec::new(),
                value: Some(if parser.eat("=") { parser.expression()? } else { counted }),
            })
        });
        variables.map(Action::Declare)
    }
}
