//! Camera modes: the fly-by's path, and the world moving past a fixed camera.

use crate::camera::chain::Space;
use crate::camera::rig::RigMode;
use crate::camera::stage::Role;
use crate::drawing::observer::Stance;
use crate::drawing::setting::Setting;
use crate::drawing::space::Placement;
use crate::drawing::{Drawing, Rank, Stroke};
use crate::scene::handle::Handle;
use crate::scene::topic::Topic;
use glam::{DMat4, DVec3};

impl Setting<'_> {
    pub(in crate::drawing) fn world_moves(&self) -> bool {
        self.scene.has_topic(Topic::Modes) && self.scene.rig.world_moves
    }

    pub(super) fn draw_rig(&self, drawing: &mut Drawing, placement: &Placement) {
        if self.scene.character().is_none() {
            return;
        }
        let (rig, color) = (&self.scene.rig, self.palette.role(Role::View));
        let mut pen = drawing.pen(placement.from_world).faded(placement.presence);
        // The whole ground, so that the frame holds still while the character walks.
        pen.keep_in_view(
            self.bodies.iter().filter(|body| body.scenery).flat_map(|body| body.corners(body.world_from_object)),
        );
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
    pub(in crate::drawing) fn draw_moving_world(&self, drawing: &mut Drawing, stance: Stance) {
        self.draw_space(drawing, self.walk.position_of(Space::Eye) as f64, false, stance);
        let eye_from_world: DMat4 = self.walk.chain.matrix(Space::Eye, Space::World);
        let mut pen = drawing.pen(eye_from_world);
        for axis in 0..3 {
            pen.arrow(DVec3::ZERO, DVec3::AXES[axis] * 2.5, Stroke::new(self.palette.axes[axis], 3.0));
        }
        pen.label(&[DVec3::Y * 2.5], DVec3::ZERO, "world's axes", self.palette.ink, Rank::Name);
    }
}
