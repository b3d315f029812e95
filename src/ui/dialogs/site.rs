//! The address that links lead to.

use crate::link::is_local;
use crate::render::theme::palette;
use crate::ui::action::{Action, Actions};
use crate::ui::widgets::{hint, prose};
use egui::{TextEdit, Ui};

/// The web app knows its own address. The desktop app has to ask.
pub fn show_site(ui: &mut Ui, mut site: String, is_known: bool, actions: &mut Actions) {
    if is_local(&site) {
        let words = "This address works **only on this computer**. For the room, put the web app on your course site.";
        prose(ui, words, 14.5, palette(ui).severities[1]);
    }
    if !is_known {
        hint(ui, "The address of your copy of the web app:");
        if ui.add(TextEdit::singleline(&mut site)).accessible_name("Site").changed() {
            actions.push(Action::SetSite(site));
        }
    }
}
