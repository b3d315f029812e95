//! What the panes hold, without a GPU.

use crate::random::{scene, seeded};
use crate::support::*;
use proptest::prelude::*;
use viewchain::Scene;
use viewchain::camera::chain::divide;
use viewchain::drawing::angles::initial_angles;
use viewchain::drawing::context::DrawContext;
use viewchain::drawing::palette::LIGHT;
use viewchain::drawing::panel::{self, Panel, Setup};
use viewchain::drawing::panes;
use viewchain::drawing::pick::pick;
use viewchain::glam::{DVec2, DVec3, dvec2, dvec3};
use viewchain::typeset::{Font, Measure};

use viewchain::state::frame::Frame;
use viewchain::state::pane::{Pane, Subject};

pub const SIZE: DVec2 = dvec2(487.0, 247.0);

pub fn panel(scene: &Scene, subject: Subject) -> Panel {
    panel_of(&panes::context(&Frame::of_scene(scene), &LIGHT), subject, SIZE, &roughly)
}

pub fn roughly(text: &str, font: Font) -> DVec2 {
    dvec2(text.chars().count() as f64 * 0.55, 1.2) * f64::from(font.size)
}

pub fn panel_of(cx: &DrawContext, subject: Subject, size: DVec2, measure: Measure) -> Panel {
    panel::panel(
        cx,
        Setup {
            subject,
            size,
            initial: initial_angles(cx),
            adjustment: Default::default(),
            buttons: 32.0,
            covered: DVec2::ZERO,
            measure,
        },
    )
}

/// Every pane, and the Step view at every third of a stage.
fn subjects(scene: &Scene) -> Vec<Subject> {
    let end = Frame::of_scene(scene).walk.end();
    Pane::OF_SPACES
        .into_iter()
        .chain(Pane::usual_for(scene))
        .map(Subject::Pane)
        .chain((0..=3 * end).map(|third| Subject::Position(third as f64 / 3.0)))
        .collect()
}

fn check_finite_and_framed(scene: &Scene) {
    for subject in subjects(scene) {
        let Panel { drawing, observer, overlay, .. } = panel(scene, subject);
        let sheets = drawing.sheets.iter().flat_map(|sheet| sheet.corners.clone());
        assert!(
            drawing.lines.iter().flat_map(|line| line.ends).chain(sheets).all(|point| point.is_finite()),
            "{subject:?}"
        );
        assert!(observer.screen_from_drawn(&drawing).is_finite(), "{subject:?}");
        let seen = observer.projector(&drawing).extent(&drawing.focus);
        assert!(
            seen.min.min_element() >= 0.0 && (SIZE - seen.max).min_element() >= 0.0,
            "{subject:?} leaves the pane: {seen:?}"
        );
        assert!((seen.size() / SIZE).max_element() > 0.45, "{subject:?} is tiny: {seen:?}");
        assert!(
            overlay
                .texts
                .iter()
                .all(|text| !text.text.contains("NaN") && !text.text.contains("inf") && !text.text.contains("-0.00,")),
            "{subject:?}"
        );
    }
}

#[test]
fn every_picture_of_every_wrong_camera_is_finite_and_framed() {
    crate::findings::wrong_cameras().iter().for_each(|(_, scene)| check_finite_and_framed(scene));
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn so_is_every_picture_of_a_random_scene(scene in scene()) {
        check_finite_and_framed(&scene);
    }
}

#[test]
fn ndc_is_drawn_left_handed_so_the_scene_is_not_mirrored() {
    for id in ["default", "ortho", "octave"] {
        let solid = panel(&preset(id), Subject::Pane(Pane::Clip)).drawing.solids.remove(0);
        let [origin, x, y, z] = [DVec3::ZERO, DVec3::X, DVec3::Y, DVec3::Z]
            .map(|point| divide(solid.drawn_from_mesh * (point * 0.01).extend(1.0)).unwrap());
        assert!((x - origin).cross(y - origin).dot(z - origin) > 0.0, "{id}");
    }
}

#[test]
fn a_probe_behind_the_eye_does_not_wrap_round() {
    // Divided without clipping, this point would land in the middle of the picture.
    let mut scene = cube_through(&["gluPerspective(60, 1.3333, 1, 100)"], &[]);
    scene.probe.point = dvec3(0.1, 0.1, 30.0);
    for pane in [Pane::Clip, Pane::Window] {
        let texts = panel(&scene, Subject::Pane(pane)).overlay.texts;
        assert!(
            texts.iter().all(|text| text.text != "P") && texts.iter().any(|text| text.text == "P has no image: w ≤ 0")
        );
    }
}

#[test]
fn a_click_finds_the_same_point_in_every_pane() {
    let mut scene = cube_through(&["gluPerspective(30, 1.3333, 3, 6)"], &["gluLookAt(2, 2, 3, 0, 0, 0, 0, 1, 0)"]);
    for (point, tolerance) in [(dvec3(0.5, 0.5, 0.5), 0.0), (dvec3(0.5, 0.05, 0.1), 1e-4)] {
        scene.probe.point = point;
        for pane in [Pane::Object, Pane::Eye, Pane::Clip, Pane::Window] {
            let Panel { drawing, observer, .. } = panel(&scene, Subject::Pane(pane));
            let projector = observer.projector(&drawing);
            let pointer =
                projector.project(drawing.dots.iter().find(|dot| dot.color == LIGHT.probe).unwrap().at).unwrap()
                    + if tolerance == 0.0 { 3.0 } else { 0.0 };
            let picked = pick(&drawing, &projector, &scene.chain(), pointer).unwrap();
            assert_near(&picked.point.to_array(), &point.to_array(), tolerance, pane.id());
        }
    }
}
