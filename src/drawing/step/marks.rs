//! The motion itself: P's trail, and a slide's arrow, a turn's axis and arc, a scale's factors or a mirror's plane.

use crate::camera::chain::{Space, divide};
use crate::camera::stage::{Kind, OctaveStage, Role, Stage};
use crate::drawing::context::DrawContext;
use crate::drawing::motion::{Movement, Pose, depth_mirrored, move_at, moves, pose};
use crate::drawing::pen::{GLOW, Pen};
use crate::drawing::space::Moment;
use crate::drawing::stretch::volume_at;
use crate::drawing::{Drawing, Occlusion, Rank, Stroke};
use crate::geometry::{BOX_FACES, Bounds};
use crate::numbers::{point, short, significant};
use crate::scene::color::Color;
use crate::state::staging::Layer;
use crate::state::walk::step_at;
use glam::{DMat4, DVec3};

const XYZ: [&str; 3] = ["x", "y", "z"];

pub(super) struct Marks<'a> {
    pub cx: &'a DrawContext<'a>,
    pub stage: &'a Stage,
    pub start: Moment,
    pub now: Moment,
    /// Around the scene as it is now drawn.
    pub content: Bounds,
}

impl Marks<'_> {
    pub fn draw(&self, drawing: &mut Drawing) {
        let (frame, done) = (Bounds::around(drawing.focus.iter().copied()), step_at(self.now.position).1);
        if !frame.is_finite() || !self.content.is_finite() {
            return;
        }
        let ((over, current, t), zooms) = (move_at(self.stage, done), drawing.zooms);
        // Where P was before a zoom is a place on another scale.
        let skipped = if zooms { over.len() as f64 / moves(self.stage).len() as f64 } else { 0.0 };
        let trail = self.path(self.start.position + skipped, |pose| pose.from_object * self.probe().extend(1.0));
        if self.cx.shows_probe_at(0)
            && drawing.shows(Layer::Probe)
            && !(zooms && matches!(Movement::of(current), Movement::Scale(_)))
        {
            let mut pen = drawing.pen(DMat4::IDENTITY).layer(Layer::Trail).cropped(Some(frame.padded(frame.size())));
            pen.polyline(trail, Stroke::new(self.cx.palette.probe, 2.2));
        }
        // At the end of several moves, the last one's mark would pass for the whole.
        if done == 1.0 && moves(self.stage).len() > 1 {
            return;
        }

        let (mut pen, ink) = (drawing.pen(DMat4::IDENTITY).layer(Layer::Motion), self.cx.palette.role(current.role));
        match Movement::of(current) {
            Movement::Slide(by) => self.slide(&mut pen.on(Occlusion::OnTop), current, by, t, ink),
            Movement::Turn(turn) => self.turn(pen, turn, t, frame, ink),
            Movement::Scale(factors) => self.scale(&mut pen, factors, ink),
            Movement::Mirror(signs) => mirror(pen, signs, frame, ink),
            Movement::Other if depth_mirrored(current, t).is_some_and(|part| part > 0.0 && t < 1.0) => {
                mirror(pen, DVec3::ONE.with_z(-1.0), frame, ink)
            }
            Movement::Divide | Movement::Other if !zooms => self.corner_paths(&mut pen, ink),
            Movement::Clip => self.cutting_plane(pen, ink),
            Movement::None | Movement::Divide | Movement::Other => {}
        }
    }

    fn probe(&self) -> DVec3 {
        self.cx.chain.plotted(self.cx.scene.probe.point)
    }

    fn drawn(&self, point: DVec3) -> DVec3 {
        self.now.drawn_from_space().transform_point3(point)
    }

    /// Where something has been since a position, as drawn now.
    fn path(&self, from: f64, place: impl Fn(&Pose) -> glam::DVec4) -> Vec<DVec3> {
        const PIECES: u32 = 30;
        let to = self.now.position;
        let at = |piece| pose(self.cx.walk, from + (to - from) * f64::from(piece) / f64::from(PIECES));
        (0..=PIECES).filter_map(|piece| divide(place(&at(piece)))).map(|point| self.drawn(point)).collect()
    }

    /// From the point that the slide is meant for: the object's own origin, the eye, or what is brought to the origin.
    fn slide(&self, pen: &mut Pen, stage: &Stage, by: DVec3, t: f64, ink: Color) {
        let before = pose(self.cx.walk, self.start.position);
        let from = match (&stage.kind, stage.role) {
            (Kind::Call(_), Role::Model) => divide(before.from_object.w_axis).unwrap_or_default(),
            (Kind::Call(_), Role::View) => divide(before.from_eye.w_axis).unwrap_or_default(),
            (Kind::Call(_) | Kind::ViewportMove | Kind::Octave(OctaveStage::ToPlace), _) => DVec3::ZERO,
            _ => -by,
        };
        let [start, now, end] = [0.0, t, 1.0].map(|t| self.drawn(from + by * t));
        let name = match stage.kind {
            Kind::MoveEye { .. } => "−eye".into(),
            Kind::Octave(OctaveStage::MoveEye { .. }) => "−E".into(),
            _ => point(by),
        };
        if t < 1.0 {
            pen.dashed(now, end, Stroke::new(ink, 1.6), (14.0 * (1.0 - t)).ceil() as usize);
        }
        if t > 0.0 {
            // A casing, because the arrow may lie over an object of its own colour.
            pen.line(start, now, Stroke::new(self.cx.palette.paper, 6.4));
            pen.arrow(start, now, Stroke::new(ink, 3.4));
        }
        let reach = if t > 0.3 { now } else { end };
        pen.label(&[0.5, 0.3, 0.7].map(|t| start.lerp(reach, t)), self.content.centre(), name, ink, Rank::Focus);
    }

    /// The arc starts towards P, so that it is seen to turn with it.
    fn turn(&self, mut pen: Pen, turn: DVec3, t: f64, frame: Bounds, ink: Color) {
        let signs = self.now.signs;
        let Some(axis) = (turn * signs * signs.element_product()).try_normalize() else { return };
        let radius = frame.size().length() / 2.0;
        let probe = divide(pose(self.cx.walk, self.start.position).from_object * self.probe().extend(1.0));
        let probe = probe.map_or(DVec3::ZERO, |probe| self.drawn(probe));
        let outwards = probe.reject_from_normalized(axis);
        let is_in_the_way =
            self.stage.role == Role::Model && self.content.padded(DVec3::splat(-0.1 * radius)).contains(DVec3::ZERO);
        // An object that sits on the origin would hide the arc. That goes round outside P, or else above the object.
        let height = self.content.corners().map(|corner| corner.dot(axis)).into_iter().fold(0.0, f64::max);
        let (centre, reach) = match is_in_the_way {
            true if outwards.length() > 0.4 * radius => (probe - outwards, 1.3 * outwards.length()),
            true => (axis * height.min(0.6 * radius), 0.34 * radius),
            false => (DVec3::ZERO, 0.34 * radius),
        };
        let from = centre + outwards.normalize_or(axis.any_orthonormal_vector()) * reach;
        let tip = axis * if is_in_the_way { height.min(0.6 * radius) + 0.12 * radius } else { 0.3 * radius };
        pen.dashed(-axis * 0.2 * radius, tip, Stroke::new(ink, 1.8), 14);
        pen.label(&[tip], DVec3::ZERO, "axis", ink, Rank::Detail);
        let whole = pen.arc(centre, from, axis * turn.length(), Stroke::new(ink.faded(0.45), 1.3));
        let done = pen.arc(centre, from, axis * turn.length() * t, Stroke::new(ink, 3.2));
        pen.arrow(done[done.len().saturating_sub(3)], done[done.len() - 1], Stroke::new(ink, 3.2));
        let degrees = turn.length().to_degrees();
        let so_far = if t > 0.01 && t < 1.0 { format!("{:.0}° of ", degrees * t) } else { String::new() };
        let angle = format!("{so_far}{}°", short(significant(degrees, 3)));
        pen.label(&[whole[whole.len() / 2], whole[whole.len() - 1]], centre, angle, ink, Rank::Focus);
        pen.polyline([from, centre, done[done.len() - 1]], Stroke::new(ink, 1.2));
        let mut pen = pen.on(Occlusion::Among);
        done.windows(2).for_each(|pair| pen.sheet(&[centre, pair[0], pair[1]], ink.faded(0.16)));
    }

    /// A dimension line along each side that changes.
    fn scale(&self, pen: &mut Pen, factors: DVec3, ink: Color) {
        let Bounds { low, high } = self.content;
        let is_flat = self.now.position > self.cx.walk.position_of(Space::Ndc) as f64;
        let is_upright = self.cx.frame.z_is_up && self.stage.role == Role::Model;
        let starts = if is_upright {
            [low, low.with_x(high.x), low]
        } else {
            [low.with_z(high.z), low.with_z(high.z), low.with_x(high.x)]
        };
        for axis in (0..if is_flat { 2 } else { 3 }).filter(|&axis| factors[axis] != 1.0) {
            let (from, to) = (starts[axis], starts[axis] + DVec3::AXES[axis] * (high - low)[axis]);
            pen.dimension(from, to, Stroke::new(ink, 2.4));
            let text = format!("{} × {}", XYZ[axis], short(factors[axis]));
            pen.label(&[0.5, 0.3, 0.7].map(|t| from.lerp(to, t)), self.content.centre(), text, ink, Rank::Focus);
        }
    }

    fn cutting_plane(&self, pen: Pen, ink: Color) {
        let (cx, position) = (self.cx, self.now.position);
        let (volume, matrix) = volume_at(cx, &pose(cx.walk, position), position);
        let Some(((object, side), volume)) = cx.frame.cut().zip(volume) else { return };
        let Some(face) = cx.chain.faces().iter().position(|face| *face == side) else { return };
        let drawn = |corner: usize| Some(self.drawn(divide(matrix * volume.corners[corner].extend(1.0))?));
        let corners: Vec<_> = BOX_FACES[face].into_iter().filter_map(drawn).collect();
        let mut pen = pen.on(Occlusion::Among);
        pen.sheet(&corners, GLOW.faded(0.5));
        let text = format!("the {} plane cuts the {}", side.name(), cx.scene.objects[object].name());
        pen.label(&corners, self.content.centre(), text, ink, Rank::Name);
    }

    /// What is neither a slide, a turn nor a scale shows best in where the volume's corners go.
    fn corner_paths(&self, pen: &mut Pen, ink: Color) {
        let (cx, [start, now]) = (self.cx, [self.start, self.now].map(|moment| moment.position));
        if start <= cx.walk.position_of(Space::Eye) as f64 {
            return;
        }
        let corners = |position: f64| {
            let (volume, matrix) = volume_at(cx, &pose(cx.walk, position), position);
            let corners = volume.map(|volume| volume.corners).into_iter().flatten();
            corners.map(|corner| divide(matrix * corner.extend(1.0)).map(|it| self.drawn(it))).collect::<Vec<_>>()
        };
        for (from, to) in corners(start).into_iter().zip(corners(now)).filter_map(|(from, to)| from.zip(to)) {
            pen.arrow(from, to, Stroke::new(ink.faded(0.45), 1.2));
        }
    }
}

fn mirror(pen: Pen, signs: DVec3, frame: Bounds, ink: Color) {
    let mut pen = pen.on(Occlusion::Among);
    for axis in (0..3).filter(|&axis| signs[axis] < 0.0) {
        let face = BOX_FACES[2 * axis].map(|corner| frame.corners()[corner] * (1.0 - DVec3::AXES[axis]));
        pen.sheet(&face, ink.faded(0.14));
        pen.outline(&face, Stroke::new(ink, 2.0));
        pen.label(&face, face.iter().sum::<DVec3>() / 4.0, format!("mirror {} = 0", XYZ[axis]), ink, Rank::Focus);
    }
}
