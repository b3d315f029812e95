//! Random scenes for the property tests, from a fixed seed.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use viewchain::Scene;
use viewchain::camera::call::Call;
use viewchain::camera::convention::{Api, Variant};
use viewchain::camera::function::Function;
use viewchain::camera::octave::{Axes, DepthPlanes};
use viewchain::camera::opengl::GlCamera;
use viewchain::glam::{DMat4, DVec3};
use viewchain::scene::Camera;
use viewchain::scene::color::Color;
use viewchain::scene::object::{Object, Shape};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(20_261_220), failure_persistence: None, ..Config::default() }
}

pub fn vector(low: f64, high: f64) -> impl Strategy<Value = DVec3> {
    proptest::array::uniform3(low..high).prop_map(DVec3::from)
}

fn signed_scale() -> impl Strategy<Value = DVec3> {
    (vector(0.3, 2.0), vector(-0.3, 1.0)).prop_map(|(size, sign)| size * sign.signum())
}

pub fn model_call() -> impl Strategy<Value = Call> {
    prop_oneof![
        vector(-2.0, 2.0).prop_map(Call::translate),
        (-400.0..400.0, vector(-1.0, 1.0)).prop_map(|(angle, axis)| Call::rotate(angle, axis)),
        signed_scale().prop_map(Call::scale),
        (signed_scale(), vector(-2.0, 2.0)).prop_map(|(scale, by)| Call::mult_matrix(
            DMat4::from_translation(by) * DMat4::from_rotation_z(by.x) * DMat4::from_scale(scale)
        )),
    ]
}

fn view_call() -> impl Strategy<Value = Call> {
    prop_oneof![
        4 => (vector(2.0, 6.0), vector(-1.0, 1.0), vector(-1.0, 1.0)).prop_map(|(eye, target, up)| Call::look_at(eye, target, up)),
        1 => (-180.0..180.0, -90.0..90.0).prop_map(|(alpha, beta)| Call::new(Function::Axonometric, &[alpha, beta])),
        1 => (-180.0..180.0, 20.0..90.0).prop_map(|(alpha, beta)| Call::new(Function::Oblique, &[alpha, beta])),
        1 => model_call(),
    ]
}

fn projection_call() -> impl Strategy<Value = Call> {
    (0..3, proptest::array::uniform4(0.3..3.0f64), 0.5..4.0, 7.0..40.0, any::<bool>()).prop_map(
        |(kind, [a, b, c, d], near, far, y_down)| {
            let (bottom, top) = if y_down { (d, -c) } else { (-c, d) };
            match kind {
                0 => Call::new(Function::Perspective, &[a * 40.0, b, near, far]),
                1 => Call::new(Function::Frustum, &[-a, b, bottom, top, near, far]),
                _ => Call::new(Function::Ortho, &[-a, b, bottom, top, near - 3.0, far]),
            }
        },
    )
}

fn object() -> impl Strategy<Value = Object> {
    let shape = proptest::sample::select(&[Shape::Teapot, Shape::Cube, Shape::Sphere, Shape::Cone, Shape::Torus]);
    (shape, proptest::collection::vec(model_call(), 0..4), 0..0xffffffu32, any::<bool>()).prop_map(
        |(shape, model, rgb, wire)| Object { model, color: Some(Color::hex(rgb)), wire, ..Object::new(shape) },
    )
}

pub fn gl_scene() -> impl Strategy<Value = Scene> {
    let conventions = (proptest::sample::select(&Api::ALL), proptest::array::uniform2(proptest::bool::weighted(0.25)));
    let calls =
        (projection_call(), proptest::collection::vec(view_call(), 0..3), proptest::collection::vec(object(), 1..3));
    (conventions, calls, proptest::array::uniform4(20..600), vector(-1.0, 1.0)).prop_map(
        |((api, [reversed, infinite]), (mut lens, view, objects), viewport, probe)| {
            lens.variant =
                Variant { reversed, infinite: infinite && lens.function().is_perspective(), ..Variant::default() }
                    .for_api(api);
            let camera = GlCamera {
                api,
                projection: vec![lens],
                view,
                viewport: Some(viewport.map(f64::from)),
                depth_range: [0.125, 0.75],
                ..Default::default()
            };
            let mut scene = Scene::new(Camera::OpenGl(camera), objects);
            scene.probe.point = probe;
            scene
        },
    )
}

pub fn octave_scene() -> impl Strategy<Value = Scene> {
    let sometimes = |low, high| proptest::option::weighted(0.3, vector(low, high));
    let flags = || proptest::array::uniform3(proptest::bool::weighted(0.2));
    let limits = (vector(0.1, 5.0), vector(0.5, 12.0), flags(), flags());
    let camera = (
        sometimes(0.5, 3.0),
        sometimes(0.5, 3.0),
        sometimes(20.0, 40.0),
        sometimes(0.0, 5.0),
        sometimes(-1.0, 1.0),
        proptest::option::of(4.0..60.0),
    );
    (limits, camera, (-180.0..180.0, -85.0..85.0), any::<bool>()).prop_map(
        |((low, span, reversed, log), camera, view, wide)| {
            let (data_aspect, plot_box_aspect, eye, target, up, view_angle_degrees) = camera;
            let limits = [0, 1, 2].map(|axis| [low[axis], low[axis] + span[axis]]);
            let depth_planes = if wide { DepthPlanes::Wide } else { DepthPlanes::Close };
            let axes = Axes {
                limits,
                reversed,
                log,
                view: view.into(),
                data_aspect,
                plot_box_aspect,
                eye,
                target,
                up,
                view_angle_degrees,
                depth_planes,
                ..Axes::default()
            };
            let mut scene = Scene::new(Camera::Octave(axes.into()), vec![Object::new(Shape::Surface)]);
            scene.probe.point = low + span * 0.3;
            scene
        },
    )
}

pub fn scene() -> impl Strategy<Value = Scene> {
    prop_oneof![2 => gl_scene(), 1 => octave_scene()]
}
