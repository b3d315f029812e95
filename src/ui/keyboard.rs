//! The keys: what each asks for, and which are being held.

use super::action::{Action, Actions, Aid, Dialog};
use crate::scene::edit::Edit;
use crate::state::Mode;
use egui::{Event, Key, KeyboardShortcut, Modifiers};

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
const SHORTCUTS: &[(KeyboardShortcut, Action)] = &[
    (KeyboardShortcut::new(Modifiers::COMMAND.plus(Modifiers::SHIFT), Key::Z), Action::Redo),
    (command(Key::Y), Action::Redo),
    (command(Key::Z), Action::Undo),
    (command(Key::O), Action::Open),
    (command(Key::S), Action::Save),
    (shifted(Key::ArrowRight), Action::NextStage),
    (shifted(Key::ArrowLeft), Action::PreviousStage),
    (shifted(Key::P), Action::SwitchPresenting),
    // What a clicker's start button sends. In a browser it reloads the page.
    #[cfg(not(target_arch = "wasm32"))]
    (plain(Key::F5), Action::SwitchPresenting),
    (plain(Key::C), Action::SwitchAid(Aid::Cards)),
    (plain(Key::N), Action::SwitchAid(Aid::Text)),
    (plain(Key::E), Action::SwitchAid(Aid::Strip)),
    (plain(Key::O), Action::SwitchAid(Aid::Pointer)),
    // A clicker's button for a blank screen sends one of these two.
    (plain(Key::B), Action::SwitchAid(Aid::Blank)),
    (plain(Key::Period), Action::SwitchAid(Aid::Blank)),
    (plain(Key::J), Action::Show(Dialog::Lessons)),
    (shifted(Key::V), Action::SetMode(Mode::Compare)),
    (plain(Key::L), Action::Show(Dialog::Share)),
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
    (plain(Key::F), Action::Refit(None)),
    (plain(Key::T), Action::SwitchTheme),
    (plain(Key::Questionmark), Action::Show(Dialog::Help)),
    (plain(Key::F1), Action::Show(Dialog::Help)),
];

/// The ways to walk in the camera modes: a key, its button's arrow and name, and how it turns and walks.
pub const MOVES: [(Key, &str, &str, [f64; 2]); 4] = [
    (Key::A, "←", "Turn left", [1.0, 0.0]),
    (Key::W, "↑", "Walk forwards", [0.0, 1.0]),
    (Key::S, "↓", "Walk backwards", [0.0, -1.0]),
    (Key::D, "→", "Turn right", [-1.0, 0.0]),
];

pub fn walk_for([turn, forwards]: [f64; 2], seconds: f64) -> Edit {
    const DEGREES_PER_SECOND: f64 = 90.0;
    const UNITS_PER_SECOND: f64 = 2.5;
    Edit::Walk { turn_degrees: turn * DEGREES_PER_SECOND * seconds, forwards: forwards * UNITS_PER_SECOND * seconds }
}

/// Longer than a keyboard waits before it starts to repeat a key.
const REPEAT_SECONDS: f64 = 0.7;

/// egui files a held key under what it types, and that changes when Shift is let go first: `?` goes down and `/` comes
/// up. So keys are told apart here by their place on the keyboard. A release can still be lost altogether.
#[derive(Default)]
pub struct Keyboard {
    /// Each key's place, and what it typed when it went down.
    held: Vec<(Key, Key)>,
    last_press: f64,
}

impl Keyboard {
    /// Call it once in each frame, before anything consumes a key.
    pub fn update(&mut self, input: &egui::InputState) {
        for event in &input.events {
            match *event {
                Event::Key { key, physical_key, pressed, modifiers, .. } => {
                    let place = physical_key.unwrap_or(key);
                    self.held.retain(|held| held.0 != place && held.1 != key);
                    if pressed {
                        self.held.push((place, key));
                        self.last_press = input.time;
                    }
                    // macOS sends no release for a key while Command is down.
                    if modifiers.mac_cmd {
                        self.held.clear();
                    }
                }
                Event::WindowFocused(false) => self.held.clear(),
                _ => {}
            }
        }
        if input.modifiers.mac_cmd {
            self.held.clear();
        }
    }

