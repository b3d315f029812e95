//! A pane's sheets, faces and lines, in the order of `render::batch`.

use super::flatten::{Flattener, part};
use super::hiding::{Face, Occluders};
use super::markup::{File, ink, path, polygon};
use super::work::{Work, cost};
use crate::Error;
use crate::drawing::panel::Panel;
use crate::drawing::{Occlusion, Solid, Stroke};
use crate::scene::color::Color;

use glam::DVec3;

/// How many triangles or edges are flattened between two chances to pause.
const BATCH: usize = 256;
/// libxml2, which most viewers read SVG with, refuses an attribute of 10 MB, and long ones in a file of that size.
const LINES_IN_A_PATH: usize = 100;

type Segment = ([DVec3; 2], Stroke);

/// Those that are drawn.
pub fn triangles_of(solid: &Solid) -> &[[u32; 3]] {
    if solid.fill.is_some() { &solid.mesh.triangles } else { &[] }
}

/// Those that are drawn.
pub fn edges_of(solid: &Solid) -> &[[u32; 2]] {
    if solid.edges.is_some() { &solid.mesh.edges } else { &[] }
}

pub async fn write(panel: &Panel, file: &mut File, work: &Work) -> Result<(), Error> {
    let drawing = &panel.drawing;
    let flattener = Flattener { drawing, projector: panel.observer.projector(drawing) };
    let sheets = |occlusion: Occlusion| -> Vec<Face> {
        let alike = drawing.sheets.iter().filter(|sheet| sheet.occlusion == occlusion);
        alike.filter_map(|sheet| Face::new((flattener.sheet(&sheet.corners), sheet.color))).collect()
    };
    let (backdrop, veils) = (sheets(Occlusion::Behind), sheets(Occlusion::Among));
    for sheet in backdrop.iter().chain(&veils) {
        file.add(&polygon(&sheet.corners, &ink("fill", sheet.color)))?;
    }

    // A backdrop hides nothing, so it goes first. A stroke of its own colour closes the hairline between two faces.
    let (backdrops, solids): (Vec<_>, Vec<_>) = drawing.solids.iter().partition(|solid| solid.is_backdrop);
    file.add("<g stroke-width=\"0.55\">\n")?;
    for face in faces(&flattener, &backdrops, work).await? {
        paint(face.corners, face.color, &veils, file, work).await?;
    }
    let faces = faces(&flattener, &solids, work).await?;
    let (tested, untested) = if flattener.tests_depth() { (faces, Vec::new()) } else { (Vec::new(), faces) };
    let occluders = Occluders::new(tested, panel.observer.size, work).await?;
    for (index, face) in occluders.faces.iter().enumerate() {
        for piece in occluders.pieces(index, work).await? {
            paint(piece, face.color, &veils, file, work).await?;
        }
    }
    for face in untested {
        paint(face.corners, face.color, &veils, file, work).await?;
    }
    file.add("</g>\n")?;

    let lines = lines(&flattener, &occluders, work).await?;
    for alike in lines.chunk_by(|a, b| a.1 == b.1).flat_map(|alike| alike.chunks(LINES_IN_A_PATH)) {
        let Stroke { color, width } = alike[0].1;
        let data: String = alike.iter().map(|(ends, _)| path(ends.map(DVec3::truncate))).collect();
        file.add(&format!("<path d=\"{data}\" fill=\"none\" {} stroke-width=\"{width}\"/>\n", ink("stroke", color)))?;
        work.spend(alike.len() * cost::WRITE).await?;
    }
    Ok(())
}

async fn faces(flattener: &Flattener<'_>, solids: &[&Solid], work: &Work) -> Result<Vec<Face>, Error> {
    let mut faces = Vec::new();
    for solid in solids {
        for triangles in triangles_of(solid).chunks(BATCH) {
            faces.extend(flattener.faces(solid, triangles).into_iter().filter_map(Face::new));
            work.spend(triangles.len() * cost::CUT).await?;
        }
    }
    Ok(faces)
}

/// Faces are painted over the translucent sheets, so what is behind one takes on its colour here.
async fn paint(corners: Vec<DVec3>, color: Color, veils: &[Face], file: &mut File, work: &Work) -> Result<(), Error> {
    let mut pieces = vec![(corners, color)];
    for veil in veils {
        let Color([red, green, blue, alpha]) = veil.color;
        for (corners, color) in std::mem::take(&mut pieces) {
            let mut clear = Vec::new();
            let behind = veil.divide(corners, &mut clear, work);
            let tinted = |piece| (piece, color.mixed(Color([red, green, blue, 255]), f64::from(alpha) / 255.0));
            pieces.extend(clear.into_iter().map(|piece| (piece, color)).chain(behind.map(tinted)));
        }
    }
    for (corners, color) in &pieces {
        file.add(&polygon(corners, &format!("{} {}", ink("fill", *color), ink("stroke", *color))))?;
    }
    work.spend(pieces.len() * cost::WRITE).await
}

async fn lines(flattener: &Flattener<'_>, occluders: &Occluders, work: &Work) -> Result<Vec<Segment>, Error> {
    let guides = |occlusion: Occlusion| {
        let alike = flattener.drawing.lines.iter().filter(move |line| line.occlusion == occlusion);
        alike.filter_map(|line| Some((flattener.line(line.ends)?, line.stroke)))
    };
    let unhidden = async |(ends, stroke): Segment| -> Result<Vec<Segment>, Error> {
        let ranges = occluders.visible(ends, work).await?;
        work.spend(ranges.len() * cost::CUT).await?;
        Ok(ranges.into_iter().map(|range| (part(ends, range), stroke)).collect())
    };
    let mut lines = Vec::new();
    for solid in &flattener.drawing.solids {
        for edges in edges_of(solid).chunks(BATCH) {
            for edge in flattener.edges(solid, edges) {
                lines.extend(unhidden(edge).await?);
            }
            work.spend(edges.len() * cost::CUT).await?;
        }
    }
    let faint = |(ends, stroke): Segment| (ends, Stroke { color: stroke.color.faded(0.22), ..stroke });
    lines.extend(guides(Occlusion::Through).map(faint));
    for guide in guides(Occlusion::Among).chain(guides(Occlusion::Through)) {
        lines.extend(unhidden(guide).await?);
    }
    lines.extend(guides(Occlusion::OnTop));
    lines.retain(|(ends, _)| ends.iter().all(|end| end.is_finite()));
    Ok(lines)
}
