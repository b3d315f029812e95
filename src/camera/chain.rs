//! The chain: the stages from object space to the window.
//!
//! Both camera models build one, and it answers for both, so that what draws or explains it need not ask which it was.

use super::call::Aim;
use super::convention::Api;
use super::matrices::{FLIP_Z, inverse, scaling};
use super::stage::{Fit, Stage, product};
use crate::geometry::Bounds;
use glam::{BVec3, DMat4, DVec3, DVec4};
use std::collections::HashSet;

/// The coordinate systems that a point passes through, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Space {
    /// As the object was modelled. For Octave, the data's own units.
    Object,
    /// Where the model calls put it among the other objects.
    World,
    /// As the camera has it: the eye is at the origin and looks along the z axis.
    Eye,
    /// After the projection. A point has four coordinates here, and is kept if x, y and z are within ±w.
    Clip,
    /// Normalized device coordinates: clip coordinates divided by w.
    Ndc,
    /// Pixels, and the depth that the depth buffer stores.
    Window,
}

impl Space {
    pub(crate) const ALL: [Self; 6] = [Self::Object, Self::World, Self::Eye, Self::Clip, Self::Ndc, Self::Window];

    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|space| space.name().eq_ignore_ascii_case(name))
    }

    pub(crate) fn name(self) -> &'static str {
        ["object", "world", "eye", "clip", "NDC", "window"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Model {
    OpenGl,
    Octave,
}

/// A plane of the view volume, named after the argument that sets it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
    Bottom,
    Top,
    Near,
    Far,
}

impl Side {
    pub const ALL: [Self; 6] = [Self::Left, Self::Right, Self::Bottom, Self::Top, Self::Near, Self::Far];

    pub fn name(self) -> &'static str {
        ["left", "right", "bottom", "top", "near", "far"][self as usize]
    }
}

/// What a camera that looks at a plot has, and one that looks at objects does not.
#[derive(Clone, Debug, PartialEq)]
pub struct Plot {
    /// The axes on which data is replaced by its logarithm before the first matrix.
    pub log: [bool; 3],
    /// The limits as plotted. Data beyond them is cut off.
    pub limits: Bounds,
    /// The plot box in eye space.
    pub extent: Bounds,
    /// Left, top, width and height of the axes, in figure pixels with y down.
    pub bounding_box: [f64; 4],
    pub figure_from_eye: DMat4,
    pub fit: Fit,
    /// Whether the bounding box's height runs out before its width.
    pub height_limits: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Chain {
    pub stages: Vec<Stage>,
    /// How many stages come before each [`Space`].
    starts: [usize; 6],
    pub api: Api,
    pub window: [f64; 2],
    pub viewport: [f64; 4],
    pub depth_range: [f64; 2],
    /// The side of the volume that each plane of [`Api::margins`] is.
    pub sides: [Side; 6],
    /// Whether depth is reversed on purpose, so that the depth test keeps the greater value.
    pub reversed_depth: bool,
    /// Whether a perspective's near plane is further from the eye than its far plane.
    pub planes_swapped: bool,
    /// Whether the camera looks down +z.
    pub left_handed_eye: bool,
    pub aim: Option<Aim>,
    pub(super) plot: Option<Plot>,
    /// The two matrices that GL holds.
    pub(super) modelview: DMat4,
    pub(super) projection: DMat4,
}

/// One point in every space. `None` is where it has no place, because the camera is undefined or the point is not in
/// front of the eye.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Journey {
    /// The point as it was given.
    pub object: DVec3,
    /// After the model calls. On an Octave log axis, the logarithm.
    pub world: Option<DVec3>,
    /// After GL's modelview matrix, so z is negative in front of a right-handed camera, and of Octave's.
    pub eye: Option<DVec3>,
    /// x, y, z and w, after the projection.
    pub clip: Option<DVec4>,
    /// Divided by w, if w is positive.
    pub ndc: Option<DVec3>,
    /// x and y in pixels from the window's origin, and the depth.
    pub window: Option<DVec3>,
    /// Whether clipping keeps it. Another surface may still hide it.
    pub visible: bool,
}

/// The divide by w. A point with w ≤ 0 is not in front of the eye, and has no image.
pub fn divide(point: DVec4) -> Option<DVec3> {
    Some(point.truncate() / point.w).filter(|divided| point.w > 0.0 && divided.is_finite())
}

/// Data as the first matrix receives it.
pub(super) fn plotted(log: [bool; 3], data: DVec3) -> DVec3 {
    DVec3::select(BVec3::from_array(log), data.map(f64::log10), data)
}

impl Chain {
    /// `legs` are the stages into world, eye, clip, NDC and window space.
    pub(super) fn new(legs: [Vec<Stage>; 5], api: Api, window: [f64; 2], viewport: [f64; 4]) -> Self {
        let mut starts = [0; 6];
        for (index, leg) in legs.iter().enumerate() {
            starts[index + 1] = starts[index] + leg.len();
        }
        let [model, view, projection, ..] = &legs;
        let (modelview, projection) = (product(model.iter().chain(view)), product(projection));
        let mut stages: Vec<Stage> = legs.into_iter().flatten().collect();
        make_ids_unique(&mut stages, &mut HashSet::new());
        Self {
            stages,
            starts,
            api,
            window,
            viewport,
            depth_range: [0.0, 1.0],
            sides: Side::ALL,
            reversed_depth: false,
            planes_swapped: false,
            left_handed_eye: false,
            aim: None,
            plot: None,
            modelview,
            projection,
        }
    }

