//! Breaks prose with formulas in it into lines.

use super::markup::{Piece, pieces};
use super::{Block, Face, Font, Ink, Measure, Setting, Shape, formula};

/// The maths font is smaller on its body than the text's.
const MATHS_SCALE: f64 = 1.12;

/// [Marked-up](super::markup) text in lines of at most `width`. A formula too wide for a line is set smaller.
pub fn paragraph(text: &str, font: Font, width: f64, measure: Measure) -> Block {
    let mut lines = Lines { font, width, measure, done: Block::default(), line: Vec::new(), word: Vec::new() };
    let mut is_bold = font.face == Face::Bold;
    let mut after_display = false;
    for (piece, _) in pieces(text) {
        let face = if is_bold { Face::Bold } else { Face::Regular };
        match piece {
            // The line break that is typed after a displayed formula has been made already.
            Piece::Words(words) if after_display => lines.add_words(words.trim_start(), face, &Ink::Plain),
            Piece::Words(words) | Piece::Escaped(words) => lines.add_words(words, face, &Ink::Plain),
            Piece::Code(code) => lines.add_code(code),
            Piece::Bold => is_bold = !is_bold,
            Piece::Link { words, thing } => {
                let face = if words.starts_with('`') { Face::Mono } else { Face::Bold };
                lines.add_words(words.trim_matches('`'), face, &Ink::Thing(thing.trim().into()))
            }
            Piece::Maths { latex, display } => lines.add_formula(latex, display),
        }
        after_display = matches!(piece, Piece::Maths { display: true, .. });
    }
    lines.end_line(false);
    lines.done
}

struct Lines<'a> {
    font: Font,
    width: f64,
    measure: Measure<'a>,
    done: Block,
    line: Vec<Block>,
    /// What must stay together, such as a formula and the comma after it.
    word: Vec<Block>,
}

fn width_of(blocks: &[Block]) -> f64 {
    blocks.iter().map(|block| block.width).sum()
}

impl Lines<'_> {
    fn add_words(&mut self, text: &str, face: Face, ink: &Ink) {
        let font = self.font_for(face);
        for word in text.split_inclusive([' ', '\n']) {
            let block = Block::text(word.trim_end_matches('\n'), font, self.measure);
            if block.width > self.width && word.chars().count() > 1 {
                // Chinese has no spaces to break at.
                for letter in word.trim_end_matches('\n').chars() {
                    self.word.push(Block::text(&letter.to_string(), font, self.measure).inked(ink));
                    self.end_word();
                }
            } else if word != "\n" {
                self.word.push(block.inked(ink));
            }
            match word.chars().last() {
                Some('\n') => self.end_line(true),
                Some(' ') => self.end_word(),
                _ => {}
            }
        }
    }

    /// A call that fits on a line is not broken between its arguments.
    fn add_code(&mut self, code: &str) {
        let block = Block::text(code, self.font_for(Face::Mono), self.measure);
        if block.width < self.width - f64::from(self.font.size) / 2.0 && !code.contains('\n') {
            self.word.push(block);
        } else {
            self.add_words(code, Face::Mono, &Ink::Plain);
        }
    }

    fn font_for(&self, face: Face) -> Font {
        Font { face, size: self.font.size * if face == Face::Mono { 0.93 } else { 1.0 } }
    }

    fn add_formula(&mut self, latex: &str, display: bool) {
        let set = |size: f64| formula(latex, Setting { size, display, column_width: 0.0, measure: self.measure });
        let size = f64::from(self.font.size) * MATHS_SCALE;
        let mut block = set(size);
        if block.width > self.width {
            block = set((size * (self.width / block.width).max(0.4) * 2.0).floor() / 2.0);
        }
        let errors = block.errors.join("; ");
        if display {
            self.end_line(false);
            (block.ascent, block.descent) = (block.ascent.max(0.7 * size) + 0.55 * size, block.descent + 0.5 * size);
        }
        self.word.push(block);
        if !errors.is_empty() {
            self.add_words(&format!(" (LaTeX: {errors})"), Face::Regular, &Ink::Error);
        }
        if display {
            self.end_line(false);
        }
    }

    fn end_word(&mut self) {
        // Its own last space may hang over the edge.
        if width_of(&self.line) + width_of(&self.word) - 0.25 * f64::from(self.font.size) > self.width {
            self.write_line();
        }
        self.line.append(&mut self.word);
    }

    /// An empty line that was `typed` parts two paragraphs.
    fn end_line(&mut self, typed: bool) {
        self.end_word();
        if self.line.is_empty() && typed {
            self.done.descent += 0.5 * f64::from(self.font.size);
        }
        self.write_line();
    }

    fn write_line(&mut self) {
        let size = f64::from(self.font.size);
        let mut line = Block { ascent: 0.97 * size, descent: 0.25 * size, ..Block::default() };
        // Words in one font and ink make one run, which is cheaper to paint and whole to search for.
        let style = |block: &Block| match &block.shapes[..] {
            [(Shape::Run { font, .. }, ink)] if font.face != Face::Maths => Some((*font, ink.clone())),
            _ => None,
        };
        let words =
            |block: &Block| if let Shape::Run { text, .. } = &block.shapes[0].0 { text.clone() } else { String::new() };
        for run in self.line.chunk_by_mut(|a, b| style(a).is_some() && style(a) == style(b)) {
            line.append(match style(&run[0]) {
                Some((font, ink)) => {
                    Block::text(&run.iter().map(words).collect::<String>(), font, self.measure).inked(&ink)
                }
                None => std::mem::take(&mut run[0]),
            });
        }
        self.line.clear();
        if !line.shapes.is_empty() {
            self.done.stack(line, 0.0, 0.12 * size);
        }
    }
}
