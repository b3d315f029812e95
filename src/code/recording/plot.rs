//! The state that Octave keeps for its current axes.

use crate::camera::octave::Axes;

#[derive(Default)]
pub struct Plot {
    pub axes: Axes,
    pub manual_limits: [bool; 3],
    /// For each axis that has data: the line that plotted it, and a guess at its range.
    pub data: [Option<(u32, [f64; 2])>; 3],
    pub holds: bool,
    pub other_units: bool,
    pub is_used: bool,
}
