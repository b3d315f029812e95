//! Two cameras on one scene.

use crate::figures::render;
use crate::harness::Harness;
use crate::reference::{axes_of, cases, scene_of};
use crate::support::*;
use egui::{Key, Modifiers, vec2};
use viewchain::scene::presets::PRESETS;
use viewchain::state::{Arrangement, Mode};
use viewchain::{Scene, link};

fn projections(scene: &Scene) -> [String; 2] {
    [&scene.other_camera().unwrap(), scene].map(|scene| scene.gl().unwrap().projection[0].brief())
}

#[test]
fn the_twin_puts_points_on_the_pixels_that_real_octave_does() {
    let mut twins = 0;
    for case in cases("octave", 150) {
        let scene = scene_of(axes_of(&case));
        let Some(twin) = scene.twin() else { continue };
        let figure_from_data = matrix(&case["x_gl_mat2"]) * matrix(&case["x_gl_mat1"]);
        for corner in scene.chain().plot().unwrap().limits.corners() {
            let (expected, ours) =
                (figure_from_data.transform_point3(corner), twin.chain().follow(corner).window.unwrap());
            assert_near(&[ours.x, f64::from(scene.window()[1]) - ours.y], &[expected.x, expected.y], 1e-5, "a corner");
        }
        twins += 1;
    }
    assert!(twins > 80, "{twins}");
}

#[test]
fn the_octave_model_opens_beside_its_twin_and_the_twin_follows() {
    let mut app = Harness::new("preset:compare-models");
    for azimuth in ["-37.5", "40"] {
        app.enter("view az", azimuth);
        assert_eq!(
            app.read("A: Figure pane").replace("A: Figure", ""),
            app.read("B: Window pane").replace("B: Window", "")
        );
        assert!(app.read("These are the products from data to clip space").contains("Both put $P$ on the pixel"));
    }
    let before = app.scene();
    let window = app.rect("B: Window pane").center();
    app.drag(window, window + vec2(40.0, 0.0));
    assert_eq!(app.scene(), before);

    app.click("x log");
    assert!(app.shows("no matrix can do that") && app.find("B: Window pane").is_none());
}

#[test]
fn pin_this_keeps_the_camera_while_the_other_is_changed() {
    let mut app = Harness::new("preset:default");
    ["View", "Pin this camera"].into_iter().for_each(|name| app.click(name));
    app.enter("glFrustum near", "2");
    app.click("Compare");
    assert_eq!(
        projections(&app.scene()),
        ["glFrustum(-1, 1, -0.75, 0.75, 2.5, 8)", "glFrustum(-1, 1, -0.75, 0.75, 2, 8)"]
    );
    // 2·near/(right − left) is near itself.
    assert!(
        app.read("Matrix A").starts_with("Matrix A: 2.50, 0") && app.read("Matrix B").starts_with("Matrix B: 2.00, 0")
    );

    // What they share has one slider, which moves both.
    assert!(app.find("A gluLookAt eye x").is_none());
    app.enter("gluLookAt eye x", "-1");
    app.enter("A glFrustum far", "9");
    let scene = app.scene();
    assert_eq!([&scene.other_camera().unwrap(), &scene].map(|scene| scene.chain().aim.unwrap().eye.x), [-1.0; 2]);
    assert_eq!(projections(&scene), ["glFrustum(-1, 1, -0.75, 0.75, 2.5, 9)", "glFrustum(-1, 1, -0.75, 0.75, 2, 8)"]);

    ["Comparison options", "view"].into_iter().for_each(|name| app.click(name));
    let window = app.rect("A: Window pane").center();
    app.drag(window, window + vec2(40.0, 0.0));
    assert_eq!(app.scene().gl().unwrap().view, scene.gl().unwrap().view);
    assert_ne!(app.scene().other_camera().unwrap().gl().unwrap().view, scene.gl().unwrap().view);
}

