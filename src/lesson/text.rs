//! Fills a lesson's `{placeholders}` from the chain, so that its numbers stay true while sliders move.

use crate::Scene;
use crate::camera::chain::Space;
use crate::camera::matrices::to_rows;
use crate::camera::parallel::foreshortening;

use crate::numbers::{UNDEFINED, list, short};
use crate::state::walk::Walk;

/// The text's pieces in turn: plain, placeholder, plain, and so on.
fn pieces(text: &str) -> impl Iterator<Item = (bool, &str)> {
    text.split(['{', '}']).enumerate().map(|(index, piece)| (index % 2 == 1, piece))
}

/// A placeholder that the user's changes have left without a meaning becomes a dash.
pub fn fill(text: &str, scene: &Scene) -> String {
    let walk = Walk::listed(scene.chain());
    let written = |name: &str| match values(name, scene, &walk).as_deref() {
        Some([only]) => short(*only),
        // With spaces that do not break, so that a point stays on one line.
        Some(several) => format!("({})", list(several, short)).replace(' ', "\u{a0}"),
        None => UNDEFINED.into(),
    };
    pieces(text.trim())
        .map(|(is_placeholder, piece)| if is_placeholder { written(piece).replace('-', "−") } else { piece.into() })
        .collect()
}

pub fn check(text: &str, scene: &Scene) -> Result<(), String> {
    let walk = Walk::listed(scene.chain());
    let unknown =
        pieces(text).take(400).find(|(is_placeholder, name)| *is_placeholder && values(name, scene, &walk).is_none());
    unknown.map_or(Ok(()), |(_, name)| Err(format!("`{{{name}}}` is not a number that this scene has")))
}

fn values(name: &str, scene: &Scene, walk: &Walk) -> Option<Vec<f64>> {
    let chain = &walk.chain;
    let words: Vec<_> = name.split_whitespace().collect();
    let probe_in = |place: &str| Some(walk.point_at(scene.probe.point, walk.position_named(place)?));
    let axis = |letter: &str| ["x", "y", "z", "w"].iter().position(|it| *it == letter);
    let octave = || scene.axes().map(|axes| axes.solve());
    Some(match words[..] {
        ["P"] => scene.probe.point.to_array().into(),
        ["P", "in", "window"] => probe_in("window")?.truncate().truncate().round().to_array().into(),
        ["P", "in", space] => probe_in(space)?.to_array()[..if space == "clip" { 4 } else { 3 }].into(),
        [letter, "in", space] => vec![probe_in(space)?[axis(letter)?]],
        [stage, "row", row, "column", column] => {
            let index = |text: &str| text.parse::<usize>().ok()?.checked_sub(1).filter(|index| *index < 4);
            vec![to_rows(chain.all_stages().find(|it| it.id == stage)?.matrix)[index(row)?][index(column)?]]
        }
        [letter @ ("u" | "v" | "n")] => {
            chain.matrix(Space::Eye, Space::World).row("uvn".find(letter)?).truncate().to_array().into()
        }
        ["length", "of", letter] => vec![*foreshortening(chain.matrix(Space::Eye, Space::Object)).get(axis(letter)?)?],
        ["distance"] => vec![scene.depth_curve_at_probe(chain).distance],
        ["depth", "step"] => vec![scene.depth_curve_at_probe(chain).step(scene.depth_buffer.format)],
        ["drag", "angle"] => vec![scene.trackball.turn_by(scene.trackball.method, scene.trackball.drag?).angle_degrees],
        ["drag", "axis"] => {
            scene.trackball.turn_by(scene.trackball.method, scene.trackball.drag?).axis.to_array().into()
        }
        ["drag"] => scene.trackball.drag.map(|drag| (drag.to - drag.from) * scene.trackball.scale)?.to_array().into(),
        ["xM"] => vec![octave()?.extent.size().x],
        ["yM"] => vec![octave()?.extent.size().y],
        ["pf"] => vec![octave()?.projection_factor],
        ["kx"] => vec![octave()?.pixel_scale.x],
        ["ky"] => vec![octave()?.pixel_scale.y],
        ["bb"] => octave()?.bounding_box.into(),
        ["E"] => octave()?.eye_in_box.to_array().into(),
        ["plot", "box"] => octave()?.plot_box.to_array().into(),
        ["x_zlim"] => octave()?.x_zlim().into(),
        ["depth", "planes"] => octave()?.depth_planes.into(),
        _ => Some(scene.fields_named(name).into_iter().filter_map(|field| scene.get(field)).collect::<Vec<_>>())
            .filter(|values| !values.is_empty())?,
    })
}
