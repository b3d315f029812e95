//! Carries out GL's commands on its state, now or from a display list.

use crate::code::recording::gl::{Command, Draw, Open, Primitive, Snapshot};
use crate::code::run::Machine;
use crate::code::value::shorten;
use crate::scene::color::Color;
use crate::scene::file::MAX_OBJECTS;
use crate::scene::mesh::MeshFile;
use crate::scene::object::{Object, Shape};
use crate::scene::source::{Remark, RemarkKind};

/// With their triangles and colours, about what a scene file can hold.
const MOST_VERTICES: usize = 15_000;
/// The least that GL promises for the modelview stack, and for nested lists.
const STACK_DEPTH: usize = 32;
const LIST_DEPTH: usize = 64;

impl Machine<'_> {
    pub(super) fn command(&mut self, command: Command) {
        if let Some((_, commands, also_runs)) = &mut self.gl.recording {
            commands.push(command.clone());
            if !(*also_runs & self.reserve(2)) {
                return;
            }
        }
        self.apply(command);
    }

    fn apply(&mut self, command: Command) {
        self.met_camera |= !matches!(command, Command::DepthTest(_) | Command::Color(_));
        self.spend(0, 1 + if matches!(command, Command::Push) { self.gl.current[self.gl.mode].len() } else { 0 });
        let gl = &mut self.gl;
        gl.uses_stacks |= matches!(command, Command::Load(_) | Command::Multiply(_) | Command::Mode(_));
        let (current, pushed) = (&mut gl.current[gl.mode], &mut gl.pushed[gl.mode]);
        match command {
            Command::Mode(mode) => gl.mode = mode,
            Command::Load(factors) => *current = factors,
            Command::Multiply(factors) => {
                current.extend(factors);
                shorten(current);
            }
            Command::Push if pushed.len() < STACK_DEPTH => pushed.push(current.clone()),
            Command::Push => {}
            Command::Pop => pushed.pop().into_iter().for_each(|below| *current = below),
            Command::Viewport(viewport) => gl.settings.viewport = Some(viewport),
            Command::DepthRange(range) => gl.settings.depth_range = Some(range),
            Command::DepthTest(on) => gl.settings.depth_test = on,
            Command::Color(color) => gl.color = Some(color),
            Command::Begin(primitive) => {
                self.end_primitive();
                self.gl.open = Some(Open { primitive, vertices: Vec::new(), line: self.line });
            }
            Command::Vertex(_) if gl.vertices >= MOST_VERTICES => {
                self.not_shown(format!("Only the first {MOST_VERTICES} vertices are shown."))
            }
            Command::Vertex(position) => {
                gl.vertices += 1;
                // A fragment may start after its glBegin.
                gl.open
                    .get_or_insert(Open { primitive: Primitive::Triangles, vertices: Vec::new(), line: self.line })
                    .vertices
                    .push((position, gl.color.unwrap_or(Color::WHITE)));
            }
            Command::End => self.end_primitive(),
            Command::Shape(object) => self.draw(Object { color: self.gl.color, ..*object }, self.line),
            Command::CallList(key) => self.call_list(&key),
        }
    }

    fn call_list(&mut self, key: &str) {
        let Some(commands) = self.gl.lists.get(key).cloned() else { return self.draw_stand_in(self.line) };
        self.gl.list_depth += 1;
        for command in commands.iter() {
            if self.gl.list_depth > LIST_DEPTH || !self.spend(1, 0) {
                break;
            }
            self.apply(command.clone());
        }
        self.gl.list_depth -= 1;
    }

    pub(super) fn end_primitive(&mut self) {
        let Some(Open { primitive, vertices, line }) = self.gl.open.take().filter(|open| !open.vertices.is_empty())
        else {
            return;
        };
        let camera = self.snapshot();
        // Primitives drawn one after another with the same matrices are one object.
        if !self.gl.draws.last().is_some_and(|last| last.object.shape == Shape::Mesh && last.camera == camera) {
            self.draw(Object::new(Shape::Mesh), line);
        }
        if let Some(Draw { mesh, .. }) =
            self.gl.draws.last_mut().filter(|last| last.object.shape == Shape::Mesh && last.camera == camera)
        {
            let indices: Vec<_> = (mesh.vertices.len() as u32..).take(vertices.len()).collect();
            mesh.vertices.extend(vertices.iter().map(|(position, _)| position.to_array()));
            mesh.colors.extend(vertices.iter().map(|(_, color)| *color));
            primitive.join(&indices, mesh);
        }
    }

    /// GL's stacks if the code uses them, and otherwise its own matrices.
    pub(super) fn snapshot(&mut self) -> Snapshot {
        let gl = &self.gl;
        let (projection, modelview) = if gl.uses_stacks {
            (gl.current[1].clone(), gl.current[0].clone())
        } else {
            (Vec::new(), self.named.whole_product())
        };
        let mut snapshot =
            Snapshot { projection, modelview, before_push: gl.pushed[0].first().map(Vec::len), ..gl.settings.clone() };
        for stack in [&mut snapshot.projection, &mut snapshot.modelview] {
            for undefined in
                stack.extract_if(.., |factor| !factor.call.arguments().iter().all(|entry| entry.is_finite()))
            {
                self.skip(
                    undefined.call.line.unwrap_or(self.line),
                    "A matrix here does not work out to finite numbers",
                );
            }
        }
        self.spend(0, 20 + 2 * snapshot.modelview.len());
        snapshot
    }

    fn draw(&mut self, object: Object, line: u32) {
        if self.gl.draws.len() >= MAX_OBJECTS / 4 {
            return self.not_shown(format!("Only the first {} objects are shown.", MAX_OBJECTS / 4));
        }
        let camera = self.snapshot();
        self.gl.draws.push(Draw { camera, object, mesh: MeshFile::default(), line });
    }

    /// Something is drawn whose shape the text does not give.
    pub(super) fn draw_stand_in(&mut self, line: u32) {
        let camera = self.snapshot();
        let has_camera = !camera.modelview.is_empty() || !camera.projection.is_empty();
        if has_camera && self.gl.draws.last().is_none_or(|last| last.camera != camera) {
            self.draw(Object { color: self.gl.color, ..Object::new(Shape::StandIn) }, line);
        }
    }

    fn not_shown(&mut self, message: String) {
        if self.remarks.iter().all(|remark| remark.message != message) {
            self.remark(Remark::new(RemarkKind::NotShown, self.line, message));
        }
    }
}
