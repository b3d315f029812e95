//! What menus, buttons and keys ask the app to do, and the keys that ask it.

use crate::state::Mode;
use egui::{Key, KeyboardShortcut, Modifiers};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    /// The next step of a lesson, or else the next stage.
    Next,
    Previous,
    NextStage,
    PreviousStage,
    First,
    Last,
    PlayOrPause,
    SetMode(Mode),
    SwitchMode,
    SwitchModel,
    Preset(&'static str),
    Lesson(&'static str),
    LeaveLesson,
    Present,
    SwitchCards,
    Share,
    SaveFigure,
    SetTopic(Option<crate::scene::topic::Topic>),
    Undo,
    Redo,
    Reset,
    Open,
    Save,
    Paste,
    ShowCode,
    Refit,
    SwitchTheme,
    Help,
    Escape,
}

const fn plain(key: Key) -> KeyboardShortcut {
    KeyboardShortcut::new(Modifiers::NONE, key)
}

const fn shifted(key: Key) -> KeyboardShortcut {
    KeyboardShortcut::new(Modifiers::SHIFT, key)
}

const fn command(key: Key) -> KeyboardShortcut {
    KeyboardShortcut::new(Modifiers::COMMAND, key)
}

/// A more specific shortcut comes before one that it would also match.
const KEYS: &[(KeyboardShortcut, Action)] = &[
    (KeyboardShortcut::new(Modifiers::COMMAND.plus(Modifiers::SHIFT), Key::Z), Action::Redo),
    (command(Key::Y), Action::Redo),
    (command(Key::Z), Action::Undo),
    (command(Key::O), Action::Open),
    (command(Key::S), Action::Save),
    (shifted(Key::ArrowRight), Action::NextStage),
    (shifted(Key::ArrowLeft), Action::PreviousStage),
    (shifted(Key::P), Action::Present),
    // What a clicker's start button sends. In a browser it reloads the page.
    #[cfg(not(target_arch = "wasm32"))]
    (plain(Key::F5), Action::Present),
    (plain(Key::C), Action::SwitchCards),
    (plain(Key::L), Action::Share),
    (plain(Key::PageDown), Action::Next),
    (plain(Key::PageUp), Action::Previous),
    (plain(Key::ArrowRight), Action::Next),
    (plain(Key::ArrowLeft), Action::Previous),
    (plain(Key::Space), Action::Next),
    (plain(Key::Home), Action::First),
    (plain(Key::End), Action::Last),
    (plain(Key::P), Action::PlayOrPause),
    (plain(Key::V), Action::SwitchMode),
    (plain(Key::M), Action::SwitchModel),
    (plain(Key::R), Action::Reset),
    (plain(Key::F), Action::Refit),
    (plain(Key::T), Action::SwitchTheme),
    (plain(Key::Questionmark), Action::Help),
    (plain(Key::F1), Action::Help),
];

/// The keys and gestures, as `?` lists them.
pub const HELP: &[(&str, &str)] = &[
    ("→  Space  PageDown", "next stage; in a lesson, next step"),
    ("←  PageUp", "previous stage or step"),
    ("Shift+→  Shift+←", "next or previous stage, also in a lesson"),
    ("Home  End  P", "first, last, play"),
    ("Shift+P  C  Esc", "present, controls while presenting, stop"),
    ("L", "a link and a QR code"),
    ("V", "side by side or step"),
    ("M", "OpenGL or Octave"),
    ("Ctrl+Z  Ctrl+Y  R", "undo, redo, reset"),
    ("Ctrl+O  Ctrl+S  Ctrl+V", "open, save, paste code"),
    ("T  Ctrl +  Ctrl −", "light or dark, larger, smaller"),
    ("Tab, then arrows", "reach any slider or pane, and move it"),
    ("click", "put the probe P on a surface or vertex"),
    ("click in the window pane", "also shows that pixel's ray; Esc hides it"),
    ("drag a dot", "move the eye, target, up, near, far or P"),
    ("W A S D", "walk, in the camera modes"),
    ("drag", "orbit a pane; in the window pane, turn the camera"),
    ("middle or Ctrl drag", "pan"),
    ("wheel, right or Shift drag", "zoom"),
    ("double-click  F", "frame one pane, or all, again"),
];

/// The actions of this frame's key presses. A widget that has the focus keeps the keys that it uses.
pub fn pressed(context: &egui::Context) -> Vec<Action> {
    let (typing, focused) = (context.text_edit_focused(), context.memory(|memory| memory.focused().is_some()));
    let mut actions = Vec::new();
    let closes_something = focused || context.any_popup_open();
    context.input_mut(|input| {
        actions.extend((input.key_pressed(Key::Escape) && !closes_something).then_some(Action::Escape));
        for (shortcut, action) in KEYS {
            let key = shortcut.logical_key;
            let clicker = matches!(key, Key::PageDown | Key::PageUp);
            let widgets_own = matches!(key, Key::ArrowLeft | Key::ArrowRight | Key::Space);
            if clicker || !(typing || (focused && widgets_own)) {
                actions.extend(std::iter::repeat_n(*action, input.count_and_consume_key(shortcut.modifiers, key)));
            }
        }
    });
    if !focused && !actions.is_empty() {
        // Or egui would also take the arrow as a wish to move the focus.
        context.memory_mut(|memory| memory.move_focus(egui::FocusDirection::None));
    }
    actions
}
