use serde_json::Value;
use std::path::PathBuf;
use viewchain::Scene;
use viewchain::camera::call::Call;
use viewchain::glam::{DMat4, DVec3};
use viewchain::matrices::from_rows;

pub fn data(path: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("tests/data").join(path)
}

pub fn json(path: &str) -> Value {
    serde_json::from_slice(&std::fs::read(data(path)).unwrap()).unwrap()
}

/// Every number in a value, in order.
pub fn numbers(value: &Value) -> Vec<f64> {
    match value {
        Value::Array(items) => items.iter().flat_map(numbers).collect(),
        _ => vec![value.as_f64().unwrap_or_else(|| panic!("{value} is not a number"))],
    }
}

pub fn vector(value: &Value) -> DVec3 {
    DVec3::from_slice(&numbers(value))
}

pub fn matrix(value: &Value) -> DMat4 {
    from_rows(serde_json::from_value(value.clone()).unwrap())
}

#[track_caller]
pub fn assert_near(ours: &[f64], expected: &[f64], tolerance: f64, what: &str) {
    let near = ours.len() == expected.len() && ours.iter().zip(expected).all(|(a, b)| (a - b).abs() <= tolerance);
    assert!(near, "{what}:\n    ours {ours:?}\nexpected {expected:?}");
}

/// Within a fraction of the expected matrix's largest entry.
#[track_caller]
pub fn assert_same_matrix(ours: DMat4, expected: DMat4, relative: f64, what: &str) {
    let largest = expected.to_cols_array().into_iter().map(f64::abs).fold(0.0, f64::max);
    assert_near(&ours.to_cols_array(), &expected.to_cols_array(), relative * largest, what);
}

pub fn preset(id: &str) -> Scene {
    Scene::preset(id).unwrap()
}

pub fn call(text: &str) -> Call {
    text.parse().unwrap()
}

/// A unit cube at the origin, through these calls.
pub fn cube_through(projection: &[&str], view: &[&str]) -> Scene {
    Scene::from_toml(&format!(
        "version = 1\n[camera.opengl]\nprojection = {projection:?}\nview = {view:?}\n[[objects]]\nshape = 'cube'"
    ))
    .unwrap()
}

/// The codes of the errors and warnings.
pub fn faults(scene: &Scene) -> Vec<&'static str> {
    use viewchain::scene::findings::{Severity, of};
    of(scene)
        .into_iter()
        .filter(|finding| finding.severity != Severity::Note)
        .map(|finding| finding.code.id())
        .collect()
}

/// Width, height and RGB bytes.
pub fn read_png(bytes: &[u8]) -> ([u32; 2], Vec<u8>) {
    let mut reader = png::Decoder::new(std::io::Cursor::new(bytes)).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let info = reader.next_frame(&mut pixels).unwrap();
    assert_eq!(info.color_type, png::ColorType::Rgb);
    ([info.width, info.height], pixels)
}

/// Whether a pixel has the hue of the presets' teapot, however it is lit.
pub fn is_orange(pixel: &[u8]) -> bool {
    let [red, green, blue] = [0, 1, 2].map(|part| f64::from(pixel[part]));
    red > 120.0 && (0.6..0.75).contains(&(green / red)) && (0.18..0.4).contains(&(blue / red))
}
