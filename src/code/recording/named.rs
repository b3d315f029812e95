//! Code without GL's stacks keeps its matrices in variables. This works out which is which:
//! from their product if there is one, and otherwise from how each was made and named.

use crate::camera::function::Function;
use crate::camera::stage::Role;
use crate::code::naming::{mentions, words};
use crate::code::value::{Factor, Matrix};
use std::rc::Rc;

const MOST_KEPT: usize = 24;

#[derive(Default)]
pub struct NamedMatrices {
    /// The latest last, each with what its name says it holds.
    kept: Vec<(String, Purpose, Matrix)>,
    /// What was last sent to the shader under each name. It counts for more than what variables hold.
    sent: Vec<(Purpose, Vec<Factor>)>,
    /// The order in which a shader in the text multiplies them, and its line.
    shader_order: Option<(Vec<Role>, u32)>,
    /// The line of the last product with a projection in it.
    pub product_line: Option<u32>,
}

#[derive(Clone, Copy, Default, PartialEq)]
struct Purpose {
    model: bool,
    view: bool,
    projection: bool,
    /// It is for something other than the picture: a light's camera, an inverse, normals.
    aside: bool,
    /// Its name only hints at a model or a view.
    vague: bool,
}

impl Purpose {
    fn of(name: &str) -> Self {
        let filler = ["u", "g", "mat", "matrix", "mtx", "loc", "location", "id", "uniform", "self", "this", "4"];
        let mut words = words(name);
        words.retain(|word| !filler.contains(&word.as_str()));
        // Initials, as in `MVP`, `mvMatrix`, `uPMatrix` or `m_V`.
        let initials = words
            .last()
            .map(|word| word.trim_end_matches("matrix"))
            .filter(|word| word.len() <= 3 && word.chars().all(|letter| "mvp".contains(letter)) && words.len() <= 2);
        let says = |letter: char, parts: &[&str]| {
            initials.is_some_and(|it| it.contains(letter))
                || words.iter().any(|word| parts.iter().any(|part| word.contains(part)))
        };
        let mut purpose = Self {
            model: says('m', &["model", "world"]),
            view: says('v', &["view", "look"]) && !mentions(name, &["viewport"]),
            projection: says('p', &["proj", "persp", "ortho", "frustum", "clip"]),
            aside: mentions(name, &["light", "shadow", "inv", "normal", "tex", "prev", "sky", "hud"]),
            vague: false,
        };
        if !(purpose.model || purpose.view || purpose.projection) {
            purpose = Self {
                model: mentions(name, &["trans", "rot", "object"]),
                view: mentions(name, &["cam"]),
                vague: true,
                ..purpose
            };
        }
        purpose
    }

    fn role(self) -> Option<Role> {
        match (self.model, self.view, self.projection) {
            _ if self.vague => None,
            (true, false, false) => Some(Role::Model),
            (false, true, false) => Some(Role::View),
            (false, false, true) => Some(Role::Projection),
            _ => None,
        }
    }
}

pub fn says_purpose(name: &str) -> bool {
    !Purpose::of(name).vague
}

pub fn is_view(factor: &Factor) -> bool {
    factor.role == Some(Role::View) || factor.call.function() == Function::LookAt
}

impl NamedMatrices {
    /// Takes note of a variable that holds a matrix.
    pub fn note_held(&mut self, name: &str, matrix: &Matrix) {
        let purpose = Purpose::of(name);
        if let Some(role) = purpose.role() {
            matrix
                .0
                .borrow_mut()
                .iter_mut()
                .filter(|factor| role == Role::Projection || !factor.is_lens())
                .for_each(|factor| factor.role = factor.role.or(Some(role)));
        }
        let kept = &mut self.kept;
        kept.retain(|(other, _, held)| other != name && !(other.starts_with('(') && Rc::ptr_eq(&held.0, &matrix.0)));
        if kept.len() >= MOST_KEPT {
            kept.remove(kept.iter().position(|(_, purpose, _)| purpose.vague).unwrap_or(0));
        }
        kept.push((name.into(), purpose, matrix.clone()));
    }

    pub fn note_sent(&mut self, name: &str, matrix: &Matrix) {
        let purpose = Purpose::of(name);
        if !purpose.vague && !purpose.aside {
            self.sent.retain(|(other, _)| *other != purpose);
            self.sent.push((purpose, matrix.factors()));
        }
    }

