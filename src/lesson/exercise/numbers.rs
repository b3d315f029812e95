//! Marks an answer that is a few numbers.

use super::verdict::Verdict;
use crate::expression::evaluate;
use crate::lesson::slip::Slip;
use crate::state::construction::{Construction, GUESS};

pub const AXES: [&str; 4] = ["x", "y", "z", "w"];

pub(super) struct Marking<'a> {
    pub answer: Vec<f64>,
    /// The answers that slips lead to.
    pub slips: Vec<(Slip, Vec<f64>)>,
    pub tolerance: f64,
    pub draw: &'a dyn Fn(&[f64]) -> Option<Construction>,
}

impl Marking<'_> {
    pub fn judge(&self, typed: &[String]) -> Verdict {
        let read: Vec<_> = (0..self.answer.len()).map(|index| evaluate(typed.get(index)?)).collect();
        let Some(guess) = read.iter().copied().collect::<Option<Vec<f64>>>() else {
            let wrong = read.iter().map(Option::is_none).collect();
            return Verdict { wrong, ..Verdict::remark("Type a number in each box. Fractions such as 2/3 will do.") };
        };
        let is_off = |(guess, right): (&f64, &f64)| !(0.0..=self.tolerance).contains(&(guess - right).abs());
        let wrong: Vec<_> = guess.iter().zip(&self.answer).map(is_off).collect();
        let names: Vec<_> = AXES.into_iter().zip(&wrong).filter(|(_, wrong)| **wrong).map(|it| it.0).collect();
        let verdict = match self.slips.iter().find(|(_, slipped)| !guess.iter().zip(slipped).any(is_off)) {
            _ if names.is_empty() => return Verdict::right(""),
            Some(&(slip, _)) => Verdict::slipped(slip, slip.advice()),
            None if guess.len() == 1 => Verdict::not_yet("That is not the number."),
            None => Verdict::not_yet(&format!("Look again at {}.", names.join(" and "))),
        };
        let marked = |it| Construction { name: GUESS.into(), label: "your answer".into(), ..it };
        Verdict { wrong, guess: (self.draw)(&guess).map(marked), ..verdict }
    }
}
