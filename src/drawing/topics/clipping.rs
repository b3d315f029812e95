//! One triangle through clipping, and the wrong picture that dividing first would give.

use crate::camera::chain::Space;
use crate::camera::stage::Role;
use crate::drawing::Placement;
use crate::drawing::context::{DrawContext, TopicHooks};
use crate::drawing::placement::drawn_from_window;
use crate::drawing::placement::window_corners;
use crate::drawing::window::draw_window_frame;
use crate::drawing::{Drawing, Occlusion, Rank, Stroke};
use crate::geometry::Bounds;
use crate::scene::topics::clipping::VERTEX_NAMES;
use glam::DVec3;

pub(super) const HOOKS: TopicHooks = TopicHooks {
    in_space: |cx, drawing, placement, _| draw_clipped_triangle(cx, drawing, placement, Occlusion::Through),
    in_window: |cx, drawing, placement| draw_clipped_triangle(cx, drawing, placement, Occlusion::OnTop),
    ..TopicHooks::NONE
};

fn draw_clipped_triangle(cx: &DrawContext, drawing: &mut Drawing, placement: &Placement, occlusion: Occlusion) {
    let Some(triangle) = cx.scene.clipped_triangle(cx.chain) else { return };
    let (ink, new) = (cx.palette.ink, cx.palette.role(Role::Viewport));
    let given = triangle.given.map(|vertex| vertex.0);
    let kept: Vec<_> = triangle.kept.iter().map(|vertex| vertex.0).collect();
    let middle = if kept.is_empty() { given[0] } else { kept.iter().sum::<DVec3>() / kept.len() as f64 };
    // New vertices lie exactly on the window's edge.
    let mut pen = drawing
        .pen(placement.from_object)
        .cropped(placement.crop.map(|crop| crop.padded(crop.size() * 1e-6)))
        .on(occlusion);
    if placement.slack > 0.0 {
        pen.outline(&given, Stroke::new(cx.palette.muted, 1.2));
    }
    if placement.crop.is_none() {
        pen.keep_in_view(given);
    }
    pen.outline(&kept, Stroke::new(ink, 1.8));
    for (&(point, in_clip), name) in triangle.given.iter().zip(VERTEX_NAMES) {
        if placement.slack > 0.0 || cx.chain.api.keeps(in_clip) {
            pen.dot(point, ink, 4.0);
            pen.label(&[point], middle, name, ink, Rank::Name);
        }
    }
    for (index, &(point, _)) in triangle.made().enumerate() {
        pen.dot(point, new, 5.0);
        pen.label(&[point], middle, (index + 1).to_string(), new, Rank::Name);
    }
}

pub fn divided_first_readout(cx: &DrawContext) -> Option<String> {
    let behind: Vec<_> = cx
        .scene
        .clipped_triangle(cx.chain)?
        .given
        .iter()
        .zip(VERTEX_NAMES)
        .filter(|(vertex, _)| vertex.1.w <= 0.0)
        .map(|(_, name)| name)
        .collect();
    Some(if behind.is_empty() {
        "every w > 0: no harm done".into()
    } else {
        format!("w < 0 flips {}", behind.join(" and "))
    })
}

/// The one place where a point with w < 0 is divided, on purpose.
pub fn draw_divided_first(cx: &DrawContext, drawing: &mut Drawing) {
    draw_window_frame(cx, drawing);
    let Some(triangle) = cx.scene.clipped_triangle(cx.chain) else { return };
    let window_from_ndc = cx.chain.matrix(Space::Window, Space::Ndc);
    let corners =
        triangle.given.map(|(_, in_clip)| window_from_ndc.transform_point3(in_clip.truncate() / in_clip.w).with_z(0.5));
    let window = Bounds::around(window_corners(cx)).padded(DVec3::Z);
    let fill = cx.scene.objects.get(cx.scene.probe.object).and_then(|object| object.color).unwrap_or(cx.palette.object);
    let mut pen = drawing.pen(drawn_from_window(cx)).cropped(Some(window)).on(Occlusion::Behind);
    pen.sheet(&corners, fill);
    let mut pen = pen.on(Occlusion::OnTop);
    pen.outline(&corners, Stroke::new(cx.palette.ink, 1.8));
    for ((corner, vertex), name) in corners.into_iter().zip(triangle.given).zip(VERTEX_NAMES) {
        let (text, color) = if vertex.1.w < 0.0 {
            (format!("{name}, from behind the eye"), cx.palette.severities[0])
        } else {
            (name.into(), cx.palette.ink)
        };
        pen.dot(corner, color, 4.5);
        pen.label(&[corner], corners.iter().sum::<DVec3>() / 3.0, text, color, Rank::Name);
    }
}
