//! Sets LaTeX, and prose with LaTeX in it, as plain runs of text and strokes. egui and SVG both paint from that.
//!
//! pulldown-latex parses. The layout follows TeX's rules (The TeXbook, appendix G), with larger scripts for a projector.

pub(crate) mod characters;
mod glyphs;
mod layout;
mod live;
pub mod markup;
mod paragraph;
mod pdflatex;
pub(crate) mod printed;
mod read;
mod stretchy;
mod table;
mod tree;

pub use live::{Live, with_live_numbers};
pub use paragraph::paragraph;
pub use pdflatex::for_pdflatex;
pub use read::portable;

use crate::geometry::Area;
use crate::scene::color::Color;
use glam::{DVec2, dvec2};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Font {
    pub face: Face,
    pub size: f32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    Regular,
    Bold,
    Mono,
    Maths,
}

/// The size of a text in a font.
pub type Measure<'a> = &'a dyn Fn(&str, Font) -> DVec2;

/// A colour by its meaning. The theme and the scene decide what it is.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Ink {
    #[default]
    Plain,
    Faint,
    Error,
    /// The highlighter's.
    Mark,
    Own(Color),
    /// That of the thing in the picture with this name.
    Thing(Arc<str>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// `at` is where its baseline starts.
    Run {
        at: DVec2,
        text: String,
        font: Font,
    },
    Stroke {
        points: Vec<DVec2>,
        width: f32,
    },
    Fill(Area),
}

/// Typeset matter, in points with y down. Its origin is the start of its first baseline.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Block {
    pub width: f64,
    pub ascent: f64,
    pub descent: f64,
    pub shapes: Vec<(Shape, Ink)>,
    /// Where each thing is named, for pointing.
    pub things: Vec<(Area, Arc<str>)>,
    /// What was wrong with its LaTeX. The block itself shows this too.
    pub errors: Vec<String>,
}

/// How a formula is set.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub size: f64,
    /// On a line of its own, with fractions at full size.
    pub display: bool,
    /// The least width of a matrix's column, in ems, so that it holds still while its numbers change.
    pub column_width: f64,
    /// For the characters that the maths font lacks.
    pub measure: Measure<'a>,
}

impl Shape {
    pub fn moved(mut self, by: DVec2) -> Self {
        match &mut self {
            Self::Run { at, .. } => *at += by,
            Self::Stroke { points, .. } => points.iter_mut().for_each(|point| *point += by),
            Self::Fill(area) => *area = area.moved(by),
        }
        self
    }
}

impl Block {
    pub fn size(&self) -> DVec2 {
        dvec2(self.width, self.ascent + self.descent)
    }

    fn area(&self) -> Area {
        Area { min: dvec2(0.0, -self.ascent), max: dvec2(self.width, self.descent) }
    }

    /// Puts another block's origin at `at`, and grows to hold it.
    pub fn place(&mut self, other: Self, at: DVec2) {
        self.width = self.width.max(at.x + other.width);
        self.ascent = self.ascent.max(other.ascent - at.y);
        self.descent = self.descent.max(other.descent + at.y);
        self.shapes.extend(other.shapes.into_iter().map(|(shape, ink)| (shape.moved(at), ink)));
        self.things.extend(other.things.into_iter().map(|(area, name)| (area.moved(at), name)));
        self.errors.extend(other.errors);
    }

    pub fn scaled(mut self, factor: f64) -> Self {
        let area = |area: &mut Area| (area.min, area.max) = (area.min * factor, area.max * factor);
        for (shape, _) in &mut self.shapes {
            match shape {
                Shape::Run { at, font, .. } => (*at, font.size) = (*at * factor, font.size * factor as f32),
                Shape::Stroke { points, .. } => points.iter_mut().for_each(|point| *point *= factor),
                Shape::Fill(filled) => area(filled),
            }
        }
        self.things.iter_mut().for_each(|(place, _)| area(place));
        Self { width: self.width * factor, ascent: self.ascent * factor, descent: self.descent * factor, ..self }
    }

    /// Adds another on the same baseline.
    pub fn append(&mut self, other: Self) {
        self.place(other, dvec2(self.width, 0.0));
    }

    /// Adds another below all that it holds.
    pub fn stack(&mut self, other: Self, x: f64, gap: f64) {
        let y = if self.shapes.is_empty() { 0.0 } else { self.descent + gap + other.ascent };
        self.place(other, dvec2(x, y));
    }

    /// Gives a colour to all that has none yet. The highlighter goes behind instead.
    pub fn inked(mut self, ink: &Ink) -> Self {
        let area = self.area();
        if *ink == Ink::Mark {
            self.shapes.insert(0, (Shape::Fill(area.padded(dvec2(3.0, 3.0))), Ink::Mark));
            return self;
        }
        self.shapes.iter_mut().filter(|(_, own)| *own == Ink::Plain).for_each(|(_, own)| *own = ink.clone());
        if let Ink::Thing(name) = ink {
            self.things.push((area, name.clone()));
        }
        self
    }

    /// One line of plain text.
    pub fn text(text: &str, font: Font, measure: Measure) -> Self {
        let size = f64::from(font.size);
        Self {
            width: measure(text, font).x,
            ascent: 0.97 * size,
            descent: 0.25 * size,
            shapes: vec![(Shape::Run { at: DVec2::ZERO, text: text.into(), font }, Ink::Plain)],
            ..Self::default()
        }
    }
}

/// What is wrong with the formulas of a [marked-up](markup) text.
pub fn mistakes(text: &str) -> Vec<String> {
    let of_piece = |(piece, _)| {
        if let markup::Piece::Maths { latex, .. } = piece { read::read(latex).1.clone() } else { Vec::new() }
    };
    markup::pieces(text).flat_map(of_piece).collect()
}

/// A formula. What is wrong with it is shown in its place, and listed in the block's `errors`.
pub fn formula(latex: &str, setting: Setting) -> Block {
    let (tree, errors) = &*read::read(latex);
    Block { errors: errors.clone(), ..layout::Style::of(setting).lay_out(tree) }
}

/// A number as [`crate::numbers`] writes it, as LaTeX.
pub fn number(written: &str) -> String {
    match written.split_once('e') {
        Some((mantissa, exponent)) => format!(r"{mantissa}{{\times}}10^{{{exponent}}}"),
        None if written == crate::numbers::UNDEFINED => r"\text{?}".into(),
        None => written.into(),
    }
}

/// A matrix in square brackets, from its cells.
pub fn matrix<Row: AsRef<[String]>>(rows: impl IntoIterator<Item = Row>, alignment: char) -> String {
    let rows: Vec<_> = rows.into_iter().map(|row| row.as_ref().join(" & ")).collect();
    format!(r"\begin{{bmatrix*}}[{alignment}] {} \end{{bmatrix*}}", rows.join(r" \\ "))
}
