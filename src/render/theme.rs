//! Fonts and the look of egui's own widgets.

use crate::drawing::palette::Palette;
use crate::scene::color::Color;
use crate::typeset::{Face, Font};
use egui::{Color32, FontData, FontDefinitions, FontFamily, FontId, Stroke, TextStyle, Theme, vec2};

pub const REGULAR: &[u8] = include_bytes!("../../assets/fonts/Inter-Regular.otf");
pub const BOLD: &[u8] = include_bytes!("../../assets/fonts/Inter-SemiBold.otf");
pub const MONO: &[u8] = include_bytes!("../../assets/fonts/JetBrainsMono-Medium.ttf");
pub const SIGNS: &[u8] = include_bytes!("../../assets/fonts/DejaVuSans.ttf");

pub const MATHS: &[u8] = include_bytes!("../../assets/fonts/LatinModernMath-Subset.otf");

pub fn color(Color([red, green, blue, alpha]): Color) -> Color32 {
    Color32::from_rgba_unmultiplied(red, green, blue, alpha)
}

pub fn regular(size: f32) -> FontId {
    FontId::proportional(size)
}

pub fn bold(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name("bold".into()))
}

pub fn mono(size: f32) -> FontId {
    FontId::monospace(size)
}

fn maths(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name("maths".into()))
}

pub fn font(font: Font) -> FontId {
    match font.face {
        Face::Regular => regular(font.size),
        Face::Bold => bold(font.size),
        Face::Mono => mono(font.size),
        Face::Maths => maths(font.size),
    }
}

pub fn palette(ui: &egui::Ui) -> &'static Palette {
    Palette::of(ui.visuals().dark_mode)
}

pub fn install(context: &egui::Context) {
    let mut fonts = FontDefinitions::empty();
    for (name, bytes) in [("regular", REGULAR), ("bold", BOLD), ("mono", MONO), ("signs", SIGNS), ("maths", MATHS)] {
        fonts.font_data.insert(name.into(), FontData::from_static(bytes).into());
    }
    let families = [
        (FontFamily::Proportional, &["regular", "signs"][..]),
        (bold(1.0).family, &["bold", "signs"]),
        (FontFamily::Monospace, &["mono", "regular", "signs"]),
        (maths(1.0).family, &["maths", "regular", "signs"]),
    ];
    fonts.families.extend(families.map(|(family, names)| (family, names.iter().map(|&name| name.into()).collect())));
    context.set_fonts(fonts);
    for theme in [Theme::Light, Theme::Dark] {
        context.style_mut_of(theme, |style| restyle(style, Palette::of(theme == Theme::Dark)));
    }
}

fn restyle(style: &mut egui::Style, palette: &Palette) {
    style.text_styles.extend([
        (TextStyle::Body, regular(14.5)),
        (TextStyle::Button, regular(14.5)),
        (TextStyle::Small, regular(12.5)),
        (TextStyle::Heading, bold(19.0)),
        (TextStyle::Monospace, mono(13.5)),
    ]);
    style.drag_value_text_style = TextStyle::Monospace;
    style.interaction.selectable_labels = false;
    style.spacing.item_spacing = vec2(6.0, 4.0);
    style.spacing.button_padding = vec2(8.0, 4.0);
    style.spacing.interact_size.y = 20.0;
    style.spacing.tooltip_width = 340.0;
    style.spacing.scroll.dormant_handle_opacity = 0.35;
    style.spacing.scroll.floating_width = 4.0;

    let visuals = &mut style.visuals;
    let well = color(palette.paper.mixed(palette.grid, 0.18));
    (visuals.panel_fill, visuals.window_fill) = (color(palette.paper), color(palette.paper));
    (visuals.extreme_bg_color, visuals.faint_bg_color) = (well, well);
    visuals.window_stroke = Stroke::new(1.0, color(palette.rule));
    (visuals.window_corner_radius, visuals.menu_corner_radius) = (10.into(), 8.into());
    visuals.popup_shadow = egui::Shadow { offset: [0, 4], blur: 16, spread: 0, color: Color32::from_black_alpha(40) };
    visuals.weak_text_color = Some(color(palette.muted));
    visuals.hyperlink_color = color(palette.severities[2]);
    visuals.selection.bg_fill = color(palette.paper.mixed(palette.severities[2], 0.22));
    visuals.selection.stroke = Stroke::new(1.5, color(palette.ink));
    // A blinking cursor would draw frames while nothing changes.
    visuals.text_cursor.blink = false;
    let widgets = &mut visuals.widgets;
    let states = [
        (&mut widgets.noninteractive, 0.0),
        (&mut widgets.inactive, 0.18),
        (&mut widgets.hovered, 0.32),
        (&mut widgets.open, 0.32),
        (&mut widgets.active, 0.45),
    ];
    for (widget, shade) in states {
        widget.bg_fill = color(palette.paper.mixed(palette.grid, shade));
        widget.weak_bg_fill = widget.bg_fill;
        widget.bg_stroke = Stroke::NONE;
        widget.fg_stroke = Stroke::new(1.6, color(palette.ink));
        widget.corner_radius = 5.into();
        widget.expansion = 0.0;
    }
    widgets.noninteractive.bg_stroke = Stroke::new(1.0, color(palette.rule));
}
