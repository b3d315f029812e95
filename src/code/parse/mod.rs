//! A tolerant parser. What it cannot read becomes one unreadable statement, and it goes on with the next.

mod declaration;
mod expression;
mod indented;
mod operand;
mod statement;

use super::language::Language;
use super::lexer::{Kind, Token};
use super::nesting::{NESTING_LIMIT, too_deep};
use super::syntax::{Action, Statement};
use crate::Error;

/// Trying one reading and then another must not take for ever.
const ATTEMPTS_PER_TOKEN: usize = 40;

struct Parser<'t, 'a> {
    tokens: &'t [Token<'a>],
    at: usize,
    language: Language,
    /// Whether a name is one of the camera calls that no program would give to a variable.
    is_library_call: fn(&str) -> bool,
    depth: usize,
    /// How many brackets are open: inside one, a line break ends nothing.
    brackets: usize,
    /// Directly inside Octave's square brackets, where a space separates.
    in_row: bool,
    /// In a Rust condition, where a brace opens the block and not a record.
    in_condition: bool,
    class: Option<&'a str>,
    fuel: usize,
    too_deep_at: Option<u32>,
}

pub fn parse<'a>(
    tokens: &[Token<'a>],
    language: Language,
    is_library_call: fn(&str) -> bool,
) -> Result<Vec<Statement<'a>>, Error> {
    let fuel = ATTEMPTS_PER_TOKEN * tokens.len() + 10_000;
    let mut parser = Parser {
        tokens,
        at: 0,
        language,
        is_library_call,
        depth: 0,
        brackets: 0,
        in_row: false,
        in_condition: false,
        class: None,
        fuel,
        too_deep_at: None,
    };
    let mut statements = Vec::new();
    while parser.at < tokens.len() && parser.too_deep_at.is_none() && parser.fuel > 0 {
        statements.push(parser.statement());
    }
    match parser.too_deep_at {
        Some(line) => Err(too_deep(line)),
        None if parser.fuel == 0 => Err(Error::at_line(parser.line() as usize, "its brackets are too tangled to read")),
        None => Ok(statements),
    }
}

impl<'a> Parser<'_, 'a> {
    /// The token `ahead` of the next. Once a limit is passed, the text seems to have ended.
    fn look(&self, ahead: usize) -> Option<&Token<'a>> {
        if self.too_deep_at.is_some() || self.fuel == 0 {
            return None;
        }
        self.tokens.get(self.at + ahead)
    }

    /// The next word or sign; "" for a string or the end.
    fn peek(&self) -> &'a str {
        self.peek_at(0)
    }

    fn peek_at(&self, ahead: usize) -> &'a str {
        self.look(ahead).filter(|token| token.kind != Kind::Text).map_or("", |token| token.text)
    }

    fn is_word(&self, ahead: usize) -> bool {
        self.look(ahead).is_some_and(|token| token.kind == Kind::Word)
    }

    fn line(&self) -> u32 {
        self.tokens.get(self.at).or(self.tokens.last()).map_or(1, |token| token.line)
    }

    fn next(&mut self) -> Option<Token<'a>> {
        let token = *self.look(0)?;
        (self.at, self.fuel) = (self.at + 1, self.fuel - 1);
        Some(token)
    }

    fn eat(&mut self, text: &str) -> bool {
        self.peek() == text && self.next().is_some()
    }

    fn expect(&mut self, text: &str) -> Option<()> {
        if self.eat(text) { Some(()) } else { None }
    }

    fn word(&mut self) -> Option<&'a str> {
        self.is_word(0).then(|| self.next()).flatten().map(|token| token.text)
    }

    fn on_new_line(&self) -> bool {
        self.look(0).is_none_or(|token| token.first_on_line)
    }

    fn is(&self, language: Language) -> bool {
        self.language == language
    }

    /// One level deeper.
    fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        if self.depth >= NESTING_LIMIT {
            self.too_deep_at.get_or_insert(self.line());
            return None;
        }
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        result
    }

    /// Goes back to where it was if `read` fails.
    fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let before = (self.at, self.brackets, self.in_row, self.in_condition, self.class);
        let result = read(self);
        if result.is_none() {
            (self.at, self.brackets, self.in_row, self.in_condition, self.class) = before;
        }
        result
    }

    /// Reads inside a pair of brackets, where the rules of the surroundings do not hold.
    fn within<T>(&mut self, [open, close]: [&str; 2], read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        self.expect(open)?;
        let before = (self.brackets, self.in_row, self.in_condition);
        (self.brackets, self.in_row, self.in_condition) = (self.brackets + 1, false, false);
        let result = read(self);
        (self.brackets, self.in_row, self.in_condition) = before;
        if result.is_some() && self.eat(close) { result } else { None }
    }

    /// Items between brackets, separated by commas.
    fn separated<T>(&mut self, brackets: [&str; 2], mut item: impl FnMut(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        self.within(brackets, |parser| {
            let mut items = Vec::new();
            while parser.peek() != brackets[1] {
                items.push(item(parser)?);
                if !parser.eat(",") {
                    break;
                }
            }
            Some(items)
        })
    }

    /// Passes over a bracket and all up to its partner.
    fn skip_brackets(&mut self) {
        let mut depth = 0;
        while let Some(token) = self.next() {
            depth += bracket_change(&token);
            if depth <= 0 {
                return;
            }
        }
    }

    /// Passes over `<...>` if it holds only what a list of types can.
    fn skip_type_arguments(&mut self) -> Option<()> {
        self.attempt(|parser| {
            parser.expect("<")?;
            let mut depth = 1;
            for _ in 0..40 {
                let token = parser.next().filter(|it| {
                    it.kind != Kind::Sign
                        || ["<", ">", ",", "::", "*", "&", "'", "[", "]", "(", ")", "?"].contains(&it.text)
                })?;
                depth += i32::from(token.is("<")) - i32::from(token.is(">"));
                if depth == 0 {
                    return Some(());
                }
            }
            None
        })
    }

    fn statement(&mut self) -> Statement<'a> {
        let (line, start) = (self.line(), self.at);
        let outside = (self.brackets, self.in_row, self.in_condition);
        (self.brackets, self.in_row, self.in_condition) = (0, false, false);
        let action = if let Some(action) = self.attempt(|parser| parser.nested(Self::action))
            && self.at > start
        {
            action
        } else {
            self.skip_statement();
            Action::Unreadable
        };
        (self.brackets, self.in_row, self.in_condition) = outside;
        Statement { line, span: start..self.at, action }
    }

    /// To the end of the statement or of its line, or to a block that may have readable statements in it.
    fn skip_statement(&mut self) {
        let (mut depth, start) = (0, self.at);
        while let Some(token) = self.next() {
            depth = (depth + bracket_change(&token)).max(0);
            let ended = token.is(";") && (depth == 0 || self.on_new_line());
            let at_block = depth == 0 && !self.language.ends_at_line_break() && matches!(self.peek(), "{" | "}");
            // A bracket that is never closed must not swallow the lines after it.
            let line_ends = self.on_new_line()
                && (depth == 0
                    || self
                        .look(0)
                        .is_some_and(|next| next.column <= self.tokens[start].column && next.kind == Kind::Word));
            if ended || at_block || line_ends {
                return;
            }
        }
    }
}

fn bracket_change(token: &Token) -> i32 {
    match token.text {
        _ if token.kind != Kind::Sign => 0,
        "(" | "[" | "{" => 1,
        ")" | "]" | "}" => -1,
        _ => 0,
    }
}
