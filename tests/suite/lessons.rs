//! Every lesson, played in the real app.

use crate::harness::Harness;
use egui::{Event, Key};
use viewchain::lesson::{LESSONS, Lesson, Step};
use viewchain::state::Bookmark;
use viewchain::{input, numbers};

pub fn lesson(id: &str) -> Lesson {
    Lesson::clone(&Lesson::at(&Bookmark::first_of(id)).unwrap())
}

/// With its number.
pub fn step_titled(id: &str, title: &str) -> (usize, Step) {
    (1..).zip(lesson(id).steps).find(|(_, step)| step.title == title).expect(title)
}

pub fn link_to(id: &str, title: &str) -> String {
    format!("#lesson={id}&step={}", step_titled(id, title).0)
}

#[test]
fn every_built_in_lesson_passes_the_checks_that_a_lecturers_own_must() {
    for built_in in LESSONS {
        let lesson = Lesson::from_toml(built_in.text).unwrap_or_else(|error| panic!("{}: {error}", built_in.id));
        assert_eq!(lesson.latex_mistakes(), Vec::<String>::new(), "{}", built_in.id);
        for step in &lesson.steps {
            let links = viewchain::typeset::markup::pieces(&step.text).filter_map(|(piece, _)| match piece {
                viewchain::typeset::markup::Piece::Link { thing, .. } => Some(thing),
                _ => None,
            });
            links.for_each(|it| assert!(step.view.staging.thing_named(it).is_some(), "{}: no `{it}`", step.title));
        }
    }
}

