//! The Step view: the space stands still, and the scene moves through it.

use crate::drawing::{panel_of, roughly};
use crate::figures::render;
use crate::harness::Harness;
use crate::support::*;
use egui::{Key, Modifiers};
use viewchain::camera::chain::divide;
use viewchain::camera::stage::Stage;
use viewchain::drawing::equation::worked_row;
use viewchain::drawing::palette::LIGHT;
use viewchain::drawing::panel::Panel;
use viewchain::drawing::panes;
use viewchain::expression::evaluate;
use viewchain::glam::{DMat3, DVec2, DVec3, DVec4, dvec2};
use viewchain::state::frame::Frame;
use viewchain::state::pane::Subject;
use viewchain::state::staging::{Layer, Thing};
use viewchain::state::walk::Walk;
use viewchain::typeset::portable;

const MIRRORED: &str = "glMatrixMode(GL_PROJECTION); glOrtho(-4, 4, -3, 3, -5, 5); glMatrixMode(GL_MODELVIEW);
    glRotatef(20, 1, 0, 0); glScalef(-1, 1, 1); glTranslatef(1.5, 0, 0); glutSolidTeapot(1);";

/// Every stage and every part of a scene, each in a frame where it is a step, with the number of that step.
fn every_stage(input: &str) -> Vec<(Frame, usize)> {
    let scene = viewchain::input::read(input).unwrap().scene;
    let frame = |stage: &Stage| {
        let frame =
            Frame::new(scene.clone(), &Walk::revealing(&scene.chain(), &Default::default(), &stage.id).unwrap());
        let step = frame.walk.position_named(&stage.id).unwrap();
        (frame, step)
    };
    scene.chain().all_stages().map(frame).collect()
}

/// The very end of the last stage is the window, which has a frame of its own.
fn instant(frame: &Frame, step: usize, done: f64) -> Panel {
    let position = step as f64 - 1.0 + done.clamp(1e-4, if step == frame.walk.end() { 1.0 - 1e-9 } else { 1.0 });
    panel_of(&panes::context(frame, &LIGHT), Subject::Position(position), dvec2(980.0, 485.0), &roughly)
}

fn pixel(panel: &Panel, drawn: DVec3) -> DVec2 {
    panel.observer.projector(&panel.drawing).project(drawn).unwrap()
}

fn dot_of(panel: &Panel, layer: Layer) -> DVec2 {
    pixel(panel, panel.drawing.dots.iter().rfind(|dot| dot.thing == Some(Thing::Layer(layer))).unwrap().at)
}

fn lines_of(panel: &Panel, layer: Layer) -> Vec<[DVec2; 2]> {
    let lines = panel.drawing.lines.iter().filter(|line| line.thing == Some(Thing::Layer(layer)));
    let projector = panel.observer.projector(&panel.drawing);
    lines.filter_map(|line| Some([projector.project(line.ends[0])?, projector.project(line.ends[1])?])).collect()
}

fn has_label(panel: &Panel, text: &str) -> bool {
    panel.overlay.texts.iter().any(|label| label.text == text)
}

