//! What each name of fixed-function OpenGL, GLU and GLUT does, under any prefix and with any type suffix.

use crate::camera::function::Function;
use crate::scene::object::Shape;

#[derive(Clone, Copy, PartialEq)]
pub enum Op {
    Multiply(Function),
    Ortho2D,
    Matrix {
        load: bool,
        transpose: bool,
    },
    LoadIdentity,
    Mode,
    Push,
    Pop,
    Viewport,
    DepthRange,
    ClipControl,
    Switch(bool),
    ClearColor,
    Color,
    Begin,
    Vertex,
    End,
    Rect,
    /// The shape, and how many arguments the call takes.
    Shape(Shape, usize),
    Quadric(Shape),
    NewList,
    EndList,
    CallList,
    Get,
    /// It draws a shape that the text does not give. These are its parameters.
    Draw(&'static [&'static str]),
    Unsupported,
}

/// By the name without `gl`, `glu` or `glut` and without its suffix.
fn op_named(stem: &str) -> Option<Op> {
    Some(match stem {
        "Vertex" => Op::Vertex,
        "Color" => Op::Color,
        "Translate" => Op::Multiply(Function::Translate),
        "Rotate" => Op::Multiply(Function::Rotate),
        "Scale" => Op::Multiply(Function::Scale),
        "LookAt" => Op::Multiply(Function::LookAt),
        "Frustum" => Op::Multiply(Function::Frustum),
        "Perspective" => Op::Multiply(Function::Perspective),
        "Ortho" => Op::Multiply(Function::Ortho),
        "Ortho2D" => Op::Ortho2D,
        "LoadMatrix" | "MultMatrix" | "LoadTransposeMatrix" | "MultTransposeMatrix" => {
            Op::Matrix { load: stem.starts_with("Load"), transpose: stem.contains("Transpose") }
        }
        "LoadIdentity" => Op::LoadIdentity,
        "MatrixMode" => Op::Mode,
        "PushMatrix" => Op::Push,
        "PopMatrix" => Op::Pop,
        "Viewport" => Op::Viewport,
        "DepthRange" => Op::DepthRange,
        "ClipControl" => Op::ClipControl,
        "Enable" | "Disable" => Op::Switch(stem == "Enable"),
        "ClearColor" => Op::ClearColor,
        "Begin" => Op::Begin,
        "End" => Op::End,
        "Rect" => Op::Rect,
        "Sphere" => Op::Quadric(Shape::Sphere),
        "Cylinder" => Op::Quadric(Shape::Cylinder),
        "NewList" => Op::NewList,
        "EndList" => Op::EndList,
        "CallList" => Op::CallList,
        "GetFloat" | "GetDouble" => Op::Get,
        "DrawArrays" => Op::Draw(&["mode", "first", "count"]),
        "DrawArraysInstanced" => Op::Draw(&["mode", "first", "count", "instances"]),
        "DrawElements" => Op::Draw(&["mode", "count", "type", "indices"]),
        "DrawElementsInstanced" => Op::Draw(&["mode", "count", "type", "indices", "instances"]),
        "DrawElementsBaseVertex" => Op::Draw(&["mode", "count", "type", "indices", "base vertex"]),
        "Disk" => Op::Draw(&["quadric", "inner radius", "outer radius", "slices", "loops"]),
        "PickMatrix" => Op::Unsupported,
        _ => match stem.strip_prefix("Solid").or(stem.strip_prefix("Wire"))? {
            "Teapot" => Op::Shape(Shape::Teapot, 1),
            "Cube" => Op::Shape(Shape::Cube, 1),
            "Sphere" => Op::Shape(Shape::Sphere, 3),
            "Cone" => Op::Shape(Shape::Cone, 4),
            "Torus" => Op::Shape(Shape::Torus, 4),
            "Cylinder" => Op::Shape(Shape::Cylinder, 4),
            "Tetrahedron" => Op::Shape(Shape::Tetrahedron, 0),
            "Octahedron" => Op::Shape(Shape::Octahedron, 0),
            "Dodecahedron" => Op::Shape(Shape::Dodecahedron, 0),
            "Icosahedron" => Op::Shape(Shape::Icosahedron, 0),
            _ => return None,
        },
    })
}

/// The operation, and the suffix: `3fv` of `glVertex3fv`.
pub fn split(name: &str) -> Option<(Op, &str)> {
    let name = name.trim_end_matches("OES").trim_end_matches("ARB").trim_end_matches("EXT");
    let is_suffix = |suffix: &str| suffix.bytes().all(|letter| b"234fdisubvx".contains(&letter));
    (0..=4)
        .filter_map(|length| name.split_at_checked(name.len().checked_sub(length)?))
        .find_map(|(stem, suffix)| if is_suffix(suffix) { Some((op_named(stem)?, suffix)) } else { None })
}

pub fn without_prefix(name: &str) -> Option<&str> {
    ["glut", "glu", "gl"].iter().find_map(|prefix| name.strip_prefix(prefix))
}

/// Whether the name is that of a call which moves the camera or draws.
pub fn is_call(name: &str) -> bool {
    without_prefix(name).and_then(split).is_some_and(|(op, _)| !matches!(op, Op::Switch(_) | Op::Get | Op::ClearColor))
}
