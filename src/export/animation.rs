//! Writes frames to a GIF or an APNG as they come, so that only one is ever held.

use super::Format;
use super::raster::{Picture, png_encoder, unwritten};
use crate::Error;
use std::cell::RefCell;
use std::rc::Rc;

pub enum Film {
    Gif(gif::Encoder<Vec<u8>>),
    Apng(Box<png::Writer<Shared>>, Shared),
}

/// png's writer never gives back what it writes to.
#[derive(Clone, Default)]
pub struct Shared(Rc<RefCell<Vec<u8>>>);

impl std::io::Write for Shared {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

impl Film {
    pub fn new(format: Format, size: [u32; 2], frames: usize) -> Result<Self, Error> {
        if format == Format::Gif {
            let mut encoder = gif::Encoder::new(Vec::new(), size[0] as u16, size[1] as u16, &[]).map_err(unwritten)?;
            encoder.set_repeat(gif::Repeat::Infinite).map_err(unwritten)?;
            return Ok(Self::Gif(encoder));
        }
        let file = Shared::default();
        let mut encoder = png_encoder(file.clone(), size);
        encoder.set_animated(frames as u32, 0).map_err(unwritten)?;
        Ok(Self::Apng(Box::new(encoder.write_header().map_err(unwritten)?), file))
    }

    /// `delay` is in hundredths of a second.
    pub fn add(&mut self, mut picture: Picture, delay: u16) -> Result<(), Error> {
        match self {
            Self::Gif(encoder) => {
                let [width, height] = picture.size.map(|side| side as u16);
                let frame = gif::Frame { delay, ..gif::Frame::from_rgba_speed(width, height, &mut picture.rgba, 10) };
                encoder.write_frame(&frame).map_err(unwritten)
            }
            Self::Apng(writer, _) => {
                writer.set_frame_delay(delay, 100).map_err(unwritten)?;
                writer.write_image_data(&picture.rgb()?).map_err(unwritten)
            }
        }
    }

    pub fn finish(self) -> Result<Vec<u8>, Error> {
        match self {
            Self::Gif(encoder) => encoder.into_inner().map_err(unwritten),
            Self::Apng(writer, file) => writer.finish().map(|()| file.0.take()).map_err(unwritten),
        }
    }
}
