//! Places labels clear of each other, of the pane's own words, and where it can be done of the solids and the lines.

use super::context::DrawContext;
use super::observer::Projector;
use super::overlay::{Overlay, Text};
use super::pen::GLOW;
use super::{Drawing, Label, Rank, Solid};
use crate::geometry::{Area, cut_range};
use crate::typeset::{Face, Font, Measure, Shape, markup, paragraph};
use glam::{DVec2, dvec2};

/// The gaps between a label and its anchor that are tried. Past the second, a leader joins them.
const GAPS: [f64; 5] = [6.0, 14.0, 30.0, 52.0, 84.0];
/// A place that costs this much is on a line or a solid. Only a name will stand there, for want of a better.
const OBSCURED: f64 = 12.0;

fn font_of(rank: Rank, scale: f32) -> Font {
    let (face, size) = match rank {
        Rank::Focus => (Face::Bold, 17.0),
        Rank::Name => (Face::Bold, 14.0),
        Rank::Detail => (Face::Bold, 13.0),
        Rank::Tick => (Face::Regular, 12.0),
    };
    Font { face, size: size * scale }
}

/// `taken` is where the pane's own words and buttons are.
pub(super) fn place_labels(
    cx: &DrawContext,
    drawing: &Drawing,
    projector: &Projector,
    scale: f32,
    mut taken: Vec<Area>,
    measure: Measure,
    overlay: &mut Overlay,
) {
    let words = taken.clone();
    let solid_dots = overlay.dots.iter().filter(|(_, _, color)| *color != GLOW);
    taken.extend(solid_dots.map(|&(centre, radius, _)| Area::around(centre, DVec2::splat(2.0 * f64::from(radius)))));
    // Grids and ghosts are too faint to matter.
    let strong_lines = drawing.lines.iter().filter(|line| line.stroke.width > 1.15 && line.stroke.width < 6.0);
    // A window shows nothing of a solid beyond its edges.
    let window = drawing.framebuffer.is_some().then(|| projector.extent(&drawing.focus));
    let cropped = |area: Area| window.map_or(area, |it| Area { min: area.min.max(it.min), max: area.max.min(it.max) });
    let mut ground = Ground {
        pane: Area { min: DVec2::splat(3.0), max: projector.size - 3.0 },
        words,
        taken,
        solids: drawing
            .solids
            .iter()
            .take(40)
            .filter_map(|solid| covered_area(solid, projector))
            .map(cropped)
            .collect(),
        lines: strong_lines
            .filter_map(|it| Some([projector.project(it.ends[0])?, projector.project(it.ends[1])?]))
            .collect(),
        scale: scale.into(),
    };
    let is_replaced = |label: &&Label| {
        !label.is_marked_up
            && drawing.labels.iter().any(|it| it.is_marked_up && it.thing == label.thing && it.thing.is_some())
    };
    let mut labels: Vec<_> = drawing.labels.iter().filter(|label| !is_replaced(label)).collect();
    // Within a rank, those with only one place to go choose first.
    labels.sort_by_key(|label| (label.rank, label.anchors.len()));
    for label in labels {
        let font = font_of(label.rank, scale);
        let block = label.is_marked_up.then(|| paragraph(&label.text, font, 0.6 * projector.size.x, measure));
        let text = if label.is_marked_up { markup::spoken(&label.text) } else { label.text.replace('-', "−") };
        let size = block.as_ref().map_or_else(|| measure(&text, font), |block| block.size());
        let Some(Place { area, anchor, gap, cost }) = ground.best_place(label, size, projector) else { continue };
        ground.taken.push(area.padded(dvec2(2.0, 0.0)));
        if gap > GAPS[1] {
            let end = anchor.clamp(area.min - 1.0, area.max + 1.0);
            let points = [anchor.move_towards(end, 5.0 * ground.scale), end];
            ground.lines.push(points);
            overlay.shapes.push((Shape::Stroke { points: points.into(), width: 1.1 * scale }, label.color.faded(0.8)));
        }
        let (is_lit, has_halo) = (
            label.thing.is_some() && label.thing == cx.lit,
            cost >= OBSCURED || ground.solids.iter().any(|it| area.overlap(&it.padded(it.size() * 0.3)) > 0.0),
        );
        if is_lit || (has_halo && block.is_some()) {
            let ground = if is_lit { cx.palette.highlight } else { drawing.background.faded(0.8) };
            overlay.shapes.push((Shape::Fill(area.padded(dvec2(2.0, 0.0))), ground));
        }
        overlay.shapes.extend(block.iter().flat_map(|block| cx.inked(block, area.min, label.color)));
        let plain = Text::plain(area, text, label.color, font);
        overlay.texts.push(Text { thing: label.thing, is_typeset: block.is_some(), has_halo, ..plain });
    }
}

