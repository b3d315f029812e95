//! What was noticed while reading the code, for as long as it still holds.

use super::{Code, Finding, Severity};
use crate::camera::call::{Call, Transform};

use crate::camera::chain::Space;
use crate::numbers::short;
use crate::scene::Scene;
use crate::scene::field::List;
use crate::scene::source::{AssumptionKind, Remark, RemarkKind, Source};

const FIRST_OBJECTS_LISTS: [List; 3] = [List::Projection, List::View, List::Model(0)];

pub fn check(scene: &Scene, source: &Source) -> Vec<Finding> {
    let mut findings: Vec<_> = source
        .remarks
        .iter()
        .filter(|remark| still_holds(scene, remark))
        .map(|remark| finding_of(scene, remark))
        .collect();
    let guesses: Vec<_> = source.assumptions.iter().filter(|assumption| !assumption.chosen).collect();
    for on_one_line in guesses.chunk_by(|a, b| a.line == b.line).take(12) {
        let values: Vec<_> =
            on_one_line.iter().take(9).map(|it| format!("`{}` = {}", it.name, short(it.value))).collect();
        let cause = if scene.axes().is_some() && on_one_line[0].kind() == AssumptionKind::PlotLimit {
            "The limits follow the plotted data"
        } else {
            "The text does not give every value"
        };
        let message =
            format!("{cause}, so these were assumed: {}. Set the real ones under **Assumptions**.", values.join(", "));
        findings.push(Finding {
            formula: String::new(),
            code: Code::Assumed,
            severity: Severity::Note,
            line: Some(on_one_line[0].line),
            message,
            shown_in: None,
            mend: None,
        });
    }
    findings
}

fn still_holds(scene: &Scene, remark: &Remark) -> bool {
    let identity = |call: &Call| (call.function(), call.line);
    let in_order = |order: &[Vec<Call>; 3]| {
        FIRST_OBJECTS_LISTS
            .into_iter()
            .flat_map(|list| scene.calls(list))
            .map(identity)
            .eq(order.iter().flatten().map(identity))
    };
    let mut calls = scene.lists().flat_map(|list| scene.calls(list));
    (remark.about.is_none() || calls.any(|call| instead_of(remark, call).is_some()))
        && !remark.order.as_ref().is_some_and(in_order)
}

/// What the mend puts in place of `call`, if the remark is about it.
/// A remark on some of a call's arguments outlasts changes to the others.
fn instead_of(remark: &Remark, call: &Call) -> Option<Vec<Call>> {
    let about = remark.about.as_ref()?;
    if call == about {
        return Some(remark.instead.clone());
    }
    let [instead] = &remark.instead[..] else { return None };
    if call.line != about.line || [call, instead].iter().any(|it| it.function() != about.function()) {
        return None;
    }
    let (wrong, right, mut arguments) = (about.arguments(), instead.arguments(), call.arguments());
    let corrected: Vec<_> = (0..wrong.len()).filter(|&index| wrong[index] != right[index]).collect();
    if corrected.is_empty() || corrected.iter().any(|&index| arguments[index] != wrong[index]) {
        return None;
    }
    corrected.into_iter().for_each(|index| arguments[index] = right[index]);
    Some(vec![call.replaced_by(call.function(), &arguments)])
}

fn finding_of(scene: &Scene, remark: &Remark) -> Finding {
    let (code, severity, shown_in, label) = match remark.kind {
        RemarkKind::ArgumentCount => (Code::ArgumentCount, Severity::Error, None, ""),
        RemarkKind::IntegerAspect => {
            let is_zero = remark.about.as_ref().is_some_and(|call| match call.transform {
                Transform::Frustum(planes) | Transform::Ortho(planes) => {
                    planes.left == planes.right || planes.bottom == planes.top
                }
                transform => matches!(transform, Transform::Perspective { aspect: 0.0, .. }),
            });
            (
                Code::IntegerAspect,
                if is_zero { Severity::Error } else { Severity::Warning },
                Some(Space::Window),
                "Divide as floats",
            )
        }
        RemarkKind::MatrixNotInitialised => {
            (Code::MatrixNotInitialised, Severity::Error, Some(Space::Eye), "Start from the identity")
        }
        RemarkKind::ProductOrder => (Code::ProductOrder, Severity::Error, Some(Space::Ndc), "Put them in order"),
        RemarkKind::Assumed => (Code::Assumed, Severity::Note, None, ""),
        RemarkKind::Skipped => (Code::Skipped, Severity::Warning, None, ""),
        RemarkKind::NotShown => (Code::Skipped, Severity::Note, None, ""),
    };
    let finding = Finding {
        code,
        severity,
        line: Some(remark.line),
        message: remark.message.clone(),
        formula: String::new(),
        shown_in,
        mend: None,
    };
    finding.mended(label, scene, |scene| {
        if let Some(order) = &remark.order {
            return FIRST_OBJECTS_LISTS
                .into_iter()
                .zip(order)
                .try_for_each(|(list, calls)| scene.calls_mut(list).map(|list| list.clone_from(calls)));
        }
        if remark.kind == RemarkKind::IntegerAspect && remark.instead.is_empty() {
            return None;
        }
        remark.about.as_ref()?;
        scene.lists().try_for_each(|list| {
            let calls = scene.calls_mut(list)?;
            *calls =
                calls.iter().flat_map(|call| instead_of(remark, call).unwrap_or_else(|| vec![call.clone()])).collect();
            Some(())
        })
    })
}
