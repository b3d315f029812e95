//! Calls every name in the libraries' source with 0 to 17 arguments of every type. None of it may panic.
//!
//! The calls go straight to the libraries: reading as many from text would take minutes.

use super::assemble;
use super::language::Language::{self, C, JavaScript, Octave, Python, Rust};
use super::libraries::Known;
use super::run::assume::Assumptions;
use super::run::outside::{Libraries, Site};
use super::run::{Instance, Machine};
use super::syntax::Expr;
use super::value::{Matrix, Number, Value};
use crate::camera::call::Call;
use glam::DVec3;
use std::collections::BTreeSet;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

const LIBRARIES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/src/code/libraries");
const MOST_ARGUMENTS: usize = 17;
const TYPES: usize = 11;

/// Ways to write a call to the name `*`. With a dot in front, it is a method of its first argument.
const FORMS: [(Language, &[&str]); 5] = [
    (C, &["*", ".*", "glm.*RH_ZO"]),
    (Python, &["*", ".*"]),
    (JavaScript, &["*", ".*", "gl.*", "mat4.*", "mat4.*ZO", "vec3.*"]),
    (Rust, &[".*", "value.*", "Vec3.*", "Mat4.*", "Mat4.*_lh_gl", "camera.rh.proj.vulkan.*"]),
    (Octave, &["*", ".*"]),
];
/// The same for a name that starts with a capital, as GL's do without their prefix.
const GL_FORMS: [(Language, &[&str]); 4] = [
    (C, &["gl*", "glu*", "glut*", "glutSolid*", "gl*f", "gl*2i", "gl*3f", "gl*4fv", "gl*ARB", "GL.*"]),
    (Python, &["gl*", "glu*", "glutWire*", "gl*3fv", "glUniform*fv"]),
    (JavaScript, &["gl*", "gl.*"]),
    (Rust, &["gl.*", "gl.*3d"]),
];

/// Every string literal in the folder's files that could be the name of a function.
fn names_in(folder: &Path) -> BTreeSet<String> {
    let is_name = |text: &&str| {
        text.contains(char::is_lowercase) && text.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_')
    };
    let mut names = BTreeSet::new();
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            names.extend(names_in(&path));
        } else {
            names.extend(std::fs::read_to_string(path).unwrap().split('"').filter(is_name).map(String::from));
        }
    }
    names
}

fn spellings(name: &str) -> Vec<(Language, String)> {
    let gl_forms = if name.starts_with(char::is_uppercase) { &GL_FORMS[..] } else { &[] };
    let spell = |&(language, forms): &(Language, &'static [&str])| {
        forms.iter().map(move |form| (language, form.replace('*', name)))
    };
    FORMS.iter().chain(gl_forms).flat_map(spell).collect()
}

fn value_of_type<'a>(machine: &mut Machine<'a>, index: usize) -> Value<'a> {
    match index % TYPES {
        0 => Value::Number(Number::whole(2.0)),
        1 => Value::floats(&[1.0, 2.0, 3.0]),
        2 => Value::Matrix(Matrix::of([Call::translate(DVec3::X)])),
        3 => Value::unknown("gca"),
        4 => Value::Text("xlim"),
        5 => machine.list(Vec::new()),
        6 => machine.list(vec![Value::float(0.5); 4]),
        7 => Value::float(0.0),
        8 => Value::float(f64::NAN),
        9 => Value::float(-1e308),
        _ => {
            machine.objects.push(Instance { class: None, fields: Default::default() });
            Value::Object(machine.objects.len() - 1)
        }
    }
}

/// The calls to one spelling of a name.
struct Sweep<'a> {
    language: Language,
    spelling: &'a str,
    /// What the arguments were written as, for the calls that assign to one.
    written: &'a [Expr<'a>],
    machine: Machine<'a>,
    /// The types of the arguments of the latest call.
    types: Vec<usize>,
}

fn new_machine<'a>(language: Language) -> Machine<'a> {
    Machine::new(language, &[], &Known, Assumptions::new(Default::default(), [800.0, 600.0]))
}

