//! `viewchain trace` for people to read.

use crate::Scene;
use crate::camera::chain::Journey;
use crate::camera::matrices::to_rows;
use crate::camera::walk::Walk;
use crate::numbers::{UNDEFINED, list, significant};
use crate::scene::findings;
use glam::{DMat4, DVec3};

fn number(value: f64) -> String {
    if value.is_finite() { crate::numbers::exact(significant(value, 5)) } else { UNDEFINED.into() }
}

fn matrix(matrix: DMat4) -> String {
    to_rows(matrix).map(|row| format!("  {}\n", row.map(|value| format!("{:>12}", number(value))).concat())).concat()
}

pub fn report(scene: &Scene, points: &[DVec3]) -> String {
    let chain = scene.chain_of(0);
    let model = if chain.octave.is_some() { "Octave" } else { chain.api.name() };
    let mut out = format!("{model} camera, viewport ({})\n", list(&chain.viewport, number));
    for (index, step) in Walk::listed(&chain).steps.iter().enumerate() {
        out += &format!("\n{}. {} [{}]\n   {}\n", index + 1, step.stage.title, step.stage.id, step.stage.sentence);
        out += &step.stage.shown_matrix().map(matrix).unwrap_or_default();
    }
    out += &format!("\nclip from object\n{}", matrix(chain.projection() * chain.modelview()));
    match scene.axes().map(|axes| axes.bridge()) {
        Some(Ok(bridge)) => {
            out += &format!("\n{}\n", bridge.explanation);
            out.extend(
                [Some(bridge.ortho), Some(bridge.look_at), bridge.scale]
                    .into_iter()
                    .flatten()
                    .map(|call| format!("   {}({})\n", call.title(), list(call.arguments(), number))),
            );
        }
        Some(Err(why)) => out += &format!("\n{why}\n"),
        None => {}
    }
    out.extend(scene.journeys(&chain, points).iter().map(journey));
    for finding in findings::of(scene) {
        let line = finding.line.map(|line| format!(", line {line}")).unwrap_or_default();
        out += &format!("\n{} [{}]{line}: {}\n", finding.severity.name(), finding.code, finding.plain_message());
    }
    out
}

fn journey(journey: &Journey) -> String {
    let spaces: [(_, &[f64]); 6] = [
        ("object", &journey.object.to_array()),
        ("world", &journey.world.to_array()),
        ("eye", &journey.eye.to_array()),
        ("clip", &journey.clip.to_array()),
        ("NDC", &journey.ndc.to_array()),
        ("window", &journey.window.to_array()),
    ];
    let lines = spaces.map(|(name, values)| format!("   {name:<8}({})\n", list(values, number))).concat();
    format!("\npoint, {}\n{lines}", if journey.visible { "visible" } else { "clipped" })
}
