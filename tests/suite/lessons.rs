//! Every lesson, played in the real app.

use crate::harness::Harness;
use egui::{Event, Key};
use viewchain::lesson::exercise::Task;
use viewchain::lesson::{LESSONS, Lesson, Step};
use viewchain::state::Bookmark;
use viewchain::ui::action::ViewChange;
use viewchain::{input, numbers};

fn lesson(id: &str) -> Lesson {
    Lesson::clone(&Lesson::at(&Bookmark::first_of(id)).unwrap())
}

fn exercises() -> Vec<(String, Step)> {
    let steps = |id: &'static str| {
        (1..).zip(lesson(id).steps).map(move |(number, step)| (format!("#lesson={id}&step={number}"), step))
    };
    LESSONS.iter().flat_map(|it| steps(it.id)).filter(|(_, step)| step.exercise.is_some()).collect()
}

fn answer(app: &mut Harness, guesses: &[f64]) {
    for (axis, guess) in ["x", "y", "z", "w"].iter().zip(guesses) {
        app.click(&format!("Your {axis}"));
        app.key_with(egui::Modifiers::COMMAND, Key::A);
        app.frame(vec![Event::Text(format!("{guess:.3}"))]);
    }
    app.click("Check");
}

/// The answer to each prediction.
fn worked_by_hand(link: &str) -> Vec<f64> {
    match link.split(['=', '&']).nth(1).unwrap() {
        // (1, −0.75, −4) in eye space. x′ = 2·1/4, y′ = 2·−0.75/4 over 0.75, and z′ = (1.5·4 − 5)/4.
        "clip-space" => vec![0.5, -0.5, 0.25],
        // The teapot's glTranslate takes P to (0.5, −0.5), which with no view or projection is its NDC too.
        "default-camera" => vec![(0.5 + 1.0) / 2.0 * 800.0, (1.0 - 0.5) / 2.0 * 600.0],
        // A quarter turn takes (0.8, 0.2) to (−0.2, 0.8), and then 1 is added to y.
        "model-view-order" => vec![-0.2, 1.8, 0.0],
        // With α = −90° and tan β = 2, y loses half of z.
        "oblique" => vec![1.0, 0.5, 1.0],
        // (3, 1.5, −2) is three quarters across the box, half-way up, and a quarter of the way back.
        "ortho" => vec![0.5, 0.0, -0.5],
        // From +x, u = −z, v = y and n = x, and P − eye = (−4, 0.5, 2).
        "uvn" => vec![-2.0, 0.5, -4.0],
        "viewport" => vec![100.0 + (0.5 + 1.0) / 2.0 * 400.0, 50.0 + (1.0 - 0.5) / 2.0 * 400.0],
        other => panic!("the prediction in {other} has not been worked out here"),
    }
}

#[test]
fn a_clicker_plays_every_step_of_every_lesson() {
    assert_eq!(LESSONS.len(), 18);
    let mut app = Harness::new("preset:default");
    for built_in in LESSONS {
        let steps = lesson(built_in.id).steps;
        assert!((5..=10).contains(&steps.len()), "{}", built_in.id);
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
            assert!(!app.shows("NaN"), "{place}");
            for (name, _) in step.scene.controls() {
                let is_wanted = step.controls.iter().any(|choice| viewchain::scene::controls::is_chosen(choice, &name));
                let on_topic_card =
                    step.scene.topic.is_some_and(|topic| step.controls.iter().any(|it| it == topic.rules().title));
                assert!(on_topic_card || app.find(&format!("{name} value")).is_some() == is_wanted, "{place}: {name}");
            }
            app.key(Key::PageDown);
        }
    }
}

#[test]
fn every_exercise_can_be_failed_and_solved() {
    let exercises = exercises();
    let lessons: std::collections::BTreeSet<_> = exercises.iter().map(|(link, _)| link.split('&').next()).collect();
    assert!(lessons.len() >= 8);
    for (link, step) in &exercises {
        let (exercise, mut app) = (step.exercise.as_ref().unwrap(), Harness::new(link));
        if let Task::Predict { tolerance, .. } = exercise.task {
            let right = worked_by_hand(link);
            answer(&mut app, &right.iter().map(|number| number + 2.0 * tolerance).collect::<Vec<_>>());
            assert!(app.shows("Not yet") && !app.shows("Right."), "{link}");
            answer(&mut app, &right);
        } else {
            assert!(app.shows("Not yet") && !app.shows("Right.") && !app.shows("Error:"), "{link}");
            for (name, field) in step.scene.controls() {
                let offered = app.find(&format!("{name} value")).is_some();
                if let Some(value) =
                    exercise.solution.get(field).filter(|value| offered && Some(*value) != step.scene.get(field))
                {
                    app.enter(&name, &value.to_string());
                }
            }
        }
        assert!(app.shows("Right."), "{link}: {:?}", app.texts);

        let mut app = Harness::new(link);
        assert!(!exercise.hints.is_empty(), "{link}");
        exercise.hints.iter().for_each(|_| app.click("Give me a hint"));
        app.click("Show the answer");
        assert!(app.shows("P lands at") || app.shows("one way to do it"), "{link}");
    }
}

#[test]
fn a_prediction_is_hidden_until_it_is_made() {
    // glOrtho(0, 4, 0, 3, 1, 5) takes (3, 1.5, −2) to (0.5, 0, −0.5), and w = 1 makes clip space the same.
    let mut app = Harness::new("#lesson=ortho&step=6");
    app.app.apply(ViewChange::Panes(Vec::new()).into());
    app.app.apply(ViewChange::Enlarge(None).into());
    app.settle();
    assert!(app.shows("P (3.00, 1.50, -2.00)") && app.shows("P (?)"));
    assert!(!app.shows("P (0.50") && !app.read("P in clip").contains("0.50"));
    answer(&mut app, &[0.5, 0.0, -0.5]);
    assert!(app.shows("Right.") && app.shows("÷ w = (0.50, 0.00, -0.50)"));
}

#[test]
fn any_correct_mend_passes() {
    let mut app = Harness::new("#lesson=uvn&step=8");
    app.enter("gluLookAt eye z", "2.5");
    assert!(app.shows("Right."));
    app.click("Reset");
    assert!(app.shows("Not yet"));
    app.enter("gluLookAt up x", "1");
    assert!(app.shows("Right."));
}

#[test]
fn steps_glide_unless_motion_is_reduced_and_their_text_stays_live() {
    for (reduced, glides) in [(false, true), (true, false)] {
        let mut app = Harness::new("#lesson=frustum&step=3");
        app.app.preferences.reduced_motion = Some(reduced);
        app.key_event(egui::Modifiers::NONE, Key::PageDown, true);
        (0..5).for_each(|_| app.frame(Vec::new()));
        let on_the_way = app.read("Window pane");
        app.key_event(egui::Modifiers::NONE, Key::PageDown, false);
        app.settle();
        assert_eq!(on_the_way != app.read("Window pane"), glides);
    }
    let mut app = Harness::new("#lesson=frustum&step=2");
    assert!(app.asked.borrow().words[1].contains("and 5 away"));
    app.enter("glTranslate move z", "-1");
    assert!(app.asked.borrow().words[1].contains("and 6 away"));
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
    assert!(input::read("#lesson=chain&step=99").unwrap_err().to_string().contains("no step 99"));
    assert!(input::read("#lesson=chain&step=0").is_err() && input::read("#lesson=none").is_err());
    assert_eq!(input::read("#lesson=chain&step=3").unwrap().view.stage.as_deref(), Some("world"));
}
