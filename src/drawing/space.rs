//! The whole scene at one position of the walk. The 3D panes and the Step view are all this picture.

use super::observer::Stance;
use super::setting::{Setting, evening_out};
use super::{Drawing, Rank, Stroke};
use crate::camera::chain::{Space, divide};
use crate::camera::matrices::scaling;
use crate::camera::volume::Volume;
use crate::camera::walk::Pose;
use crate::geometry::Bounds;
use crate::scene::handle::Handle;
use glam::{DMat4, DVec3, DVec4, dvec3};

/// The matrices into drawn coordinates at one position, and what is shown there.
#[derive(Clone, Debug)]
pub(super) struct Placement {
    /// For the probe's object.
    pub from_object: DMat4,
    pub from_world: DMat4,
    pub from_eye: DMat4,
    /// Nothing is drawn outside this box: after a divide, what is near the eye's plane would run to infinity.
    pub crop: Option<Bounds>,
    /// How far outside the taught volume things are still drawn, in clip coordinates.
    pub slack: f64,
    /// The opacity of everything but the probe's object.
    pub presence: f64,
}

impl Placement {
    pub fn of_everything(drawn_from_eye: DMat4, setting: &Setting) -> Self {
        let onward_from = |space| drawn_from_eye * setting.walk.chain.matrix(Space::Eye, space);
        Self {
            from_object: onward_from(Space::Object),
            from_world: onward_from(Space::World),
            from_eye: drawn_from_eye,
            crop: None,
            slack: f64::INFINITY,
            presence: 1.0,
        }
    }
}

