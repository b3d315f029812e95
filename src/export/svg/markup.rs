//! The pieces of an SVG's text, and the file that they are added to.

use crate::Error;
use crate::scene::color::Color;
use crate::typeset::printed::printed_line;
use glam::{DVec2, DVec3};

/// librsvg opens no file of over a million elements, and none of ours is as short as 40 bytes.
const MAX_MEGABYTES: usize = 40;

/// Refuses to grow past what viewers open.
#[derive(Default)]
pub struct File(String);

impl File {
    pub fn add(&mut self, markup: &str) -> Result<(), Error> {
        if self.0.len() + markup.len() > MAX_MEGABYTES * 1_000_000 {
            return Err(Error::new(format!(
                "the SVG would be past the limit of {MAX_MEGABYTES} MB; use PNG, or fewer panes"
            )));
        }
        self.0 += markup;
        Ok(())
    }

    pub fn into_text(self) -> String {
        self.0
    }
}

pub fn escaped(text: &str) -> String {
    printed_line(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

pub fn ink(attribute: &str, Color([red, green, blue, alpha]): Color) -> String {
    let opacity =
        if alpha < 255 { format!(" {attribute}-opacity=\"{:.3}\"", f64::from(alpha) / 255.0) } else { String::new() };
    format!("{attribute}=\"#{red:02x}{green:02x}{blue:02x}\"{opacity}")
}

pub fn path(points: impl IntoIterator<Item = DVec2>) -> String {
    let points: Vec<_> = points.into_iter().map(|point| format!("{:.2} {:.2}", point.x, point.y)).collect();
    format!("M{}", points.join(" "))
}

pub fn polygon(corners: &[DVec3], inks: &str) -> String {
    format!("<path d=\"{}Z\" {inks}/>\n", path(corners.iter().map(|corner| corner.truncate())))
}
