//! The lesson file. Each step starts from the scene of the one before, and says only what changes.

use super::exercise::{Exercise, Task};
use super::{Lesson, Step};
use crate::camera::call::Call;
use crate::camera::chain::Space;
use crate::scene::color::Color;
use crate::scene::field::List;
use crate::scene::file::{plain_message, read_toml};
use crate::state::View;
use crate::state::construction::{Construction, MOST_CONSTRUCTIONS};
use crate::state::frame::Frame;
use crate::state::quantities::Quantities;
use crate::state::staging::{Layer, Staging, Visibility};
use crate::typeset::markup;
use crate::{Error, Scene};
use serde::Deserialize;
use std::collections::BTreeMap;

/// Version 2 has maths in its text, where version 1 has plain dollars and backslashes.
const VERSION: i64 = 2;
const MOST_STEPS: usize = 200;
const MOST_TEXT_BYTES: usize = 20_000;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct LessonFile {
    version: i64,
    title: String,
    step: Vec<StepFile>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct StepFile {
    title: String,
    text: String,
    preset: Option<String>,
    scene: toml::Table,
    model: Option<Vec<Call>>,
    set: Settings,
    view: Option<View>,
    highlight: Option<String>,
    controls: Vec<String>,
    exercise: Option<ExerciseFile>,
    only: Option<Vec<Layer>>,
    show: Vec<Layer>,
    dim: Vec<Layer>,
    hide: Vec<Layer>,
    focus: Vec<String>,
    draw: Vec<Construction>,
    strip: Option<bool>,
}

/// Values by the names of controls. A vector's name takes a list.
type Settings = BTreeMap<String, Numbers>;

#[derive(Deserialize)]
#[serde(untagged, expecting = "a number, or a list of numbers")]
enum Numbers {
    One(f64),
    Several(Vec<f64>),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ExerciseFile {
    kind: Kind,
    space: Option<String>,
    tolerance: Option<f64>,
    #[serde(default)]
    solution: Settings,
    #[serde(default)]
    hints: Vec<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Kind {
    Predict,
    Match,
    Mend,
}

impl Lesson {
    pub fn from_toml(text: &str) -> Result<Self, Error> {
        let file: LessonFile = read_toml(text, VERSION)?;
        if !(1..=MOST_STEPS).contains(&file.step.len()) {
            return Err(Error::new(format!("a lesson has from 1 to {MOST_STEPS} steps")));
        }
        let mut steps: Vec<Step> = Vec::new();
        for (index, mut step) in file.step.into_iter().enumerate() {
            if file.version == 1 {
                step.migrate_from_version_1();
            } else if step.text.len() > MOST_TEXT_BYTES {
                return Err(Error::new(format!("step {}: the limit is {MOST_TEXT_BYTES} bytes of text", index + 1)));
            }
            steps.push(
                step.resolved(steps.last()).map_err(|message| Error::new(format!("step {}: {message}", index + 1)))?,
            );
        }
        Ok(Self { title: file.title, steps })
    }
}

impl StepFile {
    fn migrate_from_version_1(&mut self) {
        let hints = self.exercise.iter_mut().flat_map(|exercise| &mut exercise.hints);
        hints.chain([&mut self.text]).for_each(|words| *words = markup::escaped(words));
    }

    /// A step's own: nothing of it is inherited.
    fn staging(&self) -> Staging {
        let mut layers = BTreeMap::new();
        if let Some(only) = &self.only {
            let is_kept = |layer: &Layer| only.contains(layer) || *layer == Layer::Constructions;
            let whole_layers = Layer::ALL.into_iter().filter(|layer| layer.parent().is_none());
            layers.extend(whole_layers.filter(|layer| !is_kept(layer)).map(|layer| (layer, Visibility::Hide)));
            layers.extend(only.iter().map(|&layer| (layer, Visibility::Show)));
        }
        for (chosen, visibility) in
            [(&self.show, Visibility::Show), (&self.dim, Visibility::Dim), (&self.hide, Visibility::Hide)]
        {
            layers.extend(chosen.iter().map(|&layer| (layer, visibility)));
        }
        Staging { layers, focus: self.focus.clone(), draw: self.draw.clone() }
    }

    fn resolved(self, before: Option<&Step>) -> Result<Step, String> {
        let staging = self.staging();
        let start = match (&self.preset, before) {
            (Some(id), _) => Scene::preset(id).map_err(|error| error.to_string())?,
            (None, Some(before)) => before.scene.clone(),
            (None, None) => Scene::default(),
        };
        let mut scene = if self.scene.is_empty() { start } else { patched(&start, self.scene)? };
        if let Some(model) = self.model {
            *scene.calls_mut(List::Model(scene.probe.object)).ok_or("`model` needs an object in an OpenGL scene")? =
                model;
        }
        apply(&mut scene, &self.set)?;
        let scene = scene.checked().map_err(|error| error.to_string())?;

        let mut view = self
            .view
            .or_else(|| if self.preset.is_none() { before.map(|before| before.view.clone()) } else { None })
            .unwrap_or_else(|| View::first_of(&scene));
        (view.staging, view.without_strip) = (staging, self.strip == Some(false));
        if let Some(stage) = view.stage.clone() {
            let remaining = view.remaining;
            view.go_to_named(&scene, &stage).map_err(|error| error.to_string())?;
            view.remaining = remaining;
        }
        let unknown_control = self.controls.iter().find(|name| !scene.has_control(name));
        if let Some(unknown) =
            unknown_control.or(self.highlight.as_ref().filter(|name| scene.fields_named(name).is_empty()))
        {
            return Err(no_control(&scene, unknown));
        }
        let exercise = self.exercise.map(|exercise| exercise.resolved(&scene)).transpose()?;
        let hints = exercise.iter().flat_map(|exercise| &exercise.hints);
        check_names(&Quantities::of(&scene), &view.staging, std::iter::once(&self.text).chain(hints))?;
        Ok(Step {
            title: self.title,
            text: self.text,
            scene,
            view,
            highlight: self.highlight,
            controls: self.controls,
            exercise,
        })
    }
}

impl ExerciseFile {
    fn resolved(self, scene: &Scene) -> Result<Exercise, String> {
        let mut solution = scene.clone();
        apply(&mut solution, &self.solution)?;
        let task = match self.kind {
            Kind::Predict => {
                let name = self.space.unwrap_or_default();
                let space =
                    Space::named(&name).ok_or("a prediction needs a `space`: world, eye, clip, ndc or window")?;
                Task::Predict {
                    space,
                    tolerance: self.tolerance.unwrap_or(if space == Space::Window { 1.5 } else { 0.02 }),
                }
            }
            Kind::Match => Task::Match { pixels: self.tolerance.unwrap_or(15.0) },
            Kind::Mend => Task::Mend,
        };
        let exercise = Exercise { task, solution, hints: self.hints };
        let start = Frame::of_scene(scene);
        match task {
            Task::Predict { .. } if exercise.answer(&start).iter().all(|number| number.is_finite()) => Ok(exercise),
            Task::Predict { .. } => Err("the probe has no place in that space".into()),
            _ if exercise.is_met_by(&start) => Err("the exercise is solved before it starts".into()),
            _ if exercise.is_met_by(&Frame::of_scene(&exercise.solution)) => Ok(exercise),
            _ => Err("the `solution` does not solve the exercise".into()),
        }
    }
}

/// Every number, point and focus that a step names must be one that its scene has.
fn check_names<'a>(
    quantities: &Quantities,
    staging: &'a Staging,
    texts: impl Iterator<Item = &'a String>,
) -> Result<(), String> {
    if staging.draw.len() > MOST_CONSTRUCTIONS {
        return Err(format!("the limit is {MOST_CONSTRUCTIONS} constructions in `draw`"));
    }
    for (number, construction) in (1..).zip(&staging.draw) {
        construction.points(quantities).map_err(|message| format!("construction {number}: {message}"))?;
        let color = &construction.color;
        if !color.is_empty() && staging.thing_named(color).is_none() {
            Color::try_from(color.clone())
                .map_err(|message| format!("construction {number}: {message}, or name a layer"))?;
        }
    }
    if let Some(name) = staging.focus.iter().find(|name| staging.thing_named(name).is_none()) {
        return Layer::try_from(name.clone()).map(drop).map_err(|message| format!("in `focus`, {message}"));
    }
    let mut texts = texts.chain(staging.draw.iter().map(|construction| &construction.label));
    let unknown = texts.find_map(|text| quantities.fill(text).1.into_iter().next());
    unknown.map_or(Ok(()), |name| Err(format!("`{{{name}}}` is not a number that this scene has")))
}

fn no_control(scene: &Scene, name: &str) -> String {
    let names: Vec<_> = scene.controls().into_iter().map(|(name, _)| name).collect();
    format!("there is no control `{name}`; this scene has: {}", names.join(", "))
}

fn apply(scene: &mut Scene, settings: &Settings) -> Result<(), String> {
    for (name, numbers) in settings {
        let values = match numbers {
            Numbers::One(value) => std::slice::from_ref(value),
            Numbers::Several(values) => values,
        };
        match scene.fields_named(name) {
            fields if fields.is_empty() => return Err(no_control(scene, name)),
            fields if fields.len() != values.len() => {
                return Err(format!("`{name}` takes {} numbers, not {}", fields.len(), values.len()));
            }
            fields => fields
                .into_iter()
                .zip(values)
                .try_for_each(|(field, value)| scene.set(field, *value))
                .ok_or_else(|| format!("`{name}` cannot be set to that"))?,
        }
    }
    Ok(())
}

/// The scene with some of its file's keys replaced.
fn patched(scene: &Scene, changes: toml::Table) -> Result<Scene, String> {
    let mut table: toml::Table = scene.to_toml().parse().map_err(|error| plain_message(&error))?;
    let other_model = if scene.gl().is_some() { "octave" } else { "opengl" };
    if changes.get("camera").is_some_and(|camera| camera.get(other_model).is_some()) {
        table.retain(|key, _| key == "version");
    }
    merge(&mut table, changes);
    let scene = toml::from_str::<Scene>(&table.to_string())
        .map_err(|error| format!("in `scene`, {}", plain_message(&error)))?;
    scene.checked().map_err(|error| error.to_string())
}

fn merge(table: &mut toml::Table, changes: toml::Table) {
    for (key, change) in changes {
        match (table.get_mut(&key), change) {
            (Some(toml::Value::Table(inner)), toml::Value::Table(change)) => merge(inner, change),
            (_, change) => drop(table.insert(key, change)),
        }
    }
}
