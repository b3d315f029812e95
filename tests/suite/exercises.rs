//! Every exercise of every lesson: solved from first principles, failed with the classic slips, and kept from giving itself away.

use crate::answers::*;
use crate::harness::Harness;
use crate::lessons::{lesson, link_to, step_titled};
use egui::{Event, Key};
use viewchain::Scene;
use viewchain::lesson::exercise::Task;
use viewchain::lesson::{LESSONS, Step};
use viewchain::numbers::{coordinate, list, short};
use viewchain::state::frame::Frame;
use viewchain::state::pane::Pane;
use viewchain::ui::action::ViewChange;

fn exercises(is_wanted: fn(&Task) -> bool) -> Vec<(&'static str, Step)> {
    let all = LESSONS.iter().flat_map(|it| lesson(it.id).steps.into_iter().map(|step| (it.id, step)));
    all.filter(|(_, step)| step.exercise.as_ref().is_some_and(|exercise| is_wanted(&exercise.task))).collect()
}

fn verdict(step: &Step, typed: &[String], scene: &Scene) -> String {
    step.exercise.as_ref().unwrap().judge(typed, &Frame::of_scene(scene), &step.view.staging.define).words
}

fn is_numeric(task: &Task) -> bool {
    matches!(task, Task::Predict(_) | Task::Calculate(_))
}

#[test]
fn every_lesson_has_two_exercises_and_a_recap_and_all_six_kinds_are_used() {
    let mut kinds = Vec::new();
    for built_in in LESSONS {
        let lesson = lesson(built_in.id);
        assert!(
            lesson.exercises().count() >= 2 && lesson.steps[lesson.steps.len() - 1].title == "Recap",
            "{}",
            built_in.id
        );
        assert!(lesson.steps[0].text.contains('?'), "{} opens with no question", built_in.id);
        kinds.extend(lesson.steps.iter().filter_map(|step| Some(step.exercise.as_ref()?.file.kind as u8)));
    }
    assert_eq!(std::collections::BTreeSet::from_iter(kinds).len(), 6);
}

#[test]
fn every_prediction_is_solved_by_hand_with_any_numbers_and_each_slip_is_named() {
    for (id, written) in exercises(is_numeric) {
        let (mut questions, mut named) = (std::collections::BTreeSet::new(), std::collections::BTreeSet::new());
        for step in (0..25).map(|seed| written.with_numbers(seed)) {
            let answers = by_hand(id, &step.title, &step.scene);
            let question = step.quantities(&step.scene).fill(&step.text).0;
            for (index, (name, answer)) in answers.iter().enumerate() {
                let said = verdict(&step, &answer.iter().map(|it| format!("{it:.2}")).collect::<Vec<_>>(), &step.scene);
                // With some numbers a slip does no harm, or leads where another one does.
                let near = 0.1 * answer[0].abs().max(answer[answer.len() - 1].abs()).max(1.0);
                let is_like = |other: &Vec<f64>| other.iter().zip(answer).all(|(a, b)| (a - b).abs() < near);
                let is_ambiguous = index > 0 && answers.iter().filter(|(_, other)| is_like(other)).count() > 1;
                assert!(
                    is_ambiguous || said.starts_with(&format!("**{name}.")),
                    "{question}\n{name}: {answer:?}: {said}"
                );
                named.extend((!is_ambiguous).then_some(*name));
            }
            assert!(verdict(&step, &vec!["987".into(); 4], &step.scene).starts_with("**Not yet"), "{question}");
            questions.insert(question);
        }
        assert!(questions.len() >= 5, "{id}, {}: too few fresh numbers", written.title);
        assert!(
            by_hand(id, &written.title, &written.scene).iter().all(|it| named.contains(it.0)),
            "{id}: only {named:?}"
        );
    }
}

