//! Pasted code, against what the real libraries made of it.

use crate::reference::{cases, check_octave_case, check_opengl_case};
use crate::support::*;
use viewchain::Scene;
use viewchain::code::{self, Options};
use viewchain::glam::{DMat4, DVec3, dcamera, dvec3};
use viewchain::input;
use viewchain::scene::findings;

pub fn read(text: &str) -> Scene {
    Scene::from_code(text).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

pub fn codes(scene: &Scene) -> Vec<&'static str> {
    findings::of(scene).iter().map(|finding| finding.code.id()).collect()
}

pub fn samples(folder: &str) -> Vec<(String, String)> {
    let paths = std::fs::read_dir(data(folder)).unwrap().map(|entry| entry.unwrap().path());
    let mut samples: Vec<_> = paths
        .filter(|path| !path.ends_with("expected.json"))
        .map(|path| (path.file_name().unwrap().to_str().unwrap().to_owned(), std::fs::read_to_string(&path).unwrap()))
        .collect();
    samples.sort();
    samples
}

fn clip_from_object(scene: &Scene) -> DMat4 {
    matrix(&scene.trace(&[])["clip_from_object"])
}

#[test]
fn every_pasted_sample_gives_its_findings_and_numbers() {
    let (expected, samples) = (json("pasted/expected.json"), samples("pasted"));
    assert_eq!(samples.len(), expected.as_object().unwrap().len());
    for (name, text) in samples {
        let (scene, expected) = (read(&text), &expected[&name]);
        let wanted: Vec<_> =
            expected["findings"].as_array().unwrap().iter().map(|code| code.as_str().unwrap()).collect();
        assert!(
            wanted.iter().all(|code| codes(&scene).contains(code))
                && faults(&scene).iter().all(|code| wanted.contains(code)),
            "{name}: {:?}",
            codes(&scene)
        );
        if expected["clip_from_object"].is_array() {
            assert_same_matrix(clip_from_object(&scene), matrix(&expected["clip_from_object"]), 1e-5, &name);
        }
        for key in ["x_gl_mat1", "x_gl_mat2"].into_iter().filter(|key| expected[key].is_array()) {
            assert_near(&numbers(&scene.trace(&[])["octave"][key]), &numbers(&expected[key]), 1e-9, &name);
        }
        assert_eq!(Scene::from_toml(&scene.to_toml()).unwrap(), scene, "{name}");
    }
}

#[test]
fn the_code_of_every_reference_case_gives_the_recorded_result() {
    cases("opengl", 120).iter().for_each(|case| check_opengl_case(&read(case["code"].as_str().unwrap()), case));
    cases("octave", 150).iter().for_each(|case| check_octave_case(&read(case["code"].as_str().unwrap()), case));
}

#[test]
fn one_camera_written_as_a_whole_program_in_each_language() {
    let eye = dvec3(1.0, 2.0, 8.0);
    let expected = dcamera::rh::proj::opengl::perspective(50f64.to_radians(), 4.0 / 3.0, 0.5, 40.0)
        * dcamera::rh::view::look_at_mat4(eye, eye - DVec3::Z, DVec3::Y)
        * DMat4::from_translation(dvec3(0.5, 1.0, -1.0))
        * DMat4::from_rotation_y(20f64.to_radians());
    for (name, text) in samples("programs") {
        let scene = read(&text);
        assert_same_matrix(
            clip_from_object(&scene),
            expected,
            1e-9,
            &format!("{name}\n{}", scene.to_toml().split("[source]").next().unwrap()),
        );
        assert_eq!(codes(&scene), [""; 0], "{name}: {:?}", findings::of(&scene).first().map(|it| &it.message));
    }
}

