//! What differs between graphics APIs. The taught convention is data: the app itself always draws with wgpu's.

use super::matrices::{scaling, translation};
use glam::{DMat4, DVec3, DVec4, dvec3};
use serde::{Deserialize, Serialize};

/// The rules for clipping and for mapping NDC to the window.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Api {
    /// Depth −1..1, NDC y up, window origin bottom left. Also WebGL.
    #[default]
    OpenGl,
    /// OpenGL after `glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE)`: as OpenGL, with depth 0..1.
    #[serde(rename = "opengl-zero-to-one")]
    OpenGlZeroToOne,
    /// Depth 0..1, NDC y up, window origin top left. Also Direct3D and Metal.
    WebGpu,
    /// Depth 0..1, NDC y down, window origin top left.
    Vulkan,
}

#[doc(hidden)]
impl Api {
    pub const ALL: [Self; 4] = [Self::OpenGl, Self::OpenGlZeroToOne, Self::WebGpu, Self::Vulkan];

    pub fn name(self) -> &'static str {
        match self {
            Self::OpenGl => "OpenGL",
            Self::OpenGlZeroToOne => "OpenGL with glClipControl",
            Self::WebGpu => "WebGPU",
            Self::Vulkan => "Vulkan",
        }
    }

    /// The least NDC depth that survives clipping.
    pub fn least_depth(self) -> f64 {
        if self == Self::OpenGl { -1.0 } else { 0.0 }
    }

    /// +1 if NDC y points up the screen, −1 if down.
    pub fn ndc_y_sign(self) -> f64 {
        if self == Self::Vulkan { -1.0 } else { 1.0 }
    }

    /// +1 if window y points up the screen, −1 if down.
    pub fn window_y_sign(self) -> f64 {
        if matches!(self, Self::OpenGl | Self::OpenGlZeroToOne) { 1.0 } else { -1.0 }
    }

    /// How far inside each plane a point in clip coordinates is: x low, x high, y low, y high, z low, z high.
    pub fn margins(self, p: DVec4) -> [f64; 6] {
        [p.w + p.x, p.w - p.x, p.w + p.y, p.w - p.y, p.z - self.least_depth() * p.w, p.w - p.z]
    }

    /// Whether clipping keeps a point.
    pub fn keeps(self, in_clip: DVec4) -> bool {
        in_clip.is_finite() && in_clip.w > 0.0 && self.margins(in_clip).iter().all(|margin| *margin >= 0.0)
    }

    /// The scale and the offset that take NDC to the window.
    ///
    /// x′ = a·x + b must take −1 to `x` and +1 to `x + width`. Subtracting the two gives a = width/2, and adding them
    /// gives b = x + width/2. y and depth are solved in the same way from their own two ends.
    pub fn viewport_parts(self, [x, y, width, height]: [f64; 4], [low, high]: [f64; 2]) -> (DVec3, DVec3) {
        let depth_scale = (high - low) / (1.0 - self.least_depth());
        let y_scale = self.ndc_y_sign() * self.window_y_sign() * height / 2.0;
        (dvec3(width / 2.0, y_scale, depth_scale), dvec3(x + width / 2.0, y + height / 2.0, high - depth_scale))
    }

    pub fn window_from_ndc(self, viewport: [f64; 4], depth_range: [f64; 2]) -> DMat4 {
        let (scale, offset) = self.viewport_parts(viewport, depth_range);
        translation(offset) * scaling(scale)
    }
}

/// How a call's matrix departs from OpenGL's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Variant {
    pub zero_to_one: bool,
    pub y_down: bool,
    pub reversed: bool,
    pub infinite: bool,
    /// The camera looks down +z.
    pub left_handed: bool,
}

impl Variant {
    /// Each switch, with the word that stands for it in a scene file.
    pub fn switches(&mut self) -> [(&'static str, &mut bool); 5] {
        [
            ("zero-to-one", &mut self.zero_to_one),
            ("y-down", &mut self.y_down),
            ("reversed", &mut self.reversed),
            ("infinite", &mut self.infinite),
            ("left-handed", &mut self.left_handed),
        ]
    }

    /// The same options, in the clip space that `api` expects.
    pub fn for_api(self, api: Api) -> Self {
        Self { zero_to_one: api != Api::OpenGl, y_down: api == Api::Vulkan, ..self }
    }
}

/// Where a call came from. It decides what happens to arguments that make no sense.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Library {
    /// Fixed-function GL and GLU, which ignore some invalid calls.
    #[default]
    Gl,
    Glm,
    GlMatrix,
    Glam,
}

impl Library {
    pub const MATHS: [Self; 3] = [Self::Glm, Self::GlMatrix, Self::Glam];

    pub fn name(self) -> &'static str {
        match self {
            Self::Gl => "OpenGL",
            Self::Glm => "GLM",
            Self::GlMatrix => "gl-matrix",
            Self::Glam => "glam",
        }
    }
}
