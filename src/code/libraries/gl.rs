//! Turns the calls of fixed-function OpenGL, GLU and GLUT into commands.

use super::gl_table::{Op, split, without_prefix};
use crate::camera::convention::{Api, Library};
use crate::camera::function::Function;
use crate::code::recording::gl::{Command, Primitive};
use crate::code::run::Machine;
use crate::code::run::outside::Site;
use crate::code::value::{Factor, Matrix, Number, Value};
use crate::scene::color::Color;
use crate::scene::object::{Object, Shape};
use glam::DVec3;

impl<'a> Machine<'a> {
    pub(super) fn call_gl(&mut self, site: &Site<'a>) -> Option<Value<'a>> {
        let capitalised;
        let name = match without_prefix(site.name) {
            Some(name) => name,
            // `GL.Translate` in C#, `gl.viewport` in WebGL.
            None if without_prefix(&site.owner().to_lowercase())
                .is_some_and(|rest| rest.bytes().all(|it| it.is_ascii_digit())) =>
            {
                let (first, rest) = site.name.split_at_checked(1)?;
                capitalised = first.to_uppercase() + rest;
                &capitalised
            }
            None => return None,
        };
        let (op, suffix) = split(name)?;
        // Android's GLU takes the context first.
        let takes_context = matches!(site.arguments.first(), Some(Value::Unknown(first)) if matches!(&**first, "gl" | "gl10" | "unused"));
        self.gl.is_called = true;
        let arguments = &site.arguments[usize::from(takes_context)..];
        if self.has_gl_count(op, suffix, site, arguments) {
            self.perform(op, suffix, site, arguments);
        }
        Some(if op == Op::Get {
            Value::Matrix(self.gl.matrix_named(&site.arguments.first()?.constant())?)
        } else {
            Value::float(0.0)
        })
    }

    fn perform(&mut self, op: Op, suffix: &str, site: &Site<'a>, arguments: &[Value<'a>]) -> Option<()> {
        let first_constant = arguments.first().map(Value::constant).unwrap_or_default();
        let command = match op {
            Op::Multiply(function) => {
                let numbers = self.spread(
                    site,
                    arguments,
                    &crate::scene::controls::argument_names(function),
                    &self.guesses(function),
                )?;
                self.multiplication(site, function, &numbers)?
            }
            Op::Ortho2D => {
                let sides =
                    self.spread(site, arguments, &["left", "right", "bottom", "top"], &self.guesses(Function::Ortho))?;
                self.multiplication(
                    site,
                    Function::Ortho,
                    &[&sides[..], &[Number::float(-1.0), Number::float(1.0)]].concat(),
                )?
            }
            Op::Matrix { load, transpose } => {
                let given = if transpose { self.transposed(arguments.first()?) } else { arguments.first()?.clone() };
                let factors = self.as_matrix(&given, site.line).factors();
                if load { Command::Load(factors) } else { Command::Multiply(factors) }
            }
            Op::LoadIdentity => Command::Load(Vec::new()),
            Op::Mode => self.matrix_mode(site, arguments.first()?)?,
            Op::Push => Command::Push,
            Op::Pop => Command::Pop,
            Op::Viewport => Command::Viewport(self.viewport(site, arguments)?.map(f64::trunc)),
            Op::DepthRange => {
                Command::DepthRange(self.finite(site, arguments, &["near", "far"], &[0.0, 1.0])?.try_into().ok()?)
            }
            Op::ClipControl => {
                let (zero_to_one, upper_left) =
                    (arguments.get(1)?.constant() == "ZEROTOONE", first_constant == "UPPERLEFT");
                // With both, GL draws Vulkan's picture.
                self.gl.upper_left = upper_left && zero_to_one;
                self.gl.api = Some(if zero_to_one { Api::OpenGlZeroToOne } else { Api::OpenGl });
                return (upper_left && !zero_to_one)
                    .then(|| self.skip(site.line, "An upper-left origin with depths from −1 to 1 is not modelled"));
            }
            Op::Switch(on) if first_constant == "DEPTHTEST" => Command::DepthTest(on),
            Op::Switch(_) => return None,
            Op::ClearColor => return self.color(arguments, "").map(|color| self.gl.clear_color = color),
            Op::Color => Command::Color(self.color(arguments, suffix)?),
            Op::Begin => Command::Begin(Primitive::named(&first_constant)),
            Op::Vertex => Command::Vertex(self.vertex(site, arguments, suffix)?),
            Op::End => Command::End,
            Op::Rect => {
                let [left, bottom, right, top] =
                    self.finite(site, arguments, &["x1", "y1", "x2", "y2"], &[0.0, 0.0, 1.0, 1.0])?.try_into().ok()?;
                self.command(Command::Begin(Primitive::Fan));
                [[left, bottom], [right, bottom], [right, top], [left, top]]
                    .into_iter()
                    .for_each(|[x, y]| self.command(Command::Vertex(DVec3::new(x, y, 0.0))));
                Command::End
            }
            Op::Shape(shape, count) => {
                if !self.has_count(
                    site,
                    arguments.len(),
                    &["size", "size or slices", "slices or stacks", "stacks"][..count],
                ) {
                    return None;
                }
                match (shape, arguments) {
                    // glutSolidCylinder has one radius, where gluCylinder has one for each end.
                    (Shape::Cylinder, [radius, height, ..]) => {
                        self.shape(site, shape, &[radius, radius, height].map(Value::clone))?
                    }
                    _ => self.shape(site, shape, arguments)?,
                }
            }
            Op::Quadric(shape) => self.shape(site, shape, arguments.get(1..)?)?,
            Op::NewList => {
                self.gl.start_list(list_key(arguments.first()?), arguments.get(1)?.constant() == "COMPILEANDEXECUTE");
                return Some(());
            }
            Op::EndList => {
                self.gl.end_list();
                return Some(());
            }
            Op::CallList => Command::CallList(list_key(arguments.first()?)),
            Op::Get => {
                return self
                    .gl
                    .matrix_named(&first_constant)
                    .zip(site.written.get(1))
                    .map(|(matrix, target)| self.assign(target, Value::Matrix(matrix)));
            }
            Op::Draw(_) => {
                self.draw_stand_in(site.line);
                return Some(());
            }
            Op::Unsupported => {
                self.skip(site.line, format!("`{}` is not modelled", site.name));
                return Some(());
            }
        };
        self.command(command);
        Some(())
    }

