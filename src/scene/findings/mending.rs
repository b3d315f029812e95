//! Tries a mend before it is offered.

use super::{Finding, Mend};
use crate::scene::Scene;

/// A check reports one cause at a time, so one finding may take several changes: a box with no width and no height.
const MOST_CHANGES: usize = 4;

/// The mend that `findings[index]` proposes, carried on until `diagnose` no longer reports that finding.
/// `None` if it never gets there, or if it leaves a scene that could not be saved.
pub fn checked(findings: &[Finding], index: usize, diagnose: impl Fn(&Scene) -> Vec<Finding>) -> Option<Mend> {
    let finding = &findings[index];
    let mut mend = finding.mend.clone()?;
    // Another call may have the same fault. It has a finding and a mend of its own.
    let is_twin = |other: &Finding| {
        findings
            .iter()
            .enumerate()
            .any(|(at, twin)| at != index && (twin.line, &twin.message) == (other.line, &other.message))
    };
    for _ in 0..MOST_CHANGES {
        let scene = mend.scene.checked().ok()?;
        let Some(left) = diagnose(&scene).into_iter().find(|other| other.code == finding.code && !is_twin(other))
        else {
            return Some(Mend { label: mend.label, scene });
        };
        let next = left.mend?;
        mend = Mend { label: joined(&mend.label, &next.label), scene: next.scene };
    }
    None
}

fn joined(first: &str, second: &str) -> String {
    if first == second {
        return first.into();
    }
    let mut letters = second.chars();
    let initial = letters.next().map(|letter| letter.to_ascii_lowercase()).unwrap_or(' ');
    format!("{first}; {initial}{}", letters.as_str())
}
