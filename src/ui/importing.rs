//! Reads an OBJ file a little in each frame, so that the app stays alive and can show progress.

use super::App;
use super::dialogs::{Notice, modal};
use crate::Error;
use crate::scene::obj::ObjReader;

/// About 20 ms of reading in a browser.
const BYTES_PER_FRAME: usize = 1_500_000;

pub struct Importing {
    name: String,
    reader: ObjReader,
}

impl App {
    pub(super) fn start_import(&mut self, name: &str, bytes: Vec<u8>) -> Result<(), Error> {
        self.importing = Some(Importing { name: name.into(), reader: ObjReader::new(bytes)? });
        Ok(())
    }

    pub(super) fn continue_import(&mut self, context: &egui::Context) {
        let Some(Importing { name, mut reader }) = self.importing.take() else { return };
        context.request_repaint();
        match reader.advance(BYTES_PER_FRAME) {
            Ok(done) if done < 1.0 => {
                let bar = egui::ProgressBar::new(done as f32).show_percentage();
                if modal(context, "Reading the model", 360.0, |ui| drop(ui.add(bar))) {
                    self.importing = Some(Importing { name, reader });
                }
            }
            read => match read.and_then(|_| reader.finish()) {
                Ok(model) => {
                    self.notice = Some(Notice::done(format!(
                        "Opened {name}: {} triangles. Its model calls fit it into the scene.",
                        model.mesh.triangles.len()
                    )));
                    let mut scene = self.scene.clone();
                    scene.import(&name, model);
                    self.replace_scene(scene);
                }
                Err(error) => self.report(&format!("{name} could not be opened"), &error),
            },
        }
    }
}
