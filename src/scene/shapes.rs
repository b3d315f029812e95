//! The shapes that an object can have, and their meshes. Those that GLUT also has match its size and orientation.

use super::color::Color;
use super::mesh::{Mesh, Vertex};
use crate::geometry::{BOX_FACES, Bounds};
use glam::{DVec3, dvec3};
use serde::{Deserialize, Serialize};
use std::f64::consts::{PI, TAU};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Shape {
    Teapot,
    Cube,
    Sphere,
    Cone,
    Torus,
    Cylinder,
    Tetrahedron,
    Octahedron,
    Dodecahedron,
    Icosahedron,
    /// A unit cube in place of something that pasted code draws without saying what.
    StandIn,
    Grid,
    Surface,
    /// From 0 to 1 on each axis, with a colour for each face.
    UnitCube,
    /// A square in the xy plane.
    Square,
    Character,
    /// Flat-coloured triangles and lines, as `glVertex` gives them.
    Mesh,
    /// From an OBJ file.
    Model,
}

impl Shape {
    /// Its name, and the `size` that it has when none is given.
    fn entry(self) -> (&'static str, &'static [f64]) {
        match self {
            Self::Teapot => ("teapot", &[1.0]),
            Self::Cube => ("cube", &[1.0]),
            Self::Sphere => ("sphere", &[1.0]),
            Self::Cone => ("cone", &[0.5, 1.0]),
            Self::Torus => ("torus", &[0.2, 0.6]),
            Self::Cylinder => ("cylinder", &[0.5, 0.5, 1.0]),
            Self::Tetrahedron => ("tetrahedron", &[]),
            Self::Octahedron => ("octahedron", &[]),
            Self::Dodecahedron => ("dodecahedron", &[]),
            Self::Icosahedron => ("icosahedron", &[]),
            Self::StandIn => ("stand-in", &[]),
            Self::Grid => ("grid", &[3.0, 6.0]),
            Self::Surface => ("surface", &[-1.0, 1.0, -1.0, 1.0, -1.0, 1.0]),
            Self::UnitCube => ("unit cube", &[]),
            Self::Square => ("square", &[1.0]),
            Self::Character => ("character", &[]),
            Self::Mesh => ("mesh", &[]),
            Self::Model => ("model", &[0.0, 0.0, 0.0, 1.0]),
        }
    }

    pub fn name(self) -> &'static str {
        self.entry().0
    }

    pub fn usual_size(self) -> &'static [f64] {
        self.entry().1
    }
}

/// Collects patches and boxes into one mesh.
#[derive(Default)]
pub struct Builder {
    vertices: Vec<Vertex>,
    triangles: Vec<[u32; 3]>,
    edges: Vec<[u32; 2]>,
}

impl Builder {
    /// A surface over (s, t) in 0..1, whose normal is ∂/∂s × ∂/∂t. Every second row and column is a wire.
    fn patch(&mut self, [columns, rows]: [u32; 2], point: impl Fn(f64, f64) -> DVec3, color: impl Fn(DVec3) -> Color) {
        const STEP: f64 = 1e-4;
        let first = self.vertices.len() as u32;
        let index = |column: u32, row: u32| first + row * (columns + 1) + column;
        for row in 0..=rows {
            for column in 0..=columns {
                let (s, t) = (f64::from(column) / f64::from(columns), f64::from(row) / f64::from(rows));
                // Just inside the patch, because a pole has no tangent.
                let [near_s, near_t] = [s, t].map(|it| it.clamp(2.0 * STEP, 1.0 - 2.0 * STEP));
                let along_s = point(near_s + STEP, near_t) - point(near_s - STEP, near_t);
                let along_t = point(near_s, near_t + STEP) - point(near_s, near_t - STEP);
                self.vertex(point(s, t), along_s.cross(along_t).normalize_or_zero(), color(point(s, t)));
                let (here, right, above) = (index(column, row), index(column + 1, row), index(column, row + 1));
                if column < columns && row < rows {
                    self.triangles.extend([[here, right, above + 1], [here, above + 1, above]]);
                }
                self.edges.extend((column < columns && row % 2 == 0).then_some([here, right]));
                self.edges.extend((row < rows && column % 2 == 0).then_some([here, above]));
            }
        }
    }

    fn vertex(&mut self, position: DVec3, normal: DVec3, color: Color) {
        self.vertices.push(Vertex { position: position.as_vec3(), normal: normal.as_vec3(), color });
    }

    /// A surface of revolution about z, from a profile of (radius, z).
    fn lathe(&mut self, rows: u32, profile: impl Fn(f64) -> (f64, f64)) {
        let point = |s: f64, t: f64| {
            let (radius, z) = profile(t);
            dvec3(radius * (s * TAU).cos(), radius * (s * TAU).sin(), z)
        };
        self.patch([40, rows], point, |_| Color::WHITE);
    }

