//! The LaTeX export, with pdflatex and no package but amsmath.

use crate::cases::{CASES, export_all, scene_titled};
use crate::tools::{Folder, VIEWCHAIN};

/// The last matrix of every export.
const LAST: &str = "clip from object";

/// The text of each page. Nothing may stick out of its box, or be missing from its font.
fn pages(folder: &Folder, class: &str, body: &str) -> Vec<String> {
    let document =
        format!("\\documentclass{class}\n\\usepackage{{amsmath}}\n\\begin{{document}}\n{body}\\end{{document}}\n");
    folder.write("main.tex", &document);
    folder.run_line("pdflatex -halt-on-error -interaction=nonstopmode -no-shell-escape main.tex");
    let log = String::from_utf8_lossy(&folder.read("main.log")).into_owned();
    let faults: Vec<_> = log.lines().filter(|it| it.contains("Overfull") || it.contains("Missing character")).collect();
    assert!(faults.is_empty(), "{faults:#?}");
    // This leaves out what is off the page.
    folder.run_line("pdftotext -raw main.pdf -").split_terminator('\u{c}').map(String::from).collect()
}

fn export(folder: &Folder, scene: &str) -> String {
    folder.write("scene.toml", scene);
    folder.run(VIEWCHAIN, &["code", "scene.toml", "--as", "latex"])
}

fn frame(options: &str, contents: &str) -> String {
    format!("\\begin{{frame}}{options}{{A frame's title}}\n{contents}\n\\end{{frame}}\n")
}

#[test]
fn every_scene_is_set_in_an_article() {
    let folder = Folder::empty("article");
    let inputs = export_all(&folder, "latex", "tex", |_, file| format!("\\input{{{file}}}\\clearpage\n"));
    let text = pages(&folder, "{article}", &inputs).concat();
    assert_eq!(text.matches(LAST).count(), CASES.len());
    let text = text.replace(char::is_whitespace, "");
    assert!(text.contains("θ≤90") && text.contains(":??????,???"), "Greek is set, and the rest has stand-ins");
    assert!(text.contains("50%#1$x") && text.contains("&{\\input{x}}"));
}

#[test]
fn every_scene_fits_on_one_slide() {
    let folder = Folder::empty("beamer");
    // Pasted into the frame, which is harder than `\input`.
    let frames =
        export_all(&folder, "latex", "tex", |_, file| frame("", &String::from_utf8(folder.read(file)).unwrap()));
    let longest = frame("", &export(&folder, &scene_titled(&"W".repeat(100_000), 128)));
    let slides = pages(&folder, "{beamer}", &(frames + &longest));
    assert_eq!(slides.len(), CASES.len() + 1);
    assert!(slides.iter().all(|slide| slide.contains(LAST)));
}

#[test]
fn a_frame_that_may_break_takes_more_slides() {
    let folder = Folder::empty("beamer-breaks");
    let latex = export(&folder, &scene_titled("Turns", 4));
    let frames = frame("[allowframebreaks=0.9]", &latex) + &frame("[fragile]", &latex);
    let slides = pages(&folder, "[aspectratio=169]{beamer}", &frames);
    let (whole, broken) = slides.split_last().unwrap();
    assert!(broken.len() > 2 && broken[broken.len() - 1].contains(LAST));
    assert!(whole.contains("Turns") && whole.contains(LAST));
}

#[test]
fn no_character_stops_the_compile() {
    let folder = Folder::empty("characters");
    let blocks = ['\0'..='\u{52f}', '\u{1d00}'..='\u{1eff}', '\u{2000}'..='\u{22ff}', '\u{fff0}'..='\u{1000f}'];
    let letters: Vec<char> = blocks.into_iter().flatten().collect();
    let exports = letters.chunks(150).map(|title| export(&folder, &scene_titled(&String::from_iter(title), 0)));
    let text = pages(&folder, "{article}", &exports.collect::<String>()).concat();
    assert_eq!(text.matches(LAST).count(), letters.chunks(150).len());
}

#[test]
fn every_problem_and_its_key_is_set_and_a_users_text_stays_text() {
    let folder = Folder::empty("problems");
    folder.write("lesson.toml", include_str!("../data/hostile-lesson.toml"));
    for (arguments, count, words) in
        [("--count 120", 120, "lands at"), ("lesson.toml --count 1", 1, "<script>a()</script>")]
    {
        folder.run(VIEWCHAIN, &Vec::from_iter(format!("problems {arguments} -o set.tex").split(' ')));
        folder.run_line("pdflatex -halt-on-error -interaction=nonstopmode -no-shell-escape set.tex");
        let log = String::from_utf8_lossy(&folder.read("set.log")).into_owned();
        assert!(!log.contains("Missing character") && !log.contains(r"Overfull \hbox"), "{log}");
        let text = folder.run_line("pdftotext -raw set.pdf -");
        let (questions, key) = text.split_once("\u{c}Key").unwrap();
        assert!(
            [questions, key].iter().all(|part| part.contains(&format!("Problem {count}\n"))) && text.contains(words)
        );
    }
}