/// What a label must keep clear of.
struct Ground {
    pane: Area,
    /// The pane's own, which hide what is under them.
    words: Vec<Area>,
    taken: Vec<Area>,
    solids: Vec<Area>,
    lines: Vec<[DVec2; 2]>,
    scale: f64,
}

#[derive(Clone, Copy)]
struct Place {
    area: Area,
    anchor: DVec2,
    gap: f64,
    cost: f64,
}

/// Most of the rectangle around a solid. A ghost may be written on.
fn covered_area(solid: &Solid, projector: &Projector) -> Option<Area> {
    solid.fill.filter(|fill| fill.0[3] > 127 && !solid.is_backdrop)?;
    let extent = projector.extent(&solid.outline().collect::<Vec<_>>());
    // A surface has hollows, and its axes' labels stand close round it.
    let filled = if solid.edges.is_some() { 0.72 } else { 0.88 };
    extent.size().is_finite().then(|| Area::around(extent.centre(), extent.size() * filled))
}

impl Ground {
    fn best_place(&self, label: &Label, size: DVec2, projector: &Projector) -> Option<Place> {
        // A tick that wanders from its mark would be read as another mark's.
        let (gaps, turns): (&[f64], i32) = match label.rank {
            Rank::Tick => (&[3.0], 0),
            Rank::Detail => (&GAPS[..4], 4),
            Rank::Name | Rank::Focus => (&GAPS, 4),
        };
        let mut best: Option<Place> = None;
        let bound =
            |best: &Option<Place>| best.map_or(if label.rank > Rank::Name { OBSCURED } else { f64::MAX }, |it| it.cost);
        let anchors = label.anchors.iter().filter_map(|&anchor| projector.project(anchor));
        let is_seen = |anchor: &DVec2| self.pane.contains(*anchor) && !self.words.iter().any(|it| it.contains(*anchor));
        let anchors: Vec<_> = anchors.filter(is_seen).collect();
        // At the last corner of a face that is mostly outside the pane, it would be taken for another face's name.
        if label.rank != Rank::Focus && label.anchors.len() >= 4 && 2 * anchors.len() <= label.anchors.len() {
            return None;
        }
        for (&gap, &anchor) in gaps.iter().flat_map(|gap| anchors.iter().map(move |anchor| (gap, anchor))) {
            let outwards = projector.project(label.away_from).map_or(DVec2::ZERO, |from| anchor - from);
            let preferred = outwards.try_normalize().unwrap_or(dvec2(0.7, -0.7));
            // Of several anchors, one on the outline of the figure is the clearest.
            let inwardness = if anchors.len() > 1 { 3.0 / (1.0 + outwards.length() / 60.0) } else { 0.0 };
            for turn in (0..=turns).flat_map(|turn| [turn, -turn]).skip(1) {
                let mut cost =
                    inwardness + 0.45 * f64::from(turn.abs()) + gap / 11.0 + if gap > GAPS[1] { 1.0 } else { 0.0 };
                if cost >= bound(&best) {
                    break;
                }
                let direction = DVec2::from_angle(f64::from(turn) * std::f64::consts::FRAC_PI_4).rotate(preferred);
                let reach = (direction * 1.6).clamp(DVec2::NEG_ONE, DVec2::ONE) * size / 2.0;
                let area = Area::around(anchor + direction * gap * self.scale + reach, size);
                let is_free = self.pane.contains(area.min) && self.pane.contains(area.max);
                if !is_free || self.taken.iter().any(|other| area.overlap(other) > 0.0) {
                    continue;
                }
                cost += OBSCURED * self.solids.iter().filter(|solid| area.overlap(solid) > 0.0).take(1).count() as f64;
                if cost < bound(&best) {
                    // A tick stands beside its own mark and axis.
                    let inner = area.padded(dvec2(if label.rank == Rank::Tick { -3.0 } else { 1.0 }, -0.18 * size.y));
                    cost += OBSCURED * self.lines.iter().filter(|line| crosses(line, &inner)).take(3).count() as f64;
                }
                if gap > GAPS[1] {
                    let leader =
                        [anchor.move_towards(area.centre(), 12.0 * self.scale), anchor.clamp(area.min, area.max)];
                    cost += OBSCURED * self.taken.iter().filter(|other| crosses(&leader, other)).count() as f64;
                }
                if cost < bound(&best) {
                    best = Some(Place { area, anchor, gap, cost });
                }
            }
        }
        best
    }
}

fn crosses([from, to]: &[DVec2; 2], area: &Area) -> bool {
    if from.max(*to).cmplt(area.min).any() || from.min(*to).cmpgt(area.max).any() {
        return false;
    }
    let margins =
        |point: &DVec2| [point.x - area.min.x, area.max.x - point.x, point.y - area.min.y, area.max.y - point.y];
    let mut planes = margins(from).into_iter().zip(margins(to));
    planes.try_fold([0.0, 1.0], |range, (here, there)| cut_range(range, here, there)).is_some()
}
