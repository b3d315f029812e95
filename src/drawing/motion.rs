//! How the scene moves through the stages. At each end of a stage it is exactly where the chain's matrices put it.

use crate::camera::call::{Call, Transform};
use crate::camera::chain::Space;
use crate::camera::matrices::{defined, inverse, rotation, scaling, translation};
use crate::camera::stage::{Kind, LensPart, OctaveStage, Stage, product};
use crate::state::walk::Walk;
use glam::{DMat3, DMat4, DQuat, DVec3, DVec4, dvec3};

/// How the scene is drawn at one position.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pose {
    pub drawn_from_object: DMat4,
    /// For what has no model stages; the identity until world space is reached.
    pub drawn_from_world: DMat4,
    /// For the camera and its volume.
    pub drawn_from_eye: DMat4,
    /// For the cube ±1, once clip space is reached.
    pub drawn_from_clip: DMat4,
    /// The drawn direction of each axis: +1, −1, or on its way between them.
    pub axes: DVec3,
    /// 0 draws x, y and z as they are; 1 draws them divided by w.
    pub divided: f64,
    /// 0 before clipping, 1 after it.
    pub clipped: f64,
}

/// The path from the identity to a stage's matrix.
enum Path {
    /// Stretch, turn and slide, each in its own way, so that nothing collapses.
    Natural,
    /// Through the whole angle, even past a half turn.
    Turn { angle_degrees: f64, axis: DVec3 },
    /// Entry by entry: only for mirrors, flattening and perspective.
    Blend,
    /// Through each part in turn.
    Parts(Vec<Motion>),
}

pub struct Motion {
    matrix: DMat4,
    path: Path,
    /// −1 for each axis whose drawn direction reverses here, so that a change of handedness does not mirror the picture.
    flips: DVec3,
}

fn flips_of(stage: &Stage) -> DVec3 {
    if stage.changes_convention() {
        stage.matrix.diagonal().truncate()
    } else {
        stage.parts.iter().map(flips_of).product()
    }
}

impl Motion {
    pub fn of(stage: &Stage) -> Self {
        let path = match stage.kind {
            Kind::Call(Call { transform: Transform::Rotate { angle_degrees, axis }, .. }) => {
                Path::Turn { angle_degrees, axis }
            }
            Kind::TurnAlpha { angle_degrees } => Path::Turn { angle_degrees, axis: DVec3::Y },
            Kind::TiltBeta { angle_degrees } => Path::Turn { angle_degrees, axis: DVec3::X },
            Kind::Call(ref call) if call.function().is_projection() => Path::Blend,
            Kind::Mirror | Kind::Lens(LensPart::Squash, _) => Path::Blend,
            Kind::Octave(OctaveStage::Ortho { .. }) => Path::Natural,
            _ if stage.changes_convention() => Path::Blend,
            _ if stage.parts.is_empty() => Path::Natural,
            _ => Path::Parts(stage.parts.iter().map(Self::of).collect()),
        };
        Self { matrix: stage.matrix, path, flips: flips_of(stage) }
    }

    /// Reverses more axes, in the last thing that it does.
    fn flip_at_end(&mut self, signs: DVec3) {
        self.flips *= signs;
        if let Path::Parts(parts) = &mut self.path {
            parts.last_mut().into_iter().for_each(|last| last.flip_at_end(signs));
        }
    }

    /// The stage a fraction `t` of the way through, as drawn: the matrix that moves the scene, and the
    /// directions of the axes. It runs from the identity to `scaling(flips) * matrix`.
    pub fn at(&self, t: f64) -> (DMat4, DVec3) {
        if t <= 0.0 {
            return (DMat4::IDENTITY, DVec3::ONE);
        }
        let end = scaling(self.flips) * self.matrix;
        if t >= 1.0 {
            return (end, self.flips);
        }
        let axes = DVec3::ONE.lerp(self.flips, t);
        let blend = DMat4::IDENTITY * (1.0 - t) + end * t;
        match &self.path {
            Path::Natural => (natural_motion(end, t).unwrap_or(blend), axes),
            Path::Turn { angle_degrees, axis } => (rotation(angle_degrees * t, *axis), axes),
            Path::Blend => (blend, axes),
            Path::Parts(parts) => through(parts, t * parts.len() as f64),
        }
    }
}

