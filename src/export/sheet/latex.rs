//! A sheet as a LaTeX article, without figures.

use super::{Section, Sheet};
use crate::typeset::characters::{escaped, escaped_prose};
use crate::typeset::for_pdflatex;
use crate::typeset::markup::{Piece, pieces};

const PREAMBLE: &str = r"\documentclass[11pt]{article}
\usepackage[margin=22mm]{geometry}
\usepackage{amsmath}
\usepackage[hidelinks]{hyperref}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5ex}
\raggedright
\begin{document}
";

pub fn write(sheet: &Sheet) -> String {
    let all = |sections: &[Section]| sections.iter().map(section).collect::<String>();
    let key = if sheet.key.is_empty() {
        String::new()
    } else {
        format!("\\clearpage\n\\section*{{Key}}\n{}", all(&sheet.key))
    };
    let [title, note] = [&sheet.title, &sheet.note].map(|text| escaped(text));
    format!("{PREAMBLE}\\section*{{{title}}}\n{note}\n\n{}{key}\\end{{document}}\n", all(&sheet.sections))
}

fn section(section: &Section) -> String {
    let link = section.link.iter().map(|link| {
        format!("\\nopagebreak\\href{{{}}}{{\\small\\underline{{Open it in viewchain}}}}\n\n", address(link))
    });
    format!(
        "\\subsection*{{{}}}\n{}\n\n{}",
        escaped(&section.heading),
        marked_up(&section.text),
        link.collect::<String>()
    )
}

/// Whatever TeX might act on is percent-encoded.
fn address(link: &str) -> String {
    let written = |byte: u8| match byte {
        b'#' | b'%' | b'&' => format!("\\{}", char::from(byte)),
        _ if byte.is_ascii_alphanumeric() || b"-_.:/?=".contains(&byte) => char::from(byte).into(),
        _ => format!("\\%{byte:02X}"),
    };
    link.bytes().map(written).collect()
}

fn marked_up(text: &str) -> String {
    // TeX cannot read a line of any length, so a line has a dozen words.
    let line = |line: &str| line.split_inclusive(' ').map(escaped_prose).collect::<Vec<_>>();
    let prose = |words: &str| {
        let lines =
            words.split('\n').map(|it| line(it).chunks(12).map(<[String]>::concat).collect::<Vec<_>>().join("%\n"));
        lines.collect::<Vec<_>>().join("\\par\n")
    };
    let (mut latex, mut is_bold) = (String::new(), false);
    for (piece, _) in pieces(text) {
        is_bold ^= piece == Piece::Bold;
        latex += &match piece {
            Piece::Words(words) | Piece::Escaped(words) => prose(words),
            Piece::Link { words, .. } if !words.starts_with('`') => prose(words),
            Piece::Code(code) | Piece::Link { words: code, .. } => {
                format!("{{\\ttfamily {}}}", prose(code.trim_matches('`')))
            }
            Piece::Bold => if is_bold { r"\bfseries{}" } else { r"\mdseries{}" }.into(),
            Piece::Maths { latex, display: true } => format!("%\n\\[{}\\]\n", for_pdflatex(latex)),
            Piece::Maths { latex, display: false } => format!(r"\({}\)", for_pdflatex(latex)),
        };
    }
    latex + if is_bold { r"\mdseries" } else { "" }
}
