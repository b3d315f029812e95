//! Figures as pixels. egui paints them off screen, so that they look exactly like the panes.

mod complaints;

use super::{Content, Figure, Page};
use crate::drawing::observer::{Framing, Observer, Orientation};
use crate::drawing::palette::{LIGHT, Palette};
use crate::drawing::{panes, window};
use crate::render::gpu::Gpu;
use crate::render::graphics::Graphics;
use crate::render::paint::{measure, paint_panel, paint_shapes};
use crate::render::pipelines::COLOR_FORMAT;
use crate::render::target::{Target, texture};
use crate::render::theme::{self, color};
use crate::scene::file::MAX_SIDE;
use crate::state::State;
use crate::state::frame::Frame;
use crate::{Error, Scene};
use complaints::Complaints;
use eframe::egui_wgpu::ScreenDescriptor;
use egui::{Pos2, Rect, Stroke, StrokeKind};
use glam::{DVec2, DVec3};
use std::sync::mpsc::{Receiver, TryRecvError, channel};
use std::task::Poll;

/// Opaque RGBA rows, top first.
#[derive(Clone, PartialEq)]
pub struct Picture {
    pub size: [u32; 2],
    pub rgba: Vec<u8>,
}

/// A picture on its way back from the GPU. A browser cannot wait for it, so it is asked for again and again.
pub struct Pending {
    gpu: Gpu,
    buffer: wgpu::Buffer,
    size: [u32; 2],
    mapped: Receiver<Result<(), wgpu::BufferAsyncError>>,
    complaints: Complaints,
}

pub struct Studio {
    context: egui::Context,
    graphics: Graphics,

    /// About setting up. They go with the first picture.
    complaints: Complaints,
}

impl Studio {
    pub fn new(gpu: Gpu) -> Self {
        let context = egui::Context::default();
        theme::install(&context);
        let (graphics, complaints) = Complaints::about(&gpu.device.clone(), || Graphics::off_screen(gpu));
        Self { context, graphics, complaints }
    }

    /// Draws so that what the device cannot do is an error in the picture, and not a panic.
    fn watched(&mut self, size: [u32; 2], draw: impl FnOnce(&mut Self) -> Pending) -> Result<Pending, Error> {
        self.check_size(size)?;
        let device = self.graphics.renderer.gpu.device.clone();
        let (pending, complaints) = Complaints::about(&device, || draw(self));
        Ok(Pending { complaints: std::mem::take(&mut self.complaints).and(complaints), ..pending })
    }

    fn check_size(&self, [width, height]: [u32; 2]) -> Result<(), Error> {
        let gpu = &self.graphics.renderer.gpu;
        let limit = gpu.max_side().min(MAX_SIDE);
        if width.max(height) > limit {
            return Err(Error::new(format!("{width}×{height} is past the limit of {limit} pixels a side")));
        }
        if u64::from(row_bytes(width)) * u64::from(height) > gpu.device.limits().max_buffer_size {
            return Err(Error::new(format!(
                "{width}×{height} is past the adapter's limit of {} megapixels",
                gpu.device.limits().max_buffer_size / 4_000_000
            )));
        }
        Ok(())
    }

    pub fn figure(&mut self, state: &State, content: Content, page: Page, palette: &Palette) -> Result<Pending, Error> {
        self.watched(page.pixels, |studio| studio.draw_figure(state, content, page, palette))
    }

    fn draw_figure(&mut self, state: &State, content: Content, page: Page, palette: &Palette) -> Pending {
        let output = self.context.run_ui(input_for(page, self.graphics.renderer.gpu.max_side()), |ui| {
            let painter = ui.painter();
            let figure =
                Figure::new(state, content, page.points(), palette, &|text, font| measure(painter, text, font));

            painter.rect_filled(Rect::from_min_size(Pos2::ZERO, figure.size).expand(2.0), 0, color(figure.background));
            for (index, (rect, panel)) in figure.panels.iter().enumerate() {
                paint_panel(painter, Some(&mut self.graphics), egui::Id::unique(index), *rect, panel);
                self.graphics.renderer.submit();
                if figure.panels.len() > 1 {
                    painter.rect_stroke(*rect, 8, Stroke::new(1.0, color(figure.rule)), StrokeKind::Inside);
                }
            }
            paint_shapes(painter, Pos2::ZERO, &figure.maths);
        });
        photograph(&self.context, &self.graphics, output, page.pixels)
    }

