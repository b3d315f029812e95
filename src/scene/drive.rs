//! Driving the taught camera by dragging in its picture. Each gesture rewrites the scene's own calls.

use super::{Camera, Scene};
use crate::camera::call::{Aim, Call, Transform};
use crate::camera::chain::Space;
use crate::camera::function::Function;
use crate::camera::matrices::rotation;
use crate::camera::opengl::{GlCamera, matrix_of};
use crate::camera::trackball::{Method, Turn};
use crate::numbers::significant;
use glam::{DMat4, DQuat, DVec2, DVec3};
use serde::{Deserialize, Serialize};

/// How a drag turns the camera, and the last drag that did.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Trackball {
    pub method: Method,
    pub scale: f64,
    /// Kept only while the trackball is the topic.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub drag: Option<Drag>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Drag {
    /// In NDC.
    pub from: DVec2,
    pub to: DVec2,
    /// The up vector in eye space at the press, which the turntable turns about.
    pub up: DVec3,
}

impl Trackball {
    pub fn turn_by(&self, method: Method, drag: Drag) -> Turn {
        method.turn(drag.from, drag.to, self.scale, drag.up)
    }
}

impl Default for Trackball {
    fn default() -> Self {
        Self { method: Method::Trackball, scale: 1.0, drag: None }
    }
}

/// Short enough to read and to fit in a link, and far finer than a pixel.
pub(super) fn tidy(vector: DVec3) -> DVec3 {
    let step = 10f64.powf(vector.abs().max_element().max(1e-6).log10().floor() - 5.0);
    vector.map(|part| significant((part / step).round() * step, 7))
}

#[doc(hidden)]
impl Scene {
    /// Turns the camera as a drag between two points in NDC does. Call it on the scene as it was at the press.
    pub fn turn_by_drag(&mut self, [pressed, now]: [DVec2; 2]) {
        if self.view_is_rigged() {
            return self.walk((pressed - now).x * 60.0, (now - pressed).y * 3.0);
        }
        let up = self.gl().and_then(GlCamera::aim).map_or(DVec3::Y, |aim| aim.up);
        let up = (self.chain().matrix(Space::Eye, Space::World) * up.extend(0.0)).truncate().normalize_or(DVec3::Y);
        let drag = Drag { from: pressed, to: now, up };
        // Only the turntable keeps the horizon level, and nobody expects a roll who has not asked for one.
        let is_taught = self.rules().teaches_dragging;
        let method = if is_taught { self.trackball.method } else { Method::Turntable };
        let turn = self.trackball.turn_by(method, drag);
        if is_taught && pressed != now {
            self.trackball.drag = Some(Drag { up: tidy(up), ..drag });
        }
        let degrees = ((now - pressed) * self.trackball.scale * 90.0).round();
        let by_angles = |sideways: &mut f64, upwards: &mut f64| {
            *sideways = (*sideways - degrees.x + 180.0).rem_euclid(360.0) - 180.0;
            *upwards = (*upwards - degrees.y).clamp(-90.0, 90.0);
        };
        match &mut self.camera {
            _ if pressed == now => {}
            Camera::Octave(axes) => {
                let [azimuth, elevation] = &mut axes.view;
                by_angles(azimuth, elevation);
            }
            Camera::OpenGl(camera) => {
                let axonometric = camera.view.iter_mut().find(|call| call.function() == Function::Axonometric);
                match axonometric.map(|call| &mut call.transform) {
                    Some(Transform::Axonometric { alpha_degrees, beta_degrees }) => {
                        by_angles(alpha_degrees, beta_degrees)
                    }
                    _ => turn_view(camera, turn, method == Method::Turntable),
                }
            }
        }
    }