    pub fn model(&self) -> Model {
        if self.plot.is_some() { Model::Octave } else { Model::OpenGl }
    }

    pub fn plot(&self) -> Option<&Plot> {
        self.plot.as_ref()
    }

    /// How many of the top-level stages come before `space`.
    pub fn start_of(&self, space: Space) -> usize {
        self.starts[space as usize]
    }

    /// The matrix into `to` from `from`, forwards or backwards; NaN if there is none.
    /// It leaves the divide out, which a homogeneous point can put off until the end.
    pub fn matrix(&self, to: Space, from: Space) -> DMat4 {
        if from <= to {
            product(&self.stages[self.start_of(from)..self.start_of(to)])
        } else {
            inverse(self.matrix(from, to)).unwrap_or(DMat4::NAN)
        }
    }

    /// GL's modelview matrix. Octave's eye space is left-handed, and is flipped before GL gets it.
    pub fn modelview(&self) -> DMat4 {
        self.modelview
    }

    /// GL's projection matrix.
    pub fn projection(&self) -> DMat4 {
        self.projection
    }

    /// The matrices that the model's own source code names, besides GL's two.
    pub fn own_matrices(&self) -> Vec<(&'static str, DMat4)> {
        let of_plot =
            |plot: &Plot| [("x_gl_mat1", scaling(FLIP_Z) * self.modelview), ("x_gl_mat2", plot.figure_from_eye)];
        self.plot.iter().flat_map(of_plot).collect()
    }

    /// A user's point as the first matrix receives it: on a log axis, its logarithm.
    pub fn plotted(&self, data: DVec3) -> DVec3 {
        self.plot.as_ref().map_or(data, |plot| plotted(plot.log, data))
    }

    /// The inverse of [`Self::plotted`].
    pub fn unplotted(&self, plotted: DVec3) -> DVec3 {
        let log = self.plot.as_ref().map_or([false; 3], |plot| plot.log);
        DVec3::select(BVec3::from_array(log), plotted.map(|power| 10f64.powf(power)), plotted)
    }

    /// The whole chain, for one point.
    pub fn follow(&self, object: DVec3) -> Journey {
        let start = self.plotted(object).extend(1.0);
        let world = self.matrix(Space::World, Space::Object) * start;
        let eye = self.modelview * start;
        let clip = self.projection * eye;
        let ndc = divide(clip);
        let window = ndc.map(|ndc| self.matrix(Space::Window, Space::Ndc) * ndc.extend(1.0));
        let finite = |point: DVec4| Some(point.truncate()).filter(|point| point.is_finite());
        Journey {
            object,
            world: finite(world),
            eye: finite(eye),
            clip: clip.is_finite().then_some(clip),
            ndc,
            window: window.and_then(finite),
            visible: self.api.keeps(clip),
        }
    }

    /// The chain backwards: the point that lands on a window position with a depth. NaN where a stage cannot be undone.
    pub fn unproject(&self, in_window: DVec3, into: Space) -> DVec3 {
        let point = self.matrix(into, Space::Window) * in_window.extend(1.0);
        point.truncate() / point.w
    }

    /// The sign of z in front of the camera, in eye space.
    pub fn forwards(&self) -> f64 {
        if self.left_handed_eye { 1.0 } else { -1.0 }
    }

    /// Whether what is closer to the eye has the greater depth, on purpose or by mistake.
    pub fn closer_is_deeper(&self) -> bool {
        self.reversed_depth != self.planes_swapped
    }

    /// The side that each face of a [`Volume`](super::volume::Volume) is, in the order of
    /// [`BOX_FACES`](crate::geometry::BOX_FACES).
    pub fn faces(&self) -> [Side; 6] {
        let mut faces = self.sides;
        if self.closer_is_deeper() {
            faces.swap(4, 5);
        }
        faces
    }

    /// The name of a space in this model.
    pub fn name_of(&self, space: Space) -> &'static str {
        if self.plot.is_some() && space <= Space::World { "data" } else { space.name() }
    }

    /// The stages in order, with each group replaced by its parts.
    pub fn listed_stages(&self) -> impl Iterator<Item = &Stage> {
        self.stages
            .iter()
            .flat_map(|stage| if stage.is_group() { &stage.parts[..] } else { std::slice::from_ref(stage) })
    }

    /// Every stage and part.
    pub fn all_stages(&self) -> impl Iterator<Item = &Stage> {
        self.stages.iter().flat_map(Stage::family)
    }
}

fn make_ids_unique(stages: &mut [Stage], taken: &mut HashSet<String>) {
    for stage in stages {
        let base = stage.id.clone();
        let mut count = 1;
        while !taken.insert(stage.id.clone()) {
            count += 1;
            stage.id = format!("{base}-{count}");
        }
        make_ids_unique(&mut stage.parts, taken);
    }
}
