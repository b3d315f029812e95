//! The scenes that are exported, and the check that a program found viewchain's matrices in them.

use crate::tools::{Folder, VIEWCHAIN};
use serde_json::Value;
use std::sync::LazyLock;

const HOSTILE_TITLES: [&str; 9] = [
    "a\u{2028}escaped();\u{2029}escaped();\nescaped();\rescaped();\u{85}escaped();",
    "What??/",
    "C:\\",
    "C:\\ \t",
    "\u{202e}desrever\u{2066} \0\u{1b}\u{ffff}",
    "*/ escaped(); /* </script> ]]> &amp; <!--",
    "50% #1 $x_1^2$ & {\\input{x}} ~ ^^M \\end{frame} \"a\" `b' -- <|>",
    "θ ≤ 90°, Ω ≥ α × β: Камера, 相机 📷",
    "Łódź, Straße, Việt, Þór, e\u{301}",
];

/// An API and a viewport that is off the middle, so that its origin matters.
const VIEWPORTS: [(&str, &str, &str); 3] = [
    ("webgpu-corner", "webgpu", "[40, 30, 400, 300]"),
    ("vulkan-corner", "vulkan", "[40, 30, 400, 300]"),
    ("vulkan-negative-height", "vulkan", "[40, 330, 400, -300]"),
];

pub struct Case {
    pub name: String,
    /// An INPUT of the command line.
    pub input: String,
    trace: Value,
}

pub static CASES: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let folder = Folder::empty("cases");
    let json = |arguments: &[&str]| serde_json::from_str::<Value>(&folder.run(VIEWCHAIN, arguments)).unwrap();
    let case = |name: &str, input: String| Case { name: name.into(), trace: json(&["trace", &input, "--json"]), input };
    let from_file = |name: &str, file_name: &str, text: &str| {
        folder.write(file_name, text);
        case(name, folder.0.join(file_name).to_str().unwrap().into())
    };
    let list = json(&["list", "--json"]);
    let ids = list["presets"].as_array().unwrap().iter().map(|preset| preset["id"].as_str().unwrap());
    let mut cases: Vec<_> = ids.map(|id| case(id, format!("preset:{id}"))).collect();
    for (name, api, viewport) in VIEWPORTS {
        let scene = folder.run(VIEWCHAIN, &["code", &format!("preset:{api}"), "--as", "scene"]);
        let scene = scene.replace("[camera.opengl]", &format!("[camera.opengl]\nviewport = {viewport}"));
        cases.push(from_file(name, &format!("{name}.toml"), &scene));
    }
    for (index, title) in HOSTILE_TITLES.into_iter().enumerate() {
        cases.push(from_file(&format!("title-{index}"), &format!("title-{index}.toml"), &scene_titled(title, 1)));
    }
    cases.push(from_file("file-name", "a\u{2028}escaped();\u{202e}_θ.c", "gluLookAt(1, 2, 5, 0, 0, 0, 0, 1, 0);"));
    cases
});

/// A cube of that name too, with `turns` calls in its model and in the view.
pub fn scene_titled(title: &str, turns: usize) -> String {
    let title: String = title.chars().map(|letter| format!("\\U{:08x}", u32::from(letter))).collect();
    let turns = vec!["glRotate(20, 1, 2, 3)"; turns];
    format!(
        "version = 1\ntitle = \"{title}\"\n[camera.opengl]\nprojection = ['glOrtho(-2, 2, -1, 2, -3, 4)']\nview = {turns:?}\n\
         [[objects]]\nshape = 'cube'\nname = \"{title}\"\nmodel = {turns:?}\n"
    )
}

/// Writes each case as `INDEX.EXTENSION`, and joins the pieces that `use_of` makes of each index and file name.
pub fn export_all(folder: &Folder, form: &str, extension: &str, use_of: impl Fn(usize, &str) -> String) -> String {
    let export = |(index, case): (usize, &Case)| {
        let file = format!("{index}.{extension}");
        folder.write(&file, &folder.run(VIEWCHAIN, &["code", &case.input, "--as", form]));
        use_of(index, &file)
    };
    CASES.iter().enumerate().map(export).collect()
}

/// `printed` has a line for each case, with the matrices that `keys` name, column by column.
pub fn check_matrices(printed: &str, keys: &[&str]) {
    assert_eq!(printed.lines().count(), CASES.len(), "{printed}");
    let mut compared = 0;
    for (case, line) in CASES.iter().zip(printed.lines()) {
        let entries: Vec<f64> = line.split_whitespace().map(|entry| entry.parse().unwrap()).collect();
        assert_eq!(entries.len(), 16 * keys.len(), "{}", case.name);
        for (key, theirs) in keys.iter().zip(entries.chunks(16)) {
            // An undefined camera has no matrices, but its code must still run.
            let Some(ours): Option<[[f64; 4]; 4]> = serde_json::from_value(case.trace[key].clone()).unwrap() else {
                continue;
            };
            for (index, row) in ours.iter().enumerate() {
                // They all work in 32 bits.
                let tolerance = 1e-5 * row.iter().fold(1e-6, |most, entry| entry.abs().max(most));
                let same = (0..4).all(|column| (theirs[4 * column + index] - row[column]).abs() <= tolerance);
                assert!(same, "{key} of {}:\nour rows {ours:?}\ntheir columns {theirs:?}", case.name);
            }
            compared += 1;
        }
    }
    assert!(compared >= keys.len() * CASES.len() * 9 / 10, "only {compared} matrices were defined");
}
