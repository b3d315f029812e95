//! Makes a sheet's file, a figure at a time.

use super::{Sheet, html, latex};
use crate::Error;
use crate::export::job::{Job, Order, Progress};
use crate::export::{Content, Format};
use crate::render::gpu::Gpu;
use base64::Engine;

/// About 280 to the inch, as the figures are printed.
const PIXELS: [u32; 2] = [1140, 810];

pub struct SheetJob {
    sheet: Sheet,
    is_latex: bool,
    /// Without one the figures are SVG.
    gpu: Option<Gpu>,
    /// For each section so far, its figure as a `data:` address.
    figures: Vec<Option<String>>,
    job: Option<Job>,
}

impl SheetJob {
    pub fn new(sheet: Sheet, is_latex: bool, gpu: Option<Gpu>) -> Self {
        Self { sheet, is_latex, gpu, figures: Vec::new(), job: None }
    }

    pub fn advance(&mut self) -> Result<Progress, Error> {
        if self.is_latex {
            return Ok(Progress::File(latex::write(&self.sheet).into_bytes()));
        }
        let sections = &self.sheet.sections;
        let without = sections[self.figures.len()..].iter().take_while(|section| section.figure.is_none());
        self.figures.extend(without.map(|_| None).collect::<Vec<_>>());
        let Some(state) = sections.get(self.figures.len()).and_then(|section| section.figure.clone()) else {
            return Ok(Progress::File(html::write(&self.sheet, &self.figures).into_bytes()));
        };
        let (format, kind) = if self.gpu.is_some() { (Format::Png, "png") } else { (Format::Svg, "svg+xml") };
        let order = Order { content: Content::LessonStep, format, pixels: PIXELS, dark: false };
        let gpu = || self.gpu.clone().ok_or_else(|| Error::new("there is no graphics device"));
        let mut job = self.job.take().map_or_else(|| Job::new(state, order, gpu), Ok)?;
        match job.advance()? {
            Progress::Part(_) => self.job = Some(job),
            Progress::File(bytes) => {
                let data = base64::engine::general_purpose::STANDARD.encode(bytes);
                self.figures.push(Some(format!("data:image/{kind};base64,{data}")));
            }
        }
        Ok(Progress::Part(self.figures.len() as f32 / sections.len() as f32))
    }

    #[cfg(not(target_arch = "wasm32"))]
    pub fn finish(mut self) -> Result<Vec<u8>, Error> {
        loop {
            match self.advance()? {
                Progress::File(bytes) => return Ok(bytes),
                Progress::Part(_) if self.gpu.is_some() => std::thread::sleep(std::time::Duration::from_millis(1)),
                Progress::Part(_) => {}
            }
        }
    }
}
