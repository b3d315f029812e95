//! The eframe app: a thin layer that shows a [`State`] and edits it.

mod action;
mod cards;
mod code_dialogs;
pub mod dialogs;
mod figure_dialog;
mod findings;
pub mod graphics;
mod history;
pub mod host;
mod importing;
mod keeping;
mod layout;
mod lesson;
pub mod paint;
mod panes;
mod perform;
mod pointing;
pub mod preferences;
mod presenting;
mod share;
pub mod slider;
mod stepper;
mod strip;
pub mod theme;
mod top_bar;
mod walking;
pub mod widgets;

use crate::Scene;
use crate::camera::walk::Walk;
use crate::scene::field::Field;
use crate::scene::findings::Finding;
use crate::state::{State, View};
use action::Action;
use dialogs::{Dialog, Notice};
use graphics::Graphics;
use history::History;
use host::{Host, Inbox};
pub use panes::grid;
use preferences::Preferences;
use stepper::Stepper;

pub struct App {
    pub scene: Scene,
    pub view: View,
    /// What Reset goes back to: the last scene opened in each model.
    opened: [Option<Scene>; 2],
    /// The scene of the model that is not showing, as it was left.
    set_aside: Option<Scene>,
    history: History,
    /// Counts the scenes opened. What a widget remembers about one scene is filed under it.
    epoch: u64,
    findings: (Scene, Vec<Finding>),
    stepper: Stepper,
    /// Whether the fly-by is playing.
    flying: bool,
    importing: Option<importing::Importing>,
    viewers: panes::Viewers,
    /// The number that the pointer or the focus is on.
    pointed: Option<Field>,
    actions: Vec<Action>,
    dialog: Option<Dialog>,
    notice: Option<Notice>,
    course: Option<lesson::Course>,
    presenting: Option<presenting::Presenting>,
    /// Set in another page's frame: the only controls to offer.
    pub embedded: Option<Vec<String>>,
    pub preferences: Preferences,
    kept: keeping::Kept,
    pub graphics: Option<Graphics>,
    host: Box<dyn Host>,
    inbox: Inbox,
}

impl App {
    /// Without `graphics` the panes have only their labels, which is enough for most tests.
    pub fn new(
        context: &egui::Context,
        state: State,
        graphics: Option<Graphics>,
        host: Box<dyn Host>,
        inbox: Inbox,
    ) -> Self {
        theme::install(context);
        let preferences = Preferences::from_json(&host.preferences());
        preferences.apply(context);
        let State { scene, view, lesson, .. } = state.clone();
        let mut opened = [None, None];
        opened[perform::model_index(&scene)] = Some(scene.clone());
        let mut app = Self {
            opened,
            set_aside: None,
            history: History::new(&scene),
            epoch: 0,
            findings: (scene.clone(), crate::scene::findings::of(&scene)),
            stepper: Stepper::default(),
            flying: false,
            importing: None,
            viewers: panes::Viewers::default(),
            pointed: None,
            actions: Vec::new(),
            dialog: None,
            notice: None,
            course: None,
            presenting: None,
            embedded: None,
            kept: keeping::Kept::new(state, preferences.clone()),
            preferences,
            graphics,
            host,
            inbox,
            scene,
            view,
        };
        lesson.into_iter().for_each(|bookmark| app.begin_lesson(bookmark));
        app
    }

    pub fn state(&self) -> State {
        let mut state = State::new(self.scene.clone(), self.view.clone());
        state.lesson = self.course.as_ref().map(|course| course.bookmark.clone());
        state
    }

    /// One frame.
    pub fn show(&mut self, ui: &mut egui::Ui) {
        let context = ui.ctx().clone();
        for message in self.inbox.take() {
            self.receive(message);
        }
        self.take_pasted_text(&context);
        self.actions.extend(action::pressed(&context));
        for action in std::mem::take(&mut self.actions) {
            self.perform(&context, action);
        }
        self.continue_import(&context);
        self.move_rig(ui);
        if self.findings.0 != self.scene {
            self.findings = (self.scene.clone(), crate::scene::findings::of(&self.scene));
        }
        let (view_before, pointed_before) = (self.view.clone(), self.pointed);
        self.lay_out(ui);
        self.show_presenting(&context);
        self.show_dialogs(&context);
        self.host.show(&context);

        let gesturing =
            context.input(|input| input.pointer.any_down() || !input.keys_down.is_empty() || input.is_scrolling());
        if !gesturing && !self.flying {
            self.history.settle(&self.scene);
            self.keep(&context);
        }
        // What was changed during this frame has not been drawn everywhere yet.
        if !self.actions.is_empty()
            || self.findings.0 != self.scene
            || view_before != self.view
            || pointed_before != self.pointed
        {
            context.request_repaint();
        }
    }

    /// Runs `then` with the walk of the scene as it is now.
    fn with_walk<T>(&mut self, then: impl FnOnce(&mut Self, &Walk) -> T) -> T {
        let chain = self.scene.chain();
        let walk = Walk::new(&chain, &self.view.toggled);
        then(self, &walk)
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

/// The time since the last frame, for animation. After a rest it is that of one frame.
fn frame_seconds(ui: &egui::Ui) -> f64 {
    ui.input(|input| input.stable_dt.min(0.25)).into()
}
