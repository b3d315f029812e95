//! The Share dialog: a link to what is on the screen, and a QR code of it for the room.

use crate::link::{self, LINK_CAPACITY, LOCAL_SITE};
use crate::render::theme::palette;
use crate::state::State;
use crate::ui::action::{Action, Actions, Asks};
use crate::ui::preferences::Preferences;
use crate::ui::widgets::{modal, primary_button, prose, selectable};
use egui::emath::GuiRounding;
use egui::{Color32, Mesh, Rect, Role, Sense, Ui, Vec2, WidgetInfo, vec2};
use qrcodegen::{QrCode, QrCodeEcc};

#[derive(Default)]
pub struct Share {
    /// The site and the state that the link was made for. A clicker still works while the dialog is open.
    made_for: Option<Box<(String, State)>>,
    /// The pasted code goes into the link only when that is asked for.
    with_source: bool,
    link: String,
    code: Option<QrCode>,
}

impl Share {
    /// Returns whether it stays open. `own_site` is the address of the web app, if this is it.
    pub fn show(
        &mut self,
        context: &egui::Context,
        state: &State,
        own_site: Option<String>,
        preferences: &Preferences,
        actions: &mut Actions,
    ) -> bool {
        let site = own_site.clone().or(preferences.site.clone()).unwrap_or(LOCAL_SITE.into());
        let now = (site.clone(), if self.with_source { state.clone() } else { link::without_source(state) });
        if self.made_for.as_deref() != Some(&now) {
            self.link = link::link(site.trim(), &now.1);
            (self.code, self.made_for) = (QrCode::encode_text(&self.link, QrCodeEcc::Low).ok(), Some(now.into()));
        }
        let room = context.content_rect().size();
        let side = (room.y - 130.0).min(if room.x > 760.0 { room.x - 440.0 } else { room.x - 60.0 }).max(100.0);
        modal(context, "Share what is on the screen", side + 370.0, |ui| {
            let layout = if room.x > 760.0 { egui::Layout::left_to_right } else { egui::Layout::top_down };
            ui.with_layout(layout(egui::Align::Min), |ui| {
                self.code.iter().for_each(|code| show_code(ui, code, side));
                ui.vertical(|ui| {
                    self.show_link(ui, state, actions);
                    super::site::show_site(ui, site, own_site.is_some(), actions);
                });
            });
        })
    }

    fn show_link(&mut self, ui: &mut Ui, state: &State, actions: &mut Actions) {
        selectable(ui, "The link", &self.link, 170.0);
        primary_button(ui, "Copy the link").asks(actions, Action::Copy(self.link.clone()));
        if !state.scene.source_text().is_empty() {
            let words = if self.with_source {
                "**Your code is in this link**, with its comments and its file name. Whoever has the link can read it."
            } else {
                "This link holds the scene alone. **Your code is not in it.**"
            };
            prose(ui, words, 14.5, palette(ui).ink);
            if ui.checkbox(&mut self.with_source, "Include my code").changed() {
                ui.ctx().request_repaint();
            }
        }
        let left_out = state.scene.within_capacity(LINK_CAPACITY).1.join(", ");

        let cautions = [
            (!left_out.is_empty())
                .then(|| format!("**{left_out} is not in the link:** it is too large. Share its file too.")),
            self.code
                .is_none()
                .then(|| "This link is **too long for a QR code**. Share the scene file, or the link as text.".into()),
        ];
        for caution in cautions.into_iter().flatten() {
            prose(ui, &caution, 14.5, palette(ui).severities[1]);
        }
    }
}

/// Black on white in either theme, each module a whole number of pixels.
fn show_code(ui: &mut Ui, code: &QrCode, side: f32) {
    const QUIET_ZONE: i32 = 4;
    let (modules, density) = ((code.size() + 2 * QUIET_ZONE) as f32, ui.pixels_per_point());
    let module = (side * density / modules).floor().max(1.0) / density;
    let (rect, response) = ui.allocate_exact_size(Vec2::splat(module * modules), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Image, true, "QR code of the link"));
    let (rect, mut mesh) = (rect.round_to_pixels(density), Mesh::default());
    mesh.add_colored_rect(rect, Color32::WHITE);
    for (x, y) in
        (0..code.size()).flat_map(|x| (0..code.size()).map(move |y| (x, y))).filter(|&(x, y)| code.get_module(x, y))
    {
        let corner = rect.min + vec2((x + QUIET_ZONE) as f32, (y + QUIET_ZONE) as f32) * module;
        mesh.add_colored_rect(Rect::from_min_size(corner, Vec2::splat(module)), Color32::BLACK);
    }
    ui.painter().add(mesh);
}
