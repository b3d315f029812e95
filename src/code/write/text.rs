//! A user's words in a comment.

use crate::typeset::printed::printed_line;

/// For a line comment in any language. What gives a comment a meaning stands at its start, as `%{` and `%!` do, or at
/// its end, as `\` and `??/` do, and the quotes take both places.
pub fn quoted(text: &str) -> String {
    let mut line = String::new();
    for letter in printed_line(text).chars() {
        // Code may be pasted into a web page, where a tag counts even inside a comment.
        if line.ends_with('<') && (letter.is_ascii_alphabetic() || matches!(letter, '/' | '!')) {
            line.push(' ');
        }
        line.push(letter);
    }
    format!("\"{line}\"")
}
