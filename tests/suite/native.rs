//! The real window, under Xvfb.

use crate::support::{is_orange, read_png};
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

struct Stopped(Child);

impl Drop for Stopped {
    fn drop(&mut self) {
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

    fn open(&self, home: &Path) -> Stopped {
        let mut command = Command::new(env!("CARGO_BIN_EXE_viewchain"));
        command
            .env("DISPLAY", &self.display)
            .env_remove("WAYLAND_DISPLAY")
            .env("XDG_DATA_HOME", home)
            .env("XDG_RUNTIME_DIR", home);
        let app = Stopped(command.env("DBUS_SESSION_BUS_ADDRESS", "disabled:").current_dir(home).spawn().unwrap());
        self.wait_for("the window", || self.teapots().iter().all(|count| *count > 50));
        self.run("xdotool", "search --name viewchain windowfocus --sync");
        app
    }

    fn run(&self, program: &str, arguments: &str) -> Vec<u8> {
        let output = Command::new(program).args(arguments.split(' ')).env("DISPLAY", &self.display).output();
        output.unwrap_or_else(|error| panic!("this test needs {program}: {error}")).stdout
    }

    /// The orange pixels in each of the four panes.
    fn teapots(&self) -> [usize; 4] {
        let (_, pixels) = read_png(&self.run("import", "-window root png24:-"));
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
fn the_window_opens_and_answers_a_real_key() {
    let (desktop, home) = (Desktop::start(), tempfile::tempdir().unwrap());
    let _app = desktop.open(home.path());
    let teapot = desktop.teapots()[3];
    desktop.run("xdotool", "key m");
    desktop.wait_for("the Octave model", || desktop.teapots()[3] < teapot / 3);
}
