//! Parallel views, camera modes, the trackball, depth, clipping and conventions, against first principles.

use crate::random::{gl_scene, scene, seeded, vector as random_vector};
use crate::rendering::picture;
use crate::support::*;
use proptest::prelude::*;
use viewchain::Scene;
use viewchain::camera::chain::Space;
use viewchain::camera::convention::Api;
use viewchain::camera::depth::DepthFormat;
use viewchain::camera::opengl::{call_matrix, matrix_of};
use viewchain::camera::parallel::{as_look_at, as_rotations, as_world_moving, foreshortening};
use viewchain::camera::rig::{CharacterPose, Rig};
use viewchain::camera::trackball::{Method, cursor_in_ndc};
use viewchain::glam::{DMat4, DVec2, DVec3, dcamera, dvec2, dvec3};
use viewchain::scene::field::{Field, List};
use viewchain::state::pane::Pane;

#[test]
fn the_table_of_lengths() {
    let (isometric, dimetric) = ((2.0f64 / 3.0).sqrt(), (8.0f64 / 9.0).sqrt());
    let table = [
        ("isometric", [isometric; 3]),
        ("dimetric", [dimetric, dimetric, dimetric / 2.0]),
        ("trimetric", [0.91227, 0.81915, 0.70480]),
        ("cavalier", [1.0; 3]),
        ("cabinet", [1.0, 1.0, 0.5]),
    ];
    for (id, lengths) in table {
        let (scene, chain) = (preset(id), preset(id).chain());
        assert!(scene.model_calls(0).is_empty());
        assert_near(&foreshortening(chain.modelview()), &lengths, 1e-5, id);
        // The window is 600 pixels for 4 units.
        let on_screen = DVec3::AXES.map(|axis| {
            (chain.follow(axis).window.unwrap() - chain.follow(DVec3::ZERO).window.unwrap()).truncate().length() / 150.0
        });
        assert_near(&on_screen, &lengths, 1e-5, id);
    }
    let nearer = preset("cavalier").chain().modelview().z_axis;
    assert_near(
        &nearer.to_array(),
        &[-0.5f64.sqrt(), -0.5f64.sqrt(), 1.0, 0.0],
        1e-12,
        "+z comes down and left, and z is kept",
    );
}

#[test]
fn the_named_views_are_those_from_the_usual_eyes() {
    let eyes = [
        ("isometric", DVec3::ONE),
        ("dimetric", dvec3(1.0, 1.0, 7f64.sqrt())),
        ("front", DVec3::Z),
        ("back", -DVec3::Z),
        ("left", -DVec3::X),
        ("right", DVec3::X),
        ("top", DVec3::Y),
        ("bottom", -DVec3::Y),
    ];
    for (id, eye) in eyes {
        assert_near(&as_look_at(preset(id).chain().modelview()).unwrap().arguments()[..3], &eye.to_array(), 1e-12, id);
    }
    assert_eq!(as_look_at(preset("cabinet").chain().modelview()), None);
    assert_eq!(preset("drop-z").chain().projection(), DMat4::from_scale(dvec3(1.0, 1.0, 0.0)));
}

#[test]
fn a_dolly_zoom_holds_the_targets_plane_still_all_the_way_to_parallel() {
    let mut scene = preset("dolly-zoom");
    let aim = scene.gl().unwrap().aim().unwrap();
    let (beside, behind) =
        (aim.target + (aim.eye - aim.target).normalize().any_orthonormal_vector(), (aim.target - aim.eye).normalize());
    let pixel = |scene: &Scene, point| scene.gl().unwrap().chain(&[]).follow(point).window.unwrap().truncate();
    let held = pixel(&scene, beside);
    let mut parallax = f64::MAX;
    for angle in [60.0, 30.0, 5.0, 0.0] {
        scene.set(Field::Dolly, angle).unwrap();
        assert_eq!(scene.get(Field::Dolly), Some(angle));
        assert!(pixel(&scene, beside).distance(held) < 1e-3);
        let now = pixel(&scene, beside + behind).distance(held);
        assert!(now < std::mem::replace(&mut parallax, now));
    }
    assert!(parallax < 1e-3);
}

#[test]
fn the_first_person_presets_share_a_matrix_but_not_their_stages() {
    let [look_at, inverse] = ["first-person", "first-person-inverse"].map(|id| preset(id).trace(&[]));
    assert_same_matrix(matrix(&look_at["modelview"]), matrix(&inverse["modelview"]), 1e-12, "modelview");
    assert_ne!(look_at["stages"], inverse["stages"]);
}

