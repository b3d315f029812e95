//! The window: only what GL would draw, with the viewport, the origin and the direction of y around it.

use super::constructions::draw_constructions;
use super::context::{DrawContext, TopicHooks};
use super::objects::draw_objects;
use super::observer::Orientation;
use super::placement::{drawn_from_window, rectangle, window_corners, window_placement};
use super::plot_box::draw_plot_box;
use super::probe::draw_probe;
use super::ray::draw_pixel;
use super::{DepthStorage, DepthTest, Drawing, Framebuffer, Occlusion, Rank, Solid, Stroke};
use crate::camera::chain::{Plot, Space};
use crate::camera::depth::DepthFormat;
use crate::camera::matrices::scaling;
use crate::camera::stage::{Fit, Role};
use crate::geometry::Bounds;
use crate::numbers::short;
use crate::scene::color::Color;
use crate::scene::topics::depth::DepthBuffer;
use crate::state::frame::Frame;
use crate::state::pane::{Pane, Subject};
use crate::state::staging::Layer;
use glam::{DMat4, DVec3, dvec3};

fn framebuffer(cx: &DrawContext) -> Framebuffer {
    let reversed = cx.chain.reversed_depth;
    let DepthBuffer { format, test } = cx.scene.depth_buffer;
    let viewport = cx.chain.matrix(Space::Window, Space::Ndc);
    let storage = DepthStorage { format, from_ndc: [viewport.z_axis.z, viewport.w_axis.z], shown: None };
    // Our own buffer is as good as the usual 24 bits, and rounding for ourselves costs the smooth edges.
    let storage = (cx.scene.rules().rounds_depth || format != DepthFormat::Bits24).then_some(storage);
    Framebuffer {
        test: if !test {
            DepthTest::Off
        } else if reversed {
            DepthTest::Greater
        } else {
            DepthTest::Less
        },
        storage,
    }
}

/// The taught framebuffer alone, as GL would fill it: flat colours on black.
pub fn draw_raw(cx: &DrawContext) -> Drawing {
    let mut drawing = Drawing {
        background: cx.scene.background.unwrap_or(Color::BLACK),
        framebuffer: Some(framebuffer(cx)),
        ..cx.blank(Subject::Pane(Pane::Window))
    };
    draw_objects(cx, &mut drawing, &window_placement(cx));
    for solid in &mut drawing.solids {
        solid.lit = false;
        solid.edges = solid.edges.map(|stroke| Stroke { width: 1.0, ..stroke });
    }
    drawing.focus = window_corners(cx).to_vec();
    drawing
}

pub fn draw_window(cx: &DrawContext, drawing: &mut Drawing) {
    let placement = window_placement(cx);
    drawing.framebuffer = Some(framebuffer(cx));
    draw_objects(cx, drawing, &placement);
    draw_plot_box(cx, drawing, &placement, Orientation::FACE_ON, true);
    draw_window_frame(cx, drawing);
    if let Some(plot) = cx.chain.plot()
        && cx.detailed
    {
        draw_fit(cx, drawing, plot, placement.crop);
    }
    (cx.topic.in_window)(cx, drawing, &placement);
    draw_pixel(cx, drawing);
    cx.wanted.into_iter().for_each(|wanted| draw_shadows(cx, drawing, wanted, cx.palette.role(Role::View)));
    if cx.frame.journey.visible {
        draw_probe(cx, drawing, &placement, false);
    }
    draw_constructions(cx, drawing, &placement, Subject::Pane(Pane::Window));
}

/// Another scene's objects, flat and translucent, in front of everything.
pub(super) fn draw_shadows(cx: &DrawContext, drawing: &mut Drawing, wanted: &Frame, color: Color) {
    let nearest = if cx.chain.reversed_depth { -0.999_999 } else { -1e-6 };
    let other = DrawContext::with_topic(wanted, cx.palette, &TopicHooks::NONE);
    // Windows that count their rows from different ends are laid on each other all the same.
    let shift = Bounds::around(window_corners(cx)).low - Bounds::around(window_corners(&other)).low;
    let flatten = DMat4::from_translation(shift.with_z(nearest)) * scaling(dvec3(1.0, 1.0, 0.0));
    let solids = draw_raw(&other).solids.into_iter().filter(|solid| solid.fill.is_some());
    let fill = Some(color.faded(0.3));
    drawing.solids.extend(solids.map(|solid| Solid {
        drawn_from_mesh: flatten * solid.drawn_from_mesh,
        fill,
        edges: None,
        object: None,

        ..solid
    }));
}

