//! What the shaders read, byte for byte.

use bytemuck::{Pod, Zeroable};

/// The next multiple of 256, which dynamic offsets must be.
pub const UNIFORM_STRIDE: usize = size_of::<Uniforms>().next_multiple_of(256);

/// `Draw` in `shaders/common.wgsl`.
#[repr(C)]
#[derive(Clone, Copy, PartialEq, Pod, Zeroable)]
pub struct Uniforms {
    pub screen_from_mesh: [f32; 16],
    pub clip_from_mesh: [f32; 16],
    pub crop_from_mesh: [f32; 16],
    pub world_from_normal: [f32; 16],
    pub color: [f32; 4],
    pub grey: [f32; 4],
    pub toward_camera: [f32; 3],
    pub lit: f32,
    pub pixels: [f32; 2],
    pub slack: f32,
    pub least_depth: f32,
    pub width: f32,
    pub feather: f32,
    pub depth_from_ndc: [f32; 2],
    pub shown_depths: [f32; 2],
    pub depth_steps: f32,
    pub padding: f32,
}

#[repr(C)]
#[derive(Clone, Copy, PartialEq, Pod, Zeroable)]
pub struct Segment {
    pub ends: [[f32; 3]; 2],
    pub color: [u8; 4],
    pub width: f32,
}

#[repr(C)]
#[derive(Clone, Copy, PartialEq, Pod, Zeroable)]
pub struct SheetVertex {
    pub position: [f32; 3],
    pub color: [u8; 4],
}
