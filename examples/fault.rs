//! The desktop app with a fault built in, to try its recovery: `cargo run --example fault -- panic`, or `device`.
//! The fault happens when X is pressed.

fn main() -> Result<(), viewchain::Error> {
    let fault = std::env::args().nth(1);
    viewchain::cli::native::open(None, |creation| {
        let device = creation.wgpu_render_state.as_ref().expect("eframe was asked for wgpu").device.clone();
        let strike = move |ui: &mut egui::Ui| match fault.as_deref() {
            _ if !ui.input(|input| input.key_pressed(egui::Key::X)) => {}
            Some("panic") => panic!("as asked"),
            Some(_) => device.destroy(),
            None => {}
        };
        creation.egui_ctx.on_end_pass("fault", std::sync::Arc::new(strike));
    })
}
