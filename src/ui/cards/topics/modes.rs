//! The card of the camera modes.

use super::calls_as_text;
use crate::camera::function::Parameter;
use crate::camera::matrices::to_rows;
use crate::camera::opengl::matrix_of;
use crate::camera::parallel::as_world_moving;
use crate::camera::rig::{CharacterPose, RigMode};
use crate::camera::stage::Role;
use crate::numbers::{coordinate, significant};
use crate::scene::field::{Field, List};
use crate::ui::cards::rows::{Card, Cards, figures};
use crate::ui::theme::palette;
use crate::ui::walking::walk_buttons;
use crate::ui::widgets::{Icon, choose, hint, icon_button, segmented};
use egui::Ui;

const MOST_PATH_POINTS: usize = 12;

impl Cards<'_> {
    pub(super) fn modes(&mut self, ui: &mut Ui) {
        use RigMode::{FirstPerson, FirstPersonInverse, FlyBy, Free, SecondPerson, ThirdPerson};
        let card = Card { name: "Camera modes", ink: palette(ui).role(Role::View) };
        let Some(pose) = self.scene.character_pose() else { return hint(ui, "This scene has no character.") };
        let mode = &mut self.scene.rig.mode;
        let family = if *mode == FirstPersonInverse { FirstPerson } else { *mode };
        *mode = segmented(
            ui,
            12.0,
            family,
            &[(Free, "Free"), (FirstPerson, "1st"), (SecondPerson, "2nd"), (ThirdPerson, "3rd"), (FlyBy, "Fly-by")],
        )
        .unwrap_or(*mode);
        choose(ui, 12.0, &mut self.scene.rig.world_moves, &[(false, "Camera moves"), (true, "World moves")]);
        if self.scene.rig.world_moves {
            let calls = as_world_moving(matrix_of(self.scene.calls(List::View)));
            calls.into_iter().for_each(|calls| figures(ui, &calls_as_text(&calls), card.ink));
        }
        walk_buttons(ui, self.scene);
        self.row(
            ui,
            card,
            Field::Heading,
            Parameter::angle("θ", -180.0, 180.0, "The character's heading. At 0 it faces +z."),
        );
        match self.scene.rig.mode {
            Free => hint(ui, "The camera is yours, whatever the character does."),
            FirstPerson | FirstPersonInverse => self.first_person(ui, pose),
            SecondPerson => self.compact_row(
                ui,
                card,
                "watcher",
                &position(["watcher x", "watcher y", "watcher z"], Field::Watcher),
            ),
            ThirdPerson => {
                self.row(
                    ui,
                    card,
                    Field::Behind,
                    Parameter::new("behind", 0.0, 8.0, "How far behind the character the camera follows."),
                );
                self.row(ui, card, Field::Above, Parameter::new("above", -1.0, 6.0, "How far above its eyes."));
            }
            FlyBy => self.fly_by(ui, card),
        }
        self.scene.follow_rig();
    }

    fn first_person(&mut self, ui: &mut Ui, pose: CharacterPose) {
        choose(
            ui,
            12.0,
            &mut self.scene.rig.mode,
            &[(RigMode::FirstPerson, "gluLookAt"), (RigMode::FirstPersonInverse, "Undo the pose")],
        );
        let recipes = [
            ("gluLookAt(t, t + facing, +y)", pose.first_person_look_at()),
            ("Ry(180°) · Ry(−θ) · T(−t)", pose.first_person_inverse()),
        ];
        let matrices = recipes.map(|(name, calls)| (name, matrix_of(&calls)));
        ui.spacing_mut().item_spacing.y = 0.0;
        for (name, matrix) in matrices {
            hint(ui, name);
            let rows = to_rows(matrix).map(|row| row.map(|entry| format!("{:>7}", coordinate(entry))).concat());
            figures(ui, &rows.join("\n"), palette(ui).role(Role::View));
        }
        if matrices[0].1.abs_diff_eq(matrices[1].1, 1e-9) {
            crate::ui::widgets::prose(ui, "**✓ Both recipes give one matrix.**", 13.0, palette(ui).success);
        }
    }

    fn fly_by(&mut self, ui: &mut Ui, card: Card) {
        self.row(ui, card, Field::FlyTime, Parameter::new("time", 0.0, 1.0, "How much of the loop is done."));
        let rig = &mut self.scene.rig;
        ui.horizontal(|ui| {
            let (icon, name) =
                if *self.flying { (Icon::Pause, "Pause the fly-by") } else { (Icon::Play, "Play the fly-by") };
            *self.flying ^= icon_button(ui, icon, name, true).clicked();
            if ui.add_enabled(rig.path.len() < MOST_PATH_POINTS, egui::Button::new("Add point")).clicked() {
                rig.path.push(rig.on_path(1.0 - 0.5 / rig.path.len().max(1) as f64).map(|part| significant(part, 3)));
            }
            if ui.add_enabled(rig.path.len() > 2, egui::Button::new("Remove last")).clicked() {
                rig.path.pop();
            }
        });
        hint(ui, "Drag the path's points in the world pane.");
        for point in 0..rig.path.len() {
            let name = format!("point {}", point + 1);
            self.compact_row(
                ui,
                Card { name: &name, ..card },
                &name,
                &position(["x", "y", "z"], |axis| Field::Path(point, axis)),
            );
        }
    }
}

fn position(names: [&'static str; 3], field: impl Fn(usize) -> Field) -> [(Field, Parameter); 3] {
    std::array::from_fn(|axis| (field(axis), Parameter::new(names[axis], -8.0, 8.0, "A position in the world.")))
}
