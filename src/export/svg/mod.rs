//! Figures as SVG: polygons, lines and text, with nothing rasterised and no GPU.

mod flatten;
mod hiding;

use super::raster::input_for;
use super::{Content, Figure, Page};
use crate::Error;
use crate::drawing::overlay::{Face as Typeface, Text};
use crate::drawing::palette::Palette;
use crate::drawing::panel::Panel;
use crate::drawing::{Occlusion, Stroke};
use crate::render::{paint, theme};
use crate::scene::color::Color;
use crate::state::State;
use base64::Engine;
use flatten::{Flattener, part};
use glam::{DVec2, DVec3};
use hiding::{Face, Occluders};

const MAX_TRIANGLES: usize = 200_000;

pub fn write(state: &State, content: Content, page: Page, palette: &Palette) -> Result<String, Error> {
    let (context, mut figure) = (egui::Context::default(), None);
    theme::install(&context);
    let output = context.run_ui(input_for(page, 2048), |ui| {
        figure = Some(Figure::new(state, content, page.points(), palette, None, &|text, font| {
            paint::measure(ui.painter(), text, font)
        }));
    });
    output.drop_without_applying_deltas();
    let figure = figure.ok_or_else(|| Error::new("the figure could not be laid out"))?;
    let solids = figure.panels.iter().flat_map(|(_, panel)| &panel.drawing.solids);
    let triangles: usize = solids.map(|solid| solid.mesh.triangles.len()).sum();
    if triangles > MAX_TRIANGLES {
        return Err(Error::new(format!(
            "{triangles} triangles are past the limit of {MAX_TRIANGLES} for an SVG; use PNG, or fewer panes"
        )));
    }
    let ([width, height], size) = (page.pixels, figure.size);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {} {}\" stroke-linejoin=\"round\" stroke-linecap=\"round\">\n<title>{}</title>\n<style>{}</style>\n<rect width=\"100%\" height=\"100%\" {}/>\n",
        size.x,
        size.y,
        escaped(&state.scene.title),
        font_faces(),
        ink("fill", figure.background)
    );
    for (rect, panel) in &figure.panels {
        let place = format!(
            "x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\"",
            rect.min.x,
            rect.min.y,
            rect.width(),
            rect.height()
        );
        svg += &format!("<svg {place}>\n{}{}</svg>\n", picture(panel), overlay(panel));
        if figure.panels.len() > 1 {
            svg += &format!("<rect {place} rx=\"8\" fill=\"none\" {}/>\n", ink("stroke", figure.rule));
        }
    }
    Ok(svg + "</svg>\n")
}

