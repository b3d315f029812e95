//! The model, view and projection of the first object, in GLM, glam or gl-matrix.

use super::{by_entries, columns, float, gl_camera, gl_window, portable, preamble};
use crate::Scene;
use crate::camera::call::{Aim, Call, Transform};
use crate::camera::convention::{Api, Library, Variant};
use crate::camera::function::Function;
use crate::numbers::{exact, list};
use glam::DVec3;

pub fn write(scene: &Scene, library: Library) -> String {
    let camera = gl_camera(scene);
    let matrices = [("model", scene.model_calls(0)), ("view", &camera.view), ("projection", &camera.projection)];
    let matrices: String = matrices.map(|(name, calls)| declaration(name, &portable(calls, library), library)).concat();
    let (viewport, range) = (camera.viewport_given(), camera.depth_range);
    let depth_range = |function: &str| {
        if range == [0.0, 1.0] { String::new() } else { format!("{function}({});\n", list(&range, exact)) }
    };
    // GLM's code is for GL, which can turn the picture over by itself. These two are for WebGPU, which cannot.
    let y_down = if camera.api == Api::Vulkan {
        "// The scene is for Vulkan, where y points down. Anywhere else, negate the second row of the projection.\n"
    } else {
        ""
    };
    let code = match library {
        Library::Glam => format!(
            "use glam::{{Mat4, Vec3, camera}};\n\n{matrices}let mvp = projection * view * model;\n{y_down}pass.set_viewport({}, {});\n",
            list(&viewport, float),
            list(&range, float)
        ),
        Library::GlMatrix => format!(
            "import {{ glMatrix, mat4 }} from \"gl-matrix\";\n\n{matrices}const mvp = mat4.multiply(mat4.create(), projection, view);\nmat4.multiply(mvp, mvp, model);\n{}",
            if camera.api == Api::OpenGl {
                format!("gl.viewport({});\n{}", list(&viewport, exact), depth_range("gl.depthRange"))
            } else {
                format!("{y_down}pass.setViewport({}, {});\n", list(&viewport, exact), list(&range, exact))
            }
        ),
        _ => format!(
            "#include <glm/glm.hpp>\n#include <glm/gtc/matrix_transform.hpp>\n\n{matrices}glm::mat4 mvp = projection * view * model;\n{}{}",
            gl_window::statements(&camera, ""),
            depth_range("glDepthRange")
        ),
    };
    preamble(scene, "//") + &code
}

fn declaration(name: &str, calls: &[Call], library: Library) -> String {
    let write = |call: &Call| match library {
        Library::Glam => glam(call),
        Library::GlMatrix => gl_matrix(call, name),
        _ => glm(call),
    };
    // A convention that the library has no function for is written out entry by entry.
    let pieces: Vec<_> = calls.iter().filter_map(|call| write(call).or_else(|| write(&by_entries(call)?))).collect();
    let product = |identity: &str| if pieces.is_empty() { identity.into() } else { pieces.join("\n    * ") };
    match library {
        Library::Glam => format!("let {name} = {};\n", product("Mat4::IDENTITY")),
        Library::GlMatrix => format!("const {name} = mat4.create();\n{}", pieces.concat()),
        _ => format!("glm::mat4 {name} = {};\n", product("glm::mat4(1.0f)")),
    }
}

/// The arguments of a projection, with the angle converted, without an infinite far plane, and with reversed planes swapped.
fn lens_arguments(call: &Call, angle: impl Fn(f64) -> String, number: impl Fn(f64) -> String) -> Option<String> {
    let Variant { reversed, infinite, .. } = call.variant;
    let mut arguments: Vec<_> = call.arguments().iter().map(|&argument| number(argument)).collect();
    let last = arguments.len() - 1;
    match (call.function(), infinite, reversed) {
        (Function::Frustum, true, _) | (Function::Frustum, _, true) => return None,
        (Function::Perspective, true, _) => arguments.truncate(last),
        (_, _, true) => arguments.swap(last - 1, last),
        _ => {}
    }
    if let Transform::Perspective { fovy_degrees, .. } = call.transform {
        arguments[0] = angle(fovy_degrees);
    }
    Some(arguments.join(", "))
}

