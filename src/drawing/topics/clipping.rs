//! One triangle through clipping, and the wrong picture that dividing first would give.

use crate::camera::chain::Space;
use crate::camera::stage::Role;
use crate::drawing::setting::Setting;
use crate::drawing::space::Placement;
use crate::drawing::{Drawing, Layer, Rank, Stroke};
use crate::geometry::Bounds;
use crate::scene::topic::{ClippedTriangle, Topic, VERTEX_NAMES};
use glam::DVec3;

impl Setting<'_> {
    fn triangle(&self) -> Option<ClippedTriangle> {
        self.scene.has_topic(Topic::Clipping).then(|| self.scene.clipped_triangle(self.walk.chain)).flatten()
    }

    pub(in crate::drawing) fn draw_clipped_triangle(&self, drawing: &mut Drawing, placement: &Placement, layer: Layer) {
        let Some(triangle) = self.triangle() else { return };
        let (ink, new) = (self.palette.ink, self.palette.role(Role::Viewport));
        let given = triangle.given.map(|vertex| vertex.0);
        let kept: Vec<_> = triangle.kept.iter().map(|vertex| vertex.0).collect();
        let middle = if kept.is_empty() { given[0] } else { kept.iter().sum::<DVec3>() / kept.len() as f64 };
        // New vertices lie exactly on the window's edge.
        let mut pen = drawing
            .pen(placement.from_object)
            .cropped(placement.crop.map(|crop| crop.padded(crop.size() * 1e-6)))
            .on(layer);
        if placement.slack > 0.0 {
            pen.outline(&given, Stroke::new(self.palette.muted, 1.2));
        }
        if placement.crop.is_none() {
            pen.keep_in_view(given);
        }
        pen.outline(&kept, Stroke::new(ink, 1.8));
        for (&(point, in_clip), name) in triangle.given.iter().zip(VERTEX_NAMES) {
            if placement.slack > 0.0 || self.walk.chain.api.keeps(in_clip) {
                pen.dot(point, ink, 4.0);
                pen.label(&[point], middle, name, ink, Rank::Name);
            }
        }
        for (index, &(point, _)) in triangle.made().enumerate() {
            pen.dot(point, new, 5.0);
            pen.label(&[point], middle, (index + 1).to_string(), new, Rank::Name);
        }
    }

    pub(super) fn divided_first_readout(&self) -> Option<String> {
        let behind: Vec<_> = self
            .triangle()?
            .given
            .iter()
            .zip(VERTEX_NAMES)
            .filter(|(vertex, _)| vertex.1.w <= 0.0)
            .map(|(_, name)| name)
            .collect();
        Some(if behind.is_empty() {
            "every w > 0: no harm done".into()
        } else {
            format!("w < 0 flips {}", behind.join(" and "))
        })
    }

    /// The one place where a point with w < 0 is divided, on purpose.
    pub(in crate::drawing) fn draw_divided_first(&self, drawing: &mut Drawing) {
        self.draw_window_frame(drawing, 1.0, DVec3::ZERO);
        let Some(triangle) = self.triangle() else { return };
        let window_from_ndc = self.walk.chain.matrix(Space::Window, Space::Ndc);
        let corners = triangle
            .given
            .map(|(_, in_clip)| window_from_ndc.transform_point3(in_clip.truncate() / in_clip.w).with_z(0.5));
        let window = Bounds::around(self.window_corners()).padded(DVec3::Z);
        let fill = self
            .scene
            .objects
            .get(self.scene.probe.object)
            .and_then(|object| object.color)
            .unwrap_or(self.palette.object);
        let mut pen = drawing.pen(self.drawn_from_window()).cropped(Some(window)).on(Layer::Behind);
        pen.sheet(&corners, fill);
        let mut pen = pen.on(Layer::OnTop);
        pen.outline(&corners, Stroke::new(self.palette.ink, 1.8));
        for ((corner, vertex), name) in corners.into_iter().zip(triangle.given).zip(VERTEX_NAMES) {
            let (text, color) = if vertex.1.w < 0.0 {
                (format!("{name}, from behind the eye"), self.palette.severities[0])
            } else {
                (name.into(), self.palette.ink)
            };
            pen.dot(corner, color, 4.5);
            pen.label(&[corner], corners.iter().sum::<DVec3>() / 3.0, text, color, Rank::Name);
        }
    }
}
