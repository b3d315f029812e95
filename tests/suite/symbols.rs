//! What the lessons' symbols stand for in a scene: the calls' arguments, the textbook definitions, and the chain's results.

use crate::calculator::{Matrix, Symbols};
use viewchain::glam::{DMat3, DMat4, DVec3, dvec3};
use viewchain::{Scene, Space};

/// The numbers of a control, a vector or a card; none if the scene lacks it.
pub fn read(scene: &Scene, name: &str) -> Vec<f64> {
    scene.fields_named(name).into_iter().map(|field| scene.get(field).unwrap()).collect()
}

pub fn read_vector(scene: &Scene, name: &str) -> DVec3 {
    DVec3::from_slice(&read(scene, name))
}

struct Table(Symbols);

impl Table {
    fn set(&mut self, name: &str, value: impl Into<Matrix>) {
        self.0.insert(name.into(), value.into());
    }

    fn numbers(&mut self, names: &str, values: &[f64]) {
        names.split(' ').zip(values).for_each(|(name, value)| self.set(name, *value));
    }

    fn get(&self, name: &str) -> f64 {
        self.0.get(name).map_or(f64::NAN, |value| value.0[0][0])
    }

    /// A 3 × 3 matrix.
    fn linear(&mut self, name: &str, matrix: DMat4) {
        self.set(name, Matrix(DMat3::from_mat4(matrix).transpose().to_cols_array_2d().map(Vec::from).into()));
    }
}

pub fn symbols(lesson: &str, scene: &Scene) -> Symbols {
    let (mut table, chain) = (Table(Symbols::new()), scene.chain());
    let journey = chain.follow(scene.probe.point);
    let (clip, world) = (journey.clip.unwrap_or_default(), journey.world.unwrap_or_default());
    table.numbers("x_e y_e z_e", &journey.eye.unwrap_or_default().to_array());
    table.numbers("x_c y_c z_c w_c", &clip.to_array());
    table.numbers("x_n y_n z_n", &(clip / clip.w).to_array());
    table.numbers("x_w y_w z_w", &journey.window.unwrap_or_default().to_array());
    table.numbers("W H", &chain.window);
    table.set("P", world);
    table.set("P_o", scene.probe.point);
    table.set("M", chain.projection());
    table.set("V", chain.matrix(Space::Eye, Space::World));
    for stage in chain.all_stages() {
        table.set(&format!("stage {}", stage.id), stage.matrix);
    }
    if scene.gl().is_some() {
        add_camera(&mut table, scene);
        add_lesson(&mut table, lesson, scene);
    } else {
        add_octave(&mut table, scene);
    }
    table.0
}

fn add_camera(table: &mut Table, scene: &Scene) {
    table.numbers("l r b t n f", &[read(scene, "glFrustum"), read(scene, "glOrtho")].concat());
    if let [fovy, aspect, near, far] = read(scene, "gluPerspective")[..] {
        let (fovy, top) = (fovy.to_radians(), near * (fovy.to_radians() / 2.0).tan());
        let fovx = 2.0 * (aspect * top).atan2(near);
        table.numbers("fovy fovx aspect c", &[fovy, fovx, aspect, near / top]);
        table.numbers("l r b t n f", &[-aspect * top, aspect * top, -top, top, near, far]);
    }
    let pose = scene.chain().matrix(Space::World, Space::Eye);
    for (name, column) in ["*u", "*v", "*n", "eye"].into_iter().zip(0..) {
        table.set(name, pose.col(column).truncate());
    }
    if !read(scene, "gluLookAt").is_empty() {
        ["target", "up"].into_iter().for_each(|name| table.set(name, read_vector(scene, &format!("gluLookAt {name}"))));
    }
    let angles = [read(scene, "axonometric"), read(scene, "oblique")].concat();
    table.numbers("alpha beta", &angles.iter().map(|angle| angle.to_radians()).collect::<Vec<_>>());
}

