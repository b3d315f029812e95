//! The pointer, touch and keys in a pane. They move its observer, or in the window pane the taught camera.

use super::viewer::{Held, Viewer};
use crate::Scene;
use crate::camera::trackball::cursor_in_ndc;
use crate::drawing::context::DrawContext;
use crate::drawing::panel::Panel;
use crate::drawing::pick::{grip_at, pick, thing_at};
use crate::drawing::placement::window_corners;
use crate::geometry::Area;
use crate::numbers::significant;
use crate::render::paint::{to_egui, to_glam};
use crate::scene::Probe;
use crate::scene::edit::Edit;
use crate::state::Adjustment;
use crate::state::pane::Subject;
use crate::ui::action::{Action, Actions, ViewChange};
use egui::{EventFilter, Key, Modifiers, PointerButton, Response, Ui};
use glam::{DVec2, dvec2};
use std::rc::Rc;

const DEGREES_PER_POINT: f64 = 0.4;
const ZOOM_PER_POINT: f64 = 0.006;
const POINTS_PER_KEY: f64 = 12.0;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Turn,
    Pan,
    Zoom,
}

/// What this frame's input asks for, in points with y down; `zoom` is a logarithm.
#[derive(Clone, Copy, Default, PartialEq)]
struct Movement {
    turn: DVec2,
    pan: DVec2,
    zoom: f64,
}

impl Kind {
    fn with(modifiers: Modifiers) -> Self {
        match (modifiers.ctrl || modifiers.command, modifiers.shift) {
            (true, _) => Self::Pan,
            (_, true) => Self::Zoom,
            _ => Self::Turn,
        }
    }

    /// That of a drag by one pointer, if there is one.
    fn of_drag(ui: &Ui, response: &Response) -> Option<Self> {
        let kinds = [
            (PointerButton::Middle, Self::Pan),
            (PointerButton::Secondary, Self::Zoom),
            (PointerButton::Primary, Self::with(ui.input(|input| input.modifiers))),
        ];
        kinds
            .into_iter()
            .find(|(button, _)| response.dragged_by(*button) && ui.ctx().multi_touch().is_none())
            .map(|(_, kind)| kind)
    }
}

impl Movement {
    fn add(&mut self, kind: Kind, by: DVec2) {
        match kind {
            Kind::Turn => self.turn += by,
            Kind::Pan => self.pan += by,
            Kind::Zoom => self.zoom -= by.y * ZOOM_PER_POINT,
        }
    }

    /// From the wheel, two fingers and the arrow keys.
    fn without_drag(ui: &Ui, response: &Response) -> Self {
        let mut movement = Self::default();
        if let Some(touch) = ui.ctx().multi_touch().filter(|touch| response.rect.contains(touch.start_pos)) {
            (movement.pan, movement.zoom) = (to_glam(touch.translation_delta), f64::from(touch.zoom_delta).ln());
        } else if response.hovered() {
            movement.zoom = ui.input(|input| {
                f64::from(input.zoom_delta()).ln() + f64::from(input.smooth_scroll_delta().y) * ZOOM_PER_POINT / 2.0
            });
        }
        if response.has_focus() {
            let filter = EventFilter { horizontal_arrows: true, vertical_arrows: true, ..Default::default() };
            ui.memory_mut(|memory| memory.set_focus_lock_filter(response.id, filter));
            ui.input(|input| {
                let net = |more, less| input.num_presses(more) as f64 - input.num_presses(less) as f64;
                movement.add(
                    Kind::with(input.modifiers),
                    dvec2(net(Key::ArrowRight, Key::ArrowLeft), net(Key::ArrowDown, Key::ArrowUp)) * POINTS_PER_KEY,
                );
            });
        }
        movement
    }
}

/// One pane as it has just been drawn.
pub struct Gestures<'a> {
    pub cx: &'a DrawContext<'a>,
    /// The scene that a gesture changes.
    pub scene: &'a Scene,
    pub subject: Subject,
    pub adjustment: Adjustment,
    pub panel: &'a Panel,
    pub viewer: &'a mut Viewer,
    pub actions: &'a mut Actions,
}

