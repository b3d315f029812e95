//! A projection that is valid, and yet not what was meant.

use super::calls::{Place, use_whole_window};
use super::{Code, Finding, Severity};
use crate::camera::call::{Call, Planes, Transform};
use crate::camera::chain::Space;
use crate::camera::convention::Library;
use crate::camera::function::Function;
use crate::camera::opengl::{GlCamera, Lens, is_ignored, matrix_of};
use crate::numbers::{list, short, significant};
use crate::scene::Scene;
use crate::scene::field::List;
use glam::{DMat4, DVec3, DVec4};

/// Mistakes that explain a wrong picture on their own.
pub fn mistakes(scene: &Scene, camera: &GlCamera) -> Vec<Finding> {
    let transposed = scene.lists().flat_map(|list| Place::all(scene, list)).find_map(transposed);
    [stacked(scene, camera), lens_place(scene).and_then(fov_in_degrees), transposed, missed_window(scene, camera)]
        .into_iter()
        .flatten()
        .collect()
}

/// What is worth saying of a picture that is otherwise right.
pub fn blemishes(scene: &Scene, camera: &GlCamera) -> Vec<Finding> {
    let of_lens =
        lens_place(scene).into_iter().flat_map(|place| [stretched(place, camera), wrong_depth_range(place, camera)]);
    of_lens.chain([quartered_window(scene, camera), view_on_projection(scene)]).flatten().collect()
}

pub(super) fn lens_place(scene: &Scene) -> Option<Place<'_>> {
    Place::all(scene, List::Projection)
        .filter(|place| place.call.function().is_projection() && !is_ignored(place.call))
        .last()
}

/// Of a window that the code never sized, nothing can be said for sure.
fn window_is_assumed(scene: &Scene) -> bool {
    scene.source.as_ref().is_some_and(|source| source.window_assumed)
}

fn stacked(scene: &Scene, camera: &GlCamera) -> Option<Finding> {
    let lenses: Vec<_> =
        camera.projection.iter().filter(|call| call.function().is_projection() && !is_ignored(call)).collect();
    let [.., earlier, last] = lenses[..] else { return None };
    let message = format!(
        "{} is multiplied onto {}, which is still in the matrix, so the scene is projected twice. Call **glLoadIdentity** before the second one, or remove one.",
        last.brief(),
        earlier.brief()
    );
    let keep_from = lens_place(scene)?.index;
    let finding = Finding::new(Severity::Error, Code::ProjectionStacked, Space::Clip, message).at(last.line);
    Some(finding.mended(format!("Keep only {}", last.title()), scene, |scene| {
        scene.gl_mut().map(|camera| drop(camera.projection.drain(..keep_from)))
    }))
}

fn fov_in_degrees(place: Place) -> Option<Finding> {
    let Transform::Perspective { fovy_degrees, aspect, near, far } = place.call.transform else { return None };
    if place.call.library == Library::Gl || fovy_degrees < 180.0 {
        return None;
    }
    let given = significant(fovy_degrees.to_radians(), 12);
    let acts_as = fovy_degrees.rem_euclid(360.0);
    let effect = if acts_as > 180.0 {
        format!("{}°, upside down", short(360.0 - acts_as))
    } else {
        format!("{}°", short(acts_as))
    };
    let message = format!(
        "{} takes its field of view in radians, but is given {}. That is {}°, which acts as {effect}. Convert it to **radians**.",
        place.call.library.name(),
        short(given),
        short(fovy_degrees)
    );
    let formula = format!(r"{} \cdot \frac{{180^\circ}}{{\pi}} \approx {}^\circ", short(given), short(fovy_degrees));
    let finding =
        Finding::new(Severity::Error, Code::FovInDegrees, Space::Eye, message).at(place.call.line).worked(formula);
    Some(place.mend(
        finding,
        format!("Use {}°", short(given)),
        Transform::Perspective { fovy_degrees: given, aspect, near, far },
    ))
}

