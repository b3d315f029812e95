//! The markup of a lesson's text: `**bold**`, `` `code` ``, `[words](thing)`, and LaTeX between `$`s or `\(` and `\)`.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Piece<'a> {
    Words(&'a str),
    /// A character that would otherwise be markup, without its backslash.
    Escaped(&'a str),
    Code(&'a str),
    /// Bold starts or stops here.
    Bold,
    /// Words in the colour of a thing in the picture.
    Link {
        words: &'a str,
        thing: &'a str,
    },
    Maths {
        latex: &'a str,
        display: bool,
    },
}

const ESCAPED: [char; 3] = ['\\', '$', ']'];

/// The text, with nothing in it taken for maths or a link.
pub fn escaped(text: &str) -> String {
    let plain = |words: &str| words.replace('\\', r"\\").replace('$', r"\$").replace("](", r"\](");
    // Code is never markup.
    let runs: Vec<_> =
        text.split('`').enumerate().map(|(n, run)| if n % 2 == 0 { plain(run) } else { run.into() }).collect();
    runs.join("`")
}

/// Each piece, with its source. An opening with no end is plain words.
pub fn pieces(mut text: &str) -> impl Iterator<Item = (Piece<'_>, &str)> {
    std::iter::from_fn(move || {
        let first = text.chars().next()?.len_utf8();
        let (piece, rest) = marked(text).unwrap_or_else(|| {
            let end = text[first..].find(['\\', '$', '`', '*', '[']).map_or(text.len(), |end| first + end);
            (Piece::Words(&text[..end]), &text[end..])
        });
        let source = &text[..text.len() - rest.len()];
        text = rest;
        Some((piece, source))
    })
}

/// The markup that a text starts with, and the text after it.
fn marked(text: &str) -> Option<(Piece<'_>, &str)> {
    for (open, close, display) in [("$$", "$$", true), (r"\[", r"\]", true), ("$", "$", false), (r"\(", r"\)", false)] {
        if let Some((latex, rest)) = text.strip_prefix(open).and_then(|inside| inside.split_once(close)) {
            return Some((Piece::Maths { latex, display }, rest));
        }
    }
    if let Some(after) = text.strip_prefix('\\') {
        return after.starts_with(ESCAPED).then(|| (Piece::Escaped(&after[..1]), &after[1..]));
    }
    if let Some(after) = text.strip_prefix('`') {
        let (code, rest) = after.split_once('`').unwrap_or((after, ""));
        return Some((Piece::Code(code), rest));
    }
    if let Some(rest) = text.strip_prefix("**") {
        return Some((Piece::Bold, rest));
    }
    // A link is short, so a text of brackets is not searched over and over.
    let inside = text.strip_prefix('[')?;
    let (words, after) = inside.split_at(inside.bytes().take(200).position(|byte| b"[]\\".contains(&byte))?);
    let after = after.strip_prefix("](")?;
    let (thing, rest) = after.split_at(after.bytes().take(60).position(|byte| byte == b')')?);
    Some((Piece::Link { words, thing }, &rest[1..]))
}

/// For screen readers and copying: the words alone, and each formula's source.
pub fn spoken(text: &str) -> String {
    let word = |(piece, source)| match piece {
        Piece::Words(words) | Piece::Escaped(words) | Piece::Code(words) => words.into(),
        Piece::Link { words, .. } => words.trim_matches('`').into(),
        Piece::Bold => String::new(),
        Piece::Maths { .. } => super::portable(source),
    };
    pieces(text).map(word).collect()
}
