//! Small controls in the app's own style. Each has a name for screen readers and takes the keyboard's focus.

pub mod number_box;
pub mod slider;
pub mod swipe;

use crate::render::theme::{self, bold, color, palette, regular};
use egui::text::LayoutJob;
use egui::{
    Color32, Pos2, Rect, Response, Role, Sense, Shape, Stroke, StrokeKind, TextFormat, Ui, Vec2, WidgetInfo, vec2,
};

pub fn focus_ring(ui: &Ui, response: &Response) {
    if response.has_focus() {
        ui.painter().rect_stroke(response.rect, 6, Stroke::new(2.0, ui.visuals().hyperlink_color), StrokeKind::Outside);
    }
}

/// A button that looks like plain text until it is pointed at.
pub fn flat_button(ui: &mut Ui, text: impl Into<egui::WidgetText>) -> Response {
    let response = ui.add(egui::Button::new(text.into()).frame_when_inactive(false));
    focus_ring(ui, &response);
    response
}

/// A quiet button in the colour of a link.
pub fn link_button(ui: &mut Ui, text: &str) -> Response {
    flat_button(ui, egui::RichText::new(text).size(14.0).color(ui.visuals().hyperlink_color))
}

/// The one button that a place most wants pressed.
pub fn primary_button(ui: &mut Ui, text: &str) -> Response {
    let text = egui::RichText::new(text).font(bold(14.0)).color(color(palette(ui).paper));
    let response = ui.add(egui::Button::new(text).fill(ui.visuals().hyperlink_color));
    focus_ring(ui, &response);
    response
}

/// A flat button that opens a menu.
pub fn menu(ui: &mut Ui, title: &str, contents: impl FnOnce(&mut Ui)) {
    let button = flat_button(ui, format!("{title} ▾")).accessible_name(title);
    popup(&button, contents);
}

pub fn popup(button: &Response, contents: impl FnOnce(&mut Ui)) {
    egui::Popup::menu(button).show(|ui| menu_items(ui, contents));
}

/// For ticking several things.
pub fn popup_that_stays(button: &Response, contents: impl FnOnce(&mut Ui)) {
    let popup = egui::Popup::menu(button).close_behavior(egui::PopupCloseBehavior::CloseOnClickOutside);
    popup.show(|ui| menu_items(ui, contents));
}

pub fn submenu(ui: &mut Ui, title: &str, contents: impl FnOnce(&mut Ui)) {
    ui.menu_button(title, |ui| menu_items(ui, contents));
}

/// They scroll where the window is too low for them all.
fn menu_items(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    ui.spacing_mut().button_padding = vec2(8.0, 4.0);
    ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
    let height = (ui.ctx().content_rect().height() - 64.0).max(40.0);
    egui::ScrollArea::vertical().min_scrolled_height(height).max_height(height).show(ui, contents);
}

/// A row of choices, one of which is on. Returns the one that was clicked.
pub fn segmented<T: PartialEq + Copy>(ui: &mut Ui, size: f32, current: T, choices: &[(T, &str)]) -> Option<T> {
    let palette = palette(ui);
    let padding = vec2(size * 0.7, size * 0.28);
    let sizes: Vec<_> = choices
        .iter()
        .map(|(_, text)| ui.painter().layout_no_wrap((*text).into(), bold(size), Color32::WHITE).size() + 2.0 * padding)
        .collect();
    let (whole, all) =
        ui.allocate_exact_size(vec2(sizes.iter().map(|it| it.x).sum(), sizes[0].y) + Vec2::splat(4.0), Sense::hover());
    ui.painter().rect_filled(whole, 7, ui.visuals().faint_bg_color);
    let mut corner = whole.min + Vec2::splat(2.0);
    let mut clicked = None;
    for (&(choice, text), extent) in choices.iter().zip(sizes) {
        let (rect, on) = (Rect::from_min_size(corner, extent), choice == current);
        corner.x += extent.x;
        let response = ui.interact(rect, all.id.with(text), Sense::click());
        response.widget_info(|| WidgetInfo::selected(Role::RadioButton, true, on, text));
        if on {
            let raised = if palette.dark { palette.rule } else { palette.paper };
            ui.painter().rect(rect, 5, color(raised), Stroke::new(1.0, color(palette.rule)), StrokeKind::Inside);
        }
        let ink = if on || response.hovered() { palette.ink } else { palette.muted };
        ui.painter().text(
            rect.center(),
            egui::Align2::CENTER_CENTER,
            text,
            if on { bold(size) } else { regular(size) },
            color(ink),
        );
        focus_ring(ui, &response);
        clicked = clicked.or(response.clicked().then_some(choice));
    }
    clicked
}

/// [`segmented`], writing the choice back.
pub fn choose<T: PartialEq + Copy>(ui: &mut Ui, size: f32, current: &mut T, choices: &[(T, &str)]) -> bool {
    segmented(ui, size, *current, choices).map(|choice| *current = choice).is_some()
}

#[derive(Clone, Copy)]
pub enum Icon {
    Back,
    Forward,
    Up,
    Down,
    Play,
    Pause,
    Undo,
    Redo,
    Enlarge,
    Shrink,
    Close,
}

pub fn icon_button(ui: &mut Ui, icon: Icon, name: &str, enabled: bool) -> Response {
    let (rect, response) =
        ui.allocate_exact_size(Vec2::splat(26.0), if enabled { Sense::click() } else { Sense::hover() });
    response.widget_info(|| WidgetInfo::labeled(Role::Button, enabled, name));
    if enabled && response.hovered() {
        ui.painter().rect_filled(rect, 5, ui.visuals().widgets.hovered.bg_fill);
    }
    let quiet = matches!(icon, Icon::Enlarge | Icon::Shrink | Icon::Close);
    let ink =
        color(if quiet { palette(ui).muted } else { palette(ui).ink }).gamma_multiply(if enabled { 1.0 } else { 0.3 });
    ui.painter().extend(icon_shapes(icon, rect.center(), ink));
    focus_ring(ui, &response);
    response.on_hover_text(name)
}

