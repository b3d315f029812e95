//! Typeset matter as a widget. Pointing at a symbol lights its thing, and a right click offers the source.

use crate::drawing::context::DrawContext;
use crate::render::paint::{measure, paint_shapes, to_egui, to_glam};
use crate::typeset::{Block, Face, Font, markup, paragraph};
use crate::ui::action::{Action, Actions, Asks};
use egui::{Response, Role, Sense, Ui, WidgetInfo};
use glam::DVec2;
use std::sync::Arc;

/// [Marked-up](markup) text across the width that there is.
pub fn rich_text(ui: &mut Ui, cx: &DrawContext, text: &str, size: f32, actions: &mut Actions) {
    let block = typeset(ui, text, size, ui.available_width());
    let response = show_block(ui, cx, &block, || markup::spoken(text), actions);
    response.widget_info(|| WidgetInfo::labeled(Role::Label, true, markup::spoken(text)));
}

/// The same, for a widget that takes the clicks itself.
pub fn paint_text(ui: &mut Ui, cx: &DrawContext, text: &str, size: f32) {
    let block = typeset(ui, text, size, ui.available_width());
    let (_, rect) = ui.allocate_space(to_egui(block.size()));
    paint_shapes(ui.painter(), rect.min, &cx.inked(&block, DVec2::ZERO, cx.palette.ink));
}

/// What was set in the last frame is not set again.
pub fn typeset(ui: &Ui, text: &str, size: f32, width: f32) -> Block {
    type Kept = egui::cache::FramePublisher<egui::Id, Arc<Block>>;
    let key = egui::Id::unique((text, [size, width, ui.pixels_per_point()].map(f32::to_bits)));
    let block = ui.memory_mut(|memory| memory.caches.cache::<Kept>().get(&key).cloned()).unwrap_or_else(|| {
        let font = Font { face: Face::Regular, size };
        paragraph(text, font, width.into(), &|text, font| measure(ui.painter(), text, font)).into()
    });
    ui.memory_mut(|memory| memory.caches.cache::<Kept>().set(key, block.clone()));
    Block::clone(&block)
}

pub fn show_block(
    ui: &mut Ui,
    cx: &DrawContext,
    block: &Block,
    source: impl Fn() -> String,
    actions: &mut Actions,
) -> Response {
    // It takes clicks for its menu, but is no stop for Tab.
    let (rect, response) = ui.allocate_exact_size(to_egui(block.size()), Sense::CLICK);
    if ui.is_rect_visible(rect) {
        paint_shapes(ui.painter(), rect.min, &cx.inked(block, DVec2::ZERO, cx.palette.ink));
    }
    if let Some(pointer) = response.hover_pos() {
        let pointer = to_glam(pointer - rect.min) - DVec2::Y * block.ascent;
        let under = block.things.iter().find(|(area, _)| area.padded(DVec2::splat(3.0)).contains(pointer));
        actions.extend(under.map(|(_, name)| Action::Light(cx.staging.thing_named(name))));
    }
    response.context_menu(|ui| ui.button("Copy, with the maths as LaTeX").asks(actions, Action::Copy(source())));
    response
}
