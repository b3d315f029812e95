//! What is in view, on screens of every shape.

use crate::harness::Harness;
use crate::support::preset;
use egui::{Event, Key, PointerButton, Rect, vec2};
use viewchain::camera::chain::Space;

/// As on a first visit.
fn newcomer(pixels: [u32; 2]) -> Harness {
    let mut app = Harness::with("preset:default", pixels, None);
    app.app.preferences.welcomed = false;
    app.settle();
    app
}

/// Whether a widget is on the screen, and clear of whatever stands at the column's foot under `heading`.
fn is_in_view(app: &Harness, name: &str, heading: &str) -> bool {
    let above = Rect::from_x_y_ranges(app.context.content_rect().x_range(), 0.0..=app.rect(heading).top() - 8.0);
    above.contains_rect(app.rect(name))
}

#[test]
fn a_finding_leaves_the_control_that_it_names_in_view() {
    for pixels in [[1366, 768], [1280, 720], [1024, 768], [1280, 600], [390, 844]] {
        let mut app = Harness::with("preset:default", pixels, None);
        app.enter("glFrustum near", "8");
        let heading = app.texts.iter().find(|text| text.to_lowercase().starts_with("error")).unwrap().clone();
        assert!(
            is_in_view(&app, "glFrustum near", &heading) && is_in_view(&app, "glFrustum far", &heading),
            "{pixels:?}"
        );
    }
}

#[test]
fn a_finding_neither_moves_nor_covers_a_slider_that_is_being_dragged() {
    let mut app = Harness::new("preset:default");
    let slider = app.rect("glFrustum near");
    app.hover(slider.center());
    app.press(slider.center(), PointerButton::Primary, true);
    app.frame(vec![Event::PointerMoved(slider.left_center())]);
    app.settle();
    let heading = app.texts.iter().find(|text| text.to_lowercase().starts_with("error")).unwrap().clone();
    assert!(app.rect("glFrustum near") == slider && is_in_view(&app, "glFrustum near", &heading));
}

#[test]
fn a_finding_is_headed_in_words_and_quotes_its_whole_line() {
    let line = "gluPerspective(45.0, (double) window_width_in_pixels / window_height_in_pixels, 0.0, 100.0);";
    let app = Harness::new(&format!("glMatrixMode(GL_PROJECTION);\n{line}"));
    assert!(app.shows("Near and far must be above 0") && !app.shows("near-not-positive"));
    let quoted = app.nodes.iter().find(|node| node.value().is_some_and(|text| text.ends_with(line))).unwrap();
    assert!(quoted.bounds().unwrap().height() > 30.0, "it is not wrapped");
}

#[test]
fn the_first_hint_does_not_come_back_after_a_mend_or_a_lesson() {
    for (input, way_out) in [("preset:near-zero", "Set near"), ("#lesson=chain&step=12", "Finish")] {
        let mut app = newcomer([1280, 720]);
        app.app.load(input).unwrap();
        app.settle();
        app.click(way_out);
        app.app.load("preset:default").unwrap();
        app.settle();
        assert!(!app.shows("New here?"), "{input}");
    }
}

#[test]
fn every_screen_starts_with_a_picture_of_some_size_and_a_slider() {
    for pixels in [[844, 390], [667, 375], [390, 844], [1280, 600], [1024, 768], [1280, 720]] {
        let app = newcomer(pixels);
        assert!(app.rect("World pane").height() > 180.0, "{pixels:?}: {:?}", app.rect("World pane"));
        assert!(is_in_view(&app, "gluLookAt eye x", "New here?"), "{pixels:?}");
        assert!(pixels[0] < 1000 || is_in_view(&app, "glFrustum far", "New here?"), "{pixels:?}");
    }
}

#[test]
fn a_phone_reaches_the_matrices_and_every_menu_item_and_is_told_its_gestures() {
    for pixels in [[844, 390], [390, 844]] {
        let mut app = Harness::with("preset:default", pixels, None);
        ["Matrices", "Next stage"].into_iter().for_each(|name| app.click(name));
        assert!(app.shows("Keep only what has"));
        ["More", "Keys and gestures"].into_iter().for_each(|name| app.click(name));
        assert!(app.find("two fingers").is_some() && app.find("double tap").is_some());
    }
}

