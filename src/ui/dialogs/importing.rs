//! Reads an OBJ file a little in each frame, so that the app stays alive and can show progress.

use crate::scene::obj::ObjReader;
use crate::ui::action::{Action, Actions};
use crate::ui::notice::Notice;
use crate::ui::widgets::modal;

/// About 20 ms of reading in a browser.
const BYTES_PER_FRAME: usize = 1_500_000;

pub struct Importing {
    pub name: String,
    pub reader: ObjReader,
}

impl Importing {
    /// `None` once it has ended, failed or been closed.
    pub fn advance(mut self, context: &egui::Context, actions: &mut Actions) -> Option<Self> {
        context.request_repaint();
        let read = self.reader.advance(BYTES_PER_FRAME);
        if let Ok(done @ ..1.0) = read {
            let bar = egui::ProgressBar::new(done as f32).show_percentage();
            return modal(context, "Reading the model", 360.0, |ui| drop(ui.add(bar))).then_some(self);
        }
        let name = self.name;
        match read.and_then(|_| self.reader.finish()) {
            Ok(model) => {
                let count = model.mesh.triangles.len();
                let text = format!("Opened {name}: {count} triangles. Its model calls fit it into the scene.");
                actions.extend([Action::Import(name, model.into()), Action::Notify(Notice::done(text))]);
            }
            Err(error) => {
                actions.push(Action::Notify(Notice::of_error(&format!("{name} could not be opened"), &error)))
            }
        }
        None
    }
}
