//! Links, presenting, and what is kept between visits.

use crate::harness::Harness;
use crate::support::data;
use egui::Key;
use viewchain::input;
use viewchain::link;
use viewchain::state::{Mode, State};
use viewchain::ui::preferences::Preferences;

#[test]
fn an_edited_default_scene_fits_in_500_characters() {
    let mut app = Harness::new("preset:default");
    let names: Vec<_> = app.scene().controls().into_iter().map(|(name, _)| name).collect();
    for (index, name) in names.iter().enumerate() {
        app.slide(name, 0.3 + 0.013 * index as f32);
    }
    app.drag(app.rect("World pane").center() + egui::vec2(150.0, 80.0), app.rect("World pane").center());
    app.click("Step");
    let link = link::link("https://www.example.edu/courses/graphics/viewchain/", &app.state());
    assert!(link.len() <= 500, "{} characters", link.len());
    assert_eq!(input::read(&link).unwrap(), app.state());
}

#[test]
fn a_drag_is_kept_once_and_only_a_new_scene_is_a_new_place() {
    let mut app = Harness::new("preset:default");
    app.slide("gluLookAt eye x", 0.9);
    app.key(Key::M);
    let kept = app.asked.borrow().kept.clone();
    assert_eq!(kept.iter().map(|(_, moved_on)| *moved_on).collect::<Vec<_>>(), [false, true]);
    assert_eq!(kept[1].0, app.state());
}

#[test]
fn share_gives_the_link_and_names_a_mesh_that_is_not_in_it() {
    let mut app = Harness::new("preset:cabinet");
    app.click("Share");
    app.click("Copy the link");
    assert_eq!(app.asked.borrow().copied, "http://127.0.0.1:8080/#preset=cabinet");
    assert!(app.find("QR code").is_some() && app.shows("only on this computer") && !app.shows("not in the link"));
    app.key(Key::M);
    assert!(app.shows("#preset=octave"));
    app.key(Key::M);
    app.key(Key::Escape);
    app.open_file("hills.obj", crate::obj::sheet(30).as_bytes());
    app.key(Key::L);
    assert!(app.shows("is not in the link"));
}

#[test]
fn presenting_enlarges_the_type_and_puts_the_controls_away() {
    let mut app = Harness::with("preset:default", [1920, 1080], None);
    app.click("Step");
    app.click("Present");
    assert!(app.context.zoom_factor() >= 1.6 && app.find("gluLookAt eye x").is_none() && app.find("Scenes").is_none());
    app.key(Key::PageDown);
    assert_eq!((app.view().mode, app.view().stage.is_some()), (Mode::Step, true));
    app.key(Key::C);
    assert!(app.find("gluLookAt eye x").is_some());
    app.key(Key::Escape);
    assert!(app.context.zoom_factor() == 1.0 && app.find("Scenes").is_some());
    assert_eq!(app.app.preferences.zoom, None);
}

#[test]
fn the_first_hint_is_dismissed_for_good_and_damaged_preferences_are_harmless() {
    let mut app = Harness::new("preset:default");
    app.app.preferences = Preferences::default();
    app.settle();
    assert!(app.shows("New here?"));
    app.click("Dismiss");
    assert!(
        !app.shows("New here?")
            && Preferences::from_json(&app.asked.borrow().shelves[&viewchain::ui::host::Shelf::Preferences]).welcomed
    );
    for text in ["", "{", "[1]", r#"{"dark": 7}"#, r#"{"zoom": 1e9}"#, r#"{"zoom": 0, "later": 1}"#] {
        assert_eq!(Preferences::from_json(text), Preferences::default(), "{text}");
    }
}

#[test]
fn embedded_it_offers_only_the_chosen_controls() {
    let mut app = Harness::new("preset:default");
    app.app.chrome.embedded = Some(vec!["glFrustum near".into(), "gluLookAt eye".into()]);
    app.settle();
    let offered: Vec<_> =
        app.scene().controls().into_iter().map(|it| it.0).filter(|name| app.find(name).is_some()).collect();
    assert_eq!(offered, ["gluLookAt eye x", "gluLookAt eye y", "gluLookAt eye z", "glFrustum near"]);
    assert!(app.find("Scenes").is_none() && app.find("Window pane").is_some());
}

#[test]
fn a_newer_link_or_saved_state_asks_for_an_update() {
    assert!(input::read("#s=2abcdef").unwrap_err().to_string().contains("newer"));
    let newer = State::default().to_toml(0).replacen("version = 1", "version = 2\nmore = 1", 1);
    assert!(link::read_saved(&newer).unwrap_err().to_string().contains("newer"));
}

/// These files must never be changed.
#[test]
fn everything_from_version_1_opens_whole() {
    let text = |name: &str| std::fs::read_to_string(data(&format!("version-1/{name}"))).unwrap();
    let saved = link::read_saved(&text("state.toml")).unwrap();
    assert_eq!(input::read(&text("link.txt")).unwrap(), saved);
    assert_eq!(input::read(&text("scene.toml")).unwrap().scene, saved.scene);
    assert_eq!(saved.scene.gl().unwrap().view[0].arguments()[0], 3.25);
    assert_eq!(
        (saved.scene.objects.len(), saved.view.mode, saved.view.stage.as_deref()),
        (6, Mode::Step, Some("divide"))
    );
    assert_eq!(input::read(&text("octave.toml")).unwrap().scene.window(), [560, 420]);
    let lesson = viewchain::lesson::Lesson::at(&input::read(&text("lesson.toml")).unwrap().lesson.unwrap()).unwrap();
    assert_eq!((lesson.steps.len(), lesson.steps.iter().filter(|step| step.exercise.is_some()).count()), (8, 2));
}
