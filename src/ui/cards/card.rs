//! What every card is made of: a coloured frame, and rows of sliders.

use crate::Scene;
use crate::camera::call::Call;
use crate::camera::chain::Chain;
use crate::numbers::significant;
use crate::render::theme::{bold, color, mono, palette, regular};
use crate::scene::color::Color;
use crate::scene::controls::{Card, Control, Row, Unit, is_chosen};
use crate::scene::edit::{Edit, Switch};
use crate::scene::field::Field;
use crate::ui::action::{Action, Actions, Asks};
use crate::ui::document::Document;
use crate::ui::notice::Notice;
use crate::ui::widgets::number_box::NumberBox;
use crate::ui::widgets::slider::{Slider, Span};
use crate::ui::widgets::{Icon, flat_button, hint, icon_button, popup, segmented, swipe};
use egui::{Align2, Frame, Id, Margin, Rect, Response, RichText, Sense, Ui, pos2, vec2};

const LABEL_WIDTH: f32 = 54.0;
const BOX_WIDTH: f32 = 62.0;
const ROW_HEIGHT: f32 = 21.0;

/// What the cards read, and where their answers go.
pub struct Cards<'a> {
    pub document: &'a Document,
    pub scene: &'a Scene,
    pub chain: &'a Chain,
    /// The controls to offer, if not all.
    pub only: Option<&'a [String]>,
    pub with_help: bool,
    /// In a comparison, what starts the names of one camera's controls.
    pub(super) side: &'static str,
    pub flying: bool,
    /// The controls to scroll into view, the most important first.
    pub revealed: &'a [Field],
    pub actions: &'a mut Actions,
    pub(super) pointed: Option<Field>,
    /// Where those of `revealed` were drawn.
    pub(super) places: Vec<(Field, Rect)>,
    /// And the cards that they are on.
    pub(super) homes: Vec<Rect>,
}

/// One number on a row.
#[derive(Clone)]
pub struct Number {
    pub field: Field,
    pub name: String,
    pub control: Control,
    pub ink: Color,
    /// The slider runs through powers of ten.
    pub logarithmic: bool,
}

impl<'a> Cards<'a> {
    pub fn new(document: &'a Document, actions: &'a mut Actions) -> Self {
        let (scene, chain) = (document.scene(), document.frame().chain());
        Self {
            document,
            scene,
            chain,
            only: None,
            with_help: true,
            side: "",
            flying: false,
            revealed: &[],
            actions,
            pointed: None,
            places: Vec::new(),
            homes: Vec::new(),
        }
    }

    /// Whether this control is offered, or this card with any part of it.
    pub fn offers(&self, name: &str) -> bool {
        self.only.is_none_or(|only| only.iter().any(|choice| is_chosen(choice, name) || is_chosen(name, choice)))
    }

    pub fn ink(&self, ui: &Ui, card: Card) -> Color {
        let palette = palette(ui);
        match card {
            Card::Probe => palette.probe,
            Card::Assumptions => palette.severities[1],
            _ => card.role().map_or(palette.ink, |role| palette.role(role)),
        }
    }

    /// A card's line of help. Beside a lesson's own text it would be noise.
    pub fn help(&self, ui: &mut Ui, text: &str) {
        if self.with_help && !text.is_empty() {
            hint(ui, text);
        }
    }

    /// A card with a plain title, if it is offered.
    pub fn card(&mut self, ui: &mut Ui, card: Card, contents: impl FnOnce(&mut Self, &mut Ui)) {
        let (name, ink) = (self.scene.card_name(card), self.ink(ui, card));
        if self.offers(&name) {
            self.framed(ui, ink, |cards, ui| {
                ui.label(title(&name, ink));
                cards.help(ui, cards.scene.card_help(card));
                contents(cards, ui);
            });
        }
    }

    pub fn framed(&mut self, ui: &mut Ui, ink: Color, contents: impl FnOnce(&mut Self, &mut Ui)) {
        let placed = self.places.len();
        let rect = Frame::new().inner_margin(Margin { left: 12, ..Margin::ZERO }).show(ui, |ui| {
            ui.set_width(ui.available_width());
            contents(self, ui);
        });
        let rect = rect.response.rect;
        if self.places.len() > placed {
            self.homes.push(rect);
        }
        ui.painter().rect_filled(Rect::from_min_size(rect.min, vec2(3.5, rect.height())), 2, color(ink));
        ui.add_space(8.0);
    }

    /// A card with a close button, which asks for `closing`.
    pub fn closable(&mut self, ui: &mut Ui, title: &str, closing: Edit, contents: impl FnOnce(&mut Self, &mut Ui)) {
        self.framed(ui, palette(ui).ink, |cards, ui| {
            let close = |ui: &mut Ui| {
                icon_button(ui, Icon::Close, &format!("Close {title}"), true).asks(cards.actions, closing)
            };
            egui::Sides::new().height(26.0).show(ui, |ui| ui.label(RichText::new(title).font(bold(15.0))), close);
            ui.spacing_mut().item_spacing.y = 4.0;
            contents(cards, ui);
        });
    }

    /// A card's title that opens a menu.
    pub fn title_menu(&mut self, ui: &mut Ui, name: &str, ink: Color, contents: impl FnOnce(&mut Self, &mut Ui)) {
        let button = ui.scope(|ui| {
            ui.spacing_mut().button_padding = egui::Vec2::ZERO;
            flat_button(ui, title(&format!("{name} ▾"), ink))
        });
        popup(&button.inner.accessible_name(format!("{}{name} menu", self.side)), |ui| contents(self, ui));
    }

