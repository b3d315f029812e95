//! Making a lesson: the draft, which is kept on the device at every change, and the panel in which it is written.

mod exercise;
mod inserts;
mod panel;

use super::action::DraftChange;
use super::host::{Host, Shelf};
use crate::lesson::file::{LessonFile, MOST_STEPS, StepFile};
use crate::lesson::{Lesson, settings};
use crate::state::{Bookmark, State};
use std::rc::Rc;

const MOST_RESTORED: usize = 50;

pub struct Editor {
    draft: LessonFile,
    chosen: usize,
    /// One for each step of the draft.
    reviews: Vec<Rc<Review>>,
    /// The draft as a lesson file.
    text: String,
    earlier: Vec<LessonFile>,
    /// The device has it.
    pub is_kept: bool,
}

/// What follows from a step.
struct Review {
    of: StepFile,
    screen: Option<State>,
    mistake: Option<String>,
}

impl Editor {
    pub fn kept_by(host: &dyn Host) -> Self {
        let [draft, earlier] = [Shelf::Draft, Shelf::EarlierDraft].map(|it| LessonFile::from_toml(&host.kept(it)).ok());
        let (draft, earlier) = (draft.unwrap_or_default(), earlier.into_iter().collect());
        let mut editor =
            Self { draft, chosen: usize::MAX, reviews: Vec::new(), text: String::new(), earlier, is_kept: true };
        editor.review();
        editor
    }

    pub fn bookmark(&self, step: usize) -> Bookmark {
        Bookmark { step, ..Bookmark::first_of_file(self.text.clone()) }
    }

    pub fn is_playing_as(&self, bookmark: &Bookmark) -> bool {
        bookmark.text == self.text
    }

    /// That of the chosen step.
    pub fn screen(&self) -> Option<&State> {
        self.reviews.get(self.chosen)?.screen.as_ref()
    }

    /// The index of a step that would stop the lesson from opening.
    pub fn first_mistake(&self) -> Option<usize> {
        self.reviews.iter().position(|review| review.mistake.is_some())
    }

    /// `lesson` is the one that is open, with its step. Returns whether the screen should now show the chosen step.
    pub fn apply(
        &mut self,
        change: DraftChange,
        state: &State,
        lesson: Option<(Rc<Lesson>, usize)>,
        host: &mut dyn Host,
    ) -> bool {
        use DraftChange::{Add, Choose, Clear, CopyLesson, Remove, Restore, Retake, Rewrite, Solve, Swap, Title};
        let shows_step = matches!(change, Choose(_) | Remove(_) | CopyLesson | Restore | Solve);
        let had_exercise = self.draft.steps.get(self.chosen).is_some_and(|step| step.exercise.is_some());
        let loses = matches!(&change, Rewrite(step) if had_exercise && step.exercise.is_none());
        if loses || matches!(change, Retake | Remove(_) | Clear | CopyLesson) {
            self.set_aside(host);
        }
        let (start, steps) = (self.screen().map(|screen| screen.scene.clone()), &mut self.draft.steps);
        match (change, steps.get_mut(self.chosen)) {
            (Title(title), _) => self.draft.title = title,
            (Rewrite(rewritten), Some(step)) => *step = *rewritten,
            (Retake, Some(step)) => step.take_screen(state),
            (Solve, Some(StepFile { exercise: Some(exercise), controls, .. })) => {
                exercise.solution = start.map(|start| settings::differences(&start, &state.scene)).unwrap_or_default();
                let needed: Vec<_> =
                    exercise.solution.keys().filter(|name| !controls.contains(name)).cloned().collect();
                controls.extend(needed);
            }
            (Add, _) if self.reviews.len() < MOST_STEPS => {
                self.chosen = steps.len().min(self.chosen + 1);
                steps.insert(self.chosen, StepFile::default());
                steps[self.chosen].take_screen(state);
            }
            (Choose(index), _) => self.chosen = index,
            (Swap(index), _) if index + 1 < self.reviews.len() => {
                steps.swap(index, index + 1);
                self.chosen =
                    if (index..=index + 1).contains(&self.chosen) { 2 * index + 1 - self.chosen } else { self.chosen };
            }
            (Remove(index), _) if index < self.reviews.len() => {
                steps.remove(index);
                self.chosen -= usize::from(index < self.chosen);
            }
            (Clear, _) => self.draft = LessonFile::default(),
            (CopyLesson, _) if let Some((lesson, step)) = lesson => {
                (self.draft, self.chosen) = (LessonFile::draft_of(&lesson), step - 1)
            }
            (Restore, _) if let Some(earlier) = self.earlier.pop() => {
                // What was typed since is the next to be brought back, after all that is older.
                self.earlier.insert(0, std::mem::replace(&mut self.draft, earlier));
            }
            _ => {}
        }
        self.review();
        self.is_kept = host.keep(Shelf::Draft, &self.draft.to_toml());
        shows_step
    }

    pub fn is_empty(&self) -> bool {
        self.draft == LessonFile::default()
    }

    fn set_aside(&mut self, host: &mut dyn Host) {
        if !self.is_empty() {
            host.keep(Shelf::EarlierDraft, &self.draft.to_toml());
            self.earlier.push(self.draft.clone());
            self.earlier.drain(..self.earlier.len().saturating_sub(MOST_RESTORED));
        }
    }

    /// Looks again at the steps that have changed.
    fn review(&mut self) {
        let review = |step: &StepFile| match self.reviews.iter().find(|review| review.of == *step) {
            Some(review) => review.clone(),
            None => Rc::new(Review { of: step.clone(), screen: step.screen(), mistake: step.mistake() }),
        };
        self.reviews = self.draft.steps.iter().map(review).collect();
        (self.chosen, self.text) = (self.chosen.min(self.reviews.len().saturating_sub(1)), self.draft.to_short_toml());
    }
}
