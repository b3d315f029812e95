//! No work is lost, and none goes where it was not sent.

use crate::harness::Harness;
use crate::support::{data, preset};
use egui::{Event, Key, Modifiers, PointerButton};

fn key(app: &mut Harness, typed: Key, place: Key, pressed: bool) {
    app.frame(vec![Event::Key {
        key: typed,
        physical_key: Some(place),
        pressed,
        repeat: false,
        modifiers: Modifiers::NONE,
    }]);
}

fn is_kept(app: &Harness) -> bool {
    app.asked.borrow().kept.last().is_some_and(|(state, _)| *state == app.state())
}

#[test]
fn no_stuck_key_stops_saving_or_undo() {
    let stuck: [fn(&mut Harness); 3] = [
        // Shift is let go first, so `?` goes down and `/` comes up.
        |app| {
            [(Key::Questionmark, true), (Key::Slash, false)]
                .into_iter()
                .for_each(|(typed, down)| key(app, typed, Key::Slash, down))
        },
        // The release goes to another window, or nowhere.
        |app| key(app, Key::Q, Key::Q, true),
        |app| key(app, Key::ArrowUp, Key::ArrowUp, true),
    ];
    for (index, stick) in stuck.into_iter().enumerate() {
        let mut app = Harness::new("preset:default");
        stick(&mut app);
        app.key(Key::Escape);
        app.wait(1.0);
        app.slide("gluLookAt eye x", 0.9);
        let first = app.scene();
        app.slide("gluLookAt eye y", 0.9);
        assert!(is_kept(&app), "case {index}");
        app.click("Undo");
        assert_eq!(app.scene(), first, "case {index}");
    }
}

#[test]
fn work_is_kept_even_while_a_gesture_never_ends() {
    let mut app = Harness::new("preset:default");
    let slider = app.rect("gluLookAt eye x").left_center() + egui::vec2(9.0, 0.0);
    app.hover(slider);
    app.press(slider, PointerButton::Primary, true);
    app.wait(3.0);
    assert!(app.scene() != preset("default") && is_kept(&app));

    let mut app = Harness::new("preset:first-person");
    app.asked.borrow_mut().kept.clear();
    key(&mut app, Key::A, Key::A, true);
    app.wait(3.0);
    assert!(!app.asked.borrow().kept.is_empty());
}

#[test]
fn the_character_stops_when_its_key_comes_up_under_another_name() {
    let mut app = Harness::new("preset:first-person");
    key(&mut app, Key::A, Key::Q, true);
    key(&mut app, Key::Q, Key::Q, false);
    app.settle();
    assert!(app.scene() != preset("first-person") && is_kept(&app));
}

const SECRETS: [&str; 3] = ["Ada Lovelace", "my_own_angle", "homework3"];

fn code() -> String {
    format!(
        "// by Ada Lovelace\n{}\nglRotatef(my_own_angle, 0, 1, 0); glutSolidCube(1);",
        std::fs::read_to_string(data("pasted/near_zero.c")).unwrap()
    )
}

fn secrets_in(link: &str) -> usize {
    let opened = viewchain::input::read(link).unwrap().scene.to_toml();
    SECRETS.iter().filter(|secret| opened.contains(**secret)).count()
}

#[test]
fn a_shared_link_holds_the_code_only_when_that_is_chosen() {
    let mut app = Harness::new("preset:default");
    app.open_file("homework3.c", code().as_bytes());
    ["Share", "Copy the link"].into_iter().for_each(|name| app.click(name));
    let link = app.asked.borrow().copied.clone();
    assert!(secrets_in(&link) == 0 && app.shows("Your code is not in it"));
    let matrix = |scene: viewchain::Scene| scene.trace(&[])["clip_from_object"].clone();
    assert_eq!(matrix(viewchain::input::read(&link).unwrap().scene), matrix(app.scene()));
    ["Include my code", "Copy the link"].into_iter().for_each(|name| app.click(name));
    assert!(secrets_in(&app.asked.borrow().copied) == 3 && app.shows("Your code is in this link"));
}

#[test]
fn the_link_command_can_leave_the_code_out() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("homework3.c");
    std::fs::write(&file, code()).unwrap();
    let link = |more: &[&str]| crate::cli::run(&[&["link", file.to_str().unwrap()], more].concat());
    let outcomes = [link(&[]), link(&["--no-source"])];
    assert_eq!(outcomes.map(|it| (secrets_in(&it.out), it.error.contains("holds your code"))), [(3, true), (0, false)]);
}