    /// The product of what was sent, if that includes a projection.
    fn sent_product(&self) -> Option<Vec<Factor>> {
        let (first, factors) = self
            .sent
            .iter()
            .filter(|(purpose, _)| purpose.projection)
            .max_by_key(|(purpose, _)| (purpose.model, purpose.view))?;
        let view = self
            .sent
            .iter()
            .filter(|(purpose, _)| !first.view && purpose.view && !purpose.projection)
            .max_by_key(|(purpose, _)| purpose.model);
        let model = self.sent.iter().find(|(purpose, _)| {
            purpose.role() == Some(Role::Model) && !first.model && !view.is_some_and(|view| view.0.model)
        });
        // What is not sent may be in a variable that a line outside the fragment sends.
        if (!first.view && view.is_none()) || self.misordered_shader().is_some() {
            return None;
        }
        Some(view.into_iter().chain(model).fold(factors.clone(), |all, (_, more)| [all, more.clone()].concat()))
    }

    /// Reads `gl_Position = a * b * c * vec4(...)`, wherever in the text it is.
    pub fn read_shader_order(&mut self, text: &str) {
        let Some((before, after)) = text.split_once("gl_Position") else { return };
        let product = after.trim_start().strip_prefix('=').and_then(|rest| rest.split(';').next()).unwrap_or_default();
        let roles: Vec<_> = product
            .split('*')
            .map_while(|name| if name.contains("vec4") { None } else { Purpose::of(name.trim()).role() })
            .collect();
        self.shader_order = (roles.len() >= 2).then(|| (roles, 1 + before.matches('\n').count() as u32));
    }

    /// The line of a shader that multiplies in the wrong order.
    pub fn misordered_shader(&self) -> Option<u32> {
        self.shader_order
            .as_ref()
            .filter(|(roles, _)| roles.windows(2).any(|pair| (pair[0] as u8) < pair[1] as u8))
            .map(|(_, line)| *line)
    }

    /// The best of the matrices that `score` gives a score to; of equals, the latest.
    fn best<S: Ord>(&self, score: impl Fn(Purpose, &[Factor]) -> Option<S>) -> Option<(Purpose, Vec<Factor>)> {
        let scored = self
            .kept
            .iter()
            .filter(|(_, purpose, _)| !purpose.aside)
            .filter_map(|(_, purpose, matrix)| Some((score(*purpose, &matrix.0.borrow())?, *purpose, matrix)));
        scored.max_by(|a, b| a.0.cmp(&b.0)).map(|(_, purpose, matrix)| (purpose, matrix.factors()))
    }

    /// Projection, view and model as the code multiplies them, or would.
    pub fn whole_product(&self) -> Vec<Factor> {
        if let Some(sent) = self.sent_product() {
            return sent;
        }
        let has_lens = |factors: &[Factor]| factors.iter().any(Factor::is_lens);
        let has_perspective = |factors: &[Factor]| factors.iter().any(|factor| factor.call.function().is_perspective());
        let (named, with_lens) = self
            .best(|purpose, factors| {
                (has_lens(factors) || purpose.projection && !factors.is_empty())
                    .then(|| (factors.len(), has_perspective(factors)))
            })
            .unwrap_or_default();
        let is_new = |factors: &[Factor], so_far: &[Factor]| {
            !has_lens(factors) && !factors.iter().any(|factor| so_far.iter().any(|other| other.call == factor.call))
        };
        let beyond_lens = with_lens.iter().any(|factor| !factor.is_lens() && factor.role != Some(Role::Projection));
        let view = self.best(|purpose, factors| {
            let looks = factors.iter().any(is_view);
            let wanted = !beyond_lens && is_new(factors, &with_lens) && (purpose.view || looks) && !purpose.projection;
            // A modelview that is not empty holds the view and more.
            wanted.then_some((!factors.is_empty(), purpose.view && !purpose.vague, looks, factors.len()))
        });
        let (view_named, view) = view.unwrap_or_default();
        let so_far = [&with_lens[..], &view].concat();
        let has_model = so_far.iter().any(|factor| factor.role == Some(Role::Model))
            || (named.model && beyond_lens)
            || (view_named.model && !view.is_empty());
        let is_alone = so_far.is_empty();
        let model = self.best(|purpose, factors| {
            (!has_model
                && is_new(factors, &so_far)
                && !purpose.view
                && (purpose.model || is_alone)
                && !factors.iter().any(is_view))
            .then_some((!purpose.vague, purpose.model))
        });
        let tagged = |factors: Vec<Factor>, role| {
            factors.into_iter().map(|factor| Factor { role: factor.role.or(Some(role)), ..factor }).collect::<Vec<_>>()
        };
        let view = if view_named.model { view } else { tagged(view, Role::View) };
        let mut parts = [
            (Role::Projection, with_lens),
            (Role::View, view),
            (Role::Model, tagged(model.unwrap_or_default().1, Role::Model)),
        ];
        if !beyond_lens && let Some((order, _)) = &self.shader_order {
            parts.sort_by_key(|(role, _)| order.iter().position(|other| other == role).unwrap_or(order.len()));
        }
        parts.into_iter().flat_map(|(_, factors)| factors).collect()
    }
}
