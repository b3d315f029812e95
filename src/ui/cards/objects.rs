//! The heading over the model calls: which object they place, and a menu to choose, add and change objects.

use super::calls::add_items;
use super::card::Cards;
use crate::render::theme::{bold, color, palette};
use crate::scene::color::Color;
use crate::scene::edit::{Edit, Switch};
use crate::scene::field::List;
use crate::scene::object::Shape;
use crate::ui::action::Asks;
use crate::ui::widgets::{flat_button, focus_ring, hint, popup, submenu};
use egui::{RichText, Role, Sense, Stroke, Ui, Vec2, WidgetInfo};

const SHAPES: [Shape; 7] =
    [Shape::Teapot, Shape::Cube, Shape::Sphere, Shape::Cone, Shape::Torus, Shape::Cylinder, Shape::Icosahedron];

/// It is set in another type than the cards' titles, so that it is not taken for one.
pub fn show_heading(ui: &mut Ui, cards: &mut Cards) {
    let text = match cards.scene.objects.get(cards.scene.probe.object) {
        Some(object) => {
            format!("Object: {}{} ▾", short_name(object.name()), if object.hidden { " (hidden)" } else { "" })
        }
        None => "Add an object ▾".into(),
    };
    let button = ui.scope(|ui| {
        ui.spacing_mut().button_padding = Vec2::ZERO;
        flat_button(ui, RichText::new(text).font(bold(14.5)).color(color(palette(ui).ink)))
    });
    popup(&button.inner.accessible_name("Objects menu"), |ui| menu(ui, cards));
}

fn short_name(name: &str) -> String {
    name.chars().take(16).collect()
}

fn menu(ui: &mut Ui, cards: &mut Cards) {
    let (scene, index) = (cards.scene, cards.scene.probe.object);
    submenu(ui, "Add an object", |ui| {
        SHAPES.into_iter().for_each(|shape| ui.button(shape.name()).asks(cards.actions, Edit::AddObject(shape)))
    });
    let Some(chosen) = scene.objects.get(index) else { return };
    let name = short_name(chosen.name());
    ui.separator();
    submenu(ui, "Add a call", |ui| add_items(ui, cards, List::Model(index), 0));
    let hide = format!("{} the {name}", if chosen.hidden { "Show" } else { "Hide" });
    ui.button(hide).asks(cards.actions, Edit::Switch(Switch::Hidden(index), !chosen.hidden));
    ui.button(format!("Remove the {name}")).asks(cards.actions, Edit::RemoveObject(index));
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 1.0;
        for (name, swatch) in Color::SWATCHES {
            show_swatch(ui, name, swatch, chosen.color == Some(swatch))
                .asks(cards.actions, Edit::Recolor(index, swatch));
        }
    });
    ui.separator();
    hint(ui, "Follow and edit another");
    // The chain shown is that of the probe's object, so choosing an object moves the probe onto it.
    for (other, object) in scene.objects.iter().enumerate() {
        let namesakes = scene.objects[..other].iter().filter(|earlier| earlier.name() == object.name()).count();
        let number = if namesakes > 0 { format!(" {}", namesakes + 1) } else { String::new() };
        let text = format!("{}{number}{}", object.name(), if object.hidden { " (hidden)" } else { "" });
        if ui.selectable_label(other == index, text).clicked() && other != index {
            cards.actions.push(Edit::FollowObject(other).into());
        }
    }
}

fn show_swatch(ui: &mut Ui, name: &str, swatch: Color, on: bool) -> egui::Response {
    let (rect, response) = ui.allocate_exact_size(Vec2::splat(26.0), Sense::click());
    response.widget_info(|| WidgetInfo::selected(Role::RadioButton, true, on, name));
    let rim = if on || response.hovered() { Stroke::new(2.0, color(palette(ui).ink)) } else { Stroke::NONE };
    ui.painter().circle(rect.center(), 10.0, color(swatch), rim);
    focus_ring(ui, &response);
    response.on_hover_text(name)
}
