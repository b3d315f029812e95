//! `viewchain handout` and `viewchain problems`.

use super::files;
use crate::Error;
use crate::export::sheet::{Sheet, SheetJob};
use crate::lesson::LESSONS;
use crate::lesson::problems::{Problem, problems};
use crate::link::{self, LOCAL_SITE};
use crate::render::gpu::Gpu;
use crate::state::Bookmark;
use crate::typeset::markup::spoken;
use std::path::{Path, PathBuf};

const LESSON_HELP: &str = "lesson:ID or just the ID, a lesson file, a link to a lesson, or - for standard input";

#[derive(clap::Args)]
pub struct Handout {
    #[arg(help = LESSON_HELP)]
    lesson: String,
    /// The .html file to write
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    options: Options,
}

#[derive(clap::Args)]
pub struct Problems {
    /// lesson:ID or just the ID, a lesson file, or a link to a lesson; all the built-in lessons if there is none
    lesson: Option<String>,
    /// How many problems
    #[arg(long, value_name = "N", default_value_t = 10)]
    count: usize,
    /// The same seed gives the same problems
    #[arg(long, value_name = "S", default_value_t = 1)]
    seed: u64,
    /// The file to write, .html or .tex. Without it or --json, the set is printed as text, with formulas in LaTeX
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Prints the problems, their answers and their scenes as JSON
    #[arg(long)]
    json: bool,
    /// Gives each problem a figure, in HTML
    #[arg(long, requires = "output")]
    figures: bool,
    #[command(flatten)]
    options: Options,
}

#[derive(clap::Args)]
struct Options {
    /// Leaves the worked answers out of the file or the text, for the students' copy
    #[arg(long)]
    no_key: bool,
    /// The address of the web app, for the links
    #[arg(long, value_name = "URL", default_value = LOCAL_SITE)]
    base: String,
}

impl Options {
    fn warn_of_local_links(&self) {
        if link::is_local(&self.base) {
            eprintln!(
                "viewchain: note: its links lead to {}, which only this computer can open; use --base for your course site",
                self.base
            );
        }
    }
}

fn lesson_named(name: &str) -> Result<Bookmark, Error> {
    let is_id =
        !Path::new(name).is_file() && (LESSONS.iter().any(|it| it.id == name) || name.chars().all(char::is_alphabetic));
    let state = files::read_input(&if is_id { format!("lesson:{name}") } else { name.into() }, None)?;
    state
        .lesson
        .ok_or_else(|| Error::new(format!("{name} is not a lesson; `viewchain list` shows those that are built in")))
}

fn has_ending(path: &Path, endings: &[&str]) -> bool {
    path.extension().is_some_and(|own| endings.iter().any(|ending| own.eq_ignore_ascii_case(ending)))
}

impl Handout {
    pub fn run(&self) -> Result<(), Error> {
        if !has_ending(&self.output, &["html", "htm"]) {
            return Err(Error::new(format!("{} must end in .html", self.output.display())));
        }
        let sheet = Sheet::handout(&lesson_named(&self.lesson)?, &self.options.base, !self.options.no_key)?;
        files::write_whole(&self.output, &SheetJob::new(sheet, false, Gpu::headless().ok()).finish()?)?;
        self.options.warn_of_local_links();
        Ok(())
    }
}

impl Problems {
    /// Returns what is to be printed.
    pub fn run(&self) -> Result<Option<String>, Error> {
        let is_latex = self.output.as_ref().is_some_and(|path| has_ending(path, &["tex"]));
        if let Some(path) = self.output.as_ref().filter(|path| !has_ending(path, &["html", "htm", "tex"])) {
            return Err(Error::new(format!("{} must end in .html or .tex", path.display())));
        }
        if is_latex && self.figures {
            return Err(Error::new("--figures is for HTML, so the file must end in .html"));
        }
        let lesson = self.lesson.as_deref().map(lesson_named).transpose()?;
        let (set, base) = (problems(lesson.as_ref(), self.count, self.seed, self.figures)?, &self.options.base);
        if let Some(path) = &self.output {
            let sheet = Sheet::of_problems(&set, self.seed, base, !self.options.no_key, self.figures);
            let gpu = if self.figures { Gpu::headless().ok() } else { None };
            files::write_whole(path, &SheetJob::new(sheet, is_latex, gpu).finish()?)?;
            self.options.warn_of_local_links();
        }
        let as_json = || serde_json::Value::from_iter(set.iter().map(|it| it.to_json(&link::link(base, &it.state))));
        Ok(if self.json { Some(as_json().to_string()) } else { self.output.is_none().then(|| self.as_text(&set)) })
    }

    fn as_text(&self, set: &[Problem]) -> String {
        let numbered = |text: &dyn Fn(&Problem) -> String| -> String {
            (1..).zip(set).map(|(number, it)| format!("{number}. {}\n\n", spoken(text(it).trim()))).collect()
        };
        let key = || format!("Key\n\n{}", numbered(&|it| format!("{}\n{}", it.working, it.answer)));
        numbered(&|it| it.question.clone()) + &if self.options.no_key { String::new() } else { key() }
    }
}
