//! The app in a desktop window.

use super::{files, recovery, store};
use crate::Error;
use crate::state::State;
use crate::ui::App;

use crate::render::graphics::{Graphics, configuration};
use crate::ui::host::{Host, Inbox, Message, Shelf};
use crate::ui::widgets::{hint, modal, primary_button};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::time::{Duration, Instant};

/// Without a `state` it opens where it was left. `started` is given the device once there is one.
pub fn open(state: Option<State>, started: impl FnOnce(&eframe::CreationContext)) -> Result<(), Error> {
    let stopped = recovery::why_stopped();
    let options = eframe::NativeOptions {
        viewport: egui::ViewportBuilder::default().with_inner_size([1280.0, 720.0]).with_app_id("viewchain"),
        wgpu_options: configuration(None),
        ..Default::default()
    };
    let create = |creation: &eframe::CreationContext| {
        let inbox = Inbox::new(&creation.egui_ctx);
        let graphics = creation.wgpu_render_state.as_ref().map(Graphics::of_window);
        let (unanswered, questions) = channel();
        let host = Desktop { inbox: inbox.clone(), unanswered, questions, asking: None };
        creation.egui_ctx.options_mut(|options| options.fallback_theme = egui::Theme::Light);
        // For the scripts that the bundled fonts lack. In a browser, eframe asks the browser.
        creation.egui_ctx.add_font_provider(std::sync::Arc::new(egui_system_font_provider::SystemFontProvider::new()));
        let left = state.map_or_else(store::state, Ok);
        let first = if stopped.is_none() { left.clone().unwrap_or_default() } else { State::default() };
        let mut app = App::new(first, graphics, Box::new(host), inbox);
        match (left, stopped) {
            (Ok(state), Some(why)) => app.offer_to_resume(why, state),
            (Ok(state), None) => store::keep_state(&state),
            (Err(error), _) => app.report("What was open last time could not be read", &error),
        }
        recovery::watch(creation);
        started(creation);
        app
    };
    eframe::run_native("viewchain", options, Box::new(|creation| Ok(Box::new(create(creation))))).map_err(|error| {
        let advice = match error {
            eframe::Error::WinitEventLoop(winit::error::EventLoopError::Os(_)) => {
                "Without a display, use `viewchain trace` or `viewchain render`"
            }
            _ => "It needs Vulkan, Metal, Direct3D 12 or OpenGL; a software driver will do",
        };
        Error::new(format!("the window could not be opened: {error}. {advice}."))
    })
}

/// What is to be done with a path, once the user has chosen one.
enum Errand {
    Open,
    Save { name: String, bytes: Vec<u8> },
}

struct Desktop {
    inbox: Inbox,
    /// Errands for which the system had no file dialog.
    unanswered: Sender<Errand>,
    questions: Receiver<Errand>,
    /// The errand for which a path is being typed instead.
    asking: Option<(Errand, String)>,
}

impl Errand {
    fn run(&self, path: &Path) -> Message {
        let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        match self {
            Self::Open => match files::read_file(path) {
                Ok(bytes) => Message::Opened { name, bytes },
                Err(error) => Message::Failed(format!("**{name} could not be opened:** {error}.")),
            },
            Self::Save { bytes, .. } => match files::write_whole(path, bytes) {
                Ok(()) => Message::Done(format!("Saved {}.", path.display())),
                Err(error) => Message::Failed(format!("**Nothing was saved:** {error}.")),
            },
        }
    }
}

impl Desktop {
    fn choose(&self, dialog: impl Future<Output = Option<rfd::FileHandle>> + Send + 'static, errand: Errand) {
        // A dialog that is missing answers like one that was cancelled, only faster than a person can.
        const QUICKEST_CANCEL: Duration = Duration::from_millis(400);
        let (inbox, unanswered, start) = (self.inbox.clone(), self.unanswered.clone(), Instant::now());
        std::thread::spawn(move || match pollster::block_on(dialog) {
            Some(file) => inbox.send(errand.run(file.path())),
            None if start.elapsed() < QUICKEST_CANCEL && unanswered.send(errand).is_ok() => inbox.wake(),
            None => {}
        });
    }

    fn ask_for_path(&mut self, context: &egui::Context) {
        let Some((errand, path)) = &mut self.asking else { return };
        let title = if matches!(errand, Errand::Open) { "Open" } else { "Save" };
        let mut confirmed = false;
        let stays = modal(context, title, 480.0, |ui| {
            hint(ui, "This desktop has no file dialog, so please type the path.");
            let field = ui.add(egui::TextEdit::singleline(path).desired_width(f32::INFINITY)).accessible_name("Path");
            let replaces = title == "Save" && Path::new(path.trim()).exists();
            confirmed = primary_button(ui, if replaces { "Replace that file" } else { title }).clicked();
            confirmed |= field.lost_focus() && !replaces && ui.input(|input| input.key_pressed(egui::Key::Enter));
            if ui.memory(|memory| memory.focused().is_none()) {
                field.request_focus();
            }
        });
        if confirmed {
            self.inbox.send(errand.run(&PathBuf::from(path.trim())));
        }
        self.asking.take_if(|_| confirmed || !stays);
    }
}

impl Host for Desktop {
    fn open_file(&mut self) {
        self.choose(rfd::AsyncFileDialog::new().pick_file(), Errand::Open);
    }

    fn save_file(&mut self, name: &str, bytes: Vec<u8>) {
        self.choose(
            rfd::AsyncFileDialog::new().set_file_name(name).save_file(),
            Errand::Save { name: name.into(), bytes },
        );
    }

    fn copy(&mut self, context: &egui::Context, text: &str) {
        context.copy_text(text.into());
        self.inbox.send(Message::Done("Copied.".into()));
    }

    fn keep_state(&mut self, state: &State, _moved_on: bool) {
        store::keep_state(state);
    }

    fn keep(&mut self, shelf: Shelf, text: &str) -> bool {
        store::keep(&shelf.name().join("."), text)
    }

    fn kept(&self, shelf: Shelf) -> String {
        store::read(&shelf.name().join(".")).unwrap_or_default()
    }

    fn show(&mut self, context: &egui::Context) {
        if let Ok(errand) = self.questions.try_recv() {
            let suggestion = if let Errand::Save { name, .. } = &errand { name.clone() } else { String::new() };
            self.asking = Some((errand, suggestion));
        }
        self.ask_for_path(context);
        for file in context.input(|input| input.raw.dropped_files.clone()) {
            self.inbox.send(Errand::Open.run(file.path()));
        }
    }
}
