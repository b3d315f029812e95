//! Carries out actions, and opens what arrives from outside.

use super::App;
use super::action::Action;
use super::code_dialogs::Paste;
use super::dialogs::{Dialog, Notice};
use super::host::Message;
use crate::code::{Options, write::Form};
use crate::lesson::Bookmark;
use crate::scene::import::FILE_CAPACITY;
use crate::scene::{obj, text};
use crate::state::{Mode, State, View};
use crate::{Error, Scene, input};

pub(super) fn model_index(scene: &Scene) -> usize {
    usize::from(scene.axes().is_some())
}

impl App {
    pub(super) fn perform(&mut self, context: &egui::Context, action: Action) {
        match action {
            Action::Next if self.course.is_some() => self.go_to_step(|step| step + 1),
            Action::Previous if self.course.is_some() => self.go_to_step(|step| step - 1),
            Action::First if self.course.is_some() => self.go_to_step(|_| 1),
            Action::Last if self.course.is_some() => self.go_to_step(|_| usize::MAX),
            Action::Next | Action::NextStage => self.with_walk(|app, walk| app.stepper.step(&mut app.view, walk, true)),
            Action::Previous | Action::PreviousStage => {
                self.with_walk(|app, walk| app.stepper.step(&mut app.view, walk, false))
            }
            Action::Lesson(id) => Bookmark::first_of(id).state().into_iter().for_each(|state| self.open(state)),
            Action::LeaveLesson => self.leave_lesson(),
            Action::Present => self.present(context, self.presenting.is_none()),
            Action::SwitchCards => self.presenting.iter_mut().for_each(|presenting| presenting.with_cards ^= true),
            Action::Share => self.dialog = Some(Dialog::Share(Default::default())),
            Action::SaveFigure => self.dialog = Some(Dialog::Figure(Box::new(self.new_figure_dialog(context)))),
            Action::First | Action::Last => self.with_walk(|app, walk| {
                app.stepper.playing = false;
                app.view.go_to(walk, if action == Action::First { 0.0 } else { f64::MAX });
            }),
            Action::PlayOrPause => self.with_walk(|app, walk| app.stepper.play_or_pause(&mut app.view, walk)),
            Action::SetMode(mode) => {
                self.view.mode = mode;
                self.stepper.jump();
            }
            Action::SwitchMode => self.perform(
                context,
                Action::SetMode(if self.view.mode == Mode::Step { Mode::SideBySide } else { Mode::Step }),
            ),
            Action::SetTopic(topic) => {
                self.scene.set_topic(topic);
                (self.view.panes, self.view.enlarged) = (Vec::new(), None);
            }
            Action::SwitchModel => self.switch_model(),
            Action::Preset(id) => {
                if let Ok(scene) = Scene::preset(id) {
                    self.open(State::new(scene, self.fresh_view()));
                }
            }
            Action::Undo | Action::Redo => {
                let scene = if action == Action::Undo {
                    self.history.undo(&self.scene)
                } else {
                    self.history.redo(&self.scene)
                };
                scene.into_iter().for_each(|scene| self.return_to(scene));
            }
            Action::Reset => {
                let scene = self.opened[model_index(&self.scene)].clone().unwrap_or_default();
                self.view.observers.clear();
                self.replace_scene(scene);
            }
            Action::Open => self.host.open_file(),
            Action::Save => self.save(),
            Action::Paste => {
                let text = self.scene.source.as_ref().map(|source| source.text.clone()).unwrap_or_default();
                self.dialog =
                    (!self.host.ask_for_code(&text)).then(|| Dialog::Paste(Paste { text, ..Paste::default() }));
            }
            Action::ShowCode => {
                self.dialog = Some(Dialog::Code(if self.scene.axes().is_some() { Form::Octave } else { Form::OpenGl }))
            }
            Action::Refit => {
                self.view.observers.clear();
                self.viewers.refit_all();
            }
            Action::SwitchTheme => {
                let dark = context.theme() != egui::Theme::Dark;
                self.preferences.dark = Some(dark);
                context.set_theme(egui::Theme::from_dark_mode(dark));
            }
            Action::Help => self.dialog = if self.dialog.is_some() { None } else { Some(Dialog::Help) },
            Action::Escape if self.dialog.is_some() => self.dialog = None,
            Action::Escape if self.notice.is_some() => self.notice = None,
            Action::Escape if self.scene.pixel.is_some() => self.scene.pixel = None,
            Action::Escape if self.presenting.is_some() => self.present(context, false),
            Action::Escape => self.view.enlarged = None,
        }
    }

