//! What a topic adds to the usual panes, and the panes of its own.

mod ball;
mod clipping;
mod depth;
mod modes;
mod parallel;
mod pinhole;
mod ray;

use super::pane::Pane;
use super::setting::Setting;
use super::space::Placement;
use super::{Drawing, Layer};

impl Setting<'_> {
    pub(super) fn draw_topic_in_space(
        &self,
        drawing: &mut Drawing,
        placement: &Placement,
        up_to_eye: bool,
        up_to_world: bool,
    ) {
        if up_to_eye && placement.presence == 1.0 {
            self.draw_projectors(drawing, placement);
        }
        if up_to_world {
            self.draw_rig(drawing, placement);
        }
        self.draw_clipped_triangle(drawing, placement, Layer::Through);
    }

    pub(super) fn draw_topic_in_window(&self, drawing: &mut Drawing, placement: &Placement) {
        self.draw_unit_axes(drawing, placement);
        self.draw_drag(drawing);
        self.draw_clipped_triangle(drawing, placement, Layer::OnTop);
        self.draw_pixel(drawing);
    }

    /// What a topic's own pane prints in place of the probe's coordinates.
    pub(super) fn topic_readout(&self, pane: Pane) -> Option<String> {
        let readout = match pane {
            Pane::Side => self.pinhole_readout(),
            Pane::Ball => self.ball_readout(),
            Pane::DepthPlot => self.depth_step_readout(),
            Pane::DepthBuffer => self.depth_range_readout(),
            Pane::DivideFirst => self.divided_first_readout(),
            _ => return None,
        };
        Some(readout.unwrap_or_default())
    }
}
