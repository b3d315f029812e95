//! A formula for pdflatex with amsmath. It is written afresh from its tree, so no command of the user's gets through.

use super::characters::{escaped_prose, in_maths};
use super::glyphs::{Alphabet, plain_letter};
use super::read::read;
use super::tree::{Class, Node, Table};
use pulldown_latex::event::{ColumnAlignment, ScriptPosition, Style};

pub fn for_pdflatex(latex: &str) -> String {
    write(&read(latex).0)
}

fn write(node: &Node) -> String {
    match node {
        Node::Symbols(text, class) => symbols(text, *class),
        Node::Big(sign, ..) => format!(r"\big{}", delimiter(Some(*sign))),
        Node::Space(ems) => format!(r"\hspace{{{ems:.2}em}}"),
        Node::Row(nodes) => nodes.iter().map(write).collect(),
        Node::Fenced([left, right], body) => {
            format!(r"\left{}{}\right{}", delimiter(*left), write(body), delimiter(*right))
        }
        Node::Fraction { parts, has_bar } => {
            let command = if *has_bar { r"\frac" } else { r"\genfrac{}{}{0pt}{}" };
            format!("{command}{{{}}}{{{}}}", write(&parts[0]), write(&parts[1]))
        }
        Node::Root { body, index: None } => format!(r"\sqrt{{{}}}", write(body)),
        Node::Root { body, index: Some(index) } => format!(r"\sqrt[{{{}}}]{{{}}}", write(index), write(body)),
        Node::Scripts { base, below, above, position } => {
            scripts(base, [below, above].map(Option::as_deref), *position)
        }
        Node::Table(table) => write_table(table),
        // The braces of a colour must not close up the space round a sign.
        Node::Inked(_, body) => write(body),
        Node::Styled(style, body) => {
            let name = match style {
                Style::Display => "display",
                Style::Text => "text",
                Style::Script => "script",
                Style::ScriptScript => "scriptscript",
            };
            format!(r"{{\{name}style {}}}", write(body))
        }
        Node::Negated(body) => format!(r"\not {}", write(body)),
    }
}

fn symbols(text: &str, class: Class) -> String {
    let is_words = text.chars().count() > 1 && text.chars().any(|it| it.is_ascii_alphabetic() || it == ' ');
    match class {
        Class::Operator if is_words => format!(r"\mathop{{\text{{{}}}}}\nolimits ", escaped_prose(text)),
        _ if is_words => format!(r"\text{{{}}}", escaped_prose(text)),
        _ => text.chars().map(symbol).collect(),
    }
}

fn symbol(character: char) -> String {
    match plain_letter(character) {
        (letter, Alphabet::Italic) if letter.is_ascii() => letter.into(),
        (letter, Alphabet::Bold | Alphabet::Blackboard) if letter.is_ascii() => format!(r"\mathbf{{{letter}}}"),
        (letter, _) if letter.is_ascii_alphabetic() => format!(r"\mathrm{{{letter}}}"),
        (sign, _) if sign.is_ascii_digit() || "+-=<>()|/,.;:!?".contains(sign) => sign.into(),
        // After `\\`, a bracket or a star would be taken for its argument.
        (sign @ ('[' | ']' | '*'), _) => format!("{{{sign}}}"),
        ('′', _) => r"{}^\prime ".into(),
        (sign, _) => match in_maths(sign) {
            Some(script) if script.starts_with(['^', '_']) => format!("{{}}{script} "),
            Some(command) => command + " ",
            None => format!(r"\text{{{}}}", escaped_prose(&sign.to_string())),
        },
    }
}

fn delimiter(sign: Option<char>) -> String {
    match sign {
        Some(sign @ ('(' | ')' | '[' | ']' | '|')) => sign.into(),
        Some(sign @ ('{' | '}')) => format!(r"\{sign}"),
        Some('‖' | '∥') => r"\|".into(),
        Some(sign @ ('⟨' | '⟩' | '⌊' | '⌋' | '⌈' | '⌉')) => symbol(sign),
        _ => ".".into(),
    }
}

fn scripts(base: &Node, [below, above]: [Option<&Node>; 2], position: ScriptPosition) -> String {
    let mark = above.and_then(Node::letters).unwrap_or_default();
    let accent = match mark.as_str() {
        _ if position != ScriptPosition::AboveBelow || below.is_some() => None,
        "→" | "\u{20d7}" => Some("vec"),
        "^" | "\u{302}" | "ˆ" => Some("hat"),
        "‾" | "¯" | "\u{304}" | "\u{305}" => Some("overline"),
        "~" | "˜" | "\u{303}" => Some("tilde"),
        "˙" | "\u{307}" => Some("dot"),
        _ => None,
    };
    if let Some(accent) = accent {
        return format!(r"\{accent}{{{}}}", write(base));
    }
    let script = |sign: char, node: Option<&Node>| match node {
        Some(_) if sign == '^' && mark == "′" => r"^\prime ".into(),
        Some(node) => format!("{sign}{{{}}}", write(node)),
        None => String::new(),
    };
    let [start, end] = match (position, base.class()) {
        (ScriptPosition::AboveBelow, _) => [r"\mathop{", r"}\limits"],
        (_, Class::Operator) => [r"\mathop{", r"}\nolimits"],
        _ => ["{", "}"],
    };
    format!("{start}{}{end}{}{}", write(base), script('_', below), script('^', above))
}

fn write_table(table: &Table) -> String {
    let row = |cells: &Vec<Node>| cells.iter().map(write).collect::<Vec<_>>().join(" & ");
    let rows = table.rows.iter().map(row).collect::<Vec<_>>().join("\\\\[2pt]\n");
    if table.is_equations {
        return format!(r"\begin{{aligned}}[c]{rows}\end{{aligned}}");
    }
    let column = |index: usize| {
        let letter = match table.alignments.iter().cycle().nth(index) {
            Some(ColumnAlignment::Left) => 'l',
            Some(ColumnAlignment::Right) => 'r',
            _ => 'c',
        };
        format!("{}{letter}", if table.rules.contains(&index) { "|" } else { "" })
    };
    let columns: String = (0..table.rows.iter().map(Vec::len).fold(1, usize::max)).map(column).collect();
    format!(r"\begin{{array}}{{@{{}}{columns}@{{}}}}{rows}\end{{array}}")
}
