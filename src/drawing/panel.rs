//! A pane's words, and the room that they leave for its picture.

use super::Drawing;
use super::angles::{initial_angles, orientation};
use super::context::DrawContext;
use super::motion::pose;
use super::observer::{Area, Framing, Observer, Orientation};
use super::overlay::{Face, Font, Measure, Overlay, Text};
use super::panes::{draw, readout};
use crate::numbers::{coordinate, list};
use crate::scene::explain;
use crate::state::Adjustment;
use crate::state::pane::{Pane, Subject};
use glam::{DVec2, dvec2};

const INSET: DVec2 = dvec2(12.0, 8.0);

/// The heading and the probe's coordinates, laid out in a pane.
pub struct Caption {
    pub texts: Vec<Text>,
    /// Where the app puts its own controls.
    pub buttons: Option<Area>,
    size: DVec2,
    scale: f32,
}

/// One finished picture: what the app shows in a pane, and what a figure is made of.
pub struct Panel {
    pub drawing: Drawing,
    pub observer: Observer,
    pub overlay: Overlay,
}

/// The title, the subtitle and the probe's coordinates.
pub fn words(cx: &DrawContext, subject: Subject) -> [String; 3] {
    let chain = cx.chain;
    let of_pane = |pane: Pane| [pane.title(chain).into(), pane.subtitle(chain).into(), readout(cx, pane)];
    let mut words: [String; 3] = match subject {
        Subject::Pane(Pane::World) if cx.world_moves() => {
            ["World".into(), "moving past a fixed camera".into(), readout(cx, Pane::World)]
        }
        Subject::Pane(pane) => of_pane(pane),
        Subject::Position(position) => {
            let next = position.ceil() as usize;
            let space = if position.fract() == 0.0 { cx.walk.space_at(next) } else { None };
            let stage = cx.walk.step_before(next).map_or("", |step| explain::title(&step.stage));
            let point = cx.frame.probe_at(next);
            let divided = pose(cx.walk, position).divided == 1.0 && point.w != 1.0;
            let readout = if point.is_finite() && position.fract() == 0.0 {
                format!("P ({})", list(&point.to_array()[..if point.w == 1.0 { 3 } else { 4 }], coordinate))
            } else {
                String::new()
            };
            match space.map(|space| Pane::OF_SPACES[space as usize]) {
                Some(Pane::ClipW) => [
                    "Clip".into(),
                    if divided { "drawn as if divided by w" } else { "x, y and z, before ÷ w" }.into(),
                    readout,
                ],
                Some(Pane::Clip) => ["NDC".into(), Pane::Clip.subtitle(chain).replace("NDC", "the cube"), readout],
                Some(pane) => of_pane(pane),
                None if position.fract() != 0.0 => [stage.into(), "under way".into(), readout],
                None => [
                    format!("After {stage}"),
                    if divided {
                        "drawn as if divided by w".into()
                    } else {
                        format!("stage {next} of {}", cx.walk.end())
                    },
                    readout,
                ],
            }
        }
    };
    if !cx.shows_probe_in(subject) {
        words[2] = "P (?)".into();
    }
    words
}

pub fn caption(cx: &DrawContext, subject: Subject, size: DVec2, scale: f32, measure: Measure) -> Caption {
    let [title, subtitle, readout] = words(cx, subject);
    let inset = INSET * f64::from(scale);
    let text = |text: String, face, points: f32, color, place: &dyn Fn(DVec2) -> DVec2| {
        let font = Font { face, size: points * scale };
        let extent = measure(&text, font);
        Text { area: Area { min: place(extent), max: place(extent) + extent }, text, color, font }
    };
    let title = text(title, Face::Bold, 17.0, cx.palette.ink, &|_| inset);
    let below_title = dvec2(inset.x, title.area.max.y);
    let (subtitle, tone) = if cx.is_reached(subject) {
        (subtitle, cx.palette.muted)
    } else {
        ("nothing gets this far".into(), cx.palette.severities[0])
    };
    let texts = vec![
        title,
        text(subtitle, Face::Regular, 13.0, tone, &|_| below_title),
        text(readout, Face::Mono, 14.0, cx.palette.probe, &|extent| dvec2(inset.x, size.y - inset.y * 0.75 - extent.y)),
    ];
    Caption { texts, buttons: None, size, scale }
}

