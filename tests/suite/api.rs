//! The typed API, used as an outside program would.

use crate::support::{assert_near, assert_same_matrix, json, matrix, numbers, vector};
use viewchain::glam::{DMat4, DVec3, dvec3};
use viewchain::{Api, Call, FindingCode, Scene, Severity, Shape, Space};

fn cube_through(projection: Call) -> viewchain::OpenGlBuilder {
    Scene::opengl().projection([projection]).view([Call::translate(dvec3(0.0, 0.0, -4.0))]).object(Shape::Cube(1.0), [])
}

#[test]
fn a_point_lands_where_each_api_puts_it() {
    // 2 right, 1.5 up and 4 away is (0.5, 0.5) in GL's NDC, and its depth is (1.25·4 − 2.25)/4 = 0.6875.
    for (api, y) in [(Api::OpenGl, 20.0 + 225.0), (Api::WebGpu, 20.0 + 75.0), (Api::Vulkan, 20.0 + 75.0)] {
        let lens = Call::frustum(-1.0, 1.0, -0.75, 0.75, 1.0, 9.0).for_api(api);
        let scene =
            cube_through(lens).api(api).viewport(10.0, 20.0, 400.0, 300.0).depth_range(0.0, 0.5).build().unwrap();
        let journey = scene.follow(dvec3(2.0, 1.5, 0.0));
        assert_near(&journey.window.unwrap().to_array(), &[310.0, y, 0.5 * 1.6875 / 2.0], 1e-9, &format!("{api:?}"));
        assert!(journey.visible);
        let back = scene.matrix(Space::Object, Space::Window).unwrap().project_point3(journey.window.unwrap());
        assert_near(&back.to_array(), &[2.0, 1.5, 0.0], 1e-9, "backwards");
    }
}

#[test]
fn the_stages_multiply_to_the_whole_and_only_clipping_and_the_divide_have_no_matrix() {
    let scene = cube_through(Call::ortho(-2.0, 2.0, -1.5, 1.5, 1.0, 9.0)).build().unwrap();
    let stages = scene.stages();
    let without: Vec<_> = stages.iter().filter(|stage| stage.matrix.is_none()).map(|stage| stage.id.as_str()).collect();
    assert_eq!(without, ["clip", "divide"]);
    let whole = stages.iter().filter_map(|stage| stage.matrix).fold(DMat4::IDENTITY, |so_far, matrix| matrix * so_far);
    // 200 pixels to a unit, about the middle; z = 0 is 4 away, which is 3/8 of the way from near to far.
    let expected = DMat4::from_translation(dvec3(400.0, 300.0, 0.375)) * DMat4::from_scale(dvec3(200.0, 200.0, -0.125));
    assert_same_matrix(whole, expected, 1e-12, "window from object");
}

#[test]
fn an_undefined_camera_answers_none_and_says_why() {
    let view = Call::look_at(DVec3::Y * 5.0, DVec3::ZERO, DVec3::Y);
    let scene = Scene::opengl()
        .projection([Call::perspective(45.0, 4.0 / 3.0, 1.0, 9.0)])
        .view([view])
        .object(Shape::Teapot(1.0), [])
        .build()
        .unwrap();
    let journey = scene.follow(DVec3::X);
    assert_eq!((journey.world, journey.eye, journey.window, journey.visible), (Some(DVec3::X), None, None, false));
    assert_eq!(scene.matrix(Space::Eye, Space::World), None);
    let finding = scene.findings().remove(0);
    assert_eq!(
        (finding.code, finding.severity, finding.code.id()),
        (FindingCode::UpParallel, Severity::Error, "up-parallel")
    );
    assert!(!finding.message.contains('*') && finding.mend.unwrap().scene.follow(DVec3::X).visible);
}

#[test]
fn what_is_no_scene_is_refused_with_its_cause() {
    let lens = || Call::ortho(-1.0, 1.0, -1.0, 1.0, 1.0, 9.0);
    for (refused, cause) in [
        (cube_through(lens()).window(0, 10).build(), "window"),
        (cube_through(Call::perspective(f64::NAN, 1.0, 1.0, 9.0)).build(), "not a number"),
        (cube_through(lens()).object(Shape::Sphere(f64::INFINITY), []).build(), "finite"),
        (cube_through(lens()).view(vec![Call::scale(DVec3::ONE); 200]).build(), "128 calls"),
        (Scene::octave().campos(DVec3::NAN).build(), "finite"),
    ] {
        let error = refused.unwrap_err();
        assert!(error.to_string().contains(cause) && error.line().is_none(), "{error}");
    }
}

#[test]
fn built_axes_give_the_matrices_that_octave_did() {
    for case in json("reference/octave.json")["cases"].as_array().unwrap() {
        let axes = &case["axes"];
        let (pair, each) = (
            |key: &str| <[f64; 2]>::try_from(numbers(&axes[key])).unwrap(),
            |key: &str, value: &str| ["x", "y", "z"].map(|axis| axes[format!("{axis}{key}")] == value),
        );
        let (figure, place, [azimuth, elevation]) =
            (numbers(&case["figure"]), numbers(&axes["position"]), pair("view"));
        let mut builder = Scene::octave()
            .figure(figure[0] as u32, figure[1] as u32)
            .position(place[0], place[1], place[2], place[3])
            .axis(pair("xlim"), pair("ylim"), pair("zlim"))
            .log(each("scale", "log"))
            .reverse(each("dir", "reverse"))
            .view(azimuth, elevation);
        for key in [
            "dataaspectratio",
            "plotboxaspectratio",
            "cameraposition",
            "cameratarget",
            "cameraupvector",
            "cameraviewangle",
        ] {
            builder = match key {
                _ if axes[format!("{key}mode")] == "auto" => builder,
                "dataaspectratio" => builder.daspect(vector(&axes[key])),
                "plotboxaspectratio" => builder.pbaspect(vector(&axes[key])),
                "cameraposition" => builder.campos(vector(&axes[key])),
                "cameratarget" => builder.camtarget(vector(&axes[key])),
                "cameraupvector" => builder.camup(vector(&axes[key])),
                _ => builder.camva(numbers(&axes[key])[0]),
            };
        }
        let ours = builder.build().unwrap().matrix(Space::Eye, Space::Object).unwrap();
        assert_same_matrix(ours, matrix(&case["x_gl_mat1"]), 1e-9, &case["code"].to_string());
    }
}

#[test]
fn the_docs_list_every_finding() {
    let docs = std::fs::read_to_string(crate::support::data("../../docs/formats.md")).unwrap();
    for code in FindingCode::ALL {
        assert!(docs.contains(&format!("`{}`", code.id())), "{code:?}");
    }
}
