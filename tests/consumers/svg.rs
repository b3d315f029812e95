//! SVG, with CairoSVG, which lacks `paint-order`, and with librsvg, which reads through libxml2.

use crate::cases::CASES;
use crate::tools::{Folder, VIEWCHAIN, is_like};
use std::collections::BTreeMap;

#[test]
fn cairosvg_shows_the_labels() {
    let folder = Folder::empty("cairosvg");
    for (name, theme) in [("light", &[][..]), ("dark", &["--dark"])] {
        folder.run(VIEWCHAIN, &[&["render", "preset:cabinet", "--size=1000x600", "-o", "a.svg"], theme].concat());
        let svg = String::from_utf8(folder.read("a.svg")).unwrap();
        let (texts, wordless): (Vec<_>, Vec<_>) = svg.lines().partition(|line| line.starts_with("<text"));
        let labels: Vec<_> = texts.into_iter().filter(|text| !text.contains("aria-hidden")).collect();
        folder.write("wordless.svg", &wordless.concat());
        // Debian's own Python, because that is the one that its package is for.
        let [with, without] = ["a", "wordless"].map(|file| {
            folder.run_line(&format!("/usr/bin/python3 -m cairosvg {file}.svg --scale 2 -o {name}-{file}.png"));
            folder.png(&format!("{name}-{file}.png"))
        });
        let mut letters = BTreeMap::new();
        for label in labels {
            let [_, color @ ..] =
                u32::from_str_radix(&label.split_once("fill=\"#").unwrap().1[..6], 16).unwrap().to_be_bytes();
            let words = label.split(['>', '<']).nth(2).unwrap();
            *letters.entry(color).or_insert(0) += words.chars().filter(char::is_ascii_alphanumeric).count();
        }
        assert!(letters.len() > 3);
        for (color, letters) in letters {
            let inked = with.iter().zip(&without).filter(|(a, b)| is_like(**a, color) && !is_like(**b, color)).count();
            println!("{name} {color:?}: {inked} pixels for {letters} letters");
            // At this size a letter has at least one stem, 12 pixels high.
            assert!(inked >= 12 * letters, "{name} {color:?}");
        }
    }
}

#[test]
fn librsvg_opens_any_title() {
    let folder = Folder::empty("titles");
    for case in CASES.iter().filter(|case| !case.input.starts_with("preset:")) {
        folder.run(VIEWCHAIN, &["render", &case.input, "--pane=window", "--size=200x150", "-o", "a.svg"]);
        folder.run_line("rsvg-convert a.svg -o a.png");
    }
}

#[test]
fn librsvg_opens_more_than_ten_megabytes_of_lines() {
    // Each line is cut into 41 pieces by the slats of a fence.
    let slat = |index: i32| f64::from(index) / 25.0 - 0.8;
    let fence: Vec<_> =
        (0..40).map(slat).flat_map(|x| [[x, -0.9, 0.5], [x + 0.02, -0.9, 0.5], [x, 0.9, 0.5]]).collect();
    let slats: Vec<_> = (0..40).map(|index| [0, 1, 2].map(|corner| 3 * index + corner)).collect();
    let scene = format!(
        "version = 1\n[camera.opengl]\nprojection = ['glOrtho(-1, 1, -1, 1, -1, 1)']\n\
         [[objects]]\nshape = 'mesh'\nmesh = {{ vertices = {fence:?}, triangles = {slats:?} }}\n\
         [[objects]]\nshape = 'mesh'\nmesh = {{ vertices = [[-0.9, 0, 0], [0.9, 0, 0]], lines = {:?} }}\n",
        vec![[0, 1]; 10_000]
    );
    let folder = Folder::empty("lines");
    folder.write("fence.toml", &scene);
    folder.run(VIEWCHAIN, &["render", "fence.toml", "--pane=window", "-o", "a.svg"]);
    assert!(folder.read("a.svg").len() > 11_000_000);
    folder.run_line("rsvg-convert a.svg -o a.png");
}
