//! The render pipelines, each built when it is first needed.

use super::buffers::{Segment, SheetVertex, Uniforms};
use super::meshes::MeshVertex;
use crate::drawing::DepthTest;
use std::collections::HashMap;

pub const COLOR_FORMAT: wgpu::TextureFormat = wgpu::TextureFormat::Rgba8Unorm;
pub const DEPTH_FORMAT: wgpu::TextureFormat = wgpu::TextureFormat::Depth32Float;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Primitive {
    Mesh,
    Line,
    Sheet,
}

impl Primitive {
    pub const ALL: [Self; 3] = [Self::Mesh, Self::Line, Self::Sheet];

    /// Its WGSL.
    pub fn shader(self) -> String {
        let own = match self {
            Self::Mesh => include_str!("../../shaders/mesh.wgsl"),
            Self::Line => include_str!("../../shaders/line.wgsl"),
            Self::Sheet => include_str!("../../shaders/sheet.wgsl"),
        };
        [include_str!("../../shaders/common.wgsl"), own].concat()
    }

    fn layout(self) -> wgpu::VertexBufferLayout<'static> {
        use wgpu::VertexStepMode::{Instance, Vertex};
        let (stride, step_mode, attributes): (_, _, &[_]) = match self {
            Self::Mesh => (
                size_of::<MeshVertex>(),
                Vertex,
                &const { wgpu::vertex_attr_array![0 => Float32x3, 1 => Float32x3, 2 => Unorm8x4] },
            ),
            Self::Line => (
                size_of::<Segment>(),
                Instance,
                &const { wgpu::vertex_attr_array![0 => Float32x3, 1 => Float32x3, 2 => Unorm8x4, 3 => Float32] },
            ),
            Self::Sheet => {
                (size_of::<SheetVertex>(), Vertex, &const { wgpu::vertex_attr_array![0 => Float32x3, 1 => Unorm8x4] })
            }
        };
        wgpu::VertexBufferLayout { array_stride: stride as u64, step_mode, attributes }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Style {
    pub primitive: Primitive,
    pub test: DepthTest,
    pub samples: u32,
    pub stores_depth: bool,
}

pub struct Pipelines {
    pub uniform_layout: wgpu::BindGroupLayout,
    layout: wgpu::PipelineLayout,
    shaders: [wgpu::ShaderModule; 3],
    built: HashMap<Style, wgpu::RenderPipeline>,
}

impl Pipelines {
    pub fn new(device: &wgpu::Device) -> Self {
        let uniform_layout = device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor {
            label: None,
            entries: &[wgpu::BindGroupLayoutEntry {
                binding: 0,
                visibility: wgpu::ShaderStages::VERTEX_FRAGMENT,
                ty: wgpu::BindingType::Buffer {
                    ty: wgpu::BufferBindingType::Uniform,
                    has_dynamic_offset: true,
                    min_binding_size: wgpu::BufferSize::new(size_of::<Uniforms>() as u64),
                },
                count: None,
            }],
        });
        let layout = device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
            bind_group_layouts: &[Some(&uniform_layout)],
            ..Default::default()
        });
        let shaders = Primitive::ALL.map(|primitive| {
            device.create_shader_module(wgpu::ShaderModuleDescriptor {
                label: None,
                source: wgpu::ShaderSource::Wgsl(primitive.shader().into()),
            })
        });
        Self { uniform_layout, layout, shaders, built: HashMap::new() }
    }

    pub fn get(&mut self, device: &wgpu::Device, style: Style) -> &wgpu::RenderPipeline {
        self.built
            .entry(style)
            .or_insert_with(|| build(device, &self.layout, &self.shaders[style.primitive as usize], style))
    }
}

fn build(
    device: &wgpu::Device,
    layout: &wgpu::PipelineLayout,
    module: &wgpu::ShaderModule,
    style: Style,
) -> wgpu::RenderPipeline {
    let (solid, smooth) = (style.primitive == Primitive::Mesh, style.samples > 1);
    let (compare, away) = match style.test {
        DepthTest::Less => (wgpu::CompareFunction::Less, 1.0),
        DepthTest::Greater => (wgpu::CompareFunction::Greater, -1.0),
        DepthTest::Off => (wgpu::CompareFunction::Always, 0.0),
    };
    // Triangles give way by a pixel's depth, so that a line on a surface is not half buried in it.
    let bias = wgpu::DepthBiasState {
        slope_scale: if solid && smooth && !style.stores_depth { away } else { 0.0 },
        ..Default::default()
    };
    let topology = if style.primitive == Primitive::Line {
        wgpu::PrimitiveTopology::TriangleStrip
    } else {
        wgpu::PrimitiveTopology::TriangleList
    };
    device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
        label: None,
        layout: Some(layout),
        vertex: wgpu::VertexState {
            module,
            entry_point: Some("vertex"),
            buffers: &[Some(style.primitive.layout())],
            compilation_options: Default::default(),
        },
        primitive: wgpu::PrimitiveState { topology, ..Default::default() },
        depth_stencil: Some(wgpu::DepthStencilState {
            format: DEPTH_FORMAT,
            // Smooth lines are translucent at their edges; raw ones are GL's own, and take part in the test.
            depth_write_enabled: Some((solid || !smooth) && style.test != DepthTest::Off),
            depth_compare: Some(compare),
            stencil: Default::default(),
            bias,
        }),
        // Coverage rather than blending, so that cut edges and ghosts need no sorting.
        multisample: wgpu::MultisampleState {
            count: style.samples,
            alpha_to_coverage_enabled: solid && smooth,
            ..Default::default()
        },
        fragment: Some(wgpu::FragmentState {
            module,
            entry_point: Some(if style.stores_depth { "fragment_with_stored_depth" } else { "fragment" }),
            targets: &[Some(wgpu::ColorTargetState {
                format: COLOR_FORMAT,
                blend: (!solid).then_some(wgpu::BlendState::ALPHA_BLENDING),
                write_mask: wgpu::ColorWrites::COLOR,
            })],
            compilation_options: Default::default(),
        }),
        multiview_mask: None,
        cache: None,
    })
}
