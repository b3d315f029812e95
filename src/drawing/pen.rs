//! Adds lines, sheets and labels to a drawing from any space. It clips first and divides after,
//! so that nothing with w ≤ 0 can wrap round into the picture.

use super::{Dot, Drawing, Grip, Label, Line, Look, Occlusion, Rank, Sheet, Stroke};
use crate::camera::chain::divide;
use crate::camera::convention::Api;
use crate::geometry::{Bounds, clip_polygon, cut_range};
use crate::scene::color::Color;
use crate::scene::handle::Handle;
use crate::state::staging::{Layer, Thing};
use glam::{DMat4, DQuat, DVec3, DVec4};

pub struct Pen<'a> {
    drawing: &'a mut Drawing,
    drawn_from_source: DMat4,
    /// Takes the drawn box outside which nothing is kept to the cube ±1.
    crop_from_drawn: Option<DMat4>,
    occlusion: Occlusion,
    opacity: f64,
    thing: Option<Thing>,
    look: Look,
}

/// Behind whatever is being pointed at.
pub const GLOW: Color = Color([0xff, 0xc4, 0x00, 0x90]);

impl Drawing {
    pub(super) fn pen(&mut self, drawn_from_source: DMat4) -> Pen<'_> {
        Pen {
            drawing: self,
            drawn_from_source,
            crop_from_drawn: None,
            occlusion: Occlusion::Through,
            opacity: 1.0,
            thing: None,
            look: Look::PLAIN,
        }
    }
}

