//! A case of our own for every finding code, with its line and its mend.

use crate::code_reading::{codes, read};
use crate::harness::Harness;
use crate::support::*;
use viewchain::scene::findings::{self, Severity};

fn program(projection: &str, modelview: &str) -> String {
    format!(
        "glutInitWindowSize(640, 480);\nglMatrixMode(GL_PROJECTION);\n{projection}\nglMatrixMode(GL_MODELVIEW);\n{modelview}\nglutSolidSphere(1, 9, 9);"
    )
}

const LENS: &str = "gluPerspective(40, 4 / 3.0, 2, 30);";
const BACK: &str = "glTranslatef(0, 0, -8);";
const GLM_LENS: &str = "glm::mat4 proj = glm::perspective(0.7f, 4.f / 3, 2.f, 30.f);";
const GLM_VIEW: &str = "glm::mat4 view = glm::lookAt(glm::vec3(1, 2, 7), glm::vec3(0), glm::vec3(0, 1, 0));";

/// Each code, with a text that has that fault alone and the line to blame.
fn faulty() -> Vec<(&'static str, String, Option<u32>)> {
    vec![
        ("eye-at-target", program(LENS, "gluLookAt(0, 0, 0, 0, 0, 0, 0, 1, 0);"), Some(5)),
        ("up-parallel", program(LENS, "gluLookAt(0, 0, 8, 0, 0, 0, 0, 0, 1);"), Some(5)),
        ("near-not-positive", program("gluPerspective(40, 4 / 3.0, -2, 30);", BACK), Some(3)),
        ("empty-volume", program("glOrtho(-4, 4, -3, 3, 5, 5);", BACK), Some(3)),
        ("behind-camera", program(LENS, "glTranslatef(0, 0, 8);"), Some(5)),
        ("behind-camera", program(LENS, "gluLookAt(0, 0, 8, 0, 0, 9, 0, 1, 0);"), Some(5)),
        ("behind-camera", program("glOrtho(-4, 4, -3, 3, 0, 10);", "glTranslatef(0, 0, 5);"), Some(5)),
        ("nearer-than-near", program("gluPerspective(40, 4 / 3.0, 10, 30);", BACK), Some(3)),
        ("beyond-far", program(LENS, "glTranslatef(0, 0, -40);"), Some(3)),
        ("outside-sides", program(LENS, "glTranslatef(30, 0, -8);"), Some(5)),
        ("too-small", program("gluOrtho2D(0, 6400, 0, 4800);", "glTranslatef(100, 100, 0);"), Some(3)),
        ("no-projection", program("", BACK), Some(5)),
        ("projection-stacked", program(&[LENS; 2].join(" "), BACK), Some(3)),
        ("view-on-projection", program(&format!("{LENS} gluLookAt(0, 0, 8, 0, 0, 0, 0, 1, 0);"), ""), Some(3)),
        (
            "fov-in-degrees",
            format!("{GLM_VIEW}\nglm::mat4 proj = glm::perspective(45.0f, 4.f / 3, 2.f, 30.f);"),
            Some(2),
        ),
        ("fov-in-radians", program("gluPerspective(M_PI / 4, 4 / 3.0, 2, 30);", BACK), Some(3)),
        ("integer-aspect", program("gluPerspective(40, 640 / 480, 2, 30);", BACK), Some(3)),
        (
            "integer-aspect",
            format!(
                "int w = 480, h = 600; glViewport(0, 0, w, h);\nfloat ratio = w / h;\ngluPerspective(40, ratio, 2, 30); {BACK}"
            ),
            Some(3),
        ),
        ("aspect-mismatch", program("gluPerspective(40, 1, 2, 30);", BACK), Some(3)),
        ("aspect-mismatch", program("glOrtho(-2, 2, -2, 2, 2, 30);", BACK), Some(3)),
        ("viewport-mismatch", program(&format!("glViewport(0, 0, 320, 240); {LENS}"), BACK), None),
        ("viewport-mismatch", program(&format!("glViewport(640, 480, 640, 480); {LENS}"), BACK), None),
        (
            "matrix-not-initialised",
            format!("{GLM_LENS}\n{GLM_VIEW}\nglm::mat4 model;\nmodel = glm::scale(model, glm::vec3(2));"),
            Some(3),
        ),
        (
            "matrix-transposed",
            program(LENS, "float m[] = {1,0,0,0, 0,1,0,0, 0,0,1,-8, 0,0,0,1}; glLoadMatrixf(m);"),
            Some(5),
        ),
        ("product-order", format!("{GLM_LENS}\n{GLM_VIEW}\nglm::mat4 mvp = view * proj;\n"), Some(3)),
        (
            "product-order",
            format!("char *s = \"gl_Position = view * proj * vec4(p, 1);\";\n{GLM_LENS}\n{GLM_VIEW}"),
            Some(1),
        ),
        (
            "product-order",
            format!("{GLM_LENS}\n{GLM_VIEW} s.setMat4(\"view\", proj); s.setMat4(\"projection\", view);"),
            Some(2),
        ),
        (
            "matrix-transposed",
            format!("{GLM_LENS}\n{GLM_VIEW} auto mvp = proj * view;\nglUniformMatrix4fv(at, 1, GL_TRUE, &mvp[0][0]);"),
            Some(3),
        ),
        ("no-projection", program("gluLookAt(0, 0, 8, 0, 0, 0, 0, 1, 0);", ""), Some(6)),
        ("depth-precision", program("gluPerspective(40, 4 / 3.0, 0.00001, 30);", BACK), Some(3)),
        ("depth-range-mismatch", format!("VkViewport viewport;\n{GLM_LENS}\nproj[1][1] *= -1;\n{GLM_VIEW}"), Some(2)),
        (
            "depth-range-mismatch",
            program(&format!("glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE); {LENS}"), BACK),
            Some(3),
        ),
        ("octave-no-perspective", "view(3)\ncamproj perspective".into(), None),
        ("octave-up-skewed", "view(3); camva(10); camup([1 1 0])".into(), None),
        ("octave-up-undefined", "view(2); camup([1 0 1])".into(), None),
        ("argument-count", program("glFrustum(-1, 1, -1, 1, 2);", BACK), Some(3)),
        ("assumed", program("gluPerspective(fieldOfView, 4 / 3.0, 2, 30);", BACK), Some(3)),
        ("skipped", program(LENS, &format!("{BACK} applyOrbitCamera();")), Some(5)),
    ]
}

