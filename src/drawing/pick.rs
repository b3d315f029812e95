//! Finds the point of an object under the pointer.

use super::observer::Projector;
use super::overlay::Overlay;
use super::{Drawing, Grip, Solid};
use crate::camera::chain::{Chain, divide};
use crate::camera::convention::Api;
use crate::numbers::significant;
use crate::scene::Probe;
use crate::state::staging::{Layer, Thing};
use glam::{DMat4, DVec2, DVec3, DVec4};

/// A vertex this near the pointer, in points, is taken instead of the surface around it.
const SNAP: f64 = 9.0;
/// Meshes with more vertices than this are smooth surfaces, whose vertices mean nothing to the user.
const FEW_VERTICES: usize = 200;

struct Hit {
    in_mesh: DVec3,
    depth: f64,
}

/// The probe that a click at `pointer` asks for.
pub fn pick(drawing: &Drawing, projector: &Projector, chain: &Chain, pointer: DVec2) -> Option<Probe> {
    let hits = drawing.solids.iter().filter_map(|solid| {
        let target = Target {
            solid,
            projector,
            screen_from_mesh: projector.screen_from_drawn * solid.drawn_from_mesh,
            api: chain.api,
            pointer,
        };
        Some((solid.object?, target.hit()?))
    });
    let ((object, object_from_mesh), hit) = hits.min_by(|a, b| a.1.depth.total_cmp(&b.1.depth))?;
    let point = object_from_mesh.transform_point3(hit.in_mesh);
    // A ten-thousandth of the object is finer than any click, and keeps the numbers short.
    let step = 10f64
        .powf((0..3).map(|axis| object_from_mesh.col(axis).length()).fold(f64::MAX, f64::min).log10().floor() - 4.0);
    let point = chain.unplotted(point);
    Some(Probe {
        object,
        point: point.map(|part| if step.is_normal() { significant((part / step).round() * step, 15) } else { part }),
    })
    .filter(|probe| probe.point.is_finite())
}

/// The thing under the pointer, among those that a formula may have a symbol for.
pub fn thing_at(drawing: &Drawing, overlay: &Overlay, projector: &Projector, pointer: DVec2) -> Option<Thing> {
    use Layer::{Eye, Far, Motion, N, Near, Probe, Target, U, Up, V};
    let has_symbol = |thing: &Thing| {
        matches!(
            thing,
            Thing::Construction(_) | Thing::Layer(U | V | N | Up | Eye | Target | Near | Far | Probe | Motion)
        )
    };
    let of_labels = overlay.texts.iter().filter(|text| text.area.contains(pointer)).map(|text| (text.thing, 0.0));
    let of_dots =
        drawing.dots.iter().filter_map(|dot| Some((dot.thing, projector.project(dot.at)?.distance(pointer) - 4.0)));
    let of_lines =
        drawing.lines.iter().filter(|line| line.thing.is_some_and(|it| has_symbol(&it))).filter_map(|line| {
            let [from, to] = [projector.project(line.ends[0])?, projector.project(line.ends[1])?];
            let t = ((pointer - from).dot(to - from) / from.distance_squared(to)).clamp(0.0, 1.0);
            Some((line.thing, from.lerp(to, t).distance(pointer).max(1.0)))
        });
    let near = of_labels.chain(of_dots).chain(of_lines).filter(|(_, distance)| *distance < 6.0);
    let named = near.filter_map(|(thing, distance)| Some((thing.filter(has_symbol)?, distance)));
    named.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(thing, _)| thing)
}

/// The grip within `reach` points of the pointer; the nearest, if there are several.
pub fn grip_at(drawing: &Drawing, projector: &Projector, pointer: DVec2, reach: f64) -> Option<Grip> {
    let distance =
        |grip: &Grip| Some(grip.in_pane(projector, grip.at)?.distance(pointer)).filter(|distance| *distance <= reach);
    drawing
        .grips
        .iter()
        .filter_map(|grip| Some((distance(grip)?, *grip)))
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, grip)| grip)
}

impl Grip {
    pub fn in_pane(&self, projector: &Projector, point: DVec3) -> Option<DVec2> {
        projector.project(divide(self.drawn_from_handle * point.extend(1.0))?)
    }

