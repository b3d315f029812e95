//! A drawing as the GPU gets it: uniforms, guide geometry, and draw commands in order.

use super::buffers::{Segment, SheetVertex, Uniforms};
use super::pipelines::{Primitive, Style};

use crate::drawing::observer::Observer;
use crate::drawing::{DepthTest, Drawing, Occlusion, Solid};
use crate::scene::color::Color;
use crate::scene::mesh::Mesh;
use bytemuck::Zeroable;
use glam::{DMat3, DMat4, DVec3, DVec4};
use std::ops::Range;
use std::sync::{Arc, Weak};

#[derive(Clone)]
pub enum Geometry {
    Triangles(Weak<Mesh>),
    Edges(Weak<Mesh>),
    Lines(Range<u32>),
    Sheets(Range<u32>),
}

impl PartialEq for Geometry {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Triangles(a), Self::Triangles(b)) | (Self::Edges(a), Self::Edges(b)) => a.ptr_eq(b),
            (Self::Lines(a), Self::Lines(b)) | (Self::Sheets(a), Self::Sheets(b)) => a == b,
            _ => false,
        }
    }
}

#[derive(PartialEq)]
pub struct Command {
    pub style: Style,
    pub uniform: u32,
    pub geometry: Geometry,
}

#[derive(PartialEq)]
pub struct Batch {
    pub background: Color,
    pub test: DepthTest,
    pub far_depth: f32,
    pub uniforms: Vec<Uniforms>,
    pub lines: Vec<Segment>,
    pub sheets: Vec<SheetVertex>,
    pub commands: Vec<Command>,
    samples: u32,
    stores_depth: bool,
}

/// Puts every point in the middle of the volume, for what is never clipped or cropped.
const ALWAYS_INSIDE: DMat4 = DMat4::from_cols(DVec4::ZERO, DVec4::ZERO, DVec4::ZERO, DVec4::new(0.0, 0.0, 0.5, 1.0));

fn narrow(matrix: DMat4) -> [f32; 16] {
    matrix.as_mat4().to_cols_array()
}

impl Batch {
    pub fn new(drawing: &Drawing, observer: &Observer, pixels: [u32; 2], samples: u32, line_scale: f32) -> Self {
        let screen_from_drawn = observer.screen_from_drawn(drawing);
        // Guides are sent relative to the frame, where 32 bits are enough however far out the scene is.
        let (origin, unit) = (observer.framing.centre, observer.framing.half_height);
        let local = |point: DVec3| ((point - origin) / unit).as_vec3().to_array();
        let storage = drawing.framebuffer.and_then(|framebuffer| framebuffer.storage);
        let guides = Uniforms {
            depth_from_ndc: storage.map_or([0.0; 2], |storage| storage.from_ndc.map(|part| part as f32)),
            shown_depths: storage.and_then(|storage| storage.shown).unwrap_or_default().map(|depth| depth as f32),
            depth_steps: storage.and_then(|storage| storage.format.steps()).unwrap_or(0.0) as f32,
            screen_from_mesh: narrow(
                screen_from_drawn * DMat4::from_translation(origin) * DMat4::from_scale(DVec3::splat(unit)),
            ),
            clip_from_mesh: narrow(ALWAYS_INSIDE),
            crop_from_mesh: narrow(ALWAYS_INSIDE),
            color: [1.0; 4],
            grey: drawing.grey.fractions(),
            toward_camera: drawing.toward_camera.as_vec3().into(),
            pixels: pixels.map(|side| side as f32),
            least_depth: drawing.least_depth as f32,
            width: line_scale,
            feather: if samples > 1 { 1.0 } else { 0.0 },
            ..Zeroable::zeroed()
        };
        let test = drawing.framebuffer.map_or(DepthTest::Less, |framebuffer| framebuffer.test);
        let mut batch = Self {
            background: drawing.background,
            test,
            far_depth: if storage.is_some() { 1.0 } else { 1.0 - 2.0 * f32::EPSILON },
            stores_depth: storage.is_some(),
            uniforms: vec![guides, Uniforms { color: [1.0, 1.0, 1.0, 0.22], ..guides }],
            lines: Vec::new(),
            sheets: Vec::new(),
            commands: Vec::new(),
            samples,
        };
        let (plain, faint) = (0, 1);
        let [through, among, on_top] = [Occlusion::Through, Occlusion::Among, Occlusion::OnTop]
            .map(|occlusion| batch.add_lines(drawing, occlusion, local));
        let [backdrop, sheets] =
            [Occlusion::Behind, Occlusion::Among].map(|occlusion| batch.add_sheets(drawing, occlusion, local));

        batch.push(Primitive::Sheet, DepthTest::Off, plain, backdrop);
        let mut solids: Vec<_> = drawing
            .solids
            .iter()
            .filter_map(|solid| Some((solid, solid_uniforms(solid, screen_from_drawn, guides)?)))
            .collect();
        solids.sort_by_key(|(solid, _)| !solid.is_backdrop);
        for (solid, uniforms) in &solids {
            if let Some(color) = solid.fill
                && !solid.mesh.triangles.is_empty()
            {
                batch.push_own(
                    Primitive::Mesh,
                    if solid.is_backdrop { DepthTest::Off } else { test },
                    Uniforms { color: color.fractions(), ..*uniforms },
                    Geometry::Triangles(Arc::downgrade(&solid.mesh)),
                );
            }
        }
        for (solid, uniforms) in &solids {
            if let Some(stroke) = solid.edges
                && !solid.mesh.edges.is_empty()
            {
                let uniforms =
                    Uniforms { color: stroke.color.fractions(), width: stroke.width * line_scale, ..*uniforms };
                batch.push_own(Primitive::Line, test, uniforms, Geometry::Edges(Arc::downgrade(&solid.mesh)));
            }
        }
        batch.push(Primitive::Sheet, test, plain, sheets);
        batch.push(Primitive::Line, DepthTest::Off, faint, through.clone());
        batch.push(Primitive::Line, test, plain, among);
        batch.push(Primitive::Line, test, plain, through);
        batch.push(Primitive::Line, DepthTest::Off, plain, on_top);
        batch
    }

