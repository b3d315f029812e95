//! Another picture of the scene laid under this one in a single colour: the start of a stage, or the other camera.

use super::{Dot, Drawing, Label, Line, Occlusion, Rank, Solid, Stroke};
use crate::geometry::Bounds;

use crate::state::staging::{Layer, Thing};
use glam::DVec3;

const GHOST: Option<Thing> = Some(Thing::Layer(Layer::Ghost));

impl Drawing {
    /// The other's volume, eye and probe, and those of its solids that are `wanted`. Its eye is named, or else its probe or its volume.
    pub(super) fn add_ghost(
        &mut self,
        other: Self,
        Stroke { color, width }: Stroke,
        (name, rank): (&str, Rank),
        is_wanted: impl Fn(&Solid) -> bool,
    ) {
        let opacity = self.layers[Layer::Ghost as usize].opacity;
        if opacity == 0.0 {
            return;
        }
        let is_of = |thing: Option<Thing>, layers: &[Layer]| layers.iter().any(|it| thing == Some(Thing::Layer(*it)));
        let stroke = Stroke::new(color.faded((0.45 * f64::from(width)).min(1.0) * opacity), width);
        let outlines = other.lines.iter().filter(|line| is_of(line.thing, &[Layer::Volume, Layer::PlotBox]));
        let outlines = outlines.filter(|line| line.stroke.width > 1.25);
        let nearby = 1e-6 * Bounds::around(self.focus.iter().copied()).size().length();
        let is_same = |a: DVec3, b: DVec3| a.distance(b) <= nearby;
        let is_new = |line: &&Line| {
            !self.zooms
                && !self
                    .lines
                    .iter()
                    .any(|own| is_same(own.ends[0], line.ends[0]) && is_same(own.ends[1], line.ends[1]))
        };
        let lines: Vec<_> = outlines
            .filter(is_new)
            .map(|line| Line { stroke, occlusion: Occlusion::Among, thing: GHOST, ..*line })
            .collect();
        let corners: Vec<_> = lines.iter().step_by(3).take(3).map(|line| line.ends[1]).collect();
        self.lines.splice(..0, lines);

        let marks = other.dots.iter().filter(|dot| is_of(dot.thing, &[Layer::Eye, Layer::Probe]));
        let marks: Vec<_> = marks.filter(|dot| !self.dots.iter().any(|own| is_same(own.at, dot.at))).collect();
        let anchors = marks.first().map_or(corners, |dot| vec![dot.at]);
        if !anchors.is_empty() {
            let away_from = Bounds::around(anchors.iter().copied()).centre();
            let label = Label { anchors, away_from, text: name.into(), color, rank, thing: GHOST, is_marked_up: false };
            self.labels.push(label);
        }
        self.dots.splice(
            ..0,
            marks.into_iter().map(|dot| Dot { color: dot.color.faded(0.4 * opacity), thing: GHOST, ..*dot }),
        );

        let pale = |solid: Solid| Solid {
            fill: solid.fill.and(Some(self.background.mixed(color, 0.26 * opacity))),
            edges: if solid.fill.is_none() { solid.edges.and(Some(stroke)) } else { None },
            clip_from_mesh: None,
            lit: false,
            slack: f64::INFINITY,
            object: None,
            layer: Layer::Ghost,
            is_backdrop: true,
            ..solid
        };
        self.solids.extend(other.solids.into_iter().filter(is_wanted).map(pale));
    }
}
