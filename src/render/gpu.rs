//! The device, with no more asked of it than the adapter has.

#[derive(Clone)]
pub struct Gpu {
    pub device: wgpu::Device,
    pub queue: wgpu::Queue,
}

/// WebGL2's limits everywhere, so that what runs natively runs in any browser, with the adapter's own sizes.
/// egui-wgpu's default asks for 8192-pixel textures, and fails to start where there are none.
pub fn device_descriptor(adapter: &wgpu::Adapter) -> wgpu::DeviceDescriptor<'static> {
    let required_limits = wgpu::Limits::downlevel_webgl2_defaults().using_resolution(adapter.limits());
    wgpu::DeviceDescriptor { label: Some("viewchain"), required_limits, ..Default::default() }
}

impl Gpu {
    /// A device that needs no display.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn headless() -> Result<Self, crate::Error> {
        let no_gpu = |error: &dyn std::fmt::Display| {
            crate::Error::new(format!(
                "no graphics adapter was found ({error}); a software one will do, such as Debian's mesa-vulkan-drivers"
            ))
        };
        let instance = wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle_from_env());
        let adapter =
            pollster::block_on(instance.request_adapter(&Default::default())).map_err(|error| no_gpu(&error))?;
        let (device, queue) =
            pollster::block_on(adapter.request_device(&device_descriptor(&adapter))).map_err(|error| no_gpu(&error))?;
        Ok(Self { device, queue })
    }

    /// The longest side that a texture may have.
    pub fn max_side(&self) -> u32 {
        self.device.limits().max_texture_dimension_2d
    }
}
