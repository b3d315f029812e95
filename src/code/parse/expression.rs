//! Expressions, by operator precedence.

use super::Parser;
use crate::code::language::Language::{self, C, JavaScript, Octave, Python, Rust};
use crate::code::lexer::Kind;
use crate::code::syntax::{Expr, Suffix};

const RANGE: u8 = 6;
const UNARY: u8 = 10;

/// An operator's usual spelling, and how tightly it binds.
fn binary(text: &str, language: Language) -> Option<(&'static str, u8)> {
    Some(match (text, language) {
        ("||", _) | ("or", Python) | ("|", Octave) => ("||", 1),
        ("&&", _) | ("and", Python) | ("&", Octave) => ("&&", 2),
        ("^" | ".^", Octave) | ("**", Python | JavaScript | Octave) => ("**", UNARY + 1),
        ("|" | "^", _) => ("|", 3),
        ("&", _) => ("&", 3),
        ("==" | "===", _) | ("is", Python) => ("==", 4),
        ("!=" | "!==" | "~=", _) => ("!=", 4),
        ("in", Python) => ("in", 4),
        ("<", _) => ("<", 5),
        (">", _) => (">", 5),
        ("<=", _) => ("<=", 5),
        (">=", _) => (">=", 5),
        (":", Octave) => (":", RANGE),
        ("..", Rust) => ("..", RANGE),
        ("..=", Rust) => ("..=", RANGE),
        ("<<", _) => ("<<", 7),
        ("+", _) => ("+", 8),
        ("-", _) => ("-", 8),
        ("*" | ".*", _) => ("*", 9),
        ("@", Python) => ("@", 9),
        ("/" | "./", _) => ("/", 9),
        ("//", _) => ("//", 9),
        ("%", _) => ("%", 9),
        _ => return None,
    })
}