    /// A box, with a colour for each of its [`BOX_FACES`].
    pub fn block(&mut self, low: DVec3, high: DVec3, colors: [Color; 6]) {
        let corners = Bounds { low, high }.corners();
        for (side, face) in BOX_FACES.iter().enumerate() {
            let normal = DVec3::AXES[side / 2] * if side % 2 == 0 { -1.0 } else { 1.0 };
            self.face(&face.map(|corner| corners[corner]), normal, colors[side]);
        }
    }

    /// A flat convex polygon.
    fn face(&mut self, corners: &[DVec3], normal: DVec3, color: Color) {
        let (first, count) = (self.vertices.len() as u32, corners.len() as u32);
        corners.iter().for_each(|&corner| self.vertex(corner, normal, color));
        self.triangles.extend((2..count).map(|corner| [first, first + corner - 1, first + corner]));
        self.edges.extend((0..count).map(|corner| [first + corner, first + (corner + 1) % count]));
    }

    fn line(&mut self, from: DVec3, to: DVec3) {
        let first = self.vertices.len() as u32;
        [from, to].into_iter().for_each(|end| self.vertex(end, DVec3::ZERO, Color::WHITE));
        self.edges.push([first, first + 1]);
    }

    pub fn build(fill: impl FnOnce(&mut Self)) -> Mesh {
        let mut builder = Self::default();
        fill(&mut builder);
        Mesh::new(builder.vertices, builder.triangles, builder.edges)
    }
}

/// Side 1, centred.
pub fn cube() -> Mesh {
    Builder::build(|mesh| mesh.block(DVec3::splat(-0.5), DVec3::splat(0.5), [Color::WHITE; 6]))
}

/// Radius 1.
pub fn sphere() -> Mesh {
    Builder::build(|mesh| mesh.lathe(20, |t| ((t * PI).sin(), -(t * PI).cos())))
}

/// Base of radius 1 in the xy plane, tip at z = 1.
pub fn cone() -> Mesh {
    Builder::build(|mesh| {
        mesh.lathe(6, |t| (1.0 - t, t));
        mesh.lathe(1, |t| (t, 0.0));
    })
}

/// A ring of radius 1 in the xy plane.
pub fn torus(tube_radius: f64) -> Mesh {
    Builder::build(|mesh| mesh.lathe(20, |t| (1.0 + tube_radius * (t * TAU).cos(), tube_radius * (t * TAU).sin())))
}

/// Lines over ±1 in the xz plane, `cells` each way.
pub fn grid(cells: u32) -> Mesh {
    Builder::build(|mesh| {
        for line in 0..=cells {
            let at = 2.0 * f64::from(line) / f64::from(cells) - 1.0;
            mesh.line(dvec3(at, 0.0, -1.0), dvec3(at, 0.0, 1.0));
            mesh.line(dvec3(-1.0, 0.0, at), dvec3(1.0, 0.0, at));
        }
    })
}

/// Martin Newell's teapot as `glutSolidTeapot(1)` places it: y up, spout along +x.
pub fn teapot() -> Mesh {
    let bernstein = |t: f64| [(1.0 - t).powi(3), 3.0 * t * (1.0 - t).powi(2), 3.0 * t * t * (1.0 - t), t.powi(3)];
    Builder::build(|mesh| {
        for patch in include_str!("../../assets/teapot.txt").lines().filter(|line| !line.starts_with('#')) {
            let numbers: Vec<f64> = patch.split_whitespace().filter_map(|number| number.parse().ok()).collect();
            let controls: Vec<_> = numbers.chunks_exact(3).map(|p| dvec3(p[0], p[2] - 1.5, -p[1]) / 2.0).collect();
            let point = |s: f64, t: f64| {
                controls.iter().enumerate().map(|(n, p)| *p * bernstein(s)[n % 4] * bernstein(t)[n / 4]).sum()
            };
            mesh.patch([8, 8], point, |_| Color::WHITE);
        }
    })
}

/// Two hills and a hollow in the cube ±1, coloured by height. It stands in for plotted data.
pub fn surface() -> Mesh {
    let hill = |x: f64, y: f64, at: [f64; 2], width: f64| {
        (-((x - at[0]).powi(2) + (y - at[1]).powi(2)) / (width * width)).exp()
    };
    let point = |s: f64, t: f64| {
        let (x, y) = (2.0 * s - 1.0, 2.0 * t - 1.0);
        dvec3(
            x,
            y,
            -0.5 + 1.4 * hill(x, y, [0.25, 0.5], 0.42) + 0.7 * hill(x, y, [-0.55, 0.1], 0.3)
                - 0.45 * hill(x, y, [0.3, -0.45], 0.38),
        )
    };
    // A ramp whose lightness rises with height, so that it reads without colour vision.
    const RAMP: [Color; 5] =
        [Color::hex(0x5a35a0), Color::hex(0x4a8ae0), Color::hex(0x35c2b4), Color::hex(0x9ade62), Color::hex(0xfbe33a)];
    let color = |point: DVec3| {
        let height = (point.z + 1.0).clamp(0.0, 1.999) * 2.0;
        RAMP[height as usize].mixed(RAMP[height as usize + 1], height.fract())
    };
    Builder::build(|mesh| mesh.patch([32, 32], point, color))
}

