//! The scene's objects as solids.

use super::Placement;
use super::context::DrawContext;
use super::{Drawing, Solid, Stroke};
use crate::camera::chain::Space;
use crate::scene::color::Color;
use crate::scene::object::{Object, Shape};
use crate::state::staging::Layer;

pub(super) fn draw_objects(cx: &DrawContext, drawing: &mut Drawing, placement: &Placement) {
    let chain = cx.chain;
    let clip_from_world = chain.matrix(Space::Clip, Space::World);
    for (index, object) in cx.scene.shown_objects() {
        let body = &cx.frame.bodies[index];
        let followed = index == cx.scene.probe.object;
        let drawn_from_object =
            if followed { placement.from_object } else { placement.from_world * body.world_from_object };
        let drawn_from_mesh = drawn_from_object * body.object_from_mesh;
        let opacity = if followed { 1.0 } else { placement.presence };
        if opacity == 0.0 || !drawn_from_mesh.is_finite() {
            continue;
        }
        let crop_from_mesh = match chain.plot() {
            // As in Octave, data stops at the limits.
            Some(plot) => {
                Some(plot.limits.padded(plot.limits.size() * 1e-4).placement().inverse() * body.world_from_mesh())
            }
            None => placement.crop.map(|crop| crop.placement().inverse() * drawn_from_mesh),
        };
        let (fill, edges) = paint_of(cx, object, !body.mesh.edges.is_empty(), drawing.framebuffer.is_some());
        // While the world is arriving it must not get in the way of the object.
        let is_backdrop = opacity < 0.3 && fill.is_some();
        let faded = |color: Color| {
            if is_backdrop { cx.palette.paper.mixed(color, 0.7 * opacity) } else { color.faded(opacity) }
        };
        drawing.add_solid(Solid {
            mesh: body.mesh.clone(),
            drawn_from_mesh,
            // Data has no common unit, so a plot is lit in its own proportions.
            world_from_mesh: if chain.plot().is_some() { glam::DMat4::IDENTITY } else { body.world_from_mesh() },
            clip_from_mesh: Some(clip_from_world * body.world_from_mesh()).filter(|matrix| matrix.is_finite()),
            slack: placement.slack,
            crop_from_mesh,
            fill: fill.map(faded),
            lit: !is_backdrop,
            is_backdrop,
            edges: edges.map(|stroke| Stroke { color: stroke.color.faded(opacity), ..stroke }),
            object: Some((index, body.object_from_mesh)),
            layer: match (followed, object.is_scenery()) {
                (true, _) => Layer::Objects,
                (false, true) => Layer::Grid,
                (false, false) => Layer::Others,
            },
        });
    }
}

/// In the taught picture an object has its own colour. Elsewhere one that would vanish against the pane is toned down.
fn paint_of(cx: &DrawContext, object: &Object, has_edges: bool, in_picture: bool) -> (Option<Color>, Option<Stroke>) {
    let palette = cx.palette;
    let is_pasted = cx.scene.background.is_some();
    let legible = |color: Color| {
        let blends_in = color.0.iter().zip(palette.paper.0).all(|(part, paper)| part.abs_diff(paper) < 50);
        if blends_in && !in_picture { color.mixed(palette.muted, 0.45) } else { color }
    };
    // GL starts with white.
    let own = legible(object.color.unwrap_or(if is_pasted && in_picture { Color::WHITE } else { palette.object }));
    let tint = object.color.unwrap_or(Color::WHITE);
    match object.shape {
        Shape::Grid => (None, Some(Stroke::new(object.color.unwrap_or(palette.grid), 1.2))),
        _ if object.wire || object.is_missing_its_mesh() => (None, Some(Stroke::new(own, 2.0))),
        Shape::Surface => (Some(tint), Some(Stroke::new(Color::BLACK.faded(0.22), 0.7))),
        Shape::Mesh => {
            let has_white = object
                .mesh
                .iter()
                .flat_map(|mesh| mesh.0.vertices.iter().take(2000))
                .any(|vertex| vertex.color == Color::WHITE);
            let tint = if has_white { legible(tint) } else { tint };
            (Some(tint), has_edges.then_some(Stroke::new(tint, 2.5)))
        }
        Shape::UnitCube => (Some(tint), Some(Stroke::new(Color::BLACK.faded(0.55), 1.3))),
        Shape::Character => (Some(tint), None),
        Shape::Model => (Some(own), has_edges.then_some(Stroke::new(own, 2.0))),
        _ => (Some(own), None),
    }
}
