//! What changes with the number being pointed at. It is found by trying: nudge the number and compare.

use crate::camera::chain::Side;
use crate::drawing::equation::differences;
use crate::scene::field::Field;
use crate::state::frame::Frame;
use crate::state::staging::{Layer, Thing};
use std::rc::Rc;

pub struct Pointing {
    field: Field,
    frame: Rc<Frame>,
    /// The frame with the number nudged.
    pub nudged: Frame,
    /// The sides of the volume that the number sets.
    pub sides: &'static [Side],
}

impl Pointing {
    /// `last` is used again if it is still right.
    pub fn at(field: Field, frame: &Rc<Frame>, last: Option<Self>) -> Option<Self> {
        last.filter(|last| last.field == field && Rc::ptr_eq(&last.frame, frame)).or_else(|| {
            let (nudged, sides) = (frame.with_scene(frame.scene.nudged(field)?), frame.scene.control(field)?.sides);
            Some(Self { field, frame: frame.clone(), nudged, sides })
        })
    }

    /// The eye, the target or up, if the number is a part of one.
    pub fn thing(&self) -> Option<Thing> {
        let name = self.frame.scene.control(self.field)?.row.split(' ').next()?;
        Layer::named(name).filter(|layer| matches!(layer, Layer::Eye | Layer::Target | Layer::Up)).map(Thing::Layer)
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
