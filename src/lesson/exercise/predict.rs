//! Where does P land?

use super::numbers::Marking;
use super::verdict::Verdict;
use crate::Scene;
use crate::camera::chain::Space;
use crate::camera::matrices::{FLIP_Z, scaling};
use crate::camera::stage::{Kind, Role, Stage};
use crate::lesson::file::ExerciseFile;
use crate::lesson::slip::Slip;
use crate::scene::controls::Unit;
use crate::scene::explain;
use crate::state::construction::Construction;
use crate::state::pane::Pane;
use crate::state::walk::Walk;
use glam::{DMat4, DVec3, DVec4};

#[derive(Clone, Debug, PartialEq)]
pub struct Prediction {
    /// A space, or the id of a stage.
    pub place: String,
    /// The last place at which P is shown.
    from: String,
    pub tolerance: f64,
    /// The pixel need only be pointed at.
    pub is_clicked: bool,
}

impl Prediction {
    pub(super) fn new(file: &ExerciseFile, scene: &Scene) -> Result<Self, String> {
        let (walk, place) = (Walk::listed(scene.chain()), file.space.clone().unwrap_or_default());
        let to = walk.position_named(&place).ok_or("a prediction needs a `space`: world, eye, clip, ndc or window")?;
        let point = |position| walk.point_at(scene.probe.point, position);
        // With w = 1, clip space would give NDC away.
        let is_other = |space: &Space| walk.position_of(*space) < to && point(walk.position_of(*space)) != point(to);
        let from =
            file.from.clone().unwrap_or(Space::ALL.into_iter().rfind(is_other).unwrap_or(Space::Object).name().into());
        if walk.position_named(&from).is_none_or(|from| from > to) {
            return Err(format!("`from` must be a space before {place}"));
        }
        let is_pixel = Space::named(&place) == Some(Space::Window);
        let usual = match (is_pixel, file.click) {
            (true, true) => 0.04 * walk.chain.window[0],
            (true, false) => 1.5,
            (false, true) => return Err("only a place in the window can be clicked".into()),
            (false, false) => 0.02,
        };
        Ok(Self { place, from, tolerance: file.tolerance.unwrap_or(usual), is_clicked: file.click })
    }

    pub fn space(&self) -> Option<Space> {
        Space::named(&self.place)
    }

    pub(super) fn hidden_from(&self, walk: &Walk) -> usize {
        let after = walk.position_named(&self.from).map_or(0, |from| from + 1);
        after.min(walk.position_named(&self.place).unwrap_or(usize::MAX))
    }

    /// A pixel's two numbers, clip space's four, and otherwise three.
    fn numbers(&self, point: DVec4) -> Vec<f64> {
        let count = match self.space() {
            Some(Space::Window) => 2,
            Some(Space::Clip) => 4,
            _ => 3,
        };
        point.to_array()[..count].into()
    }

    /// The positions of `from` and of the place.
    fn span(&self, walk: &Walk) -> [usize; 2] {
        let to = walk.position_named(&self.place).unwrap_or(0);
        [walk.position_named(&self.from).unwrap_or(0).min(to), to]
    }

    pub fn answer(&self, scene: &Scene) -> Vec<f64> {
        let walk = Walk::listed(scene.chain());
        self.numbers(walk.point_at(scene.probe.point, self.span(&walk)[1]))
    }

    pub(super) fn judge(&self, typed: &[String], scene: &Scene) -> Verdict {
        let walk = Walk::listed(scene.chain());
        let slipped = |slip| self.landings(slip, scene, &walk).into_iter().map(move |it| (slip, self.numbers(it)));
        let draw = |guess: &[f64]| match *guess {
            [x, y] => {
                let dot = Construction::point(DVec3::new(x, y, 0.5), &self.place);
                Some(Construction { panes: vec![Pane::Window], ..dot })
            }
            [x, y, z] => Some(Construction::point(DVec3::new(x, y, z), &self.place)),
            [x, y, z, w] if w != 0.0 => Some(Construction::point(DVec3::new(x, y, z) / w, "ndc")),
            _ => None,
        };
        let slips = Slip::ALL.into_iter().flat_map(slipped).collect();
        Marking { answer: self.answer(scene), slips, tolerance: self.tolerance, draw: &draw }.judge(typed)
    }

