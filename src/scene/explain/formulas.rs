//! Each stage's matrix, written in its call's own arguments.

use crate::camera::call::Call;
use crate::camera::chain::Chain;
use crate::camera::convention::{Api, Variant};
use crate::camera::function::Function;
use crate::camera::opengl::{Lens, falls_back_to_identity, is_ignored};
use crate::camera::stage::{Kind, LensPart, OctaveStage, Stage};

/// A matrix as text, in rows. An empty cell shows its number.
pub type Formulas = [[&'static str; 4]; 4];

/// `None` where only numbers would be true.
pub fn formulas(stage: &Stage, chain: &Chain) -> Option<Formulas> {
    Some(match &stage.kind {
        Kind::Call(call) => of_call(call)?,
        Kind::MoveEye { .. } => translation(["−eye.x", "−eye.y", "−eye.z"]),
        Kind::TurnToCamera { left_handed: false } => TURN,
        Kind::TurnAlpha { .. } => TURN_ALPHA,
        Kind::TiltBeta { .. } => TILT_BETA,
        Kind::Lens(part, call) => of_lens_part(*part, call)?,
        Kind::Viewport => of_viewport(chain.api),
        Kind::ViewportMove => translation(["x + width/2", "y + height/2", ""]),
        Kind::Octave(OctaveStage::MoveOrigin { .. }) => translation(["−origin.x", "−origin.y", "−origin.z"]),
        Kind::Octave(OctaveStage::UnitCube) => scaling(["dir.x/span.x", "dir.y/span.y", "dir.z/span.z"]),
        Kind::Octave(OctaveStage::PlotBox { .. }) => scaling(["pb.x", "pb.y", "pb.z"]),
        Kind::Octave(OctaveStage::MoveEye { .. }) => translation(["−E.x", "−E.y", "−E.z"]),
        Kind::Octave(OctaveStage::Turn) => OCTAVE_TURN,
        Kind::Octave(OctaveStage::Zoom { .. }) => scaling(["pf", "pf", ""]),
        Kind::Octave(OctaveStage::Viewport { .. }) => X_VIEWPORT,
        Kind::Octave(OctaveStage::ToPixels { .. }) => scaling(["kx", "ky", ""]),
        Kind::Octave(OctaveStage::Ortho { .. }) => OCTAVE_ORTHO,
        _ => return None,
    })
}

/// A cell of [`Formulas`] as LaTeX, with its division as a fraction.
pub fn as_latex(formula: &str) -> String {
    let mut depth = 0;
    let mut outermost = formula.char_indices().filter(|(_, letter)| {
        depth += i32::from(*letter == '(') - i32::from(*letter == ')');
        depth == 0 && matches!(letter, '/' | '+')
    });
    let bare = |part: &str| as_latex(part.trim().strip_prefix('(').and_then(|it| it.strip_suffix(')')).unwrap_or(part));
    match outermost.next() {
        Some((at, '+')) => format!("{} + {}", as_latex(&formula[..at]), as_latex(&formula[at + 1..])),
        Some((at, _)) => {
            let (sign, top) = formula[..at].trim().strip_prefix('−').map_or(("", &formula[..at]), |top| ("-", top));
            format!(r"{sign}\frac{{{}}}{{{}}}", bare(top), bare(&formula[at + 1..]))
        }
        None => symbols_as_latex(formula),
    }
}

fn symbols_as_latex(mut rest: &str) -> String {
    let mut latex = String::new();
    while let Some(first) = rest.chars().next() {
        let letters = rest.find(|letter: char| !letter.is_ascii_alphabetic()).unwrap_or(rest.len());
        let word;
        (word, rest) = rest.split_at(letters.max(first.len_utf8()));
        latex += &match word {
            "sin" | "cos" if !rest.starts_with(' ') => format!(r"\{word}\theta "),
            "sin" | "cos" | "tan" | "cot" => format!(r"\{word} "),
            "u" | "v" | "n" | "s" | "f" => format!(r"\mathbf{{{word}}}"),
            "kx" | "ky" => word.replace('k', "k_"),
            "xy" | "xz" | "yz" => word.into(),
            _ if letters > 1 => format!(r"\mathrm{{{word}}}"),
            "." => "_".into(),
            "−" => "-".into(),
            "²" => "^2".into(),
            "·" => r"\cdot ".into(),
            "₀" | "₁" | "₂" | "₃" => format!("_{}", first as u32 - '₀' as u32),
            _ => word.into(),
        };
    }
    latex
}

fn of_call(call: &Call) -> Option<Formulas> {
    if is_ignored(call) || falls_back_to_identity(call) || call.variant.left_handed {
        return None;
    }
    Some(match call.function() {
        Function::Translate => translation(["x", "y", "z"]),
        Function::Rotate => ROTATE,
        Function::Scale => scaling(["x", "y", "z"]),
        Function::MultMatrix => MATRIX,
        Function::LookAt => LOOK_AT,
        Function::Frustum | Function::Perspective | Function::Ortho => of_projection(call),
        Function::DropZ => return None,
        Function::Axonometric => AXONOMETRIC,
        Function::Oblique => OBLIQUE,
    })
}

fn of_lens_part(part: LensPart, call: &Call) -> Option<Formulas> {
    let lens = Lens::of(call)?;
    let [left, right, bottom, top] = lens.sides_at(lens.near);
    match part {
        LensPart::Shear => Some(SHEAR),
        // An endless frustum's box has a length of our own choosing.
        _ if call.is_infinite() => None,
        LensPart::Squash => Some(SQUASH),
        LensPart::Centre => Some(if lens.perspective { CENTRE_DEPTH } else { CENTRE }),
        // The signs have gone into a mirror.
        LensPart::Scale if right < left || top < bottom || lens.far < lens.near => None,
        LensPart::Scale => Some(if call.function() == Function::Perspective { SCALE_BY_ANGLE } else { SCALE }),
        _ => None,
    }
}

const fn translation([x, y, z]: [&'static str; 3]) -> Formulas {
    [["", "", "", x], ["", "", "", y], ["", "", "", z], [""; 4]]
}

const fn scaling([x, y, z]: [&'static str; 3]) -> Formulas {
    [[x, "", "", ""], ["", y, "", ""], ["", "", z, ""], [""; 4]]
}

const ROTATE: Formulas = [
    ["x²(1−cos)+cos", "xy(1−cos)−z·sin", "xz(1−cos)+y·sin", ""],
    ["xy(1−cos)+z·sin", "y²(1−cos)+cos", "yz(1−cos)−x·sin", ""],
    ["xz(1−cos)−y·sin", "yz(1−cos)+x·sin", "z²(1−cos)+cos", ""],
    [""; 4],
];
const MATRIX: Formulas = [
    ["m[0]", "m[4]", "m[8]", "m[12]"],
    ["m[1]", "m[5]", "m[9]", "m[13]"],
    ["m[2]", "m[6]", "m[10]", "m[14]"],
    ["m[3]", "m[7]", "m[11]", "m[15]"],
];
const TURN: Formulas = [["u.x", "u.y", "u.z", ""], ["v.x", "v.y", "v.z", ""], ["n.x", "n.y", "n.z", ""], [""; 4]];
const LOOK_AT: Formulas =
    [["u.x", "u.y", "u.z", "−u·eye"], ["v.x", "v.y", "v.z", "−v·eye"], ["n.x", "n.y", "n.z", "−n·eye"], [""; 4]];
const TURN_ALPHA: Formulas = [["cos α", "", "−sin α", ""], [""; 4], ["sin α", "", "cos α", ""], [""; 4]];
const TILT_BETA: Formulas = [[""; 4], ["", "cos β", "−sin β", ""], ["", "sin β", "cos β", ""], [""; 4]];
const AXONOMETRIC: Formulas = [
    ["cos α", "", "−sin α", ""],
    ["−sin β·sin α", "cos β", "−sin β·cos α", ""],
    ["cos β·sin α", "sin β", "cos β·cos α", ""],
    [""; 4],
];
const OBLIQUE: Formulas = [["", "", "−cos α / tan β", ""], ["", "", "sin α / tan β", ""], [""; 4], [""; 4]];

const SHEAR: Formulas =
    [["", "", "(right+left)/(2·near)", ""], ["", "", "(top+bottom)/(2·near)", ""], [""; 4], [""; 4]];
const SQUASH: Formulas = [["near", "", "", ""], ["", "near", "", ""], ["", "", "near+far", "near·far"], [""; 4]];
const CENTRE: Formulas = translation(["−(right+left)/2", "−(top+bottom)/2", "(far+near)/2"]);
const CENTRE_DEPTH: Formulas = translation(["", "", "(far+near)/2"]);
const SCALE: Formulas = scaling(["2/(right−left)", "2/(top−bottom)", "2/(far−near)"]);
const SCALE_BY_ANGLE: Formulas = scaling(["cot(fovy/2)/(near·aspect)", "cot(fovy/2)/near", "2/(far−near)"]);

const OCTAVE_TURN: Formulas =
    [["s.x", "s.y", "s.z", ""], ["u.x", "u.y", "u.z", ""], ["−f.x", "−f.y", "−f.z", ""], [""; 4]];
const X_VIEWPORT: Formulas = [["kx", "", "", "bb₀ + bb₂/2"], ["", "−ky", "", "bb₁ + bb₃/2"], [""; 4], [""; 4]];
const OCTAVE_ORTHO: Formulas =
    [["2/W", "", "", ""], ["", "−2/H", "", ""], ["", "", "−2/(z₂−z₁)", "−(z₂+z₁)/(z₂−z₁)"], [""; 4]];

fn of_projection(call: &Call) -> Formulas {
    let Variant { zero_to_one, reversed, y_down, .. } = call.variant;
    let [x_row, y_row] = match (call.function(), y_down) {
        (Function::Perspective, down) => {
            [["cot(fovy/2)/aspect", "", "", ""], ["", if down { "−cot(fovy/2)" } else { "cot(fovy/2)" }, "", ""]]
        }
        (Function::Frustum, down) => [
            ["2·near/(right−left)", "", "(right+left)/(right−left)", ""],
            if down {
                ["", "−2·near/(top−bottom)", "−(top+bottom)/(top−bottom)", ""]
            } else {
                ["", "2·near/(top−bottom)", "(top+bottom)/(top−bottom)", ""]
            },
        ],
        (_, down) => [
            ["2/(right−left)", "", "", "−(right+left)/(right−left)"],
            if down {
                ["", "−2/(top−bottom)", "", "(top+bottom)/(top−bottom)"]
            } else {
                ["", "2/(top−bottom)", "", "−(top+bottom)/(top−bottom)"]
            },
        ],
    };
    let [scale, offset] = match (call.function().is_perspective(), call.is_infinite(), zero_to_one, reversed) {
        (true, true, false, false) => ["", "−2·near"],
        (true, true, false, true) => ["", "2·near"],
        (true, true, true, false) => ["", "−near"],
        (true, true, true, true) => ["", "near"],
        (true, false, false, false) => ["−(far+near)/(far−near)", "−2·far·near/(far−near)"],
        (true, false, false, true) => ["(far+near)/(far−near)", "2·far·near/(far−near)"],
        (true, false, true, false) => ["−far/(far−near)", "−far·near/(far−near)"],
        (true, false, true, true) => ["near/(far−near)", "far·near/(far−near)"],
        (false, _, false, false) => ["−2/(far−near)", "−(far+near)/(far−near)"],
        (false, _, false, true) => ["2/(far−near)", "(far+near)/(far−near)"],
        (false, _, true, false) => ["−1/(far−near)", "−near/(far−near)"],
        (false, _, true, true) => ["1/(far−near)", "far/(far−near)"],
    };
    [x_row, y_row, ["", "", scale, offset], [""; 4]]
}

fn of_viewport(api: Api) -> Formulas {
    let y_scale = if api == Api::WebGpu { "−height/2" } else { "height/2" };
    let [z_scale, z_offset] = if api == Api::OpenGl { ["(max−min)/2", "(max+min)/2"] } else { ["max−min", "min"] };
    [["width/2", "", "", "x + width/2"], ["", y_scale, "", "y + height/2"], ["", "", z_scale, z_offset], [""; 4]]
}