pub fn draw_window_frame(cx: &DrawContext, drawing: &mut Drawing) {
    let (chain, palette) = (cx.chain, cx.palette);
    let [width, height] = chain.window;
    let (window, viewport) = (rectangle([0.0, 0.0, width, height]), rectangle(chain.viewport));
    let middle = (window[0] + window[2]) / 2.0;
    let color = palette.role(Role::Viewport);
    drawing.focus.extend(window_corners(cx));
    drawing.signs = drawn_from_window(cx).diagonal().truncate();

    let mut pen = drawing.pen(drawn_from_window(cx)).on(Occlusion::Behind);
    pen.sheet(&window, cx.scene.background.unwrap_or(palette.screen));
    let mut pen = pen.on(Occlusion::OnTop);
    // A viewport may hang far outside the window; show where, within reason.
    pen.keep_in_view(viewport.map(|corner| corner.clamp(-middle, 3.0 * middle)));
    if viewport != window {
        pen.outline(&window, Stroke::new(palette.muted, 1.5));
        pen.label(
            &[viewport[3], viewport[1], viewport[2]],
            (viewport[0] + viewport[2]) / 2.0,
            "viewport",
            color,
            Rank::Name,
        );
    }
    pen.outline(&viewport, Stroke::new(color, 2.2));
    let corner_color = if viewport == window { color } else { palette.muted };
    pen.label(&[window[0]], middle, "(0, 0)", corner_color, Rank::Name);
    pen.label(&[window[2]], middle, format!("({}, {})", short(width), short(height)), corner_color, Rank::Name);
    let (arm, mut pen) = (0.24 * width.min(height), pen.layer(Layer::Axes));
    for (axis, name) in ["x", "y"].into_iter().enumerate() {
        let tip = window[0] + DVec3::AXES[axis] * arm;
        pen.arrow(window[0], tip, Stroke::new(palette.axes[axis], 2.8));
        pen.label(&[tip], tip + DVec3::AXES[1 - axis] * arm, name, palette.axes[axis], Rank::Name);
    }
}

/// Octave's bounding box, the plot's outline `xM` × `yM` inside it, and in bold the sides that set the scale.
fn draw_fit(cx: &DrawContext, drawing: &mut Drawing, plot: &Plot, crop: Option<Bounds>) {
    let height = cx.chain.window[1];
    let drawn_from_figure =
        drawn_from_window(cx) * DMat4::from_translation(DVec3::Y * height) * scaling(dvec3(1.0, -1.0, 1.0));
    let color = cx.palette.role(Role::Projection);
    let bounding_box = rectangle(plot.bounding_box);
    let middle = (bounding_box[0] + bounding_box[2]) / 2.0;
    let mut pen = drawing.pen(drawn_from_figure).cropped(crop).on(Occlusion::OnTop).layer(Layer::Volume);
    (0..4).for_each(|side| pen.dashed(bounding_box[side], bounding_box[(side + 1) % 4], Stroke::new(color, 1.3), 20));
    pen.label(&bounding_box[2..], middle, "bounding box", color, Rank::Detail);

    let [low, high] =
        [plot.extent.low, plot.extent.high].map(|corner| plot.figure_from_eye.transform_point3(corner).with_z(0.5));
    let gap = height * 0.025;
    let spans = [
        ("width xM", plot.extent.size().x, [low.with_y(high.y - gap), high.with_y(high.y - gap)]),
        ("height yM", plot.extent.size().y, [low.with_x(high.x + gap), high.with_x(high.x + gap)]),
    ];
    for (is_height, (name, size, [from, to])) in [false, true].into_iter().zip(spans) {
        let sets_scale = plot.fit == Fit::Stretch || plot.height_limits == is_height;
        pen.dimension(from, to, Stroke::new(color, if sets_scale { 2.2 } else { 1.2 }));
        let places = [0.5, 0.15, 0.85].map(|t| from.lerp(to, t));
        pen.label(&places, middle, format!("{name} = {}", short(size)), color, Rank::Name);
    }
}
