//! A sheet as one HTML page that needs nothing else. Its maths is set by our own typesetter, as SVG.

use super::{Section, Sheet};
use crate::Scene;
use crate::drawing::context::DrawContext;
use crate::drawing::palette::LIGHT;
use crate::drawing::panes;
use crate::export::svg::{font_faces, shapes};
use crate::state::frame::Frame;
use crate::typeset::markup::{Piece, pieces};
use crate::typeset::printed::printed;
use crate::typeset::{self, Font, Setting};
use glam::DVec2;

/// Should any text ever be taken for markup, it could still run nothing and fetch nothing.
const POLICY: &str = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'";
/// The size of the maths, where that of the text is 16.
const MATHS_SIZE: f64 = 18.0;

/// `figures` has the address of each section's.
pub fn write(sheet: &Sheet, figures: &[Option<String>]) -> String {
    let frame = Frame::of_scene(&Scene::default());
    let (cx, title) = (panes::context(&frame, &LIGHT), escaped(&sheet.title));
    let mut page = format!(
        "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n<meta http-equiv=\"Content-Security-Policy\" content=\"{POLICY}\">\n<title>{title}</title>\n<style>\n{}\n{}</style>\n</head>\n<body>\n<h1>{title}</h1>\n<p class=\"note\">{}</p>\n",
        font_faces(true),
        include_str!("page.css"),
        escaped(&sheet.note),
    );
    page.extend(sheet.sections.iter().zip(figures).map(|(it, figure)| section(&cx, it, figure.as_deref())));
    if !sheet.key.is_empty() {
        page += "<h1 class=\"key\">Key</h1>\n";
        page.extend(sheet.key.iter().map(|it| section(&cx, it, None)));
    }
    page + "</body>\n</html>\n"
}

fn section(cx: &DrawContext, section: &Section, figure: Option<&str>) -> String {
    let (heading, text) = (escaped(&section.heading), marked_up(&cx.staged(&section.staging), &section.text));
    let link = section.link.as_ref().map(|link| format!("<a href=\"{}\">Open it in viewchain</a>", escaped(link)));
    let figure = figure.map(|address| format!("<img alt=\"The figure for {heading}\" src=\"{address}\">"));
    let [link, figure] = [link, figure].map(Option::unwrap_or_default);
    format!("<section><div><h2>{heading}</h2>\n<p>{text}</p>{link}</div>{figure}</section>\n")
}

/// Safe between tags and in an attribute.
fn escaped(text: &str) -> String {
    let line = |line: &str| {
        let plain: String = printed(line).collect();
        plain.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
    };
    text.split('\n').map(line).collect::<Vec<_>>().join("\n")
}

fn marked_up(cx: &DrawContext, text: &str) -> String {
    let (mut html, mut is_bold, mut after_display) = (String::new(), false, false);
    for (piece, _) in pieces(text) {
        let written = match piece {
            Piece::Words(words) if after_display => escaped(words.trim_start()),
            Piece::Words(words) | Piece::Escaped(words) => escaped(words),
            Piece::Code(code) => format!("<code>{}</code>", escaped(code)),
            Piece::Link { words, thing } => {
                let (tag, color) = (if words.starts_with('`') { "code" } else { "b" }, cx.color_of(thing.trim()));
                format!(
                    "<{tag} style=\"color:{}\">{}</{tag}>",
                    color.unwrap_or(LIGHT.ink),
                    escaped(words.trim_matches('`'))
                )
            }
            Piece::Maths { latex, display } => maths(cx, latex, display),
            Piece::Bold => {
                is_bold = !is_bold;
                continue;
            }
        };
        html += &if is_bold { format!("<b>{written}</b>") } else { written };
        after_display = matches!(piece, Piece::Maths { display: true, .. });
    }
    html
}

fn maths(cx: &DrawContext, latex: &str, display: bool) -> String {
    // Only for letters that the maths font lacks, and which the reader's browser will find a font for.
    let guess = |text: &str, font: Font| DVec2::new(0.7 * text.chars().count() as f64, 1.0) * f64::from(font.size);
    let block = typeset::formula(latex, Setting { size: MATHS_SIZE, display, column_width: 0.0, measure: &guess });
    let [width, height] = block.size().max(DVec2::ONE).to_array();
    let class = if display { "display" } else { "inline" };
    format!(
        "<svg class=\"{class}\" role=\"img\" aria-label=\"{}\" viewBox=\"0 0 {width:.1} {height:.1}\" width=\"{:.2}em\" height=\"{:.2}em\" style=\"vertical-align:{:.2}em\">{}</svg>",
        escaped(&typeset::portable(latex)),
        width / 16.0,
        height / 16.0,
        -block.descent / 16.0,
        shapes(&cx.inked(&block, DVec2::ZERO, LIGHT.ink)).replace('\n', ""),
    )
}
