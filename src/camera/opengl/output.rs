//! The stages that the GPU performs after the projection: clip, divide, viewport.

use crate::camera::convention::Api;
use crate::camera::matrices::translation;
use crate::camera::stage::{Formulas, Operation, Role, Stage, scaling_stage, translation_formulas};
use crate::numbers::short;
use glam::{DMat4, dvec3};

pub fn clip_and_divide(api: Api) -> Vec<Stage> {
    let stage = |id, title, operation, sentence: String| Stage {
        operation,
        ..Stage::new(Role::Projection, id, title, DMat4::IDENTITY, sentence)
    };
    let rule = if api == Api::OpenGl { "−w ≤ x, y, z ≤ w" } else { "−w ≤ x, y ≤ w and 0 ≤ z ≤ w" };
    let clip = format!(
        "Keep only what has {rule}. This comes before the divide, so that nothing behind the eye can wrap round into the picture."
    );
    let divide = "Divide x, y and z by w. The result is normalized device coordinates (NDC); some courses call this cube “clip coordinates” too.";
    vec![stage("clip", "clipping", Operation::Clip, clip), stage("divide", "÷ w", Operation::Divide, divide.into())]
}

pub fn viewport_stage(api: Api, viewport: [f64; 4], depth_range: [f64; 2]) -> Stage {
    let role = Role::Viewport;
    let (mut scale, offset) = api.viewport_parts(viewport, depth_range);
    let [x, y, width, height] = viewport.map(short);
    let mut parts = Vec::new();
    if api.ndc_y_sign() != api.window_y_sign() {
        scale.y = -scale.y;
        parts.push(Stage::flip(
            role,
            "viewport.flip-y",
            "flip y",
            dvec3(1.0, -1.0, 1.0),
            "Negate y: it points up in NDC, but rows of pixels count down from the top.",
        ));
    }
    parts.push(scaling_stage(
        role,
        "viewport.scale",
        "to pixels",
        scale,
        format!("Stretch the cube to {width} × {height} pixels, and depth to the depth range."),
    ));
    parts.push(
        Stage::new(
            role,
            "viewport.move",
            "to its place",
            translation(offset),
            format!("Slide it until its corner is at the pixel ({x}, {y})."),
        )
        .with_formulas(translation_formulas(["x + width/2", "y + height/2", ""])),
    );
    let [low, high] = depth_range.map(short);
    let sentence = format!(
        "Stretch the cube over {width} × {height} pixels from ({x}, {y}). z becomes the depth, {low} to {high}, that the depth buffer stores."
    );
    Stage::of_parts(role, "viewport", "viewport", parts, sentence).with_formulas(formulas(api))
}

fn formulas(api: Api) -> Formulas {
    let y_scale = if api == Api::WebGpu { "−height/2" } else { "height/2" };
    let [z_scale, z_offset] = if api == Api::OpenGl { ["(max−min)/2", "(max+min)/2"] } else { ["max−min", "min"] };
    [["width/2", "", "", "x + width/2"], ["", y_scale, "", "y + height/2"], ["", "", z_scale, z_offset], [""; 4]]
}
