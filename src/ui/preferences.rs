//! What is kept for a person rather than with a scene. A store that is missing or damaged gives the defaults.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    /// `None` follows the system, here and below.
    pub dark: Option<bool>,
    pub reduced_motion: Option<bool>,
    pub zoom: Option<f32>,
    /// The first visit's hint has been dismissed.
    pub welcomed: bool,
    /// Where the web app is, for links made on the desktop.
    pub site: Option<String>,
    /// The lesson editor is open.
    pub making: bool,
}

impl Preferences {
    pub fn from_json(text: &str) -> Self {
        let read: Self = serde_json::from_str(text).unwrap_or_default();
        Self { zoom: read.zoom.filter(|zoom| (0.5..=3.0).contains(zoom)), ..read }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    pub fn apply(&self, context: &egui::Context) {
        self.dark.into_iter().for_each(|dark| context.set_theme(egui::Theme::from_dark_mode(dark)));
        context.set_zoom_factor(self.zoom.unwrap_or(1.0));
    }
}
