//! Matrix × probe = result, in columns that keep their width while the numbers change.

use crate::camera::chain::Space;
use crate::camera::matrices::{inverse, to_rows};
use crate::camera::stage::Kind;
use crate::drawing::context::DrawContext;
use crate::numbers::{NOISE, cell, short};
use crate::render::theme::{color, mono, palette, regular};
use crate::scene::explain;
use crate::state::Shown;
use crate::state::walk::Walk;
use crate::ui::pointing::differences;
use egui::{Align2, Color32, FontId, Painter, Pos2, Rect, Role, Sense, Shape, Stroke, Ui, WidgetInfo, pos2, vec2};
use glam::{DMat4, DVec4};

const ROW_HEIGHT: f32 = 21.0;
const SIZE: f32 = 15.5;
/// Seven characters and a gap.
const NUMBER_WIDTH: f32 = 71.0;
const SIGN_WIDTH: f32 = 26.0;
const BRACKET: f32 = 8.0;

#[derive(Clone, Default)]
struct Cell {
    text: String,
    formula: bool,
    faint: bool,
    lit: bool,
}

/// A matrix or a vector, with the sign before it and a caption below.
struct Block {
    sign: &'static str,
    columns: Vec<[Cell; 4]>,
    caption: String,
    is_probe: bool,
}

pub struct Equation {
    blocks: Vec<Block>,
    /// That of the first block, if it is one.
    matrix: Option<DMat4>,
}

impl Cell {
    fn number(value: f64) -> Self {
        let zero = value.abs() < NOISE;
        Self { text: if zero { "0".into() } else { cell(value) }, faint: zero, ..Self::default() }
    }

    fn formula(text: impl Into<String>) -> Self {
        Self { text: text.into(), formula: true, ..Self::default() }
    }

    fn font(&self, scale: f32) -> FontId {
        // Seven characters would touch the next column.
        let squeeze = if self.text.len() > 6 { 0.9 } else { 1.0 };
        if self.formula { regular(14.0 * scale) } else { mono(SIZE * scale * squeeze) }
    }
}

/// The matrix that `shown` asks for at a position: none for clipping and the divide on their own.
fn matrix_at(walk: &Walk, position: usize, shown: Shown) -> Option<DMat4> {
    let stage = &walk.step_before(position)?.stage;
    match shown {
        Shown::SoFar => Some(walk.product_at(position)),
        _ if !stage.is_multiplication() => None,
        Shown::Inverse => Some(inverse(stage.matrix).unwrap_or(DMat4::NAN)),
        Shown::Numbers | Shown::Formulas => Some(stage.matrix),
    }
}

impl Equation {
    pub fn of(cx: &DrawContext, position: usize, shown: Shown) -> Self {
        let walk = cx.walk;
        let vector = |sign, point: DVec4, at: usize, caption: String| {
            let cells = point.to_array().map(|value| {
                if cx.shows_probe_at(at) {
                    Cell { text: crate::numbers::coordinate(value), ..Cell::default() }
                } else {
                    Cell::formula("?")
                }
            });
            Block { sign, columns: vec![cells], caption, is_probe: true }
        };
        let probe = |sign, at: usize, otherwise: &str| {
            let caption =
                walk.space_at(at).map_or(otherwise.into(), |space| format!("P in {}", walk.chain.name_of(space)));
            vector(sign, cx.frame.probe_at(at), at, caption)
        };
        let Some(step) = walk.step_before(position) else {
            return Self { blocks: vec![probe("", 0, "P")], matrix: None };
        };
        let Some(matrix) = matrix_at(walk, position, shown) else {
            let before = Block { caption: "P in clip".into(), ..probe("", position - 1, "") };
            let w = cx.frame.probe_at(position - 1).w;
            let blocks = match (&step.stage.kind, shown) {
                (Kind::Clip, _) => vec![before, clip_tests(cx, position)],
                (_, Shown::Inverse) => {
                    vec![probe("", position, ""), only_w("×", w, cx), Block { sign: "=", ..before }]
                }
                _ => vec![before, only_w("÷", w, cx), probe("=", position, "")],
            };
            return Self { blocks, matrix: None };
        };
        let rows = to_rows(matrix);
        let formulas = if shown == Shown::Formulas { explain::formulas(&step.stage, cx.chain) } else { None };
        let entry = |row: usize, column: usize| match formulas.map(|formulas| formulas[row][column]) {
            None => Cell::number(rows[row][column]),
            Some("") => Cell { formula: true, text: short(rows[row][column]), ..Cell::number(rows[row][column]) },
            Some(formula) => Cell::formula(formula),
        };
        let caption = match shown {
            Shown::SoFar => "the product of the stages so far".into(),
            Shown::Inverse if matrix.is_finite() => format!("{}⁻¹", explain::title(&step.stage)),
            Shown::Inverse => "this stage cannot be undone".into(),
            _ => explain::title(&step.stage).into(),
        };
        let block = Block {
            sign: "",
            columns: (0..4).map(|column| std::array::from_fn(|row| entry(row, column))).collect(),
            caption,
            is_probe: false,
        };
        let product = matrix * cx.frame.probe_at(0);
        let blocks = match shown {
            // One matrix cannot divide, so past the divide the product still has its w.
            Shown::SoFar if position >= walk.position_of(Space::Ndc) => {
                vec![block, probe("×", 0, "P"), vector("=", product, position, "before ÷ w".into())]
            }
            Shown::SoFar => vec![block, probe("×", 0, "P"), probe("=", position, "P after")],
            Shown::Inverse => vec![block, probe("×", position, "P after"), probe("=", position - 1, "P before")],
            _ => vec![block, probe("×", position - 1, "P before"), probe("=", position, "P after")],
        };
        Self { blocks, matrix: Some(matrix) }
    }

