//! An empty eframe app for the browser: what `benches/web.js` compares the time to the first frame with.

fn main() {}

#[cfg(target_arch = "wasm32")]
mod web {
    use wasm_bindgen::prelude::*;

    struct Empty(js_sys::Function);

    impl eframe::App for Empty {
        fn ui(&mut self, ui: &mut egui::Ui, _frame: &mut eframe::Frame) {
            ui.label("Hello");
            self.0.call0(&JsValue::NULL).ok();
        }
    }

    #[wasm_bindgen]
    pub async fn run(canvas: web_sys::HtmlCanvasElement, on_frame: js_sys::Function) -> Result<(), JsValue> {
        eframe::WebRunner::new().start(canvas, Default::default(), Box::new(|_| Ok(Box::new(Empty(on_frame))))).await
    }
}
