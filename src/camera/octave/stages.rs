//! Octave's camera as a chain of stages.

use super::{Axes, DepthPlanes, Solution};
use crate::camera::call::{Aim, Call};
use crate::camera::chain::{Chain, Plot};
use crate::camera::convention::Api;
use crate::camera::matrices::{FLIP_Y, FLIP_Z, scaling, translation};
use crate::camera::opengl::{call_stage, clip_and_divide, viewport_stage};
use crate::camera::stage::{BoxShape, Kind, OctaveStage as Octave, Role, Stage};
use glam::{DMat4, DVec3, dvec3};

fn stage(role: Role, id: &str, kind: Octave, matrix: DMat4) -> Stage {
    Stage::new(role, id, Kind::Octave(kind), matrix)
}

impl Axes {
    pub fn chain(&self) -> Chain {
        let solution = self.solve();
        let window @ [width, height] = self.figure.map(f64::from);
        let viewport = [0.0, 0.0, width, height];
        let to_gl = stage(Role::Projection, "gl-flip-z", Octave::GlFlipZ, scaling(FLIP_Z));
        let to_clip = vec![x_gl_mat2(&solution), to_gl, self.ortho_stage(&solution)];
        let to_window = viewport_stage(Api::OpenGl, viewport, [0.0, 1.0]);
        let legs = [Vec::new(), vec![self.x_gl_mat1(&solution)], to_clip, clip_and_divide(), vec![to_window]];
        let mut chain = Chain::new(legs, Api::OpenGl, window, viewport);
        chain.aim = Some(Aim { eye: solution.eye, target: solution.target, up: solution.up });
        chain.left_handed_eye = true;
        (chain.modelview, chain.projection) = (solution.modelview(), solution.projection);
        let Solution { limits, extent, bounding_box, x_gl_mat2: figure_from_eye, fit, height_limits, .. } = solution;
        chain.plot = Some(Plot { log: self.log, limits, extent, bounding_box, figure_from_eye, fit, height_limits });
        chain
    }

    /// Makes the limits a plot box, and then looks at it.
    fn x_gl_mat1(&self, solution: &Solution) -> Stage {
        let Solution { origin, direction, plot_box, eye_in_box, .. } = *solution;
        let source = match (self.data_aspect, self.plot_box_aspect) {
            (Some(_), _) => BoxShape::DataAspect,
            (None, Some(_)) => BoxShape::PlotBoxAspect,
            (None, None) => BoxShape::Auto,
        };
        let to_origin = Octave::MoveOrigin { origin, logarithmic: self.log.contains(&true) };
        let parts = vec![
            stage(Role::Model, "move-origin", to_origin, translation(-origin)),
            Stage::scaling(
                Role::Model,
                "unit-cube",
                Kind::Octave(Octave::UnitCube),
                direction / solution.limits.size(),
            ),
            stage(Role::Model, "centre", Octave::Centre, translation(DVec3::splat(-0.5))),
            Stage::scaling(
                Role::Model,
                "plot-box",
                Kind::Octave(Octave::PlotBox { sides: plot_box, source }),
                plot_box,
            ),
            stage(Role::View, "move-eye", Octave::MoveEye { eye: eye_in_box }, translation(-eye_in_box)),
            stage(Role::View, "turn", Octave::Turn, solution.turn),
            stage(Role::View, "flip-z", Octave::FlipZ, scaling(FLIP_Z)),
        ];
        Stage::of_parts(Role::View, "x_gl_mat1", Kind::Octave(Octave::Mat1), parts)
    }

    fn ortho_stage(&self, solution: &Solution) -> Stage {
        let [width, height] = self.figure.map(f64::from);
        let [near, far] = solution.depth_planes;
        let call = Call::ortho(0.0, width, height, 0.0, near, far);
        let mut ortho = call_stage(&call, Role::Projection, "ortho");
        ortho.kind = Kind::Octave(Octave::Ortho { call, wide: self.depth_planes == DepthPlanes::Wide });
        // Top and bottom are swapped to undo the figure's downward y: a change of convention, not a mirror.
        if let Some(mirror) = ortho.parts.iter_mut().find(|part| part.kind == Kind::Mirror) {
            *mirror = stage(Role::Projection, "ortho.flip-y", Octave::OrthoFlipY, scaling(FLIP_Y));
        }
        ortho
    }
}

/// From the camera's view to figure pixels. It leaves z alone.
fn x_gl_mat2(solution: &Solution) -> Stage {
    let role = Role::Projection;
    let Solution { projection_factor: factor, view_angle_degrees, pixel_scale, fit, height_limits, .. } = *solution;
    let [left, top, width, height] = solution.bounding_box;
    let centre = dvec3(left + width / 2.0, top + height / 2.0, 0.0);
    let to_pixels = vec![
        stage(role, "x_viewport.scale", Octave::ToPixels { fit, height_limits }, scaling(pixel_scale.extend(1.0))),
        stage(role, "x_viewport.flip-y", Octave::FlipY, scaling(FLIP_Y)),
        stage(role, "x_viewport.move", Octave::ToPlace, translation(centre)),
    ];
    let zoom = Kind::Octave(Octave::Zoom { factor, view_angle_degrees });
    let parts = vec![
        Stage::scaling(role, "x_projection", zoom, dvec3(factor, factor, 1.0)),
        Stage::of_parts(role, "x_viewport", Kind::Octave(Octave::Viewport { fit, height_limits }), to_pixels),
    ];
    Stage::of_parts(role, "x_gl_mat2", Kind::Octave(Octave::Mat2), parts)
}
