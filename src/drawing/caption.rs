//! What a pane says: its title, a line on what it shows, and the probe's coordinates.

use super::Drawing;
use super::context::{DrawContext, Withheld};
use super::motion::{Movement, point_so_far, signs_after, signs_during, squash_position};
use super::stretch::is_affine;
use super::topics::{ball, clipping, depth, pinhole};
use crate::camera::chain::Space;
use crate::camera::stage::{Role, Stage};
use crate::numbers::{cell, coordinate, list, short};
use crate::scene::explain;
use crate::state::pane::{Pane, Subject};
use crate::state::staging::{Layer, Visibility};
use glam::DVec4;

/// The title, the subtitle and the readout.
pub fn words(cx: &DrawContext, subject: Subject, drawing: &Drawing) -> [String; 3] {
    let of_pane = |pane: Pane| [pane.title(cx.chain).into(), pane.subtitle(cx.chain).into(), readout(cx, pane)];
    let mut words: [String; 3] = match subject {
        Subject::Pane(Pane::World) if cx.world_moves() => {
            ["World".into(), "moving past a fixed camera".into(), readout(cx, Pane::World)]
        }
        Subject::Pane(Pane::Eye) if cx.picture_plane().is_some() => {
            ["Eye".into(), "the viewer looks along −z".into(), readout(cx, Pane::Eye)]
        }
        Subject::Pane(Pane::Diagram) if !cx.staging.caption.is_empty() => {
            [cx.staging.caption.clone(), String::new(), String::new()]
        }
        Subject::Position(position) if !cx.staging.caption.is_empty() => {
            [cx.staging.caption.clone(), String::new(), step_readout(cx, position)]
        }
        Subject::Pane(pane) => of_pane(pane),
        _ if cx.is_window(subject) => of_pane(Pane::Window),
        Subject::Position(position) => match cx.walk.step_before(position.ceil() as usize) {
            None => of_pane(if cx.walk.position_of(Space::World) > 0 { Pane::Object } else { Pane::World }),
            Some(step) => {
                let subtitle = what_happens(cx, &step.stage, position.ceil() as usize, drawing.zooms);
                [explain::heading(&step.stage).into(), subtitle, step_readout(cx, position)]
            }
        },
    };
    if drawing.is_close_up && matches!(subject, Subject::Pane(pane) if pane.is_of_a_space()) {
        words[1] = "close up".into();
    }
    let is_probe_hidden = cx.staging.visibility(Layer::Probe) == Some(Visibility::Hide);
    if (is_probe_hidden && words[2].starts_with('P')) || cx.withheld == Withheld::Numbers {
        words[2].clear();
    } else if !cx.shows_probe_in(subject) {
        words[2] = "P (?)".into();
    }
    match (cx.side, cx.beside) {
        (Some(side), Some((_, true))) => {
            words[1] = format!("{} in colour, {} as a shadow", ["A", "B"][side], ["B", "A"][side])
        }
        (Some(side), _) => words[0] = format!("{}: {}", cx.side_names[side], words[0]),
        (None, _) => {}
    }
    words
}

const STILL: &str = "The axes and floor stand still. ";

fn what_happens(cx: &DrawContext, stage: &Stage, step: usize, zooms: bool) -> String {
    let subject = match (stage.role, cx.chain.plot()) {
        (Role::Model, Some(_)) => "The plot",
        (Role::Model, None) => "The object",
        _ => "The scene",
    };
    let is_divided =
        squash_position(cx.walk).is_some_and(|squash| (squash..=cx.walk.position_of(Space::Clip)).contains(&step));
    let motion = match Movement::of(stage) {
        Movement::None => "This stage moves nothing.".into(),
        Movement::Divide if is_affine(cx.chain.matrix(Space::Clip, Space::Object)) => {
            "w is 1, so nothing moves.".into()
        }
        Movement::Clip => "Only what is inside the volume stays.".into(),
        _ if zooms => "We zoom with it: watch the ticks.".into(),
        _ if is_divided => "Drawn as if already divided by w.".into(),
        Movement::Slide(_) => format!("{STILL}{subject} slides."),
        Movement::Turn(_) => format!("{STILL}{subject} turns."),
        Movement::Mirror(_) => format!("{subject} passes through the mirror."),
        Movement::Divide => "Each point moves along its own line to the origin.".into(),
        Movement::Other if signs_after(cx.walk, step).z != signs_during(cx.walk, step).z => {
            "It is stretched, and then z changes sign.".to_string()
        }
        Movement::Scale(_) | Movement::Other => format!("{STILL}{subject} changes shape."),
    };
    let flips = (signs_during(cx.walk, step) * signs_during(cx.walk, step - 1)).to_array();
    let reversed: Vec<_> =
        ["x", "y", "z"].into_iter().zip(flips).filter(|(_, sign)| *sign < 0.0).map(|it| it.0).collect();
    // One line has room for the news or for the reminder, not for both.
    let brief = motion.trim_start_matches(STILL);
    match reversed[..] {
        [] => motion,
        [axis] => format!("{brief} Now {axis} is drawn the other way."),
        _ => format!("{brief} Now {} are drawn the other way.", reversed.join(" and ")),
    }
}

fn written(point: DVec4) -> String {
    list(&point.to_array()[..if point.w == 1.0 { 3 } else { 4 }], coordinate)
}

fn step_readout(cx: &DrawContext, position: f64) -> String {
    let point = point_so_far(cx.walk, cx.scene.probe.point, position);
    let space = if position.fract() == 0.0 { cx.walk.space_at(position as usize) } else { None };
    match space {
        _ if !point.is_finite() => "P is undefined here".into(),
        Some(Space::Clip) => format!("P in clip ({})", list(&point.to_array(), coordinate)),
        Some(space) => format!("P in {} ({})", cx.chain.name_of(space), written(point)),
        None => format!("P ({})", written(point)),
    }
}

/// What a pane prints in its corner.
fn readout(cx: &DrawContext, pane: Pane) -> String {
    let own = match pane {
        Pane::Diagram => None,
        Pane::Side => pinhole::pinhole_readout(cx),
        Pane::Ball => ball::ball_readout(cx),
        Pane::DepthPlot => depth::depth_step_readout(cx),
        Pane::DepthBuffer => depth::depth_range_readout(cx),
        Pane::DivideFirst => clipping::divided_first_readout(cx),
        _ => Some(probe_readout(cx, pane)),
    };
    own.unwrap_or_default()
}

fn probe_readout(cx: &DrawContext, pane: Pane) -> String {
    let [point, in_clip] = [pane.space(), Space::Clip].map(|space| cx.frame.probe_at(cx.walk.position_of(space)));
    let all_four = list(&in_clip.to_array(), coordinate);
    let numbers = match pane {
        Pane::Object | Pane::World if cx.chain.plot().is_some() => list(&cx.scene.probe.point.to_array(), coordinate),
        Pane::Clip | Pane::Window if in_clip.w <= 0.0 => return "P has no image: w ≤ 0".into(),
        _ if !point.is_finite() => return "P is undefined here".into(),
        Pane::ClipW | Pane::ClipXyz => all_four,
        Pane::Clip => return format!("P ({all_four}) ÷ w = ({})", written(point)),
        Pane::Window if !cx.frame.journey.visible => return "P is clipped".into(),
        Pane::Window => format!("{}, {}", list(&[point.x, point.y], |pixel| short(pixel.round())), cell(point.z)),
        _ => list(&point.truncate().to_array(), coordinate),
    };
    format!("P ({numbers})")
}
