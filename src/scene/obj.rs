//! Reads the shape in a Wavefront OBJ file. Materials, textures and groups are passed over.
//!
//! It is our own because the OBJ crates neither name the line of a fault nor stop part-way, and a
//! browser must get its thread back between frames.

use super::color::Color;
use super::mesh::{Mesh, Vertex};
use super::text;
use crate::Error;
use crate::geometry::Bounds;
use glam::{DVec3, Vec3};

pub const BYTE_LIMIT: usize = 128 * 1024 * 1024;
pub const TRIANGLE_LIMIT: usize = 2_000_000;
/// Three for each triangle is the most that a file within the other limit can use.
const VERTEX_LIMIT: usize = 3 * TRIANGLE_LIMIT;
/// Clipping ears takes time that grows with the square of this.
const CORNER_LIMIT: usize = 10_000;

/// A mesh within the cube ±1, and where that cube was in the file: 32 bits are too few for a model far from its origin.
#[derive(Clone, Debug)]
pub struct Model {
    pub mesh: Mesh,
    pub centre: DVec3,
    pub half_size: f64,
}

pub struct ObjReader {
    bytes: Vec<u8>,
    offset: usize,
    line: usize,
    positions: Vec<DVec3>,
    triangles: Vec<[u32; 3]>,
    edges: Vec<[u32; 2]>,
    /// The highest vertex used before it was defined, and the line that used it.
    furthest_ahead: Option<(u32, usize)>,
    corners: Vec<u32>,
}

pub fn check_length(bytes: usize) -> Result<(), Error> {
    if bytes > BYTE_LIMIT { Err(Error::new("it is larger than the limit of 128 MB for a mesh")) } else { Ok(()) }
}

/// By its name, or by starting with OBJ's statements and soon having a vertex.
pub fn is_obj(name: &str, bytes: &[u8]) -> bool {
    let start = text::decode(&bytes[..bytes.len().min(4096)]);
    let mut statements = start.lines().filter_map(|line| {
        line.split_whitespace().next().filter(|word| !word.starts_with('#')).map(|word| (word, line))
    });
    let first = statements.find(|(word, _)| !["o", "g", "s", "mtllib", "usemtl"].contains(word));
    let is_vertex =
        |line: &str| line.split_whitespace().skip(1).take(3).filter(|word| word.parse::<f64>().is_ok()).count() == 3;
    name.to_lowercase().ends_with(".obj") || first.is_some_and(|(word, line)| word == "v" && is_vertex(line))
}

impl ObjReader {
    pub fn new(mut bytes: Vec<u8>) -> Result<Self, Error> {
        check_length(bytes.len())?;
        // All that matters is ASCII, so only the wide encodings need converting.
        if bytes.iter().take(4).any(|byte| matches!(byte, 0 | 0xfe | 0xff)) {
            bytes = text::decode(&bytes).into_bytes();
        }
        let offset = if bytes.starts_with("\u{feff}".as_bytes()) { 3 } else { 0 };
        Ok(Self {
            bytes,
            offset,
            line: 0,
            positions: Vec::new(),
            triangles: Vec::new(),
            edges: Vec::new(),
            furthest_ahead: None,
            corners: Vec::new(),
        })
    }

    pub fn read_all(bytes: Vec<u8>) -> Result<Model, Error> {
        let mut reader = Self::new(bytes)?;
        reader.advance(usize::MAX)?;
        reader.finish()
    }

