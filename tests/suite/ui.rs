//! The real app, driven by pointer and keys.

use crate::harness::Harness;
use crate::support::*;
use egui::{Key, Modifiers, vec2};
use viewchain::Scene;
use viewchain::scene::field::{Field, List};
use viewchain::scene::findings;
use viewchain::scene::presets::PRESETS;

/// Round numbers, so that what must be shown can be worked by hand.
const PLAIN: &str = r#"version = 1
[probe]
point = [1, 1, 0]
[camera.opengl]
projection = ["glFrustum(-1, 1, -0.75, 0.75, 2, 10)"]
view = ["gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0)"]
[[objects]]
shape = "cube"
size = [2]
model = ["glTranslate(0, 0, 1)"]
"#;

#[test]
fn a_slider_moves_the_numbers_in_all_four_panes() {
    let mut app = Harness::new(PLAIN);
    assert_eq!(app.read("Eye pane"), "Eye pane, P (1.00, 1.00, -4.00)");
    // The slider runs from -8 to 8.
    app.slide("glTranslate move z", 0.0);
    assert_eq!(app.read("World pane"), "World pane, P (1.00, 1.00, -8.00)");
    app.enter("glTranslate move z", "-5");
    assert_eq!(app.read("World pane"), "World pane, P (1.00, 1.00, -5.00)");
    assert_eq!(app.read("Eye pane"), "Eye pane, P (1.00, 1.00, -10.00)");
    assert_eq!(app.read("Clip pane"), "Clip pane, P (2.00, 2.67, 10.00, 10.00) ÷ w = (0.20, 0.27, 1.00)");
    assert_eq!(app.read("Window pane"), "Window pane, P (480, 380, 1.00)");
    assert_eq!(app.read("glTranslate:"), "glTranslate: 1, 0, 0, 0; 0, 1, 0, 0; 0, 0, 1, -5.00; 0, 0, 0, 1");
}

#[test]
fn stepping_through_opengl_shows_each_stages_numbers() {
    let mut app = Harness::new(PLAIN);
    app.click("Step");
    let steps = [
        (Key::ArrowRight, "P in world: 1.00; 1.00; 1.00; 1"),
        (Key::Space, "P after: 1.00; 1.00; -4.00; 1"),
        (Key::PageDown, "P in eye: 1.00; 1.00; -4.00; 1"),
        (Key::PageDown, "glFrustum: 2.00, 0, 0, 0; 0, 2.67, 0, 0; 0, 0, -1.50, -5.00; 0, 0, -1.00, 0"),
        (Key::PageDown, "P in clip: 2.00; 2.67; 1.00; 4.00"),
        (Key::PageDown, "P in NDC: 0.50; 0.67; 0.25; 1"),
        (Key::PageDown, "Window pane, P (600, 500, 0.62)"),
        (Key::PageDown, "Window pane"),
        (Key::ArrowLeft, "Divide by w pane, P in NDC (0.50, 0.67, 0.25)"),
        (Key::PageUp, "is it kept?: −w ≤ x ≤ w, yes"),
        (Key::Home, "Object pane, P (1.00, 1.00, 0.00)"),
    ];
    for (key, shown) in steps {
        app.key(key);
        app.read(shown);
    }
}

#[test]
fn stepping_through_octave_shows_each_stages_numbers() {
    // Seen from above, 5·√3 = 8.66 away; the box fills bb = (72.8, 31.5, 434, 342.3).
    let mut app =
        Harness::new("version = 1\n[probe]\npoint = [6, 4, 1]\n[camera.octave]\nlimits = [[2, 6], [1, 4], [0, 2]]");
    app.click("Step");
    let probes = [
        "4.00, 3.00, 1.00",
        "1.00, 1.00, 0.50",
        "0.50, 0.50, 0.00",
        "0.50, 0.50, 0.00",
        "0.50, 0.50, -8.66",
        "0.50, 0.50, -8.66",
        "0.50, 0.50, 8.66",
        "0.50, 0.50, 8.66",
        "506.80, 31.50, 8.66",
        "506.80, 31.50, -8.66",
        "0.81, 0.85, 0.00, 1.00",
        "0.81, 0.85, 0.00",
        "0.81, 0.85, 0.00",
        "507, 389, 0.50",
    ];
    for probe in probes {
        app.key(Key::PageDown);
        assert!(
            app.texts.iter().any(|text| text.starts_with("P ") && text.ends_with(&format!(" ({probe})"))),
            "{probe} is not among {:?}",
            app.texts
        );
    }
    app.read("Figure pane");
}

