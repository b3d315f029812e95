use crate::code_reading::read;
use crate::random::{scene, seeded};
use crate::support::*;
use proptest::prelude::*;
use viewchain::Scene;
use viewchain::code::write::Form;
use viewchain::scene::presets::PRESETS;

fn check_round_trips(scene: &Scene) {
    let before = scene.trace(&[]);
    for form in [Form::OpenGl, Form::Glm, Form::Glam, Form::GlMatrix, Form::Octave] {
        let code = form.write(scene);
        let again = read(&code);
        let after = again.trace(&[]);
        for key in ["modelview", "projection"] {
            // An axes has no place for the choice of depth planes: that goes with Octave's version.
            let rows = if form == Form::Octave && scene.axes().is_some() && key == "projection" { 8 } else { 16 };
            let (ours, expected) = (numbers(&after[key]), numbers(&before[key]));
            assert_near(
                &ours[..rows],
                &expected[..rows],
                1e-9 * expected.iter().fold(1.0, |most, it| it.abs().max(most)),
                &format!("{key} of\n{code}"),
            );
        }
        // Read back as GL, a viewport that the scene measured from the top is measured from the bottom.
        let mut viewport = numbers(&before["viewport"]);
        if code.contains("from the top") && !code.contains("GL_UPPER_LEFT") {
            viewport[1] = f64::from(scene.window()[1]) - viewport[1] - viewport[3];
        }
        assert!(form == Form::Octave || numbers(&after["viewport"]) == viewport, "{code}");
        let mut findings = after["findings"].as_array().unwrap().iter();
        assert!(!findings.any(|it| it["code"] == "skipped" || it["code"] == "assumed"), "{code}");
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn written_code_reads_back_to_the_same_matrices(scene in scene()) {
        check_round_trips(&scene);
    }
}

#[test]
fn so_does_that_of_every_preset_with_a_camera() {
    PRESETS
        .iter()
        .map(|preset| preset.scene())
        .filter(|scene| scene.chain().modelview().is_finite())
        .for_each(|scene| check_round_trips(&scene));
    for (scene, form) in
        ["up-parallel", "octave-up-undefined"].into_iter().flat_map(|id| Form::ALL.map(|form| (preset(id), form)))
    {
        assert!(form == Form::Octave || !form.write(&scene).contains("NaN"));
    }
}

#[test]
fn latex_has_each_matrix_and_keeps_a_title_as_text() {
    let mut scene = cube_through(&["glOrtho(0, 4, 0, 200000, -1, 1)"], &[]);
    scene.title = "50% \\input{x}\n& $y_1$".into();
    let latex = Form::Latex.write(&scene);
    assert!(latex.contains(r"\textbf{50\% \textbackslash{}input\{x\} \& \$y\_1\$}"));
    assert!(latex.contains("\\text{glOrtho} = \\begin{bmatrix}\n  0.5 & 0 & 0 & -1 \\\\\n  0 & 0.00001 & 0 & -1"));
}
