//! Turns drawings into pixels with wgpu.
//!
//! Each pane is drawn off screen, because eframe's web pass has no multisampling, and only when
//! what it shows has changed. A mesh is uploaded once; a frame sends only matrices and guide lines.

mod batch;
mod buffers;
pub mod gpu;
pub mod graphics;
mod meshes;
pub mod paint;
pub mod pipelines;
pub mod target;
pub mod theme;

use crate::drawing::Drawing;
use crate::drawing::observer::Observer;
use batch::{Batch, Geometry};
use buffers::UNIFORM_STRIDE;
use gpu::Gpu;
use meshes::Meshes;
use pipelines::Pipelines;
use target::Target;

pub struct Renderer {
    pub gpu: Gpu,
    pipelines: Pipelines,
    meshes: Meshes,
    /// The passes that are yet to be submitted.
    encoder: Option<wgpu::CommandEncoder>,
    /// How many times a pane has really been drawn.
    pub passes: u64,
}

impl Renderer {
    pub fn new(gpu: Gpu) -> Self {
        Self { pipelines: Pipelines::new(&gpu.device), meshes: Meshes::default(), encoder: None, gpu, passes: 0 }
    }

    /// Draws into `target`, unless it holds this picture already. Line widths are multiplied by `line_scale`.
    pub fn draw(&mut self, target: &mut Target, drawing: &Drawing, observer: &Observer, line_scale: f32) {
        let batch = Batch::new(drawing, observer, target.size(), target.samples(), line_scale);
        if target.holds(&batch) {
            return;
        }
        self.passes += 1;
        let device = &self.gpu.device;
        self.meshes.forget_dropped();
        let upload = target.upload(&self.gpu, &self.pipelines, &batch);
        let encoder = self.encoder.get_or_insert_with(|| device.create_command_encoder(&Default::default()));
        let mut pass = target.begin_pass(encoder, &batch);
        for command in &batch.commands {
            pass.set_pipeline(self.pipelines.get(device, command.style));
            pass.set_bind_group(0, &upload.uniforms, &[command.uniform * UNIFORM_STRIDE as u32]);
            match &command.geometry {
                Geometry::Triangles(mesh) => self.meshes.draw_triangles(device, &mut pass, mesh),
                Geometry::Edges(mesh) => self.meshes.draw_edges(device, &mut pass, mesh),
                Geometry::Lines(range) => {
                    // WebGL2 cannot start at an instance other than the first, so the buffer starts later instead.
                    let skipped = u64::from(range.start) * size_of::<buffers::Segment>() as u64;
                    pass.set_vertex_buffer(0, upload.buffer.slice(upload.lines + skipped..));
                    pass.draw(0..4, 0..range.len() as u32);
                }
                Geometry::Sheets(range) => {
                    pass.set_vertex_buffer(0, upload.buffer.slice(upload.sheets..));
                    pass.draw(range.clone(), 0..1);
                }
            }
        }
        drop(pass);
        target.remember(batch);
    }

    /// Sends all that has been drawn to the GPU at once.
    pub fn submit(&mut self) {
        if let Some(encoder) = self.encoder.take() {
            self.gpu.queue.submit([encoder.finish()]);
        }
    }
}
