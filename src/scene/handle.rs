//! The things that can be dragged in a pane, and what dragging each does to the scene.

use super::drive::{set_aim, tidy};
use super::{Camera, Scene};
use crate::camera::call::Aim;
use crate::numbers::significant;
use glam::DVec3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Handle {
    Eye,
    Target,
    /// The tip of the up vector, which is drawn from the eye.
    Up,
    Near,
    Far,
    Probe,
    Watcher,
    PathPoint(usize),
}

#[doc(hidden)]
impl Scene {
    /// Moves a handle to a point: in eye space for the planes, in its object's space for the probe,
    /// relative to the eye for up, and otherwise in the world.
    pub fn move_handle(&mut self, handle: Handle, to: DVec3) -> Option<()> {
        let chain = self.chain();
        let to = Some(to).filter(|to| to.is_finite())?.map(|part| significant(part, 4));
        match (handle, &mut self.camera) {
            (Handle::Probe, _) => self.probe.point = Some(chain.unplotted(to)).filter(|it| it.is_finite())?,
            (Handle::Watcher, _) => self.rig.watcher = to,
            (Handle::PathPoint(index), _) => *self.rig.path.get_mut(index)? = to,
            (Handle::Near | Handle::Far, Camera::OpenGl(camera)) => {
                let [near, far] = camera.lens_call_mut()?.transform.near_far_mut()?;
                *if handle == Handle::Far { far } else { near } = significant(to.z * chain.forwards(), 3);
            }
            (Handle::Near | Handle::Far, Camera::Octave(_)) => return None,
            (Handle::Eye, Camera::Octave(axes)) => axes.eye = Some(to),
            (Handle::Target, Camera::Octave(axes)) => axes.target = Some(to),
            (Handle::Up, Camera::Octave(axes)) => axes.up = Some(tidy(to.try_normalize()?)),
            (_, Camera::OpenGl(camera)) => {
                let Aim { eye, target, up } = camera.aim()?;
                match handle {
                    Handle::Eye => set_aim(camera, to, target, up),
                    Handle::Target => set_aim(camera, eye, to, up),
                    _ => set_aim(camera, eye, target, to.try_normalize()?),
                }
            }
        }
        self.follow_rig();
        Some(())
    }
}
