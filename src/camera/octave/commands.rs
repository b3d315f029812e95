//! Octave's commands that work out new camera properties. Each sets what it changes to manual.

use super::Axes;
use crate::camera::matrices::rotation;
use glam::DVec3;

impl Axes {
    /// `view([x y z])`.
    pub fn view_from(&mut self, toward_eye: DVec3) {
        let level = toward_eye.truncate().length();
        let azimuth = if level == 0.0 { 0.0 } else { toward_eye.y.atan2(toward_eye.x).to_degrees() + 90.0 };
        self.view = [azimuth, toward_eye.z.atan2(level).to_degrees()];
    }

    /// `axis vis3d`.
    pub fn freeze_aspect_ratios(&mut self) {
        (self.data_aspect, self.plot_box_aspect) = (Some(self.data_aspect_in_effect()), Some(self.plot_box()));
    }

    /// `camzoom(factor)`.
    pub fn zoom(&mut self, factor: f64) {
        let half_angle = self.solve().view_angle_degrees.to_radians() / 2.0;
        self.view_angle_degrees = Some(2.0 * (half_angle.tan() / factor).atan().to_degrees());
    }

    /// `camorbit(theta, phi)`.
    pub fn orbit(&mut self, theta_degrees: f64, phi_degrees: f64) {
        let now = self.solve();
        let sight = (now.target - now.eye).normalize();
        let up = now.up.reject_from_normalized(sight).normalize();
        let turn = rotation(theta_degrees, DVec3::Z) * rotation(phi_degrees, up.cross(sight));
        self.eye = Some(now.target + turn.transform_vector3(now.eye - now.target));
        self.up = Some(turn.transform_vector3(up));
    }

    /// `camroll(theta)`.
    pub fn roll(&mut self, theta_degrees: f64) {
        let (now, aspect) = (self.solve(), self.data_aspect_in_effect());
        let sight = ((now.target - now.eye) / aspect).normalize();
        let up = (now.up / aspect).reject_from_normalized(sight);
        self.up = Some((rotation(theta_degrees, sight).transform_vector3(up) * aspect).normalize());
    }
}
