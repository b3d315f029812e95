//! The matrices of the probe's chain, for amsmath.

use super::text::quoted;
use crate::Scene;
use crate::camera::matrices::to_rows;
use crate::numbers::{exact, significant};
use crate::scene::explain;
use crate::typeset::characters::{STAND_IN, escaped};
use glam::DMat4;

/// Beamer lets what is too long run off the slide, so there the matrices are set in rows and shrunk to fit.
/// `\insertcontinuationcount` is beamer's own, and 0 unless the frame may break.
/// A frame that is not `fragile` cannot hold a `#`, so no macro here has parameters.
const LAYOUT: &str = r"\ifnum\ifdefined\insertcontinuationcount\insertcontinuationcount\else1\fi=0
  % In a beamer frame all this is shrunk to fit. With [allowframebreaks=0.9] it takes more slides instead.
  \def\[{\enspace$}\def\]{$\enspace}\def\nextrow{\\[1ex]}
  \sbox0{\shortstack{\matrices}}
  \ifdim\wd0>\linewidth \sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi
  \sbox0{\parbox[b]{\linewidth}{\heading\medskip\centering\usebox0}}
  \ifdim\ht0>0.75\textheight \sbox0{\resizebox{!}{0.75\textheight}{\usebox0}}\fi
  \centerline{\usebox0}
\else
  \def\nextrow{}\heading\matrices\par
\fi
";

fn number(value: f64) -> String {
    if !value.is_finite() {
        return r"\text{--}".into();
    }
    let text = exact(significant(value, 4));
    match text.split_once('e') {
        Some((mantissa, exponent)) => format!(r"{mantissa} \times 10^{{{exponent}}}"),
        None => text,
    }
}

fn equation(name: &str, matrix: DMat4) -> String {
    let rows = to_rows(matrix).map(|row| format!("  {}", row.map(number).join(" & "))).join(" \\\\\n");
    format!("\\[\n\\text{{{}}} = \\begin{{bmatrix}}\n{rows}\n\\end{{bmatrix}}\n\\]\n", escaped(name))
}

pub fn write(scene: &Scene) -> String {
    let chain = scene.chain();
    let stages =
        chain.listed_stages().filter_map(|stage| Some(equation(explain::title(stage), stage.defined_matrix()?)));
    let octave = chain.own_matrices().into_iter();
    let wholes = octave.chain([
        ("modelview", chain.modelview()),
        ("projection", chain.projection()),
        ("clip from object", chain.projection() * chain.modelview()),
    ]);
    let equations: Vec<_> = stages.chain(wholes.map(|(name, matrix)| equation(name, matrix))).collect();
    // An equation is about twice as wide for its height as a slide is.
    let in_a_row = (equations.len() as f64 / 2.0).sqrt().round() as usize;
    let rows: Vec<_> = equations.chunks(in_a_row).map(<[String]>::concat).collect();
    format!(
        "% Needs \\usepackage{{amsmath}}. The stages are in the order in which they act.\n\\par\\begingroup\n{}\\def\\matrices{{%\n{}}}\n{LAYOUT}\\endgroup\n",
        heading(&scene.title),
        rows.join("\\nextrow\n")
    )
}

/// Not `\paragraph`, which beamer lacks.
fn heading(title: &str) -> String {
    let text = escaped(title);
    let note = if text.contains(STAND_IN) {
        format!("% A boxed ? stands for a character that pdflatex cannot set. The title is {}\n", quoted(title))
    } else {
        String::new()
    };
    let heading = if text.is_empty() { text } else { format!(r"{{\raggedright\noindent\textbf{{{text}}}\par}}") };
    format!("{note}\\def\\heading{{{heading}}}\n")
}
