//! All that a widget, a menu or a key can ask for.

use super::notice::Notice;
use crate::Scene;
use crate::lesson::file::StepFile;
use crate::scene::edit::Edit;
use crate::scene::field::Field;
use crate::scene::obj::Model;
use crate::state::pane::Pane;
use crate::state::staging::{Layer, Thing, Visibility};
use crate::state::{Adjustment, Arrangement, Mode, Shown, State};
use std::rc::Rc;

pub type Actions = Vec<Action>;

#[derive(Clone, Debug)]
pub enum Action {
    Edit(Edit),
    /// Edits the scene as it was when a drag began, so that dragging back undoes it exactly.
    EditFrom(Rc<Scene>, Edit),
    /// Carries out an action on the pinned camera in place of the scene's own.
    OnPinned(Box<Action>),
    /// Sets a number on a card. Side by side, the strip goes to the stage that this changes.
    SetControl(Field, f64),
    /// The number that the pointer or the focus is on.
    PointAt(Option<Field>),
    /// The thing that the pointer is on, in a picture or as a symbol.
    Light(Option<Thing>),
    /// Gives a value to a name that the pasted code does not define.
    Assume(String, f64),
    Mend(Rc<Scene>),
    Undo,
    Redo,
    Reset,

    View(ViewChange),
    /// The next step of a lesson, or else the next stage.
    Next,
    Previous,
    First,
    Last,
    NextStage,
    PreviousStage,
    /// Moves to a position of the walk.
    GoTo(f64),
    /// Is at that position at once.
    Scrub(f64),
    GoToStage(String),
    PlayOrPause,
    Fly(bool),
    SetMode(Mode),
    SwitchMode,
    /// Frames the pane with this slot again, or else every pane.
    Refit(Option<&'static str>),

    SwitchModel,
    Preset(&'static str),
    /// Opens a built-in lesson where it was left, or else at its start.
    Lesson(&'static str),
    /// Counted from 1.
    GoToStep(usize),
    /// Fresh numbers for the exercise.
    Another,
    ForgetProgress,
    /// Opens or closes the lesson editor.
    Make(bool),
    Draft(DraftChange),
    /// Opens the draft as a lesson, at this step.
    PlayDraft(usize),
    Attempt(Attempt),
    AllControls(bool),
    LeaveLesson,
    /// Opens the text of the Paste dialog.
    Load(String),
    Resume(Rc<State>),
    Import(String, Rc<Model>),

    Show(Dialog),
    Notify(Notice),
    Escape,
    Open,
    Save,
    /// Saves a file named after the scene, with this extension.
    SaveAs(&'static str, Vec<u8>),
    SaveNamed(String, Vec<u8>),
    Copy(String),

    Present(bool),
    SwitchPresenting,
    /// Turns one of the presenter's aids on or off.
    SwitchAid(Aid),
    SwitchTheme,
    SwitchBackend,
    ReduceMotion(bool),
    TextSize(f32),
    SetSite(String),
    DismissWelcome,
}

/// What changes the view alone, and at once.
#[derive(Clone, Debug)]
pub enum ViewChange {
    Panes(Vec<Pane>),
    Enlarge(Option<Pane>),
    Matrix(Shown),
    MemoryOrder(bool),
    /// Of the pane with this slot.
    Observer(&'static str, Adjustment),
    Arrange(Arrangement),
    /// `None` leaves it to the pane.
    Layer(Layer, Option<Visibility>),
    Focus(Vec<String>),
    /// Puts every layer and the focus back as they usually are.
    UsualLayers,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aid {
    Text,
    Strip,
    Cards,
    Pointer,
    Blank,
}

/// A move in an exercise.
#[derive(Clone, Debug)]
pub enum Attempt {
    /// What the box with this index now holds.
    Type(usize, String),
    Check,
    /// A click on this pixel of the window.
    Place(glam::DVec2),
    Choose(usize),
    Hint,
    GiveUp,
}

#[derive(Clone, Copy, Debug)]
pub enum Dialog {
    Help,
    Paste,
    Code,
    Share,
    Figure,
    Layers,
    Lessons,
    Handout,
    Problems,
}

/// A change to the lesson that is being made.
#[derive(Clone, Debug)]
pub enum DraftChange {
    Title(String),
    /// The chosen step's words, controls or exercise.
    Rewrite(Box<StepFile>),
    /// Adds the screen as a step, after the chosen one.
    Add,
    /// Gives the chosen step what is on the screen.
    Retake,
    /// Takes the screen as the solution of the chosen step's exercise.
    Solve,
    Choose(usize),
    /// Exchanges the step at this index with the next.
    Swap(usize),
    Remove(usize),
    /// Starts again, with nothing.
    Clear,
    /// Starts again, from the lesson that is open.
    CopyLesson,
    /// Takes back the last change that replaced or removed something.
    Restore,
}

impl Action {
    /// A drag asks for the same edit in every frame while the pointer is still.
    pub fn is_part_of_a_drag(&self) -> bool {
        matches!(self, Self::EditFrom(..)) || matches!(self, Self::OnPinned(action) if action.is_part_of_a_drag())
    }

    pub fn changes_camera(&self) -> bool {
        matches!(self, Self::Edit(_) | Self::EditFrom(..) | Self::SetControl(..))
    }

    /// As asked for by a control or a pane of the pinned camera.
    pub fn on_pinned(self) -> Self {
        if self.changes_camera() { Self::OnPinned(self.into()) } else { self }
    }
}

impl From<Edit> for Action {
    fn from(edit: Edit) -> Self {
        Self::Edit(edit)
    }
}

impl From<ViewChange> for Action {
    fn from(change: ViewChange) -> Self {
        Self::View(change)
    }
}

/// Lets a button's code say what it is for: `ui.button("Undo").asks(actions, Action::Undo)`.
pub trait Asks {
    fn asks(&self, actions: &mut Actions, action: impl Into<Action>);
}

impl Asks for egui::Response {
    fn asks(&self, actions: &mut Actions, action: impl Into<Action>) {
        if self.clicked() {
            actions.push(action.into());
        }
    }
}
