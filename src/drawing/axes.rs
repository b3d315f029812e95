//! Named axes with ticks, sized to what the drawing already holds.

use super::context::DrawContext;
use super::{Drawing, Rank, Stroke};
use crate::geometry::Bounds;
use crate::numbers::{round_up_nicely, short};
use glam::{DMat4, DVec3};

/// Round values in a range, about `wanted` of them.
pub(super) fn ticks(low: f64, high: f64, wanted: f64) -> impl Iterator<Item = f64> {
    ticks_every(low, high, round_up_nicely((high - low) / wanted))
}

fn ticks_every(low: f64, high: f64, step: f64) -> impl Iterator<Item = f64> {
    let first = (low / step - 1e-9).ceil();
    (0..40).map(move |index| (first + f64::from(index)) * step).take_while(move |tick| *tick <= high + step * 1e-9)
}

/// `signs` are the drawn directions, and `stretch` the drawn length of one unit on each axis.
/// `spanning` runs from short arms at 0 to axes through the whole picture at 1.
pub fn draw_axes(
    cx: &DrawContext,
    drawing: &mut Drawing,
    signs: DVec3,
    stretch: DVec3,
    names: [&str; 3],
    spanning: f64,
    opacity: f64,
) {
    let content =
        Some(Bounds::around(drawing.focus.iter().copied())).filter(|it| it.is_finite() && it.size() != DVec3::ZERO);
    let content = content.unwrap_or(Bounds { low: DVec3::NEG_ONE, high: DVec3::ONE });
    let radius = content.size().length() / 2.0;
    // Framing an origin that is far from everything would lose the scene.
    let remoteness = content.low.max(-content.high).max(DVec3::ZERO).length() / radius;
    let opacity = opacity * (7.0 - remoteness).clamp(0.0, 1.0);
    if opacity == 0.0 {
        return;
    }
    let arm = radius * cx.style.axis_arm;
    let mut pen = drawing.pen(DMat4::IDENTITY).faded(opacity);
    for axis in 0..3 {
        let direction = DVec3::AXES[axis] * signs[axis].signum();
        let [a, b] = [content.low, content.high].map(|corner| corner.dot(direction));
        let (behind, ahead) = (a.min(b).min(0.0), a.max(b).max(0.0));
        // The axis that the camera looks along is a ruler for the whole picture.
        let ruler = axis == 2 && content.centre().truncate().length() < 0.1 * radius;
        let to = if ruler && ahead > -4.0 * behind && ahead > 0.8 * radius {
            ahead + 0.1 * radius
        } else {
            arm.max(spanning * (ahead + 0.22 * radius))
        };
        let from = if ruler && -behind > 4.0 * ahead && -behind > radius { behind } else { spanning * behind };
        let color = cx.palette.axes[axis];
        // While an axis changes direction it shrinks to nothing and grows the other way.
        let tip = direction * to * signs[axis].abs().max(0.02);
        pen.line(direction * from, DVec3::ZERO, Stroke::new(color.faded(0.55), 1.2));
        pen.named_arrow(DVec3::ZERO, tip, Stroke::new(color, 2.0), names[axis], Rank::Name);
        pen.keep_in_view([content.centre().lerp(tip, opacity), content.centre() * (1.0 - opacity)]);

        let unit = stretch[axis];
        let across = DVec3::AXES[if axis == 1 { 0 } else { 1 }] * radius * 0.014;
        let step = round_up_nicely(radius * (0.17 + 0.2 * spanning) / unit);
        for tick in ticks_every(from / unit, (tip.length() - 0.05 * radius) / unit, step).filter(|tick| *tick != 0.0) {
            let at = direction * tick * unit;
            pen.line(at - across, at + across, Stroke::new(color, 1.5));
            pen.label(&[at], at + across, short(tick), color, Rank::Tick);
        }
    }
}