fn glm(call: &Call) -> Option<String> {
    let number = |value: f64| float(value) + "f";
    let angle = |degrees: f64| format!("glm::radians({})", number(degrees));
    let vector = |it: DVec3| format!("glm::vec3({})", it.to_array().map(number).join(", "));
    let Variant { zero_to_one, y_down, reversed, left_handed, .. } = call.variant;
    Some(match call.transform {
        Transform::Translate(by) => format!("glm::translate(glm::mat4(1.0f), {})", vector(by)),
        Transform::Rotate { angle_degrees, axis } => {
            format!("glm::rotate(glm::mat4(1.0f), {}, {})", angle(angle_degrees), vector(axis))
        }
        Transform::Scale(by) => format!("glm::scale(glm::mat4(1.0f), {})", vector(by)),
        Transform::LookAt(Aim { eye, target, up }) => {
            format!(
                "glm::lookAt{}({}, {}, {})",
                if left_handed { "LH" } else { "" },
                vector(eye),
                vector(target),
                vector(up)
            )
        }
        Transform::MultMatrix(_) => format!("glm::mat4({})", columns(&call.arguments(), "", number)),
        _ if y_down || (call.is_infinite() && (zero_to_one || reversed || left_handed)) => return None,
        _ => {
            let function = call.function();
            let name = if call.is_infinite() { "infinitePerspective" } else { lens_name(function) };
            let suffix = [["", "RH_ZO"], ["LH_NO", "LH_ZO"]][usize::from(left_handed)][usize::from(zero_to_one)];
            format!("glm::{name}{suffix}({})", lens_arguments(call, angle, number)?)
        }
    })
}

fn lens_name(function: Function) -> &'static str {
    match function {
        Function::Perspective => "perspective",
        Function::Frustum => "frustum",
        _ => "ortho",
    }
}

fn glam(call: &Call) -> Option<String> {
    let angle = |degrees: f64| format!("f32::to_radians({})", float(degrees));
    let vector = |it: DVec3| format!("Vec3::new({})", list(&it.to_array(), float));
    let Variant { zero_to_one, y_down, reversed, left_handed, .. } = call.variant;
    let hand = if left_handed { "lh" } else { "rh" };
    Some(match call.transform {
        Transform::Translate(by) => format!("Mat4::from_translation({})", vector(by)),
        Transform::Rotate { angle_degrees, axis } => {
            format!("Mat4::from_axis_angle({}.normalize(), {})", vector(axis), angle(angle_degrees))
        }
        Transform::Scale(by) => format!("Mat4::from_scale({})", vector(by)),
        Transform::LookAt(Aim { eye, target, up }) => {
            format!("camera::{hand}::view::look_at_mat4({}, {}, {})", vector(eye), vector(target), vector(up))
        }
        Transform::MultMatrix(_) => format!("Mat4::from_cols_array(&[{},\n])", columns(&call.arguments(), "", float)),
        _ if !zero_to_one && (y_down || call.is_infinite()) => return None,
        _ => {
            let function = call.function();
            let api = [["opengl", ""], ["directx", "vulkan"]][usize::from(zero_to_one)][usize::from(y_down)];
            let name = match (call.is_infinite(), reversed, function) {
                (true, false, _) => "perspective_infinite",
                (true, true, _) => "perspective_infinite_reverse",
                (_, _, Function::Ortho) => "orthographic",
                _ => lens_name(function),
            };
            format!("camera::{hand}::proj::{api}::{name}({})", lens_arguments(call, angle, float)?)
        }
    })
}

fn gl_matrix(call: &Call, matrix: &str) -> Option<String> {
    let angle = |degrees: f64| format!("glMatrix.toRadian({})", exact(degrees));
    let vector = |it: DVec3| format!("[{}]", list(&it.to_array(), exact));
    let Variant { zero_to_one, y_down, reversed, left_handed, .. } = call.variant;
    let (function, arguments) = match call.transform {
        Transform::Translate(by) => ("translate", vector(by)),
        Transform::Rotate { angle_degrees, axis } => ("rotate", format!("{}, {}", angle(angle_degrees), vector(axis))),
        Transform::Scale(by) => ("scale", vector(by)),
        Transform::MultMatrix(_) => ("multiply", format!("mat4.fromValues({})", columns(&call.arguments(), "", exact))),
        _ if y_down
            || left_handed
            || (call.is_infinite() && reversed)
            || (zero_to_one && call.function() == Function::Frustum) =>
        {
            return None;
        }
        Transform::LookAt(Aim { eye, target, up }) => {
            ("multiply", format!("mat4.lookAt(mat4.create(), {}, {}, {})", vector(eye), vector(target), vector(up)))
        }
        _ => {
            let function = call.function();
            let (suffix, far) =
                (if zero_to_one { "ZO" } else { "" }, if call.is_infinite() { ", Infinity" } else { "" });
            (
                "multiply",
                format!(
                    "mat4.{}{suffix}(mat4.create(), {}{far})",
                    lens_name(function),
                    lens_arguments(call, angle, exact)?
                ),
            )
        }
    };
    Some(format!("mat4.{function}({matrix}, {matrix}, {arguments});\n"))
}
