//! The built program, with no display.

use crate::support::*;
use serde_json::{Value, json};
use std::io::Write;
use std::process::{Command, Stdio};

pub struct Outcome {
    pub code: i32,
    pub out: String,
    pub error: String,
}

pub fn run_with(arguments: &[&str], input: &[u8]) -> Outcome {
    let mut command = Command::new(env!("CARGO_BIN_EXE_viewchain"));
    command.args(arguments).env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY");
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // It may refuse the input before it has read all of it.
    child.stdin.take().unwrap().write_all(input).ok();
    let output = child.wait_with_output().unwrap();
    Outcome {
        code: output.status.code().unwrap(),
        out: String::from_utf8(output.stdout).unwrap(),
        error: String::from_utf8(output.stderr).unwrap(),
    }
}

pub fn run(arguments: &[&str]) -> Outcome {
    run_with(arguments, b"")
}

#[test]
fn trace_follows_points_from_standard_input() {
    let scene = cube_through(&["glOrtho(-2, 2, -1, 1, 0, 4)"], &["glTranslate(0, 0, -1)"]).to_toml();
    let outcome = run_with(
        &["trace", "-", "--json", "--point=-1,0.5,0", "--point", "-3,0,0", "--size", "200x100"],
        scene.as_bytes(),
    );
    let trace: Value = serde_json::from_str(&outcome.out).unwrap();
    assert_eq!(trace["model"], "opengl");
    let expected = json!({"object": [-1.0, 0.5, 0.0], "world": [-1.0, 0.5, 0.0], "eye": [-1.0, 0.5, -1.0], "clip": [-0.5, 0.5, -0.5, 1.0], "ndc": [-0.5, 0.5, -0.5], "window": [50.0, 75.0, 0.25], "visible": true});
    assert_eq!(trace["points"][0], expected);
    assert_eq!(trace["points"][1]["visible"], false);
    let stages: Vec<_> = trace["stages"]
        .as_array()
        .unwrap()
        .iter()
        .map(|stage| (stage["id"].as_str().unwrap(), stage["matrix"].is_null()))
        .collect();
    assert_eq!(stages, [("view", false), ("projection", false), ("clip", true), ("divide", true), ("viewport", false)]);
}

#[test]
fn exit_codes_tell_a_wrong_camera_from_an_unreadable_input() {
    let wrong = run(&["trace", "preset:up-parallel"]);
    assert!(wrong.code == 0 && wrong.out.contains("error [up-parallel]") && !wrong.out.contains("NaN"));
    assert_eq!(run(&["trace", "preset:up-parallel", "--check"]).code, 1);
    assert_eq!(run(&["trace", "preset:octave", "--check"]).code, 0);
    let unreadable: [(&[&str], &str); 5] = [
        (&["trace", "missing.toml"], "missing.toml"),
        (&["trace", "preset:default", "--point=1,2"], "three finite numbers"),
        (&["render", "preset:default", "-o", "x.png", "--size", "20000x10"], "16384"),
        (&["render", "preset:default", "-o", "x.png", "--stage", "nope"], "move-eye"),
        (&[], "viewchain trace"),
    ];
    for (arguments, cause) in unreadable {
        let outcome = run(arguments);
        assert!(
            outcome.code == 2 && outcome.error.contains(cause) && outcome.out.is_empty(),
            "{arguments:?}: {}",
            outcome.error
        );
    }
}

#[test]
fn render_writes_panes_stages_and_raw_pictures() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("out.png");
    let forms: [(&[&str], _); 4] = [
        (&[], [800, 600]),
        (&["--pane", "eye", "--size", "500x300"], [500, 300]),
        (&["--stage", "projection.squash"], [800, 600]),
        (&["--raw", "--size", "320x240"], [320, 240]),
    ];
    for (options, expected) in forms {
        assert_eq!(run(&[&["render", "preset:default", "-o", file.to_str().unwrap()], options].concat()).code, 0);
        let (size, pixels) = read_png(&std::fs::read(&file).unwrap());
        assert_eq!(size, expected);
        assert!(pixels.chunks(3).filter(|pixel| is_orange(pixel)).count() > 300, "{options:?}");
    }
}

#[test]
fn list_and_link_name_the_presets() {
    let list: Value = serde_json::from_str(&run(&["list", "--json"]).out).unwrap();
    assert_eq!(list["presets"][0]["id"], "default");
    assert_eq!(
        run(&["link", "preset:octave", "--base", "https://example.org/v/"]).out,
        "https://example.org/v/#preset=octave\n"
    );
}
