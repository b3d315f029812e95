//! A call as text: `gluPerspective(45, 1.5, 1, 20) reversed line 7`.

use super::call::Call;
use super::convention::Library;
use super::function::Function;
use crate::numbers;
use std::fmt;
use std::str::FromStr;

impl Call {
    /// The name that the user knows it by.
    #[doc(hidden)]
    pub fn title(&self) -> &'static str {
        if self.library == Library::Gl { self.function().name() } else { self.function().library_name() }
    }

    /// The call with rounded arguments, for reading.
    #[doc(hidden)]
    pub fn brief(&self) -> String {
        format!("{}({})", self.title(), numbers::list(&self.arguments(), numbers::short))
    }
}

impl fmt::Display for Call {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}({})", self.function().name(), numbers::list(&self.arguments(), numbers::exact))?;
        if self.library != Library::Gl {
            write!(out, " {}", self.library.name().to_lowercase())?;
        }
        for (word, on) in { self.variant }.switches() {
            if *on {
                write!(out, " {word}")?;
            }
        }
        self.line.map_or(Ok(()), |line| write!(out, " line {line}"))
    }
}

impl FromStr for Call {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let malformed = || format!("`{text}` is not a call; write it like `glTranslate(0, 0, -5)`");
        let (name, rest) = text.split_once('(').ok_or_else(malformed)?;
        let (arguments, words) = rest.split_once(')').ok_or_else(malformed)?;
        let function = function_named(name.trim())?;
        let written = if arguments.trim().is_empty() { Vec::new() } else { arguments.split(',').collect() };
        let arguments = written.into_iter().map(str::trim).map(|argument| {
            let number = argument.replace('−', "-").parse().ok().filter(|number: &f64| number.is_finite());
            number.ok_or_else(|| format!("`{argument}` in {} is not a number", function.name()))
        });
        let arguments = arguments.collect::<Result<Vec<f64>, _>>()?;
        let expected = function.argument_count();
        if arguments.len() != expected {
            return Err(format!("{} takes {expected} numbers, not {}", function.name(), arguments.len()));
        }
        let mut call = Self::new(function, &arguments);
        call.read_words(words.trim_start_matches(';'))?;
        Ok(call)
    }
}

impl Call {
    fn read_words(&mut self, words: &str) -> Result<(), String> {
        let mut words = words.split_whitespace();
        while let Some(word) = words.next() {
            if let Some((_, on)) = self.variant.switches().into_iter().find(|(name, _)| *name == word) {
                *on = true;
            } else if let Some(library) = Library::MATHS.into_iter().find(|it| it.name().eq_ignore_ascii_case(word)) {
                self.library = library;
            } else if word == "line" {
                self.line = Some(words.next().and_then(|line| line.parse().ok()).ok_or("`line` needs a number")?);
            } else {
                return Err(format!("unknown word `{word}` after {}", self.function().name()));
            }
        }
        Ok(())
    }
}

fn function_named(name: &str) -> Result<Function, String> {
    let named = |name: &str| Function::ALL.into_iter().find(|function| function.name() == name);
    named(name).or_else(|| named(name.strip_suffix(['f', 'd'])?)).ok_or_else(|| {
        format!("unknown call `{name}`, expected one of {}", Function::ALL.map(Function::name).join(", "))
    })
}

impl TryFrom<String> for Call {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl From<Call> for String {
    fn from(call: Call) -> Self {
        call.to_string()
    }
}
