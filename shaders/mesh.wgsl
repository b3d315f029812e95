// Lit triangles, greyed where the taught camera clips them.

struct Fragment {
    @builtin(position) position: vec4f,
    @location(0) clip: vec4f,
    @location(1) crop: vec4f,
    @location(2) normal: vec3f,
    @location(3) color: vec4f,
}

@vertex
fn vertex(@location(0) position: vec3f, @location(1) normal: vec3f, @location(2) color: vec4f) -> Fragment {
    let point = vec4f(position, 1.0);
    return Fragment(
        draw.screen_from_mesh * point,
        draw.clip_from_mesh * point,
        draw.crop_from_mesh * point,
        (draw.world_from_normal * vec4f(normal, 0.0)).xyz * draw.lit,
        color * draw.color,
    );
}

// Brightness and highlight. The light is fixed in the world, so a face looks the same in every pane.
// `export::svg::flatten` does the same for SVG.
fn lighting(normal: vec3f) -> vec2f {
    if dot(normal, normal) < 1e-12 {
        return vec2f(1.0, 0.0);
    }
    let n = normalize(normal);
    let light = normalize(vec3f(-0.25, 0.8, 0.55));
    let wrapped = 0.5 + 0.5 * dot(n, light);
    let shine = pow(max(dot(n, normalize(light + draw.toward_camera * 0.999)), 1e-4), 48.0);
    return vec2f(0.46 + 0.62 * wrapped, 0.22 * shine);
}

fn shade(in: Fragment) -> vec4f {
    let low = low_margins(in.clip, draw.least_depth);
    let high = high_margins(in.clip);
    let inside = coverage(low, high);
    var kept = min(coverage(low + draw.slack, high + draw.slack), coverage(low_margins(in.crop, -1.0), high_margins(in.crop)));
    if draw.feather == 0.0 {
        kept = step(0.5, kept);
    }
    if kept <= 0.0 {
        discard;
    }
    let light = lighting(in.normal);
    let greyed = draw.grey.rgb * (0.45 + 0.55 * light.x);
    let color = mix(greyed, in.color.rgb * light.x + light.y, select(inside, 1.0, draw.slack == 0.0));
    return vec4f(color, in.color.a * kept);
}

@fragment
fn fragment(in: Fragment) -> @location(0) vec4f {
    return shade(in);
}

struct Stored {
    @location(0) color: vec4f,
    @builtin(frag_depth) depth: f32,
}

// Works the depth out in 32 bits and rounds it as the taught buffer would, so that surfaces really fight.
@fragment
fn fragment_with_stored_depth(in: Fragment) -> Stored {
    var color = shade(in);
    var depth = clamp(in.clip.z / in.clip.w * draw.depth_from_ndc.x + draw.depth_from_ndc.y, 0.0, 1.0);
    if draw.depth_steps > 0.0 {
        depth = round(depth * draw.depth_steps) / draw.depth_steps;
    }
    // WebGL2 cannot read a depth buffer, so the picture of it is drawn as colour.
    let span = draw.shown_depths.y - draw.shown_depths.x;
    if span != 0.0 {
        color = vec4f(vec3f((depth - draw.shown_depths.x) / span), color.a);
    }
    return Stored(color, depth);
}
