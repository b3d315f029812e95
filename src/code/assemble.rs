//! Turns what the code drew into a scene: one camera, and each object's own model calls.

use super::lexer::{Kind, Token};
use super::libraries;
use super::recording::gl::{Draw, Snapshot};
use super::recording::named::is_view;
use super::run::Machine;
use super::value::{Factor, calls_of};
use crate::camera::call::Call;
use crate::camera::convention::Api;
use crate::camera::function::Function;
use crate::camera::matrices::inverse;
use crate::camera::opengl::{GlCamera, matrix_of};
use crate::camera::stage::Role;
use crate::scene::file::MAX_SIDE;
use crate::scene::mesh::MeshFile;
use crate::scene::object::{Object, Shape};
use crate::scene::source::{Remark, RemarkKind};
use crate::scene::{Camera, Probe};
use crate::{Error, Scene};

pub fn scene_of(machine: &mut Machine, tokens: &[Token], text: &str) -> Result<Scene, Error> {
    machine.finished = false;
    libraries::end_drawing(machine);
    if !machine.met_camera {
        return Err(Error::new(
            "there is no camera code in this text: viewchain looks for calls such as gluLookAt, glm::perspective, mat4.lookAt, Mat4::look_at_rh or Octave's view",
        ));
    }
    let mut scene = if machine.plot.is_used {
        Scene::new(Camera::Octave(libraries::last_axes(machine).into()), vec![Object::new(Shape::Surface)])
    } else {
        gl_scene(machine, tokens, text)?
    };
    scene.probe = Probe { object: 0, point: scene.objects[0].landmark(&scene.chain()) };
    Ok(scene)
}

/// Both stacks as one product.
fn whole(camera: &Snapshot) -> Vec<Factor> {
    [&camera.projection[..], &camera.modelview].concat()
}

fn shared_length(a: &[Factor], b: &[Factor]) -> usize {
    a.iter().zip(b).take_while(|(a, b)| a.call == b.call).count()
}

fn gl_scene(machine: &mut Machine, tokens: &[Token], text: &str) -> Result<Scene, Error> {
    let mut draws = std::mem::take(&mut machine.gl.draws);
    draws.retain(|draw| {
        draw.object.shape != Shape::Mesh || !(draw.mesh.triangles.is_empty() && draw.mesh.lines.is_empty())
    });
    if draws.is_empty() {
        draws.push(Draw {
            camera: libraries::last_camera(machine),
            object: Object::new(Shape::StandIn),
            mesh: MeshFile::default(),
            line: 0,
        });
    }
    let first = draws[0].camera.clone();
    let factors = whole(&first);
    // A projection is filed as one even if it was on the modelview stack, where the picture is the same.
    let lens_length = factors
        .iter()
        .rposition(|factor| factor.is_lens() || factor.role == Some(Role::Projection))
        .map_or(0, |last| last + 1);
    let (draws, others): (Vec<_>, Vec<_>) = draws.into_iter().partition(|draw| {
        let own = whole(&draw.camera);
        shared_length(&own, &factors) >= lens_length
            && !own[lens_length..].iter().any(Factor::is_lens)
            && draw.camera.viewport == first.viewport
    });
    if let Some(other) = others.first() {
        machine.remark(Remark::new(
            RemarkKind::NotShown,
            other.line,
            "From here the code draws with another projection or viewport. Only the first is shown.".into(),
        ));
    }
    let shared = draws.iter().map(|draw| shared_length(&whole(&draw.camera), &factors)).min().unwrap_or(0);
    let projection_length = lens_length.max(first.projection.len().min(shared));
    let camera_length = projection_length
        + view_length(&factors[projection_length..], &first, shared.saturating_sub(projection_length));
    check_order(machine, &factors);

    let (projection, view) =
        (calls_of(&factors[..projection_length]), calls_of(&factors[projection_length..camera_length]));
    let mut camera = GlCamera {
        window: machine.assumptions.window.map(|side| side as u32),
        viewport: first.viewport,
        projection,
        view,
        ..GlCamera::default()
    };
    camera.depth_range = first.depth_range.unwrap_or(camera.depth_range);
    camera.api = api_of(machine, tokens, text, &camera);
    recognise_reversed_depth(&mut camera, tokens);
    if !machine.window_known {
        grow_window_to_viewport(&mut camera);
    }
    if machine.gl.upper_left {
        // glViewport still measures from the bottom, and Vulkan from the top.
        let top = f64::from(camera.window[1]);
        camera.viewport = camera.viewport.map(|[x, y, width, height]| [x, top - y - height, width, height]);
        camera.api = Api::Vulkan;
    }
    let only_flat = draws.iter().all(|draw| draw.object.shape == Shape::Mesh);
    let objects =
        draws.into_iter().map(|draw| object_of(draw, &factors[..camera_length], &camera)).collect::<Result<_, _>>()?;
    let mut scene = Scene::new(Camera::OpenGl(camera), objects);
    // A fragment that draws solids has most likely had its glEnable cut off.
    scene.depth_buffer.test = first.depth_test || !(machine.whole_program || only_flat) || !machine.gl.is_called;
    scene.background = Some(machine.gl.clear_color);
    Ok(scene)
}