#[test]
fn each_mode_puts_the_eye_where_it_says() {
    let eye = |id: &str| {
        let mut scene = preset(id);
        scene.place_character(CharacterPose { position: dvec3(1.0, 1.5, 2.0), heading_degrees: 90.0 });
        scene.set(Field::FlyTime, 0.25);
        scene.chain().matrix(Space::World, Space::Eye).w_axis.truncate().to_array()
    };
    let expected = [
        ("first-person", [1.0, 1.5, 2.0]),
        ("second-person", [4.0, 2.0, 3.0]),
        ("third-person", [-2.5, 3.0, 2.0]),
        ("fly-by", Rig::default().path[1].to_array()),
        ("free", [3.0, 4.0, 7.0]),
    ];
    expected.into_iter().for_each(|(id, expected)| assert_near(&eye(id), &expected, 1e-9, id));
}

#[test]
fn the_trackball_against_values_worked_by_hand() {
    assert_eq!(
        [dvec2(0.0, 0.0), dvec2(800.0, 150.0)].map(|cursor| cursor_in_ndc(cursor, dvec2(801.0, 601.0))),
        [dvec2(-1.0, 1.0), dvec2(1.0, 0.5)]
    );
    let turn = |method: Method, from, to, scale| {
        let turn = method.turn(from, to, scale, DVec3::Y);
        turn.axis.extend(turn.angle_degrees).to_array()
    };
    let start = dvec2(-0.2, 0.1);
    let cases = [
        // |d| = 0.5 puts p₁ at 30° from the pole; p₀ × p₁ is (−d.y, d.x, 0).
        (turn(Method::Trackball, start, start + dvec2(0.3, 0.4), 1.0), [-0.8, 0.6, 0.0, 30.0]),
        (turn(Method::Trackball, start, start + dvec2(0.25, 0.0), 2.0), [0.0, 1.0, 0.0, 30.0]),
        (turn(Method::Trackball, start, start + dvec2(0.0, -1.7), 1.0), [1.0, 0.0, 0.0, 90.0]),
        (turn(Method::Trackball, start, start + dvec2(0.0009, 0.0), 3.0), [0.0; 4]),
        // From 30° left of the pole to 30° right of it, doubled.
        (turn(Method::Arcball, dvec2(-0.5, 0.0), dvec2(0.5, 0.0), 1.0), [0.0, 1.0, 0.0, 120.0]),
        (turn(Method::Turntable, start, start + dvec2(0.5, 0.0), 1.0), [0.0, 1.0, 0.0, 45.0]),
    ];
    cases.iter().for_each(|(ours, by_hand)| assert_near(ours, by_hand, 1e-9, "axis and angle"));
}

#[test]
fn a_drag_turns_the_view_about_its_target() {
    for view in ["gluLookAt(6, 1, 2, 1, 1, 2, 0, 1, 0)", "glTranslate(0, 0, -5)"] {
        let mut scene = cube_through(&["gluPerspective(45, 1.3333, 1, 20)"], &[view]);
        scene.topic = Some(viewchain::scene::topics::Topic::Trackball);
        let (before, target) = (scene.chain().modelview(), scene.chain().aim.map_or(DVec3::ZERO, |aim| aim.target));
        scene.turn_by_drag([DVec2::ZERO, dvec2(0.3, 0.4)]);
        let axis = before.inverse().transform_vector3(dvec3(-0.8, 0.6, 0.0));
        let about_target = DMat4::from_translation(target)
            * DMat4::from_axis_angle(axis, 30f64.to_radians())
            * DMat4::from_translation(-target);
        assert_same_matrix(scene.chain().modelview(), before * about_target, 1e-4, view);
    }
    let mut octave = preset("octave");
    octave.turn_by_drag([DVec2::ZERO, dvec2(0.5, -0.1)]);
    assert_eq!(octave.axes().unwrap().view, [-82.5, 39.0]);
}

#[test]
fn one_step_of_depth_is_distance_squared_over_near() {
    let scene = preset("z-fighting");
    let curve = scene.depth_curve_at_probe(&scene.chain());
    let (near, far, distance) = (0.001, 30.0, 20.0);
    for (format, steps) in [(DepthFormat::Bits16, 65_535.0), (DepthFormat::Bits24, 16_777_215.0)] {
        assert_near(
            &[curve.step(format) * steps * near * far / (far - near)],
            &[distance * distance],
            1e-5,
            format.name(),
        );
    }
    assert_near(&[curve.distance_at(curve.depth_at(7.0))], &[7.0], 1e-6, "there and back");
    assert_eq!(DepthFormat::Bits4.stored(0.5 + 0.01), 8.0 / 15.0);
    let mut reversed = preset("reversed-depth");
    let step = |scene: &Scene| scene.depth_curve_at_probe(&scene.chain()).step(DepthFormat::Float);
    assert!(step(&reversed) < distance * 2f64.powi(-23));
    reversed.set_api(Api::OpenGl);
    assert!(step(&reversed) > 0.005, "−1..1 clipping throws the gain away");
}

