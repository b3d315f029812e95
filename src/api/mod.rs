//! The typed API. Its types are its own, so that the hidden modules can change beneath it.

mod answers;
mod builders;

pub use answers::{Finding, Stage};
pub use builders::{OctaveBuilder, OpenGlBuilder, Shape};
