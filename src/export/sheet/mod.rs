//! What is printed: a lesson as a handout, or a problem set with its key.

mod html;
mod latex;
mod making;

pub use making::SheetJob;

use crate::Error;
use crate::lesson::Lesson;
use crate::lesson::problems::{Problem, on_paper};
use crate::link::link;
use crate::state::staging::Staging;
use crate::state::{Bookmark, State};

pub struct Sheet {
    pub title: String,
    note: String,
    sections: Vec<Section>,
    /// It starts a new page.
    key: Vec<Section>,
}

struct Section {
    heading: String,
    /// Marked up, with its numbers filled in.
    text: String,
    /// It gives the text its colours.
    staging: Staging,
    figure: Option<State>,
    link: Option<String>,
}

impl Section {
    fn of_key(heading: String, working: &str, answer: &str, state: &State) -> Self {
        let text = format!("{working}\n{answer}").trim().into();
        Self { heading, text, staging: state.view.staging.clone(), figure: None, link: None }
    }
}

impl Sheet {
    /// Its links lead to the web app at `site`.
    pub fn handout(bookmark: &Bookmark, site: &str, with_key: bool) -> Result<Self, Error> {
        let lesson = Lesson::at(&Bookmark { step: 1, ..bookmark.clone() })?;
        let (mut sections, mut key) = (Vec::new(), Vec::new());
        for (number, step) in (1..).zip(&lesson.steps) {
            let state = step.state(Bookmark { step: number, numbers: 0, ..bookmark.clone() });
            let heading = format!("{number}. {}", step.title);
            let text = match on_paper(step) {
                Some([question, answer, working]) => {
                    key.extend(with_key.then(|| Section::of_key(heading.clone(), &working, &answer, &state)));
                    question
                }
                None => step.quantities(&step.scene).fill(&step.text).0,
            };
            let (staging, link) = (step.view.staging.clone(), Some(link(site, &state)));
            sections.push(Section { heading, text, staging, figure: Some(state), link });
        }
        let note = "A viewchain lesson. Each step has a link that opens it with its sliders.".into();
        Ok(Self { title: lesson.title.clone(), note, sections, key })
    }

    pub fn of_problems(problems: &[Problem], seed: u64, site: &str, with_key: bool, with_figures: bool) -> Self {
        let question = |(number, problem): (usize, &Problem)| Section {
            heading: format!("Problem {number}"),
            text: problem.question.clone(),
            staging: problem.state.view.staging.clone(),
            figure: with_figures.then(|| problem.state.clone()),
            link: Some(link(site, &problem.state)),
        };
        let answer = |(number, it): (usize, &Problem)| {
            Section::of_key(format!("Problem {number}"), &it.working, &it.answer, &it.state)
        };
        let subject = match problems {
            [first, rest @ ..] if rest.iter().all(|other| other.title == first.title) => first.title.as_str(),
            _ => "the camera",
        };
        Self {
            title: format!("Problems: {subject}"),
            note: format!("Set {seed}. Matrices act on column vectors. Two decimals are enough."),
            sections: (1..).zip(problems).map(question).collect(),
            key: if with_key { (1..).zip(problems).map(answer).collect() } else { Vec::new() },
        }
    }
}
