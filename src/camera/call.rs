//! One call that multiplies the current matrix, with its arguments.

use super::convention::{Library, Variant};
use super::function::Function;
use glam::{DMat4, DVec3, dvec3};
use serde::{Deserialize, Serialize};

/// One call of a program, such as `glRotate(30, 0, 1, 0)`. Angles are in degrees.
///
/// It prints as it stands in a scene file, and `parse` reads that back.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
#[non_exhaustive]
pub struct Call {
    #[doc(hidden)]
    pub transform: Transform,
    #[doc(hidden)]
    pub library: Library,
    #[doc(hidden)]
    pub variant: Variant,
    /// Its line in pasted code.
    #[doc(hidden)]
    pub line: Option<u32>,
}

/// A function with its arguments.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Transform {
    Translate(DVec3),
    Rotate { angle_degrees: f64, axis: DVec3 },
    Scale(DVec3),
    MultMatrix(DMat4),
    LookAt(Aim),
    Frustum(Planes),
    Perspective { fovy_degrees: f64, aspect: f64, near: f64, far: f64 },
    Ortho(Planes),
    DropZ,
    Axonometric { alpha_degrees: f64, beta_degrees: f64 },
    Oblique { alpha_degrees: f64, beta_degrees: f64 },
}

/// Where the user put the camera, in the world. It is known even when no view matrix follows from it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Aim {
    pub eye: DVec3,
    pub target: DVec3,
    pub up: DVec3,
}

/// The six planes of a view volume. `near` and `far` are distances in front of the eye.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Planes {
    pub left: f64,
    pub right: f64,
    pub bottom: f64,
    pub top: f64,
    pub near: f64,
    pub far: f64,
}

impl Transform {
    /// From numbers in the order of the call. Missing ones are zero, and extra ones are dropped.
    pub fn from_arguments(function: Function, arguments: &[f64]) -> Self {
        let at = |index: usize| arguments.get(index).copied().unwrap_or(0.0);
        let vector = |first: usize| dvec3(at(first), at(first + 1), at(first + 2));
        let planes = Planes { left: at(0), right: at(1), bottom: at(2), top: at(3), near: at(4), far: at(5) };
        match function {
            Function::Translate => Self::Translate(vector(0)),
            Function::Rotate => Self::Rotate { angle_degrees: at(0), axis: vector(1) },
            Function::Scale => Self::Scale(vector(0)),
            Function::MultMatrix => Self::MultMatrix(DMat4::from_cols_array(&std::array::from_fn(at))),
            Function::LookAt => Self::LookAt(Aim { eye: vector(0), target: vector(3), up: vector(6) }),
            Function::Frustum => Self::Frustum(planes),
            Function::Perspective => Self::Perspective { fovy_degrees: at(0), aspect: at(1), near: at(2), far: at(3) },
            Function::Ortho => Self::Ortho(planes),
            Function::DropZ => Self::DropZ,
            Function::Axonometric => Self::Axonometric { alpha_degrees: at(0), beta_degrees: at(1) },
            Function::Oblique => Self::Oblique { alpha_degrees: at(0), beta_degrees: at(1) },
        }
    }

    /// The numbers in the order of the call, as files, code and sliders have them.
    pub fn arguments(&self) -> Vec<f64> {
        match *self {
            Self::Translate(by) | Self::Scale(by) => by.to_array().into(),
            Self::Rotate { angle_degrees, axis } => vec![angle_degrees, axis.x, axis.y, axis.z],
            Self::MultMatrix(matrix) => matrix.to_cols_array().into(),
            Self::LookAt(Aim { eye, target, up }) => [eye, target, up].map(|vector| vector.to_array()).concat(),
            Self::Frustum(it) | Self::Ortho(it) => vec![it.left, it.right, it.bottom, it.top, it.near, it.far],
            Self::Perspective { fovy_degrees, aspect, near, far } => vec![fovy_degrees, aspect, near, far],
            Self::DropZ => Vec::new(),
            Self::Axonometric { alpha_degrees, beta_degrees } | Self::Oblique { alpha_degrees, beta_degrees } => {
                vec![alpha_degrees, beta_degrees]
            }
        }
    }

    pub fn function(&self) -> Function {
        match self {
            Self::Translate(_) => Function::Translate,
            Self::Rotate { .. } => Function::Rotate,
            Self::Scale(_) => Function::Scale,
            Self::MultMatrix(_) => Function::MultMatrix,
            Self::LookAt(_) => Function::LookAt,
            Self::Frustum(_) => Function::Frustum,
            Self::Perspective { .. } => Function::Perspective,
            Self::Ortho(_) => Function::Ortho,
            Self::DropZ => Function::DropZ,
            Self::Axonometric { .. } => Function::Axonometric,
            Self::Oblique { .. } => Function::Oblique,
        }
    }