/// GL has no view matrix of its own. It is what goes up to the last look-at; failing that, what
/// stands before the first push, or a first step back from the scene.
fn view_length(modelview: &[Factor], first: &Snapshot, shared: usize) -> usize {
    let by_name = modelview.iter().rposition(is_view).map(|last| last + 1);
    let by_push = first.before_push.map(|length| (length + modelview.len()).saturating_sub(first.modelview.len()));
    let steps_back = modelview.first().is_some_and(|it| {
        it.call.function() == Function::Translate && it.role.is_none() && it.call.arguments()[2] != 0.0
    });
    by_name.unwrap_or(by_push.filter(|length| *length > 0).unwrap_or(usize::from(steps_back)).min(shared))
}

fn object_of(draw: Draw, camera_factors: &[Factor], camera: &GlCamera) -> Result<Object, Error> {
    let own = whole(&draw.camera);
    let model = if shared_length(&own, camera_factors) == camera_factors.len() {
        calls_of(&own[camera_factors.len()..])
    } else {
        // Drawn without the view, like a crosshair: its model calls start by undoing it.
        let undo_view = inverse(matrix_of(&camera.view)).map(Call::mult_matrix);
        undo_view.into_iter().chain(calls_of(&own[camera.projection.len().min(own.len())..])).collect()
    };
    let mesh = (draw.object.shape == Shape::Mesh)
        .then(|| draw.mesh.try_into())
        .transpose()
        .map_err(|message: String| Error::at_line(draw.line as usize, message))?;
    Ok(Object { model, mesh, line: Some(draw.line).filter(|line| *line > 0), ..draw.object })
}

fn check_order(machine: &mut Machine, factors: &[Factor]) {
    let place = |factor: &Factor| match factor.role {
        _ if factor.is_lens() => Some(0),
        Some(Role::Projection) => Some(0),
        _ if is_view(factor) => Some(1),
        Some(_) => Some(2),
        None => None,
    };
    let places: Vec<_> = factors.iter().filter_map(place).collect();
    let lenses = factors.iter().filter(|factor| factor.is_lens()).count();
    if places.is_sorted() || lenses > 1 {
        return;
    }
    let mut written = places.iter().map(|&place| ["projection", "view", "model"][place]).collect::<Vec<_>>();
    written.dedup();
    let message = format!(
        "The matrices are multiplied as {}. The one on the right acts first, so the order must be **projection · view · model**.",
        written.join(" · ")
    );
    let order = [0, 1, 2].map(|wanted| {
        factors.iter().filter(|factor| place(factor).unwrap_or(2) == wanted).map(|factor| factor.call.clone()).collect()
    });
    let line = machine
        .named
        .misordered_shader()
        .or(machine.named.product_line)
        .or_else(|| factors.iter().filter_map(|factor| factor.call.line).max());
    machine.remark(Remark { order: Some(order), ..Remark::new(RemarkKind::ProductOrder, line.unwrap_or(1), message) });
}

/// Near and far swapped, in a program that also turns its depth test round, is reversed depth on purpose.
fn recognise_reversed_depth(camera: &mut GlCamera, tokens: &[Token]) {
    let keeps_greater = tokens.iter().any(|token| {
        let word = token.text.to_lowercase();
        word.contains("greater") || word.ends_with("gequal")
    });
    if let Some(call) = camera.lens_call_mut()
        && keeps_greater
        && let Some([near, far]) = call.near_far()
        && near > far
        && far > 0.0
        && !call.variant.infinite
    {
        call.transform.set_near(far);
        call.transform.near_far_mut().into_iter().for_each(|[_, own_far]| *own_far = near);
        call.variant.reversed ^= true;
    }
}

/// By the API's own calls, or its name even in a comment; failing that, the one that the projection was made for.
fn api_of(machine: &Machine, tokens: &[Token], text: &str, camera: &GlCamera) -> Api {
    let has = |starts: &[&str]| {
        tokens.iter().any(|token| token.kind == Kind::Word && starts.iter().any(|start| token.text.starts_with(start)))
    };
    let variant = camera.lens_call().map(|call| call.variant).unwrap_or_default();
    match machine.gl.api {
        Some(api) => api,
        None if has(&["vkC", "vkQ", "vkM", "Vk", "VK_"]) => Api::Vulkan,
        None if has(&[
            "wgpu",
            "GPUB",
            "GPUD",
            "GPUT",
            "requestAdapter",
            "writeBuffer",
            "write_buffer",
            "ID3D",
            "D3D",
            "MTL",
            "OPENGL_TO_WGPU",
        ]) =>
        {
            Api::WebGpu
        }
        None if machine.gl.is_called => Api::OpenGl,
        None if variant.y_down || ["Vulkan", "vulkan"].iter().any(|name| text.contains(name)) => Api::Vulkan,
        None if ["wgpu", "WebGPU", "Direct3D"].iter().any(|name| text.contains(name)) => Api::WebGpu,
        None if variant.zero_to_one => Api::WebGpu,
        None => Api::OpenGl,
    }
}

/// A viewport from the origin that is larger than the usual window says how large the real one is.
fn grow_window_to_viewport(camera: &mut GlCamera) {
    let usual = camera.window.map(f64::from);
    if let Some([0.0, 0.0, width, height]) = camera.viewport
        && (width > usual[0] || height > usual[1])
        && [width, height] != usual.map(|side| side * 2.0)
        && [width, height].iter().all(|side| (1.0..=MAX_SIDE.into()).contains(side))
    {
        camera.window = [width as u32, height as u32];
    }
}
