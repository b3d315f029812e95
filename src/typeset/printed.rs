//! The one way by which a user's words get into an export.
//!
//! It keeps what is known to be harmless, rather than removing what is known to do harm in some language.

/// TeX cannot read a line, nor libxml2 a text, of any length.
const MOST_CHARACTERS: usize = 200;

/// Whether it leaves a mark. No line ending, control, change of direction or unassigned code does.
fn is_printed(letter: char) -> bool {
    // Persian, the Indian scripts and emoji are misspelt without these two.
    let joins = matches!(letter, '\u{200c}' | '\u{200d}');
    // The standard library's table of printable characters is only reached through its escaping.
    // That takes a combining accent as printable if it has a letter to sit on.
    letter.is_ascii_graphic() || joins || String::from_iter(['a', letter]).escape_debug().count() == 2
}

/// Its printed characters, and plain spaces.
pub fn printed(text: &str) -> impl Iterator<Item = char> {
    text.chars().map(|letter| if letter.is_whitespace() { ' ' } else { letter }).filter(|&letter| is_printed(letter))
}

/// One short line of those.
pub fn printed_line(text: &str) -> String {
    let mut printed = printed(text);
    let line: String = printed.by_ref().take(MOST_CHARACTERS).collect();
    if printed.next().is_some() { line + "…" } else { line }
}