#[test]
fn numbers_and_arithmetic_follow_each_language() {
    let x = |text: &str| read(text).chain().modelview().w_axis.x;
    let c = [
        ("7 / 2", 3.0),
        ("-7 / 2", -3.0),
        ("7 / 2.f", 3.5),
        ("(float)7 / 2", 3.5),
        ("(float)(7 / 2)", 3.0),
        ("float(7) / 2", 3.5),
        ("static_cast<GLdouble>(7) / 2", 3.5),
        ("(int)2.9 + 7 % 4", 5.0),
        ("0x10 + 0b11 + 010 + 1'000u", 1027.0),
        ("1e2f + .5F + 2. + 25E-2L", 102.75),
        ("2 - -3 * (1 + 1)", 8.0),
        ("1 < 2 && !0 ? 4 : 5", 4.0),
        ("powf(2, 3) + std::max(1, 2) + sqrt(16.0)", 14.0),
        ("1 << 3", 8.0),
    ];
    c.into_iter().for_each(|(sum, value)| assert_eq!(x(&format!("glTranslatef({sum}, 0, 0);")), value, "{sum}"));
    let others = [
        ("float w = 7; int h = 2.9; glTranslatef(w / h, 0, 0);", 3.5),
        ("def f():\n  glTranslatef(7 / 2 + -7 // 2 + -1 % 3 + -2 ** 2 + 1_0, 0, 0)", 7.5),
        ("let m = Mat4::from_translation(Vec3::new((7 / 2) as f32 + 1_f32.max(2.), 0., 0.));", 5.0),
        ("const model = mat4.create(); mat4.translate(model, model, [7 / 2, 0, 0]);", 3.5),
    ];
    others.into_iter().for_each(|(text, value)| assert_eq!(x(text), value, "{text}"));
    let axes = read("a = 2; ax = gca;\nset(ax, 'XLim', [-a -1], 'ylim', [a - 1, a^2]); ax.ZDir = 'reverse';\nfor k = 1:2:5, az = k * 10; end\nview([az 7/2]), axis equal").axes().unwrap().clone();
    assert_eq!(
        (axes.limits, axes.view, axes.reversed, axes.data_aspect),
        ([[-2.0, -1.0], [1.0, 4.0], [0.0, 1.0]], [50.0, 3.5], [false, false, true], Some(DVec3::ONE))
    );
}

#[test]
fn each_library_has_its_own_conventions() {
    use dcamera::{lh, rh};
    let glm = "glm::mat4 p = glm::perspective(0.8f, 1.5f, 1.0f, 9.0f);";
    let cases = [
        (format!("#define GLM_FORCE_DEPTH_ZERO_TO_ONE\n{glm}"), rh::proj::directx::perspective(0.8, 1.5, 1.0, 9.0)),
        (format!("#define GLM_FORCE_LEFT_HANDED\n{glm}"), lh::proj::opengl::perspective(0.8, 1.5, 1.0, 9.0)),
        (
            format!("#define GLM_FORCE_DEPTH_ZERO_TO_ONE\n{glm}\np[1][1] *= -1;"),
            rh::proj::vulkan::perspective(0.8, 1.5, 1.0, 9.0),
        ),
        (
            "auto p = glm::perspectiveFovLH_ZO(0.8f, 600.f, 400.f, 1.f, 9.f);".into(),
            lh::proj::directx::perspective(0.8, 1.5, 1.0, 9.0),
        ),
        (
            "auto p = glm::ortho(0.f, 8.f, 0.f, 6.f);".into(),
            rh::proj::opengl::orthographic(0.0, 8.0, 0.0, 6.0, -1.0, 1.0),
        ),
        (
            "let p = Mat4::perspective_rh_gl(0.8, 1.5, 1.0, 9.0);".into(),
            rh::proj::opengl::perspective(0.8, 1.5, 1.0, 9.0),
        ),
        (
            "let p = Mat4::perspective_infinite_reverse_lh(0.8, 1.5, 1.0);".into(),
            lh::proj::directx::perspective_infinite_reverse(0.8, 1.5, 1.0),
        ),
        (
            "let p = glam::camera::rh::proj::vulkan::orthographic(0., 8., 0., 6., 1., 9.);".into(),
            rh::proj::vulkan::orthographic(0.0, 8.0, 0.0, 6.0, 1.0, 9.0),
        ),
        (
            "const p = mat4.perspectiveZO(mat4.create(), 0.8, 1.5, 1, null);".into(),
            rh::proj::directx::perspective_infinite(0.8, 1.5, 1.0),
        ),
        ("p = glm.frustum(-1, 2, -3, 4, 1, 9)".into(), rh::proj::opengl::frustum(-1.0, 2.0, -3.0, 4.0, 1.0, 9.0)),
    ];
    for (text, expected) in cases {
        assert_same_matrix(clip_from_object(&read(&text)), expected, 1e-12, &text);
        assert_eq!(faults(&read(&text)), [""; 0], "{text}");
    }
}

