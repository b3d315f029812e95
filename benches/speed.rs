//! The desktop figures of `docs/performance.md`. `cargo bench -- frame`, `obj`, `code` or `memory` runs only one.

#[path = "../tests/suite/harness.rs"]
#[allow(dead_code)]
mod harness;

use egui::{Event, PointerButton};
use harness::{Harness, gpu};
use std::fmt::Write;
use std::time::Instant;
use viewchain::export::raster::{apply_textures, input_for};

#[global_allocator]
static HEAP: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

/// Hills with about so many triangles, as an OBJ file.
fn hills(triangles: usize) -> String {
    let (side, mut text) = ((triangles as f64 / 2.0).sqrt().ceil() as usize, String::new());
    let grid = |count: usize| (0..count).flat_map(move |row| (0..count).map(move |column| (row, column)));
    for (row, column) in grid(side + 1) {
        let [x, z] = [row, column].map(|index| 9.0 * index as f64 / side as f64);
        writeln!(text, "v {x:.6} {:.6} {z:.6}", x.sin() * z.cos()).unwrap();
    }
    for first in grid(side).map(|(row, column)| row * (side + 1) + column + 1) {
        let below = first + side + 1;
        writeln!(text, "f {first} {} {below}\nf {} {} {below}", first + 1, first + 1, below + 1).unwrap();
    }
    text
}

fn wait_for_gpu() {
    gpu().device.poll(wgpu::PollType::wait_indefinitely()).unwrap();
}

/// The median CPU time of the app's thread, from input to egui's triangles, with the four panes submitted.
fn dragging_milliseconds(app: &mut Harness, frames: usize) -> f64 {
    let slider = app.reach("gluLookAt eye x");
    app.frame(vec![Event::PointerMoved(slider.center())]);
    app.press(slider.center(), PointerButton::Primary, true);
    app.context.disable_accesskit();
    let passes = |app: &Harness| app.app.graphics.as_ref().unwrap().renderer.passes;
    let mut times = Vec::new();
    for frame in 0..frames {
        let events = vec![Event::PointerMoved(slider.center() + egui::Vec2::X * (4.0 + 2.0 * (frame % 20) as f32))];
        wait_for_gpu();
        let (passes_before, start) = (passes(app), cpu_time::ThreadTime::now());
        let mut output =
            app.context.run_ui(egui::RawInput { events, ..input_for(app.page, 2048) }, |ui| app.app.show(ui));
        apply_textures(app.app.graphics.as_ref().unwrap(), &mut output);
        std::hint::black_box(app.context.tessellate(output.shapes, 1.0));
        times.extend((passes(app) - passes_before == 4).then(|| start.elapsed().as_secs_f64() * 1e3));
    }
    assert!(times.len() > frames / 2, "the drag did not redraw all four panes");
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

fn frame() {
    let usual = dragging_milliseconds(&mut Harness::drawing("preset:default"), 200);
    let mut app = Harness::drawing("preset:default");
    app.open_file("hills.obj", hills(1_000_000).as_bytes());
    let large = dragging_milliseconds(&mut app, 30);
    println!("frame while dragging: {usual:.2} ms; with a million triangles {large:.2} ms, {:.2}×", large / usual);
}

fn obj() {
    for triangles in [100_000, 300_000, 1_000_000] {
        let bytes = hills(triangles).as_bytes().to_vec();
        HEAP.reset_peak_usage();
        let (megabytes, start) = (bytes.len() as f64 / 1e6, Instant::now());
        let options = viewchain::code::Options { file_name: "hills.obj".into(), ..Default::default() };
        let state = viewchain::input::read_file(bytes, &options).unwrap();
        let (seconds, peak) = (start.elapsed().as_secs_f64(), HEAP.peak_usage() / 1_000_000);
        println!("OBJ of {triangles} triangles, {megabytes:.1} MB: {seconds:.3} s, {peak} MB at most");
        drop(state);
    }
}

fn code() {
    let function = |index: usize| {
        format!("void part{index}(float t) {{ glPushMatrix(); glRotatef(t * {index}, 0, 1, 0); glPopMatrix(); }}\n")
    };
    let mut text = include_str!("../tests/data/pasted/behind_the_camera.c").to_string();
    (0..).map(function).take(22_000).for_each(|function| text += &function);
    let start = Instant::now();
    viewchain::Scene::from_code(&text).unwrap();
    println!("code of {:.2} MB: {:.3} s", text.len() as f64 / 1e6, start.elapsed().as_secs_f64());
}

/// The window is small only so that a software GPU gets through the frames.
fn memory() {
    let mut app = Harness::with("preset:default", [760, 420], Some(gpu()));
    let lessons = viewchain::lesson::LESSONS;
    for round in 1..=400 {
        app.page.pixels = [720 + 7 * (round as u32 % 11), 400 + 5 * (round as u32 % 7)];
        app.app.load(&format!("#lesson={}&step={}", lessons[round % lessons.len()].id, 1 + round % 5)).unwrap();
        let at = egui::pos2(if round % 2 == 0 { 400.0 } else { 150.0 }, 150.0);
        app.frame(vec![Event::PointerMoved(at)]);
        app.press(at, PointerButton::Primary, true);
        (0..22).for_each(|step| app.frame(vec![Event::PointerMoved(at + egui::Vec2::splat(step as f32))]));
        app.press(at, PointerButton::Primary, false);
        app.asked.borrow_mut().kept.clear();
        wait_for_gpu();
        if round % 80 == 0 {
            let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
            let resident = status.lines().find_map(|line| line.strip_prefix("VmRSS:")).unwrap_or("unknown").trim();
            println!(
                "after {} frames: heap {:.1} MB, resident {resident}",
                25 * round,
                HEAP.current_usage() as f64 / 1e6
            );
        }
    }
}

fn main() {
    let chosen: Vec<_> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    for (name, measure) in [("obj", obj as fn()), ("code", code), ("frame", frame), ("memory", memory)] {
        if chosen.is_empty() || chosen.iter().any(|word| word == name) {
            measure();
        }
    }
}
