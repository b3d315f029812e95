//! Against what real Mesa and real GNU Octave computed.

use crate::support::*;
use serde_json::Value;
use viewchain::Scene;
use viewchain::camera::octave::Axes;
use viewchain::camera::opengl::GlCamera;
use viewchain::glam::dvec3;
use viewchain::scene::Camera;
use viewchain::scene::object::{Object, Shape};

pub fn cases(name: &str, count: usize) -> Vec<Value> {
    let cases = json(&format!("reference/{name}.json"))["cases"].as_array().unwrap().clone();
    assert_eq!(cases.len(), count);
    cases
}

/// The scene of recorded calls, each a name and its arguments.
pub fn scene_of_calls(calls: impl IntoIterator<Item = (String, Vec<f64>)>) -> Scene {
    let (mut camera, mut object) = (GlCamera { window: [640, 480], ..Default::default() }, Object::new(Shape::Cube));
    for (name, arguments) in calls {
        let as_call =
            || call(&format!("{name}({})", viewchain::numbers::list(&arguments, |number| number.to_string())));
        match name.as_str() {
            "glViewport" => camera.viewport = Some(arguments.try_into().unwrap()),
            "glDepthRange" => camera.depth_range = arguments.try_into().unwrap(),
            "gluPerspective" | "glFrustum" | "glOrtho" => camera.projection.push(as_call()),
            "gluLookAt" => camera.view.push(as_call()),
            "glTranslated" | "glRotated" | "glScaled" => object.model.push(as_call()),
            _ => {}
        }
    }
    Scene::new(Camera::OpenGl(camera), vec![object])
}

pub fn check_opengl_case(scene: &Scene, case: &Value) {
    let what = case["code"].as_str().unwrap();
    let points = case["points"].as_array().unwrap();
    let trace = scene.trace(&points.iter().map(|point| vector(&point["object"])).collect::<Vec<_>>());
    for key in ["modelview", "projection"] {
        assert_same_matrix(matrix(&trace[key]), matrix(&case[key]), 1e-4, what);
    }
    assert_eq!(numbers(&trace["viewport"]), numbers(&case["viewport"]));
    for (index, point) in points.iter().enumerate() {
        let ours = &trace["points"][index];
        assert_eq!(ours["visible"], !point["window"].is_null(), "{what}");
        if !point["window"].is_null() {
            let (ours, mesa) = (numbers(&ours["window"]), numbers(&point["window"]));
            assert_near(&ours[..2], &mesa[..2], 0.05, what);
            assert_near(&ours[2..], &mesa[2..], 1e-4, what);
        }
    }
}

#[test]
fn opengl_cameras_match_mesa() {
    for case in cases("opengl", 120) {
        let calls = case["calls"].as_array().unwrap().iter().map(|call| {
            (call[0].as_str().unwrap().to_owned(), call.as_array().unwrap().iter().filter_map(Value::as_f64).collect())
        });
        check_opengl_case(&scene_of_calls(calls), &case);
    }
}

/// Only what was manual is fed in: the rest is to be computed.
pub fn axes_of(case: &Value) -> Axes {
    let recorded = &case["axes"];
    let manual = |name: &str| Some(&recorded[name]).filter(|_| recorded[format!("{name}mode")] == "manual");
    let each_axis = |property: &str| ["x", "y", "z"].map(|axis| &recorded[format!("{axis}{property}")]);
    Axes {
        limits: each_axis("lim").map(|limits| numbers(limits).try_into().unwrap()),
        reversed: each_axis("dir").map(|direction| direction == "reverse"),
        log: each_axis("scale").map(|scale| scale == "log"),
        view: numbers(&recorded["view"]).try_into().unwrap(),
        data_aspect: manual("dataaspectratio").map(vector),
        plot_box_aspect: manual("plotboxaspectratio").map(vector),
        eye: manual("cameraposition").map(vector),
        target: manual("cameratarget").map(vector),
        up: manual("cameraupvector").map(vector),
        view_angle_degrees: manual("cameraviewangle").and_then(Value::as_f64),
        figure: serde_json::from_value(case["figure"].clone()).unwrap(),
        position: numbers(&recorded["position"]).try_into().unwrap(),
        ..Axes::default()
    }
}

