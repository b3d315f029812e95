//! Does on the CPU what the shaders do: clips, lights and projects a drawing.
//!
//! A flat point is x and y in points from the pane's top left, and a depth that is less when nearer.

use crate::drawing::observer::Projector;
use crate::drawing::{DepthTest, Drawing, Solid, Stroke};
use crate::geometry::{cut_polygon, cut_range};
use crate::scene::color::Color;
use crate::scene::mesh::Vertex;
use glam::{DMat3, DMat4, DVec3, DVec4};

pub struct Flattener<'a> {
    pub drawing: &'a Drawing,
    pub projector: Projector,
}

/// Planes in a mesh's own space: a point is kept where its product with each is not negative.
fn volume_planes(clip_from_mesh: DMat4, least_depth: f64, slack: f64) -> Vec<DVec4> {
    let [x, y, z, w] = [0, 1, 2, 3].map(|row| clip_from_mesh.row(row));
    [w + x, w - x, w + y, w - y, z - least_depth * w, w - z]
        .map(|plane| plane + w * 2e-6 + DVec4::W * slack.min(1e15))
        .to_vec()
}

fn keep(polygon: &[DVec3], plane: DVec4) -> Vec<DVec3> {
    cut_polygon(polygon, |point| plane.dot(point.extend(1.0)), DVec3::lerp)
}

/// The part of a convex polygon that is inside all the planes, and the rest of it in convex pieces.
pub fn split(polygon: &[DVec3], planes: &[DVec4]) -> (Vec<DVec3>, Vec<Vec<DVec3>>) {
    let (mut inside, mut outside) = (polygon.to_vec(), Vec::new());
    for &plane in planes {
        if inside.iter().any(|point| plane.dot(point.extend(1.0)) < 0.0) {
            outside.push(keep(&inside, -plane));
            inside = keep(&inside, plane);
        }
    }
    (inside, outside)
}

/// The range of a segment that is inside all the planes.
pub fn range_inside(ends: [DVec3; 2], planes: &[DVec4]) -> Option<[f64; 2]> {
    let [from, to] = ends.map(|end| end.extend(1.0));
    planes.iter().try_fold([0.0, 1.0], |range, plane| cut_range(range, plane.dot(from), plane.dot(to)))
}

pub fn part([from, to]: [DVec3; 2], range: [f64; 2]) -> [DVec3; 2] {
    range.map(|t| from.lerp(to, t))
}

/// Brightness and highlight, as `lighting` in `shaders/mesh.wgsl` has them.
fn lighting(normal: DVec3, toward_camera: DVec3) -> [f64; 2] {
    let Some(normal) = normal.try_normalize() else { return [1.0, 0.0] };
    let light = DVec3::new(-0.25, 0.8, 0.55).normalize();
    let shine = normal.dot((light + toward_camera * 0.999).normalize()).max(0.0).powi(48);
    [0.46 + 0.62 * (0.5 + 0.5 * normal.dot(light)), 0.22 * shine]
}

fn rgb(color: Color) -> DVec3 {
    glam::Vec4::from(color.fractions()).truncate().as_dvec3()
}

