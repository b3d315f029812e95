//! Camera modes: the fly-by's path, and the world moving past a fixed camera.

use crate::camera::chain::Space;
use crate::camera::rig::RigMode;
use crate::camera::stage::Role;
use crate::drawing::Placement;
use crate::drawing::context::{DrawContext, TopicHooks};
use crate::drawing::observer::Orientation;
use crate::drawing::space::draw_space;
use crate::drawing::{Drawing, Rank, Stroke};
use crate::scene::handle::Handle;
use crate::state::pane::Pane;
use glam::{DMat4, DVec3};

pub(super) const HOOKS: TopicHooks =
    TopicHooks { angles: |_| Some(([68.0, 28.0], 68.0)), in_space: draw_rig, ..TopicHooks::NONE };

fn draw_rig(cx: &DrawContext, drawing: &mut Drawing, placement: &Placement, position: f64) {
    if cx.scene.character().is_none() || position > cx.walk.position_of(Space::World) as f64 {
        return;
    }
    let (rig, color) = (&cx.scene.rig, cx.palette.role(Role::View));
    let mut pen = drawing.pen(placement.from_world);
    // The whole ground, so that the frame holds still while the character walks.
    pen.keep_in_view(cx.corners_of(true));
    match rig.mode {
        RigMode::SecondPerson => pen.grip(Handle::Watcher, rig.watcher, None),
        RigMode::FlyBy => {
            let samples = 12 * rig.path.len();
            pen.polyline(
                (0..=samples).map(|sample| rig.on_path(sample as f64 / samples as f64)),
                Stroke::new(color, 1.8),
            );
            for (index, &point) in rig.path.iter().enumerate() {
                pen.dot(point, color, 5.0);
                pen.label(&[point], DVec3::ZERO, (index + 1).to_string(), color, Rank::Detail);
                pen.grip(Handle::PathPoint(index), point, None);
            }
            pen.keep_in_view(rig.path.iter().copied());
        }
        _ => {}
    }
}

/// Eye space, with the world's own axes to show it moving.
pub fn draw_moving_world(cx: &DrawContext, drawing: &mut Drawing, orientation: Orientation) {
    draw_space(cx, drawing, Pane::World, Space::Eye, orientation);
    let eye_from_world: DMat4 = cx.chain.matrix(Space::Eye, Space::World);
    let mut pen = drawing.pen(eye_from_world);
    for axis in 0..3 {
        pen.arrow(DVec3::ZERO, DVec3::AXES[axis] * 2.5, Stroke::new(cx.palette.axes[axis], 3.0));
    }
    pen.label(&[DVec3::Y * 2.5], DVec3::ZERO, "world's axes", cx.palette.ink, Rank::Name);
}
