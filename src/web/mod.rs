//! The app in a browser. `web/page/` is the other half: it owns the page, and calls what is here.

use crate::link;
use crate::render::graphics::{Graphics, configuration};
use crate::state::State;
use crate::ui::host::{Host, Inbox, Message, Shelf};
use crate::ui::{Action, App};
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
    fn frame_drawn(page: &Page, announcement: &str);

    #[wasm_bindgen(method, js_name = keepInAddress)]
    fn keep_in_address(page: &Page, fragment: &str, with_source: Option<String>, moved_on: bool);

    #[wasm_bindgen(method)]
    fn keep(page: &Page, name: &str, text: &str) -> bool;

    #[wasm_bindgen(method)]
    fn kept(page: &Page, name: &str) -> String;

    #[wasm_bindgen(method, js_name = showWords)]
    fn show_words(page: &Page, words: Vec<String>);

    #[wasm_bindgen(method)]
    fn stop(page: &Page, why: &str);

    #[wasm_bindgen(method, js_name = prefersReducedMotion)]
    fn prefers_reduced_motion(page: &Page) -> bool;

    #[wasm_bindgen(method, js_name = setFullScreen)]
    fn set_full_screen(page: &Page, on: bool);

    #[wasm_bindgen(method)]
    fn site(page: &Page) -> String;

    #[wasm_bindgen(method, js_name = otherBackend)]
    fn other_backend(page: &Page) -> Option<String>;

    #[wasm_bindgen(method, js_name = switchBackend)]
    fn switch_backend(page: &Page);
}

thread_local! {
    /// For wgpu's callback, which may hold nothing that belongs to one thread.
    static PAGE: std::cell::RefCell<Option<Page>> = const { std::cell::RefCell::new(None) };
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

    fn keep_state(&mut self, state: &State, moved_on: bool) {
        // Pasted code stays out of the address, which is copied and logged. The page keeps it for a reload.
        let with_source = state.scene.source.is_some().then(|| link::fragment(state));
        self.keep_in_address(&link::fragment(&link::without_source(state)), with_source, moved_on);
    }

    fn keep(&mut self, shelf: Shelf, text: &str) -> bool {
        Page::keep(self, shelf.name()[0], text)
    }

    fn kept(&self, shelf: Shelf) -> String {
        Page::kept(self, shelf.name()[0])
    }

    fn show_words(&mut self, words: &[String]) {
        Page::show_words(self, words.into());
    }

    fn prefers_reduced_motion(&self) -> bool {
        Page::prefers_reduced_motion(self)
    }

    fn set_full_screen(&mut self, _context: &egui::Context, on: bool) {
        Page::set_full_screen(self, on);
    }

    fn site(&self) -> Option<String> {
        Some(Page::site(self))
    }

    fn other_backend(&self) -> Option<String> {
        Page::other_backend(self)
    }

    fn switch_backend(&mut self) {
        Page::switch_backend(self);
    }

    /// A canvas has no widgets for a screen reader to find, so the page says which was reached or changed.
    fn show(&mut self, context: &egui::Context) {
        self.frame_drawn(&context.output(|output| output.events_description()));
    }
}

/// The running app, as the page holds it.
#[wasm_bindgen]
pub struct Running {
    runner: eframe::WebRunner,
    inbox: Inbox,
}

/// Starts the app on `canvas`, showing what the address's `fragment` asks for.
/// With `controls`, a list with commas, it is embedded.
#[wasm_bindgen]
pub async fn start(
    canvas: web_sys::HtmlCanvasElement,
    webgpu: bool,
    fragment: String,
    controls: Option<String>,
    page: Page,
) -> Result<Running, JsValue> {
    let backends = if webgpu { wgpu::Backends::BROWSER_WEBGPU } else { wgpu::Backends::GL };
    let options = eframe::WebOptions { wgpu_options: configuration(Some(backends)), ..Default::default() };
    let (sender, receiver) = std::sync::mpsc::channel();
    let create = move |creation: &eframe::CreationContext| {
        let inbox = Inbox::new(&creation.egui_ctx);
        sender.send(inbox.clone()).ok();
        let graphics = creation.wgpu_render_state.as_ref().map(Graphics::of_window);
        if let Some(graphics) = &graphics {
            PAGE.set(Some(page.clone()));
            let stop = |why: &str| PAGE.with_borrow(|page| page.iter().for_each(|page| page.stop(why)));
            graphics.renderer.gpu.device.set_device_lost_callback(move |_, _| stop("The graphics device was lost."));
        }
        let state = if link::is_link(&fragment) { crate::input::read(&fragment) } else { Ok(State::default()) };
        let mut app = App::new(state.clone().unwrap_or_default(), graphics, Box::new(page), inbox);
        app.chrome.embedded = controls
            .map(|list| list.split(',').map(str::trim).filter(|name| !name.is_empty()).map(String::from).collect());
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
        self.with_app(|app| Ok(app.document().scene().trace(&[]).to_string()))
    }

    #[wasm_bindgen(js_name = goToStage)]
    pub fn go_to_stage(&self, id: &str) -> Result<(), JsError> {
        self.with_app(|app| app.go_to_stage(id))
    }

    #[wasm_bindgen(js_name = followAddress)]
    pub fn follow_address(&self, fragment: &str) {
        self.runner.app_mut::<App>().into_iter().for_each(|mut app| app.follow_address(fragment));
    }

    #[wasm_bindgen(js_name = stopPresenting)]
    pub fn stop_presenting(&self) {
        self.runner.app_mut::<App>().into_iter().for_each(|mut app| app.apply(Action::Present(false)));
    }

    pub fn fragment(&self) -> Result<String, JsError> {
        self.with_app(|app| Ok(link::fragment(&link::without_source(app.document().state()))))
    }
}
