//! The camera core: both models, as chains of stages. It knows nothing of UI or GPU.

pub mod call;
pub mod chain;
pub mod convention;
pub mod depth;
pub mod function;
pub mod matrices;
pub mod octave;
pub mod opengl;
pub mod parallel;
pub mod rig;
pub mod stage;
pub mod trackball;
pub mod volume;
pub mod walk;