impl Sweep<'_> {
    /// Returns whether a library took the call.
    fn call(&mut self, types: impl Iterator<Item = usize>) -> bool {
        // A call may end the frame or pass a limit, and those after it would then do nothing.
        if self.machine.has_stopped() {
            self.machine = new_machine(self.language);
        }
        self.types = types.collect();
        let machine = &mut self.machine;
        let mut arguments: Vec<_> = self.types.iter().map(|&index| value_of_type(machine, index)).collect();
        let mut path: Vec<_> = self.spelling.trim_start_matches('.').split('.').collect();
        let name = path.pop().unwrap();
        let is_method = self.spelling.starts_with('.') && !arguments.is_empty();
        let receiver = is_method.then(|| arguments.remove(0));
        let written = &self.written[..arguments.len()];
        let site = Site { path, name, arguments, written, line: 1, is_statement: true, is_method };
        match receiver {
            Some(receiver) => Known.call_method(machine, &receiver, &site).is_some(),
            None => Known.call(machine, &site).is_some(),
        }
    }

    /// Most spellings name nothing, so a few likely calls come first. Returns whether this one is known.
    fn run(&mut self, turn: &mut usize) -> bool {
        const LIKELY: [&[usize]; 9] = [&[], &[0], &[1], &[2], &[1, 1], &[2, 2], &[6, 0], &[0; 3], &[0; 6]];
        if !LIKELY.iter().any(|types| self.call(types.iter().copied())) {
            return false;
        }
        for count in 0..=MOST_ARGUMENTS {
            self.call((0..count).map(|_| 0));
            // Few calls look past their fourth argument. The types take turns, so each spelling meets others.
            for _ in 0..if (1..=4).contains(&count) { 4 } else { 1 } {
                *turn += 1;
                self.call((0..count).map(|place| if place == 0 { *turn } else { *turn / TYPES + place * (*turn % 2) }));
            }
        }
        drop(assemble::scene_of(&mut self.machine, &[], ""));
        true
    }
}

#[test]
fn no_library_call_panics_whatever_its_arguments() {
    let written: Vec<_> = (0..MOST_ARGUMENTS).map(|_| Expr::Name("view")).collect();
    let (mut known, mut panics, mut turn) = (BTreeSet::new(), Vec::new(), 0);
    for name in names_in(Path::new(LIBRARIES)) {
        for (language, spelling) in &spellings(&name) {
            let machine = new_machine(*language);
            let mut sweep = Sweep { language: *language, spelling, written: &written, machine, types: Vec::new() };
            match catch_unwind(AssertUnwindSafe(|| sweep.run(&mut turn))) {
                Ok(true) => drop(known.insert(spelling.clone())),
                Ok(false) => {}
                Err(_) => {
                    let types: Vec<_> = sweep.types.iter().map(|index| index % TYPES).collect();
                    panics.push(format!("{spelling} in {language:?}, with arguments of the types {types:?}"));
                }
            }
        }
    }
    assert!(panics.is_empty(), "these panic:\n{}", panics.join("\n"));
    for spelling in [
        "glVertex3f",
        "gluLookAt",
        "glutSolidCone",
        "glm.perspectiveRH_ZO",
        "mat4.targetTo",
        "Mat4.look_to_lh_gl",
        ".transform_point3",
        ".append",
        "glUniformMatrix4fv",
        "atan2",
        "glfwCreateWindow",
        "camorbit",
    ] {
        assert!(known.contains(spelling), "the sweep no longer reaches {spelling}");
    }
}

#[test]
fn no_octave_property_panics_whatever_its_value() {
    for name in names_in(Path::new(LIBRARIES)) {
        for index in 0..TYPES {
            let mut machine = new_machine(Octave);
            let value = value_of_type(&mut machine, index);
            let outcome = catch_unwind(AssertUnwindSafe(|| Known.set_property(&mut machine, "gca", &name, &value)));
            assert!(outcome.is_ok(), "{name} panics on {value:?}");
        }
    }
}
