//! `viewchain render`.

use super::{INPUT_HELP, files, parse_size};
use crate::Error;
use crate::camera::walk::Walk;
use crate::drawing::palette::Palette;
use crate::drawing::pane::{Pane, Subject};
use crate::export::raster::Studio;
use crate::export::{Content, Page};
use crate::render::gpu::Gpu;
use crate::state::State;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Render {
    #[arg(help = INPUT_HELP)]
    input: String,
    /// The file to write: .png
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// object, world, eye, clip, clip-w, window, a topic's own pane, or all (the default)
    #[arg(long, value_name = "NAME")]
    pane: Option<String>,
    /// The Step view at the end of this stage; `trace` lists the ids
    #[arg(long, value_name = "ID")]
    stage: Option<String>,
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

impl Render {
    pub fn run(&self) -> Result<(), Error> {
        let mut state = files::read_input(&self.input, self.size.filter(|_| self.raw))?;
        let content = self.content(&mut state)?;
        if !self.output.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("png")) {
            return Err(Error::new(format!("{} must end in .png", self.output.display())));
        }
        let page = Page::new(self.size.unwrap_or(state.scene.window()), content);
        let mut studio = Studio::new(Gpu::headless()?);
        let pending = if self.raw {
            studio.raw(&state.scene)
        } else {
            studio.figure(&state, content, page, Palette::of(self.dark))
        };
        files::write_whole(&self.output, &pending?.wait()?.to_png()?)
    }

    fn content(&self, state: &mut State) -> Result<Content, Error> {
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
            return Ok(pane.map_or(Content::AllPanes, |pane| Content::One(Subject::Pane(pane))));
        };
        if pane.is_some() {
            return Err(Error::new("--stage shows the Step view, so it cannot go with --pane"));
        }
        state.view.go_to_named(&state.scene, id)?;
        Ok(Content::One(Subject::Position(state.view.position(&Walk::new(&state.scene.chain(), &state.view.toggled)))))
    }
}
