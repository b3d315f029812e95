//! Layers, focus, constructions, and where labels go.

use crate::drawing::{panel_of, roughly};
use crate::harness::Harness;
use crate::support::*;
use viewchain::drawing::palette::LIGHT;
use viewchain::drawing::panel::Panel;
use viewchain::drawing::panes;
use viewchain::glam::{DVec2, DVec3, dvec2, dvec3};
use viewchain::render::paint::{measure, to_glam};
use viewchain::scene::presets::PRESETS;
use viewchain::state::frame::Frame;
use viewchain::state::pane::{Pane, Subject};
use viewchain::state::staging::{Layer, Thing, Visibility};
use viewchain::{input, link};

fn check_labels_and_focus(panel: &Panel, what: &str) {
    let (size, texts) = (panel.observer.size, &panel.overlay.texts);
    for (index, text) in texts.iter().enumerate() {
        assert!(
            text.area.min.min_element() >= 0.0 && text.area.max.cmple(size).all(),
            "{what}: `{}` leaves its pane",
            text.text
        );
        assert!(!text.text.contains("NaN") && !text.text.ends_with('…'), "{what}: `{}`", text.text);
        for other in &texts[..index] {
            assert!(text.area.overlap(&other.area) < 0.01, "{what}: `{}` is on `{}`", text.text, other.text);
        }
    }
    let seen = panel.observer.projector(&panel.drawing).extent(&panel.drawing.focus);
    assert!(seen.min.min_element() >= 0.0 && seen.max.cmple(size).all(), "{what}: the focus leaves the pane");
    assert!(seen.size().max_element() >= 0.4 * size.min_element(), "{what}: the focus spans {} of {size}", seen.size());
    // Dropping every label would pass the rest.
    let is_named = |thing: Option<Thing>| texts.iter().any(|text| text.thing == thing);
    let probe = panel.drawing.labels.iter().find(|label| label.thing == Some(Thing::Layer(Layer::Probe)));
    let is_inside =
        |at: &DVec3| panel.observer.projector(&panel.drawing).project(*at).is_some_and(|at| seen.contains(at));
    assert!(probe.is_none_or(|label| is_named(label.thing) || !is_inside(&label.anchors[0])), "{what}: P has no label");
}

/// With the app's own fonts, in panes of the sizes that it has on this screen.
fn check_every_preset(pixels: [u32; 2]) {
    let mut app = Harness::with("preset:default", pixels, None);
    let pane_size = to_glam(app.rect("World pane").size());
    app.click("Step");
    let step_size = to_glam(app.rect("Object pane").size());
    let painter = app.context.layer_painter(egui::LayerId::background());
    for preset in PRESETS {
        let frame = Frame::of_scene(&preset.scene());
        let instants = (0..=2 * frame.walk.end()).map(|half| (Subject::Position(half as f64 / 2.0), step_size));
        let starts = (0..frame.walk.end()).map(|step| (Subject::Position(step as f64 + 1e-4), step_size));
        let panes = Pane::usual_for(&frame.scene).map(|pane| (Subject::Pane(pane), pane_size));
        for (subject, size) in instants.chain(starts).chain(panes) {
            let panel =
                panel_of(&panes::context(&frame, &LIGHT), subject, size, &|text, font| measure(&painter, text, font));
            check_labels_and_focus(&panel, &format!("{} {subject:?}", preset.id));
        }
    }
}

#[test]
fn at_1280_by_720_no_label_is_on_another_and_the_focus_is_large() {
    check_every_preset([1280, 720]);
}

#[test]
fn at_1024_by_768_no_label_is_on_another_and_the_focus_is_large() {
    check_every_preset([1024, 768]);
}

