//! Carries out what the lesson editor asks for.

use super::App;
use crate::ui::action::DraftChange;
use crate::ui::editor::Editor;
use crate::ui::notice::Notice;

impl App {
    pub(super) fn open_editor(&mut self, on: bool) {
        self.preferences.making = on;
        self.dialogs.close();
        if on {
            self.editor.get_or_insert_with(|| Editor::kept_by(&*self.host));
            self.document.leave_lesson();
            self.show_chosen_step();
        } else if self.editor.take_if(|editor| editor.is_kept).is_some() {
            self.dialogs.notice =
                Some(Notice::done("Your draft is kept. **Lessons → Make a lesson** opens it again.".into()));
        }
    }

    pub(super) fn change_draft(&mut self, change: DraftChange) {
        let lesson = self.document.course().map(|course| (course.lesson.clone(), course.number));
        let editor = self.editor.get_or_insert_with(|| Editor::kept_by(&*self.host));
        let was_kept = editor.is_kept;
        let replaces = matches!(change, DraftChange::Clear | DraftChange::CopyLesson) && !editor.is_empty();
        let shows_step = editor.apply(change, self.document.state(), lesson, &mut *self.host);
        let is_lost = was_kept && !editor.is_kept;
        self.preferences.making = true;
        if shows_step {
            self.document.leave_lesson();
            self.show_chosen_step();
        }
        if replaces {
            let words = "Your earlier draft is put aside. The arrow beside **Draft** brings it back.";
            self.dialogs.notice = Some(Notice::done(words.into()));
        }
        if is_lost {
            let words = "**This device will not keep your draft.** Save it as a file before you leave.";
            self.dialogs.notice = Some(Notice::failed(words.into()));
        }
    }

    /// A draft with a mistake is not played: the editor goes to that step instead.
    pub(super) fn play_draft(&mut self, step: usize) {
        let Some(editor) = &self.editor else { return };
        match editor.first_mistake() {
            Some(index) => {
                self.change_draft(DraftChange::Choose(index));
                self.dialogs.notice = Some(Notice::complaint(format!("Mend step {} first.", index + 1)));
            }
            None => self.open_lesson(editor.bookmark(step)),
        }
    }

    pub(super) fn show_chosen_step(&mut self) {
        if self.preferences.making
            && let Some(state) = self.editor.as_ref().and_then(Editor::screen)
            && state != self.document.state()
        {
            self.open(state.clone());
        }
    }
}