    /// How much longer a held key may go on repeating. One that has gone quiet is taken to be up.
    pub fn seconds_repeating(&self, now: f64) -> Option<f64> {
        Some(self.last_press + REPEAT_SECONDS - now).filter(|left| *left > 0.0 && !self.held.is_empty())
    }

    /// The character's steps in this frame.
    pub fn walking(&self, context: &egui::Context, seconds: f64) -> Vec<Edit> {
        if context.text_edit_focused() || context.input(|input| input.modifiers.command) {
            return Vec::new();
        }
        // A tap can begin and end between two frames.
        let is_down = |key| self.held.iter().any(|held| held.1 == key) || context.input(|input| input.key_pressed(key));
        MOVES.into_iter().filter(|(key, ..)| is_down(*key)).map(|(.., movement)| walk_for(movement, seconds)).collect()
    }
}

/// The actions of this frame's key presses. A widget that has the focus keeps the keys that it uses.
pub fn shortcuts(context: &egui::Context) -> Actions {
    let (typing, focused) = (context.text_edit_focused(), context.memory(|memory| memory.focused().is_some()));
    let mut actions = Vec::new();
    let closes_something = focused || egui::Popup::is_any_open(context);
    context.input_mut(|input| {
        actions.extend((input.key_pressed(Key::Escape) && !closes_something).then_some(Action::Escape));
        for (shortcut, action) in SHORTCUTS {
            let key = shortcut.logical_key;
            let clicker = matches!(key, Key::PageDown | Key::PageUp);
            let widgets_own = matches!(key, Key::ArrowLeft | Key::ArrowRight | Key::Space);
            if clicker || !(typing || (focused && widgets_own)) {
                actions
                    .extend(std::iter::repeat_n(action.clone(), input.count_and_consume_key(shortcut.modifiers, key)));
            }
        }
    });
    if !focused && !actions.is_empty() {
        // Or egui would also take the arrow as a wish to move the focus.
        context.memory_mut(|memory| memory.move_focus(egui::FocusDirection::None));
    }
    actions
}

/// Keeps what is typed apart from a Tab, an Enter or a click, which may move the focus.
///
/// egui gives all of a frame's text to the widget that had the focus when the frame began. On a slow machine a quick
/// typist gets `0`, Tab and `5` into one frame.
#[derive(Default)]
pub struct TypingOrder {
    waiting: Vec<Event>,
    /// Shift+Tab moves the focus a frame later than Tab does.
    frames_to_wait: u8,
}

impl egui::Plugin for TypingOrder {
    fn debug_name(&self) -> &'static str {
        "typing order"
    }

    fn input_hook(&mut self, _context: &egui::Context, input: &mut egui::RawInput) {
        self.waiting.append(&mut input.events);
        if self.frames_to_wait > 0 {
            self.frames_to_wait -= 1;
            return;
        }
        let is_text = |event: &Event| matches!(event, Event::Text(_));
        let has_text = self.waiting.iter().any(is_text);
        let moves_focus = |event: &Event| match event {
            Event::Key { key: Key::Tab, pressed: true, .. } => true,
            Event::Key { key: Key::Enter, pressed: true, .. } | Event::PointerButton { .. } => has_text,
            _ => false,
        };
        let count = match self.waiting.iter().position(moves_focus) {
            // The text before it must reach its box first.
            Some(index) if self.waiting[..index].iter().any(is_text) => index,
            Some(index) => {
                self.frames_to_wait = 1;
                index + 1
            }
            None => self.waiting.len(),
        };
        input.events.extend(self.waiting.drain(..count));
    }

    fn on_end_pass(&mut self, ui: &mut egui::Ui) {
        if !self.waiting.is_empty() || self.frames_to_wait > 0 {
            ui.ctx().request_repaint();
        }
    }
}