impl Flattener<'_> {
    fn flat(&self, screen_from_mesh: DMat4, point: DVec3) -> DVec3 {
        let screen = screen_from_mesh.project_point3(point);
        self.projector.in_pane(screen.truncate()).extend(if self.projector.greater_is_nearer {
            -screen.z
        } else {
            screen.z
        })
    }

    /// The planes of what is drawn at all, and of what is drawn in its own colour.
    fn planes(&self, solid: &Solid) -> [Vec<DVec4>; 2] {
        let taught = |slack| {
            solid.clip_from_mesh.map(|clip| volume_planes(clip, self.drawing.least_depth, slack)).unwrap_or_default()
        };
        let mut drawn = volume_planes(self.projector.screen_from_drawn * solid.drawn_from_mesh, 0.0, 0.0);
        drawn.extend(
            solid.crop_from_mesh.iter().flat_map(|crop| volume_planes(*crop, -1.0, 0.0)).chain(taught(solid.slack)),
        );
        [drawn, taught(0.0)]
    }

    /// What is drawn of some of a solid's triangles.
    pub fn faces(&self, solid: &Solid, triangles: &[[u32; 3]]) -> Vec<(Vec<DVec3>, Color)> {
        let Some(fill) = solid.fill else { return Vec::new() };
        let ([drawn, coloured], mut faces) = (self.planes(solid), Vec::new());
        let screen_from_mesh = self.projector.screen_from_drawn * solid.drawn_from_mesh;
        let world_from_normal = DMat3::from_mat4(solid.world_from_mesh).inverse().transpose();
        let shown_depths = self.drawing.framebuffer.and_then(|it| it.storage?.shown);
        for triangle in triangles {
            let vertices = triangle.map(|index| solid.mesh.vertices[index as usize]);
            let mean = |of: fn(&Vertex) -> DVec3| vertices.iter().map(of).sum::<DVec3>() / 3.0;
            let normal =
                if solid.lit { world_from_normal * mean(|vertex| vertex.normal.as_dvec3()) } else { DVec3::ZERO };
            let [brightness, shine] = lighting(normal, self.drawing.toward_camera);
            let own = mean(|vertex| rgb(vertex.color)) * rgb(fill) * brightness + shine;
            let grey = rgb(self.drawing.grey) * (0.45 + 0.55 * brightness);
            let [own, grey] = if solid.is_backdrop { [rgb(fill); 2] } else { [own, grey] };
            let (inside, outside) =
                split(&split(&triangle.map(|index| solid.mesh.position(index)), &drawn).0, &coloured);
            for (piece, color) in outside.into_iter().map(|piece| (piece, grey)).chain([(inside, own)]) {
                let corners: Vec<_> = piece.into_iter().map(|corner| self.flat(screen_from_mesh, corner)).collect();
                let depth = || corners.iter().map(|corner| corner.z.abs()).sum::<f64>() / corners.len() as f64;
                let color =
                    shown_depths.map_or(color, |[black, white]| DVec3::splat((depth() - black) / (white - black)));
                faces.push((
                    corners,
                    self.drawing.background.mixed(Color::from_fractions(color.into()), fill.fractions()[3].into()),
                ));
            }
        }
        faces
    }

    /// What is drawn of some of a solid's edges.
    pub fn edges(&self, solid: &Solid, edges: &[[u32; 2]]) -> Vec<([DVec3; 2], Stroke)> {
        let Some(stroke) = solid.edges else { return Vec::new() };
        let ([drawn, coloured], mut lines) = (self.planes(solid), Vec::new());
        let screen_from_mesh = self.projector.screen_from_drawn * solid.drawn_from_mesh;
        for edge in edges {
            let ends = edge.map(|index| solid.mesh.position(index));
            let Some(ends) = range_inside(ends, &drawn).map(|range| part(ends, range)) else { continue };
            let [from, to] = range_inside(ends, &coloured).unwrap_or([1.0; 2]);
            let own =
                Color::from_fractions((rgb(solid.mesh.vertices[edge[0] as usize].color) * rgb(stroke.color)).into());
            for (range, color) in [([0.0, from], self.drawing.grey), ([from, to], own), ([to, 1.0], self.drawing.grey)]
            {
                let stroke = Stroke { color: color.faded(stroke.color.fractions()[3].into()), ..stroke };
                lines.extend(
                    (range[0] < range[1])
                        .then(|| (part(ends, range).map(|end| self.flat(screen_from_mesh, end)), stroke)),
                );
            }
        }
        lines
    }

    pub fn line(&self, ends: [DVec3; 2]) -> Option<[DVec3; 2]> {
        let screen = self.projector.screen_from_drawn;
        Some(part(ends, range_inside(ends, &volume_planes(screen, 0.0, 0.0))?).map(|end| self.flat(screen, end)))
    }

    pub fn sheet(&self, corners: &[DVec3]) -> Vec<DVec3> {
        let screen = self.projector.screen_from_drawn;
        split(corners, &volume_planes(screen, 0.0, 0.0)).0.into_iter().map(|corner| self.flat(screen, corner)).collect()
    }

    pub fn tests_depth(&self) -> bool {
        self.drawing.framebuffer.is_none_or(|framebuffer| framebuffer.test != DepthTest::Off)
    }
}
