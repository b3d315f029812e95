//! The scene's numbers by name, so that a text or a construction stays true while sliders move.

use super::walk::Walk;
use crate::Scene;
use crate::camera::call::Call;
use crate::camera::chain::Space;
use crate::camera::matrices::{inverse, to_rows};
use crate::camera::opengl::Lens;
use crate::camera::parallel::foreshortening;
use crate::camera::stage::Role;
use crate::expression::{Value, evaluate_with};
use crate::numbers::{UNDEFINED, coordinate, list, short};
use crate::scene::controls::is_chosen;
use crate::scene::field::Field;
use crate::typeset::markup::{Piece, pieces};
use crate::typeset::{self, Live, with_live_numbers};
use glam::{DMat4, DVec3, DVec4};
use std::cell::OnceCell;

/// In one text, which is filled in again at each move of a slider.
const MOST_FILLED: usize = 2000;
pub const MOST_DEFINITIONS: usize = 60;

pub struct Quantities<'a> {
    scene: &'a Scene,
    pub walk: Walk,
    controls: OnceCell<Vec<(String, Field)>>,
    defined: Vec<(&'a str, Value)>,
}

impl<'a> Quantities<'a> {
    pub fn of(scene: &'a Scene) -> Self {
        Self { scene, walk: Walk::listed(scene.chain()), controls: OnceCell::new(), defined: Vec::new() }
    }

    /// Each definition is `name = expression`, and may use those before it. One with no meaning here defines nothing.
    pub fn defining(scene: &'a Scene, definitions: &'a [String]) -> Self {
        let mut quantities = Self::of(scene);
        for (name, expression) in definitions.iter().take(MOST_DEFINITIONS).filter_map(|it| it.split_once('=')) {
            let value = quantities.evaluate(expression);
            quantities.defined.extend(value.map(|value| (name.trim(), value)));
        }
        quantities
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
                filled += &match index % 2 {
                    0 => piece.into(),
                    _ => self.code(piece).unwrap_or_else(|| in_words(values(piece))),
                };
            }
            filled += &with_live_numbers(source, |name| in_latex(values(name)));
        }
        (filled, unknown)
    }

    /// `model calls` is a line of code for each, and `model call 2` is the text of one.
    fn code(&self, name: &str) -> Option<String> {
        let (list, rest) = name.split_once(" call")?;
        let calls = self.scene.calls(self.scene.list_of(Role::named(list)?)?);
        match rest {
            "s" => Some(code(calls)),
            number => Some(calls.get(number.trim().parse::<usize>().ok()?.checked_sub(1)?)?.brief()),
        }
    }

    /// A quantity, or else an expression in the world.
    pub fn values(&self, name: &str) -> Option<Vec<f64>> {
        let defined = self.definition(name.trim()).map(Value::parts);
        defined.or_else(|| self.named(name)).or_else(|| self.evaluate(name).map(Value::parts))
    }

    fn definition(&self, name: &str) -> Option<Value> {
        self.defined.iter().rfind(|(defined, _)| *defined == name).map(|(_, value)| *value)
    }

    pub fn evaluate(&self, expression: &str) -> Option<Value> {
        evaluate_with(expression, &|name| self.value_at(name, self.walk.position_of(Space::World)))
    }

    /// What a name stands for in an expression whose points and directions are those at a position of the walk.
    pub fn value_at(&self, name: &str, position: usize) -> Option<Value> {
        let of_numbers = || match self.of_lens(name).or_else(|| self.named(name))?[..] {
            [number] => Some(Value::Number(number)),
            [x, y] => Some(Value::Vector(DVec3::new(x, y, 0.0))),
            [x, y, z, ..] => Some(Value::Vector(DVec3::new(x, y, z))),
            [] => None,
        };
        self.definition(name).or_else(|| self.vector(name, position).map(Value::Vector)).or_else(of_numbers)
    }

    /// The matrix to one position from another, forwards or backwards.
    pub fn matrix(&self, to: usize, from: usize) -> DMat4 {
        let forwards = self.walk.product_between(from.min(to), from.max(to));
        if from <= to { forwards } else { inverse(forwards).unwrap_or(DMat4::NAN) }
    }

    fn vector(&self, name: &str, position: usize) -> Option<DVec3> {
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
        let moved = self.matrix(position, self.walk.position_of(from)) * given;
        let is_divided = position >= self.walk.position_of(Space::Ndc) && given.w != 0.0;
        Some(moved.truncate() / if is_divided { moved.w } else { 1.0 })
    }

    /// That of a stage. `model` and `modelview` are the products of theirs.
    fn matrix_named(&self, name: &str) -> Option<DMat4> {
        let chain = &self.walk.chain;
        match name {
            "model" => Some(chain.matrix(Space::World, Space::Object)),
            "modelview" => Some(chain.modelview()),
            _ => Some(chain.all_stages().find(|stage| stage.id == name)?.matrix),
        }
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
                vec![to_rows(self.matrix_named(stage)?)[index(row)?][index(column)?]]
            }
            [stage, "matrix"] => to_rows(self.matrix_named(stage)?).concat(),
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
            ["drag", "start"] => scene.trackball.drag?.from.to_array().into(),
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
            _ => {
                let chosen = self.controls.get_or_init(|| scene.controls()).iter().filter(|it| is_chosen(name, &it.0));
                Some(chosen.filter_map(|(_, field)| scene.get(*field)).collect::<Vec<_>>())
                    .filter(|it| !it.is_empty())?
            }
        })
    }
}

/// The calls as marked-up lines of code.
pub fn code(calls: &[Call]) -> String {
    calls.iter().map(|call| format!("`{};`", call.brief())).collect::<Vec<_>>().join("\n")
}

pub fn in_words(values: Option<Vec<f64>>) -> String {
    match values.as_deref() {
        Some([only]) => short(*only),
        // With spaces that do not break, so that a point stays on one line.
        Some(several) => format!("({})", list(several, short)).replace(' ', "\u{a0}"),
        None => UNDEFINED.into(),
    }
    .replace('-', "−")
}

/// Sixteen numbers are the rows of a matrix, and any other several are a column.
fn in_latex(values: Option<Vec<f64>>) -> Live {
    let values = values.unwrap_or(vec![f64::NAN]);
    let is_exact = |text: &str, value: f64| text.parse().is_ok_and(|read: f64| (read - value).abs() < 1e-9);
    // In a column the decimal points line up.
    let has_rounded = values.len() > 1 && values.iter().any(|value| !is_exact(&short(*value), *value));
    let written = |value: &f64| match short(*value) {
        text if has_rounded && text.contains('.') => coordinate(*value),
        text => text,
    };
    let texts: Vec<_> = values.iter().map(written).collect();
    let cells: Vec<_> = texts.iter().map(|text| typeset::number(text)).collect();
    Live {
        latex: match &cells[..] {
            [only] => only.clone(),
            several => typeset::matrix(several.chunks(if several.len() == 16 { 4 } else { 1 }), 'r'),
        },
        is_rounded: texts.iter().zip(values).any(|(text, value)| !is_exact(text, value)),
    }
}