#[test]
fn in_every_rigid_stage_the_origin_stays_on_its_pixel_while_p_moves() {
    let presets = [
        "default",
        "ortho",
        "off-axis",
        "isometric",
        "vulkan",
        "webgpu",
        "first-person-inverse",
        "octave",
        "octave-equal",
        "octave-log",
    ];
    let mut checked = std::collections::BTreeSet::new();
    for input in presets.map(|id| format!("preset:{id}")).into_iter().chain([MIRRORED.into()]) {
        for (frame, step) in every_stage(&input) {
            let stage = &frame.walk.steps[step - 1].stage;
            let linear = DMat3::from_mat4(stage.matrix);
            let is_rigid =
                stage.matrix.row(3) == DVec4::W && (linear * linear.transpose()).abs_diff_eq(DMat3::IDENTITY, 1e-9);
            let [before, after] = [step - 1, step].map(|position| frame.probe_at(position));
            if !is_rigid || !stage.is_multiplication() || before.distance(after) < 0.1 {
                continue;
            }
            let (panels, what) =
                ([0.0, 0.25, 0.5, 1.0].map(|done| instant(&frame, step, done)), format!("{input} {}", stage.id));
            for panel in &panels[1..] {
                assert!(pixel(panel, DVec3::ZERO).distance(pixel(&panels[0], DVec3::ZERO)) < 1e-6, "{what}");
                for layer in [Layer::Axes, Layer::Floor] {
                    assert_eq!(lines_of(panel, layer), lines_of(&panels[0], layer), "{what}: {layer:?}");
                }
            }
            let is_flat = step > frame.walk.position_of(viewchain::Space::Ndc);
            assert!(
                lines_of(&panels[0], Layer::Axes).len() >= 4
                    && (is_flat || lines_of(&panels[0], Layer::Floor).len() > 20),
                "{what}"
            );
            let [start, _, half, end] = panels.each_ref().map(|panel| dot_of(panel, Layer::Probe));
            assert!(start.distance(half) > 1.0 && start.distance(end) > 2.0, "{what}: {start} {half} {end}");
            checked.insert(stage.id.clone());
        }
    }
    let wanted = [
        "model-1",
        "move-eye",
        "turn",
        "turn-alpha",
        "projection.centre",
        "projection.flip-z",
        "viewport.move",
        "viewport.flip-y",
        "move-origin",
        "centre",
        "flip-z",
        "x_viewport.move",
        "gl-flip-z",
        "ortho.centre",
    ];
    assert_eq!(wanted.into_iter().filter(|id| !checked.contains(*id)).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn the_observer_zooms_only_where_the_scale_changes_more_than_fourfold() {
    let zooms = |factor: f64| {
        let mut scene = cube_through(&["glOrtho(-20, 20, -15, 15, -20, 20)"], &[]);
        scene.objects[0].model = vec![call(&format!("glScale({factor}, {factor}, {factor})"))];
        let [start, end] = [0.0, 1.0].map(|done| instant(&Frame::of_scene(&scene), 1, done));
        assert!(pixel(&start, DVec3::ZERO).distance(pixel(&end, DVec3::ZERO)) < 0.5);
        assert!(!lines_of(&end, Layer::Ticks).is_empty());
        start.observer.framing.half_height != end.observer.framing.half_height
    };
    assert_eq!([0.2, 0.3, 3.5, 5.0].map(zooms), [true, false, false, true]);
}

#[test]
fn a_ghost_stays_where_the_stage_began_and_the_trail_joins_it_to_p() {
    for (id, stage) in [("default", "move-eye"), ("default", "model-1"), ("octave", "unit-cube"), ("octave", "turn")] {
        let frame = Frame::of_scene(&preset(id));
        let [start, later] = [0.0, 0.6].map(|done| instant(&frame, frame.walk.position_named(stage).unwrap(), done));
        let trail = lines_of(&later, Layer::Trail);
        assert!(trail[0][0].distance(dot_of(&start, Layer::Probe)) < 0.01, "{stage}");
        assert!(trail[trail.len() - 1][1].distance(dot_of(&later, Layer::Probe)) < 0.01, "{stage}");
        let placed =
            |panel: &Panel, layer| panel.drawing.solids.iter().find(|it| it.layer == layer).unwrap().drawn_from_mesh;
        assert_same_matrix(placed(&later, Layer::Ghost), placed(&start, Layer::Objects), 1e-12, stage);
    }
}

#[test]
fn each_kind_of_motion_is_drawn_with_its_own_numbers() {
    let marks = [
        ("default", "model-1", "15° of 30°"),
        ("default", "model-2", "(−0.3, 0.53, 0.7)"),
        ("default", "move-eye", "−eye"),
        ("default", "clip", "the top plane cuts the cone"),
        // x spans 4, so the unit cube is a quarter of it.
        ("octave", "unit-cube", "x × 0.25"),
        ("octave", "flip-z", "mirror z = 0"),
    ];
    for (id, stage, label) in marks {
        let frame = Frame::of_scene(&preset(id));
        assert!(has_label(&instant(&frame, frame.walk.position_named(stage).unwrap(), 0.5), label), "{label}");
    }
}

#[test]
fn a_reflection_visibly_mirrors_the_scene() {
    for (input, id) in
        [("preset:octave", "flip-z"), ("preset:ortho", "projection.flip-z"), (MIRRORED, "model-2.mirror")]
    {
        let (frame, step) =
            every_stage(input).into_iter().find(|(frame, step)| frame.walk.name_at(*step) == id).unwrap();
        let handedness = |done| {
            let solid = instant(&frame, step, done).drawing.solids.remove(0);
            let [origin, x, y, z] = [DVec3::ZERO, DVec3::X, DVec3::Y, DVec3::Z]
                .map(|it| divide(solid.drawn_from_mesh * it.extend(1.0)).unwrap());
            (x - origin).cross(y - origin).dot(z - origin).signum()
        };
        assert_eq!([0.0, 1.0].map(handedness), [1.0, -1.0], "{id}");
    }
}

#[test]
fn object_space_has_the_object_alone() {
    let frame = Frame::of_scene(&preset("default"));
    let solids = |position| {
        panel_of(&panes::context(&frame, &LIGHT), Subject::Position(position), dvec2(980.0, 485.0), &roughly)
            .drawing
            .solids
            .len()
    };
    // The teapot; then its ghost and the four other solids too.
    assert_eq!([0.0, 0.5].map(solids), [1, 6]);
}

#[test]
fn the_strip_and_the_figure_have_the_matrix_of_the_instant() {
    // The eye is at (2, 2.2, 4.6), and P at (0.67, 0.85, 0.14) in the world.
    let mut app = Harness::new("preset:default");
    app.click("Step");
    app.app.apply(viewchain::ui::Action::Scrub(2.5));
    app.settle();
    assert_eq!(app.read("move eye:"), "move eye: 1, 0, 0, -1.00; 0, 1, 0, -1.10; 0, 0, 1, -2.30; 0, 0, 0, 1");
    assert_eq!(app.read("P now:"), "P now: -0.33; -0.25; -2.16; 1");
    assert!(app.read("Slide everything").contains(r"{x'} = 1 \cdot 0.67 + {0} + {0} + ({-1.00}) \cdot 1 = {-0.33}"));

    let svg = String::from_utf8(render("preset:default", "a.svg", &["--stage", "move-eye", "--at", "0.5"])).unwrap();
    assert!(
        svg.contains(">P (-0.33, -0.25, -2.16)<")
            && svg.contains(">2.30</text>")
            && svg.contains("font-family:'Latin Modern Math'")
    );
    let bare = render("preset:default", "a.svg", &["--stage", "move-eye", "--at", "1/2", "--no-maths"]);
    assert!(!String::from_utf8(bare).unwrap().contains("Latin Modern"));
}

#[test]
fn every_worked_row_is_true_as_printed() {
    let mut counts = [0, 0];
    for (frame, step) in ["preset:default", "preset:off-axis", "preset:octave"].into_iter().flat_map(every_stage) {
        for done in [0.3, 0.5, 1.0] {
            let Some(row) = worked_row(&panes::context(&frame, &LIGHT), step as f64 - 1.0 + done) else { continue };
            let plain = portable(&row)
                .replace(r"{\times}10^", "e")
                .replace(['{', '}'], "")
                .replace(r"\cdot", "*")
                .replace(r"\div", "/");
            let sides: Vec<_> = plain.split(['=']).skip(1).flat_map(|side| side.split(r"\approx")).collect();
            let [sum, result] = [sides[0], sides[1]].map(|side| evaluate(side).unwrap_or_else(|| panic!("{row}")));
            let is_exact = !row.contains("approx");
            // Each factor is rounded to two decimals, and the largest is some hundreds.
            let largest = frame.probe_at(step - 1).abs().max_element()
                + frame.walk.steps[step - 1].stage.matrix.abs().to_cols_array().into_iter().fold(0.0, f64::max);
            assert!((sum - result).abs() <= if is_exact { 0.0051 } else { 0.011 * largest }, "{row}");
            counts[usize::from(is_exact)] += 1;
        }
    }
    assert!(counts[1] > 60, "{counts:?}");
}

#[test]
fn the_scene_waits_while_the_observer_reframes() {
    let mut app = Harness::new("preset:default");
    app.click("Step");
    app.click("world space");
    app.key_event(Modifiers::NONE, Key::ArrowRight, true);
    let readouts: Vec<_> = (0..45)
        .map(|_| {
            app.frame(Vec::new());
            app.read("Move the eye to the origin pane").replace("Move the eye to the origin pane, ", "")
        })
        .collect();
    // A frame is a twentieth of a second.
    assert!(readouts[..12].iter().all(|readout| readout == "P (0.67, 0.85, 0.14)"), "{readouts:?}");
    assert!(readouts[20] != readouts[28] && readouts[44] == "P (-1.33, -1.35, -4.46)", "{readouts:?}");
}

#[test]
fn the_observer_glides_on_to_the_next_stage_but_a_jump_is_a_cut() {
    let mut app = Harness::new("preset:default");
    app.click("Step");
    let mut is_moving_after = |from: f64, to: f64| {
        app.app.apply(viewchain::ui::Action::Scrub(from));
        app.settle();
        app.app.apply(viewchain::ui::Action::Scrub(to));
        (0..4).for_each(|_| app.frame(Vec::new()));
        app.rest.is_zero()
    };
    assert!(is_moving_after(2.0, 2.01) && !is_moving_after(6.5, 7.5));
}
