//! The scene's numbers by name, so that a text or a construction stays true while sliders move.

use super::walk::Walk;
use crate::Scene;
use crate::camera::chain::Space;
use crate::camera::matrices::to_rows;
use crate::camera::opengl::Lens;
use crate::camera::parallel::foreshortening;
use crate::expression::{Value, evaluate_with};
use crate::numbers::{UNDEFINED, coordinate, list, short};
use crate::typeset::markup::{Piece, pieces};
use crate::typeset::{self, with_live_numbers};
use glam::{DVec3, DVec4};

/// In one text, which is filled in again at each move of a slider.
const MOST_FILLED: usize = 2000;

pub struct Quantities<'a> {
    scene: &'a Scene,
    walk: Walk,
}

impl<'a> Quantities<'a> {
    pub fn of(scene: &'a Scene) -> Self {
        Self { scene, walk: Walk::listed(scene.chain()) }
    }

    /// A marked-up text with its `{placeholders}` and its formulas' `\live{…}` filled in, and those that have no
    /// meaning in this scene. They become a dash or a question mark.
    pub fn fill(&self, text: &str) -> (String, Vec<String>) {
        let (mut filled, mut words, mut unknown) = (String::new(), String::new(), Vec::new());
        let mut count = 0;
        let mut values = |name: &str| {
            count += 1;
            let values = if count <= MOST_FILLED { self.values(name) } else { return None };
            unknown.extend(values.is_none().then(|| name.to_string()));
            values
        };
        for (piece, source) in pieces(text.trim()).chain([(Piece::Maths { latex: "", display: false }, "")]) {
            if !matches!(piece, Piece::Maths { .. }) {
                words += source;
                continue;
            }
            for (index, piece) in std::mem::take(&mut words).split(['{', '}']).enumerate() {
                filled += &if index % 2 == 1 { in_words(values(piece)) } else { piece.into() };
            }
            filled += &with_live_numbers(source, |name| in_latex(values(name)));
        }
        (filled, unknown)
    }

    /// A quantity, or else an expression in the world.
    fn values(&self, name: &str) -> Option<Vec<f64>> {
        self.named(name).or_else(|| match self.evaluate(name, Space::World)? {
            Value::Number(number) => Some(vec![number]),
            Value::Vector(vector) => Some(vector.to_array().into()),
        })
    }

    /// An expression whose points and directions are those of `space`.
    pub fn evaluate(&self, expression: &str, space: Space) -> Option<Value> {
        evaluate_with(expression, &|name| {
            self.vector(name, space).map(Value::Vector).or_else(|| match self.of_lens(name).or(self.named(name))?[..] {
                [number] => Some(Value::Number(number)),
                [x, y] => Some(Value::Vector(DVec3::new(x, y, 0.0))),
                [x, y, z, ..] => Some(Value::Vector(DVec3::new(x, y, z))),
                [] => None,
            })
        })
    }

    fn vector(&self, name: &str, space: Space) -> Option<DVec3> {
        let chain = &self.walk.chain;
        let (from, given) = match (name, chain.aim) {
            ("origin", _) => return Some(DVec3::ZERO),
            ("x" | "y" | "z", _) => return Some(DVec3::AXES["xyz".find(name)?]),
            ("P", _) => (Space::Object, chain.plotted(self.scene.probe.point).extend(1.0)),
            ("eye", Some(aim)) => (Space::World, aim.eye.extend(1.0)),
            ("eye", None) => (Space::Eye, DVec4::W),
            ("target", Some(aim)) => (Space::World, aim.target.extend(1.0)),
            ("up", Some(aim)) => (Space::World, aim.up.extend(0.0)),
            ("u", _) => (Space::Eye, DVec4::X),
            ("v", _) => (Space::Eye, DVec4::Y),
            ("n", _) => (Space::Eye, DVec4::Z * -chain.forwards()),
            _ => return None,
        };
        let moved = chain.matrix(space, from) * given;
        Some(moved.truncate() / if space > Space::Clip && given.w != 0.0 { moved.w } else { 1.0 })
    }

    /// The six planes, whichever call sets them.
    fn of_lens(&self, name: &str) -> Option<Vec<f64>> {
        let index = ["left", "right", "bottom", "top", "near", "far"].iter().position(|plane| *plane == name)?;
        let lens = Lens::of(self.scene.gl()?.lens_call()?)?;
        Some(vec![[&lens.sides_at(lens.near)[..], &[lens.near, lens.far]].concat()[index]])
    }

    fn named(&self, name: &str) -> Option<Vec<f64>> {
        let (scene, walk, chain) = (self.scene, &self.walk, &self.walk.chain);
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
            ["length", "of", letter] => {
                vec![*foreshortening(chain.matrix(Space::Eye, Space::Object)).get(axis(letter)?)?]
            }
            ["distance"] => vec![scene.depth_curve_at_probe(chain).distance],
            ["depth", "step"] => vec![scene.depth_curve_at_probe(chain).step(scene.depth_buffer.format)],
            ["drag", "angle"] => {
                vec![scene.trackball.turn_by(scene.trackball.method, scene.trackball.drag?).angle_degrees]
            }
            ["drag", "axis"] => {
                scene.trackball.turn_by(scene.trackball.method, scene.trackball.drag?).axis.to_array().into()
            }
            ["drag"] => {
                scene.trackball.drag.map(|drag| (drag.to - drag.from) * scene.trackball.scale)?.to_array().into()
            }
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
}

fn in_words(values: Option<Vec<f64>>) -> String {
    match values.as_deref() {
        Some([only]) => short(*only),
        // With spaces that do not break, so that a point stays on one line.
        Some(several) => format!("({})", list(several, short)).replace(' ', "\u{a0}"),
        None => UNDEFINED.into(),
    }
    .replace('-', "−")
}

fn in_latex(values: Option<Vec<f64>>) -> String {
    let written = |value: &f64| typeset::number(&short(*value));
    match values.as_deref() {
        Some([only]) => written(only),
        Some(several) => {
            // In a column the decimal points line up.
            let in_column =
                |value: &f64| if value.fract() == 0.0 { written(value) } else { typeset::number(&coordinate(*value)) };
            typeset::matrix(several.iter().map(|value| [in_column(value)]), 'r')
        }
        None => written(&f64::NAN),
    }
}