#[test]
fn the_planes_fight_as_near_shrinks_and_stop_with_reversed_float_depth() {
    // The front plane covers this part of the picture, so any blue in it has come through.
    let blue = |scene: &Scene| {
        let picture = picture(scene, Pane::Window);
        (150..200)
            .flat_map(|y| (280..340).map(move |x| 4 * (600 * y + x)))
            .filter(|&at| picture.rgba[at + 2] > picture.rgba[at])
            .count()
    };
    let mut scene = preset("z-fighting");
    scene.probe.point.x = 100.0;
    assert!((300..2700).contains(&blue(&scene)), "{}", blue(&scene));
    let mut further = scene.clone();
    further.set(Field::Argument(List::Projection, 0, 2), 1.0);
    scene.use_reversed_float_depth(true);
    assert_eq!([blue(&further), blue(&scene)], [0, 0]);
}

#[test]
fn the_four_bit_depth_picture_holds_only_its_sixteen_greys() {
    let mut counts = [0usize; 256];
    picture(&preset("depth"), Pane::DepthBuffer)
        .rgba
        .chunks(4)
        .filter(|pixel| pixel[0] == pixel[2])
        .for_each(|pixel| counts[usize::from(pixel[0])] += 1);
    let greys: Vec<_> = (0..256).filter(|&grey| counts[grey] > 600).collect();
    assert!(greys.len() >= 4 && greys.iter().all(|grey| grey % 17 == 0), "{greys:?}");
}

#[test]
fn clipping_makes_two_vertices_on_the_near_plane() {
    let scene = preset("clipping");
    let triangle = scene.clipped_triangle(&scene.chain()).unwrap();
    let [a, b, c] = triangle.given.map(|vertex| vertex.0);
    let made: Vec<_> = triangle.made().flat_map(|vertex| vertex.0.to_array()).collect();
    let on_near = [b, a].map(|from| from.lerp(c, (-1.6 - from.z) / (c.z - from.z)).to_array());
    assert_near(&made, on_near.as_flattened(), 1e-9, "new vertices");
    assert!(triangle.given[2].1.w < 0.0 && triangle.kept.len() == 4);
}

