//! Camera modes: a character that walks, and a view that follows from where it is.

use super::Rules;
use crate::camera::call::Call;
use crate::camera::rig::CharacterPose;
use crate::numbers::significant;
use crate::scene::Scene;
use crate::scene::field::Field;
use crate::scene::object::{Object, Shape};
use glam::{DVec3, dvec3};

pub(super) const RULES: Rules = Rules {
    title: "Camera modes",
    fields: &[Field::Heading, Field::Behind, Field::Above, Field::FlyTime],
    has_character: true,
    // Nothing is wrong with a character that faces away.
    expects: |_| true,
    prepare: add_character,
    ..Rules::ABOUT_THE_CAMERA
};

/// How far from the middle of its world the character may walk.
const WORLD_REACH: f64 = 6.0;

fn add_character(scene: &mut Scene) {
    if scene.character().is_none() {
        let pose = CharacterPose { position: dvec3(0.0, 1.5, 3.0), heading_degrees: 180.0 };
        scene.objects.push(Object { model: pose.model_calls(), ..Object::new(Shape::Character) });
    }
}

#[doc(hidden)]
impl Scene {
    pub fn character(&self) -> Option<usize> {
        if !self.rules().has_character {
            return None;
        }
        self.objects.iter().position(|object| object.shape == Shape::Character)
    }

    /// The pose is the character's own model calls, however they were edited.
    pub fn character_pose(&self) -> Option<CharacterPose> {
        let matrix = self.world_from_object(self.character()?);
        let heading_degrees = significant(matrix.z_axis.x.atan2(matrix.z_axis.z).to_degrees(), 12);
        matrix.is_finite().then_some(CharacterPose { position: matrix.w_axis.truncate(), heading_degrees })
    }

    pub fn place_character(&mut self, pose: CharacterPose) -> Option<()> {
        let character = self.character()?;
        self.objects[character].model = pose.model_calls();
        self.follow_rig();
        Some(())
    }

    /// Turns the character to its left, then walks it forwards.
    pub fn walk(&mut self, turn_degrees: f64, forwards: f64) {
        let Some(mut pose) = self.character_pose() else { return };
        if (turn_degrees, forwards) == (0.0, 0.0) {
            return;
        }
        pose.heading_degrees = significant((pose.heading_degrees + turn_degrees + 180.0).rem_euclid(360.0) - 180.0, 5);
        let reach = pose.position.abs().max(DVec3::splat(WORLD_REACH));
        pose.position =
            (pose.position + pose.facing() * forwards).clamp(-reach, reach).map(|part| significant(part, 5));
        self.place_character(pose);
    }

    /// Whether a camera mode writes the view calls.
    pub fn view_is_rigged(&self) -> bool {
        self.character_pose().is_some_and(|pose| self.rig.view_calls(pose).is_some())
    }

    /// Writes the view calls that the camera mode asks for.
    pub fn follow_rig(&mut self) {
        let calls = self.character_pose().and_then(|pose| self.rig.view_calls(pose));
        let finite = |calls: &Vec<Call>| calls.iter().all(Call::is_finite);
        if let Some((calls, camera)) = calls.filter(finite).zip(self.gl_mut()) {
            camera.view = calls;
        }
    }
}
