//! How much of the view volume is drawn, and how the axes are stretched where their units would make it a sliver.

use super::context::{DrawContext, evening_out};
use super::motion::{Pose, is_rigid, moves, pose, squash_position};
use crate::camera::chain::{Space, divide};
use crate::camera::stage::Kind;
use crate::camera::volume::Volume;
use crate::geometry::Bounds;
use crate::state::walk::Walk;
use glam::{DMat4, DVec3, dvec3};

pub(super) fn is_affine(matrix: DMat4) -> bool {
    matrix.row(3).truncate() == DVec3::ZERO
}

/// From 0 before `from` to 1 after `to`.
pub(super) fn through(position: f64, from: f64, to: f64) -> f64 {
    if position >= to { 1.0 } else { ((position - from) / (to - from)).max(0.0) }
}

/// The positions at which each move that changes lengths starts and ends, among some steps.
fn reshapings(walk: &Walk, steps: std::ops::Range<usize>) -> Vec<[f64; 2]> {
    let is_divided = |kind: &Kind| *kind == Kind::Divide || (*kind == Kind::Clip && squash_position(walk).is_some());
    let mut spans = Vec::new();
    for index in steps {
        let moves = moves(&walk.steps[index].stage);
        let at = |part: usize| index as f64 + part as f64 / moves.len() as f64;
        let reshaping = moves.iter().enumerate().filter(|(_, it)| is_divided(&it.kind) || !is_rigid(it.matrix));
        spans.extend(reshaping.map(|(part, _)| [at(part), at(part + 1)]));
    }
    spans
}

/// How far a volume that was cut short has been let out to its real ends: it is whole once it is the cube.
pub(super) fn opening(cx: &DrawContext, pose: &Pose, position: f64) -> f64 {
    let [eye, clip] = [Space::Eye, Space::Clip].map(|space| cx.walk.position_of(space));
    if position <= eye as f64 {
        0.0
    } else if is_affine(cx.chain.matrix(Space::Clip, Space::Object)) {
        reshapings(cx.walk, eye..clip).last().map_or(1.0, |&[from, to]| through(position, from, to))
    } else {
        pose.divided * squash_position(cx.walk).map_or(1.0, |end| through(position, end as f64 - 1.0, end as f64))
    }
}

/// The volume at a position, and the matrix from its own coordinates to those of the instant.
pub(super) fn volume_at(cx: &DrawContext, pose: &Pose, position: f64) -> (Option<Volume>, DMat4) {
    if position >= cx.walk.position_of(Space::Ndc) as f64 {
        (Some(canonical_volume(cx)), pose.from_clip)
    } else {
        (cx.volume(opening(cx, pose, position)), pose.from_eye)
    }
}

pub(super) fn bounds_of(volume: Option<&Volume>, matrix: DMat4) -> Bounds {
    Bounds::around(volume.iter().flat_map(|it| it.corners).filter_map(|corner| divide(matrix * corner.extend(1.0))))
}

/// The cube that clipping keeps, with the end nearer the eye first.
fn canonical_volume(cx: &DrawContext) -> Volume {
    let chain = cx.chain;
    let (least, most) = (chain.api.least_depth(), 1.0);
    let (near, far) = if chain.closer_is_deeper() { (most, least) } else { (least, most) };
    let corners = Bounds { low: dvec3(-1.0, -1.0, near), high: dvec3(1.0, 1.0, far) }.corners();
    Volume { corners, apex: None, cut_short: [false; 2] }
}

/// The drawn length of a unit on each axis. It changes only while a move changes lengths, so that what is rigid looks so.
pub(super) fn stretch_at(cx: &DrawContext, position: f64) -> DVec3 {
    if cx.chain.plot().is_none() && position <= cx.walk.position_of(Space::Eye) as f64 {
        return DVec3::ONE;
    }
    let mut spans = reshapings(cx.walk, 0..position.ceil() as usize);
    spans.retain(|[from, _]| *from < position);
    let after = |span: Option<[f64; 2]>| wanted_stretch(cx, span.map_or(0.0, |[_, to]| to));
    match spans.pop() {
        Some(span @ [from, to]) if position < to => {
            let start = after(spans.pop());
            start * (after(Some(span)) / start).powf(through(position, from, to))
        }
        last => after(last),
    }
}

fn wanted_stretch(cx: &DrawContext, position: f64) -> DVec3 {
    if position == 0.0 {
        return cx.chain.plot().map_or(DVec3::ONE, |plot| evening_out(plot.limits.size()));
    }
    if position <= cx.walk.position_of(Space::Eye) as f64 {
        return DVec3::ONE;
    }
    let (volume, matrix) = volume_at(cx, &pose(cx.walk, position), position);
    let size = bounds_of(volume.as_ref(), matrix).size();
    let across = size.truncate().max_element();
    let depth = size.z.max(across * 0.45).min(across * 3.0);
    dvec3(1.0, 1.0, Some(depth / size.z).filter(|it| it.is_normal()).unwrap_or(1.0))
}
