//! Undoes what slides, web pages and chat programs do to code. Every line keeps its number.

use crate::scene::text;

pub fn clean(source: &str) -> String {
    let mut plain: String = text::tidy(source)
        .chars()
        .filter_map(text::plain)
        .map(|letter| if matches!(letter, '×' | '∗') { '*' } else { letter })
        .collect();
    if plain.contains("<script") {
        plain = scripts_of(&plain);
    } else if plain.contains("&lt;") || plain.contains("&amp;") || plain.contains("&quot;") {
        plain = [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&nbsp;", " "), ("&amp;", "&")]
            .iter()
            .fold(plain, |text, (from, to)| text.replace(from, to));
    }
    let mut lines: Vec<&str> = plain.split('\n').collect();
    keep_only_fenced(&mut lines);
    if has_line_numbers(&lines) {
        lines.iter_mut().for_each(|line| *line = split_number(line).map_or(line, |(_, rest)| rest));
    }
    lines.iter_mut().for_each(|line| *line = without_prompt(line));
    lines.join("\n").replace('…', "...")
}

/// In Markdown, the code is what stands between the fences.
fn keep_only_fenced(lines: &mut [&str]) {
    let is_fence = |line: &str| line.trim_start().starts_with("```");
    let fences = lines.iter().filter(|line| is_fence(line)).count();
    let mut inside = fences < 2;
    for line in lines {
        if is_fence(line) {
            inside ^= fences >= 2;
            *line = "";
        } else if !inside {
            *line = "";
        }
    }
}

/// A page with everything but its scripts' text blanked. Shaders in script elements are not JavaScript.
fn scripts_of(page: &str) -> String {
    let line_breaks = |text: &str| "\n".repeat(text.matches('\n').count());
    let mut pieces = page.split("<script");
    let mut kept = line_breaks(pieces.next().unwrap_or_default());
    for piece in pieces {
        let (tag, rest) = piece.split_once('>').unwrap_or((piece, ""));
        let (script, after) = rest.split_once("</script").unwrap_or((rest, ""));
        kept += &line_breaks(tag);
        kept += &if tag.contains("shader") { line_breaks(script) } else { script.into() };
        kept += &line_breaks(after);
    }
    kept
}

/// `12  text`, `12: text`, `12. text`, `12) text` or `12 | text`. The text keeps its indentation.
fn split_number(line: &str) -> Option<(u32, &str)> {
    let line = line.trim_start();
    let (digits, rest) = line.split_at(line.find(|letter: char| !letter.is_ascii_digit()).unwrap_or(line.len()));
    let rest = rest.strip_prefix(" |").or(rest.strip_prefix([':', '.', ')', '|'])).unwrap_or(rest);
    let apart = !rest.starts_with(|letter: char| letter.is_ascii_digit() || ",;*/".contains(letter))
        || rest.starts_with("//")
        || rest.starts_with("/*");
    if apart { Some((digits.parse().ok()?, rest)) } else { None }
}

fn has_line_numbers(lines: &[&str]) -> bool {
    let written: Vec<_> = lines.iter().filter(|line| !line.trim().is_empty()).collect();
    let numbers: Vec<_> = written.iter().filter_map(|line| split_number(line)).map(|(number, _)| number).collect();
    let rising = numbers.windows(2).filter(|pair| pair[1] > pair[0]).count();
    !numbers.is_empty() && (rising + 1) * 10 > written.len() * 7
}

fn without_prompt(line: &str) -> &str {
    let after_octave =
        || line.strip_prefix("octave:")?.trim_start_matches(|letter: char| letter.is_ascii_digit()).strip_prefix("> ");
    [">>> ", ">> ", "• "].iter().find_map(|prompt| line.strip_prefix(prompt)).or_else(after_octave).unwrap_or(line)
}
