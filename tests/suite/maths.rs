//! Typeset maths: what is read, where it is put, and what happens to mistakes.

use crate::drawing::roughly;
use crate::harness::Harness;
use crate::random::seeded;
use proptest::prelude::*;
use viewchain::drawing::palette::LIGHT;
use viewchain::glam::DVec2;
use viewchain::scene::explain;
use viewchain::scene::presets::PRESETS;
use viewchain::typeset::{Block, Face, Font, Ink, Setting, Shape, formula, paragraph};

fn set(latex: &str) -> Block {
    formula(latex, Setting { size: 20.0, display: true, column_width: 0.0, measure: &roughly })
}

fn runs(block: &Block) -> impl Iterator<Item = (&str, DVec2, f32, &Ink)> {
    block.shapes.iter().filter_map(|(shape, ink)| match shape {
        Shape::Run { at, text, font } => Some((text.as_str(), *at, font.size, ink)),
        _ => None,
    })
}

/// Where a run starts, with y down, and its size.
fn place(block: &Block, text: &str) -> (DVec2, f32) {
    runs(block).find(|run| run.0 == text).map(|run| (run.1, run.2)).unwrap_or_else(|| panic!("no {text} in {block:?}"))
}

fn lesson(version: u8, text: &str) -> String {
    format!(
        "version = {version}\ntitle = 't'\n[[step]]\ntitle = 's'\ntext = '''{text}'''\nview.panes = ['world']\ncontrols = ['glFrustum near']"
    )
}

#[test]
fn fractions_scripts_roots_and_matrices_are_laid_out_as_in_print() {
    let fraction = set(r"\frac{1}{234} = 5");
    let [top, bottom, after] = ["1", "234", "5"].map(|text| place(&fraction, text).0);
    assert!(top.y < -10.0 && bottom.y > 10.0 && after.y == 0.0);
    // A digit is half an em wide, so the one is centred over the three.
    assert!((top.x - bottom.x - 10.0).abs() < 1e-9 && after.x > bottom.x + 30.0);

    let scripts = set("1_2^3");
    let [(base, size), (below, small), (above, _)] = ["1", "2", "3"].map(|text| place(&scripts, text));
    assert!(above.y < base.y && base.y < below.y && below.x == base.x + 10.0 && small < size);

    let root = set(r"\sqrt{2}");
    let Shape::Stroke { points, .. } = &root.shapes[1].0 else { panic!() };
    assert!(
        points[0].x < place(&root, "2").0.x
            && points[points.len() - 1].x >= place(&root, "2").0.x + 10.0
            && points[points.len() - 1].y < -13.3
    );

    let matrix = set(r"\begin{pmatrix} 1 & 222 \\ 333 & 4 \\ \end{pmatrix}");
    let [a, b, c, d] = ["1", "222", "333", "4"].map(|text| place(&matrix, text).0);
    assert!(a.y == b.y && c.y == d.y && c.y > a.y + 20.0 && (a.x - c.x - 10.0).abs() < 1e-9 && b.x > c.x + 30.0);
    assert!((matrix.ascent - matrix.descent - 10.0).abs() < 1e-9, "it is centred on the axis");

    // TeX puts 4/18 em on each side of a binary sign, and none after a unary one.
    assert!((set("1-2").width - set("{1}{-2}").width - 2.0 * 20.0 * 4.0 / 18.0).abs() < 1e-9);
}

