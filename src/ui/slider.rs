//! The two ways to set a number: a slider and a number box.

use super::theme::{color, palette};
use super::widgets::focus_ring;
use crate::numbers::{cell, round_up_nicely, short, significant};
use crate::scene::color::Color;
use egui::{EventFilter, Key, Rect, Response, Sense, Stroke, Ui, WidgetInfo, pos2, vec2};

pub struct Slider<'a> {
    pub name: &'a str,
    pub range: [f64; 2],
    pub ink: Color,
    /// Whole numbers only.
    pub whole: bool,
}

impl Slider<'_> {
    /// Fills `rect`. The response is marked changed if `value` was.
    pub fn show(&self, ui: &mut Ui, id: egui::Id, rect: Rect, value: &mut f64) -> Response {
        let mut response = ui.interact(rect, id, Sense::click_and_drag());
        let [low, high] = self.range;
        let radius = (rect.height() * 0.36).clamp(4.5, 7.5);
        let rail = rect.x_range().shrink(radius);
        let value_at = |x: f32| low + (high - low) * f64::from(((x - rail.min) / rail.span()).clamp(0.0, 1.0));
        let (before, steps) = (*value, key_steps(ui, &response));
        if let Some(pointer) = response.interact_pointer_pos() {
            // The roundest number within a pixel, so that 0 and 90 can be hit.
            *value = egui::emath::smart_aim::best_in_range_f64(value_at(pointer.x - 0.7), value_at(pointer.x + 0.7));
        } else if steps != 0 {
            let step = round_up_nicely((high - low) / 100.0).max(if self.whole { 1.0 } else { 0.0 });
            *value = significant(*value + f64::from(steps) * step, 9).clamp(low, high);
        }
        if *value != before && value.is_finite() {
            *value = if self.whole { value.round() } else { *value };
            response.mark_changed();
        }
        let shown = if value.is_finite() { *value } else { low };
        response.widget_info(|| WidgetInfo::slider(ui.is_enabled(), shown, self.name));

        let knob =
            pos2(rail.min + rail.span() * ((shown - low) / (high - low)).clamp(0.0, 1.0) as f32, rect.center().y);
        let thickness = if radius < 6.0 { 2.5 } else { 4.0 };
        ui.painter().rect_filled(
            Rect::from_center_size(rect.center(), vec2(rect.width() - 4.0, thickness)),
            2,
            color(palette(ui).rule),
        );
        let grown = if response.hovered() || response.dragged() { 1.0 } else { 0.0 };
        ui.painter().circle(knob, radius + grown, color(self.ink), Stroke::NONE);
        focus_ring(ui, &response);
        response
    }
}

fn key_steps(ui: &Ui, response: &Response) -> i32 {
    use egui::accesskit::Action;
    let asked = |action| ui.input(|input| input.num_accesskit_action_requests(response.id, action)) as i32;
    let mut steps = asked(Action::Increment) - asked(Action::Decrement);
    if response.has_focus() {
        ui.memory_mut(|memory| {
            memory.set_focus_lock_filter(response.id, EventFilter { horizontal_arrows: true, ..Default::default() })
        });
        steps += ui.input(|input| input.num_presses(Key::ArrowRight) as i32 - input.num_presses(Key::ArrowLeft) as i32);
    }
    steps
}

/// `usual`, widened until it holds `value`. It only ever grows for one `id`, so that a knob never jumps.
pub fn range_holding(ui: &Ui, id: egui::Id, usual: [f64; 2], value: f64) -> [f64; 2] {
    let [low, high] = ui.data(|data| data.get_temp(id)).unwrap_or(usual);
    if !value.is_finite() || (low..=high).contains(&value) {
        return [low, high];
    }
    let reach = round_up_nicely(value.abs() * 1.25).min(f64::MAX / 4.0);
    let range = if low == -high {
        [-reach, reach]
    } else if value > high {
        [low, reach]
    } else {
        [-reach, high]
    };
    ui.data_mut(|data| data.insert_temp(id, range));
    range
}

/// A box that shows a number and takes a typed one: `0.5`, `0,5`, `4/3` or `1e-3`.
pub fn number_box(ui: &mut Ui, rect: Rect, name: &str, value: &mut f64, style: Digits, speed: f64) -> Response {
    let shown = style.write(*value);
    // An undefined value is shown as a dash, and egui needs some number to stand behind it.
    let start = if value.is_finite() { *value } else { 0.0 };
    let mut edited = start;
    let drag = egui::DragValue::new(&mut edited)
        .speed(speed)
        .update_while_editing(false)
        .custom_formatter(|now, _| if now == start { shown.clone() } else { style.write(now) })
        // Leaving the box without typing must not round the value to what was shown.
        .custom_parser(|text| parse(text).filter(|_| text.trim() != shown))
        .min_size(rect.size());
    let mut place = ui.new_child(
        egui::UiBuilder::new()
            .id_salt(name)
            .max_rect(rect)
            .layout(egui::Layout::centered_and_justified(egui::Direction::LeftToRight)),
    );
    place.spacing_mut().button_padding = vec2(1.0, 0.0);
    place.spacing_mut().interact_size = rect.size();
    let mut response = place.add(drag).accessible_name(format!("{name} value"));
    if edited != start {
        *value = edited;
        response.mark_changed();
    }
    response
}

#[derive(Clone, Copy, PartialEq)]
pub enum Digits {
    Decimal,
    Degrees,
    Whole,
}

impl Digits {
    fn write(self, value: f64) -> String {
        match self {
            Self::Decimal => cell(value),
            Self::Degrees if value.is_finite() => {
                format!("{}°", short(if value.abs() < 100.0 { value } else { (value * 10.0).round() / 10.0 }))
            }
            Self::Degrees | Self::Whole => short(value),
        }
    }
}

pub fn parse(text: &str) -> Option<f64> {
    let text = text.replace('−', "-").replace(',', ".").replace([' ', '°'], "");
    let number = match text.split_once('/') {
        Some((above, below)) => above.parse::<f64>().ok()? / below.parse::<f64>().ok()?,
        None => text.parse().ok()?,
    };
    number.is_finite().then_some(number)
}
