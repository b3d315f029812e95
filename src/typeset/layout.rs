//! Sets a formula's tree: rows, fractions, roots and scripts.

use super::glyphs::metrics;
use super::stretchy::{self, AXIS, RULE};
use super::table::set_table;
use super::tree::{Class, Node};
use super::{Block, Face, Font, Ink, Setting, Shape};
use glam::{DVec2, dvec2};
use pulldown_latex::event::{ScriptPosition, Style as Level};

/// Where in a formula a part is being set.
#[derive(Clone, Copy)]
pub struct Style<'a> {
    setting: Setting<'a>,
    level: Level,
}

impl<'a> Style<'a> {
    pub fn of(setting: Setting<'a>) -> Self {
        Self { setting, level: if setting.display { Level::Display } else { Level::Text } }
    }

    fn em(self) -> f64 {
        self.setting.size * [1.0, 1.0, 0.76, 0.62][self.level as usize]
    }

    fn script(self) -> Self {
        Self {
            level: [Level::Script, Level::Script, Level::ScriptScript, Level::ScriptScript][self.level as usize],
            ..self
        }
    }

    pub fn lay_out(self, node: &Node) -> Block {
        let em = self.em();
        match node {
            Node::Symbols(text, _) => self.symbols(text),
            Node::Big(delimiter, height, _) => self.delimiter(*delimiter, height * em),
            Node::Space(ems) => Block { width: ems * em, ..Block::default() },
            Node::Row(nodes) => self.row(nodes),
            Node::Fenced(fences, body) => self.fenced(*fences, self.lay_out(body)),
            Node::Fraction { parts, has_bar } => self.fraction(parts, *has_bar),
            Node::Root { body, index } => self.root(self.lay_out(body), index.as_deref()),
            Node::Scripts { base, below, above, position } => {
                let scripts = [below.as_deref(), above.as_deref()];
                match (position, self.level) {
                    (ScriptPosition::AboveBelow, _) | (ScriptPosition::Movable, Level::Display) => {
                        self.stacked(base, scripts)
                    }
                    _ => self.scripted(base, scripts),
                }
            }
            Node::Table(table) => {
                let level = if table.is_equations || self.level != Level::Display { self.level } else { Level::Text };
                let cell = |node: &Node| Self { level, ..self }.lay_out(node);
                set_table(table, em, self.setting.column_width, &cell)
            }
            Node::Inked(ink, body) => self.lay_out(body).inked(ink),
            Node::Styled(level, body) => Self { level: *level, ..self }.lay_out(body),
            Node::Negated(body) => {
                let mut block = self.lay_out(body);
                let [middle, slant] = [dvec2(block.width / 2.0, -AXIS * em), dvec2(0.2, -0.45) * em];
                block.shapes.push(stretchy::stroke([middle - slant, middle + slant], em));
                block
            }
        }
    }

    fn symbols(self, text: &str) -> Block {
        let (em, mut block) = (self.em(), Block::default());
        let font = Font { face: Face::Maths, size: em as f32 };
        match text.chars().map(metrics).collect::<Option<Vec<_>>>() {
            Some(glyphs) => {
                for glyph in &glyphs {
                    block.width += glyph.advance * em;
                    (block.ascent, block.descent) =
                        (block.ascent.max(glyph.height * em), block.descent.max(glyph.depth * em));
                }
                block.width += if let [only] = glyphs[..] { only.italic_correction * em } else { 0.0 };
            }
            None => {
                (block.width, block.ascent, block.descent) = ((self.setting.measure)(text, font).x, 0.75 * em, 0.2 * em)
            }
        }
        block.shapes.push((Shape::Run { at: DVec2::ZERO, text: text.into(), font }, Ink::Plain));
        block
    }

    fn row(self, nodes: &[Node]) -> Block {
        use Class::{Binary, Close, Open, Operator, Ordinary, Punctuation, Relation};
        let (mut block, mut before) = (Block::default(), None);
        for (index, node) in nodes.iter().enumerate() {
            if let Node::Space(ems) = node {
                block.width = (block.width + ems * self.em()).max(0.0);
                // After a gap between two equations, a minus is a sign again.
                before = if *ems >= 2.0 { None } else { before };
                continue;
            }
            // A sign with no operand on one side is unary.
            let is_unary = !matches!(before, Some(Ordinary | Close))
                || matches!(nodes.get(index + 1).map(Node::class), None | Some(Relation | Close | Punctuation));
            let class = if node.class() == Binary && is_unary { Ordinary } else { node.class() };
            let is_small = matches!(self.level, Level::Script | Level::ScriptScript);
            let eighteenths = match (before, class) {
                (None | Some(Open), _) | (Some(Relation), Relation) | (_, Close | Punctuation) => 0.0,
                (Some(Operator), Ordinary | Operator) | (Some(Ordinary | Close), Operator) => 3.0,
                _ if is_small => 0.0,
                (Some(Relation), _) | (_, Relation) => 5.0,
                (Some(Binary), _) | (_, Binary) => 4.0,
                (Some(Punctuation), _) => 3.0,
                _ => 0.0,
            };
            block.width += eighteenths / 18.0 * self.em();
            block.append(self.lay_out(node));
            before = Some(class);
        }
        block
    }

