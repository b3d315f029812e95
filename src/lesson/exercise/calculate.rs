//! A prediction of some other number or vector than P.

use super::numbers::Marking;
use super::predict::with_degrees_as_radians;
use super::verdict::Verdict;
use crate::Scene;
use crate::lesson::file::ExerciseFile;
use crate::lesson::slip::Slip;
use crate::numbers::{exact, list};
use crate::state::construction::{Construction, GUESS};
use crate::state::quantities::Quantities;
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq)]
pub struct Calculation {
    /// A live number or an expression.
    pub ask: String,
    pub tolerance: f64,
    /// The expression that each slip leads to.
    slips: BTreeMap<Slip, String>,
    /// Draws a wrong answer, which its expressions call `guess`.
    guess: Option<Construction>,
}

impl Calculation {
    pub(super) fn new(ask: &str, file: &ExerciseFile) -> Self {
        let (slips, guess) = (file.slips.clone(), file.guess.clone());
        Self { ask: ask.into(), tolerance: file.tolerance.unwrap_or(0.02), slips, guess }
    }

    pub fn answer(&self, scene: &Scene, definitions: &[String]) -> Vec<f64> {
        Quantities::defining(scene, definitions).values(&self.ask).unwrap_or(vec![f64::NAN])
    }

    pub(super) fn check(&self, scene: &Scene, definitions: &[String]) -> Result<(), String> {
        let quantities = Quantities::defining(scene, definitions);
        let is_usable = |values: Vec<f64>| values.len() <= 4 && values.iter().all(|value| value.is_finite());
        match self.slips.values().chain([&self.ask]).find(|it| !quantities.values(it).is_some_and(is_usable)) {
            Some(unknown) => Err(format!("`{unknown}` is not a number or a vector that this scene has")),
            None => {
                self.drawn(&self.answer(scene, definitions)).iter().try_for_each(|it| it.points(&quantities).map(drop))
            }
        }
    }

    fn drawn(&self, guess: &[f64]) -> Option<Construction> {
        let (construction, written) = (self.guess.clone()?, format!("({})", list(guess, exact)));
        Some(Construction {
            at: construction.at.iter().map(|at| at.replace(GUESS, &written)).collect(),
            ..construction
        })
    }

    pub(super) fn judge(&self, typed: &[String], scene: &Scene, definitions: &[String]) -> Verdict {
        let quantities = Quantities::defining(scene, definitions);
        let named = self.slips.iter().filter_map(|(slip, expression)| Some((*slip, quantities.values(expression)?)));
        let in_radians = (Slip::Degrees, self.answer(&with_degrees_as_radians(scene), definitions));
        Marking {
            answer: self.answer(scene, definitions),
            slips: named.chain([in_radians]).collect(),
            tolerance: self.tolerance,

            draw: &|guess| self.drawn(guess),
        }
        .judge(typed)
    }
}
