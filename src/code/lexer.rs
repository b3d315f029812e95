//! Text to tokens, for every language. Comments are dropped; each token knows where on its line it is.

use super::language::Language;
use logos::Logos;

#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    #[regex(r"[A-Za-z_$\u{80}-\u{10ffff}][A-Za-z0-9_$\u{80}-\u{10ffff}]*")]
    Word,
    /// Only its start: how a number goes on depends on the language.
    #[regex(r"\.?[0-9]")]
    Number,
    #[regex(r#"["'`]"#)]
    Text,
    #[regex(r"::|->|=>|\+\+|--|\*\*|//=?|/\*|&&|\|\||<<|===?|!==?|~=|[-+*/%<>|&^]=|\.\.[.=]?|\.[*/^]|[!#%&()*+,\-./:;<=>?@\[\\\]^{|}~]")]
    Sign,
    #[regex(r"[ \t\x0c\n]+")]
    Space,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Token<'a> {
    pub kind: Kind,
    /// For a string, what is between its quotes.
    pub text: &'a str,
    pub line: u32,
    pub column: u32,
    pub first_on_line: bool,
    pub after_space: bool,
}

impl Token<'_> {
    /// Whether it is this word or sign.
    pub fn is(&self, text: &str) -> bool {
        self.text == text && self.kind != Kind::Text
    }
}

pub fn tokens(text: &str, language: Language) -> Vec<Token<'_>> {
    let mut lexer = Kind::lexer(text);
    let mut tokens: Vec<Token> = Vec::new();
    let (mut line, mut line_start, mut first_on_line, mut after_space) = (1, 0, true, false);
    while let Some(kind) = lexer.next() {
        let start = lexer.span().start;
        let rest = &text[start..];
        let follows_value = !after_space
            && tokens.last().is_some_and(|last| last.kind != Kind::Sign || [")", "]", "}", "'"].contains(&last.text));
        let mut continues_line = false;
        let (kind, length) = match kind.unwrap_or(Kind::Space) {
            Kind::Number => (Kind::Number, number_length(rest, language)),
            Kind::Text => {
                string_length(rest, language, follows_value).map_or((Kind::Sign, 1), |length| (Kind::Text, length))
            }
            Kind::Sign => match (comment_length(rest, language, first_on_line), continuation_length(rest, language)) {
                (Some(length), _) => (Kind::Space, length),
                (None, Some(length)) => {
                    continues_line = true;
                    (Kind::Space, length)
                }
                (None, None) => (Kind::Sign, lexer.slice().len()),
            },
            other => (other, lexer.slice().len()),
        };
        lexer.bump(length.saturating_sub(lexer.slice().len()));
        let whole = lexer.slice();
        if kind != Kind::Space {
            let text = if kind == Kind::Text { whole.trim_matches(['"', '\'', '`']) } else { whole };
            let tabs = if first_on_line { 7 * text_before(&lexer, line_start).matches('\t').count() } else { 0 };
            tokens.push(Token {
                kind,
                text,
                line,
                column: (start - line_start + tabs) as u32,
                first_on_line,
                after_space,
            });
            first_on_line = false;
        }
        after_space = kind == Kind::Space;
        if let Some(last_break) = whole.rfind('\n') {
            line += whole.matches('\n').count() as u32;
            line_start = start + last_break + 1;
            first_on_line |= kind == Kind::Space && !continues_line;
        }
    }
    tokens
}

fn text_before<'a>(lexer: &logos::Lexer<'a, Kind>, line_start: usize) -> &'a str {
    &lexer.source()[line_start..lexer.span().start]
}

fn to_line_end(text: &str) -> usize {
    text.find('\n').unwrap_or(text.len())
}

fn comment_length(rest: &str, language: Language, first_on_line: bool) -> Option<usize> {
    let through = |end: &str| rest[2..].find(end).map_or(rest.len(), |at| 2 + at + end.len());
    let alone = |mark: &str| rest.starts_with(mark) && first_on_line && rest[2..to_line_end(rest)].trim().is_empty();
    match language {
        Language::Octave if alone("%{") => Some(through("%}")),
        Language::Octave if alone("#{") => Some(through("#}")),
        Language::Octave => rest.starts_with(['%', '#']).then(|| to_line_end(rest)),
        // No Python line starts with a division, so those are the comments of a fragment of C.
        Language::Python if rest.starts_with('#') || (first_on_line && rest.starts_with("//")) => {
            Some(to_line_end(rest))
        }
        _ if rest.starts_with("/*") => Some(through("*/")),
        Language::Python => None,
        Language::Rust if rest.starts_with("#[") || rest.starts_with("#![") => {
            rest[..to_line_end(rest)].find(']').map(|at| at + 1)
        }
        _ => rest.starts_with("//").then(|| to_line_end(rest)),
    }
}

