//! What changes with the number being pointed at. It is found by trying: nudge the number and compare.

use crate::camera::chain::Side;
use crate::scene::field::Field;
use crate::state::frame::Frame;
use glam::DMat4;
use std::rc::Rc;

pub struct Pointing {
    field: Field,
    frame: Rc<Frame>,
    /// The frame with the number nudged.
    pub nudged: Frame,
    /// The sides of the volume that the number sets.
    pub sides: &'static [Side],
}

/// For each entry, in rows, whether two matrices differ.
pub fn differences(a: DMat4, b: DMat4) -> [[bool; 4]; 4] {
    std::array::from_fn(|row| {
        std::array::from_fn(|column| {
            let (a, b) = (a.col(column)[row], b.col(column)[row]);
            (a - b).abs() > 1e-9 * a.abs().max(b.abs()).max(1e-3)
        })
    })
}

impl Pointing {
    /// `last` is used again if it is still right.
    pub fn at(field: Field, frame: &Rc<Frame>, last: Option<Self>) -> Option<Self> {
        last.filter(|last| last.field == field && Rc::ptr_eq(&last.frame, frame)).or_else(|| {
            let (nudged, sides) = (frame.with_scene(frame.scene.nudged(field)?), frame.scene.control(field)?.sides);
            Some(Self { field, frame: frame.clone(), nudged, sides })
        })
    }

    /// The position after the stage to show: `chosen` if the number changes that stage, else the first that it does.
    pub fn position(&self, chosen: usize) -> Option<usize> {
        let changes = |position: &usize| {
            let stages = self.frame.walk.step_before(*position).zip(self.nudged.walk.step_before(*position));
            stages.is_some_and(|(a, b)| differences(a.stage.matrix, b.stage.matrix).as_flattened().contains(&true))
        };
        std::iter::once(chosen).chain(1..=self.frame.walk.end()).find(changes)
    }
}
