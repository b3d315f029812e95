//! The form for a step's exercise.

use crate::Scene;
use crate::camera::stage::Role;
use crate::lesson::exercise::MatrixTask;
use crate::lesson::file::{Choice, ExerciseFile, Kind};
use crate::numbers::{list, short};
use crate::ui::action::{Action, Actions, Asks, DraftChange};
use crate::ui::widgets::{Icon, hint, icon_button, link_button, popup, segmented};
use egui::{TextEdit, Ui};

const KINDS: [(Kind, &str); 6] = [
    (Kind::Predict, "Predict where P lands"),
    (Kind::Choose, "Choose an option"),
    (Kind::Matrix, "Fill in a matrix"),
    (Kind::Order, "Order the calls"),
    (Kind::Match, "Match a picture"),
    (Kind::Mend, "Mend the camera"),
];
const GOALS: [(&str, &str); 3] =
    [("whole", "P's object is wholly in view"), ("all", "No object is cut"), ("undistorted", "Nothing is stretched")];

/// A text field with its name as its hint. Returns whether it has changed.
pub fn field(ui: &mut Ui, name: &str, text: &mut String, rows: usize) -> bool {
    let edit = if rows == 1 { TextEdit::singleline(text) } else { TextEdit::multiline(text).desired_rows(rows) };
    ui.add(edit.id_salt(name).hint_text(name).margin(5).desired_width(f32::INFINITY)).accessible_name(name).changed()
}

pub fn show_exercise(ui: &mut Ui, scene: &Scene, exercise: &mut Option<ExerciseFile>, actions: &mut Actions) {
    let current = exercise.as_ref().map(|exercise| exercise.kind);
    let title =
        KINDS.into_iter().find(|(kind, _)| Some(*kind) == current).map(|(_, title)| format!("Exercise: {title}"));
    let button = ui.button(format!("{} ▾", title.as_deref().unwrap_or("Add an exercise")));
    popup(&button, |ui| {
        for (kind, title) in KINDS {
            if ui.selectable_label(Some(kind) == current, title).clicked() {
                prepare(exercise.get_or_insert_default(), kind, scene);
            }
        }
        if current.is_some() && ui.button("No exercise").clicked() {
            *exercise = None;
        }
    });
    let Some(exercise) = exercise else { return };
    match exercise.kind {
        Kind::Predict => show_prediction(ui, exercise),
        Kind::Choose => show_options(ui, &mut exercise.options),
        Kind::Matrix => show_matrix(ui, scene, exercise),
        Kind::Order => {
            hint(ui, "The calls are shuffled for the student. Those of this step are in the right order.");
            pick(ui, &mut exercise.list, &[Role::Model, Role::View, Role::Projection].map(|it| (it.name(), it.name())));
        }
        Kind::Match | Kind::Mend => show_solution(ui, exercise, actions),
    }
    let mut hints = exercise.hints.join("\n");
    if field(ui, "Hints, one to a line", &mut hints, 2) {
        exercise.hints = if hints.is_empty() { Vec::new() } else { hints.split('\n').map(String::from).collect() };
    }
    field(ui, "The working, shown at the end", &mut exercise.working, 2);
}

/// A question with all that is needed to answer it, for a step that has no words of its own.
pub fn usual_question(exercise: Option<&ExerciseFile>, scene: &Scene) -> String {
    let Some(exercise) = exercise else { return String::new() };
    match exercise.kind {
        Kind::Predict if exercise.ask.is_none() => {
            let (given, from, to) = match exercise.space.as_deref().unwrap_or_default() {
                "world" => ("{model calls}", "object", "world space"),
                "eye" => ("{view calls}", "world", "eye space"),
                "clip" => ("{projection calls}", "eye", "clip space"),
                // With w = 1, clip space would give NDC away.
                "ndc" if scene.chain().follow(scene.probe.point).clip.is_some_and(|clip| clip.w == 1.0) => {
                    ("{projection calls}", "eye", "NDC")
                }
                "ndc" => ("", "clip", "NDC"),
                _ => ("The viewport is {glViewport}.", "ndc", "the window"),
            };
            let given = if scene.gl().is_some() { given } else { "" };
            let space = if from == "ndc" { "NDC".into() } else { format!("{from} space") };
            format!("{given}\n\nIn {space}, $P$ is at {{P in {from}}}. Where is it in {to}?").trim().into()
        }
        Kind::Predict | Kind::Choose => String::new(),
        Kind::Matrix => format!("Write the matrix of `{}`.", exercise.call.as_deref().unwrap_or_default()),
        Kind::Order => "Put the calls in the order that fills the shadow.".into(),
        Kind::Match => "Move the sliders until the picture fills the shadow.".into(),
        Kind::Mend => "Something is wrong with this camera. Mend it.".into(),
    }
}

