//! The chain as data, for `viewchain trace --json` and the page API. `docs/formats.md` lists the keys.

use super::Scene;
use super::{explain, findings};
use crate::camera::chain::{Chain, Journey, Model};
use crate::camera::matrices::{defined, to_rows};
use crate::camera::octave::Axes;
use crate::camera::stage::Stage;

use glam::{DMat4, DVec3};
use serde_json::{Value, json};

impl Scene {
    /// The chain of the first object, with each of `points` (in that object's space) followed through it.
    /// With no points, the probe is followed.
    pub fn trace(&self, points: &[DVec3]) -> Value {
        let chain = self.chain_of(0);
        let stages: Vec<_> = chain.listed_stages().map(stage).collect();
        let findings = findings::of(self).into_iter().map(|finding| {
            json!({"code": finding.code.id(), "severity": finding.severity.name(), "line": finding.line, "message": finding.plain_message()})
        });
        let mut trace = json!({
            "model": if chain.model() == Model::Octave { "octave" } else { "opengl" },
            "modelview": matrix(chain.modelview()),
            "projection": matrix(chain.projection()),
            "clip_from_object": matrix(chain.projection() * chain.modelview()),
            "viewport": numbers(&chain.viewport),
            "stages": stages,
            "points": self.journeys(&chain, points).iter().map(journey).collect::<Value>(),
            "findings": findings.collect::<Value>(),
        });
        if let Some(axes) = self.axes() {
            trace["octave"] = octave(axes);
        }
        trace
    }

    pub(crate) fn journeys(&self, chain: &Chain, points: &[DVec3]) -> Vec<Journey> {
        let probe = if points.is_empty() { self.probe_in(0) } else { None };
        points.iter().chain(&probe).map(|&point| chain.follow(point)).collect()
    }
}

/// A list, or null if any of it is undefined. Adding zero turns −0 into 0.
fn numbers(values: &[f64]) -> Value {
    if values.iter().all(|value| value.is_finite()) {
        values.iter().map(|value| value + 0.0).collect()
    } else {
        Value::Null
    }
}

fn vector(vector: DVec3) -> Value {
    numbers(&vector.to_array())
}

fn matrix(matrix: DMat4) -> Value {
    defined(matrix).map_or(Value::Null, |matrix| to_rows(matrix).iter().map(|row| numbers(row)).collect())
}

fn stage(stage: &Stage) -> Value {
    json!({
        "id": stage.id,
        "title": explain::title(stage),
        "matrix": stage.defined_matrix().map(matrix),
        "parts": stage.parts.iter().map(self::stage).collect::<Value>(),
    })
}

fn journey(journey: &Journey) -> Value {
    json!({
        "object": vector(journey.object),
        "world": journey.world.map(vector),
        "eye": journey.eye.map(vector),
        "clip": journey.clip.map(|clip| numbers(&clip.to_array())),
        "ndc": journey.ndc.map(vector),
        "window": journey.window.map(vector),
        "visible": journey.visible,
    })
}

fn octave(axes: &Axes) -> Value {
    let solution = axes.solve();
    let calls = axes.bridge().ok().map(|bridge| {
        json!({"glOrtho": bridge.ortho.arguments(), "gluLookAt": bridge.look_at.arguments(), "glScale": bridge.scale.as_ref().map(|call| call.arguments())})
    });
    json!({
        "x_gl_mat1": matrix(solution.x_gl_mat1),
        "x_gl_mat2": matrix(solution.x_gl_mat2),
        "x_zlim": numbers(&solution.x_zlim()),
        "bb": numbers(&solution.bounding_box),
        "cameraposition": vector(solution.eye),
        "cameratarget": vector(solution.target),
        "cameraupvector": vector(solution.up),
        "cameraviewangle": solution.view_angle_degrees,
        "opengl_calls": calls,
    })
}