    /// Moves eye and target together in the u v plane, so that the subject follows a drag given in NDC.
    pub fn pan(&mut self, drag: DVec2) {
        let chain = self.chain();
        let clip_from_world = chain.matrix(Space::Clip, Space::World);
        let world_from_clip = chain.matrix(Space::World, Space::Clip);
        let subject = chain.aim.map_or(DVec3::ZERO, |aim| aim.target);
        let in_clip = clip_from_world * subject.extend(1.0);
        let moved = world_from_clip
            * (in_clip + (drag * DVec2::new(1.0, chain.api.ndc_y_sign()) * in_clip.w).extend(0.0).extend(0.0));
        let shift = moved.truncate() / moved.w - subject;
        if !shift.is_finite() || drag == DVec2::ZERO || self.view_is_rigged() {
            return;
        }
        match (&mut self.camera, chain.aim) {
            (Camera::Octave(axes), Some(aim)) => {
                axes.target = Some(tidy(aim.target - shift));
                axes.eye = axes.eye.map(|eye| tidy(eye - shift));
            }
            (Camera::OpenGl(camera), Some(aim)) => set_aim(camera, aim.eye - shift, aim.target - shift, aim.up),
            (Camera::OpenGl(camera), None) => {
                slide_view(camera, (chain.matrix(Space::Eye, Space::World) * shift.extend(0.0)).truncate())
            }
            (Camera::Octave(_), None) => {}
        }
    }

    /// Divides the eye's distance by `factor`, so that it never reaches the target. In Octave it is `camzoom`.
    pub fn zoom(&mut self, factor: f64) {
        if self.view_is_rigged() {
            return self.walk(0.0, factor.ln() * 3.0);
        }
        let distance = self.subject_distance();
        let new_distance = (distance / factor).clamp(1e-3, 1e9);
        match &mut self.camera {
            _ if factor == 1.0 || !factor.is_normal() => {}
            Camera::Octave(axes) => {
                let before = axes.view_angle_degrees;
                axes.zoom(factor);
                axes.view_angle_degrees = axes
                    .view_angle_degrees
                    .map(|angle| significant(angle, 5))
                    .filter(|angle| (0.01..179.0).contains(angle))
                    .or(before);
            }
            Camera::OpenGl(camera) => match camera.aim() {
                Some(aim) => set_aim(camera, aim.target.lerp(aim.eye, new_distance / distance), aim.target, aim.up),
                None => slide_view(camera, DVec3::Z * (distance - new_distance)),
            },
        }
    }
}

/// Rewrites the one `gluLookAt` of the view. What has not changed keeps its digits.
pub(super) fn set_aim(camera: &mut GlCamera, eye: DVec3, target: DVec3, up: DVec3) {
    if let [Call { transform: Transform::LookAt(aim), .. }] = &mut camera.view[..]
        && [eye, target, up].iter().all(|vector| tidy(*vector).is_finite())
    {
        let changed = |before: DVec3, after: DVec3| if after == before { before } else { tidy(after) };
        *aim = Aim { eye: changed(aim.eye, eye), target: changed(aim.target, target), up: changed(aim.up, up) };
    }
}

fn turn_view(camera: &mut GlCamera, turn: Turn, stays_level: bool) {
    let left_handed = camera.lens_call().is_some_and(|call| call.variant.left_handed);
    let axis_in_eye = if left_handed { turn.axis * DVec3::new(-1.0, -1.0, 1.0) } else { turn.axis };
    let world_from_eye: DMat4 = matrix_of(&camera.view).transpose();
    let Some(axis) = (world_from_eye * axis_in_eye.extend(0.0)).truncate().try_normalize() else { return };
    if let Some(aim) = camera.aim() {
        // The scene turning one way about the target is the camera turning the other way.
        let back = rotation(-turn.angle_degrees, axis);
        let up = if stays_level { aim.up } else { back.transform_vector3(aim.up) };
        return set_aim(camera, aim.target + back.transform_vector3(aim.eye - aim.target), aim.target, up);
    }
    let mut whole = DQuat::from_axis_angle(axis, turn.angle_degrees.to_radians());
    if let Some(last) = camera.view.pop_if(|call| call.function() == Function::Rotate) {
        whole = DQuat::from_mat4(&matrix_of(&[last])) * whole;
    }
    let (axis, radians) = (whole * whole.w.signum()).to_axis_angle();
    camera.view.push(Call::rotate(significant(radians.to_degrees(), 6), tidy(axis)));
}

/// Slides the scene in eye space, by a `glTranslate` that acts last.
fn slide_view(camera: &mut GlCamera, by: DVec3) {
    if camera.view.first().is_none_or(|call| call.function() != Function::Translate) {
        camera.view.insert(0, Call::translate(DVec3::ZERO));
    }
    if let Transform::Translate(before) = &mut camera.view[0].transform
        && tidy(*before + by).is_finite()
    {
        *before = tidy(*before + by);
    }
}
