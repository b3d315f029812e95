//! Paints a finished panel with egui: the rendered picture, then its dots and labels.

use super::graphics::Graphics;
use super::theme::{self, color};
use crate::drawing::panel::Panel;
use crate::geometry::Area;
use crate::scene::color::Color;
use crate::typeset::{self, Face, Font};
use egui::epaint::RectShape;
use egui::{Color32, Painter, Pos2, Rect, Shape, Stroke, Vec2, vec2};
use glam::{DVec2, dvec2};

pub fn to_glam(vector: Vec2) -> DVec2 {
    dvec2(vector.x.into(), vector.y.into())
}

pub fn to_egui(vector: DVec2) -> Vec2 {
    vec2(vector.x as f32, vector.y as f32)
}

pub fn to_rect(area: Area) -> Rect {
    Rect::from_min_max(to_egui(area.min).to_pos2(), to_egui(area.max).to_pos2())
}

/// `rect` measured from the corner of `pane`.
pub fn area_in(pane: Rect, rect: Rect) -> Area {
    Area { min: to_glam(rect.min - pane.min), max: to_glam(rect.max - pane.min) }
}

pub fn measure(painter: &Painter, text: &str, font: Font) -> DVec2 {
    let size =
        |text: &str| to_glam(painter.layout_no_wrap(text.into(), theme::font(font), Color32::PLACEHOLDER).size());
    // Shaping is slow, and a readout is new in every frame of a drag. In its font all letters have one width.
    const RULER: &str = "00000000000000000000000000000000";
    if font.face == Face::Mono && text.chars().all(|letter| (' '..='ÿ').contains(&letter)) {
        size(RULER) * dvec2(text.chars().count() as f64 / RULER.len() as f64, 1.0)
    } else {
        size(text)
    }
}

/// Typeset matter, measured from `corner`.
pub fn paint_shapes(painter: &Painter, corner: Pos2, shapes: &[(typeset::Shape, Color)]) {
    let place = |point: DVec2| corner + to_egui(point);
    for (shape, ink) in shapes {
        match shape {
            typeset::Shape::Run { at, text, font } => {
                let galley = painter.layout_no_wrap(text.clone(), theme::font(*font), Color32::PLACEHOLDER);
                let baseline = galley.rows.first().and_then(|row| Some(row.pos.y + row.glyphs.first()?.pos.y));
                let top_left = place(*at) - vec2(0.0, baseline.unwrap_or(0.0));
                // The maths font's hairlines would vanish on a projector, so it is struck twice.
                if font.face == Face::Maths {
                    painter.galley(top_left, galley.clone(), color(*ink));
                }
                painter.galley(top_left, galley, color(*ink));
            }
            typeset::Shape::Stroke { points, width } => {
                painter.line(points.iter().map(|point| place(*point)).collect(), Stroke::new(*width, color(*ink)));
            }
            typeset::Shape::Fill(area) => {
                painter.rect_filled(to_rect(*area).translate(corner.to_vec2()), 4, color(*ink));
            }
        }
    }
}

pub fn paint_panel(painter: &Painter, graphics: Option<&mut Graphics>, id: egui::Id, rect: Rect, panel: &Panel) {
    let background = color(panel.drawing.background);
    painter.add(match graphics {
        Some(graphics) => {
            let texture = graphics.draw(id, &panel.drawing, &panel.observer, painter.pixels_per_point(), panel.scale);
            RectShape::filled(rect, 8, Color32::WHITE)
                .with_texture(texture, Rect::from_min_size(Pos2::ZERO, Vec2::splat(1.0)))
        }
        None => RectShape::filled(rect, 8, background),
    });
    let painter = painter.with_clip_rect(rect);
    let place = |point: DVec2| rect.min + to_egui(point);
    for (corners, ink) in &panel.overlay.triangles {
        painter.add(Shape::convex_polygon(corners.map(place).to_vec(), color(*ink), Stroke::NONE));
    }
    for &(centre, radius, ink) in &panel.overlay.dots {
        painter.circle(place(centre), radius, color(ink), Stroke::new(radius * 0.3, background));
    }
    paint_shapes(&painter, rect.min, &panel.overlay.shapes);
    for text in panel.overlay.texts.iter().filter(|text| !text.is_typeset) {
        let galley = painter.layout_no_wrap(text.text.clone(), theme::font(text.font), Color32::PLACEHOLDER);
        // A rim of the background keeps it readable over lines and solids.
        let rim = |sixth: u8| {
            let offset = Vec2::angled(f32::from(sixth) * std::f32::consts::FRAC_PI_3) * 1.4;
            Shape::galley(place(text.area.min) + offset, galley.clone(), background.gamma_multiply(0.9))
        };
        painter.extend((0..if text.has_halo { 6 } else { 0 }).map(rim));
        painter.galley(place(text.area.min), galley, color(text.color));
    }
}
