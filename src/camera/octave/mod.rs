//! GNU Octave's axes camera.
//!
//! Octave first maps the data limits to a unit cube and that to the plot box, then looks at it
//! (`x_gl_mat1`), and then fits the box's outline into the axes' rectangle (`x_gl_mat2`). There is
//! never any perspective. A z flip and a `glOrtho` over the figure hand the result to OpenGL.

mod bridge;
mod commands;
mod solution;
mod stages;

pub use bridge::{Bridge, NoBridge};
pub use solution::Solution;

use glam::DVec3;
use serde::{Deserialize, Serialize};

/// The properties of an axes and its figure. `None` is Octave's mode "auto".
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Axes {
    /// `xlim`, `ylim` and `zlim`.
    pub limits: [[f64; 2]; 3],
    #[serde(skip_serializing_if = "crate::is_default")]
    pub reversed: [bool; 3],
    #[serde(skip_serializing_if = "crate::is_default")]
    pub log: [bool; 3],
    /// Azimuth and elevation, in degrees.
    pub view: [f64; 2],
    #[serde(rename = "dataaspectratio", skip_serializing_if = "Option::is_none")]
    pub data_aspect: Option<DVec3>,
    #[serde(rename = "plotboxaspectratio", skip_serializing_if = "Option::is_none")]
    pub plot_box_aspect: Option<DVec3>,
    #[serde(rename = "cameraposition", skip_serializing_if = "Option::is_none")]
    pub eye: Option<DVec3>,
    #[serde(rename = "cameratarget", skip_serializing_if = "Option::is_none")]
    pub target: Option<DVec3>,
    #[serde(rename = "cameraupvector", skip_serializing_if = "Option::is_none")]
    pub up: Option<DVec3>,
    #[serde(rename = "cameraviewangle", skip_serializing_if = "Option::is_none")]
    pub view_angle_degrees: Option<f64>,
    /// Width and height in pixels.
    pub figure: [u32; 2],
    /// Left, bottom, width and height, as fractions of the figure.
    pub position: [f64; 4],
    /// The `projection` property, which Octave stores and then ignores.
    #[serde(skip_serializing_if = "crate::is_default")]
    pub perspective: bool,
    #[serde(skip_serializing_if = "crate::is_default")]
    pub depth_planes: DepthPlanes,
}

/// Where Octave puts the near and far planes of its `glOrtho`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum DepthPlanes {
    /// Older Octave: half the box's depth beyond each end of it.
    #[default]
    Close,
    /// Current Octave: 100 depths either side of the box's middle.
    Wide,
}

impl Default for Axes {
    fn default() -> Self {
        Self {
            limits: [[0.0, 1.0]; 3],
            reversed: [false; 3],
            log: [false; 3],
            view: [0.0, 90.0],
            data_aspect: None,
            plot_box_aspect: None,
            eye: None,
            target: None,
            up: None,
            view_angle_degrees: None,
            figure: [560, 420],
            position: [0.13, 0.11, 0.775, 0.815],
            perspective: false,
            depth_planes: DepthPlanes::Close,
        }
    }
}

impl Axes {
    /// The lower and the upper limits, before any logarithm.
    pub fn corners(&self) -> [DVec3; 2] {
        [0, 1].map(|end| DVec3::from_array(self.limits.map(|limits| limits[end])))
    }
}
