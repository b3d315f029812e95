//! After a panic or the loss of the graphics device, a new process takes over and offers the state last kept.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// Tells the new process why it was started.
const STOPPED: &str = "VIEWCHAIN_STOPPED";

pub fn why_stopped() -> Option<String> {
    std::env::var(STOPPED).ok()
}

pub fn watch(creation: &eframe::CreationContext) {
    // A process that was itself started again starts another only once it has been used, so that there is no loop.
    let may_restart = Arc::new(AtomicBool::new(why_stopped().is_none()));
    let flag = may_restart.clone();
    creation.egui_ctx.on_end_pass(
        "recovery",
        Arc::new(move |ui| {
            flag.fetch_or(
                ui.input(|input| input.pointer.any_released() || !input.keys_down.is_empty()),
                Ordering::Relaxed,
            );
        }),
    );
    let restart = move |why: &str| {
        if may_restart.load(Ordering::Relaxed) {
            std::env::current_exe()
                .and_then(|program| std::process::Command::new(program).env(STOPPED, why).spawn())
                .ok();
        }
        eprintln!("error: {why}");
        std::process::exit(70)
    };
    if let Some(state) = &creation.wgpu_render_state {
        let restart = restart.clone();
        state.device.set_device_lost_callback(move |_, _| restart("The graphics device was lost."));
    }
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        report(panic);
        restart("Something went wrong in viewchain or its graphics driver.")
    }));
}
