// Goes before the glam exports.

/// Stands for wgpu's render pass.
struct Pass;

impl Pass {
    fn set_viewport(&self, _x: f32, _y: f32, _width: f32, _height: f32, _min_depth: f32, _max_depth: f32) {}
}

fn print(matrices: [glam::Mat4; 3]) {
    matrices.iter().flat_map(glam::Mat4::to_cols_array).for_each(|entry| print!("{entry} "));
    println!();
}
