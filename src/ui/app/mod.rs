//! One frame of the app: take in what has arrived, draw, and then apply what was asked for.

mod apply;
mod making;

use super::action::{Action, Actions};
use super::dialogs::{Around, Dialogs};
use super::document::Document;
use super::editor::Editor;
use super::host::{Host, Inbox, Shelf};
use super::keeper::Keeper;
use super::keyboard::{self, Keyboard, TypingOrder};
use super::layout::{self, Chrome, Screen};
use super::panes::Viewers;
use super::playback::{Arrival, Playback};
use super::pointing::Pointing;
use super::preferences::Preferences;
use super::progress::Progress;
use super::widgets::frame_seconds;
use crate::render::graphics::Graphics;
use crate::render::theme;
use crate::scene::field::Field;
use crate::state::State;
use crate::state::staging::Thing;
use std::rc::Rc;

pub struct App {
    document: Document,
    playback: Playback,
    viewers: Viewers,
    /// The number that the pointer or the focus is on, and what depends on it.
    pointed: Option<Field>,
    pointing: Option<Pointing>,
    /// The thing that the pointer is on.
    lit: Option<Thing>,
    dialogs: Dialogs,
    progress: Progress,
    /// While a lesson is being made.
    editor: Option<Editor>,
    keyboard: Keyboard,
    keeper: Keeper,
    pub chrome: Chrome,
    pub preferences: Preferences,
    pub graphics: Option<Graphics>,
    host: Box<dyn Host>,
    inbox: Inbox,
}

impl App {
    /// Without `graphics` the panes have only their labels, which is enough for most tests.
    pub fn new(state: State, graphics: Option<Graphics>, host: Box<dyn Host>, inbox: Inbox) -> Self {
        let (context, preferences) = (inbox.context(), Preferences::from_json(&host.kept(Shelf::Preferences)));
        theme::install(context);
        context.add_plugin(TypingOrder::default());
        // Otherwise a finger that rests before it moves asks for a context menu, and drags nothing.
        context.options_mut(|options| options.input_options.max_click_duration = f64::INFINITY);
        preferences.apply(context);
        Self {
            keeper: Keeper::new(state.clone(), preferences.clone()),
            document: Document::new(state),
            playback: Playback::default(),
            viewers: Viewers::default(),
            pointed: None,
            pointing: None,
            lit: None,
            dialogs: Dialogs::default(),
            progress: Progress::kept_by(&*host),
            editor: preferences.making.then(|| Editor::kept_by(&*host)),
            keyboard: Keyboard::default(),
            chrome: Chrome::default(),
            preferences,
            graphics,
            host,
            inbox,
        }
    }

    pub fn document(&self) -> &Document {
        &self.document
    }

    /// Nothing eases or slides.
    fn reduced_motion(&self) -> bool {
        self.preferences.reduced_motion.unwrap_or_else(|| self.host.prefers_reduced_motion())
    }

    pub fn show(&mut self, ui: &mut egui::Ui) {
        let context = ui.ctx().clone();
        context.input(|input| self.keyboard.update(input));
        self.inbox.take().into_iter().for_each(|message| self.receive(message));
        self.take_pasted_text(&context);
        keyboard::shortcuts(&context).into_iter().for_each(|action| self.apply(action));
        let is_moving = self.move_scene(&context, frame_seconds(ui));

        let (actions, drawn) = (self.draw(ui), self.document.frame().clone());

        let is_news = actions.iter().any(|action| !action.is_part_of_a_drag());
        actions.into_iter().for_each(|action| self.apply(action));
        if is_moving || is_news || !Rc::ptr_eq(&drawn, self.document.frame()) {
            context.request_repaint();
        }
        self.keep(&context, is_moving);
        self.host.show(&context);
    }

    /// Walks and flies. Returns whether it did.
    fn move_scene(&mut self, context: &egui::Context, seconds: f64) -> bool {
        let mut edits = Vec::from_iter(self.playback.flight(self.document.scene(), seconds));
        if self.document.scene().character().is_some() {
            edits.extend(self.keyboard.walking(context, seconds));
        }
        let is_moving = !edits.is_empty();
        edits.into_iter().for_each(|edit| self.apply(Action::Edit(edit)));
        is_moving
    }