#[test]
fn every_api_puts_the_top_of_the_picture_at_the_top_of_its_window() {
    let [gl, webgpu, vulkan] =
        ["conventions", "webgpu", "vulkan"].map(|id| preset(id).chain().follow(dvec3(1.0, 0.5, 0.0)));
    let (ndc, window) = (gl.ndc.unwrap(), gl.window.unwrap());
    assert_near(&webgpu.ndc.unwrap().to_array(), &[ndc.x, ndc.y, (ndc.z + 1.0) / 2.0], 1e-12, "WebGPU");
    assert_near(&vulkan.ndc.unwrap().to_array(), &[ndc.x, -ndc.y, (ndc.z + 1.0) / 2.0], 1e-12, "Vulkan");
    for other in [webgpu, vulkan] {
        assert_near(&other.window.unwrap().to_array(), &[window.x, 600.0 - window.y, window.z], 1e-9, "window");
    }
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn rotations_equal_their_look_at(alpha in -180.0..180.0f64, beta in -90.0..90.0f64) {
        let view = [call(&format!("axonometric({alpha}, {beta})"))];
        let (turned, (a, b)) = (matrix_of(&as_rotations(&view)), (alpha.to_radians(), beta.to_radians()));
        assert_same_matrix(matrix_of(&view), turned, 1e-12, "two rotations");
        let looked = call_matrix(&as_look_at(turned).unwrap());
        assert_near(&[looked.row(0), looked.row(1)].map(|row| row.to_array()).concat(), &[turned.row(0), turned.row(1)].map(|row| row.to_array()).concat(), 1e-9, "the same x and y");
        assert_near(&foreshortening(turned), &[a.cos().hypot(b.sin() * a.sin()), b.cos().abs(), a.sin().hypot(b.sin() * a.cos())], 1e-12, "lengths");
    }

    #[test]
    fn the_first_person_recipes_agree(position in random_vector(-50.0, 50.0), heading_degrees in -720.0..720.0) {
        let pose = CharacterPose { position, heading_degrees };
        let view = matrix_of(&pose.first_person_look_at());
        assert_same_matrix(matrix_of(&pose.first_person_inverse()), view, 1e-12, "two recipes");
        assert_same_matrix(matrix_of(&as_world_moving(view).unwrap()), view, 1e-7, "the world moving");
    }

    #[test]
    fn unproject_undoes_project(scene in scene()) {
        let (chain, point) = (scene.chain(), scene.probe.point);
        let journey = chain.follow(point);
        if journey.clip.unwrap().w > 0.01 {
            assert_near(&chain.unproject(journey.window.unwrap(), Space::Object).to_array(), &chain.plotted(point).to_array(), 1e-6, "back in object space");
        }
    }

    #[test]
    fn pan_carries_the_subject_with_the_cursor_and_zoom_stops_short_of_it(scene in gl_scene(), drag in random_vector(-1.0, 1.0)) {
        if let Some(aim) = scene.chain().aim {
            let (mut panned, mut zoomed) = (scene.clone(), scene.clone());
            panned.pan(drag.truncate());
            let ndc = |scene: &Scene| scene.gl().unwrap().chain(&[]).follow(aim.target).ndc.unwrap().truncate() * dvec2(1.0, scene.chain().api.ndc_y_sign());
            assert_near(&(ndc(&panned) - ndc(&scene)).to_array(), &drag.to_array()[..2], 1e-3, "pan");
            zoomed.zoom(1e30);
            let after = zoomed.chain().aim.unwrap();
            prop_assert!(after.target == aim.target && (after.eye - aim.target).dot(aim.eye - aim.target) > 0.0);
        }
    }

    #[test]
    fn every_convention_is_glams(a in random_vector(0.2, 3.0), b in random_vector(4.0, 9.0)) {
        use dcamera::{lh, rh};
        let (fovy, aspect, near, far) = (a.x * 0.9, a.y, a.z, b.z);
        let ours = |function: &str, words: &str| {
            let sides = if function == "gluPerspective" { format!("{}, {aspect}", fovy.to_degrees()) } else { format!("{}, {}, {}, {}", -a.x, b.x, -a.y, b.y) };
            call_matrix(&call(&format!("{function}({sides}, {near}, {far}) {words}")))
        };
        macro_rules! check {
            ($($module:path => $words:literal),*) => {$({
                use $module as glams;
                assert_same_matrix(ours("gluPerspective", $words), glams::perspective(fovy, aspect, near, far), 1e-12, $words);
                assert_same_matrix(ours("glOrtho", $words), glams::orthographic(-a.x, b.x, -a.y, b.y, near, far), 1e-12, $words);
                assert_same_matrix(ours("glFrustum", $words), glams::frustum(-a.x, b.x, -a.y, b.y, near, far), 1e-12, $words);
                assert_same_matrix(ours("gluPerspective", concat!($words, " reversed")), glams::perspective(fovy, aspect, far, near), 1e-12, $words);
            })*};
        }
        check!(rh::proj::opengl => "", rh::proj::directx => "zero-to-one", rh::proj::vulkan => "zero-to-one y-down");
        check!(lh::proj::opengl => "left-handed", lh::proj::directx => "zero-to-one left-handed", lh::proj::vulkan => "zero-to-one y-down left-handed");
        let endless = [
            ("zero-to-one infinite", rh::proj::directx::perspective_infinite(fovy, aspect, near)),
            ("zero-to-one infinite reversed", rh::proj::directx::perspective_infinite_reverse(fovy, aspect, near)),
            ("zero-to-one y-down infinite", rh::proj::vulkan::perspective_infinite(fovy, aspect, near)),
            ("zero-to-one y-down infinite reversed left-handed", lh::proj::vulkan::perspective_infinite_reverse(fovy, aspect, near)),
        ];
        endless.into_iter().for_each(|(words, glams)| assert_same_matrix(ours("gluPerspective", words), glams, 1e-12, words));
        assert_same_matrix(ours("gluPerspective", "infinite"), rh::proj::opengl::perspective(fovy, aspect, near, 1e13), 1e-10, "GL, infinite");
        let left_handed = call(&format!("gluLookAt({}, {}, {}, 1, 2, 3, 0, 1, 0) left-handed", b.x, b.y, b.z));
        assert_same_matrix(call_matrix(&left_handed), lh::view::look_at_mat4(b, dvec3(1.0, 2.0, 3.0), DVec3::Y), 1e-12, "look at");
    }
}