/// [`Motion::at`] over several stages, `position` stages in.
fn through(motions: &[Motion], position: f64) -> (DMat4, DVec3) {
    motions.iter().enumerate().fold((DMat4::IDENTITY, DVec3::ONE), |(drawn, axes), (index, motion)| {
        let (moved, flipped) = motion.at(position - index as f64);
        // A stage acts on true coordinates, so undo the drawn directions first and restore them after.
        let signs = scaling(axes.signum());
        (signs * moved * signs * drawn, axes * flipped)
    })
}

/// One for each step. However the calls got there, NDC is drawn with the far end away from the viewer.
fn motions(walk: &Walk) -> Vec<Motion> {
    let mut motions: Vec<_> = walk.steps.iter().map(|step| Motion::of(&step.stage)).collect();
    let to_clip = &mut motions[..walk.position_of(Space::Clip)];
    let wanted = dvec3(1.0, walk.chain.api.ndc_y_sign(), if walk.chain.closer_is_deeper() { 1.0 } else { -1.0 });
    let missing = wanted * to_clip.iter().map(|motion| motion.flips).product::<DVec3>();
    to_clip.last_mut().into_iter().for_each(|last| last.flip_at_end(missing));
    motions
}

pub fn pose(walk: &Walk, position: f64) -> Pose {
    let (motions, position) = (motions(walk), position.clamp(0.0, walk.end() as f64));
    let (drawn_from_object, axes) = through(&motions, position);
    let onward_from = |start: usize| {
        let signs = scaling(motions[..start].iter().map(|motion| motion.flips).product());
        signs * through(&motions[start..], position - start as f64).0
    };
    let [world, eye, clip] = [Space::World, Space::Eye, Space::Clip].map(|space| walk.position_of(space));
    let drawn_from_world = onward_from(world);
    let drawn_from_eye = if position >= eye as f64 {
        onward_from(eye)
    } else {
        let eye_from_world = product(walk.steps[world..eye].iter().map(|step| &step.stage));
        drawn_from_world * inverse(eye_from_world).unwrap_or(DMat4::NAN)
    };
    let past_clip = position - clip as f64;
    // The parts of a perspective are about a box, which exists only once divided. Clipping is not.
    let squashed = walk.steps[eye..clip].iter().any(|step| matches!(step.stage.kind, Kind::Lens(LensPart::Squash, _)));
    let (divided, clipped) = match (squashed, past_clip) {
        (true, ..=1.0) => ((1.0 - 2.0 * past_clip).clamp(0.0, 1.0), (2.0 * past_clip - 1.0).clamp(0.0, 1.0)),
        _ => ((past_clip - 1.0).clamp(0.0, 1.0), past_clip.clamp(0.0, 1.0)),
    };
    Pose {
        drawn_from_object,
        drawn_from_world,
        drawn_from_eye,
        drawn_from_clip: onward_from(clip),
        axes,
        divided,
        clipped,
    }
}

/// Splits an affine matrix into a shear with stretch, a turn and a slide, and goes part of the way in each.
/// `None` if it mirrors, flattens or has perspective.
fn natural_motion(matrix: DMat4, t: f64) -> Option<DMat4> {
    let linear = DMat3::from_mat4(matrix);
    if matrix.row(3) != DVec4::W || linear.determinant() <= 0.0 {
        return None;
    }
    let x = linear.x_axis.try_normalize()?;
    let z = x.cross(linear.y_axis).try_normalize()?;
    let turn = DMat3::from_cols(x, z.cross(x), z);
    let mut stretch = (turn.transpose() * linear).to_cols_array_2d();
    for (column, entries) in stretch.iter_mut().enumerate() {
        for (row, entry) in entries.iter_mut().enumerate() {
            // Equal ratios in equal times keep a stretch from 1 to 400 smooth.
            *entry = if row == column { entry.powf(t) } else { *entry * t };
        }
    }
    let turned = DMat4::from_quat(DQuat::IDENTITY.slerp(DQuat::from_mat3(&turn), t));
    let stretched = DMat4::from_mat3(DMat3::from_cols_array_2d(&stretch));
    defined(translation(matrix.w_axis.truncate() * t) * turned * stretched)
}
