//! The eframe app.
//!
//! A [`document::Document`] holds the state. Each widget takes what it reads and asks for changes as
//! [`Action`]s, and [`App::apply`] alone makes them, after the frame is drawn.

pub mod action;
mod app;
mod cards;
mod course;
mod dialogs;
pub mod document;
mod editor;
mod findings;
mod history;
pub mod host;
mod keeper;
mod keyboard;
mod layout;
mod lesson;
mod maths;
mod notice;
mod panes;
mod playback;
mod pointing;
pub mod preferences;
mod progress;
mod strip;
mod top_bar;
pub mod widgets;

pub use action::Action;
pub use app::App;
