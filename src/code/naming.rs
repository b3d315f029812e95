//! What the words of a name suggest about the thing that it names.

use glam::DVec3;

/// The lower-case words of a name: `cam.farPlane` gives cam, far, plane.
pub fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut after_lower = false;
    for letter in name.chars() {
        spaced.extend((after_lower && !letter.is_lowercase()).then_some(' '));
        spaced.push(if letter.is_alphanumeric() { letter.to_ascii_lowercase() } else { ' ' });
        after_lower = letter.is_lowercase();
    }
    spaced.split_whitespace().map(String::from).collect()
}

/// Whether a word of the name starts with one of these.
pub fn mentions(name: &str, starts: &[&str]) -> bool {
    words(name).iter().any(|word| starts.iter().any(|start| word.starts_with(start)))
}

/// Whether a name is about the keyboard, the mouse or a failure: things that have not happened at the first frame.
pub fn is_event(name: &str) -> bool {
    mentions(
        name,
        &[
            "key", "mouse", "button", "event", "motion", "press", "click", "drag", "scroll", "wheel", "touch", "input",
            "idle", "timer", "menu", "special", "quit", "close", "err", "fail", "null", "argc",
        ],
    )
}

/// What a vector of this name usually is.
pub fn usual_vector(name: &str) -> Option<DVec3> {
    let last = words(name).into_iter().rev().find_map(|word| match word.as_str() {
        "up" => Some(DVec3::Y),
        "right" => Some(DVec3::X),
        "front" | "forward" | "dir" | "direction" => Some(DVec3::NEG_Z),
        "target" | "center" | "centre" | "look" | "at" | "origin" => Some(DVec3::ZERO),
        "eye" | "cam" | "camera" | "viewer" => Some(DVec3::Z * 5.0),
        _ => None,
    });
    last.or_else(|| mentions(name, &["pos"]).then_some(DVec3::ZERO))
}