#[test]
fn every_code_is_found_alone_on_its_line_and_its_mend_works() {
    for (code, text, line) in faulty() {
        let mut findings = findings::of(&read(&text));
        assert_eq!(
            findings.iter().map(|finding| (finding.code.id(), finding.line)).collect::<Vec<_>>(),
            [(code, line)],
            "{text}"
        );
        match findings.remove(0).mend {
            Some(mend) => assert_eq!(codes(&mend.scene), [""; 0], "{text}\nafter {}", mend.label),
            None => assert!(matches!(code, "argument-count" | "assumed" | "skipped"), "{code} has no mend"),
        }
    }
}

#[test]
fn correct_code_gets_no_error_and_no_warning() {
    let correct = [
        program("glOrtho(-4, 4, 3, -3, -10, 10);", ""),
        program("glFrustum(-12, 12, -9, 9, 30, 2);", &format!("glDepthFunc(GL_GREATER); {BACK}")),
        program(LENS, "gluLookAt(0, 0, 8, 0, 0, 0, 0, -1, 0);"),
        program(LENS, "glRotatef(10, 0, 0, 1); gluLookAt(0, 0, 8, 0, 0, 0, 0, 1, 0);"),
        program("gluPerspective(2, 4 / 3.0, 50, 300);", "glTranslatef(0, 0, -100);"),
        format!("{LENS}\n{BACK}\nglutSolidTeapot(1);"),
        LENS.into(),
        "gluPerspective(60, 16.0 / 9, 1, 100);".into(),
        "glBegin(GL_POINTS); glVertex2f(0, 0); glEnd();".into(),
        "glViewport(0, 0, 1920, 1080); glOrtho(0, 1920, 0, 1080, -1, 1); glRectf(10, 10, 500, 300);".into(),
        format!(
            "#define GLM_FORCE_CTOR_INIT\n{GLM_LENS}\nglm::mat4 view;\nview = glm::translate(view, glm::vec3(0, 0, -8));"
        ),
        format!(
            "glm::mat4 model;\n{GLM_LENS}\n{GLM_VIEW}\nmodel = glm::mat4(1);\nglm::mat3 n = glm::transpose(glm::inverse(glm::mat3(model)));"
        ),
        "view(3); camorbit(20, 10); camroll(15); camzoom(2)".into(),
    ];
    correct.iter().for_each(|text| assert_eq!(faults(&read(text)), [""; 0], "{text}"));
}