/// The world pane of a lesson of one step, with a camera on the z axis.
fn staged(keys: &str) -> Result<Panel, String> {
    let lesson = format!(
        "version = 2\ntitle = 't'\n[[step]]\nset = {{ 'gluLookAt eye' = [0, 0, 5], 'gluLookAt target' = [0, 0, 0] }}\n{keys}"
    );
    let state = input::read(&lesson).map_err(|error| error.to_string())?;
    assert_eq!(link::read(&link::fragment(&state)).unwrap(), state);
    let frame = state.frame();
    Ok(panel_of(
        &panes::context(&frame, &LIGHT).staged(&state.view.staging),
        Subject::Pane(Pane::World),
        dvec2(900.0, 660.0),
        &roughly,
    ))
}

fn ends_of(panel: &Panel, thing: Thing) -> Vec<[DVec3; 2]> {
    panel.drawing.lines.iter().filter(|line| line.thing == Some(thing)).map(|line| line.ends).collect()
}

#[test]
fn a_step_shows_dims_and_hides_layers() {
    let panel = staged("only = ['eye', 'v', 'near']\ndim = ['objects']").unwrap();
    let mut labels: Vec<_> = panel.drawing.labels.iter().map(|label| label.text.as_str()).collect();
    labels.sort();
    assert_eq!(labels, ["eye", "near", "v"]);
    assert!(panel.drawing.solids.len() == 5 && panel.drawing.solids.iter().all(|solid| solid.fill.unwrap().0[3] < 100));
    assert_eq!(staged("hide = ['others', 'grid', 'camera']").unwrap().drawing.solids.len(), 1);
}

#[test]
fn what_is_in_focus_fills_the_pane() {
    let length_of_v = |keys: &str| {
        let panel = staged(keys).unwrap();
        let [from, to] = ends_of(&panel, Thing::Layer(Layer::V))[0]
            .map(|end| panel.observer.projector(&panel.drawing).project(end).unwrap());
        from.distance(to)
    };
    assert!(length_of_v("show = ['v']") < 130.0);
    assert!(length_of_v("focus = ['u', 'v', 'n']") > 0.5 * 660.0);
}

#[test]
fn constructions_are_placed_by_live_quantities_in_any_space() {
    // The near plane is 2.5 in front of the eye, and reaches to x = 1 and y = 0.75.
    let panel = staged(
        r#"draw = [
        { kind = "segment", name = "a", at = ["eye + 2u", "eye - near*n + cross(n, u)/2"] },
        { kind = "segment", name = "b", at = ["origin", "(right, top, -near)"], space = "eye" },
        { kind = "segment", name = "c", at = ["(1, 1, -1)", "(0, 0, 1)"], space = "ndc" },
        { kind = "segment", name = "d", at = ["(800, 600, 0)", "(400, 300, 1)"], space = "window" },
        { kind = "angle", name = "e", at = ["x", "origin", "y"], label = '$\live{2*[glFrustum near]}$' },
        ]"#,
    )
    .unwrap();
    let (corner, far) = (dvec3(1.0, 0.75, 2.5), dvec3(0.0, 0.0, -3.0));
    let expected =
        [[dvec3(2.0, 0.0, 5.0), dvec3(0.0, 0.5, 2.5)], [dvec3(0.0, 0.0, 5.0), corner], [corner, far], [corner, far]];
    for (index, ends) in expected.into_iter().enumerate() {
        let flat = |ends: [DVec3; 2]| ends.map(|end| end.to_array()).concat();
        assert_near(&flat(ends_of(&panel, Thing::Construction(index))[0]), &flat(ends), 1e-9, "a segment");
    }
    let arc = ends_of(&panel, Thing::Construction(4));
    assert!(
        arc.iter().all(|[from, _]| (from.length() - arc[0][0].x).abs() < 1e-9) && arc[arc.len() - 1][1].x.abs() < 1e-9
    );
    assert!(panel.overlay.texts.iter().any(|text| text.is_typeset && text.text == "${5}$"));
}

