//! Reading inputs and writing files.

mod whole;

use crate::lesson::Lesson;
use crate::scene::obj;
use crate::scene::text::{self, TEXT_LIMIT};
use crate::state::State;
use crate::{Error, code, input};
use std::io::Read;
use std::path::Path;
pub use whole::write_whole;

/// Stops just past the limit for its kind, so that an endless input is refused as quickly as a large one.
fn read_limited(name: &str, mut source: impl Read) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    let mut read_up_to = |bytes: &mut Vec<u8>, limit: usize| {
        let more = (limit + 1 - bytes.len()) as u64;
        source.by_ref().take(more).read_to_end(bytes).map_err(|error| Error::new(format!("cannot read it: {error}")))
    };
    read_up_to(&mut bytes, TEXT_LIMIT)?;
    if !obj::is_obj(name, &bytes) {
        return text::check_length(bytes.len()).map(|()| bytes);
    }
    read_up_to(&mut bytes, obj::BYTE_LIMIT)?;
    obj::check_length(bytes.len()).map(|()| bytes)
}

pub fn read_file(path: &Path) -> Result<Vec<u8>, Error> {
    let file = std::fs::File::open(path).map_err(|error| Error::new(format!("cannot read it: {error}")))?;
    read_limited(&path.to_string_lossy(), file)
}

/// An INPUT of the command line, in a window of `size` if that is given.
pub fn read_input(argument: &str, size: Option<[u32; 2]>) -> Result<State, Error> {
    let mut options = code::Options { window: size, ..Default::default() };
    if input::is_inline(argument) {
        return input::read_with(argument, &options);
    }
    let (name, bytes) = match argument {
        "-" => ("standard input", read_limited("", std::io::stdin())),
        path => {
            options.file_name = Path::new(path).file_name().unwrap_or_default().to_string_lossy().into();
            (path, read_file(Path::new(path)))
        }
    };
    let read = bytes.and_then(|bytes| input::read_file(bytes, &options));
    let (state, warning) = read.map_err(|error| Error::new(format!("{name}: {error}")))?;
    let lesson = state.lesson.as_ref().map(Lesson::at).transpose()?;
    let mistakes = lesson.iter().flat_map(|lesson| lesson.latex_mistakes());
    warning.into_iter().chain(mistakes).for_each(|warning| eprintln!("viewchain: warning: {name}: {warning}"));
    Ok(state)
}
