//! What an expression is made of: numbers, names, lists, records and anonymous functions.

use super::Parser;
use crate::code::language::Language::{C, JavaScript, Octave, Python, Rust};
use crate::code::lexer::{Kind, number_value};
use crate::code::syntax::{Action, Expr, Function, Statement, Type, Variable};

impl<'a> Parser<'_, 'a> {
    pub(super) fn operand(&mut self) -> Option<Expr<'a>> {
        if let Some(function) = self.attempt(Self::anonymous_function) {
            return Some(function);
        }
        let token = *self.look(0)?;
        match (token.kind, token.text) {
            (Kind::Number, text) => self
                .next()
                .and(number_value(text, self.language))
                .map(|(value, integer)| Expr::Number { value, integer }),
            (Kind::Text, text) => {
                self.next();
                while !(self.is(Octave) || self.is(Python) && self.brackets == 0)
                    && self.look(0).is_some_and(|next| next.kind == Kind::Text)
                {
                    self.next();
                }
                Some(Expr::Text(text))
            }
            (Kind::Word, "new") if self.is_word(1) => self.construction(),
            (Kind::Word, "static_cast" | "reinterpret_cast" | "const_cast") => {
                self.next();
                let cast_to = self.within(["<", ">"], |parser| parser.c_type(false))?;
                Some(Expr::Cast(cast_to, Box::new(self.within(["(", ")"], Self::expression)?)))
            }
            (Kind::Word, "if" | "unsafe") | (Kind::Sign, "{") if self.is(Rust) => {
                Some(Expr::Block(vec![self.statement()]))
            }
            // The prefix of a string: b"title", f"{x}", R"(...)".
            (Kind::Word, _) if self.look(1).is_some_and(|next| next.kind == Kind::Text && !next.after_space) => {
                self.next().and(self.next()).map(|text| Expr::Text(text.text))
            }
            (Kind::Word, name) => self.next().map(|_| Expr::Name(name)),
            (_, "(") => self.bracketed(),
            (_, "[") if self.is(Octave) => self.rows(["[", "]"]),
            (_, "{") if self.is(Octave) => self.rows(["{", "}"]),
            (_, "[") => {
                self.attempt(Self::repeated).or_else(|| self.separated(["[", "]"], Self::expression).map(Expr::List))
            }
            (_, "{") if self.is(C) && self.peek_at(1) != "." => {
                self.separated(["{", "}"], Self::expression).map(Expr::List)
            }
            (_, "{") => self.fields().map(|fields| Expr::Record(None, fields)),
            (_, "::") => self.next().and_then(|_| self.word()).map(Expr::Name),
            _ => None,
        }
    }

    fn bracketed(&mut self) -> Option<Expr<'a>> {
        let mut items = self.separated(["(", ")"], Self::expression)?;
        let is_tuple = items.len() != 1 || self.tokens[self.at - 2].is(",");
        // C's comma operator keeps the last.
        if is_tuple && !self.is(C) { Some(Expr::List(items)) } else { items.pop() }
    }

    /// Rust's `[0.0; 16]`.
    fn repeated(&mut self) -> Option<Expr<'a>> {
        if !self.is(Rust) || self.peek_at(2) != ";" {
            return None;
        }
        self.within(["[", "]"], |parser| {
            let (item, line) = (parser.expression()?, parser.next()?.line);
            Some(Expr::Chain(Box::new(Expr::List(vec![item])), vec![("repeat", line, parser.expression()?)]))
        })
    }

    fn rows(&mut self, brackets: [&str; 2]) -> Option<Expr<'a>> {
        self.within(brackets, |parser| {
            parser.in_row = true;
            let mut rows = vec![Vec::new()];
            while parser.peek() != brackets[1] {
                if parser.eat(";") || (parser.on_new_line() && !rows.last()?.is_empty()) {
                    rows.push(Vec::new());
                } else if !parser.eat(",") {
                    let item = if parser.peek() == "~" && matches!(parser.peek_at(1), "," | "]") {
                        parser.next().map(|_| Expr::Name("_"))
                    } else {
                        parser.expression()
                    };
                    rows.last_mut()?.push(item?);
                }
            }
            rows.retain(|row| !row.is_empty());
            Some(Expr::Rows(rows))
        })
    }

    /// `{ a: 1, b }`, `{ "a": 1 }` or `{ .a = 1 }`.
    pub(super) fn fields(&mut self) -> Option<Vec<(&'a str, Expr<'a>)>> {
        self.separated(["{", "}"], |parser| {
            if parser.eat("..") {
                return Some(("..", parser.expression()?));
            }
            parser.eat(".");
            let name = parser.next().filter(|token| token.kind != Kind::Sign)?.text;
            Some((name, if parser.eat(":") || parser.eat("=") { parser.expression()? } else { Expr::Name(name) }))
        })
    }

    /// `new Camera(1, 2)`, `new float[] {1, 2}` or `new float[16]`.
    fn construction(&mut self) -> Option<Expr<'a>> {
        let line = self.next()?.line;
        let name = self.type_name()?;
        if self.peek() == "[" {
            let length = self.separated(["[", "]"], Self::expression)?.pop();
            while self.peek() == "[" {
                self.skip_brackets();
            }
            return match length {
                Some(length) if self.peek() != "{" => Some(Expr::call("Float32Array", vec![length], line)),
                _ => self.operand(),
            };
        }
        let arguments = if self.peek() == "(" { self.separated(["(", ")"], Self::expression)? } else { Vec::new() };
        Some(Expr::Prefix("new", Box::new(Expr::call(name, arguments, line))))
    }

    fn anonymous_function(&mut self) -> Option<Expr<'a>> {
        let start = self.at;
        let untyped = |name| Variable { name, declared: Type::default(), lengths: Vec::new(), value: None };
        let parameters = match (self.language, self.peek()) {
            (JavaScript, "async") => return self.next().and_then(|_| self.nested(Self::anonymous_function)),
            (JavaScript, "function") => {
                self.next();
                self.word();
                self.parameters()?
            }
            (JavaScript, "(") if self.peek_at(1) == ")" || matches!(self.peek_at(2), "," | ")" | ":") => {
                let parameters = self.parameters()?;
                self.expect("=>")?;
                parameters
            }
            (JavaScript, _) if self.peek_at(1) == "=>" => {
                let name = self.word()?;
                self.expect("=>")?;
                vec![untyped(name)]
            }
            (Rust, "||") => self.next().map(|_| Vec::new())?,
            (Rust, "|") => self.separated(["|", "|"], Self::parameter)?,
            (Python, "lambda") => self.separated(["lambda", ":"], |parser| parser.word().map(untyped))?,
            (Octave, "@") => self.next().and_then(|_| self.parameters())?,
            _ => return None,
        };
        let line = self.line();
        let body = if self.peek() == "{" && !self.is(Python) {
            self.braced()?
        } else {
            vec![Statement { line, span: start..start, action: Action::Return(Some(self.expression()?)) }]
        };
        Some(Expr::Function(Box::new(Function {
            name: "",
            class: None,
            returns: Type::default(),
            result: None,
            parameters,
            body,
            span: start..self.at,
        })))
    }
}
