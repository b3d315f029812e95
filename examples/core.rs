//! The camera core without a window or a GPU: `cargo run --no-default-features --example core`.

use viewchain::glam::{DVec3, dvec3};
use viewchain::{Call, Scene, Shape};

/// A cube 4 away, seen through a frustum that ends at `far`.
fn scene(far: f64) -> Result<Scene, viewchain::Error> {
    Scene::opengl()
        .window(800, 600)
        .projection([Call::frustum(-1.0, 1.0, -0.75, 0.75, 1.0, far)])
        .view([Call::look_at(dvec3(0.0, 0.0, 4.0), DVec3::ZERO, DVec3::Y)])
        .object(Shape::Cube(2.0), [Call::translate(DVec3::X)])
        .build()
}

fn main() -> Result<(), viewchain::Error> {
    let good = scene(9.0)?;
    for stage in good.stages() {
        println!("{}: {}", stage.title, stage.explanation);
    }

    // 2 to the right and 4 away is half-way to the edge of the window: pixel (600, 300).
    if let Some(pixel) = good.follow(DVec3::X).window {
        println!("pixel ({}, {})", pixel.x, pixel.y);
    }

    for finding in scene(2.0)?.findings() {
        println!("{}: {}", finding.code.title(), finding.message);
        if let Some(mend) = finding.mend {
            println!("{}, and {} findings are left.", mend.label, mend.scene.findings().len());
        }
    }
    Ok(())
}