#[test]
fn a_clicker_plays_every_step_of_every_lesson() {
    assert_eq!(LESSONS.len(), 20);
    let mut app = Harness::new("preset:default");
    app.app.preferences.reduced_motion = Some(true);
    let mut faults = Vec::new();
    for built_in in LESSONS {
        let steps = lesson(built_in.id).steps;
        assert!((8..=15).contains(&steps.len()), "{}", built_in.id);
        app.click("Lessons");
        app.click(built_in.title());
        app.frame(vec![Event::PointerGone]);
        for (number, step) in (1..).zip(&steps) {
            let place = format!("{} step {number}", built_in.id);
            assert!(app.shows(&format!("Step {number} of {}", steps.len())) && app.shows(&step.title), "{place}");
            assert_eq!(viewchain::link::fragment(&app.state()), format!("#lesson={}&step={number}", built_in.id));
            let words = app.asked.borrow().words.clone();
            let prose: String = words[1].replace("$$", "$").split('$').step_by(2).collect();
            assert!(!prose.contains(['{', '*']) && !words[1].contains(numbers::UNDEFINED), "{place}: {words:?}");
            let shows_a_mistake = ["It does not crop", "The wrong matrix"].contains(&step.title.as_str());
            assert_eq!(app.shows("Warning:"), shows_a_mistake, "{place}");
            faults.extend(["NaN", "Error:"].into_iter().filter(|it| app.shows(it)).map(|it| format!("{place}: {it}")));
            for label in step
                .view
                .staging
                .draw
                .iter()
                .map(|it| &it.label)
                .filter(|it| !it.is_empty() && !it.contains(['$', '{']))
            {
                faults.extend((!app.shows(label)).then(|| format!("{place}: there is no room for `{label}`")));
            }
            for (name, _) in step.scene.controls() {
                let is_wanted = step.controls.iter().any(|choice| viewchain::scene::controls::is_chosen(choice, &name));
                let on_topic_card =
                    step.scene.topic.is_some_and(|topic| step.controls.iter().any(|it| it == topic.rules().title));
                assert!(on_topic_card || app.find(&format!("{name} value")).is_some() == is_wanted, "{place}: {name}");
            }
            app.key(Key::PageDown);
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn a_finished_lesson_has_a_tick_and_a_half_done_one_resumes() {
    let mut app = Harness::new(&link_to("default-camera", "Step back from the teapot"));
    app.click("It shows nothing.");
    app.key(Key::PageDown);
    assert!(app.shows("1 of 2"));
    app.click("Next lesson: Homogeneous coordinates");
    (0..3).for_each(|_| app.key(Key::PageDown));

    let mut app = app.restarted();
    app.click("Lessons");
    assert_eq!(app.read("The default camera"), "The default camera, finished");
    assert_eq!(app.read("The whole chain"), "The whole chain");
    app.click("Homogeneous coordinates, at step 4");
    assert!(app.shows("Add a coordinate"));
    app.click("Lessons");
    app.click("The default camera");
    app.click("Step 1 of");
    app.click("9. Recap");
    assert!(app.shows("1 of 2"));
    app.click("Finish");
    app.click("Lessons");
    app.click("Clear the ticks");
    let mut app = app.restarted();
    app.click("Lessons");
    assert_eq!(app.read("The default camera"), "The default camera");
}

#[test]
fn a_link_past_the_end_of_a_rewritten_lesson_opens_its_last_step() {
    let mut state = input::read("#lesson=chain&step=99").unwrap();
    assert_eq!(state.lesson.as_ref().unwrap().step, lesson("chain").steps.len());
    (state.lesson.as_mut().unwrap().step, state.scene.title) = (99, "Edited".into());
    let app = Harness::new(&viewchain::link::fragment(&state));
    assert!(app.shows("Recap") && app.scene().title == "Edited");
}

#[test]
fn steps_glide_unless_motion_is_reduced_and_their_text_stays_live() {
    for (reduced, glides) in [(false, true), (true, false)] {
        let mut app = Harness::new(OWN);
        app.app.preferences.reduced_motion = Some(reduced);
        app.key_event(egui::Modifiers::NONE, Key::PageDown, true);
        (0..5).for_each(|_| app.frame(Vec::new()));
        let on_the_way = app.read("Window pane");
        app.key_event(egui::Modifiers::NONE, Key::PageDown, false);
        app.settle();
        assert_eq!(on_the_way != app.read("Window pane"), glides);
    }
    let mut app = Harness::new(&link_to("frustum", "Similar triangles"));
    assert!(app.asked.borrow().words[1].contains("{{5}} = {0.8}"));
    app.enter("glTranslate move z", "-4");
    assert!(app.asked.borrow().words[1].contains("{{4}} = {1}"));
}

#[test]
fn leaving_a_lesson_loses_nothing() {
    let mut app = Harness::new("preset:default");
    app.enter("gluLookAt eye x", "3.25");
    let before = app.scene();
    app.app.load("lesson:viewport").unwrap();
    app.key(Key::End);
    app.click("Finish");
    (0..2).for_each(|_| {
        if app.scene() != before {
            app.click("Undo")
        }
    });
    assert_eq!(app.scene(), before);
}

const OWN: &str = "version = 1\ntitle = \"Café <b>\"\n\n[[step]]\ntitle = \"One\"\ntext = \"P is at {P in eye}.\"\npreset = \"default\"\n\n[[step]]\ntitle = \"Two\"\ntext = \"Near.\"\nset = { \"glFrustum near\" = 2 }\n";

#[test]
fn a_lecturers_own_lesson_opens_however_it_was_saved_and_travels_in_its_link() {
    let utf16: Vec<u8> = [0xfeff].into_iter().chain(OWN.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    let windows = format!("\u{feff}{}", OWN.replace('\n', "  \r\n"));
    for bytes in [OWN.into(), utf16, windows.into_bytes(), OWN.replace('\n', "\r").into_bytes()] {
        let mut app = Harness::new("preset:octave");
        app.open_file("mine.toml", &bytes);
        app.key(Key::PageDown);
        let app = Harness::new(&viewchain::link::fragment(&app.state()));
        assert!(app.shows("Café <b>") && app.shows("Step 2 of 2"));
        assert_eq!(app.scene().gl().unwrap().projection[0].near_far().unwrap()[0], 2.0);
    }
}

#[test]
fn a_bad_lesson_is_refused_with_its_cause() {
    for (from, to, cause) in [
        ("version = 1", "version = 3", "newer"),
        ("preset =", "prest =", "prest"),
        ("glFrustum near", "glFrustum neer", "glFrustum neer"),
        ("{P in eye}", "{P in eyes}", "eyes"),
    ] {
        let error = input::read(&OWN.replace(from, to)).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
    assert!(input::read("#lesson=chain&step=0").is_err() && input::read("#lesson=none").is_err());
    assert_eq!(input::read("#lesson=chain&step=3").unwrap().view.stage.as_deref(), Some("model-2"));
}

#[test]
fn unfinished_work_waits_while_the_student_turns_back() {
    let mut app = Harness::new(&link_to("frustum", "Near is also a zoom"));
    app.enter("glFrustum near", "2.25");
    app.click("Give me a hint");
    let left = (app.scene(), app.asked.borrow().words.clone());
    app.click("Back");
    assert_ne!(app.scene(), left.0);
    app.click("Next");
    assert_eq!((app.scene(), app.asked.borrow().words.clone()), left);
}
