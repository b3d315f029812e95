//! The state that is being worked on, its history, and what follows from it.

use super::action::{Attempt, ViewChange};
use super::course::{Course, Unfinished};
use super::history::History;
use crate::lesson::{BuiltIn, LESSONS, Lesson};
use crate::scene::findings::Finding;
use crate::state::frame::Frame;
use crate::state::pane::Pane;
use crate::state::{Bookmark, Mode, State, View};
use crate::{Error, Scene};
use std::rc::Rc;

pub struct Document {
    state: State,
    /// Always that of `state`.
    frame: Rc<Frame>,
    history: History,
    /// What Reset goes back to: the last scene opened in each model.
    opened: [Option<Scene>; 2],
    /// The scene of the model that is not showing, as it was left.
    set_aside: Option<Scene>,
    course: Option<Course>,
    generation: u64,
}

fn model_index(scene: &Scene) -> usize {
    usize::from(scene.axes().is_some())
}

/// A title as a file name.
pub(super) fn file_stem(title: &str, otherwise: &str) -> String {
    let title = title.to_lowercase();
    let words: Vec<_> =
        title.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).take(6).collect();
    if words.is_empty() { otherwise.into() } else { words.join("-") }
}

impl Document {
    pub(super) fn new(state: State) -> Self {
        let mut document = Self {
            frame: state.frame().into(),
            history: History::new(&state.scene),
            state: state.clone(),
            opened: [None, None],
            set_aside: None,
            course: None,
            generation: 0,
        };
        document.open(state);
        document
    }

    pub fn state(&self) -> &State {
        &self.state
    }

    pub fn scene(&self) -> &Scene {
        &self.state.scene
    }

    pub fn view(&self) -> &View {
        &self.state.view
    }

    pub fn frame(&self) -> &Rc<Frame> {
        &self.frame
    }

    pub(super) fn course(&self) -> Option<&Course> {
        self.course.as_ref()
    }

