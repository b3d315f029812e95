//! What lies on top of a pane's picture: arrowheads, dots and labels.

use super::markup::{escaped, ink, path};
use crate::drawing::overlay::Text;
use crate::drawing::panel::Panel;
use crate::export::Figure;
use crate::render::theme;
use crate::scene::color::Color;
use crate::typeset::{Face as Typeface, Font, Shape};
use base64::Engine;
use glam::{DVec2, dvec2};

/// Not read aloud, selected or copied.
const ONLY_SEEN: &str = r#"aria-hidden="true" pointer-events="none" style="-webkit-user-select:none;user-select:none""#;

pub fn has_maths(figure: &Figure) -> bool {
    !figure.maths.is_empty() || figure.panels.iter().any(|(_, it)| it.overlay.texts.iter().any(|text| text.is_typeset))
}

/// The fonts go with the figure, so that it looks the same wherever it is shown.
pub fn font_faces(has_maths: bool) -> String {
    let maths = has_maths.then_some(("Latin Modern Math", 400, theme::MATHS));
    let fonts = [
        ("Inter", 400, theme::REGULAR),
        ("Inter", 600, theme::BOLD),
        ("JetBrains Mono", 400, theme::MONO),
        ("DejaVu Sans", 400, theme::SIGNS),
    ];
    let face = |(family, weight, bytes): (&str, u32, &[u8])| {
        let data = base64::engine::general_purpose::STANDARD.encode(bytes);
        format!("@font-face{{font-family:'{family}';font-weight:{weight};src:url(data:font/otf;base64,{data})}}")
    };
    fonts.into_iter().chain(maths).map(face).collect()
}

pub fn overlay(panel: &Panel) -> String {
    let rim = ink("stroke", panel.drawing.background);
    let arrowheads = panel
        .overlay
        .triangles
        .iter()
        .map(|(corners, color)| format!("<path d=\"{}Z\" {}/>\n", path(*corners), ink("fill", *color)));
    let dots = panel.overlay.dots.iter().map(|(centre, radius, color)| {
        format!(
            "<circle cx=\"{:.2}\" cy=\"{:.2}\" r=\"{:.2}\" {} {rim} stroke-width=\"{:.2}\"/>\n",
            centre.x,
            centre.y,
            radius * 1.15,
            ink("fill", *color),
            radius * 0.3
        )
    });
    let labels =
        panel.overlay.texts.iter().filter(|text| !text.is_typeset).map(|text| label(text, panel.drawing.background));
    arrowheads.chain(dots).chain([shapes(&panel.overlay.shapes)]).chain(labels).collect()
}

/// Typeset matter.
pub fn shapes(shapes: &[(Shape, Color)]) -> String {
    let element = |(shape, color): &(Shape, Color)| match shape {
        Shape::Run { at, text, font } => run(*at, text, *font, &ink("fill", *color)),
        Shape::Stroke { points, width } => {
            let data = path(points.iter().copied());
            format!("<path d=\"{data}\" fill=\"none\" {} stroke-width=\"{width:.2}\"/>\n", ink("stroke", *color))
        }
        Shape::Fill(area) => {
            let ([x, y], [width, height]) = (area.min.to_array(), area.size().to_array());
            let place = format!("x=\"{x:.2}\" y=\"{y:.2}\" width=\"{width:.2}\" height=\"{height:.2}\"");
            format!("<rect {place} rx=\"4\" {}/>\n", ink("fill", *color))
        }
    };
    shapes.iter().map(element).collect()
}

/// The halo is a text of its own. As the label's stroke it would cover the label where `paint-order` is unknown,
/// as it is in LibreOffice and CairoSVG.
fn label(Text { area, text, color, font, .. }: &Text, background: Color) -> String {
    let at = dvec2(area.min.x, area.centre().y + 0.36 * f64::from(font.size));
    let halo = format!("{} {} stroke-width=\"2.8\" {ONLY_SEEN}", ink("fill", background), ink("stroke", background));
    run(at, text, *font, &halo) + &run(at, text, *font, &ink("fill", *color))
}

fn run(at: DVec2, text: &str, font: Font, inks: &str) -> String {
    let (family, weight) = match font.face {
        Typeface::Regular => ("Inter,'DejaVu Sans',sans-serif", 400),
        Typeface::Bold => ("Inter,'DejaVu Sans',sans-serif", 600),
        Typeface::Mono => ("'JetBrains Mono',Inter,'DejaVu Sans',monospace", 400),
        Typeface::Maths => ("'Latin Modern Math','Cambria Math','STIX Two Math',Inter,serif", 400),
    };
    // A run may start with the space after a formula.
    let lead = if text.starts_with(' ') { " " } else { "" };
    format!(
        "<text x=\"{:.2}\" y=\"{:.2}\" font-family=\"{family}\" font-weight=\"{weight}\" font-size=\"{}\" {inks} xml:space=\"preserve\">{lead}{}</text>\n",
        at.x,
        at.y,
        font.size,
        escaped(text.trim_start())
    )
}
