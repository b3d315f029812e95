//! The panel that shows, dims and hides the layers, and puts the focus on some. It leaves the panes in view.

use crate::render::theme::bold;
use crate::state::staging::{Layer, Visibility};
use crate::ui::action::{Action, Actions, Asks, ViewChange};
use crate::ui::document::Document;
use crate::ui::widgets::{Icon, hint, icon_button, link_button, segmented};
use egui::{Frame, Id, RichText, ScrollArea, Ui};

/// Returns whether it stays open.
pub fn show(context: &egui::Context, document: &Document, actions: &mut Actions) -> bool {
    let (room, area) = (context.content_rect().size(), egui::Area::new(Id::unique("layers")).default_pos([4.0, 46.0]));
    let contents = |ui: &mut Ui| {
        ui.set_width(256f32.min(room.x - 40.0).max(40.0));
        let title = |ui: &mut Ui| ui.label(RichText::new("Layers and focus").font(bold(17.0)));
        let (_, closed) =
            egui::Sides::new().show(ui, title, |ui| icon_button(ui, Icon::Close, "Close", true).clicked());
        hint(
            ui,
            "Left alone, a layer is shown where there is room. What is in **focus** fills the pane. The window keeps the camera's whole picture.",
        );
        let height = (room.y - 205.0).max(40.0);
        ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 1.0;
            Layer::ALL
                .into_iter()
                .filter(|layer| is_in_use(*layer, document))
                .for_each(|layer| show_row(ui, layer, document, actions));
        });
        ui.horizontal(|ui| {
            link_button(ui, "Back to the usual layers").asks(actions, ViewChange::UsualLayers);
            if link_button(ui, "Hide all").clicked() {
                let hidden = |layer: Layer| {
                    ViewChange::Layer(layer, layer.parent().is_none().then_some(Visibility::Hide)).into()
                };
                actions.extend(Layer::ALL.map::<_, Action>(hidden));
            }
        });
        !closed
    };
    area.order(egui::Order::Foreground)
        .show(context, |ui| Frame::popup(ui.style()).inner_margin(10).show(ui, contents).inner)
        .inner
}

fn is_in_use(layer: Layer, document: &Document) -> bool {
    let (scene, view) = (document.scene(), document.view());
    match layer {
        Layer::PlotBox => scene.axes().is_some(),
        Layer::U | Layer::V | Layer::N | Layer::Grid | Layer::Others => scene.gl().is_some(),
        Layer::Ray => scene.pixel.is_some(),
        Layer::Floor | Layer::Ghost | Layer::Trail | Layer::Motion => view.is_stepping(),
        Layer::Constructions => !view.staging.draw.is_empty(),
        _ => true,
    }
}

fn show_row(ui: &mut Ui, layer: Layer, document: &Document, actions: &mut Actions) {
    let (staging, title) = (&document.view().staging, layer.title());
    let name = |ui: &mut Ui| {
        ui.add_space(if layer.parent().is_some() { 10.0 } else { 0.0 });
        ui.label(RichText::new(title).size(13.0));
    };
    let choices = |ui: &mut Ui| {
        (ui.spacing_mut().button_padding.x, ui.spacing_mut().item_spacing.x) = (4.0, 2.0);
        let is_focused = staging.is_focused(layer.id());
        // What only marks a stage has no place of its own to look at.
        let has_place = !matches!(layer, Layer::Floor | Layer::Ghost | Layer::Trail | Layer::Motion | Layer::Ticks);
        let focus = egui::Button::selectable(is_focused, RichText::new("focus").size(11.5));
        if ui.add_visible(has_place, focus).accessible_name(format!("Focus on {title}")).clicked() {
            let others = staging.focus.iter().filter(|name| *name != layer.id()).cloned();
            actions.push(ViewChange::Focus(others.chain((!is_focused).then(|| layer.id().into())).collect()).into());
        }
        let states = [(Visibility::Show, "show"), (Visibility::Dim, "dim"), (Visibility::Hide, "hide")];
        let current = staging.layers.get(&layer).copied();
        if let Some(chosen) = segmented(ui, 10.5, current, &states.map(|(state, name)| (Some(state), name))) {
            // A second click leaves it alone again.
            actions.push(ViewChange::Layer(layer, if chosen == current { None } else { chosen }).into());
        }
    };
    ui.push_id(layer, |ui| egui::Sides::new().shrink_left().truncate().show(ui, name, choices));
}