    /// The built-in lesson that follows, once this one is at its last step.
    pub(super) fn next_lesson(&self) -> Option<&'static BuiltIn> {
        let (course, bookmark) = self.course().zip(self.state.lesson.as_ref())?;
        let next = LESSONS.get(LESSONS.iter().position(|lesson| lesson.id == bookmark.id)? + 1)?;
        course.is_at_last_step().then_some(next)
    }

    /// The course through a built-in lesson, and that lesson's id.
    pub(super) fn built_in_course(&mut self) -> Option<(&str, &mut Course)> {
        let bookmark = self.state.lesson.as_ref().filter(|bookmark| bookmark.text.is_empty())?;
        Some((&bookmark.id, self.course.as_mut()?))
    }

    /// Counts the scenes opened. What a widget remembers about one scene is filed under it.
    pub(super) fn generation(&self) -> u64 {
        self.generation
    }

    pub(super) fn can_undo(&self) -> bool {
        self.history.can_undo(self.scene())
    }

    pub(super) fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    /// None while they would give an exercise away, or while a lesson shows no picture that they could be about.
    pub(super) fn shown_findings(&self) -> &[Finding] {
        let is_diagram = |pane: &Pane| matches!(pane, Pane::Diagram | Pane::DepthPlot);
        let panes = &self.state.view.panes;
        let is_abstract = !panes.is_empty() && panes.iter().all(is_diagram);
        if self.course().is_some_and(|course| course.hides_findings() || is_abstract) {
            &[]
        } else {
            self.frame.findings()
        }
    }

    /// The scene's title as a file name.
    pub(super) fn file_stem(&self) -> String {
        file_stem(&self.scene().title, "scene")
    }

    /// Every change goes through here, so that the frame is never stale and never made twice.
    pub(super) fn change<T>(&mut self, change: impl FnOnce(&mut Scene, &mut View, &Frame) -> T) -> T {
        let result = change(&mut self.state.scene, &mut self.state.view, &self.frame);
        self.refresh();
        result
    }

    fn refresh(&mut self) {
        if self.view().mode == Mode::Compare && self.scene().compare.is_none() {
            self.state.view.mode = Mode::SideBySide;
        }
        if !self.frame.is_of(self.scene(), &self.view().toggled) {
            self.frame = self.state.frame().into();
        }
        if let Some(course) = &mut self.course {
            course.follow(&self.frame);
        }
    }

    pub(super) fn change_view(&mut self, change: ViewChange) {
        let view = &mut self.state.view;
        match change {
            ViewChange::Panes(panes) => view.panes = panes,
            ViewChange::Enlarge(pane) => view.enlarged = pane,
            ViewChange::Matrix(shown) => view.matrix = shown,
            ViewChange::MemoryOrder(on) => view.memory_order = on,
            ViewChange::Observer(slot, adjustment) => drop(view.observers.insert(slot.into(), adjustment)),
            ViewChange::Arrange(arrangement) => (view.arrangement, view.enlarged) = (arrangement, None),
            ViewChange::Layer(layer, Some(visibility)) => drop(view.staging.layers.insert(layer, visibility)),
            ViewChange::Layer(layer, None) => drop(view.staging.layers.remove(&layer)),
            ViewChange::Focus(focus) => view.staging.focus = focus,
            ViewChange::UsualLayers => (view.staging.layers, view.staging.focus) = Default::default(),
        }
    }

    /// Call it between gestures, so that a whole drag is one step to undo.
    pub(super) fn settle(&mut self) {
        self.history.settle(&self.state.scene);
    }

    /// The scene and the view are the state's own: a link may have changed them from its lesson step's.
    pub(super) fn open(&mut self, state: State) {
        self.leave_lesson();
        self.opened[model_index(&state.scene)] = Some(state.scene.clone());
        self.put_in_place(state.scene);
        self.state.view = state.view;
        if let Some(bookmark) = state.lesson
            && let Ok(lesson) = Lesson::at(&bookmark)
        {
            let history_before = std::mem::replace(&mut self.history, History::new(&self.state.scene));
            let course = self.course.insert(Course::new(lesson, &bookmark, history_before));
            self.opened[model_index(&course.step().scene)] = Some(course.step().scene.clone());
            self.state.lesson = Some(bookmark);
        }
        self.refresh();
    }

    /// The view for another scene: only the choice between side by side and step carries over.
    pub(super) fn fresh_view(&self, scene: &Scene) -> View {
        let first = View::first_of(scene);
        if self.view().mode == Mode::Step && first.mode != Mode::Compare {
            View { mode: Mode::Step, ..first }
        } else {
            first
        }
    }

    /// Puts another scene in place as one step to undo.
    pub(super) fn replace_scene(&mut self, scene: Scene) {
        self.put_in_place(scene);
        self.refresh();
    }

    fn put_in_place(&mut self, scene: Scene) {
        self.settle();
        let old = std::mem::replace(&mut self.state.scene, scene);
        if model_index(&old) != model_index(self.scene()) {
            (self.set_aside, self.state.view) = (Some(old), self.fresh_view(self.scene()));
        }
        self.settle();
        self.generation += 1;
    }

    pub(super) fn reset(&mut self) {
        self.state.view.observers.clear();
        self.replace_scene(self.opened[model_index(self.scene())].clone().unwrap_or_default());
    }

    pub(super) fn switch_model(&mut self) {
        self.leave_lesson();
        let other = 1 - model_index(self.scene());
        let first = || Scene::preset(["default", "octave"][other]).unwrap_or_default();
        let opened = self.opened[other].get_or_insert_with(first).clone();
        let scene = self.set_aside.take().filter(|scene| model_index(scene) == other).unwrap_or(opened);
        self.replace_scene(scene);
    }

    /// Undoes, or else redoes. Returns whether that led to quite another scene.
    pub(super) fn travel(&mut self, back: bool) -> bool {
        let now = &self.state.scene;
        let Some(scene) = (if back { self.history.undo(now) } else { self.history.redo(now) }) else { return false };
        let old = std::mem::replace(&mut self.state.scene, scene);
        let is_other_model = model_index(&old) != model_index(self.scene());
        let is_another = is_other_model || old.title != self.scene().title;
        if is_another {
            self.state.view = self.fresh_view(self.scene());
        } else if old.compare.is_none() && self.scene().compare.is_some() {
            self.state.view.mode = Mode::Compare;
        }
        if is_other_model {
            self.set_aside = Some(old);
        }
        self.refresh();
        is_another
    }

    pub(super) fn assume(&mut self, name: &str, value: f64) -> Result<(), Error> {
        self.state.scene = crate::code::with_assumption(self.scene(), name, value)?;
        self.refresh();
        Ok(())
    }

    pub(super) fn leave_lesson(&mut self) {
        self.state.lesson = None;
        if let Some(course) = self.course.take() {
            self.history = course.into_history_before();
        }
    }

    /// `to` takes the step's number, counted from 1, to the next one's. Returns the state left, if that is another step.
    pub(super) fn go_to_step(&mut self, to: impl FnOnce(usize) -> usize) -> Option<State> {
        let (course, bookmark) = self.course.as_mut().zip(self.state.lesson.clone())?;
        let step = to(course.number).clamp(1, course.lesson.steps.len());
        if step == course.number {
            return None;
        }
        let unfinished = course.exchange_work(bookmark.numbers, &self.state.scene, step);
        let numbers = unfinished.as_ref().map_or(0, |it| it.numbers);
        self.start_step(Bookmark { step, numbers, ..bookmark }, unfinished)
    }

    /// Gives the exercise fresh numbers. Returns the state left, if there are any.
    pub(super) fn another_exercise(&mut self) -> Option<State> {
        let (course, bookmark) = self.course().zip(self.state.lesson.clone())?;
        self.start_step(Bookmark { numbers: course.seed_after(bookmark.numbers)?, ..bookmark }, None)
    }

    fn start_step(&mut self, bookmark: Bookmark, unfinished: Option<Unfinished>) -> Option<State> {
        let course = self.course.as_mut()?;
        course.go_to(&bookmark);
        let left = std::mem::replace(&mut self.state, course.step().state(bookmark));
        self.opened[model_index(&self.state.scene)] = Some(self.state.scene.clone());
        if let Some(Unfinished { scene, work, .. }) = unfinished {
            (self.state.scene, course.work) = (scene, work);
        }
        self.history = History::new(&self.state.scene);
        self.generation += 1;
        self.refresh();
        Some(left)
    }

    /// Returns whether the scene has become the exercise's solution.
    pub(super) fn attempt(&mut self, attempt: Attempt) -> bool {
        let solution = self.course.as_mut().and_then(|course| course.attempt(attempt, &self.frame));
        let is_replaced = solution.map(|solution| self.state.scene = solution).is_some();
        self.refresh();
        is_replaced
    }

    pub(super) fn offer_all_controls(&mut self, all: bool) {
        if let Some(course) = &mut self.course {
            course.all_controls = all;
        }
    }
}