#[test]
fn a_projection_splits_into_its_parts_and_is_shown_as_one_again() {
    let mut app = Harness::new(PLAIN);
    app.click("Split into");
    app.key(Key::ArrowRight);
    assert_eq!(app.read("squash:"), "squash: 2.00, 0, 0, 0; 0, 2.00, 0, 0; 0, 0, 12.00, 20.00; 0, 0, -1.00, 0");
    app.click("Show as one matrix");
    app.click("Formulas");
    assert!(app.read("glFrustum:").contains("−2·far·near/(far−near)"));
    app.click("Inverse");
    assert_eq!(app.read("glFrustum⁻¹"), "glFrustum⁻¹: 0.50, 0, 0, 0; 0, 0.38, 0, 0; 0, 0, 0, -1.00; 0, 0, -0.20, 0.30");
    app.click("So far");
    assert!(app.read("the product").ends_with("0, 0, -1.50, 1; 0, 0, -1.00, 4.00"));
}

#[test]
fn sliders_work_half_way_through_a_stage_and_play_runs_to_the_end() {
    let mut app = Harness::new(PLAIN);
    app.click("Step");
    app.slide("Position in the chain", 0.5);
    app.enter("glFrustum near", "4");
    assert!(app.view().remaining > 0.3 && app.shows("% of the way"));
    app.key(Key::PageDown);
    app.read("glFrustum: 4.00");
    app.click("Play");
    app.read("Window pane");
}

#[test]
fn undo_redo_and_reset_treat_a_drag_as_one_step() {
    let mut app = Harness::new(PLAIN);
    let opened = app.scene();
    app.slide("glFrustum far", 0.9);
    let after_drag = app.scene();
    app.enter("glFrustum left", "-4/3");
    assert_eq!(app.scene().get(Field::Argument(List::Projection, 0, 0)), Some(-4.0 / 3.0));
    app.click("Undo");
    assert_eq!(app.scene(), after_drag);
    app.key_with(Modifiers::COMMAND, Key::Z);
    assert_eq!(app.scene(), opened);
    app.click("Redo");
    app.click("Reset");
    assert_eq!(app.scene(), opened);
    app.click("Undo");
    assert_eq!(app.scene(), after_drag);
}

#[test]
fn leaving_a_number_box_does_not_round_its_value() {
    let mut app = Harness::new("preset:perspective");
    app.click("gluPerspective aspect value");
    app.key(Key::Enter);
    assert_eq!(app.scene(), preset("perspective"));
}

#[test]
fn each_model_keeps_its_scene_while_the_other_is_shown() {
    let mut app = Harness::new("preset:default");
    app.slide("gluLookAt eye x", 0.2);
    let edited = app.scene();
    app.click("Octave");
    app.enter("camva angle", "20");
    assert_eq!(app.scene().axes().unwrap().view_angle_degrees, Some(20.0), "setting it makes it manual");
    app.read("glScale(0.25, 0.33, 0.5)");
    app.click("OpenGL");
    assert_eq!(app.scene(), edited);
}

#[test]
fn a_scene_is_saved_and_opened_and_a_bad_file_changes_nothing() {
    let mut app = Harness::new(PLAIN);
    app.key_with(Modifiers::COMMAND, Key::S);
    let (name, bytes) = app.asked.borrow_mut().saved.remove(0);
    assert_eq!(name, "scene.toml");
    let mut other = Harness::new("preset:octave");
    other.click("File");
    other.click("Open a");
    assert_eq!(other.asked.borrow().opens, 1);
    other.open_file("bad.toml", b"version = 1\ntitel = 'x'");
    assert!(other.shows("bad.toml could not be opened: line 2: unknown key titel"));
    assert_eq!(other.scene(), preset("octave"));
    other.open_file(&name, &bytes);
    assert_eq!(other.scene(), Scene::from_toml(PLAIN).unwrap());
}

