use crate::support::*;
use viewchain::Scene;
use viewchain::glam::{DMat4, DVec3};
use viewchain::scene::findings;
use viewchain::scene::presets::PRESETS;

pub const LENS: &str = "gluPerspective(45, 1.3333, 1, 20)";
pub const VIEW: &str = "gluLookAt(1, 2, 5, 0, 0, 0, 0, 1, 0)";

fn octave(properties: &str) -> Scene {
    Scene::from_toml(&format!("version = 1\n[camera.octave]\n{properties}\n[[objects]]\nshape = 'surface'")).unwrap()
}

pub fn wrong_cameras() -> Vec<(&'static str, Scene)> {
    let lens = |call| cube_through(&[call], &[VIEW]);
    let view = |call| cube_through(&[LENS], &[call]);
    vec![
        ("eye-at-target", view("gluLookAt(0, 0, 1, 0, 0, 1, 0, 1, 0)")),
        ("up-parallel", view("gluLookAt(0, 5, 0, 0, 0, 0, 0, 1, 0)")),
        ("up-parallel", view("gluLookAt(0.3, 0.6, 3.3, 0, 0, 0, -0.1, -0.2, -1.1)")),
        ("up-parallel", view("gluLookAt(1, 2, 5, 0, 0, 0, 0, 0, 0)")),
        ("near-not-positive", lens("gluPerspective(45, 1.3333, 0, 20)")),
        ("near-not-positive", lens("gluPerspective(45, 1.3333, -1, -20)")),
        ("near-not-positive", lens("glFrustum(-1, 1, -0.75, 0.75, 0, 20)")),
        ("near-not-positive", lens("glFrustum(-1, 1, -0.75, 0.75, 1, 0)")),
        ("empty-volume", lens("glFrustum(0, 0, -0.75, 0.75, 1, 20)")),
        ("empty-volume", lens("glOrtho(-4, 4, 0, 0, 1, 20)")),
        ("empty-volume", lens("glOrtho(-4, 4, -3, 3, 2, 2) glm")),
        ("empty-volume", lens("gluPerspective(45, 0, 1, 20)")),
        ("empty-volume", lens("gluPerspective(0, 1.3333, 1, 20)")),
        ("octave-up-undefined", octave("cameraupvector = [0, 1, 1]")),
        ("octave-up-undefined", octave("view = [10, 20]\ncameraposition = [0.5, 0.5, 9]")),
        ("up-parallel", octave("view = [0, 0]\ncameraupvector = [0, 1, 0]")),
        ("eye-at-target", octave("cameraposition = [0.5, 0.5, 0.5]")),
        ("empty-volume", octave("limits = [[1, 1], [0, 1], [0, 1]]")),
        ("empty-volume", octave("log = [true, false, false]")),
        ("empty-volume", octave("dataaspectratio = [1, 0, 1]")),
        ("empty-volume", octave("cameraviewangle = 0")),
        ("octave-up-skewed", octave("view = [-37.5, 30]\ncameraupvector = [1, 1, 0]\ncameraviewangle = 12")),
        ("octave-no-perspective", octave("perspective = true")),
    ]
}

#[test]
fn each_wrong_camera_gets_its_one_finding_and_a_mend_that_works() {
    for (code, scene) in wrong_cameras() {
        assert_eq!(faults(&scene), [code], "{}", scene.to_toml());
        let mended = findings::of(&scene).remove(0).mend.unwrap().scene;
        assert_eq!(faults(&mended), [""; 0], "{}", mended.to_toml());
    }
}

#[test]
fn only_the_presets_that_are_meant_to_be_wrong_are() {
    for preset in PRESETS {
        assert_eq!(
            faults(&preset.scene()).len(),
            usize::from(preset.group == "Wrong cameras"),
            "{}: {:?}",
            preset.id,
            faults(&preset.scene())
        );
    }
}

#[test]
fn an_undefined_camera_traces_as_null() {
    let trace = preset("up-parallel").trace(&[DVec3::ZERO]);
    assert!(
        trace["modelview"].is_null() && trace["points"][0]["eye"].is_null() && trace["points"][0]["window"].is_null()
    );
    assert_eq!(trace["points"][0]["visible"], false);
    assert!(trace["projection"].is_array() && trace["points"][0]["world"].is_array());
}

#[test]
fn invalid_calls_do_what_real_gl_does() {
    for ignored in [
        "glFrustum(-1, 1, -1, 1, 0, 9)",
        "glFrustum(-1, 1, -1, 1, 1, -9)",
        "glOrtho(0, 0, 0, 1, 1, 9)",
        "gluPerspective(45, 0, 1, 9)",
    ] {
        assert_eq!(cube_through(&[ignored], &[]).chain().projection(), DMat4::IDENTITY, "{ignored}");
    }
    let near_zero = cube_through(&["gluPerspective(45, 1, 0, 9)"], &[]).chain();
    assert_eq!([-1.0, -5.0].map(|z| near_zero.follow(DVec3::Z * z).window.unwrap().z), [1.0; 2]);
}

#[test]
fn unusual_but_legal_cameras_have_no_fault() {
    for lens in ["glOrtho(-4, 4, 3, -3, -10, 10)", "glOrtho(-4, 4, -3, 3, 10, -10)", "glFrustum(-8, 8, -6, 6, 20, 1)"] {
        assert_eq!(faults(&cube_through(&[lens], &["gluLookAt(1, 2, 5, 0, 0, 0, 0, -1, 0)"])), [""; 0], "{lens}");
    }
}

/// Scenes with several things wrong at once, in every combination.
fn tangled_cameras() -> Vec<Scene> {
    let values = [0.0, 0.0, 1.0, -2.0, 5.0];
    let mut dice = crate::fuzz::Dice::new();
    let mut call = |name: &str, count: usize| {
        format!("{name}({})", (0..count).map(|_| dice.pick(&values).to_string()).collect::<Vec<_>>().join(", "))
    };
    let mut scenes = vec![
        cube_through(&["glOrtho(0, 0, 0, 0, 1, 10)"], &[VIEW]),
        octave("limits = [[1, 1], [2, 2], [0, 0]]"),
        octave("log = [true, true, false]\ndataaspectratio = [0, 1, 1]\ncameraviewangle = 0"),
    ];
    for (name, count) in [("glOrtho", 6), ("glFrustum", 6), ("gluPerspective", 4)].repeat(150) {
        scenes.push(cube_through(&[&call(name, count)], &[&call("gluLookAt", 9)]));
    }
    scenes
}

#[test]
fn every_mend_that_is_offered_removes_its_finding() {
    let count = |scene: &Scene, code| findings::of(scene).iter().filter(|other| other.code == code).count();
    let scenes = tangled_cameras();
    assert!(scenes[..3].iter().all(|scene| findings::of(scene)[0].mend.is_some()));
    let mut offered = 0;
    for scene in &scenes {
        for finding in findings::of(scene) {
            let Some(mend) = finding.mend else { continue };
            offered += 1;
            assert!(
                count(&mend.scene, finding.code) < count(scene, finding.code),
                "{}:\n{}",
                mend.label,
                scene.to_toml()
            );
            assert_eq!(Scene::from_toml(&mend.scene.to_toml()).unwrap(), mend.scene);
        }
    }
    assert!(offered > scenes.len() * 3 / 4, "only {offered} mends");
}
