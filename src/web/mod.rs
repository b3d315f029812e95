//! The app in a browser. `web/page.js` is the other half: it owns the page, and calls what is here.

use crate::state::{State, link};
use crate::ui::App;
use crate::ui::graphics::{Graphics, configuration};
use crate::ui::host::{Host, Inbox, Message};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// What the page does for the app.
    #[derive(Clone)]
    pub type Page;

    #[wasm_bindgen(method, js_name = openFile)]
    fn open_file(page: &Page);

    #[wasm_bindgen(method, js_name = saveFile)]
    fn save_file(page: &Page, name: &str, bytes: &[u8]);

    #[wasm_bindgen(method)]
    fn copy(page: &Page, text: &str);

    #[wasm_bindgen(method, js_name = askForCode)]
    fn ask_for_code(page: &Page, current: &str);

    #[wasm_bindgen(method, js_name = frameDrawn)]
    fn frame_drawn(page: &Page);
}

/// The page starts the app, once it has chosen a backend.
pub fn main() {}

impl Host for Page {
    fn open_file(&mut self) {
        Page::open_file(self);
    }

    fn save_file(&mut self, name: &str, bytes: Vec<u8>) {
        Page::save_file(self, name, &bytes);
    }

    fn copy(&mut self, _context: &egui::Context, text: &str) {
        Page::copy(self, text);
    }

    fn ask_for_code(&mut self, current: &str) -> bool {
        Page::ask_for_code(self, current);
        true
    }

    fn show(&mut self, _context: &egui::Context) {
        self.frame_drawn();
    }
}

/// The running app, as the page holds it.
#[wasm_bindgen]
pub struct Running {
    runner: eframe::WebRunner,
    inbox: Inbox,
}

/// Starts the app on `canvas`, showing what the address's `fragment` asks for.
#[wasm_bindgen]
pub async fn start(
    canvas: web_sys::HtmlCanvasElement,
    webgpu: bool,
    fragment: String,
    page: Page,
) -> Result<Running, JsValue> {
    let backends = if webgpu { wgpu::Backends::BROWSER_WEBGPU } else { wgpu::Backends::GL };
    let options = eframe::WebOptions { wgpu_options: configuration(Some(backends)), ..Default::default() };
    let (sender, receiver) = std::sync::mpsc::channel();
    let create = move |creation: &eframe::CreationContext| {
        let inbox = Inbox::new(&creation.egui_ctx);
        sender.send(inbox.clone()).ok();
        let graphics = creation.wgpu_render_state.as_ref().map(Graphics::of_window);
        let state = if link::is_link(&fragment) { crate::input::read(&fragment) } else { Ok(State::default()) };
        let mut app = App::new(&creation.egui_ctx, state.clone().unwrap_or_default(), graphics, Box::new(page), inbox);
        if let Err(error) = state {
            app.report("The link could not be opened", &error);
        }
        app
    };
    let runner = eframe::WebRunner::new();
    runner.start(canvas, options, Box::new(move |creation| Ok(Box::new(create(creation))))).await?;
    Ok(Running { runner, inbox: receiver.try_recv().map_err(|_| JsError::new("the app did not start"))? })
}

#[wasm_bindgen]
impl Running {
    fn with_app<T>(&self, then: impl FnOnce(&mut App) -> Result<T, crate::Error>) -> Result<T, JsError> {
        let mut app = self.runner.app_mut::<App>().ok_or_else(|| JsError::new("the app has stopped"))?;
        Ok(then(&mut app)?)
    }

    /// Opens a text. If it cannot, the caller is told, and with `tell_user` the user too.
    pub fn load(&self, text: &str, tell_user: bool) -> Result<(), JsError> {
        self.with_app(|app| {
            app.load(text).inspect_err(|error| {
                tell_user.then(|| app.report("That could not be opened", error)).unwrap_or_default()
            })
        })
    }

    /// Shows that something was done in the page.
    pub fn tell(&self, message: String) {
        self.inbox.send(Message::Done(message));
    }

    #[wasm_bindgen(js_name = openFile)]
    pub fn open_file(&self, name: String, bytes: Vec<u8>) {
        self.inbox.send(Message::Opened { name, bytes });
    }

    /// Shows a failure that happened in the page.
    pub fn fail(&self, message: String) {
        self.inbox.send(Message::Failed(message));
    }

    /// As JSON.
    pub fn trace(&self) -> Result<String, JsError> {
        self.with_app(|app| Ok(app.scene.trace(&[]).to_string()))
    }

    #[wasm_bindgen(js_name = goToStage)]
    pub fn go_to_stage(&self, id: &str) -> Result<(), JsError> {
        self.with_app(|app| app.go_to_stage(id))
    }

    pub fn fragment(&self) -> Result<String, JsError> {
        self.with_app(|app| Ok(link::fragment(&app.state())))
    }
}
