use crate::harness::Harness;
use crate::support::*;
use viewchain::Scene;
use viewchain::geometry::Bounds;
use viewchain::scene::obj::{Model, ObjReader};

const SQUARE: &str = "v 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\n";

fn read(text: &str) -> Model {
    ObjReader::read_all(text.into()).unwrap()
}

/// Positive for what faces +z.
fn areas(model: &Model) -> Vec<f64> {
    let area = |[a, b, c]: [viewchain::glam::DVec3; 3]| (b - a).cross(c - a).z / 2.0 * model.half_size.powi(2);
    model.mesh.triangles.iter().map(|triangle| area(triangle.map(|corner| model.mesh.position(corner)))).collect()
}

/// A sheet of `side` × `side` quads.
pub fn sheet(side: usize) -> String {
    let vertices = (0..=side).flat_map(|y| (0..=side).map(move |x| format!("v {x} {y} {}\n", (x * y) % 3)));
    let corners = (0..side).flat_map(|y| (0..side).map(move |x| y * (side + 1) + x + 1));
    vertices.chain(corners.map(|n| format!("f {n} {} {} {}\n", n + 1, n + side + 2, n + side + 1))).collect()
}

#[test]
fn every_way_of_writing_a_face_gives_the_same_mesh() {
    let plain = read(&format!("{SQUARE}f 1 2 3 4"));
    assert_eq!(areas(&plain), [2.0, 2.0]);
    assert!(plain.mesh.vertices.iter().all(|vertex| vertex.normal.z == 1.0));
    let faces = [
        "f -4 -3 -2 -1",
        "mtllib missing.mtl\nusemtl red\nvt 0 0\nvn 0 0 1\ns off\nf 1/1/1 2/1/1 3/1/1 4/1/1",
        "f\t1//1  2//1 3//1 4//1 # a quad\r\n",
        "f 1 2 \\\n 3 4",
    ];
    for text in faces
        .map(|face| format!("{SQUARE}{face}"))
        .into_iter()
        .chain([format!("\u{feff}f 1 2 3 4\r{}", SQUARE.replace('\n', "\r"))])
    {
        assert_eq!(read(&text).mesh, plain.mesh, "{text}");
    }
    let utf16 = format!("\u{feff}{SQUARE}f 1 2 3 4").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(ObjReader::read_all(utf16).unwrap().mesh, plain.mesh);
}

#[test]
fn a_concave_polygon_keeps_its_shape() {
    // An L of area 3, started where a fan would cover its notch.
    let areas = areas(&read("v 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nv 0 0 0\nv 2 0 0\nf 1 2 3 4 5 6"));
    assert!(areas.iter().all(|area| *area >= 0.0) && areas.iter().sum::<f64>() == 3.0, "{areas:?}");
}

#[test]
fn a_model_of_any_scale_or_place_ends_up_in_the_picture() {
    for (size, offset) in [(1e-9, 0.0), (1.0, 0.0), (1e12, 0.0), (1.0, 4e9)] {
        let text: String = [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]]
            .map(|p| p.map(|part| f64::from(part) * size + offset))
            .map(|[x, y, z]| format!("v {x} {y} {z}\n"))
            .concat();
        let mut scene = preset("default");
        scene.import("tetra.obj", read(&format!("{text}f 1 3 2\nf 1 2 4\nf 2 3 4\nf 1 4 3")));
        let (chain, (mesh, object_from_mesh)) = (scene.chain(), scene.objects[0].geometry(&scene.chain()));
        let journeys: Vec<_> = mesh
            .vertices
            .iter()
            .map(|vertex| chain.follow(object_from_mesh.transform_point3(vertex.position.as_dvec3())))
            .collect();
        assert!(
            journeys.iter().all(|journey| journey.visible)
                && Bounds::around(journeys.iter().map(|it| it.window.unwrap())).size().x > 150.0,
            "{size} at {offset}"
        );
        assert_eq!(Scene::from_toml(&scene.to_toml()).unwrap(), scene);
    }
}

#[test]
fn a_broken_file_names_its_line_and_leaves_the_scene_alone() {
    let broken = [
        ("v 1 2", "line 5: a vertex needs three"),
        ("v 1 nan 2", "line 5: nan is not"),
        ("\nf 1 2 9\nf 1 2 3", "line 6: there is no vertex 9"),
        ("f 0 1 2", "line 5: there is no vertex 0"),
        ("f -5 1 2", "line 5"),
        ("f 1 2", "line 5: a face needs"),
        ("f1 2 3", "line 5"),
        ("", "no faces"),
    ];
    let mut app = Harness::new("preset:ortho");
    for (ending, message) in broken {
        app.open_file("bad.obj", format!("{SQUARE}{ending}").as_bytes());
        assert!(app.shows("bad.obj could not be opened") && app.shows(message), "{ending}: {:?}", app.texts.last());
        assert_eq!(app.scene(), preset("ortho"));
    }
}

#[test]
fn a_model_too_large_for_the_scene_file_is_named_and_can_be_put_back() {
    let (mut app, obj) = (Harness::new("preset:default"), sheet(160));
    app.open_file("big.obj", obj.as_bytes());
    let whole = app.scene();
    app.key_with(egui::Modifiers::COMMAND, egui::Key::S);
    assert!(app.shows("big.obj is too large for a scene file"));
    let (name, bytes) = app.asked.borrow_mut().saved.remove(0);
    app.open_file(&name, &bytes);
    assert!(app.shows("The mesh is missing"));
    app.open_file("big.obj", obj.as_bytes());
    assert!(app.scene() == whole);
}
