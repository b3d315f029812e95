//! The menus that spare a lecturer the format: live numbers, formulas, coloured words and sliders.

use crate::Scene;
use crate::state::quantities::Quantities;
use crate::state::staging::Layer;
use crate::typeset::markup::{Piece, pieces};
use crate::ui::widgets::{hint, menu, popup_that_stays};
use egui::text::{CCursor, CCursorRange};
use egui::{Button, Id, RichText, TextEdit, Ui};

const OF_THE_CHAIN: [&str; 10] =
    ["P", "P in world", "P in eye", "P in clip", "P in ndc", "P in window", "distance", "u", "v", "n"];
const FORMULAS: [(&str, &str); 5] = [
    ("A formula in the line", "$x^2$"),
    ("A formula on its own line", r"$$y' = \frac{a}{b}$$"),
    ("P in eye space, as a column", r"$$P = \live{P in eye}$$"),
    ("A 2 × 2 matrix", r"$$\begin{bmatrix} a & b \\ c & d \end{bmatrix}$$"),
    ("Lines of a derivation", r"$$\begin{aligned} a &= b \\ &= c \end{aligned}$$"),
];
const COLOURED: [Layer; 10] = {
    use Layer::{Eye, Far, N, Near, Probe, Target, U, Up, V, Volume};
    [Probe, Eye, Target, Up, U, V, N, Near, Far, Volume]
};

/// Each puts its choice into `text`, at the cursor of the field `id`.
pub fn show_inserts(ui: &mut Ui, scene: &Scene, quantities: &Quantities, id: Id, text: &mut String) {
    let mut state = TextEdit::load_state(ui.ctx(), id).unwrap_or_default();
    let letters = state.cursor.char_range().map_or(usize::MAX, |range| range.primary.index.into());
    let at = text.char_indices().nth(letters).map_or(text.len(), |(at, _)| at);
    let in_formula = is_in_formula(text, at);
    let mut inserted = None;
    ui.spacing_mut().item_spacing.x = 0.0;
    menu(ui, "Live number", |ui| {
        let controls = scene.controls().into_iter().map(|(name, _)| name);
        for name in OF_THE_CHAIN.map(String::from).into_iter().chain(controls) {
            let value = RichText::new(quantities.fill(&format!("{{{name}}}")).0).weak();
            if ui.add(Button::new(&name).right_text(value)).accessible_name(&name).clicked() {
                inserted = Some(format!("{}{{{name}}}", if in_formula { r"\live" } else { "" }));
            }
        }
    });
    menu(ui, "Formula", |ui| {
        let stages = quantities.walk.chain.listed_stages().filter(|stage| stage.is_multiplication());
        let of_stages =
            stages.map(|it| (format!("The matrix of {}", it.id), format!(r"$$\live{{{} matrix}}$$", it.id)));
        for (name, latex) in FORMULAS.map(|(name, latex)| (name.into(), latex.into())).into_iter().chain(of_stages) {
            if ui.button(name).clicked() {
                inserted = Some(if in_formula { latex.trim_matches('$').into() } else { latex });
            }
        }
    });
    menu(ui, "Coloured word", |ui| {
        hint(ui, "Pointing at the word lights its thing.");
        for layer in COLOURED {
            let (words, name) =
                (if layer == Layer::Probe { "P".into() } else { layer.title().to_lowercase() }, layer.id());
            if ui.button(&words).clicked() {
                inserted = Some(if in_formula {
                    format!(r"\thing{{{name}}}{{\text{{{words}}}}}")
                } else {
                    format!("[{words}]({name})")
                });
            }
        }
    });
    if let Some(inserted) = inserted {
        text.insert_str(at, &inserted);
        state.cursor.set_char_range(Some(CCursorRange::one(CCursor::new(text[..at + inserted.len()].chars().count()))));
        state.store(ui.ctx(), id);
        ui.memory_mut(|memory| memory.request_focus(id));
    }
}

fn is_in_formula(text: &str, at: usize) -> bool {
    let mut end = 0;
    pieces(text).any(|(piece, source)| {
        let start = end;
        end += source.len();
        matches!(piece, Piece::Maths { .. }) && start < at && at < end
    })
}

pub fn show_slider_menu(ui: &mut Ui, scene: &Scene, chosen: &mut Vec<String>) {
    let button = ui.button(format!("Sliders for students: {} ▾", chosen.len())).accessible_name("Sliders for students");
    let own: Vec<_> = scene.controls().into_iter().map(|(name, _)| name).collect();
    // A lesson file may name whole cards, and the scene may have lost a control since it was chosen.
    let names: Vec<_> = chosen.iter().filter(|name| !own.contains(name)).chain(&own).cloned().collect();
    popup_that_stays(&button, |ui| {
        for name in names {
            if ui.checkbox(&mut chosen.contains(&name), &name).changed()
                && chosen.extract_if(.., |it| *it == name).count() == 0
            {
                chosen.push(name);
            }
        }
    });
}
