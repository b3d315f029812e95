//! Statements of the languages with braces.

use super::Parser;
use crate::code::language::Language::{C, JavaScript, Octave, Python, Rust};
use crate::code::lexer::Kind;
use crate::code::syntax::{Action, Expr, Statement};

impl<'a> Parser<'_, 'a> {
    pub(super) fn action(&mut self) -> Option<Action<'a>> {
        // A stray brace, the "..." of a slide, and a line number are not statements.
        let stray_number = self.look(0)?.kind == Kind::Number
            && (self.is_word(1) || self.look(1).is_some_and(|next| next.first_on_line && !next.is("}")));
        if matches!(self.peek(), ";" | "}" | "..." | ",") || stray_number {
            return self.next().map(|_| Action::Nothing);
        }
        match self.language {
            Python => return self.python_action(),
            Octave => return self.octave_action(),
            _ => {}
        }
        let keyword = self.peek();
        match keyword {
            "{" => self.braced().map(Action::Block),
            "if" => self.branches(),
            "for" | "foreach" => self.for_loop(),
            "while" | "loop" | "do" => self.while_loop(),
            "switch" => self.next().and_then(|_| Some(Action::Switch(self.condition()?, self.braced()?))),
            "case" | "default" if !self.is(Rust) && (keyword == "case" || self.peek_at(1) == ":") => {
                self.next();
                let label = if keyword == "case" { Some(self.operators(1)?) } else { None };
                self.expect(":").map(|()| Action::Case(label))
            }
            "match" if self.is(Rust) => {
                self.next().and_then(|_| self.condition())?;
                self.skip_brackets();
                Some(Action::Unreadable)
            }
            "return" => {
                self.next();
                let value = if matches!(self.peek(), ";" | "}") || (self.is(JavaScript) && self.on_new_line()) {
                    None
                } else {
                    Some(self.expression()?)
                };
                self.ended(Action::Return(value))
            }
            "break" | "continue" => {
                self.next().and_then(|_| self.ended(if keyword == "break" { Action::Break } else { Action::Continue }))
            }
            "catch" => {
                self.next();
                while matches!(self.peek(), "(" | "{") && !self.tokens[self.at - 1].is("}") {
                    self.skip_brackets();
                }
                Some(Action::Nothing)
            }
            "try" | "finally" | "unsafe" | "else" if self.peek_at(1) == "{" => {
                self.next().and_then(|_| self.braced()).map(Action::Block)
            }
            "public" | "private" | "protected" | "signals" | "slots" if self.peek_at(1) == ":" => {
                self.next().and(self.next()).map(|_| Action::Nothing)
            }
            "use" if self.is(Rust) => self.next().and_then(|_| self.use_tree(Vec::new())).map(Action::Use),
            "using" | "import" | "package" | "throw" if !(keyword == "using" && self.peek_at(1) == "(") => {
                while self.next().is_some_and(|token| !token.is(";")) && !self.on_new_line() {}
                Some(Action::Nothing)
            }
            "@" => self.next().and_then(|_| self.word()).map(|_| Action::Nothing),
            _ => self.attempt(Self::declaration).or_else(|| self.evaluation()),
        }
    }

    pub(super) fn evaluation(&mut self) -> Option<Action<'a>> {
        let first = self.expressions()?;
        if self.peek() != "," || self.is(Octave) {
            return self.ended(Action::Evaluate(first));
        }
        let mut all = vec![first];
        while self.eat(",") {
            all.push(self.expression()?);
        }
        self.ended(Action::Evaluate(Expr::List(all)))
    }

    /// A missing semicolon is forgiven at the end of a line.
    pub(super) fn ended(&mut self, action: Action<'a>) -> Option<Action<'a>> {
        let octave_ends = self.is(Octave) && (self.eat(",") || self.peek().starts_with("end"));
        (octave_ends || self.eat(";") || self.on_new_line() || self.peek() == "}").then_some(action)
    }

    /// A fragment may stop before its braces close.
    pub(super) fn braced(&mut self) -> Option<Vec<Statement<'a>>> {
        self.expect("{")?;
        let mut body = Vec::new();
        while self.look(0).is_some() && !self.eat("}") {
            body.push(self.statement());
        }
        Some(body)
    }

    fn body(&mut self) -> Option<Vec<Statement<'a>>> {
        if self.peek() == "{" {
            self.braced()
        } else {
            Some(self.look(0).is_some().then(|| self.statement()).into_iter().collect())
        }
    }

    /// One that cannot be read is an unknown, so that what it guards is not run as if it were unguarded.
    fn condition(&mut self) -> Option<Expr<'a>> {
        if self.is(Rust) {
            self.in_condition = true;
            let read = self.attempt(|parser| {
                let condition = parser.expression()?;
                if parser.peek() == "{" { Some(condition) } else { None }
            });
            self.in_condition = false;
            while self.peek() != "{" {
                self.next()?;
            }
            return Some(read.unwrap_or(Expr::Name("condition")));
        }
        if self.peek() != "(" {
            return None;
        }
        self.attempt(|parser| parser.within(["(", ")"], Self::expression)).or_else(|| {
            self.skip_brackets();
            Some(Expr::Name("condition"))
        })
    }

    fn branches(&mut self) -> Option<Action<'a>> {
        let mut branches = Vec::new();
        while self.eat("if") {
            branches.push((Some(self.condition()?), self.body()?));
            if !self.eat("else") {
                return Some(Action::If(branches));
            }
        }
        branches.push((None, self.body()?));
        Some(Action::If(branches))
    }

    fn while_loop(&mut self) -> Option<Action<'a>> {
        let keyword = self.word()?;
        let mut condition = if keyword == "while" { Some(self.condition()?) } else { None };
        let body = self.body()?;
        if keyword == "do" && self.eat("while") {
            condition = self.condition();
        }
        Some(Action::While { condition, step: None, body, at_least_once: keyword == "do" })
    }

    fn for_loop(&mut self) -> Option<Action<'a>> {
        self.next();
        if self.is(Rust) {
            let target = self.operators(5)?;
            self.expect("in")?;
            return Some(Action::Each { target, over: self.condition()?, body: self.body()? });
        }
        self.expect("(")?;
        let separator = (1..8)
            .take_while(|&ahead| self.peek_at(ahead) != ";")
            .find(|&ahead| matches!(self.peek_at(ahead), ":" | "of" | "in") && self.is_word(ahead - 1));
        if let Some(separator) = separator {
            let target = Expr::Name(self.peek_at(separator - 1));
            self.at += separator + 1;
            let over = self.expression()?;
            self.expect(")")?;
            return Some(Action::Each { target, over, body: self.body()? });
        }
        let start = self.statement();
        let condition = if self.peek() == ";" { None } else { Some(self.expression()?) };
        let steps = self.separated([";", ")"], Self::expression)?;
        let repeated =
            Action::While { condition, step: Some(Expr::List(steps)), body: self.body()?, at_least_once: false };
        let repeated = Statement { line: start.line, span: start.span.start..self.at, action: repeated };
        if matches!(self.language, C | JavaScript) { Some(Action::Block(vec![start, repeated])) } else { None }
    }

    fn use_tree(&mut self, mut path: Vec<&'a str>) -> Option<Vec<(&'a str, Vec<&'a str>)>> {
        loop {
            if self.peek() == "{" {
                let branches =
                    self.nested(|parser| parser.separated(["{", "}"], |parser| parser.use_tree(path.clone())))?;
                return Some(branches.concat());
            }
            let name = self.next()?.text;
            path.extend((name != "*" && name != "self").then_some(name));
            if !self.eat("::") || path.len() > 16 {
                let known_as = if self.eat("as") {
                    self.word()?
                } else if name == "self" {
                    *path.last()?
                } else {
                    name
                };
                return Some(vec![(known_as, path)]);
            }
        }
    }
}
