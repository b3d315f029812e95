//! Two cameras on one page: which pictures there are, and where.

use super::angles::{InitialAngles, initial_angles};
use super::context::DrawContext;
use super::layout::{GAP, LastRow, grid};
use super::panes::context_like;
use crate::geometry::Area;
use crate::state::pane::{Pane, Subject};
use crate::state::{Arrangement, View};
use glam::dvec2;

/// A narrower pane would be all labels.
const LEAST_WIDTH: f64 = 225.0;

pub struct Picture<'a> {
    pub area: Area,
    pub subject: Subject,
    /// `None` where an Octave camera has no twin.
    pub cx: Option<DrawContext<'a>>,
}

/// The pane that is shown where there is room for only one of each camera's.
pub fn chosen_pane(cx: &DrawContext, view: &View) -> Pane {
    let is_twin = cx.frame.own_side() == 0;
    view.enlarged.unwrap_or(if is_twin || view.arrangement == Arrangement::Rows { Pane::Window } else { Pane::World })
}

/// `position` is on the walk of the scene's own camera, which `cx` is of.
pub fn pictures<'a>(cx: &DrawContext<'a>, view: &View, position: f64, room: Area) -> Vec<Picture<'a>> {
    let (frames, own) = (cx.frame.sides(), cx.frame.own_side());
    let side = |side: usize, is_overlaid: bool, detailed: bool| {
        let like = if side == own { *cx } else { context_like(cx, frames[side]?) };
        Some(DrawContext { side: Some(side), beside: frames[1 - side].map(|it| (it, is_overlaid)), detailed, ..like })
    };
    let pair = |subject: &dyn Fn(usize) -> Subject| {
        let picture = |(index, area)| Picture { area, subject: subject(index), cx: side(index, false, false) };
        grid(room, 2, LastRow::Even).into_iter().enumerate().map(picture).collect()
    };
    let mut panes = view.panes(cx.scene);
    for spared in [Pane::Eye, Pane::Clip] {
        let is_crowded = room.size().x / (panes.len() as f64) < LEAST_WIDTH;
        panes.retain(|pane| !is_crowded || *pane != spared);
    }
    match view.arrangement {
        Arrangement::Overlaid => {
            vec![Picture { area: room, subject: Subject::Pane(chosen_pane(cx, view)), cx: side(own, true, false) }]
        }
        Arrangement::Steps => pair(&|index| match frames[index] {
            Some(frame) if index != own => Subject::Position(cx.walk.position_in(&frame.walk, position)),
            _ => Subject::Position(position),
        }),
        Arrangement::Rows if view.enlarged.is_some() || is_small(room) || panes.is_empty() => {
            pair(&|_| Subject::Pane(chosen_pane(cx, view)))
        }
        Arrangement::Rows => {
            let pitch = (room.size() + GAP) / dvec2(panes.len() as f64, 2.0);
            let picture = |index: usize| {
                let (row, column) = (index / panes.len(), index % panes.len());
                let min = room.min + pitch * dvec2(column as f64, row as f64);
                let area = Area { min, max: min + pitch - GAP };
                Picture { area, subject: Subject::Pane(panes[column]), cx: side(row, false, false) }
            };
            (0..2 * panes.len()).map(picture).collect()
        }
    }
}

/// Whether there is room for only one pane of each camera.
pub fn is_small(room: Area) -> bool {
    room.size().x < 2.0 * LEAST_WIDTH || room.size().y < 340.0
}

/// Two cameras of one model are seen from the same side.
pub fn shared_angles(own: &DrawContext, side: &DrawContext) -> InitialAngles {
    initial_angles(if own.chain.model() == side.chain.model() { own } else { side })
}
