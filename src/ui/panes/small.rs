//! Pictures too small for labels.

use crate::drawing::angles::{InitialAngles, initial_angles, orientation};
use crate::drawing::context::DrawContext;
use crate::drawing::observer::{Framing, Observer};
use crate::drawing::overlay::Overlay;
use crate::drawing::panel::Panel;
use crate::drawing::panes;
use crate::geometry::Area;
use crate::render::graphics::Graphics;
use crate::render::paint::{paint_panel, to_glam};
use crate::render::theme::palette;
use crate::state::frame::Frame;
use crate::state::pane::{Pane, Subject};
use egui::emath::GuiRounding;
use egui::{Id, Rect, Role, Sense, Ui, WidgetInfo, vec2};

const SCALE: f32 = 0.55;

/// The rectangle on whole pixels, unless it is too small to hold a picture.
pub fn usable(ui: &Ui, rect: Rect) -> Option<Rect> {
    (rect.size().min_elem() >= 8.0).then(|| rect.round_to_pixels(ui.pixels_per_point()))
}

/// A pane's picture, below a `heading` of that height.
pub fn panel(cx: &DrawContext, pane: Pane, initial: InitialAngles, rect: Rect, heading: f64) -> Panel {
    let (subject, size) = (Subject::Pane(pane), to_glam(rect.size()));
    let orientation = orientation(cx, subject, initial, [0.0; 2]);
    let drawing = panes::draw(cx, subject, orientation);
    let area = Area { min: glam::dvec2(8.0, heading), max: size - 7.0 };
    let observer = Observer::new(orientation, Framing::fitting(&drawing.focus, orientation, size, area), size);
    Panel {
        overlay: Overlay::wordless(&drawing, &observer.projector(&drawing), SCALE),
        drawing,
        observer,
        scale: SCALE,
    }
}

/// The window of another scene, for an exercise.
pub fn show_wanted_picture(ui: &mut Ui, graphics: Option<&mut Graphics>, wanted: &Frame) {
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), 130.0), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Image, true, "The picture to match"));
    let Some(rect) = usable(ui, rect) else { return };
    let mut cx = panes::context(wanted, palette(ui));
    cx.probe_hidden_from = 0;
    paint_panel(
        ui.painter(),
        graphics,
        Id::unique("wanted"),
        rect,
        &panel(&cx, Pane::Window, initial_angles(&cx), rect, 7.0),
    );
}