#[test]
fn scenes_made_with_sliders_get_the_same_findings() {
    let mut app = Harness::new("preset:perspective");
    app.enter("gluPerspective far", "2.2");
    assert_eq!(
        findings::of(&app.scene()).iter().map(|it| (it.code.id(), it.severity)).collect::<Vec<_>>(),
        [("beyond-far", Severity::Error)]
    );
}

#[test]
fn paste_finding_mend_and_undo() {
    let mut app = Harness::new("preset:default");
    app.click("Paste code");
    app.frame(vec![egui::Event::Paste("just words".into())]);
    app.click("Show it");
    assert!(app.shows("no camera code") && app.shows("just words") && app.scene() == preset("default"));
    app.key_with(egui::Modifiers::COMMAND, egui::Key::A);
    app.frame(vec![egui::Event::Paste(program(LENS, "glTranslatef(0, 0, -40);"))]);
    app.click("Show it");
    assert!(
        app.shows("Error: It is too far away") && app.shows(&format!("line 3: {LENS}")) && app.shows("P is clipped")
    );
    app.click("Set far to 50");
    assert!(!app.shows("too far away") && !app.shows("P is clipped"));
    app.click("Undo");
    assert!(app.shows("too far away"));
}

#[test]
fn an_assumption_is_edited_on_its_card_and_the_scene_is_copied_as_code() {
    let mut app = Harness::new("preset:default");
    app.frame(vec![egui::Event::Paste(program(LENS, "glTranslatef(0, 0, -cam.distance);"))]);
    app.settle();
    app.enter("cam.distance", "12");
    ["File", "Export as code", "GLM", "Copy"].into_iter().for_each(|name| app.click(name));
    assert!(app.asked.borrow().copied.contains("glm::vec3(0.0f, 0.0f, -12.0f)"));
}

/// The lines that get `argument-count` when `call` is the second line of a text in the language of `file_name`.
fn miscounted_lines(file_name: &str, call: &str) -> Vec<Option<u32>> {
    let first = if file_name.ends_with(".rs") {
        "let a: f32 = 1.0; gl::Viewport(0, 0, 8, 6)"
    } else {
        "glViewport(0, 0, 8, 6)"
    };
    let end = if file_name.ends_with(".py") { "" } else { ";" };
    let options = viewchain::code::Options { file_name: file_name.into(), ..Default::default() };
    let scene = viewchain::code::read(&format!("{first}{end}\n{call}{end}"), &options).unwrap();
    findings::of(&scene).iter().filter(|it| it.code.id() == "argument-count").map(|it| it.line).collect()
}

