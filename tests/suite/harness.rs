//! Runs the real app without a window. It is driven by pointer and key events, and read by the names
//! that a screen reader gets. egui_kittest does this too, but has no release for this egui.

use egui::accesskit::Node;
use egui::{Event, Key, Modifiers, PointerButton, Pos2, Rect, Vec2, pos2};
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::OnceLock;
use viewchain::export::Page;
use viewchain::export::raster::{Picture, apply_textures, input_for, photograph};
use viewchain::render::gpu::Gpu;
use viewchain::render::graphics::Graphics;
use viewchain::state::State;
use viewchain::ui::App;
use viewchain::ui::host::{Host, Inbox, Message, Shelf};

pub fn gpu() -> Gpu {
    static GPU: OnceLock<Gpu> = OnceLock::new();
    GPU.get_or_init(|| Gpu::headless().unwrap()).clone()
}

/// What the app has asked of its host.
#[derive(Default)]
pub struct Asked {
    pub opens: usize,
    pub copied: String,
    pub saved: Vec<(String, Vec<u8>)>,
    /// Each state that was kept, and whether it was a new place.
    pub kept: Vec<(State, bool)>,
    pub shelves: std::collections::BTreeMap<Shelf, String>,
    pub words: Vec<String>,
}

struct Recorder(Rc<RefCell<Asked>>);

impl Host for Recorder {
    fn open_file(&mut self) {
        self.0.borrow_mut().opens += 1;
    }

    fn copy(&mut self, _: &egui::Context, text: &str) {
        self.0.borrow_mut().copied = text.into();
    }

    fn keep_state(&mut self, state: &State, moved_on: bool) {
        self.0.borrow_mut().kept.push((state.clone(), moved_on));
    }

    fn keep(&mut self, shelf: Shelf, text: &str) -> bool {
        self.0.borrow_mut().shelves.insert(shelf, text.into());
        true
    }

    fn kept(&self, shelf: Shelf) -> String {
        self.0.borrow().shelves.get(&shelf).cloned().unwrap_or_default()
    }

    fn show_words(&mut self, words: &[String]) {
        self.0.borrow_mut().words = words.into();
    }

    fn save_file(&mut self, name: &str, bytes: Vec<u8>) {
        self.0.borrow_mut().saved.push((name.into(), bytes));
    }
}

pub struct Harness {
    pub app: App,
    pub context: egui::Context,
    pub page: Page,
    pub asked: Rc<RefCell<Asked>>,
    pub inbox: Inbox,
    /// Every text painted in the last frame.
    pub texts: Vec<String>,
    pub nodes: Vec<Node>,
    /// What a browser would have read out for the last frame that had anything to say.
    pub announced: String,
    /// How long the last frame said the next could wait.
    pub rest: std::time::Duration,
    /// The name of the widget that has the keyboard.
    pub focused: String,
    time: f64,
}

impl Harness {
    /// 1280×720, with no GPU.
    pub fn new(input: &str) -> Self {
        Self::with(input, [1280, 720], None)
    }

    pub fn drawing(input: &str) -> Self {
        Self::with(input, [1280, 720], Some(gpu()))
    }