    /// Moves the near plane and keeps the picture. A frustum's sides are measured on that plane, so they move with it.
    pub fn set_near(&mut self, distance: f64) {
        if let Self::Frustum(planes) = self {
            let ratio = distance / planes.near;
            for side in [&mut planes.left, &mut planes.right, &mut planes.bottom, &mut planes.top] {
                *side *= ratio;
            }
        }
        self.near_far_mut().into_iter().for_each(|[near, _]| *near = distance);
    }

    /// Near and far, if it is a projection.
    pub fn near_far_mut(&mut self) -> Option<[&mut f64; 2]> {
        match self {
            Self::Perspective { near, far, .. }
            | Self::Frustum(Planes { near, far, .. })
            | Self::Ortho(Planes { near, far, .. }) => Some([near, far]),
            _ => None,
        }
    }
}

impl Call {
    pub(crate) fn of(transform: Transform) -> Self {
        Self { transform, library: Library::Gl, variant: Variant::default(), line: None }
    }

    /// `glTranslate`: see [`translation`](super::matrices::translation).
    pub fn translate(by: DVec3) -> Self {
        Self::of(Transform::Translate(by))
    }

    /// `glRotate`: see [`rotation`](super::matrices::rotation).
    pub fn rotate(angle_degrees: f64, axis: DVec3) -> Self {
        Self::of(Transform::Rotate { angle_degrees, axis })
    }

    /// `glScale`: see [`scaling`](super::matrices::scaling).
    pub fn scale(by: DVec3) -> Self {
        Self::of(Transform::Scale(by))
    }

    /// `glMultMatrix`: any matrix of your own.
    pub fn mult_matrix(matrix: DMat4) -> Self {
        Self::of(Transform::MultMatrix(matrix))
    }

    /// `gluLookAt`: see [`look_at`](super::matrices::look_at).
    pub fn look_at(eye: DVec3, target: DVec3, up: DVec3) -> Self {
        Self::of(Transform::LookAt(Aim { eye, target, up }))
    }

    /// `glFrustum`: see [`frustum`](super::matrices::frustum). Like GL, a scene ignores it if an argument is invalid.
    pub fn frustum(left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64) -> Self {
        Self::of(Transform::Frustum(Planes { left, right, bottom, top, near, far }))
    }

    /// `gluPerspective`: see [`perspective`](super::matrices::perspective).
    pub fn perspective(fovy_degrees: f64, aspect: f64, near: f64, far: f64) -> Self {
        Self::of(Transform::Perspective { fovy_degrees, aspect, near, far })
    }

    /// `glOrtho`: see [`ortho`](super::matrices::ortho). Like GL, a scene ignores it if the box is flat.
    pub fn ortho(left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64) -> Self {
        Self::of(Transform::Ortho(Planes { left, right, bottom, top, near, far }))
    }

    /// The same projection, into the clip space that `api` expects. Other calls stay as they are.
    pub fn for_api(self, api: super::convention::Api) -> Self {
        if self.function().is_projection() { Self { variant: self.variant.for_api(api), ..self } } else { self }
    }
}

#[doc(hidden)]
impl Call {
    /// Missing arguments are zero and extra ones are dropped: check the count first where it is a user's.
    pub fn new(function: Function, arguments: &[f64]) -> Self {
        Self::of(Transform::from_arguments(function, arguments))
    }

    /// Another function and arguments in this call's place: same library, variant and line.
    pub fn replaced_by(&self, function: Function, arguments: &[f64]) -> Self {
        Self { transform: Transform::from_arguments(function, arguments), ..*self }
    }

    pub fn at_line(self, line: u32) -> Self {
        Self { line: Some(line), ..self }
    }

    pub fn function(&self) -> Function {
        self.transform.function()
    }

    pub fn arguments(&self) -> Vec<f64> {
        self.transform.arguments()
    }

    pub fn is_finite(&self) -> bool {
        self.arguments().iter().all(|argument| argument.is_finite())
    }

    /// Near and far, if it is a projection.
    pub fn near_far(&self) -> Option<[f64; 2]> {
        let mut transform = self.transform;
        transform.near_far_mut().map(|planes| planes.map(|distance| *distance))
    }

    /// Whether it is a perspective with no far plane.
    pub fn is_infinite(&self) -> bool {
        self.variant.infinite && self.function().is_perspective()
    }
}
