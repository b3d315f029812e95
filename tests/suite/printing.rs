//! Handouts and problem sets. `tests/consumers` gives the LaTeX to pdflatex.

use crate::harness::Harness;
use crate::lessons::lesson;
use crate::support::{assert_near, numbers};
use serde_json::Value;
use std::process::{Command, Output};
use viewchain::{Scene, link};

const HOSTILE: &str = include_str!("../data/hostile-lesson.toml");

/// What the command gave, and the file that it was told to write. `lesson.toml` is the hostile lesson.
fn run(line: &str) -> (Output, String) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("lesson.toml"), HOSTILE).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_viewchain"));
    let output = command.args(line.split(' ')).current_dir(&folder).output().unwrap();
    let file = line.split_once("-o ").and_then(|(_, name)| std::fs::read_to_string(folder.path().join(name)).ok());
    (output, file.unwrap_or_default())
}

fn problems(line: &str) -> Vec<Value> {
    serde_json::from_slice(&run(&format!("problems {line} --json")).0.stdout).unwrap()
}

#[test]
fn a_seed_gives_one_set_whose_predictions_are_where_the_probe_lands() {
    let set = problems("--count 100 --seed 7");
    assert!(set.len() == 100 && set == problems("--count 100 --seed 7") && set != problems("--count 100 --seed 8"));
    let distinct = |key: &str| std::collections::BTreeSet::from_iter(set.iter().map(|it| it[key].to_string())).len();
    assert_eq!((distinct("question"), distinct("kind")), (100, 6));
    for problem in &set {
        let scene = Scene::from_toml(problem["scene"].as_str().unwrap()).unwrap();
        assert_eq!(link::read(problem["link"].as_str().unwrap()).unwrap().scene, scene);
        assert!(!problem["working"].as_str().unwrap().is_empty() && !problem.to_string().contains(r"\\live"));
        if problem["kind"] == "predict" {
            let (answer, traced) = (numbers(&problem["answer"]), scene.trace(&[]));
            let landed = numbers(&traced["points"][0][problem["space"].as_str().unwrap()]);
            assert_near(&answer, &landed[..answer.len()], 1e-9, &problem.to_string());
            // It can be worked by hand.
            assert!(answer.iter().all(|it| (it * 1e4 - (it * 1e4).round()).abs() < 1e-6), "{problem}");
        }
    }
    assert_eq!(problems("lesson:normals --count 60").len(), 60);
}

#[test]
fn the_key_is_on_its_own_pages_and_can_be_left_out() {
    for (ending, heading) in [("html", "<h1 class=\"key\">"), ("tex", "\\clearpage")] {
        let [with, without] =
            ["", "--no-key "].map(|flag| run(&format!("problems uvn --count 4 {flag}-o set.{ending}")).1);
        let (questions, key) = with.split_once(heading).unwrap();
        assert!(without.starts_with(questions) && key.contains("lands at") && !without.contains("lands at"));
        assert_eq!(questions.matches("#s=1").count(), 4);
    }
}

#[test]
fn a_handout_has_every_step_with_its_figure_and_needs_no_other_file() {
    let page = run("handout lesson:oblique --base https://example.org/v/ -o page.html").1;
    let steps = lesson("oblique").steps;
    assert_eq!(page.matches("src=\"data:image/png;base64,").count(), steps.len());
    assert_eq!(page.matches(" src=").count(), steps.len());
    assert!(
        steps.iter().all(|step| page.contains(&step.title))
            && page.contains("https://example.org/v/#lesson=oblique&amp;step=2")
    );
    assert!(
        page.matches("url(").count() == page.matches("url(data:").count() && page.contains("<svg class=\"display\"")
    );
}

#[test]
fn a_users_text_stays_text() {
    for line in ["handout lesson.toml -o a.html", "problems lesson.toml -o a.html"] {
        let page = run(line).1;
        assert!(page.contains("&lt;script&gt;") && !page.contains("<script") && !page.contains("\" onload"), "{line}");
    }
    let latex = run("problems lesson.toml -o a.tex").1;
    assert!(latex.contains(r"\textbackslash{}input") && latex.matches(r"\end{document}").count() == 1);
    assert!([r"\input", r"\write", r"\def", "^^"].iter().all(|command| !latex.contains(command)), "{latex}");
}

#[test]
fn what_cannot_be_made_is_refused_with_its_cause() {
    for (line, cause) in [
        ("problems --count 0", "from 1 to 1000"),
        ("problems --count 1001", "from 1 to 1000"),
        ("problems nonesuch", "there is no lesson"),
        ("problems preset:default", "not a lesson"),
        ("problems -o set.pdf", ".html or .tex"),
        ("handout uvn -o page.tex", ".html"),
    ] {
        let (output, file) = run(line);
        assert!(output.status.code() == Some(2) && file.is_empty(), "{line}");
        assert!(String::from_utf8_lossy(&output.stderr).contains(cause), "{line}");
    }
    let listed: Value = serde_json::from_slice(&run("list --json").0.stdout).unwrap();
    assert_eq!(listed["lessons"][0]["exercises"], 3);
}

#[test]
fn the_app_saves_both_and_with_no_gpu_the_figures_are_svg() {
    // The harness refuses letters that the app has no font for.
    let mut app = Harness::new(&HOSTILE.replace("相机", ""));
    app.click("Lessons");
    app.click("Print a handout");
    app.click("Save…");
    app.click("Step 1 of");
    app.click("Print a problem set");
    app.type_into("Problems value", "3");
    app.click("LaTeX");
    app.click("Save…");
    let saved = app.asked.borrow().saved.clone();
    let [page, set] = [0, 1].map(|index| String::from_utf8(saved[index].1.clone()).unwrap());
    assert!(saved[0].0.ends_with(".html") && page.contains("data:image/svg+xml"));
    assert!(saved[1].0.ends_with(".tex") && set.contains("Problem 3") && !set.contains("Problem 4"));
}
