//! The taught camera: its body, its u v n frame, and what it was aimed with.

use super::setting::Setting;
use super::space::Placement;
use super::{Drawing, Rank, Solid, Stroke};
use crate::camera::chain::{Space, divide};
use crate::camera::matrices::{inverse, scaling};
use crate::camera::stage::Role;
use crate::numbers::{short, significant};
use crate::scene::object::built;
use crate::scene::shapes;
use glam::{DMat4, DVec3};

impl Setting<'_> {
    /// `size` is that of the whole picture. In eye space the frame is the axes themselves, so `with_frame` is off.
    pub(super) fn draw_camera(
        &self,
        drawing: &mut Drawing,
        placement: &Placement,
        size: f64,
        with_frame: bool,
        true_distance: f64,
    ) {
        let (chain, color) = (self.walk.chain, self.palette.role(Role::View));
        let octave = chain.octave.is_some();
        let size = if size.is_normal() { size } else { 4.0 };
        let aimed_from = chain.aim.and_then(|aim| divide(placement.from_world * aim.eye.extend(1.0)));
        let Some(real_eye) = divide(placement.from_eye.w_axis).or(aimed_from) else { return };
        let target = chain.aim.and_then(|aim| divide(placement.from_world * aim.target.extend(1.0)));
        let eye = target.map_or(real_eye, |target| {
            (target + (real_eye - target).clamp_length_max(size)).lerp(real_eye, true_distance)
        });
        let mut pen = drawing.pen(DMat4::IDENTITY).faded(placement.presence);
        pen.dot(eye, self.palette.ink, 4.5);
        let mut looks_at = eye;

        if let Some((aim, target)) = chain.aim.zip(target) {
            looks_at = target;
            if with_frame || octave {
                pen.dashed(eye, target, Stroke::new(color.faded(0.7), 1.2), 16);
                pen.dot(target, color, 3.5);
                pen.label(&[target], eye, "target", color, Rank::Detail);
            }
            let shortened = real_eye.distance(target) / eye.distance(target);
            if shortened > 1.05 {
                let text = format!("really {}× as far", short(significant(shortened, 2)));
                pen.label(
                    &[eye.lerp(target, 0.3), eye.lerp(target, 0.2)],
                    eye.lerp(target, 0.5),
                    text,
                    color,
                    Rank::Detail,
                );
            }
            if let Some(up) =
                (placement.from_world * aim.up.extend(0.0)).truncate().try_normalize().filter(|_| with_frame)
            {
                let tip = eye + up * size * 0.17;
                pen.named_arrow(eye, tip, Stroke::new(self.palette.muted, 1.5), "up", Rank::Detail);
                pen.keep_in_view([tip]);
            }
        }
        pen.label(&[eye], looks_at, if octave { "position" } else { "eye" }, self.palette.ink, Rank::Name);
        pen.keep_in_view([eye]);

        // Octave's eye space has z forwards; a camera's own frame has it backwards.
        let backwards = if octave
            || self.scene.gl().is_some_and(|gl| gl.lens_call().is_some_and(|call| call.variant.left_handed))
        {
            -1.0
        } else {
            1.0
        };
        let axes = [0, 1, 2].map(|axis| placement.from_eye.col(axis).truncate().try_normalize());
        let [Some(u), Some(v), Some(z)] = axes else { return };
        let n = z * backwards;
        if with_frame && !octave {
            for (axis, name) in [(u, "u"), (v, "v"), (n, "n")] {
                pen.named_arrow(eye, eye + axis * size * 0.11, Stroke::new(color, 2.4), name, Rank::Name);
                pen.keep_in_view([eye + axis * size * 0.11]);
            }
        }
        let body = DMat4::from_cols(u.extend(0.0), v.extend(0.0), n.extend(0.0), eye.extend(1.0))
            * scaling(DVec3::splat(size * 0.042));
        drawing.solids.push(Solid {
            mesh: built("camera", 0.0, shapes::camera),
            drawn_from_mesh: body,
            world_from_mesh: inverse(chain.matrix(Space::Eye, Space::World))
                .filter(|_| !octave)
                .unwrap_or(DMat4::IDENTITY),
            clip_from_mesh: None,
            slack: f64::INFINITY,
            crop_from_mesh: None,
            fill: Some(color.mixed(self.palette.paper, 0.45).faded(placement.presence)),
            lit: true,
            edges: None,
            object: None,
        });
    }
}