    pub fn with(input: &str, pixels: [u32; 2], gpu: Option<Gpu>) -> Self {
        let shelves = [(Shelf::Preferences, r#"{"welcomed": true}"#.into())].into();
        Self::on_device(input, pixels, gpu, Asked { shelves, ..Asked::default() })
    }

    /// The app started afresh, with only what this one has kept on the device.
    pub fn restarted(&self) -> Self {
        let asked = Asked { shelves: self.asked.borrow().shelves.clone(), ..Asked::default() };
        Self::on_device("preset:default", self.page.pixels, None, asked)
    }

    fn on_device(input: &str, pixels: [u32; 2], gpu: Option<Gpu>, asked: Asked) -> Self {
        let context = egui::Context::default();
        context.enable_accesskit();
        context.set_theme(egui::Theme::Light);
        context.set_missing_glyph_policy(egui::epaint::text::MissingGlyphPolicy::Panic);
        let (inbox, asked) = (Inbox::new(&context), Rc::new(RefCell::new(asked)));
        let mut app = App::new(
            Default::default(),
            gpu.map(Graphics::off_screen),
            Box::new(Recorder(asked.clone())),
            inbox.clone(),
        );
        if input != "preset:default" {
            app.load(input).unwrap();
        }
        let page = Page { pixels, pixels_per_point: 1.0 };
        let mut harness = Self {
            app,
            context,
            page,
            asked,
            inbox,
            texts: Vec::new(),
            nodes: Vec::new(),
            announced: String::new(),
            rest: Default::default(),
            focused: String::new(),
            time: 0.0,
        };
        harness.settle();
        harness
    }

    pub fn state(&self) -> State {
        self.app.document().state().clone()
    }

    pub fn scene(&self) -> viewchain::Scene {
        self.state().scene
    }

    pub fn view(&self) -> viewchain::state::View {
        self.state().view
    }

    fn run(&mut self, events: Vec<Event>) -> egui::FullOutput {
        const SECONDS: f32 = 0.05;
        self.time += f64::from(SECONDS);
        let mut input = egui::RawInput {
            events,
            time: Some(self.time),
            predicted_dt: SECONDS,
            focused: true,
            ..input_for(self.page, 2048)
        };
        input.screen_rect = input.screen_rect.map(|rect| rect / self.context.zoom_factor());
        let mut output = self.context.run_ui(input, |ui| self.app.show(ui));
        if !output.platform_output.events.is_empty() {
            self.announced = output.platform_output.events_description();
        }
        let tree = output.platform_output.accesskit_update.take().unwrap();
        self.focused = tree
            .nodes
            .iter()
            .find(|(id, _)| *id == tree.focus)
            .map(|(_, node)| Self::name(node).into())
            .unwrap_or_default();
        self.nodes = tree.nodes.into_iter().map(|(_, node)| node).collect();
        self.rest = output.viewport_output[&egui::ViewportId::ROOT].repaint_delay;
        let text = |shape: &egui::epaint::ClippedShape| {
            if let egui::Shape::Text(text) = &shape.shape { Some(text.galley.text().into()) } else { None }
        };
        self.texts = output.shapes.iter().filter_map(text).collect();
        self.texts.dedup();
        output
    }

    pub fn frame(&mut self, events: Vec<Event>) {
        let mut output = self.run(events);
        self.app.graphics.iter().for_each(|graphics| apply_textures(graphics, &mut output));
        output.drop_without_applying_deltas();
    }

    /// Runs frames for as long as the app asks for the next at once.
    pub fn settle(&mut self) {
        // Software rendering is slow, and only the last frame is looked at.
        let graphics = self.app.graphics.take_if(|_| self.time > 0.0);
        let mut skipped = egui::TexturesDelta::default();
        for frames in 0.. {
            assert!(frames < 1000, "the app never comes to rest: {:?}", self.context.repaint_causes());
            skipped.append(self.run(Vec::new()).textures_delta);
            if !self.rest.is_zero() {
                break;
            }
        }
        self.app.graphics = self.app.graphics.take().or(graphics);
        let mut output = egui::FullOutput { textures_delta: skipped, ..Default::default() };
        self.app.graphics.iter().for_each(|graphics| apply_textures(graphics, &mut output));
        output.drop_without_applying_deltas();
    }

    pub fn screenshot(&mut self) -> Picture {
        let output = self.run(Vec::new());
        photograph(&self.context, self.app.graphics.as_ref().unwrap(), output, self.page.pixels).wait().unwrap()
    }

    fn name(node: &Node) -> &str {
        node.label().or(node.value()).unwrap_or_default()
    }

    /// The widget with this name, or else the first whose name starts so.
    pub fn find(&self, name: &str) -> Option<&Node> {
        let mut nodes: Vec<_> =
            self.nodes.iter().filter(|node| Self::name(node).starts_with(name) && node.bounds().is_some()).collect();
        let clickable = |node: &Node| node.supports_action(egui::accesskit::Action::Click);
        nodes.sort_by_key(|node| {
            (Self::name(node) != name, !clickable(node), node.bounds().map(|it| (it.y0 as i64, it.x0 as i64)))
        });
        nodes.first().copied()
    }

    fn node(&self, name: &str) -> &Node {
        self.find(name).unwrap_or_else(|| {
            panic!(
                "no `{name}` among {:?}",
                self.nodes.iter().map(Self::name).filter(|it| !it.is_empty()).collect::<Vec<_>>()
            )
        })
    }

    /// The whole name of the widget whose name starts so.
    pub fn read(&self, start: &str) -> String {
        Self::name(self.node(start)).into()
    }

    pub fn rect(&self, name: &str) -> Rect {
        let bounds = self.node(name).bounds().unwrap();
        Rect::from_min_max(pos2(bounds.x0 as f32, bounds.y0 as f32), pos2(bounds.x1 as f32, bounds.y1 as f32))
    }

    pub fn shows(&self, text: &str) -> bool {
        self.texts.iter().any(|shown| shown.contains(text))
    }

    /// Where a widget is, once the wheel has brought it into view.
    pub fn reach(&mut self, name: &str) -> Rect {
        let (rect, screen) = (self.rect(name), self.context.content_rect());
        if !screen.contains_rect(rect) {
            let delta = Vec2::Y * (screen.height() * 0.75 - rect.center().y);
            let wheel = Event::MouseWheel {
                unit: egui::MouseWheelUnit::Point,
                delta,
                phase: egui::TouchPhase::Move,
                source: egui::MouseWheelSource::Unknown,
                modifiers: Modifiers::NONE,
            };
            let x = if rect.left() > screen.width() * 0.7 { screen.right() - 8.0 } else { 5.0 };
            self.frame(vec![Event::PointerMoved(pos2(x, screen.height() * 0.7)), wheel]);
            self.settle();
        }
        self.rect(name)
    }

    pub fn hover(&mut self, at: Pos2) {
        self.frame(vec![Event::PointerMoved(at)]);
        self.settle();
    }

    pub fn press(&mut self, pos: Pos2, button: PointerButton, pressed: bool) {
        let modifiers = self.context.input(|input| input.modifiers);
        self.frame(vec![Event::PointerMoved(pos), Event::PointerButton { pos, button, pressed, modifiers }]);
    }

    pub fn click_at(&mut self, at: Pos2) {
        // Long enough after the last click not to make a double one.
        self.time += 1.0;
        self.frame(vec![Event::PointerMoved(at)]);
        [true, false].into_iter().for_each(|pressed| self.press(at, PointerButton::Primary, pressed));
        self.settle();
    }

    pub fn click(&mut self, name: &str) {
        let at = self.reach(name).center();
        self.click_at(at);
    }

    pub fn drag_with(&mut self, button: PointerButton, path: &[Pos2]) {
        self.frame(vec![Event::PointerMoved(path[0])]);
        self.press(path[0], button, true);
        for pair in path.windows(2) {
            [0.5, 1.0].into_iter().for_each(|t| self.frame(vec![Event::PointerMoved(pair[0].lerp(pair[1], t))]));
        }
        self.press(path[path.len() - 1], button, false);
        self.frame(vec![Event::PointerGone]);
        self.settle();
    }

    pub fn drag(&mut self, from: Pos2, to: Pos2) {
        self.drag_with(PointerButton::Primary, &[from, to]);
    }

    /// Drags a slider to a fraction of its length.
    pub fn slide(&mut self, name: &str, fraction: f32) {
        let rect = self.reach(name);
        self.drag(rect.center(), rect.left_center().lerp(rect.right_center(), fraction));
    }

    pub fn key_event(&mut self, modifiers: Modifiers, key: Key, pressed: bool) {
        self.frame(vec![
            Event::ModifiersChanged(modifiers),
            Event::Key { key, physical_key: None, pressed, repeat: false, modifiers },
        ]);
    }

    pub fn key_with(&mut self, modifiers: Modifiers, key: Key) {
        self.key_event(modifiers, key, true);
        self.key_event(Modifiers::NONE, key, false);
        self.settle();
    }

    pub fn key(&mut self, key: Key) {
        self.key_with(Modifiers::NONE, key);
    }

    pub fn tab_to(&mut self, name: &str) {
        let reached = (0..300).any(|_| {
            self.key(Key::Tab);
            self.focused.starts_with(name)
        });
        assert!(reached, "Tab never reaches {name}");
    }

    /// Types into a slider's number box.
    pub fn enter(&mut self, slider: &str, text: &str) {
        self.click(&format!("{slider} value"));
        self.frame(vec![Event::Text(text.into())]);
        self.key(Key::Enter);
        self.frame(vec![Event::PointerGone]);
        self.settle();
    }

    /// Replaces what a text field holds.
    pub fn type_into(&mut self, name: &str, text: &str) {
        self.click(name);
        self.key_with(Modifiers::COMMAND, Key::A);
        self.frame(vec![Event::Text(text.into())]);
        self.settle();
    }

    /// One finger, from where it lands to where it lifts.
    pub fn swipe(&mut self, from: Pos2, to: Pos2) {
        self.swipe_after(0.0, from, to);
    }

    /// The finger first rests where it lands.
    pub fn swipe_after(&mut self, seconds: f64, from: Pos2, to: Pos2) {
        let finger = |phase, pos| Event::Touch {
            device_id: egui::TouchDeviceId(0),
            id: egui::TouchId(0),
            phase,
            pos,
            force: None,
        };
        let button = |pos, pressed| Event::PointerButton {
            pos,
            button: PointerButton::Primary,
            pressed,
            modifiers: Modifiers::NONE,
        };
        self.frame(vec![finger(egui::TouchPhase::Start, from), Event::PointerMoved(from), button(from, true)]);
        (0..(seconds / 0.05) as usize).for_each(|_| self.frame(Vec::new()));
        for at in [0.02, 0.1, 0.4, 0.7, 1.0, 1.0, 1.0, 1.0].map(|t| from.lerp(to, t)) {
            self.frame(vec![finger(egui::TouchPhase::Move, at), Event::PointerMoved(at)]);
        }
        self.frame(vec![finger(egui::TouchPhase::End, to), button(to, false), Event::PointerGone]);
        self.settle();
    }

    /// Lets time pass, with frames only when the app asks for them.
    pub fn wait(&mut self, seconds: f64) {
        let end = self.time + seconds;
        while self.time + self.rest.as_secs_f64() < end {
            self.time += self.rest.as_secs_f64();
            self.frame(Vec::new());
        }
        self.time = self.time.max(end);
    }

    /// As if the user had chosen or dropped this file.
    pub fn open_file(&mut self, name: &str, bytes: &[u8]) {
        self.inbox.send(Message::Opened { name: name.into(), bytes: bytes.into() });
        self.settle();
    }
}
