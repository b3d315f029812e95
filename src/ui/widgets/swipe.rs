//! A sideways drag on a control that sits in something that scrolls.
//!
//! A mouse means the control that it presses. A finger may only be on its way up the page, so the control takes the
//! drag once it has gone further sideways than up or down, and otherwise leaves it to the scrolling.

use egui::{Id, Pos2, Response};

/// How far a finger moves, in points, before its direction counts.
const SLOP: f32 = 6.0;

#[derive(Clone, Copy)]
struct Press {
    control: Id,
    origin: Pos2,
    by_finger: bool,
    taken: bool,
}

fn slot() -> Id {
    Id::unique("swipe")
}

/// Where the pointer is, while it drags the control. The control itself must sense clicks and not drags.
/// With `at_once`, a mouse need not move first.
pub fn sideways(response: &Response, at_once: bool) -> Option<Pos2> {
    let context = &response.ctx;
    let (pressed, down, at, by_finger) = context.input(|input| {
        (
            input.pointer.primary_pressed(),
            input.pointer.primary_down(),
            input.pointer.interact_pos(),
            input.any_touches(),
        )
    });
    let at = at?;
    if pressed && down && response.is_pointer_button_down_on() {
        let origin = context.input(|input| input.pointer.press_origin()).unwrap_or(at);
        context
            .data_mut(|data| data.insert_temp(slot(), Press { control: response.id, origin, by_finger, taken: false }));
    }
    let mut press = context.data(|data| data.get_temp::<Press>(slot())).filter(|press| press.control == response.id)?;
    let moved = (at - press.origin).abs();
    press.taken |= if press.by_finger { moved.x > SLOP && moved.x > moved.y } else { at_once || moved.x > SLOP };
    if !down || (!press.taken && press.by_finger && moved.y > SLOP) {
        context.data_mut(|data| data.remove::<Press>(slot()));
    } else {
        context.data_mut(|data| data.insert_temp(slot(), press));
    }
    // Taking the drag from the scroll area would also cancel a click, so that waits until there has been a move.
    if press.taken && down && moved.max_elem() > SLOP {
        context.set_dragged_id(response.id);
    }
    press.taken.then_some(at)
}

/// The control that is being dragged, and where it was pressed.
pub fn held(context: &egui::Context) -> Option<(Id, Pos2)> {
    let press = context.data(|data| data.get_temp::<Press>(slot()))?;
    (press.taken && context.input(|input| input.pointer.primary_down())).then_some((press.control, press.origin))
}
