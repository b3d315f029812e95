//! Calls whose own arguments leave no camera.

use super::{Finding, Severity::Error};
use crate::camera::call::Call;
use crate::camera::chain::Space;
use crate::camera::convention::Library;
use crate::camera::function::Function;
use crate::camera::matrices::camera_axes;
use crate::camera::opengl::{GlCamera, Lens, is_ignored};
use crate::numbers::{point, short, significant};
use crate::scene::Scene;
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
        match self.call.function() {
            Function::LookAt => self.undefined_frame(),
            function if function.is_projection() => self.near_not_positive().or_else(|| self.empty_volume(camera)),
            _ => None,
        }
    }

    /// Offers the call with other arguments from the `first` on.
    pub fn mend(self, finding: Finding, label: String, first: usize, values: &[f64]) -> Finding {
        finding.mended(label, self.scene, |scene| {
            let arguments = scene.calls_mut(self.list)?.get_mut(self.index)?.arguments_mut();
            arguments.get_mut(first..first + values.len())?.copy_from_slice(values);
            values.iter().all(|value| value.is_finite()).then_some(())
        })
    }

    fn undefined_frame(self) -> Option<Finding> {
        let [eye, target, up] = self.call.vectors();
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
            let finding = Finding::new(Error, "eye-at-target", Space::World, message);
            return Some(self.mend(finding, format!("Move the eye to {}", point(moved)), 0, &moved.to_array()));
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
            Finding::new(Error, "up-parallel", Space::World, message),
            format!("Set up to {}", point(other)),
            6,
            &other.to_array(),
        ))
    }

    fn near_not_positive(self) -> Option<Finding> {
        let [near, far] = self.call.near_far().filter(|_| self.call.function().is_perspective())?;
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
        let finding = Finding::new(Error, "near-not-positive", Space::Eye, message);
        Some(self.mend(finding, label, self.call.arguments().len() - 2, &[good_near, good_far]))
    }

    fn empty_volume(self, camera: &GlCamera) -> Option<Finding> {
        let Lens { near, far, perspective, .. } = Lens::of(self.call)?;
        let [first, second, third, fourth] = self.call.first();
        let around = |middle: f64, other_side: f64, ratio: f64| {
            let half = if other_side == 0.0 {
                if perspective { near / 2.0 } else { 2.0 }
            } else {
                other_side.abs() * ratio / 2.0
            };
            vec![significant(middle - half, 3), significant(middle + half, 3)]
        };
        let by_angle = self.call.function() == Function::Perspective;
        let (cause, change, from, values) = if by_angle && first.rem_euclid(180.0) == 0.0 {
            (format!("fovy = {}°", short(first)), "fovy", 0, vec![45.0])
        } else if by_angle && second == 0.0 {
            ("aspect = 0".into(), "aspect", 1, vec![camera.aspect()])
        } else if !by_angle && first == second {
            (
                format!("left = right = {}", short(first)),
                "left and right",
                0,
                around(first, fourth - third, camera.aspect()),
            )
        } else if !by_angle && third == fourth {
            (
                format!("bottom = top = {}", short(third)),
                "bottom and top",
                2,
                around(third, second - first, 1.0 / camera.aspect()),
            )
        } else if near == far && !self.call.variant.infinite {
            let further = significant(near.abs().max(self.scene.subject_distance()) * 2.0, 2);
            (format!("near = far = {}", short(near)), "far", self.call.arguments().len() - 1, vec![further])
        } else {
            return None;
        };
        let result = if is_ignored(self.call) {
            "Real GL ignores the call and keeps the matrix it had."
        } else {
            "The matrix is useless, and nothing is drawn."
        };
        let order: Vec<_> = self.call.function().parameters().iter().map(|parameter| parameter.name).collect();
        let message = format!(
            "{} has {cause}, so the view volume is empty. {result} Change **{change}**; the order is {}.",
            self.call.title(),
            order.join(", ")
        );
        let label = format!("Set {change} to {}", crate::numbers::list(&values, short));
        Some(self.mend(Finding::new(Error, "empty-volume", Space::Eye, message), label, from, &values))
    }
}

fn empty_viewport(scene: &Scene, camera: &GlCamera) -> Option<Finding> {
    let given @ [.., width, height] = camera.viewport_given();
    let (code, result) = if given != camera.viewport_in_effect() {
        ("viewport-mismatch", "Real GL ignores a negative size and keeps the whole window.")
    } else if width == 0.0 || height == 0.0 {
        ("empty-volume", "It holds no pixel, so nothing is drawn.")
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
