//! Writes a scene out. Numbers keep every digit, so that the code reads back to the same matrices.

mod gl_window;
pub(crate) mod latex;
mod libraries;
pub(crate) mod octave;
mod opengl;
pub(crate) mod text;

use crate::Scene;
use crate::camera::call::{Call, Transform};
use crate::camera::convention::Library;

use crate::camera::opengl::{GlCamera, call_matrix, is_ignored};
use crate::camera::parallel::as_rotations;
use crate::numbers::exact;
use glam::{DMat4, DVec3};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    OpenGl,
    Glm,
    Glam,
    GlMatrix,
    Octave,
    Latex,
    Scene,
}

impl Form {
    pub const ALL: [Self; 7] =
        [Self::OpenGl, Self::Glm, Self::Glam, Self::GlMatrix, Self::Octave, Self::Latex, Self::Scene];

    pub fn title(self) -> &'static str {
        ["OpenGL", "GLM", "glam", "gl-matrix", "Octave", "LaTeX", "Scene"][self as usize]
    }

    pub fn extension(self) -> &'static str {
        ["c", "cpp", "rs", "js", "m", "tex", "toml"][self as usize]
    }

    pub fn write(self, scene: &Scene) -> String {
        match self {
            Self::OpenGl => opengl::write(scene),
            Self::Glm => libraries::write(scene, Library::Glm),
            Self::Glam => libraries::write(scene, Library::Glam),
            Self::GlMatrix => libraries::write(scene, Library::GlMatrix),
            Self::Octave => octave::write(scene),
            Self::Latex => latex::write(scene),
            Self::Scene => scene.to_toml(),
        }
    }
}

/// The scene's camera as GL calls. For Octave those are the ones that Octave itself makes.
fn gl_camera(scene: &Scene) -> GlCamera {
    let Some(axes) = scene.axes() else { return scene.gl().cloned().unwrap_or_default() };
    let (solution, [width, height]) = (axes.solve(), axes.figure.map(f64::from));
    let [near, far] = solution.depth_planes;
    let projection = vec![Call::ortho(0.0, width, height, 0.0, near, far), Call::mult_matrix(solution.x_gl_mat2)];
    let view = vec![Call::scale(DVec3::new(1.0, 1.0, -1.0)), Call::mult_matrix(solution.x_gl_mat1)];
    let defined = |calls: Vec<Call>| if solution.projection.is_finite() { calls } else { Vec::new() };
    GlCamera { window: axes.figure, projection: defined(projection), view: defined(view), ..GlCamera::default() }
}

/// The calls with those that no library has written as the ones that every library has.
fn portable(calls: &[Call], library: Library) -> Vec<Call> {
    let written = |call: Call| match call.transform {
        // GL ignores it and the others would not, or the other way round.
        _ if is_ignored(&call) && library != Library::Gl => None,
        Transform::Rotate { axis: DVec3::ZERO, .. } => None,
        Transform::DropZ => Some(Call::scale(DVec3::new(1.0, 1.0, 0.0))),
        Transform::Translate(_)
        | Transform::Rotate { .. }
        | Transform::Scale(_)
        | Transform::MultMatrix(_)
        | Transform::LookAt(_) => Some(call),
        _ if call.function().is_projection() => Some(call),
        _ => by_entries(&call),
    };
    as_rotations(calls).into_iter().filter_map(written).collect()
}

fn by_entries(call: &Call) -> Option<Call> {
    Some(call_matrix(call)).filter(DMat4::is_finite).map(Call::mult_matrix)
}

/// With a point or an exponent, so that no language takes it for an integer.
fn float(value: f64) -> String {
    let text = exact(value);
    if text.contains(['.', 'e']) { text } else { text + ".0" }
}

/// Sixteen entries in memory order, a column to a line.
fn columns(entries: &[f64], indent: &str, number: impl Fn(f64) -> String) -> String {
    let column = |column: &[f64]| {
        format!("\n{indent}    {}", column.iter().map(|&entry| number(entry)).collect::<Vec<_>>().join(", "))
    };
    entries.chunks(4).map(column).collect::<Vec<_>>().join(",")
}

/// What a reader should know before the code, one sentence to a line.
fn preamble(scene: &Scene, comment: &str) -> String {
    let title = (!scene.title.is_empty()).then(|| format!("Scene: {}", text::quoted(&scene.title)));
    let logarithms = scene
        .axes()
        .is_some_and(|axes| axes.log.contains(&true))
        .then_some("On a log axis, take log10 of the data first.");
    let undefined = (!scene.chain_of(0).projection().is_finite() && scene.axes().is_some())
        .then_some("This camera is undefined, so it has no matrices.");
    [title.as_deref(), logarithms, undefined].into_iter().flatten().map(|line| format!("{comment} {line}\n")).collect()
}