fn icon_shapes(icon: Icon, centre: Pos2, ink: Color32) -> Vec<Shape> {
    let mirror = if matches!(icon, Icon::Back | Icon::Redo) { -1.0 } else { 1.0 };
    let points = |points: &[[f32; 2]]| points.iter().map(|&[x, y]| centre + vec2(x * mirror, y)).collect::<Vec<_>>();
    let line = |path: &[[f32; 2]], width: f32| Shape::line(points(path), Stroke::new(width, ink));
    let corners = |bend: f32, tip: f32| {
        [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]]
            .map(|[x, y]| line(&[[x * tip, y * bend], [x * bend, y * bend], [x * bend, y * tip]], 1.5))
            .to_vec()
    };
    match icon {
        Icon::Back | Icon::Forward => vec![line(&[[-3.0, -6.5], [3.5, 0.0], [-3.0, 6.5]], 2.4)],
        Icon::Up => vec![line(&[[-6.0, 3.0], [0.0, -3.5], [6.0, 3.0]], 2.2)],
        Icon::Down => vec![line(&[[-6.0, -3.0], [0.0, 3.5], [6.0, -3.0]], 2.2)],
        Icon::Play => vec![Shape::convex_polygon(points(&[[-5.0, -7.0], [7.0, 0.0], [-5.0, 7.0]]), ink, Stroke::NONE)],
        Icon::Pause => [-3.5, 3.5].map(|x| line(&[[x, -6.5], [x, 6.5]], 3.5)).to_vec(),
        Icon::Undo | Icon::Redo => vec![
            line(&[[-6.0, -2.5], [2.0, -2.5], [4.8, -1.4], [6.2, 1.7], [4.8, 4.9], [2.0, 6.0], [-2.0, 6.0]], 1.7),
            line(&[[-2.5, -6.5], [-6.5, -2.5], [-2.5, 1.5]], 1.7),
        ],
        Icon::Enlarge => corners(6.0, 2.0),
        Icon::Shrink => corners(2.5, 6.5),
        Icon::Close => [-1.0, 1.0].map(|y| line(&[[-4.5, -4.5 * y], [4.5, 4.5 * y]], 1.6)).to_vec(),
    }
}

/// Text in which words between `**` are bold, and words between backticks are code.
pub fn marked_up(text: &str, size: f32, ink: Color32) -> LayoutJob {
    let mut job = LayoutJob::default();
    for (code_index, run) in text.split('`').enumerate() {
        for (bold_index, words) in run.split("**").enumerate().filter(|(_, words)| !words.is_empty()) {
            let font_id = match (code_index % 2, bold_index % 2) {
                (1, _) => theme::mono(size * 0.93),
                (_, 1) => bold(size),
                _ => regular(size),
            };
            job.append(
                words,
                0.0,
                TextFormat { font_id, color: ink, line_height: Some((size * 1.33).round()), ..Default::default() },
            );
        }
    }
    job
}

pub fn prose(ui: &mut Ui, text: &str, size: f32, ink: crate::scene::color::Color) -> Response {
    ui.add(egui::Label::new(marked_up(text, size, color(ink))).wrap())
}

/// A quiet line of help.
pub fn hint(ui: &mut Ui, text: &str) {
    prose(ui, text, 12.5, palette(ui).muted);
}

/// A dialog with a title and a close button. Returns whether it stays open.
pub fn modal(context: &egui::Context, title: &str, width: f32, contents: impl FnOnce(&mut Ui)) -> bool {
    let room = context.content_rect().size();
    let frame = egui::Frame::window(&context.global_style()).inner_margin(18);
    let response = egui::Modal::new(egui::Id::unique(title)).frame(frame).show(context, |ui| {
        ui.set_width(width.min(room.x - 52.0).max(40.0));
        let heading = |ui: &mut Ui| ui.heading(title);
        let (_, closed) =
            egui::Sides::new().show(ui, heading, |ui| icon_button(ui, Icon::Close, "Close", true).clicked());
        ui.add_space(6.0);
        let height = (room.y - 110.0).max(40.0);
        egui::ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, contents);
        closed
    });
    !(response.inner || response.should_close())
}

/// Text that can be selected and copied, but not changed.
pub fn selectable(ui: &mut Ui, name: &str, mut text: &str, height: f32) {
    egui::ScrollArea::vertical().id_salt(name).max_height(height).show(ui, |ui| {
        ui.add(
            egui::TextEdit::multiline(&mut text).font(theme::mono(13.0)).desired_rows(1).desired_width(f32::INFINITY),
        )
        .accessible_name(name)
    });
}

/// The time since the last frame, for animation. After a rest it is that of one frame.
pub fn frame_seconds(ui: &Ui) -> f64 {
    ui.input(|input| input.stable_dt.min(0.25)).into()
}

/// Widgets at the right end of a row. A right-to-left layout would make Tab run through them backwards.
pub fn at_right(ui: &mut Ui, name: &str, contents: impl FnOnce(&mut Ui)) {
    let id = egui::Id::unique(name);
    let last_width: f32 = ui.data(|data| data.get_temp(id)).unwrap_or_default();
    ui.add_space((ui.available_width() - last_width).max(0.0));
    let width = ui
        .scope(|ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
            contents(ui)
        })
        .response
        .rect
        .width();
    if (width - last_width).abs() > 0.5 {
        ui.data_mut(|data| data.insert_temp(id, width));
        ui.ctx().request_discard("a row has changed its width");
    }
}