#[test]
fn every_matrix_is_filled_in_and_each_slip_is_named() {
    for (id, step) in exercises(|task| matches!(task, Task::Matrix(_))) {
        let Task::Matrix(matrix) = &step.exercise.as_ref().unwrap().task else { panic!() };
        for (name, written) in cells(id, &step.title) {
            let mut written = written.split(' ');
            let typed: Vec<_> =
                (0..16).map(|cell| if matrix.rows[cell / 4] { written.next().unwrap() } else { "" }.into()).collect();
            let said = verdict(&step, &typed, &step.scene);
            assert!(said.starts_with(&format!("**{name}")), "{id}, {}: {name}: {said}", step.title);
        }
    }
}

#[test]
fn the_scene_is_drawn_through_the_students_matrix_as_it_is_typed() {
    let mut app = Harness::drawing(&link_to("frustum", "Write the last two rows"));
    let teapot = |app: &mut Harness, pane: &str| {
        let (rect, picture) = (app.rect(pane), app.screenshot());
        let inside = |index: usize| rect.contains(egui::pos2((index % 1280) as f32, (index / 1280) as f32));
        picture.rgba.chunks(4).enumerate().filter(|(index, it)| inside(*index) && crate::support::is_orange(it)).count()
    };
    assert!(teapot(&mut app, "Yours: Window") == 0 && !app.shows("Not yet"));
    for (cell, text) in
        [("3, column 3", "-(f+n)/(f-n)"), ("3, column 4", "-2fn/(f-n)"), ("4, column 3", "-1"), ("4, column 4", "0")]
    {
        app.type_into(&format!("Row {cell}"), text);
    }
    let [yours, right] = ["Yours: Window", "True: Window"].map(|pane| teapot(&mut app, pane));
    assert!(right > 2000 && yours.abs_diff(right) < right / 20, "{yours} and {right}");
    app.key(Key::Enter);
    assert!(app.shows("Right."));
}

#[test]
fn every_choice_has_one_right_option_and_a_reason_for_each() {
    let right = [
        ("chain", "`projection * view * model * p`"),
        ("default-camera", "It shows nothing."),
        ("normals", "`glScale(1, 3, 1)`"),
        ("clip-space", "It is kept."),
        ("depth", "Move near from 0.01 to 0.1."),
        ("trackball", "$(1, 0, 0)$"),
        ("octave-mat2", "All of it is drawn at half the size."),
        ("octave-to-opengl", "`glOrtho`, `gluLookAt` and then `glScale`, written in that order."),
        ("apis", "`m[12]`"),
    ];
    let all = exercises(|task| *task == Task::Choose);
    assert_eq!(all.len(), right.len());
    for ((id, step), (_, right)) in all.iter().zip(right) {
        let mut app = Harness::new(&link_to(id, &step.title));
        let mut options = step.exercise.clone().unwrap().file.options;
        options.sort_by_key(|option| option.text == right);
        for option in options {
            app.click(&viewchain::typeset::markup::spoken(&option.text));
            let name = option.slip.map_or("Not yet", |slip| slip.name());
            assert!(
                option.why.len() > 20 && app.shows(if option.text == right { RIGHT } else { name }),
                "{id}: {}",
                option.text
            );
        }
    }
}

#[test]
fn every_order_is_found_by_clicks_and_the_backwards_one_is_named() {
    let orders = [
        ("model-view-order", "Put the calls in order", ["glTranslate", "glRotate", "glScale"]),
        ("camera-modes", "Undo the pose", ["glRotate(10", "glRotate(-30", "glTranslate"]),
    ];
    assert_eq!(exercises(|task| matches!(task, Task::Order(_))).len(), orders.len());
    for (id, title, [first, second, third]) in orders {
        let mut app = Harness::new(&link_to(id, title));
        app.click("Check");
        assert!(app.shows("Not yet"));
        for (wanted, name) in [([third, second, first], ORDER), ([first, second, third], RIGHT)] {
            for call in wanted.into_iter().rev() {
                let up = |app: &Harness| {
                    let names = app.nodes.iter().filter_map(|node| node.label());
                    names
                        .map(String::from)
                        .find(|it| it.starts_with(&format!("Move {call}")) && it.ends_with("up"))
                        .unwrap()
                };
                (0..2).for_each(|_| app.click(&up(&app)));
            }
            assert!(!app.shows(name), "it is judged before it is asked to");
            app.click("Check");
            assert!(app.shows(name), "{id}: {:?}", app.texts);
        }
    }
}

