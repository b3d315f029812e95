//! The order in which a text runs: its top level, `main`, and then GLUT's set-up, reshape and display.

use super::Machine;
use crate::Error;
use crate::code::lexer::Kind;
use crate::code::naming::{is_event, mentions};
use crate::code::syntax::{Action, Function, Statement};
use crate::code::value::{Number, Value};
use std::collections::HashMap;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Phase {
    SetUp,
    Reshape,
    Display,
}

/// The phase that a toolkit calls a function of this name in.
fn phase_by_name(name: &str) -> Option<Phase> {
    let phases: [(&[&str], _); 3] = [
        (&["reshape", "resize", "size", "changed"], Phase::Reshape),
        (&["init", "setup", "created", "onload", "load", "start"], Phase::SetUp),
        (&["display", "draw", "render", "paint", "scene", "frame"], Phase::Display),
    ];
    phases.into_iter().find(|(starts, _)| mentions(name, starts)).map(|(_, phase)| phase)
}

impl<'a> Machine<'a> {
    pub fn run(&mut self, program: &'a [Statement<'a>]) -> Result<(), Error> {
        let mut functions = Vec::new();
        self.collect(program, &mut functions);
        let callers = self.find_camera_functions(&functions);
        let main = functions.iter().copied().find(|function| matches!(function.name, "main" | "Main" | "WinMain"));
        self.whole_program = main.is_some();
        self.run_all(program);
        if let Some(main) = main.filter(|main| !self.has_run.contains(&main.span.start)) {
            self.run_on_its_own(main, Phase::SetUp);
        }
        self.run_glut_callbacks();
        if !self.gl.has_drawn() {
            self.run_the_uncalled(&functions, &callers);
        }
        self.failure.take().map_or(Ok(()), Err)
    }

    /// A missing brace puts one function inside another, so they are looked for at every depth.
    fn collect(&mut self, statements: &'a [Statement<'a>], functions: &mut Vec<&'a Function<'a>>) {
        for statement in statements {
            match &statement.action {
                Action::Function(function) => {
                    functions.push(function);
                    // Its class may be declared in a header that was not pasted.
                    if let Some(class) = function.class {
                        self.classes.entry(class).or_default();
                    }
                    self.functions.entry(function.name).or_default().push(function);
                    self.collect(&function.body, functions);
                }
                Action::Class(name, body) => {
                    self.classes.entry(name).or_default().push(body);
                    self.collect(body, functions);
                }
                Action::Block(body)
                | Action::While { body, .. }
                | Action::Each { body, .. }
                | Action::Switch(_, body) => self.collect(body, functions),
                Action::If(branches) => branches.iter().for_each(|(_, body)| self.collect(body, functions)),
                _ => {}
            }
        }
    }

    /// Fills `camera_functions`, and returns who calls each function.
    fn find_camera_functions(&mut self, functions: &[&'a Function<'a>]) -> HashMap<&'a str, Vec<&'a str>> {
        let (mut callers, mut touching): (HashMap<_, Vec<_>>, _) = (HashMap::new(), Vec::new());
        for function in functions {
            let own = function.body.iter().filter(|statement| !matches!(statement.action, Action::Function(_)));
            for statement in own.take_while(|_| self.failure.is_none()).collect::<Vec<_>>() {
                self.spend(0, statement.span.len() / 4);
                for pair in self.tokens[statement.span.clone()].windows(2).filter(|pair| pair[0].kind == Kind::Word) {
                    if pair[1].is("(") && pair[0].text != function.name && self.functions.contains_key(pair[0].text) {
                        callers.entry(pair[0].text).or_default().push(function.name);
                    } else if touching.last() != Some(&function.name)
                        && self.libraries.may_touch_camera(pair[0].text, self.language)
                    {
                        touching.push(function.name);
                    }
                }
            }
        }
        while let Some(name) = touching.pop() {
            if self.camera_functions.insert(name) {
                touching.extend(callers.get(name).into_iter().flatten());
            }
        }
        callers
    }

    /// What `glutMainLoop` does for the first frame.
    pub fn run_glut_callbacks(&mut self) {
        for (callback, phase) in [(self.gl.reshape.take(), Phase::Reshape), (self.gl.display.take(), Phase::Display)] {
            match callback {
                Some(Value::Function(function, _)) => self.run_on_its_own(function, phase),
                Some(Value::Unknown(name)) if !matches!(&*name, "NULL" | "nullptr" | "None") => {
                    self.skip(self.line, format!("The callback `{name}` is not in the text"))
                }
                _ => {}
            }
        }
    }

    /// Runs the functions that a toolkit would call, or that are all there is.
    fn run_the_uncalled(&mut self, functions: &[&'a Function<'a>], callers: &HashMap<&'a str, Vec<&'a str>>) {
        let is_waiting = |function: &&&Function| {
            self.camera_functions.contains(function.name)
                && !self.has_run.contains(&function.span.start)
                && !is_event(&function.name.replace("Event", ""))
        };
        let is_root = |function: &&&Function| {
            let by_others = callers.get(function.name).into_iter().flatten().any(|caller| !is_event(caller));
            function.class != Some(function.name) && !matches!(function.name, "__init__" | "constructor") && !by_others
        };
        let met_camera = self.met_camera;
        let phase_of = |function: &Function| {
            let projects = self.tokens[function.span.clone()]
                .iter()
                .any(|token| mentions(token.text, &["perspective", "ortho", "frustum"]));
            phase_by_name(function.name).or((!met_camera).then_some(if projects {
                Phase::Reshape
            } else {
                Phase::Display
            }))
        };
        let mut roots: Vec<_> = functions
            .iter()
            .filter(is_waiting)
            .filter(is_root)
            .filter_map(|function| Some((phase_of(function)?, *function)))
            .collect();
        roots.sort_by_key(|(phase, _)| *phase);
        for (phase, function) in roots {
            if !self.has_run.contains(&function.span.start) {
                self.run_on_its_own(function, phase);
            }
        }
    }

    /// A reshape function gets the window's size as its last two numbers, and 0 for any before them.
    fn run_on_its_own(&mut self, function: &'a Function<'a>, phase: Phase) {
        let count = function.parameters.len();
        let takes_size = phase == Phase::Reshape
            && count >= 2
            && (phase_by_name(function.name) == Some(Phase::Reshape)
                || count == 2 && function.parameters[0].declared.scalar() != Some(crate::code::syntax::Scalar::Float));
        let argument = |(index, parameter): (usize, &crate::code::syntax::Variable)| match count - index {
            from_end @ (1 | 2) if takes_size => Value::Number(Number::whole(self.assumptions.window[2 - from_end])),
            3 | 4 if takes_size && count >= 4 => Value::Number(Number::whole(0.0)),
            _ => Value::unknown(parameter.name),
        };
        let arguments = function.parameters.iter().enumerate().map(argument).collect();
        self.window_known |= takes_size;
        let this = (!function.returns.is_static).then(|| self.stand_alone_instance(function)).flatten();
        self.invoke(function, this, arguments, &[]);
    }
}