    /// The taught framebuffer alone: no overlays, lighting or anti-aliasing.
    pub fn raw(&mut self, scene: &Scene) -> Result<Pending, Error> {
        self.watched(scene.window(), |studio| studio.draw_raw(scene))
    }

    fn draw_raw(&mut self, scene: &Scene) -> Pending {
        let frame = Frame::of_scene(scene);
        let drawing = window::draw_raw(&panes::context(&frame, &LIGHT));
        let size = DVec2::from(frame.chain().window);
        let framing = Framing {
            centre: drawing.focus.iter().sum::<DVec3>() / 4.0,
            half_height: size.y / 2.0,
            shift: DVec2::ZERO,
        };
        let renderer = &mut self.graphics.renderer;
        let mut target = Target::new(&renderer.gpu, scene.window(), false);
        renderer.draw(&mut target, &drawing, &Observer::new(Orientation::FACE_ON, framing, size), 1.0);
        renderer.submit();
        Pending::read(&renderer.gpu, target.picture.texture())
    }
}

/// egui's input for a frame the size of a page.
pub fn input_for(page: Page, max_texture_side: u32) -> egui::RawInput {
    let mut input = egui::RawInput {
        screen_rect: Some(Rect::from_min_size(Pos2::ZERO, page.points())),
        max_texture_side: Some(max_texture_side as usize),
        ..Default::default()
    };
    input.viewports.entry(input.viewport_id).or_default().native_pixels_per_point = Some(page.pixels_per_point);
    input
}

/// Hands egui's new font glyphs to its renderer. Every frame's must be, painted or not.
pub fn apply_textures(graphics: &Graphics, output: &mut egui::FullOutput) {
    let gpu = &graphics.renderer.gpu;
    for (id, deltas) in &output.textures_delta.set {
        deltas.iter().for_each(|delta| graphics.egui.write().update_texture(&gpu.device, &gpu.queue, *id, delta));
    }
    output.textures_delta.clear();
}

/// Paints one frame of egui's output.
pub fn photograph(
    context: &egui::Context,
    graphics: &Graphics,
    mut output: egui::FullOutput,
    pixels: [u32; 2],
) -> Pending {
    apply_textures(graphics, &mut output);
    let gpu = &graphics.renderer.gpu;
    let screen = ScreenDescriptor { size_in_pixels: pixels, pixels_per_point: output.pixels_per_point };
    let jobs = context.tessellate(output.shapes, output.pixels_per_point);
    let picture = texture(gpu, pixels, COLOR_FORMAT, 1);
    let mut encoder = gpu.device.create_command_encoder(&Default::default());
    let mut egui = graphics.egui.write();
    let uploads = egui.update_buffers(&gpu.device, &gpu.queue, &mut encoder, &jobs, &screen);
    let ops = wgpu::Operations { load: wgpu::LoadOp::Clear(wgpu::Color::WHITE), store: wgpu::StoreOp::Store };
    let attachment = wgpu::RenderPassColorAttachment { view: &picture, resolve_target: None, ops, depth_slice: None };
    let pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
        color_attachments: &[Some(attachment)],
        ..Default::default()
    });
    egui.render(&mut pass.forget_lifetime(), &jobs, &screen);
    gpu.queue.submit(uploads.into_iter().chain([encoder.finish()]));
    Pending::read(gpu, picture.texture())
}

fn row_bytes(width: u32) -> u32 {
    (4 * width).next_multiple_of(wgpu::COPY_BYTES_PER_ROW_ALIGNMENT)
}

