//! All that a drawing is made from.

use super::palette::Palette;
use super::style::ModelStyle;
use super::{Drawing, Look, Placement};
use crate::camera::chain::{Chain, Side, Space};
use crate::camera::stage::{Kind, Role};
use crate::camera::volume::Volume;
use crate::geometry::Bounds;
use crate::lesson::exercise::Exercise;
pub use crate::lesson::exercise::Withheld;
use crate::scene::Scene;
use crate::scene::color::Color;
use crate::state::construction::GUESS;
use crate::state::frame::{Body, Frame};
use crate::state::pane::{Pane, Subject};
use crate::state::staging::{Layer, Staging, Thing, Visibility};
use crate::state::walk::Walk;
use crate::typeset::{Block, Ink, Shape};
use glam::{DVec2, DVec3};

#[derive(Clone, Copy)]
pub struct DrawContext<'a> {
    pub frame: &'a Frame,
    /// Parts of the frame, for short.
    pub scene: &'a Scene,
    pub walk: &'a Walk,
    pub chain: &'a Chain,
    pub palette: &'a Palette,
    /// The volume's sides to light up.
    pub lit_sides: &'a [Side],
    /// While an exercise asks where the probe lands: the first position at which it is hidden.
    pub probe_hidden_from: usize,
    pub withheld: Withheld,
    /// A scene whose objects the window shows as shadows, to be matched.
    pub wanted: Option<&'a Frame>,
    pub staging: &'a Staging,
    /// The thing that is being pointed at.
    pub lit: Option<Thing>,
    /// The minor layers are shown too: the pane is large, or the pointer is in it.
    pub detailed: bool,
    /// In a comparison, which camera this is.
    pub side: Option<usize>,
    pub side_names: [&'static str; 2],
    /// The other camera of a comparison, and whether it is drawn too or only kept room for.
    pub beside: Option<(&'a Frame, bool)>,
    pub(super) style: &'static ModelStyle,
    pub(super) topic: &'static TopicHooks,
}

/// The yaw and pitch of the world pane, and the yaw of the Step view.
type TopicAngles = ([f64; 2], f64);

/// Where a topic adds to the usual panes.
pub(super) struct TopicHooks {
    /// If they are not the usual ones.
    pub angles: fn(&DrawContext) -> Option<TopicAngles>,
    /// The distances between which to draw the volume, if the first is a picture plane of the topic's own.
    pub picture_plane: fn(&DrawContext) -> Option<[f64; 2]>,
    /// Draws in a 3D picture, at a position of the walk.
    pub in_space: fn(&DrawContext, &mut Drawing, &Placement, f64),
    pub in_window: fn(&DrawContext, &mut Drawing, &Placement),
}

impl TopicHooks {
    pub const NONE: Self =
        Self { angles: |_| None, picture_plane: |_| None, in_space: |_, _, _, _| {}, in_window: |_, _, _| {} };
}

impl<'a> DrawContext<'a> {
    pub(super) fn with_topic(frame: &'a Frame, palette: &'a Palette, topic: &'static TopicHooks) -> Self {
        Self {
            frame,
            scene: &frame.scene,
            walk: &frame.walk,
            chain: frame.chain(),
            palette,
            lit_sides: &[],
            probe_hidden_from: usize::MAX,
            withheld: Withheld::Nothing,
            wanted: None,
            staging: Staging::PLAIN,
            lit: None,
            detailed: false,
            side: None,
            side_names: ["A", "B"],
            beside: None,
            style: ModelStyle::of(frame),
            topic,
        }
    }

    pub fn staged(self, staging: &'a Staging) -> Self {
        Self { staging, ..self }
    }

    /// While an exercise is open, nothing may show its answer.
    pub fn asking(self, exercise: &Exercise, wanted: Option<&'a Frame>) -> Self {
        Self { probe_hidden_from: exercise.probe_hidden_from(self.walk), withheld: exercise.withheld(), wanted, ..self }
    }

    /// A topic's own pane could give away any answer.
    pub(super) fn shows_probe_in(&self, subject: Subject) -> bool {
        self.shows_probe_at(match subject {
            Subject::Pane(pane) if pane.is_of_a_space() => self.walk.position_of(pane.space()),
            Subject::Pane(Pane::Diagram) => 0,
            Subject::Pane(_) => self.walk.end(),
            Subject::Position(position) => position.ceil() as usize,
        })
    }

    pub fn shows_probe_at(&self, position: usize) -> bool {
        position < self.probe_hidden_from
    }

    /// Nothing yet, but with the layers as they are to be shown.
    pub(super) fn blank(&self, subject: Subject) -> Drawing {
        let is_stepping = matches!(subject, Subject::Position(_));
        let stage = if let Subject::Position(position) = subject {
            self.walk.step_before(position.ceil() as usize)
        } else {
            None
        };
        let is_turning =
            stage.is_some_and(|step| step.stage.role == Role::View && !matches!(step.stage.kind, Kind::MoveEye { .. }));
        // Where they give no view, up and the target are the cause.
        let has_no_view = !self.chain.matrix(Space::Eye, Space::World).is_finite();
        let has_room = |layer: Layer| match layer {
            Layer::Up | Layer::Target if has_no_view => true,
            Layer::U | Layer::V | Layer::N => self.detailed || is_turning,
            Layer::Ticks => self.detailed || is_stepping,
            Layer::Up => self.detailed,
            Layer::Target => self.detailed || (self.chain.plot().is_some() && (!is_stepping || is_turning)),
            // It would be taken for the floor, which stands still.
            Layer::Grid => !is_stepping,
            _ => true,
        };
        let look = |layer: Layer| {
            let is_focused =
                [Some(layer), layer.parent()].into_iter().flatten().any(|it| self.staging.is_focused(it.id()));
            let is_picture = matches!(layer, Layer::Objects | Layer::Others | Layer::Grid | Layer::PlotBox);
            let visibility = self.staging.visibility(layer);
            let opacity = match visibility {
                _ if is_picture && self.withheld == Withheld::Place && !self.shows_probe_at(0) => 0.0,
                // The window shows what GL draws, whatever else is put away.
                _ if is_picture && (self.is_window(subject) || subject == Subject::Pane(Pane::DepthBuffer)) => {
                    return Look::PLAIN;
                }
                Some(Visibility::Hide) => 0.0,
                _ if self.lit == Some(Thing::Layer(layer)) => 1.0,
                Some(Visibility::Dim) => 0.3,
                None if !has_room(layer) && !self.staging.is_focused(layer.id()) => 0.0,
                Some(Visibility::Show) | None => 1.0,
            };
            Look { opacity, is_framed: visibility != Some(Visibility::Hide), is_focused }
        };
        Drawing {
            least_depth: self.chain.api.least_depth(),
            toward_camera: self.toward_camera(),
            layers: Layer::ALL.map(look),
            lit: self.lit,
            ..Drawing::new(self.palette)
        }
    }

    /// Of a layer, a part of the chain or a construction, or as `#rrggbb`.
    pub fn color_of(&self, name: &str) -> Option<Color> {
        let given = |name: &str| match name {
            GUESS => Some(self.palette.severities[1]),
            _ => Role::named(name)
                .map(|it| self.palette.role(it))
                .or(Layer::named(name).map(|it| self.palette.layer(it))),
        };
        let plain = |name: &str| given(name).or_else(|| Color::try_from(name.to_string()).ok());
        plain(name).or_else(|| {
            let construction = self.staging.draw.iter().find(|construction| construction.name == name)?;
            Some(plain(&construction.color).unwrap_or(self.palette.layer(Layer::Constructions)))
        })
    }

    /// A block's shapes in their colours, with its top left corner at `corner`. What names the lit thing is marked.
    pub fn inked(&self, block: &Block, corner: DVec2, plain: Color) -> Vec<(Shape, Color)> {
        let (palette, origin) = (self.palette, corner + DVec2::Y * block.ascent);
        let color = |ink: &Ink| match ink {
            Ink::Plain => plain,
            Ink::Faint => palette.grid.mixed(palette.muted, 0.35),
            Ink::Error => palette.severities[0],
            Ink::Mark => palette.highlight,
            Ink::Own(color) => *color,
            Ink::Thing(name) => self.color_of(name).unwrap_or(plain),
        };
        let lit =
            block.things.iter().filter(|(_, name)| self.lit.is_some() && self.staging.thing_named(name) == self.lit);
        let marks = lit.map(|(area, _)| (Shape::Fill(area.padded(DVec2::splat(2.5))), palette.highlight));
        let shapes = block.shapes.iter().map(|(shape, ink)| (shape.clone(), color(ink)));
        marks.chain(shapes).map(|(shape, color)| (shape.moved(origin), color)).collect()
    }

    /// Whether the subject is the taught picture itself.
    pub fn is_window(&self, subject: Subject) -> bool {
        match subject {
            Subject::Pane(pane) => pane == Pane::Window,
            Subject::Position(position) => position >= self.walk.end() as f64,
        }
    }

    /// Whether the camera is defined as far as a subject, so that anything arrives in it.
    pub fn is_reached(&self, subject: Subject) -> bool {
        let position = match subject {
            Subject::Pane(pane) => self.walk.position_of(pane.space()),
            Subject::Position(position) => position.ceil() as usize,
        };
        self.walk.product_at(position).is_finite()
    }

    pub(super) fn picture_plane(&self) -> Option<[f64; 2]> {
        (self.topic.picture_plane)(self)
    }

    /// Whether the world pane shows the camera standing still.
    pub(super) fn world_moves(&self) -> bool {
        self.scene.rules().has_character && self.scene.rig.world_moves
    }

    /// The probe's object.
    pub(super) fn followed(&self) -> Option<&'a Body> {
        self.frame.bodies.get(self.scene.probe.object)
    }

    /// The corners, in the world, of what is shown of the scenery or of everything else.
    pub(super) fn corners_of(&self, scenery: bool) -> impl Iterator<Item = DVec3> {
        let chosen = self.scene.shown_objects().filter(move |(_, object)| object.is_scenery() == scenery);
        chosen.map(|(index, _)| &self.frame.bodies[index]).flat_map(|body| body.corners(body.world_from_object))
    }

    pub(super) fn toward_camera(&self) -> DVec3 {
        let chain = self.chain;
        let backwards = chain
            .aim
            .map_or_else(|| chain.matrix(Space::World, Space::Eye).z_axis.truncate(), |aim| aim.eye - aim.target);
        backwards.try_normalize().unwrap_or(DVec3::Z)
    }

    /// The corners of everything but the scenery, in the world. For a plot, those of the plot box.
    pub(super) fn subject_corners(&self) -> Vec<DVec3> {
        self.chain.plot().map_or_else(|| self.corners_of(false).collect(), |plot| plot.limits.corners().into())
    }

    /// The view volume, cut short where it runs far past everything in it. `opening` lets it out: at 1 it is whole.
    pub(super) fn volume(&self, opening: f64) -> Option<Volume> {
        let chain = self.chain;
        let let_out = 1.0 / (1.0 - opening).powi(2).max(1e-9);
        if let Some(plot) = chain.plot() {
            let (middle, half) = (plot.extent.centre().z, plot.extent.size().z * 1.6 * let_out);
            return Volume::of(chain, [middle - half, middle + half]);
        }
        if let Some(reach) = self.picture_plane() {
            return Volume::of(chain, reach.map(|end| end * let_out));
        }
        let eye_from_world = chain.matrix(Space::Eye, Space::World);
        let in_eye = Bounds::around(
            self.subject_corners().into_iter().map(|corner| (eye_from_world * corner.extend(1.0)).truncate()),
        );
        let furthest =
            Some(in_eye.low.abs().max(in_eye.high.abs()).length()).filter(|it| it.is_normal()).unwrap_or(10.0);
        let whole = Volume::of(chain, [-1.5 * furthest * let_out, 1.5 * furthest * let_out])?;
        // Where the far plane is out of reach anyway, stop soon after the objects and show them larger.
        if whole.cut_short[1] {
            Volume::of(chain, [-1.1 * furthest * let_out, 1.1 * furthest * let_out])
        } else {
            Some(whole)
        }
    }

    /// Data may be a thousand times longer on one axis than on another; it is drawn at most three times so.
    pub(super) fn data_stretch(&self) -> DVec3 {
        self.chain.plot().map_or(DVec3::ONE, |plot| evening_out(plot.limits.size()))
    }
}

/// The stretch that leaves no side of a box under a third of the longest.
pub(super) fn evening_out(size: DVec3) -> DVec3 {
    let stretch = (size.abs().max_element() / 3.0 / size.abs()).max(DVec3::ONE);
    if stretch.is_finite() { stretch } else { DVec3::ONE }
}
