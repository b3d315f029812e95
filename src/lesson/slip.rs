//! The classic slips, which an exercise recognises and names.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Slip {
    NoDivide,
    YFromTop,
    YFromBottom,
    Order,
    ZSign,
    Transpose,
    Degrees,
}

impl Slip {
    /// Where two give the same answer, the first is the likelier.
    pub const ALL: [Self; 7] =
        [Self::NoDivide, Self::YFromTop, Self::YFromBottom, Self::Order, Self::ZSign, Self::Transpose, Self::Degrees];

    pub fn name(self) -> &'static str {
        match self {
            Self::NoDivide => "No divide",
            Self::YFromTop => "y from the top",
            Self::YFromBottom => "y from the bottom",
            Self::Order => "Wrong order",
            Self::ZSign => "The sign of z",
            Self::Transpose => "A transpose",
            Self::Degrees => "Degrees for radians",
        }
    }

    /// Marked-up text.
    pub fn advice(self) -> &'static str {
        match self {
            Self::NoDivide => "A perspective puts the distance into $w$, and $x$, $y$ and $z$ are then divided by it.",
            Self::YFromTop => "Here $y$ counts up from the bottom of the window, and not down from the top.",
            Self::YFromBottom => "Here $y$ counts down from the top of the window, and not up from the bottom.",
            Self::Order => "The matrix nearest to the point acts first, so the call written last acts first.",
            Self::ZSign => {
                "In eye space the camera looks down $-z$, so a point in front has a negative $z$. After the projection, $z$ grows away from the eye."
            }
            Self::Transpose => {
                "Rows and columns are exchanged. Each row of a matrix makes one coordinate of the result."
            }
            Self::Degrees => "The angles here are in degrees. Check that your calculator is not set to radians.",
        }
    }
}
