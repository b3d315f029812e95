//! Meshes on the GPU. Each is uploaded once, and freed when the last scene that holds it is gone.

use super::buffers::Segment;
use crate::scene::mesh::Mesh;
use std::collections::HashMap;
use std::sync::{Arc, Weak};
use wgpu::util::DeviceExt;

#[repr(C)]
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
pub struct MeshVertex {
    position: [f32; 3],
    normal: [f32; 3],
    color: [u8; 4],
}

struct Uploaded {
    /// Also keeps the address that is its key from being used again.
    source: Weak<Mesh>,
    triangles: Option<[wgpu::Buffer; 2]>,
    edges: Option<wgpu::Buffer>,
}

#[derive(Default)]
pub struct Meshes(HashMap<usize, Uploaded>);

fn buffer(device: &wgpu::Device, usage: wgpu::BufferUsages, items: &[impl bytemuck::Pod]) -> wgpu::Buffer {
    device.create_buffer_init(&wgpu::util::BufferInitDescriptor {
        label: None,
        contents: bytemuck::cast_slice(items),
        usage,
    })
}

impl Meshes {
    pub fn forget_dropped(&mut self) {
        self.0.retain(|_, uploaded| uploaded.source.strong_count() > 0);
    }

    fn entry(&mut self, mesh: &Arc<Mesh>) -> &mut Uploaded {
        self.0.entry(Arc::as_ptr(mesh).addr()).or_insert_with(|| Uploaded {
            source: Arc::downgrade(mesh),
            triangles: None,
            edges: None,
        })
    }

    pub fn draw_triangles(&mut self, device: &wgpu::Device, pass: &mut wgpu::RenderPass, mesh: &Weak<Mesh>) {
        let Some(mesh) = mesh.upgrade() else { return };
        let [vertices, indices] = self.entry(&mesh).triangles.get_or_insert_with(|| {
            let vertices = mesh.vertices.iter().map(|it| MeshVertex {
                position: it.position.into(),
                normal: it.normal.into(),
                color: it.color.0,
            });
            [
                buffer(device, wgpu::BufferUsages::VERTEX, &vertices.collect::<Vec<_>>()),
                buffer(device, wgpu::BufferUsages::INDEX, &mesh.triangles),
            ]
        });
        pass.set_vertex_buffer(0, vertices.slice(..));
        pass.set_index_buffer(indices.slice(..), wgpu::IndexFormat::Uint32);
        pass.draw_indexed(0..3 * mesh.triangles.len() as u32, 0, 0..1);
    }

    pub fn draw_edges(&mut self, device: &wgpu::Device, pass: &mut wgpu::RenderPass, mesh: &Weak<Mesh>) {
        let Some(mesh) = mesh.upgrade() else { return };
        let edges = self.entry(&mesh).edges.get_or_insert_with(|| {
            let segments = mesh.edges.iter().map(|edge| {
                let [start, end] = edge.map(|index| mesh.vertices[index as usize]);
                Segment { ends: [start.position.into(), end.position.into()], color: start.color.0, width: 1.0 }
            });
            buffer(device, wgpu::BufferUsages::VERTEX, &segments.collect::<Vec<_>>())
        });
        pass.set_vertex_buffer(0, edges.slice(..));
        pass.draw(0..4, 0..mesh.edges.len() as u32);
    }
}