fn transposed(place: Place) -> Option<Finding> {
    let Transform::MultMatrix(matrix) = place.call.transform else { return None };
    let (row, column) = (matrix.row(3), matrix.w_axis);
    // A last row of (0, 0, −1/d, 1) is a textbook perspective, where a projection belongs.
    let one_point = place.list == List::Projection && row.truncate().truncate() == glam::DVec2::ZERO;
    let slides_in_last_row = column == DVec4::W && row.truncate() != DVec3::ZERO && !one_point;
    // The row that makes w measures a distance, so it is a unit vector.
    let is_unit = |vector: DVec4| (vector.truncate().length() - 1.0).abs() < 1e-6;
    let projects_in_last_column = is_unit(column) && !is_unit(row) && row.truncate() != DVec3::ZERO;
    if !slides_in_last_row && !projects_in_last_column {
        return None;
    }
    let message = format!(
        "This matrix has ({}) as its last row, where that belongs in its last column. The array is read column by column, so rows typed as lines come out **transposed**.",
        list(&row.to_array(), short)
    );
    let finding = Finding::new(
        Severity::Error,
        Code::MatrixTransposed,
        if slides_in_last_row { Space::Eye } else { Space::Clip },
        message,
    )
    .at(place.call.line);
    Some(place.mend(finding, "Transpose it".into(), Transform::MultMatrix(matrix.transpose())))
}

fn viewport_finding(scene: &Scene, camera: &GlCamera, severity: Severity, what: &str) -> Finding {
    let [width, height] = camera.window;
    let message = format!(
        "The viewport ({}) {what} the {width} × {height} window. Give **glViewport** the framebuffer's own size in pixels.",
        list(&camera.viewport_in_effect(), short)
    );
    let severity = if window_is_assumed(scene) && severity != Severity::Error { Severity::Note } else { severity };
    Finding::new(severity, Code::ViewportMismatch, Space::Window, message).mended(
        "Use the whole window",
        scene,
        use_whole_window,
    )
}

/// The fraction of the viewport that is inside the window.
fn viewport_inside(camera: &GlCamera) -> f64 {
    let ([x, y, width, height], window) = (camera.viewport_in_effect(), camera.window.map(f64::from));
    let inside = |from: f64, length: f64, side: f64| {
        ((from.max(from + length).min(side) - from.min(from + length).max(0.0)) / length.abs()).max(0.0)
    };
    inside(x, width, window[0]) * inside(y, height, window[1])
}

fn missed_window(scene: &Scene, camera: &GlCamera) -> Option<Finding> {
    let [.., width, height] = camera.viewport_in_effect();
    (width * height != 0.0 && viewport_inside(camera) == 0.0)
        .then(|| viewport_finding(scene, camera, Severity::Error, "lies wholly outside"))
}

fn quartered_window(scene: &Scene, camera: &GlCamera) -> Option<Finding> {
    let ([.., width, height], window) = (camera.viewport_in_effect(), camera.window.map(f64::from));
    let is_one_of_several = scene
        .source
        .iter()
        .flat_map(|source| &source.remarks)
        .any(|remark| remark.kind == crate::scene::source::RemarkKind::NotShown);
    if (2.0 * width - window[0]).abs() <= 1.0 && (2.0 * height - window[1]).abs() <= 1.0 && !is_one_of_several {
        return Some(viewport_finding(scene, camera, Severity::Warning, "covers only a quarter of"));
    }
    (viewport_inside(camera) <= 0.5).then(|| viewport_finding(scene, camera, Severity::Warning, "lies mostly outside"))
}

