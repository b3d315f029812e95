//! Named axes with ticks, sized to what the drawing already holds.

use super::context::DrawContext;
use super::{Drawing, Rank, Stroke};
use crate::geometry::Bounds;
use crate::numbers::{round_up_nicely, short};
use crate::state::staging::Layer;
use glam::{DMat4, DVec3};

/// Round values in a range, about `wanted` of them.
pub(super) fn ticks(low: f64, high: f64, wanted: f64) -> impl Iterator<Item = f64> {
    ticks_every(low, high, round_up_nicely((high - low) / wanted))
}

pub(super) fn ticks_every(low: f64, high: f64, step: f64) -> impl Iterator<Item = f64> {
    let first = (low / step - 1e-9).ceil();
    (0..40).map(move |index| (first + f64::from(index)) * step).take_while(move |tick| *tick <= high + step * 1e-9)
}

#[derive(Clone, Copy)]
pub(super) struct Axes {
    /// The drawn directions, and the drawn length of one unit on each.
    pub signs: DVec3,
    pub stretch: DVec3,
    /// An axis with no name is not drawn.
    pub names: [&'static str; 3],
    /// They run through the whole picture, rather than being short arms.
    pub spanning: bool,
    pub with_ticks: bool,
    /// In a stage they are what the motion is seen against.
    pub is_bold: bool,
}

impl Axes {
    pub const XYZ: Self = Self {
        signs: DVec3::ONE,
        stretch: DVec3::ONE,
        names: ["x", "y", "z"],
        spanning: false,
        with_ticks: true,
        is_bold: false,
    };
}

pub(super) fn draw_axes(cx: &DrawContext, drawing: &mut Drawing, axes: Axes) {
    let content =
        Some(Bounds::around(drawing.focus.iter().copied())).filter(|it| it.is_finite() && it.size() != DVec3::ZERO);
    let content = content.unwrap_or(Bounds { low: DVec3::NEG_ONE, high: DVec3::ONE });
    let radius = content.size().length() / 2.0;
    // Framing an origin that is far from everything would lose the scene.
    let remoteness = content.low.max(-content.high).max(DVec3::ZERO).length() / radius;
    let opacity = (7.0 - remoteness).clamp(0.0, 1.0);
    if opacity == 0.0 {
        return;
    }
    let (arm, spanning) =
        (radius * if axes.is_bold { 0.4 } else { cx.style.axis_arm }, f64::from(u8::from(axes.spanning)));
    for axis in (0..3).filter(|&axis| !axes.names[axis].is_empty()) {
        let direction = DVec3::AXES[axis] * axes.signs[axis];
        let [a, b] = [content.low, content.high].map(|corner| corner.dot(direction));
        let (behind, ahead) = (a.min(b).min(0.0), a.max(b).max(0.0));
        // The axis that the camera looks along is a ruler for the whole picture.
        let ruler = axis == 2 && content.centre().truncate().length() < 0.1 * radius;
        let to = if ruler && ahead > -4.0 * behind && ahead > 0.8 * radius {
            ahead + 0.1 * radius
        } else {
            arm.max(spanning * (ahead + 0.18 * radius))
        };
        let from = if ruler && -behind > 4.0 * ahead && -behind > radius { behind } else { spanning * behind };
        let (color, tip) = (cx.palette.axes[axis], direction * to);
        let mut pen = drawing.pen(DMat4::IDENTITY).faded(opacity).layer(Layer::Axes);
        pen.line(direction * from, DVec3::ZERO, Stroke::new(color.faded(0.55), 1.2));
        pen.named_arrow(
            DVec3::ZERO,
            tip,
            Stroke::new(color, if axes.is_bold { 2.4 } else { 2.0 }),
            axes.names[axis],
            Rank::Name,
        );
        pen.keep_in_view([content.centre().lerp(tip, opacity), content.centre() * (1.0 - opacity)]);

        let (unit, mut pen) = (axes.stretch[axis], pen.layer(Layer::Ticks));
        let across = DVec3::AXES[if axis == 1 { 0 } else { 1 }] * radius * 0.014;
        let step = round_up_nicely((radius * (0.17 + 0.1 * spanning)).max((to - from) / 12.0) / unit);
        for tick in
            ticks_every(from / unit, (to - 0.05 * radius) / unit, step).filter(|it| *it != 0.0 && axes.with_ticks)
        {
            let at = direction * tick * unit;
            pen.line(at - across, at + across, Stroke::new(color, 1.5));
            pen.label(&[at], at + across, short(tick), color, Rank::Tick);
        }
    }
}
