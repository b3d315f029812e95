//! Clip space before the divide, drawn as (x, y, w): the pyramid |x|, |y| ≤ w, and the plane w = 1.

use super::setting::Setting;
use super::space::Placement;
use super::{Drawing, Layer, Rank, Stroke};
use crate::camera::chain::{Space, divide};
use crate::camera::matrices::from_rows;
use crate::camera::stage::Role;
use glam::{DMat4, DVec3, DVec4, dvec3};

/// The pyramid is twice as wide as it is long, and would be all base in a pane.
const W_STRETCH: f64 = 3.0;

impl Setting<'_> {
    pub(super) fn draw_homogeneous(&self, drawing: &mut Drawing) {
        let chain = self.walk.chain;
        let y_sign = chain.api.ndc_y_sign();
        // A trace of z keeps the depth order where w is 1 everywhere, as it is after glOrtho.
        let z_trace = if chain.reversed_depth { 0.004 } else { -0.004 };
        let mut rows =
            (from_rows([[1.0, 0.0, 0.0, 0.0], [0.0, y_sign, 0.0, 0.0], [0.0, 0.0, z_trace, -W_STRETCH], [0.0; 4]])
                * chain.matrix(Space::Clip, Space::Eye))
            .transpose();
        rows.w_axis = DVec4::W;
        let placement = Placement::of_everything(rows.transpose(), self);
        self.draw_objects(drawing, &placement);

        let volume = self.volume(0.0).filter(|volume| volume.apex.is_some());
        if let Some(volume) = &volume {
            self.draw_volume(drawing, volume, placement.from_eye, 1.0, false, true);
        }
        let color = self.palette.role(Role::Viewport);
        let square = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)].map(|(x, y)| dvec3(x, y, -W_STRETCH));
        let mut pen = drawing.pen(DMat4::IDENTITY);
        if volume.is_none() {
            let stroke = Stroke::new(self.palette.role(Role::Projection), 1.2);
            square.iter().for_each(|&corner| pen.dashed(DVec3::ZERO, corner, stroke, 7));
        }
        pen.outline(&square, Stroke::new(color, 2.4));
        pen.label(&square, DVec3::NEG_Z * W_STRETCH, "w = 1", color, Rank::Name);
        pen.keep_in_view(square.into_iter().chain([DVec3::ZERO]));
        let probe = self.walk.point_at(self.scene.probe.point, self.walk.position_of(Space::Clip));
        if let Some(landed) = divide(probe)
            .filter(|_| self.shows_probe_at(0) && volume.is_some())
            .map(|ndc| dvec3(ndc.x, ndc.y * y_sign, -W_STRETCH))
        {
            pen.dot(landed, self.palette.probe, 3.5);
            pen.label(&[landed], DVec3::NEG_Z * W_STRETCH, "P ÷ w", self.palette.probe, Rank::Detail);
        }
        pen.on(Layer::Among).sheet(&square, color.faded(if volume.is_some() { 0.22 } else { 0.06 }));
        self.draw_axes(drawing, dvec3(1.0, y_sign, -1.0), dvec3(1.0, 1.0, W_STRETCH), ["x", "y", "w"], 0.0, 1.0);
        self.draw_clipped_triangle(drawing, &placement, Layer::Through);
        self.draw_pixel_ray(drawing, volume.as_ref(), placement.from_eye);
        self.draw_probe(drawing, &placement, 1.0);
    }
}
