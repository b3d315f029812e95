//! A step of a lesson, worked out from what its file says.

use super::exercise::Exercise;
use super::file::{LessonFile, StepFile};
use super::settings::{apply, no_control};
use crate::Scene;
use crate::scene::color::Color;
use crate::scene::field::List;
use crate::scene::file::plain_message;
use crate::state::View;
use crate::state::construction::MOST_CONSTRUCTIONS;
use crate::state::quantities::{MOST_DEFINITIONS, Quantities};
use crate::state::staging::{Layer, Staging, Visibility};
use crate::typeset;
use crate::typeset::markup::{Piece, pieces};
use std::collections::BTreeMap;

const MOST_TEXT_BYTES: usize = 20_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub title: String,
    /// [Marked up](crate::typeset::markup), with `{placeholders}` for the chain's numbers.
    pub text: String,
    pub scene: Scene,
    pub view: View,
    /// The control whose cells and plane are lit.
    pub highlight: Option<String>,
    pub controls: Vec<String>,
    pub exercise: Option<Exercise>,
}

impl Step {
    pub fn new(file: &StepFile, lesson: &LessonFile, before: Option<&Self>) -> Result<Self, String> {
        if lesson.version > 1 && file.text.len() > MOST_TEXT_BYTES {
            return Err(format!("the limit is {MOST_TEXT_BYTES} bytes of text"));
        }
        let scene = scene_of(file, before)?;
        let inherited = if file.preset.is_none() { before.map(|before| &before.view) } else { None };
        let mut view = file.view.as_ref().or(inherited).cloned().unwrap_or_else(|| View::first_of(&scene));
        (view.staging, view.without_strip) = (staging_of(file, lesson)?, file.strip.or(lesson.strip) == Some(false));
        if let Some(stage) = view.stage.clone() {
            let remaining = view.remaining;
            view.go_to_named(&scene, &stage).map_err(|error| error.to_string())?;
            view.remaining = remaining;
        }
        let exercise = file.exercise.as_ref().map(|exercise| Exercise::new(exercise, &scene)).transpose()?;
        Ok(Self {
            title: file.title.clone(),
            text: file.text.clone(),
            scene: exercise.as_ref().map_or(scene, |exercise| exercise.start.clone()),
            view,
            highlight: file.highlight.clone(),
            controls: file.controls.clone(),
            exercise,
        })
    }

    /// The scene that the next step starts from: an exercise on order has shuffled its own.
    pub fn scene_as_written(&self) -> &Scene {
        self.exercise.as_ref().map_or(&self.scene, |exercise| &exercise.as_written)
    }

    /// With fresh numbers in its exercise, unless the seed is 0.
    pub fn with_numbers(&self, seed: u32) -> Self {
        let fresh = self.exercise.as_ref().and_then(|exercise| exercise.with_numbers(seed, &self.view.staging.define));
        match fresh {
            Some(exercise) => Self { scene: exercise.start.clone(), exercise: Some(exercise), ..self.clone() },
            None => self.clone(),
        }
    }

    pub fn quantities<'a>(&'a self, scene: &'a Scene) -> Quantities<'a> {
        Quantities::defining(scene, &self.view.staging.define)
    }

    /// All that is marked up.
    pub fn texts(&self) -> impl Iterator<Item = &String> {
        let labels = self.view.staging.draw.iter().map(|construction| &construction.label);
        [&self.text].into_iter().chain(labels).chain(self.exercise.iter().flat_map(Exercise::texts))
    }

    /// What is wrong in its formulas. It opens all the same, with each message in its place.
    pub fn latex_mistakes(&self) -> Vec<String> {
        let quantities = self.quantities(&self.scene);
        let mistakes = self.texts().flat_map(|text| typeset::mistakes(&quantities.fill(text).0));
        let is_lone_dollar = |(piece, _)| matches!(piece, Piece::Words(words) if words.contains('$'));
        let lone = self.texts().any(|text| pieces(text).any(is_lone_dollar));
        let lone = lone.then(|| r"a formula has no closing `$`; for a dollar sign, write `\$`".into());
        mistakes.map(|mistake| format!("in a formula, {mistake}")).chain(lone).collect()
    }

    /// Every control, number, point and focus that it names must be one that its scene has, and its exercise must be fair.
    pub fn check(&self) -> Result<(), String> {
        let (scene, staging) = (&self.scene, &self.view.staging);
        let unknown_control = self.controls.iter().find(|name| !scene.has_control(name));
        if let Some(name) = unknown_control.or(self.highlight.as_ref().filter(|it| scene.fields_named(it).is_empty())) {
            return Err(no_control(scene, name));
        }
        let quantities = self.quantities(scene);
        check_staging(staging, &quantities)?;
        if let Some(name) = self.texts().find_map(|text| quantities.fill(text).1.into_iter().next()) {
            return Err(format!("`{{{name}}}` is not a number that this scene has"));
        }
        self.exercise.iter().try_for_each(|exercise| exercise.check(&staging.define))
    }
}

