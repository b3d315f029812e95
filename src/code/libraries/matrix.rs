//! Carries out the functions in the matrix libraries' tables.

use super::matrix_tables::{self, Make};
use crate::camera::call::Call;
use crate::camera::convention::{Library, Variant};
use crate::camera::function::Function;
use crate::code::language::Language;
use crate::code::recording::named::is_view;
use crate::code::run::Machine;
use crate::code::run::outside::Site;
use crate::code::value::{Factor, Matrix, Number, Value};
use crate::scene::source::{Remark, RemarkKind};
use glam::{DMat4, DVec4};

/// A call being made: its site, its library and the convention that it follows.
#[derive(Clone, Copy)]
struct Maker<'s, 'a> {
    site: &'s Site<'a>,
    library: Library,
    variant: Variant,
}

impl<'a> Machine<'a> {
    pub(super) fn call_matrix(&mut self, site: &Site<'a>) -> Option<Value<'a>> {
        let matrix = match self.language {
            Language::JavaScript => self.call_gl_matrix(site)?,
            Language::Rust => {
                let written: Vec<_> = site.path.iter().copied().chain([site.name]).collect();
                let start = self.imports.get(written[0]).map_or(&written[..1], Vec::as_slice);
                let with_glob = || [self.imports.get("*").map_or(&[][..], Vec::as_slice), &written].concat();
                let (make, variant) = matrix_tables::glam(&[start, &written[1..]].concat())
                    .or_else(|| matrix_tables::glam(&with_glob()))?;
                self.make(make, Maker { site, library: Library::Glam, variant }, &site.arguments)
            }
            _ => self.call_glm(site)?,
        };
        let value = Value::Matrix(matrix.clone());
        // It may never be put in a variable.
        let made = matrix
            .0
            .borrow()
            .iter()
            .find_map(|factor| if factor.is_lens() { Some("(lens)") } else { is_view(factor).then_some("(aim)") });
        if self.language != Language::JavaScript
            && let Some(name) = made
        {
            self.note_matrix(name, &value);
        }
        Some(value)
    }

    fn call_glm(&mut self, site: &Site<'a>) -> Option<Matrix> {
        if !matches!(site.owner(), "" | "glm") {
            return None;
        }
        let (make, variant, can_multiply) = matrix_tables::glm(site.name, self.glm_variant)?;
        let maker = Maker { site, library: Library::Glm, variant };
        let own_count = if make == Make::Like(Function::Rotate) { 2 } else { 1 };
        let moves_vector = can_multiply
            && matches!(site.arguments.first(), Some(Value::Vector(_)))
            && site.arguments.len() > own_count;
        if site.is_statement && can_multiply {
            let message = format!(
                "glm::{} returns a new matrix and leaves its argument alone, so this line does nothing. **Assign** its result.",
                site.name
            );
            self.remark(Remark::new(RemarkKind::Skipped, site.line, message));
        } else if make == Make::Like(Function::Ortho)
            && self.language == Language::C
            && site.arguments.iter().all(|it| matches!(it, Value::Number(it) if it.integer))
        {
            let message = "With only integers, glm::ortho works in integers and its scales come out as 0. It is shown as it would be with **floats**.";
            self.remark(Remark::new(RemarkKind::Skipped, site.line, message.into()));
        }
        Some(match &site.arguments[..] {
            _ if moves_vector => return None,
            // Most often for normals. It stays unknown, and is reported if it reaches the camera.
            [Value::Unknown(_)] if matches!(make, Make::Inverse | Make::Transpose) => return None,
            [onto, rest @ ..] if can_multiply && rest.len() >= own_count => {
                self.starting_matrix(onto, site.line).times(&self.make(make, maker, rest))
            }
            // PyGLM's `mat4()` is the identity.
            [] if make == Make::Entries && self.language == Language::C => self.uninitialised_matrix("mat4()"),
            arguments => self.make(make, maker, arguments),
        })
    }

    fn call_gl_matrix(&mut self, site: &Site<'a>) -> Option<Matrix> {
        if !matches!(site.owner(), "mat4" | "quat") {
            return None;
        }
        let (make, variant, has_output, has_onto) = matrix_tables::gl_matrix(site.name)?;
        if has_output && self.output_comes_last {
            return None;
        }
        let maker = Maker { site, library: Library::GlMatrix, variant };
        let Some((before, arguments)) =
            site.arguments.split_at_checked(usize::from(has_output) + usize::from(has_onto))
        else {
            // wgpu-matrix has an `identity()`. The rest cannot do without arguments in any library, and that is reported.
            return if matches!(make, Make::Identity | Make::Entries) {
                None
            } else {
                Some(self.make(make, maker, &[]))
            };
        };
        let is_matrix = |value: &Value| {
            matches!(value, Value::Matrix(_) | Value::Unknown(_))
                || matches!(value, Value::List(list) if self.lists[*list].len() == 16)
        };
        // Version 1, and wgpu-matrix, have the same names with the arguments in other places.
        if !before.iter().all(is_matrix) {
            return None;
        }
        let made = self.make(make, maker, arguments);
        let result = if has_onto { self.starting_matrix(&before[1], site.line).times(&made) } else { made };
        let result =
            if let Some(Value::Matrix(output)) = before.first() { output.overwritten_by(&result) } else { result };
        if has_output && let Some(output) = site.written.first() {
            self.assign(output, Value::Matrix(result.clone()));
        }
        Some(result)
    }

    pub(super) fn call_matrix_method(&mut self, matrix: &Matrix, site: &Site<'a>) -> Option<Value<'a>> {
        let this = Value::Matrix(matrix.clone());
        Some(match (site.name, &site.arguments[..]) {
            ("inverse", []) => Value::Matrix(matrix.inverse(site.line)),
            ("transpose", []) => self.transposed(&this),
            ("mul_mat4" | "mul_quat", [right]) => self.matrix_product(&this, right),
            ("transform_point3" | "mul_vec4" | "mul_vec3", [point]) => self.transformed(matrix, point, 1.0),
            ("transform_vector3", [vector]) => self.transformed(matrix, vector, 0.0),
            _ => return None,
        })
    }

    /// What a call multiplies onto. A variable from outside the fragment is taken to hold nothing yet.
    fn starting_matrix(&mut self, value: &Value<'a>, line: u32) -> Matrix {
        match value {
            Value::Unknown(name) if !name.ends_with(')') => {
                self.remark(Remark::new(RemarkKind::Assumed, line, format!("The text does not say what `{name}` holds before this line. It was taken to be the identity.")));
                Matrix::default()
            }
            Value::List(_) if self.flatten(value).iter().all(|entry| matches!(entry, Value::Number(zero) if zero.value == 0.0)) => {
                self.zero_matrix("This matrix is a new array, which is all zeros, and zero times anything is zero. Start from **mat4.create()**.".into())
            }
            _ => self.as_matrix(value, line),
        }
    }

    /// Takes note of a variable, if it holds a matrix.
    pub(super) fn note_matrix(&mut self, name: &str, value: &Value) {
        let Value::Matrix(matrix) = value else { return };
        self.spend(0, 30);
        self.met_camera |= !matrix.0.borrow().is_empty();
        self.named.note_held(name, matrix);
    }

    pub(super) fn uninitialised_matrix(&mut self, name: &str) -> Matrix {
        if self.glm_initialises {
            return Matrix::default();
        }
        self.zero_matrix(format!("`{name}` is used before it has a value. Since GLM 0.9.9 a new matrix holds rubbish or zeros (shown here), not the identity. Write **glm::mat4(1.0f)**."))
    }

    /// The remark shows only if these zeros end up in the scene.
    fn zero_matrix(&mut self, message: String) -> Matrix {
        let mut zeros = Call::mult_matrix(DMat4::ZERO).at_line(self.line);
        zeros.library = Library::Glm;
        self.remark(Remark {
            about: Some(zeros.clone()),
            ..Remark::new(RemarkKind::MatrixNotInitialised, self.line, message)
        });
        Matrix::of([zeros])
    }

    pub(super) fn matrix_product(&mut self, left: &Value<'a>, right: &Value<'a>) -> Value<'a> {
        let product = self.as_matrix(left, self.line).times(&self.as_matrix(right, self.line));
        self.spend(0, 2 * product.0.borrow().len());
        let has_lens = product.0.borrow().iter().any(Factor::is_lens);
        let product = Value::Matrix(product);
        if has_lens {
            self.note_matrix("(product)", &product);
            self.named.product_line = Some(self.line);
        }
        product
    }

    pub(super) fn transposed(&mut self, matrix: &Value<'a>) -> Value<'a> {
        Value::Matrix(Matrix::literal(self.as_matrix(matrix, self.line).entries().transpose(), self.line))
    }

    /// The matrix with some entries, in memory order, replaced. Negating a projection's y, as Vulkan code does, keeps it a projection.
    pub(super) fn with_entries(&mut self, matrix: &Matrix, start: usize, values: &[f64]) -> Matrix {
        let mut entries = matrix.entries().to_cols_array();
        entries[start..start + values.len()].copy_from_slice(values);
        let (changed, mut factors) = (DMat4::from_cols_array(&entries), matrix.factors());
        self.spend(0, 30 + 8 * factors.len());
        if let [only] = &mut factors[..] {
            only.call.variant.y_down ^= true;
            if only.call.function().is_projection() && Matrix::new(factors.clone()).entries() == changed {
                return Matrix::new(factors);
            }
        }
        Matrix::literal(changed, self.line)
    }

    fn make(&mut self, make: Make, maker: Maker<'_, 'a>, arguments: &[Value<'a>]) -> Matrix {
        let line = maker.site.line;
        self.spend(0, 30);
        match (make, arguments) {
            (Make::Identity, _) | (Make::Entries, []) => Matrix::default(),
            (Make::Entries, [Value::Number(diagonal)]) => {
                Matrix::literal(DMat4::from_diagonal(DVec4::splat(diagonal.value)), line)
            }
            (Make::Entries | Make::Same, [only]) => Matrix::new(self.as_matrix(only, line).factors()),
            (Make::Entries, _) => {
                let all = self.list(arguments.to_vec());
                self.as_matrix(&all, line)
            }
            (Make::Multiply, [left, right]) => self.as_matrix(left, line).times(&self.as_matrix(right, line)),
            (Make::Inverse, [only]) => self.as_matrix(only, line).inverse(line),
            (Make::Transpose, [only]) => Matrix::literal(self.as_matrix(only, line).entries().transpose(), line),
            (Make::TargetTo, _) => self.make(Make::Like(Function::LookAt), maker, arguments).inverse(line),
            (Make::Compose(parts), _) if parts.len() == arguments.len() => {
                let part = |machine: &mut Self, function| match parts
                    .iter()
                    .position(|part| *part == function)
                    .map(|index| &arguments[index..=index])
                {
                    Some([turn]) if function == Function::Rotate => machine.as_matrix(turn, line),
                    Some(given) => machine.make(Make::Like(function), maker, given),
                    None => Matrix::default(),
                };
                part(self, Function::Translate).times(&part(self, Function::Rotate)).times(&part(self, Function::Scale))
            }
            _ => Matrix::of(self.single_call(make, maker, arguments)),
        }
    }

    fn single_call(
        &mut self,
        make: Make,
        Maker { site, library, mut variant }: Maker<'_, 'a>,
        arguments: &[Value<'a>],
    ) -> Option<Call> {
        use Function::{LookAt, Ortho, Perspective, Rotate};
        let is_flat_ortho = make == Make::Like(Ortho) && library == Library::Glm && arguments.len() == 4;
        let has_no_far = |far: Option<&Value>| {
            far.is_none_or(|far| matches!(far, Value::Number(far) if far.value == f64::INFINITY || far.value == 0.0))
        };
        variant.infinite = make == Make::Endless
            || (make == Make::Like(Perspective)
                && library == Library::GlMatrix
                && arguments.len() >= 3
                && has_no_far(arguments.get(3)));
        let arguments = if variant.infinite && make != Make::Endless { &arguments[..3] } else { arguments };
        let (function, names): (_, &[&str]) = match make {
            _ if variant.infinite => (Perspective, &["fovy", "aspect", "near"]),
            Make::Like(Perspective) => (Perspective, &["fovy", "aspect", "near", "far"]),
            Make::PerspectiveFov => (Perspective, &["fovy", "width", "height", "near", "far"]),
            Make::Like(function) if function.is_projection() => {
                (function, &["left", "right", "bottom", "top", "near", "far"][..if is_flat_ortho { 4 } else { 6 }])
            }
            Make::Like(LookAt) | Make::LookTo => (LookAt, &["eye", "target", "up"]),
            Make::Like(Rotate) => (Rotate, &["angle", "axis"]),
            Make::AxisAngle => (Rotate, &["axis", "angle"]),
            Make::TurnAbout(_) => (Rotate, &["angle"]),
            Make::Like(function) => (function, &["a vector"]),
            Make::Multiply => (Function::MultMatrix, &["left", "right"]),
            Make::Compose([Rotate, _]) => (Function::MultMatrix, &["rotation", "translation"]),
            Make::Compose([Rotate, ..]) => (Function::MultMatrix, &["rotation", "translation", "scale"]),
            Make::Compose(_) => (Function::MultMatrix, &["scale", "rotation", "translation"]),
            _ => (Function::MultMatrix, &["a matrix"]),
        };
        if !self.has_count(site, arguments.len(), names) {
            return None;
        }
        let mut guesses = self.guesses(function);
        let has_angle = matches!(function, Perspective | Rotate);
        guesses[0] = if has_angle { guesses[0].to_radians() } else { guesses[0] };
        let mut numbers = self.gather(make, function, arguments, &guesses)?;
        if has_angle {
            numbers[0] = numbers[0].map(|radians| crate::numbers::significant(radians.to_degrees(), 15));
        }
        if is_flat_ortho {
            numbers.extend([-1.0, 1.0].map(Number::float));
            variant = Variant::default();
        } else if variant.infinite {
            numbers.push(numbers[2].map(|near| near * 1000.0));
        }
        if numbers.len() != function.argument_count() {
            self.skip(site.line, format!("`{}` is given a vector that does not have three parts", site.name));
            return None;
        }
        let mut call = self.camera_call(site, function, library, &numbers)?;
        call.variant = if function.is_projection() {
            variant
        } else {
            Variant { left_handed: variant.left_handed && function == LookAt, ..Variant::default() }
        };
        if function.is_projection() {
            self.check_division(&call, &numbers);
        }
        Some(call)
    }

    /// The arguments as numbers, in the order of the GL call.
    fn gather(
        &mut self,
        make: Make,
        function: Function,
        arguments: &[Value<'a>],
        guesses: &[f64],
    ) -> Option<Vec<Number>> {
        Some(match (make, arguments) {
            (Make::PerspectiveFov, [fovy, width, height, near, far]) => {
                let size = self.numbers(&[width.clone(), height.clone()], &self.assumptions.window.clone());
                let aspect = Value::Number(self.arithmetic("/", size[0].map(|it| it), size[1]));
                self.numbers(&[fovy.clone(), aspect, near.clone(), far.clone()], guesses)
            }
            _ if function.is_projection() => self.numbers(arguments, guesses),
            (Make::LookTo, [eye, direction, up]) => {
                let (eye, direction) = (self.vector(eye, &guesses[..3]), self.vector(direction, &[0.0, 0.0, -1.0]));
                let target: Vec<_> =
                    eye.iter().zip(direction).map(|(eye, along)| self.arithmetic("+", *eye, along)).collect();
                [eye, target, self.vector(up, &guesses[6..])].concat()
            }
            (Make::TurnAbout(axis), [angle]) => {
                [&[self.number(angle, 0.0)][..], &axis.to_array().map(Number::float)].concat()
            }
            (Make::Like(Function::Rotate), [angle, axis]) | (Make::AxisAngle, [axis, angle]) => {
                [vec![self.number(angle, 0.0)], self.vector(axis, &guesses[1..])].concat()
            }
            (Make::Like(_), _) => {
                arguments.iter().zip(guesses.chunks(3)).flat_map(|(vector, guess)| self.vector(vector, guess)).collect()
            }
            _ => return None,
        })
    }
}
