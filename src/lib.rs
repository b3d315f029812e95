//! The 3D camera chain of OpenGL and of GNU Octave, stage by stage.
//!
//! This page is a short course. Every example on it is a test, with numbers that can be worked by hand.
//! With `default-features = false` the crate is just what is shown here, without eframe or wgpu.
//!
//! # 1. Six spaces
//!
//! A camera takes a point of an object to a pixel. On the way the point has coordinates in six [`Space`]s:
//!
//! ```text
//! object ─model→ world ─view→ eye ─projection→ clip ─÷ w→ NDC ─viewport→ window
//! ```
//!
//! Each arrow but the divide is a 4 × 4 matrix, and [`matrices`] derives them. They act on column vectors, so name each
//! by its spaces, and a product reads as its own proof:
//!
//! ```
//! use viewchain::glam::{DVec3, dvec3};
//! use viewchain::matrices;
//!
//! let eye_from_world = matrices::look_at(dvec3(0.0, 0.0, 4.0), DVec3::ZERO, DVec3::Y).unwrap();
//! let clip_from_eye = matrices::frustum(-1.0, 1.0, -0.75, 0.75, 1.0, 9.0);
//! let clip_from_world = clip_from_eye * eye_from_world;
//!
//! // A perspective copies the distance in front of the eye into w.
//! assert_eq!((clip_from_world * DVec3::ZERO.extend(1.0)).w, 4.0);
//! ```
//!
//! # 2. A point's journey
//!
//! A program makes its matrices with [`Call`]s, and a [`Scene`] is those calls with something to look at.
//! [`Scene::follow`] takes a point through all of them.
//!
//! ```
//! use viewchain::glam::{DVec3, dvec3};
//! use viewchain::{Call, Scene, Shape};
//!
//! let scene = Scene::opengl()
//!     .window(800, 600)
//!     .projection([Call::frustum(-1.0, 1.0, -0.75, 0.75, 1.0, 9.0)])
//!     .view([Call::look_at(dvec3(0.0, 0.0, 4.0), DVec3::ZERO, DVec3::Y)])
//!     .object(Shape::Cube(2.0), [Call::translate(DVec3::X)])
//!     .build()?;
//!
//! let journey = scene.follow(dvec3(1.0, 0.0, 0.0));
//! assert_eq!(journey.world, Some(dvec3(2.0, 0.0, 0.0)));
//! assert_eq!(journey.eye, Some(dvec3(2.0, 0.0, -4.0)));
//! // 2 to the right and 4 away is 0.5 on the near plane: half-way to the edge.
//! assert_eq!(journey.ndc.unwrap().x, 0.5);
//! assert_eq!(journey.window.unwrap().x, 600.0);
//!
//! // Behind the eye w is negative. Clipping comes before the divide, so the point has no place in the picture.
//! assert_eq!(scene.follow(dvec3(0.0, 0.0, 10.0)).ndc, None);
//! # Ok::<(), viewchain::Error>(())
//! ```
//!
//! # 3. The stages
//!
//! GL multiplies each call onto the right of its matrix, so the call written last acts first. [`Scene::stages`] lists
//! them as they act. `gluLookAt` is two stages, and a projection opens into simpler [parts](Stage::parts).
//!
//! ```
//! # use viewchain::glam::{DVec3, dvec3};
//! # use viewchain::{Call, Scene, Shape};
//! let scene = Scene::opengl()
//!     .projection([Call::perspective(45.0, 4.0 / 3.0, 1.0, 10.0)])
//!     .view([Call::look_at(dvec3(2.0, 2.0, 5.0), DVec3::ZERO, DVec3::Y)])
//!     .object(Shape::Teapot(1.0), [Call::translate(DVec3::X), Call::rotate(30.0, DVec3::Y)])
//!     .build()?;
//!
//! let stages = scene.stages();
//! let titles: Vec<_> = stages.iter().map(|stage| &stage.title).collect();
//! assert_eq!(titles[..5], ["glRotate", "glTranslate", "move eye", "turn to u v n", "gluPerspective"]);
//!
//! // Squash the frustum into a box, and the rest is what glOrtho does.
//! let parts: Vec<_> = stages[4].parts.iter().map(|part| &part.title).collect();
//! assert_eq!(parts, ["squash", "centre", "scale", "flip z"]);
//! # Ok::<(), viewchain::Error>(())
//! ```
//!
//! # 4. When nothing is drawn
//!
//! A wrong camera is still a scene. [`Scene::findings`] names the cause, and where it can it offers a [`Mend`].
//! [`Scene::from_code`] reads the calls from a program's own text.
//!
//! ```
//! use viewchain::{FindingCode, Scene};
//!
//! // The camera starts at the origin and looks down −z, so +5 is behind it.
//! let scene = Scene::from_code(
//!     "glMatrixMode(GL_PROJECTION); gluPerspective(45, 4.0 / 3, 1, 20);
//!      glMatrixMode(GL_MODELVIEW); glTranslatef(0, 0, 5); glutSolidTeapot(1);",
//! )?;
//!
//! let finding = scene.findings().remove(0);
//! assert_eq!((finding.code, finding.line), (FindingCode::BehindCamera, Some(2)));
//! assert!(finding.mend.unwrap().scene.findings().is_empty());
//! # Ok::<(), viewchain::Error>(())
//! ```
//!
//! # 5. Octave's camera
//!
//! Octave maps the data limits to a box, looks at that, and fits its outline into the axes. It has no perspective, so
//! w is 1 throughout. The same questions can be asked of it.
//!
//! ```
//! use viewchain::{Scene, glam::dvec3};
//!
//! let scene = Scene::octave()
//!     .figure(400, 300)
//!     .position(0.0, 0.0, 1.0, 1.0)
//!     .axis([0.0, 10.0], [0.0, 2.0], [0.0, 1.0])
//!     .view(0.0, 90.0)
//!     .build()?;
//!
//! // From above, the limits fill the figure: a quarter of the way along x is a quarter of its width.
//! let pixel = scene.follow(dvec3(2.5, 1.0, 0.0)).window.unwrap();
//! assert_eq!([pixel.x.round(), pixel.y.round()], [100.0, 150.0]);
//! # Ok::<(), viewchain::Error>(())
//! ```
//!
//! # What stays
//!
//! What these pages show is kept working from release to release, though the wording of titles, explanations and
//! messages may improve. [`Scene::trace`] gives the same answers as JSON. The modules that these pages hide are public
//! only for the binary, the tests and the benchmarks, and may change at any time.

mod api;
mod error;

pub use api::{Finding, OctaveBuilder, OpenGlBuilder, Shape, Stage};
#[doc(inline)]
pub use camera::{call::Call, chain::Journey, chain::Space, convention::Api, matrices};
pub use error::Error;
pub use glam;
#[doc(inline)]
pub use scene::{Scene, findings::Code as FindingCode, findings::Mend, findings::Severity};

#[doc(hidden)]
pub mod camera;
#[doc(hidden)]
pub mod code;
#[doc(hidden)]
pub mod drawing;
#[doc(hidden)]
pub mod expression;
#[doc(hidden)]
pub mod geometry;
#[doc(hidden)]
pub mod input;
#[doc(hidden)]
pub mod lesson;
#[doc(hidden)]
pub mod link;
#[doc(hidden)]
pub mod numbers;
#[doc(hidden)]
pub mod scene;
#[doc(hidden)]
pub mod state;
#[doc(hidden)]
pub mod typeset;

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
