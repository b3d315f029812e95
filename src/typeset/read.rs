//! LaTeX as a lecturer writes it, with our own commands, into a tree. What is wrong is shown where it is.

use super::Ink;
use super::tree::{Builder, Class, Node};
use crate::scene::color::Color;
use pulldown_latex::event::Event;
use pulldown_latex::{Parser, Storage};
use std::cell::RefCell;
use std::collections::VecDeque;
use std::error::Error;
use std::rc::Rc;

const MOST_KEPT: usize = 64;
const MOST_BYTES: usize = 6000;
const MOST_EVENTS: usize = 5000;
/// The parser goes a level deeper for each command that is the argument of the one before.
const MOST_COMMANDS_IN_A_ROW: usize = 24;

/// Each command replaced by what `replace` makes of its name and the text after it, which it may take from.
pub(super) fn rewritten(latex: &str, mut replace: impl FnMut(&str, &mut &str, &str) -> Option<String>) -> String {
    let (mut done, mut rest) = (String::new(), latex);
    while let Some((before, after)) = rest.split_once('\\') {
        done += before;
        let letters = after.find(|letter: char| !letter.is_ascii_alphabetic()).unwrap_or(after.len());
        let name;
        (name, rest) =
            after.split_at(if letters > 0 { letters } else { after.chars().next().map_or(0, char::len_utf8) });
        let replacement = replace(name, &mut rest, &done).unwrap_or_else(|| format!("\\{name}"));
        done += &replacement;
    }
    done + rest
}

/// Takes `{…}`, with no braces inside it, off the start of a text.
pub(super) fn take_argument<'a>(rest: &mut &'a str) -> Option<&'a str> {
    let (argument, after) = rest.trim_start().strip_prefix('{')?.split_once('}')?;
    *rest = after;
    Some(argument)
}

/// Without our own commands, for another program to set.
pub fn portable(latex: &str) -> String {
    rewritten(latex, |name, rest, _| match name {
        "thing" => take_argument(rest).and(Some(String::new())),
        "faint" => Some(String::new()),
        _ => None,
    })
}

/// The parser knows colours only by their values, so each of our inks is given a value that nobody would choose.
#[derive(Default)]
struct StandIns(Vec<(Color, Ink)>);

impl StandIns {
    fn command_for(&mut self, ink: Ink) -> String {
        let index = self.0.iter().position(|(_, known)| *known == ink).unwrap_or_else(|| {
            self.0.push((Color::hex(0x01f000 + self.0.len() as u32), ink));
            self.0.len() - 1
        });
        format!(r"\textcolor{{{}}}", self.0[index].0)
    }
}

/// The tree, and what was wrong.
pub type Reading = (Node, Vec<String>);

/// Most formulas are the same from one frame to the next, so the latest are kept.
pub fn read(latex: &str) -> Rc<Reading> {
    thread_local!(static LATEST: RefCell<VecDeque<(String, Rc<Reading>)>> = RefCell::default());
    LATEST.with_borrow_mut(|latest| {
        let known = latest.iter().position(|(text, _)| text == latex).and_then(|index| latest.remove(index));
        let (text, reading) = known.unwrap_or_else(|| (latex.into(), read_afresh(latex).into()));
        latest.truncate(MOST_KEPT);
        latest.push_front((text, reading.clone()));
        reading
    })
}

fn read_afresh(latex: &str) -> Reading {
    let (mut stand_ins, mut errors) = (StandIns::default(), Vec::new());
    let plain = rewritten(latex, |name, rest, _| match name {
        "thing" => Some(stand_ins.command_for(Ink::Thing(take_argument(rest)?.trim().into()))),
        "faint" => Some(stand_ins.command_for(Ink::Faint)),
        "boxed" => Some(stand_ins.command_for(Ink::Mark)),
        // TeX's own programming, and the counts of columns: the parser panics on some arguments of these.
        "char" | "def" | "let" | "futurelet" => Some(unknown(name, &mut stand_ins, &mut errors)),
        "begin" | "end"
            if rest.trim_start().strip_prefix('{').is_some_and(|it| it.trim_start().starts_with("align")) =>
        {
            let has_count = take_argument(rest)?.contains("at") && name == "begin";
            has_count.then(|| take_argument(rest));
            Some(format!(r"\{name}{{aligned}}"))
        }
        "mbox" => Some(r"\text".into()),
        "bm" => Some(r"\boldsymbol".into()),
        "label" | "tag" => take_argument(rest).and(Some(String::new())),
        "nonumber" | "notag" => Some(String::new()),
        "%" => Some("%".into()),
        _ => None,
    })
    // Nobody comments a formula in a lesson, and many write a percentage.
    .replace('%', r"\%");

    let storage = Storage::new();
    let mended;
    let mut parsed = events(&plain, &storage);
    if parsed.as_ref().is_err_and(|message| is_unknown_command(message)) {
        mended = rewritten(&plain, |name, _, _| {
            let is_unknown = events(&format!("\\{name}"), &storage).is_err_and(|message| is_unknown_command(&message));
            is_unknown.then(|| unknown(name, &mut stand_ins, &mut errors))
        });
        parsed = events(&mended, &storage);
    }
    let tree = match parsed {
        Ok(events) => Builder::build(events, &stand_ins.0),
        Err(message) => {
            errors.push(message);
            let start: String = latex.chars().map(|it| if it.is_control() { ' ' } else { it }).take(36).collect();
            let more = if start.len() < latex.len() { "…" } else { "" };
            Node::Inked(Ink::Error, Node::Symbols(start + more, Class::Ordinary).into())
        }
    };
    (tree, errors)
}

/// What is set in place of a command that there is not.
fn unknown(name: &str, stand_ins: &mut StandIns, errors: &mut Vec<String>) -> String {
    errors.push(format!("there is no command \\{name}"));
    format!(r"{}{{\backslash\text{{{name}}}}}", stand_ins.command_for(Ink::Error))
}

fn is_unknown_command(message: &str) -> bool {
    message.starts_with("unknown primitive")
}

fn events<'a>(latex: &'a str, storage: &'a Storage) -> Result<Vec<Event<'a>>, String> {
    let is_bare = |piece: &&str| !piece.contains(['{', '&']) && piece.split_whitespace().count() <= 1;
    let pieces: Vec<_> =
        latex.split('\\').map(|piece| is_bare(&piece) && piece.starts_with(char::is_alphabetic)).collect();
    let is_too_deep = pieces.split(|is_bare| !is_bare).any(|run| run.len() > MOST_COMMANDS_IN_A_ROW);
    if latex.len() > MOST_BYTES || is_too_deep {
        return Err("the formula is too long".into());
    }
    // The parser cuts a colour into pairs of bytes.
    if latex.split('#').skip(1).any(|after| !after.bytes().take(6).all(|byte| byte.is_ascii())) {
        return Err("a colour is written like #e8a33d".into());
    }
    let events: Result<Vec<_>, _> = Parser::new(latex, storage).take(MOST_EVENTS).collect();
    events.map_err(|error| error.source().map_or_else(String::new, ToString::to_string).replace("unkown", "unknown"))
}
