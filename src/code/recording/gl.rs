//! The state that GL keeps: its matrix stacks, viewport and display lists, and what has been drawn.

use crate::camera::convention::Api;
use crate::code::value::{Factor, Matrix, Value};
use crate::scene::color::Color;
use crate::scene::mesh::MeshFile;
use crate::scene::object::Object;
use glam::DVec3;
use std::collections::HashMap;
use std::rc::Rc;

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
pub struct Open {
    pub primitive: Primitive,
    pub vertices: Vec<(DVec3, Color)>,
    pub line: u32,
}

pub struct GlState<'a> {
    /// The top of each stack, and what has been pushed under it.
    pub current: [Vec<Factor>; 3],
    pub pushed: [Vec<Vec<Factor>>; 3],
    pub mode: usize,
    pub settings: Snapshot,
    pub color: Option<Color>,
    pub open: Option<Open>,
    pub vertices: usize,
    pub lists: HashMap<String, Rc<Vec<Command>>>,
    /// The list being compiled, and whether its commands also run.
    pub recording: Option<(String, Vec<Command>, bool)>,
    pub list_depth: usize,
    pub uses_stacks: bool,
    pub draws: Vec<Draw>,
    pub clear_color: Color,
    /// Whether any call was GL's, and the API if a call has settled it.
    pub is_called: bool,
    pub api: Option<Api>,
    /// `glClipControl` has turned y round, as Vulkan has it.
    pub upper_left: bool,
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
    pub fn join(self, indices: &[u32], mesh: &mut MeshFile) {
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
            upper_left: false,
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