    fn delimiter(self, delimiter: char, height: f64) -> Block {
        let drawn = if height > 1.15 * self.em() { stretchy::delimiter(delimiter, height, self.em()) } else { None };
        drawn.unwrap_or_else(|| self.symbols(&delimiter.to_string()))
    }

    fn fenced(self, [left, right]: [Option<char>; 2], body: Block) -> Block {
        let axis = AXIS * self.em();
        let height = 2.0 * (body.ascent - axis).max(body.descent + axis);
        let fence = |delimiter: Option<char>| delimiter.map(|it| self.delimiter(it, height)).unwrap_or_default();
        let mut block = fence(left);
        block.append(body);
        block.append(fence(right));
        block
    }

    fn fraction(self, parts: &[Node; 2], has_bar: bool) -> Block {
        let (em, is_display) = (self.em(), self.level == Level::Display);
        let inner = if is_display { Self { level: Level::Text, ..self } } else { self.script() };
        let [top, bottom] = [0, 1].map(|part| inner.lay_out(&parts[part]));
        let [rise, drop, gap] = if is_display { [0.677, 0.686, 0.16] } else { [0.42, 0.38, 0.09] }.map(|it| it * em);
        let (axis, width) = (AXIS * em, top.width.max(bottom.width) + 0.36 * em);
        let places = [
            dvec2((width - top.width) / 2.0, -rise.max(axis + gap + top.descent)),
            dvec2((width - bottom.width) / 2.0, drop.max(bottom.ascent + gap - axis)),
        ];
        let mut block = Block { width, ..Block::default() };
        block.place(top, places[0]);
        block.place(bottom, places[1]);
        block
            .shapes
            .extend(has_bar.then(|| stretchy::stroke([0.12 * em, width - 0.12 * em].map(|x| dvec2(x, -axis)), em)));
        block
    }

    fn root(self, body: Block, index: Option<&Node>) -> Block {
        let (em, mut block) = (self.em(), Block::default());
        let (top, bottom) = (-body.ascent.max(0.6 * em) - 0.16 * em, body.descent.max(0.1 * em));
        let elbow = bottom - 0.45 * (bottom - top).min(1.6 * em);
        if let Some(index) = index {
            block.place(self.script().script().lay_out(index), dvec2(0.0, elbow - 0.2 * em));
        }
        let start = (block.width - 0.35 * em).max(0.0);
        let sign = [(0.08, elbow + 0.1 * em), (0.22, elbow), (0.42, bottom), (0.78, top)];
        let mut points: Vec<_> = sign.map(|(x, y)| dvec2(start + x * em, y)).into();
        block.place(body, dvec2(start + 0.85 * em, 0.0));
        block.width += 0.1 * em;
        points.push(dvec2(block.width, top));
        (block.ascent, block.descent) = (block.ascent.max(RULE * em - top), block.descent.max(bottom));
        block.shapes.push(stretchy::stroke(points, em));
        block
    }

    fn scripted(self, base: &Node, scripts: [Option<&Node>; 2]) -> Block {
        let (em, mut block) = (self.em(), self.lay_out(base));
        // A prime is drawn raised already.
        if scripts[0].is_none()
            && let Some(primes) = scripts[1].and_then(Node::letters).filter(|it| it == "′")
        {
            block.append(self.symbols(&primes));
            return block;
        }
        let [below, above] = scripts.map(|script| script.map(|script| self.script().lay_out(script)));
        let lean =
            base.letters().and_then(|it| metrics(it.chars().last()?)).map_or(0.0, |it| it.italic_correction * em);
        let (x, mut rise) = (block.width, (0.38 * em).max(block.ascent - 0.32 * em));
        let mut drop = (0.17 * em).max(block.descent - 0.05 * em);
        if let Some(above) = &above {
            rise = rise.max(above.descent + 0.11 * em);
            drop = below.iter().fold(drop, |drop, below| drop.max(below.ascent + above.descent + 0.16 * em - rise));
        }
        above.into_iter().for_each(|above| block.place(above, dvec2(x, -rise)));
        below.into_iter().for_each(|below| block.place(below, dvec2(x - lean, drop)));
        block.width += 0.05 * em;
        block
    }

    /// Limits, accents and braces.
    fn stacked(self, base: &Node, scripts: [Option<&Node>; 2]) -> Block {
        let (em, inner) = (self.em(), self.lay_out(base));
        let accent = |script: &Node| stretchy::accent(script.letters()?.parse().ok()?, inner.width, em);
        let ink = if let Node::Inked(ink, _) = base { ink } else { &Ink::Plain };
        let set = |script: &Node| accent(script).map_or_else(|| self.script().lay_out(script), |it| it.inked(ink));
        let [below, above] = scripts.map(|script| script.map(set));
        let width = [&below, &above].into_iter().flatten().fold(inner.width, |width, it| width.max(it.width));
        let (mut block, gap) = (Block { width, ..Block::default() }, 0.11 * em);
        let centred = |part: &Block, y: f64| dvec2((width - part.width) / 2.0, y);
        let places = [
            Some(centred(&inner, 0.0)),
            below.as_ref().map(|it| centred(it, inner.descent + gap + it.ascent)),
            above.as_ref().map(|it| centred(it, -inner.ascent - gap - it.descent)),
        ];
        for (part, at) in [Some(inner), below, above].into_iter().flatten().zip(places.into_iter().flatten()) {
            block.place(part, at);
        }
        block
    }
}
