//! The desktop figures of `docs/performance.md`. `cargo bench -- frame`, `obj`, `code`, `problems` or `memory` runs only one.

#[path = "../tests/suite/harness.rs"]
#[allow(dead_code)]
mod harness;

use egui::{Event, PointerButton};
use harness::{Harness, gpu};
use std::fmt::Write;
use std::time::Instant;
use viewchain::export::raster::{apply_textures, input_for};

/// A figure of the process's memory, as Linux gives it.
fn megabytes(key: &str) -> f64 {
    let status = std::fs::read_to_string("/proc/self/status").expect("memory is measured on Linux");
    let line = status.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix(':')).unwrap();
    line.trim().trim_end_matches(" kB").parse::<f64>().unwrap() * 1.024e-3
}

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

/// The app with a slider held.
struct Dragging {
    app: Harness,
    from: egui::Pos2,
    frames: usize,
}

impl Dragging {
    fn new(mut app: Harness) -> Self {
        let from = app.reach("gluLookAt eye x").center();
        app.frame(vec![Event::PointerMoved(from)]);
        app.press(from, PointerButton::Primary, true);
        app.context.disable_accesskit();
        Self { app, from, frames: 0 }
    }

    /// The CPU time of the app's thread, from input to egui's triangles, if all four panes were submitted.
    fn milliseconds(&mut self) -> Option<f64> {
        let Self { app, from, frames } = self;
        *frames += 1;
        let passes = |app: &Harness| app.app.graphics.as_ref().unwrap().renderer.passes;
        let events = vec![Event::PointerMoved(*from + egui::Vec2::X * (4.0 + 2.0 * (*frames % 20) as f32))];
        wait_for_gpu();
        let (passes_before, start) = (passes(app), cpu_time::ThreadTime::now());
        let mut output =
            app.context.run_ui(egui::RawInput { events, ..input_for(app.page, 2048) }, |ui| app.app.show(ui));
        apply_textures(app.app.graphics.as_ref().unwrap(), &mut output);
        std::hint::black_box(app.context.tessellate(output.shapes, 1.0));
        (passes(app) - passes_before == 4).then(|| start.elapsed().as_secs_f64() * 1e3)
    }
}

fn median(times: impl IntoIterator<Item = Option<f64>>) -> f64 {
    let mut times: Vec<_> = times.into_iter().flatten().collect();
    assert!(times.len() > 10, "the drag did not redraw all four panes");
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

fn frame() {
    let mut usual = Dragging::new(Harness::drawing("preset:default"));
    println!("frame while dragging: {:.2} ms", median((0..200).map(|_| usual.milliseconds())));
    let mut app = Harness::drawing("preset:default");
    app.open_file("hills.obj", hills(1_000_000).as_bytes());
    let mut large = Dragging::new(app);
    // A software GPU drawing a million triangles empties the CPU's caches, so both are timed just after it has.
    let (after, with): (Vec<_>, Vec<_>) = (0..17)
        .map(|_| [large.milliseconds(), large.milliseconds(), usual.milliseconds()])
        .map(|[_, with, after]| (after, with))
        .unzip();
    let (after, with) = (median(after), median(with));
    println!("with a million triangles: {with:.2} ms; without, caches as cold: {after:.2} ms; {:.2}×", with / after);
}

fn obj() {
    for triangles in [100_000, 300_000, 1_000_000] {
        let bytes = hills(triangles).as_bytes().to_vec();
        std::fs::write("/proc/self/clear_refs", "5").expect("this resets the peak");
        let (size, start) = (bytes.len() as f64 / 1e6, Instant::now());
        let options = viewchain::code::Options { file_name: "hills.obj".into(), ..Default::default() };
        let (state, _) = viewchain::input::read_file(bytes, &options).unwrap();
        let (seconds, peak) = (start.elapsed().as_secs_f64(), megabytes("VmHWM"));
        println!("OBJ of {triangles} triangles, {size:.1} MB: {seconds:.3} s, {peak:.0} MB at most");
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

fn problems() {
    use viewchain::export::sheet::{Sheet, SheetJob};
    let start = Instant::now();
    let set = viewchain::lesson::problems::problems(None, 100, 1, false).unwrap();
    let sheet = Sheet::of_problems(&set, 1, viewchain::link::LOCAL_SITE, true, false);
    std::hint::black_box(SheetJob::new(sheet, false, None).finish().unwrap());
    println!("100 problems from all the lessons, with their key, as HTML: {:.3} s", start.elapsed().as_secs_f64());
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
            println!("after {} frames: {:.0} MB", 25 * round, megabytes("VmRSS"));
        }
    }
}

fn main() {
    let chosen: Vec<_> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    for (name, measure) in
        [("obj", obj as fn()), ("code", code), ("problems", problems), ("frame", frame), ("memory", memory)]
    {
        if chosen.is_empty() || chosen.iter().any(|word| word == name) {
            measure();
        }
    }
}
