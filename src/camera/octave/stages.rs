//! Octave's camera as a chain of stages.

use super::solution::FLIP_Z;
use super::{Axes, DepthPlanes, Fit, Solution};
use crate::camera::call::Call;
use crate::camera::chain::{Aim, Chain};
use crate::camera::convention::Api;
use crate::camera::function::Function;
use crate::camera::matrices::{scaling, translation};
use crate::camera::opengl::{clip_and_divide, projection_stage, viewport_stage};
use crate::camera::stage::{Formulas, Motion, Role, Stage, scaling_formulas, scaling_stage, translation_formulas};
use crate::numbers::{point, short};
use glam::{DVec3, dvec3};

const FLIP_Y: DVec3 = dvec3(1.0, -1.0, 1.0);
const TURN: Formulas = [["s.x", "s.y", "s.z", ""], ["u.x", "u.y", "u.z", ""], ["−f.x", "−f.y", "−f.z", ""], [""; 4]];
const X_VIEWPORT: Formulas = [["kx", "", "", "bb₀ + bb₂/2"], ["", "−ky", "", "bb₁ + bb₃/2"], [""; 4], [""; 4]];
const ORTHO: Formulas =
    [["2/W", "", "", ""], ["", "−2/H", "", ""], ["", "", "−2/(z₂−z₁)", "−(z₂+z₁)/(z₂−z₁)"], [""; 4]];

impl Axes {
    pub fn chain(&self) -> Chain {
        let solution = self.solve();
        let window @ [width, height] = self.figure.map(f64::from);
        let viewport = [0.0, 0.0, width, height];
        let to_gl = "OpenGL looks down −z, so Octave negates z once more. x_gl_mat2 leaves z alone, so GL can do this first, in its modelview.";
        let to_clip = vec![
            x_gl_mat2(&solution),
            Stage::flip(Role::Projection, "gl-flip-z", "flip z", FLIP_Z, to_gl),
            self.ortho_stage(&solution),
        ];
        let to_window = viewport_stage(Api::OpenGl, viewport, [0.0, 1.0]);
        let legs =
            [Vec::new(), vec![self.x_gl_mat1(&solution)], to_clip, clip_and_divide(Api::OpenGl), vec![to_window]];
        let mut chain = Chain::new(legs, Api::OpenGl, window, viewport);
        chain.aim = Some(Aim { eye: solution.eye, target: solution.target, up: solution.up });
        chain.left_handed_eye = true;
        chain.octave = Some(solution);
        chain
    }

    fn x_gl_mat1(&self, solution: &Solution) -> Stage {
        let Solution { origin, direction, plot_box, eye_in_box, .. } = *solution;
        let logarithms = if self.log.contains(&true) {
            " On a log axis, data and limits have been through log10 already."
        } else {
            ""
        };
        let to_origin = format!("Slide the corner {} of the limits to the origin.{logarithms}", point(origin));
        let to_cube =
            "Divide each axis by its span, which makes the limits a unit cube. A reversed axis gets a negative factor.";
        let shape = match (self.data_aspect, self.plot_box_aspect) {
            (Some(_), _) => "the spans over the manual dataaspectratio",
            (None, Some(_)) => "the manual plotboxaspectratio",
            (None, None) => "a cube, since both aspect ratios are on auto",
        };
        let to_box = format!("Stretch the cube to the plot box {}: {shape}.", point(plot_box));
        let to_eye = format!(
            "Slide the camera position to the origin. It has been through the first four stages too, and is at E = {}.",
            point(eye_in_box)
        );
        let turned = if solution.turn.is_finite() {
            "Turn until the camera looks down −z, as gluLookAt does. The rows are s (right), u (up) and −f; Octave does not normalise s and u."
        } else {
            "These properties give no s and u, so there is no turn to make."
        };
        let flipped = "Negate z, so that it is the distance in front of the camera. The space is now left-handed: z is drawn the other way, and the scene stays.";
        let parts = vec![
            Stage::new(Role::Model, "move-origin", "−origin", translation(-origin), to_origin)
                .with_formulas(translation_formulas(["−origin.x", "−origin.y", "−origin.z"])),
            scaling_stage(Role::Model, "unit-cube", "unit cube", direction / solution.limits.size(), to_cube)
                .with_formulas(scaling_formulas(["dir.x/span.x", "dir.y/span.y", "dir.z/span.z"])),
            Stage::new(
                Role::Model,
                "centre",
                "centre",
                translation(DVec3::splat(-0.5)),
                "Slide the cube by −½ on each axis, so that its middle is at the origin.",
            ),
            scaling_stage(Role::Model, "plot-box", "plot box", plot_box, to_box)
                .with_formulas(scaling_formulas(["pb.x", "pb.y", "pb.z"])),
            Stage::new(Role::View, "move-eye", "move eye", translation(-eye_in_box), to_eye)
                .with_formulas(translation_formulas(["−E.x", "−E.y", "−E.z"])),
            Stage::new(Role::View, "turn", "turn", solution.turn, turned).with_formulas(TURN),
            Stage::flip(Role::View, "flip-z", "flip z", FLIP_Z, flipped),
        ];
        let sentence = "From data to the camera's view, in seven stages: make the limits a plot box, then look at it. The last five are x_view.";
        Stage::of_parts(Role::View, "x_gl_mat1", "x_gl_mat1", parts, sentence).opened()
    }

