//! Seeded mutation of everything that we parse ourselves. `FUZZ_ROUNDS=200000` and `FUZZ_SEED=n` search further.

use crate::code_reading::samples;
use viewchain::code::write::Form;
use viewchain::link;
use viewchain::scene::presets::PRESETS;
use viewchain::{Scene, input};

pub struct Dice(u64);

pub fn setting(name: &str, usual: u64) -> u64 {
    std::env::var(name).map_or(usual, |value| value.parse().unwrap())
}

impl Dice {
    pub fn new() -> Self {
        Self(setting("FUZZ_SEED", 1))
    }

    /// SplitMix64.
    pub fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ mixed >> 31) % limit.max(1) as u64) as usize
    }

    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.below(items.len())]
    }
}

pub const EXTREMES: [&str; 12] =
    ["0", "-0", "1e308", "-1e308", "1e-320", "1e-9", "1e30", "-1", "180", "90", "4294967296", "0.5"];
const SCRAPS: [&str; 24] = [
    "(", ")", "{", "}", "[", "]", ",", ";", "\"", "'", "\n", "#define ", "/*", "=", "*", "-", ".", "::", "é", "\\",
    ":", "end", " if ", "%",
];

fn mutated(dice: &mut Dice, seeds: &[String]) -> String {
    let split = |text: &str| -> Vec<String> {
        text.split_inclusive(|letter: char| !letter.is_alphanumeric() && letter != '.' && letter != '_')
            .flat_map(|piece| <[&str; 2]>::from(piece.split_at(piece.char_indices().last().unwrap().0)))
            .map(String::from)
            .collect()
    };
    let mut pieces = split(&seeds[dice.below(seeds.len())]);
    for _ in 0..=dice.below(4) {
        let (at, length) = (dice.below(pieces.len()), dice.below(12));
        let end = (at + length).min(pieces.len());
        let numbers: Vec<_> = (0..pieces.len()).filter(|&index| pieces[index].parse::<f64>().is_ok()).collect();
        match dice.below(7) {
            0 => drop(pieces.drain(at..end)),
            1 => pieces.insert(at, dice.pick(&SCRAPS).to_string()),
            2 => pieces.insert(at, pieces[at..end].concat()),
            3 => {
                let other = split(&seeds[dice.below(seeds.len())]);
                let from = dice.below(other.len());
                pieces.insert(at, other[from..(from + 1 + 2 * length).min(other.len())].concat());
            }
            _ if !numbers.is_empty() => pieces[*dice.pick(&numbers)] = dice.pick(&EXTREMES).to_string(),
            _ => pieces.truncate(at + 1),
        }
        pieces.push(String::new());
    }
    pieces.concat()
}

/// Whatever is accepted must also trace, draw, save and be written out.
pub fn exercise(text: &str) -> bool {
    let Ok(state) = input::read(text) else { return false };
    let scene = &state.scene;
    assert!(!scene.trace(&[])["findings"].to_string().contains("NaN"));
    assert_eq!(&Scene::from_toml(&scene.to_toml()).unwrap(), scene);
    Form::ALL.into_iter().for_each(|form| drop(form.write(scene)));
    for pane in viewchain::state::pane::Pane::usual_for(scene) {
        assert!(
            crate::drawing::panel(scene, viewchain::state::pane::Subject::Pane(pane))
                .overlay
                .texts
                .iter()
                .all(|text| !text.text.contains("NaN"))
        );
    }
    true
}

pub fn fuzz(seeds: &[String], exercise: fn(&str) -> bool) {
    let (mut dice, rounds) = (Dice::new(), setting("FUZZ_ROUNDS", 1200));
    let accepted = (0..rounds).filter(|_| {
        let text = mutated(&mut dice, seeds);
        std::panic::catch_unwind(|| exercise(&text)).unwrap_or_else(|_| panic!("the input was:\n{text}"))
    });
    assert!(accepted.count() as u64 > rounds / 50, "the mutations are too wild to test anything");
}

#[test]
fn mutated_code_never_panics_or_hangs() {
    let written = [Form::OpenGl, Form::Glm, Form::Glam, Form::GlMatrix, Form::Octave]
        .into_iter()
        .flat_map(|form| ["vulkan", "octave-manual"].map(|id| form.write(&Scene::preset(id).unwrap())));
    fuzz(
        &[samples("pasted"), samples("programs")]
            .concat()
            .into_iter()
            .map(|(_, text)| text)
            .chain(written)
            .collect::<Vec<_>>(),
        exercise,
    );
}

#[test]
fn nor_do_mutated_scene_files() {
    let pasted = samples("pasted").into_iter().map(|(_, text)| Scene::from_code(&text).unwrap());
    fuzz(
        &PRESETS.iter().map(|preset| preset.scene()).chain(pasted).map(|scene| scene.to_toml()).collect::<Vec<_>>(),
        exercise,
    );
}

#[test]
fn a_damaged_link_is_refused_or_is_the_same_scene() {
    let mut state = viewchain::state::State::default();
    state.scene.probe.point.x = 0.25;
    let (whole, mut dice) = (link::fragment(&state), Dice::new());
    for length in "#s=".len()..whole.len() {
        assert!(link::read(&whole[..length]).unwrap_err().to_string().contains("cut off"), "{length}");
    }
    for _ in 0..setting("FUZZ_ROUNDS", 1200) {
        let mut bytes = whole.clone().into_bytes();
        bytes[3 + dice.below(whole.len() - 3)] = *dice.pick(b"AZaz09-_%");
        assert!(link::read(std::str::from_utf8(&bytes).unwrap()).map_or(true, |read| read == state));
    }
}

#[test]
fn nor_do_mutated_lessons() {
    let seeds: Vec<_> = viewchain::lesson::LESSONS.iter().map(|lesson| lesson.text.to_string()).collect();
    fuzz(&seeds, |text| {
        let Ok(lesson) = viewchain::lesson::Lesson::from_toml(text) else { return false };
        for step in &lesson.steps {
            assert!(!viewchain::state::quantities::Quantities::of(&step.scene).fill(&step.text).0.contains("NaN"));
            let frame = viewchain::state::frame::Frame::of_scene(&step.scene);
            let typed = vec!["1".to_string(); 16];
            step.exercise.iter().for_each(|it| drop(it.judge(&typed, &frame, &step.view.staging.define)));
            viewchain::lesson::problems::on_paper(&step.with_numbers(1));
        }
        true
    });
}
