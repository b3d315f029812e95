//! Carries out actions, and opens what arrives from outside.

use super::App;
use crate::code::Options;
use crate::input::{self, Contents};
use crate::scene::edit::Edit;
use crate::scene::import::FILE_CAPACITY;
use crate::state::{Bookmark, Mode, State, View};
use crate::ui::action::{Action, Aid, Dialog, ViewChange};
use crate::ui::host::Message;
use crate::ui::layout::Presenting;
use crate::ui::notice::Notice;
use crate::ui::pointing::Pointing;
use crate::{Error, Scene, lesson, link};
use std::rc::Rc;

impl App {
    /// The one place where what the user asks for changes anything.
    pub fn apply(&mut self, action: Action) {
        let context = self.inbox.context().clone();
        let (document, stepper) = (&mut self.document, &mut self.playback.stepper);
        let in_lesson = document.course().is_some();
        let is_blank = self.chrome.presenting.as_ref().is_some_and(|presenting| presenting.has(Aid::Blank));
        match action {
            Action::Next | Action::Previous | Action::Escape if is_blank => self.apply(Action::SwitchAid(Aid::Blank)),
            Action::Edit(Edit::Pin) if document.view().mode != Mode::Compare => {
                // Outside the comparison, whatever is changed next is to be B's alone.
                document.change(|scene, _, _| [Edit::EndComparison, Edit::Pin].map(|edit| scene.apply(edit)));
                let words = "**This camera is now A.** Change anything, then choose **Compare** to see both.";
                self.dialogs.notice = Some(Notice::done(words.into()));
            }
            Action::OnPinned(action) => {
                document.change(|scene, _, _| scene.swap_cameras());
                self.apply(*action);
                self.document.change(|scene, _, _| scene.swap_cameras());
            }
            Action::Edit(edit) => document.change(|scene, view, _| {
                // A topic has panes of its own.
                if matches!(edit, Edit::Topic(_)) {
                    (view.panes, view.enlarged) = (Vec::new(), None);
                }
                scene.apply(edit);
            }),
            Action::EditFrom(start, edit) => document.change(|scene, _, _| {
                *scene = Scene::clone(&start);
                scene.apply(edit);
            }),
            Action::SetControl(field, value) => {
                self.dialogs.notice.take_if(|notice| notice.is_complaint);
                document.change(|scene, _, _| scene.apply(Edit::Set(field, value)));
                self.pointing = Pointing::at(field, document.frame(), None);
                let chosen = document.view().position(document.frame()).ceil() as usize;
                if let Some(position) = self.pointing.as_ref().and_then(|pointing| pointing.position(chosen))
                    && document.view().mode == Mode::SideBySide
                {
                    self.apply(Action::GoTo(position as f64));
                }
            }
            Action::PointAt(field) => self.pointed = field,
            Action::Light(thing) => self.lit = thing,
            Action::Assume(name, value) => {
                if let Err(error) = document.assume(&name, value) {
                    self.report("The code could not be read with that value", &error);
                }
            }
            Action::Mend(mended) => {
                document.change(|scene, _, _| *scene = Rc::unwrap_or_clone(mended));
                self.viewers.refit_all();
            }
            Action::Undo | Action::Redo => {
                if document.travel(matches!(action, Action::Undo)) {
                    self.viewers.forget_framing();
                }
            }
            Action::Reset => {
                document.reset();
                self.viewers.forget_framing();
            }

            Action::View(change) => {
                if matches!(change, ViewChange::Layer(..) | ViewChange::Focus(_) | ViewChange::UsualLayers) {
                    self.viewers.refit_all();
                }
                document.change_view(change)
            }
            Action::Next
                if self.chrome.presenting.is_some()
                    && let Some(next) = document.next_lesson() =>
            {
                self.open_lesson(Bookmark::first_of(next.id))
            }
            Action::Next if in_lesson => self.go_to_step(|step| step + 1),
            Action::Previous if in_lesson => self.go_to_step(|step| step - 1),
            Action::First if in_lesson => self.go_to_step(|_| 1),
            Action::Last if in_lesson => self.go_to_step(|_| usize::MAX),
            Action::Next | Action::NextStage => document.change(|_, view, frame| stepper.step(view, frame, true)),
            Action::Previous | Action::PreviousStage => {
                document.change(|_, view, frame| stepper.step(view, frame, false))
            }
            Action::First => self.apply(Action::GoTo(0.0)),
            Action::Last => self.apply(Action::GoTo(f64::MAX)),
            Action::GoTo(position) => {
                stepper.playing = false;
                document.change(|_, view, frame| view.go_to(&frame.walk, position));
            }
            Action::Scrub(position) => {
                stepper.jump();
                self.apply(Action::GoTo(position));
            }
            Action::GoToStage(id) => drop(self.go_to_stage(&id)),
            Action::PlayOrPause => document.change(|_, view, frame| stepper.play_or_pause(view, frame)),
            Action::Fly(on) => self.playback.flying = on,
            Action::SetMode(mode) => {
                document.change(|scene, view, _| {
                    if mode == Mode::Compare && view.mode != mode {
                        scene.prepare_comparison();
                        (view.stage, view.enlarged) = (None, None);
                    }
                    view.mode = mode;
                });
                stepper.jump();
            }
            Action::SwitchMode => {
                let other = if document.view().mode == Mode::Step { Mode::SideBySide } else { Mode::Step };
                self.apply(Action::SetMode(other));
            }
            Action::Refit(Some(slot)) => {
                document.change(|_, view, _| view.observers.remove(slot));
                self.viewers.refit(slot);
            }
            Action::Refit(None) => {
                document.change(|_, view, _| view.observers.clear());
                self.viewers.refit_all();
            }

            Action::SwitchModel => {
                let was_comparing = document.view().mode == Mode::Compare && !in_lesson;
                document.switch_model();
                self.start_afresh();
                if was_comparing {
                    self.apply(Action::SetMode(Mode::Compare));
                }
            }
            Action::Preset(id) => Scene::preset(id).into_iter().for_each(|scene| self.open_scene(scene)),
            Action::Lesson(id) => {
                let step = self.progress.of(id).resume.max(1);
                self.open_lesson(Bookmark { step, ..Bookmark::first_of(id) });
                let words = format!(
                    "You left this lesson at step {step}. **Step {step} ▾** at the bottom lists all its steps."
                );
                self.dialogs.notice = (step > 1).then(|| Notice::done(words));
            }
            Action::GoToStep(step) => self.go_to_step(|_| step),
            Action::Another => {
                if document.another_exercise().is_some() {
                    self.viewers.forget_framing();
                }
            }
            Action::ForgetProgress => self.progress.forget(&mut *self.host),
            Action::Make(on) => self.open_editor(on),
            Action::Draft(change) => self.change_draft(change),
            Action::PlayDraft(step) => self.play_draft(step),
            Action::Attempt(attempt) => {
                if document.attempt(attempt) {
                    self.viewers.refit_all();
                }
            }
            Action::AllControls(all) => document.offer_all_controls(all),
            Action::LeaveLesson => self.leave_lesson(),
            Action::Load(text) => {
                let result = self.load(&text);
                self.dialogs.answer_paste(result);
            }
            Action::Resume(state) => self.open(Rc::unwrap_or_clone(state)),
            Action::Import(name, model) => {
                let mut scene = document.scene().clone();
                scene.import(&name, Rc::unwrap_or_clone(model));
                document.replace_scene(scene);
                self.viewers.forget_framing();
            }

            Action::Show(Dialog::Paste) if self.host.ask_for_code(document.scene().source_text()) => {
                self.dialogs.close()
            }
            Action::Show(dialog) => {
                let draft = self.editor.as_ref().map(|editor| editor.bookmark(1));
                self.dialogs.open(dialog, document, draft, context.theme() == egui::Theme::Dark)
            }
            Action::Notify(notice) => self.dialogs.notice = Some(notice),
            Action::Escape if self.dialogs.is_open() => self.dialogs.close(),
            Action::Escape if self.dialogs.notice.is_some() => self.dialogs.notice = None,
            Action::Escape if document.scene().pixel.is_some() => self.apply(Edit::Pixel(None).into()),
            Action::Escape if self.chrome.presenting.is_some() => self.apply(Action::Present(false)),
            Action::Escape => document.change_view(ViewChange::Enlarge(None)),
            Action::Open => self.host.open_file(),
            Action::Save => self.save(),
            Action::SaveAs(extension, bytes) => {
                self.host.save_file(&format!("{}.{extension}", document.file_stem()), bytes)
            }
            Action::SaveNamed(name, bytes) => self.host.save_file(&name, bytes),
            Action::Copy(text) => self.host.copy(&context, &text),

            Action::Present(on) if on == self.chrome.presenting.is_some() => {}
            Action::Present(on) => {
                self.chrome.presenting = on.then(Presenting::default);
                self.host.set_full_screen(&context, on);
                self.preferences.apply(&context);
                self.inbox.wake();
            }
            Action::SwitchPresenting => self.apply(Action::Present(self.chrome.presenting.is_none())),
            Action::SwitchAid(aid) => self.chrome.presenting.iter_mut().for_each(|presenting| presenting.switch(aid)),
            Action::SwitchTheme => {
                let dark = context.theme() != egui::Theme::Dark;
                self.preferences.dark = Some(dark);
                context.set_theme(egui::Theme::from_dark_mode(dark));
            }
            Action::SwitchBackend => self.host.switch_backend(),
            Action::ReduceMotion(on) => self.preferences.reduced_motion = Some(on),
            Action::TextSize(factor) => context.set_zoom_factor(factor),
            Action::SetSite(site) => self.preferences.site = Some(site),
            Action::DismissWelcome => self.preferences.welcomed = true,
        }
    }

