//! The bar along the top: the two switches, and the menus.

use super::action::{Action, Actions, Asks, Dialog, ViewChange};
use super::document::Document;
use super::lesson;
use super::progress::Progress;
use super::widgets::{Icon, at_right, flat_button, hint, icon_button, menu, segmented, submenu};
use crate::render::theme::{bold, palette};
use crate::scene::edit::Edit;
use crate::scene::presets::PRESETS;
use crate::scene::topics::Topic;
use crate::state::Mode;
use crate::state::pane::Pane;
use egui::{RichText, Ui};

/// In a narrower window the switches have a row of their own.
const ONE_ROW_WIDTH: f32 = 840.0;

pub struct TopBar<'a> {
    pub document: &'a Document,
    pub progress: &'a Progress,
    pub reduced_motion: bool,
    /// The graphics backend that could be switched to.
    pub other_backend: Option<String>,
    pub actions: &'a mut Actions,
}

impl TopBar<'_> {
    pub fn show(&mut self, ui: &mut Ui) {
        let one_row = ui.ctx().content_rect().width() >= ONE_ROW_WIDTH;
        ui.horizontal(|ui| {
            ui.set_min_height(30.0);
            ui.label(RichText::new("viewchain").font(bold(17.0)));
            if one_row {
                ui.add_space(8.0);
                self.switches(ui);
            }
            let roomy = ui.available_width() > 660.0;
            at_right(ui, "menus", |ui| self.menus(ui, roomy, one_row));
        });
        if !one_row {
            ui.horizontal(|ui| self.switches(ui));
        }
    }

    fn switches(&mut self, ui: &mut Ui) {
        let octave = self.document.scene().axes().is_some();
        let size = (ui.ctx().content_rect().width() / 33.0).clamp(10.0, 14.0).floor();
        if segmented(ui, size, octave, &[(false, "OpenGL"), (true, "Octave")]).is_some_and(|choice| choice != octave) {
            self.actions.push(Action::SwitchModel);
        }
        let modes = [(Mode::SideBySide, "Side by side"), (Mode::Step, "Step"), (Mode::Compare, "Compare")];
        self.actions.extend(segmented(ui, size, self.document.view().mode, &modes).map(Action::SetMode));
    }

    fn menus(&mut self, ui: &mut Ui, roomy: bool, with_undo: bool) {
        ui.spacing_mut().item_spacing.x = 0.0;
        menu(ui, "Lessons", |ui| lesson::show_list(ui, self.progress, self.actions));
        menu(ui, "Scenes", |ui| self.scenes_menu(ui));
        if roomy {
            flat_button(ui, "Paste code").asks(self.actions, Action::Show(Dialog::Paste));
            menu(ui, "File", |ui| self.file_menu(ui));
            menu(ui, "View", |ui| self.view_menu(ui));
            flat_button(ui, "Share").asks(self.actions, Action::Show(Dialog::Share));
            flat_button(ui, "Present").asks(self.actions, Action::Present(true));
        } else {
            menu(ui, "More", |ui| self.more_menu(ui, !with_undo));
        }
        if with_undo {
            ui.add_space(8.0);
            icon_button(ui, Icon::Undo, "Undo", self.document.can_undo()).asks(self.actions, Action::Undo);
            icon_button(ui, Icon::Redo, "Redo", self.document.can_redo()).asks(self.actions, Action::Redo);
        }
        if roomy {
            flat_button(ui, "Reset").asks(self.actions, Action::Reset);
            flat_button(ui, "?").accessible_name("Keys and gestures").asks(self.actions, Action::Show(Dialog::Help));
        }
    }

    fn item(&mut self, ui: &mut Ui, text: &str, action: Action) {
        ui.button(text).asks(self.actions, action);
    }

    fn more_menu(&mut self, ui: &mut Ui, with_undo: bool) {
        self.item(ui, "Present", Action::Present(true));
        self.item(ui, "Share…", Action::Show(Dialog::Share));
        if with_undo {
            self.item(ui, "Undo", Action::Undo);
            self.item(ui, "Redo", Action::Redo);
        }
        self.item(ui, "Reset", Action::Reset);
        self.item(ui, "Paste code…", Action::Show(Dialog::Paste));
        self.item(ui, "Keys and gestures", Action::Show(Dialog::Help));
        self.file_menu(ui);
        ui.separator();
        self.view_menu(ui);
    }

    fn scenes_menu(&mut self, ui: &mut Ui) {
        for group in PRESETS.chunk_by(|a, b| a.group == b.group) {
            submenu(ui, group[0].group, |ui| {
                group.iter().for_each(|preset| self.item(ui, preset.title(), Action::Preset(preset.id)))
            });
        }
    }

    fn file_menu(&mut self, ui: &mut Ui) {
        self.item(ui, "Open a scene, lesson, code or OBJ…", Action::Open);
        self.item(ui, "Save scene…", Action::Save);
        self.item(ui, "Save a figure…", Action::Show(Dialog::Figure));
        self.item(ui, "Export as code or LaTeX…", Action::Show(Dialog::Code));
    }

    fn view_menu(&mut self, ui: &mut Ui) {
        let (scene, view) = (self.document.scene(), self.document.view());
        let topics = |ui: &mut Ui| {
            for topic in Topic::ALL {
                let on = scene.active_topic() == Some(topic);
                ui.selectable_label(on, topic.rules().title).asks(self.actions, Edit::Topic((!on).then_some(topic)));
            }
        };
        ui.add_enabled_ui(scene.gl().is_some(), |ui| submenu(ui, "Topic for this scene", topics));
        self.item(ui, "Layers and focus…", Action::Show(Dialog::Layers));
        self.item(ui, "Pin this camera, to compare", Edit::Pin.into());
        hint(ui, "Panes");
        for (pane, name) in [
            (Pane::Object, "Object space"),
            (Pane::ClipXyz, "Clip space before ÷ w"),
            (Pane::ClipW, "Clip space as (x, y, w)"),
            (Pane::Clip, "Clip space after ÷ w"),
        ] {
            let mut panes = view.panes(scene);
            let mut shown = panes.contains(&pane);
            if ui.checkbox(&mut shown, name).changed() {
                panes.retain(|other| *other != pane);
                panes.extend(shown.then_some(pane));
                self.actions.extend([ViewChange::Panes(panes).into(), ViewChange::Enlarge(None).into()]);
                self.actions.extend((view.mode == Mode::Step).then_some(Action::SetMode(Mode::SideBySide)));
            }
        }
        self.item(ui, "Frame every pane again", Action::Refit(None));
        ui.separator();
        ui.checkbox(&mut { view.memory_order }, "Matrices in memory order")
            .asks(self.actions, ViewChange::MemoryOrder(!view.memory_order));
        self.item(ui, if palette(ui).dark { "Light theme" } else { "Dark theme" }, Action::SwitchTheme);
        ui.checkbox(&mut { self.reduced_motion }, "Reduce motion")
            .asks(self.actions, Action::ReduceMotion(!self.reduced_motion));
        if let Some(backend) = &self.other_backend {
            ui.button(format!("Draw with {backend}")).asks(self.actions, Action::SwitchBackend);
        }
        hint(ui, "Text size");
        let sizes = [(100, "100%"), (115, "115%"), (130, "130%"), (150, "150%")];
        let chosen = segmented(ui, 12.5, (ui.ctx().zoom_factor() * 100.0).round() as u8, &sizes);
        self.actions.extend(chosen.map(|percent| Action::TextSize(f32::from(percent) / 100.0)));
    }
}