    pub(super) fn receive(&mut self, message: Message) {
        match message {
            Message::Opened { name, bytes } => {
                let opened = match obj::is_obj(&name, &bytes) {
                    true => self.start_import(&name, bytes),
                    false => {
                        text::check_length(bytes.len()).and_then(|()| self.load_named(&name, &text::decode(&bytes)))
                    }
                };
                if let Err(error) = opened {
                    self.report(&format!("{name} could not be opened"), &error);
                }
            }
            Message::Done(text) => drop(self.notice.get_or_insert(Notice::done(text))),
            Message::Failed(text) => self.notice = Some(Notice::failed(text)),
        }
    }

    fn save(&mut self) {
        self.host.save_file(&format!("{}.toml", self.file_stem()), self.scene.to_toml().into_bytes());
        let left_out = self.scene.within_capacity(FILE_CAPACITY).1;
        if !left_out.is_empty() {
            let names = left_out.join(", ");
            self.notice = Some(Notice::failed(format!(
                "**{names} is too large for a scene file**, which keeps only its name and place. Keep the OBJ, and open it after the scene."
            )));
        }
    }

    /// Tells the user what failed and why.
    pub fn report(&mut self, what: &str, error: &Error) {
        self.notice = Some(Notice::failed(format!("**{what}:** {error}.")));
        self.inbox.wake();
    }

    /// Opens anything that [`input::read`] can. If that fails, the scene stays as it was.
    pub fn load(&mut self, text: &str) -> Result<(), Error> {
        self.load_named("", text)
    }

    /// Ctrl+V outside any text field opens what is on the clipboard.
    pub(super) fn take_pasted_text(&mut self, context: &egui::Context) {
        let pasted = context.input(|input| {
            input
                .events
                .iter()
                .find_map(|event| if let egui::Event::Paste(text) = event { Some(text.clone()) } else { None })
        });
        if let Some(Err(error)) =
            pasted.filter(|_| !context.text_edit_focused() && self.dialog.is_none()).map(|text| self.load(&text))
        {
            self.report("What was pasted could not be read", &error);
        }
    }

    fn load_named(&mut self, file_name: &str, text: &str) -> Result<(), Error> {
        let mut state = input::read_with(text, &Options { file_name: file_name.into(), ..Options::default() })?;
        if !crate::state::link::is_link(text) && state.lesson.is_none() {
            state.view = self.fresh_view();
        }
        self.open(state);
        Ok(())
    }

    pub fn open(&mut self, state: State) {
        self.leave_lesson();
        self.opened[model_index(&state.scene)] = Some(state.scene.clone());
        self.replace_scene(state.scene);
        state.lesson.into_iter().for_each(|bookmark| self.begin_lesson(bookmark));
        (self.view, self.kept.moved_on) = (state.view, true);
        self.notice = None;
        self.stepper.jump();
    }

    pub fn go_to_stage(&mut self, id: &str) -> Result<(), Error> {
        self.stepper.playing = false;
        self.inbox.wake();
        self.view.go_to_named(&self.scene, id)
    }

    /// The view for another scene: only the choice between side by side and step carries over.
    fn fresh_view(&self) -> View {
        View { mode: self.view.mode, ..View::default() }
    }

    /// Puts another scene in place as one undo step, and frames it afresh.
    pub(super) fn replace_scene(&mut self, scene: Scene) {
        self.history.settle(&self.scene);
        let old = std::mem::replace(&mut self.scene, scene);
        if model_index(&old) != model_index(&self.scene) {
            self.set_aside = Some(old);
            self.view = self.fresh_view();
            self.stepper.jump();
        }
        self.history.settle(&self.scene);
        self.epoch += 1;
        self.viewers.forget_framing();
        self.inbox.wake();
    }

    /// Shows a scene from the history.
    fn return_to(&mut self, scene: Scene) {
        let old = std::mem::replace(&mut self.scene, scene);
        if (model_index(&old), &old.title) != (model_index(&self.scene), &self.scene.title) {
            self.view = self.fresh_view();
            self.viewers.forget_framing();
        }
        if model_index(&old) != model_index(&self.scene) {
            self.set_aside = Some(old);
        }
    }

    fn switch_model(&mut self) {
        self.leave_lesson();
        self.kept.moved_on = true;
        let other = 1 - model_index(&self.scene);
        let first = || Scene::preset(["default", "octave"][other]).unwrap_or_default();
        let opened = self.opened[other].get_or_insert_with(first).clone();
        let scene = self.set_aside.take().filter(|scene| model_index(scene) == other).unwrap_or(opened);
        self.replace_scene(scene);
    }

    /// The scene's title as a file name.
    pub(super) fn file_stem(&self) -> String {
        let title = self.scene.title.to_lowercase();
        let words: Vec<_> =
            title.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).take(6).collect();
        if words.is_empty() { "scene".into() } else { words.join("-") }
    }
}
