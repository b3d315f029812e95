//! The one place where bytes become text, however an editor saved them.

use crate::Error;

/// The most text that a scene, a lesson, source code or an inflated link may hold.
pub const TEXT_LIMIT: usize = 2 * 1024 * 1024;

pub fn check_length(bytes: usize) -> Result<(), Error> {
    if bytes > TEXT_LIMIT { Err(Error::new("the text is larger than the limit of 2 MB")) } else { Ok(()) }
}

/// Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252.
/// Every kind of line ending becomes `\n`.
pub fn decode(bytes: &[u8]) -> String {
    let text = decode_wide(bytes).unwrap_or_else(|| {
        bytes.utf8_chunks().fold(String::with_capacity(bytes.len()), |mut text, chunk| {
            text.push_str(chunk.valid());
            text.extend(chunk.invalid().iter().map(|&byte| windows_1252(byte)));
            text
        })
    });
    tidy(&text)
}

fn decode_wide(bytes: &[u8]) -> Option<String> {
    Some(match bytes {
        [0xff, 0xfe, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] => utf32(bytes, u32::from_be_bytes),
        [0xff, 0xfe, ..] | [1..=255, 0, _, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=255, 0, ..] => utf16(bytes, u16::from_be_bytes),
        _ => return None,
    })
}

/// What to tell the user if [`decode`] has to guess. A file does not say which legacy code page it is in.
pub fn encoding_warning(bytes: &[u8]) -> Option<String> {
    let valid_length = std::str::from_utf8(bytes).err()?.valid_up_to();
    decode_wide(bytes).is_none().then(|| {
        let before = decode(&bytes[..valid_length]);
        format!(
            "line {} is not Unicode, so it was read as Windows-1252 (Western European). If letters look wrong, save the file as UTF-8",
            line_at(&before, before.len())
        )
    })
}

/// Drops a byte-order mark and DOS's end-of-file mark, and makes every line ending `\n`.
pub fn tidy(text: &str) -> String {
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    char::decode_utf16(bytes.as_chunks().0.iter().map(|&pair| unit(pair)))
        .map(|it| it.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> String {
    bytes.as_chunks().0.iter().map(|&four| char::from_u32(unit(four)).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// An encoding crate would add its Asian tables to the download for the sake of these 32 characters.
fn windows_1252(byte: u8) -> char {
    const FROM_0X80: &str = "€\u{fffd}‚ƒ„…†‡ˆ‰Š‹Œ\u{fffd}Ž\u{fffd}\u{fffd}‘’“”•–—˜™š›œ\u{fffd}žŸ";
    FROM_0X80.chars().nth(usize::from(byte.wrapping_sub(0x80))).unwrap_or(char::from(byte))
}

/// The plain character that a word processor or a slide replaced with this one, or `None` if it is invisible.
pub fn plain(character: char) -> Option<char> {
    match character {
        '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{ad}' => None,
        '“' | '”' | '„' => Some('"'),
        '‘' | '’' | '‚' => Some('\''),
        '−' | '–' | '—' | '‐' | '‑' => Some('-'),
        '\u{2028}' | '\u{2029}' | '\u{85}' | '\u{b}' => Some('\n'),
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(u32::from(character) - 0xfee0),
        _ if character.is_whitespace() && !character.is_ascii() => Some(' '),
        _ => Some(character),
    }
}

/// The line, counted from 1, that holds a byte of the text.
pub fn line_at(text: &str, offset: usize) -> usize {
    1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
}
