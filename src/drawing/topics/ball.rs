//! The virtual trackball: the drag in the window, and the turn that it makes on the sphere.

use crate::camera::stage::Role;
use crate::camera::trackball::{Method, Turn};
use crate::drawing::context::{DrawContext, TopicHooks};
use crate::drawing::placement::drawn_from_window;
use crate::drawing::placement::window_placement;
use crate::drawing::{Drawing, Occlusion, Rank, Stroke};
use crate::numbers::{coordinate, list, short};
use glam::{DMat4, DQuat, DVec2, DVec3};
use std::f64::consts::{PI, TAU};

pub(super) const HOOKS: TopicHooks =
    TopicHooks { in_window: |cx, drawing, _| draw_drag(cx, drawing), ..TopicHooks::NONE };

/// From `from`, about `axis`, through an angle in radians.
fn arc(from: DVec3, axis: DVec3, angle: f64) -> impl Iterator<Item = DVec3> {
    let pieces = (angle.abs() * 10.0).ceil().max(1.0) as u32;
    (0..=pieces).map(move |piece| DQuat::from_scaled_axis(axis * angle * f64::from(piece) / f64::from(pieces)) * from)
}

fn last_turn(cx: &DrawContext) -> Option<Turn> {
    let trackball = &cx.scene.trackball;
    Some(trackball.turn_by(trackball.method, trackball.drag?))
}

pub fn ball_readout(cx: &DrawContext) -> Option<String> {
    let Some(turn) = last_turn(cx) else { return Some("Drag in the window pane".into()) };
    Some(format!("{}° about ({})", short(turn.angle_degrees), list(&turn.axis.to_array(), coordinate)))
}

pub fn draw_ball(cx: &DrawContext, drawing: &mut Drawing) {
    let palette = cx.palette;
    let (screen, turning) = (palette.role(Role::Viewport), palette.role(Role::View));
    let mut pen = drawing.pen(DMat4::IDENTITY);
    let rim: Vec<_> = arc(DVec3::X, DVec3::Z, TAU).collect();
    pen.keep_in_view(rim.iter().step_by(4).map(|point| *point * 1.08).chain([DVec3::Z]));
    pen.polyline(rim.iter().copied(), Stroke::new(screen, 2.0));
    pen.label(&[DVec3::X, rim[8], rim[55]], DVec3::ZERO, "the window, in NDC", screen, Rank::Detail);
    let faint = Stroke::new(palette.grid.faded(0.8), 1.0);
    for sixth in 0..6 {
        let start = DQuat::from_rotation_z(f64::from(sixth) * PI / 6.0) * DVec3::X;
        pen.polyline(arc(start, start.cross(DVec3::Z), PI), faint);
    }
    for latitude in [PI / 6.0, PI / 3.0] {
        pen.polyline(arc(DVec3::new(latitude.cos(), 0.0, latitude.sin()), DVec3::Z, TAU), faint);
    }
    if let Some(Turn { p0, p1, axis, angle_degrees }) = last_turn(cx) {
        for (point, name, color) in [(p0, "p₀", palette.ink), (p1, "p₁", palette.probe)] {
            pen.line(DVec3::ZERO, point, Stroke::new(color, 2.2));
            pen.dashed(point.with_z(0.0), point, Stroke::new(color, 1.3), 7);
            pen.dot(point, color, 5.0);
            pen.label(&[point], (p0 + p1) / 2.5, name, color, Rank::Name);
        }
        let [from, to] = [p0, p1].map(|point| point.with_z(0.0));
        pen.named_arrow(from, to, Stroke::new(screen, 2.6), "d", Rank::Name);
        // The arcball turns through twice the arc that it shows.
        let swept = angle_degrees.to_radians() / if cx.scene.trackball.method == Method::Arcball { 2.0 } else { 1.0 };
        let path: Vec<_> = arc(p0, axis, swept).collect();
        pen.polyline(path.iter().copied(), Stroke::new(turning, 3.2));
        pen.label(
            &[path[path.len() / 2]],
            DVec3::ZERO,
            format!("{}°", short(swept.to_degrees())),
            turning,
            Rank::Detail,
        );
        pen.dashed(-axis, axis * 1.08, Stroke::new(turning, 1.4), 14);
        pen.label(&[axis * 1.08], DVec3::ZERO, "axis", turning, Rank::Name);
        // At its true length, which is the sine of the arc.
        pen.named_arrow(DVec3::ZERO, p0.cross(p1), Stroke::new(turning, 3.0), "p₀ × p₁", Rank::Name);
        let wedge: Vec<_> = path.into_iter().chain([DVec3::ZERO]).collect();
        pen = pen.on(Occlusion::Among);
        pen.sheet(&wedge, turning.faded(0.16));
    }
    pen.on(Occlusion::Among).sheet(&rim[1..], screen.faded(0.08));
}

/// The last drag, and the rim of the ball around the point that it is centred on.
fn draw_drag(cx: &DrawContext, drawing: &mut Drawing) {
    let trackball = &cx.scene.trackball;
    let Some(drag) = trackball.drag else { return };
    let half = DVec2::from(cx.chain.window) / 2.0;
    let upwards = DVec2::new(1.0, cx.chain.api.window_y_sign());
    let in_window = |ndc: DVec2| ((ndc * upwards + 1.0) * half).extend(0.5);
    let color = cx.palette.role(Role::View);
    let mut pen = drawing.pen(drawn_from_window(cx)).cropped(window_placement(cx).crop).on(Occlusion::OnTop);
    let (centre, radius) =
        if trackball.method == Method::Arcball { (DVec2::ZERO, 1.0) } else { (drag.from, 1.0 / trackball.scale) };
    if trackball.method != Method::Turntable {
        pen.polyline(
            arc(DVec3::X, DVec3::Z, TAU).map(|point| in_window(centre + point.truncate() * radius)),
            Stroke::new(color.faded(0.6), 1.3),
        );
    }
    let [from, to] = [drag.from, drag.to].map(in_window);
    pen.named_arrow(from, to, Stroke::new(color, 3.0), "m", Rank::Name);
    pen.dot(from, color, 4.5);
    pen.label(&[from], to, "m₀", color, Rank::Name);
}
