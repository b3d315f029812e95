//! How several pictures share a page.

use super::observer::Area;
use glam::dvec2;

/// In points.
pub const GAP: f64 = 7.0;

/// `count` cells of one size in `room`, in the rows that make them largest for a 3:2 picture.
pub fn grid(room: Area, count: usize) -> Vec<Area> {
    let fit =
        |columns: usize| (room.size().x / columns as f64 / 1.5).min(room.size().y / count.div_ceil(columns) as f64);
    // Three and one is no way to show the four spaces.
    let choices = (1..=count).filter(|&columns| count != 4 || columns != 3);
    let columns = choices.max_by(|&a, &b| fit(a).total_cmp(&fit(b))).unwrap_or(1);
    let pitch = (room.size() + GAP) / dvec2(columns as f64, count.div_ceil(columns) as f64);
    let cell = |index: usize| {
        let min = room.min + pitch * dvec2((index % columns) as f64, (index / columns) as f64);
        Area { min, max: min + pitch - GAP }
    };
    (0..count).map(cell).collect()
}
