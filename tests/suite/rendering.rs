//! The wgpu path, on whatever adapter there is.

use crate::harness::{Harness, gpu};
use crate::support::*;
use viewchain::Scene;
use viewchain::drawing::palette::LIGHT;
use viewchain::export::raster::{Picture, Studio};
use viewchain::export::{Content, Page};
use viewchain::render::pipelines::Primitive;
use viewchain::state::pane::{Pane, Subject};

#[test]
fn every_shader_is_valid_without_optional_capabilities() {
    for primitive in Primitive::ALL {
        let module = naga::front::wgsl::parse_str(&primitive.shader()).unwrap();
        naga::valid::Validator::new(naga::valid::ValidationFlags::all(), naga::valid::Capabilities::empty())
            .validate(&module)
            .unwrap();
    }
}

fn scene_of_program(program: &str) -> Scene {
    viewchain::code::read(program, &viewchain::code::Options { window: Some([640, 480]), ..Default::default() })
        .unwrap()
}

#[test]
fn raw_pictures_match_mesa() {
    let mut studio = Studio::new(gpu());
    for index in 0..12 {
        let file = |extension| std::fs::read(data(&format!("reference/pictures/{index:02}.{extension}"))).unwrap();
        let ours = studio.raw(&scene_of_program(&String::from_utf8(file("c")).unwrap())).unwrap().wait().unwrap();
        let (size, mesa) = read_png(&file("png"));
        assert_eq!(ours.size, size);
        let same = ours.rgba.chunks(4).zip(mesa.chunks(3)).filter(|(ours, mesa)| ours[..3] == **mesa).count() as f64
            / (640.0 * 480.0);
        println!("picture {index:02}: {:.3}% of pixels are Mesa's", same * 100.0);
        assert!(same >= 0.995, "picture {index}: {same}");
    }
}

pub fn picture(scene: &Scene, pane: Pane) -> Picture {
    let content = Content::One(Subject::Pane(pane));
    Studio::new(gpu())
        .figure(&scene.clone().into(), content, Page::new([600, 420], content), &LIGHT)
        .unwrap()
        .wait()
        .unwrap()
}

fn orange_pixels(scene: &Scene, pane: Pane) -> usize {
    picture(scene, pane).rgba.chunks(4).filter(|pixel| is_orange(pixel)).count()
}

#[test]
fn what_is_clipped_is_grey_in_the_world_and_gone_from_the_window() {
    let with_far = |far: f64| {
        cube_through(&[&format!("gluPerspective(40, 1.3333, 1, {far})")], &["gluLookAt(0, 0, 3, 0, 0, 0, 0, 1, 0)"])
    };
    let [whole, half, none] = [4.0, 3.0, 2.4].map(|far| orange_pixels(&with_far(far), Pane::Object));
    assert!(whole > 5000 && half > whole / 3 && half < whole * 9 / 10 && none == 0, "{whole} {half} {none}");
    let grey = picture(&with_far(2.4), Pane::Object)
        .rgba
        .chunks(4)
        .filter(|pixel| (150..225).contains(&pixel[0]) && pixel[2].abs_diff(pixel[0]) < 15)
        .count();
    assert!(grey > whole * 8 / 10, "{grey}");
    assert_eq!(orange_pixels(&with_far(2.4), Pane::Window), 0);
}

#[test]
fn nothing_behind_the_eye_wraps_round() {
    let behind = cube_through(&["gluPerspective(60, 1.3333, 1, 100)"], &["glTranslate(0, 0, 30)"]);
    let grey = |pane| {
        picture(&behind, pane)
            .rgba
            .chunks(4)
            .filter(|pixel| (170..215).contains(&pixel[0]) && pixel[2].abs_diff(pixel[0]) < 8)
            .count()
    };
    let empty = {
        let mut scene = behind.clone();
        scene.objects.clear();
        scene
    };
    for pane in [Pane::Clip, Pane::Window] {
        assert!(picture(&behind, pane) == picture(&empty, pane), "{pane:?} has {} grey pixels", grey(pane));
    }
}

#[test]
fn near_zero_draws_nothing_as_in_gl() {
    assert_eq!(orange_pixels(&preset("near-zero"), Pane::Window), 0);
    assert!(orange_pixels(&preset("perspective"), Pane::Window) > 5000);
}

#[test]
fn a_pane_is_drawn_again_only_when_it_changes() {
    let mut app = Harness::drawing("preset:default");
    let passes = |app: &mut Harness| {
        app.frame(Vec::new());
        app.app.graphics.as_ref().unwrap().renderer.passes
    };
    let first = passes(&mut app);
    assert_eq!(passes(&mut app), first);
    let mut narrow = app.scene();
    narrow.gl_mut().unwrap().viewport = Some([0.0, 0.0, 400.0, 600.0]);
    app.app.load(&narrow.to_toml()).unwrap();
    assert_eq!(passes(&mut app), first + 1, "only the window depends on the viewport");
}

#[test]
fn pointing_at_near_lights_its_cells_and_its_plane() {
    let mut app = Harness::drawing("preset:default");
    let yellow_in = |app: &mut Harness, name: &str| {
        let (rect, shot) = (app.rect(name), app.screenshot());
        let inside = |index: usize| rect.contains(egui::pos2((index % 1280) as f32, (index / 1280) as f32));
        shot.rgba
            .chunks(4)
            .enumerate()
            .filter(|(index, pixel)| {
                inside(*index) && pixel[0] > 235 && (205..235).contains(&pixel[1]) && (125..170).contains(&pixel[2])
            })
            .count()
    };
    let before = [yellow_in(&mut app, "glFrustum:"), yellow_in(&mut app, "Clip pane")];
    app.hover(app.rect("glFrustum near").center());
    // near is in four cells, each at least 36 × 16 and less than half covered by its digits.
    assert!(before[0] == 0 && (2 * 36 * 16..4 * 52 * 19).contains(&yellow_in(&mut app, "glFrustum:")));
    assert!(yellow_in(&mut app, "Clip pane") > before[1] + 3000);
}
