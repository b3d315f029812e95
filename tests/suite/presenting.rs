//! Present: how much of the screen the picture has, and the presenter's keys.

use crate::harness::{Harness, gpu};
use egui::accesskit::Role;
use egui::{Key, Modifiers};

fn presenting(input: &str) -> Harness {
    let mut app = Harness::with(input, [1920, 1080], None);
    app.key_with(Modifiers::SHIFT, Key::P);
    app
}

/// The share of the screen that the panes have, without the gaps between them.
fn picture_share(app: &Harness) -> f64 {
    let panes = app.nodes.iter().filter(|node| node.role() == Role::Canvas).filter_map(|node| node.bounds());
    panes.map(|bounds| bounds.area()).sum::<f64>() / f64::from(app.context.content_rect().area())
}

#[test]
fn at_1920_by_1080_the_picture_has_70_percent_of_the_screen() {
    let mut app = presenting("preset:default");
    let inputs = [
        "preset:octave",
        "preset:compare-models",
        "lesson:chain",
        "#lesson=uvn&step=4",
        "#lesson=uvn&step=7",
        "#lesson=frustum&step=4",
        "preset:default",
    ];
    for input in inputs {
        app.app.load(input).unwrap();
        app.settle();
        assert!(picture_share(&app) >= 0.7, "{input}: {}", picture_share(&app));
    }
    app.key(Key::V);
    assert!(picture_share(&app) >= 0.7, "Step: {}", picture_share(&app));
    app.key(Key::ArrowRight);
    app.click("Formulas");
    assert!(picture_share(&app) >= 0.7, "Formulas: {}", picture_share(&app));
}

#[test]
fn keys_put_the_text_and_the_strip_away() {
    let mut app = presenting("#lesson=uvn&step=7");
    let shown = |app: &Harness| ["Now we write this", "move eye:"].map(|name| app.find(name).is_some());
    assert_eq!(shown(&app), [true, true]);
    for (key, expected) in [(Key::N, [false, true]), (Key::E, [false, false])] {
        app.key(key);
        assert_eq!(shown(&app), expected);
    }
    assert!(picture_share(&app) > 0.97);
    app.key(Key::N);
    assert_eq!(shown(&app), [true, false]);
}

#[test]
fn the_screen_goes_blank_and_the_pointer_shows() {
    let mut app = Harness::with("#lesson=uvn&step=2", [800, 500], Some(gpu()));
    app.key_with(Modifiers::SHIFT, Key::P);
    app.key(Key::O);
    app.hover(egui::pos2(700.0, 60.0));
    assert_eq!(app.screenshot().rgba[4 * (60 * 800 + 700)..][..3], [255, 32, 32]);
    app.key(Key::B);
    assert!(app.screenshot().rgba.chunks(4).all(|pixel| pixel[..3] == [0; 3]));
    // The clicker brings the same step back.
    app.key(Key::PageDown);
    assert!(app.shows("Step 2 of") && app.find("Show the screen again").is_none());
}

#[test]
fn the_clicker_goes_on_into_the_next_lesson_and_a_menu_reaches_any() {
    let mut app = presenting("lesson:chain");
    app.key(Key::End);
    app.key(Key::PageDown);
    assert_eq!(app.state().lesson.map(|bookmark| (bookmark.id, bookmark.step)), Some(("default-camera".into(), 1)));
    app.key(Key::J);
    app.click("Building u, v and n");
    assert!(app.state().lesson.unwrap().id == "uvn" && app.app.chrome.presenting.is_some());
}

#[test]
fn each_view_has_a_picture_and_its_controls_on_small_screens() {
    for pixels in [[1024, 768], [1280, 600], [390, 844], [844, 390]] {
        let mut app = Harness::with("preset:default", pixels, None);
        for view in ["Side by side", "Step", "Compare"] {
            let screen = app.context.content_rect();
            assert!(["Compare", "Lessons"].iter().all(|name| screen.contains_rect(app.rect(name))), "{pixels:?}");
            app.click(view);
            let panes: Vec<_> =
                app.nodes.iter().filter(|node| node.role() == Role::Canvas).filter_map(|node| node.bounds()).collect();
            assert!(
                panes.iter().all(|pane| pane.width().min(pane.height()) >= 145.0),
                "{view} at {pixels:?}: {panes:?}"
            );
            assert!(picture_share(&app) > 0.3, "{view} at {pixels:?}");
        }
    }
}

#[test]
fn escape_closes_a_menu_before_it_ends_the_presentation() {
    let mut app = Harness::new("preset:default");
    app.click("Present");
    app.click("Show");
    assert!(app.shows("Blank screen"));
    app.key(Key::Escape);
    assert!(!app.shows("Blank screen") && app.shows("Exit"));
    app.key(Key::Escape);
    assert!(!app.shows("Exit"));
}