#[test]
fn objects_are_added_recoloured_hidden_and_removed() {
    let mut app = Harness::new("preset:default");
    let choose =
        |app: &mut Harness, names: &[&str]| ["Objects menu"].iter().chain(names).for_each(|name| app.click(name));
    choose(&mut app, &["Add an object", "icosahedron"]);
    assert!(app.shows("Object: icosahedron") && app.find("glScale scale x").is_some());
    assert!(!app.read("Window pane").contains("clipped"), "it is put where it can be seen");
    choose(&mut app, &["Red"]);
    choose(&mut app, &["Hide the icosahedron"]);
    let saved = app.scene().to_toml();
    assert!(saved.contains("color = \"#d2483c\"\nhidden = true"), "{saved}");
    let pictures = |scene: &viewchain::Scene| {
        crate::drawing::panel(scene, viewchain::state::pane::Subject::Position(99.0)).drawing.solids.len()
    };
    assert_eq!(pictures(&viewchain::Scene::from_toml(&saved).unwrap()), pictures(&preset("default")));
    choose(&mut app, &["Remove the icosahedron"]);
    assert_eq!(app.scene().objects, preset("default").objects);
    (0..preset("default").objects.len()).for_each(|_| choose(&mut app, &["Remove the"]));
    assert!(app.scene().objects.is_empty() && viewchain::Scene::from_toml(&app.scene().to_toml()).is_ok());
    app.click("Undo");
    assert_eq!(app.scene().objects.len(), 1);
}

#[test]
fn an_object_with_no_calls_says_so_under_its_heading() {
    let app =
        Harness::new("version = 1\n[camera.opengl]\nview = ['glTranslate(0, 0, -0.2)']\n[[objects]]\nshape = 'cube'");
    let tops = ["Objects menu", "Add a model call", "view glTranslate menu"].map(|name| app.rect(name).top());
    assert!(tops.is_sorted());
}

#[test]
fn a_drag_in_the_window_keeps_the_horizon_level_outside_the_trackball_topic() {
    let without_look_at = "glMatrixMode(GL_PROJECTION); gluPerspective(45, 1.33, 1, 20); glMatrixMode(GL_MODELVIEW); glTranslatef(0, 0, -5); glutSolidTeapot(1);";
    for (input, rolls) in [("preset:default", false), (without_look_at, false), ("preset:trackball", true)] {
        let mut app = Harness::new(input);
        let start = app.rect("Window pane").center() + vec2(-60.0, 50.0);
        [vec2(70.0, -40.0), vec2(-30.0, 35.0), vec2(50.0, 0.0)].into_iter().for_each(|by| app.drag(start, start + by));
        app.key(Key::Escape);
        // The camera's right is the view's first row, and is level when it has no y.
        let view = app.scene().chain().matrix(Space::Eye, Space::World);
        assert!(view != viewchain::input::read(input).unwrap().scene.chain().matrix(Space::Eye, Space::World));
        assert_eq!(view.row(0).y.abs() > 1e-3, rolls, "{input}: {view}");
    }
}

#[test]
fn every_cell_of_a_sheet_has_one_size() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("sheet.svg");
    for id in ["default", "octave", "default-camera", "isometric"] {
        assert_eq!(
            crate::cli::run(&["render", &format!("preset:{id}"), "--stage", "all", "-o", file.to_str().unwrap()]).code,
            0
        );
        let svg = std::fs::read_to_string(&file).unwrap();
        let width = |cell: &str| {
            cell.split("width=\"").nth(1).unwrap().split('"').next().unwrap().parse::<f64>().unwrap().round() as u32
        };
        let widths: std::collections::BTreeSet<_> = svg.split("<svg x=").skip(1).map(width).collect();
        assert_eq!(widths.len(), 1, "{id}: {widths:?}");
    }
}

#[test]
fn a_lessons_buttons_keep_to_one_line_on_every_screen() {
    for pixels in [[390, 844], [844, 390], [1024, 768], [1920, 1080]] {
        let app = Harness::with("#lesson=frustum&step=2", pixels, None);
        let [back, next] = ["Back", "Next"].map(|name| app.rect(name));
        assert!((next.height() - back.height()).abs() < 3.0 && back.right() < next.left(), "{pixels:?}");
        assert!(app.context.content_rect().contains_rect(next), "{pixels:?}");
    }
}

#[test]
fn three_panes_leave_no_hole() {
    let app = Harness::new(
        "version = 2\ntitle = 'T'\n[[step]]\npreset = 'depth'\nview.panes = ['depth-plot', 'depth-buffer', 'window']",
    );
    assert!((app.rect("Window pane").right() - app.rect("Depth buffer pane").right()).abs() < 1.0);
}

#[test]
fn a_finger_in_the_window_turns_the_camera_even_if_it_rests_first() {
    let mut app = Harness::with("#lesson=viewport&step=2", [390, 844], None);
    let (before, middle) = (app.scene(), app.rect("Window pane").center());
    app.swipe_after(1.5, middle - vec2(45.0, 0.0), middle + vec2(35.0, 0.0));
    assert!(app.scene().gl().unwrap().view != before.gl().unwrap().view);
}
