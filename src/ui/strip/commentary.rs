//! What the strip says about a stage.

use crate::camera::chain::{Chain, Space};
use crate::camera::stage::Kind;
use crate::drawing::context::DrawContext;
use crate::drawing::equation::{how_they_differ, worked_row};
use crate::numbers::{list, short};
use crate::scene::explain;
use crate::state::frame::Frame;
use crate::state::walk::step_at;
use crate::typeset::{Block, Ink, markup};
use crate::ui::maths::typeset;
use glam::{DMat4, DVec2, DVec4};

/// Marked-up text.
#[derive(Default)]
pub struct Commentary {
    /// What the stage does.
    sentence: String,
    /// A row of the product, worked out.
    working: String,
    /// A quieter line on the probe.
    aside: String,
}

impl Commentary {
    pub fn of(cx: &DrawContext, position: f64, with_working: bool, in_lesson: bool) -> Self {
        let (number, done) = step_at(position);
        let Some(step) = cx.walk.step_before(number) else {
            let start = match cx.chain.plot() {
                Some(_) => "The plot starts in the data's own units.",
                None => "The object starts in its own space, where it was modelled.",
            };
            let aside = if in_lesson { "" } else { "Press **→** or **Space** to follow it through the chain." };
            return Self {
                sentence: format!("{start} $P$ is one of its points, with $w = 1$."),
                aside: aside.into(),
                ..Self::default()
            };
        };
        let (is_clipping, mut asides) = (step.stage.kind == Kind::Clip, Vec::new());
        if done < 1.0 {
            asides.push(format!("{}% of the way.", (100.0 * done).round()));
        } else if (is_clipping || number == cx.walk.position_of(Space::Clip)) && cx.shows_probe_at(number) {
            asides.extend(cx.frame.journey.clip.map(|in_clip| verdict(cx.chain, in_clip)));
        }
        if is_clipping && let Some((object, side)) = cx.frame.cut() {
            asides.push(format!(
                "The **{}** plane cuts the {}.",
                side.name(),
                markup::escaped(cx.scene.objects[object].name())
            ));
        }
        let working = if with_working { worked_row(cx, position) } else { None };
        Self {
            sentence: explain::sentence(&step.stage, cx.chain),
            working: working.map_or_else(String::new, |latex| format!("${latex}$")),
            aside: asides.join(" "),
        }
    }

    /// Of two cameras' matrices, which are `what`.
    pub fn of_comparison(frame: &Frame, matrices: [DMat4; 2], what: &str) -> Self {
        let finding = how_they_differ(frame, matrices);
        let pixel = |frame: Option<&Frame>| {
            let window = frame?.journey.window.filter(|window| window.is_finite())?;
            Some(format!("({})", list(&[window.x.round(), window.y.round()], short)).replace(' ', "\u{a0}"))
        };
        let aside = match frame.sides().map(pixel) {
            [Some(a), Some(b)] if a == b => format!("Both put $P$ on the pixel {a}."),
            [Some(a), Some(b)] => format!("A puts $P$ on the pixel {a}, and B on {b}."),
            _ => String::new(),
        };
        Self { sentence: format!("These are {what}. {finding}"), aside, ..Self::default() }
    }

    /// For a screen reader, and for copying.
    pub fn spoken(&self) -> String {
        let lines = [&self.sentence, &self.working, &self.aside].into_iter().filter(|line| !line.is_empty());
        lines.map(|line| markup::spoken(line)).collect::<Vec<_>>().join("\n")
    }

    /// In the largest type that fits. The aside keeps its line while it is empty, so that the type does not change.
    pub fn fitted(&self, cx: &DrawContext, room: DVec2, ui: &egui::Ui) -> Block {
        let set = |size: f32, aside: &str| {
            let line = |text: &str, size| typeset(ui, text, size, room.x.clamp(40.0, 760.0) as f32);
            let mut block = line(&self.sentence, size);
            if !self.working.is_empty() {
                block.stack(line(&self.working, size + 0.5), 0.0, 6.0);
            }
            block.stack(line(aside, size - 1.5).inked(&Ink::Own(cx.palette.muted)), 0.0, 4.0);
            block
        };
        // Nor does it change with the aside's digits.
        let steady = self.aside.replace(|letter: char| letter.is_ascii_digit(), "0");
        let fits = |&size: &f32| {
            let spare =
                if self.aside.is_empty() && !self.working.is_empty() { 1.22 * f64::from(size - 1.5) } else { 0.0 };
            set(size, &steady).size().y + spare <= room.y
        };
        set([16.5, 15.0, 14.0, 13.0].into_iter().find(fits).unwrap_or(12.0), &self.aside)
    }
}

fn verdict(chain: &Chain, in_clip: DVec4) -> String {
    let w = short(in_clip.w);
    match chain.api.margins(in_clip).iter().position(|margin| *margin < 0.0) {
        _ if in_clip.w <= 0.0 => format!("P is not in front of the eye: w = {w}."),
        Some(plane) => format!(
            "P is outside the **{}** plane: {} = {}, with w = {w}.",
            chain.sides[plane].name(),
            ["x", "y", "z"][plane / 2],
            short(in_clip[plane / 2])
        ),
        None => format!("P is inside: x, y and z are all within w = {w}."),
    }
}
