//! Stored depth against distance, and the depth buffer as a picture.

use crate::camera::chain::{Space, divide};
use crate::camera::depth::{DepthCurve, DepthFormat};
use crate::camera::stage::Role;
use crate::drawing::axes::ticks_every;
use crate::drawing::context::DrawContext;
use crate::drawing::objects::draw_objects;
use crate::drawing::pen::Pen;
use crate::drawing::placement::{window_corners, window_placement};
use crate::drawing::{DepthStorage, DepthTest, Drawing, Framebuffer, Occlusion, Rank, Stroke};
use crate::geometry::Bounds;
use crate::numbers::{exact, round_up_nicely, short, significant};
use crate::scene::color::Color;
use glam::{DVec3, dvec3};

/// The plot's width, for a height of 1.
const PLOT_WIDTH: f64 = 1.9;
/// Of far to near.
const MOST_LINEAR_RATIO: f64 = 60.0;

pub fn depth_step_readout(cx: &DrawContext) -> Option<String> {
    let step = cx.scene.depth_curve_at_probe(cx.chain).step(cx.scene.depth_buffer.format);
    Some(if step.is_finite() {
        format!("one step at P: {}", short(step))
    } else {
        "every distance has one depth".into()
    })
}

pub fn draw_depth_plot(cx: &DrawContext, drawing: &mut Drawing) {
    let (palette, chain) = (cx.palette, cx.chain);
    let curve = cx.scene.depth_curve_at_probe(chain);
    let Some(volume) = cx.volume(0.0) else { return };
    let [near, far] = [0, 4].map(|corner| volume.corners[corner].z * chain.forwards());
    // With a tiny near distance, a linear axis would show only an L.
    let is_logarithmic = near.min(far) > 0.0 && near.max(far) > MOST_LINEAR_RATIO * near.min(far);
    let across = |distance: f64| if is_logarithmic { distance.log10() } else { distance };
    let (left, right) = (if is_logarithmic { near.min(far) } else { near.min(far).min(0.0) }, near.max(far));
    let at = |distance: f64, depth: f64| {
        dvec3(PLOT_WIDTH * (across(distance) - across(left)) / (across(right) - across(left)), depth, 0.0)
    };
    let mut pen = drawing.pen(glam::DMat4::IDENTITY).on(Occlusion::OnTop);
    pen.keep_in_view([at(left, 0.0), at(left, 1.0), at(right, 0.0), at(right, 1.0)]);
    let axis = Stroke::new(palette.muted, 1.5);
    pen.polyline([at(left, 1.0), at(left, 0.0), at(right, 0.0)], axis);
    let step = round_up_nicely((across(right) - across(left)) / 6.0).max(f64::from(u8::from(is_logarithmic)));
    for tick in ticks_every(across(left), across(right), step) {
        let tick = if is_logarithmic { 10f64.powf(tick) } else { tick };
        pen.line(at(tick, 0.0), at(tick, -0.025), axis);
        pen.label(&[at(tick, -0.025)], at(tick, 1.0), short(tick), palette.muted, Rank::Tick);
    }
    for tick in [0.0, 0.5, 1.0] {
        pen.label(&[at(left, tick)], at(right, tick), short(tick), palette.muted, Rank::Tick);
    }
    let name = if is_logarithmic { "distance, in powers of ten" } else { "distance" };
    let below = dvec3(PLOT_WIDTH / 2.0, -0.17, 0.0);
    pen.label(&[below], below.with_y(1.0), name, palette.muted, Rank::Name);
    pen.keep_in_view([below.with_y(-0.22)]);

    let ends = [near, far].map(|distance| curve.depth_at(distance));
    // Even in depth where the curve is steep, and even in distance where it is flat.
    let mut distances: Vec<_> = (0..=60)
        .map(|n| f64::from(n) / 60.0)
        .flat_map(|t| {
            [
                if is_logarithmic { near * (far / near).powf(t) } else { near + (far - near) * t },
                curve.distance_at(ends[0] + (ends[1] - ends[0]) * t),
            ]
        })
        .collect();
    distances.retain(|distance| (near.min(far)..=right).contains(distance));
    distances.sort_by(f64::total_cmp);
    draw_depth_steps(cx, &mut pen, curve, [near.min(far), right], &at);
    pen.polyline(
        distances.into_iter().map(|distance| at(distance, curve.depth_at(distance))),
        Stroke::new(palette.role(Role::Projection), 2.6),
    );
    if cx.shows_probe_at(0) && (near.min(far)..=right).contains(&curve.distance) {
        let probe = at(curve.distance, cx.scene.depth_buffer.format.stored(curve.depth_at(curve.distance)));
        pen.dashed(probe.with_y(0.0), probe, Stroke::new(palette.probe, 1.6), 9);
        pen.dot(probe, palette.probe, 5.5);
        let digits = if cx.scene.depth_buffer.format == DepthFormat::Bits4 { 2 } else { 7 };
        pen.label(&[probe], probe, format!("P: {}", exact(significant(probe.y, digits))), palette.probe, Rank::Name);
    }
}

