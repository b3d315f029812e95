//! `viewchain render`.

use super::{INPUT_HELP, files, parse_size};
use crate::Error;
use crate::export::Content;
use crate::export::Format;
use crate::export::job::{Job, Order};
use crate::export::raster::Studio;
use crate::expression::evaluate;
use crate::render::gpu::Gpu;
use crate::state::pane::{Pane, Subject};
use crate::state::{Mode, State};

use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Render {
    #[arg(help = INPUT_HELP)]
    input: String,
    /// The file to write: .png or .svg; or .gif or .apng to animate a stage, or without --stage the whole chain
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// object, world, eye, clip, clip-xyz, clip-w, window, a topic's own pane, or all (the default)
    #[arg(long, value_name = "NAME")]
    pane: Option<String>,
    /// The Step view at the end of this stage; `trace` lists the ids. `all` is every stage on one sheet
    #[arg(long, value_name = "ID")]
    stage: Option<String>,
    /// How far through that stage, from 0 to 1
    #[arg(long, value_name = "FRACTION", requires = "stage", value_parser = parse_fraction, allow_hyphen_values = true)]
    at: Option<f64>,
    /// Leaves out the equation below a stage or a comparison
    #[arg(long)]
    no_maths: bool,
    /// The picture's size; with --raw, the window's
    #[arg(long, value_name = "WxH", value_parser = parse_size)]
    size: Option<[u32; 2]>,
    /// The taught framebuffer alone, as GL would fill it
    #[arg(long, conflicts_with = "stage")]
    raw: bool,
    /// The dark theme
    #[arg(long)]
    dark: bool,
}

fn parse_fraction(text: &str) -> Result<f64, String> {
    evaluate(text)
        .filter(|fraction| (0.0..=1.0).contains(fraction))
        .ok_or_else(|| "a fraction is a number from 0 to 1, like 0.5".into())
}

impl Render {
    pub fn run(&self) -> Result<(), Error> {
        let window = if self.raw { self.size } else { None };
        let mut state = files::read_input(&self.input, window)?;
        let ending = self.output.extension().unwrap_or_default();
        let format = Format::ALL.into_iter().find(|format| ending.eq_ignore_ascii_case(format.extension()));
        let format = format
            .ok_or_else(|| Error::new(format!("{} must end in .png, .svg, .gif or .apng", self.output.display())))?;
        let content = self.content(&mut state, format)?;
        state.view.without_strip |= self.no_maths;
        let bytes = match (self.raw, format) {
            (true, Format::Png) => Studio::new(Gpu::headless()?).raw(&state.scene)?.wait()?.to_png()?,
            (true, _) => return Err(Error::new("--raw is pixels, so the file must end in .png")),
            _ => {
                let is_sheet = content == Content::AllStages && !format.is_animated();
                let is_comparison = content == Content::AllPanes && state.view.mode == Mode::Compare;
                let pixels =
                    self.size.unwrap_or(if is_sheet || is_comparison { [1920, 1080] } else { state.scene.window() });
                Job::new(state, Order { content, format, pixels, dark: self.dark }, Gpu::headless)?.finish()?
            }
        };
        files::write_whole(&self.output, &bytes)
    }

    fn content(&self, state: &mut State, format: Format) -> Result<Content, Error> {
        let pane = match self.pane.as_deref() {
            None | Some("all" | "step") => None,
            Some(name) => Some(Pane::named(name).ok_or_else(|| {
                Error::new(format!("there is no pane `{name}`; there are: {}, all", Pane::ALL.map(Pane::id).join(", ")))
            })?),
        };
        if self.raw && pane.is_some_and(|pane| pane != Pane::Window) {
            return Err(Error::new("--raw is always the window, so it cannot go with another --pane"));
        }
        let Some(id) = &self.stage else {
            let all = if format.is_animated() { Content::AllStages } else { Content::AllPanes };
            return Ok(pane.map_or(all, |pane| Content::One(Subject::Pane(pane))));
        };
        if pane.is_some() {
            return Err(Error::new("--stage shows the Step view, so it cannot go with --pane"));
        }
        if self.at.is_some() && (id == "all" || format.is_animated()) {
            return Err(Error::new(
                "--at is one instant of one stage, so it cannot go with an animation or with --stage all",
            ));
        }
        if id == "all" {
            return Ok(Content::AllStages);
        }
        state.view.go_to_named(&state.scene, id)?;
        state.view.remaining = 1.0 - self.at.unwrap_or(1.0);
        Ok(Content::One(Subject::Position(state.view.position(&state.frame()))))
    }
}
