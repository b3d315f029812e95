//! Small adapters, odd screens, limits, and a monkey at the controls.

use crate::fuzz::{Dice, EXTREMES, setting};
use crate::harness::Harness;
use crate::support::is_orange;
use base64::Engine;
use egui::{Event, Key, pos2};
use viewchain::lesson::LESSONS;
use viewchain::render::gpu::Gpu;
use viewchain::scene::presets::PRESETS;

fn teapot_share(app: &mut Harness) -> f64 {
    app.settle();
    let picture = app.screenshot();
    picture.rgba.chunks(4).filter(|pixel| is_orange(pixel)).count() as f64 / (picture.rgba.len() / 4) as f64
}

#[test]
fn pixel_ratios_change_while_it_runs_up_to_4k() {
    let mut app = Harness::drawing("preset:default");
    let share = teapot_share(&mut app);
    for (pixels, ratio) in [([1920, 1080], 1.5), ([3840, 2160], 3.0), ([1280, 720], 1.0)] {
        (app.page.pixels, app.page.pixels_per_point) = (pixels, ratio);
        assert!((teapot_share(&mut app) / share - 1.0).abs() < 0.15, "at {ratio}");
    }
}

#[test]
fn an_adapter_with_2048_pixel_textures_draws_a_larger_pane_and_refuses_a_larger_figure() {
    let instance = wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle_from_env());
    let adapter = pollster::block_on(instance.request_adapter(&Default::default())).unwrap();
    let small =
        wgpu::DeviceDescriptor { required_limits: wgpu::Limits::downlevel_webgl2_defaults(), ..Default::default() };
    let (device, queue) = pollster::block_on(adapter.request_device(&small)).unwrap();
    let gpu = Gpu { device, queue };
    assert_eq!(gpu.max_side(), 2048);
    let mut app = Harness::with("preset:default", [3840, 2160], Some(gpu.clone()));
    app.click("Enlarge Window");
    assert!(app.rect("Window pane").width() > 3000.0);
    let passes = |app: &Harness| app.app.graphics.as_ref().unwrap().renderer.passes;
    let before = passes(&app);
    app.frame(Vec::new());
    assert_eq!(passes(&app), before + 1, "the oversized pane was not drawn");
    // The screenshot needs a texture too, so the same points are photographed at half the density.
    (app.page.pixels, app.page.pixels_per_point) = ([1920, 1080], 0.5);
    assert!(teapot_share(&mut app) > 0.02);

    use viewchain::export::Format;
    use viewchain::export::job::{Job, Order};
    let order =
        Order { content: viewchain::export::Content::AllPanes, format: Format::Png, pixels: [2049, 100], dark: false };
    let refusal = Job::new(app.state(), order, || Ok(gpu)).and_then(Job::finish).unwrap_err();
    assert!(refusal.to_string().contains("limit of 2048"));
}

#[test]
fn a_window_with_no_room_for_its_panes_comes_back_whole() {
    for input in ["preset:default", "#lesson=frustum&step=9", "#lesson=chain&step=3"] {
        let mut app = Harness::drawing(input);
        let share = teapot_share(&mut app);
        for pixels in [[0, 0], [1, 1], [1280, 200], [701, 40], [30, 720], [1280, 720]] {
            app.page.pixels = pixels;
            (0..3).for_each(|_| app.frame(Vec::new()));
        }
        assert!((teapot_share(&mut app) / share - 1.0).abs() < 0.1);
    }
}

/// Runs `trace` with at most 1 GB of address space and 20 seconds of CPU. Either cap kills it with a signal.
fn refusal_under_caps(name: &str, bytes: &[u8]) -> String {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), bytes).unwrap();
    let output = std::process::Command::new("sh")
        .args([
            "-c",
            "ulimit -v 1000000; ulimit -t 20; exec \"$0\" trace \"$1\"",
            env!("CARGO_BIN_EXE_viewchain"),
            name,
        ])
        .current_dir(folder.path())
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(2), "{name}: {output:?}");
    String::from_utf8(output.stderr).unwrap().replace(',', "")
}