    /// A row of choices, one of which is on.
    pub fn choice<T: PartialEq + Copy>(
        &mut self,
        ui: &mut Ui,
        current: T,
        choices: &[(T, &str)],
        edit: impl FnOnce(T) -> Edit,
    ) {
        self.actions.extend(segmented(ui, 12.0, current, choices).map(|chosen| Action::Edit(edit(chosen))));
    }

    /// It is greyed where the scene has no such switch.
    pub fn checkbox(&mut self, ui: &mut Ui, switch: Switch, text: impl Into<RichText>) -> Response {
        let state = self.scene.is_on(switch);
        let on = state == Some(true);
        let response = ui.add_enabled(state.is_some(), egui::Checkbox::new(&mut { on }, text.into()));
        response.asks(self.actions, Edit::Switch(switch, !on));
        response
    }

    pub fn number(&self, ui: &Ui, field: Field) -> Option<Number> {
        let is_auto =
            matches!(field, Field::Property(property, _) if self.scene.is_on(Switch::Manual(property)) == Some(false));
        let ink = if is_auto { palette(ui).grid } else { self.ink(ui, field.card()) };
        Some(Number {
            field,
            name: format!("{}{}", self.side, self.scene.control_name(field)?),
            control: self.scene.control(field)?,
            ink,
            logarithmic: false,
        })
    }

    pub fn rows(&mut self, ui: &mut Ui, card: Card) {
        self.scene.rows(card).iter().for_each(|row| self.row(ui, row));
    }

    /// A row of one number.
    pub fn single(&mut self, ui: &mut Ui, field: Field) {
        self.row(ui, &self.scene.row_of(field));
    }

    /// Several numbers stand side by side, each with a small slider below it, unless only some of them are offered.
    pub fn row(&mut self, ui: &mut Ui, row: &Row) {
        let mut numbers: Vec<_> = row.fields.iter().filter_map(|&field| self.number(ui, field)).collect();
        numbers.retain(|number| self.offers(&number.name));
        if numbers.len() < row.fields.len().max(2) {
            return numbers.iter().for_each(|number| self.long_row(ui, number));
        }
        let rest = labelled_row(ui, &row.label, ROW_HEIGHT + 11.0);
        let step = (rest.width() + 4.0) / numbers.len() as f32;
        for (index, number) in numbers.iter().enumerate() {
            let cell = Rect::from_min_size(rest.min + vec2(step * index as f32, 0.0), vec2(step - 4.0, rest.height()));
            let (box_rect, slider_rect) = cell.split_top_bottom_at_y(cell.top() + ROW_HEIGHT - 1.0);
            self.control(ui, number, slider_rect, box_rect);
        }
    }

    /// A label, a slider and a number box.
    pub fn long_row(&mut self, ui: &mut Ui, number: &Number) {
        let rest = labelled_row(ui, number.control.row, ROW_HEIGHT);
        let (slider_rect, box_rect) = rest.split_left_right_at_x(rest.right() - BOX_WIDTH);
        self.control(ui, number, slider_rect.with_max_x(slider_rect.right() - 4.0), box_rect);
    }

    fn control(&mut self, ui: &mut Ui, number: &Number, slider_rect: Rect, box_rect: Rect) {
        let &Number { field, ref name, control, ink, logarithmic } = number;
        let Some(before) = self.scene.get(field) else { return };
        let (id, whole) = (Id::unique((self.document.generation(), field, name)), control.unit == Unit::Pixels);
        let span = Span::recall(ui, id, control.range, before);
        let (range, mut knob) =
            if logarithmic { (control.range.map(f64::log10), before.log10()) } else { (span.range, before) };
        let slider = Slider { name, range, ink, whole }.show(ui, id, slider_rect, &mut knob);
        let slid = slider.changed().then(|| if logarithmic { significant(10f64.powf(knob), 2) } else { knob });
        if slid.is_some() || span.range != control.range {
            span.remember(ui, id, slid.unwrap_or(before));
        }
        let speed = (span.range[1] - span.range[0]) / 400.0;
        let number_box = NumberBox { name, unit: control.unit, speed, slider: Some(&slider) };
        let (typed, entry) = number_box.show(ui, id.with("box"), box_rect, before);
        if let Some(value) = slid.or(entry.value).filter(|value| *value != before) {
            self.actions.push(Action::SetControl(field, if whole { value.round() } else { value }));
        }
        self.actions.extend(entry.complaint.map(|text| Action::Notify(Notice::complaint(text))));

        let held = swipe::held(ui.ctx()).map(|(id, _)| id);
        let (is_held, has_focus) =
            (held == Some(slider.id) || held == Some(typed.id), slider.has_focus() || typed.has_focus());
        let gained_focus = slider.gained_focus() || typed.gained_focus();
        let either = slider.union(typed);
        let is_hovered = ui.rect_contains_pointer(either.rect) && held.or(ui.ctx().dragged_id()).is_none();
        if is_held || has_focus || is_hovered {
            self.pointed = Some(field);
        }
        if gained_focus {
            either.scroll_to_me(None);
        }
        if self.revealed.contains(&field) {
            self.places.push((field, either.rect));
        }
        either.on_hover_text(control.help);
    }
}

pub fn title(text: &str, ink: Color) -> RichText {
    RichText::new(text).font(mono(15.0)).color(color(ink))
}

/// Takes a row, writes its label, and returns the rest of it.
fn labelled_row(ui: &mut Ui, label: &str, height: f32) -> Rect {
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

/// The calls as code, one to a line.
pub fn calls_as_text(calls: &[Call]) -> String {
    calls.iter().map(|call| call.brief()).collect::<Vec<_>>().join("\n")
}
