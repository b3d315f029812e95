//! Why nothing can be seen, or not well.

use super::projection::{lens_place, wrong_depth_range};
use super::{Code, Finding, Severity};
use crate::camera::call::{Call, Transform};
use crate::camera::chain::{Chain, Side, Space, divide};
use crate::camera::convention::Library;
use crate::camera::function::Function;
use crate::camera::volume::Volume;
use crate::geometry::{Bounds, clip_polygon};
use crate::numbers::{point, round_up_nicely, short, significant};
use crate::scene::Scene;
use crate::scene::object::Shape;
use glam::{DMat4, DVec3, DVec4};

/// A larger mesh that straddles a plane is taken to be partly visible, without looking.
const MOST_PRIMITIVES: usize = 10_000;
const FEWEST_PIXELS: f64 = 4.0;

/// One object as the camera has it.
struct Sighting<'a> {
    scene: &'a Scene,
    chain: &'a Chain,
    index: usize,
    in_eye: Bounds,
    centre_in_world: DVec3,
    corners_in_clip: [DVec4; 8],
    is_visible: bool,
}

pub fn check(scene: &Scene, chain: &Chain) -> Option<Finding> {
    let sightings = sightings(scene, chain);
    let first = sightings.first()?;
    let finding = first.fov_in_radians().or_else(|| match sightings.iter().find(|sighting| sighting.is_visible) {
        None => first.why_unseen(),
        Some(seen) if sightings.iter().all(|sighting| !sighting.is_visible || sighting.is_speck()) => seen.too_small(),
        Some(seen) => seen.depth_precision(),
    })?;
    // Not much can be said about a shape that was only guessed.
    let is_guess = scene.objects[first.index].shape == Shape::StandIn && finding.code != Code::FovInRadians;
    let is_soft = is_guess || (scene.rules().expects)(finding.code);
    Some(if is_soft { Finding { severity: Severity::Note, ..finding } } else { finding })
}

fn sightings<'a>(scene: &'a Scene, chain: &'a Chain) -> Vec<Sighting<'a>> {
    let (eye_from_world, clip_from_eye) =
        (chain.matrix(Space::Eye, Space::World), chain.matrix(Space::Clip, Space::Eye));
    let mut any_visible = false;
    let sight = |(index, object): (usize, &crate::scene::object::Object)| {
        let (mesh, object_from_mesh) = object.geometry(chain);
        let world_from_mesh = scene.world_from_object(index) * object_from_mesh;
        let clip_from_mesh = clip_from_eye * eye_from_world * world_from_mesh;
        let corners_in_clip = mesh.bounds.corners().map(|corner| clip_from_mesh * corner.extend(1.0));
        let margins = corners_in_clip.map(|corner| chain.api.margins(corner));
        let survives = |corners: &[u32]| {
            let in_clip: Vec<_> =
                corners.iter().map(|&corner| clip_from_mesh * mesh.position(corner).extend(1.0)).collect();
            clip_polygon(&in_clip, |point| chain.api.margins(point)).iter().any(|point| point.w > 0.0)
        };
        let is_outside = (0..6).any(|plane| margins.iter().all(|margins| margins[plane] < 0.0))
            || corners_in_clip.iter().all(|corner| corner.w <= 0.0);
        let is_plain = any_visible
            || corners_in_clip.iter().all(|corner| chain.api.keeps(*corner))
            || mesh.triangles.len() + mesh.edges.len() > MOST_PRIMITIVES;
        let is_visible = !is_outside
            && (is_plain || mesh.triangles.iter().any(|it| survives(it)) || mesh.edges.iter().any(|it| survives(it)));
        any_visible |= is_visible;
        let through = |matrix: DMat4, point: DVec3| (matrix * point.extend(1.0)).truncate();
        let in_eye =
            Bounds::around(mesh.bounds.corners().map(|corner| through(eye_from_world * world_from_mesh, corner)));
        Sighting {
            scene,
            chain,
            index,
            in_eye,
            centre_in_world: through(world_from_mesh, mesh.bounds.centre()),
            corners_in_clip,
            is_visible,
        }
    };
    let all: Vec<_> = scene.shown_objects().filter(|(_, object)| !object.is_scenery()).map(sight).collect();
    if all.iter().all(|sighting| sighting.in_eye.is_finite() && sighting.corners_in_clip[0].is_finite()) {
        all
    } else {
        Vec::new()
    }
}

fn is_seen_well(scene: &Scene, index: usize) -> bool {
    sightings(scene, &scene.chain())
        .iter()
        .any(|sighting| sighting.index == index && sighting.is_visible && !sighting.is_speck())
}