    /// The arguments as numbers, a vector standing for its parts.
    fn spread(&mut self, site: &Site, arguments: &[Value<'a>], names: &[&str], guesses: &[f64]) -> Option<Vec<Number>> {
        let mut flat: Vec<_> = arguments.iter().flat_map(|argument| self.flatten(argument)).collect();
        if let ([only @ Value::Unknown(_)], 3) = (&flat[..], names.len()) {
            flat = self.vector(only, guesses).into_iter().map(Value::Number).collect();
        }
        self.has_count(site, flat.len(), names).then(|| self.numbers(&flat, guesses))
    }

    fn finite(&mut self, site: &Site, arguments: &[Value<'a>], names: &[&str], guesses: &[f64]) -> Option<Vec<f64>> {
        let numbers = self.spread(site, arguments, names, guesses)?;
        self.for_camera(&numbers, site.name, site.line)
    }

    pub(super) fn viewport(&mut self, site: &Site, arguments: &[Value<'a>]) -> Option<[f64; 4]> {
        let [width, height] = self.assumptions.window;
        self.finite(site, arguments, &["x", "y", "width", "height"], &[0.0, 0.0, width, height])?.try_into().ok()
    }

    fn multiplication(&mut self, site: &Site, function: Function, numbers: &[Number]) -> Option<Command> {
        let call = self.camera_call(site, function, Library::Gl, numbers)?;
        if function.is_projection() {
            self.check_division(&call, numbers);
        }
        Some(Command::Multiply(vec![Factor { call, role: None }]))
    }

    fn matrix_mode(&mut self, site: &Site, mode: &Value<'a>) -> Option<Command> {
        let by_number = if let Value::Number(number) = mode {
            Some(number.value - f64::from(0x1700)).filter(|mode| [0.0, 1.0, 2.0].contains(mode))
        } else {
            None
        };
        let by_name = ["MODELVIEW", "PROJECTION", "TEXTURE"].iter().position(|name| *name == mode.constant());
        let stack = by_name.or(by_number.map(|mode| mode as usize));
        if stack.is_none() && !mode.constant().ends_with("MATRIX") {
            self.skip(site.line, "This matrix mode is not GL_MODELVIEW or GL_PROJECTION");
        } else if stack.is_none() {
            self.skip(site.line, "A mode that ends in _MATRIX is for glGet. Real GL ignores it here");
        }
        stack.map(Command::Mode)
    }

    fn color(&mut self, arguments: &[Value<'a>], suffix: &str) -> Option<Color> {
        let parts: Vec<_> = arguments.iter().flat_map(|argument| self.flatten(argument)).collect();
        let full = match suffix.trim_start_matches(['3', '4']).trim_end_matches('v') {
            "ub" => 255.0,
            "b" => 127.0,
            "us" => 65_535.0,
            "s" => 32_767.0,
            "i" | "ui" => f64::from(i32::MAX),
            _ => 1.0,
        };
        // A colour cannot move the camera, so an unknown one is simply grey.
        let part =
            |index: usize| Some(if let Value::Number(number) = parts.get(index)? { number.value / full } else { 0.7 });
        Some(Color::from_fractions([part(0)?, part(1)?, part(2)?]))
    }

    fn vertex(&mut self, site: &Site, arguments: &[Value<'a>], suffix: &str) -> Option<DVec3> {
        let count = suffix.chars().next().and_then(|digit| digit.to_digit(10)).map(|count| count as usize);
        let numbers = match arguments {
            // A pointer may be to a longer array, and JOGL adds an offset.
            [vector, ..] if suffix.ends_with('v') || arguments.len() == 1 => {
                self.vector(vector, &[0.0; 4][..count.unwrap_or(3)]).into_iter().take(count.unwrap_or(4)).collect()
            }
            _ => self.spread(
                site,
                arguments,
                &["x", "y", "z", "w"][..count.unwrap_or(arguments.len().clamp(2, 4))],
                &[],
            )?,
        };
        let parts = self.for_camera(&numbers, site.name, site.line)?;
        let point = DVec3::new(*parts.first()?, *parts.get(1)?, parts.get(2).copied().unwrap_or(0.0))
            / parts.get(3).copied().unwrap_or(1.0);
        Some(if suffix.contains(['i', 's']) { point.trunc() } else { point })
            .filter(|point| point.as_vec3().is_finite())
    }

    fn shape(&mut self, site: &Site, shape: Shape, arguments: &[Value<'a>]) -> Option<Command> {
        let numbers = self.numbers(arguments.get(..shape.usual_size().len())?, shape.usual_size());
        let size = self.for_camera(&numbers, site.name, site.line)?;
        Some(Command::Shape(Box::new(Object { size, wire: site.name.contains("Wire"), ..Object::new(shape) })))
    }

    /// The matrix that a value stands for. What is unknown counts as the identity, and is reported.
    pub(super) fn as_matrix(&mut self, value: &Value<'a>, line: u32) -> Matrix {
        if let Value::Matrix(matrix) = value {
            return matrix.clone();
        }
        let entries = self.flatten(value);
        if entries.len() != 16 || entries.iter().all(|entry| matches!(entry, Value::Unknown(_))) {
            let name = if let Some(Value::Unknown(name)) = entries.first() {
                format!("The matrix `{}`", name.trim_end_matches("[0]"))
            } else {
                "This matrix".into()
            };
            self.skip(line, format!("{name} has no sixteen entries that the text gives"));
            return Matrix::default();
        }
        let numbers = self.numbers(&entries, &self.guesses(Function::MultMatrix));
        self.for_camera(&numbers, "the matrix", line)
            .map_or_else(Matrix::default, |entries| Matrix::literal(glam::DMat4::from_cols_slice(&entries), line))
    }
}

fn list_key(list: &Value) -> String {
    if let Value::Number(number) = list { number.value.to_string() } else { list.constant() }
}
