use glam::camera::rh::{proj::opengl, view::look_at_mat4};
use glam::{Mat4, Quat, Vec3, vec3};

#[derive(Clone, Copy)]
pub struct Camera {
    pub eye: Vec3,
    fovy: f32,
}

impl Camera {
    const NEAR: f32 = 5e-1;

    pub fn new(eye: Vec3) -> Self {
        Self { eye, fovy: 50.0 }
    }

    fn clip_from_world(&self, size: (u32, u32)) -> Mat4 {
        let aspect = if size.1 > 0 { size.0 as f32 / size.1 as f32 } else { 1.0 };
        let proj = opengl::perspective(self.fovy.to_radians(), aspect, Self::NEAR, 40.);
        proj * look_at_mat4(self.eye, self.eye + Vec3::NEG_Z, Vec3::Y)
    }
}

fn main() {
    let camera = Camera::new(vec3(1.0, 2.0, 8.0));
    let model = Mat4::from_rotation_translation(Quat::from_rotation_y(20f32.to_radians()), Vec3::new(0.5, 1.0, -1.0));
    let mvp = camera.clip_from_world((800, 600)) * model;
    println!("{mvp:?}");
}
