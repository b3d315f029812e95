//! A formula as a tree, built from the parser's events.

use super::Ink;
use super::glyphs::{Alphabet, in_alphabet};
use crate::scene::color::Color;
use pulldown_latex::event::{
    ArrayColumn, ColorTarget, ColumnAlignment, Content, DelimiterType, Dimension, DimensionUnit, EnvironmentFlow,
    Event, Font, Grouping, ScriptPosition, ScriptType, StateChange, Style, Visual,
};
use std::iter::Peekable;

/// Deeper nesting is left out: the stack is small in a browser.
const MOST_DEPTH: usize = 40;

/// What decides the space around a symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Ordinary,
    Operator,
    Binary,
    Relation,
    Open,
    Close,
    Punctuation,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    Symbols(String, Class),
    /// A delimiter so many ems high.
    Big(char, f64, Class),
    /// In ems.
    Space(f64),
    Row(Vec<Node>),
    Fenced([Option<char>; 2], Box<Node>),
    Fraction {
        parts: Box<[Node; 2]>,
        has_bar: bool,
    },
    Root {
        body: Box<Node>,
        index: Option<Box<Node>>,
    },
    Scripts {
        base: Box<Node>,
        below: Option<Box<Node>>,
        above: Option<Box<Node>>,
        position: ScriptPosition,
    },
    Table(Table),
    Inked(Ink, Box<Node>),
    Styled(Style, Box<Node>),
    Negated(Box<Node>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    pub rows: Vec<Vec<Node>>,
    /// Of the columns in turn, over and over.
    pub alignments: Vec<ColumnAlignment>,
    /// The columns that have a rule before them.
    pub rules: Vec<usize>,
    /// Lines of equations, rather than a matrix.
    pub is_equations: bool,
}

impl Node {
    pub fn class(&self) -> Class {
        match self {
            Self::Symbols(_, class) | Self::Big(.., class) => *class,
            Self::Scripts { base: inner, .. } | Self::Inked(_, inner) | Self::Negated(inner) => inner.class(),
            _ => Class::Ordinary,
        }
    }

    /// Its characters, if it is nothing more.
    pub fn letters(&self) -> Option<String> {
        match self {
            Self::Symbols(text, _) => Some(text.clone()),
            Self::Row(nodes) => nodes.iter().map(Self::letters).collect(),
            _ => None,
        }
    }

    /// The usual spellings of the camera's parts take their things' colours without being asked.
    fn linked(self, is_vector: bool) -> Self {
        let letters = self.letters().unwrap_or_default();
        let is_letter = |name: &str, alphabet| letters.chars().eq(name.chars().map(|it| in_alphabet(it, alphabet)));
        let is_axis = |name: &&str| is_letter(name, Alphabet::Bold) || (is_vector && is_letter(name, Alphabet::Italic));
        let is_word = |name: &&str| letters == *name || is_letter(name, Alphabet::Bold);
        let name = (["u", "v", "n"].into_iter().find(is_axis))
            .or_else(|| ["eye", "target", "up", "near", "far"].into_iter().find(is_word))
            .or_else(|| is_letter("P", Alphabet::Italic).then_some("probe"));
        name.into_iter().fold(self, |node, name| Self::Inked(Ink::Thing(name.into()), node.into()))
    }
}

pub struct Builder<'a> {
    events: Peekable<std::vec::IntoIter<Event<'a>>>,
    /// What each stand-in colour stands for.
    inks: &'a [(Color, Ink)],
    depth: usize,
    /// Inside a colour that was asked for, symbols do not choose their own.
    is_inked: bool,
}

impl<'a> Builder<'a> {
    pub fn build(events: Vec<Event<'a>>, inks: &'a [(Color, Ink)]) -> Node {
        Self { events: events.into_iter().peekable(), inks, depth: 0, is_inked: false }.row(None)
    }