fn scene_of(file: &StepFile, before: Option<&Step>) -> Result<Scene, String> {
    let mut scene = match (&file.preset, before) {
        (Some(id), _) => Scene::preset(id).map_err(|error| error.to_string())?,
        (None, Some(before)) => before.scene_as_written().clone(),
        (None, None) => Scene::default(),
    };
    if !file.scene.is_empty() {
        scene = patched(&scene, file.scene.clone())?;
    }
    if let Some(model) = &file.model {
        let calls = scene.calls_mut(List::Model(scene.probe.object));
        *calls.ok_or("`model` needs an object in an OpenGL scene")? = model.clone();
    }
    apply(&mut scene, &file.set)?;
    scene.checked().map_err(|error| error.to_string())
}

/// A step's own: nothing of it is inherited.
fn staging_of(file: &StepFile, lesson: &LessonFile) -> Result<Staging, String> {
    let mut layers = BTreeMap::new();
    if let Some(only) = &file.only {
        let is_kept = |layer: &Layer| only.contains(layer) || *layer == Layer::Constructions;
        let whole_layers = Layer::ALL.into_iter().filter(|layer| layer.parent().is_none());
        layers.extend(whole_layers.filter(|layer| !is_kept(layer)).map(|layer| (layer, Visibility::Hide)));
        layers.extend(only.iter().map(|&layer| (layer, Visibility::Show)));
    }
    for (chosen, visibility) in
        [(&file.show, Visibility::Show), (&file.dim, Visibility::Dim), (&file.hide, Visibility::Hide)]
    {
        layers.extend(chosen.iter().map(|&layer| (layer, visibility)));
    }
    let parts = file.r#use.iter().map(|name| lesson.parts.get(name).ok_or(format!("there is no `{name}` in `parts`")));
    let parts: Vec<_> = parts.collect::<Result<_, _>>()?;
    if parts.iter().map(|part| part.len()).sum::<usize>() + file.draw.len() > MOST_CONSTRUCTIONS {
        return Err(format!("the limit is {MOST_CONSTRUCTIONS} constructions in `draw`"));
    }
    if lesson.define.len() + file.define.len() > MOST_DEFINITIONS {
        return Err(format!("the limit is {MOST_DEFINITIONS} names in `define`"));
    }
    Ok(Staging {
        layers,
        focus: file.focus.clone(),
        draw: parts.into_iter().flatten().chain(&file.draw).cloned().collect(),
        define: [&lesson.define[..], &file.define].concat(),
        caption: file.caption.clone(),
    })
}

fn check_staging(staging: &Staging, quantities: &Quantities) -> Result<(), String> {
    if let Some(definition) = staging.define.iter().find(|definition| !definition.contains('=')) {
        return Err(format!("in `define`, write `{definition}` as `name = expression`"));
    }
    for (number, construction) in (1..).zip(&staging.draw) {
        construction.points(quantities).map_err(|message| format!("construction {number}: {message}"))?;
        let color = &construction.color;
        if !color.is_empty() && staging.thing_named(color).is_none() {
            Color::try_from(color.clone())
                .map_err(|message| format!("construction {number}: {message}, or name a layer"))?;
        }
    }
    let unknown = staging.focus.iter().filter(|name| staging.thing_named(name).is_none());
    unknown.cloned().try_for_each(|name| Layer::try_from(name).map(drop).map_err(|it| format!("in `focus`, {it}")))
}

/// The scene with some of its file's keys replaced. Changes with a `version` are a whole scene.
fn patched(scene: &Scene, changes: toml::Table) -> Result<Scene, String> {
    let mut table = table_of(scene);
    let other_model = if scene.gl().is_some() { "octave" } else { "opengl" };
    if changes.contains_key("version") || changes.get("camera").is_some_and(|it| it.get(other_model).is_some()) {
        table.retain(|key, _| key == "version");
    }
    merge(&mut table, changes);
    let scene = toml::from_str::<Scene>(&table.to_string())
        .map_err(|error| format!("in `scene`, {}", plain_message(&error)))?;
    scene.checked().map_err(|error| error.to_string())
}

pub fn table_of(scene: &Scene) -> toml::Table {
    scene.to_toml().parse().unwrap_or_default()
}

fn merge(table: &mut toml::Table, changes: toml::Table) {
    for (key, change) in changes {
        match (table.get_mut(&key), change) {
            (Some(toml::Value::Table(inner)), toml::Value::Table(change)) => merge(inner, change),
            (_, change) => drop(table.insert(key, change)),
        }
    }
}
