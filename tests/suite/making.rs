//! Making a lesson in the app.

use crate::harness::Harness;
use crate::lessons::lesson;
use egui::{Event, Key};
use viewchain::lesson::file::LessonFile;
use viewchain::lesson::{LESSONS, Lesson};

fn editor(pixels: [u32; 2]) -> Harness {
    let mut app = Harness::with("preset:default", pixels, None);
    app.click("Lessons");
    app.click("Make a lesson");
    app
}

fn add_step(app: &mut Harness, title: &str, text: &str) {
    app.click("Add this as a step");
    app.type_into("The step's title", title);
    app.type_into("The step's text", text);
}

fn saved(app: &mut Harness) -> Lesson {
    app.click("Save the lesson");
    let (name, bytes) = app.asked.borrow_mut().saved.pop().unwrap();
    assert!(name.ends_with(".toml"));
    Lesson::from_toml(&String::from_utf8(bytes).unwrap()).unwrap()
}

fn titles(lesson: &Lesson) -> Vec<&str> {
    lesson.steps.iter().map(|step| step.title.as_str()).collect()
}

#[test]
fn steps_are_added_written_reordered_kept_and_played() {
    let mut app = editor([1280, 720]);
    app.type_into("The lesson's title", "Near \"and\" far");
    add_step(&mut app, "First", "Near is ");
    app.click("Live number");
    app.click("P in eye");
    app.frame(vec![Event::Text(" now.".into())]);
    app.settle();
    assert_eq!(app.read("Near is (").replace('\u{a0}', " "), "Near is (0.56, 0.2, −4.81) now.");

    app.enter("glFrustum near", "2");
    app.click("Step");
    add_step(&mut app, "Second", r"$n = \live{near}$");
    app.click("Sliders for students");
    app.click("glTranslate move x");
    app.key(Key::Escape);
    app.click("Move step 2 up");

    let mut app = app.restarted();
    let lesson = saved(&mut app);
    assert_eq!((lesson.title.as_str(), titles(&lesson)), ("Near \"and\" far", vec!["Second", "First"]));
    let nears = lesson.steps.iter().map(|step| step.scene.gl().unwrap().projection[0].near_far().unwrap()[0]);
    assert_eq!(nears.collect::<Vec<_>>(), [2.0, 2.5]);
    assert!(lesson.steps[0].view.is_stepping() && !lesson.steps[1].view.is_stepping());
    app.click("1. Second");
    app.click("Try it");
    assert!(app.shows("Step 1 of 2") && app.asked.borrow().words[1] == "$n = {2}$");
    app.click("Back to editing");
    assert!(app.find("Add this as a step").is_some());
}

#[test]
fn each_kind_of_exercise_is_made_with_no_file_format() {
    let mut app = editor([1920, 1400]);
    let add = |app: &mut Harness, kind: &str| {
        add_step(app, "Task", "Do it.");
        app.click("Add an exercise");
        app.click(kind);
    };
    for kind in ["Predict where", "Fill in a matrix", "Order the calls"] {
        add(&mut app, kind);
        assert!(!app.shows("needs mending"), "{kind}");
    }
    add(&mut app, "Choose an option");
    assert!(app.shows("needs mending"));
    app.type_into("Option 1", "No");
    app.type_into("Option 2", "Yes");
    app.click("Option 2 is right");
    add(&mut app, "Match a picture");
    app.enter("gluLookAt eye x", "-1");
    app.click("Take the screen as the answer");
    app.enter("glFrustum far", "3");
    add(&mut app, "Mend the camera");
    app.enter("glFrustum far", "9");
    app.click("Take the screen as the answer");
    let lesson = saved(&mut app);
    assert_eq!(lesson.exercises().count(), 6);
    assert_eq!(lesson.steps[3].exercise.as_ref().unwrap().right_option().unwrap().1.text, "Yes");
    app.click("Try it");
    app.enter("glFrustum far", "10");
    assert!(app.shows("Right."));
}

#[test]
fn a_mistake_is_shown_at_its_step_and_loses_nothing() {
    let mut app = editor([1280, 720]);
    add_step(&mut app, "One", "P is at {P in eyes}.");
    add_step(&mut app, "Two", r"$\farc{1}{2}$");
    assert!(app.read("Step 2 needs mending").contains(r"\farc"));
    let mut app = app.restarted();
    app.click("Share the lesson");
    assert!(app.read("Step 1 needs mending").contains("P in eyes") && app.state().lesson.is_none());
    app.type_into("The step's text", "Mended.");
    app.click("Remove step 2");
    assert_eq!(titles(&saved(&mut app)), ["One"]);

    let mut app = app.restarted();
    app.click("Bring back what was removed");
    assert!(app.find("2. Two").is_some());
    app.click("Draft");
    app.click("Start a new lesson");
    app.click("Bring back what was removed");
    assert!(app.find("2. Two").is_some());
}

#[test]
fn a_copy_of_any_lesson_is_the_same_lesson() {
    for built_in in LESSONS {
        let lesson = lesson(built_in.id);
        let copy = Lesson::from_toml(&LessonFile::draft_of(&lesson).to_short_toml()).unwrap();
        lesson.steps.iter().zip(&copy.steps).for_each(|(a, b)| assert!(a == b, "{}, {}", built_in.id, a.title));
    }
    let mut app = Harness::new("#lesson=ortho&step=3");
    app.click("Step 3 of");
    app.click("Edit a copy");
    assert!(app.shows("Step 3") && titles(&saved(&mut app)) == titles(&lesson("ortho")));
}

#[test]
fn on_a_phone_the_editor_leaves_a_picture_and_can_add_a_step() {
    let mut app = Harness::with("preset:default", [390, 844], None);
    app.app.apply(viewchain::ui::Action::Make(true));
    app.settle();
    app.click("Add this as a step");
    assert!(app.rect("World pane").height() > 100.0 && saved(&mut app).steps.len() == 1);
}

#[test]
fn an_exercise_brings_its_question_and_a_replaced_draft_is_pointed_to() {
    let mut app = editor([1280, 720]);
    app.click("Add this as a step");
    app.click("Add an exercise");
    app.click("Predict where");
    assert_eq!(saved(&mut app).steps[0].text, "In clip space, $P$ is at {P in clip}. Where is it in NDC?");
    app.type_into("The step's text", "Oops $x^2");
    app.click("Try it");
    assert!(app.shows("Mend step 1 first") && app.shows("no closing"));
    app.click("Draft");
    app.click("Start a new lesson");
    assert!(app.shows("Your earlier draft is put aside"));
}

#[test]
fn a_parallel_cameras_question_does_not_start_from_its_answer() {
    let mut app = Harness::new("preset:ortho");
    for name in ["Lessons", "Make a lesson", "Add this as a step", "Add an exercise", "Predict where"] {
        app.click(name);
    }
    let text = saved(&mut app).steps.remove(0).text;
    assert!(text.starts_with("{projection calls}") && text.contains("{P in eye}") && !text.contains("clip"), "{text}");
}
