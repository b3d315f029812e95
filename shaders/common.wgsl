// Shared by every shader. One set serves WebGPU and WebGL2, so there are no storage buffers.

struct Draw {
    screen_from_mesh: mat4x4f,
    // The taught clip coordinates: what they put outside is greyed, and beyond `slack` not drawn.
    clip_from_mesh: mat4x4f,
    // Only what this puts inside the cube ±w is drawn.
    crop_from_mesh: mat4x4f,
    world_from_normal: mat4x4f,
    color: vec4f,
    grey: vec4f,
    toward_camera: vec3f,
    lit: f32,
    // The size of the target, in pixels.
    pixels: vec2f,
    slack: f32,
    least_depth: f32,
    // For lines: the width in pixels, and the width of the soft edge.
    width: f32,
    feather: f32,
    // For stored depth: the scale and offset from NDC's z, the depths shown as black and white
    // (equal to show colours), and the number of even steps (0 for a float buffer).
    depth_from_ndc: vec2f,
    shown_depths: vec2f,
    depth_steps: f32,
    padding: f32,
}

@group(0) @binding(0) var<uniform> draw: Draw;

// What lies in a plane is inside, whichever way its 32 bits were rounded.
const ON_THE_PLANE = 2e-6;

// How far inside the three lower planes of a clip volume a point is.
fn low_margins(p: vec4f, least_depth: f32) -> vec3f {
    return p.xyz + p.w * (vec3f(1.0, 1.0, -least_depth) + ON_THE_PLANE);
}

fn high_margins(p: vec4f) -> vec3f {
    return p.w * (1.0 + ON_THE_PLANE) - p.xyz;
}

// The fraction of this pixel on which all the margins are positive, for an edge without steps.
fn coverage(low: vec3f, high: vec3f) -> f32 {
    let in_pixels = min(low / max(fwidth(low), vec3f(1e-20)), high / max(fwidth(high), vec3f(1e-20)));
    return clamp(min(in_pixels.x, min(in_pixels.y, in_pixels.z)) + 0.5, 0.0, 1.0);
}
