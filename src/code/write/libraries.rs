//! The model, view and projection of the first object, in GLM, glam or gl-matrix.

use super::{by_entries, columns, float, gl_camera, gl_window, portable, preamble};
use crate::Scene;
use crate::camera::call::Call;
use crate::camera::convention::{Api, Library, Variant};
use crate::camera::function::Function;
use crate::numbers::{exact, list};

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
    if call.function() == Function::Perspective {
        arguments[0] = angle(call.arguments()[0]);
    }
    Some(arguments.join(", "))
}

fn is_endless(call: &Call) -> bool {
    call.variant.infinite && call.function().is_perspective()
}

fn glm(call: &Call) -> Option<String> {
    let number = |value: f64| float(value) + "f";
    let angle = |degrees: f64| format!("glm::radians({})", number(degrees));
    let vector = |from: usize| {
        format!(
            "glm::vec3({})",
            call.arguments()[from..from + 3].iter().map(|&part| number(part)).collect::<Vec<_>>().join(", ")
        )
    };
    let Variant { zero_to_one, y_down, reversed, left_handed, .. } = call.variant;
    Some(match call.function() {
        Function::Translate => format!("glm::translate(glm::mat4(1.0f), {})", vector(0)),
        Function::Rotate => format!("glm::rotate(glm::mat4(1.0f), {}, {})", angle(call.arguments()[0]), vector(1)),
        Function::Scale => format!("glm::scale(glm::mat4(1.0f), {})", vector(0)),
        Function::LookAt => {
            format!("glm::lookAt{}({}, {}, {})", if left_handed { "LH" } else { "" }, vector(0), vector(3), vector(6))
        }
        Function::MultMatrix => format!("glm::mat4({})", columns(call.arguments(), "", number)),
        _ if y_down || (is_endless(call) && (zero_to_one || reversed || left_handed)) => return None,
        function => {
            let name = if is_endless(call) { "infinitePerspective" } else { lens_name(function) };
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
    let vector = |from: usize| format!("Vec3::new({})", list(&call.arguments()[from..from + 3], float));
    let Variant { zero_to_one, y_down, reversed, left_handed, .. } = call.variant;
    let hand = if left_handed { "lh" } else { "rh" };
    Some(match call.function() {
        Function::Translate => format!("Mat4::from_translation({})", vector(0)),
        Function::Rotate => format!("Mat4::from_axis_angle({}.normalize(), {})", vector(1), angle(call.arguments()[0])),
        Function::Scale => format!("Mat4::from_scale({})", vector(0)),
        Function::LookAt => format!("camera::{hand}::view::look_at_mat4({}, {}, {})", vector(0), vector(3), vector(6)),
        Function::MultMatrix => format!("Mat4::from_cols_array(&[{},\n])", columns(call.arguments(), "", float)),
        _ if !zero_to_one && (y_down || is_endless(call)) => return None,
        function => {
            let api = [["opengl", ""], ["directx", "vulkan"]][usize::from(zero_to_one)][usize::from(y_down)];
            let name = match (is_endless(call), reversed, function) {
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
    let vector = |from: usize| format!("[{}]", list(&call.arguments()[from..from + 3], exact));
    let Variant { zero_to_one, y_down, reversed, left_handed, .. } = call.variant;
    let (function, arguments) = match call.function() {
        Function::Translate => ("translate", vector(0)),
        Function::Rotate => ("rotate", format!("{}, {}", angle(call.arguments()[0]), vector(1))),
        Function::Scale => ("scale", vector(0)),
        Function::MultMatrix => ("multiply", format!("mat4.fromValues({})", columns(call.arguments(), "", exact))),
        _ if y_down
            || left_handed
            || (is_endless(call) && reversed)
            || (zero_to_one && call.function() == Function::Frustum) =>
        {
            return None;
        }
        Function::LookAt => {
            ("multiply", format!("mat4.lookAt(mat4.create(), {}, {}, {})", vector(0), vector(3), vector(6)))
        }
        function => {
            let (suffix, far) = (if zero_to_one { "ZO" } else { "" }, if is_endless(call) { ", Infinity" } else { "" });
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
