//! The row of spaces and stages, with the stages in their named groups.
//!
//! Where it would not fit it is set tighter, and then the groups furthest from the chosen stage close up into their names.

use crate::camera::stage::Kind;
use crate::render::theme::{bold, color, palette, regular};
use crate::scene::color::Color;
use crate::scene::explain;
use crate::state::walk::Walk;
use crate::ui::widgets::focus_ring;
use egui::{Align2, Color32, FontId, Painter, Rect, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo, pos2, vec2};

pub const HEIGHT: f32 = 39.0;
const GAP: f32 = 4.0;

struct Chip<'a> {
    text: &'a str,
    position: usize,
    /// A stage has its call's colour; a space has none.
    ink: Option<Color>,
    font: FontId,
    width: f32,
    /// The name to write over it and its neighbours.
    group: Option<&'static str>,
    /// It stands for a whole group.
    is_closed: bool,
}

/// Returns the position that was clicked.
pub fn show(ui: &mut Ui, walk: &Walk, current: usize) -> Option<usize> {
    let (row, _) = ui.allocate_exact_size(vec2(ui.available_width().max(1.0), HEIGHT), Sense::hover());
    let spare = |chips: &[Chip]| row.width() - chips.iter().map(|chip| chip.width + GAP).sum::<f32>();
    let mut groups: Vec<_> =
        (1..).zip(&walk.steps).map(|(position, step)| (step.group, current.max(1).abs_diff(position))).collect();
    groups.sort_by_key(|(_, distance)| *distance);
    let mut open: Vec<_> = Vec::new();
    groups.into_iter().for_each(|(group, _)| open.extend((!open.contains(&group)).then_some(group)));
    let ways = (1..=open.len()).rev().flat_map(|count| [false, true].map(|is_tight| (&open[..count], is_tight)));
    let fitting = ways.map(|(open, is_tight)| chips(ui, walk, open, is_tight)).find(|chips| spare(chips) >= 0.0);
    let chips = fitting.unwrap_or_else(|| chips(ui, walk, &open[..1], true));
    // Spare room goes into the links between a space and a stage; with too little, the row slides to the chosen one.
    let links = chips.windows(2).filter(|pair| pair[0].ink.is_some() != pair[1].ink.is_some()).count();
    let link = (spare(&chips) / links.max(1) as f32).clamp(0.0, 70.0);
    let before_chosen =
        chips.iter().take_while(|chip| chip.position < current).map(|chip| chip.width + GAP).sum::<f32>();
    let mut x = row.left() + GAP + (row.width() * 0.38 - before_chosen).clamp(spare(&chips).min(0.0), 0.0);
    let (painter, mut clicked, mut places) = (ui.painter_at(row), None, Vec::new());
    for (index, chip) in chips.iter().enumerate() {
        let top = row.bottom() - 25.0;
        if index > 0 && chips[index - 1].ink.is_some() != chip.ink.is_some() {
            if link > 8.0 {
                painter.hline(x + 1.0..=x + link - GAP - 1.0, top + 12.0, Stroke::new(1.5, color(palette(ui).rule)));
            }
            x += link;
        }
        let rect = Rect::from_min_size(pos2(x, top), vec2(chip.width, 24.0));
        x += chip.width + GAP;
        places.push((chip, rect));
        let id = ui.scope_id().with(("chip", chip.position, chip.ink.is_some()));
        let response = ui.interact(rect.expand2(vec2(GAP / 2.0, 0.0)).intersect(row), id, Sense::click());
        let chosen = chip.position == current;
        let name = || match (chip.ink, chip.is_closed) {
            (None, _) => format!("{} space", chip.text),
            (_, true) => format!("Stages of {}", chip.text),
            (_, false) => format!("Stage {}", chip.text),
        };
        response.widget_info(|| WidgetInfo::selected(Role::Tab, true, chosen, name()));
        paint(ui, &painter, chip, rect, chosen, response.hovered());
        focus_ring(ui, &response);
        clicked = clicked.or(response.clicked().then_some(chip.position));
    }
    for group in places.chunk_by(|a, b| a.0.group == b.0.group) {
        let span = group[0].1.union(group[group.len() - 1].1).intersect(row);
        if let Some(name) = group[0].0.group.filter(|name| group.len() > 1 || *name != group[0].0.text) {
            paint_group_name(ui, &painter, name, span);
        }
    }
    clicked
}

fn chips<'a>(ui: &Ui, walk: &'a Walk, open: &[&str], is_tight: bool) -> Vec<Chip<'a>> {
    let chip = |text: &'a str, position, ink: Option<Color>| {
        let (font, padding) = match (ink, is_tight) {
            (Some(_), false) => (regular(13.5), 18.0),
            (Some(_), true) => (regular(12.5), 12.0),
            (None, false) => (bold(14.5), 4.0),
            (None, true) => (bold(13.0), 0.0),
        };
        let width = ui.painter().layout_no_wrap(text.into(), font.clone(), Color32::PLACEHOLDER).size().x + padding;
        Chip { text, position, ink, font, width, group: None, is_closed: false }
    };
    let stage = |position: usize| {
        let step = walk.step_before(position)?;
        let ink = Some(palette(ui).role(step.stage.role));
        let is_alone = walk.steps.iter().filter(|other| other.group == step.group).count() == 1;
        if open.contains(&step.group) || is_alone {
            // These two say what their group's name would.
            let group = (!matches!(step.stage.kind, Kind::Clip | Kind::Divide)).then_some(step.group);
            return Some(Chip { group, ..chip(explain::title(&step.stage), position, ink) });
        }
        let is_first = walk.step_before(position - 1).is_none_or(|before| before.group != step.group);
        is_first.then(|| Chip { is_closed: true, ..chip(step.group, position, ink) })
    };
    let space = |position: usize| walk.space_at(position).map(|space| chip(walk.chain.name_of(space), position, None));
    (0..=walk.end()).flat_map(|position| stage(position).into_iter().chain(space(position))).collect()
}

fn paint(ui: &Ui, painter: &Painter, chip: &Chip, rect: Rect, chosen: bool, hovered: bool) {
    let palette = palette(ui);
    let Some(ink) = chip.ink else {
        painter.text(rect.center(), Align2::CENTER_CENTER, chip.text, chip.font.clone(), color(palette.ink));
        return;
    };
    let tint = if hovered {
        0.2
    } else if chip.is_closed {
        0.1
    } else {
        0.0
    };
    let fill = if chosen { ink } else { palette.paper.mixed(ink, tint) };
    painter.rect(
        rect,
        if chip.is_closed { 5 } else { 12 },
        color(fill),
        Stroke::new(1.3, color(ink)),
        StrokeKind::Inside,
    );
    painter.text(
        rect.center(),
        Align2::CENTER_CENTER,
        chip.text,
        chip.font.clone(),
        color(if chosen { palette.paper } else { ink }),
    );
}

/// With a rule out to each end of the group.
fn paint_group_name(ui: &Ui, painter: &Painter, name: &str, chips: Rect) {
    let (palette, y) = (palette(ui), chips.top() - 8.0);
    let text =
        painter.text(pos2(chips.center().x, y), Align2::CENTER_CENTER, name, regular(11.5), color(palette.muted));
    for (from, to) in [(chips.left() + 8.0, text.left() - 4.0), (text.right() + 4.0, chips.right() - 8.0)] {
        if from < to {
            painter.hline(from..=to, y + 1.0, Stroke::new(1.0, color(palette.rule)));
        }
    }
}
