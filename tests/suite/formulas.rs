//! Every cell of every table of formulas, worked out and compared with the stage's own matrix.

use crate::random::{scene, seeded};
use proptest::prelude::*;
use viewchain::Scene;
use viewchain::camera::call::{Call, Transform};
use viewchain::camera::opengl::Lens;
use viewchain::camera::stage::{Kind, OctaveStage, Stage};
use viewchain::expression::evaluate;
use viewchain::glam::DVec3;
use viewchain::matrices::to_rows;
use viewchain::scene::controls::argument_names;
use viewchain::scene::explain::formulas;

#[derive(Default)]
struct Names(Vec<(String, f64)>);

impl Names {
    fn add(&mut self, names: &str, values: &[f64]) {
        self.0.extend(names.split(", ").map(String::from).zip(values.iter().copied()));
    }

    fn add_vector(&mut self, name: &str, vector: DVec3) {
        self.add(&format!("{name}.x, {name}.y, {name}.z"), &vector.to_array());
    }

    /// What a call's arguments are called, and what a textbook derives from them.
    fn add_call(&mut self, call: &Call) {
        let arguments = call.arguments();
        self.add(&argument_names(call.function()).join(", "), &arguments);
        match call.transform {
            Transform::Translate(by) | Transform::Scale(by) => self.add("x, y, z", &by.to_array()),
            Transform::Rotate { angle_degrees, axis } => {
                self.add("x, y, z", &axis.normalize().to_array());
                self.add("sin, cos", &<[f64; 2]>::from(angle_degrees.to_radians().sin_cos()));
            }
            Transform::LookAt(aim) => {
                let n = (aim.eye - aim.target).normalize();
                let u = aim.up.cross(n).normalize();
                for (name, axis) in [("u", u), ("v", n.cross(u)), ("n", n)] {
                    self.add_vector(name, axis);
                    self.add(&format!("{name}·eye"), &[axis.dot(aim.eye)]);
                }
                self.add_vector("eye", aim.eye);
            }
            Transform::Perspective { fovy_degrees, near, .. } => {
                self.add("cot(fovy/2)", &[1.0 / (fovy_degrees / 2.0).to_radians().tan()]);
                self.add("left, right, bottom, top", &Lens::of(call).unwrap().sides_at(near));
            }
            Transform::Axonometric { .. } | Transform::Oblique { .. } => {
                for (name, angle) in ["α", "β"].into_iter().zip(arguments.iter().map(|degrees| degrees.to_radians()))
                {
                    self.add(&format!("sin {name}, cos {name}, tan {name}"), &[angle.sin(), angle.cos(), angle.tan()]);
                }
            }
            _ => {}
        }
    }

    fn add_octave(&mut self, scene: &Scene) {
        let Some(axes) = scene.axes() else { return };
        let solution = axes.solve();
        let side = solution.turn.row(0).truncate();
        let vectors = [
            ("origin", solution.origin),
            ("dir", solution.direction),
            ("span", solution.limits.size()),
            ("pb", solution.plot_box),
            ("E", solution.eye_in_box),
            ("f", solution.forward),
            ("s", side),
            ("u", side.cross(solution.forward)),
        ];
        vectors.into_iter().for_each(|(name, vector)| self.add_vector(name, vector));
        self.add("pf, kx, ky", &[solution.projection_factor, solution.pixel_scale.x, solution.pixel_scale.y]);
        self.add("bb₀, bb₁, bb₂, bb₃", &solution.bounding_box);
        self.add("z₁, z₂", &solution.depth_planes);
        self.add("W, H", &axes.figure.map(f64::from));
    }

    /// The longest name wins, as when reading.
    fn work_out(&self, formula: &str) -> f64 {
        let (mut rest, mut numbers) = (formula, String::new());
        while let Some(letter) = rest.chars().next() {
            let known = self
                .0
                .iter()
                .filter(|(name, _)| !name.is_empty() && rest.starts_with(name))
                .max_by_key(|(name, _)| name.len());
            numbers += &known.map_or_else(
                || if letter == '²' { "^2".into() } else { letter.into() },
                |(_, value)| format!("({value})"),
            );
            rest = &rest[known.map_or(letter.len_utf8(), |(name, _)| name.len())..];
        }
        evaluate(&numbers).unwrap_or_else(|| panic!("`{formula}` became `{numbers}`"))
    }
}

/// Returns how many cells it checked.
fn check(scene: &Scene, stage: &Stage, whole: &Stage) -> usize {
    let (chain, mut names) = (scene.chain(), Names::default());
    let in_parts: usize = stage.parts.iter().map(|part| check(scene, part, whole)).sum();
    let Some(table) = formulas(stage, &chain) else { return in_parts };
    match &whole.kind {
        Kind::Call(call) => names.add_call(call),
        Kind::Viewport => {
            names.add("x, y, width, height", &chain.viewport);
            names.add("min, max", &chain.depth_range);
        }
        Kind::Octave(OctaveStage::Ortho { call, .. }) if stage.id != whole.id => names.add_call(call),
        _ => names.add_octave(scene),
    }
    let cells = table.into_iter().flatten().zip(to_rows(stage.matrix).into_iter().flatten());
    let written: Vec<_> = cells.filter(|(formula, _)| !formula.is_empty()).collect();
    for (formula, entry) in &written {
        let value = names.work_out(formula);
        assert!(
            (value - entry).abs() <= 1e-9 * entry.abs().max(1.0),
            "{}: {formula} = {value}, and the matrix has {entry}",
            stage.id
        );
    }
    in_parts + written.len()
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn every_formula_gives_its_cell(scene in scene()) {
        let checked: usize = scene.chain().stages.iter().map(|stage| check(&scene, stage, stage)).sum();
        prop_assert!(checked >= 10);
    }
}
