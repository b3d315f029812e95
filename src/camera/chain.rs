//! The chain: the stages from object space to the window. Both camera models build one, so that
//! panes, stepper, probe and export need not ask which model it was.

use super::convention::Api;
use super::matrices::inverse;
use super::octave::Solution;
use super::stage::{Stage, product};
use glam::{DMat4, DVec3, DVec4};
use std::collections::HashSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Space {
    Object,
    World,
    Eye,
    Clip,
    Ndc,
    Window,
}

impl Space {
    pub const ALL: [Self; 6] = [Self::Object, Self::World, Self::Eye, Self::Clip, Self::Ndc, Self::Window];

    pub fn name(self) -> &'static str {
        ["object", "world", "eye", "clip", "NDC", "window"][self as usize]
    }
}

/// Where the user put the camera, in the world. It is known even when no view matrix follows from it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Aim {
    pub eye: DVec3,
    pub target: DVec3,
    pub up: DVec3,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Chain {
    pub stages: Vec<Stage>,
    /// How many stages come before each [`Space`].
    starts: [usize; 6],
    pub api: Api,
    pub window: [f64; 2],
    pub viewport: [f64; 4],
    /// Whether the near plane has the greatest depth.
    pub reversed_depth: bool,
    /// Whether the camera looks down +z.
    pub left_handed_eye: bool,
    pub aim: Option<Aim>,
    pub octave: Option<Solution>,
}

/// One point in every space. What is undefined is NaN.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Journey {
    pub object: DVec3,
    pub world: DVec3,
    pub eye: DVec3,
    pub clip: DVec4,
    pub ndc: DVec3,
    pub window: DVec3,
    pub visible: bool,
}

/// The divide by w. A point with w ≤ 0 is not in front of the eye, and has no image.
pub fn divide(point: DVec4) -> Option<DVec3> {
    Some(point.truncate() / point.w).filter(|divided| point.w > 0.0 && divided.is_finite())
}

impl Chain {
    /// `legs` are the stages into world, eye, clip, NDC and window space.
    pub(super) fn new(legs: [Vec<Stage>; 5], api: Api, window: [f64; 2], viewport: [f64; 4]) -> Self {
        let mut starts = [0; 6];
        for (index, leg) in legs.iter().enumerate() {
            starts[index + 1] = starts[index] + leg.len();
        }
        let mut stages: Vec<Stage> = legs.into_iter().flatten().collect();
        make_ids_unique(&mut stages, &mut HashSet::new());
        Self {
            stages,
            starts,
            api,
            window,
            viewport,
            reversed_depth: false,
            left_handed_eye: false,
            aim: None,
            octave: None,
        }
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
        self.octave.as_ref().map_or_else(|| self.matrix(Space::Eye, Space::Object), Solution::modelview)
    }

    /// GL's projection matrix.
    pub fn projection(&self) -> DMat4 {
        self.octave.as_ref().map_or_else(|| self.matrix(Space::Clip, Space::Eye), |octave| octave.projection)
    }

    /// A user's point as the first matrix receives it: Octave takes logarithms first on a log axis.
    pub fn entering(&self, in_object: DVec3) -> DVec4 {
        self.octave.as_ref().map_or(in_object, |octave| octave.plotted(in_object)).extend(1.0)
    }

    /// The whole chain, for one point.
    pub fn follow(&self, object: DVec3) -> Journey {
        let entering = self.entering(object);
        let world = self.matrix(Space::World, Space::Object) * entering;
        let eye = self.modelview() * entering;
        let clip = self.projection() * eye;
        let visible = self.api.keeps(clip);
        let ndc = divide(clip).unwrap_or(DVec3::NAN);
        let window = (self.matrix(Space::Window, Space::Ndc) * ndc.extend(1.0)).truncate();
        Journey { object, world: world.truncate(), eye: eye.truncate(), clip, ndc, window, visible }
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

    /// The name of a space in this model.
    pub fn name_of(&self, space: Space) -> &'static str {
        match space {
            Space::Object | Space::World if self.octave.is_some() => "data",
            space => space.name(),
        }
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
