//! What an exercise says to an answer.

use crate::lesson::slip::Slip;
use crate::state::construction::Construction;

#[derive(Clone, Debug, Default)]
pub struct Verdict {
    pub is_right: bool,
    /// Marked up.
    pub words: String,
    /// Where a wrong answer lands.
    pub guess: Option<Construction>,
    /// For each box that was typed into, whether it is wrong.
    pub wrong: Vec<bool>,
}

impl Verdict {
    pub(super) fn right(words: &str) -> Self {
        Self { is_right: true, words: format!("**Right.** {words}"), ..Self::default() }
    }

    pub(super) fn not_yet(words: &str) -> Self {
        Self::remark(format!("**Not yet.** {words}"))
    }

    pub(super) fn slipped(slip: Slip, words: &str) -> Self {
        Self::remark(format!("**{}.** {words}", slip.name()))
    }

    /// No judgement.
    pub fn remark(words: impl Into<String>) -> Self {
        Self { words: words.into(), ..Self::default() }
    }
}
