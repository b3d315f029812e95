//! The topics, driven through the real app.

use crate::drawing::{SIZE, panel, panel_of, roughly};
use crate::harness::Harness;
use crate::support::*;
use egui::{Event, Key, Modifiers, PointerButton, Pos2, TouchPhase, vec2};
use viewchain::Scene;
use viewchain::camera::function::Function;
use viewchain::drawing::{palette::LIGHT, panes};
use viewchain::glam::{DVec3, dvec2};
use viewchain::scene::handle::Handle;
use viewchain::state::frame::Frame;
use viewchain::state::pane::{Pane, Subject};

#[test]
fn the_first_screen_has_no_topics_controls_until_one_is_chosen() {
    let mut app = Harness::new("preset:default");
    assert!(app.find("Reversed").is_none());
    ["View", "Topic for this scene", "Conventions", "Vulkan", "Reversed depth"]
        .into_iter()
        .for_each(|name| app.click(name));
    assert!(app.scene().to_toml().contains("zero-to-one y-down reversed"));
    app.click("In memory order");
    // −1 is in row 3 of column 2, which is m[11].
    assert!(app.read("glFrustum in memory").contains("m[8..11], 0, 0, 0.45, -1.00"));
}

#[test]
fn the_parallel_card_shows_lengths_rotations_and_the_look_at() {
    let mut app = Harness::new("preset:cabinet");
    assert!(app.shows("z 0.500") && app.shows("cannot shear"));
    app.click("dimetric");
    assert!(
        app.shows("z 0.471")
            && app.shows("glRotate(19.47, 1, 0, 0)")
            && app.shows("gluLookAt(1, 1, 2.65, 0, 0, 0, 0, 1, 0)")
    );
}

#[test]
fn model_calls_are_added_reordered_and_removed() {
    let mut app = Harness::new("preset:default");
    let functions = |app: &Harness| app.scene().model_calls(0).iter().map(|call| call.function()).collect::<Vec<_>>();
    ["glRotate menu", "Move up", "glTranslate menu", "Add a call below", "glScale"]
        .into_iter()
        .for_each(|name| app.click(name));
    assert_eq!(functions(&app), [Function::Rotate, Function::Translate, Function::Scale]);
    ["glTranslate menu", "Remove"].into_iter().for_each(|name| app.click(name));
    assert_eq!(functions(&app), [Function::Rotate, Function::Scale]);
}

#[test]
fn the_character_walks_by_keys_and_buttons_and_the_camera_goes_with_it() {
    let mut app = Harness::new("preset:first-person");
    let start = app.scene().character_pose().unwrap();
    app.key_event(Modifiers::NONE, Key::W, true);
    (0..7).for_each(|_| app.frame(Vec::new()));
    app.key_event(Modifiers::NONE, Key::W, false);
    app.settle();
    // Eight frames of 0.05 s at 2.5 units a second.
    assert_near(
        &app.scene().gl().unwrap().aim().unwrap().eye.to_array(),
        &(start.position + start.facing()).to_array(),
        1e-3,
        "the eye",
    );
    app.click("Turn right");
    assert!(app.scene().character_pose().unwrap().heading_degrees < start.heading_degrees);
    let picture = app.read("Window pane");
    ["Undo the pose", "World moves"].into_iter().for_each(|name| app.click(name));
    assert!(app.read("Window pane") == picture && app.shows("one matrix") && app.shows("moving past a fixed camera"));
    ["Undo", "Undo", "Undo", "Undo"].into_iter().for_each(|name| app.click(name));
    assert_eq!(app.scene(), preset("first-person"));
}

#[test]
fn the_fly_by_plays_until_it_is_paused() {
    let mut app = Harness::new("preset:fly-by");
    app.slide("Camera modes time", 0.0);
    let button = app.rect("Play the fly-by").center();
    [true, false].into_iter().for_each(|pressed| app.press(button, PointerButton::Primary, pressed));
    (0..80).for_each(|_| app.frame(Vec::new()));
    assert_near(&[app.scene().rig.time], &[0.25], 0.01, "four seconds of sixteen");
    app.click("Pause the fly-by");
    app.click("Add point");
    assert_eq!(app.scene().rig.path.len(), 5);
}

fn corner_of_window(app: &Harness) -> Pos2 {
    app.rect("Window pane").center() + vec2(-40.0, 40.0)
}

#[test]
fn the_trackball_is_back_at_its_start_when_the_cursor_is() {
    let mut app = Harness::new("preset:trackball");
    let start = corner_of_window(&app);
    app.drag_with(PointerButton::Primary, &[start, start + vec2(70.0, -30.0), start + vec2(-20.0, -50.0), start]);
    assert_eq!(app.scene(), preset("trackball"));
    app.drag(start, start + vec2(60.0, 0.0));
    assert!(app.read("Ball pane").ends_with("about (0.00, 1.00, 0.00)"), "the working stays after release");
}