#[test]
fn a_mistake_in_the_staging_is_named_with_its_step() {
    for (keys, cause) in [
        ("hide = ['teapot']", "there is no layer `teapot`; there are: objects"),
        ("focus = ['w']", "step 1: in `focus`, there is no layer `w`"),
        ("draw = [{ kind = 'arrow', at = ['eye'] }]", "step 1: construction 1: an arrow or a dimension has two points"),
        ("draw = [{ kind = 'point', at = ['eye * u'] }]", "`eye * u` is not a point"),
        ("draw = [{ kind = 'point', at = ['eye'], space = 'view' }]", "there is no space `view`"),
        ("draw = [{ kind = 'point', at = ['eye'], color = 'red' }]", "`red` is not a colour"),
        (r"text = '$\live{nearr}$'", "`{nearr}` is not a number"),
    ] {
        let error = staged(keys).err().unwrap();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn the_view_menu_sets_layers_and_focus_and_a_link_keeps_them() {
    let mut app = Harness::new("preset:default");
    let counts = |app: &Harness| ["far", "v"].map(|label| app.texts.iter().filter(|text| *text == label).count());
    // One is the slider's.
    assert_eq!(counts(&app), [3, 0]);
    ["View", "Layers and focus", "Focus on v"].into_iter().for_each(|name| app.click(name));
    let row = app.rect("View volume").center().y;
    let hide = app.nodes.iter().filter(|node| node.label() == Some("hide")).filter_map(|node| node.bounds());
    let hide = hide
        .map(|it| DVec2::new(it.x0 + it.x1, it.y0 + it.y1) / 2.0)
        .find(|it| (it.y - f64::from(row)).abs() < 6.0)
        .unwrap();
    app.click_at(egui::pos2(hide.x as f32, hide.y as f32));
    app.click("Close");
    assert!(counts(&app) == [1, 1] && app.shows("close up"));
    let staging = link::read(&link::fragment(&app.state())).unwrap().view.staging;
    assert_eq!((staging.visibility(Layer::Far), &staging.focus[..]), (Some(Visibility::Hide), &["v".to_string()][..]));
}

#[test]
fn the_third_pane_is_always_clip_and_has_p_before_and_after_the_divide() {
    let mut app = Harness::new("preset:default");
    assert_eq!(app.read("Clip pane"), "Clip pane, P (1.40, 0.68, 1.91, 4.81) ÷ w = (0.29, 0.14, 0.40)");
    app.click("before");
    assert!(app.read("Clip pane") == "Clip pane, P (1.40, 0.68, 1.91, 4.81)" && app.shows("x, y and z before ÷ w"));

    // It is the picture that the Step view clips.
    let frame = Frame::of_scene(&preset("default"));
    let teapot = |subject| {
        panel_of(&panes::context(&frame, &LIGHT), subject, dvec2(600.0, 400.0), &roughly).drawing.solids[0]
            .drawn_from_mesh
    };
    assert_same_matrix(teapot(Subject::Pane(Pane::ClipXyz)), teapot(Subject::Position(5.5)), 1e-12, "one picture");
}

#[test]
fn every_stage_in_the_strip_has_a_name_or_is_in_a_named_group() {
    for pixels in [[1280, 720], [1024, 768], [390, 844]] {
        let mut app = Harness::with("preset:octave", pixels, None);
        app.click("Step");
        for title in
            ["−origin", "unit cube", "centre", "plot box", "move eye", "turn", "flip z", "x_projection", "x_viewport"]
        {
            app.app.apply(viewchain::ui::Action::NextStage);
            app.app.apply(viewchain::ui::Action::ReduceMotion(true));
            app.settle();
            assert!(app.rect(&format!("Stage {title}")).width() > 30.0, "{title} at {pixels:?}");
            assert!(
                ["x_gl_mat1", "x_gl_mat2"].iter().all(|group| app.texts.contains(&group.to_string())),
                "{title} at {pixels:?}"
            );
        }
    }
}
