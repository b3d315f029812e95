//! An Octave script: the axes commands, or for an OpenGL scene its matrices.

use super::preamble;
use crate::Scene;
use crate::camera::chain::Space;
use crate::camera::matrices::to_rows;
use crate::camera::octave::Axes;
use crate::numbers::exact;

fn row(values: &[f64]) -> String {
    let number = |&value: &f64| if value.is_finite() { exact(value) } else { "NaN".into() };
    values.iter().map(number).collect::<Vec<_>>().join(", ")
}

pub fn write(scene: &Scene) -> String {
    preamble(scene, "%") + &scene.axes().map_or_else(|| matrices(scene), script)
}

fn script(axes: &Axes) -> String {
    commands(axes).join("\n") + "\nhold on;  % or the next plot would reset all this\n"
}

pub fn commands(axes: &Axes) -> Vec<String> {
    let [width, height] = axes.figure;
    let mut lines = vec![
        format!("figure(\"position\", [0, 0, {width}, {height}]);"),
        format!("axes(\"position\", [{}]);", row(&axes.position)),
    ];
    lines.push(format!("axis([{}]);", row(axes.limits.as_flattened())));
    for (axis, name) in ["x", "y", "z"].into_iter().enumerate() {
        lines.extend(axes.log[axis].then(|| format!("set(gca, \"{name}scale\", \"log\");")));
        lines.extend(axes.reversed[axis].then(|| format!("set(gca, \"{name}dir\", \"reverse\");")));
    }
    lines.push(format!("view({});", row(&axes.view)));
    let vectors = [
        ("daspect", axes.data_aspect),
        ("pbaspect", axes.plot_box_aspect),
        ("camtarget", axes.target),
        ("campos", axes.eye),
        ("camup", axes.up),
    ];
    lines.extend(
        vectors.into_iter().filter_map(|(command, value)| Some(format!("{command}([{}]);", row(&value?.to_array())))),
    );
    lines.extend(axes.view_angle_degrees.map(|angle| format!("camva({});", exact(angle))));
    lines.extend(axes.perspective.then(|| "set(gca, \"projection\", \"perspective\");".into()));
    lines
}

fn matrices(scene: &Scene) -> String {
    let chain = scene.chain_of(0);
    let parts = [
        ("model_matrix", Space::World, Space::Object),
        ("view_matrix", Space::Eye, Space::World),
        ("projection_matrix", Space::Clip, Space::Eye),
    ];
    let matrices = parts.map(|(name, to, from)| {
        format!(
            "{name} = [\n{}];\n",
            to_rows(chain.matrix(to, from)).map(|entries| format!("  {};\n", row(&entries))).concat()
        )
    });
    let point = row(&scene.probe_in(0).unwrap_or_default().to_array()).replace(',', ";");
    format!(
        "% An Octave axes cannot hold an OpenGL camera, so these are its matrices.\n{}mvp = projection_matrix * view_matrix * model_matrix;\nclip = mvp * [{point}; 1];\nndc = clip(1:3) / clip(4)\n",
        matrices.concat()
    )
}
