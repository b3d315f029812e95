//! Text that pdflatex prints with no package loaded. Only what it is known to set gets through.

use super::printed::{printed, printed_line};

/// Takes the place of any other character.
pub const STAND_IN: &str = r"{\fboxsep=1pt\fbox{?}}";

/// A word longer than this may be broken, or it could run off the page.
const LONGEST_WORD: usize = 16;

/// From U+03B1, and from U+0391. Those that look like Latin letters have no command.
const SMALL_GREEK: &str = r"\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega";
const CAPITAL_GREEK: &str =
    r"A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P \Sigma \Sigma T \Upsilon \Phi X \Psi \Omega";

/// The rest of the maths font's signs, each before its command.
const MORE_SIGNS: &str = r"ϵ\epsilon ϑ\vartheta ϕ\phi ℓ\ell ∓\mp ⋅\cdot ∘\circ ∗\ast ≡\equiv ∼\sim ∝\propto ≪\ll ≫\gg ↦\mapsto ⇒\Rightarrow ⇔\Leftrightarrow ∂\partial ∇\nabla ∑\sum ∏\prod ∫\int ⟂\perp ∥\parallel ∣\mid ∠\angle ⋯\cdots ⋮\vdots ⋱\ddots ∈\in ⊂\subset ⟨\langle ⟩\rangle ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil ⊤\top";

/// One short line.
pub fn escaped(text: &str) -> String {
    escaped_prose(&printed_line(text))
}

/// Of any length.
pub fn escaped_prose(text: &str) -> String {
    let (mut written, mut word_length) = (String::new(), 0);
    for letter in printed(text) {
        word_length = if letter == ' ' { 0 } else { word_length + 1 };
        if word_length > LONGEST_WORD {
            written += r"\allowbreak{}";
        }
        let in_maths = || in_maths(letter).map(|formula| format!("${formula}$"));
        written += &in_text(letter).or_else(in_maths).unwrap_or_else(|| STAND_IN.into());
    }
    written
}

fn in_text(letter: char) -> Option<String> {
    let command = match letter {
        'a'..='z' | 'A'..='Z' | '0'..='9' => return Some(letter.into()),
        _ if " !'()*+,./:;=?@[]‘’“”–—¡¿".contains(letter) || is_accented_latin(letter) => {
            return Some(letter.into());
        }
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => return Some(format!("\\{letter}")),
        // Two would join into a dash.
        '-' => "-{}",
        '"' => "''",
        '`' => r"\`{}",
        '\\' => r"\textbackslash{}",
        '~' => r"\textasciitilde{}",
        '^' => r"\textasciicircum{}",
        '<' => r"\textless{}",
        '>' => r"\textgreater{}",
        '|' => r"\textbar{}",
        '…' => r"\dots{}",
        _ => return None,
    };
    Some(command.into())
}

fn is_accented_latin(letter: char) -> bool {
    /// LaTeX's default font encoding has no eth, thorn, eng, ogonek or stroke.
    const LACKING: &str = "×÷ÐðÞþĄąĐđĘęĦħĮįĸĿŀ\u{149}ŊŋŦŧŲų";
    ('À'..='ž').contains(&letter) && !LACKING.contains(letter)
}

pub fn in_maths(letter: char) -> Option<String> {
    let counted_from = |first: char| letter as usize - first as usize;
    let formula = match letter {
        '\u{3b1}'..='\u{3c9}' => SMALL_GREEK.split(' ').nth(counted_from('\u{3b1}'))?,
        '\u{391}'..='\u{3a9}' => {
            let capital = CAPITAL_GREEK.split(' ').nth(counted_from('\u{391}'))?;
            return Some(if capital.starts_with('\\') { capital.into() } else { format!(r"\mathrm{{{capital}}}") });
        }
        '₀'..='\u{2089}' => return Some(format!("_{}", counted_from('₀'))),
        '¹' => "^1",
        '²' => "^2",
        '³' => "^3",
        '⁴' => "^4",
        '⁻' => "^-",
        'ᵀ' => "^T",
        '°' => r"^\circ",
        '′' => "'",
        'µ' => r"\mu",
        '−' => "-",
        '±' => r"\pm",
        '×' => r"\times",
        '÷' => r"\div",
        '·' => r"\cdot",
        '•' => r"\bullet",
        '≤' => r"\le",
        '≥' => r"\ge",
        '≠' => r"\ne",
        '≈' => r"\approx",
        '∞' => r"\infty",
        '√' => r"\surd",
        '⊥' => r"\perp",
        '‖' => r"\|",
        '→' => r"\rightarrow",
        '←' => r"\leftarrow",
        '↔' => r"\leftrightarrow",
        '↑' => r"\uparrow",
        '↓' => r"\downarrow",
        _ => MORE_SIGNS.split(' ').find_map(|entry| entry.strip_prefix(letter))?,
    };
    Some(formula.into())
}
