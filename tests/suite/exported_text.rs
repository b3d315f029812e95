//! A user's words stay words in every export. `tests/consumers` puts the same to real compilers.

use crate::cli::{run, run_with};
use crate::support::preset;
use viewchain::Scene;

/// What ends a line in C, Rust, JavaScript, Octave, TeX or an editor; then Unicode's controls of direction; then what
/// XML cannot hold.
const NEVER_WRITTEN: &str = "\n\r\u{b}\u{c}\u{85}\u{2028}\u{2029}\
    \u{202a}\u{202b}\u{202c}\u{202d}\u{202e}\u{2066}\u{2067}\u{2068}\u{2069}\u{200e}\u{200f}\u{61c}\
    \0\u{1}\u{1a}\u{1b}\u{fffe}\u{ffff}";

fn titled(title: &str) -> Scene {
    let mut scene = preset("cabinet");
    scene.title = title.into();
    scene.objects[0].name = Some(title.into());
    scene
}

fn export(title: &str, form: &str) -> String {
    let outcome = run_with(&["code", "-", "--as", form], titled(title).to_toml().as_bytes());
    assert_eq!(outcome.code, 0, "{}", outcome.error);
    outcome.out
}

#[test]
fn a_title_stays_in_one_comment_that_means_nothing() {
    let long = "long ".repeat(100_000);
    let titles =
        [&format!("a{NEVER_WRITTEN}b"), "a??/", "a\\", "a\\ ", "a??/\u{2028}", "{", "!test", "</script><!--", &long];
    for (form, marker) in [("opengl", "// "), ("glm", "// "), ("glam", "// "), ("gl-matrix", "// "), ("octave", "% ")] {
        let untitled = export("", form);
        for title in titles {
            let code = export(title, form);
            let (comment, rest) = code.split_once('\n').unwrap();
            assert_eq!(rest, untitled);
            assert!(comment.starts_with(marker) && comment.len() < 1000, "{comment:?}");
            assert!(!comment.contains(|letter| NEVER_WRITTEN.contains(letter)), "{comment:?}");
            assert!(!["\\", "??/"].iter().any(|splice| comment.trim_end().ends_with(splice)), "{comment:?}");
            assert!(!["</script", "<!--"].iter().any(|tag| comment.contains(tag)), "{comment:?}");
        }
    }
}

#[test]
fn so_does_a_file_name() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("a\u{2028}escaped();.c");
    std::fs::write(&file, "gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);").unwrap();
    let code = run(&["code", file.to_str().unwrap(), "--as", "gl-matrix"]).out;
    assert!(code.lines().next().unwrap().contains("a escaped();.c"), "{code:?}");
}

#[test]
fn words_in_any_script_are_kept() {
    let title = "near <= far: θ ≤ 90°, Камера, 相机, कैमरा, می\u{200c}بینم, e\u{301}, 📷, C:\\it's \"it\"";
    assert!(export(title, "opengl").contains(title));
}

#[test]
fn a_scene_file_keeps_every_character() {
    let title = format!("\"\"\"'''{NEVER_WRITTEN}\\\nversion = 2");
    assert_eq!(Scene::from_toml(&export(&title, "scene")).unwrap().title, title);
}

#[test]
fn latex_and_svg_hold_nothing_unseen() {
    let title = format!("a{NEVER_WRITTEN}b相");
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("a.svg");
    run_with(&["render", "-", "-o", file.to_str().unwrap()], titled(&title).to_toml().as_bytes());
    for text in [export(&title, "latex"), std::fs::read_to_string(file).unwrap()] {
        assert!(text.contains("a       b相"));
        assert!(!text.contains(|letter| letter != '\n' && NEVER_WRITTEN.contains(letter)));
    }
}
