//! The cards of the Octave model: its properties, each auto or manual, and the OpenGL calls that match.

use super::rows::{Card, Cards, figures};
use crate::camera::function::Parameter;
use crate::camera::octave::DepthPlanes;
use crate::camera::stage::Role;
use crate::numbers::round_up_nicely;
use crate::scene::field::{Field, Property};
use crate::ui::theme::{color, mono, palette};
use crate::ui::widgets::{choose, hint, segmented};
use egui::{RichText, Ui};

impl Cards<'_> {
    pub fn octave(&mut self, ui: &mut Ui) {
        let palette = palette(ui);
        self.card(ui, "view", palette.role(Role::View), "Aims the camera, while it is on auto.", |cards, ui, card| {
            cards.row(
                ui,
                card,
                Field::View(0),
                Parameter::angle("az", -180.0, 180.0, "Azimuth: the turn about z, from −y."),
            );
            cards.row(
                ui,
                card,
                Field::View(1),
                Parameter::angle("el", -90.0, 90.0, "Elevation: the angle above the xy plane."),
            );
        });
        self.property(ui, Property::Eye, "Where the camera is, in data units.");
        self.property(ui, Property::Target, "What it looks at; on auto, the middle.");
        self.property(ui, Property::Up, "The data direction that points up.");
        self.property(ui, Property::ViewAngle, "Zooms; on auto, the box just fits.");
        self.card(ui, "axis", palette.role(Role::Model), "The limits of the data that is shown.", |cards, ui, card| {
            (0..3).for_each(|axis| cards.limits(ui, card, axis))
        });
        self.property(ui, Property::DataAspect, "Data lengths that are drawn equal.");
        self.property(ui, Property::PlotBoxAspect, "The box's shape, unless daspect sets it.");
        self.position(ui);
        self.window(ui, "figure");
        self.hand_over(ui);
    }

    fn property(&mut self, ui: &mut Ui, property: Property, help: &'static str) {
        let title = property.command();
        if !self.offers(title) {
            return;
        }
        let is_aspect = matches!(property, Property::DataAspect | Property::PlotBoxAspect);
        let ink = palette(ui).role(if is_aspect {
            Role::Model
        } else if property == Property::ViewAngle {
            Role::Projection
        } else {
            Role::View
        });
        self.framed(ui, ink, |cards, ui| {
            let Some(axes) = cards.scene.axes_mut() else { return };
            let heading = |ui: &mut Ui| ui.label(RichText::new(title).font(mono(15.0)).color(color(ink)));
            let switch = |ui: &mut Ui| {
                ui.push_id(title, |ui| {
                    segmented(ui, 11.5, property.is_manual(axes), &[(false, "auto"), (true, "manual")])
                })
                .inner
            };
            if let (_, Some(manual)) = egui::Sides::new().show(ui, heading, switch) {
                property.set(axes, manual.then(|| property.value(axes)));
            }
            if cards.only.is_none() {
                hint(ui, help);
            }
            let card = Card { name: title, ink: if property.is_manual(axes) { ink } else { palette(ui).grid } };
            let [low, high] = axes.corners();
            let parameter = |axis: usize| {
                let reach = round_up_nicely((high - low)[axis].abs().max(1e-9))
                    * if property == Property::Eye { 10.0 } else { 1.0 };
                let middle = (low + high)[axis] / 2.0;
                let [low, high] = match property {
                    Property::Eye | Property::Target => [middle - reach, middle + reach],
                    Property::Up => [-1.0, 1.0],
                    _ => [0.0, 5.0],
                };
                (
                    Field::Property(property, axis),
                    Parameter::new(["x", "y", "z"][axis], low, high, "Changing it makes the property manual."),
                )
            };
            if property == Property::ViewAngle {
                cards.row(
                    ui,
                    card,
                    Field::Property(property, 0),
                    Parameter::angle("angle", 0.0, 60.0, "Changing it makes the property manual."),
                );
            } else {
                cards.compact_row(ui, card, "x y z", &[0, 1, 2].map(parameter));
            }
        });
    }

    fn limits(&mut self, ui: &mut Ui, card: Card, axis: usize) {
        let names = [["xlim", "x min", "x max"], ["ylim", "y min", "y max"], ["zlim", "z min", "z max"]][axis];
        let ends = [0, 1].map(|end| {
            (Field::Limit(axis, end), Parameter::new(names[end + 1], -10.0, 10.0, "Data beyond the limits is cut off."))
        });
        self.compact_row(ui, card, names[0], &ends);
        let offered = ends.iter().all(|(_, end)| self.offers(&format!("axis {}", end.name)));
        let Some(axes) = self.scene.axes_mut().filter(|_| offered) else { return };
        ui.horizontal(|ui| {
            ui.add_space(54.0);
            for (on, text) in [(&mut axes.reversed[axis], "reverse"), (&mut axes.log[axis], "log")] {
                ui.checkbox(on, RichText::new(text).size(13.0)).accessible_name(format!("{} {text}", &names[0][..1]));
            }
        });
    }

    fn position(&mut self, ui: &mut Ui) {
        self.card(
            ui,
            "position",
            palette(ui).role(Role::Projection),
            "The axes' rectangle, bb, in the figure.",
            |cards, ui, card| {
                for (index, name) in ["left", "bottom", "width", "height"].into_iter().enumerate() {
                    cards.row(
                        ui,
                        card,
                        Field::AxesPosition(index),
                        Parameter::new(name, 0.0, 1.0, "As a fraction of the figure."),
                    );
                }
            },
        );
    }

    fn hand_over(&mut self, ui: &mut Ui) {
        let palette = palette(ui);
        self.card(
            ui,
            "glOrtho",
            palette.role(Role::Projection),
            "Where Octave puts the depth planes.",
            |cards, ui, _| {
                let Some(axes) = cards.scene.axes_mut() else { return };
                choose(
                    ui,
                    12.0,
                    &mut axes.depth_planes,
                    &[(DepthPlanes::Close, "older: close"), (DepthPlanes::Wide, "current: wide")],
                );
                ui.checkbox(&mut axes.perspective, RichText::new("projection = perspective").size(13.0));
            },
        );
        let Some(bridge) = self.scene.axes().map(|axes| axes.bridge()) else { return };
        let explanation = bridge.as_ref().map_or_else(|why| *why, |bridge| bridge.explanation);
        self.card(ui, "In OpenGL", palette.ink, explanation, |_, ui, _| {
            let Ok(bridge) = bridge else { return };
            let calls = [
                (Some(bridge.ortho), Role::Projection),
                (Some(bridge.look_at), Role::View),
                (bridge.scale, Role::Model),
            ];
            for (call, role) in calls.iter().filter_map(|(call, role)| Some((call.as_ref()?, role))) {
                figures(ui, &call.brief(), palette.role(*role));
            }
        });
    }
}
