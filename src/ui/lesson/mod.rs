//! A lesson on the screen: the list of them, a step's text, its exercise, and the way on.

mod cells;
mod exercise;
mod list;
mod text;

pub use cells::show_cells;
pub use list::{show_buttons, show_list};
pub use text::LessonText;