    pub(super) fn open_lesson(&mut self, bookmark: Bookmark) {
        self.dialogs.close();
        match lesson::state_at(bookmark) {
            Ok(state) => self.open(state),
            Err(error) => self.report("The lesson could not be opened", &error),
        }
    }

    /// What only a step's text made sense of goes with it.
    fn leave_lesson(&mut self) {
        self.document.leave_lesson();
        self.document.change(|scene, view, _| {
            if view.without_strip || view.staging != Default::default() {
                *view = View::first_of(scene);
            }
        });
        self.viewers.forget_framing();
        self.show_chosen_step();
    }

    /// `to` takes the step's number, counted from 1, to the next one's.
    fn go_to_step(&mut self, to: impl FnOnce(usize) -> usize) {
        let Some(left) = self.document.go_to_step(to) else { return };
        let (view, glides) = (self.document.view(), left.scene.differences(self.document.scene()).is_some());
        if !glides || (view.mode, &view.toggled) != (left.view.mode, &left.view.toggled) {
            self.playback.stepper.jump();
        }
        if glides {
            self.viewers.refit_all();
        } else {
            self.viewers.forget_framing();
        }
        self.playback.leave(left.scene);
    }

    pub fn go_to_stage(&mut self, id: &str) -> Result<(), Error> {
        self.playback.stepper.playing = false;
        self.inbox.wake();
        self.document.change(|scene, view, _| view.go_to_named(scene, id))
    }

