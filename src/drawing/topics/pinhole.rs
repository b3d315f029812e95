//! The camera from the side: a point and its image make similar triangles with the eye.

use crate::camera::chain::Space;
use crate::camera::matrices::from_rows;
use crate::camera::stage::Role;
use crate::camera::volume::Volume;
use crate::drawing::Placement;
use crate::drawing::constructions::draw_constructions;
use crate::drawing::context::DrawContext;
use crate::drawing::objects::draw_objects;
use crate::drawing::{Drawing, Occlusion, Rank, Stroke};
use crate::numbers::short;
use crate::state::pane::{Pane, Subject};
use glam::{DMat4, DVec3, dvec3};

/// The probe and the near plane, with distance as x.
struct Triangles {
    probe: DVec3,
    near: f64,
    perspective: bool,
}

impl Triangles {
    fn image(&self) -> DVec3 {
        dvec3(self.near, self.probe.y * if self.perspective { self.near / self.probe.x } else { 1.0 }, 0.0)
    }
}

/// Distance to the right, y up, and just enough of x to sort the solids.
fn side_from_eye(cx: &DrawContext) -> DMat4 {
    from_rows([[0.0, 0.0, cx.chain.forwards(), 0.0], [0.0, 1.0, 0.0, 0.0], [0.01, 0.0, 0.0, 0.0], [0.0, 0.0, 0.0, 1.0]])
}

fn triangles(cx: &DrawContext, volume: &Volume) -> Option<Triangles> {
    let chain = cx.chain;
    let probe =
        (side_from_eye(cx) * chain.matrix(Space::Eye, Space::Object) * chain.plotted(cx.scene.probe.point).extend(1.0))
            .truncate()
            .with_z(0.0);
    let triangles =
        Triangles { probe, near: volume.corners[0].z * chain.forwards(), perspective: volume.apex.is_some() };
    (probe.is_finite() && (probe.x > 0.0 || !triangles.perspective) && cx.shows_probe_at(0)).then_some(triangles)
}

pub fn pinhole_readout(cx: &DrawContext) -> Option<String> {
    let Some(triangles) = triangles(cx, &cx.volume(0.0)?) else { return Some("P has no image".into()) };
    let [near, height, distance, image] =
        [triangles.near, triangles.probe.y, triangles.probe.x, triangles.image().y].map(short);
    Some(if triangles.perspective {
        format!("y′ = {near} × {height} / {distance} = {image}")
    } else {
        format!("y′ = y = {image}")
    })
}

pub fn draw_side_view(cx: &DrawContext, drawing: &mut Drawing) {
    let Some(volume) = cx.volume(0.0) else { return };
    let (palette, side_from_eye) = (cx.palette, side_from_eye(cx));
    draw_objects(cx, drawing, &Placement::of_everything(side_from_eye, cx));
    drawing.solids.retain(|solid| solid.fill.is_some());
    drawing
        .solids
        .iter_mut()
        .for_each(|solid| (solid.fill, solid.edges) = (solid.fill.map(|fill| fill.faded(0.25)), None));

    let color = palette.role(Role::Projection);
    let [near_low, near_high, far_high, far_low] =
        [0, 2, 6, 4].map(|corner| side_from_eye.transform_point3(volume.corners[corner]).with_z(0.0));
    let mut pen = drawing.pen(DMat4::IDENTITY).on(Occlusion::OnTop);
    // The triangles are the subject, so the volume is drawn only a little past the probe.
    let triangles = triangles(cx, &volume);
    let reach = triangles
        .as_ref()
        .map_or(1.0, |it| ((it.probe.x * 1.1 - near_low.x) / (far_low.x - near_low.x)).clamp(0.15, 1.0));
    let [far_low, far_high] = [near_low.lerp(far_low, reach), near_high.lerp(far_high, reach)];
    pen.keep_in_view([DVec3::ZERO, near_low, far_high, far_low.with_y(far_low.y.max(near_low.y * 1.3))]);
    pen.polyline([far_low, near_low, near_high, far_high], Stroke::new(color, 1.6));
    pen.line(near_low, near_high, Stroke::new(color, 3.0));
    pen.line(DVec3::ZERO, DVec3::X * far_low.x, Stroke::new(palette.muted, 1.2));
    pen.dot(DVec3::ZERO, palette.ink, 4.5);
    pen.label(&[DVec3::ZERO], DVec3::X + DVec3::Y, "eye", palette.ink, Rank::Name);
    pen.label(&[near_low], near_high, format!("near = {}", short(near_low.x)), color, Rank::Name);
    if volume.apex.is_some() {
        [near_low, near_high]
            .into_iter()
            .for_each(|corner| pen.dashed(DVec3::ZERO, corner, Stroke::new(color, 1.3), 8));
        let [low, high] = [far_low, far_high].map(|corner| corner.y.atan2(corner.x));
        let on_arc = |t: f64| glam::DVec2::from_angle(low + (high - low) * t).extend(0.0) * far_low.x * 0.16;
        pen.polyline((0..=12).map(|piece| on_arc(f64::from(piece) / 12.0)), Stroke::new(color, 2.0));
        pen.label(
            &[on_arc(1.0)],
            on_arc(0.0) * 1.5,
            format!("fovy = {}°", short((high - low).abs().to_degrees())),
            color,
            Rank::Name,
        );
    }
    if let Some(triangles) = triangles {
        draw_triangles(cx, drawing, &triangles);
    }
    draw_constructions(cx, drawing, &Placement::of_everything(side_from_eye, cx), Subject::Pane(Pane::Side));
}

fn draw_triangles(cx: &DrawContext, drawing: &mut Drawing, triangles: &Triangles) {
    let mut pen = drawing.pen(DMat4::IDENTITY).on(Occlusion::OnTop);
    let start = if triangles.perspective { DVec3::ZERO } else { triangles.image() };
    pen.line(start, triangles.probe, Stroke::new(cx.palette.probe, 1.8));
    let corners =
        [(triangles.probe, "y", cx.palette.probe), (triangles.image(), "y′", cx.palette.role(Role::Viewport))];
    for (tip, name, color) in corners {
        let foot = tip.with_y(0.0);
        pen.line(foot, tip, Stroke::new(color, 3.4));
        pen.dot(tip, color, 5.0);
        let beside = if name == "y" { (tip + foot) / 2.0 } else { tip };
        pen.label(
            &[beside],
            if name == "y" { beside - DVec3::X } else { foot },
            format!("{name} = {}", short(tip.y)),
            color,
            Rank::Name,
        );
    }
    pen.label(&[triangles.probe], triangles.probe.with_y(0.0), "P", cx.palette.probe, Rank::Name);
    pen.label(
        &[triangles.probe.with_y(0.0)],
        triangles.probe,
        format!("−z = {}", short(triangles.probe.x)),
        cx.palette.probe,
        Rank::Name,
    );
    pen.keep_in_view([triangles.probe]);
    let mut pen = pen.on(Occlusion::Behind);
    if triangles.perspective {
        for (tip, _, color) in corners {
            pen.sheet(&[DVec3::ZERO, tip.with_y(0.0), tip], color.faded(0.2));
        }
    }
    let chain = cx.chain;
    let side_from_object = side_from_eye(cx) * chain.matrix(Space::Eye, Space::Object);
    drawing.pen(side_from_object).grip(crate::scene::handle::Handle::Probe, chain.plotted(cx.scene.probe.point), None);
}
