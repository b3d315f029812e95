//! Parallel projections: the picture plane, the projectors, and the foreshortened unit axes.

use crate::camera::chain::Space;
use crate::camera::matrices::{scaling, translation};
use crate::camera::parallel::foreshortening;
use crate::camera::stage::Role;
use crate::camera::volume::Volume;
use crate::drawing::Placement;
use crate::drawing::context::{DrawContext, TopicHooks};
use crate::drawing::{Drawing, Occlusion, Rank, Solid, Stroke};
use crate::geometry::Bounds;
use glam::{DVec3, dvec3};

pub(super) const HOOKS: TopicHooks =
    TopicHooks { angles, picture_plane: picture_plane_reach, in_space: draw_projectors, in_window: draw_unit_axes };

/// Oblique projectors are not perpendicular to the picture plane, and it is the plane that must not be edge on.
fn angles(cx: &DrawContext) -> Option<([f64; 2], f64)> {
    cx.picture_plane()?;
    let normal = cx.chain.matrix(Space::Eye, Space::World).row(2);
    Some(([normal.x.atan2(normal.z).to_degrees() + 55.0, 18.0], cx.style.eye_angles[0]))
}

/// For a parallel view, the distances between which the volume is drawn. The picture plane is at the first:
/// any plane across the projectors holds the same picture, so it is put close to the objects.
fn picture_plane_reach(cx: &DrawContext) -> Option<[f64; 2]> {
    let chain = cx.chain;
    let parallel = chain.matrix(Space::Clip, Space::Eye).row(3).truncate() == DVec3::ZERO;
    if !parallel {
        return None;
    }
    let eye_from_world = chain.matrix(Space::Eye, Space::World);
    let corners = cx.subject_corners();
    let radius = Bounds::around(corners.iter().copied()).size().length() / 2.0;
    let middle = Bounds::around(corners.into_iter().map(|corner| eye_from_world.transform_point3(corner))).centre().z
        * chain.forwards();
    Some([middle - radius - 1.3, middle + radius + 0.2]).filter(|reach| reach[0].is_finite())
}

fn draw_projectors(cx: &DrawContext, drawing: &mut Drawing, placement: &Placement, position: f64) {
    let chain = cx.chain;
    if position > cx.walk.position_of(Space::Eye) as f64 {
        return;
    }
    let Some((body, volume)) = cx.followed().zip(cx.volume(0.0)) else { return };
    let eye_from_object = chain.matrix(Space::Eye, Space::Object);
    let color = cx.palette.role(Role::Viewport);
    let image = Bounds::around(body.corners(eye_from_object).map(|corner| corner.with_z(volume.corners[0].z)));
    let around_image = image.padded(dvec3(0.25, 0.25, 0.0)).corners();
    let plane = [0, 1, 3, 2].map(|corner| around_image[corner]);
    let mut pen = drawing.pen(placement.from_eye);
    let in_eye = |vertex: DVec3| (eye_from_object * body.object_from_mesh).transform_point3(vertex);
    // The outermost vertex in each of eight directions: for a cube, its corners.
    let stride = body.mesh.vertices.len().div_ceil(3000).max(1);
    let directions = Bounds { low: DVec3::NEG_ONE, high: DVec3::ONE }.corners();
    let outermost = |direction: DVec3| {
        body.mesh
            .vertices
            .iter()
            .step_by(stride)
            .map(|vertex| vertex.position.as_dvec3())
            .max_by(|a, b| a.dot(direction).total_cmp(&b.dot(direction)))
    };
    for from in directions.into_iter().filter_map(outermost).map(in_eye) {
        pen.line(from, landing(&volume, from), Stroke::new(color.faded(0.75), 1.2));
    }
    if volume.apex.is_some() {
        return;
    }
    pen.keep_in_view(plane);
    pen.outline(&plane, Stroke::new(color, 2.0));
    pen.label(&plane, volume.corners.iter().sum::<DVec3>() / 8.0, "picture plane", color, Rank::Name);
    pen.on(Occlusion::Among).sheet(&plane, color.faded(0.1));
    let eye_from_mesh = eye_from_object * body.object_from_mesh;
    let flatten = translation(DVec3::Z * plane[0].z)
        * scaling(dvec3(1.0, 1.0, 0.004))
        * translation(-DVec3::Z * eye_from_mesh.w_axis.z);
    let picture =
        drawing.solids.iter().find(|solid| solid.object.is_some_and(|(index, _)| index == cx.scene.probe.object));
    let picture = picture.map(|solid| Solid {
        drawn_from_mesh: placement.from_eye * flatten * eye_from_mesh,
        slack: 0.0,
        // Flat, the edges at the back of a filled one would show through.
        edges: if solid.fill.is_none() { solid.edges } else { None },
        object: None,
        ..solid.clone()
    });
    drawing.solids.extend(picture);
}

fn draw_unit_axes(cx: &DrawContext, drawing: &mut Drawing, placement: &Placement) {
    if cx.picture_plane().is_none() {
        return;
    }
    let lengths = foreshortening(cx.chain.matrix(Space::Eye, Space::Object));
    let mut pen = drawing.pen(placement.from_object).on(Occlusion::OnTop);
    for (axis, name) in ["x", "y", "z"].into_iter().enumerate() {
        let stroke = Stroke::new(cx.palette.axes[axis], 2.8);
        pen.named_arrow(DVec3::ZERO, DVec3::AXES[axis], stroke, &format!("{name} {:.3}", lengths[axis]), Rank::Name);
    }
}

/// Where the projector through a point meets the volume's first plane.
fn landing(volume: &Volume, point: DVec3) -> DVec3 {
    let along = volume.apex.map_or(volume.corners[0] - volume.corners[4], |apex| apex - point);
    point + along * (volume.corners[0].z - point.z) / along.z
}