    /// Where the handle is, in its own space, after being dragged `by` so many points.
    pub fn dragged(&self, projector: &Projector, by: DVec2) -> Option<DVec3> {
        let screen_from_handle = projector.screen_from_drawn * self.drawn_from_handle;
        let goal = projector.on_screen(self.in_pane(projector, self.at)? + by);
        let start = screen_from_handle * self.at.extend(1.0);
        let Some(along) = self.along else {
            let moved = screen_from_handle.inverse() * goal.extend(start.z / start.w).extend(1.0);
            return Some(moved.truncate() / moved.w).filter(|point| point.is_finite());
        };
        // The point of the line that is seen level with the pointer, solved before the divide.
        let step = screen_from_handle * along.extend(0.0);
        let direction = (step.truncate().truncate() * start.w - start.truncate().truncate() * step.w)
            * projector.size
            * projector.size;
        let miss = |point: DVec4| (point.truncate().truncate() - goal * point.w).dot(direction);
        let t = -miss(start) / miss(step);
        Some(self.at + along * t).filter(|point| point.is_finite() && (start + step * t).w > 0.0)
    }
}

struct Target<'a> {
    solid: &'a Solid,
    projector: &'a Projector,
    screen_from_mesh: DMat4,
    api: Api,
    pointer: DVec2,
}

impl Target<'_> {
    fn hit(&self) -> Option<Hit> {
        let mesh = &self.solid.mesh;
        let nearest = |a: &Hit, b: &Hit| a.depth.total_cmp(&b.depth);
        let triangles: &[_] = if self.solid.fill.is_some() { &mesh.triangles } else { &[] };
        let surface = triangles
            .iter()
            .filter_map(|triangle| self.on_triangle(triangle.map(|corner| mesh.position(corner))))
            .min_by(nearest);
        let snaps = mesh.vertices.len() <= FEW_VERTICES || self.solid.fill.is_none();
        let vertices: &[_] = if snaps { &mesh.vertices } else { &[] };
        let vertex = vertices.iter().filter_map(|vertex| self.near_pointer(vertex.position.as_dvec3())).min_by(nearest);
        let edges = if self.solid.edges.is_some() { mesh.edges.iter() } else { [].iter() };
        match (vertex, surface) {
            // A corner on the far side may line up with the pointer by chance.
            (Some(vertex), Some(surface))
                if vertex.in_mesh.distance(surface.in_mesh) > 0.3 * mesh.bounds.size().length() =>
            {
                Some(surface)
            }
            (vertex, surface) => vertex
                .or(surface)
                .or_else(|| edges.filter_map(|edge| self.on_edge(edge.map(|end| mesh.position(end)))).min_by(nearest)),
        }
    }

    /// The point's x and y relative to the pointer, still multiplied by w.
    fn offset(&self, in_mesh: DVec3) -> DVec2 {
        let screen = self.screen_from_mesh * in_mesh.extend(1.0);
        screen.truncate().truncate() - self.projector.on_screen(self.pointer) * screen.w
    }

    /// Weights found before the divide are right in perspective, and for triangles that pass behind the eye.
    fn on_triangle(&self, corners: [DVec3; 3]) -> Option<Hit> {
        let [a, b, c] = corners.map(|corner| self.offset(corner));
        let weights = DVec3::new(b.perp_dot(c), c.perp_dot(a), a.perp_dot(b));
        let weights = Some(weights / weights.element_sum())
            .filter(|weights| weights.is_finite() && weights.min_element() >= 0.0)?;
        self.shown(corners[0] * weights.x + corners[1] * weights.y + corners[2] * weights.z)
    }

    fn on_edge(&self, [from, to]: [DVec3; 2]) -> Option<Hit> {
        let [a, b] = [from, to].map(|end| self.offset(end) * self.projector.size);
        self.near_pointer(from.lerp(to, (a.dot(a - b) / a.distance_squared(b)).clamp(0.0, 1.0)))
    }

    fn near_pointer(&self, in_mesh: DVec3) -> Option<Hit> {
        let on_screen = divide(self.screen_from_mesh * in_mesh.extend(1.0))?;
        if self.projector.in_pane(on_screen.truncate()).distance(self.pointer) <= SNAP {
            self.shown(in_mesh)
        } else {
            None
        }
    }

    /// The point as a hit, unless it is cropped or clipped away.
    fn shown(&self, in_mesh: DVec3) -> Option<Hit> {
        let point: DVec4 = in_mesh.extend(1.0);
        let inside = |api: Api, matrix: Option<DMat4>, slack: f64| {
            matrix.is_none_or(|it| api.margins(it * point).iter().all(|margin| *margin >= -slack))
        };
        let depth = divide(self.screen_from_mesh * point)?.z;
        let depth = if self.projector.greater_is_nearer { -depth } else { depth };
        (inside(Api::OpenGl, self.solid.crop_from_mesh, 0.0)
            && inside(self.api, self.solid.clip_from_mesh, self.solid.slack))
        .then_some(Hit { in_mesh, depth })
    }
}
