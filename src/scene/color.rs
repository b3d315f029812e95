//! A colour, written `#rrggbb` in files.

use serde::{Deserialize, Serialize};

/// sRGB with straight alpha. Files hold opaque colours only.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Color(pub [u8; 4]);

impl Color {
    pub const WHITE: Self = Self::hex(0xffffff);
    pub const BLACK: Self = Self::hex(0x000000);

    /// The colours that an object can be given in the app. They differ in lightness as well as in hue.
    pub const SWATCHES: [(&str, Self); 8] = [
        ("Orange", Self::hex(0xeda03a)),
        ("Blue", Self::hex(0x4f9de0)),
        ("Green", Self::hex(0x45b07a)),
        ("Pink", Self::hex(0xd878b4)),
        ("Yellow", Self::hex(0xe3d04a)),
        ("Red", Self::hex(0xd2483c)),
        ("Purple", Self::hex(0x8a63d2)),
        ("Brown", Self::hex(0x8d6242)),
    ];

    pub const fn hex(rgb: u32) -> Self {
        let [_, red, green, blue] = rgb.to_be_bytes();
        Self([red, green, blue, 255])
    }

    /// From components between 0 and 1.
    pub fn from_fractions([red, green, blue]: [f64; 3]) -> Self {
        Self([red, green, blue, 1.0].map(|part| (part.clamp(0.0, 1.0) * 255.0).round() as u8))
    }

    pub fn fractions(self) -> [f32; 4] {
        self.0.map(|part| f32::from(part) / 255.0)
    }

    /// With its alpha multiplied by `opacity`.
    pub fn faded(self, opacity: f64) -> Self {
        let [red, green, blue, alpha] = self.0;
        Self([red, green, blue, (f64::from(alpha) * opacity).round() as u8])
    }

    pub fn mixed(self, other: Self, amount: f64) -> Self {
        Self(std::array::from_fn(|part| {
            (f64::from(self.0[part]) * (1.0 - amount) + f64::from(other.0[part]) * amount).round() as u8
        }))
    }
}

impl std::fmt::Display for Color {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "#{:06x}", u32::from_be_bytes(self.0) >> 8)
    }
}

impl From<Color> for String {
    fn from(color: Color) -> Self {
        color.to_string()
    }
}

impl TryFrom<String> for Color {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let digits = text
            .strip_prefix('#')
            .filter(|digits| digits.len() == 6 && digits.bytes().all(|it| it.is_ascii_hexdigit()));
        let rgb = digits.and_then(|digits| u32::from_str_radix(digits, 16).ok());
        rgb.map(Self::hex).ok_or_else(|| format!("`{text}` is not a colour; write it like `#e8a33d`"))
    }
}
