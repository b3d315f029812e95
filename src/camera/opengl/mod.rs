//! The OpenGL camera: lists of calls, as on GL's two matrix stacks, and a viewport.
//!
//! GL multiplies each call onto the right of the current matrix, so the call written last is the
//! first to act on a vertex. The lists here are in written order; the chain is in acting order.

mod lens;
mod output;
mod projection;
mod transform;

pub use lens::Lens;
pub(super) use output::{clip_and_divide, viewport_stage};
pub use projection::is_ignored;
pub(super) use projection::projection_stage;

use super::call::Call;
use super::chain::{Aim, Chain};
use super::convention::Api;
use super::function::Function;
use super::stage::{Role, Stage};
use glam::{DMat4, DVec3, dvec3};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct GlCamera {
    pub window: [u32; 2],
    /// x, y, width and height; the whole window if not given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub viewport: Option<[f64; 4]>,
    #[serde(skip_serializing_if = "is_whole_range")]
    pub depth_range: [f64; 2],
    #[serde(skip_serializing_if = "crate::is_default")]
    pub api: Api,
    pub projection: Vec<Call>,
    pub view: Vec<Call>,
}

fn is_whole_range(range: &[f64; 2]) -> bool {
    *range == [0.0, 1.0]
}

impl Default for GlCamera {
    fn default() -> Self {
        Self {
            window: [800, 600],
            viewport: None,
            depth_range: [0.0, 1.0],
            api: Api::OpenGl,
            projection: Vec::new(),
            view: Vec::new(),
        }
    }
}

impl GlCamera {
    /// The chain of an object with these model calls.
    pub fn chain(&self, model: &[Call]) -> Chain {
        let model =
            model.iter().rev().enumerate().map(|(n, call)| call_stage(call, Role::Model, &format!("model-{}", n + 1)));
        let view = stages_or(&self.view, Role::View, "view", NO_VIEW);
        let mut projection = stages_or(&self.projection, Role::Projection, "projection", NO_PROJECTION);
        self.draw_ndc_left_handed(&mut projection);
        let viewport = self.viewport_in_effect();
        let to_window = viewport_stage(self.api, viewport, self.depth_range.map(|depth| depth.clamp(0.0, 1.0)));
        let legs = [model.collect(), view, projection, clip_and_divide(self.api), vec![to_window]];
        let mut chain = Chain::new(legs, self.api, self.window.map(f64::from), viewport);
        chain.reversed_depth = self.reversed_depth();
        chain.left_handed_eye = self.lens_call().is_some_and(|call| call.variant.left_handed);
        chain.aim = self.aim();
        chain
    }

    /// The viewport as the user set it.
    pub fn viewport_given(&self) -> [f64; 4] {
        self.viewport.unwrap_or([0.0, 0.0, self.window[0].into(), self.window[1].into()])
    }

    /// GL ignores a `glViewport` of negative size. Only Vulkan allows a negative height, to flip y.
    pub fn viewport_in_effect(&self) -> [f64; 4] {
        let given @ [.., width, height] = self.viewport_given();
        let valid = width >= 0.0 && (height >= 0.0 || self.api == Api::Vulkan);
        if valid { given } else { [0.0, 0.0, self.window[0].into(), self.window[1].into()] }
    }

    /// The viewport's width over its height.
    pub fn aspect(&self) -> f64 {
        let [.., width, height] = self.viewport_in_effect();
        Some((width / height).abs()).filter(|aspect| aspect.is_normal()).unwrap_or(1.0)
    }

    /// The call that sets the view volume: the one that acts first, if there are several.
    pub fn lens_call(&self) -> Option<&Call> {
        self.projection.iter().rfind(|call| call.function().is_projection())
    }

    pub fn lens_call_mut(&mut self) -> Option<&mut Call> {
        self.projection.iter_mut().rfind(|call| call.function().is_projection())
    }

    fn reversed_depth(&self) -> bool {
        self.lens_call().is_some_and(|call| {
            let swapped = call.function().is_perspective()
                && !call.variant.infinite
                && call.near_far().is_some_and(|[near, far]| near > far);
            call.variant.reversed != swapped
        })
    }

    /// Eye, target and up, if the view is a single `gluLookAt`.
    pub fn aim(&self) -> Option<Aim> {
        match &self.view[..] {
            [call] if call.function() == Function::LookAt => {
                let [eye, target, up] = call.vectors();
                Some(Aim { eye, target, up })
            }
            _ => None,
        }
    }

    /// However the calls got there, NDC is drawn with depth running away from the viewer.
    fn draw_ndc_left_handed(&self, projection: &mut [Stage]) {
        let wanted = dvec3(1.0, self.api.ndc_y_sign(), if self.reversed_depth() { 1.0 } else { -1.0 });
        let missing = wanted * projection.iter().map(|stage| stage.redraws).product::<DVec3>();
        let mut last = projection.last_mut();
        while let Some(stage) = last {
            stage.redraws *= missing;
            last = stage.parts.last_mut();
        }
    }
}

const NO_VIEW: &str =
    "With no view call the camera sits at the origin and looks down −z, so eye coordinates are world coordinates.";
const NO_PROJECTION: &str =
    "With no projection the camera sees the cube ±1 around itself. z is not negated, so depth sorts backwards.";

fn stages_or(calls: &[Call], role: Role, id: &str, without_calls: &str) -> Vec<Stage> {
    if calls.is_empty() {
        return vec![Stage::new(role, id, &format!("no {id}"), DMat4::IDENTITY, without_calls)];
    }
    calls.iter().rev().map(|call| call_stage(call, role, id)).collect()
}

fn call_stage(call: &Call, role: Role, id: &str) -> Stage {
    if call.function().is_projection() {
        projection_stage(call, role, id)
    } else {
        transform::transform_stage(call, role, id)
    }
}

/// The matrix that a list of calls leaves on the stack; NaN if one of them is undefined.
pub fn matrix_of(calls: &[Call]) -> DMat4 {
    calls.iter().map(call_matrix).product()
}

pub fn call_matrix(call: &Call) -> DMat4 {
    if call.function().is_projection() {
        projection::projection_matrix(call)
    } else {
        transform::transform_matrix(call)
    }
}