    /// Where P ends up for someone who makes a slip, in each of the ways that it can be made.
    fn landings(&self, slip: Slip, scene: &Scene, walk: &Walk) -> Vec<DVec4> {
        let [from, to] = self.span(walk);
        let stages: Vec<_> = walk.steps[from..to].iter().map(|step| step.stage.clone()).collect();
        let (start, right) = (walk.point_at(scene.probe.point, from), walk.point_at(scene.probe.point, to));
        // The stages of one kind, each in turn with another matrix.
        let changing = |is_wanted: &dyn Fn(&Stage) -> bool, change: &dyn Fn(DMat4) -> DMat4| -> Vec<DVec4> {
            let landing = |index: usize| {
                let mut stages = stages.clone();
                stages[index].matrix = change(stages[index].matrix);
                follow(start, &stages)
            };
            (0..stages.len()).filter(|&index| is_wanted(&stages[index])).map(landing).collect()
        };
        match slip {
            Slip::NoDivide => vec![follow(start, stages.iter().filter(|stage| stage.kind != Kind::Divide))],
            Slip::YFromTop | Slip::YFromBottom if self.space() != Some(Space::Window) => Vec::new(),
            Slip::YFromTop | Slip::YFromBottom
                if (slip == Slip::YFromTop) == (walk.chain.api.window_y_sign() > 0.0) =>
            {
                let [_, bottom, _, height] = walk.chain.viewport;
                [walk.chain.window[1], 2.0 * bottom + height].map(|top| right.with_y(top - right.y)).into()
            }
            Slip::YFromTop | Slip::YFromBottom => Vec::new(),
            Slip::Order => {
                let reversed = |role: Role| {
                    let mut stages = stages.clone();
                    stages
                        .chunk_by_mut(|a, b| a.role == b.role)
                        .filter(|it| it[0].role == role)
                        .for_each(<[_]>::reverse);
                    follow(start, &stages)
                };
                vec![reversed(Role::Model), reversed(Role::View), follow(start, stages.iter().rev())]
            }
            Slip::ZSign => {
                let is_lens = |stage: &Stage| stage.role == Role::Projection && stage.is_multiplication();
                let is_turn = |stage: &Stage| matches!(stage.kind, Kind::TurnToCamera { .. });
                // With n towards the target, u is reversed too.
                let backwards = changing(&is_turn, &|turn| scaling(DVec3::new(-1.0, 1.0, -1.0)) * turn);
                let as_distance = changing(&is_lens, &|lens| lens * scaling(FLIP_Z));
                let negated = [right.with_z(-right.z), right.with_w(-right.w)];
                [&negated[..], &backwards, &as_distance].concat()
            }
            Slip::Transpose => {
                let is_linear = |stage: &Stage| stage.matrix.row(3) != DVec4::W || stage.matrix.w_axis == DVec4::W;
                changing(&is_linear, &|matrix| matrix.transpose())
            }
            Slip::Degrees => vec![Walk::listed(with_degrees_as_radians(scene).chain()).point_at(scene.probe.point, to)],
        }
    }

    /// Each matrix times P, with live numbers.
    pub(super) fn working(&self, scene: &Scene) -> String {
        let walk = Walk::listed(scene.chain());
        let [from, to] = self.span(&walk);
        let point = |position: usize| {
            let parts = ["x", "y", "z", "w"].map(|axis| format!(r"\live{{{axis} in {}}}", walk.name_at(position)));
            format!(r"\begin{{bmatrix*}}[r] {} \end{{bmatrix*}}", parts.join(r" \\ "))
        };
        let line = |position: usize| {
            let (stage, before, after) = (&walk.steps[position].stage, point(position), point(position + 1));
            match stage.kind {
                Kind::Divide if walk.point_at(scene.probe.point, position).w != 1.0 => {
                    Some(format!(r"Divide by $w$: $${before} \div \live{{w in clip}} = {after}$$"))
                }
                _ if stage.matrix == DMat4::IDENTITY => None,
                _ => Some(format!(r"`{}`: $$\live{{{} matrix}} {before} = {after}$$", explain::title(stage), stage.id)),
            }
        };
        (from..to).filter_map(line).collect()
    }
}

/// Unlike the GPU, a student will divide by a negative w.
fn follow<'a>(start: DVec4, stages: impl IntoIterator<Item = &'a Stage>) -> DVec4 {
    let step = |point: DVec4, stage: &Stage| match stage.kind {
        Kind::Divide => point / point.w,
        Kind::Viewport => stage.matrix * point.with_w(1.0),
        _ => stage.matrix * point,
    };
    stages.into_iter().fold(start, step)
}

/// The scene as a calculator that is set to radians takes it.
pub(super) fn with_degrees_as_radians(scene: &Scene) -> Scene {
    let mut slipped = scene.clone();
    for field in scene.camera_fields() {
        if let Some((control, angle)) = scene.control(field).zip(scene.get(field))
            && control.unit == Unit::Degrees
        {
            slipped.set(field, angle.to_degrees());
        }
    }
    slipped
}
