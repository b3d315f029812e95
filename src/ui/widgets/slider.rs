//! A slider.

use super::{focus_ring, number_box, swipe};
use crate::numbers::{round_up_nicely, significant};
use crate::render::theme::{color, palette};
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
        // From a number box, Tab goes to the next box.
        let sense = if number_box::is_typing(ui) { Sense::CLICK } else { Sense::click() };
        let mut response = ui.interact(rect, id, sense);
        let dragged_to = swipe::sideways(&response, true);
        let [low, high] = self.range;
        let radius = (rect.height() * 0.36).clamp(4.5, 7.5);
        let rail = rect.x_range().shrink(radius);
        let value_at = |x: f32| low + (high - low) * f64::from(((x - rail.min) / rail.span()).clamp(0.0, 1.0));
        let (before, steps) = (*value, key_steps(ui, &response));
        let tapped_at = if response.clicked() { response.interact_pointer_pos() } else { None };
        if let Some(pointer) = dragged_to.or(tapped_at) {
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
        let grown = if response.hovered() || dragged_to.is_some() { 1.0 } else { 0.0 };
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

/// The span of a slider: its usual one, widened until it holds the value.
#[derive(Clone, Copy)]
pub struct Span {
    pub range: [f64; 2],
    /// The value that the slider itself last showed or set.
    value: f64,
}

impl Span {
    /// A widened span stays for as long as only the slider moves the value, so that the knob never jumps under the
    /// pointer. After any other change, such as a mend or an undo, it is chosen afresh.
    pub fn recall(ui: &Ui, id: egui::Id, usual: [f64; 2], value: f64) -> Self {
        let last = ui.data(|data| data.get_temp::<Self>(id));
        last.filter(|last| last.value == value).unwrap_or(Self { range: holding(usual, value), value })
    }

    pub fn remember(self, ui: &Ui, id: egui::Id, value: f64) {
        ui.data_mut(|data| data.insert_temp(id, Self { value, ..self }));
    }
}

fn holding([low, high]: [f64; 2], value: f64) -> [f64; 2] {
    if !value.is_finite() || (low..=high).contains(&value) {
        return [low, high];
    }
    let reach = round_up_nicely(value.abs() * 1.25).min(f64::MAX / 4.0);
    if low == -high {
        [-reach, reach]
    } else if value > high {
        [low, reach]
    } else {
        [-reach, high]
    }
}
