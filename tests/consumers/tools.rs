//! Running programs, and reading their pictures.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub const VIEWCHAIN: &str = env!("CARGO_BIN_EXE_viewchain");

/// Where one test works.
pub struct Folder(pub PathBuf);

impl Folder {
    pub fn empty(name: &str) -> Self {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("consumers").join(name);
        std::fs::remove_dir_all(&path).ok();
        std::fs::create_dir_all(&path).unwrap();
        Self(path)
    }

    pub fn write(&self, name: &str, text: &str) {
        std::fs::write(self.0.join(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.0.join(name)).unwrap()
    }

    /// What it prints. It must be there, and must succeed.
    pub fn run(&self, program: &str, arguments: &[&str]) -> String {
        let output = Command::new(program).args(arguments).current_dir(&self.0).stdin(Stdio::null()).output();
        let output = output.unwrap_or_else(|error| panic!("this test needs {program}: {error}"));
        let [out, error] = [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        let end = &out[out.floor_char_boundary(out.len().saturating_sub(1500))..];
        assert!(output.status.success(), "{program} {arguments:?}: {}\n{end}\n{error}", output.status);
        out
    }

    /// For a command with no spaces inside its words.
    pub fn run_line(&self, line: &str) -> String {
        let words: Vec<_> = line.split_whitespace().collect();
        self.run(words[0], &words[1..])
    }

    /// Its pixels, top row first.
    pub fn png(&self, name: &str) -> Vec<[u8; 3]> {
        let mut reader = png::Decoder::new(std::io::Cursor::new(self.read(name))).read_info().unwrap();
        let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
        let samples = reader.next_frame(&mut bytes).unwrap().color_type.samples();
        bytes.chunks(samples).map(|pixel| [pixel[0], pixel[1], pixel[2]]).collect()
    }
}

pub fn is_like(a: [u8; 3], b: [u8; 3]) -> bool {
    a.into_iter().zip(b).all(|(a, b)| a.abs_diff(b) < 16)
}
