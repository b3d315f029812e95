//! Triangles and edges in an object's own space. A mesh never changes, so it is uploaded once.

use super::color::Color;
use crate::geometry::Bounds;
use glam::{DVec3, Vec3};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Vertex {
    pub position: Vec3,
    /// Zero where the surface is not lit.
    pub normal: Vec3,
    /// Multiplies the object's colour.
    pub color: Color,
}

impl Vertex {
    pub fn unlit(position: Vec3, color: Color) -> Self {
        Self { position, normal: Vec3::ZERO, color }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mesh {
    pub vertices: Vec<Vertex>,
    pub triangles: Vec<[u32; 3]>,
    /// The lines of its wire form. An edge from a vertex to itself is a point.
    pub edges: Vec<[u32; 2]>,
    pub bounds: Bounds,
}

impl Mesh {
    pub fn new(vertices: Vec<Vertex>, triangles: Vec<[u32; 3]>, edges: Vec<[u32; 2]>) -> Self {
        let bounds = Bounds::around(vertices.iter().map(|vertex| vertex.position.as_dvec3()));
        Self { vertices, triangles, edges, bounds }
    }

    pub fn position(&self, index: u32) -> DVec3 {
        self.vertices[index as usize].position.as_dvec3()
    }
}

/// A mesh as a scene file holds it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct MeshFile {
    pub vertices: Vec<[f64; 3]>,
    /// One for each vertex, or none: the mesh is then not lit.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub normals: Vec<[f64; 3]>,
    /// One for each vertex, or none.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub colors: Vec<Color>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub triangles: Vec<[u32; 3]>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub lines: Vec<[u32; 2]>,
}

impl TryFrom<MeshFile> for Mesh {
    type Error = String;

    fn try_from(file: MeshFile) -> Result<Self, String> {
        let count = file.vertices.len();
        for (name, given) in [("colors", file.colors.len()), ("normals", file.normals.len())] {
            if given != 0 && given != count {
                return Err(format!("the mesh has {count} vertices but {given} {name}"));
            }
        }
        let mut indices = file.triangles.as_flattened().iter().chain(file.lines.as_flattened());
        if let Some(index) = indices.find(|&&index| index as usize >= count) {
            return Err(format!("the mesh uses vertex {index}, but has only {count}, counted from 0"));
        }
        let colors = file.colors.iter().copied().chain(std::iter::repeat(Color::WHITE));
        let mut vertices: Vec<_> = file
            .vertices
            .iter()
            .zip(colors)
            .map(|(&at, color)| Vertex::unlit(DVec3::from(at).as_vec3(), color))
            .collect();
        vertices
            .iter_mut()
            .zip(&file.normals)
            .for_each(|(vertex, &normal)| vertex.normal = DVec3::from(normal).as_vec3());
        if vertices.iter().any(|vertex| !(vertex.position.is_finite() && vertex.normal.is_finite())) {
            return Err("a vertex of the mesh is not a finite 32-bit number".into());
        }
        Ok(Self::new(vertices, file.triangles, file.lines))
    }
}

impl From<&Mesh> for MeshFile {
    fn from(mesh: &Mesh) -> Self {
        // By way of its shortest text, so that 0.1 is not saved as 0.10000000149.
        let widen = |value: f32| value.to_string().parse().unwrap_or(f64::from(value));
        let mut file = Self {
            vertices: mesh.vertices.iter().map(|vertex| vertex.position.to_array().map(widen)).collect(),
            triangles: mesh.triangles.clone(),
            lines: mesh.edges.clone(),
            ..Self::default()
        };
        if mesh.vertices.iter().any(|vertex| vertex.color != Color::WHITE) {
            file.colors = mesh.vertices.iter().map(|vertex| vertex.color).collect();
        }
        if mesh.vertices.iter().any(|vertex| vertex.normal != Vec3::ZERO) {
            file.normals = mesh.vertices.iter().map(|vertex| vertex.normal.to_array().map(widen)).collect();
        }
        file
    }
}
