//! What the libraries were told, as plain data. Nothing here runs code.

pub mod gl;
pub mod named;
pub mod plot;
