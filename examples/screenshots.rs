//! Takes screenshots of the real app without a display, by a script of words:
//!
//!     cargo run --example screenshots -- load=preset:octave click=Step key=PageDown shot=step.png
//!
//! The words are `load=INPUT`, `file=PATH`, `size=WxH`, `click=NAME`, `hover=NAME`, `key=KEY`, `stage=ID`,
//! `position=STEPS`, `point=X,Y`, `enter=SLIDER=TEXT`, `type=FIELD=TEXT`, `slide=SLIDER=FRACTION`, `at=X,Y`,
//! `drag=X,Y,X,Y` and `shot=FILE`.

#[path = "../tests/suite/harness.rs"]
#[allow(dead_code)]
mod harness;

use egui::pos2;
use harness::Harness;

fn main() {
    let mut app = Harness::drawing("preset:default");
    for word in std::env::args().skip(1) {
        let (verb, rest) = word.split_once('=').expect("each word is VERB=SOMETHING");
        let numbers: Vec<f32> = rest.split([',', 'x', '=']).filter_map(|number| number.parse().ok()).collect();
        let (name, value) = rest.rsplit_once('=').unwrap_or_default();
        match verb {
            "load" => app.app.load(rest).unwrap(),
            "file" => app.open_file(rest, &std::fs::read(rest).unwrap()),
            "size" => app.page.pixels = [numbers[0] as u32, numbers[1] as u32],
            "click" => app.click(rest),
            "hover" => app.hover(app.rect(rest).center()),
            "key" => app.key(egui::Key::from_name(rest).expect("an egui key name")),
            "stage" => app.app.go_to_stage(rest).unwrap(),
            "position" => app.app.apply(viewchain::ui::Action::Scrub(rest.parse().unwrap())),
            "point" => app.hover(pos2(numbers[0], numbers[1])),

            "enter" => app.enter(name, value),
            "type" => app.type_into(rest.split_once('=').unwrap().0, rest.split_once('=').unwrap().1),
            "slide" => app.slide(name, value.parse().unwrap()),
            "at" => app.click_at(pos2(numbers[0], numbers[1])),
            "drag" => app.drag(pos2(numbers[0], numbers[1]), pos2(numbers[2], numbers[3])),
            "shot" => std::fs::write(rest, app.screenshot().to_png().unwrap()).unwrap(),
            _ => panic!("unknown word {verb}"),
        }
        app.settle();
    }
}
