//! The functions that a scene can call, without their arguments.

/// A function that multiplies the current matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Function {
    Translate,
    Rotate,
    Scale,
    MultMatrix,
    LookAt,
    Frustum,
    Perspective,
    Ortho,
    DropZ,
    Axonometric,
    Oblique,
}

impl Function {
    pub const ALL: [Self; 11] = [
        Self::Translate,
        Self::Rotate,
        Self::Scale,
        Self::MultMatrix,
        Self::LookAt,
        Self::Frustum,
        Self::Perspective,
        Self::Ortho,
        Self::DropZ,
        Self::Axonometric,
        Self::Oblique,
    ];

    /// Its name in OpenGL, its name in the maths libraries, and how many numbers it takes.
    fn entry(self) -> (&'static str, &'static str, usize) {
        match self {
            Self::Translate => ("glTranslate", "translate", 3),
            Self::Rotate => ("glRotate", "rotate", 4),
            Self::Scale => ("glScale", "scale", 3),
            Self::MultMatrix => ("glMultMatrix", "matrix", 16),
            Self::LookAt => ("gluLookAt", "lookAt", 9),
            Self::Frustum => ("glFrustum", "frustum", 6),
            Self::Perspective => ("gluPerspective", "perspective", 4),
            Self::Ortho => ("glOrtho", "ortho", 6),
            Self::DropZ => ("dropZ", "dropZ", 0),
            Self::Axonometric => ("axonometric", "axonometric", 2),
            Self::Oblique => ("oblique", "oblique", 2),
        }
    }

    pub fn name(self) -> &'static str {
        self.entry().0
    }

    pub fn library_name(self) -> &'static str {
        self.entry().1
    }

    pub fn argument_count(self) -> usize {
        self.entry().2
    }

    /// Whether it sets a view volume.
    pub fn is_projection(self) -> bool {
        matches!(self, Self::Frustum | Self::Perspective | Self::Ortho)
    }

    pub fn is_perspective(self) -> bool {
        matches!(self, Self::Frustum | Self::Perspective)
    }
}
