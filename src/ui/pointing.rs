//! What changes with the number being pointed at. It is found by trying: nudge the number and compare.

use crate::Scene;
use crate::camera::walk::Walk;
use crate::scene::field::Field;
use crate::state::View;
use glam::DMat4;

pub struct Pointing {
    /// The scene with the number nudged.
    pub nudged: Scene,
    /// The position after the stage to show: the chosen one if the number changes it, else the first that it does.
    pub position: Option<usize>,
    pub faces: [bool; 6],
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
    pub fn at(field: Field, scene: &Scene, walk: &Walk, view: &View) -> Option<Self> {
        let nudged = scene.nudged(field)?;
        let chain = nudged.chain();
        let other = Walk::new(&chain, &view.toggled);
        let changes = |position: &usize| {
            let stages = walk.step_before(*position).zip(other.step_before(*position));
            stages.is_some_and(|(a, b)| differences(a.stage.matrix, b.stage.matrix).as_flattened().contains(&true))
        };
        let position = std::iter::once(view.position(walk).ceil() as usize).chain(1..=walk.end()).find(changes);
        Some(Self { nudged, position, faces: faces_of(field, scene) })
    }
}

fn faces_of(field: Field, scene: &Scene) -> [bool; 6] {
    let Field::Argument(list, call, index) = field else { return [false; 6] };
    let name = scene.calls(list)[call].function().parameters()[index].name;
    [["left", "aspect"], ["right", "aspect"], ["bottom", "fovy"], ["top", "fovy"], ["near", "near"], ["far", "far"]]
        .map(|names| names.contains(&name))
}
