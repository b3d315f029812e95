//! Put the calls in order.

use super::verdict::Verdict;
use crate::Scene;
use crate::camera::call::Call;
use crate::camera::opengl::matrix_of;
use crate::lesson::settings::Dice;
use crate::lesson::slip::Slip;
use crate::scene::field::List;

const MOST_SHUFFLES: usize = 60;

fn has_same_effect(a: &[Call], b: &[Call]) -> bool {
    matrix_of(a).abs_diff_eq(matrix_of(b), 1e-9)
}

fn reversed(calls: &[Call]) -> Vec<Call> {
    calls.iter().rev().cloned().collect()
}

/// The scene with its calls in a wrong order: if it can be helped, not simply backwards.
pub(super) fn shuffled(scene: &Scene, list: List, dice: &mut Dice) -> Result<Scene, String> {
    let right = scene.calls(list);
    let shuffle = |_| {
        let mut calls = right.to_vec();
        dice.shuffle(&mut calls);
        calls
    };
    let wrong = (0..MOST_SHUFFLES).map(shuffle).filter(|calls| !has_same_effect(calls, right));
    let chosen = wrong.min_by_key(|calls| has_same_effect(calls, &reversed(right)));
    let mut start = scene.clone();
    let (calls, chosen) =
        start.calls_mut(list).zip(chosen).ok_or("to be ordered, the list needs calls whose order matters")?;
    *calls = chosen;
    Ok(start)
}

pub(super) fn judge(scene: &Scene, solution: &Scene, list: List) -> Verdict {
    let (yours, right) = (scene.calls(list), solution.calls(list));
    if has_same_effect(yours, right) {
        Verdict::right("The calls act from the bottom up: the last one written is the first to move the point.")
    } else if has_same_effect(&reversed(yours), right) {
        Verdict::slipped(Slip::Order, &format!("That is exactly backwards. {}", Slip::Order.advice()))
    } else {
        Verdict::not_yet("Read your calls from the bottom up, and follow what each one does.")
    }
}
