use crate::random::*;
use crate::support::{assert_near, assert_same_matrix, call};
use proptest::prelude::*;
use viewchain::camera::chain::{Chain, Space};
use viewchain::camera::function::Function;
use viewchain::camera::stage::{Role, Stage, product};
use viewchain::camera::volume::Volume;
use viewchain::drawing::motion::{matrix_so_far, pose};
use viewchain::glam::{DMat3, DMat4, DVec3, dcamera};
use viewchain::link;
use viewchain::scene::explain;
use viewchain::state::State;
use viewchain::state::walk::Walk;
use viewchain::{Scene, matrices};

/// As the chain lists them, as they are first stepped, and with every stage the other way.
fn walks(chain: &Chain) -> [Walk; 4] {
    let closed = |stage: &&Stage| !stage.is_group();
    let ids = |stages: Vec<&Stage>| stages.into_iter().map(|stage| stage.id.clone()).collect();
    [
        Walk::listed(chain.clone()),
        Walk::new(chain.clone(), &Default::default()),
        Walk::new(chain.clone(), &ids(chain.all_stages().collect())),
        Walk::new(chain.clone(), &ids(chain.all_stages().filter(closed).collect())),
    ]
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn the_stages_multiply_to_the_whole(scene in scene()) {
        let chain = scene.chain();
        for stage in chain.all_stages() {
            prop_assert!(explain::sentence(stage, &chain).ends_with('.'));
            if !stage.parts.is_empty() {
                assert_same_matrix(product(&stage.parts), stage.matrix, 1e-12, &stage.id);
            }
        }
        for walk in walks(&chain) {
            assert_same_matrix(walk.product_at(walk.position_of(Space::Clip)), chain.projection() * chain.modelview(), 1e-11, "to clip space");
            let journey = chain.follow(scene.probe.point);
            if journey.visible {
                assert_near(&walk.point_at(scene.probe.point, walk.end()).to_array(), &journey.window.unwrap().extend(1.0).to_array(), 1e-7, "the probe");
            }
        }
    }

    #[test]
    fn each_animation_runs_from_matrix_to_matrix(scene in scene()) {
        let chain = scene.chain();
        for walk in walks(&chain) {
            for position in 0..=walk.end() {
                let at_rest = pose(&walk, position as f64);
                // Before the divide w is drawn as 1.
                let upper_rows = |matrix: DMat4| DMat4::from_diagonal(DVec3::ONE.extend(0.0)) * matrix;
                assert_same_matrix(upper_rows(at_rest.from_object), upper_rows(walk.product_at(position)), 1e-11, "at rest");
                for nearby in [position as f64 - 1e-9, position as f64 + 1e-9] {
                    assert_same_matrix(pose(&walk, nearby).from_object, at_rest.from_object, 1e-4, "no jump at either end");
                }
                for sixteenth in 1..16 {
                    let between = pose(&walk, position as f64 + f64::from(sixteenth) / 16.0);
                    prop_assert!(between.from_object.is_finite() && between.from_eye.is_finite());
                }
            }
        }
    }

    #[test]
    fn turns_and_slides_stay_rigid(eye in vector(-5.0, 5.0), angle in -400.0..400.0, t in 0.0..1.0) {
        let view = call(&format!("gluLookAt({}, {}, {}, 0, 0, 0, 0.2, 1, 0)", eye.x, eye.y, eye.z));
        let camera = viewchain::camera::opengl::GlCamera { view: vec![view], ..Default::default() };
        let chain = camera.chain(&[call(&format!("glRotate({angle}, 1, 2, 3)"))]);
        assert_same_matrix(matrix_so_far(&chain.stages[0], t), DMat4::from_axis_angle(DVec3::new(1.0, 2.0, 3.0).normalize(), f64::to_radians(angle * t)), 1e-12, "through its angle");
        for stage in chain.all_stages().filter(|stage| stage.role == Role::View) {
            let turn = DMat3::from_mat4(matrix_so_far(stage, t));
            prop_assert!((turn * turn.transpose()).abs_diff_eq(DMat3::IDENTITY, 1e-9));
        }
    }

    #[test]
    fn a_scene_survives_its_file_and_its_link(scene in scene()) {
        prop_assert_eq!(&Scene::from_toml(&scene.to_toml()).unwrap(), &scene);
        let state = State::from(scene);
        prop_assert_eq!(link::read(&link::link("https://example.org/a/#old", &state)).unwrap(), state);
    }

    #[test]
    fn the_volumes_corners_are_the_cubes(scene in scene()) {
        let chain = scene.chain();
        let volume = Volume::of(&chain, [-1e7, 1e7]).unwrap();
        for (index, corner) in volume.corners.into_iter().enumerate().filter(|(index, _)| !volume.cut_short[index / 4]) {
            let ndc = chain.matrix(Space::Clip, Space::Eye).project_point3(corner);
            let depth = if (index < 4) != chain.closer_is_deeper() { chain.api.least_depth() } else { 1.0 };
            assert_near(&ndc.to_array(), &[(index & 1) as f64 * 2.0 - 1.0, (index & 2) as f64 - 1.0, depth], 1e-6, "a corner");
        }
    }

    #[test]
    fn the_textbook_matrices_are_glams(a in vector(0.2, 3.0), b in vector(4.0, 9.0), up in vector(-1.0, 1.0)) {
        use dcamera::rh::{proj::opengl, view};
        let same = |ours, glams| assert_same_matrix(ours, glams, 1e-12, "against glam");
        same(matrices::look_at(b, a, up).unwrap(), view::look_at_mat4(b, a, up.normalize()));
        same(matrices::rotation(a.x * 100.0, up), DMat4::from_axis_angle(up.normalize(), (a.x * 100.0).to_radians()));
        same(matrices::perspective(a.x * 50.0, a.y, a.z, b.z), opengl::perspective((a.x * 50.0).to_radians(), a.y, a.z, b.z));
        same(matrices::frustum(-a.x, b.x, -a.y, b.y, a.z, b.z), opengl::frustum(-a.x, b.x, -a.y, b.y, a.z, b.z));
        same(matrices::ortho(-a.x, b.x, -a.y, b.y, -a.z, b.z), opengl::orthographic(-a.x, b.x, -a.y, b.y, -a.z, b.z));
    }

    #[test]
    fn switching_projection_keeps_the_framing_at_the_target(fovy in 10.0..120.0, offset in vector(-2.0, 2.0)) {
        let mut scene = crate::support::cube_through(&[&format!("gluPerspective({fovy}, 1.5, 1, 20)")], &["gluLookAt(0, 0, 7, 0, 0, 0, 0, 1, 0)"]);
        let pixel = |scene: &Scene| scene.chain().follow(offset.with_z(0.0)).window.unwrap().truncate().to_array();
        let before = pixel(&scene);
        for function in [Function::Ortho, Function::Frustum, Function::Perspective] {
            scene.switch_projection(0, function);
            prop_assert_eq!(scene.gl().unwrap().projection[0].function(), function);
            assert_near(&pixel(&scene), &before, 0.05, function.name());
        }
    }
}
