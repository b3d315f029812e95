//! The depth buffer, and the conventions that decide how well it is used.

use super::Rules;
use crate::camera::chain::{Chain, Space};
use crate::camera::convention::Api;
use crate::camera::depth::{DepthCurve, DepthFormat};
use crate::scene::Scene;
use crate::scene::finding_code::Code;
use serde::{Deserialize, Serialize};

pub(super) const RULES: Rules = Rules {
    title: "Depth",
    rounds_depth: true,
    expects: |code| code == Code::DepthPrecision,
    ..Rules::ABOUT_THE_CAMERA
};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct DepthBuffer {
    pub format: DepthFormat,
    /// Off, whatever is drawn last is in front.
    pub test: bool,
}

impl Default for DepthBuffer {
    fn default() -> Self {
        Self { format: DepthFormat::Bits24, test: true }
    }
}

#[doc(hidden)]
impl Scene {
    /// Changes the API, and with it the clip space that the projection aims for.
    pub fn set_api(&mut self, api: Api) -> Option<()> {
        let camera = self.gl_mut()?;
        camera.api = api;
        camera.lens_call_mut().into_iter().for_each(|call| call.variant = call.variant.for_api(api));
        Some(())
    }

    /// Reversed depth in a float buffer with 0..1 clipping, which only work together; or back to 24 bits.
    pub fn use_reversed_float_depth(&mut self, on: bool) -> Option<()> {
        let camera = self.gl_mut()?;
        camera.lens_call_mut()?.variant.reversed = on;
        let api = match camera.api {
            Api::OpenGl if on => Api::OpenGlZeroToOne,
            Api::OpenGlZeroToOne if !on => Api::OpenGl,
            api => api,
        };
        self.depth_buffer.format = if on { DepthFormat::Float } else { DepthFormat::Bits24 };
        self.set_api(api)
    }

    pub fn depth_curve_at_probe(&self, chain: &Chain) -> DepthCurve {
        DepthCurve::through(
            chain,
            (chain.matrix(Space::Eye, Space::Object) * chain.plotted(self.probe.point).extend(1.0)).truncate(),
        )
    }
}
