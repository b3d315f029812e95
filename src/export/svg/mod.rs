//! Figures as SVG: polygons, lines and text, with nothing rasterised and no GPU.

mod flatten;
mod hiding;
mod markup;
mod overlay;
mod picture;
mod work;

use super::raster::input_for;
use super::{Content, Figure, Page};
use crate::Error;
use crate::drawing::palette::Palette;
use crate::drawing::{Drawing, Solid};
use crate::render::{paint, theme};
use crate::state::State;
use markup::{File, escaped, ink};
pub use overlay::{font_faces, shapes};
use work::Work;
pub use work::Writing;

/// Triangles and lines together.
const MAX_SHAPES: usize = 200_000;

/// Lays the figure out. The rest is done a slice at a time.
pub fn start(state: &State, content: Content, page: Page, palette: &Palette) -> Result<Writing, Error> {
    let figure = lay_out(state, content, page, palette)?;
    let count: usize = figure.panels.iter().map(|(_, panel)| shapes_in(&panel.drawing)).sum();
    if count > MAX_SHAPES {
        return Err(Error::new(format!(
            "{count} triangles and lines are past the limit of {MAX_SHAPES} for an SVG; use PNG, or fewer panes"
        )));
    }
    let title = escaped(&state.scene.title);
    Ok(Writing::new(count, async move |work| write(&figure, &title, page.pixels, work).await))
}

fn lay_out(state: &State, content: Content, page: Page, palette: &Palette) -> Result<Figure, Error> {
    let (context, mut figure) = (egui::Context::default(), None);
    theme::install(&context);
    let output = context.run_ui(input_for(page, 2048), |ui| {
        figure = Some(Figure::new(state, content, page.points(), palette, &|text, font| {
            paint::measure(ui.painter(), text, font)
        }));
    });
    output.drop_without_applying_deltas();
    figure.ok_or_else(|| Error::new("the figure could not be laid out"))
}

fn shapes_in(drawing: &Drawing) -> usize {
    let in_solid = |solid: &Solid| picture::triangles_of(solid).len() + picture::edges_of(solid).len();
    drawing.lines.len() + drawing.solids.iter().map(in_solid).sum::<usize>()
}

async fn write(figure: &Figure, title: &str, [width, height]: [u32; 2], work: &Work) -> Result<String, Error> {
    let mut file = File::default();
    file.add(&format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {} {}\" stroke-linejoin=\"round\" stroke-linecap=\"round\">\n<title>{title}</title>\n<style>{}</style>\n<rect width=\"100%\" height=\"100%\" {}/>\n",
        figure.size.x,
        figure.size.y,
        font_faces(overlay::has_maths(figure)),
        ink("fill", figure.background)
    ))?;
    for (rect, panel) in &figure.panels {
        let place = format!(
            "x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\"",
            rect.min.x,
            rect.min.y,
            rect.width(),
            rect.height()
        );
        file.add(&format!("<svg {place}>\n"))?;
        picture::write(panel, &mut file, work).await?;
        file.add(&overlay::overlay(panel))?;
        file.add("</svg>\n")?;
        if figure.panels.len() > 1 {
            file.add(&format!("<rect {place} rx=\"8\" fill=\"none\" {}/>\n", ink("stroke", figure.rule)))?;
        }
    }
    file.add(&shapes(&figure.maths))?;
    file.add("</svg>\n")?;
    Ok(file.into_text())
}