impl Setting<'_> {
    /// When `stepping`, the clip stage removes what is outside; the panes only grey it.
    pub(super) fn draw_space(&self, drawing: &mut Drawing, position: f64, stepping: bool, stance: Stance) {
        let pose = self.walk.pose(position);
        let [world, eye, clip, ndc, end] = [Space::World, Space::Eye, Space::Clip, Space::Ndc, Space::Window]
            .map(|space| self.walk.position_of(space) as f64);
        let through =
            |from: f64, to: f64| if position >= to { 1.0 } else { ((position - from) / (to - from)).max(0.0) };
        let (projected, flattened) = (through(eye, clip), through(ndc, end));
        let divided = |matrix: DMat4| partly_divided(matrix, pose.divided);

        let perspective = !is_affine(self.walk.chain.matrix(Space::Clip, Space::Object));
        let opening = if perspective {
            pose.divided * (pose.drawn_from_object.row(3).truncate().length() * 1e3).min(1.0)
        } else {
            projected
        };
        let (volume, volume_matrix) = if position >= ndc {
            (Some(self.canonical_volume()), pose.drawn_from_clip)
        } else {
            (self.volume(opening), divided(pose.drawn_from_eye))
        };
        let around = |matrix: DMat4| {
            Bounds::around(
                volume.iter().flat_map(|it| it.corners).filter_map(|corner| divide(matrix * corner.extend(1.0))),
            )
        };
        let stretch = self.stretch(&pose, position, around(volume_matrix).size(), through(eye, eye + 0.5));
        let drawn = |matrix: DMat4| scaling(stretch) * divided(matrix);
        let volume_matrix = scaling(stretch) * volume_matrix;
        let volume_bounds = around(volume_matrix);

        let placement = Placement {
            from_object: drawn(pose.drawn_from_object),
            from_world: drawn(pose.drawn_from_world),
            from_eye: drawn(pose.drawn_from_eye),
            crop: Some(volume_bounds.padded(volume_bounds.size() * 0.3 / opening.powi(2)))
                .filter(|crop| crop.is_finite() && crop.size().min_element() > 0.0),
            slack: if stepping { self.slack(pose.clipped) } else { f64::INFINITY },
            presence: 0.25 + 0.75 * through(world - 0.6, world),
        };
        self.draw_objects(drawing, &placement);
        self.draw_plot_box(drawing, &placement, stance, position == 0.0 && !stepping);
        if let Some(volume) = volume.as_ref().filter(|_| position <= eye && placement.presence == 1.0) {
            self.draw_plane_grips(drawing, volume, volume_matrix);
        }
        let true_distance = self.true_distance(position);
        if let Some(volume) = volume.as_ref().filter(|_| true_distance > 0.0) {
            let opacity = placement.presence * true_distance * (1.0 - flattened.powi(4));
            let (first_focus, in_background) = (drawing.focus.len(), self.volume_is_background(position));
            let opacity = opacity * if in_background && self.picture_plane_reach().is_some() { 0.3 } else { 1.0 };
            self.draw_volume(
                drawing,
                volume,
                volume_matrix,
                opacity,
                position >= ndc && flattened == 0.0,
                position <= clip + 1.0 && opening == 0.0,
            );
            if in_background {
                drawing.focus.truncate(first_focus);
            }
        }
        self.draw_pixel_ray(drawing, volume.as_ref(), volume_matrix);
        self.draw_topic_in_space(drawing, &placement, position <= eye, position <= world);
        self.keep_subject_in_view(drawing, &placement, 1.0 - projected, volume_bounds);
        let size = Bounds::around(drawing.focus.iter().copied()).size().length();
        let camera = |drawing: &mut Drawing| self.draw_camera(drawing, &placement, size, position < eye, true_distance);
        if position <= eye && true_distance > 0.0 {
            camera(drawing);
        }
        let names = if position == eye && self.walk.chain.octave.is_none() {
            ["x = u", "y = v", "z = n"]
        } else {
            ["x", "y", "z"]
        };
        if self.walk.chain.octave.is_none() || stepping || position > 0.0 || drawing.focus.is_empty() {
            let spanning = if self.walk.chain.octave.is_some() {
                through(eye, eye + 2.0).max(1.0 - true_distance)
            } else {
                projected
            };
            self.draw_axes(drawing, pose.axes, stretch, names, spanning, 1.0 - flattened);
        }
        // A camera that is not drawn to scale must not size the axes.
        if true_distance == 0.0 {
            camera(drawing);
        }
        if flattened > 0.7 {
            self.draw_window_frame(drawing, (flattened - 0.7) / 0.3, volume_bounds.centre());
        }
        if pose.clipped < 1.0 || !stepping || self.probe_is_visible() {
            self.draw_probe(drawing, &placement, true_distance - flattened);
        }
    }

    /// Whether the volume may run out of the pane, because the topic is about what is inside it.
    fn volume_is_background(&self, position: f64) -> bool {
        let up_to = |space| position <= self.walk.position_of(space) as f64;
        (self.picture_plane_reach().is_some() && up_to(Space::Eye))
            || (self.scene.character().is_some() && up_to(Space::World))
    }

    /// The cube that clipping keeps, near plane first.
    pub(super) fn canonical_volume(&self) -> Volume {
        let chain = self.walk.chain;
        let (least, most) = (chain.api.least_depth(), 1.0);
        let (near, far) = if chain.reversed_depth { (most, least) } else { (least, most) };
        let corners = Bounds { low: dvec3(-1.0, -1.0, near), high: dvec3(1.0, 1.0, far) }.corners();
        Volume { corners, apex: None, cut_short: [false; 2] }
    }

    /// Keeps the picture from becoming a sliver where the axes have different units.
    fn stretch(&self, pose: &Pose, position: f64, volume_size: DVec3, past_eye: f64) -> DVec3 {
        let unit_cube = self.walk.position_named("unit-cube").unwrap_or(1);
        if let Some(octave) = self.walk.chain.octave.as_ref().filter(|_| position < unit_cube as f64) {
            return evening_out(
                Bounds::around(octave.limits.corners().map(|corner| pose.drawn_from_world.transform_point3(corner)))
                    .size(),
            );
        }
        let across = volume_size.truncate().max_element();
        let depth = volume_size.z.max(across * 0.45).min(across * 3.0);
        dvec3(1.0, 1.0, Some((depth / volume_size.z).powf(past_eye)).filter(|it| it.is_normal()).unwrap_or(1.0))
    }

    /// Clipping eats inwards from everything that is outside, down to the planes.
    fn slack(&self, clipped: f64) -> f64 {
        let clip_from_world = self.walk.chain.matrix(Space::Clip, Space::World);
        let typical_w = self
            .subject_corners()
            .into_iter()
            .map(|corner| (clip_from_world * corner.extend(1.0)).w.abs())
            .fold(1.0, f64::max);
        0.5 * typical_w * (1.0 - clipped) / clipped
    }

    /// Past the eye the volume is the subject, so the objects let go of the frame by degrees.
    fn keep_subject_in_view(&self, drawing: &mut Drawing, placement: &Placement, hold: f64, volume: Bounds) {
        let own = self
            .bodies
            .get(self.scene.probe.object)
            .filter(|_| self.walk.chain.octave.is_none())
            .map(|body| body.corners(DMat4::IDENTITY));
        let others = self.subject_corners().into_iter().map(|corner| placement.from_world * corner.extend(1.0));
        let all = others.chain(own.into_iter().flatten().map(|corner| placement.from_object * corner.extend(1.0)));
        let held = all.filter_map(divide).map(|point| {
            if volume.is_finite() { point.clamp(volume.low, volume.high).lerp(point, hold.powi(4)) } else { point }
        });
        drawing.focus.extend(held.filter(|_| hold > 0.0 && (hold == 1.0 || is_affine(placement.from_world))));
    }

    pub(super) fn draw_object_alone(&self, drawing: &mut Drawing) {
        let placement =
            Placement { from_object: DMat4::IDENTITY, presence: 0.0, ..Placement::of_everything(DMat4::NAN, self) };
        self.draw_objects(drawing, &placement);
        drawing
            .focus
            .extend(self.bodies.get(self.scene.probe.object).iter().flat_map(|body| body.corners(DMat4::IDENTITY)));
        self.draw_axes(drawing, DVec3::ONE, DVec3::ONE, ["x", "y", "z"], 1.0, 1.0);
        self.draw_probe(drawing, &placement, 0.0);
    }

    pub(super) fn draw_probe(&self, drawing: &mut Drawing, placement: &Placement, sight_line: f64) {
        if !self.shows_probe_at(0) {
            return;
        }
        let (chain, color) = (self.walk.chain, self.palette.probe);
        let probe = chain.entering(self.scene.probe.point);
        let mut pen = drawing.pen(placement.from_object).cropped(placement.crop);
        pen.dot(probe.truncate(), color, 5.5);
        pen.grip(Handle::Probe, probe.truncate(), None);
        pen.label(&[probe.truncate()], probe.truncate(), "P", color, Rank::Name);

        let in_eye = (chain.matrix(Space::Eye, Space::Object) * probe).truncate();
        let Some(volume) = self.volume(0.0).filter(|_| placement.presence == 1.0) else { return };
        let along = volume.corners[4] - volume.corners[0];
        let start =
            volume.apex.unwrap_or(in_eye - along * (in_eye - volume.corners[0]).dot(along) / along.length_squared());
        drawing.pen(placement.from_eye).cropped(placement.crop).faded(sight_line).dashed(
            start,
            in_eye,
            Stroke::new(color, 1.6),
            12,
        );
    }
}

fn is_affine(matrix: DMat4) -> bool {
    matrix.row(3).truncate() == DVec3::ZERO
}

/// The matrix whose w is `amount` of the way from 1 to its own.
fn partly_divided(matrix: DMat4, amount: f64) -> DMat4 {
    let mut rows = matrix.transpose();
    rows.w_axis = DVec4::W.lerp(rows.w_axis, amount);
    rows.transpose()
}
