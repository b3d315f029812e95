//! The sum that a stage does at this instant, typeset: matrix × P = result. The strip and the figures both show it.

mod compared;
mod of_stage;
mod worked;

pub use compared::{compared_matrices, how_they_differ};
pub use worked::worked_row;

use crate::geometry::Area;
use crate::numbers::{NOISE, cell};
use crate::typeset::{self, Block, Face, Font, Ink, Measure, Setting};
use glam::{DMat4, dvec2};

/// So that a column of numbers holds still while they change, in ems: `−0.00`.
const NUMBER_WIDTH: f64 = 2.56;

#[derive(Clone, Default)]
struct Cell {
    latex: String,
    /// For a screen reader.
    spoken: String,
    is_lit: bool,
}

/// A matrix or a vector, with the sign before it and a caption below.
#[derive(Default)]
struct Part {
    sign: &'static str,
    rows: Vec<Vec<Cell>>,
    caption: String,
    /// The thing whose colour it has.
    thing: Option<&'static str>,
    has_formulas: bool,
    /// Its caption is then only spoken.
    is_named_by_sign: bool,
}

#[derive(Default)]
pub struct Equation {
    parts: Vec<Part>,
    /// That of the first part, if it is one.
    matrix: Option<DMat4>,
}

/// For each entry, in rows, whether two matrices differ.
pub fn differences(a: DMat4, b: DMat4) -> [[bool; 4]; 4] {
    std::array::from_fn(|row| {
        std::array::from_fn(|column| {
            let (a, b) = (a.col(column)[row], b.col(column)[row]);
            (a - b).abs() > 1e-9 * a.abs().max(b.abs()).max(1e-3)
        })
    })
}

impl Cell {
    fn written(text: String) -> Self {
        Self { latex: typeset::number(&text), spoken: text, is_lit: false }
    }

    /// An entry of a matrix. The noughts and ones that only hold its shape are kept quiet.
    fn entry(value: f64) -> Self {
        match value {
            _ if value.abs() < NOISE => Self::latex(r"\faint{0}", "0"),
            1.0 => Self::latex("1", "1"),
            _ => Self::written(cell(value)),
        }
    }

    fn latex(latex: &str, spoken: &str) -> Self {
        Self { latex: latex.into(), spoken: spoken.into(), is_lit: false }
    }
}

impl Part {
    fn latex(&self) -> String {
        let cell = |cell: &Cell| if cell.is_lit { format!(r"\boxed{{{}}}", cell.latex) } else { cell.latex.clone() };
        let rows = self.rows.iter().map(|row| row.iter().map(cell).collect::<Vec<_>>());
        let matrix = typeset::matrix(rows, if self.has_formulas { 'c' } else { 'r' });
        self.thing.map_or(matrix.clone(), |thing| format!(r"\thing{{{thing}}}{{{matrix}}}"))
    }

    /// Row by row.
    fn spoken(&self) -> String {
        let row = |row: &Vec<Cell>| row.iter().map(|cell| cell.spoken.as_str()).collect::<Vec<_>>().join(", ");
        format!("{}: {}", self.caption, self.rows.iter().map(row).collect::<Vec<_>>().join("; "))
    }

    fn light(&mut self, changed: [[bool; 4]; 4]) {
        self.rows.iter_mut().flatten().zip(changed.as_flattened()).for_each(|(cell, changed)| cell.is_lit = *changed);
    }
}

impl Equation {
    /// The sixteen entries as an array holds them, four to a line. Each line is a column, so the product is left out.
    pub fn lay_out_as_in_memory(&mut self) {
        let Some(part) = self.matrix.and(self.parts.first()) else { return };
        let line = |column: usize| {
            let start = format!("m[{}..{}]", 4 * column, 4 * column + 3);
            let entries = part.rows.iter().map(move |row| row[column].clone());
            [Cell::latex(&format!(r"\faint{{\text{{{start}}}}}"), &start)].into_iter().chain(entries).collect()
        };
        let caption = format!("{} in memory: each line is a column", part.caption);
        self.parts = vec![Part {
            rows: (0..4).map(line).collect(),
            caption,
            has_formulas: part.has_formulas,
            ..Part::default()
        }];
    }

    /// As LaTeX that needs only mathtools.
    pub fn source(&self) -> String {
        typeset::portable(
            &self.parts.iter().map(|part| format!("{} {}", part.sign, part.latex())).collect::<Vec<_>>().join("\n"),
        )
    }

    /// In type of `size`, or as much smaller as fits the room. Wide formulas first take the place of the probe.
    /// Also gives where each part is, with its words for a screen reader.
    pub fn fitted(&self, size: f64, room: glam::DVec2, measure: Measure) -> (Block, Vec<(Area, String)>) {
        let mut parts = &self.parts[..];
        // Fractions are set small.
        let size = if self.matrix.is_some() && parts[0].has_formulas { 1.18 * size } else { size };
        let mut set = typeset_parts(parts, size, measure);
        if self.matrix.is_some() && parts[0].has_formulas && set.0.width > 1.25 * room.x {
            parts = &parts[..1];
            set = typeset_parts(parts, size, measure);
        }
        // Half sizes only, so that the glyphs are not drawn afresh for each.
        let fitting = (room / set.0.size()).min_element();
        let factor = if fitting < 1.0 { (2.0 * size * fitting.max(0.45)).floor() / 2.0 / size } else { 1.0 };
        let place = |(area, words): (Area, String)| (Area { min: area.min * factor, max: area.max * factor }, words);
        (set.0.scaled(factor), set.1.into_iter().map(place).collect())
    }
}

fn typeset_parts(parts: &[Part], size: f64, measure: Measure) -> (Block, Vec<(Area, String)>) {
    let (mut whole, mut places) = (Block::default(), Vec::new());
    for part in parts {
        let column_width = if part.has_formulas { 0.0 } else { NUMBER_WIDTH };
        let setting = Setting { size, display: false, column_width, measure };
        if !part.sign.is_empty() {
            let space = if whole.width > 0.0 { 0.25 * size } else { 0.0 };
            whole.width += space;
            whole.append(typeset::formula(part.sign, setting));
            whole.width += 0.25 * size;
        }
        let mut block = typeset::formula(&part.latex(), setting);
        if !part.caption.is_empty() && !part.is_named_by_sign {
            let font = Font { face: Face::Regular, size: (0.72 * size).round() as f32 };
            let ink = part.thing.map_or(Ink::Faint, |thing| Ink::Thing(thing.into()));
            let caption = Block::text(&part.caption, font, measure).inked(&ink);
            let (width, x) = (block.width, (block.width - caption.width) / 2.0);
            block.stack(caption, if whole.width > 0.0 { x } else { x.max(0.0) }, 2.0);
            block.width = width.max(block.width - 0.5 * size);
        }
        let min = dvec2(whole.width, -block.ascent);
        places.push((Area { min, max: min + block.size() }, part.spoken()));
        whole.append(block);
    }
    (whole, places)
}
