//! Pictures for files: the same panels as on the screen, drawn off screen.

mod animation;
mod band;
pub mod job;
pub mod raster;
pub mod sheet;
mod svg;

use crate::drawing::comparison::{self, Picture, shared_angles};
use crate::drawing::context::DrawContext;
use crate::drawing::layout::{LastRow, grid};
use crate::drawing::palette::Palette;
use crate::drawing::panel::{Draft, Panel, Setup};
use crate::drawing::panes;
use crate::geometry::Area;
use crate::lesson::Lesson;
use crate::lesson::exercise::{Exercise, Withheld};
use crate::render::paint::{to_glam, to_rect};
use crate::scene::color::Color;
use crate::state::frame::Frame;
use crate::state::pane::Subject;
use crate::state::walk::JUST_BEGUN;
use crate::state::{Arrangement, Mode, State, View};
use crate::typeset::{Measure, Shape};
use egui::{Rect, Vec2};
use glam::DVec2;

/// The height of the maths below a stage, in points.
const MOST_BAND: f64 = 112.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Png,
    Svg,
    Gif,
    Apng,
}

impl Format {
    pub const ALL: [Self; 4] = [Self::Png, Self::Svg, Self::Gif, Self::Apng];

    pub fn extension(self) -> &'static str {
        ["png", "svg", "gif", "apng"][self as usize]
    }

    pub fn is_animated(self) -> bool {
        matches!(self, Self::Gif | Self::Apng)
    }
}

/// What a figure shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Content {
    One(Subject),
    AllPanes,
    AllStages,
    /// What a lesson's step shows as it opens, and so not the answer to its exercise.
    LessonStep,
    /// In an animation, the observer on the way from the end of this step to the start of the next.
    Reframing {
        step: usize,
        done: f64,
    },
}

/// Panels laid out on a page. Lengths are in points.
pub struct Figure {
    pub size: Vec2,
    pub background: Color,
    pub rule: Color,
    pub panels: Vec<(Rect, Panel)>,
    /// The equation below them.
    pub maths: Vec<(Shape, Color)>,
}

/// A page's size in pixels, and the pixels in one point: words keep their proportion at any size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Page {
    pub pixels: [u32; 2],
    pub pixels_per_point: f32,
}

impl Page {
    pub fn new(pixels: [u32; 2], content: Content) -> Self {
        let at_life_size = match content {
            Content::One(Subject::Pane(_)) => [600.0, 420.0],
            Content::One(_) | Content::Reframing { .. } => [720.0, 500.0],
            Content::LessonStep => [760.0, 540.0],
            Content::AllPanes => [1000.0, 600.0],
            Content::AllStages => [1600.0, 900.0],
        };
        let pixels_per_point = (pixels[0] as f32 / at_life_size[0]).min(pixels[1] as f32 / at_life_size[1]).max(0.6);
        Self { pixels, pixels_per_point }
    }

    pub fn points(&self) -> Vec2 {
        Vec2::from(self.pixels.map(|side| side as f32)) / self.pixels_per_point
    }
}

