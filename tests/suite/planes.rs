//! Which plane is which, when they are swapped or an API turns them round.

use crate::harness::Harness;
use crate::support::{cube_through, data, read_png};
use viewchain::Scene;
use viewchain::state::pane::{Pane, Subject};

/// A small red cube in front of a large blue one.
fn two_cubes(near: f64, far: f64) -> String {
    format!(
        "version = 1\n[camera.opengl]\nprojection = ['gluPerspective(50, 1.3333, {near}, {far})']\n\
         [[objects]]\nshape = 'cube'\ncolor = '#ff0000'\nmodel = ['glTranslate(0, 0, -4)']\n\
         [[objects]]\nshape = 'cube'\nsize = [5]\ncolor = '#0000ff'\nmodel = ['glTranslate(0, 0, -10)']"
    )
}

fn middle_pixel(input: &str) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let [from, to] = ["input.txt", "out.png"].map(|name| folder.path().join(name).to_str().unwrap().to_string());
    std::fs::write(&from, input).unwrap();
    assert_eq!(crate::cli::run(&["render", &from, "--raw", "--size", "40x30", "-o", &to]).code, 0);
    read_png(&std::fs::read(to).unwrap()).1[3 * (15 * 40 + 20)..][..3].into()
}

#[test]
fn with_near_and_far_swapped_the_further_object_wins_unless_the_test_is_turned_round_too() {
    assert_eq!([middle_pixel(&two_cubes(1.0, 30.0)), middle_pixel(&two_cubes(30.0, 1.0))], [[255, 0, 0], [0, 0, 255]]);
    let program = std::fs::read_to_string(data("swapped_planes.c")).unwrap();
    assert_eq!(middle_pixel(&program), [0, 0, 255]);
    let reversed_z = program
        .replace("glEnable(GL_DEPTH_TEST);", "glEnable(GL_DEPTH_TEST); glDepthFunc(GL_GREATER); glClearDepth(0);");
    assert_eq!(middle_pixel(&reversed_z), [255, 0, 0]);
}

#[test]
fn each_plane_is_labelled_by_its_own_argument() {
    let app = Harness::new(&two_cubes(14.0, 2.0));
    // Whichever is further from the eye, near is the plane that gets z = −1.
    assert!(app.shows("near, z = −1") && app.shows("far, z = 1"), "{:?}", app.texts);
    let labels = crate::drawing::panel(&app.scene(), Subject::Pane(Pane::Eye)).drawing.labels;
    let distance = |name: &str| -labels.iter().find(|label| label.text == name).unwrap().anchors[0].z;
    crate::support::assert_near(&[distance("near"), distance("far")], &[14.0, 2.0], 1e-9, "the labels");
}

#[test]
fn pointing_at_bottom_lights_the_lower_face_under_every_api() {
    for (api, words) in
        [("opengl", ""), ("webgpu", "zero-to-one"), ("vulkan", "zero-to-one y-down"), ("vulkan", "zero-to-one")]
    {
        let scene = format!(
            "version = 1\n[camera.opengl]\napi = '{api}'\nprojection = ['glFrustum(-1, 1, -0.75, 0.75, 1, 5) {words}']\n[[objects]]\nshape = 'cube'\nmodel = ['glTranslate(0, 0, -3)']"
        );
        let mut app = Harness::drawing(&scene);
        let pane = app.rect("Eye pane");
        let mut height_of_light = |name: &str| {
            app.hover(app.rect(name).center());
            let picture = app.screenshot();
            let is_lit = |&(x, y): &(usize, usize)| {
                matches!(picture.rgba[4 * (1280 * y + x)..][..3], [230..=255, 200..240, 120..170])
            };
            let pixels = (pane.top() as usize..pane.bottom() as usize)
                .flat_map(|y| (pane.left() as usize..pane.right() as usize).map(move |x| (x, y)));
            let rows: Vec<_> = pixels.filter(is_lit).map(|(_, y)| y).collect();
            -(rows.iter().sum::<usize>() as f64) / rows.len() as f64
        };
        assert!(height_of_light("glFrustum bottom") < height_of_light("glFrustum top"), "{api} {words}");
    }
}

#[test]
fn a_message_about_depth_is_true_of_its_own_numbers() {
    let messages = |scene: Scene| {
        let findings = scene.trace(&[])["findings"].as_array().unwrap().clone();
        findings
            .iter()
            .map(|finding| format!("{} {}", finding["code"], finding["message"]))
            .collect::<Vec<_>>()
            .concat()
    };
    // 9.5 to 10.5 is between 1 and 60. It is lost because WebGPU keeps only the further half of that box.
    let halved = "version = 1\n[camera.opengl]\napi = 'webgpu'\nprojection = ['glOrtho(-2, 2, -1.5, 1.5, 1, 60)']\nview = ['glTranslate(0, 0, -10)']\n[[objects]]\nshape = 'cube'";
    let halved = messages(Scene::from_toml(halved).unwrap());
    assert!(halved.contains("depth-range-mismatch") && !halved.contains("nearer than near"), "{halved}");
    for (projection, view, truth) in [
        (
            &["gluPerspective(45, 1.3333, 30, 8)"][..],
            "glTranslate(0, 0, -3)",
            "2.5 to 3.5 in front of the eye, which is nearer than far = 8",
        ),
        (
            &["gluPerspective(45, 1.3333, 8, 1)"],
            "glTranslate(0, 0, -20)",
            "19.5 to 20.5 in front of the eye, which is beyond near = 8",
        ),
        (&["glOrtho(-2, 2, -1.5, 1.5, 9, 5)"], "glTranslate(0, 0, -20)", "beyond near = 9"),
        (
            &["glOrtho(-2, 2, -1.5, 1.5, 1, 30)", "glScale(1, 1, 10)"],
            "glTranslate(0, 0, -10)",
            "which the whole projection puts at 3",
        ),
    ] {
        let said = messages(cube_through(projection, &[view]));
        assert!(said.contains(truth), "{said}");
    }
}

#[test]
fn one_press_mends_a_near_plane_pushed_to_the_far_one_or_past_it() {
    for (near, words) in [("8", "near = far = 8"), ("9", "the wrong way round")] {
        let mut app = Harness::new("preset:default");
        app.enter("glFrustum near", near);
        assert!(app.shows(words), "{near}");
        app.click("Set near");
        assert!(app.scene().findings().is_empty() && !app.scene().chain().closer_is_deeper(), "{near}");
    }
}