    fn draw(&mut self, ui: &mut egui::Ui) -> Actions {
        let (seconds, reduced_motion) = (frame_seconds(ui), self.reduced_motion());
        let (stepper, is_reframing) = (&mut self.playback.stepper, self.viewers.is_reframing());
        let is_stepping =
            self.document.change(|_, view, frame| stepper.advance(view, frame, seconds, reduced_motion, is_reframing));
        let arrival = self.playback.arrival(self.document.scene(), seconds, reduced_motion);
        if is_stepping || arrival.is_some() {
            ui.ctx().request_repaint();
        }
        let (frame, opacity) = match arrival {
            Some(Arrival::Gliding(scene)) => (Rc::new(self.document.frame().with_scene(*scene)), 1.0),
            Some(Arrival::Fading(opacity)) => (self.document.frame().clone(), opacity),
            None => (self.document.frame().clone(), 1.0),
        };
        let highlight =
            || frame.scene.fields_named(self.document.course()?.step().highlight.as_ref()?).first().copied();
        self.pointing =
            self.pointed.or_else(highlight).and_then(|field| Pointing::at(field, &frame, self.pointing.take()));

        let staging = &self.document.view().staging;
        let with_guess = self.document.course().and_then(|course| course.staging_with_guess(staging));
        let screen = Screen {
            staging: with_guess.as_ref().unwrap_or(staging),
            progress: &self.progress,
            editor: if self.preferences.making { self.editor.as_ref() } else { None },
            document: &self.document,
            frame: &frame,
            opacity,
            pointed: self.pointed,
            lit: self.lit,
            pointing: self.pointing.as_ref(),
            playback: &self.playback,
            chrome: &self.chrome,
            host: &*self.host,
            welcomed: self.preferences.welcomed,
            reduced_motion,
        };
        let mut actions = layout::show(ui, &screen, &mut self.viewers, &mut self.graphics);
        self.graphics.iter_mut().for_each(Graphics::finish_frame);
        let (document, host, graphics) = (&self.document, &*self.host, self.graphics.as_ref());
        let around = Around { document, host, preferences: &self.preferences, progress: &self.progress, graphics };
        self.dialogs.show(ui.ctx(), around, &mut actions);
        actions
    }

    /// Ends an undo step between gestures, and gives the host what has changed.
    fn keep(&mut self, context: &egui::Context, is_moving: bool) {
        let (now, is_dragging) = context.input(|input| (input.time, input.pointer.any_down() || input.is_scrolling()));
        let repeating = self.keyboard.seconds_repeating(now);
        let at_rest = !is_moving && !is_dragging && repeating.is_none();
        if at_rest {
            self.document.settle();
        }
        if let Some((id, course)) = self.document.built_in_course() {
            self.progress.follow(id, course, &mut *self.host);
        }
        self.keeper.keep_preferences(&mut *self.host, &self.preferences);
        if let Some(seconds) = self.keeper.keep_state(&mut *self.host, self.document.state(), at_rest, now) {
            context.request_repaint_after_secs(seconds.min(repeating.unwrap_or(seconds)) as f32);
            return;
        }
        if self.chrome.presenting.is_none() && context.cumulative_frame_nr() > 0 {
            self.preferences.zoom = Some(context.zoom_factor()).filter(|zoom| *zoom != 1.0);
        }
        // Whoever has met a lesson or a finding is not new here.
        self.preferences.welcomed |= self.document.course().is_some() || !self.document.shown_findings().is_empty();
        self.keeper.keep_preferences(&mut *self.host, &self.preferences);
        self.keeper.keep_words(&mut *self.host, &self.document, self.dialogs.notice.as_ref());
    }
}

impl eframe::App for App {
    fn ui(&mut self, ui: &mut egui::Ui, _frame: &mut eframe::Frame) {
        self.show(ui);
    }

    #[cfg(target_arch = "wasm32")]
    fn as_any_mut(&mut self) -> Option<&mut dyn std::any::Any> {
        Some(self)
    }
}
