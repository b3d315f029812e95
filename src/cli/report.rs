//! `viewchain trace` for people to read.

use crate::Scene;
use crate::camera::chain::{Journey, Model};
use crate::camera::matrices::to_rows;

use crate::numbers::{UNDEFINED, list, significant};
use crate::scene::{explain, findings};
use glam::{DMat4, DVec3, DVec4};

fn number(value: f64) -> String {
    if value.is_finite() { crate::numbers::exact(significant(value, 5)) } else { UNDEFINED.into() }
}

fn matrix(matrix: DMat4) -> String {
    to_rows(matrix).map(|row| format!("  {}\n", row.map(|value| format!("{:>12}", number(value))).concat())).concat()
}

pub fn report(scene: &Scene, points: &[DVec3]) -> String {
    let chain = scene.chain_of(0);
    let model = if chain.model() == Model::Octave { "Octave" } else { chain.api.name() };
    let mut out = format!("{model} camera, viewport ({})\n", list(&chain.viewport, number));
    for (index, stage) in chain.listed_stages().enumerate() {
        let (title, sentence) = (explain::title(stage), explain::sentence(stage, &chain));
        out += &format!("\n{}. {title} [{}]\n   {sentence}\n", index + 1, stage.id);
        out += &stage.defined_matrix().map(matrix).unwrap_or_default();
    }
    out += &format!("\nclip from object\n{}", matrix(chain.projection() * chain.modelview()));
    if let Some(bridge) = scene.axes().map(|axes| axes.bridge()) {
        out += &format!("\n{}\n", explain::bridge(&bridge));
        let calls =
            bridge.into_iter().flat_map(|bridge| [Some(bridge.ortho), Some(bridge.look_at), bridge.scale]).flatten();
        out.extend(calls.map(|call| format!("   {}({})\n", call.title(), list(&call.arguments(), number))));
    }
    out.extend(scene.journeys(&chain, points).iter().map(journey));
    for finding in findings::of(scene) {
        let line = finding.line.map(|line| format!(", line {line}")).unwrap_or_default();
        out += &format!("\n{} [{}]{line}: {}\n", finding.severity.name(), finding.code.id(), finding.plain_message());
    }
    out
}

fn journey(journey: &Journey) -> String {
    let or_nan = |point: Option<DVec3>| point.unwrap_or(DVec3::NAN).to_array();
    let spaces: [(_, &[f64]); 6] = [
        ("object", &journey.object.to_array()),
        ("world", &or_nan(journey.world)),
        ("eye", &or_nan(journey.eye)),
        ("clip", &journey.clip.unwrap_or(DVec4::NAN).to_array()),
        ("NDC", &or_nan(journey.ndc)),
        ("window", &or_nan(journey.window)),
    ];
    let lines = spaces.map(|(name, values)| format!("   {name:<8}({})\n", list(values, number))).concat();
    format!("\npoint, {}\n{lines}", if journey.visible { "visible" } else { "clipped" })
}
