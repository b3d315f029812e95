//! The maths font: which character draws a letter in each alphabet, and how large it is.

use std::sync::OnceLock;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alphabet {
    Upright,
    Italic,
    Bold,
    Blackboard,
}

/// In ems.
#[derive(Clone, Copy, Debug)]
pub struct Metrics {
    pub advance: f64,
    pub height: f64,
    pub depth: f64,
    /// How far a slanted letter leans past its advance.
    pub italic_correction: f64,
}

/// Unicode has a character of its own for each letter of each mathematical alphabet.
pub fn in_alphabet(letter: char, alphabet: Alphabet) -> char {
    let from = |first: char, start: u32| char::from_u32(start + letter as u32 - first as u32).unwrap_or(letter);
    match (alphabet, letter) {
        (Alphabet::Bold, 'A'..='Z') => from('A', 0x1d400),
        (Alphabet::Bold, 'a'..='z') => from('a', 0x1d41a),
        (Alphabet::Blackboard, 'R') => '\u{211d}',
        (Alphabet::Italic, 'h') => '\u{210e}',
        (Alphabet::Italic, 'A'..='Z') => from('A', 0x1d434),
        (Alphabet::Italic, 'a'..='z') => from('a', 0x1d44e),
        (_, '\u{3b1}'..='\u{3c9}') => from('\u{3b1}', 0x1d6fc),
        // The other forms of epsilon, theta and phi, and the partial derivative.
        (_, '\u{3f5}') => '\u{1d716}',
        (_, '\u{3d1}') => '\u{1d717}',
        (_, '\u{3d5}') => '\u{1d719}',
        (_, '·') => '\u{22c5}',
        _ => letter,
    }
}

/// The inverse of [`in_alphabet`].
pub fn plain_letter(character: char) -> (char, Alphabet) {
    let letters = ('A'..='Z').chain('a'..='z').chain('\u{3b1}'..='\u{3c9}').chain(['\u{3f5}', '\u{3d1}', '\u{3d5}']);
    let alphabets = [Alphabet::Italic, Alphabet::Bold, Alphabet::Blackboard];
    let mut all = alphabets.into_iter().flat_map(|alphabet| letters.clone().map(move |letter| (letter, alphabet)));
    let is_it =
        |&(letter, alphabet): &(char, Alphabet)| letter != character && in_alphabet(letter, alphabet) == character;
    if character.is_ascii() { None } else { all.find(is_it) }.unwrap_or((character, Alphabet::Upright))
}

/// `None` if the font lacks it.
pub fn metrics(character: char) -> Option<Metrics> {
    static TABLE: OnceLock<Vec<(char, Metrics)>> = OnceLock::new();
    let entry = |line: &str| {
        let mut rest = line.chars();
        let character = rest.next()?;
        let mut numbers = rest.as_str().split_whitespace().map(|number| number.parse::<i16>().ok());
        let mut next = || Some(f64::from(numbers.next()??) / 1000.0);
        Some((character, Metrics { advance: next()?, height: next()?, depth: next()?, italic_correction: next()? }))
    };
    let lines = include_str!("../../assets/fonts/LatinModernMath-metrics.txt").lines();
    let table = TABLE.get_or_init(|| lines.filter_map(entry).collect());
    table.binary_search_by_key(&character, |(known, _)| *known).ok().map(|index| table[index].1)
}