#[test]
fn what_lecturers_write_is_read_and_is_in_the_font() {
    let written = [
        r"\vec{u} \cdot \hat{n} = \|\mathbf{v}\| \cos\theta \quad \lVert x \rVert",
        r"\begin{aligned} x' &= \dfrac{2n}{r-l}\,x \\ &\le \tfrac12 \end{aligned}",
        r"\left[\begin{array}{ccc|c} R & 0 & 0 & \bm{t} \end{array}\right]^{-1} M^\top",
        r"\cot\left(\frac{\text{fovy}}{2}\right) \approx 35.26^\circ \neq \alpha + \beta \pm \pi \phi \varphi \Delta",
        r"\underbrace{V \, M}_{\text{modelview}} \overline{AB} \sqrt[3]{x} \sum_{i=1}^4 m_{ij} \in \mathbb{R}^3",
        r"\begin{cases} 1 & \text{if } w > 0 \\ 0 \end{cases} \perp \parallel \infty \to \mapsto \Rightarrow \cdots \times \div 50%",
        r"\operatorname{unit}(a) \big( \langle a, b \rangle \big) \boxed{x} \textcolor{red}{y} \mbox{z} \geq \equiv \ldots",
    ];
    let app = Harness::new("preset:default");
    let font = viewchain::render::theme::font(Font { face: Face::Maths, size: 20.0 });
    let tables = PRESETS
        .iter()
        .map(|preset| preset.scene().chain())
        .flat_map(|chain| chain.all_stages().filter_map(|stage| explain::formulas(stage, &chain)).collect::<Vec<_>>());
    let cells: std::collections::BTreeSet<_> = tables.flatten().flatten().map(explain::as_latex).collect();
    assert!(cells.contains(r"-\frac{2\cdot \mathrm{far}\cdot \mathrm{near}}{\mathrm{far}-\mathrm{near}}"));
    for latex in written.into_iter().chain(cells.iter().map(String::as_str)) {
        let block = set(latex);
        assert_eq!(block.errors, [""; 0], "{latex}");
        for letter in runs(&block).flat_map(|run| run.0.chars()) {
            assert!(app.context.fonts_mut(|fonts| fonts.has_glyph(&font, letter)), "{letter} in {latex}");
        }
    }
}

#[test]
fn bad_latex_gets_a_message_at_the_place_and_the_rest_still_shows() {
    let text = r"Before $1 + \frak2 + \nope + 3$, then $\frac{4$ and $5$ after.";
    let block = paragraph(text, Font { face: Face::Regular, size: 16.0 }, 5000.0, &roughly);
    let shown: Vec<_> = runs(&block).map(|(text, _, _, ink)| (text.trim(), *ink == Ink::Error)).collect();
    let in_order = [
        ("Before", false),
        ("1", false),
        ("nope", true),
        ("3", false),
        ("(LaTeX: there is no command", true),
        (r"\frac{4", true),
        ("(LaTeX: unbalanced", true),
        ("5", false),
        ("after.", false),
    ];
    let mut rest = shown.iter();
    for (start, is_error) in in_order {
        assert!(rest.any(|run| run.0.starts_with(start) && run.1 == is_error), "{start} in {shown:?}");
    }
    assert!(Harness::new(&lesson(2, text)).texts.concat().contains(r"there is no command \nope"));
}

#[test]
fn endless_or_huge_formulas_are_refused_in_their_place() {
    let nested = |open: &str, close: &str| open.repeat(700) + "x" + &close.repeat(700);
    for latex in
        [r"\newcommand{\a}{\a\a}\a".into(), nested(r"\sqrt", ""), "x".repeat(100_000), r"\textcolor{#aéééé}{x}".into()]
    {
        assert_eq!(set(&latex).errors.len(), 1, "{latex:.40}");
    }
    assert!(runs(&set(&nested("{", "}"))).any(|run| *run.3 == Ink::Error));
}

proptest! {
    #![proptest_config(seeded(10_000))]

    #[test]
    fn any_jumble_of_latex_is_set_in_a_finite_box(tokens in prop::collection::vec(prop::sample::select(vec![
        "$", "$$", "{", "}", "^", "_", "&", r"\\", "\\", "%", "#", "'", "~", " ", "\n", "x", "1.5", "é", "中", "[", "]", "(", ")", "](", "`", "**", "-",
        r"\frac", r"\sqrt", r"\left", r"\right", r"\middle", r"\begin{bmatrix}", r"\end{bmatrix}", r"\begin{array}{c|}", r"\end{array}",
        r"\begin{aligned}", r"\end{aligned}", r"\text", r"\color", r"\textcolor", "{#00ff00}", r"\thing", r"\vec", r"\not", r"\big", r"\def", r"\let",
        r"\hspace", "{9em}", r"\char", r"\mathbf", r"\sum", r"\limits", r"\hline", r"\over", r"\displaystyle", r"\(", r"\)", r"\%", r"\boxed", r"\newcommand", r"\begin{alignat}", r"\genfrac", r"\kern",
    ]), 0..14)) {
        let text = tokens.concat();
        for block in [set(&text), paragraph(&text, Font { face: Face::Regular, size: 16.0 }, 120.0, &roughly)] {
            prop_assert!(block.size().is_finite(), "{}", text);
        }
    }
}