fn add_lesson(table: &mut Table, lesson: &str, scene: &Scene) {
    let chain = scene.chain();
    let (model, view) = (chain.matrix(Space::World, Space::Object), chain.matrix(Space::Eye, Space::World));
    let stage = |table: &mut Table, name: &str, id: &str| {
        table.0.extend(table.0.get(&format!("stage {id}")).cloned().map(|matrix| (name.into(), matrix)))
    };
    let [near, distance] = [table.get("n"), -table.get("z_e")];
    match lesson {
        "homogeneous" => {
            table.0.retain(|name, _| name != "r");
            table.numbers("a b c", &read(scene, "glTranslate"));
            table.numbers("x y", &[0.3, 0.7]);
            table.set("T", DMat4::from_translation(model.w_axis.truncate()));
            if let [angle, ..] = read(scene, "glRotate")[..] {
                table.set("theta", angle.to_radians());
                table.set("R", Matrix([0, 1].map(|row| vec![model.x_axis[row], model.y_axis[row]]).into()));
            }
        }
        "uvn" => {
            stage(table, "T", "move-eye");
            stage(table, "R", "turn");
            table.set("C", view.inverse());
        }
        "model-view-order" => {
            stage(table, "R", "model-1");
            stage(table, "T", "model-2");
            table.set("I", DMat4::IDENTITY);
            table.set("M", chain.modelview());
        }
        "normals" => {
            table.numbers("s_x s_y s_z", &read(scene, "glScale"));
            table.set("*m", scene.probe.point.normalize());
            table.linear("G", model.inverse().transpose());
            table.linear("M", model);
            table.linear("I", DMat4::IDENTITY);
        }
        "ortho" => table.numbers("a c", &[chain.projection().x_axis.x, chain.projection().w_axis.x]),
        "frustum" => {
            table.numbers("A B", &[chain.projection().z_axis.z, chain.projection().w_axis.z]);
            table.set("y_p", near * table.get("y_e") / distance);
        }
        "clip-space" if scene.objects[0].mesh.is_some() => {
            let corners = scene
                .clipped_triangle(&chain)
                .unwrap()
                .given
                .map(|(point, in_clip)| (model.transform_point3(point), in_clip));
            let [(a, in_a), _, (c, in_c)] = corners;
            table.numbers("d_A d_C t", &[in_a.z + in_a.w, in_c.z + in_c.w, (-near - a.z) / (c.z - a.z)]);
        }
        "depth" => {
            let bits = if scene.depth_buffer.format.steps() == Some(15.0) { 4.0 } else { 24.0 };
            let depth = |d: f64| chain.matrix(Space::Window, Space::Eye).project_point3(DVec3::NEG_Z * d).z;
            let slope = (depth(distance + 1e-4) - depth(distance - 1e-4)) / 2e-4;
            table.numbers("d k slope", &[distance, bits, slope]);
            table.set("Delta d", 1.0 / (2f64.powf(bits) - 1.0) / slope);
        }
        "viewport" => {
            let viewport = chain.matrix(Space::Window, Space::Ndc);
            table.numbers("x_0 y_0 W H", &chain.viewport);
            table.numbers("a c", &[viewport.x_axis.x, viewport.w_axis.x]);
            table.set("M", viewport);
        }
        "axonometric" => {
            table.numbers("L_x L_y L_z", &[0, 1, 2].map(|axis| view.col(axis).truncate().truncate().length()))
        }
        "oblique" => {
            let point = model.transform_point3(scene.probe.point);
            table.numbers("x y z s", &[point.x, point.y, point.z, view.transform_point3(point).distance(point)]);
        }
        "camera-modes" if scene.character().is_some() => {
            let mut following = scene.clone();
            following.probe.object = scene.character().unwrap();
            let model = following.chain().matrix(Space::World, Space::Object);
            table.set("*c", model.w_axis.truncate());
            table.set("*f", model.z_axis.truncate());
            table.numbers("theta b h", &[model.z_axis.x.atan2(model.z_axis.z), scene.rig.behind, scene.rig.above]);
        }
        "trackball" => {
            let (drag, [width, height]) = (scene.trackball.drag.unwrap(), chain.window);
            let (d, turn) = (drag.to - drag.from, scene.trackball.turn_by(scene.trackball.method, drag));
            table.numbers(
                "m_x m_y d_x d_y z theta",
                &[drag.to.x, drag.to.y, d.x, d.y, turn.p1.z, turn.angle_degrees.to_radians()],
            );
            table.numbers("i j", &[(1.0 + drag.to.x) * (width - 1.0) / 2.0, (1.0 - drag.to.y) * (height - 1.0) / 2.0]);
            [("*p_0", turn.p0), ("*p_1", turn.p1), ("*a", turn.axis)]
                .into_iter()
                .for_each(|(name, it)| table.set(name, it));
        }
        _ => {}
    }
}

fn add_octave(table: &mut Table, scene: &Scene) {
    let (axes, solution) = (scene.axes().unwrap(), scene.axes().unwrap().solve());
    let [low, high] = axes.corners();
    let figure = (solution.x_gl_mat2 * solution.x_gl_mat1).transform_point3(scene.probe.point);
    let (side, upward) = (solution.turn.row(0).truncate(), solution.turn.row(1).truncate());
    let vectors = [
        ("*o", low),
        ("span", high - low),
        ("*b", solution.plot_box),
        ("*E", solution.eye_in_box),
        ("*t", DVec3::ZERO),
        ("*f", solution.forward),
        ("*s", side),
        ("*u", upward),
        // The vector along z whose part along the true up is 1.
        ("*U", dvec3(0.0, 0.0, 1.0 / upward.z)),
    ];
    vectors.into_iter().for_each(|(name, vector)| table.set(name, vector));
    table.numbers("az el theta", &[axes.view[0], axes.view[1], solution.view_angle_degrees].map(f64::to_radians));
    table.numbers("left bottom width height", &axes.position);
    table.numbers("x_b y_b w_b h_b", &solution.bounding_box);
    table.numbers("x_M y_M", &solution.extent.size().to_array());
    table.numbers("k_x k_y", &solution.pixel_scale.to_array());
    table.numbers("z_1 z_2", &solution.depth_planes);
    table.numbers("D pf x y", &[solution.eye_in_box.length(), solution.projection_factor, figure.x, figure.y]);
    let chain = scene.chain();
    let shaping = chain.listed_stages().take(4).fold(DMat4::IDENTITY, |product, stage| stage.matrix * product);
    let ortho = chain.all_stages().find(|stage| stage.id == "ortho").unwrap().matrix;
    let matrices =
        [("M_1", solution.x_gl_mat1), ("M_2", solution.x_gl_mat2), ("R", solution.turn), ("B", shaping), ("O", ortho)];
    matrices.into_iter().chain([("modelview", chain.modelview())]).for_each(|(name, matrix)| table.set(name, matrix));
}
