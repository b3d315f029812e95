//! What the release of format version 1 wrote, opened by this one. `tests/data/version-1/README.md` has its origin.

use crate::support::{assert_near, json};
use serde_json::Value;
use viewchain::lesson;
use viewchain::state::quantities::Quantities;
use viewchain::state::{Bookmark, State};
use viewchain::{input, link};

/// Numbers may differ in their last digits from one platform to another.
fn assert_same(ours: &Value, recorded: &Value, what: &str) {
    match (ours, recorded) {
        (Value::Array(ours), Value::Array(recorded)) if ours.len() == recorded.len() => {
            ours.iter().zip(recorded).for_each(|(ours, recorded)| assert_same(ours, recorded, what))
        }
        (Value::Number(ours), Value::Number(recorded)) => {
            let [ours, recorded] = [ours, recorded].map(|number| number.as_f64().unwrap());
            assert_near(&[ours], &[recorded], 1e-9 * recorded.abs().max(1.0), what)
        }
        _ => assert_eq!(ours, recorded, "{what}"),
    }
}

/// `recorded` has a link to the whole state, and what the release then traced.
fn assert_opens_as_it_did(state: &State, recorded: &Value, what: &str) {
    let linked = link::read(recorded["link"].as_str().unwrap()).unwrap();
    assert_eq!((&state.scene, &state.view), (&linked.scene, &linked.view), "{what}");
    let trace = state.scene.trace(&[]);
    let each =
        |list: &str, key: &str| trace[list].as_array().unwrap().iter().map(|item| item[key].clone()).collect::<Value>();
    assert_same(&trace["clip_from_object"], &recorded["clip_from_object"], what);
    assert_same(&each("points", "window"), &recorded["window"], what);
    assert_same(&each("stages", "id"), &recorded["stages"], what);
    assert_same(&each("findings", "code"), &recorded["findings"], what);
    let names: Vec<_> = state.scene.controls().into_iter().map(|(name, _)| name).collect();
    assert_eq!(Value::from(names.len()), recorded["controls"], "{what}");
}

#[test]
fn every_released_preset_opens_as_a_file_as_a_link_and_by_its_id() {
    let released = json("version-1/released.json");
    assert_eq!(released["presets"].as_array().unwrap().len(), 52);
    for preset in released["presets"].as_array().unwrap() {
        let id = preset["id"].as_str().unwrap();
        assert_opens_as_it_did(&input::read(preset["file"].as_str().unwrap()).unwrap(), preset, id);
        let by_id = input::read(&format!("#preset={id}")).unwrap();
        for name in preset["control_names"].as_str().unwrap().split(',') {
            assert_eq!(by_id.scene.fields_named(name).len(), 1, "{id}: {name}");
        }
    }
}

#[test]
fn every_step_of_every_released_lesson_opens_with_its_scene_view_and_words() {
    let released = json("version-1/released.json");
    assert_eq!(released["lessons"].as_array().unwrap().len(), 18);
    for lesson in released["lessons"].as_array().unwrap() {
        for (step, recorded) in (1..).zip(lesson["steps"].as_array().unwrap()) {
            let place = format!("#lesson={}&step={step}", lesson["id"].as_str().unwrap());
            let bookmark = Bookmark { step, ..Bookmark::first_of_file(lesson["file"].as_str().unwrap().into()) };
            let written = &lesson::Lesson::at(&bookmark).unwrap().steps[step - 1].text;
            let state = lesson::state_at(bookmark).unwrap();
            assert_opens_as_it_did(&state, recorded, &place);
            assert_eq!(Quantities::of(&state.scene).fill(written).0, recorded["text"].as_str().unwrap(), "{place}");
            assert!(input::read(&place).is_ok());
        }
    }
}

#[test]
fn every_released_link_to_pasted_code_opens_with_its_code_and_findings() {
    for pasted in json("version-1/released.json")["pasted"].as_array().unwrap() {
        let state = input::read(pasted["link"].as_str().unwrap()).unwrap();
        assert!(!state.scene.source_text().is_empty());
        assert_opens_as_it_did(&state, pasted, &state.scene.title);
    }
}

#[test]
fn every_kind_of_exercise_of_version_2_opens() {
    let fixture = std::fs::read_to_string(crate::support::data("version-2/exercises.toml")).unwrap();
    assert_eq!(viewchain::lesson::Lesson::from_toml(&fixture).unwrap().exercises().count(), 7);
    let mut app = crate::harness::Harness::new(&fixture);
    // Near is 2.5, and P is 4.81 away.
    assert!(app.shows("From the side") && app.shows("0.52"));
    for number in 2..=7 {
        app.key(egui::Key::PageDown);
        assert!(app.shows(&format!("Step {number} of 7")));
    }
}
