//! Figures that would take too much memory or work, or be too large to open.

use crate::support::{preset, read_png};
use std::process::Command;
use viewchain::export::Content;
use viewchain::export::Format;
use viewchain::export::job::{Job, Order, Progress};

/// The file, or why it was refused. Anything else, such as a panic, fails the test. `caps` is for the shell.
fn render(caps: &str, input: &str, name: &str, options: &str) -> Result<Vec<u8>, String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("input"), input).unwrap();
    let script = format!("{caps}\nexec \"$0\" render input -o {name} {options}");
    let mut shell = Command::new("sh");
    let output = shell.args(["-c", &script, env!("CARGO_BIN_EXE_viewchain")]).current_dir(&folder).output().unwrap();
    let (error, file) = (String::from_utf8_lossy(&output.stderr), std::fs::read(folder.path().join(name)));
    match (output.status.code(), file) {
        (Some(0), Ok(bytes)) => Ok(bytes),
        (Some(2), Err(_)) => Err(error.into()),
        _ => panic!("{caps}, {options}: {}\n{error}", output.status),
    }
}

#[test]
fn a_picture_too_large_for_memory_is_refused_in_words() {
    for (kilobytes, options) in [(3_000_000, "--pane window"), (2_000_000, "--pane window"), (1_500_000, "--raw")] {
        // Each of the software driver's threads takes address space, so their number must not follow the machine's.
        let caps = format!("ulimit -v {kilobytes}; export LP_NUM_THREADS=2");
        match render(&caps, &preset("default").to_toml(), "a.png", &format!("{options} --size 8192x8192")) {
            Ok(png) => assert_eq!(read_png(&png).0, [8192, 8192]),
            Err(error) => assert!(error.contains("not enough memory for a picture of 8192×8192"), "{error}"),
        }
    }
}

/// An OBJ of triangles whose corners are strewn through one cube.
fn crossing_triangles(count: usize) -> String {
    let mut seed = 1u64;
    let mut next = || {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (seed >> 54) as f64 / 512.0 - 1.0
    };
    let mut vertex = || format!("v {} {} {}\n", next(), next(), next());
    (0..count).map(|_| vertex() + &vertex() + &vertex() + "f -3 -2 -1\n").collect()
}

#[test]
fn hundreds_of_crossing_triangles_are_drawn_and_thousands_are_refused() {
    assert!(render("", &crossing_triangles(500), "a.svg", "--pane object").is_ok());
    let refusal = render("", &crossing_triangles(5000), "a.svg", "").map(|svg| svg.len()).unwrap_err();
    assert!(refusal.contains("limit of work") && refusal.contains("use PNG"), "{refusal}");
}

#[test]
fn lines_count_towards_the_limit_of_an_svg() {
    let vertices: String = (0..500 * 500).map(|index| format!("v {} {} 0\n", index % 500, index / 500)).collect();
    let lines: String = (1..500 * 500).map(|index| format!("l {index} {}\n", index + 1)).collect();
    let refusal = render("", &(vertices + &lines), "a.svg", "--pane object").map(|svg| svg.len()).unwrap_err();
    assert!(refusal.contains("lines are past the limit of 200000"), "{refusal}");
}

#[test]
fn an_svg_is_made_in_slices() {
    let order = Order { content: Content::AllPanes, format: Format::Svg, pixels: [800, 600], dark: false };
    let mut job = Job::new(preset("default").into(), order, || panic!("an SVG needs no GPU")).unwrap();
    let mut parts = Vec::new();
    let file = loop {
        match job.advance().unwrap() {
            Progress::Part(done) => parts.push(done),
            Progress::File(bytes) => break bytes,
        }
    };
    assert!(parts.len() >= 5 && parts.is_sorted_by(|a, b| 0.0 < *a && a < b && *b < 1.0), "{parts:?}");
    assert!(file.ends_with(b"</svg>\n") && job.advance().is_err());
}