/// The 4-bit buffer's every step as a stair; for finer buffers, marks a fixed number of steps apart.
fn draw_depth_steps(
    cx: &DrawContext,
    pen: &mut Pen,
    curve: DepthCurve,
    [from, to]: [f64; 2],
    at: &dyn Fn(f64, f64) -> DVec3,
) {
    let format = cx.scene.depth_buffer.format;
    let color = cx.palette.role(Role::Viewport);
    let (edges, legend): (Vec<f64>, _) = match format {
        DepthFormat::Bits4 => ((0..15).map(|step| (f64::from(step) + 0.5) / 15.0).collect(), "16 stored values"),
        DepthFormat::Bits16 => ((1..16).map(|mark| f64::from(mark) / 16.0).collect(), "a mark every 4,096 steps"),
        DepthFormat::Bits24 => ((1..16).map(|mark| f64::from(mark) / 16.0).collect(), "a mark every 1,048,576 steps"),
        DepthFormat::Float => ((1..48).map(|halving| 0.5f64.powi(halving)).collect(), "a mark every 8,388,608 steps"),
    };
    let mut distances: Vec<_> = edges
        .into_iter()
        .map(|depth| curve.distance_at(depth))
        .filter(|distance| (from..=to).contains(distance))
        .collect();
    distances.sort_by(f64::total_cmp);
    for &distance in &distances {
        let foot = at(distance, 0.0);
        pen.line(foot, foot.with_y(curve.depth_at(distance)), Stroke::new(color.faded(0.3), 1.0));
        pen.line(foot, foot.with_y(0.06), Stroke::new(color, 1.4));
    }
    if format == DepthFormat::Bits4 {
        let bounds: Vec<_> = [from].into_iter().chain(distances).chain([to]).collect();
        let tread = |pair: &[f64]| {
            [pair[0], pair[1]].map(|distance| at(distance, format.stored(curve.depth_at((pair[0] + pair[1]) / 2.0))))
        };
        pen.polyline(bounds.windows(2).flat_map(tread), Stroke::new(color, 2.0));
    }
    let places = [0.12, 0.3, 0.55].map(|height| dvec3(PLOT_WIDTH * 0.97, height, 0.0));
    pen.label(&places, DVec3::X * 100.0, legend, color, Rank::Detail);
}

/// The depths shown as black and as white: 0 and 1, unless the objects would then all be one grey.
fn shown_depths(cx: &DrawContext) -> [f64; 2] {
    let window_from_world = cx.chain.matrix(Space::Window, Space::World);
    let depths = Bounds::around(
        cx.subject_corners().into_iter().filter_map(|corner| divide(window_from_world * corner.extend(1.0))),
    );
    let [low, high] = [depths.low.z, depths.high.z].map(|depth| depth.clamp(0.0, 1.0));
    if high - low > 0.25 || (high as f32) <= (low as f32) { [0.0, 1.0] } else { [low, high] }
}

pub fn depth_range_readout(cx: &DrawContext) -> Option<String> {
    let [black, white] = shown_depths(cx);
    let digits = (white / (white - black)).log10().ceil().clamp(0.0, 8.0) as usize + 1;
    Some(format!("black {}, white {}", exact(significant(black, digits)), exact(significant(white, digits))))
}

pub fn draw_depth_buffer(cx: &DrawContext, drawing: &mut Drawing) {
    let chain = cx.chain;
    let viewport = chain.matrix(Space::Window, Space::Ndc);
    let storage = DepthStorage {
        format: cx.scene.depth_buffer.format,
        from_ndc: [viewport.z_axis.z, viewport.w_axis.z],
        shown: Some(shown_depths(cx)),
    };
    let (test, cleared) =
        if chain.reversed_depth { (DepthTest::Greater, Color::BLACK) } else { (DepthTest::Less, Color::WHITE) };
    drawing.framebuffer = Some(Framebuffer { test, storage: Some(storage) });
    // With the test off, GL writes no depth either.
    if cx.scene.depth_buffer.test {
        draw_objects(cx, drawing, &window_placement(cx));
    }
    drawing.solids.iter_mut().for_each(|solid| solid.edges = None);
    let corners = window_corners(cx);
    let mut pen = drawing.pen(glam::DMat4::IDENTITY).on(Occlusion::Behind);
    pen.sheet(&corners, cleared);
    pen.keep_in_view(corners);
    pen.on(Occlusion::OnTop).outline(&corners, Stroke::new(cx.palette.role(Role::Viewport), 2.2));
}