impl Pending {
    fn read(gpu: &Gpu, texture: &wgpu::Texture) -> Self {
        let size @ [width, height] = [texture.width(), texture.height()];
        let usage = wgpu::BufferUsages::COPY_DST | wgpu::BufferUsages::MAP_READ;
        let buffer = gpu.device.create_buffer(&wgpu::BufferDescriptor {
            label: None,
            size: u64::from(row_bytes(width)) * u64::from(height),
            usage,
            mapped_at_creation: false,
        });
        let layout = wgpu::TexelCopyBufferLayout { bytes_per_row: Some(row_bytes(width)), ..Default::default() };
        let mut encoder = gpu.device.create_command_encoder(&Default::default());
        encoder.copy_texture_to_buffer(
            texture.as_image_copy(),
            wgpu::TexelCopyBufferInfo { buffer: &buffer, layout },
            texture.size(),
        );
        gpu.queue.submit([encoder.finish()]);
        let (sender, mapped) = channel();
        buffer.map_async(wgpu::MapMode::Read, .., move |result| drop(sender.send(result)));
        Self { gpu: gpu.clone(), buffer, size, mapped, complaints: Complaints::default() }
    }

    /// The picture, once it has arrived.
    pub fn take(&mut self) -> Option<Result<Picture, Error>> {
        match self.complaints.poll() {
            Poll::Pending => return None,
            Poll::Ready(Some(wgpu::Error::OutOfMemory { .. })) => return Some(Err(out_of_memory(self.size))),
            Poll::Ready(Some(error)) => {
                return Some(Err(Error::new(format!("the graphics device could not draw the picture: {error}"))));
            }
            Poll::Ready(None) => {}
        }
        if self.gpu.device.poll(wgpu::PollType::Poll).is_err() {
            return Some(Err(unread()));
        }
        match self.mapped.try_recv() {
            Err(TryRecvError::Empty) => None,
            Ok(Ok(())) => Some(self.copy_out()),
            _ => Some(Err(unread())),
        }
    }

    fn copy_out(&self) -> Result<Picture, Error> {
        let bytes = self.buffer.get_mapped_range(..).map_err(|_| unread())?;
        let mut rgba = room_for(self.size, 4)?;
        for row in bytes.chunks(row_bytes(self.size[0]) as usize) {
            rgba.extend_from_slice(&row[..4 * self.size[0] as usize]);
        }
        Ok(Picture { size: self.size, rgba })
    }

    #[cfg(not(target_arch = "wasm32"))]
    pub fn wait(mut self) -> Result<Picture, Error> {
        self.gpu.device.poll(wgpu::PollType::wait_indefinitely()).ok();
        self.take().unwrap_or_else(|| Err(Error::new("the graphics device stopped answering")))
    }
}

fn unread() -> Error {
    Error::new("the picture could not be read back from the graphics device")
}

fn out_of_memory([width, height]: [u32; 2]) -> Error {
    Error::new(format!("there is not enough memory for a picture of {width}×{height}; use a smaller size, or SVG"))
}

/// An empty list with room for a picture. One that simply grew would end the program when memory ran out.
fn room_for(size: [u32; 2], bytes_per_pixel: usize) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(bytes_per_pixel * size[0] as usize * size[1] as usize).map_err(|_| out_of_memory(size))?;
    Ok(bytes)
}

pub(super) fn png_encoder<W: std::io::Write>(file: W, [width, height]: [u32; 2]) -> png::Encoder<'static, W> {
    let mut encoder = png::Encoder::new(file, width, height);
    encoder.set_color(png::ColorType::Rgb);
    encoder
}

pub(super) fn unwritten(error: impl std::fmt::Display) -> Error {
    Error::new(format!("the picture could not be encoded: {error}"))
}

impl Picture {
    pub(super) fn rgb(&self) -> Result<Vec<u8>, Error> {
        let mut rgb = room_for(self.size, 3)?;
        self.rgba.chunks(4).for_each(|pixel| rgb.extend_from_slice(&pixel[..3]));
        Ok(rgb)
    }

    pub fn to_png(&self) -> Result<Vec<u8>, Error> {
        let (rgb, mut file) = (self.rgb()?, Vec::new());
        png_encoder(&mut file, self.size)
            .write_header()
            .and_then(|mut writer| writer.write_image_data(&rgb))
            .map_err(unwritten)?;
        Ok(file)
    }
}