#[test]
fn every_picture_is_matched_or_mended_with_the_steps_own_sliders() {
    for (id, step) in exercises(|task| matches!(task, Task::Match(_) | Task::Mend(_))) {
        let mut app = Harness::new(&link_to(id, &step.title));
        assert!(!app.shows("Not yet") && !app.shows("Right.") && !app.shows("Error:"), "{id}");
        // A mend is worked out from its text. A match has the numbers that made its shadow.
        let mends: &[(&str, f64)] = match (id, &step.exercise.as_ref().unwrap().task) {
            (_, Task::Match(_)) => &[],
            ("chain", _) => &[("gluLookAt target x", 0.0), ("gluLookAt target y", 0.0), ("gluLookAt target z", 0.0)],
            ("uvn", _) => &[("gluLookAt up x", 1.0)],
            ("perspective", _) => &[("gluPerspective far", 7.0), ("gluPerspective aspect", 800.0 / 600.0)],
            // d² / (n 2²⁴) is under 0.001 once n is over 0.024.
            _ => &[("gluPerspective near", 0.01), ("gluPerspective near", 0.03)],
        };
        let solution = &step.exercise.as_ref().unwrap().solution;
        let differs = |(name, field): (String, _)| {
            (solution.get(field) != step.scene.get(field)).then(|| (name, solution.get(field).unwrap()))
        };
        let own = step.scene.controls().into_iter().filter(|(name, _)| app.find(&format!("{name} value")).is_some());
        let moves: Vec<_> = if mends.is_empty() {
            own.filter_map(differs).collect()
        } else {
            mends.iter().map(|it| (it.0.into(), it.1)).collect()
        };
        for (index, (name, value)) in moves.iter().enumerate() {
            assert!(index == 0 || id == "chain" || app.shows("Not yet"), "{id} passes before {name} is set");
            app.enter(name, &value.to_string());
        }
        assert!(app.shows("Right."), "{id}: {:?}", app.texts);
        let before = app.state();
        app.click(if step.exercise.as_ref().unwrap().has_fresh_numbers() { "Another one" } else { "Reset" });
        assert!(app.state() != before && !app.shows("Right.") && !app.shows("Not yet"), "{id}");
        app.click("Give me a hint");
        while app.find("Give me a hint").is_some() {
            app.click("Give me a hint");
        }
        app.click("Show the answer");
        assert!(app.shows("One way to do it"), "{id}");
    }
}

#[test]
fn a_mend_passes_only_when_its_goal_is_met() {
    let step = step_titled("perspective", "Mend the projection").1;
    for (arguments, words) in [
        ("40, 1.333, 1, 5.3", "cut off"),
        ("12, 1.333, 1, 10", "cut off"),
        ("160, 1.333, 1, 10", "too small"),
        ("40, 2, 1, 10", "stretched"),
        ("30, 1.333, 3, 7", RIGHT),
    ] {
        let mut scene = step.scene.clone();
        scene.gl_mut().unwrap().projection = vec![crate::support::call(&format!("gluPerspective({arguments})"))];
        assert!(verdict(&step, &[], &scene).contains(words), "{arguments}: {}", verdict(&step, &[], &scene));
    }
}

fn answer(app: &mut Harness, numbers: &[f64]) {
    let names: &[_] = if numbers.len() == 1 { &["answer"] } else { &["x", "y", "z", "w"] };
    names.iter().zip(numbers).for_each(|(name, it)| app.type_into(&format!("Your {name}"), &format!("{it:.3}")));
    app.click("Check");
}

