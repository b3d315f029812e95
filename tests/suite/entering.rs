//! Setting numbers: by finger, by keyboard and by typing.

use crate::harness::Harness;
use crate::support::preset;
use egui::{Event, Key, Modifiers, vec2};

fn press(key: Key, modifiers: Modifiers) -> [Event; 2] {
    [true, false].map(|pressed| Event::Key { key, physical_key: None, pressed, repeat: false, modifiers })
}

fn value(app: &Harness, name: &str) -> Vec<f64> {
    let scene = app.scene();
    scene.fields_named(name).into_iter().map(|field| scene.get(field).unwrap()).collect()
}

#[test]
fn a_finger_scrolls_over_sliders_and_boxes_and_moves_them_only_sideways() {
    for name in ["gluLookAt eye y", "gluLookAt eye y value", "gluLookAt target y"] {
        let mut app = Harness::with("preset:default", [390, 844], None);
        app.reach(name);
        app.swipe(egui::pos2(5.0, 700.0), egui::pos2(5.0, 699.0));
        let start = app.rect(name).center() + vec2(12.0, 0.0);
        app.swipe(start, start + vec2(4.0, -50.0));
        assert_eq!(app.scene(), preset("default"), "{name}");
        assert!(app.rect(name).center().y < start.y - 30.0, "{name} did not scroll");
        let start = app.rect(name).center();
        app.swipe(start, start + vec2(-30.0, 4.0));
        assert_ne!(app.scene(), preset("default"), "{name}");
    }
}

#[test]
fn a_vector_is_typed_straight_through_however_fast() {
    for (vector, in_one_frame) in [("glTranslate move", false), ("gluLookAt eye", false), ("gluLookAt target", true)] {
        let mut app = Harness::new("preset:default");
        app.click(&format!("{vector} x value"));
        let typed = [("0", Key::Tab), ("0.25", Key::Tab), ("3", Key::Enter)];
        let events = typed
            .into_iter()
            .flat_map(|(text, key)| [Event::Text(text.into())].into_iter().chain(press(key, Modifiers::NONE)));
        if in_one_frame {
            app.frame(events.collect());
        } else {
            events.for_each(|event| app.frame(vec![event]));
        }
        app.settle();
        assert_eq!(value(&app, vector), [0.0, 0.25, 3.0]);
    }
}

#[test]
fn a_slider_with_the_keyboard_takes_a_typed_number_and_keeps_the_keyboard() {
    let mut app = Harness::new("preset:default");
    app.tab_to("gluLookAt eye y");
    ["3", ".5"].into_iter().for_each(|text| app.frame(vec![Event::Text(text.into())]));
    app.key_with(Modifiers::SHIFT, Key::Tab);
    app.frame(vec![Event::Text("7".into())]);
    app.key(Key::Escape);
    assert_eq!(value(&app, "gluLookAt eye"), [2.0, 3.5, 4.6]);
    app.tab_to("gluLookAt eye z");
    app.key(Key::Enter);
    app.frame(vec![Event::Text("6".into())]);
    app.key(Key::Enter);
    app.key(Key::ArrowRight);
    assert_eq!((value(&app, "gluLookAt eye z"), app.focused.as_str()), (vec![6.2], "gluLookAt eye z"));
}

#[test]
fn what_is_typed_is_worked_out_or_else_refused_in_words() {
    let mut app = Harness::new("preset:default");
    app.enter("gluLookAt eye x", "pi/2");
    assert_eq!(value(&app, "gluLookAt eye x"), [std::f64::consts::FRAC_PI_2]);
    app.enter("gluLookAt eye y", "two");
    assert!(value(&app, "gluLookAt eye y") == [2.2] && app.shows("two is not a number"));
    app.enter("glRotate angle", "pi/2");
    assert!(app.shows("is in degrees") && app.shows("type 90"));
}

#[test]
fn a_slider_gets_its_usual_span_back_when_its_value_does() {
    let degrees = "glm::mat4 projection = glm::perspective(45.0f, 800.0f / 600.0f, 0.1f, 100.0f);";
    let mut app = Harness::new(degrees);
    app.click("Use 45°");
    app.slide("perspective fovy", 0.5);
    assert!((85.0..95.0).contains(&value(&app, "perspective fovy")[0]), "{:?}", value(&app, "perspective fovy"));

    let mut app = Harness::new("preset:default");
    app.enter("glFrustum far", "5000");
    app.click("Undo");
    app.slide("glFrustum far", 1.0);
    assert_eq!(value(&app, "glFrustum far"), [20.0]);
}

#[test]
fn tab_runs_from_left_to_right_and_soon_reaches_the_panes() {
    let mut app = Harness::new("preset:default");
    let stops: Vec<_> = (0..16).map(|_| (app.key(Key::Tab), app.focused.clone()).1).collect();
    let bar: Vec<_> = stops.iter().map(|name| app.rect(name)).take_while(|rect| rect.bottom() < 44.0).collect();
    assert!(bar.len() >= 13 && bar.is_sorted_by_key(|rect| rect.left()), "{stops:?}");
    assert!(stops[bar.len()].starts_with("World pane"), "{stops:?}");
}

#[test]
fn a_number_box_is_announced_by_name() {
    let mut app = Harness::new("preset:default");
    app.click("gluLookAt eye x value");
    assert!(app.announced.contains("gluLookAt eye x"), "{}", app.announced);
    app.key(Key::Tab);
    assert!(app.announced.contains("gluLookAt eye y"), "{}", app.announced);
}

#[test]
fn typing_and_clicking_in_one_slow_frame_lose_nothing() {
    let mut app = Harness::new("preset:default");
    app.click("gluLookAt eye x value");
    let click = |name: &str| {
        let pos = app.rect(name).center();
        let button = |pressed| Event::PointerButton {
            pos,
            button: egui::PointerButton::Primary,
            pressed,
            modifiers: Modifiers::NONE,
        };
        vec![Event::PointerMoved(pos), button(true), button(false)]
    };
    let (text, enter) = (|text: &str| vec![Event::Text(text.into())], Vec::from(press(Key::Enter, Modifiers::NONE)));
    let events = [
        text("-1"),
        enter.clone(),
        click("gluLookAt eye z value"),
        text("7"),
        click("gluLookAt eye y value"),
        text("3"),
        enter,
    ];
    app.frame(events.concat());
    app.settle();
    assert_eq!(value(&app, "gluLookAt eye"), [-1.0, 3.0, 7.0]);
}

#[test]
fn a_complaint_goes_with_the_next_number() {
    let mut app = Harness::new("preset:default");
    app.enter("gluLookAt eye x", "banana");
    assert!(app.shows("is not a number"));
    app.enter("gluLookAt eye x", "3");
    assert!(!app.shows("is not a number"));
}

#[test]
fn nothing_is_drawn_while_a_drag_holds_still() {
    let places = ["Window pane", "World pane", "gluLookAt eye x", "gluLookAt eye x value"];
    for (input, name) in
        places.map(|name| ("preset:default", name)).into_iter().chain([("preset:trackball", "Window pane")])
    {
        let mut app = Harness::new(input);
        let (before, start) = (app.state(), app.rect(name).center());
        app.hover(start);
        app.press(start, egui::PointerButton::Primary, true);
        [10.0, 20.0, 30.0].into_iter().for_each(|by| app.hover(start + egui::vec2(by, 0.0)));
        assert!(app.state() != before && !app.rest.is_zero(), "{input}: {name}");
    }
}