impl Pen<'_> {
    pub fn cropped(self, crop: Option<Bounds>) -> Self {
        Self { crop_from_drawn: crop.map(|bounds| bounds.placement().inverse()), ..self }
    }

    pub fn on(self, occlusion: Occlusion) -> Self {
        Self { occlusion, ..self }
    }

    pub fn faded(self, opacity: f64) -> Self {
        Self { opacity: self.opacity * opacity, ..self }
    }

    /// What it draws from now on belongs to this layer.
    pub fn layer(self, layer: Layer) -> Self {
        Self { thing: Some(Thing::Layer(layer)), look: self.drawing.layers[layer as usize], ..self }
    }

    /// For a construction, which has a name of its own within its layer.
    pub fn naming(self, thing: Option<Thing>, is_focused: bool) -> Self {
        Self { thing, look: Look { is_focused: is_focused || self.look.is_focused, ..self.look }, ..self }
    }

    pub fn is_lit(&self) -> bool {
        self.thing.is_some() && self.thing == self.drawing.lit
    }

    fn strength(&self) -> f64 {
        self.opacity * self.look.opacity
    }

    fn choose(&mut self, points: &[DVec3]) {
        if self.look.is_focused {
            self.drawing.chosen.extend(points);
        }
    }

    /// A place that belongs to the thing being drawn, though nothing is drawn there.
    pub fn include(&mut self, point: DVec3) {
        self.place(point).into_iter().for_each(|at| self.choose(&[at]));
    }

    fn add_line(&mut self, ends: [DVec3; 2], stroke: Stroke) {
        if self.is_lit() {
            self.drawing.lines.push(self.stroked(ends, Stroke::new(GLOW, stroke.width + 6.0)));
        }
        self.drawing.lines.push(self.stroked(ends, stroke));
        self.choose(&ends);
    }

    fn margins(&self, drawn: DVec4) -> [f64; 6] {
        match self.crop_from_drawn {
            Some(crop) => Api::OpenGl.margins(crop * drawn),
            None => [drawn.w - 1e-12; 6],
        }
    }

    fn lift(&self, point: DVec3) -> DVec4 {
        self.drawn_from_source * point.extend(1.0)
    }

    /// Where a point is drawn, if it is.
    pub fn place(&self, point: DVec3) -> Option<DVec3> {
        let drawn = self.lift(point);
        if self.strength() > 0.0 && self.margins(drawn).iter().all(|margin| *margin >= 0.0) {
            divide(drawn)
        } else {
            None
        }
    }

    fn segment(&self, from: DVec3, to: DVec3) -> Option<[DVec3; 2]> {
        if self.strength() <= 0.0 {
            return None;
        }
        let [from, to] = [from, to].map(|end| self.lift(end));
        let mut planes = self.margins(from).into_iter().zip(self.margins(to));
        let kept = planes.try_fold([0.0, 1.0], |range, (here, there)| cut_range(range, here, there))?;
        Some([divide(from.lerp(to, kept[0]))?, divide(from.lerp(to, kept[1]))?])
    }

    fn stroked(&self, ends: [DVec3; 2], stroke: Stroke) -> Line {
        let width = stroke.width * if self.look.is_focused { 1.4 } else { 1.0 };
        Line {
            ends,
            stroke: Stroke::new(stroke.color.faded(self.strength()), width),
            occlusion: self.occlusion,
            thing: self.thing,
        }
    }

    pub fn line(&mut self, from: DVec3, to: DVec3, stroke: Stroke) {
        self.segment(from, to).into_iter().for_each(|ends| self.add_line(ends, stroke));
    }

    pub fn dashed(&mut self, from: DVec3, to: DVec3, stroke: Stroke, dashes: usize) {
        let Some([from, to]) = self.segment(from, to) else { return };
        let at = |part: f64| from.lerp(to, part / (dashes as f64 - 0.4));
        for dash in 0..dashes {
            self.add_line([at(dash as f64), at(dash as f64 + 0.6)], stroke);
        }
    }

    pub fn outline(&mut self, corners: &[DVec3], stroke: Stroke) {
        for (index, &corner) in corners.iter().enumerate() {
            self.line(corner, corners[(index + 1) % corners.len()], stroke);
        }
    }

    pub fn arrow(&mut self, from: DVec3, to: DVec3, stroke: Stroke) {
        self.line(from, to, stroke);
        self.drawing.arrowheads.extend(self.segment(from, to).map(|ends| self.stroked(ends, stroke)));
    }

    /// An arrow with its name at the tip.
    pub fn named_arrow(&mut self, from: DVec3, to: DVec3, stroke: Stroke, name: &str, rank: Rank) {
        self.arrow(from, to, stroke);
        self.label(&[to], from, name, stroke.color, rank);
    }

    pub fn sheet(&mut self, corners: &[DVec3], color: Color) {
        let lifted: Vec<_> = corners.iter().map(|&corner| self.lift(corner)).collect();
        let corners: Vec<_> =
            clip_polygon(&lifted, |point| self.margins(point)).into_iter().filter_map(divide).collect();
        if corners.len() >= 3 && self.strength() > 0.0 {
            self.choose(&corners);
            self.drawing.sheets.push(Sheet { corners, color: color.faded(self.strength()), occlusion: self.occlusion });
        }
    }

    pub fn dot(&mut self, at: DVec3, color: Color, radius: f32) {
        let Some(at) = self.place(at) else { return };
        let dot = Dot { at, color: color.faded(self.strength()), radius, thing: self.thing };
        self.drawing.dots.extend(self.is_lit().then_some(Dot { color: GLOW, radius: radius + 6.0, ..dot }));
        self.drawing.dots.push(dot);
        self.choose(&[at]);
    }

    pub fn label(&mut self, anchors: &[DVec3], away_from: DVec3, text: impl Into<String>, color: Color, rank: Rank) {
        let anchors: Vec<_> = anchors.iter().filter_map(|&anchor| self.place(anchor)).collect();
        // Faint text is noise, so labels come in only when their geometry is nearly there.
        if let Some(&first) = anchors.first()
            && self.strength() > 0.5
        {
            let away_from = divide(self.lift(away_from)).unwrap_or(first);
            self.drawing.labels.push(Label {
                anchors,
                away_from,
                text: text.into(),
                color: color.faded(self.strength()),
                rank: if self.look.is_focused && rank != Rank::Tick { Rank::Focus } else { rank },
                thing: self.thing,
                is_marked_up: false,
            });
        }
    }

    /// Lets the user drag `handle` from here.
    pub fn grip(&mut self, handle: Handle, at: DVec3, along: Option<DVec3>) {
        if self.place(at).is_some() && self.opacity == 1.0 {
            self.drawing.grips.push(Grip { handle, at, drawn_from_handle: self.drawn_from_source, along });
        }
    }

    /// From `from` about an axis through `centre`. `turn` is the axis times the angle. Returns its points.
    pub fn arc(&mut self, centre: DVec3, from: DVec3, turn: DVec3, stroke: Stroke) -> Vec<DVec3> {
        let pieces = (turn.length() * 12.0).clamp(2.0, 200.0) as u32;
        let at =
            |piece| centre + DQuat::from_scaled_axis(turn * f64::from(piece) / f64::from(pieces)) * (from - centre);
        let points: Vec<_> = (0..=pieces).map(at).collect();
        self.polyline(points.iter().copied(), stroke);
        points
    }

    /// A line with an arrowhead at each end.
    pub fn dimension(&mut self, from: DVec3, to: DVec3, stroke: Stroke) {
        [from, to].into_iter().for_each(|end| self.arrow((from + to) / 2.0, end, stroke));
    }

    pub fn polyline(&mut self, points: impl IntoIterator<Item = DVec3>, stroke: Stroke) {
        let points: Vec<_> = points.into_iter().collect();
        points.windows(2).for_each(|pair| self.line(pair[0], pair[1], stroke));
    }

    pub fn keep_in_view(&mut self, points: impl IntoIterator<Item = DVec3>) {
        for point in points {
            self.drawing.focus.extend(if self.look.is_framed { divide(self.lift(point)) } else { None });
        }
    }
}
