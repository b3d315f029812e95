//! The command line and the native window.

mod files;
pub mod native;
mod printing;
mod recovery;
mod render;
mod report;
mod store;

use crate::code::write::Form;
use crate::lesson::{LESSONS, Lesson};
use crate::scene::findings::{self, Severity};
use crate::scene::presets::PRESETS;
use crate::state::{Bookmark, State};
use crate::{Error, link, scene};
use clap::{Args, Parser, Subcommand};
use glam::DVec3;
use serde_json::json;
use std::io::Write;
use std::process::ExitCode;

const INPUT_HELP: &str =
    "A scene or lesson file, source code, an OBJ model, a link, preset:ID, lesson:ID, or - for standard input";

/// See the 3D camera chain of OpenGL and GNU Octave, stage by stage. With no command, opens the app.
#[derive(Parser)]
#[command(version, args_conflicts_with_subcommands = true)]
struct Arguments {
    #[arg(help = INPUT_HELP)]
    input: Option<String>,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Prints the chain, the points and the findings
    Trace(Trace),
    /// Writes a picture
    Render(render::Render),
    /// Prints the scene as code, as LaTeX or as a scene file
    Code {
        #[arg(help = INPUT_HELP)]
        input: String,
        /// opengl, glm, glam, gl-matrix, octave, latex or scene
        #[arg(long = "as", value_name = "FORM", value_parser = parse_form)]
        form: Form,
    },
    /// Prints a link to the scene
    Link {
        #[arg(help = INPUT_HELP)]
        input: String,
        /// The address of the web app
        #[arg(long, value_name = "URL", default_value = link::LOCAL_SITE)]
        base: String,
        /// Leaves out the code that the scene was read from
        #[arg(long)]
        no_source: bool,
    },
    /// Writes a lesson as one printable page
    Handout(printing::Handout),
    /// Makes a problem set and its worked key
    Problems(printing::Problems),
    /// Lists the presets and lessons
    List {
        #[arg(long)]
        json: bool,
    },
}

#[derive(Args)]
struct Trace {
    #[arg(help = INPUT_HELP)]
    input: String,
    /// A point to follow, in the object space of the first thing drawn; the probe if there is none
    #[arg(long = "point", value_name = "X,Y,Z", value_parser = parse_point, allow_hyphen_values = true)]
    points: Vec<DVec3>,
    /// The window's or figure's size
    #[arg(long, value_name = "WxH", value_parser = parse_size)]
    size: Option<[u32; 2]>,
    #[arg(long)]
    json: bool,
    /// Exits with 1 if there is an error finding
    #[arg(long)]
    check: bool,
}

fn parse_point(text: &str) -> Result<DVec3, String> {
    let parts: Option<Vec<f64>> = text.split(',').map(|part| part.trim().parse().ok()).collect();
    let point = parts.and_then(|parts| <[f64; 3]>::try_from(parts).ok()).map(DVec3::from);
    point.filter(|point| point.is_finite()).ok_or_else(|| "a point is three finite numbers, like 1,0.5,-2".into())
}

fn parse_form(text: &str) -> Result<Form, String> {
    let names = || Form::ALL.map(|form| form.title().to_lowercase()).join(", ");
    Form::ALL
        .into_iter()
        .find(|form| form.title().eq_ignore_ascii_case(text))
        .ok_or_else(|| format!("the forms are {}", names()))
}

fn parse_size(text: &str) -> Result<[u32; 2], String> {
    let sides = text
        .split_once(['x', 'X', '×'])
        .and_then(|(width, height)| Some([width.parse::<u64>().ok()?, height.parse().ok()?]));
    let sides = sides.ok_or("a size is two whole numbers, like 800x600")?;
    let limit = scene::file::MAX_SIDE;
    if sides.iter().all(|side| (1..=limit.into()).contains(side)) {
        Ok(sides.map(|side| side as u32))
    } else {
        Err(format!("the limit is 1 to {limit} pixels a side"))
    }
}

pub fn main() -> ExitCode {
    run(Arguments::parse()).unwrap_or_else(|error| {
        eprintln!("viewchain: {error}");
        ExitCode::from(2)
    })
}

fn run(arguments: Arguments) -> Result<ExitCode, Error> {
    match arguments.command {
        None => native::open(arguments.input.map(|input| files::read_input(&input, None)).transpose()?, |_| {})?,
        Some(Command::Trace(options)) => return trace(&options),
        Some(Command::Render(options)) => options.run()?,
        Some(Command::Code { input, form }) => print(&form.write(&files::read_input(&input, None)?.scene))?,
        Some(Command::Link { input, base, no_source }) => {
            let state = files::read_input(&input, None)?;
            if state.scene.source.is_some() && !no_source {
                eprintln!("viewchain: note: this link holds your code, comments and all. --no-source leaves it out.");
            }
            print(&link::link(&base, &if no_source { link::without_source(&state) } else { state }))?
        }
        Some(Command::Handout(options)) => options.run()?,
        Some(Command::Problems(options)) => options.run()?.iter().try_for_each(|text| print(text))?,
        Some(Command::List { json }) => print(&list(json))?,
    }
    Ok(ExitCode::SUCCESS)
}

/// A reader that stops early, such as `head`, is no failure.
fn print(text: &str) -> Result<(), Error> {
    match writeln!(std::io::stdout(), "{}", text.trim_end()) {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => {
            Err(Error::new(format!("cannot write the output: {error}")))
        }
        _ => Ok(()),
    }
}

fn trace(options: &Trace) -> Result<ExitCode, Error> {
    let State { scene, .. } = files::read_input(&options.input, options.size)?;
    print(&if options.json {
        scene.trace(&options.points).to_string()
    } else {
        report::report(&scene, &options.points)
    })?;
    let failed = options.check && findings::of(&scene).iter().any(|finding| finding.severity == Severity::Error);
    Ok(ExitCode::from(u8::from(failed)))
}

fn list(as_json: bool) -> String {
    if as_json {
        let presets: Vec<_> = PRESETS.iter().map(|preset| json!({"id": preset.id, "title": preset.title()})).collect();
        let described = |id: &str| {
            let lesson = Lesson::at(&Bookmark::first_of(id)).ok()?;
            let (steps, exercises) = (lesson.steps.len(), lesson.exercises().count());
            Some(json!({"id": id, "title": lesson.title, "steps": steps, "exercises": exercises}))
        };
        let lessons: Vec<_> = LESSONS.iter().filter_map(|lesson| described(lesson.id)).collect();
        return json!({"presets": presets, "lessons": lessons}).to_string();
    }
    let presets = PRESETS.iter().map(|preset| format!("preset:{:<24}{}\n", preset.id, preset.title()));
    presets.chain(LESSONS.iter().map(|lesson| format!("lesson:{:<24}{}\n", lesson.id, lesson.title()))).collect()
}