#[test]
fn an_open_exercises_answer_is_nowhere_on_screen_in_any_view() {
    for (id, step) in exercises(is_numeric) {
        let right = by_hand(id, &step.title, &step.scene).remove(0).1;
        let mut app = Harness::with(&link_to(id, &step.title), [1920, 1080], None);
        let (question, forms) = (app.asked.borrow().words[1].clone(), [list(&right, short), list(&right, coordinate)]);
        // Each pane's name has its readout, and the strip's parts have their numbers.
        let gives_it_away = |app: &Harness| {
            let texts =
                app.texts.iter().map(String::as_str).chain(app.nodes.iter().filter_map(|it| it.label().or(it.value())));
            let plain = |text: &str| text.replace('−', "-").replace('\u{a0}', " ").replace("; ", ", ");
            let has = |text: &str, form: &str| match right.len() {
                1 => text.split(|it: char| !it.is_ascii_digit() && !".-".contains(it)).any(|number| number == form),
                _ => text.contains(form),
            };
            let is_given = |text: &&str| right.len() == 1 && (text.parse::<f64>().is_ok() || question.contains(text));
            let mut others = texts.filter(|text| !is_given(text)).map(plain);
            others.find(|text| forms.iter().any(|form| has(text, form) && !has(&plain(&question), form)))
        };
        assert!(!app.shows("Not yet") && app.find("All controls").is_none(), "{id}");
        assert_eq!(gives_it_away(&app), None, "{id}");
        for panes in Pane::ALL.chunks(4) {
            app.app.apply(ViewChange::Panes(panes.into()).into());
            app.settle();
            assert_eq!(gives_it_away(&app), None, "{id}: {panes:?}");
        }
        app.app.preferences.reduced_motion = Some(true);
        app.key(Key::V);
        for stage in step.scene.chain().all_stages() {
            app.app.go_to_stage(&stage.id).unwrap();
            app.settle();
            assert_eq!(gives_it_away(&app), None, "{id}: {}", stage.id);
        }
        answer(&mut app, &right);
        assert!(app.shows("Right.") && app.asked.borrow().words.len() >= 5, "{id} shows no working");
        assert!(right.len() == 1 || gives_it_away(&app).is_some(), "{id}: the answer cannot be seen at all");
    }
}

#[test]
fn a_place_is_clicked_and_a_wrong_one_is_drawn_where_it_lands() {
    let mut app = Harness::drawing(&link_to("chain", "Find the pixel"));
    assert!(!app.screenshot().rgba.chunks(4).any(crate::support::is_orange), "the ball shows the place");
    // The window is in the middle of its pane, and P is a quarter of it to the right and a quarter down.
    let (pane, before) = (app.rect("Window pane"), app.scene());
    let off_centre = egui::vec2(0.203 * pane.width(), 0.152 * pane.width());
    let mirrored = pane.center() + off_centre * egui::vec2(1.0, -1.0);
    app.click_at(mirrored);
    app.frame(vec![Event::PointerGone]);
    assert!(app.shows(Y_FROM_TOP) && app.shows("your answer"), "{:?}", app.texts);
    let at = 4 * (mirrored.y as usize * 1280 + mirrored.x as usize);
    assert_eq!(app.screenshot().rgba[at..at + 3], [0x9a, 0x64, 0x00]);
    app.click_at(pane.center() + off_centre);
    assert!(app.shows("Right.") && app.scene() == before);
}

#[test]
fn fresh_numbers_travel_in_the_link_and_the_last_answer_no_longer_passes() {
    let mut app = Harness::new(&link_to("ortho", "Into the cube"));
    let first = by_hand("ortho", "", &app.scene()).remove(0).1;
    app.click("Another one");
    let mut app = Harness::new(&viewchain::link::fragment(&app.state()));
    answer(&mut app, &first);
    assert!(!app.shows("Right."));
    let second = by_hand("ortho", "", &app.scene()).remove(0).1;
    answer(&mut app, &second);
    assert!(app.shows("Right."));
}