#[test]
fn nothing_is_misread_silently() {
    let lens = "glMatrixMode(GL_PROJECTION);\ngluPerspective(45, 4 / 3.0, 1, 50);\nglMatrixMode(GL_MODELVIEW);\n";
    let reported = [
        ("camera.apply();", "skipped"),
        ("glMultMatrixf(trackball.rotation);", "skipped"),
        ("glTranslatef(0, 0, -5 $ 3 @);", "skipped"),
        ("Then call gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0) as usual", "skipped"),
        ("glTranslatef(0, 0, -5 / 0.0);", "skipped"),
        ("glTranslatef(0, 0, -zoomOf(scene));", "assumed"),
        ("float d = 5; scanf(\"%f\", &d); glTranslatef(0, 0, -d);", "assumed"),
        ("float d = 5; if (wide) d = 9; glTranslatef(0, 0, -d);", "assumed"),
        ("if (following) glTranslatef(0, 0, -5);", "assumed"),
        ("for (int i = 0; i < n; i++) glTranslatef(0, 0, -5);", "assumed"),
    ];
    for (line, code) in reported {
        let findings = findings::of(&read(&format!("{lens}{line}\nglutSolidCube(1);")));
        assert!(
            findings.iter().any(|finding| (finding.code.id(), finding.line) == (code, Some(4))),
            "{line}: {:?}",
            findings.iter().map(|it| it.code.id()).collect::<Vec<_>>()
        );
        assert!(
            findings.iter().all(|finding| finding.severity != findings::Severity::Error),
            "{line}: the code is not to blame for a guess"
        );
    }
    for (text, code) in [
        ("let p = nalgebra_glm::perspective(1.5, 0.8, 1.0, 9.0);", "skipped"),
        ("mat4.perspective(45, 1.5, 1, 9, pMatrix);", "skipped"),
        ("surf(x, y, z)\nview(10, 20)", "assumed"),
        ("subplot(2, 1, 1)\nview(3)", "skipped"),
    ] {
        assert!(codes(&read(text)).contains(&code), "{text}");
    }
    for prose in [
        "",
        "Dear all, the view from here is lovely.",
        "int main() { printf(\"gluLookAt(1)\"); // glRotatef(1, 0, 1, 0);\n}",
    ] {
        assert!(Scene::from_code(prose).unwrap_err().to_string().contains("no camera code"), "{prose}");
    }
}

#[test]
fn an_assumption_can_be_changed_without_losing_slider_edits() {
    use viewchain::scene::field::{Field, List};
    let mut scene = read("gluPerspective(2 * halfAngle, 4 / 3.0, 1, 50);\nglTranslatef(0, 0, -7);");
    scene.set(Field::Argument(List::Projection, 0, 3), 20.0);
    let changed = code::with_assumption(&scene, "halfAngle", 30.0).unwrap();
    assert_eq!(changed.gl().unwrap().projection[0].arguments(), [60.0, 4.0 / 3.0, 1.0, 20.0]);
    assert_eq!(codes(&changed), [""; 0]);
}

#[test]
fn saved_and_pasted_forms_of_the_samples_give_the_same_trace() {
    let numbered = |text: &str, form: fn(usize, &str) -> String| {
        text.lines().enumerate().map(|(index, line)| form(index + 1, line)).collect::<Vec<_>>().join("\n").into_bytes()
    };
    for (name, text) in [samples("pasted"), samples("programs")].concat() {
        let utf16 = |order: fn(u16) -> [u8; 2]| format!("\u{feff}{text}").encode_utf16().flat_map(order).collect();
        let mut quotes = ['“', '”'].into_iter().cycle();
        let slide: String = text
            .chars()
            .map(|letter| match letter {
                ' ' => '\u{a0}',
                '-' => '−',
                '\'' => '’',
                '"' => quotes.next().unwrap(),
                _ => letter,
            })
            .collect();
        let forms: [Vec<u8>; 9] = [
            format!("\u{feff}{text}").into(),
            text.replace('\n', "\r\n").into(),
            utf16(u16::to_le_bytes),
            utf16(u16::to_be_bytes),
            text.chars().map(|letter| if letter == '–' { 0x96 } else { letter as u8 }).collect(),
            slide.into(),
            numbered(&text, |number, line| format!("{number:>3}  {line}")),
            numbered(&text, |number, line| format!("{number:02}: {line}")),
            text.replace("    ", "\t").into(),
        ];
        let expected = read(&text).trace(&[]);
        for (index, bytes) in forms.into_iter().enumerate() {
            let scene = input::read_file(bytes, &Options::default())
                .unwrap_or_else(|error| panic!("{name}, form {index}: {error}"))
                .0
                .scene;
            assert!(scene.trace(&[]) == expected, "{name}, form {index}: {:?}", codes(&scene));
        }
    }
}

