//! The card of the trackball: the last drag, worked through.

use crate::camera::chain::Space;

use crate::camera::trackball::Method;
use crate::numbers::{coordinate, list, short};
use crate::render::theme::palette;
use crate::scene::edit::Edit;
use crate::scene::field::Field;
use crate::ui::cards::card::{Cards, figures};
use crate::ui::widgets::hint;
use egui::Ui;
use glam::DVec2;

pub fn show(cards: &mut Cards, ui: &mut Ui) {
    let palette = palette(ui);
    cards.choice(
        ui,
        cards.scene.trackball.method,
        &Method::ALL.map(|method| (method, method.name())),
        Edit::DragMethod,
    );
    cards.single(ui, Field::TrackballScale);
    let trackball = &cards.scene.trackball;
    let Some(drag) = trackball.drag else {
        return hint(ui, "Drag in the window pane. The working stays here after you let go.");
    };
    let (turn, chain) = (trackball.turn_by(trackball.method, drag), cards.chain);
    let cursor = |ndc: DVec2| {
        list(&((ndc * DVec2::new(1.0, -1.0) + 1.0) / 2.0 * (DVec2::from(chain.window) - 1.0)).round().to_array(), short)
    };
    // A turn leaves its own axis where it was, so the view after it serves as well as the view before.
    let in_world = (chain.matrix(Space::World, Space::Eye) * turn.axis.extend(0.0)).truncate();
    let lines: [(_, &[f64]); 7] = [
        ("m₀", &drag.from.to_array()),
        ("m", &drag.to.to_array()),
        ("d", &((drag.to - drag.from) * trackball.scale).to_array()),
        ("p₀", &turn.p0.to_array()),
        ("p₁", &turn.p1.to_array()),
        ("axis", &turn.axis.to_array()),
        ("world", &in_world.to_array()),
    ];
    let lines = lines.map(|(name, values)| format!("{name:<6}({})\n", list(values, coordinate))).concat();
    figures(
        ui,
        &format!(
            "from  ({})\nto    ({})\n{lines}angle {}°",
            cursor(drag.from),
            cursor(drag.to),
            short(turn.angle_degrees)
        ),
        palette.ink,
    );
    let others = Method::ALL.into_iter().filter(|method| *method != trackball.method);
    let others: Vec<_> = others
        .map(|method| {
            format!("{} {}°", method.name().to_lowercase(), short(trackball.turn_by(method, drag).angle_degrees))
        })
        .collect();
    hint(ui, &format!("The same drag: {}.", others.join(", ")));
}