impl<'a> Parser<'_, 'a> {
    pub(super) fn expression(&mut self) -> Option<Expr<'a>> {
        self.nested(|parser| {
            let target = parser.choice()?;
            parser.assignment_to(target, Self::expression)
        })
    }

    /// An expression where Python allows a tuple without brackets.
    pub(super) fn expressions(&mut self) -> Option<Expr<'a>> {
        if !self.is(Python) {
            return self.expression();
        }
        self.nested(|parser| {
            let mut items = vec![parser.choice()?];
            while parser.eat(",") && !parser.on_new_line() {
                items.push(parser.choice()?);
            }
            let target = if items.len() == 1 { items.pop()? } else { Expr::List(items) };
            if parser.peek() == ":" && parser.peek_at(2) == "=" {
                parser.at += 2;
            }
            parser.assignment_to(target, Self::expressions)
        })
    }

    fn assignment_to(&mut self, target: Expr<'a>, value: fn(&mut Self) -> Option<Expr<'a>>) -> Option<Expr<'a>> {
        let operator = self
            .peek()
            .strip_suffix('=')
            .filter(|operator| ["", "+", "-", "*", "/", "//", "%", "|", "&", "^"].contains(operator));
        let Some(operator) = operator else { return Some(target) };
        self.next();
        Some(Expr::Assign(Box::new(target), operator, Box::new(value(self)?)))
    }

    fn choice(&mut self) -> Option<Expr<'a>> {
        let first = self.operators(1)?;
        if self.is(Python) && !self.line_has_ended() && self.eat("if") {
            let condition = self.operators(1)?;
            self.expect("else")?;
            return Some(Expr::Choice(Box::new([condition, first, self.nested(Self::choice)?])));
        }
        if self.is(Rust) || !self.eat("?") {
            return Some(first);
        }
        let then = self.expression()?;
        self.expect(":")?;
        Some(Expr::Choice(Box::new([first, then, self.expression()?])))
    }

    fn line_has_ended(&self) -> bool {
        self.on_new_line() && self.language.ends_at_line_break() && (self.brackets == 0 || self.in_row)
    }

    pub(super) fn operators(&mut self, least: u8) -> Option<Expr<'a>> {
        let first = self.unary()?;
        let mut rest = Vec::new();
        while let Some((operator, level)) = binary(self.peek(), self.language).filter(|(_, level)| *level >= least) {
            // In Octave's brackets, `a -b` is two things and `a - b` is one.
            let spaced = |ahead| self.look(ahead).is_some_and(|token| token.after_space);
            if self.line_has_ended() || (self.in_row && matches!(operator, "+" | "-") && spaced(0) && !spaced(1)) {
                break;
            }
            let line = self.next()?.line;
            let operator = if operator == "==" && self.eat("not") { "!=" } else { operator };
            let right = if operator == "**" && !self.is(Octave) {
                self.nested(|parser| parser.operators(level))?
            } else {
                self.operators(level + 1)?
            };
            if operator == ":" && self.eat(":") {
                rest.push(("::", line, Expr::List(vec![right, self.operators(level + 1)?])));
            } else {
                rest.push((operator, line, right));
            }
        }
        Some(if rest.is_empty() { first } else { Expr::Chain(Box::new(first), rest) })
    }

    fn unary(&mut self) -> Option<Expr<'a>> {
        let operand = |parser: &mut Self, level| parser.nested(|parser| parser.operators(level)).map(Box::new);
        let mut value = match self.peek() {
            "not" if self.is(Python) => Expr::Prefix("!", self.next().and_then(|_| operand(self, 3))?),
            sign @ ("++" | "--") => {
                Expr::Assign(self.next().and_then(|_| operand(self, UNARY))?, &sign[..1], Box::new(Expr::number(1.0)))
            }
            "*" if self.is(Python) => Expr::Prefix("...", self.next().and_then(|_| operand(self, UNARY))?),
            sign @ ("-" | "+" | "!" | "~" | "*" | "&" | "..." | "ref" | "out" | "await")
                if self.look(0)?.kind == Kind::Sign || self.is_word(1) =>
            {
                self.next();
                self.eat("mut");
                Expr::Prefix(if sign == "ref" || sign == "out" { "&" } else { sign }, operand(self, UNARY)?)
            }
            _ => self.attempt(Self::c_cast).or_else(|| self.suffixed())?,
        };
        while matches!(self.language, Rust | JavaScript) && self.eat("as") {
            let cast_to = self.annotation()?;
            value = if matches!(&value, Expr::Cast(_, inner) if matches!(**inner, Expr::Cast(..))) {
                return None;
            } else {
                Expr::Cast(cast_to, Box::new(value))
            };
        }
        Some(value)
    }

    fn c_cast(&mut self) -> Option<Expr<'a>> {
        if !self.is(C) || self.peek() != "(" || !self.is_word(1) {
            return None;
        }
        let cast_to = self.within(["(", ")"], |parser| parser.c_type(false))?;
        // `(a) - b` subtracts, unless a is known to be a type.
        let value_follows =
            self.look(0).is_some_and(|token| (token.kind != Kind::Sign && !token.first_on_line) || token.is("{"));
        if cast_to.scalar().is_none() && !cast_to.indirect && !value_follows {
            return None;
        }
        Some(Expr::Cast(cast_to, Box::new(self.nested(|parser| parser.operators(UNARY))?)))
    }

    fn suffixed(&mut self) -> Option<Expr<'a>> {
        let base = self.operand()?;
        let mut suffixes = Vec::new();
        while let Some(token) = self.look(0).copied().filter(|token| token.kind != Kind::Text) {
            let apart = (self.in_row && token.after_space)
                || self.line_has_ended()
                || (token.first_on_line && self.brackets == 0 && token.is("["));
            let line = self.tokens[self.at - 1].line;
            match token.text {
                _ if apart => break,
                "." | "::" | "->" if self.is_word(1) => {
                    suffixes.push(Suffix::Member(self.next().and_then(|_| self.word())?))
                }
                "::" if self.peek_at(1) == "<" => self.next().and_then(|_| self.skip_type_arguments())?,
                "(" => suffixes.push(Suffix::Call(self.separated(["(", ")"], Self::argument)?, line)),
                "[" if !self.is(Octave) => {
                    suffixes.extend(self.separated(["[", "]"], Self::expression)?.into_iter().map(Suffix::Index))
                }
                "{" if self.is(C)
                    && !token.after_space
                    && !self.in_condition
                    && self.tokens[self.at - 1].kind == Kind::Word =>
                {
                    suffixes.push(Suffix::Call(self.separated(["{", "}"], Self::argument)?, line))
                }
                "++" | "--" if !token.first_on_line => suffixes.push(Suffix::Step(&self.next()?.text[..1])),
                "'" if self.is(Octave) => suffixes.push(self.next().map(|_| Suffix::Transpose)?),
                "?" if self.is(Rust) => drop(self.next()),
                "!" if self.is(Rust) && matches!(self.peek_at(1), "(" | "[") => {
                    self.next();
                    let brackets = if self.peek() == "(" { ["(", ")"] } else { ["[", "]"] };
                    suffixes.push(Suffix::Call(self.separated(brackets, Self::argument)?, line));
                }
                "<" if self.is(C)
                    && !token.after_space
                    && self
                        .attempt(|parser| {
                            parser.skip_type_arguments()?;
                            if parser.peek() == "(" { Some(()) } else { None }
                        })
                        .is_some() => {}
                // Rust's `.0` arrives as a number.
                index if token.kind == Kind::Number && index.starts_with('.') && self.is(Rust) => {
                    suffixes.push(Suffix::Index(Expr::number(self.next()?.text[1..].parse().ok()?)))
                }
                _ => break,
            }
        }
        if let Some(record) = self.attempt(|parser| parser.rust_record(&base, &suffixes)) {
            return Some(record);
        }
        Some(if suffixes.is_empty() { base } else { Expr::Path(Box::new(base), suffixes) })
    }

    fn argument(&mut self) -> Option<Expr<'a>> {
        if self.is(Octave) && self.peek() == ":" {
            return self.next().map(|_| Expr::Name("all"));
        }
        if self.is(Python) && self.is_word(0) && self.peek_at(1) == "=" {
            let name = self.word()?;
            self.next();
            return Some(Expr::Record(Some("="), vec![(name, self.expression()?)]));
        }
        self.expression()
    }

    fn rust_record(&mut self, base: &Expr<'a>, suffixes: &[Suffix<'a>]) -> Option<Expr<'a>> {
        if !self.is(Rust) || self.in_condition || self.peek() != "{" {
            return None;
        }
        let name = match (suffixes.last(), base) {
            (Some(Suffix::Member(name)), _) | (None, Expr::Name(name)) => {
                name.starts_with(char::is_uppercase).then_some(*name)?
            }
            _ => return None,
        };
        Some(Expr::Record(Some(if name == "Self" { self.class? } else { name }), self.fields()?))
    }
}
