//! What appears over the rest: one dialog at a time, the progress of an import, and a notice.

mod code;
mod figure;
mod help;
mod importing;
mod layers;
mod printing;
mod share;
mod site;

use super::action::{self, Action, Actions};
use super::document::Document;
use super::host::Host;
use super::notice::Notice;
use super::preferences::Preferences;
use super::progress::Progress;
use super::widgets::{modal, primary_button, prose};
use crate::Error;
use crate::code::write::Form;
use crate::render::graphics::Graphics;
use crate::render::theme::palette;
use crate::scene::obj::ObjReader;
use crate::state::{Bookmark, State};
use std::rc::Rc;

#[derive(Default)]
pub struct Dialogs {
    open: Option<Open>,
    importing: Option<importing::Importing>,
    pub notice: Option<Notice>,
}

/// What the dialogs read.
#[derive(Clone, Copy)]
pub struct Around<'a> {
    pub document: &'a Document,
    pub host: &'a dyn Host,
    pub preferences: &'a Preferences,
    pub progress: &'a Progress,
    pub graphics: Option<&'a Graphics>,
}

enum Open {
    Help,
    Layers,
    Lessons,
    Paste(code::Paste),
    Code(Form),
    Share(share::Share),
    Printing(Box<printing::Printing>),
    Figure(Box<figure::FigureDialog>),
    /// Why the app had to start again, and where it was.
    Stopped(String, Rc<State>),
}

impl Dialogs {
    pub fn is_open(&self) -> bool {
        self.open.is_some()
    }

    /// `draft` is the lesson that is being made.
    pub fn open(&mut self, dialog: action::Dialog, document: &Document, draft: Option<Bookmark>, dark: bool) {
        let scene = document.scene();
        self.open = match dialog {
            // The key that opens the help or the lessons also closes them.
            action::Dialog::Help => self.open.is_none().then_some(Open::Help),
            action::Dialog::Layers => Some(Open::Layers),
            action::Dialog::Lessons => self.open.is_none().then_some(Open::Lessons),
            action::Dialog::Paste => {
                Some(Open::Paste(code::Paste { text: scene.source_text().into(), refusal: String::new() }))
            }
            action::Dialog::Code => Some(Open::Code(if scene.axes().is_some() { Form::Octave } else { Form::OpenGl })),
            action::Dialog::Share => Some(Open::Share(Default::default())),
            action::Dialog::Handout | action::Dialog::Problems => {
                let (lesson, is_handout) =
                    (document.state().lesson.clone().or(draft), matches!(dialog, action::Dialog::Handout));
                Some(Open::Printing(printing::Printing::new(lesson, is_handout).into()))
            }
            action::Dialog::Figure => Some(Open::Figure(figure::FigureDialog::new(document, dark).into())),
        };
    }

    pub fn close(&mut self) {
        self.open = None;
    }

    pub fn offer_to_resume(&mut self, why: String, state: State) {
        self.open = Some(Open::Stopped(why, state.into()));
    }

    pub fn start_import(&mut self, name: String, reader: ObjReader) {
        self.importing = Some(importing::Importing { name, reader });
    }

    /// The Paste dialog closes if its text was read, and otherwise says why not.
    pub fn answer_paste(&mut self, result: Result<(), Error>) {
        match (&mut self.open, result) {
            (Some(Open::Paste(paste)), Err(error)) => paste.refusal = format!("That could not be read: {error}."),
            _ => self.close(),
        }
    }

    pub fn show(&mut self, context: &egui::Context, around: Around, actions: &mut Actions) {
        let Around { document, host, preferences, progress, graphics } = around;
        self.importing = self.importing.take().and_then(|importing| importing.advance(context, actions));
        let stays = match &mut self.open {
            None => true,
            Some(Open::Help) => modal(context, "Keys and gestures", 640.0, help::show),
            Some(Open::Layers) => layers::show(context, document, actions),
            Some(Open::Lessons) => {
                modal(context, "Lessons", 680.0, |ui| super::lesson::show_list(ui, progress, actions))
            }
            Some(Open::Printing(printing)) => {
                let site = host.site().or(preferences.site.clone()).unwrap_or(crate::link::LOCAL_SITE.into());
                printing.show(context, &site, host.site().is_some(), graphics, actions)
            }
            Some(Open::Paste(paste)) => paste.show(context, actions),
            Some(Open::Code(form)) => code::show_code(context, form, document.scene(), actions),
            Some(Open::Share(share)) => share.show(context, document.state(), host.site(), preferences, actions),
            Some(Open::Figure(figure)) => figure.show(context, document, graphics, actions),
            Some(Open::Stopped(why, state)) => show_stopped(context, why, state, actions),
        };
        if !stays {
            self.close();
        }
        self.notice.take_if(|notice| !notice.show(context));
    }
}

/// Returns whether it stays open.
fn show_stopped(context: &egui::Context, why: &str, state: &Rc<State>, actions: &mut Actions) -> bool {
    let mut resumed = false;
    let stays = modal(context, "viewchain had to start again", 440.0, |ui| {
        prose(ui, why, 16.0, palette(ui).ink);
        resumed = primary_button(ui, "Back to where I was").clicked();
    });
    actions.extend(resumed.then(|| Action::Resume(state.clone())));
    stays && !resumed
}