#[test]
fn every_limit_refuses_by_name_under_caps_on_memory_and_time() {
    // A deflate block that is not the last and holds a megabyte of zeros, many times over.
    let mut compressor = miniz_oxide::deflate::core::CompressorOxide::new(
        miniz_oxide::deflate::core::create_comp_flags_from_zip_params(9, -15, 0),
    );
    let mut block = Vec::new();
    miniz_oxide::deflate::core::compress_to_output(
        &mut compressor,
        &vec![0; 1 << 20],
        miniz_oxide::deflate::core::TDEFLFlush::Full,
        |bytes| {
            block.extend_from_slice(bytes);
            true
        },
    );
    let bomb = format!("#s=1{}", base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(block.repeat(1300)));
    let padding = "# padding\n".repeat(220_000);
    let macros: String = (1..40).map(|level| format!("#define M{level} M{0} + M{0}\n", level - 1)).collect();
    let fan = format!("v 0 0 0\nv 1 0 0\nv 0 1 0\n{}", "f 1 2 3\n".repeat(2_000_001));
    for (name, text, limit) in [
        ("long.c", "glFlush();\n".repeat(200_000), "2 MB"),
        ("scene.toml", format!("version = 1\n{padding}"), "2 MB"),
        ("lesson.toml", format!("version = 1\n[[step]]\n{padding}"), "2 MB"),
        ("link.txt", bomb, "2 MB"),
        ("deep.c", format!("glTranslatef({}1{}, 0, 0);", "(".repeat(100_000), ")".repeat(100_000)), "128"),
        ("deep.toml", format!("version = 1\ntitle = {}", "[".repeat(100_000)), "recurs"),
        (
            "loop.c",
            "float x = 0; for (int i = 0; i < 2000000000; i++) { x += 1; } gluLookAt(x,0,5, 0,0,0, 0,1,0);".into(),
            "1000000",
        ),
        ("macros.c", format!("#define M0 1\n{macros}glTranslatef(M39, 0, 0);"), "limit"),
        ("many.obj", fan, "2000000"),
        ("huge.obj", "#".repeat(129 << 20), "128 MB"),
    ] {
        let refusal = refusal_under_caps(name, text.as_bytes());
        assert!(refusal.contains(limit), "{name}: {}", &refusal[..refusal.len().min(300)]);
    }
}

#[test]
fn a_monkey_with_extreme_values_finds_no_panic_and_no_nan() {
    const KEYS: [Key; 16] = [
        Key::PageDown,
        Key::PageDown,
        Key::PageUp,
        Key::End,
        Key::V,
        Key::M,
        Key::P,
        Key::W,
        Key::A,
        Key::Tab,
        Key::Escape,
        Key::Escape,
        Key::Enter,
        Key::ArrowRight,
        Key::T,
        Key::L,
    ];
    let (mut dice, mut app) = (Dice::new(), Harness::new("preset:default"));
    // It never waits for the app to come to rest, so that it also acts in the middle of every animation.
    for round in 0..setting("FUZZ_ROUNDS", 1200) {
        let room = app.context.content_rect().size();
        let mut anywhere = || pos2(dice.below(room.x as usize) as f32, dice.below(room.y as usize) as f32);
        let (from, to) = (anywhere(), anywhere());
        let widgets = |wanted: &dyn Fn(&egui::accesskit::Node) -> bool| -> Vec<_> {
            let bounds = app.nodes.iter().filter(|node| wanted(node)).filter_map(|node| node.bounds());
            bounds.map(|it| pos2((it.x0 + it.x1) as f32 / 2.0, (it.y0 + it.y1) as f32 / 2.0)).chain([from]).collect()
        };
        let mut places = [
            widgets(&|node| node.supports_action(egui::accesskit::Action::Click)),
            widgets(&|node| node.label().is_some_and(|name| name.ends_with(" value"))),
        ];
        places.iter_mut().for_each(|places| places.sort_by_key(|at| (at.x as i32, at.y as i32)));
        let click = |app: &mut Harness, from, to| {
            app.frame(vec![Event::PointerMoved(from)]);
            app.press(from, egui::PointerButton::Primary, true);
            app.frame(vec![Event::PointerMoved(to)]);
            app.press(to, egui::PointerButton::Primary, false);
        };
        let key = |app: &mut Harness, key| {
            [true, false].into_iter().for_each(|down| app.key_event(egui::Modifiers::NONE, key, down))
        };
        match dice.below(20) {
            0 => app.app.load(&format!("preset:{}", dice.pick(PRESETS).id)).unwrap(),
            1 => app.app.load(&format!("#lesson={}&step={}", dice.pick(LESSONS).id, 1 + dice.below(5))).unwrap(),
            2 => app.page.pixels = *dice.pick(&[[1280, 720], [1280, 720], [1920, 1080], [390, 844], [800, 300]]),
            3..6 => key(&mut app, *dice.pick(&KEYS)),
            6..9 => click(&mut app, from, to),
            9..14 => {
                let at = *dice.pick(&places[0]);
                click(&mut app, at, at);
            }
            _ => {
                let at = *dice.pick(&places[1]);
                click(&mut app, at, at);
                app.frame(vec![Event::Text(dice.pick(&EXTREMES).to_string())]);
                key(&mut app, Key::Enter);
            }
        }
        app.frame(Vec::new());
        let is_bad = |text: &&String| {
            text.split(|letter: char| !letter.is_alphanumeric()).any(|word| word == "NaN" || word == "inf")
        };
        assert_eq!(app.texts.iter().find(is_bad), None, "in round {round}:\n{}", app.scene().to_toml());
        let link = viewchain::link::fragment(&app.state());
        assert!(
            viewchain::input::read(&link).is_ok(),
            "{:?} in round {round}:\n{}",
            viewchain::input::read(&link).err(),
            app.scene().to_toml()
        );
    }
}
