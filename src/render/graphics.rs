//! Joins our renderer to egui's: each pane is a texture that egui shows.

use super::Renderer;
use super::gpu::{Gpu, device_descriptor};
use super::target::Target;
use crate::drawing::Drawing;
use crate::drawing::observer::Observer;
use eframe::egui_wgpu;
use egui::mutex::RwLock;
use std::collections::HashMap;
use std::sync::Arc;

pub struct Graphics {
    pub renderer: Renderer,
    pub egui: Arc<RwLock<egui_wgpu::Renderer>>,
    canvases: HashMap<egui::Id, Canvas>,
}

struct Canvas {
    target: Target,
    texture: egui::TextureId,
    used: bool,
}

/// eframe's set-up, asking only for what the adapter has.
pub fn configuration(backends: Option<wgpu::Backends>) -> egui_wgpu::WgpuConfiguration {
    let mut setup = egui_wgpu::WgpuSetupCreateNew::without_display_handle();
    setup.device_descriptor = Arc::new(device_descriptor);
    setup.instance_descriptor.backends = backends.unwrap_or(setup.instance_descriptor.backends);
    egui_wgpu::WgpuConfiguration { wgpu_setup: setup.into(), ..Default::default() }
}

impl Graphics {
    pub fn of_window(state: &egui_wgpu::RenderState) -> Self {
        let gpu = Gpu { device: state.device.clone(), queue: state.queue.clone() };
        Self { renderer: Renderer::new(gpu), egui: state.renderer.clone(), canvases: HashMap::new() }
    }

    /// With an egui renderer of its own, for pictures that go to a file.
    pub fn off_screen(gpu: Gpu) -> Self {
        let options = egui_wgpu::RendererOptions { dithering: false, ..Default::default() };
        let egui = egui_wgpu::Renderer::new(&gpu.device, super::pipelines::COLOR_FORMAT, options);
        Self { renderer: Renderer::new(gpu), egui: Arc::new(RwLock::new(egui)), canvases: HashMap::new() }
    }

    /// Draws into the canvas `id`, which is allocated again only when its size changes.
    pub fn draw(
        &mut self,
        id: egui::Id,
        drawing: &Drawing,
        observer: &Observer,
        pixels_per_point: f32,
        line_scale: f32,
    ) -> egui::TextureId {
        let gpu = &self.renderer.gpu;
        // Past the device's limit the picture is drawn coarser, in the same proportions.
        let density = f64::from(pixels_per_point).min(f64::from(gpu.max_side()) / observer.size.max_element());
        let size = (observer.size * density).round().to_array().map(|side| (side as u32).clamp(1, gpu.max_side()));
        let filter = wgpu::FilterMode::Linear;
        let canvas = self.canvases.entry(id).or_insert_with(|| {
            let target = Target::new(gpu, size, true);
            Canvas {
                texture: self.egui.write().register_native_texture(&gpu.device, &target.picture, filter),
                target,
                used: true,
            }
        });
        if canvas.target.size() != size {
            canvas.target = Target::new(gpu, size, true);
            self.egui.write().update_egui_texture_from_wgpu_texture(
                &gpu.device,
                &canvas.target.picture,
                filter,
                canvas.texture,
            );
        }
        canvas.used = true;
        self.renderer.draw(&mut canvas.target, drawing, observer, density as f32 * line_scale);
        canvas.texture
    }

    /// Submits what has been drawn since the last call, and frees the canvases that have not been.
    pub fn finish_frame(&mut self) {
        self.renderer.submit();
        for (_, canvas) in self.canvases.extract_if(|_, canvas| !std::mem::take(&mut canvas.used)) {
            self.egui.write().free_texture(&canvas.texture);
        }
    }
}
