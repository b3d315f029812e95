//! A grid through the origin that belongs to the space, and so stands still.

use crate::drawing::axes::ticks_every;
use crate::drawing::context::DrawContext;
use crate::drawing::observer::Orientation;
use crate::drawing::{Drawing, Occlusion, Stroke};
use crate::geometry::Bounds;
use crate::numbers::round_up_nicely;
use crate::state::staging::Layer;
use glam::{DMat4, DVec3};

/// It lies under all that is kept in view, and fades out towards its rim.
pub(super) fn draw_floor(cx: &DrawContext, drawing: &mut Drawing, stretch: DVec3, orientation: Orientation) {
    let content = Bounds::around(drawing.focus.iter().copied());
    let upright = orientation.turn.inverse() * DVec3::Y;
    let level = if upright.z.abs() > upright.y.abs() { [0, 1] } else { [0, 2] };
    let in_floor = |[a, b]: [f64; 2]| DVec3::AXES[level[0]] * a + DVec3::AXES[level[1]] * b;
    let (centre, radius) = (in_floor(level.map(|axis| content.centre()[axis])), 0.62 * content.size().length());
    if !radius.is_normal() {
        return;
    }
    let lines = level.map(|axis| {
        let cell = round_up_nicely(radius / 11.0 / stretch[axis]) * stretch[axis];
        ticks_every(centre[axis] - radius, centre[axis] + radius, cell).collect::<Vec<_>>()
    });
    let mut pen = drawing.pen(DMat4::IDENTITY).layer(Layer::Floor).on(Occlusion::Among);
    for across in 0..2 {
        for &place in &lines[across] {
            for ends in lines[1 - across].windows(2) {
                let [from, to] =
                    [0, 1].map(|end| in_floor(if across == 0 { [place, ends[end]] } else { [ends[end], place] }));
                let strength = (2.2 * (1.0 - centre.distance((from + to) / 2.0) / radius)).min(1.0);
                if strength > 0.0 {
                    pen.line(from, to, Stroke::new(cx.palette.grid.faded(0.42 * strength), 0.9));
                }
            }
        }
    }
}
