//! The window: only what GL would draw, with the viewport, the origin and the direction of y around it.

use super::observer::Stance;
use super::setting::Setting;
use super::space::Placement;
use super::{DepthStorage, DepthTest, Drawing, Framebuffer, Layer, Rank, Solid, Stroke};
use crate::camera::chain::Space;
use crate::camera::depth::DepthFormat;
use crate::camera::matrices::scaling;
use crate::camera::octave::{Fit, Solution};
use crate::camera::stage::Role;
use crate::camera::walk::Walk;
use crate::geometry::Bounds;
use crate::numbers::short;
use crate::scene::color::Color;
use crate::scene::topic::{DepthBuffer, Topic};
use glam::{DMat4, DVec3, dvec3};

fn rectangle([x, y, width, height]: [f64; 4]) -> [DVec3; 4] {
    [dvec3(x, y, 0.5), dvec3(x + width, y, 0.5), dvec3(x + width, y + height, 0.5), dvec3(x, y + height, 0.5)]
}

impl Setting<'_> {
    pub(super) fn drawn_from_window(&self) -> DMat4 {
        scaling(dvec3(1.0, self.walk.chain.api.window_y_sign(), -1.0))
    }

    /// The window's corners in drawn coordinates.
    pub fn window_corners(&self) -> [DVec3; 4] {
        let [width, height] = self.walk.chain.window;
        rectangle([0.0, 0.0, width, height]).map(|corner| self.drawn_from_window().transform_point3(corner))
    }

    pub(super) fn window_placement(&self) -> Placement {
        let window = Bounds::around(self.window_corners()).padded(DVec3::Z);
        let drawn_from_eye = self.drawn_from_window() * self.walk.chain.matrix(Space::Window, Space::Eye);
        Placement { crop: Some(window), slack: 0.0, ..Placement::of_everything(drawn_from_eye, self) }
    }

    fn framebuffer(&self) -> Framebuffer {
        let reversed = self.walk.chain.reversed_depth;
        let DepthBuffer { format, test } = self.scene.depth_buffer;
        let viewport = self.walk.chain.matrix(Space::Window, Space::Ndc);
        let storage = DepthStorage { format, from_ndc: [viewport.z_axis.z, viewport.w_axis.z], shown: None };
        // Our own buffer is as good as the usual 24 bits, and rounding for ourselves costs the smooth edges.
        let storage = Some(storage).filter(|_| self.scene.has_topic(Topic::Depth) || format != DepthFormat::Bits24);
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
    pub fn draw_raw(&self) -> Drawing {
        let mut drawing = Drawing {
            background: self.scene.background.unwrap_or(Color::BLACK),
            framebuffer: Some(self.framebuffer()),
            ..self.blank()
        };
        self.draw_objects(&mut drawing, &self.window_placement());
        for solid in &mut drawing.solids {
            solid.lit = false;
            solid.edges = solid.edges.map(|stroke| Stroke { width: 1.0, ..stroke });
        }
        drawing.focus = self.window_corners().to_vec();
        drawing
    }

    pub(super) fn draw_window(&self, drawing: &mut Drawing) {
        let placement = self.window_placement();
        drawing.framebuffer = Some(self.framebuffer());
        self.draw_objects(drawing, &placement);
        self.draw_plot_box(drawing, &placement, Stance::FACE_ON, true);
        self.draw_window_frame(drawing, 1.0, DVec3::ZERO);
        if let Some(octave) = &self.walk.chain.octave {
            self.draw_fit(drawing, octave, placement.crop);
        }
        self.draw_topic_in_window(drawing, &placement);
        self.wanted.into_iter().for_each(|wanted| self.draw_shadows(drawing, wanted));
        if self.probe_is_visible() {
            self.draw_probe(drawing, &placement, 0.0);
        }
    }

    /// Another scene's objects, flat and translucent, in front of everything.
    fn draw_shadows(&self, drawing: &mut Drawing, scene: &crate::Scene) {
        let chain = scene.chain();
        let walk = Walk::listed(&chain);
        let nearest = if self.walk.chain.reversed_depth { -0.999_999 } else { -1e-6 };
        let flatten = DMat4::from_translation(DVec3::Z * nearest) * scaling(dvec3(1.0, 1.0, 0.0));
        let solids =
            Setting::new(scene, &walk, self.palette).draw_raw().solids.into_iter().filter(|solid| solid.fill.is_some());
        let fill = Some(self.palette.role(Role::View).faded(0.3));
        drawing.solids.extend(solids.map(|solid| Solid {
            drawn_from_mesh: flatten * solid.drawn_from_mesh,
            fill,
            edges: None,
            object: None,
            ..solid
        }));
    }

    /// `opacity` below 1 is the frame arriving during the last stage, around a scene at `centre`.
    pub(super) fn draw_window_frame(&self, drawing: &mut Drawing, opacity: f64, centre: DVec3) {
        let (chain, palette) = (self.walk.chain, self.palette);
        let [width, height] = chain.window;
        let (window, viewport) = (rectangle([0.0, 0.0, width, height]), rectangle(chain.viewport));
        let middle = (window[0] + window[2]) / 2.0;
        let color = palette.role(Role::Viewport);
        drawing.focus.extend(self.window_corners().map(|corner| centre.lerp(corner, opacity)));

        let mut pen = drawing.pen(self.drawn_from_window()).faded(opacity).on(Layer::Behind);
        pen.sheet(&window, self.scene.background.unwrap_or(palette.screen));
        let mut pen = pen.on(Layer::OnTop);
        // A viewport may hang far outside the window; show where, within reason.
        pen.keep_in_view(
            viewport.map(|corner| corner.clamp(-middle, 3.0 * middle)).into_iter().filter(|_| opacity == 1.0),
        );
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
        let arm = 0.24 * width.min(height);
        for (axis, name) in ["x", "y"].into_iter().enumerate() {
            let tip = window[0] + DVec3::AXES[axis] * arm;
            pen.arrow(window[0], tip, Stroke::new(palette.axes[axis], 2.8));
            pen.label(&[tip], tip + DVec3::AXES[1 - axis] * arm, name, palette.axes[axis], Rank::Name);
        }
    }

    /// Octave's bounding box, the plot's outline `xM` × `yM` inside it, and the side that limits the fit.
    fn draw_fit(&self, drawing: &mut Drawing, octave: &Solution, crop: Option<Bounds>) {
        let height = self.walk.chain.window[1];
        let drawn_from_figure =
            self.drawn_from_window() * DMat4::from_translation(DVec3::Y * height) * scaling(dvec3(1.0, -1.0, 1.0));
        let color = self.palette.role(Role::Projection);
        let bounding_box = rectangle(octave.bounding_box);
        let middle = (bounding_box[0] + bounding_box[2]) / 2.0;
        let mut pen = drawing.pen(drawn_from_figure).cropped(crop).on(Layer::OnTop);
        (0..4)
            .for_each(|side| pen.dashed(bounding_box[side], bounding_box[(side + 1) % 4], Stroke::new(color, 1.3), 20));
        pen.label(&[bounding_box[0]], bounding_box[0] + dvec3(1.0, 0.0, 0.0), "bb", color, Rank::Detail);

        let [low, high] =
            [octave.extent.low, octave.extent.high].map(|corner| octave.x_gl_mat2.transform_point3(corner).with_z(0.5));
        let gap = height * 0.025;
        let limits = |is_height: bool| match octave.fit {
            Fit::Stretch => "fills",
            _ if octave.height_limits == is_height => "limits",
            _ => "",
        };
        let spans = [
            ("xM", octave.extent.size().x, limits(false), [low.with_y(high.y - gap), high.with_y(high.y - gap)]),
            ("yM", octave.extent.size().y, limits(true), [low.with_x(high.x + gap), high.with_x(high.x + gap)]),
        ];
        for (name, size, role, [from, to]) in spans {
            let stroke = Stroke::new(color, if role.is_empty() { 1.2 } else { 2.2 });
            let centre = (from + to) / 2.0;
            pen.arrow(centre, from, stroke);
            pen.arrow(centre, to, stroke);
            let places = [0.5, 0.15, 0.85].map(|t| from.lerp(to, t));
            pen.label(&places, middle, format!("{name} = {} {role}", short(size)).trim_end(), color, Rank::Name);
        }
    }
}
