//! The toolkits: the window's size, GLUT's callbacks, the end of a frame, and matrices sent to a shader.

use crate::code::naming::mentions;
use crate::code::recording::gl::Command;
use crate::code::recording::named::says_purpose;
use crate::code::run::Machine;
use crate::code::run::outside::Site;
use crate::code::value::{Number, Value};
use crate::scene::file::MAX_SIDE;

impl<'a> Machine<'a> {
    pub(super) fn call_window(&mut self, site: &Site<'a>) -> Option<Value<'a>> {
        let arguments = &site.arguments;
        let size = self.assumptions.window.map(|side| Value::Number(Number::whole(side)));
        match site.name {
            "glutInitWindowSize" | "glutReshapeWindow" | "glfwCreateWindow" | "create_window" | "glfwOpenWindow"
            | "setSize" | "set_mode" | "DisplayMode" | "VideoMode" | "SDL_SetVideoMode" | "GameWindow"
            | "SDL_CreateWindow" => {
                let flat: Vec<_> = arguments.iter().flat_map(|argument| self.flatten(argument)).collect();
                let first = if site.name == "SDL_CreateWindow" { flat.len().checked_sub(3)? } else { 0 };
                (0..2).for_each(|side| {
                    flat.get(first + side).into_iter().for_each(|length| self.set_window_side(side, length))
                });
                // It was made, so the test for failure that follows is false.
                return Some(Value::unknown("window()"));
            }
            "glutGet" => {
                return ["WINDOWWIDTH", "WINDOWHEIGHT"]
                    .iter()
                    .position(|name| arguments.first().is_some_and(|it| it.constant().ends_with(name)))
                    .map(|side| size[side].clone());
            }
            "glfwGetFramebufferSize"
            | "glfwGetWindowSize"
            | "SDL_GetWindowSize"
            | "SDL_GL_GetDrawableSize"
            | "get_framebuffer_size"
            | "get_window_size"
            | "get_size"
            | "getSize" => {
                site.written.iter().skip(1).zip(&size).for_each(|(target, side)| self.assign(target, side.clone()));
                return Some(self.list(size.into()));
            }
            "glutReshapeFunc" => self.gl.reshape = arguments.first().cloned(),
            "glutDisplayFunc" => self.gl.display = arguments.first().cloned(),
            "glutMainLoop" => {
                self.run_glut_callbacks();
                self.finished |= self.gl.has_drawn();
            }
            "glutSwapBuffers" | "glfwSwapBuffers" | "swap_buffers" | "SwapBuffers" | "swapBuffers"
            | "SDL_GL_SwapWindow" | "flip" => self.finished |= self.gl.has_drawn(),
            "set_viewport" | "setViewport" if arguments.len() == 6 => {
                let viewport = self.viewport(site, &arguments[..4])?;
                let depths = self.numbers(&arguments[4..], &[0.0, 1.0]);
                let range = self.for_camera(&depths, site.name, site.line)?;
                [Command::Viewport(viewport), Command::DepthRange([range[0], range[1]])]
                    .into_iter()
                    .for_each(|command| self.command(command));
            }
            "glGetUniformLocation" | "getUniformLocation" => return arguments.get(1).cloned(),
            name if mentions(name, &["uniform", "set"])
                && matches!(arguments.last(), Some(Value::Matrix(_) | Value::List(_)))
                && mentions(name, &["mat", "uniform"]) =>
            {
                self.upload(site)?
            }
            _ => return None,
        }
        Some(Value::float(0.0))
    }

    /// The name that a shader knows a matrix by says best what it is for.
    fn upload(&mut self, site: &Site<'a>) -> Option<()> {
        let given =
            site.arguments.last().filter(|given| matches!(given, Value::Matrix(_)) || site.name.contains("Matrix4"))?;
        let transposes = site.name.contains("Matrix4")
            && matches!(site.arguments[site.arguments.len().checked_sub(2)?], Value::Number(flag) if flag.value != 0.0);
        let matrix = if transposes { self.transposed(given) } else { given.clone() };
        let matrix = self.as_matrix(&matrix, site.line);
        let in_shader = if let Some(Value::Text(name)) = site.arguments.first() {
            Some(*name)
        } else {
            site.written.first()?.last_name()
        };
        let names = [in_shader, site.written.last()?.last_name()];
        let name = names.into_iter().flatten().find(|name| says_purpose(name)).or(in_shader)?;
        self.note_matrix(name, &Value::Matrix(matrix.clone()));
        self.named.note_sent(name, &matrix);
        Some(())
    }

    /// `canvas.width = 640`.
    pub(super) fn note_size(&mut self, path: &str, value: &Value<'a>) {
        if let Some(side) = ["canvas.width", "canvas.height"].iter().position(|name| path.ends_with(name)) {
            self.set_window_side(side, value);
        }
    }

    pub(super) fn set_window_side(&mut self, side: usize, length: &Value<'a>) {
        if let Value::Number(length) = length
            && !self.window_fixed
            && (1.0..=MAX_SIDE.into()).contains(&length.value)
        {
            self.assumptions.window[side] = length.value.trunc();
            self.window_known = true;
        }
    }
}
