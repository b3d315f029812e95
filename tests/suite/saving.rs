//! Saving on file systems that lack something or fail, as `tests/data/failing_disk.c` simulates them.
#![cfg(target_os = "linux")]

use crate::support::data;
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

const EPERM: &str = "1";
const EIO: &str = "5";
const EBUSY: &str = "16";
const EEXIST: &str = "17";
const EINVAL: &str = "22";
const ENOTTY: &str = "25";
const ENOSPC: &str = "28";
const ENOSYS: &str = "38";
const ENOTSUP: &str = "95";

const OLD: &str = "the old figure";

static SHIM: LazyLock<PathBuf> = LazyLock::new(|| {
    let shim = Path::new(env!("CARGO_TARGET_TMPDIR")).join("failing_disk.so");
    let status = Command::new("cc").args(["-shared", "-fPIC", "-o"]).arg(&shim).arg(data("failing_disk.c")).status();
    assert!(status.expect("this test needs cc").success());
    shim
});

#[derive(Debug)]
struct Saved {
    code: Option<i32>,
    error: String,
    /// The name, contents and permissions of all that is in the folder afterwards.
    files: Vec<(String, String, u32)>,
}

impl Saved {
    fn contents(&self) -> Vec<&str> {
        self.files.iter().map(|file| &file.1[..]).collect()
    }
}

/// Saves `figure.svg`, over a private file if there is an `old` one.
fn save(old: Option<&str>, faults: &[(&str, &str)]) -> Saved {
    let folder = tempfile::Builder::new().prefix("saving").tempdir().unwrap();
    let file = folder.path().join("figure.svg");
    if let Some(old) = old {
        fs::write(&file, old).unwrap();
        fs::set_permissions(&file, fs::Permissions::from_mode(0o600)).unwrap();
    }
    let output = Command::new(env!("CARGO_BIN_EXE_viewchain"))
        .args(["render", "preset:cabinet", "--pane", "window", "-o"])
        .arg(&file)
        .env("LD_PRELOAD", &*SHIM)
        .envs(faults.iter().copied())
        .output()
        .unwrap();
    let error = String::from_utf8(output.stderr).unwrap();
    for (fault, _) in faults.iter().filter(|(name, _)| !name.starts_with("WRITES_")) {
        assert!(error.contains(fault), "{fault} of {faults:?} was never met: {error}");
    }
    let files = fs::read_dir(folder.path()).unwrap().map(Result::unwrap).map(|entry| {
        let mode = entry.metadata().unwrap().permissions().mode() & 0o777;
        (entry.file_name().into_string().unwrap(), fs::read_to_string(entry.path()).unwrap(), mode)
    });
    Saved { code: output.status.code(), error, files: files.collect() }
}

fn check_saves(faults: &[(&str, &str)]) {
    static USUAL: LazyLock<String> = LazyLock::new(|| save(None, &[]).files.remove(0).1);
    let saved = save(Some(OLD), faults);
    assert_eq!(saved.code, Some(0), "{faults:?}: {}", saved.error);
    assert!(saved.files == [("figure.svg".into(), USUAL.clone(), 0o600)], "{faults:?}");
}

#[test]
fn it_saves_without_fsync() {
    [EINVAL, ENOTSUP, ENOSYS, ENOTTY].into_iter().for_each(|code| check_saves(&[("FAIL_SYNC", code)]));
}

#[test]
fn it_saves_without_permissions_and_a_private_file_stays_private() {
    [EPERM, ENOTSUP].into_iter().for_each(|code| check_saves(&[("FAIL_CHMOD", code)]));
}

#[test]
fn it_saves_without_renaming() {
    [EEXIST, EPERM, EBUSY, ENOTSUP].into_iter().for_each(|code| check_saves(&[("FAIL_RENAME", code)]));
    check_saves(&[("FAIL_SYNC", ENOTSUP), ("FAIL_CHMOD", ENOTSUP), ("FAIL_RENAME", ENOTSUP)]);
    assert!(save(None, &[("FAIL_RENAME", ENOTSUP)]).contents()[0].ends_with("</svg>\n"));
}

#[test]
fn a_real_failure_is_reported_and_changes_nothing() {
    let in_place =
        [("FAIL_RENAME", ENOTSUP), ("WRITES_TO", "figure.svg"), ("WRITES_FAILING", "1"), ("FAIL_WRITE", EIO)];
    for (faults, cause) in [
        (&[("FAIL_SYNC", EIO)][..], "Input/output error"),
        (&[("FAIL_SYNC", ENOSPC)], "No space left"),
        (&[("FAIL_RENAME", EIO)], "Input/output error"),
        (&[("WRITES_TO", "saving"), ("FAIL_WRITE", ENOSPC)], "No space left"),
        (&[("WRITES_TO", "saving"), ("LOSE_WRITE", "0"), ("FAIL_SYNC", ENOTSUP)], "not all of it"),
        (&in_place, "Input/output error"),
    ] {
        for old in [None, Some(OLD)] {
            let saved = save(old, faults);
            assert!(saved.code == Some(2) && saved.error.contains(cause), "{faults:?}: {}", saved.error);
            assert!(saved.contents() == old.as_slice(), "{faults:?}");
        }
    }
}

#[test]
fn an_old_file_that_cannot_be_put_back_is_kept_and_named() {
    let saved = save(Some(OLD), &[("FAIL_RENAME", ENOTSUP), ("WRITES_TO", "figure.svg"), ("FAIL_WRITE", EIO)]);
    assert!(saved.code == Some(2) && saved.contents() == [OLD], "{}", saved.error);
    assert!(saved.error.contains(&format!("/{}\n", saved.files[0].0)), "{}", saved.error);
}