    /// Lights the entries that are different in another walk.
    pub fn light_changes(&mut self, other: &Walk, position: usize, shown: Shown) {
        let Some((ours, theirs)) = self.matrix.zip(matrix_at(other, position, shown)) else { return };
        let changed = differences(ours, theirs);
        for (column, cells) in self.blocks[0].columns.iter_mut().enumerate() {
            cells.iter_mut().enumerate().for_each(|(row, cell)| cell.lit = changed[row][column]);
        }
    }

    /// The sixteen entries as an array holds them, four to a line. Each line is a column, so the product is left out.
    pub fn lay_out_as_in_memory(&mut self) {
        let Some(block) = self.matrix.and(self.blocks.first()) else { return };
        let starts =
            ["m[0..3]", "m[4..7]", "m[8..11]", "m[12..15]"].map(|text| Cell { faint: true, ..Cell::formula(text) });
        let entries = (0..4).map(|row| std::array::from_fn(|column| block.columns[column][row].clone()));
        let caption = format!("{} in memory: each line is a column", block.caption);
        self.blocks = vec![Block {
            sign: "",
            columns: std::iter::once(starts).chain(entries).collect(),
            caption,
            is_probe: false,
        }];
    }

    /// Shrinks to `room` if it must. Wide formulas first take the place of the probe.
    pub fn show(mut self, ui: &mut Ui, room: f32) {
        let width = |blocks: &[Block]| blocks.iter().map(|block| block.width(ui.painter(), 1.0)).sum::<f32>();
        if self.matrix.is_some() && self.blocks[0].columns[0][0].formula && width(&self.blocks) > room {
            self.blocks.truncate(1);
        }
        let scale = (room / width(&self.blocks)).clamp(0.5, 1.0);
        let (rect, _) = ui.allocate_exact_size(
            vec2(width(&self.blocks) * scale, (4.0 * ROW_HEIGHT + 22.0) * scale.max(0.85)),
            Sense::hover(),
        );
        let mut corner = rect.min;
        for (index, block) in self.blocks.iter().enumerate() {
            let size = vec2(block.width(ui.painter(), scale), rect.height());
            let response =
                ui.interact(Rect::from_min_size(corner, size), ui.scope_id().with(("block", index)), Sense::hover());
            response.widget_info(|| WidgetInfo::labeled(Role::Label, true, block.spoken()));
            block.paint(ui, corner, scale);
            corner.x += size.x;
        }
    }
}

fn only_w(sign: &'static str, w: f64, cx: &DrawContext) -> Block {
    let divisor =
        if cx.shows_probe_at(cx.walk.position_of(Space::Clip)) { Cell::number(w) } else { Cell::formula("?") };
    Block {
        sign,
        columns: vec![std::array::from_fn(|_| divisor.clone())],
        caption: "its own w".into(),
        is_probe: false,
    }
}