#[test]
fn only_the_entries_that_differ_are_marked() {
    // OpenGL and WebGPU differ in the two entries for depth.
    let svg = String::from_utf8(render("preset:compare-apis", "a.svg", &["--size", "1000x600"])).unwrap();
    assert_eq!(svg.matches("fill=\"#ffe592\"").count(), 2 * 2);
    assert!(["A: World", "B: World", "A: Window", "B: Window"].iter().all(|title| svg.contains(&format!(">{title}<"))));
    assert!(Harness::new("preset:compare-apis").read("These are").contains("Only the row for depth differs."));
}

#[test]
fn a_comparison_is_saved_linked_undone_and_stepped() {
    let mut app = Harness::new("preset:compare-projections");
    let opened = app.scene();
    app.enter("A gluPerspective fovy", "50");
    app.click("Overlaid");
    assert_eq!(Scene::from_toml(&app.scene().to_toml()).unwrap(), app.scene());
    let linked = Harness::new(&link::fragment(&app.state()));
    assert!(
        linked.state() == app.state()
            && linked.view().arrangement == Arrangement::Overlaid
            && linked.shows("A as a shadow")
    );
    app.key_with(Modifiers::COMMAND, Key::Z);
    assert_eq!(app.scene(), opened);

    app.click("Moving");
    app.click("Stage glOrtho");
    assert!(app.find("A: Project into clip space pane").and(app.find("B: Fit the box to the cube pane")).is_some());
    app.key(Key::ArrowRight);
    assert!(app.find("A: Cut away").and(app.find("B: Cut away")).is_some());

    ["Comparison options", "End the comparison"].into_iter().for_each(|name| app.click(name));
    assert_eq!((app.view().mode, app.scene().compare), (Mode::SideBySide, None));
    app.key_with(Modifiers::COMMAND, Key::Z);
    assert_eq!((app.view().mode, app.scene()), (Mode::Compare, opened));
}

#[test]
fn two_walks_reach_each_named_space_together() {
    for preset in PRESETS.iter().filter(|preset| preset.id.starts_with("compare")) {
        let frame = viewchain::state::frame::Frame::of_scene(&preset.scene());
        let (walk, other) = (&frame.walk, &frame.other().unwrap().walk);
        assert_ne!(walk.chain, other.chain, "{}", preset.id);
        for space in [viewchain::Space::Object, viewchain::Space::Eye, viewchain::Space::Clip, viewchain::Space::Window]
        {
            assert_eq!(
                walk.position_in(other, walk.position_of(space) as f64),
                other.position_of(space) as f64,
                "{}",
                preset.id
            );
        }
        assert!((0..=8 * walk.end()).map(|eighth| walk.position_in(other, eighth as f64 / 8.0)).is_sorted());
    }
}

#[test]
fn a_comparison_with_no_meaning_is_refused() {
    let start = "version = 1\n[camera.opengl]\n[compare]\n";
    for (rest, cause) in [
        ("", "needs a `camera`"),
        ("camera.octave = {}", "own model"),
        ("separate = ['viewport']\ncamera.opengl.window = [0, 1]", "in `compare`"),
    ] {
        assert!(Scene::from_toml(&format!("{start}{rest}")).unwrap_err().to_string().contains(cause), "{rest}");
    }
}

#[test]
fn two_orders_of_calls_open_on_their_products() {
    // T·R keeps the slide (1.6, 0.6, 0), and R·T turns it by 70° to (1.6 cos 70°, 0.6, −1.6 sin 70°).
    let app = Harness::new("preset:compare-orders");
    assert_eq!(app.read("Matrix A"), "Matrix A: 0.34, 0, 0.94, 1.60; 0, 1, 0, 0.60; -0.94, 0, 0.34, 0; 0, 0, 0, 1");
    assert_eq!(app.read("Matrix B"), "Matrix B: 0.34, 0, 0.94, 0.55; 0, 1, 0, 0.60; -0.94, 0, 0.34, -1.50; 0, 0, 0, 1");
}

#[test]
fn choosing_octave_while_comparing_shows_its_twin() {
    let mut app = Harness::new("preset:compare-projections");
    app.click("Octave");
    assert!(app.shows("its OpenGL twin") && app.shows("A: Figure"));
}
