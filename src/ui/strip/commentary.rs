//! What the strip says about a stage.

use crate::camera::chain::{Chain, Space};
use crate::camera::stage::Kind;
use crate::drawing::context::DrawContext;
use crate::numbers::short;
use crate::render::theme::{color, palette};
use crate::scene::explain;
use crate::ui::widgets::marked_up;
use egui::text::LayoutJob;
use egui::{Rect, Ui, UiBuilder};
use glam::DVec4;

pub struct Commentary {
    /// What the stage does.
    sentence: String,
    /// A quieter line on the probe.
    aside: String,
}

impl Commentary {
    /// Of the stage that ends at `position`.
    pub fn of(cx: &DrawContext, position: usize, in_lesson: bool) -> Self {
        let Some(step) = cx.walk.step_before(position) else {
            let start = match cx.chain.plot() {
                Some(_) => "The plot starts in the data's own units.",
                None => "The object starts in its own space, where it was modelled.",
            };
            let aside = if in_lesson { "" } else { "Press **→** or **Space** to follow it through the chain." };
            return Self { sentence: format!("{start} P is one of its points, with w = 1."), aside: aside.into() };
        };
        let (is_clipping, mut asides) = (step.stage.kind == Kind::Clip, Vec::new());
        if (is_clipping || position == cx.walk.position_of(Space::Clip)) && cx.shows_probe_at(position) {
            asides.extend(cx.frame.journey.clip.map(|in_clip| verdict(cx.chain, in_clip)));
        }
        if is_clipping && let Some((object, side)) = cx.frame.cut() {
            asides.push(format!("The **{}** plane cuts the {}.", side.name(), cx.scene.objects[object].name()));
        }
        Self { sentence: explain::sentence(&step.stage, cx.chain), aside: asides.join(" ") }
    }

    pub fn job(&self, ui: &Ui, size: f32) -> LayoutJob {
        let mut job = marked_up(&self.sentence, size, color(palette(ui).ink));
        if !self.aside.is_empty() {
            let second = marked_up(&format!("\n{}", self.aside), size - 1.0, color(palette(ui).muted));
            for section in &second.sections {
                job.append(
                    &second.text[section.byte_range.start.0..section.byte_range.end.0],
                    0.0,
                    section.format.clone(),
                );
            }
        }
        job
    }

    /// In the largest type that fits.
    pub fn show_fitted(&self, ui: &mut Ui, rect: Rect) {
        let galley = |size: f32| {
            let mut job = self.job(ui, size);
            job.wrap.max_width = rect.width().clamp(40.0, 760.0);
            ui.painter().layout_job(job)
        };
        let galley = [16.0, 15.0, 14.0, 13.0]
            .into_iter()
            .map(galley)
            .find(|it| it.size().y <= rect.height())
            .unwrap_or_else(|| galley(12.0));
        ui.new_child(UiBuilder::new().max_rect(rect)).label(galley);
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
