//! What a presentation has on top of the picture: a few buttons, a pointer, and a blank screen.

use super::screen::{Presenting, Screen};
use crate::render::theme::{color, palette};
use crate::ui::action::{Action, Actions, Aid, Asks, Dialog};
use crate::ui::widgets::{link_button, popup};
use egui::{Align2, Color32, Frame, Id, LayerId, Order, Rect, Sense, Ui, Vec2, vec2};

/// Presenting magnifies the screen until it is about this many points across.
const PRESENTED: Vec2 = vec2(1200.0, 675.0);

/// The corner of the panes that the buttons take.
pub fn corner(panes: Rect) -> Rect {
    Rect::from_min_max(panes.max - vec2(192.0, 36.0), panes.max)
}

pub fn show(context: &egui::Context, screen: &Screen, presenting: &Presenting, panes: Rect, actions: &mut Actions) {
    let whole = context.content_rect();
    let fitting = (whole.size() * context.zoom_factor() / PRESENTED).min_elem().clamp(1.0, 4.0);
    if (fitting - context.zoom_factor()).abs() > 0.01 {
        actions.push(Action::TextSize(fitting));
    }
    let corner = panes.right_bottom() - whole.right_bottom() - vec2(10.0, 7.0);
    egui::Area::new(Id::unique("presenting")).anchor(Align2::RIGHT_BOTTOM, corner).show(context, |ui| {
        let frame = Frame::new().fill(color(palette(ui).paper.faded(0.85))).corner_radius(6);
        frame.show(ui, |ui| ui.horizontal(|ui| show_buttons(ui, screen, presenting, actions)))
    });
    if presenting.has(Aid::Blank) {
        egui::Area::new(Id::unique("blank")).order(Order::Tooltip).fade_in(false).fixed_pos(whole.min).show(
            context,
            |ui| {
                let response = ui.allocate_rect(whole, Sense::click()).accessible_name("Show the screen again");
                ui.painter().rect_filled(whole, 0, Color32::BLACK);
                response.asks(actions, Action::SwitchAid(Aid::Blank));
            },
        );
    } else if presenting.has(Aid::Pointer)
        && let Some(at) = context.pointer_latest_pos()
    {
        let painter = context.layer_painter(LayerId::new(Order::Tooltip, Id::unique("pointer")));
        for (radius, alpha) in [(22.0, 50), (13.0, 110), (7.0, 255)] {
            painter.circle_filled(at, radius, Color32::from_rgba_unmultiplied(255, 32, 32, alpha));
        }
        context.set_cursor_icon(egui::CursorIcon::None);
    }
}

fn show_buttons(ui: &mut Ui, screen: &Screen, presenting: &Presenting, actions: &mut Actions) {
    ui.spacing_mut().item_spacing.x = 0.0;
    let aids = [
        (Aid::Text, "The lesson's text (N)"),
        (Aid::Strip, "The equation strip (E)"),
        (Aid::Cards, "All controls (C)"),
        (Aid::Pointer, "Pointer (O)"),
        (Aid::Blank, "Blank screen (B)"),
    ];
    let in_lesson = screen.document.course().is_some();
    popup(&link_button(ui, "Show ▾").accessible_name("Show"), |ui| {
        for (aid, text) in aids.into_iter().filter(|(aid, _)| in_lesson || *aid != Aid::Text) {
            ui.checkbox(&mut presenting.has(aid), text).asks(actions, Action::SwitchAid(aid));
        }
        ui.button("The other theme (T)").asks(actions, Action::SwitchTheme);
        ui.button("Layers and focus…").asks(actions, Action::Show(Dialog::Layers));
    });
    link_button(ui, "Lessons").asks(actions, Action::Show(Dialog::Lessons));
    link_button(ui, "Exit").asks(actions, Action::Present(false));
}
