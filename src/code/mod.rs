//! Reads pasted camera code into a scene, and writes a scene out as code.
//!
//! One lexer, one parser and one evaluator serve every language; each library is a table.
//!
//! Text is cleaned, made into tokens, preprocessed if it is C, parsed, and run; what it drew becomes the scene.

mod assemble;
mod clean;
mod language;
mod lexer;
mod libraries;
#[cfg(test)]
mod library_sweep;
mod naming;
mod nesting;
mod parse;
mod preprocess;
mod recording;
mod run;
mod syntax;
mod value;
pub mod write;

use crate::camera::convention::Variant;
use crate::scene::source::{MOST_KEPT_BYTES, Source};
use crate::scene::text;
use crate::{Error, Scene};
use language::Language;
use run::Machine;
use run::assume::Assumptions;
use std::collections::BTreeMap;

/// The title of a scene whose code came from no file.
pub const UNNAMED: &str = "Pasted code";

/// What is known besides the text.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Its extension helps to tell the language.
    pub file_name: String,
    /// Overrides the size that the code asks for.
    pub window: Option<[u32; 2]>,
    /// Values for the names that the code does not define.
    pub chosen: BTreeMap<String, f64>,
}

pub fn read(source: &str, options: &Options) -> Result<Scene, Error> {
    text::check_length(source.len())?;
    let cleaned = clean::clean(source);
    let language = Language::of(&cleaned, &options.file_name, libraries::is_octave_command);
    let mut tokens = lexer::tokens(&cleaned, language);
    let mut preprocessor = preprocess::Preprocessor::default();
    if language == Language::C {
        tokens = preprocessor.run(&tokens)?;
    }
    let program = parse::parse(&tokens, language, libraries::is_gl_call)?;

    let usual_window = if language == Language::Octave { [560, 420] } else { [800, 600] };
    let window = options.window.unwrap_or(usual_window).map(f64::from);
    let mut machine =
        Machine::new(language, &tokens, &libraries::Known, Assumptions::new(options.chosen.clone(), window));
    (machine.window_known, machine.window_fixed) = (options.window.is_some(), options.window.is_some());
    machine.output_comes_last = cleaned.contains("wgpu-matrix");
    machine.glm_initialises = preprocessor.defines("GLM_FORCE_CTOR_INIT");
    machine.glm_variant = Variant {
        zero_to_one: preprocessor.defines("GLM_FORCE_DEPTH_ZERO_TO_ONE"),
        left_handed: preprocessor.defines("GLM_FORCE_LEFT_HANDED"),
        ..Variant::default()
    };
    machine.named.read_shader_order(source);
    machine.run(&program)?;

    let mut scene = assemble::scene_of(&mut machine, &tokens, &cleaned)?;
    let text = if cleaned.len() <= MOST_KEPT_BYTES { cleaned.clone() } else { String::new() };
    let (window_assumed, remarks) = (!machine.window_known, std::mem::take(&mut machine.remarks));
    scene.source = Some(
        Source {
            text,
            file_name: options.file_name.clone(),
            window_assumed,
            assumptions: machine.assumptions.used(),
            remarks,
        }
        .into(),
    );
    scene.title = if options.file_name.is_empty() { UNNAMED.into() } else { options.file_name.clone() };
    scene.checked()
}

/// The scene with one of its assumptions changed. What the user has since done with the sliders stays,
/// unless the new value makes the code take another path.
pub fn with_assumption(scene: &Scene, name: &str, value: f64) -> Result<Scene, Error> {
    let source = scene
        .source
        .as_deref()
        .filter(|source| !source.text.is_empty())
        .ok_or_else(|| Error::new("the code was too long to be kept, so it cannot be read again"))?;
    let chosen = source.assumptions.iter().filter(|it| it.chosen).map(|it| (it.name.clone(), it.value)).collect();
    let mut options = Options { file_name: source.file_name.clone(), window: None, chosen };
    let before = read(&source.text, &options)?;
    options.chosen.insert(name.into(), value);
    let mut after = read(&source.text, &options)?;
    let fields = scene.camera_fields();
    if fields == before.camera_fields() && fields == after.camera_fields() {
        for field in fields {
            if let Some(edited) = scene.get(field)
                && Some(edited) != before.get(field)
                && after.get(field) == before.get(field)
            {
                after.set(field, edited);
            }
        }
        (after.probe, after.pixel, after.topic) =
            (if scene.probe == before.probe { after.probe } else { scene.probe }, scene.pixel, scene.topic);
    }
    Ok(after)
}

impl Scene {
    /// Reads camera code as people write it: OpenGL, GLM, gl-matrix, glam or Octave.
    pub fn from_code(source: &str) -> Result<Self, Error> {
        read(source, &Options::default())
    }
}
