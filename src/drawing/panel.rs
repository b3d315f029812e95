//! A pane's words laid out, and the room that they leave for its picture.

use super::Drawing;
use super::angles::{InitialAngles, orientation};
use super::caption::words;
use super::context::DrawContext;
use super::labels::place_labels;
use super::observer::{Framing, Observer, Orientation};
use super::overlay::{Overlay, Text};
use super::panes::draw;
use crate::geometry::Area;
use crate::state::Adjustment;
use crate::state::pane::Subject;
use crate::typeset::{Face, Font, Measure, Shape};
use glam::{DVec2, dvec2};

const INSET: DVec2 = dvec2(12.0, 8.0);

/// One finished picture: what the app shows in a pane, and what a figure is made of.
pub struct Panel {
    pub drawing: Drawing,
    pub observer: Observer,
    pub overlay: Overlay,
    /// How many times larger than in a small pane its words and lines are.
    pub scale: f32,
}

/// A pane on a page.
#[derive(Clone, Copy)]
pub struct Setup<'a> {
    pub subject: Subject,
    pub size: DVec2,
    pub initial: InitialAngles,
    pub adjustment: Adjustment,
    /// The width of the app's own buttons in the top right corner.
    pub buttons: f64,
    /// The size of whatever the app lays over the bottom right corner.
    pub covered: DVec2,
    pub measure: Measure<'a>,
}

/// A picture that waits for its observer.
pub struct Draft<'a> {
    pub drawing: Drawing,
    /// The observer that fits it, before the user's zoom and pan.
    pub fitting: Observer,
    setup: Setup<'a>,
    /// The title, the subtitle, and the lines of the readout.
    texts: Vec<Text>,
    scale: f32,
}

/// A picture with its own first framing, as a figure has it.
pub fn panel(cx: &DrawContext, setup: Setup) -> Panel {
    let draft = Draft::new(cx, setup);
    let observer = draft.fitting;
    draft.finish(cx, observer)
}

impl<'a> Draft<'a> {
    pub fn new(cx: &DrawContext, mut setup: Setup<'a>) -> Self {
        let Setup { subject, size, .. } = setup;
        if cx.is_window(subject) {
            setup.adjustment = Adjustment::default();
        }
        let orientation = orientation(cx, subject, setup.initial, setup.adjustment.orbit);
        let drawing = draw(cx, subject, orientation);
        // Words and lines grow with a large pane, as they must on a projector.
        let scale = (((size.y / 350.0).min(size.x / 540.0).clamp(1.0, 1.4) * 10.0).round() / 10.0) as f32;
        let texts = caption(cx, &setup, &drawing, scale);
        let fitting =
            Observer::new(orientation, Framing::fitting(&[], orientation, size, Area::around(size, size)), size);
        let mut draft = Self { drawing, fitting, setup, texts, scale };
        draft.fitting.framing = draft.framing(orientation);
        draft
    }

    /// For a screen reader.
    pub fn name(&self) -> String {
        let readout: Vec<_> = self.texts[2..].iter().map(|line| line.text.as_str()).collect();
        format!("{} pane, {}", self.texts[0].text, readout.join(" "))
    }

    pub fn finish(self, cx: &DrawContext, mut observer: Observer) -> Panel {
        let Adjustment { zoom, pan, .. } = self.setup.adjustment;
        let magnification = zoom.clamp(-6.0, 6.0).exp();
        observer.framing.half_height /= magnification;
        observer.framing.shift = observer.framing.shift * magnification + DVec2::from(pan);

        let (taken, projector) = (self.taken(false), observer.projector(&self.drawing));
        let mut overlay = Overlay::wordless(&self.drawing, &projector, self.scale);
        place_labels(cx, &self.drawing, &projector, self.scale, taken, self.setup.measure, &mut overlay);
        for text in self.texts.into_iter().filter(|text| !text.text.is_empty()) {
            overlay.shapes.push((Shape::Fill(text.area.padded(dvec2(4.0, 1.0))), self.drawing.background));
            overlay.texts.push(text);
        }
        Panel { drawing: self.drawing, observer, overlay, scale: self.scale }
    }

    /// The corners of the pane that its words and buttons have. One that `is_steady` gives the readout a usual width.
    fn taken(&self, is_steady: bool) -> Vec<Area> {
        let Setup { size, buttons, covered, .. } = self.setup;
        let (heading, readout) = self.texts.split_at(2);
        let right =
            |line: &Text| if is_steady { line.area.min.x + 14.0 * f64::from(line.font.size) } else { line.area.max.x };
        let lines = readout.iter().filter(|line| !line.text.is_empty());
        let foot = lines.map(|line| Area { min: line.area.min.with_x(0.0), max: dvec2(right(line), size.y) });
        let corner = (buttons > 0.0).then(|| Area { min: dvec2(size.x - buttons, 0.0), max: dvec2(size.x, 28.0) });
        foot.chain(corner)
            .chain((covered.min_element() > 0.0).then(|| Area { min: size - covered, max: size }))
            .chain([Area { min: DVec2::ZERO, max: heading[0].area.max.max(heading[1].area.max) }])
            .collect()
    }

