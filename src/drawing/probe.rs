//! The probe P, and the line of sight through it.

use super::context::DrawContext;
use super::{Drawing, Placement, Rank, Stroke};
use crate::camera::chain::Space;
use crate::scene::handle::Handle;
use crate::state::staging::Layer;

pub(super) fn draw_probe(cx: &DrawContext, drawing: &mut Drawing, placement: &Placement, with_sight_line: bool) {
    if !cx.shows_probe_at(0) {
        return;
    }
    let (chain, color) = (cx.chain, cx.palette.probe);
    let probe = chain.plotted(cx.scene.probe.point).extend(1.0);
    let is_alone = !drawing.shows(Layer::Objects);
    let mut pen = drawing.pen(placement.from_object).cropped(placement.crop).layer(Layer::Probe);
    if is_alone && placement.crop.is_none() {
        pen.keep_in_view([probe.truncate()]);
    }
    pen.dot(probe.truncate(), color, 5.5);
    pen.grip(Handle::Probe, probe.truncate(), None);
    pen.label(&[probe.truncate()], probe.truncate(), "P", color, Rank::Name);

    let in_eye = (chain.matrix(Space::Eye, Space::Object) * probe).truncate();
    if !with_sight_line {
        return;
    }
    let Some(volume) = cx.volume(0.0) else { return };
    let along = volume.corners[4] - volume.corners[0];
    let start =
        volume.apex.unwrap_or(in_eye - along * (in_eye - volume.corners[0]).dot(along) / along.length_squared());
    drawing.pen(placement.from_eye).cropped(placement.crop).layer(Layer::Sight).dashed(
        start,
        in_eye,
        Stroke::new(color, 1.3),
        12,
    );
}