fn stretched(place: Place, camera: &GlCamera) -> Option<Finding> {
    let lens = Lens::of(place.call)?;
    // Other calls on the stack may make up for the lens, so the whole projection is measured.
    let whole = matrix_of(&camera.projection);
    let across = |row: usize| {
        whole
            .row(row)
            .truncate()
            .reject_from(
                Some(whole.row(3).truncate()).filter(|it| *it != DVec3::ZERO).unwrap_or(whole.row(2).truncate()),
            )
            .length()
    };
    let (aspect, wanted) = (across(1) / across(0), camera.aspect());
    let stretch = (wanted / aspect).max(aspect / wanted);
    if stretch <= 1.08 || !stretch.is_finite() {
        return None;
    }
    // A box far from square is a chart with its own units on each axis.
    let is_certain =
        !(window_is_assumed(place.scene) && camera.viewport.is_none()) && (lens.perspective || stretch < 3.0);
    let message = format!(
        "{} sees a picture {} times as wide as it is high, but the viewport's ratio is {}, so everything is {} times too {}. Make the two **aspect** ratios equal.",
        place.call.title(),
        short(aspect),
        short(wanted),
        short(stretch),
        if wanted > aspect { "wide" } else { "tall" }
    );
    let finding = Finding::new(
        if is_certain { Severity::Warning } else { Severity::Note },
        Code::AspectMismatch,
        Space::Window,
        message,
    )
    .at(place.call.line)
    .worked({
        let [.., width, height] = camera.viewport_in_effect().map(|side| short(side.abs()));
        format!(r"\mathrm{{aspect}} = {} \ne \frac{{{width}}}{{{height}}}", short(aspect))
    });
    let label = format!("Set the aspect to {}", short(wanted));
    let widening = wanted / aspect;
    let widened = |planes: Planes| {
        let (middle, width) = ((planes.left + planes.right) / 2.0, planes.right - planes.left);
        let [left, right] = [-0.5, 0.5].map(|side| significant(middle + side * width * widening, 6));
        Planes { left, right, ..planes }
    };
    let mut mended = place.call.transform;
    match &mut mended {
        Transform::Perspective { aspect, .. } => *aspect *= widening,
        Transform::Frustum(planes) | Transform::Ortho(planes) => *planes = widened(*planes),
        _ => {}
    }
    Some(place.mend(finding, label, mended))
}

pub(super) fn wrong_depth_range(place: Place, camera: &GlCamera) -> Option<Finding> {
    let before_lens: DMat4 = matrix_of(&camera.projection[..=place.index]);
    let forwards = if place.call.variant.left_handed { 1.0 } else { -1.0 };
    let depths = place
        .call
        .near_far()?
        .map(|distance| before_lens * DVec4::new(0.0, 0.0, forwards * distance, 1.0))
        .map(|clip| clip.z / clip.w);
    let least = depths[0].min(if place.call.variant.infinite && place.call.variant.reversed {
        -before_lens.z_axis.z * -forwards
    } else {
        depths[1]
    });
    let (title, api) = (place.call.title(), camera.api.name());
    let (severity, message) = match (least, camera.api.least_depth()) {
        (-1.001..-0.999, 0.0) => (
            Severity::Warning,
            format!(
                "{title} gives depths from −1 to 1, but {api} keeps only 0 to 1, so the nearer part of the volume is clipped away. Use the library's **zero-to-one** form."
            ),
        ),
        (-0.001..0.001, -1.0) => (
            Severity::Note,
            format!(
                "{title} gives depths from 0 to 1, but {api} keeps −1 to 1: things nearer than near are drawn, and half the depth buffer is unused."
            ),
        ),
        _ => return None,
    };
    let finding = Finding::new(severity, Code::DepthRangeMismatch, Space::Ndc, message).at(place.call.line);
    Some(finding.mended(format!("Use the depth range of {api}"), place.scene, |scene| {
        scene.gl_mut()?.lens_call_mut().map(|call| call.variant.zero_to_one ^= true)
    }))
}

fn view_on_projection(scene: &Scene) -> Option<Finding> {
    let lens = lens_place(scene)?.index;
    let place =
        Place::all(scene, List::Projection).skip(lens).find(|place| place.call.function() == Function::LookAt)?;
    let message = "gluLookAt is on the projection stack. The picture is right, but lighting and fog are worked out in eye space, which has not moved. Switch to **GL_MODELVIEW** first.";
    let finding = Finding::new(Severity::Note, Code::ViewOnProjection, Space::Eye, message.into()).at(place.call.line);
    Some(finding.mended("Move it to the modelview", scene, |scene| {
        let camera = scene.gl_mut()?;
        let moved: Vec<Call> = camera.projection.split_off(lens + 1);
        camera.view.splice(..0, moved);
        Some(())
    }))
}
