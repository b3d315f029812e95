//! The real window, under Xvfb.

use crate::support::{is_orange, read_png};
use std::io::{BufRead, BufReader};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

struct Stopped(Child);

impl Drop for Stopped {
    fn drop(&mut self) {
        // The whole group, for a process that has started another.
        Command::new("sh").args(["-c", &format!("kill -9 -{} 2>/dev/null", self.0.id())]).status().ok();
        self.0.kill().ok();
        self.0.wait().ok();
    }
}

pub struct Desktop {
    display: String,
    _server: Stopped,
}

impl Desktop {
    pub fn start() -> Self {
        let server = Command::new("Xvfb")
            .args(["-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp", "-noreset"])
            .stdout(Stdio::piped())
            .spawn();
        let mut server = Stopped(server.expect("this test needs Xvfb"));
        let number = BufReader::new(server.0.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        Self { display: format!(":{number}"), _server: server }
    }

    /// Starts the app, and waits for its window.
    fn open(&self, command: &mut Command, home: &Path) -> Stopped {
        command
            .env("DISPLAY", &self.display)
            .env_remove("WAYLAND_DISPLAY")
            .env("XDG_DATA_HOME", home)
            .env("XDG_RUNTIME_DIR", home);
        let app = Stopped(
            command.env("DBUS_SESSION_BUS_ADDRESS", "disabled:").current_dir(home).process_group(0).spawn().unwrap(),
        );
        self.focus();
        app
    }

    fn focus(&self) {
        self.wait_for("the window", || self.screen().chunks(3).filter(|pixel| pixel[2] > 100).count() > 300_000);
        self.run("xdotool", "search --name viewchain windowfocus --sync");
    }

    fn screen(&self) -> Vec<u8> {
        read_png(&self.run("import", "-window root png24:-")).1
    }

    /// Opens the default scene, and presses M.
    fn go_to_octave(&self, command: &mut Command, home: &Path) -> Stopped {
        let app = self.open(command, home);
        self.wait_for("four teapots", || self.teapots().iter().all(|count| *count > 50));
        self.run("xdotool", "key m");
        self.wait_for("the Octave model", || self.shows_octave() && home.join("viewchain/state.toml").exists());
        app
    }

    /// The low ground of the surface is blue, in the figure's pane.
    fn shows_octave(&self) -> bool {
        let screen = self.screen();
        let low_ground = (430..500).flat_map(|y| screen[3 * (1280 * y + 930)..][..3 * 200].chunks(3));
        low_ground.filter(|pixel| pixel[2] > 150 && pixel[0] < 90).count() > 2000
    }

    fn run(&self, program: &str, arguments: &str) -> Vec<u8> {
        let output = Command::new(program).args(arguments.split(' ')).env("DISPLAY", &self.display).output();
        output.unwrap_or_else(|error| panic!("this test needs {program}: {error}")).stdout
    }

    /// The orange pixels in each of the four panes.
    fn teapots(&self) -> [usize; 4] {
        let pixels = self.screen();
        let count = |left: usize, top: usize| {
            (top..top + 240)
                .flat_map(|y| pixels[3 * (1280 * y + left)..][..3 * 480].chunks(3))
                .filter(|pixel| is_orange(pixel))
                .count()
        };
        [count(295, 52), count(790, 52), count(295, 306), count(790, 306)]
    }

    fn wait_for(&self, what: &str, done: impl Fn() -> bool) {
        let happened = (0..200).any(|_| {
            std::thread::sleep(Duration::from_millis(200));
            done()
        });
        assert!(happened, "{what} never came");
    }
}

#[test]
fn the_window_answers_a_real_key_and_reopens_where_it_was_left() {
    let (desktop, home) = (Desktop::start(), tempfile::tempdir().unwrap());
    let program = || Command::new(env!("CARGO_BIN_EXE_viewchain"));
    drop(desktop.go_to_octave(&mut program(), home.path()));
    desktop.wait_for("an empty screen", || !desktop.shows_octave());
    let app = desktop.open(&mut program(), home.path());
    desktop.wait_for("the Octave model again", || desktop.shows_octave());
    drop(app);

    std::fs::write(home.path().join("viewchain/state.toml"), "version = 99").unwrap();
    let _app = desktop.open(&mut program(), home.path());
    desktop.wait_for("the default scene", || desktop.teapots()[3] > 50);
    assert_eq!(std::fs::read(home.path().join("viewchain/state-unreadable.toml")).unwrap(), b"version = 99");
}

/// `cargo test` builds the example that has the faults.
#[test]
fn after_a_panic_or_a_lost_device_one_click_leads_back() {
    for fault in ["panic", "device"] {
        let (desktop, home) = (Desktop::start(), tempfile::tempdir().unwrap());
        let program = Path::new(env!("CARGO_BIN_EXE_viewchain")).with_file_name("examples/fault");
        let mut first = desktop.go_to_octave(Command::new(program).arg(fault), home.path());
        desktop.run("xdotool", "key x");
        assert_eq!(first.0.wait().unwrap().code(), Some(70));
        let button = || {
            desktop
                .screen()
                .chunks(3)
                .enumerate()
                .skip(1280 * 300)
                .position(|(at, pixel)| at % 1280 > 400 && pixel == [0x22, 0x54, 0xb8])
        };
        desktop.wait_for("the message", || !desktop.shows_octave() && button().is_some());
        let at = button().unwrap() + 1280 * 300;
        desktop.run("xdotool", &format!("mousemove {} {} sleep 0.5 click 1", at % 1280 + 20, at / 1280 + 10));
        desktop.wait_for("the Octave model again", || desktop.shows_octave());
    }
}

#[test]
fn scripts_that_the_bundled_fonts_lack_come_from_the_system() {
    let (desktop, home) = (Desktop::start(), tempfile::tempdir().unwrap());
    // The Chinese "one" and the Korean "eu" are each one level stroke. A missing letter's box is as high as the line.
    std::fs::write(home.path().join("lesson.toml"), "version = 1\ntitle = 'T'\n[[step]]\ntitle = '一ㅡ'").unwrap();
    let _app = desktop.open(Command::new(env!("CARGO_BIN_EXE_viewchain")).arg("lesson.toml"), home.path());
    desktop.wait_for("the teapots", || desktop.teapots()[3] > 50);
    let screen = desktop.screen();
    let inked_rows = (76..115).filter(|y| screen[3 * 1280 * y..][..3 * 200].iter().any(|&level| level < 128)).count();
    assert!((1..8).contains(&inked_rows), "the heading is {inked_rows} pixels high");
}
