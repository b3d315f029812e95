//! The colours of both themes. Hues that must be told apart also differ in lightness, and carry a label.

use crate::camera::stage::Role;
use crate::scene::color::Color;
use crate::state::staging::Layer;

#[derive(Debug, PartialEq)]
pub struct Palette {
    pub dark: bool,
    /// Panes and panels.
    pub paper: Color,
    /// What shows between panes, and under number boxes.
    pub desk: Color,
    /// The taught window's background.
    pub screen: Color,
    pub rule: Color,
    pub ink: Color,
    pub muted: Color,
    pub grid: Color,
    pub clipped: Color,
    pub probe: Color,
    pub highlight: Color,
    pub axes: [Color; 3],
    roles: [Color; 4],
    /// Error, warning and note.
    pub severities: [Color; 3],
    pub success: Color,
    /// For an object with no colour of its own.
    pub object: Color,
}

pub const LIGHT: Palette = Palette {
    dark: false,
    paper: Color::hex(0xffffff),
    desk: Color::hex(0xeef0f4),
    screen: Color::hex(0xf3f5f9),
    rule: Color::hex(0xd5dae2),
    ink: Color::hex(0x1a2130),
    muted: Color::hex(0x5a6475),
    grid: Color::hex(0x9aa4b5),
    clipped: Color::hex(0xd3d7df),
    probe: Color::hex(0xbe1558),
    highlight: Color::hex(0xffe592),
    axes: [Color::hex(0xcf4217), Color::hex(0x0b8457), Color::hex(0x1f6fe0)],
    roles: [Color::hex(0xa85c00), Color::hex(0x2254b8), Color::hex(0x7747cc), Color::hex(0x087f8a)],
    severities: [Color::hex(0xc02b1d), Color::hex(0x9a6400), Color::hex(0x2254b8)],
    success: Color::hex(0x0b7a4f),
    object: Color::hex(0xeda03a),
};

pub const DARK: Palette = Palette {
    dark: true,
    paper: Color::hex(0x191d26),
    desk: Color::hex(0x0f1218),
    screen: Color::hex(0x222835),
    rule: Color::hex(0x384152),
    ink: Color::hex(0xeef1f6),
    muted: Color::hex(0xa6b0c2),
    grid: Color::hex(0x6a768c),
    clipped: Color::hex(0x454b57),
    probe: Color::hex(0xff7ab0),
    highlight: Color::hex(0x6b5410),
    axes: [Color::hex(0xff8a5c), Color::hex(0x4fd6a0), Color::hex(0x72b0ff)],
    roles: [Color::hex(0xf2ad4e), Color::hex(0x82adff), Color::hex(0xbd9bff), Color::hex(0x4ccfd9)],
    severities: [Color::hex(0xff8a7d), Color::hex(0xf2c14e), Color::hex(0x82adff)],
    success: Color::hex(0x4fd6a0),
    object: Color::hex(0xeda03a),
};

impl Palette {
    pub fn of(dark: bool) -> &'static Self {
        if dark { &DARK } else { &LIGHT }
    }

    /// A thing has this colour in the picture, and wherever a word or a symbol stands for it.
    pub fn layer(&self, layer: Layer) -> Color {
        match layer {
            Layer::U | Layer::V | Layer::N => self.axes[layer as usize - Layer::U as usize],
            Layer::Probe | Layer::Sight | Layer::Trail => self.probe,
            Layer::Volume | Layer::Near | Layer::Far => self.role(Role::Projection),
            Layer::Camera | Layer::Target | Layer::Motion => self.role(Role::View),
            Layer::Objects | Layer::Others | Layer::PlotBox => self.role(Role::Model),
            Layer::Ray | Layer::Constructions => self.role(Role::Viewport),
            Layer::Up | Layer::Grid | Layer::Floor | Layer::Ghost => self.muted,
            Layer::Eye | Layer::Axes | Layer::Ticks => self.ink,
        }
    }

    /// A call's colour: the same on its card, its stage and its geometry.
    pub fn role(&self, role: Role) -> Color {
        self.roles[role as usize]
    }
}
