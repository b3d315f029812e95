//! The 3D camera chain of OpenGL and of GNU Octave, stage by stage.
//!
//! With `default-features = false` this is the camera core alone, without eframe or wgpu.
//!
//! ```
//! use viewchain::glam::{DVec3, dvec3};
//! use viewchain::{Scene, matrices};
//!
//! let eye_from_world = matrices::look_at(dvec3(0.0, 0.0, 5.0), DVec3::ZERO, DVec3::Y).unwrap();
//! let clip_from_eye = matrices::perspective(45.0, 4.0 / 3.0, 1.0, 10.0);
//! assert_eq!((clip_from_eye * eye_from_world * DVec3::ZERO.extend(1.0)).w, 5.0);
//!
//! let trace = Scene::preset("octave")?.trace(&[dvec3(4.0, 2.5, 1.0)]);
//! assert_eq!(trace["points"][0]["visible"], true);
//! # Ok::<(), viewchain::Error>(())
//! ```
//!
//! What these pages show is kept working from release to release. The modules that they hide are
//! public only for the binary, the tests and the benchmarks, and may change at any time.

mod error;

#[doc(inline)]
pub use camera::matrices;
pub use error::Error;
pub use glam;
#[doc(inline)]
pub use scene::Scene;

#[doc(hidden)]
pub mod camera;
#[doc(hidden)]
pub mod code;
#[doc(hidden)]
pub mod drawing;
#[doc(hidden)]
pub mod geometry;
#[doc(hidden)]
pub mod input;
#[doc(hidden)]
pub mod lesson;
#[doc(hidden)]
pub mod numbers;
#[doc(hidden)]
pub mod scene;
#[doc(hidden)]
pub mod state;

#[cfg(all(feature = "app", not(target_arch = "wasm32")))]
#[doc(hidden)]
pub mod cli;
#[cfg(feature = "app")]
#[doc(hidden)]
pub mod export;
#[cfg(feature = "app")]
#[doc(hidden)]
pub mod render;
#[cfg(feature = "app")]
#[doc(hidden)]
pub mod ui;
#[cfg(all(feature = "app", target_arch = "wasm32"))]
#[doc(hidden)]
pub mod web;

/// Lets a file leave out what has its default value.
fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