    fn save(&mut self) {
        self.apply(Action::SaveAs("toml", self.document.scene().to_toml().into_bytes()));
        let left_out = self.document.scene().within_capacity(FILE_CAPACITY).1;
        if !left_out.is_empty() {
            let names = left_out.join(", ");
            self.dialogs.notice = Some(Notice::failed(format!(
                "**{names} is too large for a scene file**, which keeps only its name and place. Keep the OBJ, and open it after the scene."
            )));
        }
    }

    /// Tells the user what failed and why.
    pub fn report(&mut self, what: &str, error: &Error) {
        self.dialogs.notice = Some(Notice::of_error(what, error));
        self.inbox.wake();
    }

    /// The state is offered and not simply opened, in case it is what stopped the app.
    pub fn offer_to_resume(&mut self, why: String, state: State) {
        self.dialogs.offer_to_resume(why, state);
    }

    /// Opens anything that [`input::read`] can. If that fails, the scene stays as it was.
    pub fn load(&mut self, text: &str) -> Result<(), Error> {
        input::read(text).map(|state| if link::is_link(text) { self.open(state) } else { self.open_read(state) })
    }

    /// Opens a link that Back or Forward has led to, without making a new place in the history.
    pub fn follow_address(&mut self, link: &str) {
        if let Err(error) = self.load(if link.len() > 1 { link } else { "preset:default" }) {
            self.report("The link could not be opened", &error);
        }
        self.keeper.take_as_kept(self.document.state());
    }

    pub(super) fn receive(&mut self, message: Message) {
        match message {
            Message::Opened { name, bytes } => {
                match input::open_file(bytes, &Options { file_name: name.clone(), ..Options::default() }) {
                    Ok(Contents::State(state, warning)) => {
                        self.open_read(*state);
                        self.dialogs.notice = warning.map(|warning| Notice::failed(format!("**{name}:** {warning}.")));
                    }
                    Ok(Contents::Model(reader)) => self.dialogs.start_import(name, *reader),
                    Err(error) => self.report(&format!("{name} could not be opened"), &error),
                }
            }
            Message::Done(text) => drop(self.dialogs.notice.get_or_insert(Notice::done(text))),
            Message::Failed(text) => self.dialogs.notice = Some(Notice::failed(text)),
        }
    }

    /// Ctrl+V outside any text field opens what is on the clipboard.
    pub(super) fn take_pasted_text(&mut self, context: &egui::Context) {
        let as_text =
            |event: &egui::Event| if let egui::Event::Paste(text) = event { Some(text.clone()) } else { None };
        if let Some(text) = context.input(|input| input.events.iter().find_map(as_text))
            && !context.text_edit_focused()
            && !self.dialogs.is_open()
            && let Err(error) = self.load(&text)
        {
            self.report("What was pasted could not be read", &error);
        }
    }

    /// A lesson, or a link in a file, brings a view. A scene alone is shown in the way that the last one was.
    fn open_read(&mut self, state: State) {
        if state.lesson.is_none() && state.view == View::first_of(&state.scene) {
            self.open_scene(state.scene)
        } else {
            self.open(state)
        }
    }

    fn open_scene(&mut self, scene: Scene) {
        let view = self.document.fresh_view(&scene);
        self.open(State::new(scene, view));
    }

    pub(super) fn open(&mut self, state: State) {
        self.document.open(state);
        self.dialogs.notice = None;
        self.start_afresh();
    }

    /// After another scene has been opened: nothing eases from the last, and Back returns to it.
    fn start_afresh(&mut self) {
        self.playback = Default::default();
        self.viewers.forget_framing();
        self.keeper.move_on();
        self.inbox.wake();
    }
}
