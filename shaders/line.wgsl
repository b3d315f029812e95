// Thick lines: one quad for each segment, widened on the screen.

struct Fragment {
    @builtin(position) position: vec4f,
    @location(0) clip: vec4f,
    @location(1) color: vec4f,
    // The distance from the centre line times w, w, and the half width. WebGL2 always corrects
    // for perspective; dividing the first by the second undoes that.
    @location(2) across: vec3f,
}

// Narrows a range of the segment to where a margin, given at both ends, is not negative.
fn cut(range: vec2f, here: f32, there: f32) -> vec2f {
    if here < 0.0 && there < 0.0 {
        return vec2f(1.0, 0.0);
    }
    if here < 0.0 {
        return vec2f(max(range.x, here / (here - there)), range.y);
    }
    if there < 0.0 {
        return vec2f(range.x, min(range.y, here / (here - there)));
    }
    return range;
}

fn cut_three(range: vec2f, here: vec3f, there: vec3f) -> vec2f {
    return cut(cut(cut(range, here.x, there.x), here.y, there.y), here.z, there.z);
}

fn cut_by_volume(range: vec2f, here: vec4f, there: vec4f, least_depth: f32, slack: f32) -> vec2f {
    let above_low = cut_three(range, low_margins(here, least_depth) + slack, low_margins(there, least_depth) + slack);
    return cut_three(above_low, high_margins(here) + slack, high_margins(there) + slack);
}

@vertex
fn vertex(
    @builtin(vertex_index) corner: u32,
    @location(0) start: vec3f,
    @location(1) end: vec3f,
    @location(2) color: vec4f,
    @location(3) width: f32,
) -> Fragment {
    let a = vec4f(start, 1.0);
    let b = vec4f(end, 1.0);
    // Clip before dividing, or an end behind the eye would wrap round.
    var range = cut(vec2f(0.0, 1.0), (draw.screen_from_mesh * a).z, (draw.screen_from_mesh * b).z);
    range = cut_by_volume(range, draw.crop_from_mesh * a, draw.crop_from_mesh * b, -1.0, 0.0);
    range = cut_by_volume(range, draw.clip_from_mesh * a, draw.clip_from_mesh * b, draw.least_depth, draw.slack);
    if range.x > range.y {
        return Fragment(vec4f(2.0, 2.0, 2.0, 1.0), vec4f(0.0), vec4f(0.0), vec3f(1.0));
    }
    let first = draw.screen_from_mesh * mix(a, b, range.x);
    let last = draw.screen_from_mesh * mix(a, b, range.y);
    let run = (last.xy / last.w - first.xy / first.w) * draw.pixels;
    let along = select(vec2f(1.0, 0.0), normalize(run), dot(run, run) > 1e-8);

    let at_last = corner >= 2u;
    let half_width = width * draw.width / 2.0;
    let side = select(-1.0, 1.0, corner % 2u == 1u) * (half_width + draw.feather);
    let offset = vec2f(-along.y, along.x) * side + along * select(-0.8, 0.8, at_last) * half_width;
    let screen = select(first, last, at_last);
    return Fragment(
        screen + vec4f(offset * 2.0 / draw.pixels * screen.w, 0.0, 0.0),
        draw.clip_from_mesh * mix(a, b, select(range.x, range.y, at_last)),
        color * draw.color,
        vec3f(side * screen.w, screen.w, half_width),
    );
}

@fragment
fn fragment(in: Fragment) -> @location(0) vec4f {
    let inside = max(coverage(low_margins(in.clip, draw.least_depth), high_margins(in.clip)), f32(draw.slack == 0.0));
    let edge = clamp(in.across.z - abs(in.across.x / in.across.y) + 0.5, 0.0, 1.0);
    return vec4f(mix(draw.grey.rgb, in.color.rgb, inside), in.color.a * select(edge, 1.0, draw.feather == 0.0));
}
