//! The state that GL keeps: its matrix stacks, viewport and display lists, and what has been drawn.

use crate::camera::convention::Api;
use crate::code::run::Machine;
use crate::code::run::value::{Factor, Matrix, Value, shorten};
use crate::scene::color::Color;
use crate::scene::file::MAX_OBJECTS;
use crate::scene::mesh::MeshFile;
use crate::scene::object::{Object, Shape};
use crate::scene::source::{Remark, RemarkKind};
use glam::DVec3;
use std::collections::HashMap;
use std::rc::Rc;

/// With their triangles and colours, about what a scene file can hold.
const MOST_VERTICES: usize = 15_000;
/// The least that GL promises for the modelview stack, and for nested lists.
const STACK_DEPTH: usize = 32;
const LIST_DEPTH: usize = 64;

#[derive(Clone, Copy, PartialEq)]
pub enum Primitive {
    Points,
    Lines,
    LineStrip,
    LineLoop,
    Triangles,
    Strip,
    Fan,
    Quads,
}

#[derive(Clone)]
pub enum Command {
    /// 0 is the modelview stack, 1 the projection's, 2 the texture's.
    Mode(usize),
    Load(Vec<Factor>),
    Multiply(Vec<Factor>),
    Push,
    Pop,
    Viewport([f64; 4]),
    DepthRange([f64; 2]),
    DepthTest(bool),
    Color(Color),
    Begin(Primitive),
    Vertex(DVec3),
    End,
    Shape(Box<Object>),
    CallList(String),
}

/// The camera as it was when something was drawn.
#[derive(Clone, Default, PartialEq)]
pub struct Snapshot {
    pub projection: Vec<Factor>,
    pub modelview: Vec<Factor>,
    /// How many of the modelview's factors were there at the outermost `glPushMatrix`.
    pub before_push: Option<usize>,
    pub viewport: Option<[f64; 4]>,
    pub depth_range: Option<[f64; 2]>,
    pub depth_test: bool,
}

pub struct Draw {
    pub camera: Snapshot,
    pub object: Object,
    pub mesh: MeshFile,
    pub line: u32,
}

/// What stands between `glBegin` and `glEnd`.
struct Open {
    primitive: Primitive,
    vertices: Vec<(DVec3, Color)>,
    line: u32,
}

pub struct GlState<'a> {
    /// The top of each stack, and what has been pushed under it.
    current: [Vec<Factor>; 3],
    pushed: [Vec<Vec<Factor>>; 3],
    mode: usize,
    settings: Snapshot,
    color: Option<Color>,
    open: Option<Open>,
    vertices: usize,
    lists: HashMap<String, Rc<Vec<Command>>>,
    /// The list being compiled, and whether its commands also run.
    recording: Option<(String, Vec<Command>, bool)>,
    list_depth: usize,
    uses_stacks: bool,
    pub draws: Vec<Draw>,
    pub clear_color: Color,
    /// Whether any call was GL's, and the API if a call has settled it.
    pub is_called: bool,
    pub api: Option<Api>,
    pub reshape: Option<Value<'a>>,
    pub display: Option<Value<'a>>,
}

impl Primitive {
    pub fn named(name: &str) -> Self {
        match name {
            "POINTS" => Self::Points,
            "LINES" => Self::Lines,
            "LINESTRIP" => Self::LineStrip,
            "LINELOOP" => Self::LineLoop,
            "TRIANGLESTRIP" | "QUADSTRIP" => Self::Strip,
            "TRIANGLEFAN" | "POLYGON" => Self::Fan,
            "QUADS" => Self::Quads,
            _ => Self::Triangles,
        }
    }

    /// Joins up the vertices `indices`. As in GL, those left over are dropped.
    fn join(self, indices: &[u32], mesh: &mut MeshFile) {
        let consecutive = indices.windows(2).map(|pair| [pair[0], pair[1]]);
        match self {
            Self::Points => mesh.lines.extend(indices.iter().map(|&index| [index; 2])),
            Self::Lines => mesh.lines.extend(indices.as_chunks::<2>().0),
            Self::LineStrip => mesh.lines.extend(consecutive),
            Self::LineLoop => mesh.lines.extend(consecutive.chain(indices.last().map(|&last| [last, indices[0]]))),
            Self::Triangles => mesh.triangles.extend(indices.as_chunks::<3>().0),
            Self::Strip => mesh.triangles.extend(indices.windows(3).map(|three| [three[0], three[1], three[2]])),
            Self::Fan => mesh.triangles.extend(consecutive.skip(1).map(|[a, b]| [indices[0], a, b])),
            Self::Quads => mesh
                .triangles
                .extend(indices.as_chunks::<4>().0.iter().flat_map(|&[a, b, c, d]| [[a, b, c], [a, c, d]])),
        }
    }
}

impl Default for GlState<'_> {
    fn default() -> Self {
        Self {
            current: Default::default(),
            pushed: Default::default(),
            mode: 0,
            settings: Snapshot::default(),
            color: None,
            open: None,
            vertices: 0,
            lists: HashMap::new(),
            recording: None,
            list_depth: 0,
            uses_stacks: false,
            draws: Vec::new(),
            clear_color: Color::BLACK,
            is_called: false,
            api: None,
            reshape: None,
            display: None,
        }
    }
}

impl GlState<'_> {
    pub fn has_drawn(&self) -> bool {
        !self.draws.is_empty()
    }

    pub fn matrix_named(&self, constant: &str) -> Option<Matrix> {
        ["MODELVIEWMATRIX", "PROJECTIONMATRIX"]
            .iter()
            .position(|name| *name == constant)
            .map(|stack| Matrix::new(self.current[stack].clone()))
    }

    pub fn start_list(&mut self, key: String, also_runs: bool) {
        self.recording = Some((key, Vec::new(), also_runs));
    }

    pub fn end_list(&mut self) {
        self.lists.extend(self.recording.take().map(|(key, commands, _)| (key, Rc::new(commands))));
    }
}

impl Machine<'_> {
    pub fn command(&mut self, command: Command) {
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

    pub fn end_primitive(&mut self) {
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
    pub fn snapshot(&mut self) -> Snapshot {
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
    pub fn draw_stand_in(&mut self, line: u32) {
        let camera = self.snapshot();
        let has_camera = !camera.modelview.is_empty() || !camera.projection.is_empty();
        if has_camera && self.gl.draws.last().is_none_or(|last| last.camera != camera) {
            self.draw(Object { color: self.gl.color, ..Object::new(Shape::StandIn) }, line);
        }
    }

    pub fn not_shown(&mut self, message: String) {
        if self.remarks.iter().all(|remark| remark.message != message) {
            self.remark(Remark::new(RemarkKind::NotShown, self.line, message));
        }
    }
}