    /// Reads about `budget` more bytes, and returns the fraction of the file that is done.
    pub fn advance(&mut self, budget: usize) -> Result<f64, Error> {
        let bytes = std::mem::take(&mut self.bytes);
        let stop = self.offset.saturating_add(budget).min(bytes.len());
        let mut joined = String::new();
        while self.offset < stop || (self.offset < bytes.len() && !joined.is_empty()) {
            let rest = &bytes[self.offset..];
            let length = rest.iter().position(|byte| matches!(byte, b'\n' | b'\r')).unwrap_or(rest.len());
            self.offset += length
                + [&b"\r\r\n"[..], b"\r\n"]
                    .iter()
                    .find(|ending| rest[length..].starts_with(ending))
                    .map_or(1, |ending| ending.len());
            self.line += 1;
            let line = String::from_utf8_lossy(&rest[..length]);
            let line = if line.is_ascii() { line } else { line.chars().filter_map(text::plain).collect() };
            let line = line.split('#').next().unwrap_or_default().trim_end();
            let may_continue = line.trim_start().starts_with(['v', 'f', 'l']) || !joined.is_empty();
            let statement = match line.strip_suffix('\\') {
                Some(start) if may_continue => {
                    joined.extend([start, " "]);
                    continue;
                }
                _ if joined.is_empty() => self.statement(line),
                _ => self.statement(&(std::mem::take(&mut joined) + line)),
            };
            statement.map_err(|message| Error::at_line(self.line, message))?;
        }
        let done = if self.offset >= bytes.len() { 1.0 } else { self.offset as f64 / bytes.len() as f64 };
        self.bytes = bytes;
        Ok(done)
    }

    fn statement(&mut self, line: &str) -> Result<(), String> {
        let mut words = line.split_ascii_whitespace();
        match words.next() {
            Some("v") => {
                let mut number = || {
                    let word = words.next().ok_or("a vertex needs three numbers")?;
                    let number = word.parse().or_else(|_| word.replace(',', ".").parse());
                    number
                        .ok()
                        .filter(|number: &f64| number.is_finite())
                        .ok_or_else(|| format!("`{}` is not a finite number", brief(word)))
                };
                self.positions.push(DVec3::new(number()?, number()?, number()?));
            }
            Some("f") => {
                self.read_corners(words, 3, "a face needs at least three vertices")?;
                self.add_polygon();
            }
            Some("l") => {
                self.read_corners(words, 2, "a line needs at least two vertices")?;
                self.edges.extend(self.corners.windows(2).map(|pair| [pair[0], pair[1]]));
            }
            // Every other statement is a plain word, so anything else is a damaged line.
            Some(word)
                if !word.starts_with(|letter: char| letter.is_ascii_alphabetic() || letter == '\u{1a}')
                    || word
                        .strip_prefix(['v', 'f'])
                        .is_some_and(|rest| rest.starts_with(|it: char| it == '-' || it.is_ascii_digit())) =>
            {
                return Err(format!("`{}` is not an OBJ statement", brief(word)));
            }
            _ => {}
        }
        if self.triangles.len().max(self.edges.len()) > TRIANGLE_LIMIT || self.positions.len() > VERTEX_LIMIT {
            return Err("the mesh is past the limit of 2,000,000 triangles".into());
        }
        Ok(())
    }