#[test]
fn live_numbers_follow_the_sliders_and_a_screen_reader_gets_the_source() {
    let mut app = Harness::new(&lesson(2, r"Near is {glFrustum near}: $2 \cdot \live{-near} = \live{-2near}$."));
    assert_eq!(app.read("Near is"), r"Near is 2.5: $2 \cdot (-2.5) = {-5}$.");
    app.enter("glFrustum near", "3");
    let spoken = r"Near is 3: $2 \cdot (-3) = {-6}$.";
    assert_eq!([app.read("Near is"), app.asked.borrow().words[1].clone()], [spoken; 2]);

    let at = app.rect("Near is").center();
    [true, false].into_iter().for_each(|pressed| app.press(at, egui::PointerButton::Secondary, pressed));
    app.settle();
    app.click("Copy");
    assert_eq!(app.asked.borrow().copied, spoken);
}

#[test]
fn dollars_and_backslashes_of_version_1_stay_as_they_are() {
    let text = r"It costs $5 or $6, in C:\new\\ \(a\) [b](c) `$x$\n` at {glFrustum near}.";
    assert_eq!(
        Harness::new(&lesson(1, text)).read("It costs"),
        r"It costs $5 or $6, in C:\new\\ \(a\) [b](c) $x$\n at 2.5."
    );
    let fixture = std::fs::read_to_string(crate::support::data("version-2/lesson.toml")).unwrap();
    assert_eq!(
        Harness::new(&fixture).read("For $1"),
        r"For $1, v is $\mathbf{n} \times \mathbf{u}$ and near is ${2.5}$."
    );
    assert!(viewchain::input::read(&lesson(3, "")).unwrap_err().to_string().contains("reads up to version 2"));
}

#[test]
fn a_symbol_has_its_things_colour_and_pointing_at_either_lights_both() {
    let mut app = Harness::drawing(&(lesson(2, r"$\mathbf{v}$") + "\nonly = ['v']\nfocus = ['v']\nstrip = false"));
    let (symbol, pane) = (app.rect(r"$\mathbf{v}$"), app.rect("World pane"));
    let count = |app: &mut Harness, area: egui::Rect, is_wanted: &dyn Fn(&[u8]) -> bool| {
        let picture = app.screenshot();
        let inside = |index: usize| area.contains(egui::pos2((index % 1280) as f32, (index / 1280) as f32));
        picture.rgba.chunks(4).enumerate().filter(|(index, pixel)| inside(*index) && is_wanted(pixel)).count()
    };
    let green = |pixel: &[u8]| pixel.iter().zip(LIGHT.axes[1].0).all(|(a, b)| a.abs_diff(b) < 12);
    let yellow = |pixel: &[u8]| pixel[0] > 245 && pixel[1] > 195 && pixel[2] < 170;
    assert!(count(&mut app, symbol, &green) > 10 && count(&mut app, pane, &green) > 1000);
    for (at, is_lit) in [(symbol.center(), true), (pane.left_center(), false), (pane.center(), true)] {
        app.hover(at);
        assert_eq!([symbol, pane].map(|area| count(&mut app, area, &yellow) > 50), [is_lit; 2], "{at}");
    }
}

#[test]
fn a_finding_and_a_figure_have_maths_too() {
    assert!(Harness::new("preset:up-parallel").read(r"$$\mathbf{u} =").contains(r"\frac{0}{0}"));
    let svg = String::from_utf8(crate::figures::render("#lesson=uvn&step=4", "a.svg", &[])).unwrap();
    // Unicode's bold v, in the green of the arrow.
    assert!(svg.lines().any(|line| line.contains("fill=\"#0b8457\"") && line.contains(">\u{1d42f}</text>")));
}

#[test]
fn the_manuals_lesson_opens_and_trace_names_a_mistake_in_its_formula() {
    let manual = std::fs::read_to_string(crate::support::data("../../docs/lessons.md")).unwrap();
    let lesson = manual.split_once("```toml\n").unwrap().1.split_once("```").unwrap().0;
    let trace = |text: &str| crate::cli::run_with(&["trace", "-"], text.as_bytes());
    let (right, wrong) = (trace(lesson), trace(&lesson.replace(r"\frac", r"\farc")));
    assert_eq!((right.code, right.error.as_str()), (0, ""));
    assert!(
        wrong.code == 0 && wrong.error.contains(r"step 2: in a formula, there is no command \farc"),
        "{}",
        wrong.error
    );
}
