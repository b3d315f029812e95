//! The GL calls that put a picture where the scene's own API would put it.

use crate::camera::convention::Api;
use crate::camera::opengl::GlCamera;
use crate::numbers::{exact, list};

/// `glClipControl` if it is needed and `glViewport`, with comments that say why. Each line starts with `indent`.
pub fn statements(camera: &GlCamera, indent: &str) -> String {
    let api = camera.api.name();
    let counts_rows_down = camera.api.window_y_sign() < 0.0;
    let mut viewport = camera.viewport_given();
    let mut y_points_down = false;
    if counts_rows_down {
        let [x, y, width, height] = camera.viewport_in_effect();
        // Vulkan's negative height turns the picture over once more.
        y_points_down = camera.api.ndc_y_sign() * height < 0.0;
        viewport = [x, f64::from(camera.window[1]) - y.max(y + height), width, height.abs()];
    }
    let mut lines = Vec::new();
    if camera.api != Api::OpenGl {
        lines.push(format!("// The scene is for {api}. This is GL 4.5's way to clip depth to 0..1."));
        if y_points_down {
            lines
                .push(format!("// In {api} y points down, so without GL_UPPER_LEFT the picture would be upside down."));
        }
        let origin = if y_points_down { "GL_UPPER_LEFT" } else { "GL_LOWER_LEFT" };
        lines.push(format!("glClipControl({origin}, GL_ZERO_TO_ONE);"));
    }
    if viewport != camera.viewport_given() {
        let given = list(&camera.viewport_given(), exact);
        lines.push(format!("// {api} measures the viewport ({given}) from the top, and GL from the bottom."));
    }
    lines.push(format!("glViewport({});", list(&viewport, exact)));
    lines.iter().map(|line| format!("{indent}{line}\n")).collect()
}
