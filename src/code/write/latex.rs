//! The matrices of the probe's chain, for amsmath.

use crate::Scene;
use crate::camera::matrices::to_rows;
use crate::numbers::{exact, significant};
use crate::scene::explain;
use glam::DMat4;

/// Text that LaTeX prints as it is written, whatever is in it.
fn escaped(text: &str) -> String {
    let escape = |letter: char| match letter {
        '\\' => r"\textbackslash{}".into(),
        '~' => r"\textasciitilde{}".into(),
        '^' => r"\textasciicircum{}".into(),
        '<' => r"\textless{}".into(),
        '>' => r"\textgreater{}".into(),
        '|' => r"\textbar{}".into(),
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{letter}"),
        '−' => "$-$".into(),
        'α' => r"$\alpha$".into(),
        'β' => r"$\beta$".into(),
        _ if letter.is_control() || matches!(letter, '\u{2028}' | '\u{2029}') => " ".into(),
        _ => letter.to_string(),
    };
    text.chars().map(escape).collect()
}

fn number(value: f64) -> String {
    let text = if value.is_finite() { exact(significant(value, 4)) } else { r"\text{--}".into() };
    text.split_once('e')
        .filter(|_| value.is_finite())
        .map_or(text.clone(), |(mantissa, exponent)| format!(r"{mantissa} \times 10^{{{exponent}}}"))
}

fn equation(name: &str, matrix: DMat4) -> String {
    let rows = to_rows(matrix).map(|row| format!("  {}", row.map(number).join(" & "))).join(" \\\\\n");
    format!("\\[\n\\text{{{}}} = \\begin{{bmatrix}}\n{rows}\n\\end{{bmatrix}}\n\\]\n", escaped(name))
}

pub fn write(scene: &Scene) -> String {
    let chain = scene.chain();
    let stages =
        chain.listed_stages().filter_map(|stage| Some(equation(explain::title(stage), stage.defined_matrix()?)));
    let wholes = chain.own_matrices().into_iter().chain([
        ("modelview", chain.modelview()),
        ("projection", chain.projection()),
        ("clip from object", chain.projection() * chain.modelview()),
    ]);
    let title =
        if scene.title.is_empty() { String::new() } else { format!("\\paragraph{{{}}}\n", escaped(&scene.title)) };
    format!(
        "% Needs \\usepackage{{amsmath}}. The stages are in the order in which they act.\n{title}{}",
        stages.chain(wholes.map(|(name, matrix)| equation(name, matrix))).collect::<String>()
    )
}
