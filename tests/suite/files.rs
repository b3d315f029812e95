//! Scene files and links.

use crate::support::*;
use viewchain::link;
use viewchain::scene::text::decode;
use viewchain::state::State;
use viewchain::{Scene, input};

fn refusal(text: &str) -> String {
    input::read(text).unwrap_err().to_string()
}

#[test]
fn a_bad_scene_file_is_refused_with_its_cause() {
    let gl = |rest: &str| refusal(&format!("version = 1\n[camera.opengl]\n{rest}"));
    assert!(gl("veiw = []").starts_with("line 3: unknown key `veiw`"));
    assert!(gl("view = ['gluLookAt(1, 2)']").contains("gluLookAt takes 9 numbers, not 2"));
    assert!(gl("view = ['glTranslate(1, 2, inf)']").contains("`inf` in glTranslate is not a number"));
    assert!(gl("view = ['glSpin(1)']").contains("unknown call `glSpin`"));
    assert!(gl("depth_range = [0, nan]").contains("`depth_range` must be a finite number"));
    assert!(gl("window = [0, 600]").contains("between 1 and 16384"));
    assert!(gl("[probe]\nobject = 3").contains("object 3"));
    assert!(
        gl("[[objects]]\nshape = 'mesh'\nmesh = { vertices = [[0, 0, 0]], triangles = [[0, 0, 1]] }")
            .contains("vertex 1")
    );
    assert!(refusal("[camera.opengl]").contains("version = 1"));
    assert!(refusal("version = 2\n[camera.holographic]").contains("newer viewchain"));
    assert!(refusal("preset:nope").contains("there is no preset `nope`"));
}

#[test]
fn a_scene_reads_alike_however_it_was_saved() {
    let mut scene = preset("default");
    scene.title = "Café – déjà vu".into();
    let text = scene.to_toml();
    let utf16 = |order: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(order).collect::<Vec<_>>();
    let marked = format!("\u{feff}{text}");
    let windows_1252 = text.chars().map(|letter| if letter == '–' { 0x96 } else { letter as u8 }).collect();
    let forms = [
        marked.clone().into_bytes(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        utf16(u16::to_le_bytes, &marked),
        utf16(u16::to_be_bytes, &marked),
        utf16(u16::to_le_bytes, &text),
        windows_1252,
        format!("```toml\n{}```", text.replace("Café – déjà vu", "Café \\u2013 déjà vu")).into(),
    ];
    for bytes in forms {
        assert_eq!(input::read(&decode(&bytes)).unwrap().scene, scene);
    }
    let from_a_slide = Scene::from_toml("version\u{a0}= 1\ntitle = “a”\n[camera.octave]\nview = [−10, 20]").unwrap();
    assert_eq!(from_a_slide.axes().unwrap().view, [-10.0, 20.0]);
}

#[test]
fn an_untouched_preset_links_by_name() {
    assert_eq!(link::fragment(&preset("octave").into()), "#preset=octave");
    assert_eq!(input::read("https://example.org/x/?embed#preset=octave").unwrap(), State::from(preset("octave")));
}

#[test]
fn code_is_not_taken_for_toml_because_of_how_a_line_starts() {
    for start in ["[cameraX, 0, 5]", "[camera.x, 0, 5]", "[[stepX, 0], 0, 5][0]", "[[objects, 0], 0, 5][0]", "[probe]"]
    {
        let code = format!("const view = mat4.create();\nmat4.lookAt(view,\n{start},\n[0, 0, -9], [0, 1, 0]);");
        assert!(input::read(&code).is_ok_and(|state| state.scene.source.is_some()), "{start}");
    }
    // A damaged scene still gets TOML's own complaint.
    for damaged in [
        "version = 1\n[camera.opengl\nview = ['gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0)']",
        "version = 1\n[camera.opengll]",
    ] {
        assert_eq!(input::read(damaged).unwrap_err().line(), Some(2), "{damaged}");
    }
}

#[test]
fn a_file_in_a_legacy_code_page_opens_with_a_warning() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("scene.toml");
    // "Куб" in Windows-1251, a cube in GBK and in EUC-KR, and then "Куб" in UTF-8.
    for (title, warns) in [
        (&b"\xca\xf3\xe1"[..], true),
        (b"\xc1\xa2\xb7\xbd", true),
        (b"\xc5\xa5\xba\xea", true),
        ("Куб".as_bytes(), false),
    ] {
        let bytes = [b"version = 1\ntitle = '", title, b"'\n[camera.opengl]"].concat();
        std::fs::write(&file, &bytes).unwrap();
        let outcome = crate::cli::run(&["trace", file.to_str().unwrap()]);
        assert_eq!((outcome.code, outcome.error.contains("line 2 is not Unicode")), (0, warns));
        let mut app = crate::harness::Harness::new("preset:default");
        app.open_file("scene.toml", &bytes);
        assert_eq!((app.scene().objects.len(), app.shows("save the file as UTF-8")), (0, warns));
    }
}
