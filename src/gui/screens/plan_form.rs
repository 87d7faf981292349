//! The choices of one task, for a free game and for a programme alike.

use bevy_egui::egui::{self, Ui};

use crate::decode::DecoderKind;
use crate::gui::widgets::{choice, choices, drop_down, field};
use crate::gui::words;
use crate::signal::Gesture;
use crate::store::{Diagonals, Input, TaskKind, TaskPlan};
use crate::task::{FittsSettings, Protocol, Scheme};

/// With `several_inputs`, the task is repeated for each input that is chosen.
pub fn show(ui: &mut Ui, plan: &mut TaskPlan, several_inputs: bool) {
    if field(ui, "Task", |ui| {
        choice(ui, &mut plan.kind, TaskKind::ALL.map(|kind| (kind, words::task_name(kind))))
    }) {
        let inputs =
            if plan.kind == TaskKind::Diamond { vec![Input::Mouse, Input::Emg] } else { vec![Input::Emg] };
        *plan = TaskPlan { kind: plan.kind, days: plan.days.clone(), inputs, ..TaskPlan::default() };
    }
    let inputs = Input::ALL.map(|input| (input, words::input_name(input)));
    field(ui, "Steer with", |ui| match several_inputs || plan.kind == TaskKind::Diamond {
        true => choices(ui, &mut plan.inputs, inputs),
        false => _ = choice(ui, &mut plan.inputs[0], inputs),
    });
    match plan.kind {
        TaskKind::Pacman => {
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
        TaskKind::Fitts => show_fitts(ui, &mut plan.fitts),
        TaskKind::Tracking => {
            let gestures =
                Gesture::MOVEMENTS.map(|name| (Some(Gesture::new(name)), words::capitalised(name)));
            field(ui, "Hold", |ui| {
                drop_down(
                    ui,
                    "held",
                    &mut plan.tracking.gesture,
                    &[&[(None, "No gesture".into())], &gestures[..]].concat(),
                )
            });
            let schemes = [
                (Scheme::SecondSource, "1: Second band"),
                (Scheme::SpareChannel, "2: Last channel"),
                (Scheme::StrongestChannel, "3: Strongest channel"),
                (Scheme::AllChannels, "4: All channels"),
            ];
            field(ui, "Effort from", |ui| choice(ui, &mut plan.tracking.scheme, schemes));
        }
        TaskKind::Diamond => {}
    }
    if plan.inputs.contains(&Input::Emg) {
        show_decoding(ui, plan);
    }
}

fn show_decoding(ui: &mut Ui, plan: &mut TaskPlan) {
    let decoders = DecoderKind::ALL.iter().map(|&kind| (kind, kind.profile().title));
    match plan.kind {
        TaskKind::Fitts => field(ui, "Decoders", |ui| choices(ui, &mut plan.decoders, decoders)),
        _ => _ = field(ui, "Decoder", |ui| choice(ui, &mut plan.decoders[0], decoders)),
    }
    let protocols = [
        (None, "Automatic"),
        (Some(Protocol::Quick), "Quick"),
        (Some(Protocol::Standard), "Two series"),
        (Some(Protocol::RampedShort), "Short ramps"),
        (Some(Protocol::Ramped), "Full ramps"),
    ];
    field(ui, "Calibration", |ui| choice(ui, &mut plan.calibration, protocols));
    if plan.kind != TaskKind::Tracking {
        let diagonals = [
            (None, "Automatic"),
            (Some(Diagonals::Off), "None"),
            (Some(Diagonals::Recorded), "Calibrate them"),
            (Some(Diagonals::Synthesised), "From single gestures"),
        ];
        field(ui, "Diagonals", |ui| choice(ui, &mut plan.diagonals, diagonals));
    }
}

fn show_fitts(ui: &mut Ui, settings: &mut FittsSettings) {
    fn number<'a>(
        value: &'a mut f64,
        range: std::ops::RangeInclusive<f64>,
        name: &str,
    ) -> egui::DragValue<'a> {
        egui::DragValue::new(value).range(range).speed(0.01).max_decimals(2).prefix(name.to_owned())
    }
    field(ui, "Targets", |ui| {
        settings
            .distances
            .iter_mut()
            .for_each(|distance| _ = ui.add(number(distance, 0.1..=2.0, "distance ")));
        settings.widths.iter_mut().for_each(|width| _ = ui.add(number(width, 0.01..=1.0, "width ")));
    });
    field(ui, "Rules", |ui| {
        ui.add(number(&mut settings.k, 0.0..=2.0, "k "));
        ui.add(number(&mut settings.dwell_s, 0.0..=10.0, "dwell ").suffix(" s"));
        ui.add(number(&mut settings.timeout_s, 1.0..=300.0, "time-out ").suffix(" s"));
        ui.add(number(&mut settings.gain, 0.05..=10.0, "gain "));
        if *settings != FittsSettings::default() && ui.button("As in the paper").clicked() {
            *settings = FittsSettings::default();
        }
    });
}
