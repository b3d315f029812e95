//! Statements.

use super::Machine;
use crate::code::language::Language;
use crate::code::lexer::Kind;
use crate::code::naming::is_event;
use crate::code::syntax::{Action, Expr, Span, Statement};
use crate::code::value::{Taint, Value};

pub(super) enum Flow<'a> {
    /// With the value of the last expression, which is what a Rust block gives.
    Next(Option<Value<'a>>),
    Break,
    Continue,
    Return(Option<Value<'a>>),
}

fn span_of(statements: &[Statement]) -> Span {
    statements
        .first()
        .zip(statements.last())
        .map_or(0..0, |(first, last)| first.span.start..last.span.end.max(first.span.start))
}

impl<'a> Machine<'a> {
    pub(super) fn run_all(&mut self, statements: &'a [Statement<'a>]) -> Flow<'a> {
        let mut flow = Flow::Next(None);
        for statement in statements {
            flow = self.deeper(Flow::Return(None), |machine| machine.execute(statement));
            match flow {
                // A fragment cut from a function may have a stray `return` or `break`.
                Flow::Return(_) | Flow::Break | Flow::Continue
                    if self.scopes.is_global() && self.depth == 0 && !self.has_stopped() => {}
                Flow::Next(_) => {}
                _ => break,
            }
        }
        flow
    }

    /// In C, Rust and JavaScript, what a block declares ends with it.
    fn run_block(&mut self, statements: &'a [Statement<'a>]) -> Flow<'a> {
        if self.language.ends_at_line_break() || self.language == Language::JavaScript {
            return self.run_all(statements);
        }
        let mark = self.scopes.enter();
        let flow = self.run_all(statements);
        self.scopes.leave(mark);
        flow
    }

    pub(super) fn value_of_block(&mut self, statements: &'a [Statement<'a>]) -> Value<'a> {
        if let Flow::Next(Some(value)) = self.run_block(statements) { value } else { Value::unknown("a block()") }
    }

    fn execute(&mut self, statement: &'a Statement<'a>) -> Flow<'a> {
        self.line = statement.line.max(1);
        self.spend(1, 0);
        match &statement.action {
            Action::Evaluate(expression) => return Flow::Next(Some(self.evaluate_as_statement(expression))),
            Action::Declare(variables) => {
                for variable in variables {
                    let slot = self.initial_slot(
                        variable,
                        self.whole_program && (self.scopes.is_global() || variable.declared.is_static),
                    );
                    self.scopes.declare(variable.name, slot);
                }
            }
            Action::Block(statements) => return self.run_block(statements),
            Action::If(branches) => return self.branch(branches, statement.span.clone()),
            Action::Switch(subject, body) => return self.switch(subject, body),
            Action::While { condition, step, body, at_least_once } => {
                return self.repeat(condition.as_ref(), step.as_ref(), body, *at_least_once);
            }
            Action::Each { target, over, body } => return self.each(target, over, body),
            Action::Return(value) => return Flow::Return(value.as_ref().map(|value| self.evaluate(value))),
            Action::Break => return Flow::Break,
            Action::Continue => return Flow::Continue,
            Action::Global(names) => self.scopes.frames.last_mut().into_iter().for_each(|frame| {
                frame.globals.clone_from(&[&frame.globals[..frame.globals.len().min(64)], names].concat())
            }),
            Action::Class(name, body) => self.define_class(name, body),
            Action::Use(imports) => self.imports.extend(imports.iter().cloned()),
            Action::Unreadable => self.pass_over(statement),
            Action::Function(_) | Action::Case(_) | Action::Nothing => {}
        }
        Flow::Next(None)
    }

    fn evaluate_as_statement(&mut self, expression: &'a Expr<'a>) -> Value<'a> {
        match expression {
            Expr::Path(base, suffixes) => self.path(base, suffixes, true),
            Expr::Name(name) => {
                // `glLoadIdentity;` is legal C, and does nothing.
                if self.language != Language::Octave && self.libraries.is_command(name, self.language) {
                    self.skip(self.line, format!("`{name}` has no brackets and is never called"));
                }
                self.path(expression, &[], true)
            }
            _ => self.evaluate(expression),
        }
    }

    /// Static members are globals. The other fields wait for an instance.
    fn define_class(&mut self, name: &str, body: &'a [Statement<'a>]) {
        for statement in body {
            let is_field = matches!(&statement.action, Action::Declare(variables) if variables.iter().any(|variable| !variable.declared.is_static));
            if name.is_empty() || !is_field || self.language == Language::Rust {
                self.run_all(std::slice::from_ref(statement));
            }
        }
    }

    pub(super) fn touches_camera(&mut self, span: Span) -> bool {
        self.spend(0, span.len() / 4);
        self.tokens[span].iter().any(|token| {
            token.kind == Kind::Word
                && (self.camera_functions.contains(token.text)
                    || self.libraries.may_touch_camera(token.text, self.language))
        })
    }

    /// The names that are assigned to in a stretch of the text.
    fn assigned_in(&mut self, span: Span) -> Vec<&'a str> {
        self.spend(0, span.len() / 4);
        let assigns = |sign: &str| ["=", "+=", "-=", "*=", "/=", "++", "--"].contains(&sign);
        self.tokens[span]
            .windows(2)
            .filter(|pair| pair[0].kind == Kind::Word && pair[1].kind == Kind::Sign && assigns(pair[1].text))
            .map(|pair| pair[0].text)
            .collect()
    }

    /// What an unreadable statement assigns to is unknown from here on, so that no stale value is used.
    fn pass_over(&mut self, statement: &Statement<'a>) {
        let calls = self.tokens[statement.span.clone()].iter().any(|token| token.is("(") || token.is("="));
        if calls && self.touches_camera(statement.span.clone()) {
            self.skip(statement.line, "This statement could not be read");
        }
        let tokens = &self.tokens[statement.span.clone()];
        // `m[:3, 3] = ...` writes to m, and `cin >> d` to d.
        let writes_part = tokens.get(1).is_some_and(|next| next.is("[")) && tokens.iter().any(|token| token.is("="));
        let partly = if writes_part { tokens.first() } else { None };
        let streamed = tokens.windows(3).filter(|three| three[0].is(">") && three[1].is(">")).map(|three| &three[2]);
        for name in self
            .assigned_in(statement.span.clone())
            .into_iter()
            .chain(partly.into_iter().chain(streamed).map(|token| token.text))
        {
            if matches!(self.variable(name), Some(Value::Matrix(_))) {
                self.skip(statement.line, "This statement could not be read");
            }
            self.set_variable(name, Value::unknown(name));
        }
    }

    /// What was decided by an assumption rests on it: the camera calls in the stretch, and the variables that it assigns.
    fn rest_on(&mut self, taint: Taint, span: Span) {
        if taint == Taint::NONE {
            return;
        }
        if self.touches_camera(span.clone()) {
            self.assumptions.mark_used(taint);
        }
        for name in self.assigned_in(span) {
            if let Some(value) = self.variable(name).filter(|value| !matches!(value, Value::Matrix(_))) {
                let value = self.tainted(value, taint);
                self.slot(name).into_iter().for_each(|slot| slot.value = value.clone());
            }
        }
    }

    fn branch(&mut self, branches: &'a [(Option<Expr<'a>>, Vec<Statement<'a>>)], span: Span) -> Flow<'a> {
        let (mut taint, mut flow) = (Taint::NONE, Flow::Next(None));
        for (condition, body) in branches {
            let holds = condition.as_ref().is_none_or(|condition| {
                let condition = self.evaluate(condition);
                let matters = matches!(condition, Value::Unknown(_)) && self.touches_camera(span_of(body));
                let decision = self.decide(&condition, matters);
                taint = self.assumptions.both(taint, decision.taint);
                decision.value != 0.0
            });
            if holds {
                flow = self.run_block(body);
                break;
            }
        }
        self.rest_on(taint, span);
        flow
    }

    fn switch(&mut self, subject: &'a Expr<'a>, body: &'a [Statement<'a>]) -> Flow<'a> {
        let (subject, mut taint) = (self.evaluate(subject), Taint::NONE);
        let matters = matches!(subject, Value::Unknown(_)) && self.touches_camera(span_of(body));
        let matching = body.iter().position(|statement| {
            let Action::Case(Some(label)) = &statement.action else { return false };
            let label = self.evaluate(label);
            let equal = self.operate("==", subject.clone(), label);
            let decision = self.decide(&equal, matters);
            taint = self.assumptions.both(taint, decision.taint);
            decision.value != 0.0
        });
        let start =
            matching.or_else(|| body.iter().position(|statement| matches!(statement.action, Action::Case(None))));
        let flow = start.map_or(Flow::Next(None), |start| self.run_block(&body[start..]));
        self.rest_on(taint, span_of(body));
        if matches!(flow, Flow::Break) { Flow::Next(None) } else { flow }
    }

    /// A loop that counts runs to its end. One that waits for the user, or for ever, is the frame loop and runs once.
    fn repeat(
        &mut self,
        condition: Option<&'a Expr<'a>>,
        step: Option<&'a Expr<'a>>,
        body: &'a [Statement<'a>],
        at_least_once: bool,
    ) -> Flow<'a> {
        let counts = matches!(condition, Some(Expr::Chain(_, rest)) if rest.iter().any(|(operator, ..)| ["<", "<=", ">", ">=", "!="].contains(operator)));
        for round in 0.. {
            let tested = if at_least_once && round == 0 { None } else { condition };
            let holds = match tested.map(|condition| self.evaluate(condition)) {
                Some(Value::Number(number)) => {
                    self.rest_on(number.taint, span_of(body));
                    number.value != 0.0 && (counts || round == 0)
                }
                Some(Value::Unknown(name)) if round == 0 && step.is_some() && counts => {
                    self.run_once(&name, body);
                    true
                }
                _ => round == 0,
            };
            if !holds || !self.spend(1, 0) {
                break;
            }
            match self.run_block(body) {
                Flow::Break => break,
                flow @ Flow::Return(_) => return flow,
                _ => step.into_iter().for_each(|step| drop(self.evaluate(step))),
            }
        }
        Flow::Next(None)
    }

    fn each(&mut self, target: &'a Expr<'a>, over: &'a Expr<'a>, body: &'a [Statement<'a>]) -> Flow<'a> {
        let over = self.evaluate(over);
        let items = match (self.items(&over), &over) {
            (Some(items), _) => items,
            (None, Value::Unknown(name)) if is_event(name) => Vec::new(),
            (None, Value::Unknown(name)) => {
                self.run_once(name, body);
                vec![Value::unknown("an item()")]
            }
            _ => vec![over],
        };
        for item in items {
            if let Value::Number(number) = &item {
                self.rest_on(number.taint, span_of(body));
            }
            self.assign(target, item);
            match self.run_block(body) {
                _ if !self.spend(1, 0) => break,
                Flow::Break => break,
                flow @ Flow::Return(_) => return flow,
                _ => {}
            }
        }
        Flow::Next(None)
    }

    fn run_once(&mut self, over: &str, body: &[Statement]) {
        if self.touches_camera(span_of(body)) {
            let message =
                format!("How often this loop runs depends on `{over}`, which the text does not give. It was run once.");
            self.remark(crate::scene::source::Remark::new(
                crate::scene::source::RemarkKind::Assumed,
                self.line,
                message,
            ));
        }
    }
}
