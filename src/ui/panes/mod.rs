//! The panes: side by side, or one large one to step through with the four spaces beside it.

mod gestures;
mod viewer;

pub use viewer::Viewers;

use super::layout::is_phone;
use super::paint::{area_in, measure, paint_panel, to_glam};
use super::theme::{bold, color};
use super::widgets::{Icon, focus_ring, icon_button, segmented};
use super::{App, frame_seconds};
use crate::drawing::observer::{Area, Frame, Observer};
use crate::drawing::overlay::Overlay;
use crate::drawing::pane::{Pane, Subject};
use crate::drawing::panel::{Panel, adjusted};
use crate::drawing::setting::Setting;
use crate::scene::color::Color;
use crate::scene::findings::Severity;
use crate::state::Mode;
use egui::emath::GuiRounding;
use egui::{Align, Id, Layout, Rect, Role, Sense, Stroke, StrokeKind, Ui, UiBuilder, WidgetInfo, vec2};

const GAP: f32 = 7.0;

/// `count` cells in `room`, in the rows that make them largest for a 3:2 picture.
pub fn grid(room: Rect, count: usize) -> Vec<Rect> {
    let fit =
        |columns: usize| (room.width() / columns as f32 / 1.5).min(room.height() / count.div_ceil(columns) as f32);
    let columns = (1..=count)
        .filter(|&columns| count != 4 || columns != 3)
        .max_by(|&a, &b| fit(a).total_cmp(&fit(b)))
        .unwrap_or(1);
    let rows = count.div_ceil(columns);
    let cell = |index: usize| {
        let row = index / columns;
        let in_row = columns.min(count - row * columns);
        let size = (room.size() + vec2(GAP, GAP)) / vec2(in_row as f32, rows as f32);
        Rect::from_min_size(room.min + size * vec2((index % columns) as f32, row as f32), size - vec2(GAP, GAP))
    };
    (0..count).map(cell).collect()
}

impl App {
    /// `shown` is the position after the stage that the strip shows.
    pub(super) fn show_panes(&mut self, ui: &mut Ui, setting: &Setting, shown: usize) {
        let panes = self.view.panes(&self.scene);
        if self.view.mode == Mode::Step {
            self.show_step_view(ui, setting);
        } else if is_phone(ui) {
            let tabs: Vec<_> = panes
                .iter()
                .map(|&pane| (pane, if pane == Pane::ClipW { "x y w" } else { pane.title(setting.walk.chain) }))
                .collect();
            let current = self.view.enlarged.unwrap_or(panes[0]);
            self.view.enlarged = segmented(ui, 14.0, current, &tabs).or(self.view.enlarged);
            self.show_pane(ui, ui.available_rect_before_wrap(), setting, Subject::Pane(current), None);
        } else {
            let panes = self.view.enlarged.map_or(panes, |pane| vec![pane]);
            let marked = panes_beside(setting, &panes, shown);
            let role = setting.walk.step_before(shown).map(|step| setting.palette.role(step.stage.role));
            for (&pane, rect) in panes.iter().zip(grid(ui.available_rect_before_wrap(), panes.len())) {
                self.show_pane(ui, rect, setting, Subject::Pane(pane), role.filter(|_| marked.contains(&Some(pane))));
            }
        }
        self.graphics.iter_mut().for_each(|graphics| graphics.free_unused());
    }

    fn show_step_view(&mut self, ui: &mut Ui, setting: &Setting) {
        let mut room = ui.available_rect_before_wrap();
        if room.width() > 560.0 {
            let column;
            (room, column) =
                room.split_left_right_at_x(room.right() - (room.height() / 4.0 * 1.45).min(room.width() * 0.22));
            room.max.x -= GAP;
            let height = (column.height() + GAP) / 4.0;
            for (row, pane) in Pane::USUAL.into_iter().enumerate() {
                let rect = Rect::from_min_size(
                    column.min + vec2(0.0, height * row as f32),
                    vec2(column.width(), height - GAP),
                );
                self.show_thumbnail(ui, rect, setting, pane);
            }
        }
        let position = if self.reduced_motion() && self.stepper.playing {
            self.stepper.position().ceil()
        } else {
            self.stepper.eased_position()
        };
        self.show_pane(ui, room, setting, Subject::Position(position), None);
    }