#[test]
fn a_drag_orbits_a_panes_observer_but_drives_the_camera_in_the_window() {
    let mut app = Harness::new(PLAIN);
    let (opened, world, window) = (app.scene(), app.rect("World pane").center(), app.rect("Window pane").center());
    app.drag(world, world + vec2(50.0, 0.0));
    assert_eq!((app.view().observers["world"].orbit, &app.scene()), ([-20.0, 0.0], &opened));
    [true, false, true, false].into_iter().for_each(|pressed| app.press(world, egui::PointerButton::Primary, pressed));
    assert!(app.view().observers.is_empty() && app.scene() == opened, "a double click refits, and does nothing else");
    app.drag(window, window + vec2(50.0, 0.0));
    let eye = app.scene().gl().unwrap().aim().unwrap().eye;
    assert!(eye.x < -1.0 && (eye.length() - 5.0).abs() < 1e-4, "{eye}");
}

#[test]
fn a_click_moves_the_probe_onto_the_surface() {
    let mut app = Harness::new(PLAIN);
    app.click("Window pane");
    let probe = app.scene().probe.point;
    assert!(probe.z == 1.0 && probe.truncate().length() < 0.5, "{probe}");
}

#[test]
fn the_keyboard_reaches_a_slider() {
    let mut app = Harness::new(PLAIN);
    app.tab_to("glTranslate move x");
    app.key(Key::ArrowRight);
    assert_eq!(app.read("World pane"), "World pane, P (1.20, 1.00, 1.00)");
    app.key(Key::Escape);
    app.tab_to("Eye pane");
    app.key(Key::ArrowLeft);
    assert!(app.view().observers["eye"].orbit[0] > 0.0);
}

#[test]
fn wrong_cameras_show_their_finding_on_a_living_screen() {
    for (code, scene) in crate::findings::wrong_cameras() {
        let mut app = Harness::new(&scene.to_toml());
        app.app.preferences.reduced_motion = Some(true);
        assert!(app.shows(findings::of(&scene)[0].code.title()), "{code}");
        for key in [Key::V].into_iter().chain([Key::PageDown; 14]) {
            app.key(key);
            assert!(!app.shows("NaN") && !app.shows("inf,") && !app.shows("-0.00 "), "{:?}", app.texts);
        }
        assert_eq!(app.scene(), scene, "nothing is repaired unasked");
    }
}

#[test]
fn the_app_rests_when_nothing_changes() {
    for preset in PRESETS {
        let mut app = Harness::new(&format!("preset:{}", preset.id));
        app.key(Key::V);
        app.key(Key::PageDown);
        assert_eq!(app.rest, std::time::Duration::MAX, "{}", preset.id);
    }
}

#[test]
fn a_phone_has_one_pane_with_tabs() {
    let mut app = Harness::with(PLAIN, [390, 844], None);
    assert!(app.find("World pane").is_some() && app.find("Eye pane").is_none());
    app.click("Eye");
    app.slide("glTranslate move z", 0.0);
    assert_eq!(app.read("Eye pane"), "Eye pane, P (1.00, 1.00, -13.00)");
}

#[test]
fn the_fonts_have_every_character_that_the_app_can_show() {
    fn characters(path: &std::path::Path) -> String {
        match std::fs::read_dir(path) {
            Ok(entries) => entries.map(|entry| characters(&entry.unwrap().path())).collect(),
            // These two list what other programs put in text, so that it can be replaced.
            Err(_) if path.ends_with("scene/text.rs") || path.ends_with("code/clean.rs") => String::new(),
            // These are in the maths font, which has a test of its own.
            Err(_) if path.parent().unwrap().ends_with("typeset") => String::new(),
            Err(_) => std::fs::read_to_string(path)
                .unwrap()
                .lines()
                .filter(|line| !line.trim_start().starts_with("//"))
                .collect(),
        }
    }
    let all: std::collections::BTreeSet<char> =
        ["src", "presets", "lessons"].map(|folder| characters(&data("../..").join(folder))).concat().chars().collect();
    assert!(all.contains(&'→'));
    let app = Harness::new("preset:default");
    for font in [viewchain::render::theme::regular, viewchain::render::theme::bold, viewchain::render::theme::mono]
        .map(|font| font(14.0))
    {
        let missing: String =
            all.iter().filter(|letter| !app.context.fonts_mut(|fonts| fonts.has_glyph(&font, **letter))).collect();
        assert_eq!(missing, "", "{font:?}");
    }
}
