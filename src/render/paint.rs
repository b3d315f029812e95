//! Paints a finished panel with egui: the rendered picture, then its dots and labels.

use super::graphics::Graphics;
use super::theme::{self, color};
use crate::drawing::observer::Area;
use crate::drawing::overlay::Font;
use crate::drawing::panel::Panel;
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
    to_glam(painter.layout_no_wrap(text.into(), theme::font(font), Color32::PLACEHOLDER).size())
}

pub fn paint_panel(
    painter: &Painter,
    graphics: Option<&mut Graphics>,
    id: egui::Id,
    rect: Rect,
    panel: &Panel,
    line_scale: f32,
) {
    let background = color(panel.drawing.background);
    painter.add(match graphics {
        Some(graphics) => {
            let texture = graphics.draw(id, &panel.drawing, &panel.observer, painter.pixels_per_point(), line_scale);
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
    for text in &panel.overlay.texts {
        let galley = painter.layout_no_wrap(text.text.clone(), theme::font(text.font), Color32::PLACEHOLDER);
        // A rim of the background keeps it readable over lines and solids.
        let rim = |sixth: u8| {
            let offset = Vec2::angled(f32::from(sixth) * std::f32::consts::FRAC_PI_3) * 1.4;
            Shape::galley(place(text.area.min) + offset, galley.clone(), background.gamma_multiply(0.9))
        };
        painter.extend((0..6).map(rim));
        painter.galley(place(text.area.min), galley, color(text.color));
    }
}
