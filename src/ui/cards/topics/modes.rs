//! The card of the camera modes.

use crate::camera::matrices::to_rows;
use crate::camera::opengl::matrix_of;
use crate::camera::parallel::as_world_moving;
use crate::camera::rig::{CharacterPose, RigMode};
use crate::camera::stage::Role;
use crate::numbers::coordinate;
use crate::render::theme::palette;
use crate::scene::controls::Row;
use crate::scene::edit::{Edit, Switch};
use crate::scene::field::{Field, List};
use crate::ui::action::{Action, Asks};
use crate::ui::cards::card::{Cards, calls_as_text, figures};
use crate::ui::keyboard::{MOVES, walk_for};
use crate::ui::widgets::{Icon, focus_ring, frame_seconds, hint, icon_button, prose};
use egui::{Button, Ui};

const MOST_PATH_POINTS: usize = 12;

pub fn show(cards: &mut Cards, ui: &mut Ui) {
    use RigMode::{FirstPerson, FirstPersonInverse, FlyBy, Free, SecondPerson, ThirdPerson};
    let (scene, rig) = (cards.scene, &cards.scene.rig);
    let Some(pose) = scene.character_pose() else { return hint(ui, "This scene has no character.") };
    let family = if rig.mode == FirstPersonInverse { FirstPerson } else { rig.mode };
    let modes = [(Free, "Free"), (FirstPerson, "1st"), (SecondPerson, "2nd"), (ThirdPerson, "3rd"), (FlyBy, "Fly-by")];
    cards.choice(ui, family, &modes, Edit::RigMode);
    cards.choice(ui, rig.world_moves, &[(false, "Camera moves"), (true, "World moves")], |on| {
        Edit::Switch(Switch::WorldMoves, on)
    });
    if rig.world_moves
        && let Some(calls) = as_world_moving(matrix_of(scene.calls(List::View)))
    {
        figures(ui, &calls_as_text(&calls), palette(ui).role(Role::View));
    }
    walk_buttons(cards, ui);
    cards.single(ui, Field::Heading);
    match rig.mode {
        Free => hint(ui, "The camera is yours, whatever the character does."),
        FirstPerson | FirstPersonInverse => first_person(cards, ui, pose),
        SecondPerson => cards.row(ui, &Row { label: "watcher".into(), fields: (0..3).map(Field::Watcher).collect() }),
        ThirdPerson => [Field::Behind, Field::Above].into_iter().for_each(|field| cards.single(ui, field)),
        FlyBy => fly_by(cards, ui),
    }
}

/// For touch: the character walks while one is held.
fn walk_buttons(cards: &mut Cards, ui: &mut Ui) {
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        for (_, arrow, name, movement) in MOVES {
            let button = ui
                .add(Button::new(arrow).min_size(egui::vec2(36.0, 30.0)).sense(egui::Sense::click_and_drag()))
                .accessible_name(name);
            if button.is_pointer_button_down_on() || button.clicked() {
                cards.actions.push(walk_for(movement, if button.clicked() { 0.1 } else { frame_seconds(ui) }).into());
            }
            focus_ring(ui, &button);
        }
        prose(ui, "or **W A S D**", 12.5, palette(ui).muted);
    });
}

fn first_person(cards: &mut Cards, ui: &mut Ui, pose: CharacterPose) {
    let modes = [(RigMode::FirstPerson, "gluLookAt"), (RigMode::FirstPersonInverse, "Undo the pose")];
    cards.choice(ui, cards.scene.rig.mode, &modes, Edit::RigMode);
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
        prose(ui, "**✓ Both recipes give one matrix.**", 13.0, palette(ui).success);
    }
}

fn fly_by(cards: &mut Cards, ui: &mut Ui) {
    cards.single(ui, Field::FlyTime);
    let points = cards.scene.rig.path.len();
    ui.horizontal(|ui| {
        let (icon, name) =
            if cards.flying { (Icon::Pause, "Pause the fly-by") } else { (Icon::Play, "Play the fly-by") };
        icon_button(ui, icon, name, true).asks(cards.actions, Action::Fly(!cards.flying));
        ui.add_enabled(points < MOST_PATH_POINTS, Button::new("Add point")).asks(cards.actions, Edit::AddPathPoint);
        ui.add_enabled(points > 2, Button::new("Remove last")).asks(cards.actions, Edit::RemovePathPoint);
    });
    hint(ui, "Drag the path's points in the world pane.");
    for point in 0..points {
        let fields: Vec<_> = (0..3).map(|axis| Field::Path(point, axis)).collect();
        cards.row(ui, &Row { label: cards.scene.card_name(fields[0].card()).into(), fields });
    }
}