fn continuation_length(rest: &str, language: Language) -> Option<usize> {
    let continues = (language == Language::Octave && rest.starts_with("..."))
        || rest.strip_prefix('\\').is_some_and(|after| after.trim_start_matches([' ', '\t']).starts_with('\n'));
    continues.then(|| (to_line_end(rest) + 1).min(rest.len()))
}

/// `None` if the quote opens no string: a transpose, a lifetime, or an apostrophe in prose.
fn string_length(rest: &str, language: Language, follows_value: bool) -> Option<usize> {
    let quote = rest.as_bytes()[0];
    if language == Language::Python && (rest.starts_with("\"\"\"") || rest.starts_with("'''")) {
        return Some(rest[3..].find(&rest[..3]).map_or(rest.len(), |at| at + 6));
    }
    if quote == b'\'' && language == Language::Octave && follows_value {
        return None;
    }
    if follows_value
        && language == Language::C
        && let Some(raw) = rest.strip_prefix("\"(")
    {
        return Some(raw.find(")\"").map_or(rest.len(), |at| at + 4));
    }
    let is_character = quote == b'\'' && language.truncates_division();
    let spans_lines = quote == b'`' || language == Language::Rust;
    let mut escaped = false;
    for (index, byte) in rest.bytes().enumerate().skip(1).take(if is_character { 5 } else { usize::MAX }) {
        match byte {
            _ if escaped => escaped = false,
            b'\\' if language != Language::Octave || quote == b'"' => escaped = true,
            b'\n' if !spans_lines => return None,
            _ if byte == quote => return Some(index + 1),
            _ => {}
        }
    }
    None
}

fn number_length(rest: &str, language: Language) -> usize {
    let bytes = rest.as_bytes();
    let at = |index: usize| bytes.get(index).copied().unwrap_or(b' ');
    let hexadecimal = rest.starts_with("0x") || rest.starts_with("0X");
    let (mut index, mut only_digits) = (0, true);
    loop {
        let (byte, next) = (at(index), at(index + 1));
        let goes_on = match byte {
            // `1..5` is a range, and `1.max(2)` a call.
            b'.' => {
                only_digits
                    && next != b'.'
                    && !(language == Language::Rust && (next.is_ascii_alphabetic() || next == b'_'))
            }
            b'+' | b'-' => index > 0 && !hexadecimal && matches!(at(index - 1), b'e' | b'E') && next.is_ascii_digit(),
            b'\'' => language == Language::C && next.is_ascii_digit(),
            _ => byte.is_ascii_alphanumeric() || byte == b'_',
        };
        if !goes_on {
            return index;
        }
        only_digits &= byte.is_ascii_digit() || byte == b'_' || byte == b'\'';
        index += 1;
    }
}

/// A number's value, and whether its type is an integer.
pub fn number_value(text: &str, language: Language) -> Option<(f64, bool)> {
    if let Ok(value) = text.parse::<f64>() {
        let integer = text.bytes().all(|byte| byte.is_ascii_digit());
        if language == Language::C
            && text.starts_with('0')
            && let Ok(octal) = u64::from_str_radix(text, 8)
        {
            return Some((octal as f64, integer));
        }
        return Some((value, integer));
    }
    let text = text.replace(['_', '\''], "").to_lowercase();
    for (prefix, radix) in [("0x", 16), ("0b", 2), ("0o", 8)] {
        if let Some(digits) = text.strip_prefix(prefix) {
            return u64::from_str_radix(digits.split(['u', 'l', 'i']).next()?, radix)
                .ok()
                .map(|value| (value as f64, true));
        }
    }
    let (digits, suffix) =
        text.split_at(text.find(|letter: char| letter.is_alphabetic() && letter != 'e').unwrap_or(text.len()));
    let whole = digits.bytes().all(|byte| byte.is_ascii_digit());
    match suffix {
        "f" | "d" | "m" | "f32" | "f64" => Some((digits.parse().ok()?, false)),
        "" | "u" | "l" | "ul" | "lu" | "ll" | "ull" | "n" | "usize" | "isize" | "u8" | "u16" | "u32" | "u64" | "i8"
        | "i16" | "i32" | "i64" => Some((digits.parse().ok()?, whole)),
        _ => None,
    }
}