#[test]
fn a_drawing_or_camera_call_with_the_wrong_count_is_reported() {
    let wrong = [
        ("a.c", "glMatrixMode()"),
        ("a.c", "glMatrixMode(GL_PROJECTION, 1)"),
        ("a.c", "glLoadIdentity(GL_MODELVIEW)"),
        ("a.c", "glPushMatrix(1)"),
        ("a.c", "glPopMatrix(1)"),
        ("a.c", "glLoadMatrixf()"),
        ("a.c", "glMultMatrixf(1,0,0,0, 0,1,0,0, 0,0,1,0, 0,0,0,1)"),
        ("a.c", "glClipControl(GL_LOWER_LEFT)"),
        ("a.c", "glBegin()"),
        ("a.c", "glEnd(GL_QUADS)"),
        ("a.c", "glVertex3f(1)"),
        ("a.c", "glVertex3fv(1, 2, 3)"),
        ("a.c", "glColor3f(1, 0)"),
        ("a.c", "glColor3f(1, 0, 0,5)"),
        ("a.c", "glNewList(1)"),
        ("a.c", "glEndList(1)"),
        ("a.c", "glCallList()"),
        ("a.c", "glDrawArrays(GL_TRIANGLES, 3)"),
        ("a.c", "glDrawElements(GL_TRIANGLES, 36, GL_UNSIGNED_INT)"),
        ("a.c", "gluSphere(1, 9, 9)"),
        ("a.c", "gluCylinder(quadric, 1, 2)"),
        ("a.c", "gluDisk(quadric)"),
        ("a.c", "glutCylinder(1, 2)"),
        ("a.cs", "GL.Begin()"),
        ("a.py", "gluSphere()"),
        ("a.js", "gl.drawArrays(gl.TRIANGLES)"),
        ("a.js", "const p = mat4.perspective()"),
        ("a.js", "const m = mat4.translate(mat4.create())"),
        ("a.js", "mat4.multiply(mat4.create(), mat4.create())"),
        ("a.rs", "let m = Mat4::from_rotation_translation(Quat::IDENTITY)"),
    ];
    let silent: Vec<_> = wrong.iter().filter(|(file, call)| miscounted_lines(file, call) != [Some(2)]).collect();
    assert!(silent.is_empty(), "{silent:#?}");
}

#[test]
fn the_counts_of_other_bindings_are_not_reported() {
    let right = [
        ("a.c", "gluCylinder(quadric, 1, 1, 2, 9, 9)"),
        ("a.c", "glCallLists(3, GL_UNSIGNED_BYTE, text)"),
        ("a.cpp", "int sizes[] = {1, 2}; sort(sizes.begin(), sizes.end())"),
        ("a.cpp", "painter().end(1)"),
        ("a.java", "gl.glLoadMatrixf(entries, 0)"),
        ("a.java", "gl.glVertex3fv(corner, 0)"),
        ("a.java", "gl.glColor3fv(red, 0)"),
        ("a.java", "glDrawElements(GL_TRIANGLES, indices)"),
        ("a.java", "glDrawElements(GL_TRIANGLES, GL_UNSIGNED_INT, indices)"),
        ("a.cs", "GL.Color3(Color.Red)"),
        ("a.cs", "GL.Vertex3(corner)"),
        ("a.py", "glColor4f(*color)"),
        ("a.js", "import { mat4 } from 'wgpu-matrix'; const m = mat4.multiply(mat4.create(), mat4.create())"),
        ("a.js", "import { mat4 } from 'wgpu-matrix'; const view = mat4.lookAt(eye, target, up)"),
        ("a.py", "gluCylinder(quadric, *sizes)"),
        ("a.js", "gl.drawArrays(gl.TRIANGLES, 0, 3, 0); const m = mat4.create()"),
    ];
    let blamed: Vec<_> = right.iter().filter(|(file, call)| !miscounted_lines(file, call).is_empty()).collect();
    assert!(blamed.is_empty(), "{blamed:#?}");
}

#[test]
fn mending_one_argument_keeps_what_was_found_about_another() {
    let scene = read(&program("gluPerspective(60, 800 / 600, 0.1, 10);", "glTranslatef(0, 0, -40);"));
    let mended = |scene: &viewchain::Scene, code: &str| {
        findings::of(scene).into_iter().find(|finding| finding.code.id() == code).unwrap().mend.unwrap().scene
    };
    let both = mended(&mended(&scene, "beyond-far"), "integer-aspect");
    assert_eq!(both.gl().unwrap().projection[0].arguments(), [60.0, 800.0 / 600.0, 0.1, 50.0]);
}
