//! Writes a file whole or not at all, even where the file system cannot sync, set permissions or rename.

use crate::Error;
use std::fs::{self, File, Permissions};
use std::io::{self, ErrorKind, Write};
use std::path::Path;
use tempfile::TempPath;

/// Writes beside the file and then renames, so that a failure never leaves half a file.
pub fn write_whole(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    // Through a symbolic link.
    let real_path = path.canonicalize().unwrap_or_else(|_| path.into());
    replace(&real_path, bytes).map_err(|error| Error::new(format!("cannot write {}: {error}", path.display())))
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return fs::write(path, bytes);
    }
    let permissions = existing.map(|existing| existing.permissions());
    let mut draft = write_beside(path, bytes, permissions.as_ref())?;
    match fs::rename(&draft, path) {
        Ok(()) => {
            draft.disable_cleanup(true);
            Ok(())
        }
        Err(error) if cannot_rename(&error) => {
            // It has shown that there is room, and now gives that room back.
            drop(draft);
            overwrite(path, bytes, permissions.as_ref())
        }
        Err(error) => Err(error),
    }
}

/// A file in the same folder, which is removed when it is dropped.
fn write_beside(path: &Path, bytes: &[u8], permissions: Option<&Permissions>) -> io::Result<TempPath> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut options = File::options();
    options.write(true).create_new(true);
    // So that a private file stays private even if its permissions cannot be set afterwards.
    #[cfg(unix)]
    if let Some(permissions) = permissions {
        use std::os::unix::fs::{OpenOptionsExt, PermissionsExt};
        options.mode(permissions.mode() & 0o777 | 0o600);
    }
    let (file, draft) = tempfile::Builder::new().make_in(folder, |path| options.open(path))?.into_parts();
    fill(file, &draft, bytes)?;
    if let Some(permissions) = permissions {
        // A memory stick or a share may have none, and the contents are none the worse.
        fs::set_permissions(&draft, permissions.clone()).ok();
    }
    Ok(draft)
}

fn fill(mut file: File, path: &Path, bytes: &[u8]) -> io::Result<()> {
    file.write_all(bytes)?;
    match file.sync_all() {
        Err(error) if is_unsupported(&error) => {
            // A share may then fail as late as on closing, which `File` does not report.
            drop(file);
            if fs::read(path)? == bytes { Ok(()) } else { Err(io::Error::other("not all of it was stored")) }
        }
        outcome => outcome,
    }
}

/// Writes in place. A copy of the old file is kept until that has worked, and put back if it has not.
/// `permissions` are the old file's, if there is one.
fn overwrite(path: &Path, bytes: &[u8], permissions: Option<&Permissions>) -> io::Result<()> {
    let old = if permissions.is_some() { Some(fs::read(path)?) } else { None };
    let copy = old.as_ref().map(|old| write_beside(path, old, permissions)).transpose()?;
    let Err(error) = fill(File::create(path)?, path, bytes) else { return Ok(()) };
    if old.is_some_and(|old| File::create(path).and_then(|file| fill(file, path, &old)).is_ok()) {
        return Err(error);
    }
    fs::remove_file(path).ok();
    let Some(mut copy) = copy else { return Err(error) };
    copy.disable_cleanup(true);
    Err(io::Error::other(format!("{error}; what it held is now in {}", copy.display())))
}

fn is_unsupported(error: &io::Error) -> bool {
    // These have no `ErrorKind`.
    let codes: &[i32] = if cfg!(windows) {
        &[1, 50] // ERROR_INVALID_FUNCTION, ERROR_NOT_SUPPORTED
    } else if cfg!(target_vendor = "apple") {
        &[25, 45] // ENOTTY, ENOTSUP
    } else {
        &[25] // ENOTTY
    };
    matches!(error.kind(), ErrorKind::Unsupported | ErrorKind::InvalidInput)
        || error.raw_os_error().is_some_and(|code| codes.contains(&code))
}

/// Shares refuse to rename over a file in many words. A file that is mounted by itself is busy.
fn cannot_rename(error: &io::Error) -> bool {
    use ErrorKind::{AlreadyExists, CrossesDevices, PermissionDenied, ResourceBusy};
    is_unsupported(error) || matches!(error.kind(), AlreadyExists | CrossesDevices | PermissionDenied | ResourceBusy)
}