/// A picture with its own first framing, as a figure has it. Within a stage it eases from the `last` one.
pub fn panel(
    cx: &DrawContext,
    subject: Subject,
    size: DVec2,
    adjustment: Adjustment,
    last: Option<Framing>,
    measure: Measure,
) -> Panel {
    let orientation = orientation(cx, subject, initial_angles(cx), adjustment.orbit);
    let drawing = draw(cx, subject, orientation);
    let caption = caption(cx, subject, size, 1.0, measure);
    let mut observer =
        adjusted(Observer { orientation, framing: caption.framing(&drawing, orientation), size }, adjustment);
    if let (Some(last), Subject::Position(position)) = (last, subject)
        && position.fract() != 0.0
    {
        observer.framing = last.towards(observer.framing, (1.0 - 0.2 / last.distance(observer.framing)).max(0.4));
    }
    Panel { overlay: caption.overlay(&drawing, &observer, measure), drawing, observer }
}

pub fn adjusted(mut observer: Observer, adjustment: Adjustment) -> Observer {
    let magnification = adjustment.zoom.clamp(-6.0, 6.0).exp();
    observer.framing.half_height /= magnification;
    observer.framing.shift = observer.framing.shift * magnification + DVec2::from(adjustment.pan);
    observer
}

impl Caption {
    /// The largest framing that keeps the picture from under the words, with room for its labels.
    pub fn framing(&self, drawing: &Drawing, orientation: Orientation) -> Framing {
        let scale = f64::from(self.scale);
        // The window fills its corners and has labels beyond them; other pictures are roundish.
        let square = 1.0 - (orientation.perspective * 40.0).min(1.0);
        // In a tall pane those labels have room above and below instead.
        let beside = if self.size.x < 1.1 * self.size.y { -16.0 } else { 40.0 };
        let margin = dvec2(44.0 + beside * square, 14.0 + 10.0 * square) * scale;
        let heading = self.texts[0].area.max.max(self.texts[1].area.max);
        let fit = |min: DVec2, max: DVec2| Framing::fitting(&drawing.focus, orientation, self.size, Area { min, max });
        let between = fit(
            dvec2(margin.x * 0.6, heading.y + margin.y * (0.6 + 0.4 * square)),
            self.size - dvec2(margin.x * 0.6, (32.0 + 12.0 * square) * scale),
        );
        let clear = |framing: Framing| {
            let projector = Observer { orientation, framing, size: self.size }.projector(drawing);
            let near = |point: DVec2, taken: Area| {
                Area::around(point, dvec2(40.0 + 60.0 * square, 34.0 + 12.0 * square) * scale).overlap(&taken) > 0.0
            };
            !drawing
                .focus
                .iter()
                .filter_map(|&point| projector.project(point))
                .any(|point| self.taken().any(|taken| near(point, taken)))
        };
        let centred = fit(margin, self.size - margin);
        if clear(centred) {
            return centred;
        }
        let beside = fit(dvec2(heading.x + 8.0, margin.y), self.size - dvec2(margin.x, (32.0 + 12.0 * square) * scale));
        if beside.half_height < between.half_height && self.buttons.is_none_or(|it| it.size().x < 40.0) {
            beside
        } else {
            between
        }
    }

    fn taken(&self) -> impl Iterator<Item = Area> {
        self.texts.iter().map(|text| text.area).chain(self.buttons)
    }

    pub fn overlay(&self, drawing: &Drawing, observer: &Observer, measure: Measure) -> Overlay {
        let taken: Vec<_> = self.taken().collect();
        let mut overlay = Overlay::new(drawing, &observer.projector(drawing), self.scale, &taken, measure);
        overlay.texts.extend(self.texts.iter().filter(|text| !text.text.is_empty()).cloned());
        overlay
    }
}
