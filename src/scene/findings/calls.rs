//! Calls whose own arguments leave no camera.

use super::{Code, Finding, Severity::Error};
use crate::camera::call::{Aim, Call, Planes, Transform};
use crate::camera::chain::Space;
use crate::camera::convention::Library;
use crate::camera::function::Function;
use crate::camera::matrices::camera_axes;
use crate::camera::opengl::{GlCamera, is_ignored};
use crate::numbers::{point, short, significant};
use crate::scene::Scene;
use crate::scene::controls::argument_names;
use crate::scene::field::List;
use glam::DVec3;

pub fn check(scene: &Scene, camera: &GlCamera) -> Vec<Finding> {
    let places = scene.lists().flat_map(|list| Place::all(scene, list));
    let mut findings: Vec<_> =
        places.filter_map(|place| place.check(camera).map(|finding| finding.at(place.call.line))).take(8).collect();
    findings.dedup_by(|a, b| a.message == b.message);
    findings.extend(empty_viewport(scene, camera));
    findings
}

/// A call, and where in the scene it is.
#[derive(Clone, Copy)]
pub(super) struct Place<'a> {
    pub scene: &'a Scene,
    pub list: List,
    pub index: usize,
    pub call: &'a Call,
}

impl<'a> Place<'a> {
    pub fn all(scene: &'a Scene, list: List) -> impl Iterator<Item = Self> {
        scene.calls(list).iter().enumerate().map(move |(index, call)| Self { scene, list, index, call })
    }

    fn check(self, camera: &GlCamera) -> Option<Finding> {
        match self.call.transform {
            Transform::LookAt(aim) => self.undefined_frame(aim),
            _ => self.near_not_positive().or_else(|| self.empty_volume(camera)),
        }
    }

    /// Proposes other arguments for the call.
    pub fn mend(self, finding: Finding, label: String, transform: Transform) -> Finding {
        finding.mended(label, self.scene, |scene| {
            let call = scene.calls_mut(self.list)?.get_mut(self.index)?;
            call.transform = transform;
            call.is_finite().then_some(())
        })
    }

    /// The call's arguments, with other planes.
    fn with_planes(self, near: f64, far: f64) -> Transform {
        let mut transform = self.call.transform;
        if let Some([own_near, own_far]) = transform.near_far_mut() {
            (*own_near, *own_far) = (near, far);
        }
        transform
    }

    fn undefined_frame(self, aim: Aim) -> Option<Finding> {
        let Aim { eye, target, up } = aim;
        if camera_axes(eye, target, up).is_some() {
            return None;
        }
        let result = match self.call.library {
            Library::Gl => "Real GLU squeezes everything onto one point, and nothing is drawn.",
            Library::GlMatrix if eye == target => "gl-matrix gives the identity instead, as if there were no view.",
            _ => "The real library gives a useless matrix, and nothing is drawn.",
        };
        let Some(sight) = (target - eye).try_normalize() else {
            let message = format!(
                "The eye and the target are both at {}, so there is no direction to look in. {result} Move the **eye** away from the target.",
                point(eye)
            );
            let moved = eye + 5.0 * if up.cross(DVec3::Z) == DVec3::ZERO { DVec3::NEG_Y } else { DVec3::Z };
            let formula =
                r"\mathbf{n} = \frac{\mathrm{eye} - \mathrm{target}}{\|\mathrm{eye} - \mathrm{target}\|} = \frac{0}{0}";
            let finding = Finding::new(Error, Code::EyeAtTarget, Space::World, message).worked(formula.into());
            return Some(self.mend(
                finding,
                format!("Move the eye to {}", point(moved)),
                Transform::LookAt(Aim { eye: moved, ..aim }),
            ));
        };
        let cause = if up == DVec3::ZERO {
            "has no length".into()
        } else {
            format!("is parallel to the line of sight from {} to {}", point(eye), point(target))
        };
        let message = format!(
            "Up {} {cause}, so up × n is zero and the camera has no right-hand side. {result} Choose another **up**.",
            point(up)
        );
        let other = if sight.y.abs() > 0.9 { DVec3::NEG_Z } else { DVec3::Y };
        Some(self.mend(
            Finding::new(Error, Code::UpParallel, Space::World, message)
                .worked(r"\mathbf{u} = \frac{\mathrm{up} \times \mathbf{n}}{\|\mathrm{up} \times \mathbf{n}\|} = \frac{0}{0}".into()),
            format!("Set up to {}", point(other)),
            Transform::LookAt(Aim { up: other, ..aim }),
        ))
    }

