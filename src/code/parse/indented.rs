//! Statements of the languages without braces: Python's blocks go by indentation, and Octave's by `end`.

use super::Parser;
use crate::code::language::Language::Python;
use crate::code::lexer::Kind;
use crate::code::syntax::{Action, Expr, Function, Statement, Type};

impl<'a> Parser<'_, 'a> {
    pub(super) fn python_action(&mut self) -> Option<Action<'a>> {
        let (start, column, keyword) = (self.at, self.look(0)?.column, self.peek());
        match keyword {
            "def" => {
                let name = self.next().and_then(|_| self.word())?;
                let (parameters, class) = (self.parameters()?, self.class.take());
                let body = self.suite(column);
                self.class = class;
                Some(Action::Function(Box::new(Function {
                    name,
                    class,
                    returns: Type::default(),
                    result: None,
                    parameters,
                    body: body?,
                    span: start..self.at,
                })))
            }
            "class" => {
                let name = self.next().and_then(|_| self.word())?;
                let outer = self.class.replace(name);
                let body = self.suite(column);
                self.class = outer;
                Some(Action::Class(name, body?))
            }
            "if" => {
                let mut branches = Vec::new();
                while branches.is_empty() || (matches!(self.peek(), "elif" | "else") && self.look(0)?.column == column)
                {
                    let condition = (self.word()? != "else").then(|| self.loose_condition());
                    branches.push((condition, self.suite(column)?));
                }
                Some(Action::If(branches))
            }
            "while" => Some(Action::While {
                condition: self.next().map(|_| self.loose_condition()),
                step: None,
                body: self.suite(column)?,
                at_least_once: false,
            }),
            "for" => {
                let mut targets = self.separated(["for", "in"], |parser| parser.operators(5))?;
                let target = if targets.len() == 1 { targets.pop()? } else { Expr::List(targets) };
                Some(Action::Each { target, over: self.loose_condition(), body: self.suite(column)? })
            }
            "try" | "finally" | "with" | "else" => self.suite(column).map(Action::Block),
            "except" => self.suite(column).map(|_| Action::Nothing),
            "global" | "nonlocal" => Some(Action::Global(self.rest_of_line())),
            "import" | "from" | "pass" | "@" | "raise" | "assert" | "del" => {
                self.rest_of_line().first().map(|_| Action::Nothing)
            }
            _ => self.simple_action(),
        }
    }

    fn simple_action(&mut self) -> Option<Action<'a>> {
        match self.peek() {
            "return" => {
                self.next();
                Some(Action::Return(if self.is(Python) && !self.on_new_line() {
                    Some(self.expressions()?)
                } else {
                    None
                }))
            }
            "break" => self.next().map(|_| Action::Break),
            "continue" => self.next().map(|_| Action::Continue),
            _ => self.evaluation(),
        }
    }

    fn loose_condition(&mut self) -> Expr<'a> {
        self.attempt(|parser| {
            let condition = parser.expression()?;
            if parser.is(Python) && parser.peek() != ":" { None } else { Some(condition) }
        })
        .unwrap_or(Expr::Name("condition"))
    }

    /// Its tokens' texts, the first too.
    fn rest_of_line(&mut self) -> Vec<&'a str> {
        let mut words = Vec::from_iter(self.next().map(|token| token.text));
        while !self.on_new_line() && !matches!(self.peek(), ";") {
            words.extend(self.next().map(|token| token.text));
        }
        words
    }

    /// The block after the next colon, for a statement that starts at `column`.
    fn suite(&mut self, column: u32) -> Option<Vec<Statement<'a>>> {
        while !self.eat(":") {
            if matches!(self.peek(), "(" | "[" | "{") {
                self.skip_brackets();
            } else if self.next().is_none() || self.on_new_line() {
                return None;
            }
        }
        let mut body = Vec::new();
        while self.look(0).is_some_and(|token| !token.first_on_line || token.column > column) {
            body.push(self.statement());
        }
        Some(body)
    }

    pub(super) fn octave_action(&mut self) -> Option<Action<'a>> {
        let (start, line, keyword) = (self.at, self.line(), self.peek());
        match keyword {
            "if" => {
                let mut branches = Vec::new();
                while matches!(self.peek(), "elseif" | "else") || branches.is_empty() {
                    let condition = (self.word()? != "else").then(|| self.loose_condition());
                    branches.push((condition, self.until_end(&["elseif", "else"])));
                }
                Some(Action::If(branches))
            }
            "while" => Some(Action::While {
                condition: self.next().map(|_| self.loose_condition()),
                step: None,
                body: self.until_end(&[]),
                at_least_once: false,
            }),
            "for" => match self.next().and_then(|_| self.expression())? {
                Expr::Assign(target, _, over) => {
                    Some(Action::Each { target: *target, over: *over, body: self.until_end(&[]) })
                }
                _ => None,
            },
            "switch" => self.next().map(|_| self.until_end(&[])).map(|_| Action::Unreadable),
            "try" => {
                let body = self.next().map(|_| self.until_end(&["catch"]))?;
                self.eat("catch").then(|| self.until_end(&[]));
                Some(Action::Block(body))
            }
            "function" => self.octave_function(start),
            "global" => Some(Action::Global(self.rest_of_line())),
            _ if self.is_command_form() => {
                let name = self.word()?;
                let mut words = Vec::new();
                while !self.on_new_line() && !matches!(self.peek(), ";" | ",") {
                    words.push(Expr::Text(self.next()?.text));
                }
                Some(Action::Evaluate(Expr::call(name, words, line)))
            }
            _ => self.simple_action(),
        }
    }

    /// `axis equal`: a word, a space and another word.
    fn is_command_form(&self) -> bool {
        self.is_word(0)
            && self.look(1).is_some_and(|next| next.kind != Kind::Sign && next.after_space && !next.first_on_line)
    }

    /// Takes the `end`, but leaves any of `stops`.
    fn until_end(&mut self, stops: &[&str]) -> Vec<Statement<'a>> {
        const ENDS: [&str; 7] = ["end", "endif", "endfor", "endwhile", "endfunction", "endswitch", "end_try_catch"];
        let mut body = Vec::new();
        while self.look(0).is_some() && !stops.contains(&self.peek()) && !ENDS.iter().any(|end| self.eat(end)) {
            body.push(self.statement());
        }
        body
    }

    fn octave_function(&mut self, start: usize) -> Option<Action<'a>> {
        self.next();
        let mut result = None;
        if self.peek() == "[" || self.peek_at(1) == "=" {
            result = Some(self.peek_at(usize::from(self.peek() == "[")));
            while !self.next()?.is("=") {}
        }
        let name = self.word()?;
        let parameters = if self.peek() == "(" && !self.on_new_line() { self.parameters()? } else { Vec::new() };
        let body = self.until_end(&["function"]);
        Some(Action::Function(Box::new(Function {
            name,
            class: None,
            returns: Type::default(),
            result,
            parameters,
            body,
            span: start..self.at,
        })))
    }
}