    /// Up to the end of the group or the cell. `alphabet` is the one asked for, if any.
    fn row(&mut self, mut alphabet: Option<Alphabet>) -> Node {
        let mut nodes = Vec::new();
        while !matches!(self.events.peek(), None | Some(Event::End | Event::EnvironmentFlow(_))) {
            let Some(Event::StateChange(change)) = self.events.next_if(|event| matches!(event, Event::StateChange(_)))
            else {
                nodes.push(self.element(alphabet));
                continue;
            };
            match change {
                StateChange::Font(font) => alphabet = font.map(alphabet_of),
                StateChange::Style(style) => nodes.push(Node::Styled(style, self.deeper(|it| it.row(alphabet)).into())),
                StateChange::Color(change) => {
                    let (red, green, blue) = change.color;
                    let color = Color([red, green, blue, 255]);
                    let own = if change.target == ColorTarget::Text { Ink::Own(color) } else { Ink::Mark };
                    let ink = self.inks.iter().find(|(it, _)| *it == color).map_or(own, |(_, ink)| ink.clone());
                    let was_inked = self.is_inked;
                    self.is_inked |= ink != Ink::Mark;
                    nodes.push(Node::Inked(ink, self.deeper(|it| it.row(alphabet)).into()));
                    self.is_inked = was_inked;
                }
            }
        }
        Node::Row(nodes)
    }

    fn deeper(&mut self, build: impl FnOnce(&mut Self) -> Node) -> Node {
        if self.depth == MOST_DEPTH {
            self.events.by_ref().for_each(drop);
            return Node::Inked(Ink::Error, Node::Symbols("…".into(), Class::Ordinary).into());
        }
        self.depth += 1;
        let node = build(self);
        self.depth -= 1;
        node
    }

    fn element(&mut self, alphabet: Option<Alphabet>) -> Node {
        let node = self.deeper(|builder| builder.unlinked_element(alphabet));
        if self.is_inked { node } else { node.linked(false) }
    }

    fn unlinked_element(&mut self, alphabet: Option<Alphabet>) -> Node {
        let event = self.events.next_if(|event| !matches!(event, Event::End | Event::EnvironmentFlow(_)));
        let mut next = || Box::new(self.element(alphabet));
        match event {
            Some(Event::Content(content)) => symbols(content, alphabet),
            Some(Event::Visual(Visual::SquareRoot)) => Node::Root { body: next(), index: None },
            Some(Event::Visual(Visual::Root)) => Node::Root { body: next(), index: Some(next()) },
            Some(Event::Visual(Visual::Negation)) => Node::Negated(next()),
            Some(Event::Visual(Visual::Fraction(bar))) => {
                Node::Fraction { parts: [*next(), *next()].into(), has_bar: bar.is_none_or(|bar| bar.value > 0.0) }
            }
            Some(Event::Script { ty, position }) => {
                let mut base = next();
                let below = (ty != ScriptType::Superscript).then(&mut next);
                let above = (ty != ScriptType::Subscript).then(&mut next);
                if position == ScriptPosition::AboveBelow && !self.is_inked {
                    *base = base.linked(true);
                }
                Node::Scripts { base, below, above, position }
            }
            Some(Event::Space { width, .. }) => Node::Space(width.map_or(0.0, ems)),
            Some(Event::Begin(grouping)) => self.group(grouping, alphabet),
            _ => Node::Row(Vec::new()),
        }
    }

    fn group(&mut self, grouping: Grouping, alphabet: Option<Alphabet>) -> Node {
        use ColumnAlignment::{Center, Left, Right};
        let mut table =
            Table { rows: self.cells(alphabet), alignments: vec![Center], rules: vec![], is_equations: false };
        match grouping {
            Grouping::Normal => return Node::Row(table.rows.concat()),
            Grouping::LeftRight(left, right) => {
                return Node::Fenced([left, right], Node::Row(table.rows.concat()).into());
            }
            Grouping::Matrix { alignment } | Grouping::SubArray { alignment } => table.alignments = vec![alignment],
            Grouping::Array(columns) => {
                table.alignments.clear();
                for column in columns {
                    match column {
                        ArrayColumn::Column(alignment) => table.alignments.push(alignment),
                        ArrayColumn::Separator(_) => table.rules.push(table.alignments.len()),
                    }
                }
            }
            Grouping::Cases { left } => {
                let fences = if left { [Some('{'), None] } else { [None, Some('}')] };
                return Node::Fenced(fences, Node::Table(Table { alignments: vec![Left], ..table }).into());
            }
            Grouping::Equation { .. } | Grouping::Gather { .. } | Grouping::Gathered | Grouping::Multline => {
                table.is_equations = true
            }
            _ => (table.alignments, table.is_equations) = (vec![Right, Left], true),
        }
        Node::Table(table)
    }