    fn near_not_positive(self) -> Option<Finding> {
        if !self.call.function().is_perspective() {
            return None;
        }
        let [near, far] = self.call.near_far()?;
        let title = self.call.title();
        let (name, value) = match (near > 0.0, far > 0.0 || self.call.variant.infinite) {
            (true, true) => return None,
            (true, false) => ("far", far),
            (false, _) => ("near", near),
        };
        let result = if is_ignored(self.call) {
            "Real GL ignores the call and keeps the matrix it had."
        } else if near == 0.0 && self.call.function() == Function::Frustum {
            "The matrix sends every point to one spot."
        } else if near == 0.0 {
            "Every point gets the same depth, that of the far plane, so with the depth test on nothing is drawn."
        } else {
            "The call is accepted, but its depths fall outside the range that is kept."
        };
        let message = format!(
            "{title} has {name} = {}, but near and far are distances in front of the eye. {result} Make **{name}** greater than 0.",
            short(value)
        );
        let distance = self.scene.subject_distance();
        let sensible = if self.call.function() == Function::Frustum { distance / 2.0 } else { distance / 10.0 };
        let good_near = if near == 0.0 { significant(sensible, 1) } else { near.abs() };
        let good_far = if far.abs() > good_near { far.abs() } else { significant(good_near.max(distance) * 4.0, 1) };
        let label = if good_far == far {
            format!("Set near to {}", short(good_near))
        } else {
            format!("Use near {} and far {}", short(good_near), short(good_far))
        };
        let formula = if near == 0.0 { r"x' = \mathrm{near} \cdot \frac{x}{-z} = 0" } else { "" };
        let is_frustum = self.call.function() == Function::Frustum;
        let finding = Finding::new(Error, Code::NearNotPositive, Space::Eye, message).worked(if is_frustum {
            formula.into()
        } else {
            String::new()
        });
        Some(self.mend(finding, label, self.with_planes(good_near, good_far)))
    }

    fn empty_volume(self, camera: &GlCamera) -> Option<Finding> {
        let [near, far] = self.call.near_far()?;
        let is_frustum = self.call.function() == Function::Frustum;
        let with_sides = |planes| if is_frustum { Transform::Frustum(planes) } else { Transform::Ortho(planes) };
        // Two sides around `middle`, as far apart as the other two and the aspect ask for.
        let around = |middle: f64, other_extent: f64, ratio: f64| {
            let usual = if is_frustum { near / 2.0 } else { 2.0 };
            let half = if other_extent == 0.0 { usual } else { other_extent.abs() * ratio / 2.0 };
            [middle - half, middle + half].map(|side| significant(side, 6))
        };
        let (cause, change, values, mended) = match self.call.transform {
            Transform::Perspective { fovy_degrees, aspect, .. } if fovy_degrees.rem_euclid(180.0) == 0.0 => {
                let mended = Transform::Perspective { fovy_degrees: 45.0, aspect, near, far };
                (format!("fovy = {}°", short(fovy_degrees)), "fovy", vec![45.0], mended)
            }
            Transform::Perspective { fovy_degrees, aspect: 0.0, .. } => {
                let aspect = camera.aspect();
                (
                    "aspect = 0".into(),
                    "aspect",
                    vec![aspect],
                    Transform::Perspective { fovy_degrees, aspect, near, far },
                )
            }
            Transform::Frustum(planes) | Transform::Ortho(planes) if planes.left == planes.right => {
                let [left, right] = around(planes.left, planes.top - planes.bottom, camera.aspect());
                let mended = with_sides(Planes { left, right, ..planes });
                (format!("left = right = {}", short(planes.left)), "left and right", vec![left, right], mended)
            }
            Transform::Frustum(planes) | Transform::Ortho(planes) if planes.bottom == planes.top => {
                let [bottom, top] = around(planes.bottom, planes.right - planes.left, 1.0 / camera.aspect());
                let mended = with_sides(Planes { bottom, top, ..planes });
                (format!("bottom = top = {}", short(planes.bottom)), "bottom and top", vec![bottom, top], mended)
            }
            _ if near == far && !self.call.variant.infinite => {
                // The plane to move is the one that takes the subject in.
                let (cause, subject) = (format!("near = far = {}", short(near)), self.scene.subject_distance());
                if near > subject {
                    let closer = significant(subject / 4.0, 1);
                    (cause, "near", vec![closer], self.with_planes(closer, far))
                } else {
                    let further = significant(near.abs().max(subject) * 2.0, 2);
                    (cause, "far", vec![further], self.with_planes(near, further))
                }
            }
            _ => return None,
        };
        let result = if is_ignored(self.call) {
            "Real GL ignores the call and keeps the matrix it had."
        } else {
            "The matrix is useless, and nothing is drawn."
        };
        let order = argument_names(self.call.function());
        let message = format!(
            "{} has {cause}, so the view volume is empty. {result} Change **{change}**; the order is {}.",
            self.call.title(),
            order.join(", ")
        );
        let label = format!("Set {change} to {}", crate::numbers::list(&values, short));
        Some(self.mend(Finding::new(Error, Code::EmptyVolume, Space::Eye, message), label, mended))
    }
}

fn empty_viewport(scene: &Scene, camera: &GlCamera) -> Option<Finding> {
    let given @ [.., width, height] = camera.viewport_given();
    let (code, result) = if given != camera.viewport_in_effect() {
        (Code::ViewportMismatch, "Real GL ignores a negative size and keeps the whole window.")
    } else if width == 0.0 || height == 0.0 {
        (Code::EmptyVolume, "It holds no pixel, so nothing is drawn.")
    } else {
        return None;
    };
    let message = format!(
        "The viewport is {} × {} pixels. {result} Make its **width** and **height** positive.",
        short(width),
        short(height)
    );
    Some(Finding::new(Error, code, Space::Window, message).mended("Use the whole window", scene, use_whole_window))
}

pub(super) fn use_whole_window(scene: &mut Scene) -> Option<()> {
    scene.gl_mut().map(|camera| camera.viewport = None)
}
