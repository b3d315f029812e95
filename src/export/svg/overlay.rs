//! What lies on top of a pane's picture: arrowheads, dots and labels.

use super::markup::{escaped, ink, path};
use crate::drawing::overlay::{Face as Typeface, Text};
use crate::drawing::panel::Panel;
use crate::render::theme;
use crate::scene::color::Color;
use base64::Engine;

/// Not read aloud, selected or copied.
const ONLY_SEEN: &str = r#"aria-hidden="true" pointer-events="none" style="-webkit-user-select:none;user-select:none""#;

/// The fonts go with the figure, so that it looks the same wherever it is shown.
pub fn font_faces() -> String {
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
    fonts.map(face).concat()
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
    let labels = panel.overlay.texts.iter().map(|text| label(text, panel.drawing.background));
    arrowheads.chain(dots).chain(labels).collect()
}

/// The halo is a text of its own. As the label's stroke it would cover the label where `paint-order` is unknown,
/// as it is in LibreOffice and CairoSVG.
fn label(Text { area, text, color, font }: &Text, background: Color) -> String {
    let (family, weight) = match font.face {
        Typeface::Regular => ("Inter,'DejaVu Sans',sans-serif", 400),
        Typeface::Bold => ("Inter,'DejaVu Sans',sans-serif", 600),
        Typeface::Mono => ("'JetBrains Mono',Inter,'DejaVu Sans',monospace", 400),
    };
    let baseline = area.centre().y + 0.36 * f64::from(font.size);
    let element = |inks: String| {
        format!(
            "<text x=\"{:.2}\" y=\"{baseline:.2}\" font-family=\"{family}\" font-weight=\"{weight}\" font-size=\"{}\" {inks} xml:space=\"preserve\">{}</text>\n",
            area.min.x,
            font.size,
            escaped(text)
        )
    };
    let halo = format!("{} {} stroke-width=\"2.8\" {ONLY_SEEN}", ink("fill", background), ink("stroke", background));
    element(halo) + &element(ink("fill", *color))
}
