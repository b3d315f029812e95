//! Links: `#preset=ID`, `#lesson=ID&step=N`, or `#s=` and a whole [`State`].
//!
//! After `s=` comes one digit that names the dictionary, then URL-safe base64 of the deflated TOML
//! and its CRC. Deflate starts as if the dictionary had just been sent, which is what keeps an
//! edited preset short enough for a QR code. A released dictionary must never change: add another.

use crate::lesson::{self, Lesson};
use crate::scene::file::{VERSION, read_toml};
use crate::scene::presets::{PRESETS, Preset};
use crate::scene::source::Source;
use crate::scene::text::TEXT_LIMIT;
use crate::state::{Bookmark, State};
use crate::{Error, Scene};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::core::{CompressorOxide, TDEFLFlush, compress_to_output, create_comp_flags_from_zip_params};
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

/// Where `scripts/serve` puts the web app.
pub const LOCAL_SITE: &str = "http://127.0.0.1:8080/";

/// Whether only this computer can open it.
pub fn is_local(address: &str) -> bool {
    ["//127.", "//localhost", "//[::1]"].iter().any(|host| address.contains(host))
}

const DICTIONARY_1: &[u8] = include_bytes!("../assets/link-dictionary-1.txt");

/// The most vertices, triangles and edges of imported meshes that a link holds.
pub const LINK_CAPACITY: usize = 100;

/// The part of the address from `#` on.
pub fn fragment(state: &State) -> String {
    let is_preset = |preset: &&Preset| preset.title() == state.scene.title && State::from(preset.scene()) == *state;
    let is_untouched = |bookmark: &&Bookmark| {
        bookmark.text.is_empty()
            && bookmark.numbers == 0
            && lesson::state_at((*bookmark).clone()).is_ok_and(|step| step == *state)
    };
    if let Some(preset) = PRESETS.iter().find(is_preset) {
        format!("#preset={}", preset.id)
    } else if let Some(bookmark) = state.lesson.as_ref().filter(is_untouched) {
        format!("#lesson={}&step={}", bookmark.id, bookmark.step)
    } else {
        format!("#s=1{}", URL_SAFE_NO_PAD.encode(deflate(state.to_toml(LINK_CAPACITY).as_bytes())))
    }
}

/// `base`, without any fragment of its own, and the state's.
pub fn link(base: &str, state: &State) -> String {
    format!("{}{}", base.split('#').next().unwrap_or_default(), fragment(state))
}

/// Whether the text is a link of ours, or just the fragment of one.
pub fn is_link(text: &str) -> bool {
    let text = text.trim();
    let from_hash = text.split_once('#').filter(|(base, _)| !base.contains(char::is_whitespace));
    from_hash.is_some_and(|(_, fragment)| ["s=", "preset=", "lesson="].iter().any(|key| fragment.starts_with(key)))
}

/// The value of one key in a link's fragment.
pub fn parameter<'a>(link: &'a str, key: &str) -> Option<&'a str> {
    link.trim().split_once('#')?.1.split('&').find_map(|pair| pair.strip_prefix(key)?.strip_prefix('='))
}

pub fn read(link: &str) -> Result<State, Error> {
    if let Some(id) = parameter(link, "preset") {
        return Scene::preset(id).map(State::from);
    }
    if let Some(id) = parameter(link, "lesson") {
        let step = parameter(link, "step").map_or(Ok(1), str::parse).map_err(|_| damaged())?;
        return lesson::state_at(Bookmark { step, ..Bookmark::first_of(id) });
    }
    let packed =
        parameter(link, "s").ok_or_else(|| Error::new("this link has no `#s=`, `#preset=` or `#lesson=` part"))?;
    // Mail programs wrap long links, and sentences put brackets and full stops after them.
    let packed: String = packed.trim_end_matches(['.', ',', ')', '>', '"', '=']).split_whitespace().collect();
    let encoded = match packed.split_at_checked(1) {
        Some(("1", encoded)) => encoded,
        Some(("2" | "3" | "4" | "5" | "6" | "7" | "8" | "9", _)) => {
            return Err(Error::new("this link is from a newer viewchain; please update this one"));
        }
        _ => return Err(damaged()),
    };
    let text = inflate(&URL_SAFE_NO_PAD.decode(encoded).map_err(|_| damaged())?)?;
    read_saved(&String::from_utf8(text).map_err(|_| damaged())?)
}

/// Reads what [`State::to_toml`] wrote.
pub fn read_saved(text: &str) -> Result<State, Error> {
    let mut state: State = read_toml(text, VERSION)?;
    if let Some(bookmark) = &mut state.lesson {
        bookmark.step = bookmark.step.min(Lesson::at(bookmark)?.steps.len());
    }
    state.scene = state.scene.checked()?;
    Ok(state)
}

/// The state with nothing left of the code that it was read from: not its text, its names or its file's name.
pub fn without_source(state: &State) -> State {
    let mut state = state.clone();
    let scene = &mut state.scene;
    if let Some(source) = scene.source.take() {
        if scene.title == source.file_name {
            scene.title = crate::code::UNNAMED.into();
        }
        // Findings about the window's size depend on this.
        scene.source = Some(Source { window_assumed: source.window_assumed, ..Source::default() }.into());
    }
    state
}

fn damaged() -> Error {
    Error::new("this link is cut off or damaged; copy the whole of it and try again")
}

fn deflate(text: &[u8]) -> Vec<u8> {
    let mut compressor = CompressorOxide::new(create_comp_flags_from_zip_params(9, -15, 0));
    compress_to_output(&mut compressor, DICTIONARY_1, TDEFLFlush::Sync, |_| true);
    let mut packed = Vec::new();
    compress_to_output(&mut compressor, text, TDEFLFlush::Finish, |bytes| {
        packed.extend_from_slice(bytes);
        true
    });
    packed.extend(crc32fast::hash(text).to_le_bytes());
    packed
}

fn inflate(packed: &[u8]) -> Result<Vec<u8>, Error> {
    let (deflated, checksum) = packed.split_last_chunk().ok_or_else(damaged)?;
    let length = DICTIONARY_1.len() as u16;
    let stored_block = [&[0][..], &length.to_le_bytes(), &(!length).to_le_bytes(), DICTIONARY_1];
    let stream = [&stored_block.concat(), deflated].concat();
    let mut all =
        decompress_to_vec_with_limit(&stream, DICTIONARY_1.len() + TEXT_LIMIT).map_err(|error| match error.status {
            TINFLStatus::HasMoreOutput => Error::new("this link inflates past the limit of 2 MB"),
            _ => damaged(),
        })?;
    let text = all.split_off(DICTIONARY_1.len());
    if crc32fast::hash(&text) == u32::from_le_bytes(*checksum) { Ok(text) } else { Err(damaged()) }
}
