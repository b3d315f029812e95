//! A thing in the scene: a shape, a colour and its model calls.

use super::color::Color;
use super::mesh::{Mesh, MeshFile};
use super::shapes;
pub use super::shapes::Shape;
use crate::camera::call::Call;
use crate::camera::chain::Chain;
use crate::geometry::Bounds;
use glam::{DMat4, DVec3, dvec3};
use serde::{Deserialize, Serialize};
use std::sync::{Arc, Mutex, PoisonError};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Object {
    pub shape: Shape,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// The arguments of the shape's GLUT call; `docs/formats.md` lists them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub size: Vec<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub color: Option<Color>,
    #[serde(default, skip_serializing_if = "crate::is_default")]
    pub wire: bool,
    /// It stays in the scene, and is not drawn.
    #[serde(default, skip_serializing_if = "crate::is_default")]
    pub hidden: bool,
    /// Where pasted code draws it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub line: Option<u32>,
    /// In written order: the last acts first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub model: Vec<Call>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub mesh: Option<SharedMesh>,
}

/// A mesh that undo steps share.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(try_from = "MeshFile", into = "MeshFile")]
pub struct SharedMesh(pub Arc<Mesh>);

impl PartialEq for SharedMesh {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0 == other.0
    }
}

impl TryFrom<MeshFile> for SharedMesh {
    type Error = String;

    fn try_from(file: MeshFile) -> Result<Self, String> {
        Ok(Self(Arc::new(file.try_into()?)))
    }
}

impl From<SharedMesh> for MeshFile {
    fn from(mesh: SharedMesh) -> Self {
        Self::from(&*mesh.0)
    }
}

impl Object {
    pub fn new(shape: Shape) -> Self {
        Self {
            shape,
            name: None,
            size: Vec::new(),
            color: None,
            wire: false,
            hidden: false,
            line: None,
            model: Vec::new(),
            mesh: None,
        }
    }

    pub fn name(&self) -> &str {
        self.name.as_deref().unwrap_or(self.shape.name())
    }

    /// Whether it is only there to give the others somewhere to stand.
    pub fn is_scenery(&self) -> bool {
        self.shape == Shape::Grid
    }

    /// A model that was too large for its file or link. A wire box stands in for it.
    pub fn is_missing_its_mesh(&self) -> bool {
        self.shape == Shape::Model && self.mesh.is_none()
    }

    fn dimension(&self, index: usize) -> f64 {
        self.size.get(index).or(self.shape.usual_size().get(index)).copied().unwrap_or(1.0)
    }

    /// Its mesh, and the matrix that sizes the mesh in object space.
    pub fn geometry(&self, chain: &Chain) -> (Arc<Mesh>, DMat4) {
        let (first, second) = (self.dimension(0), self.dimension(1));
        let evenly = |size: f64| DMat4::from_scale(DVec3::splat(size));
        match self.shape {
            Shape::Teapot => (built("teapot", 0.0, shapes::teapot), evenly(first)),
            Shape::Cube | Shape::StandIn => (built("cube", 0.0, shapes::cube), evenly(first)),
            Shape::Sphere => (built("sphere", 0.0, shapes::sphere), evenly(first)),
            Shape::Cone => (built("cone", 0.0, shapes::cone), DMat4::from_scale(dvec3(first, first, second))),
            Shape::Torus if second.abs() <= first.abs() / 100.0 => {
                (built("sphere", 0.0, shapes::sphere), evenly(first))
            }
            Shape::Torus => (built("torus", first / second, || shapes::torus(first / second)), evenly(second)),
            Shape::Cylinder => {
                let (widest, ends) = (first.abs().max(second.abs()), first.atan2(second));
                (
                    built("cylinder", ends, || shapes::cylinder(ends)),
                    DMat4::from_scale(dvec3(widest, widest, self.dimension(2))),
                )
            }
            Shape::Tetrahedron | Shape::Octahedron | Shape::Dodecahedron | Shape::Icosahedron => {
                (built(self.shape.name(), 0.0, || shapes::polyhedron(self.shape)), DMat4::IDENTITY)
            }
            Shape::Grid => (built("grid", second, || shapes::grid(second.clamp(1.0, 200.0) as u32)), evenly(first)),
            Shape::Surface => (built("surface", 0.0, shapes::surface), self.data_range(chain).placement()),
            Shape::UnitCube => (built("unit cube", 0.0, shapes::unit_cube), DMat4::IDENTITY),
            Shape::Square => (built("square", 0.0, shapes::square), evenly(first)),
            Shape::Character => (built("character", 0.0, shapes::character), DMat4::IDENTITY),
            Shape::Mesh | Shape::Model => {
                let placement =
                    DMat4::from_translation(dvec3(first, second, self.dimension(2))) * evenly(self.dimension(3));
                match &self.mesh {
                    Some(mesh) => {
                        (mesh.0.clone(), if self.shape == Shape::Model { placement } else { DMat4::IDENTITY })
                    }
                    None => (built("cube", 0.0, shapes::cube), placement * evenly(2.0)),
                }
            }
        }
    }

    /// A vertex that stands out, for the probe to start on.
    pub fn landmark(&self, chain: &Chain) -> DVec3 {
        let (mesh, object_from_mesh) = self.geometry(chain);
        let points = mesh.vertices.iter().map(|vertex| object_from_mesh.transform_point3(vertex.position.as_dvec3()));
        let prominence =
            |point: &DVec3| point.dot(if self.shape == Shape::Surface { DVec3::Z } else { dvec3(0.6, 0.5, 0.7) });
        let point = points.max_by(|a, b| prominence(a).total_cmp(&prominence(b))).unwrap_or_default();
        let point = chain.unplotted(point);
        Some(if self.shape == Shape::Model { point } else { point.map(|part| crate::numbers::significant(part, 4)) })
            .filter(|point| point.is_finite())
            .unwrap_or_default()
    }

    /// Where the surface lies. It fills the axes' limits if it has no size, or none that a log axis can show.
    pub(super) fn data_range(&self, chain: &Chain) -> Bounds {
        let [low, high] =
            [0, 1].map(|end| dvec3(self.dimension(end), self.dimension(2 + end), self.dimension(4 + end)));
        let Some(plot) = chain.plot() else { return Bounds { low, high } };
        let [low, high] = [low, high].map(|corner| chain.plotted(corner));
        let usable = (high - low).is_finite_mask() & glam::BVec3::splat(!self.size.is_empty());
        Bounds { low: DVec3::select(usable, low, plot.limits.low), high: DVec3::select(usable, high, plot.limits.high) }
    }
}

/// The one copy of a built-in mesh, so that the GPU keeps its own.
pub fn built(name: &'static str, parameter: f64, build: impl FnOnce() -> Mesh) -> Arc<Mesh> {
    const KEPT: usize = 256;
    static BUILT: Mutex<Vec<(&str, u64, Arc<Mesh>)>> = Mutex::new(Vec::new());
    let mut all = BUILT.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((.., mesh)) = all.iter().find(|entry| (entry.0, entry.1) == (name, parameter.to_bits())) {
        return mesh.clone();
    }
    if all.len() == KEPT {
        all.remove(0);
    }
    let mesh = Arc::new(build());
    all.push((name, parameter.to_bits(), mesh.clone()));
    mesh
}
