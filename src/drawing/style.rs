//! How each camera model is drawn, where the chain itself does not decide.

use crate::camera::chain::Model;
use crate::state::frame::Frame;

pub(super) struct ModelStyle {
    /// What the model calls the place of the camera.
    pub eye_name: &'static str,
    /// Whether the camera's axes are drawn and named u, v and n.
    pub shows_uvn: bool,

    /// The length of an axis, as a fraction of the picture's radius.
    pub axis_arm: f64,
    /// How many times the scene's size away the camera may be and still be kept in the pane.
    pub camera_reach: f64,
    /// Where the plot box is the subject, a bold volume would crowd it.
    pub thin_volume: bool,
    /// The yaw and pitch from which eye space is seen, and with how much perspective.
    pub eye_angles: [f64; 2],
    pub eye_perspective: f64,
    /// The yaw and pitch from which the cube ±1 is seen.
    pub cube_angles: [f64; 2],
}

/// The observer's usual perspective: the tangent of half its field of view.
pub(super) const GENTLE: f64 = 0.13;

const OPENGL: ModelStyle = ModelStyle {
    eye_name: "eye",
    shows_uvn: true,

    axis_arm: 0.34,
    camera_reach: 1.3,
    thin_volume: false,
    eye_angles: [64.0, 12.0],
    eye_perspective: GENTLE,
    cube_angles: [52.0, 16.0],
};

const OCTAVE: ModelStyle = ModelStyle {
    eye_name: "camera",
    shows_uvn: false,

    axis_arm: 0.2,
    camera_reach: 4.0,
    thin_volume: true,
    // The camera is nine boxes away: from nearly behind it, both fit at a good size.
    eye_angles: [23.0, 8.0],
    eye_perspective: 0.03,
    cube_angles: [27.0, 14.0],
};

/// An Octave camera's OpenGL twin is as far off, and is seen from the same places.
const TWIN: ModelStyle =
    ModelStyle { eye_name: OPENGL.eye_name, shows_uvn: true, camera_reach: OPENGL.camera_reach, ..OCTAVE };

impl ModelStyle {
    pub fn of(frame: &Frame) -> &'static Self {
        match frame.chain().model() {
            Model::OpenGl if frame.z_is_up => &TWIN,
            Model::OpenGl => &OPENGL,
            Model::Octave => &OCTAVE,
        }
    }
}
