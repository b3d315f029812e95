//! The bar along the top: the two switches, and the menus.

use super::App;
use super::action::Action;
use super::layout::is_phone;
use super::theme::{bold, palette};
use super::widgets::{Icon, flat_button, hint, icon_button, menu, segmented};
use crate::drawing::pane::Pane;
use crate::lesson::LESSONS;
use crate::scene::presets::PRESETS;
use crate::scene::topic::Topic;
use crate::state::Mode;
use egui::{Align, Layout, RichText, Ui};

impl App {
    pub(super) fn show_top_bar(&mut self, ui: &mut Ui) {
        let phone = is_phone(ui);
        ui.horizontal(|ui| {
            ui.set_min_height(30.0);
            ui.label(RichText::new("viewchain").font(bold(17.0)));
            if !phone {
                ui.add_space(8.0);
                self.show_switches(ui);
            }
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| self.show_menus(ui));
        });
        if phone {
            ui.horizontal(|ui| self.show_switches(ui));
        }
    }

    fn show_switches(&mut self, ui: &mut Ui) {
        let octave = self.scene.axes().is_some();
        if segmented(ui, 14.0, octave, &[(false, "OpenGL"), (true, "Octave")]).is_some_and(|choice| choice != octave) {
            self.actions.push(Action::SwitchModel);
        }
        ui.add_space(4.0);
        let mode = segmented(ui, 14.0, self.view.mode, &[(Mode::SideBySide, "Side by side"), (Mode::Step, "Step")]);
        self.actions.extend(mode.map(Action::SetMode));
    }

    /// From right to left.
    fn show_menus(&mut self, ui: &mut Ui) {
        ui.spacing_mut().item_spacing.x = 0.0;
        let roomy = ui.available_width() > 660.0;
        if roomy {
            self.actions
                .extend(flat_button(ui, "?").accessible_name("Keys and gestures").clicked().then_some(Action::Help));
            self.actions.extend(flat_button(ui, "Reset").clicked().then_some(Action::Reset));
        }
        if !is_phone(ui) {
            self.actions
                .extend(icon_button(ui, Icon::Redo, "Redo", self.history.can_redo()).clicked().then_some(Action::Redo));
            self.actions.extend(
                icon_button(ui, Icon::Undo, "Undo", self.history.can_undo(&self.scene))
                    .clicked()
                    .then_some(Action::Undo),
            );
            ui.add_space(8.0);
        }
        if roomy {
            for (text, action) in [("Present", Action::Present), ("Share", Action::Share)] {
                self.actions.extend(flat_button(ui, text).clicked().then_some(action));
            }
            menu(ui, "View", |ui| self.view_menu(ui));
            menu(ui, "File", |ui| self.file_menu(ui));
            self.actions.extend(flat_button(ui, "Paste code").clicked().then_some(Action::Paste));
        } else {
            menu(ui, "More", |ui| {
                self.item(ui, "Present", Action::Present);
                self.item(ui, "Share…", Action::Share);
                if is_phone(ui) {
                    self.item(ui, "Undo", Action::Undo);
                    self.item(ui, "Redo", Action::Redo);
                }
                self.item(ui, "Reset", Action::Reset);
                self.item(ui, "Paste code…", Action::Paste);
                self.file_menu(ui);
                ui.separator();
                self.view_menu(ui);
                self.item(ui, "Keys and gestures", Action::Help);
            });
        }
        menu(ui, "Scenes", |ui| self.scenes_menu(ui));
        menu(ui, "Lessons", |ui| self.lessons_menu(ui));
    }

    fn lessons_menu(&mut self, ui: &mut Ui) {
        ui.spacing_mut().item_spacing.y = 1.0;
        egui::ScrollArea::vertical()
            .min_scrolled_height(ui.ctx().content_rect().height() - 80.0)
            .max_height(ui.ctx().content_rect().height() - 80.0)
            .show(ui, |ui| {
                for group in LESSONS.chunk_by(|a, b| a.group == b.group) {
                    hint(ui, group[0].group);
                    group.iter().for_each(|lesson| self.item(ui, lesson.title(), Action::Lesson(lesson.id)));
                }
            });
    }

    fn item(&mut self, ui: &mut Ui, text: &str, action: Action) {
        self.actions.extend(ui.button(text).clicked().then_some(action));
    }

    fn scenes_menu(&mut self, ui: &mut Ui) {
        for group in PRESETS.chunk_by(|a, b| a.group == b.group) {
            ui.menu_button(group[0].group, |ui| {
                ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
                group.iter().for_each(|preset| self.item(ui, preset.title(), Action::Preset(preset.id)));
            });
        }
    }

    fn topic_items(&mut self, ui: &mut Ui) {
        for topic in Topic::ALL {
            let on = self.scene.has_topic(topic);
            if ui.selectable_label(on, topic.title()).clicked() {
                self.actions.push(Action::SetTopic(Some(topic).filter(|_| !on)));
            }
        }
    }

    fn file_menu(&mut self, ui: &mut Ui) {
        self.item(ui, "Open a scene, lesson, code or OBJ…", Action::Open);
        self.item(ui, "Save scene…", Action::Save);
        self.item(ui, "Save a figure…", Action::SaveFigure);
        self.item(ui, "Export as code or LaTeX…", Action::ShowCode);
    }

    fn view_menu(&mut self, ui: &mut Ui) {
        ui.add_enabled_ui(self.scene.gl().is_some(), |ui| {
            ui.menu_button("Topic for this scene", |ui| self.topic_items(ui))
        });
        hint(ui, "Panes");
        let mut panes = self.view.panes(&self.scene);
        for (pane, name) in [
            (Pane::Object, "Object space"),
            (Pane::ClipW, "Clip space before ÷ w"),
            (Pane::Clip, "Clip space after ÷ w"),
        ] {
            let mut shown = panes.contains(&pane);
            if ui.checkbox(&mut shown, name).changed() {
                panes.retain(|other| *other != pane);
                panes.extend(shown.then_some(pane));
                (self.view.panes, self.view.enlarged, self.view.mode) = (panes.clone(), None, Mode::SideBySide);
            }
        }
        self.item(ui, "Frame every pane again", Action::Refit);
        ui.separator();
        ui.checkbox(&mut self.view.memory_order, "Matrices in memory order");
        self.item(ui, if palette(ui).dark { "Light theme" } else { "Dark theme" }, Action::SwitchTheme);
        let mut still = self.reduced_motion();
        if ui.checkbox(&mut still, "Reduce motion").changed() {
            self.preferences.reduced_motion = Some(still);
        }
        if let Some(backend) = self.host.other_backend()
            && ui.button(format!("Draw with {backend}")).clicked()
        {
            self.host.switch_backend();
        }
        hint(ui, "Text size");
        let sizes = [(100, "100%"), (115, "115%"), (130, "130%"), (150, "150%")];
        if let Some(percent) = segmented(ui, 12.5, (ui.ctx().zoom_factor() * 100.0).round() as u8, &sizes) {
            ui.ctx().set_zoom_factor(f32::from(percent) / 100.0);
        }
    }
}