#[test]
fn each_button_modifier_and_finger_does_its_own_thing() {
    let aim = |app: &Harness| app.scene().gl().unwrap().aim().unwrap();
    let before = aim(&Harness::new("preset:trackball"));
    let check = |app: &Harness, pans: bool| {
        let (was, now) = (before.eye - before.target, aim(app).eye - aim(app).target);
        assert!(was.normalize().abs_diff_eq(now.normalize(), 1e-4));
        assert_eq!((aim(app).target != before.target, now.length() < was.length() - 0.1), (pans, !pans));
    };
    let drags = [
        (PointerButton::Middle, Modifiers::NONE, true),
        (PointerButton::Primary, Modifiers::CTRL, true),
        (PointerButton::Secondary, Modifiers::NONE, false),
        (PointerButton::Primary, Modifiers::SHIFT, false),
    ];
    for (button, modifiers, pans) in drags {
        let mut app = Harness::new("preset:trackball");
        app.frame(vec![Event::ModifiersChanged(modifiers)]);
        app.drag_with(button, &[corner_of_window(&app), corner_of_window(&app) + vec2(0.0, -40.0)]);
        check(&app, pans);
    }
    for (moves, pans) in [([20.0, 20.0], true), ([-20.0, 20.0], false)] {
        let mut app = Harness::new("preset:trackball");
        let starts = [0.0, 60.0].map(|x| corner_of_window(&app) + vec2(x, 0.0));
        app.frame(vec![Event::PointerMoved(starts[0])]);
        for (phase, done) in
            [(TouchPhase::Start, 0.0), (TouchPhase::Move, 0.0), (TouchPhase::Move, 1.0), (TouchPhase::End, 1.0)]
        {
            let finger = |n: usize| Event::Touch {
                device_id: egui::TouchDeviceId(0),
                id: egui::TouchId(n as u64),
                phase,
                pos: starts[n] + vec2(moves[n] * done, 0.0),
                force: None,
            };
            app.frame(vec![finger(0), finger(1)]);
        }
        check(&app, pans);
    }
}

#[test]
fn every_grip_ends_up_under_the_pointer() {
    use Handle::{Eye, Far, Near, PathPoint, Probe, Target, Up};
    let cases = [
        ("perspective", Pane::World, &[Eye, Target, Near, Far, Probe][..]),
        ("perspective", Pane::Eye, &[Near, Far, Probe]),
        ("perspective", Pane::Clip, &[Probe]),
        ("fly-by", Pane::World, &[PathPoint(2)]),
    ];
    for (id, pane, handles) in cases {
        // The pointer is on the pane, which brings out its details.
        let panel = |scene: &Scene, subject| {
            let frame = Frame::of_scene(scene);
            let mut cx = panes::context(&frame, &LIGHT);
            cx.detailed = true;
            panel_of(&cx, subject, SIZE, &roughly)
        };
        let before = panel(&preset(id), Subject::Pane(pane));
        let projector = before.observer.projector(&before.drawing);
        for &handle in handles {
            let grip_of = |scene: &Scene| {
                *panel(scene, Subject::Pane(pane)).drawing.grips.iter().find(|grip| grip.handle == handle).unwrap()
            };
            let (mut scene, grip) = (preset(id), grip_of(&preset(id)));
            let start = grip.in_pane(&projector, grip.at).unwrap();
            let by = grip
                .along
                .map_or(dvec2(12.0, -7.0), |along| grip.in_pane(&projector, grip.at + along * 0.1).unwrap() - start);
            scene.move_handle(handle, grip.dragged(&projector, by).unwrap()).unwrap();
            let end = grip_of(&scene).in_pane(&projector, grip_of(&scene).at).unwrap();
            assert!(end.distance(start + by) < SIZE.y / 500.0, "{handle:?} in {pane:?}");
        }
    }
    let mut octave = preset("octave");
    octave.move_handle(Up, DVec3::X * 3.0);
    assert_eq!(octave.axes().unwrap().up, Some(DVec3::X));
}

#[test]
fn a_clicked_pixels_ray_passes_through_what_was_clicked() {
    let mut app = Harness::new("preset:default");
    app.click("Window pane");
    let (scene, pixel) = (app.scene(), app.scene().pixel.unwrap());
    assert!(
        scene.chain().follow(scene.probe.point).window.unwrap().truncate().distance(pixel) < 1.0
            && app.shows("Ray of pixel")
    );
    for pane in [Pane::World, Pane::Eye, Pane::Clip] {
        let drawing = panel(&scene, Subject::Pane(pane)).drawing;
        let [near, far] = drawing.arrowheads.iter().find(|line| line.stroke.width == 2.8).unwrap().ends;
        let probe = drawing.dots.last().unwrap().at;
        assert!((probe - near).reject_from(far - near).length() < 0.01, "{pane:?}");
    }
    app.key(Key::Escape);
    assert_eq!(app.scene().pixel, None);
}

#[test]
fn the_side_view_works_the_pinhole_out() {
    assert_eq!(Harness::new("preset:pinhole").read("Side pane"), "Side pane, y′ = 2 × 1.8 / 5 = 0.72");
}
