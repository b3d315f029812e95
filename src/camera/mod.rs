//! The maths of both cameras, and nothing else: no sliders, no animation and no sentences.
//!
//! A camera takes a point of an object to a pixel through six spaces:
//!
//! ```text
//! object ─model→ world ─view→ eye ─projection→ clip ─÷ w→ NDC ─viewport→ window
//! ```
//!
//! Read [`matrices`] first: it derives each matrix. [`call`] names them as a program does, [`opengl`] and
//! [`octave`] put them in order as a [`chain`] of [`stage`]s, and [`chain::Chain::follow`] takes a point through.
//!
//! Matrices act on column vectors and are named by their spaces, so that a product checks itself:
//! `clip_from_eye * eye_from_world` is `clip_from_world`.

pub mod call;
pub mod chain;
pub mod convention;
pub mod depth;
pub mod function;
pub mod matrices;
mod notation;
pub mod octave;
pub mod opengl;
pub mod parallel;
pub mod rig;
pub mod stage;
pub mod trackball;
pub mod volume;
