//! What the desktop app keeps between runs, in the user's data folder.

use super::files;
use crate::Error;
use crate::scene::import::FILE_CAPACITY;
use crate::state::State;
use std::path::PathBuf;

const STATE: &str = "state.toml";

fn folder() -> Option<PathBuf> {
    Some(dirs::data_local_dir()?.join("viewchain"))
}

pub fn read(name: &str) -> Option<String> {
    Some(crate::scene::text::decode(&files::read_file(&folder()?.join(name)).ok()?).to_string())
}

/// Where nothing can be written the app still runs, and starts afresh each time.
pub fn keep(name: &str, text: &str) -> bool {
    let folder = folder().filter(|folder| std::fs::create_dir_all(folder).is_ok());
    folder.is_some_and(|folder| files::write_whole(&folder.join(name), text.as_bytes()).is_ok())
}

pub fn keep_state(state: &State) {
    keep(STATE, &state.to_toml(FILE_CAPACITY));
}

/// One that cannot be read, perhaps a newer version's, is set aside so that it is not written over.
pub fn state() -> Result<State, Error> {
    let Some(text) = read(STATE) else { return Ok(State::default()) };
    crate::link::read_saved(&text).inspect_err(|_| {
        keep("state-unreadable.toml", &text);
    })
}