/// The fonts go with the figure, so that it looks the same wherever it is shown.
fn font_faces() -> String {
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

/// XML has no way to write most control characters.
fn escaped(text: &str) -> String {
    let text: String =
        text.chars().filter(|letter| !letter.is_control() && !matches!(letter, '\u{fffe}' | '\u{ffff}')).collect();
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

fn ink(attribute: &str, Color([red, green, blue, alpha]): Color) -> String {
    let opacity =
        if alpha < 255 { format!(" {attribute}-opacity=\"{:.3}\"", f64::from(alpha) / 255.0) } else { String::new() };
    format!("{attribute}=\"#{red:02x}{green:02x}{blue:02x}\"{opacity}")
}

fn path(points: impl IntoIterator<Item = DVec2>) -> String {
    let points: Vec<_> = points.into_iter().map(|point| format!("{:.2} {:.2}", point.x, point.y)).collect();
    format!("M{}", points.join(" "))
}

fn polygon(corners: &[DVec3], inks: &str) -> String {
    format!("<path d=\"{}Z\" {inks}/>\n", path(corners.iter().map(|corner| corner.truncate())))
}

/// In the order of `render::batch`.
fn picture(panel: &Panel) -> String {
    let drawing = &panel.drawing;
    let flattener = Flattener { drawing, projector: panel.observer.projector(drawing) };
    let sheets = |occlusion: Occlusion| -> Vec<Face> {
        let alike = drawing.sheets.iter().filter(|sheet| sheet.occlusion == occlusion);
        alike.filter_map(|sheet| Face::new((flattener.sheet(&sheet.corners), sheet.color))).collect()
    };
    let (backdrop, veils) = (sheets(Occlusion::Behind), sheets(Occlusion::Among));
    let mut svg: String =
        backdrop.iter().chain(&veils).map(|sheet| polygon(&sheet.corners, &ink("fill", sheet.color))).collect();

    let faces = drawing.solids.iter().flat_map(|solid| flattener.faces(solid)).filter_map(Face::new);
    let (tested, untested): (Vec<_>, Vec<_>) = faces.partition(|_| flattener.tests_depth());
    let occluders = Occluders::new(tested, panel.observer.size);
    let pieces = occluders.pieces().into_iter().chain(untested.into_iter().map(|face| (face.corners, face.color)));
    // A stroke of its own colour closes the hairline between neighbours.
    svg += "<g stroke-width=\"0.55\">\n";
    for (corners, color) in veils.iter().fold(pieces.collect(), tinted) {
        svg += &polygon(&corners, &format!("{} {}", ink("fill", color), ink("stroke", color)));
    }
    svg += "</g>\n";

    let guides = |occlusion: Occlusion| {
        let (flattener, alike) = (&flattener, drawing.lines.iter().filter(move |line| line.occlusion == occlusion));
        alike.filter_map(move |line| Some((flattener.line(line.ends)?, line.stroke)))
    };
    let unhidden = |(ends, stroke): ([DVec3; 2], Stroke)| {
        occluders.visible(ends).into_iter().map(move |range| (part(ends, range), stroke))
    };
    let edges = drawing.solids.iter().flat_map(|solid| flattener.edges(solid)).flat_map(unhidden);
    let faint =
        guides(Occlusion::Through).map(|(ends, stroke)| (ends, Stroke { color: stroke.color.faded(0.22), ..stroke }));
    let solid = guides(Occlusion::Among).chain(guides(Occlusion::Through)).flat_map(unhidden);
    let lines: Vec<_> = edges
        .chain(faint)
        .chain(solid)
        .chain(guides(Occlusion::OnTop))
        .filter(|(ends, _)| ends.iter().all(|end| end.is_finite()))
        .collect();
    for alike in lines.chunk_by(|a, b| a.1 == b.1) {
        let data: String = alike.iter().map(|(ends, _)| path(ends.map(DVec3::truncate))).collect();
        svg += &format!(
            "<path d=\"{data}\" fill=\"none\" {} stroke-width=\"{}\"/>\n",
            ink("stroke", alike[0].1.color),
            alike[0].1.width
        );
    }
    svg
}

/// Faces are painted over the translucent sheets, so what is behind one takes on its colour here.
fn tinted(pieces: Vec<(Vec<DVec3>, Color)>, veil: &Face) -> Vec<(Vec<DVec3>, Color)> {
    let Color([red, green, blue, alpha]) = veil.color;
    let tint = |(corners, color): (Vec<DVec3>, Color)| {
        let (behind, others) = veil.divide(corners);
        let behind = behind.map(|piece| (piece, color.mixed(Color([red, green, blue, 255]), f64::from(alpha) / 255.0)));
        others.into_iter().map(move |piece| (piece, color)).chain(behind)
    };
    pieces.into_iter().flat_map(tint).collect()
}

fn overlay(panel: &Panel) -> String {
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
    let texts = panel.overlay.texts.iter().map(|Text { area, text, color, font }| {
        let (family, weight) = match font.face {
            Typeface::Regular => ("Inter,'DejaVu Sans',sans-serif", 400),
            Typeface::Bold => ("Inter,'DejaVu Sans',sans-serif", 600),
            Typeface::Mono => ("'JetBrains Mono',Inter,'DejaVu Sans',monospace", 400),
        };
        let baseline = area.centre().y + 0.36 * f64::from(font.size);
        format!(
            "<text x=\"{:.2}\" y=\"{baseline:.2}\" font-family=\"{family}\" font-weight=\"{weight}\" font-size=\"{}\" {} {rim} stroke-width=\"2.8\" paint-order=\"stroke\" xml:space=\"preserve\">{}</text>\n",
            area.min.x, font.size, ink("fill", *color), escaped(text)
        )
    });
    arrowheads.chain(dots).chain(texts).collect()
}