#[test]
fn fragments_with_unbalanced_braces_are_read() {
    let calls = "gluPerspective(45, 4 / 3.0, 1, 50);\nglTranslatef(0, 0, -7);\nglutSolidCube(1);\n";
    for text in [
        format!("}}\n}} else {{\n{calls}"),
        format!("void display() {{\n{calls}"),
        format!("```c\n...\n{calls}}}\n```\nWhy is gluPerspective(45) black?"),
        calls.replace(";\n", "\n"),
    ] {
        assert_eq!(
            (clip_from_object(&read(&text)), faults(&read(&text))),
            (clip_from_object(&read(calls)), vec![]),
            "{text}"
        );
    }
}

#[test]
fn a_change_that_is_not_understood_is_never_passed_over() {
    let look = "gluLookAt(eye[0], eye[1], eye[2], 0, 0, 0, 0, 1, 0)";
    let texts = [
        format!("float eye[3] = {{0, 0, 1}};\nmemcpy(eye, home, sizeof(eye));\n{look};"),
        format!("Vector3 eye(0, 0, 1);\neye.set(0, 0, 5);\n{look};"),
        format!("import numpy as np\neye = np.array([0, 0, 1])\neye[:2] = [1, 2]\n{look}"),
        "float d = 0;\nstd::cin >> d;\ngluLookAt(0, 0, d, 0, 0, 0, 0, 1, 0);".into(),
        "import numpy as np\nm = np.identity(4)\nm[:3, 3] = [1, 2, -8]\nglMultMatrixf(m.T)".into(),
        "const q = quat.create(), model = mat4.create();\nquat.fromEuler(q, 0, 30, 0);\nmat4.fromQuat(model, q);"
            .into(),
        "p = [1 2 3];\np(1:2) = [200 -300];\ncampos(p)".into(),
        "glm::mat4 view(1.0f);\nglm::translate(view, glm::vec3(0, 0, -3));".into(),
    ];
    for text in texts {
        let scene = read(&text);
        assert!(
            codes(&scene).iter().any(|code| matches!(*code, "assumed" | "skipped"))
                && faults(&scene).iter().all(|code| *code == "skipped"),
            "{text}: {:?}",
            codes(&scene)
        );
    }
}

#[test]
fn references_numpy_and_handles_are_followed() {
    let slide = |text: &str| read(text).chain().modelview().w_axis.truncate();
    let rows = "import numpy as np\nt = np.array([[1, 0, 0, 1], [0, 1, 0, 2], [0, 0, 1, -8], [0, 0, 0, 1]])\ns = np.array([[2, 0, 0, 0], [0, 2, 0, 0], [0, 0, 2, 0], [0, 0, 0, 1]])";
    assert_eq!(
        slide("glm::vec3 by(0, 0, 5); float &h = by.y; h = 2; glTranslatef(by.x, by.y, by.z);"),
        dvec3(0.0, 2.0, 5.0)
    );
    assert_eq!(slide(&format!("{rows}\nglMultMatrixf((s @ t).T)")), dvec3(2.0, 4.0, -16.0));
    assert_eq!(slide(&format!("{rows}\nglMultMatrixf(np.dot(t, s).flatten(order='F'))")), dvec3(1.0, 2.0, -8.0));
    assert_eq!(slide("W::W() : back(10) {}\nvoid W::paintGL() { glTranslatef(0, 0, -back); }"), dvec3(0.0, 0.0, -10.0));
    assert!(
        read("Ubo ubo{};\nubo.proj = glm::perspective(0.8f, 1.5f, 1.f, 9.f);\nubo.proj[1][1] *= -1;")
            .chain()
            .projection()
            .y_axis
            .y
            < 0.0
    );
    assert_eq!(
        codes(&read(
            "axis([0 1 0 1 0 1]); h = light; set(h, 'Position', [1 0 1]); t = title('x'); t.Position = [1 2 3];"
        )),
        [""; 0]
    );
}

#[test]
fn an_assumption_knows_its_kind_and_keeps_its_saved_name() {
    use viewchain::scene::source::AssumptionKind::{Condition, Number, PlotLimit};
    let assumed = |text: &str, expected: &[(&str, _)]| {
        let source = read(text).source.unwrap();
        let found: Vec<_> = source.assumptions.iter().map(|it| (it.name.as_str(), it.kind())).collect();
        assert_eq!(found, expected);
    };
    assumed("if (depth > min) glTranslatef(0, 0, iffy);", &[("if depth > min", Condition), ("iffy", Number)]);
    assumed("glTranslatef(0, 0, depth > min);", &[("depth > min", Number)]);
    assumed("plot(a, b)\nview(3)", &["x min", "x max", "y min", "y max"].map(|name| (name, PlotLimit)));
}
