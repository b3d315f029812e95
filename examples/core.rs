//! The camera core without a window or a GPU: `cargo run --no-default-features --example core`.

use viewchain::Scene;
use viewchain::glam::dvec3;

fn main() -> Result<(), viewchain::Error> {
    let scene = Scene::from_code(
        "glMatrixMode(GL_PROJECTION); glFrustum(-1, 1, -1, 1, 1, 9);
         glMatrixMode(GL_MODELVIEW); gluLookAt(0, 0, 4, 0, 0, 0, 0, 1, 0);",
    )?;
    // 2 to the right and 4 away is half way to the edge of an 800 × 600 window: pixel (600, 300).
    println!("{}", scene.trace(&[dvec3(2.0, 0.0, 0.0)])["points"][0]["window"]);
    Ok(())
}