    /// The rows of a group, to its end.
    fn cells(&mut self, alphabet: Option<Alphabet>) -> Vec<Vec<Node>> {
        let (mut rows, mut row) = (Vec::new(), Vec::new());
        loop {
            let cell = self.row(alphabet);
            match self.events.next() {
                Some(Event::EnvironmentFlow(EnvironmentFlow::StartLines { .. })) => {}
                Some(Event::EnvironmentFlow(EnvironmentFlow::Alignment)) => row.push(cell),
                ending => {
                    let is_last = !matches!(ending, Some(Event::EnvironmentFlow(_)));
                    // A last `\\` starts no row.
                    if !(is_last && row.is_empty() && cell == Node::Row(Vec::new())) {
                        row.push(cell);
                        rows.push(std::mem::take(&mut row));
                    }
                    if is_last {
                        return rows;
                    }
                }
            }
        }
    }
}

fn alphabet_of(font: Font) -> Alphabet {
    match font {
        Font::Italic | Font::SansSerifItalic | Font::Script => Alphabet::Italic,
        Font::UpRight | Font::SansSerif | Font::Monospace | Font::Fraktur => Alphabet::Upright,
        Font::DoubleStruck | Font::DoubleStruckItalic => Alphabet::Blackboard,
        _ => Alphabet::Bold,
    }
}

fn symbols(content: Content, alphabet: Option<Alphabet>) -> Node {
    let spelled = |text: &str, usual, class| {
        Node::Symbols(text.chars().map(|letter| in_alphabet(letter, alphabet.unwrap_or(usual))).collect(), class)
    };
    let one = |letter: char, class| spelled(letter.encode_utf8(&mut [0; 4]), Alphabet::Italic, class);
    match content {
        Content::Text(text) => spelled(&text.replace("&nbsp;", " "), Alphabet::Upright, Class::Ordinary),
        Content::Number(text) => spelled(text, Alphabet::Upright, Class::Ordinary),
        Content::Function(name) => spelled(name, Alphabet::Upright, Class::Operator),
        Content::Ordinary { content, .. } | Content::Punctuation(content @ '.') => one(content, Class::Ordinary),
        Content::LargeOp { content, .. } => one(content, Class::Operator),
        Content::BinaryOp { content: '/', .. } => one('/', Class::Ordinary),
        Content::BinaryOp { content, .. } => one(content, Class::Binary),
        Content::Punctuation(content) => one(content, Class::Punctuation),
        Content::Relation { content, .. } => spelled(
            &String::from_utf8_lossy(content.encode_utf8_to_buf(&mut [0; 8])),
            Alphabet::Upright,
            Class::Relation,
        ),
        Content::Delimiter { content, size, ty } => {
            let class = match ty {
                DelimiterType::Open => Class::Open,
                DelimiterType::Close => Class::Close,
                DelimiterType::Fence => Class::Ordinary,
            };
            size.map_or_else(
                || one(content, class),
                |size| Node::Big(content, 1.2 + 0.6 * f64::from(size as u8), class),
            )
        }
    }
}

/// An em is taken as 10 points.
fn ems(dimension: Dimension) -> f64 {
    let unit = match dimension.unit {
        DimensionUnit::Em => 1.0,
        DimensionUnit::Mu => 1.0 / 18.0,
        DimensionUnit::Ex => 0.43,
        DimensionUnit::Mm => 0.285,
        DimensionUnit::Cm => 2.85,
        _ => 0.1,
    };
    (f64::from(dimension.value) * unit).clamp(-20.0, 20.0)
}
