//! The flat things on top of a pane: dots, arrowheads, and labels placed so that they avoid each other.

use super::observer::{Area, Projector};
use super::{Drawing, Label, Rank, Solid};
use crate::camera::chain::divide;
use crate::geometry::cut_range;
use crate::scene::color::Color;
use glam::{DVec2, dvec2};

/// Positions are in points from the pane's top left.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Overlay {
    pub triangles: Vec<([DVec2; 3], Color)>,
    /// Centre, radius and colour. Each has a rim of the background's colour.
    pub dots: Vec<(DVec2, f32, Color)>,
    pub texts: Vec<Text>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub area: Area,
    pub text: String,
    pub color: Color,
    pub font: Font,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Font {
    pub face: Face,
    pub size: f32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    Regular,
    Bold,
    Mono,
}

/// The size of a text in a font.
pub type Measure<'a> = &'a dyn Fn(&str, Font) -> DVec2;

impl Rank {
    fn font(self, scale: f32) -> Font {
        let (face, size) = match self {
            Self::Name => (Face::Bold, 14.0),
            Self::Detail => (Face::Bold, 13.0),
            Self::Tick => (Face::Regular, 12.0),
        };
        Font { face, size: size * scale }
    }
}

impl Overlay {
    /// The dots and arrowheads alone, for a picture too small for words.
    pub fn wordless(drawing: &Drawing, projector: &Projector, scale: f32) -> Self {
        let dots =
            drawing.dots.iter().filter_map(|dot| Some((projector.project(dot.at)?, dot.radius * scale, dot.color)));
        let triangles = drawing.arrowheads.iter().filter_map(|head| {
            let [from, tip] = [projector.project(head.ends[0])?, projector.project(head.ends[1])?];
            let length = f64::from((5.0 + 1.8 * head.stroke.width) * scale).min(0.6 * from.distance(tip));
            let along = (tip - from).try_normalize()? * length;
            let base = tip - along * 0.7;
            Some(([base + along, base + along.perp() * 0.45, base - along.perp() * 0.45], head.stroke.color))
        });
        Self { triangles: triangles.collect(), dots: dots.collect(), texts: Vec::new() }
    }

    /// `taken` is where the pane's own headings and buttons are.
    pub fn new(drawing: &Drawing, projector: &Projector, scale: f32, taken: &[Area], measure: Measure) -> Self {
        let mut overlay = Self::wordless(drawing, projector, scale);
        let dots =
            overlay.dots.iter().map(|&(centre, radius, _)| Area::around(centre, DVec2::splat(2.0 * f64::from(radius))));
        let bold_lines = drawing.lines.iter().filter(|line| line.stroke.width >= 1.5);
        let mut ground = Ground {
            pane: Area { min: DVec2::splat(2.0), max: projector.size - 2.0 },
            taken: taken.iter().copied().chain(dots).collect(),
            solids: drawing.solids.iter().filter_map(|solid| inner_area(solid, projector)).take(40).collect(),
            lines: bold_lines
                .filter_map(|line| Some([projector.project(line.ends[0])?, projector.project(line.ends[1])?]))
                .collect(),
        };
        let mut labels: Vec<_> = drawing.labels.iter().collect();
        // Within a rank, those with only one place to go choose first.
        labels.sort_by_key(|label| (label.rank, label.anchors.len()));
        for label in labels {
            let font = label.rank.font(scale);
            if let Some(area) = ground.best_place(label, measure(&label.text, font), projector) {
                ground.taken.push(Area { min: area.min - dvec2(2.0, 0.0), max: area.max + dvec2(2.0, 0.0) });
                overlay.texts.push(Text { area, text: label.text.clone(), color: label.color, font });
            }
        }
        overlay
    }
}

/// What a label must keep clear of.
struct Ground {
    pane: Area,
    taken: Vec<Area>,
    solids: Vec<Area>,
    lines: Vec<[DVec2; 2]>,
}

/// The middle of the rectangle around a solid, which the solid is likely to fill. A plot is all labels round its edge.
fn inner_area(solid: &Solid, projector: &Projector) -> Option<Area> {
    if solid.fill.is_none() || solid.edges.is_some() {
        return None;
    }
    let corners: Option<Vec<_>> =
        solid.mesh.bounds.corners().iter().map(|corner| divide(solid.drawn_from_mesh * corner.extend(1.0))).collect();
    let extent = projector.extent(&corners?);
    Some(Area::around(extent.centre(), extent.size() * 0.6))
}

impl Ground {
    fn best_place(&self, label: &Label, size: DVec2, projector: &Projector) -> Option<Area> {
        const BLOCKED: f64 = 100.0;
        // A tick that wanders from its mark would be read as another mark's.
        let (gaps, turns): (&[f64], i32) = if label.rank == Rank::Tick { (&[3.0], 0) } else { (&[6.0, 15.0], 4) };
        let mut best: Option<(f64, Area)> = None;
        for anchor in label
            .anchors
            .iter()
            .filter_map(|&anchor| projector.project(anchor))
            .filter(|anchor| self.pane.contains(*anchor))
        {
            let outwards = projector.project(label.away_from).map_or(DVec2::ZERO, |from| anchor - from);
            let preferred = outwards.try_normalize().unwrap_or(dvec2(0.7, -0.7));
            // Of several anchors, one on the outline of the figure is the clearest.
            let inwardness = 3.0 / (1.0 + outwards.length() / 60.0);
            for (&gap, turn) in gaps.iter().flat_map(|gap| (-turns..=turns).map(move |turn| (gap, turn))) {
                let direction = DVec2::from_angle(f64::from(turn) * std::f64::consts::FRAC_PI_4).rotate(preferred);
                let reach = (direction * 1.6).clamp(DVec2::NEG_ONE, DVec2::ONE) * size / 2.0;
                let area = Area::around(anchor + direction * gap + reach, size);
                let mut cost = inwardness + 0.45 * f64::from(turn.abs()) + gap / 8.0;
                if best.is_some_and(|(least, _)| least <= cost) {
                    continue;
                }
                let covered = size.element_product() - area.overlap(&self.pane)
                    + self.taken.iter().map(|other| area.overlap(other)).sum::<f64>();
                cost += if covered > 1.0 { BLOCKED + covered } else { 0.0 };
                if self.solids.iter().any(|solid| area.overlap(solid) > 0.0) {
                    cost += if label.rank == Rank::Tick { BLOCKED } else { 2.5 };
                }
                cost += 1.8 * self.lines.iter().filter(|line| crosses(line, &area)).count() as f64;
                if best.is_none_or(|(least, _)| cost < least) {
                    best = Some((cost, area));
                }
            }
        }
        best.filter(|(cost, _)| *cost < BLOCKED || label.rank == Rank::Name).map(|(_, area)| area)
    }
}

fn crosses([from, to]: &[DVec2; 2], area: &Area) -> bool {
    let margins = |point: &DVec2| {
        [point.x - area.min.x, area.max.x - point.x, point.y - area.min.y - 2.0, area.max.y - point.y - 2.0]
    };
    margins(from)
        .into_iter()
        .zip(margins(to))
        .try_fold([0.0, 1.0], |range, (here, there)| cut_range(range, here, there))
        .is_some()
}
