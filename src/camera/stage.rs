//! One stage of the chain: a matrix, what it does in words, and how the scene moves through it.

use super::matrices::{defined, rotation, scaling, translation};
use glam::{DMat3, DMat4, DQuat, DVec3, DVec4};

/// The call that a stage belongs to. Its colour follows from this.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Model,
    View,
    Projection,
    Viewport,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Multiply,
    Clip,
    Divide,
}

/// The path from the identity to a stage's matrix.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Motion {
    /// Stretch, turn and slide, each in its own way, so that nothing collapses.
    Natural,
    /// Through the whole angle, even past a half turn.
    Turn { angle_degrees: f64, axis: DVec3 },
    /// Entry by entry: only for mirrors, flattening and perspective.
    Blend,
    /// Through each part in turn.
    Parts,
}

/// A matrix as text, in rows. An empty cell shows its number.
pub type Formulas = [[&'static str; 4]; 4];

#[derive(Clone, Debug, PartialEq)]
pub struct Stage {
    pub id: String,
    pub title: String,
    pub sentence: String,
    pub role: Role,
    pub operation: Operation,
    /// The identity for clipping and the divide; NaN where the camera is undefined.
    pub matrix: DMat4,
    pub formulas: Option<Formulas>,
    pub motion: Motion,
    /// Smaller stages, in order, whose product is `matrix`.
    pub parts: Vec<Stage>,
    /// Whether the chain lists the parts in its place until asked otherwise.
    pub open: bool,
    /// The axes whose drawn direction reverses here, so that a change of handedness does not mirror the picture.
    pub redraws: DVec3,
}

impl Stage {
    pub fn new(role: Role, id: &str, title: &str, matrix: DMat4, sentence: impl Into<String>) -> Self {
        Self {
            id: id.into(),
            title: title.into(),
            sentence: sentence.into(),
            role,
            operation: Operation::Multiply,
            matrix: defined(matrix).unwrap_or(DMat4::NAN),
            formulas: None,
            motion: Motion::Natural,
            parts: Vec::new(),
            open: false,
            redraws: DVec3::ONE,
        }
    }

    /// The stage that is the product of `parts`.
    pub fn of_parts(role: Role, id: &str, title: &str, parts: Vec<Stage>, sentence: impl Into<String>) -> Self {
        let redraws = parts.iter().map(|part| part.redraws).product();
        Self { motion: Motion::Parts, redraws, ..Self::new(role, id, title, product(&parts), sentence) }
            .with_parts(parts)
    }

    /// A change of handedness: `signs` negates an axis, which is then drawn the other way.
    pub fn flip(role: Role, id: &str, title: &str, signs: DVec3, sentence: impl Into<String>) -> Self {
        Self { motion: Motion::Blend, redraws: signs, ..Self::new(role, id, title, scaling(signs), sentence) }
    }

    pub fn with_parts(self, parts: Vec<Stage>) -> Self {
        Self { parts, ..self }
    }

    pub fn with_formulas(self, formulas: Formulas) -> Self {
        Self { formulas: Some(formulas), ..self }
    }

    pub fn with_motion(self, motion: Motion) -> Self {
        Self { motion, ..self }
    }

    pub fn opened(self) -> Self {
        Self { open: true, ..self }
    }

    /// The matrix to show: none for clipping, the divide and an undefined camera.
    pub fn shown_matrix(&self) -> Option<DMat4> {
        defined(self.matrix).filter(|_| self.operation == Operation::Multiply)
    }

    /// The stage itself and all its parts, however deep.
    pub fn family(&self) -> Vec<&Stage> {
        std::iter::once(self).chain(self.parts.iter().flat_map(Stage::family)).collect()
    }

    /// The stage a fraction `t` of the way through, as drawn: the matrix that moves the scene, and the
    /// directions of the axes. It runs from the identity to `scaling(redraws) * matrix`.
    pub fn drawn_at(&self, t: f64) -> (DMat4, DVec3) {
        if t <= 0.0 {
            return (DMat4::IDENTITY, DVec3::ONE);
        }
        let end = scaling(self.redraws) * self.matrix;
        if t >= 1.0 {
            return (end, self.redraws);
        }
        let axes = DVec3::ONE.lerp(self.redraws, t);
        let blend = DMat4::IDENTITY * (1.0 - t) + end * t;
        match self.motion {
            Motion::Natural => (natural_motion(end, t).unwrap_or(blend), axes),
            Motion::Turn { angle_degrees, axis } => (rotation(angle_degrees * t, axis), axes),
            Motion::Blend => (blend, axes),
            Motion::Parts => drawn_through(&self.parts, t * self.parts.len() as f64),
        }
    }
}

/// [`Stage::drawn_at`] over several stages, `position` stages in.
pub fn drawn_through<'a>(stages: impl IntoIterator<Item = &'a Stage>, position: f64) -> (DMat4, DVec3) {
    stages.into_iter().enumerate().fold((DMat4::IDENTITY, DVec3::ONE), |(drawn, axes), (index, stage)| {
        let (moved, redrawn) = stage.drawn_at(position - index as f64);
        // A stage acts on true coordinates, so undo the drawn directions first and restore them after.
        let signs = scaling(axes.signum());
        (signs * moved * signs * drawn, axes * redrawn)
    })
}

/// The stages applied in order.
pub fn product<'a>(stages: impl IntoIterator<Item = &'a Stage>) -> DMat4 {
    stages.into_iter().fold(DMat4::IDENTITY, |so_far, stage| stage.matrix * so_far)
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

/// The formulas of a translation by three named amounts.
pub const fn translation_formulas([x, y, z]: [&'static str; 3]) -> Formulas {
    [["", "", "", x], ["", "", "", y], ["", "", "", z], [""; 4]]
}

/// The formulas of a scaling by three named amounts.
pub const fn scaling_formulas([x, y, z]: [&'static str; 3]) -> Formulas {
    [[x, "", "", ""], ["", y, "", ""], ["", "", z, ""], [""; 4]]
}

/// A scaling, in which a mirror is a part of its own.
pub fn scaling_stage(role: Role, id: &str, title: &str, by: DVec3, sentence: impl Into<String>) -> Stage {
    let stage = Stage::new(role, id, title, scaling(by), sentence);
    if by.min_element() >= 0.0 {
        return stage;
    }
    let sizes = Stage::new(
        role,
        &format!("{id}.size"),
        "stretch",
        scaling(by.abs()),
        "First the sizes alone, without their signs.",
    );
    stage.with_motion(Motion::Parts).with_parts(vec![sizes, mirror_stage(role, &format!("{id}.mirror"), by)])
}

/// Negates each axis on which `by` is negative.
pub fn mirror_stage(role: Role, id: &str, by: DVec3) -> Stage {
    let signs = DVec3::select(by.cmplt(DVec3::ZERO), DVec3::NEG_ONE, DVec3::ONE);
    let axes: Vec<_> =
        ["x", "y", "z"].into_iter().zip(signs.to_array()).filter(|it| it.1 < 0.0).map(|it| it.0).collect();
    let effect = if axes.len() == 2 {
        "Two mirrors make a half turn."
    } else {
        "No turn can do that: left and right change places."
    };
    Stage::new(
        role,
        id,
        "mirror",
        scaling(signs),
        format!("A negative factor mirrors {}. {effect}", axes.join(" and ")),
    )
    .with_motion(Motion::Blend)
}
