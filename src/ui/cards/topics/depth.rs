//! The card of the depth buffer.

use crate::camera::depth::DepthFormat;
use crate::numbers::{UNDEFINED, exact, short, significant};
use crate::render::theme::palette;
use crate::scene::controls::Control;
use crate::scene::edit::{Edit, Switch};
use crate::ui::cards::card::{Cards, Number, figures};
use egui::Ui;

pub fn show(cards: &mut Cards, ui: &mut Ui) {
    let (scene, format) = (cards.scene, cards.scene.depth_buffer.format);
    cards.choice(ui, format, &DepthFormat::ALL.map(|format| (format, format.name())), Edit::DepthFormat);
    if let Some(near) = scene.near_field().and_then(|field| cards.number(ui, field)) {
        let control =
            Control { range: [1e-4, 10.0], help: "The near plane, on a scale of powers of ten.", ..near.control };
        let name = format!("{} {}", scene.rules().title, control.row);
        cards.long_row(ui, &Number { name, control, logarithmic: true, ..near });
        cards.checkbox(ui, Switch::ReversedFloatDepth, "Reversed float depth");
    }
    cards.checkbox(ui, Switch::DepthTest, "Depth test");
    let curve = scene.depth_curve_at_probe(cards.chain);
    let stored = format.stored(curve.depth_at(curve.distance));
    let stored = if stored.is_finite() { exact(significant(stored, 8)) } else { UNDEFINED.into() };
    let (distance, step) = (short(curve.distance), short(curve.step(format)));
    figures(ui, &format!("distance of P {distance}\nstored depth  {stored}\none step is   {step}"), palette(ui).probe);
}