    fn read_corners<'a>(
        &mut self,
        words: impl Iterator<Item = &'a str>,
        least: usize,
        too_few: &str,
    ) -> Result<(), String> {
        let count = self.positions.len() as i64;
        self.corners.clear();
        for word in words {
            let given: i32 = word
                .split('/')
                .next()
                .and_then(|index| index.parse().ok())
                .ok_or_else(|| format!("`{}` is not a vertex number", brief(word)))?;
            let index = if given < 0 { count + i64::from(given) } else { i64::from(given) - 1 };
            let index = u32::try_from(index).map_err(|_| {
                format!("there is no vertex {given}: they count from 1, or back from −1, and there are {count} so far")
            })?;
            if i64::from(index) >= count && self.furthest_ahead.is_none_or(|(furthest, _)| index > furthest) {
                self.furthest_ahead = Some((index, self.line));
            }
            self.corners.push(index);
            if self.corners.len() > CORNER_LIMIT {
                return Err(format!("the limit is {CORNER_LIMIT} vertices in one face"));
            }
        }
        if self.corners.len() < least { Err(too_few.into()) } else { Ok(()) }
    }

    fn add_polygon(&mut self) {
        let corners = &self.corners;
        let point =
            |corner: usize| self.positions.get(corners[corner % corners.len()] as usize).copied().unwrap_or_default();
        let bend = |corner: usize| (point(corner + 1) - point(corner)).cross(point(corner + 2) - point(corner + 1));
        let normal: DVec3 =
            (3..=corners.len()).map(|corner| (point(corner - 2) - point(0)).cross(point(corner - 1) - point(0))).sum();
        let concave = corners.len() > 3 && (0..corners.len()).any(|corner| bend(corner).dot(normal) < 0.0);
        let (Some(normal), true) = (normal.try_normalize(), concave) else {
            return self.triangles.extend(corners[1..].windows(2).map(|pair| [corners[0], pair[0], pair[1]]));
        };
        let (across, up) = normal.any_orthonormal_pair();
        let flat = (0..corners.len()).map(|corner| [across, up].map(|axis| (point(corner) - point(0)).dot(axis)));
        let mut ears: Vec<u32> = Vec::new();
        earcut::Earcut::new().earcut(flat, &[], &mut ears);
        for &ear in ears.as_chunks::<3>().0 {
            let [a, b, c] = ear.map(|corner| corner as usize);
            let turned_over = (point(b) - point(a)).cross(point(c) - point(a)).dot(normal) < 0.0;
            self.triangles.push(if turned_over { [a, c, b] } else { [a, b, c] }.map(|corner| corners[corner]));
        }
    }

    pub fn finish(self) -> Result<Model, Error> {
        let Self { positions, mut triangles, edges, furthest_ahead, bytes, .. } = self;
        drop(bytes);
        if let Some((index, line)) = furthest_ahead.filter(|(index, _)| *index as usize >= positions.len()) {
            return Err(Error::at_line(
                line,
                format!("there is no vertex {}: the file has only {}", index + 1, positions.len()),
            ));
        }
        let used = triangles.as_flattened().iter().chain(edges.as_flattened());
        let bounds = Bounds::around(used.map(|&index| positions[index as usize]));
        let (centre, half_size) = (bounds.centre(), bounds.size().max_element() / 2.0);
        if triangles.is_empty() && edges.is_empty() {
            return Err(Error::new("it has no faces (`f` lines)"));
        } else if !(half_size.is_normal() && centre.is_finite()) {
            return Err(Error::new("its faces have no size that can be drawn"));
        }
        // A vertex that no face uses may be anywhere.
        let within = |position: DVec3| ((position - centre) / half_size).clamp(DVec3::NEG_ONE, DVec3::ONE).as_vec3();
        let mut vertices: Vec<_> =
            positions.into_iter().map(|position| Vertex::unlit(within(position), Color::WHITE)).collect();
        add_normals(&mut vertices, &mut triangles);
        Ok(Model { mesh: Mesh::new(vertices, triangles, edges), centre, half_size })
    }
}

fn brief(word: &str) -> String {
    word.chars().take(24).map(|letter| if letter.is_ascii_graphic() && letter != '`' { letter } else { '?' }).collect()
}

/// Smooth where faces meet gently. In a coarse mesh, where it shows, a sharp corner gets a vertex of its own.
fn add_normals(vertices: &mut Vec<Vertex>, triangles: &mut [[u32; 3]]) {
    const COARSE: usize = 50_000;
    const GENTLE_COSINE: f32 = 0.85;
    let face_normal = |vertices: &[Vertex], triangle: [u32; 3]| {
        let [a, b, c] = triangle.map(|corner| vertices[corner as usize].position);
        (b - a).cross(c - a).normalize_or_zero()
    };
    let rounded = |normal: Vec3| (normal.normalize_or(Vec3::Y) * 1000.0).round() / 1000.0;
    for &triangle in triangles.iter() {
        let normal = face_normal(vertices, triangle);
        triangle.into_iter().for_each(|corner| vertices[corner as usize].normal += normal);
    }
    vertices.iter_mut().for_each(|vertex| vertex.normal = rounded(vertex.normal));
    if triangles.len() > COARSE {
        return;
    }
    let mut sharp = vec![false; vertices.len()];
    for &triangle in triangles.iter() {
        let normal = face_normal(vertices, triangle);
        triangle.into_iter().for_each(|corner| {
            sharp[corner as usize] |=
                normal != Vec3::ZERO && vertices[corner as usize].normal.dot(normal) < GENTLE_COSINE
        });
    }
    for triangle in triangles {
        let normal = rounded(face_normal(vertices, *triangle));
        for corner in triangle.iter_mut().filter(|corner| sharp[**corner as usize]) {
            vertices.push(Vertex { normal, ..vertices[*corner as usize] });
            *corner = vertices.len() as u32 - 1;
        }
    }
}
