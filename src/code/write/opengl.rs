//! A whole GLUT program.

use super::{by_entries, columns, gl_camera, gl_window, portable, preamble};
use crate::Scene;
use crate::camera::call::Call;
use crate::camera::convention::{Api, Library, Variant};
use crate::camera::function::Function;
use crate::numbers::{exact, list, significant};
use crate::scene::color::Color;
use crate::scene::object::{Object, Shape};

pub fn write(scene: &Scene) -> String {
    let camera = gl_camera(scene);
    let [width, height] = camera.window;
    let mut set_up = String::new();
    if camera.depth_range != [0.0, 1.0] {
        set_up += &format!("    glDepthRange({});\n", list(&camera.depth_range, exact));
    }
    if scene.depth_buffer.test {
        set_up += "    glEnable(GL_DEPTH_TEST);\n";
    }
    if scene.chain().reversed_depth {
        set_up += "    glDepthFunc(GL_GREATER);\n    glClearDepth(0);\n";
    }
    if let Some(background) = scene.background.filter(|color| *color != Color::BLACK) {
        set_up += &format!("    glClearColor({}, 1);\n", rgb(background));
    }
    let objects: String = scene
        .shown_objects()
        .map(|(index, it)| {
            format!(
                "\n    glPushMatrix();\n{}{}    glPopMatrix();\n",
                statements(scene.model_calls(index)),
                shape(it, scene)
            )
        })
        .collect();
    let extensions = if camera.api == Api::OpenGl { "" } else { "#define GL_GLEXT_PROTOTYPES\n" };
    format!(
        "{}{extensions}#include <GL/glut.h>\n\nvoid display(void) {{\n{set_up}    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);\n{}\n    glMatrixMode(GL_PROJECTION);\n    glLoadIdentity();\n{}\n    \
         glMatrixMode(GL_MODELVIEW);\n    glLoadIdentity();\n{}{objects}    glutSwapBuffers();\n}}\n\nint main(int argc, char **argv) {{\n    glutInit(&argc, argv);\n    \
         glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);\n    glutInitWindowSize({width}, {height});\n    glutCreateWindow(\"viewchain\");\n    glutDisplayFunc(display);\n    glutMainLoop();\n}}\n",
        preamble(scene, "//"),
        gl_window::statements(&camera, "    "),
        statements(&camera.projection),
        statements(&camera.view),
    )
}

fn statements(calls: &[Call]) -> String {
    let in_gl = |call: Call| if call.variant == Variant::default() { Some(call) } else { by_entries(&call) };
    let statement = |call: Call| match call.function() {
        Function::MultMatrix => format!(
            "    {{\n        const GLdouble columns[16] = {{{}}};\n        glMultMatrixd(columns);\n    }}\n",
            columns(&call.arguments(), "        ", exact)
        ),
        function @ (Function::Translate | Function::Rotate | Function::Scale) => {
            format!("    {}d({});\n", function.name(), list(&call.arguments(), exact))
        }
        function => format!("    {}({});\n", function.name(), list(&call.arguments(), exact)),
    };
    portable(calls, Library::Gl).into_iter().filter_map(in_gl).map(statement).collect()
}

fn rgb(color: Color) -> String {
    list(&[0, 1, 2].map(|part| significant(f64::from(color.0[part]) / 255.0, 3)), exact)
}

fn shape(object: &Object, scene: &Scene) -> String {
    const MOST_VERTICES: usize = 600;
    let color = format!("    glColor3d({});\n", rgb(object.color.unwrap_or(Color::WHITE)));
    let size = list(if object.size.is_empty() { object.shape.usual_size() } else { &object.size }, exact);
    let (name, arguments) = match object.shape {
        Shape::Teapot
        | Shape::Cube
        | Shape::Tetrahedron
        | Shape::Octahedron
        | Shape::Dodecahedron
        | Shape::Icosahedron => (object.shape.name(), size),
        Shape::Sphere | Shape::Cone | Shape::Torus => (object.shape.name(), size + ", 32, 16"),
        _ => {
            let (mesh, object_from_mesh) = object.geometry(&scene.chain());
            let as_lines = object.wire || mesh.triangles.is_empty();
            let (mode, indices) = if as_lines {
                ("GL_LINES", mesh.edges.as_flattened())
            } else {
                ("GL_TRIANGLES", mesh.triangles.as_flattened())
            };
            if indices.len() > MOST_VERTICES && object.shape != Shape::Mesh {
                let corners = object_from_mesh * mesh.bounds.placement();
                let (centre, half) = (corners.w_axis.truncate(), corners.diagonal().truncate());
                let vertex = |corner: glam::DVec3| {
                    format!("    glVertex3d({});\n", list(&(centre + corner * half).to_array(), exact))
                };
                let unit = crate::geometry::Bounds { low: glam::DVec3::NEG_ONE, high: glam::DVec3::ONE }.corners();
                let edges: String =
                    crate::geometry::BOX_EDGES.as_flattened().iter().map(|&corner| vertex(unit[corner])).collect();
                return format!(
                    "{color}    // The box round the {}: draw the real thing here.\n    glBegin(GL_LINES);\n{edges}    glEnd();\n",
                    object.shape.name()
                );
            }
            let mut current = Color::WHITE;
            let vertex = |&index: &u32| {
                let own = mesh.vertices[index as usize].color;
                let change = if std::mem::replace(&mut current, own) == own {
                    String::new()
                } else {
                    format!("    glColor3d({});\n", rgb(own))
                };
                let position = object_from_mesh.transform_point3(mesh.position(index)).map(|part| significant(part, 7));
                format!("{change}    glVertex3d({});\n", list(&position.to_array(), exact))
            };
            return format!(
                "{color}    glBegin({mode});\n{}    glEnd();\n",
                indices.iter().map(vertex).collect::<String>()
            );
        }
    };
    format!(
        "{color}    glut{}{}{}({arguments});\n",
        if object.wire { "Wire" } else { "Solid" },
        name[..1].to_uppercase(),
        &name[1..]
    )
}
