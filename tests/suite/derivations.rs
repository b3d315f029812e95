//! The lessons' equations, worked out from their LaTeX as it is printed.

use crate::calculator::{equations, value};
use crate::lessons::{lesson, step_titled};
use crate::symbols::symbols;
use viewchain::Scene;
use viewchain::lesson::settings::Dice;
use viewchain::lesson::{LESSONS, Step};
use viewchain::scene::field::Field;
use viewchain::typeset::markup::{Piece, pieces};

/// Each lesson's last lines: the step, and the symbol on the left, which `symbols` takes from the chain.
const LAST_LINES: [(&str, &str, &str); 24] = [
    ("homogeneous", "What a matrix can do", "R"),
    ("homogeneous", "The fourth column", "T"),
    ("uvn", "First, subtract the eye", "T"),
    ("uvn", "Then, take the dot products", "R"),
    ("uvn", "The view matrix", "V"),
    ("uvn", "The inverse of a pose", "C"),
    ("model-view-order", "The view is written first", "M"),
    ("normals", "What G does", "G"),
    ("ortho", "The matrix", "M"),
    ("frustum", "The matrix", "M"),
    ("perspective", "The matrix", "M"),
    ("clip-space", "Where to cut", "t"),
    ("depth", "Depth is not distance", "z_w"),
    ("viewport", "The matrix", "M"),
    ("axonometric", "The matrix", "V"),
    ("oblique", "It is a shear", "V"),
    ("camera-modes", "First person, by undoing", "V"),
    ("camera-modes", "One matrix, two ways", "V"),
    ("octave-mat1", "#6 → #7: turn", "R"),
    ("octave-mat1", "#7 → #8: flip z", "M_1"),
    ("octave-mat1", "#7 → #8: flip z", "B"),
    ("octave-mat2", "The matrix", "M_2"),
    ("octave-to-opengl", "The matrix", "O"),
    ("apis", "The new depth row", "M"),
];

fn formulas(text: &str) -> impl Iterator<Item = (&str, bool)> {
    pieces(text).filter_map(
        |(piece, _)| if let Piece::Maths { latex, display } = piece { Some((latex, display)) } else { None },
    )
}

fn moved(scene: &Scene, fields: &[Field], dice: &mut Dice, reach: f64) -> Scene {
    let mut moved = scene.clone();
    for &field in fields {
        let (value, part) = (scene.get(field).unwrap(), reach * (dice.below(2001) as f64 / 1000.0 - 1.0));
        moved.set(field, value + part * value.abs().max(0.4)).unwrap();
    }
    moved
}

#[test]
fn each_derivations_last_line_is_the_chains_matrix_for_random_cameras() {
    let mut dice = Dice(1);
    for (id, title, symbol) in LAST_LINES {
        let step = step_titled(id, title).1;
        let all = formulas(&step.text).flat_map(|(latex, _)| equations(latex));
        let line = all.filter(|equation| equation.sides[0].trim() == symbol).last().expect(title);
        // The texts are written for the usual depth range, and for turns about the axis that they name.
        let is_free = |(name, _): &(String, Field)| !name.starts_with("glDepthRange") && !name.contains(" axis");
        let own = step.scene.camera_fields();
        let fields: Vec<_> =
            step.scene.controls().into_iter().filter(is_free).map(|it| it.1).filter(|it| own.contains(it)).collect();
        for _ in 0..40 {
            let symbols = symbols(id, &moved(&step.scene, &fields, &mut dice, 0.3));
            for side in line.sides[1..].iter().filter(|side| !side.contains(r"\live")) {
                let worked = value(side, &symbols).unwrap_or_else(|| panic!("{id}, {title}: cannot work out {side}"));
                assert!(
                    worked.is_near(&symbols[symbol], 1e-9),
                    "{id}, {title}: {worked:?} is not {:?}",
                    symbols[symbol]
                );
            }
        }
    }
}

/// What is wrong with the equations of a step, and how many pairs of sides were compared.
fn check(id: &str, step: &Step, scene: &Scene, faults: &mut Vec<String>) -> usize {
    let (symbols, quantities, mut compared) = (symbols(id, scene), step.quantities(scene), 0);
    let working = step.exercise.iter().map(|exercise| exercise.working(scene));
    for text in [step.text.clone()].into_iter().chain(working) {
        // A formula in a line may be a supposition, such as "when w = 1".
        for (latex, _) in formulas(&text).filter(|(latex, display)| *display || latex.contains(r"\live")) {
            let filled = quantities.fill(&format!("${latex}$")).0;
            for (equation, written) in equations(filled.trim_matches('$')).into_iter().zip(equations(latex)) {
                let values: Vec<_> = equation.sides.iter().filter_map(|side| value(side, &symbols)).collect();
                let tolerance = if equation.is_rough { 0.025 } else { 1e-6 };
                let is_live = written.sides.iter().any(|side| side.contains(r"\live"));
                compared += values.len().saturating_sub(1);
                if values.iter().any(|value| !value.is_near(&values[0], tolerance)) {
                    faults.push(format!("{id}, {}: {:?} is false: {values:?}", step.title, equation.sides));
                } else if is_live && values.len() < 2 && step.exercise.is_none() && !latex.starts_with("z =") {
                    faults.push(format!("{id}, {}: {:?} could not be checked", step.title, equation.sides));
                }
            }
        }
    }
    compared
}

#[test]
fn every_equation_is_true_as_printed_wherever_the_sliders_are() {
    let (mut dice, mut faults, mut compared) = (Dice(2), Vec::new(), 0);
    for built_in in LESSONS {
        // This step asks the student to make its equation true.
        for step in lesson(built_in.id).steps.iter().filter(|step| step.title != "It does not crop") {
            let sliders: Vec<_> = step.controls.iter().flat_map(|name| step.scene.fields_named(name)).collect();
            compared += check(built_in.id, step, &step.scene, &mut faults);
            for seed in 1..4 {
                let fresh = step.with_numbers(seed);
                check(built_in.id, &fresh, &moved(&fresh.scene, &sliders, &mut dice, 0.15), &mut faults);
            }
        }
    }
    faults.dedup_by_key(|fault| fault.split(':').next().map(String::from));
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert!(compared > 150, "only {compared} sides were compared");
}

#[test]
fn an_equals_sign_beside_a_rounded_number_becomes_approximate() {
    let scene = Scene::default();
    let fill = |text: &str| viewchain::state::quantities::Quantities::of(&scene).fill(text).0;
    assert_eq!(fill(r"$a = \live{1/4} \qquad b = c = \live{1/3}$"), r"$a = {0.25} \qquad b = c \approx  {0.33}$");
    assert_eq!(fill(r"$a &= \live{2/3} \\ &= b \\ c &= d$"), r"$a &\approx  {0.67} \\ &\approx  b \\ c &= d$");
}
