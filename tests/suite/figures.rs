//! Figures, from the command line and from the app. `tests/browser/figures.test.js` compares SVG with PNG.

use crate::cli::{run, run_with};
use crate::harness::Harness;
use crate::support::{preset, read_png};

pub fn render(input: &str, name: &str, more: &[&str]) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join(name);
    let outcome = run_with(&[&["render", "-", "-o", file.to_str().unwrap()], more].concat(), input.as_bytes());
    std::fs::read(file).unwrap_or_else(|_| panic!("{}", outcome.error))
}

#[test]
fn an_svg_is_vectors_and_users_text_stays_text() {
    let mut scene = preset("default");
    scene.title = "</title><script>a & b\u{1}".into();
    let svg = String::from_utf8(render(&scene.to_toml(), "a.svg", &[])).unwrap();
    assert!(svg.contains("<title>&lt;/title&gt;&lt;script&gt;a &amp; b</title>"));
    assert!(svg.contains(">World</text>") && svg.contains(">P (516, 343, 0.70)</text>"));
    assert!(!svg.contains("<image") && !svg.contains("<script") && !svg.contains("\"MNaN"));
}

#[test]
fn each_label_lies_on_a_halo_that_is_not_read_aloud() {
    let svg = String::from_utf8(render("preset:default", "a.svg", &["--pane", "world"])).unwrap();
    let texts: Vec<_> = svg.lines().filter(|line| line.starts_with("<text")).collect();
    assert!(texts.len() > 10 && !svg.contains("paint-order"));
    for pair in texts.chunks(2) {
        let [halo, label] = [pair[0], pair[1]].map(|text| text.split_once('>').unwrap());
        assert_eq!(halo.1, label.1);
        assert!(halo.0.contains("aria-hidden=\"true\"") && halo.0.contains("user-select:none"), "{halo:?}");
        assert!(!label.0.contains("aria-hidden") && !label.0.contains("stroke"), "{label:?}");
    }
}

#[test]
fn a_sheet_has_every_stage() {
    let svg = String::from_utf8(render("preset:octave", "a.svg", &["--stage", "all"])).unwrap();
    assert_eq!(svg.matches("<svg x=").count(), 1 + 14);
    assert!(
        ["Data", "Mirror z", "Scale by the view angle", "Figure"]
            .iter()
            .all(|title| svg.contains(&format!(">{title}<")))
    );
}

#[test]
fn an_animation_starts_and_ends_on_the_stills_of_its_stage() {
    let options = |stage| ["--stage", stage, "--size", "240x180"];
    let apng = render("preset:default", "a.apng", &options("divide"));
    let mut reader = png::Decoder::new(std::io::Cursor::new(apng)).read_info().unwrap();
    let frames: Vec<_> = (0..reader.info().animation_control.unwrap().num_frames)
        .map(|_| {
            let mut frame = vec![0; 3 * 240 * 180];
            reader.next_frame(&mut frame).map(|_| frame).unwrap()
        })
        .collect();
    let still = |at| read_png(&render("preset:default", "a.png", &[&options("divide")[..], &["--at", at]].concat())).1;
    let differing = |a: &[u8], b: &[u8]| a.iter().zip(b).filter(|(a, b)| a.abs_diff(**b) > 24).count();
    assert_eq!([differing(&frames[0], &still("0")), differing(&frames[frames.len() - 1], &still("1"))], [0, 0]);
    assert!(differing(&frames[8], &frames[16]) > 1000);

    let gif = render("preset:default", "a.gif", &options("divide"));
    assert_eq!(gif::Decoder::new(&gif[..]).unwrap().into_iter().map(Result::unwrap).count(), frames.len());
}

#[test]
fn what_cannot_be_made_is_refused_and_leaves_the_old_file() {
    let folder = tempfile::tempdir().unwrap();
    for (name, more, cause) in [
        ("a.jpg", &[][..], ".svg"),
        ("a.svg", &["--raw"], ".png"),
        ("a.gif", &["--pane", "eye"], "animated"),
        ("a.gif", &["--size", "4000x10"], "2048"),
        ("a.png", &["--at", "0.5"], "--stage"),
        ("a.png", &["--stage", "turn", "--at", "1.5"], "from 0 to 1"),
        ("a.png", &["--stage", "turn", "--at", "-0.1"], "from 0 to 1"),
        ("a.png", &["--stage", "turn", "--at", "nan"], "from 0 to 1"),
        ("a.png", &["--stage", "all", "--at", "0.5"], "one instant"),
        ("a.gif", &["--stage", "turn", "--at", "0.5"], "one instant"),
        ("a.svg", &["--size", "16385x10"], "16"),
        ("a.png", &["--size", "16385x16385"], "16"),
    ] {
        let file = folder.path().join(name);
        std::fs::write(&file, "old").unwrap();
        let outcome = run(&[&["render", "preset:default", "-o", file.to_str().unwrap()], more].concat());
        assert!(outcome.code == 2 && outcome.error.contains(cause), "{more:?}: {}", outcome.error);
        assert_eq!(std::fs::read(file).unwrap(), b"old");
    }
}

#[test]
fn the_app_saves_each_kind() {
    let mut app = Harness::drawing("preset:cabinet");
    for (format, name, start) in
        [("PNG", "png", &b"\x89PNG"[..]), ("SVG", "svg", b"<svg"), ("Animated GIF", "gif", b"GIF89a")]
    {
        ["File", "Save a figure", format].into_iter().for_each(|name| app.click(name));
        app.enter("Width of the figure", "320");
        app.enter("Height of the figure", "200");
        // The harness takes the GPU away while it settles, so these frames are run by hand.
        let at = app.rect("Save…").center();
        [true, false].into_iter().for_each(|pressed| app.press(at, egui::PointerButton::Primary, pressed));
        let saved = (0..100_000).find_map(|_| {
            app.frame(Vec::new());
            app.asked.borrow_mut().saved.pop()
        });
        let (file, bytes) = saved.unwrap();
        assert!(file.ends_with(name) && bytes.starts_with(start), "{file}");
        assert!(format != "PNG" || read_png(&bytes).0 == [320, 200]);
        app.settle();
    }
}
