//! How several pictures share a page.

use crate::geometry::Area;
use glam::dvec2;

/// In points.
pub const GAP: f64 = 7.0;

/// What the cells of a last row do when they are fewer than those above.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LastRow {
    /// Panes use the room that there is.
    Widened,
    /// Stages are compared with each other, so they need one scale.
    Even,
}

/// `count` cells in `room`, in the rows that make them largest for a 3:2 picture.
pub fn grid(room: Area, count: usize, last_row: LastRow) -> Vec<Area> {
    let fit =
        |columns: usize| (room.size().x / columns as f64 / 1.5).min(room.size().y / count.div_ceil(columns) as f64);
    // Three and one is no way to show the four spaces.
    let choices = (1..=count).filter(|&columns| count != 4 || columns != 3);
    let columns = choices.max_by(|&a, &b| fit(a).total_cmp(&fit(b))).unwrap_or(1);
    let cell = |index: usize| {
        let row = index / columns;
        let across = if last_row == LastRow::Widened { columns.min(count - row * columns) } else { columns };
        let pitch = (room.size() + GAP) / dvec2(across as f64, count.div_ceil(columns) as f64);
        let min = room.min + pitch * dvec2((index % columns) as f64, row as f64);
        Area { min, max: min + pitch - GAP }
    };
    (0..count).map(cell).collect()
}