fn clip_tests(cx: &DrawContext, position: usize) -> Block {
    let (api, point) = (cx.walk.chain.api, cx.frame.probe_at(position));
    let margins = api.margins(point);
    let rules = ["−w ≤ x ≤ w", "−w ≤ y ≤ w", if api.least_depth() < 0.0 { "−w ≤ z ≤ w" } else { "0 ≤ z ≤ w" }, "0 < w"];
    let holds = |row: usize| if row == 3 { point.w > 0.0 } else { margins[2 * row].min(margins[2 * row + 1]) >= 0.0 };
    let verdicts = std::array::from_fn(|row| {
        Cell::formula(if !cx.shows_probe_at(position) {
            "?"
        } else if holds(row) {
            "✓ yes"
        } else {
            "✗ no"
        })
    });
    Block {
        sign: "→",
        columns: vec![rules.map(Cell::formula), verdicts],
        caption: "is it kept?".into(),
        is_probe: false,
    }
}

impl Block {
    fn column_width(&self, painter: &Painter, column: &[Cell; 4], scale: f32) -> f32 {
        let width = |cell: &Cell| {
            if cell.formula {
                painter.layout_no_wrap(cell.text.clone(), cell.font(1.0), Color32::PLACEHOLDER).size().x + 18.0
            } else {
                NUMBER_WIDTH
            }
        };
        column.iter().map(width).fold(if self.columns.len() == 1 { NUMBER_WIDTH } else { 36.0 }, f32::max) * scale
    }

    fn sign_width(&self, scale: f32) -> f32 {
        if self.sign.is_empty() { 0.0 } else { SIGN_WIDTH * scale }
    }

    fn width(&self, painter: &Painter, scale: f32) -> f32 {
        self.sign_width(scale)
            + BRACKET * scale
            + self.columns.iter().map(|column| self.column_width(painter, column, scale)).sum::<f32>()
    }

    /// Row by row, for a screen reader.
    fn spoken(&self) -> String {
        let row =
            |row: usize| self.columns.iter().map(|column| column[row].text.as_str()).collect::<Vec<_>>().join(", ");
        format!("{}: {}", self.caption, [0, 1, 2, 3].map(row).join("; "))
    }

    fn paint(&self, ui: &Ui, corner: Pos2, scale: f32) {
        let (painter, palette) = (ui.painter(), palette(ui));
        let row_height = ROW_HEIGHT * scale.max(0.85);
        let body = Rect::from_min_max(
            corner + vec2(self.sign_width(scale), 0.0),
            corner + vec2(self.width(painter, scale), 4.0 * row_height + 2.0),
        );
        painter.text(
            pos2((corner.x + body.left()) / 2.0, body.center().y),
            Align2::CENTER_CENTER,
            self.sign,
            regular(18.0 * scale),
            color(palette.ink),
        );
        for (x, inwards) in [(body.left(), 5.0), (body.right(), -5.0)] {
            let bracket = vec![
                pos2(x + inwards, body.top()),
                pos2(x, body.top()),
                pos2(x, body.bottom()),
                pos2(x + inwards, body.bottom()),
            ];
            painter.add(Shape::line(bracket, Stroke::new(1.7, color(palette.ink))));
        }
        let mut left = body.left() + scale;
        for column in &self.columns {
            let width = self.column_width(painter, column, scale);
            for (row, cell) in column.iter().enumerate() {
                let rect = Rect::from_min_size(
                    pos2(left, body.top() + 1.0 + row as f32 * row_height),
                    vec2(width, row_height),
                );
                if cell.lit {
                    painter.rect_filled(rect.shrink(1.0).translate(vec2(1.5, 0.0)), 4, color(palette.highlight));
                }
                let (at, align) = if cell.formula {
                    (rect.center(), Align2::CENTER_CENTER)
                } else {
                    (rect.right_center() - vec2(1.0, 0.0), Align2::RIGHT_CENTER)
                };
                painter.text(
                    at,
                    align,
                    &cell.text,
                    cell.font(scale),
                    color(if cell.faint && !cell.lit { palette.grid } else { palette.ink }),
                );
            }
            left += width;
        }
        let ink = if self.is_probe { palette.probe } else { palette.muted };
        painter.text(
            body.center_bottom() + vec2(0.0, 3.0),
            Align2::CENTER_TOP,
            &self.caption,
            regular(12.5 * scale.max(0.85)),
            color(ink),
        );
    }
}
