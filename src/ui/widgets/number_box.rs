//! A box that shows a number, and takes a typed one.
//!
//! Each number is one stop for Tab. That is its slider, until a box is being typed in: Tab then goes from box to box,
//! so that a vector can be typed straight through.

use super::{focus_ring, swipe};
use crate::expression::evaluate;
use crate::numbers::{cell, short, significant};
use crate::scene::controls::Unit;
use egui::text::{CCursor, CCursorRange};
use egui::{Align2, Id, Key, Rect, Response, Role, Sense, TextEdit, TextStyle, Ui, WidgetInfo};

pub struct NumberBox<'a> {
    pub name: &'a str,
    pub unit: Unit,
    /// What a drag of one point adds.
    pub speed: f64,
    /// The slider of the same number, if there is one.
    pub slider: Option<&'a Response>,
}

/// What was done to a box.
#[derive(Default)]
pub struct Entry {
    pub value: Option<f64>,
    /// What the user should be told about what they typed.
    pub complaint: Option<String>,
}

#[derive(Clone, Default)]
struct Typing {
    text: String,
    /// The keyboard came from the slider, and goes back to it.
    from_slider: bool,
}

fn last_typed() -> Id {
    Id::unique("the last pass in which a number was typed")
}

pub fn is_typing(ui: &Ui) -> bool {
    ui.data(|data| data.get_temp::<u64>(last_typed())).is_some_and(|pass| pass + 1 >= ui.ctx().cumulative_pass_nr())
}

fn written(value: f64, unit: Unit) -> String {
    match unit {
        Unit::Plain => cell(value),
        Unit::Degrees if value.is_finite() => {
            format!("{}°", short(if value.abs() < 100.0 { value } else { (value * 10.0).round() / 10.0 }))
        }
        Unit::Degrees | Unit::Pixels => short(value),
    }
}

/// Whether Enter, or the start of a number, has been typed.
fn starts_typing(ui: &Ui) -> bool {
    let is_numeric = |text: &str| text.starts_with(|first: char| first.is_ascii_digit() || "-−.,(".contains(first));
    ui.input_mut(|input| {
        input.consume_key(egui::Modifiers::NONE, Key::Enter)
            || input.events.iter().any(|event| matches!(event, egui::Event::Text(text) if is_numeric(text)))
    })
}

impl NumberBox<'_> {
    pub fn show(&self, ui: &mut Ui, id: Id, rect: Rect, value: f64) -> (Response, Entry) {
        let shown = written(value, self.unit);
        let from_slider = self.slider.is_some_and(|slider| slider.has_focus() && starts_typing(ui));
        if from_slider {
            ui.memory_mut(|memory| memory.request_focus(id));
        }
        let mut typing = ui.data_mut(|data| data.remove_temp::<Typing>(id));
        let (response, mut entry) = if ui.memory(|memory| memory.has_focus(id)) {
            let typing = typing.get_or_insert_with(|| {
                select_all(ui, id, &shown);
                Typing { text: shown.clone(), from_slider }
            });
            (self.show_typing(ui, id, rect, &mut typing.text), Entry::default())
        } else {
            self.show_number(ui, id, rect, &shown, value)
        };
        let Some(typing) = typing else { return (response, entry) };
        if ui.memory(|memory| memory.has_focus(id)) {
            let pass = ui.ctx().cumulative_pass_nr();
            ui.data_mut(|data| (data.insert_temp(id, typing), data.insert_temp(last_typed(), pass)));
            return (response, entry);
        }
        let [entered, escaped] = [Key::Enter, Key::Escape].map(|key| ui.input(|input| input.key_pressed(key)));
        if let Some(slider) = self.slider
            && (entered || escaped)
        {
            ui.data_mut(|data| data.remove::<u64>(last_typed()));
            if typing.from_slider {
                slider.request_focus();
            }
        }
        // Leaving the box without typing must not round the value to what was shown.
        if !escaped && typing.text.trim() != shown {
            entry = self.read(typing.text.trim(), &shown);
        }
        (response, entry)
    }

    fn show_typing(&self, ui: &mut Ui, id: Id, rect: Rect, text: &mut String) -> Response {
        let field = TextEdit::singleline(text).id(id).font(TextStyle::Monospace).align(Align2::CENTER_CENTER);
        let field = field.margin(egui::Margin::symmetric(1, 0)).desired_width(rect.width());
        let response = ui.place(rect, field).accessible_name(self.label());
        if response.gained_focus() {
            // A text field's own announcement has no name in it.
            response.output_event(egui::output::OutputEvent::FocusGained(WidgetInfo::labeled(
                Role::SpinButton,
                true,
                format!("{}, {text}", self.label()),
            )));
        }
        response
    }

    fn show_number(&self, ui: &Ui, id: Id, rect: Rect, shown: &str, value: f64) -> (Response, Entry) {
        let sense = if self.slider.is_none() || is_typing(ui) { Sense::click() } else { Sense::CLICK };
        let response = ui.interact(rect, id, sense).on_hover_cursor(egui::CursorIcon::Text);
        response.widget_info(|| WidgetInfo {
            value: value.is_finite().then_some(value),
            ..WidgetInfo::labeled(Role::SpinButton, ui.is_enabled(), self.label())
        });
        let visuals = ui.style().interact(&response);
        ui.painter().rect_filled(rect, visuals.corner_radius, visuals.weak_bg_fill);
        let font = TextStyle::Monospace.resolve(ui.style());
        ui.painter().text(rect.center(), Align2::CENTER_CENTER, shown, font, visuals.text_color());
        focus_ring(ui, &response);
        if response.clicked() || response.has_focus() {
            response.request_focus();
            let pass = ui.ctx().cumulative_pass_nr();
            ui.data_mut(|data| data.insert_temp(last_typed(), pass));
            ui.ctx().request_repaint();
        }
        let dragged_by =
            swipe::sideways(&response, false).map(|_| f64::from(ui.input(|input| input.pointer.delta().x)));
        let value = dragged_by.filter(|by| *by != 0.0).map(|by| significant(value + by * self.speed, 6));
        (response, Entry { value, complaint: None })
    }

    fn label(&self) -> String {
        format!("{} value", self.name)
    }

    fn read(&self, text: &str, shown: &str) -> Entry {
        let value = evaluate(text);
        let brief: String = text.chars().take(40).filter(|letter| *letter != '`').collect();
        let complaint = match value {
            None if text.is_empty() => None,
            None => Some(format!(
                "`{brief}` **is not a number**, so {} stays at {shown}. Type one such as 0.5, 4/3 or pi/2.",
                self.name
            )),
            Some(value)
                if self.unit == Unit::Degrees
                    && (text.to_lowercase().contains("pi") || text.contains('π'))
                    && value.abs() < 7.0 =>
            {
                Some(format!(
                    "**{} is in degrees**, and is now {}°. If you meant radians, type {}.",
                    self.name,
                    short(value),
                    short(value.to_degrees())
                ))
            }
            Some(_) => None,
        };
        Entry { value, complaint }
    }
}

pub fn select_all(ui: &Ui, id: Id, text: &str) {
    let mut state = TextEdit::load_state(ui.ctx(), id).unwrap_or_default();
    state.cursor.set_char_range(Some(CCursorRange::two(CCursor::default(), CCursor::new(text.chars().count()))));
    state.store(ui.ctx(), id);
}
