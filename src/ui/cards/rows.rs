//! What every card is made of: a coloured frame, and rows of sliders.

use crate::Scene;
use crate::camera::function::Parameter;
use crate::scene::color::Color;
use crate::scene::field::Field;
use crate::scene::names::is_chosen;
use crate::ui::slider::{Digits, Slider, number_box, range_holding};
use crate::ui::theme::{color, mono, palette, regular};
use crate::ui::widgets::{flat_button, hint, popup};
use egui::{Align2, Frame, Id, Margin, Rect, RichText, Sense, Ui, pos2, vec2};

const LABEL_WIDTH: f32 = 54.0;
const BOX_WIDTH: f32 = 62.0;
const ROW_HEIGHT: f32 = 21.0;

pub struct Cards<'a> {
    pub scene: &'a mut Scene,
    pub epoch: u64,
    pub only: Option<&'a [String]>,
    pub pointed: Option<Field>,
    pub edited: bool,
    pub failure: Option<crate::Error>,
    pub flying: &'a mut bool,
    pub memory_order: &'a mut bool,
}

/// The card that a row is on.
#[derive(Clone, Copy)]
pub struct Card<'a> {
    /// It starts the name of each control on it: "glFrustum near".
    pub name: &'a str,
    pub ink: Color,
}

impl Cards<'_> {
    /// Whether this control is offered, or this card with any part of it.
    pub fn offers(&self, name: &str) -> bool {
        self.only.is_none_or(|only| only.iter().any(|choice| is_chosen(choice, name) || is_chosen(name, choice)))
    }

    /// A card's line of help. Beside a lesson's own text it would be noise.
    pub fn help(&self, ui: &mut Ui, text: &str) {
        if self.only.is_none() {
            hint(ui, text);
        }
    }

    pub fn card(
        &mut self,
        ui: &mut Ui,
        title: &str,
        ink: Color,
        help: &str,
        rows: impl FnOnce(&mut Self, &mut Ui, Card),
    ) {
        if !self.offers(title) {
            return;
        }
        self.framed(ui, ink, |cards, ui| {
            ui.label(RichText::new(title).font(mono(15.0)).color(color(ink)));
            cards.help(ui, help);
            rows(cards, ui, Card { name: title, ink });
        });
    }

    pub fn framed(&mut self, ui: &mut Ui, ink: Color, contents: impl FnOnce(&mut Self, &mut Ui)) {
        let rect = Frame::new().inner_margin(Margin { left: 12, ..Margin::ZERO }).show(ui, |ui| {
            ui.set_width(ui.available_width());
            contents(self, ui);
        });
        let rect = rect.response.rect;
        ui.painter().rect_filled(Rect::from_min_size(rect.min, vec2(3.5, rect.height())), 2, color(ink));
        ui.add_space(8.0);
    }

    /// A card's title that opens a menu.
    pub fn title_menu(&mut self, ui: &mut Ui, title: &str, ink: Color, contents: impl FnOnce(&mut Self, &mut Ui)) {
        let button = ui.scope(|ui| {
            ui.spacing_mut().button_padding = egui::Vec2::ZERO;
            flat_button(ui, RichText::new(format!("{title} ▾")).font(mono(15.0)).color(color(ink)))
        });
        popup(&button.inner.accessible_name(format!("{title} menu")), |ui| contents(self, ui));
    }

    /// A label, a slider and a number box.
    pub fn row(&mut self, ui: &mut Ui, card: Card, field: Field, parameter: Parameter) {
        if !self.offers(&format!("{} {}", card.name, parameter.name)) {
            return;
        }
        let rest = labelled_row(ui, parameter.name, ROW_HEIGHT);
        let (slider, number) = rest.split_left_right_at_x(rest.right() - BOX_WIDTH);
        self.control(ui, card, field, parameter, slider.with_max_x(slider.right() - 4.0), number);
    }

    /// Number boxes side by side, each with a small slider below it.
    pub fn compact_row(&mut self, ui: &mut Ui, card: Card, label: &str, fields: &[(Field, Parameter)]) {
        if !fields.iter().all(|(_, parameter)| self.offers(&format!("{} {}", card.name, parameter.name))) {
            return fields.iter().for_each(|&(field, parameter)| self.row(ui, card, field, parameter));
        }
        let rest = labelled_row(ui, label, ROW_HEIGHT + 11.0);
        let step = (rest.width() + 4.0) / fields.len() as f32;
        for (index, &(field, parameter)) in fields.iter().enumerate() {
            let cell = Rect::from_min_size(rest.min + vec2(step * index as f32, 0.0), vec2(step - 4.0, rest.height()));
            let (number, slider) = cell.split_top_bottom_at_y(cell.top() + ROW_HEIGHT - 1.0);
            self.control(ui, card, field, parameter, slider, number);
        }
    }

    fn control(&mut self, ui: &mut Ui, card: Card, field: Field, parameter: Parameter, slider: Rect, number: Rect) {
        let Some(before) = self.scene.get(field) else { return };
        let (id, name) = (Id::unique((self.epoch, field, card.name)), format!("{} {}", card.name, parameter.name));
        let whole = matches!(field, Field::Viewport(_) | Field::Window(_));
        let digits = if whole {
            Digits::Whole
        } else if parameter.degrees {
            Digits::Degrees
        } else {
            Digits::Decimal
        };
        let range = range_holding(ui, id, parameter.range, before);
        let mut value = before;
        let slid = if parameter.logarithmic {
            let mut power = value.log10();
            let slid = Slider { name: &name, range: parameter.range.map(f64::log10), ink: card.ink, whole }
                .show(ui, id, slider, &mut power);
            value = if slid.changed() { crate::numbers::significant(10f64.powf(power), 2) } else { value };
            slid
        } else {
            Slider { name: &name, range, ink: card.ink, whole }.show(ui, id, slider, &mut value)
        };
        let typed = number_box(ui, number, &name, &mut value, digits, (range[1] - range[0]) / 400.0);
        if (slid.changed() || typed.changed()) && value != before {
            self.edited |= self.scene.set(field, if whole { value.round() } else { value }).is_some();
        }
        let either = slid.union(typed);
        if either.dragged()
            || either.has_focus()
            || (ui.rect_contains_pointer(either.rect) && ui.ctx().dragged_id().is_none())
        {
            self.pointed = Some(field);
        }
        if either.gained_focus() {
            either.scroll_to_me(None);
        }
        either.on_hover_text(parameter.help);
    }
}

/// Takes a row, writes its label, and returns the rest of it.
pub fn labelled_row(ui: &mut Ui, label: &str, height: f32) -> Rect {
    let (row, _) =
        ui.allocate_exact_size(vec2(ui.available_width().max(LABEL_WIDTH + BOX_WIDTH + 40.0), height), Sense::hover());
    ui.painter().text(
        pos2(row.left(), row.top() + ROW_HEIGHT / 2.0),
        Align2::LEFT_CENTER,
        label,
        regular(14.0),
        color(palette(ui).muted),
    );
    row.with_min_x(row.left() + LABEL_WIDTH)
}

/// Read-only text in the type of the numbers.
pub fn figures(ui: &mut Ui, text: &str, ink: Color) {
    ui.add(egui::Label::new(RichText::new(text).font(mono(12.5)).color(color(ink))).wrap().selectable(true));
}
