//! Makes a figure's file a little at a time, because a browser cannot wait for the GPU, nor the app for an SVG.

use super::animation::Film;
use super::raster::{Pending, Studio};
use super::{Content, Format, Page, svg};
use crate::Error;
use crate::drawing::palette::Palette;
use crate::numbers::smoothstep;
use crate::render::gpu::Gpu;
use crate::scene::file::MAX_SIDE;
use crate::state::State;
use crate::state::pane::Subject;
use crate::state::walk::{JUST_BEGUN, Walk};
use std::task::Poll;

const MAX_ANIMATED_SIDE: u32 = 2048;
const FRAMES_PER_STAGE: usize = 24;
/// In which the observer gets ready for the next stage.
const FRAMES_BETWEEN_STAGES: usize = 10;
/// How long a frame is shown, in hundredths of a second: within a stage, and at its ends.
const MOVING: u16 = 5;
const RESTING: u16 = 110;

/// An animation of a position plays the stage that ends there; of all stages, the whole chain.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Order {
    pub content: Content,
    pub format: Format,
    pub pixels: [u32; 2],
    pub dark: bool,
}

pub enum Progress {
    /// The fraction that is done.
    Part(f32),
    File(Vec<u8>),
}

pub struct Job(Maker);

enum Maker {
    /// SVG needs no GPU.
    Vectors(svg::Writing),
    Pixels(Box<Shoot>),
    Finished,
}

/// Takes one picture, or each frame of an animation.
struct Shoot {
    state: State,
    order: Order,
    /// Each frame's content, and how long it is shown.
    frames: Vec<(Content, u16)>,
    done: usize,
    studio: Studio,
    pending: Option<Pending>,
    film: Option<Film>,
}

impl Job {
    pub fn new(state: State, order: Order, gpu: impl FnOnce() -> Result<Gpu, Error>) -> Result<Self, Error> {
        let [width, height] = order.pixels;
        let (limit, of) =
            if order.format.is_animated() { (MAX_ANIMATED_SIDE, " for an animation") } else { (MAX_SIDE, "") };
        if width.max(height) > limit {
            return Err(Error::new(format!("{width}×{height} is past the limit of {limit} pixels a side{of}")));
        }
        if order.format == Format::Svg {
            let (page, palette) = (Page::new(order.pixels, order.content), Palette::of(order.dark));
            return Ok(Self(Maker::Vectors(svg::start(&state, order.content, page, palette)?)));
        }
        let frames =
            if order.format.is_animated() { frames_of(&state, order.content)? } else { vec![(order.content, 0)] };
        let film =
            order.format.is_animated().then(|| Film::new(order.format, order.pixels, frames.len())).transpose()?;
        let studio = Studio::new(gpu()?);
        Ok(Self(Maker::Pixels(Box::new(Shoot { state, order, frames, done: 0, studio, pending: None, film }))))
    }

    pub fn advance(&mut self) -> Result<Progress, Error> {
        let progress = match &mut self.0 {
            Maker::Vectors(writing) => match writing.advance() {
                Poll::Ready(text) => text.map(|text| Progress::File(text.into_bytes())),
                Poll::Pending => Ok(Progress::Part(writing.fraction_done())),
            },
            Maker::Pixels(shoot) => shoot.advance(),
            Maker::Finished => Err(already_made()),
        };
        if !matches!(progress, Ok(Progress::Part(_))) {
            self.0 = Maker::Finished;
        }
        progress
    }

    #[cfg(not(target_arch = "wasm32"))]
    pub fn finish(mut self) -> Result<Vec<u8>, Error> {
        loop {
            if let Progress::File(bytes) = self.advance()? {
                return Ok(bytes);
            }
            if matches!(self.0, Maker::Pixels(_)) {
                std::thread::sleep(std::time::Duration::from_millis(1));
            }
        }
    }
}

fn already_made() -> Error {
    Error::new("the figure is already made")
}

impl Shoot {
    fn advance(&mut self) -> Result<Progress, Error> {
        let Some(&(content, delay)) = self.frames.get(self.done) else {
            return self.film.take().ok_or_else(already_made)?.finish().map(Progress::File);
        };
        let (page, palette) = (Page::new(self.order.pixels, content), Palette::of(self.order.dark));
        let mut pending =
            self.pending.take().map_or_else(|| self.studio.figure(&self.state, content, page, palette), Ok)?;
        let Some(picture) = pending.take().transpose()? else {
            self.pending = Some(pending);
            return Ok(self.part());
        };
        // Its buffer is as large as the picture, and encoding needs the room.
        drop(pending);
        let Some(film) = &mut self.film else { return picture.to_png().map(Progress::File) };
        film.add(picture, delay)?;
        self.done += 1;
        Ok(self.part())
    }

    fn part(&self) -> Progress {
        Progress::Part(self.done as f32 / self.frames.len() as f32)
    }
}

fn frames_of(state: &State, content: Content) -> Result<Vec<(Content, u16)>, Error> {
    let end = Walk::new(state.scene.chain(), &state.view.toggled).end();
    let [first, last] = match content {
        Content::One(Subject::Position(position)) if position > 0.0 => {
            [position.ceil() as usize - 1, position.ceil() as usize]
        }
        Content::AllStages => [0, end],
        _ => return Err(Error::new("only a stage or the whole chain can be animated")),
    };
    let at = |position: f64| Content::One(Subject::Position(position));
    let mut frames = vec![(at(first as f64 + if last == first + 1 { JUST_BEGUN } else { 0.0 }), RESTING)];
    for step in first..last {
        let eased = |count: usize| (1..=count).map(move |frame| smoothstep(frame as f64 / count as f64));
        if last > first + 1 {
            frames.extend(eased(FRAMES_BETWEEN_STAGES).map(|done| (Content::Reframing { step, done }, MOVING)));
        }
        frames.extend(
            eased(FRAMES_PER_STAGE).map(|done| (at(step as f64 + done), if done == 1.0 { RESTING } else { MOVING })),
        );
    }
    Ok(frames)
}
