//! What a task is about and which gesture does what, with a try-out of each before a game.

use bevy_egui::egui::{self, Ui, vec2};

use super::command::Command;
use super::thresholds::show_thresholds;
use crate::engine::{Activity, TryOut};
use crate::gui::play::NOT_RECOGNISED;
use crate::language::tr;
use crate::signal::{Arm, Gesture};
use crate::task::Input;
use crate::tasks::playable_parts_of;
use crate::ui::theme::{GOOD, MUTED, ROUNDING, WARN, YELLOW};
use crate::ui::{art, charts, widgets, words};

pub fn show_departure(ui: &mut Ui, activity: &Activity) {
    activity.departure.iter().for_each(|departure| widgets::strong(ui, &departure.to_string(), 17.0, WARN));
}

pub fn show_briefing(
    ui: &mut Ui,
    activity: &Activity,
    arm: Arm,
    try_out: Option<&TryOut>,
) -> Option<Command> {
    let task = playable_parts_of(activity.task.kind())?;
    let briefing =
        (task.form.briefing)(&activity.task, activity.uses_emg().then_some(&activity.control.mapping));
    ui.label(format!("{} {}", task.kind.aim(), briefing.remark).trim_end());
    show_departure(ui, activity);
    for slot in activity.slots.iter().filter(|slot| slot.input != Input::Emg) {
        let how = [
            "",
            tr!("briefing-steer-by-gamepad"),
            tr!("briefing-steer-by-mouse"),
            tr!("briefing-steer-by-keys"),
        ];
        widgets::strong(ui, how[slot.input as usize], 22.0, GOOD);
    }
    let Some(try_out) = try_out else {
        show_gestures(ui, briefing.gestures, arm, None);
        return None;
    };
    let mut command = None;
    widgets::bar(ui, |ui| {
        command = ui.button(tr!("briefing-calibrate-again")).clicked().then_some(Command::CalibrateAgain);
        let (words, colour) = match try_out.has_all_worked() {
            _ if try_out.unrecognised.is_shown => (NOT_RECOGNISED.text(), WARN),
            true => (tr!("briefing-all-works"), GOOD),
            false => (tr!("briefing-try-each"), GOOD),
        };
        ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Wrap);
            widgets::strong(ui, words, 19.0, colour)
        });
    });
    if try_out.model().muscles().is_empty() {
        show_gestures(ui, briefing.gestures, arm, Some(try_out));
        return command;
    }
    show_thresholds(ui, activity, arm, try_out).map(Command::Tune).or(command)
}

pub fn show_gestures(ui: &mut Ui, gestures: Vec<(String, Gesture)>, arm: Arm, try_out: Option<&TryOut>) {
    ui.add_space(4.0);
    let instructions = Vec::from_iter(gestures.iter().map(|(_, gesture)| words::how_to(gesture)));
    ui.columns(gestures.len().max(4), |columns| {
        for (ui, (title, gesture)) in columns.iter_mut().zip(gestures) {
            widgets::card(ui, &title, |ui| {
                let (picture, _) = ui.allocate_exact_size(
                    vec2(ui.available_width(), if try_out.is_some() { 190.0 } else { 260.0 }),
                    egui::Sense::hover(),
                );
                art::gesture(ui.painter(), picture, &gesture, arm);
                let height = tallest(ui, &instructions).max(50.0);
                ui.allocate_ui(vec2(ui.available_width(), height), |ui| {
                    ui.set_min_height(height);
                    ui.label(words::how_to(&gesture));
                });
                try_out.into_iter().for_each(|try_out| show_feedback(ui, picture, &gesture, try_out));
            });
        }
    });
}

/// The height that the longest of `texts` needs here, so that cards side by side stay level.
fn tallest(ui: &Ui, texts: &[String]) -> f32 {
    let font = egui::TextStyle::Body.resolve(ui.style());
    let lines = |text: &String| ui.painter().layout(text.clone(), font.clone(), MUTED, ui.available_width());
    texts.iter().map(|text| lines(text).size().y).fold(0.0, f32::max)
}

fn show_feedback(ui: &mut Ui, picture: egui::Rect, gesture: &Gesture, try_out: &TryOut) {
    let Some(binding) = try_out.mapping().0.iter().find(|binding| binding.gesture == *gesture) else {
        return;
    };
    let is_held = try_out.control.holds(binding.direction);
    if is_held {
        ui.painter().rect_stroke(picture, ROUNDING, (4.0, YELLOW), egui::StrokeKind::Outside);
    }
    let (bar, _) = ui.allocate_exact_size(vec2(ui.available_width(), 14.0), egui::Sense::hover());
    charts::meter(ui.painter(), bar, if is_held { try_out.control.speed } else { 0.0 }, YELLOW);
    let (words, colour) = if try_out.has_worked(binding.direction) {
        (tr!("briefing-it-works"), GOOD)
    } else {
        (tr!("briefing-not-tried"), MUTED)
    };
    widgets::strong(ui, words, 15.0, colour);
}
