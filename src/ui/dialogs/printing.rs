//! The dialog that saves a handout or a problem set.

use crate::Error;
use crate::export::job::Progress;
use crate::export::sheet::{Sheet, SheetJob};
use crate::lesson::LESSONS;
use crate::lesson::problems::problems;
use crate::render::graphics::Graphics;
use crate::render::theme::palette;
use crate::state::Bookmark;
use crate::ui::action::{Action, Actions};
use crate::ui::document::file_stem;
use crate::ui::widgets::{choose, hint, modal, popup, primary_button, prose};
use egui::{TextEdit, Ui};

pub struct Printing {
    /// The lecturer's own, if one is open or being made.
    own: Option<Bookmark>,
    /// `None` is all the built-in ones.
    lesson: Option<Bookmark>,
    is_handout: bool,
    /// As typed.
    count: String,
    seed: String,
    is_latex: bool,
    with_key: bool,
    with_figures: bool,
    /// The job, how much of it is done, and the name of its file.
    making: Option<(SheetJob, f32, String)>,
    refusal: String,
}

impl Printing {
    pub fn new(lesson: Option<Bookmark>, is_handout: bool) -> Self {
        Self {
            own: lesson.clone().filter(|lesson| !lesson.text.is_empty()),
            lesson,
            is_handout,
            count: "10".into(),
            seed: "1".into(),
            is_latex: false,
            with_key: true,
            with_figures: false,
            making: None,
            refusal: String::new(),
        }
    }

    /// Returns whether it stays open. The links in what it saves lead to `site`.
    pub fn show(
        &mut self,
        context: &egui::Context,
        site: &str,
        is_site_known: bool,
        graphics: Option<&Graphics>,
        actions: &mut Actions,
    ) -> bool {
        let stays = modal(context, "Handouts and problem sets", 500.0, |ui| {
            ui.add_enabled_ui(self.making.is_none(), |ui| self.show_order(ui));
            hint(ui, &format!("Its links lead to {site}"));
            super::site::show_site(ui, site.into(), is_site_known, actions);
            if !self.refusal.is_empty() {
                prose(ui, &format!("That could not be made: {}.", self.refusal), 14.0, palette(ui).severities[0]);
            }
            if let Some((_, done, _)) = self.making {
                ui.add(egui::ProgressBar::new(done).show_percentage());
            } else if primary_button(ui, "Save…").clicked() {
                match self.sheet(site) {
                    Ok(sheet) => self.start(sheet, graphics),
                    Err(error) => self.refusal = error.to_string(),
                }
            }
        });
        let Some((mut job, _, name)) = self.making.take() else { return stays };
        context.request_repaint();
        match job.advance() {
            Ok(Progress::Part(done)) => self.making = Some((job, done, name)),
            Ok(Progress::File(bytes)) => {
                actions.push(Action::SaveNamed(name, bytes));
                return false;
            }
            Err(error) => self.refusal = error.to_string(),
        }
        stays
    }

    fn writes_latex(&self) -> bool {
        self.is_latex && !self.is_handout
    }

    fn start(&mut self, sheet: Sheet, graphics: Option<&Graphics>) {
        let name =
            format!("{}.{}", file_stem(&sheet.title, "lesson"), if self.writes_latex() { "tex" } else { "html" });
        let gpu = graphics.map(|graphics| graphics.renderer.gpu.clone());
        self.making = Some((SheetJob::new(sheet, self.writes_latex(), gpu), 0.0, name));
    }

    fn sheet(&self, site: &str) -> Result<Sheet, Error> {
        if let (true, Some(lesson)) = (self.is_handout, &self.lesson) {
            return Sheet::handout(lesson, site, self.with_key);
        }
        let whole = |text: &str, name: &str| {
            text.trim().parse::<u64>().map_err(|_| Error::new(format!("the {name} must be a whole number")))
        };
        let (count, seed) = (whole(&self.count, "number of problems")?, whole(&self.seed, "seed")?);
        let with_figures = self.with_figures && !self.writes_latex();
        let problems = problems(self.lesson.as_ref(), count.try_into().unwrap_or(usize::MAX), seed, with_figures)?;
        Ok(Sheet::of_problems(&problems, seed, site, self.with_key, with_figures))
    }

    fn show_order(&mut self, ui: &mut Ui) {
        choose(ui, 14.0, &mut self.is_handout, &[(true, "Handout"), (false, "Problem set")]);
        if self.is_handout && self.lesson.is_none() {
            self.lesson = Some(Bookmark::first_of(LESSONS[0].id));
        }
        self.show_lessons(ui);
        if self.is_handout {
            hint(ui, "One HTML page with every step, its figure and its maths. Open it in a browser to print it.");
        } else {
            ui.horizontal(|ui| {
                for (text, name) in [(&mut self.count, "Problems"), (&mut self.seed, "Seed")] {
                    ui.label(name);
                    ui.add(TextEdit::singleline(text).desired_width(60.0)).accessible_name(format!("{name} value"));
                }
                choose(ui, 13.0, &mut self.is_latex, &[(false, "HTML"), (true, "LaTeX")]);
            });
            hint(ui, "The same seed gives the same problems, so you can save one copy with the key and one without.");
            ui.add_enabled(
                !self.is_latex,
                egui::Checkbox::new(&mut self.with_figures, "With a figure for each problem"),
            );
        }
        ui.checkbox(&mut self.with_key, "With the worked answers, on pages of their own");
    }

    fn show_lessons(&mut self, ui: &mut Ui) {
        let title = |lesson: &Option<Bookmark>| match lesson {
            None => "All the lessons".into(),
            Some(own) if !own.text.is_empty() => "Your own lesson".into(),
            Some(bookmark) => LESSONS.iter().filter(|it| it.id == bookmark.id).map(|it| it.title()).collect::<String>(),
        };
        popup(&ui.button(format!("{} ▾", title(&self.lesson))).accessible_name("Which lesson"), |ui| {
            let built_in = LESSONS.iter().map(|lesson| Bookmark::first_of(lesson.id));
            let all = (!self.is_handout).then_some(None);
            for choice in all.into_iter().chain(self.own.clone().into_iter().chain(built_in).map(Some)) {
                if ui.button(title(&choice)).clicked() {
                    self.lesson = choice;
                }
            }
        });
    }
}