    /// The largest framing that keeps the picture from under the words, with room for its labels.
    fn framing(&self, orientation: Orientation) -> Framing {
        let (size, scale, focus) = (self.setup.size, f64::from(self.scale), &self.drawing.focus);
        // The window fills its corners and has labels beyond them; other pictures are roundish.
        let is_square = orientation.perspective == 0.0;
        // In a tall pane those labels have room above and below instead.
        let margin = match (is_square, size.x > 1.25 * size.y) {
            (true, true) => dvec2(82.0, 27.0),
            (true, false) => dvec2(26.0, 27.0),
            (false, _) => dvec2(26.0, 17.0),
        };
        let margin = (margin * scale).min(size * dvec2(0.18, 0.12));
        let heading = self.texts[0].area.max.max(self.texts[1].area.max);
        let foot = self.texts[2].area.min.y - if is_square { 19.0 } else { 4.0 } * scale;
        let fit = |(min, max): (DVec2, DVec2)| Framing::fitting(focus, orientation, size, Area { min, max });
        // A stage's readout changes as it runs, and must not move the frame.
        let is_stage = matches!(self.setup.subject, Subject::Position(_));
        let room = |area: &Area| match (area.min.x == 0.0, area.min.y == 0.0) {
            (true, false) if is_square => dvec2(44.0, 14.0) * scale,
            (true, _) => dvec2(12.0, 3.0) * scale,
            (false, _) => DVec2::ONE,
        };
        let corners: Vec<_> = self.taken(is_stage).iter().map(|area| area.padded(room(area))).collect();
        let is_clear = |framing: &Framing| {
            let projector = Observer::new(orientation, *framing, size).projector(&self.drawing);
            let points: Vec<_> = focus.iter().filter_map(|&point| projector.project(point)).collect();
            corners.iter().all(|corner| is_parted(corner, &points))
        };
        let whole = fit((margin, size - margin));
        if is_clear(&whole) {
            return whole;
        }
        let below = dvec2(margin.x.min(26.0 * scale), heading.y + if is_square { 20.0 } else { 8.0 } * scale);
        let between = fit((below, dvec2(size.x - below.x, foot).max(below + size * 0.42)));
        let above_readout = (margin, dvec2(size.x - margin.x, foot));
        let beside_heading = (margin.with_x(heading.x + 13.0 * scale), above_readout.1);
        let clearing = heading.x.max(self.texts[2].area.max.x.min(size.x / 3.0)) + 13.0 * scale;
        let over = |share: f64| (margin.with_x(margin.x + (clearing - margin.x) * share), size - margin);
        // Failing that it moves over, as little as it must. A stage stays near the middle.
        let places: &[_] = match (is_stage, is_square) {
            (true, _) => &[over(0.2), over(0.4), (below, size - margin)],
            (false, true) => &[above_readout, (below, size - margin), beside_heading, over(1.0)],
            (false, false) => &[over(0.35), over(0.7), over(1.0), (below, size - margin), beside_heading],
        };
        let mut larger = places.iter().copied().map(fit).filter(|it| it.half_height < 0.97 * between.half_height);
        larger.find(is_clear).unwrap_or(between)
    }
}

/// Whether a straight line parts a corner of the pane from all the points, and so from their whole outline.
fn is_parted(corner: &Area, points: &[DVec2]) -> bool {
    let inwards = DVec2::select(corner.min.cmplt(DVec2::ZERO), DVec2::ONE, DVec2::NEG_ONE);
    let tip = corner.centre() + inwards * corner.size() / 2.0;
    let normals = [(1.0, 0.0), (1.0, 0.4), (1.0, 1.0), (0.4, 1.0), (0.15, 1.0), (0.0, 1.0)];
    normals.iter().any(|&normal| points.iter().all(|point| (*point - tip).dot(DVec2::from(normal) * inwards) > 0.0))
}

fn caption(cx: &DrawContext, setup: &Setup, drawing: &Drawing, scale: f32) -> Vec<Text> {
    let [title, subtitle, readout] = words(cx, setup.subject, drawing);
    let (inset, measure) = (INSET * f64::from(scale), setup.measure);
    let width = setup.size.x - 2.0 * inset.x;
    // What is too long is set smaller, and at the last cut short.
    let line = |mut text: String, face, points: f32, color, room: f64| {
        let mut font = Font { face, size: points * scale };
        let fitting = (room / measure(&text, font).x) as f32;
        font.size = if fitting < 1.0 { (font.size * fitting * 2.0).floor().max(21.0) / 2.0 } else { font.size };
        while measure(&text, font).x > room && text.chars().count() > 1 {
            text = text.chars().take(text.chars().count() - 2).chain(['…']).collect();
        }
        Text::plain(Area { min: inset, max: inset + measure(&text, font) }, text, color, font)
    };
    let title = line(title, Face::Bold, 17.0, cx.palette.ink, width - setup.buttons);
    let (subtitle, tone) = if cx.is_reached(setup.subject) {
        (subtitle, cx.palette.muted)
    } else {
        ("nothing gets this far".into(), cx.palette.severities[0])
    };
    let mut subtitle = line(subtitle, Face::Regular, 13.0, tone, width);
    subtitle.area = subtitle.area.moved(DVec2::Y * title.area.size().y);

    let is_long = measure(&readout, Font { face: Face::Mono, size: 13.0 * scale }).x > width;
    let parts = match readout.find(" ÷ w =") {
        Some(at) if is_long => vec![&readout[..at], &readout[at + 1..]],
        _ => vec![&readout[..]],
    };
    let mut texts = vec![title, subtitle];
    for (above, part) in (1..=parts.len()).rev().zip(parts) {
        let mut text = line(part.into(), Face::Mono, 14.0, cx.palette.probe, width);
        let top = setup.size.y - 0.75 * inset.y - above as f64 * 19.0 * f64::from(scale);
        text.area = text.area.moved(DVec2::Y * (top - inset.y));
        texts.push(text);
    }
    texts
}
