//! What is wrong, or surprising, in an Octave axes.

use super::Severity::{Error, Note, Warning};
use super::{Code, Finding};
use crate::camera::chain::Space;
use crate::camera::octave::{Axes, Solution};
use crate::numbers::{point, short};
use crate::scene::Scene;
use crate::scene::controls::LIMITS;
use glam::DVec3;

pub fn check(scene: &Scene, axes: &Axes) -> Vec<Finding> {
    let solution = axes.solve();
    let broken =
        empty_limits(scene, axes).or_else(|| empty_box(scene, axes)).or_else(|| undefined_frame(scene, &solution));
    broken.or_else(|| skewed_up(scene, axes, &solution)).into_iter().chain(no_perspective(scene, axes)).collect()
}

fn mend(finding: Finding, label: &str, scene: &Scene, change: impl FnOnce(&mut Axes)) -> Finding {
    finding.mended(label, scene, |scene| scene.axes_mut().map(change))
}

fn empty_limits(scene: &Scene, axes: &Axes) -> Option<Finding> {
    (0..3).find_map(|axis| {
        let ([low, high], name) = (axes.limits[axis], LIMITS[axis]);
        let (cause, good) = if low >= high {
            (
                "so the plot box has no length along it. The first limit must be the smaller",
                [high, if low > high { low } else { low + low.abs().max(1.0) }],
            )
        } else if axes.log[axis] && low <= 0.0 {
            (
                "but the axis is logarithmic, and only positive numbers have a logarithm",
                if high > 0.0 { [high / 100.0, high] } else { [1.0, 100.0] },
            )
        } else {
            return None;
        };
        let finding = Finding::new(
            Error,
            Code::EmptyVolume,
            Space::World,
            format!("{name} is [{} {}], {cause}. Change **{name}**.", short(low), short(high)),
        );
        Some(mend(finding, &format!("Set {name} to [{} {}]", short(good[0]), short(good[1])), scene, |axes| {
            axes.limits[axis] = good
        }))
    })
}

fn empty_box(scene: &Scene, axes: &Axes) -> Option<Finding> {
    let report = |name: &str, value: String, rule: &str, reset: fn(&mut Axes)| {
        let message = format!("{name} is {value}, which leaves nothing to see. **{name}** must be {rule}.");
        Some(mend(
            Finding::new(Error, Code::EmptyVolume, Space::Window, message),
            &format!("Reset {name}"),
            scene,
            reset,
        ))
    };
    let not_positive = |ratio: Option<DVec3>| ratio.filter(|ratio| ratio.min_element() <= 0.0);
    let [.., width, height] = axes.position;
    if let Some(ratio) = not_positive(axes.data_aspect) {
        report("dataaspectratio", point(ratio), "positive", |axes| axes.data_aspect = None)
    } else if let Some(ratio) = not_positive(axes.plot_box_aspect)
        && axes.data_aspect.is_none()
    {
        report("plotboxaspectratio", point(ratio), "positive", |axes| axes.plot_box_aspect = None)
    } else if let Some(angle) = axes.view_angle_degrees.filter(|angle| *angle <= 0.0 || *angle >= 180.0) {
        report("cameraviewangle", format!("{}°", short(angle)), "between 0° and 180°", |axes| {
            axes.view_angle_degrees = None
        })
    } else if width <= 0.0 || height <= 0.0 {
        report("position", format!("{} wide and {} high", short(width), short(height)), "of positive size", |axes| {
            axes.position = Axes::default().position
        })
    } else {
        None
    }
}

fn undefined_frame(scene: &Scene, solution: &Solution) -> Option<Finding> {
    if solution.turn.is_finite() {
        return None;
    }
    let up = point(solution.up);
    if !solution.forward.is_finite() {
        let message = format!(
            "The camera position and target are both at {}, so there is no direction to look in. Move the **position**, or put it back on auto.",
            point(solution.eye)
        );
        return Some(mend(
            Finding::new(Error, Code::EyeAtTarget, Space::World, message),
            "Put the position on auto",
            scene,
            |axes| axes.eye = None,
        ));
    }
    let along_z = solution.forward.truncate().length() < 1e-7;
    if along_z && solution.up.z != 0.0 {
        let message = format!(
            "The camera looks along z, and up {up} has a z part. Octave divides up by √(1 − f.z²), which is 0 here, and stops with “cameraviewangle must be finite”. Make **up** horizontal."
        );
        let level = solution.up.with_z(0.0).try_normalize().unwrap_or(DVec3::Y);
        return Some(mend(
            Finding::new(Error, Code::OctaveUpUndefined, Space::World, message),
            &format!("Set up to {}", point(level)),
            scene,
            |axes| axes.up = Some(level),
        ));
    }
    let message = format!(
        "Up {up} has no part across the line of sight, so f × up is zero and the plot has no width or height. Choose another **up**."
    );
    let other = if along_z { DVec3::Y } else { DVec3::Z };
    Some(mend(
        Finding::new(Error, Code::UpParallel, Space::World, message),
        &format!("Set up to {}", point(other)),
        scene,
        |axes| axes.up = Some(other),
    ))
}

fn skewed_up(scene: &Scene, axes: &Axes, solution: &Solution) -> Option<Finding> {
    if (solution.skew - 1.0).abs() <= 1e-3 {
        return None;
    }
    // An automatic view angle fits the picture again, so only a manual one lets the scale show.
    let (severity, effect) = match axes.view_angle_degrees {
        Some(_) => (Warning, "The picture is that much too large or small."),
        None => (Note, "The automatic view angle makes up for it."),
    };
    let message = format!(
        "Up {} is neither ±z nor square to the line of sight. Octave does not normalise s and u, so x_gl_mat1 also scales by {}. {effect} Make **up** perpendicular to avoid it.",
        point(solution.up),
        short(solution.skew)
    );
    let square = (solution.turn.row(1).truncate() * solution.limits.size() / solution.plot_box).try_normalize();
    Some(mend(
        Finding::new(severity, Code::OctaveUpSkewed, Space::Eye, message),
        "Make up perpendicular",
        scene,
        |axes| axes.up = square,
    ))
}

fn no_perspective(scene: &Scene, axes: &Axes) -> Option<Finding> {
    let message = "The projection is set to perspective, but Octave never divides by depth: the picture stays orthographic. For true perspective, use the OpenGL model.";
    let finding =
        axes.perspective.then(|| Finding::new(Warning, Code::OctaveNoPerspective, Space::Window, message.into()))?;
    Some(mend(finding, "Set it to orthographic", scene, |axes| axes.perspective = false))
}
