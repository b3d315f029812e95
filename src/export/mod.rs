//! Pictures for files: the same panels as on the screen, drawn off screen.

mod animation;
pub mod job;
pub mod raster;
mod svg;

use crate::drawing::layout::{LastRow, grid};
use crate::drawing::observer::Framing;
use crate::drawing::overlay::Measure;
use crate::drawing::palette::Palette;
use crate::drawing::panel::{Panel, panel};
use crate::drawing::panes;
use crate::render::paint::{area_in, to_glam, to_rect};
use crate::scene::color::Color;
use crate::state::State;
use crate::state::frame::Frame;
use crate::state::pane::Subject;
use egui::{Pos2, Rect, Vec2};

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
}

/// Panels laid out on a page. Lengths are in points.
pub struct Figure {
    pub size: Vec2,
    pub background: Color,
    pub rule: Color,
    pub panels: Vec<(Rect, Panel)>,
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
            Content::One(_) => [600.0, 420.0],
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
    /// `last` is the framing of the frame before, in an animation.
    pub fn new(
        state: &State,
        content: Content,
        size: Vec2,
        palette: &Palette,
        last: Option<Framing>,
        measure: Measure,
    ) -> Self {
        let frame = Frame::of(state);
        let (cx, walk) = (panes::context(&frame, palette), &frame.walk);
        let page = Rect::from_min_size(Pos2::ZERO, size);
        let (subjects, room) = match content {
            Content::One(subject) => (vec![subject], page),
            Content::AllStages => {
                ((0..=walk.end()).map(|position| Subject::Position(position as f64)).collect(), page.shrink(4.0))
            }
            Content::AllPanes => {
                (state.view.panes(&state.scene).into_iter().map(Subject::Pane).collect(), page.shrink(4.0))
            }
        };
        let last_row = if content == Content::AllStages { LastRow::Even } else { LastRow::Widened };
        let cells = grid(area_in(page, room), subjects.len(), last_row).into_iter().map(to_rect);
        let panels = subjects.into_iter().zip(cells).filter(|(_, rect)| rect.is_positive()).map(|(subject, rect)| {
            let adjustment = if cx.is_window(subject) { Default::default() } else { state.view.adjustment(subject) };
            (rect, panel(&cx, subject, to_glam(rect.size()), adjustment, last, measure))
        });
        Self { size, background: palette.paper, rule: palette.rule, panels: panels.collect() }
    }
}
