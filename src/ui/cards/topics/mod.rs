//! The card that a topic adds above the calls.

mod modes;
mod parallel;
mod trackball;

use super::rows::{Cards, figures};
use crate::camera::chain::Space;
use crate::camera::convention::Api;
use crate::camera::depth::DepthFormat;
use crate::camera::function::Parameter;
use crate::camera::stage::Role;
use crate::numbers::{coordinate, exact, list, short, significant};
use crate::scene::field::{Field, List};
use crate::scene::topic::{Topic, VERTEX_NAMES};
use crate::ui::theme::{bold, palette};
use crate::ui::widgets::{Icon, choose, hint, icon_button, segmented};
use egui::{RichText, Ui};

impl Cards<'_> {
    pub fn topic(&mut self, ui: &mut Ui) {
        let Some(topic) = self.scene.topic.filter(|topic| self.scene.gl().is_some() && self.offers_topic(*topic))
        else {
            return;
        };
        let contents = match topic {
            Topic::Parallel => Self::parallel,
            Topic::Modes => Self::modes,
            Topic::Trackball => Self::trackball,
            Topic::Pinhole => Self::pinhole,
            Topic::Depth => Self::depth,
            Topic::Clipping => Self::clipping,
            Topic::Conventions => Self::conventions,
        };
        // Offered at all, a topic's card is offered whole.
        let only = self.only.take();
        if self.closable(ui, topic.title(), contents) {
            self.scene.set_topic(None);
        }
        self.only = only;
    }

    fn offers_topic(&self, topic: Topic) -> bool {
        self.offers(topic.title()) || (topic == Topic::Parallel && self.offers("Dolly zoom"))
    }

    /// A card with a close button. Returns whether that was pressed.
    fn closable(&mut self, ui: &mut Ui, title: &str, contents: impl FnOnce(&mut Self, &mut Ui)) -> bool {
        let mut closed = false;
        self.framed(ui, palette(ui).ink, |cards, ui| {
            let heading = |ui: &mut Ui| ui.label(RichText::new(title).font(bold(15.0)));
            closed = egui::Sides::new()
                .height(26.0)
                .show(ui, heading, |ui| icon_button(ui, Icon::Close, &format!("Close {title}"), true).clicked())
                .1;
            ui.spacing_mut().item_spacing.y = 4.0;
            contents(cards, ui);
        });
        closed
    }

    /// The chain backwards from the pixel that was clicked.
    pub fn pixel(&mut self, ui: &mut Ui) {
        let Some(pixel) = self.scene.pixel else { return };
        let closed = self.closable(ui, &format!("Ray of pixel ({})", list(&pixel.to_array(), short)), |cards, ui| {
            let (chain, palette) = (cards.scene.chain(), palette(ui));
            let viewport = chain.matrix(Space::Window, Space::Ndc);
            let mut depths = [chain.api.least_depth(), 1.0].map(|z| viewport.z_axis.z * z + viewport.w_axis.z);
            if chain.reversed_depth {
                depths.reverse();
            }
            hint(ui, "Each stage undone, at near and at far.");
            for (space, role) in
                [(Space::Ndc, Role::Viewport), (Space::Eye, Role::Projection), (Space::World, Role::View)]
            {
                let [near, far] =
                    depths.map(|depth| list(&chain.unproject(pixel.extend(depth), space).to_array(), coordinate));
                figures(ui, &format!("{:<6}({near})\n   to ({far})", chain.name_of(space)), palette.role(role));
            }
        });
        if closed {
            self.scene.pixel = None;
        }
    }

    fn pinhole(&mut self, ui: &mut Ui) {
        hint(
            ui,
            "P and its image make similar triangles with the eye, so **y′ = near · y / −z**. Drag P, or move near.",
        );
    }

    fn depth(&mut self, ui: &mut Ui) {
        choose(ui, 12.0, &mut self.scene.depth_buffer.format, &DepthFormat::ALL.map(|format| (format, format.name())));
        let lens = self.scene.calls(List::Projection).iter().rposition(|call| call.function().is_projection());
        if let Some(index) = lens {
            let call = &self.scene.calls(List::Projection)[index];
            let (near, mut reversed) =
                (Field::Argument(List::Projection, index, call.arguments().len() - 2), call.variant.reversed);
            let parameter = Parameter {
                logarithmic: true,
                ..Parameter::new("near", 1e-4, 10.0, "The near plane, on a scale of powers of ten.")
            };
            self.row(ui, super::rows::Card { name: "Depth", ink: palette(ui).role(Role::Projection) }, near, parameter);
            if ui.checkbox(&mut reversed, "Reversed float depth").changed() {
                self.scene.use_reversed_float_depth(reversed);
            }
        }
        ui.checkbox(&mut self.scene.depth_buffer.test, "Depth test");
        let (curve, format) = (self.scene.depth_curve_at_probe(&self.scene.chain()), self.scene.depth_buffer.format);
        let stored = Some(format.stored(curve.depth_at(curve.distance))).filter(|depth| depth.is_finite());
        let stored = stored.map_or(crate::numbers::UNDEFINED.into(), |depth| exact(significant(depth, 8)));
        figures(
            ui,
            &format!(
                "distance of P {}\nstored depth  {stored}\none step is   {}",
                short(curve.distance),
                short(curve.step(format))
            ),
            palette(ui).probe,
        );
    }

    fn clipping(&mut self, ui: &mut Ui) {
        hint(ui, "The triangle's vertices in clip space, and those that clipping makes.");
        let Some(triangle) = self.scene.clipped_triangle(&self.scene.chain()) else { return };
        let line = |name: &str, point: glam::DVec4| {
            format!("{name}{}", point.to_array().map(|part| format!("{:>7}", coordinate(part))).concat())
        };
        figures(ui, &format!(" {}", ["x", "y", "z", "w"].map(|name| format!("{name:>7}")).concat()), palette(ui).muted);
        ui.spacing_mut().item_spacing.y = 0.0;
        triangle
            .given
            .iter()
            .zip(VERTEX_NAMES)
            .for_each(|(vertex, name)| figures(ui, &line(name, vertex.1), palette(ui).ink));
        triangle.made().enumerate().for_each(|(index, vertex)| {
            figures(ui, &line(&(index + 1).to_string(), vertex.1), palette(ui).role(Role::Viewport))
        });
    }

    fn conventions(&mut self, ui: &mut Ui) {
        let Some(api) = self.scene.gl().map(|camera| camera.api) else { return };
        let family = if api == Api::OpenGlZeroToOne { Api::OpenGl } else { api };
        if let Some(chosen) =
            segmented(ui, 12.5, family, &[Api::OpenGl, Api::WebGpu, Api::Vulkan].map(|api| (api, api.name())))
        {
            self.scene.set_api(chosen);
        }
        hint(
            ui,
            match api {
                Api::OpenGl => "Depth −1 to 1, y up, origin bottom left. WebGL is the same.",
                Api::OpenGlZeroToOne => "With glClipControl: depth 0 to 1, y up, origin bottom left.",
                Api::WebGpu => "Depth 0 to 1, y up, origin top left. Direct3D and Metal are the same.",
                Api::Vulkan => "Depth 0 to 1, y down, origin top left.",
            },
        );
        if let Some(call) = self.scene.gl_mut().and_then(|camera| camera.lens_call_mut()) {
            ui.checkbox(&mut call.variant.reversed, "Reversed depth");
            ui.add_enabled(
                call.function().is_perspective(),
                egui::Checkbox::new(&mut call.variant.infinite, "Infinite far plane"),
            );
        }
        choose(ui, 12.5, self.memory_order, &[(false, "As rows"), (true, "In memory order")]);
    }
}

/// The calls as code, one to a line.
fn calls_as_text(calls: &[crate::camera::call::Call]) -> String {
    calls.iter().map(|call| call.brief()).collect::<Vec<_>>().join("\n")
}
