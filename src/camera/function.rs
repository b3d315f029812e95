//! The functions that a scene can call, and their parameters.

/// A function that multiplies the current matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Function {
    Translate,
    Rotate,
    Scale,
    MultMatrix,
    LookAt,
    Frustum,
    Perspective,
    Ortho,
    DropZ,
    Axonometric,
    Oblique,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parameter {
    pub name: &'static str,
    /// What a slider spans until a value outside it is typed.
    pub range: [f64; 2],
    pub degrees: bool,
    /// The slider runs through powers of ten.
    pub logarithmic: bool,
    pub help: &'static str,
}

impl Parameter {
    pub const fn new(name: &'static str, low: f64, high: f64, help: &'static str) -> Self {
        Self { name, range: [low, high], degrees: false, logarithmic: false, help }
    }

    pub const fn angle(name: &'static str, low: f64, high: f64, help: &'static str) -> Self {
        Self { degrees: true, ..Self::new(name, low, high, help) }
    }
}

const fn vector([x, y, z]: [&'static str; 3], reach: f64, help: &'static str) -> [Parameter; 3] {
    [
        Parameter::new(x, -reach, reach, help),
        Parameter::new(y, -reach, reach, help),
        Parameter::new(z, -reach, reach, help),
    ]
}

const TRANSLATE: [Parameter; 3] = vector(["move x", "move y", "move z"], 5.0, "How far to move along this axis.");
const SCALE: [Parameter; 3] = vector(["scale x", "scale y", "scale z"], 3.0, "1 keeps the size; below 0 mirrors.");
const AXIS: [Parameter; 3] =
    vector(["axis x", "axis y", "axis z"], 1.0, "The axis to turn about; only its direction counts.");
const ROTATE: [Parameter; 4] = [
    Parameter::angle("angle", -180.0, 180.0, "Anticlockwise, seen from the tip of the axis."),
    AXIS[0],
    AXIS[1],
    AXIS[2],
];

const EYE: [Parameter; 3] = vector(["eye x", "eye y", "eye z"], 10.0, "Where the camera is, in the world.");
const TARGET: [Parameter; 3] = vector(["target x", "target y", "target z"], 5.0, "A point on the line of sight.");
const UP: [Parameter; 3] = vector(["up x", "up y", "up z"], 1.0, "A world direction that points up in the picture.");
const LOOK_AT: [Parameter; 9] = [EYE[0], EYE[1], EYE[2], TARGET[0], TARGET[1], TARGET[2], UP[0], UP[1], UP[2]];

const NEAR: Parameter = Parameter::new("near", -2.0, 10.0, "The distance from the eye at which seeing starts.");
const FAR: Parameter = Parameter::new("far", 0.0, 20.0, "The distance from the eye at which seeing ends.");

const fn sides(reach: f64, help: &'static str) -> [Parameter; 6] {
    let [left, right, bottom] = vector(["left", "right", "bottom"], reach, help);
    [left, right, bottom, Parameter::new("top", -reach, reach, help), NEAR, FAR]
}

const FRUSTUM: [Parameter; 6] = sides(3.0, "This edge of the picture, measured on the near plane.");
const ORTHO: [Parameter; 6] = sides(5.0, "This side of the box, in eye coordinates.");
const PERSPECTIVE: [Parameter; 4] = [
    Parameter::angle("fovy", 0.0, 180.0, "The angle from the bottom of the picture to its top."),
    Parameter::new("aspect", 0.0, 3.0, "Width over height. It should match the viewport."),
    NEAR,
    FAR,
];
const AXONOMETRIC: [Parameter; 2] = [
    Parameter::angle("α", -180.0, 180.0, "The turn about the vertical axis."),
    Parameter::angle("β", -90.0, 90.0, "The tilt towards the viewer."),
];
const OBLIQUE: [Parameter; 2] = [
    Parameter::angle("α", -180.0, 180.0, "The direction in which depth runs across the picture."),
    Parameter::angle("β", 10.0, 90.0, "The angle between the projectors and the picture plane."),
];
const MATRIX: [Parameter; 16] = {
    let names = [
        "m[0]", "m[1]", "m[2]", "m[3]", "m[4]", "m[5]", "m[6]", "m[7]", "m[8]", "m[9]", "m[10]", "m[11]", "m[12]",
        "m[13]", "m[14]", "m[15]",
    ];
    let mut entries = [Parameter::new("", -3.0, 3.0, "In memory the entries run down each column in turn."); 16];
    let mut index = 0;
    while index < 16 {
        entries[index].name = names[index];
        index += 1;
    }
    entries
};

impl Function {
    pub const ALL: [Self; 11] = [
        Self::Translate,
        Self::Rotate,
        Self::Scale,
        Self::MultMatrix,
        Self::LookAt,
        Self::Frustum,
        Self::Perspective,
        Self::Ortho,
        Self::DropZ,
        Self::Axonometric,
        Self::Oblique,
    ];

    /// Its name, its parameters in the order of the call, and one line of help.
    fn entry(self) -> (&'static str, &'static [Parameter], &'static str) {
        match self {
            Self::Translate => ("glTranslate", &TRANSLATE, "Slides everything by one vector."),
            Self::Rotate => ("glRotate", &ROTATE, "Turns about an axis through the origin."),
            Self::Scale => ("glScale", &SCALE, "Stretches away from the origin."),
            Self::MultMatrix => ("glMultMatrix", &MATRIX, "Multiplies by a matrix of your own."),
            Self::LookAt => ("gluLookAt", &LOOK_AT, "Places the camera and aims it."),
            Self::Frustum => ("glFrustum", &FRUSTUM, "Perspective, by the near plane's edges."),
            Self::Perspective => ("gluPerspective", &PERSPECTIVE, "Perspective, by the field of view."),
            Self::Ortho => ("glOrtho", &ORTHO, "A box: distance does not shrink things."),
            Self::DropZ => ("dropZ", &[], "Keeps x and y, and forgets z."),
            Self::Axonometric => ("axonometric", &AXONOMETRIC, "Turn by α, then tilt by β."),
            Self::Oblique => ("oblique", &OBLIQUE, "Shears depth across the picture."),
        }
    }

    pub fn name(self) -> &'static str {
        self.entry().0
    }

    pub fn parameters(self) -> &'static [Parameter] {
        self.entry().1
    }

    pub fn help(self) -> &'static str {
        self.entry().2
    }

    /// Whether it sets a view volume; its last two arguments are then near and far.
    pub fn is_projection(self) -> bool {
        matches!(self, Self::Frustum | Self::Perspective | Self::Ortho)
    }

    pub fn is_perspective(self) -> bool {
        matches!(self, Self::Frustum | Self::Perspective)
    }
}