/// What was typed for another kind stays, in case the lecturer goes back to it.
fn prepare(exercise: &mut ExerciseFile, kind: Kind, scene: &Scene) {
    exercise.kind = kind;
    match kind {
        Kind::Predict if exercise.space.is_none() && exercise.ask.is_none() => exercise.space = Some("ndc".into()),
        Kind::Choose if exercise.options.is_empty() => {
            exercise.options = vec![Choice { right: true, ..Choice::default() }, Choice::default()]
        }
        Kind::Matrix if exercise.call.is_none() => exercise.call = MatrixTask::calls_in(scene).pop().map(|it| it.0),
        Kind::Order if exercise.list.is_none() => exercise.list = Some(Role::Model.name().into()),
        _ => {}
    }
}

/// One of several values, each with its title. Returns whether one was clicked.
fn pick(ui: &mut Ui, value: &mut Option<String>, choices: &[(&str, &str)]) -> bool {
    let picked = segmented(ui, 13.0, value.as_deref().unwrap_or_default(), choices).map(String::from);
    picked.map(|picked| *value = Some(picked)).is_some()
}

fn show_prediction(ui: &mut Ui, exercise: &mut ExerciseFile) {
    if let Some(ask) = &mut exercise.ask {
        field(ui, "The number to work out", ask, 1);
    }
    hint(ui, "The student says where P is in this space. The working is written for you.");
    let spaces = [("world", "world"), ("eye", "eye"), ("clip", "clip"), ("ndc", "NDC"), ("window", "window")];
    if pick(ui, &mut exercise.space, &spaces) {
        (exercise.ask, exercise.from, exercise.click, exercise.tolerance) = (None, None, false, None);
    }
    if exercise.space.as_deref() == Some("window") {
        ui.checkbox(&mut exercise.click, "A click near the pixel is enough");
    }
}

fn show_options(ui: &mut Ui, options: &mut Vec<Choice>) {
    let (mut right, mut removed) = (None, None);
    for (index, option) in options.iter_mut().enumerate() {
        let number = index + 1;
        ui.horizontal(|ui| {
            let is_right = ui.radio(option.right, "right").accessible_name(format!("Option {number} is right"));
            right = right.or(is_right.clicked().then_some(index));
            let remove = icon_button(ui, Icon::Close, &format!("Remove option {number}"), true);
            removed = removed.or(remove.clicked().then_some(index));
            field(ui, &format!("Option {number}"), &mut option.text, 1);
        });
        field(ui, &format!("The reason for option {number}"), &mut option.why, 1);
    }
    if right.is_some() {
        options.iter_mut().enumerate().for_each(|(index, option)| option.right = Some(index) == right);
    }
    removed.into_iter().for_each(|index| drop(options.remove(index)));
    options.extend(link_button(ui, "Add an option").clicked().then(Choice::default));
}

fn show_matrix(ui: &mut Ui, scene: &Scene, exercise: &mut ExerciseFile) {
    ui.horizontal_wrapped(|ui| {
        for (name, ..) in MatrixTask::calls_in(scene) {
            ui.radio_value(&mut exercise.call, Some(name.clone()), name);
        }
    });
    ui.horizontal(|ui| {
        ui.label("Rows to fill in:");
        let mut asked = [1, 2, 3, 4].map(|row| exercise.rows.is_empty() || exercise.rows.contains(&row));
        if (1..).zip(&mut asked).map(|(row, on)| ui.checkbox(on, format!("{row}")).changed()).max() == Some(true) {
            exercise.rows = (1..=4).filter(|row| asked[row - 1]).collect();
        }
    });
}

fn show_solution(ui: &mut Ui, exercise: &mut ExerciseFile, actions: &mut Actions) {
    let start =
        if exercise.kind == Kind::Mend { "The step shows the broken camera." } else { "The step shows the start." };
    hint(ui, &format!("{start} Move the sliders on the left until the screen shows the answer, and then:"));
    ui.button("Take the screen as the answer").asks(actions, Action::Draft(DraftChange::Solve));
    for (name, numbers) in &exercise.solution {
        hint(ui, &format!("`{name} = {}`", list(numbers.values(), short)));
    }
    if exercise.kind == Kind::Mend {
        let mut goals = exercise.goal.clone().unwrap_or(vec![GOALS[0].0.into()]);
        for (goal, title) in GOALS {
            let mut is_on = goals.iter().any(|it| it == goal);
            if ui.checkbox(&mut is_on, title).changed() {
                goals.retain(|it| it != goal);
                goals.extend(is_on.then(|| goal.into()));
                exercise.goal = Some(goals.clone());
            }
        }
    }
}