    fn ortho_stage(&self, solution: &Solution) -> Stage {
        let [width, height] = self.figure.map(f64::from);
        let [near, far] = solution.depth_planes;
        let call = Call::new(Function::Ortho, &[0.0, width, height, 0.0, near, far]);
        let mut stage = projection_stage(&call, Role::Projection, "ortho").with_formulas(ORTHO);
        let planes = match self.depth_planes {
            DepthPlanes::Close => "half the box's depth beyond each end of it",
            DepthPlanes::Wide => "100 depths either side of the box",
        };
        stage.sentence = format!("{} maps the figure's pixels to the cube ±1. Its planes lie {planes}.", call.brief());
        // Top and bottom are swapped to undo the figure's downward y: a change of direction, not a mirror.
        if let Some(mirror) = stage.parts.iter_mut().find(|part| part.id == "ortho.mirror") {
            *mirror = Stage::flip(
                Role::Projection,
                "ortho.flip-y",
                "flip y",
                FLIP_Y,
                "Top and bottom are swapped in the call, which negates y: it points up again.",
            );
            stage.redraws *= FLIP_Y;
        }
        stage.with_motion(Motion::Natural)
    }
}

fn x_gl_mat2(solution: &Solution) -> Stage {
    let role = Role::Projection;
    let Solution { projection_factor, pixel_scale, bounding_box: [left, top, width, height], .. } = *solution;
    let zoom = format!(
        "Scale x and y by pf = {}, so that the view angle of {}° spans one unit at the target. Nothing is divided by z: there is no perspective.",
        short(projection_factor),
        short(solution.view_angle_degrees)
    );
    let side = if solution.height_limits { "height" } else { "width" };
    let rule = match solution.fit {
        Fit::Stretch => "Everything is on auto, so the plot is stretched to fill the bounding box both ways.".into(),
        Fit::LimitingSide => format!(
            "An aspect ratio is manual, so x and y share one scale: the bounding box's {side}, which runs out first."
        ),
        Fit::ShorterSide => {
            "A camera property is manual, so x and y share one scale: the bounding box's shorter side.".into()
        }
    };
    let centre = dvec3(left + width / 2.0, top + height / 2.0, 0.0);
    let to_pixels = vec![
        Stage::new(role, "x_viewport.scale", "to pixels", scaling(pixel_scale.extend(1.0)), rule.clone())
            .with_formulas(scaling_formulas(["kx", "ky", ""])),
        Stage::flip(
            role,
            "x_viewport.flip-y",
            "flip y",
            FLIP_Y,
            "Negate y, because the figure's pixels count down from the top.",
        ),
        Stage::new(
            role,
            "x_viewport.move",
            "to its place",
            translation(centre),
            "Slide the line of sight to the middle of the bounding box.",
        ),
    ];
    let parts = vec![
        scaling_stage(role, "x_projection", "x_projection", dvec3(projection_factor, projection_factor, 1.0), zoom)
            .with_formulas(scaling_formulas(["pf", "pf", ""])),
        Stage::of_parts(
            role,
            "x_viewport",
            "x_viewport",
            to_pixels,
            format!("Into figure pixels, with y down. {rule}"),
        )
        .with_formulas(X_VIEWPORT),
    ];
    Stage::of_parts(
        role,
        "x_gl_mat2",
        "x_gl_mat2",
        parts,
        "x_viewport · x_projection: from the camera's view to figure pixels. It leaves z alone.",
    )
    .opened()
}