pub fn check_octave_case(scene: &Scene, case: &Value) {
    let (what, trace) = (case["code"].as_str().unwrap(), scene.trace(&[]));
    for key in ["x_gl_mat1", "x_gl_mat2", "x_zlim", "bb"] {
        assert_near(&numbers(&trace["octave"][key]), &numbers(&case[key]), 1e-9, &format!("{key} of {what}"));
    }
    for key in ["cameraposition", "cameratarget", "cameraupvector", "cameraviewangle"] {
        assert_near(&numbers(&trace["octave"][key]), &numbers(&case["axes"][key]), 1e-9, &format!("{key} of {what}"));
    }
}

pub fn scene_of(axes: Axes) -> Scene {
    Scene::new(Camera::Octave(axes.into()), Vec::new())
}

#[test]
fn octave_axes_match_octave() {
    for case in cases("octave", 150) {
        let axes = axes_of(&case);
        assert_near(
            &axes.data_aspect_in_effect().to_array(),
            &numbers(&case["axes"]["dataaspectratio"]),
            1e-9,
            case["code"].as_str().unwrap(),
        );
        check_octave_case(&scene_of(axes), &case);
    }
}

#[test]
fn octave_stages_multiply_to_the_recorded_matrices() {
    for case in cases("octave", 150) {
        let trace = scene_of(axes_of(&case)).trace(&[]);
        let product =
            |from: usize, to: usize| (from..to).rev().map(|index| matrix(&trace["stages"][index]["matrix"])).product();
        assert_same_matrix(product(0, 7), matrix(&case["x_gl_mat1"]), 1e-12, "seven stages");
        assert_same_matrix(product(7, 9), matrix(&case["x_gl_mat2"]), 1e-12, "x_viewport · x_projection");
        assert_same_matrix(product(0, 11), matrix(&trace["clip_from_object"]), 1e-12, "to clip space");
    }
}

#[test]
fn octave_hands_opengl_the_figure_pixel_with_y_up() {
    for case in cases("octave", 150) {
        let axes = axes_of(&case);
        let point = axes.corners()[1];
        let in_figure =
            (matrix(&case["x_gl_mat2"]) * matrix(&case["x_gl_mat1"])).transform_point3(axes.chain().plotted(point));
        let [near, far] = numbers(&case["x_zlim"])[..] else { panic!() };
        let expected = dvec3(
            in_figure.x,
            f64::from(axes.figure[1]) - in_figure.y,
            0.25 + 0.5 * (in_figure.z - near) / (far - near),
        );
        assert_near(
            &axes.chain().follow(point).window.unwrap().to_array(),
            &expected.to_array(),
            1e-7,
            case["code"].as_str().unwrap(),
        );
    }
}

#[test]
fn the_bridge_gives_octaves_picture_or_says_why_not() {
    let mut counts = [0; 3];
    for case in cases("octave", 150) {
        let axes = axes_of(&case);
        let Ok(bridge) = axes.bridge() else {
            assert!(axes.log.contains(&true));
            counts[0] += 1;
            continue;
        };
        counts[1 + usize::from(bridge.scale.is_some())] += 1;
        let camera = GlCamera {
            window: axes.figure,
            projection: vec![bridge.ortho],
            view: vec![bridge.look_at],
            ..Default::default()
        };
        let (gl, octave) = (camera.chain(bridge.scale.as_slice()), axes.chain());
        for corner in axes.solve().limits.corners() {
            let (ours, theirs) = (gl.follow(corner), octave.follow(corner));
            assert_near(
                &ours.window.unwrap().to_array()[..2],
                &theirs.window.unwrap().to_array()[..2],
                1e-6,
                case["code"].as_str().unwrap(),
            );
            assert!(ours.ndc.unwrap().z.abs() < 1.0);
        }
        let aim = octave.aim.unwrap();
        assert!(
            gl.follow(aim.eye).window.unwrap().z < gl.follow(aim.target).window.unwrap().z,
            "nearer things must hide further ones"
        );
    }
    assert!(counts.iter().all(|count| *count > 5), "{counts:?}");
}