/// A camera body with its lens at the origin, looking down −z.
pub fn camera() -> Mesh {
    Builder::build(|mesh| {
        mesh.block(dvec3(-0.75, -0.5, 0.45), dvec3(0.75, 0.5, 1.15), [Color::WHITE; 6]);
        mesh.block(dvec3(-0.25, 0.5, 0.55), dvec3(0.25, 0.7, 1.05), [Color::WHITE; 6]);
        mesh.lathe(1, |t| (0.38, 0.45 * t));
    })
}

/// From 0 to 1, with opposite faces in two shades of one hue.
pub fn unit_cube() -> Mesh {
    let faces = [0xc98a5e, 0xf6b26b, 0x7fb89a, 0xb4e0c4, 0x7c96c4, 0xa3cbf5].map(Color::hex);
    Builder::build(|mesh| mesh.block(DVec3::ZERO, DVec3::ONE, faces))
}

/// Side 1, centred, facing +z.
pub fn square() -> Mesh {
    Builder::build(|mesh| mesh.patch([2, 2], |s, t| dvec3(s - 0.5, t - 0.5, 0.0), |_| Color::WHITE))
}

/// A figure with its eyes at the origin and its feet 1.5 below, facing +z.
pub fn character() -> Mesh {
    let [skin, shirt, dark] = [0xf2cfa0, 0xd9508a, 0x39435a].map(|rgb| [Color::hex(rgb); 6]);
    Builder::build(|mesh| {
        mesh.block(dvec3(-0.2, -0.22, -0.2), dvec3(0.2, 0.15, 0.2), skin);
        mesh.block(dvec3(-0.22, 0.15, -0.22), dvec3(0.22, 0.24, 0.36), shirt);
        mesh.block(dvec3(-0.3, -0.9, -0.16), dvec3(0.3, -0.24, 0.16), shirt);
        for side in [-1.0, 1.0] {
            let beside =
                |x: f64, half: DVec3, y: f64, z: f64| [-1.0, 1.0].map(|end| dvec3(side * x, y, z) + half * end);
            let parts = [
                (beside(0.09, dvec3(0.04, 0.04, 0.02), 0.0, 0.2), dark),
                (beside(0.39, dvec3(0.08, 0.3, 0.09), -0.56, 0.0), skin),
                (beside(0.15, dvec3(0.12, 0.3, 0.13), -1.2, 0.0), dark),
            ];
            parts.into_iter().for_each(|([low, high], colors)| mesh.block(low, high, colors));
        }
    })
}

/// An open tube from z = 0 to 1, whose wider end has radius 1. The tangent of `ends` is the base's radius over the top's.
pub fn cylinder(ends: f64) -> Mesh {
    let (base, top) = ends.sin_cos();
    Builder::build(|mesh| mesh.lathe(2, |t| ((base + (top - base) * t) / base.abs().max(top.abs()), t)))
}

/// A Platonic solid, of the radius that freeglut gives it: √3 for the dodecahedron, and 1 for the others.
pub fn polyhedron(shape: Shape) -> Mesh {
    let golden = (1.0 + 5f64.sqrt()) / 2.0;
    let cube = Bounds { low: DVec3::NEG_ONE, high: DVec3::ONE }.corners();
    let cyclic = |a: f64, b: f64| {
        cube[..4]
            .iter()
            .flat_map(move |sign| {
                [
                    dvec3(0.0, a * sign.x, b * sign.y),
                    dvec3(a * sign.x, b * sign.y, 0.0),
                    dvec3(b * sign.y, 0.0, a * sign.x),
                ]
            })
            .collect::<Vec<_>>()
    };
    let axes = DVec3::AXES.into_iter().flat_map(|axis| [axis, -axis]).collect();
    let alternate = |sign: f64| {
        cube.iter().map(|corner| corner.normalize()).filter(|corner| corner.element_product() * sign > 0.0).collect()
    };
    let icosahedron = || cyclic(1.0, golden).into_iter().map(DVec3::normalize).collect();
    let dodecahedron = || [&cube[..], &cyclic(golden, 1.0 / golden)].concat();
    // Each face looks towards a corner of the dual solid.
    let (corners, facings): (Vec<DVec3>, Vec<DVec3>) = match shape {
        Shape::Tetrahedron => (alternate(1.0), alternate(-1.0)),
        Shape::Octahedron => (axes, cube.into()),
        Shape::Dodecahedron => (dodecahedron(), icosahedron()),
        _ => (icosahedron(), dodecahedron()),
    };
    Builder::build(|mesh| {
        for normal in facings.into_iter().map(DVec3::normalize) {
            let height = corners.iter().map(|corner| corner.dot(normal)).fold(0.0, f64::max);
            let mut face: Vec<_> =
                corners.iter().copied().filter(|corner| corner.dot(normal) > height - 1e-9).collect();
            let (across, up) = normal.any_orthonormal_pair();
            face.sort_by(|a, b| a.dot(up).atan2(a.dot(across)).total_cmp(&b.dot(up).atan2(b.dot(across))));
            mesh.face(&face, normal, Color::WHITE);
        }
    })
}
