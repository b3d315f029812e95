//! C's preprocessor: `#define`, and the conditionals that hide dead code.

use super::lexer::{Kind, Token};
use super::nesting::{NESTING_LIMIT, too_deep};
use crate::Error;
use std::collections::HashMap;
use std::rc::Rc;

/// Twice what the longest text can hold.
const EXPANSION_LIMIT: usize = 4_000_000;

struct Macro<'a> {
    parameters: Option<Vec<&'a str>>,
    body: Vec<Token<'a>>,
}

#[derive(Default)]
pub struct Preprocessor<'a> {
    macros: HashMap<&'a str, Rc<Macro<'a>>>,
    /// For each open conditional: whether it is taking lines now, and whether it has taken a branch.
    conditions: Vec<(bool, bool)>,
    expanding: Vec<&'a str>,
    copied: usize,
}

impl<'a> Preprocessor<'a> {
    pub fn defines(&self, name: &str) -> bool {
        self.macros.contains_key(name)
    }

    pub fn run(&mut self, mut tokens: &[Token<'a>]) -> Result<Vec<Token<'a>>, Error> {
        let mut out = Vec::with_capacity(tokens.len());
        while !tokens.is_empty() {
            let code = tokens.iter().position(|token| token.first_on_line && token.is("#")).unwrap_or(tokens.len());
            if self.conditions.last().is_none_or(|condition| condition.0) {
                self.expand(&tokens[..code], &mut out)?;
            }
            let rest = tokens.get(code + 1..).unwrap_or_default();
            let length = rest.iter().position(|token| token.first_on_line).unwrap_or(rest.len());
            self.directive(&rest[..length])?;
            tokens = &rest[length..];
        }
        Ok(out)
    }

    fn directive(&mut self, line: &[Token<'a>]) -> Result<(), Error> {
        let Some((word, rest)) = line.split_first() else { return Ok(()) };
        let taking = self.conditions.last().is_none_or(|condition| condition.0);
        let defined = rest.first().is_some_and(|name| self.defines(name.text));
        match word.text {
            "if" | "ifdef" | "ifndef" => {
                let holds =
                    taking && if word.text == "if" { self.holds(rest)? } else { defined == (word.text == "ifdef") };
                self.conditions.push((holds, holds || !taking));
            }
            "elif" | "else" => {
                let holds = word.text == "else" || self.holds(rest)?;
                self.conditions
                    .last_mut()
                    .into_iter()
                    .for_each(|(now, taken)| (*now, *taken) = (holds && !*taken, holds || *taken));
            }
            "endif" => drop(self.conditions.pop()),
            "undef" if taking && defined => drop(self.macros.remove(rest[0].text)),
            "define" if taking && !rest.is_empty() => {
                let takes_arguments = rest.get(1).is_some_and(|token| token.is("(") && !token.after_space);
                let head = if takes_arguments {
                    rest.iter().position(|token| token.is(")")).map_or(rest.len(), |at| at + 1)
                } else {
                    1
                };
                let parameters = rest[1..head].iter().filter(|token| token.kind == Kind::Word).map(|token| token.text);
                self.macros.insert(
                    rest[0].text,
                    Rc::new(Macro {
                        parameters: takes_arguments.then(|| parameters.collect()),
                        body: rest[head..].to_vec(),
                    }),
                );
            }
            _ => {}
        }
        Ok(())
    }

    /// Conditions as people write them: `defined`, `!`, comparisons, `&&` and `||`, with brackets only round a name.
    fn holds(&mut self, condition: &[Token<'a>]) -> Result<bool, Error> {
        let mut plain: Vec<Token> = Vec::new();
        for token in condition.iter().filter(|token| !token.is("(") && !token.is(")")) {
            match plain.pop_if(|last| last.is("defined")) {
                Some(_) => plain.push(Token { text: if self.defines(token.text) { "1" } else { "0" }, ..*token }),
                None => plain.push(*token),
            }
        }
        let mut expanded = Vec::new();
        self.expand(&plain, &mut expanded)?;
        expanded.retain(|token| !token.is("(") && !token.is(")"));
        let value = |token: &Token| {
            token.text.trim_end_matches(['L', 'U', 'l', 'u']).parse().unwrap_or(i64::from(token.is("true")))
        };
        let test = |test: &[Token]| match test {
            [not, only] if not.is("!") => value(only) == 0,
            [a, sign, b] => match value(a).cmp(&value(b)) {
                std::cmp::Ordering::Less => ["<", "<=", "!="].contains(&sign.text),
                std::cmp::Ordering::Equal => ["==", "<=", ">="].contains(&sign.text),
                std::cmp::Ordering::Greater => [">", ">=", "!="].contains(&sign.text),
            },
            _ => test.first().is_some_and(|only| value(only) != 0),
        };
        Ok(expanded.split(|token| token.is("||")).any(|all| all.split(|token| token.is("&&")).all(test)))
    }

    fn expand(&mut self, tokens: &[Token<'a>], out: &mut Vec<Token<'a>>) -> Result<(), Error> {
        self.copied += tokens.len() + 1;
        if self.copied > EXPANSION_LIMIT {
            return Err(Error::new("its macros expand past the limit of 4,000,000 tokens"));
        }
        let mut index = 0;
        while let Some(token) = tokens.get(index) {
            index += 1;
            let may_expand = token.kind == Kind::Word && !self.expanding.contains(&token.text);
            let found = if may_expand { self.macros.get(token.text).cloned() } else { None };
            let Some(found) =
                found.filter(|it| it.parameters.is_none() || tokens.get(index).is_some_and(|next| next.is("(")))
            else {
                out.push(*token);
                continue;
            };
            if self.expanding.len() >= NESTING_LIMIT {
                return Err(too_deep(token.line));
            }
            let mut arguments = Vec::new();
            let given = if found.parameters.is_some() { split_arguments(tokens, &mut index) } else { Vec::new() };
            for argument in given {
                // An argument may use the same macro, so it is expanded first, under a name that hides nothing.
                self.expanding.push("");
                arguments.push(Vec::new());
                self.expand(argument, arguments.last_mut().unwrap_or(out))?;
                self.expanding.pop();
            }
            let argument_for = |word: &Token| {
                arguments.get(found.parameters.as_ref()?.iter().position(|parameter| word.is(parameter))?)
            };
            let pieces =
                found.body.iter().flat_map(|word| argument_for(word).map_or(std::slice::from_ref(word), Vec::as_slice));
            let body: Vec<_> = pieces
                .take(EXPANSION_LIMIT)
                .enumerate()
                .map(|(n, piece)| Token { line: token.line, first_on_line: n == 0 && token.first_on_line, ..*piece })
                .collect();
            self.expanding.push(token.text);
            self.expand(&body, out)?;
            self.expanding.pop();
        }
        Ok(())
    }
}

/// The arguments of the call whose bracket is at `index`, which is moved past them.
fn split_arguments<'t, 'a>(tokens: &'t [Token<'a>], index: &mut usize) -> Vec<&'t [Token<'a>]> {
    let (mut arguments, mut depth, mut start) = (Vec::new(), 0, *index + 1);
    while let Some(token) = tokens.get(*index) {
        *index += 1;
        depth += i32::from(token.is("(")) - i32::from(token.is(")"));
        if depth == 0 || (depth == 1 && token.is(",")) {
            arguments.push(&tokens[start..*index - 1]);
            start = *index;
        }
        if depth == 0 {
            break;
        }
    }
    arguments
}