impl Sighting<'_> {
    fn name(&self) -> String {
        match &self.scene.objects[self.index] {
            object if object.shape == Shape::StandIn => "A unit cube at the model's origin".into(),
            object if object.shape == Shape::Mesh && object.name.is_none() => "The geometry".into(),
            object => format!("The {}", object.name()),
        }
    }

    /// The least and the greatest distance in front of the eye.
    fn distances(&self) -> [f64; 2] {
        let [a, b] = [self.in_eye.low.z, self.in_eye.high.z].map(|z| z * self.chain.forwards());
        [a.min(b), a.max(b)]
    }

    /// Its longer side in the window; infinite if it reaches behind the eye.
    fn pixels(&self) -> f64 {
        let window_from_clip = self.chain.matrix(Space::Window, Space::Clip);
        let corners: Option<Vec<_>> =
            self.corners_in_clip.iter().map(|corner| divide(window_from_clip * *corner)).collect();
        corners.map_or(f64::INFINITY, |corners| Bounds::around(corners).size().truncate().max_element())
    }

    fn is_speck(&self) -> bool {
        let is_one_point = self.scene.objects[self.index].shape == Shape::Mesh && self.in_eye.size() == DVec3::ZERO;
        self.pixels() < FEWEST_PIXELS && !is_one_point
    }

    /// The line of the call that last placed it, or else of the one that drew it.
    fn line(&self) -> Option<u32> {
        let camera = self.scene.gl()?;
        camera
            .view
            .iter()
            .chain(self.scene.model_calls(self.index))
            .find_map(|call| call.line)
            .or(self.scene.objects[self.index].line)
    }

    /// Offers the first change that brings it into view.
    fn offer(&self, finding: Finding, changes: Vec<(String, Option<Scene>)>) -> Finding {
        let mut changes = changes
            .into_iter()
            .chain(std::iter::once_with(|| ("Move it into view".into(), self.moved_into_view(self.scene))));
        let working =
            changes.find_map(|(label, scene)| Some((label, scene.filter(|scene| is_seen_well(scene, self.index))?)));
        Finding { mend: working.map(|(label, scene)| super::Mend { label, scene }), ..finding }
    }

    fn changed(&self, change: impl FnOnce(&mut Scene) -> Option<()>) -> Option<Scene> {
        let mut scene = self.scene.clone();
        change(&mut scene).map(|()| scene)
    }

    /// With a `glTranslate` that puts it on the volume's axis, as near as it fits.
    fn moved_into_view(&self, scene: &Scene) -> Option<Scene> {
        let chain = scene.chain();
        let in_eye = sightings(scene, &chain).into_iter().find(|sighting| sighting.index == self.index)?.in_eye;
        let size = in_eye.size().length();
        let volume = Volume::of(&chain, [-1e9, 1e9])?;
        let [near, far] = [&volume.corners[..4], &volume.corners[4..]].map(|face| face.iter().sum::<DVec3>() / 4.0);
        let spread = volume.corners[4].distance(volume.corners[6]) / far.length();
        let wanted = if volume.apex.is_some() { (1.5 * size / spread - near.length()).max(size) } else { f64::MAX };
        let shift = near.lerp(far, (wanted / near.distance(far)).min(0.5)) - in_eye.centre();
        let mut moved = scene.clone();
        moved.gl_mut()?.view.insert(
            0,
            Call::translate(Some(shift).filter(|shift| shift.is_finite())?.map(|part| significant(part, 3))),
        );
        Some(moved)
    }

    fn aimed_at(&self) -> (String, Option<Scene>) {
        let target = self.centre_in_world.map(|part| significant(part, 3));
        (
            format!("Aim at {}", point(target)),
            self.changed(|scene| scene.move_handle(crate::scene::handle::Handle::Target, target)),
        )
    }

    /// `side` is the near or the far plane.
    fn with_plane(&self, side: Side, distance: f64) -> (String, Option<Scene>) {
        let scene = self.changed(|scene| {
            let call = scene.gl_mut()?.lens_call_mut()?;
            if side == Side::Near {
                call.transform.set_near(distance);
            } else {
                *call.transform.near_far_mut()?[1] = distance;
            }
            call.is_finite().then_some(())
        });
        (format!("Set {} to {}", side.name(), short(distance)), scene)
    }

    fn with_planes(&self, near: f64, far: f64) -> (String, Option<Scene>) {
        let scene = self.with_plane(Side::Near, near).1.and_then(|mut scene| {
            *scene.gl_mut()?.lens_call_mut()?.transform.near_far_mut()?[1] = far;
            Some(scene)
        });
        (format!("Set near and far to {}, {}", short(near), short(far)), scene)
    }

    fn why_unseen(&self) -> Option<Finding> {
        let (name, camera, [least, most]) = (self.name(), self.scene.gl()?, self.distances());
        let found = |code, space, line: Option<u32>, message: String| {
            Finding::new(Severity::Error, code, space, message).at(line.or(self.line()))
        };
        if camera
            .projection
            .iter()
            .all(|call| matches!(call.function(), Function::LookAt | Function::Translate | Function::Rotate))
        {
            let message = format!(
                "No projection is set, so only the cube ±1 around the eye can be seen. {name} is at {} from the eye, outside it. Set one, such as **gluPerspective**.",
                point(self.corners_in_clip.iter().sum::<DVec4>().truncate() / 8.0)
            );
            let reach = self.corners_in_clip.iter().map(|corner| corner.z.abs()).fold(1e-3, f64::max);
            let [near, far] = [reach / 50.0, reach * 4.0].map(round_up_nicely);
            let lens = Call::perspective(45.0, camera.aspect(), near, far);
            // What only moves the camera belongs with the view.
            let with_lens = self.changed(|scene| {
                let camera = scene.gl_mut()?;
                let moves = std::mem::replace(&mut camera.projection, vec![lens]);
                camera.view.splice(0..0, moves);
                Some(())
            });
            let moved_too = with_lens.as_ref().and_then(|scene| self.moved_into_view(scene));
            return Some(self.offer(
                found(Code::NoProjection, Space::Eye, None, message),
                vec![("Add gluPerspective".into(), with_lens), ("Add gluPerspective, and step back".into(), moved_too)],
            ));
        }
        let outside = |plane: usize| {
            self.corners_in_clip.iter().filter(|corner| self.chain.api.margins(**corner)[plane] < 0.0).count()
        };
        let plane = (0..6).max_by_key(|&plane| (outside(plane), plane))?;
        let side = self.chain.sides[plane];
        let starts_ahead = camera.lens_call().and_then(Call::near_far).is_some_and(|[near, _]| near >= 0.0);
        let behind = self.corners_in_clip.iter().all(|corner| corner.w <= 0.0)
            || (side == self.chain.faces()[4] && starts_ahead);
        if behind && least < 0.0 && most <= 0.0 {
            let message = format!(
                "{name} is behind the camera, at z = {} in eye space, and the camera looks down {}z. **Move it in front**, or turn the camera.",
                short(self.in_eye.centre().z),
                if self.chain.forwards() < 0.0 { "−" } else { "+" }
            );
            return Some(self.offer(found(Code::BehindCamera, Space::Eye, None, message), vec![self.aimed_at()]));
        }
        if plane >= 4 {
            return self.outside_depth(plane);
        }
        let message = format!(
            "{name} is at {} in eye space, outside the volume's **{}** side. Aim at it, move it, or widen the view.",
            point(self.in_eye.centre()),
            side.name()
        );
        Some(self.offer(found(Code::OutsideSides, Space::Eye, None, message), vec![self.aimed_at()]))
    }

    /// It is clipped by the near or the far plane, which is `plane` among the six.
    fn outside_depth(&self, plane: usize) -> Option<Finding> {
        let (camera, side, [least, most]) = (self.scene.gl()?, self.chain.sides[plane], self.distances());
        if let Some(mismatch) = lens_place(self.scene).and_then(|place| wrong_depth_range(place, camera))
            && mismatch.severity == Severity::Warning
            && plane == 4
            && mismatch.mend.is_some_and(|mend| is_seen_well(&mend.scene, self.index))
        {
            // That finding has the cause.
            return None;
        }
        // Where the whole projection puts the plane, which other calls or the API may have moved from its argument.
        let margin = |distance: f64| {
            let point = self.in_eye.centre().with_z(distance * self.chain.forwards());
            self.chain.api.margins(self.chain.matrix(Space::Clip, Space::Eye) * point.extend(1.0))[plane]
        };
        let (distance, is_too_close) = (margin(0.0) / (margin(0.0) - margin(1.0)), margin(1.0) > margin(0.0));
        let argument = camera.lens_call().and_then(Call::near_far).map(|planes| planes[usize::from(side == Side::Far)]);
        let name = side.name();
        let limit = match argument {
            Some(argument) if (argument - distance).abs() <= 1e-6 * argument.abs().max(1.0) => {
                format!("{name} = {}", short(argument))
            }
            _ if distance.is_finite() => {
                format!("the {name} plane, which the whole projection puts at {}", short(distance))
            }
            _ => format!("the {name} plane"),
        };
        let span = if least == most { short(least) } else { format!("{} to {}", short(least), short(most)) };
        let start = format!("{} is {span} in front of the eye, which is", self.name());
        let (code, place) =
            if is_too_close { (Code::NearerThanNear, "nearer than") } else { (Code::BeyondFar, "beyond") };
        let (closer, further) = (significant(least / 2.0, 1), round_up_nicely(most.abs() * 1.1));
        let (advice, change) = if self.chain.planes_swapped {
            // Moving only the plane that clips it would show it inside out.
            let advice = "Near and far are the wrong way round: make **near** the smaller.";
            (advice.into(), (least > 0.0).then(|| self.with_planes(closer, further)))
        } else if is_too_close {
            (
                format!("Make **{name}** smaller, or move it further away."),
                (least > 0.0).then(|| self.with_plane(side, closer)),
            )
        } else {
            (format!("Make **{name}** greater, or bring it closer."), Some(self.with_plane(side, further)))
        };
        let message = format!("{start} {place} {limit}. {advice}");
        let line = camera.lens_call().and_then(|call| call.line).or(self.line());
        Some(self.offer(Finding::new(Severity::Error, code, Space::Eye, message).at(line), Vec::from_iter(change)))
    }

    fn too_small(&self) -> Option<Finding> {
        let (pixels, size) = (self.pixels(), self.in_eye.size().max_element());
        let message = format!(
            "{} is {} across, which covers only {} pixels. The view volume is far too large for it: make the **object larger**, or the volume smaller.",
            self.name(),
            short(size),
            short(pixels)
        );
        let finding = Finding::new(Severity::Error, Code::TooSmall, Space::Window, message).at(self
            .scene
            .gl()?
            .lens_call()
            .and_then(|call| call.line)
            .or(self.line()));
        let factor =
            Some(round_up_nicely(self.chain.viewport[3].abs() / 5.0 / pixels)).filter(|factor| factor.is_finite());
        let enlarged = |by: DVec3| {
            self.changed(|scene| scene.objects.get_mut(self.index).map(|object| object.model.push(Call::scale(by))))
        };
        let centred = |by: DVec3| enlarged(by).and_then(|scene| self.moved_into_view(&scene));
        // A box in pixels is often only a few units deep, so depth may have to stay as it is.
        let changes = factor.map(|factor| {
            [DVec3::splat(factor), DVec3::new(factor, factor, 1.0)]
                .map(|by| (format!("Scale it by {} and centre it", short(factor)), centred(by)))
        });
        Some(self.offer(finding, changes.into_iter().flatten().collect()))
    }

    fn fov_in_radians(&self) -> Option<Finding> {
        let place = lens_place(self.scene).filter(|place| place.call.library == Library::Gl)?;
        let Transform::Perspective { fovy_degrees: fovy, aspect, near, far } = place.call.transform else {
            return None;
        };
        // A real telephoto lens has its subject far enough away to fit.
        if !(0.1..=3.15).contains(&fovy) || self.pixels() <= 3.0 * self.chain.viewport[3].abs() {
            return None;
        }
        let degrees = significant(fovy.to_degrees(), 3);
        let message = format!(
            "gluPerspective takes degrees, and {}° sees only a speck of the scene. As radians it would be {}°. Give it **degrees**.",
            short(fovy),
            short(degrees)
        );
        let formula = format!(r"{} \cdot \frac{{180^\circ}}{{\pi}} \approx {}^\circ", short(fovy), short(degrees));
        let finding =
            Finding::new(Severity::Error, Code::FovInRadians, Space::Eye, message).at(place.call.line).worked(formula);
        Some(place.mend(
            finding,
            format!("Use {}°", short(degrees)),
            Transform::Perspective { fovy_degrees: degrees, aspect, near, far },
        ))
    }

    fn depth_precision(&self) -> Option<Finding> {
        let place = lens_place(self.scene)?;
        let (format, size, [least, most]) =
            (self.scene.depth_buffer.format, self.in_eye.size().max_element(), self.distances());
        let step = crate::camera::depth::DepthCurve::through(self.chain, self.in_eye.centre()).step(format);
        let is_coarse = step > 0.02 * size && step.is_finite() && size > 0.0;
        if !is_coarse || !self.scene.depth_buffer.test {
            return None;
        }
        let [near, far] = place.call.near_far()?;
        let advice = if place.call.function().is_perspective() {
            "Make **near** as large as the scene allows."
        } else {
            "Bring **near** and **far** closer together."
        };
        let message = format!(
            "With near = {} and far = {}, one step of the {} depth buffer is {} at a distance of {}. {} is only {} across, so its surfaces fight. {advice}",
            short(near),
            short(far),
            format.name(),
            short(step),
            short((least + most) / 2.0),
            self.name(),
            short(size)
        );
        let finding = Finding::new(Severity::Warning, Code::DepthPrecision, Space::Ndc, message).at(place.call.line);
        if !place.call.function().is_perspective() || least / 10.0 <= near {
            return Some(finding);
        }
        let (label, scene) = self.with_plane(Side::Near, significant(least / 10.0, 1));
        Some(Finding { mend: scene.map(|scene| super::Mend { label, scene }), ..finding })
    }
}
