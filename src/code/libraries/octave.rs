//! The axes commands of Octave and MATLAB.

use crate::camera::octave::Axes;
use crate::code::recording::plot::Plot;
use crate::code::run::Machine;
use crate::code::run::outside::Site;
use crate::code::value::{Number, Value};
use crate::scene::field::Property;
use crate::scene::source::{Assumption, Remark, RemarkKind};
use glam::DVec3;

const PLOTS_IN_3D: [&str; 19] = [
    "sphere",
    "cylinder",
    "ellipsoid",
    "surf",
    "surfc",
    "surfl",
    "mesh",
    "meshc",
    "meshz",
    "plot3",
    "scatter3",
    "quiver3",
    "stem3",
    "contour3",
    "trisurf",
    "trimesh",
    "waterfall",
    "sombrero",
    "peaks",
];
const PLOTS_IN_2D: [&str; 12] = [
    "plot", "scatter", "bar", "contour", "contourf", "pcolor", "quiver", "stem", "semilogx", "semilogy", "loglog",
    "imagesc",
];
/// These draw without resetting the axes.
const ADDITIONS: [&str; 3] = ["line", "patch", "surface"];
const NOT_MODELLED: [&str; 8] =
    ["subplot", "colorbar", "camlookat", "camdolly", "campan", "zoom", "tiledlayout", "imshow"];
const OTHERS: [&str; 14] = [
    "figure", "axes", "axis", "view", "set", "get", "gca", "gcf", "hold", "clf", "cla", "camorbit", "camroll",
    "camzoom",
];
/// Each command with the property that it sets.
const SHORTHANDS: [(&str, &str); 10] = [
    ("xlim", "xlim"),
    ("ylim", "ylim"),
    ("zlim", "zlim"),
    ("daspect", "dataaspectratio"),
    ("pbaspect", "plotboxaspectratio"),
    ("campos", "cameraposition"),
    ("camtarget", "cameratarget"),
    ("camup", "cameraupvector"),
    ("camva", "cameraviewangle"),
    ("camproj", "projection"),
];
const PROPERTIES: [(&str, Property); 6] = [
    ("dataaspectratio", Property::DataAspect),
    ("plotboxaspectratio", Property::PlotBoxAspect),
    ("cameraposition", Property::Eye),
    ("cameratarget", Property::Target),
    ("cameraupvector", Property::Up),
    ("cameraviewangle", Property::ViewAngle),
];

pub fn is_command(name: &str) -> bool {
    [&PLOTS_IN_3D[..], &PLOTS_IN_2D, &ADDITIONS, &NOT_MODELLED, &OTHERS].iter().any(|names| names.contains(&name))
        || SHORTHANDS.iter().any(|(command, _)| *command == name)
}

/// Whether a handle is the axes': it came from `gca` or `axes`, or from outside the text under a name that says so.
fn is_axes(handle: &str) -> bool {
    let name = handle.trim_end_matches(|letter: char| letter.is_ascii_digit()).to_lowercase();
    matches!(&*name, "gca" | "ax" | "hax" | "h" | "ha" | "haxes")
}

fn axis_named(name: &str, ending: &str) -> Option<usize> {
    ["x", "y", "z"].iter().position(|axis| name.strip_prefix(axis) == Some(ending))
}

impl<'a> Machine<'a> {
    /// The axes as they stand. Limits on auto follow the data, which is not run, so they are assumptions.
    pub(super) fn current_axes(&mut self) -> Axes {
        self.spend(0, 60);
        let mut axes = Axes { figure: self.assumptions.window.map(|side| side as u32), ..self.plot.axes.clone() };
        for axis in (0..3).filter(|&axis| !self.plot.manual_limits[axis]) {
            let usual = if axes.log[axis] { [0.1, 1.0] } else { [0.0, 1.0] };
            axes.limits[axis] = self.plot.data[axis].map_or(usual, |(line, range)| {
                let range = if axes.log[axis] && range[0] <= 0.0 { usual } else { range };
                [0, 1].map(|end| {
                    let number = self.assumptions.assume(Assumption::plot_limit_names(axis)[end], range[end], line);
                    self.assumptions.mark_used(number.taint);
                    number.value
                })
            });
        }
        axes
    }

    fn change_axes(&mut self, line: u32, change: impl FnOnce(&mut Axes)) {
        let mut axes = self.current_axes();
        change(&mut axes);
        let vectors = [
            axes.eye,
            axes.target,
            axes.up,
            axes.data_aspect,
            axes.plot_box_aspect,
            axes.view_angle_degrees.map(DVec3::splat),
        ];
        if vectors.into_iter().flatten().all(DVec3::is_finite) {
            self.plot.axes = axes
        } else {
            self.skip(line, "The camera is undefined when this runs")
        }
    }