    fn show_thumbnail(&mut self, ui: &mut Ui, rect: Rect, setting: &Setting, pane: Pane) {
        let Some(rect) = usable(ui, rect) else { return };
        let (id, title) = (Id::unique(("thumbnail", pane)), pane.title(setting.walk.chain));
        let response = ui.interact(rect, id, Sense::click());
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("Go to {title}")));
        let position = setting.walk.position_of(pane.space()) as f64;
        if response.clicked() {
            self.stepper.playing = false;
            self.view.go_to(setting.walk, position);
        }
        self.paint_small(ui, id, rect, setting, pane, if pane == Pane::Window { 25.0 } else { 12.0 });
        ui.painter().text(
            rect.min + vec2(8.0, 5.0),
            egui::Align2::LEFT_TOP,
            title,
            bold(13.5),
            color(setting.palette.ink),
        );
        let here = self.stepper.position() == position || response.hovered();
        outline(ui, rect, setting, here.then_some(setting.palette.ink));
        focus_ring(ui, &response);
    }

    /// A picture with no labels, below a `heading` of that height.
    fn paint_small(&mut self, ui: &Ui, id: Id, rect: Rect, setting: &Setting, pane: Pane, heading: f64) {
        let (subject, size) = (Subject::Pane(pane), to_glam(rect.size()));
        let stance = setting.stance(subject, self.viewers.get(pane.id()).home(setting), [0.0; 2]);
        let drawing = setting.draw(subject, stance);
        let area = Area { min: glam::dvec2(8.0, heading), max: size - 7.0 };
        let observer = Observer { stance, frame: Frame::fitting(&drawing.focus, stance, size, area), size };
        let overlay = Overlay::wordless(&drawing, &observer.projector(&drawing), 0.55);
        paint_panel(ui.painter(), self.graphics.as_mut(), id, rect, &Panel { drawing, observer, overlay }, 0.55);
    }

    /// The window of another scene, for an exercise.
    pub(super) fn show_wanted_picture(&mut self, ui: &mut Ui, scene: &crate::Scene) {
        let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), 130.0), Sense::hover());
        response.widget_info(|| WidgetInfo::labeled(Role::Image, true, "The picture to match"));
        let Some(rect) = usable(ui, rect) else { return };
        let chain = scene.chain();
        let walk = crate::camera::walk::Walk::listed(&chain);
        let mut setting = Setting::new(scene, &walk, super::theme::palette(ui));
        setting.probe_hidden_from = 0;
        self.paint_small(ui, Id::unique("wanted"), rect, &setting, Pane::Window, 7.0);
    }

    fn show_pane(&mut self, ui: &mut Ui, rect: Rect, setting: &Setting, subject: Subject, mark: Option<Color>) {
        let Some(rect) = usable(ui, rect) else { return };
        let slot = subject.slot();
        let (id, size) = (Id::unique(("pane", slot)), to_glam(rect.size()));
        let response = ui.interact(rect, id, Sense::click_and_drag());
        let painter = ui.painter().clone();
        let measure = |text: &str, font| measure(&painter, text, font);
        // Words and lines grow with a large pane, as they must on a projector.
        let scale = ((rect.height() / 380.0).min(rect.width() / 560.0).clamp(1.0, 1.4) * 10.0).round() / 10.0;
        let mut caption = setting.caption(subject, size, scale, &measure);
        let corner = Rect::from_min_max(
            rect.right_top() + vec2(-self.buttons_width(subject), 0.0),
            rect.right_top() + vec2(0.0, 32.0),
        );
        caption.buttons = Some(area_in(rect, corner.shrink2(vec2(0.0, 6.0))));
        response.widget_info(|| {
            WidgetInfo::labeled(
                Role::Canvas,
                true,
                format!("{} pane, {}", caption.texts[0].text, caption.texts[2].text),
            )
        });

        let adjustment =
            self.view.observers.get(slot).copied().filter(|_| !setting.is_window(subject)).unwrap_or_default();
        let seconds = if self.reduced_motion() { f64::INFINITY } else { frame_seconds(ui) };
        let viewer = self.viewers.get(slot);
        let stance = setting.stance(subject, viewer.home(setting), adjustment.orbit);
        let drawing = setting.draw(subject, stance);
        let wanted = Observer { stance, frame: caption.frame(&drawing, stance), size };
        let held = ui.input(|input| input.pointer.any_down());
        let (observer, moving) = viewer.follow(wanted, subject, &drawing, held, seconds);
        if moving {
            ui.ctx().request_repaint();
        }
        let observer = adjusted(observer, adjustment);

        let overlay = caption.overlay(&drawing, &observer, &measure);
        let panel = Panel { drawing, observer, overlay };
        paint_panel(&painter, self.graphics.as_mut(), id, rect, &panel, scale);
        outline(ui, rect, setting, self.fault_color(setting, subject).or(mark));
        focus_ring(ui, &response);
        self.handle_gestures(ui, &response, setting, subject, slot, &panel);
        if let Subject::Pane(pane) = subject {
            self.show_pane_buttons(
                &mut ui.new_child(
                    UiBuilder::new()
                        .id_salt(id)
                        .max_rect(corner.shrink(3.0))
                        .layout(Layout::right_to_left(Align::Center)),
                ),
                setting,
                pane,
            );
        }
    }

    /// The colour of the gravest finding whose cause this pane shows.
    fn fault_color(&self, setting: &Setting, subject: Subject) -> Option<Color> {
        let pane = Pane::OF_SPACES.into_iter().find(|pane| subject == Subject::Pane(*pane))?;
        let finding = self
            .shown_findings()
            .iter()
            .find(|finding| finding.shown_in == Some(pane.space()) && finding.severity != Severity::Note)?;
        Some(setting.palette.severities[finding.severity as usize])
    }

    fn has_divide_switch(&self, subject: Subject) -> bool {
        let both = [Pane::Clip, Pane::ClipW].iter().all(|pane| self.view.panes(&self.scene).contains(pane));
        matches!(subject, Subject::Pane(Pane::Clip | Pane::ClipW)) && !both
    }

    fn buttons_width(&self, subject: Subject) -> f32 {
        if self.has_divide_switch(subject) { 156.0 } else { 32.0 }
    }

    fn show_pane_buttons(&mut self, ui: &mut Ui, setting: &Setting, pane: Pane) {
        let title = pane.title(setting.walk.chain);
        let (icon, name, then) = match self.view.enlarged {
            Some(_) => (Icon::Shrink, "Show all panes".into(), None),
            None => (Icon::Enlarge, format!("Enlarge {title}"), Some(pane)),
        };
        if !is_phone(ui) && icon_button(ui, icon, &name, true).clicked() {
            self.view.enlarged = then;
        }
        if self.has_divide_switch(Subject::Pane(pane))
            && let Some(other) = segmented(ui, 11.5, pane, &[(Pane::ClipW, "before"), (Pane::Clip, "after ÷ w")])
        {
            self.view.panes =
                self.view.panes(&self.scene).into_iter().map(|it| if it == pane { other } else { it }).collect();
            self.view.enlarged = self.view.enlarged.map(|_| other);
        }
    }
}

/// The rectangle on whole pixels, unless it is too small to hold a picture.
fn usable(ui: &Ui, rect: Rect) -> Option<Rect> {
    (rect.size().min_elem() >= 8.0).then(|| rect.round_to_pixels(ui.pixels_per_point()))
}

fn outline(ui: &Ui, rect: Rect, setting: &Setting, mark: Option<Color>) {
    let stroke = mark.map_or(Stroke::new(1.0, color(setting.palette.rule)), |mark| Stroke::new(2.0, color(mark)));
    ui.painter().rect_stroke(rect, 8, stroke, StrokeKind::Inside);
}

/// The nearest pane before the stage that ends at `position`, and the nearest after it.
fn panes_beside(setting: &Setting, panes: &[Pane], position: usize) -> [Option<Pane>; 2] {
    let at = |pane: &&Pane| setting.walk.position_of(pane.space());
    let on_chain = || panes.iter().filter(|pane| Pane::OF_SPACES.contains(pane));
    [on_chain().rfind(|pane| at(pane) < position).copied(), on_chain().find(|pane| at(pane) >= position).copied()]
}
