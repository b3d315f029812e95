//! Each export, given to the program that it is for. `scripts/test-exports` installs those and runs this.
//!
//! What was compiled and drawn stays in `target/tmp/consumers`, to be looked at.

mod cases;
mod latex;
mod libraries;
mod opengl;
mod svg;
mod tools;
