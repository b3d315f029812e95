//! The stages that the GPU performs after the projection: clip, divide, viewport.

use crate::camera::convention::Api;
use crate::camera::matrices::{FLIP_Y, scaling, translation};
use crate::camera::stage::{Kind, Role, Stage};
use glam::DMat4;

pub fn clip_and_divide() -> Vec<Stage> {
    let stage = |id, kind| Stage::new(Role::Projection, id, kind, DMat4::IDENTITY);
    vec![stage("clip", Kind::Clip), stage("divide", Kind::Divide)]
}

pub fn viewport_stage(api: Api, viewport: [f64; 4], depth_range: [f64; 2]) -> Stage {
    let role = Role::Viewport;
    let (mut scale, offset) = api.viewport_parts(viewport, depth_range);
    let mut parts = Vec::new();
    if api.ndc_y_sign() != api.window_y_sign() {
        scale.y = -scale.y;
        parts.push(Stage::new(role, "viewport.flip-y", Kind::ViewportFlipY, scaling(FLIP_Y)));
    }
    parts.push(Stage::scaling(role, "viewport.scale", Kind::ViewportScale, scale));
    parts.push(Stage::new(role, "viewport.move", Kind::ViewportMove, translation(offset)));
    Stage::of_parts(role, "viewport", Kind::Viewport, parts)
}
