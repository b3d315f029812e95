//! The row of spaces and stages. Where it would not fit, the stages furthest from the chosen one shrink to dots.

use crate::render::theme::{bold, color, palette, regular};
use crate::scene::color::Color;
use crate::scene::explain;
use crate::state::walk::Walk;
use crate::ui::widgets::focus_ring;
use egui::{Align2, Color32, Rect, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo, pos2, vec2};

const DOT_WIDTH: f32 = 11.0;
const GAP: f32 = 4.0;

struct Chip<'a> {
    text: &'a str,
    position: usize,
    /// A stage has its call's colour; a space has none.
    ink: Option<Color>,
    width: f32,
    shrunk: bool,
}

/// Returns the position that was clicked.
pub fn show(ui: &mut Ui, walk: &Walk, current: usize) -> Option<usize> {
    let (row, _) = ui.allocate_exact_size(vec2(ui.available_width().max(1.0), 28.0), Sense::hover());
    let mut chips = chips(ui, walk);
    let spare = |chips: &[Chip]| row.width() - chips.iter().map(|chip| chip.width + GAP).sum::<f32>();
    while spare(&chips) < 0.0 {
        let others = chips.iter_mut().filter(|chip| !(chip.shrunk || chip.position == current && chip.ink.is_some()));
        let Some(furthest) = others.max_by_key(|chip| (chip.ink.is_some(), chip.position.abs_diff(current))) else {
            break;
        };
        (furthest.shrunk, furthest.width) = (true, if furthest.ink.is_some() { DOT_WIDTH } else { 2.0 });
    }
    // Spare room goes into the links between a space and a stage; with too little, the row slides.
    let links = chips.windows(2).filter(|pair| pair[0].ink.is_some() != pair[1].ink.is_some()).count();
    let link = (spare(&chips) / links.max(1) as f32).clamp(0.0, 70.0);
    let mut x = row.left() + GAP + spare(&chips).min(0.0) * current as f32 / walk.end() as f32;
    let mut clicked = None;
    let painter = ui.painter_at(row);
    for (index, chip) in chips.iter().enumerate() {
        if index > 0 && chips[index - 1].ink.is_some() != chip.ink.is_some() {
            if link > 8.0 {
                painter.hline(
                    x + 1.0..=x + link - GAP - 1.0,
                    row.center().y,
                    Stroke::new(1.5, color(palette(ui).rule)),
                );
            }
            x += link;
        }
        let rect = Rect::from_min_size(pos2(x, row.top() + 2.0), vec2(chip.width, 24.0));
        x += chip.width + GAP;
        let response = ui.interact(
            rect.expand2(vec2(GAP / 2.0, 0.0)).intersect(row),
            ui.scope_id().with(("chip", index)),
            Sense::click(),
        );
        let chosen = chip.position == current;
        response.widget_info(|| {
            WidgetInfo::selected(
                Role::Tab,
                true,
                chosen,
                if chip.ink.is_some() { format!("Stage {}", chip.text) } else { format!("{} space", chip.text) },
            )
        });
        paint(ui, &painter, chip, rect, chosen, response.hovered());
        focus_ring(ui, &response);
        clicked = clicked.or(response.clicked().then_some(chip.position));
        if chip.shrunk {
            response.on_hover_text(chip.text);
        }
    }
    clicked
}

fn chips<'a>(ui: &Ui, walk: &'a Walk) -> Vec<Chip<'a>> {
    let chip = |text: &'a str, position, ink: Option<Color>| {
        let (font, padding) = if ink.is_some() { (regular(13.5), 18.0) } else { (bold(14.5), 4.0) };
        Chip {
            text,
            position,
            ink,
            width: ui.painter().layout_no_wrap(text.into(), font, Color32::PLACEHOLDER).size().x + padding,
            shrunk: false,
        }
    };
    let at = |position: usize| {
        let stage = walk
            .step_before(position)
            .map(|step| chip(explain::title(&step.stage), position, Some(palette(ui).role(step.stage.role))));
        stage.into_iter().chain(walk.space_at(position).map(|space| chip(walk.chain.name_of(space), position, None)))
    };
    (0..=walk.end()).flat_map(at).collect()
}

fn paint(ui: &Ui, painter: &egui::Painter, chip: &Chip, rect: Rect, chosen: bool, hovered: bool) {
    let palette = palette(ui);
    let Some(ink) = chip.ink else {
        if chip.shrunk {
            painter.rect_filled(rect.shrink2(vec2(0.0, 5.0)), 1, color(palette.ink));
        } else {
            painter.text(rect.center(), Align2::CENTER_CENTER, chip.text, bold(14.5), color(palette.ink));
        }
        return;
    };
    let fill = if chosen { ink } else { palette.paper.mixed(ink, if hovered { 0.18 } else { 0.0 }) };
    let shape = if chip.shrunk { Rect::from_center_size(rect.center(), vec2(DOT_WIDTH, DOT_WIDTH)) } else { rect };
    painter.rect(shape, 12, color(fill), Stroke::new(1.3, color(ink)), StrokeKind::Inside);
    if !chip.shrunk {
        painter.text(
            rect.center(),
            Align2::CENTER_CENTER,
            chip.text,
            regular(13.5),
            color(if chosen { palette.paper } else { ink }),
        );
    }
}
