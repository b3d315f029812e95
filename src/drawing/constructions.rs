//! Draws a lesson's constructions. Each is fixed to its space, so it goes through the chain with the scene.

use super::context::{DrawContext, Withheld};
use super::pen::Pen;
use super::{Drawing, Occlusion, Placement, Rank, Stroke};
use crate::camera::chain::Space;
use crate::geometry::Bounds;
use crate::scene::color::Color;
use crate::state::construction::{Construction, GUESS, Kind, MOST_CONSTRUCTIONS};
use crate::state::pane::{Pane, Subject};
use crate::state::quantities::Quantities;
use crate::state::staging::Layer;
use glam::{DMat4, DVec3};

/// A diagram has the constructions as they are given, whatever their space.
pub(super) fn draw_diagram(cx: &DrawContext, drawing: &mut Drawing) {
    draw_constructions(cx, drawing, &Placement::of_everything(DMat4::IDENTITY, cx), Subject::Pane(Pane::Diagram));
}

pub(super) fn draw_constructions(cx: &DrawContext, drawing: &mut Drawing, placement: &Placement, subject: Subject) {
    let is_diagram = subject == Subject::Pane(Pane::Diagram);
    // What is fixed to P would show where it lands.
    let is_veiled = cx.withheld == Withheld::Place && !cx.shows_probe_at(0);
    let is_here = |it: &&Construction| match &it.panes[..] {
        [] => !is_veiled || it.name == GUESS,
        panes => panes.iter().any(|pane| subject == Subject::Pane(*pane)),
    };
    let constructions: Vec<_> = cx.staging.draw.iter().take(MOST_CONSTRUCTIONS).filter(is_here).collect();
    if constructions.is_empty() {
        return;
    }
    let quantities = Quantities::defining(cx.scene, &cx.staging.define);
    let [world, eye] = [Space::World, Space::Eye].map(|space| quantities.walk.position_of(space));
    // The user's changes may have left one without a meaning.
    let placed: Vec<_> = constructions.into_iter().filter_map(|it| Some((it, it.points(&quantities).ok()?))).collect();
    let extent = Bounds::around(placed.iter().flat_map(|(_, (_, points))| points.iter().copied())).size().length();
    for (construction, (position, points)) in placed {
        let drawn_from_space = match position {
            _ if is_diagram => DMat4::IDENTITY,
            0 => placement.from_object,
            _ if position < eye => placement.from_world * quantities.matrix(world, position),
            _ => placement.from_eye * quantities.matrix(eye, position),
        };
        let names = [&construction.color, &construction.name];
        let color = names.into_iter().filter(|it| !it.is_empty()).find_map(|name| cx.color_of(name));
        let color = color.unwrap_or(cx.palette.layer(Layer::Constructions));
        let (name, first_label) = (&construction.name, drawing.labels.len());
        // A guess is shown even where it is far out.
        let crop = if name == GUESS { None } else { placement.crop };
        let pen = drawing.pen(drawn_from_space).cropped(crop).layer(Layer::Constructions);
        let mut pen = pen.naming(cx.staging.thing_named(name), cx.staging.is_focused(name) || is_diagram);
        // An angle's outer points only give its arms their directions.
        if crop.is_none() && !matches!(construction.kind, Kind::Angle | Kind::RightAngle) {
            pen.keep_in_view(points.iter().copied());
        }
        if is_diagram || cx.is_window(subject) {
            pen = pen.on(Occlusion::OnTop);
        }
        let (mut pen, mut anchors, mut away_from) = draw_shape(pen, construction, &points, color, extent / 40.0);
        if let Some(side) = construction.side {
            anchors.truncate(1);
            away_from = anchors[0] - side.direction() * 1e-3;
        }
        if !construction.label.is_empty() {
            pen.label(&anchors, away_from, quantities.fill(&construction.label).0, color, Rank::Name);
        }
        drawing.labels[first_label..].iter_mut().for_each(|label| label.is_marked_up = true);
    }
}

/// Returns where its label may go, and the point that the label should keep away from.
fn draw_shape<'a>(
    mut pen: Pen<'a>,
    of: &Construction,
    points: &[DVec3],
    color: Color,
    dash: f64,
) -> (Pen<'a>, Vec<DVec3>, DVec3) {
    let (first, last) = (points[0], points[points.len() - 1]);
    let stroke = |usual: f32| Stroke::new(color, of.width.map_or(usual, |width| width.clamp(0.5, 8.0) as f32));
    let (middle, thin) = (points.iter().sum::<DVec3>() / points.len() as f64, stroke(1.5));
    let along = || [0.5, 0.35, 0.65].map(|t| first.lerp(points[1], t)).to_vec();
    let (anchors, away_from) = match of.kind {
        Kind::Point => {
            pen.dot(first, color, if of.name == GUESS { 7.0 } else { 5.0 });
            (vec![first], first)
        }
        Kind::Arrow => {
            pen.arrow(first, last, stroke(3.0));
            (vec![last], first)
        }
        Kind::Label => {
            pen.include(first);
            (vec![first], first)
        }
        Kind::Curve => {
            let pieces = points.windows(2).step_by(if of.dashed { 2 } else { 1 });
            pieces.for_each(|pair| pen.line(pair[0], pair[1], stroke(2.0)));
            ([4, 3, 5, 6].map(|eighths| points[points.len() * eighths / 8]).into(), middle)
        }
        Kind::Segment => {
            for pair in points.windows(2) {
                let dashes = (pair[0].distance(pair[1]) / dash).clamp(3.0, 40.0) as usize;
                if of.dashed { pen.dashed(pair[0], pair[1], thin, dashes) } else { pen.line(pair[0], pair[1], thin) }
            }
            (along(), middle)
        }
        Kind::Dimension => {
            pen.dimension(first, last, thin);
            (along(), middle)
        }
        Kind::Plane => {
            pen = pen.on(Occlusion::Among);
            pen.sheet(points, color.faded(0.1));
            pen.outline(points, Stroke::new(color.faded(0.45), 1.0));
            // Inside a corner, where there is most often room.
            (points.iter().map(|corner| corner.lerp(middle, 0.45)).collect(), middle)
        }
        Kind::Angle | Kind::RightAngle => {
            let (corner, arms) = (points[1], [first - points[1], last - points[1]]);
            let reach = arms[0].length().min(arms[1].length());
            let [a, b] = arms.map(|arm| arm.normalize_or_zero() * reach);
            if of.kind == Kind::RightAngle {
                pen.polyline([a, a + b, b].map(|arm| corner + arm * 0.13), thin);
                (vec![corner + (a + b) * 0.13], corner)
            } else {
                let turn = a.cross(b).normalize_or(a.any_orthogonal_vector().normalize_or_zero()) * a.angle_between(b);
                let arc = pen.arc(corner, corner + a * 0.35, turn, Stroke::new(color, 2.2));
                (vec![arc[arc.len() / 2]], corner)
            }
        }
    };
    (pen, anchors, away_from)
}
