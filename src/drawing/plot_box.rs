//! Octave's plot box: its far walls with a grid, and ticks on the edges nearest the viewer.

use super::Placement;
use super::axes::ticks;
use super::context::DrawContext;
use super::observer::Orientation;
use super::{Drawing, Occlusion, Rank, Stroke};
use crate::camera::chain::Plot;
use crate::camera::stage::Role;
use crate::geometry::BOX_EDGES;
use crate::numbers::short;
use crate::state::staging::Layer;
use glam::{DMat4, DVec3};

pub(super) fn draw_plot_box(
    cx: &DrawContext,
    drawing: &mut Drawing,
    placement: &Placement,
    orientation: Orientation,
    with_numbers: bool,
) {
    let Some(plot) = cx.chain.plot().filter(|plot| plot.limits.is_finite()) else { return };
    let corners = plot.limits.corners();
    let centre = plot.limits.centre();
    let seen_from_data = DMat4::from_quat(orientation.turn) * placement.from_world;
    let seen = corners.map(|corner| (seen_from_data * corner.extend(1.0)).truncate());
    let furthest = (0..8).min_by(|&a, &b| seen[a].z.total_cmp(&seen[b].z)).unwrap_or(0);
    let nearest = furthest ^ 7;

    let color = cx.palette.role(Role::Model);
    let mut pen = drawing.pen(placement.from_world).cropped(placement.crop).on(Occlusion::Among).layer(Layer::PlotBox);
    let back_edges = || BOX_EDGES.into_iter().filter(|edge| !edge.contains(&nearest));
    back_edges().for_each(|[from, to]| pen.line(corners[from], corners[to], Stroke::new(color, 1.8)));
    for [from, to] in BOX_EDGES.into_iter().filter(|edge| edge.contains(&nearest) && !with_numbers) {
        pen.line(corners[from], corners[to], Stroke::new(color.faded(0.45), 1.0));
    }
    for axis in 0..3 {
        let moved = |corner: usize, value: f64| corners[corner] + DVec3::AXES[axis] * (value - corners[corner][axis]);
        let values = tick_values(plot, axis);
        for &value in &values {
            for other in [(axis + 1) % 3, (axis + 2) % 3] {
                pen.line(
                    moved(furthest, value),
                    moved(furthest ^ 1 << other, value),
                    Stroke::new(cx.palette.grid.faded(0.45), 1.0),
                );
            }
        }
        let run = seen[1 << axis] - seen[0];
        let upright = run.y.abs() > 3.0 * run.x.abs();
        let outermost = |edge: &[usize; 2]| (seen[edge[0]] + seen[edge[1]])[usize::from(!upright)];
        let edge = back_edges()
            .filter(|[from, to]| from ^ to == 1 << axis)
            .min_by(|a, b| outermost(a).total_cmp(&outermost(b)));
        let end_on = run.truncate().length() < 0.05 * (seen[7] - seen[0]).truncate().length();
        if !with_numbers || end_on {
            continue;
        }
        let Some([corner, _]) = edge else { continue };
        let outwards = |value: f64| moved(corner, value) - centre - DVec3::AXES[axis] * (value - centre[axis]);
        for &value in &values {
            let (at, out) = (moved(corner, value), outwards(value));
            pen.line(at, at + out * 0.05, Stroke::new(color, 1.5));
            pen.label(
                &[at + out * 0.05],
                at - out,
                short(cx.chain.unplotted(DVec3::splat(value))[axis]),
                cx.palette.muted,
                Rank::Tick,
            );
        }
        let (middle, out) = (moved(corner, centre[axis]), outwards(centre[axis]));
        pen.label(&[middle + out * 0.17], middle - out, ["x", "y", "z"][axis], color, Rank::Detail);
    }
}

/// Ticks in plotted coordinates. A log axis has them at powers of ten, where it spans any.
fn tick_values(plot: &Plot, axis: usize) -> Vec<f64> {
    let (low, high) = (plot.limits.low[axis], plot.limits.high[axis]);
    if !plot.log[axis] {
        return ticks(low, high, 4.0).collect();
    }
    let powers: Vec<_> = ticks(low, high, (high - low).min(4.0)).collect();
    if powers.len() >= 2 { powers } else { ticks(10f64.powf(low), 10f64.powf(high), 4.0).map(f64::log10).collect() }
}