impl Figure {
    pub fn new(state: &State, content: Content, size: Vec2, palette: &Palette, measure: Measure) -> Self {
        let (frame, view) = (state.frame(), &state.view);
        let is_of_lesson = content == Content::LessonStep;
        let exercise = if is_of_lesson { exercise_in(state) } else { None };
        let wanted = exercise.as_ref().and_then(Exercise::wanted).map(Frame::of_scene);
        let cx = panes::context(&frame, palette).staged(&view.staging);
        let cx = exercise.iter().fold(cx, |cx, exercise| cx.asking(exercise, wanted.as_ref()));
        let content = match (is_of_lesson, view.mode, view.enlarged) {
            (false, ..) => content,
            (true, Mode::Step, _) => Content::One(Subject::Position(view.position(&frame))),
            (true, Mode::SideBySide, Some(pane)) => Content::One(Subject::Pane(pane)),
            (true, ..) => Content::AllPanes,
        };
        let mut room = Area { min: DVec2::ZERO, max: to_glam(size) };
        let is_compared = view.mode == Mode::Compare
            && matches!(content, Content::AllPanes | Content::One(Subject::Position(_)) | Content::Reframing { .. });
        let position = match content {
            Content::One(Subject::Position(position)) => Some(position),
            Content::Reframing { step, .. } => Some(step as f64 + JUST_BEGUN),
            _ => is_compared.then(|| view.position(&frame)),
        };
        let mut maths = Vec::new();
        if let Some(position) = position.or(is_of_lesson.then(|| view.position(&frame).max(1.0)))
            && !view.without_strip
            && cx.withheld != Withheld::Numbers
        {
            let band = room.size().y.min(room.size().x) * 0.24;
            room.max.y -= band.min(MOST_BAND);
            maths = band::maths(
                &cx,
                view,
                position,
                is_compared,
                Area { min: room.max.with_x(0.0), max: to_glam(size) },
                measure,
            );
        }
        let drafts = |position: Option<f64>| {
            let draft = |Picture { area, subject, cx: side }| {
                let (side, adjustment) = (side?, view.adjustment(subject));
                let setup = Setup {
                    covered: DVec2::ZERO,
                    subject,
                    size: area.size(),
                    initial: shared_angles(&cx, &side),
                    adjustment,
                    buttons: 0.0,
                    measure,
                };
                (area.size().min_element() > 0.0).then(|| (to_rect(area), Draft::new(&side, setup), side))
            };
            pictures(&cx, view, content, position, is_compared, room).into_iter().filter_map(draft).collect::<Vec<_>>()
        };
        let before = if let Content::Reframing { step, .. } = content { drafts(Some(step as f64)) } else { Vec::new() };
        let finished = |(index, (rect, draft, cx)): (usize, (Rect, Draft, DrawContext))| {
            let observer = match (content, before.get(index)) {
                (Content::Reframing { done, .. }, Some((_, last, _))) => {
                    last.fitting.reversed(last.drawing.signs * draft.drawing.signs).towards(draft.fitting, done)
                }
                _ => draft.fitting,
            };
            (rect, draft.finish(&cx, observer))
        };
        let panels = drafts(position).into_iter().enumerate().map(finished).collect();
        Self { size, background: palette.paper, rule: palette.rule, panels, maths }
    }
}

fn exercise_in(state: &State) -> Option<Exercise> {
    let bookmark = state.lesson.as_ref()?;
    Lesson::at(bookmark).ok()?.steps.get(bookmark.step - 1)?.with_numbers(bookmark.numbers).exercise
}

fn pictures<'a>(
    cx: &DrawContext<'a>,
    view: &View,
    content: Content,
    position: Option<f64>,
    is_compared: bool,
    page: Area,
) -> Vec<Picture<'a>> {
    let room = page.padded(DVec2::splat(-4.0));
    let (subjects, room, last_row) = match (content, position) {
        (_, Some(position)) if is_compared => {
            let arrangement = if content == Content::AllPanes { view.arrangement } else { Arrangement::Steps };
            return comparison::pictures(cx, &View { arrangement, ..view.clone() }, position, room);
        }
        (_, Some(position)) => (vec![Subject::Position(position)], page, LastRow::Even),
        (Content::One(subject), _) => (vec![subject], page, LastRow::Even),
        (Content::AllPanes, _) => {
            (view.panes(cx.scene).into_iter().map(Subject::Pane).collect(), room, LastRow::Widened)
        }
        _ => ((0..=cx.walk.end()).map(|position| Subject::Position(position as f64)).collect(), room, LastRow::Even),
    };
    let mut cx = *cx;
    cx.detailed = subjects.len() <= 2 && position.is_none();
    let cells = grid(room, subjects.len(), last_row);
    subjects.into_iter().zip(cells).map(|(subject, area)| Picture { area, subject, cx: Some(cx) }).collect()
}