    pub(super) fn call_octave(&mut self, site: &Site<'a>) -> Option<Value<'a>> {
        let (name, line) = (site.name, site.line);
        let makes_data =
            matches!(name, "peaks" | "sombrero" | "sphere" | "cylinder" | "ellipsoid") && !site.is_statement;
        if !is_command(name) || makes_data {
            return None;
        }
        (self.plot.is_used, self.met_camera) = (true, true);
        let is_handle = |value: &Value| matches!(value, Value::Unknown(handle) if is_axes(handle));
        let arguments = if name != "set" && name != "get" && site.arguments.first().is_some_and(is_handle) {
            &site.arguments[1..]
        } else {
            &site.arguments[..]
        };
        match (name, arguments) {
            ("gca" | "gcf", _) => return Some(Value::unknown(name)),
            ("figure" | "axes" | "clf", _) => {
                let selects = matches!(arguments, [Value::Unknown(_) | Value::Number(_)]) && name == "axes";
                if !selects {
                    self.plot = Plot { is_used: true, ..Plot::default() };
                }
                let handle = if name == "axes" { "gca" } else { "gcf" };
                self.set_properties(handle, &arguments[arguments.len() % 2..], line);
                return Some(Value::unknown(handle));
            }
            ("set", [handle, pairs @ ..]) => {
                self.set_properties(if let Value::Unknown(handle) = handle { handle } else { "other" }, pairs, line)
            }
            ("set", []) => {}
            ("get", [_, Value::Text(property)]) => return Some(self.property(&property.to_lowercase())),
            ("hold", _) => {
                self.plot.holds = arguments.first().map_or(!self.plot.holds, |state| state.constant() != "OFF")
            }
            ("cla", _) => self.plot.data = [None; 3],
            ("axis", _) => arguments.iter().for_each(|argument| self.axis_option(argument, line)),
            ("view", []) => return Some(self.property("view")),
            ("view", _) => self.view(site, arguments).unwrap_or_default(),
            ("camorbit" | "camroll" | "camzoom", _) => self.move_camera(site, arguments).unwrap_or_default(),
            ("subplot", _) => {
                self.plot = Plot { is_used: true, ..Plot::default() };
                self.skip(line, "Where `subplot` puts the axes in the figure is not modelled");
                return Some(Value::unknown("gca"));
            }
            _ if NOT_MODELLED.contains(&name) => {
                self.skip(line, format!("`{name}` changes the axes in a way that is not modelled"))
            }
            _ => match (SHORTHANDS.iter().find(|(command, _)| *command == name), arguments) {
                (Some((_, property)), []) => return Some(self.property(property)),
                (Some((_, property)), [Value::Text(mode)]) if name != "camproj" => {
                    self.set_property("gca", &format!("{property}mode"), &Value::Text(mode), line)
                }
                (Some((_, property)), [value]) => self.set_property("gca", property, value, line),
                (Some(_), _) => drop(self.has_count(site, arguments.len(), &["one vector, in square brackets"])),
                (None, _) if name == "get" => {}
                (None, _) => {
                    self.add_plot(name, arguments, line);
                }
            },
        }
        Some(Value::unknown(&format!("{name}()")))
    }

    fn add_plot(&mut self, name: &str, arguments: &[Value<'a>], line: u32) {
        let in_3d = PLOTS_IN_3D.contains(&name);
        if !self.plot.holds && !ADDITIONS.contains(&name) {
            let log = [matches!(name, "semilogx" | "loglog"), matches!(name, "semilogy" | "loglog"), false];
            let view = if in_3d { [-37.5, 30.0] } else { [0.0, 90.0] };
            let axes = Axes {
                view,
                log,
                reversed: [false, name == "imagesc", false],
                position: self.plot.axes.position,
                ..Axes::default()
            };
            self.plot = Plot { axes, is_used: true, ..Plot::default() };
        }
        let dimensions = if in_3d || name == "surface" { 3 } else { 2 };
        let series: Vec<_> = arguments.iter().take_while(|argument| !matches!(argument, Value::Text(_))).collect();
        for axis in 0..dimensions {
            let values = if series.len() >= dimensions { self.flatten(series[axis]) } else { Vec::new() };
            let known = values.iter().filter_map(|value| {
                if let Value::Number(number) = value { Some(number.value).filter(|it| it.is_finite()) } else { None }
            });
            let earlier = self.plot.data[axis].map_or([f64::MAX, f64::MIN], |(_, range)| range);
            let [low, high] = known
                .fold(earlier, |[low, high], value| [low.min(value), high.max(value)])
                .map(|end| crate::numbers::significant(end, 3));
            self.plot.data[axis] =
                Some((line, if low < high && (high - low).is_finite() { [low, high] } else { [0.0, 1.0] }));
        }
    }

    /// Exactly as many numbers as there are guesses.
    fn octave_numbers(&mut self, what: &str, value: &Value<'a>, guesses: &[f64], line: u32) -> Option<Vec<f64>> {
        let numbers: Vec<Number> = if matches!(value, Value::Number(_)) || guesses.len() == 1 {
            vec![self.number(value, guesses[0])]
        } else {
            self.vector(value, guesses)
        };
        if numbers.len() != guesses.len() {
            let message = format!(
                "{what} takes {} numbers, but has {} here. Octave would stop with an error, so it was left out.",
                guesses.len(),
                numbers.len()
            );
            self.remark(Remark::new(RemarkKind::ArgumentCount, line, message));
            return None;
        }
        self.for_camera(&numbers, what, line)
    }

    fn view(&mut self, site: &Site, arguments: &[Value<'a>]) -> Option<()> {
        let given = self.list(arguments.to_vec());
        let count = self.flatten(&given).len();
        let unknown_pair = matches!(arguments, [Value::Unknown(_)]);
        let (value, guesses): (_, &[f64]) = if unknown_pair {
            (&arguments[0], &[-37.5, 30.0])
        } else {
            (&given, &[-37.5, 30.0, 1.0][..count.clamp(1, 3)])
        };
        let value = if count == 1 && !unknown_pair { arguments.first()? } else { value };
        match self.octave_numbers("view", value, guesses, site.line)?[..] {
            [2.0] => self.plot.axes.view = [0.0, 90.0],
            [3.0] => self.plot.axes.view = [-37.5, 30.0],
            [azimuth, elevation] => self.plot.axes.view = [azimuth, elevation],
            [x, y, z] => self.plot.axes.view_from(DVec3::new(x, y, z)),
            _ => drop(self.has_count(site, 1, &["azimuth", "elevation"])),
        }
        Some(())
    }

    fn move_camera(&mut self, site: &Site, arguments: &[Value<'a>]) -> Option<()> {
        let names: &[&str] = if site.name == "camorbit" { &["theta", "phi"] } else { &["an amount"] };
        if arguments.len() > names.len() && matches!(arguments[names.len()], Value::Text(_)) {
            self.skip(site.line, "`camorbit` about another axis is not modelled");
            return Some(());
        }
        if !self.has_count(site, arguments.len(), names) {
            return None;
        }
        let numbers = self.numbers(arguments, &[if site.name == "camzoom" { 1.0 } else { 0.0 }]);
        let amounts = self.for_camera(&numbers, site.name, site.line)?;
        self.change_axes(site.line, |axes| match site.name {
            "camorbit" => axes.orbit(amounts[0], amounts[1]),
            "camroll" => axes.roll(amounts[0]),
            _ => axes.zoom(amounts[0]),
        });
        Some(())
    }

    fn axis_option(&mut self, option: &Value<'a>, line: u32) {
        let Value::Text(word) = option else {
            let count =
                self.items(option).map_or(6, |items| if items.len() % 2 == 0 { items.len().clamp(2, 8) } else { 6 });
            let limits = self.octave_numbers("axis", option, &[0.0, 1.0].repeat(count / 2), line).unwrap_or_default();
            for (axis, pair) in limits.as_chunks().0.iter().enumerate().take(3) {
                (self.plot.axes.limits[axis], self.plot.manual_limits[axis]) = (*pair, true);
            }
            return;
        };
        let axes = &mut self.plot.axes;
        match word.to_lowercase().as_str() {
            "equal" | "image" => (axes.data_aspect, axes.plot_box_aspect) = (Some(DVec3::ONE), None),
            "square" => (axes.data_aspect, axes.plot_box_aspect) = (None, Some(DVec3::ONE)),
            "normal" => (axes.data_aspect, axes.plot_box_aspect) = (None, None),
            "vis3d" => self.change_axes(line, Axes::freeze_aspect_ratios),
            "ij" | "xy" => axes.reversed[1] = word.eq_ignore_ascii_case("ij"),
            "auto" | "tight" => self.plot.manual_limits = [false; 3],
            "manual" => {
                self.change_axes(line, |_| {});
                self.plot.manual_limits = [true; 3];
            }
            other if ["on", "off", "tic", "label", "no"].iter().any(|start| other.starts_with(start)) => {}
            _ => self.skip(line, format!("`axis {word}` is not modelled")),
        }
    }

    fn set_properties(&mut self, handle: &str, pairs: &[Value<'a>], line: u32) {
        for pair in pairs.chunks(2) {
            match pair {
                [Value::Text(name), value] => self.set_property(handle, name, value, line),
                _ => self.skip(line, "This is not a list of property names and values"),
            }
        }
    }

    /// Names are in any letter case. The position is a figure's if the handle is one, or if it is in pixels.
    pub(super) fn set_property(&mut self, handle: &str, name: &str, value: &Value<'a>, line: u32) {
        let name = name.to_lowercase();
        let (word, name) = (value.constant(), name.as_str());
        let property = |name: &str| PROPERTIES.iter().find(|(known, _)| *known == name).map(|(_, property)| *property);
        let is_figure = ["gcf", "f", "hf", "fig", "hfig"].contains(&&*handle.to_lowercase());
        if !is_figure
            && !is_axes(handle)
            && (name.ends_with("position") && !name.starts_with("cam") || name == "units" || handle.ends_with(')'))
        {
            return;
        } else if let Some(axis) = axis_named(name, "lim") {
            let limits = self.octave_numbers(name, value, &[0.0, 1.0], line);
            limits.into_iter().for_each(|limits| {
                (self.plot.axes.limits[axis], self.plot.manual_limits[axis]) = ([limits[0], limits[1]], true)
            });
        } else if let Some(axis) = axis_named(name, "limmode") {
            self.change_axes(line, |_| {});
            self.plot.manual_limits[axis] = word == "MANUAL";
        } else if let Some(axis) = axis_named(name, "dir") {
            self.plot.axes.reversed[axis] = word.starts_with("REV");
        } else if let Some(axis) = axis_named(name, "scale") {
            self.plot.axes.log[axis] = word == "LOG";
        } else if let Some(property) = property(name) {
            let guess = property.value(&Axes { view: [-37.5, 30.0], ..Axes::default() }).to_array();
            let given =
                self.octave_numbers(name, value, &guess[..if property == Property::ViewAngle { 1 } else { 3 }], line);
            given.into_iter().for_each(|parts| {
                property
                    .set(&mut self.plot.axes, Some(DVec3::from_array([0, 1, 2].map(|axis| parts[axis % parts.len()]))))
            });
        } else if let Some(property) = name.strip_suffix("mode").and_then(property) {
            self.change_axes(line, |axes| property.set(axes, (word == "MANUAL").then(|| property.value(axes))));
        } else if name == "view" {
            self.octave_numbers(name, value, &[-37.5, 30.0], line)
                .into_iter()
                .for_each(|view| self.plot.axes.view = [view[0], view[1]]);
        } else if name == "projection" {
            self.plot.axes.perspective = word.starts_with("PERSP");
        } else if name == "units" {
            self.plot.other_units = word != if handle == "gca" { "NORMALIZED" } else { "PIXELS" };
        } else if matches!(name, "position" | "outerposition") {
            self.set_position(handle, name, value, line);
        } else if name.starts_with("cam") || name.contains("aspect") {
            self.skip(line, format!("`{name}` is no property of an axes"));
        } else {
            return;
        }
        (self.plot.is_used, self.met_camera) = (true, true);
    }

    fn set_position(&mut self, handle: &str, name: &str, value: &Value<'a>, line: u32) {
        let Some(position @ [_, _, width, height]) = self
            .octave_numbers(name, value, &Axes::default().position, line)
            .and_then(|it| <[f64; 4]>::try_from(it).ok())
        else {
            return;
        };
        if name != "position" || self.plot.other_units {
            self.skip(line, "Only `position`, in its usual units, is modelled");
        } else if !is_axes(handle) || (handle != "gca" && width > 2.0) {
            [width, height]
                .into_iter()
                .enumerate()
                .for_each(|(side, length)| self.set_window_side(side, &Value::float(length)));
        } else {
            self.plot.axes.position = position;
        }
    }

    fn property(&mut self, name: &str) -> Value<'a> {
        let axes = self.current_axes();
        match (PROPERTIES.iter().find(|(known, _)| *known == name), axis_named(name, "lim")) {
            (Some((_, Property::ViewAngle)), _) => Value::float(Property::ViewAngle.value(&axes).x),
            (Some((_, property)), _) => Value::floats(&property.value(&axes).to_array()),
            (_, Some(axis)) => Value::floats(&axes.limits[axis]),
            _ if name == "view" => Value::floats(&axes.view),
            _ => Value::unknown(name),
        }
    }
}