impl Gestures<'_> {
    pub fn handle(&mut self, ui: &Ui, response: &Response) {
        let pointer = response.interact_pointer_pos().map(|at| to_glam(at - response.rect.min));
        let pressed = ui.input(|input| input.pointer.press_origin()).map(|at| to_glam(at - response.rect.min));
        if let Some(at) = response.hover_pos()
            && !response.dragged()
        {
            let Panel { drawing, observer, overlay, .. } = self.panel;
            let thing = thing_at(drawing, overlay, &observer.projector(drawing), to_glam(at - response.rect.min));
            self.actions.push(Action::Light(thing));
        }
        let (mut movement, drag) = (Movement::without_drag(ui, response), Kind::of_drag(ui, response));
        if self.drag_grip(ui, response, if drag == Some(Kind::Turn) { pressed.zip(pointer) } else { None }) {
            return;
        }
        if self.cx.is_window(self.subject) {
            self.drive_camera(movement, drag.zip(pressed.zip(pointer)));
        } else {
            drag.into_iter().for_each(|kind| movement.add(kind, to_glam(response.drag_delta())));
            if matches!(self.subject, Subject::Pane(pane) if pane.is_flat(self.adjustment.orbit)) {
                movement.pan += std::mem::take(&mut movement.turn);
            }
            if movement != Movement::default() {
                let adjustment = moved(self.adjustment, movement, self.panel.observer.size.y);
                self.actions.push(ViewChange::Observer(self.subject.slot(), adjustment).into());
            }
        }
        if response.double_clicked() {
            self.actions.push(Action::Refit(Some(self.subject.slot())));
            // Its first click was not meant to move the probe.
            if let Some((probe, pixel)) = ui.data(|data| data.get_temp::<(Probe, Option<DVec2>)>(response.id)) {
                self.actions.extend([Edit::Probe(probe).into(), Edit::Pixel(pixel).into()]);
            }
        } else if response.clicked()
            && let Some(pointer) = pointer
        {
            ui.data_mut(|data| data.insert_temp(response.id, (self.scene.probe, self.scene.pixel)));
            self.click(pointer);
        }
    }

    /// Where the taught window is in the pane.
    fn picture(&self) -> Area {
        self.panel.observer.projector(&self.panel.drawing).extent(&window_corners(self.cx))
    }

    /// Puts the probe on what is under the pointer, and in the window also shows that pixel's ray.
    fn click(&mut self, pointer: DVec2) {
        let (chain, Panel { drawing, observer, .. }) = (self.cx.chain, self.panel);
        self.actions
            .extend(pick(drawing, &observer.projector(drawing), chain, pointer).map(|probe| Edit::Probe(probe).into()));
        if self.cx.is_window(self.subject) {
            let picture = self.picture();
            let from_top = (pointer - picture.min) / picture.size();
            let fraction = if chain.api.window_y_sign() > 0.0 { from_top.with_y(1.0 - from_top.y) } else { from_top };
            let pixel = picture.contains(pointer).then(|| (fraction * DVec2::from(chain.window)).round());
            self.actions.push(Edit::Pixel(pixel).into());
        }
    }

    /// Marks the grip under the pointer, and moves the one that is held. Returns whether one is.
    fn drag_grip(&mut self, ui: &Ui, response: &Response, drag: Option<(DVec2, DVec2)>) -> bool {
        let panel = self.panel;
        let projector = panel.observer.projector(&panel.drawing);
        let reach = if ui.input(|input| input.has_touch_screen()) { 18.0 } else { 10.0 };
        let holding = &mut self.viewer.holding;
        let Some((pressed, pointer)) = drag else {
            *holding = None;
            let hovered = response
                .hover_pos()
                .and_then(|at| grip_at(&panel.drawing, &projector, to_glam(at - response.rect.min), reach));
            if let Some(at) = hovered.and_then(|grip| grip.in_pane(&projector, grip.at)) {
                ui.painter().circle_stroke(
                    response.rect.min + to_egui(at),
                    10.0,
                    egui::Stroke::new(2.0, ui.visuals().hyperlink_color),
                );
                ui.ctx().set_cursor_icon(egui::CursorIcon::Grab);
            }
            return false;
        };
        if response.drag_started() {
            *holding = grip_at(&panel.drawing, &projector, pressed, reach).map(|grip| Held {
                grip,
                projector,
                scene: Rc::new(self.scene.clone()),
            });
        }
        let Some(held) = holding else { return false };
        ui.ctx().set_cursor_icon(egui::CursorIcon::Grabbing);
        if let Some(to) = held.grip.dragged(&held.projector, pointer - pressed) {
            self.actions.push(Action::EditFrom(held.scene.clone(), Edit::MoveHandle(held.grip.handle, to)));
        }
        true
    }

    fn drive_camera(&mut self, movement: Movement, drag: Option<(Kind, (DVec2, DVec2))>) {
        let (picture, window) = (self.picture(), DVec2::from(self.cx.chain.window));
        let in_ndc = |point: DVec2| {
            cursor_in_ndc((point - picture.min) / picture.size() * window, window).map(|part| significant(part, 4))
        };
        let as_ndc = |by: DVec2| by * dvec2(2.0, -2.0) / picture.size();
        let Some((kind, (pressed, pointer))) = drag else {
            self.viewer.driving = None;
            if movement != Movement::default() {
                let turn = Edit::Turn([DVec2::ZERO, as_ndc(movement.turn)]);
                self.actions
                    .extend([turn, Edit::Pan(as_ndc(movement.pan)), Edit::Zoom(movement.zoom.exp())].map(Action::Edit));
            }
            return;
        };
        let (start, pressed) = self.viewer.driving.get_or_insert_with(|| (Rc::new(self.scene.clone()), pressed));
        let edit = match kind {
            Kind::Turn => Edit::Turn([in_ndc(*pressed), in_ndc(pointer)]),
            Kind::Pan => Edit::Pan(as_ndc(pointer - *pressed)),
            Kind::Zoom => Edit::Zoom(((pressed.y - pointer.y) * ZOOM_PER_POINT).exp()),
        };
        self.actions.push(Action::EditFrom(start.clone(), edit));
    }
}

fn moved(adjustment: Adjustment, movement: Movement, pane_height: f64) -> Adjustment {
    let orbit = DVec2::from(adjustment.orbit) + movement.turn * dvec2(-1.0, 1.0) * DEGREES_PER_POINT;
    let zoom = (adjustment.zoom + movement.zoom).clamp(-3.0, 5.0);
    let pan =
        DVec2::from(adjustment.pan) * (zoom - adjustment.zoom).exp() + movement.pan * dvec2(2.0, -2.0) / pane_height;
    let tidy = |value: f64| significant(value, 4);
    Adjustment {
        orbit: [orbit.x % 360.0, orbit.y.clamp(-115.0, 90.0)].map(tidy),
        zoom: tidy(zoom),
        pan: pan.to_array().map(tidy),
    }
}
