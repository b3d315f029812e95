//! An off-screen picture with its depth buffer, and the buffers of what was last drawn in it.

use super::batch::Batch;
use super::buffers::{UNIFORM_STRIDE, Uniforms};
use super::gpu::Gpu;
use super::pipelines::{COLOR_FORMAT, DEPTH_FORMAT, Pipelines};
use crate::drawing::DepthTest;
use wgpu::{BufferUsages, TextureUsages};

pub struct Target {
    pub picture: wgpu::TextureView,
    multisampled: Option<wgpu::TextureView>,
    depth: wgpu::TextureView,
    buffer: Option<(wgpu::Buffer, wgpu::BindGroup)>,
    drawn: Option<Batch>,
}

/// A batch on the GPU. It is all in one buffer, because each write costs more than its bytes do.
pub(super) struct Upload {
    pub uniforms: wgpu::BindGroup,
    pub buffer: wgpu::Buffer,
    /// Where these start in it.
    pub lines: u64,
    pub sheets: u64,
}

/// A texture to draw into. One with a single sample can also be shown and read back.
pub fn texture(
    gpu: &Gpu,
    [width, height]: [u32; 2],
    format: wgpu::TextureFormat,
    sample_count: u32,
) -> wgpu::TextureView {
    let readable = if sample_count == 1 && format == COLOR_FORMAT {
        TextureUsages::TEXTURE_BINDING | TextureUsages::COPY_SRC
    } else {
        TextureUsages::empty()
    };
    let descriptor = wgpu::TextureDescriptor {
        label: None,
        size: wgpu::Extent3d { width, height, depth_or_array_layers: 1 },
        mip_level_count: 1,
        sample_count,
        dimension: wgpu::TextureDimension::D2,
        format,
        usage: TextureUsages::RENDER_ATTACHMENT | readable,
        view_formats: &[],
    };
    gpu.device.create_texture(&descriptor).create_view(&Default::default())
}

impl Target {
    /// Anti-aliased if `smooth`. The size is brought within what the device allows.
    pub fn new(gpu: &Gpu, size: [u32; 2], smooth: bool) -> Self {
        let size = size.map(|side| side.clamp(1, gpu.max_side()));
        let samples = if smooth { 4 } else { 1 };
        Self {
            picture: texture(gpu, size, COLOR_FORMAT, 1),
            multisampled: smooth.then(|| texture(gpu, size, COLOR_FORMAT, samples)),
            depth: texture(gpu, size, DEPTH_FORMAT, samples),
            buffer: None,
            drawn: None,
        }
    }

    pub fn size(&self) -> [u32; 2] {
        [self.picture.texture().width(), self.picture.texture().height()]
    }

    pub(super) fn samples(&self) -> u32 {
        self.depth.texture().sample_count()
    }

    pub(super) fn holds(&self, batch: &Batch) -> bool {
        self.drawn.as_ref() == Some(batch)
    }

    pub(super) fn remember(&mut self, batch: Batch) {
        self.drawn = Some(batch);
    }

    pub(super) fn upload(&mut self, gpu: &Gpu, pipelines: &Pipelines, batch: &Batch) -> Upload {
        let mut bytes = vec![0; batch.uniforms.len() * UNIFORM_STRIDE];
        for (slot, uniforms) in bytes.chunks_mut(UNIFORM_STRIDE).zip(&batch.uniforms) {
            slot[..size_of::<Uniforms>()].copy_from_slice(bytemuck::bytes_of(uniforms));
        }
        let [lines, sheets] = [bytemuck::cast_slice(&batch.lines), bytemuck::cast_slice(&batch.sheets)].map(|more| {
            bytes.extend_from_slice(more);
            (bytes.len() - more.len()) as u64
        });
        self.buffer.take_if(|(buffer, _)| buffer.size() < bytes.len() as u64);
        let (buffer, uniforms) = self.buffer.get_or_insert_with(|| new_buffer(gpu, pipelines, bytes.len())).clone();
        gpu.queue.write_buffer(&buffer, 0, &bytes);
        Upload { uniforms, buffer, lines, sheets }
    }

    pub(super) fn begin_pass<'a>(&self, encoder: &'a mut wgpu::CommandEncoder, batch: &Batch) -> wgpu::RenderPass<'a> {
        let [r, g, b, a] = batch.background.fractions().map(f64::from);
        let resolves = self.multisampled.is_some();
        // A hair under 1, so that what lies on the far plane fails the test as in GL, however it is rounded.
        let furthest = if batch.test == DepthTest::Greater { 0.0 } else { batch.far_depth };
        encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
            color_attachments: &[Some(wgpu::RenderPassColorAttachment {
                view: self.multisampled.as_ref().unwrap_or(&self.picture),
                resolve_target: resolves.then_some(&self.picture),
                ops: wgpu::Operations {
                    load: wgpu::LoadOp::Clear(wgpu::Color { r, g, b, a }),
                    store: if resolves { wgpu::StoreOp::Discard } else { wgpu::StoreOp::Store },
                },
                depth_slice: None,
            })],
            depth_stencil_attachment: Some(wgpu::RenderPassDepthStencilAttachment {
                view: &self.depth,
                depth_ops: Some(wgpu::Operations {
                    load: wgpu::LoadOp::Clear(furthest),
                    store: wgpu::StoreOp::Discard,
                }),
                stencil_ops: None,
            }),
            ..Default::default()
        })
    }
}

/// With room to grow.
fn new_buffer(gpu: &Gpu, pipelines: &Pipelines, bytes: usize) -> (wgpu::Buffer, wgpu::BindGroup) {
    let buffer = gpu.device.create_buffer(&wgpu::BufferDescriptor {
        label: None,
        size: bytes.next_power_of_two() as u64,
        usage: BufferUsages::UNIFORM | BufferUsages::VERTEX | BufferUsages::COPY_DST,
        mapped_at_creation: false,
    });
    let size = wgpu::BufferSize::new(size_of::<Uniforms>() as u64);
    let resource = wgpu::BindingResource::Buffer(wgpu::BufferBinding { buffer: &buffer, offset: 0, size });
    let uniforms = gpu.device.create_bind_group(&wgpu::BindGroupDescriptor {
        label: None,
        layout: &pipelines.uniform_layout,
        entries: &[wgpu::BindGroupEntry { binding: 0, resource }],
    });
    (buffer, uniforms)
}