    fn add_lines(&mut self, drawing: &Drawing, occlusion: Occlusion, local: impl Fn(DVec3) -> [f32; 3]) -> Geometry {
        let first = self.lines.len() as u32;
        let lines = drawing.lines.iter().filter(|line| line.occlusion == occlusion);
        self.lines.extend(lines.map(|line| Segment {
            ends: line.ends.map(&local),
            color: line.stroke.color.0,
            width: line.stroke.width,
        }));
        Geometry::Lines(first..self.lines.len() as u32)
    }

    fn add_sheets(&mut self, drawing: &Drawing, occlusion: Occlusion, local: impl Fn(DVec3) -> [f32; 3]) -> Geometry {
        let first = self.sheets.len() as u32;
        for sheet in drawing.sheets.iter().filter(|sheet| sheet.occlusion == occlusion) {
            let fan = sheet.corners[1..].windows(2).flat_map(|pair| [sheet.corners[0], pair[0], pair[1]]);
            self.sheets.extend(fan.map(|corner| SheetVertex { position: local(corner), color: sheet.color.0 }));
        }
        Geometry::Sheets(first..self.sheets.len() as u32)
    }

    fn push(&mut self, primitive: Primitive, test: DepthTest, uniform: u32, geometry: Geometry) {
        if !matches!(&geometry, Geometry::Lines(range) | Geometry::Sheets(range) if range.is_empty()) {
            self.commands.push(Command {
                style: Style {
                    primitive,
                    test,
                    samples: self.samples,
                    stores_depth: self.stores_depth && primitive == Primitive::Mesh,
                },
                uniform,
                geometry,
            });
        }
    }

    fn push_own(&mut self, primitive: Primitive, test: DepthTest, uniforms: Uniforms, geometry: Geometry) {
        self.uniforms.push(uniforms);
        self.push(primitive, test, self.uniforms.len() as u32 - 1, geometry);
    }
}

/// `None` if the solid is beyond what 32 bits can hold.
fn solid_uniforms(solid: &Solid, screen_from_drawn: DMat4, base: Uniforms) -> Option<Uniforms> {
    let linear = DMat3::from_mat4(solid.world_from_mesh);
    let world_from_normal = Some(linear.inverse().transpose() * linear.determinant().abs().cbrt())
        .filter(DMat3::is_finite)
        .unwrap_or(DMat3::IDENTITY);
    let uniforms = Uniforms {
        screen_from_mesh: narrow(screen_from_drawn * solid.drawn_from_mesh),
        clip_from_mesh: narrow(solid.clip_from_mesh.unwrap_or(ALWAYS_INSIDE)),
        crop_from_mesh: narrow(solid.crop_from_mesh.unwrap_or(ALWAYS_INSIDE)),
        world_from_normal: narrow(DMat4::from_mat3(world_from_normal)),
        lit: u8::from(solid.lit).into(),
        slack: solid.slack.min(1e15) as f32,
        ..base
    };
    // What is clipped is drawn in one colour, whatever its vertices' own, and so is a backdrop.
    let uniforms = match solid.fill {
        Some(fill) if solid.is_backdrop => {
            Uniforms { clip_from_mesh: narrow(-ALWAYS_INSIDE), grey: fill.fractions(), slack: 1e15, ..uniforms }
        }
        _ => uniforms,
    };
    bytemuck::cast_slice::<_, f32>(&[uniforms]).iter().all(|number| number.is_finite()).then_some(uniforms)
}
