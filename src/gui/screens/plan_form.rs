//! The choices of one task, for a free game and for a programme alike.

use bevy_egui::egui::Ui;

use crate::decode::DecoderKind;
use crate::task::{Compared, Diagonals, Input, PlayableKind, Protocol, TaskList, TaskPlan};
use crate::tasks::playable_parts_of;
use crate::ui::widgets::{choice, choices, field};
use crate::ui::words;

/// With `several_inputs`, the task is repeated for each input that is chosen.
pub fn show(ui: &mut Ui, plan: &mut TaskPlan, several_inputs: bool) {
    let mut changed = false;
    for (name, is_game) in [("Game", true), ("Or test", false)] {
        let kinds = PlayableKind::ALL.iter().filter(|kind| kind.is_game() == is_game);
        changed |=
            field(ui, name, |ui| choice(ui, &mut plan.kind, kinds.map(|&kind| (kind, kind.kind().title()))));
    }
    let compares_inputs = plan.kind.compared() == Compared::Inputs;
    if changed {
        let inputs = if compares_inputs { vec![Input::Mouse, Input::Emg] } else { vec![Input::Emg] };
        *plan = TaskPlan { kind: plan.kind, days: plan.days.clone(), inputs, ..TaskPlan::default() };
    }
    let inputs = Input::ALL.into_iter().filter(|&input| input == Input::Emg || !plan.kind.needs_emg());
    let inputs = Vec::from_iter(inputs.map(|input| (input, words::input_name(input))));
    field(ui, "Steer with", |ui| {
        if several_inputs || compares_inputs {
            choices(ui, &mut plan.inputs, inputs);
        } else {
            choice(ui, &mut plan.inputs[0], inputs);
        }
    });
    if plan.kind.is_game() {
        let lengths = [
            (30.0, "30 s"),
            (60.0, "1 min"),
            (90.0, "1½ min"),
            (120.0, "2 min"),
            (180.0, "3 min"),
            (300.0, "5 min"),
        ];
        field(ui, "Length", |ui| choice(ui, &mut plan.duration_s, lengths));
    }
    let Some(task) = playable_parts_of(plan.kind.kind()) else { return };
    (task.form.show_options)(ui, plan);
    if plan.inputs.contains(&Input::Emg) {
        show_decoding(ui, plan, task.form.has_diagonals);
    }
    if several_inputs && plan.kind.is_game() {
        let others =
            PlayableKind::ALL.iter().filter(|&&other| other.is_game() && other != plan.kind).copied();
        field(ui, "Or choose", |ui| {
            for other in others.collect::<Vec<_>>() {
                let mut is_offered = plan.choices.contains(&other);
                if ui.checkbox(&mut is_offered, other.kind().title()).changed() {
                    plan.choices.retain(|&offered| offered != other);
                    plan.choices.extend(is_offered.then_some(other));
                }
            }
        });
    }
    if plan.kinds().any(PlayableKind::has_twists) {
        field(ui, "Later levels", |ui| {
            choice(ui, &mut plan.twists, [(false, "As in the paper"), (true, "With twists")])
        });
    } else {
        plan.twists = false;
    }
}

fn show_decoding(ui: &mut Ui, plan: &mut TaskPlan, has_diagonals: bool) {
    let decoders = DecoderKind::ALL.iter().map(|&kind| (kind, kind.profile().title));
    if plan.kind.compared() == Compared::Decoders {
        field(ui, "Decoders", |ui| choices(ui, &mut plan.decoders, decoders));
    } else {
        field(ui, "Decoder", |ui| choice(ui, &mut plan.decoders[0], decoders));
    }
    let protocols = [
        (None, "Automatic"),
        (Some(Protocol::Quick), "Quick"),
        (Some(Protocol::QuickTwice), "Quick twice"),
        (Some(Protocol::Standard), "Two series"),
        (Some(Protocol::RampedShort), "Short ramps"),
        (Some(Protocol::Ramped), "Full ramps"),
    ];
    field(ui, "Calibration", |ui| choice(ui, &mut plan.calibration, protocols));
    if has_diagonals {
        let diagonals = [
            (None, "Automatic"),
            (Some(Diagonals::Off), "None"),
            (Some(Diagonals::Recorded), "Calibrate them"),
            (Some(Diagonals::Synthesised), "From single gestures"),
        ];
        field(ui, "Diagonals", |ui| choice(ui, &mut plan.diagonals, diagonals));
    }
}
