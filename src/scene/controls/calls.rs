//! The arguments of each function, as controls.

use super::Control;
use crate::camera::chain::Side::{Bottom, Far, Left, Near, Right, Top};
use crate::camera::function::Function;

/// How a function is offered.
pub(super) struct Offer {
    pub help: &'static str,
    /// In the order of the call.
    pub arguments: &'static [Control],
    /// The labels of the last arguments, which go three to a row.
    pub vectors: &'static [&'static str],
}

pub(super) fn offer(function: Function) -> Offer {
    let (help, arguments, vectors): (_, &[_], &[_]) = match function {
        Function::Translate => ("Slides everything by one vector.", &TRANSLATE, &["move"]),
        Function::Rotate => ("Turns about an axis through the origin.", &ROTATE, &["axis"]),
        Function::Scale => ("Stretches away from the origin.", &SCALE, &["scale"]),
        Function::MultMatrix => ("Multiplies by a matrix of your own.", &MATRIX, &[]),
        Function::LookAt => ("Places the camera and aims it.", &LOOK_AT, &["target", "up"]),
        Function::Frustum => ("Perspective, by the near plane's edges.", &FRUSTUM, &[]),
        Function::Perspective => ("Perspective, by the field of view.", &PERSPECTIVE, &[]),
        Function::Ortho => ("A box: distance does not shrink things.", &ORTHO, &[]),
        Function::DropZ => ("Keeps x and y, and forgets z.", &[], &[]),
        Function::Axonometric => ("Turn by α, then tilt by β.", &AXONOMETRIC, &[]),
        Function::Oblique => ("Shears depth across the picture.", &OBLIQUE, &[]),
    };
    Offer { help, arguments, vectors }
}

/// In the order of the call.
pub fn argument_names(function: Function) -> Vec<&'static str> {
    offer(function).arguments.iter().map(|argument| argument.row).collect()
}

const fn vector([x, y, z]: [&'static str; 3], reach: f64, help: &'static str) -> [Control; 3] {
    [Control::new(x, -reach, reach, help), Control::new(y, -reach, reach, help), Control::new(z, -reach, reach, help)]
}

const fn sides(reach: f64, help: &'static str) -> [Control; 6] {
    [
        Control::new("left", -reach, reach, help).moving(&[Left]),
        Control::new("right", -reach, reach, help).moving(&[Right]),
        Control::new("bottom", -reach, reach, help).moving(&[Bottom]),
        Control::new("top", -reach, reach, help).moving(&[Top]),
        NEAR,
        FAR,
    ]
}

const TRANSLATE: [Control; 3] = vector(["move x", "move y", "move z"], 8.0, "How far to move along this axis.");
const SCALE: [Control; 3] = vector(["scale x", "scale y", "scale z"], 3.0, "1 keeps the size; below 0 mirrors.");
const AXIS: [Control; 3] =
    vector(["axis x", "axis y", "axis z"], 1.0, "The axis to turn about; only its direction counts.");
const ROTATE: [Control; 4] = [
    Control::angle("angle", -180.0, 180.0, "Anticlockwise, seen from the tip of the axis."),
    AXIS[0],
    AXIS[1],
    AXIS[2],
];

const EYE: [Control; 3] = vector(["eye x", "eye y", "eye z"], 10.0, "Where the camera is, in the world.");
const TARGET: [Control; 3] = vector(["target x", "target y", "target z"], 5.0, "A point on the line of sight.");
const UP: [Control; 3] = vector(["up x", "up y", "up z"], 1.0, "A world direction that points up in the picture.");
const LOOK_AT: [Control; 9] = [EYE[0], EYE[1], EYE[2], TARGET[0], TARGET[1], TARGET[2], UP[0], UP[1], UP[2]];

const NEAR: Control =
    Control::new("near", -2.0, 10.0, "The distance from the eye at which seeing starts.").moving(&[Near]);
const FAR: Control = Control::new("far", 0.0, 20.0, "The distance from the eye at which seeing ends.").moving(&[Far]);

const FRUSTUM: [Control; 6] = sides(3.0, "This edge of the picture, measured on the near plane.");
const ORTHO: [Control; 6] = sides(5.0, "This side of the box, in eye coordinates.");
const PERSPECTIVE: [Control; 4] = [
    Control::angle("fovy", 0.0, 180.0, "The angle from the bottom of the picture to its top.").moving(&[Bottom, Top]),
    Control::new("aspect", 0.0, 3.0, "Width over height. It should match the viewport.").moving(&[Left, Right]),
    NEAR,
    FAR,
];
const AXONOMETRIC: [Control; 2] = [
    Control::angle("α", -180.0, 180.0, "The turn about the vertical axis."),
    Control::angle("β", -90.0, 90.0, "The tilt towards the viewer."),
];
const OBLIQUE: [Control; 2] = [
    Control::angle("α", -180.0, 180.0, "The direction in which depth runs across the picture."),
    Control::angle("β", 10.0, 90.0, "The angle between the projectors and the picture plane."),
];
const MATRIX: [Control; 16] = {
    let names = [
        "m[0]", "m[1]", "m[2]", "m[3]", "m[4]", "m[5]", "m[6]", "m[7]", "m[8]", "m[9]", "m[10]", "m[11]", "m[12]",
        "m[13]", "m[14]", "m[15]",
    ];
    let mut entries = [Control::new("", -3.0, 3.0, "In memory the entries run down each column in turn."); 16];
    let mut index = 0;
    while index < 16 {
        entries[index].row = names[index];
        index += 1;
    }
    entries
};
