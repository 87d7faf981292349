//! What a task is about, and which gesture does what.

use bevy_egui::egui::{self, Ui, vec2};

use crate::engine::Activity;
use crate::gui::theme::GOOD;
use crate::gui::{art, widgets, words};
use crate::signal::{Arm, Gesture};
use crate::store::Input;
use crate::task::TaskSettings;

pub fn show_briefing(ui: &mut Ui, activity: &Activity, arm: Arm) {
    let is_proportional = activity.uses_emg() && matches!(activity.task, TaskSettings::Pacman(_));
    ui.label(
        words::task_aim(&activity.task).to_owned()
            + if is_proportional { " A firmer gesture goes faster." } else { "" },
    );
    for slot in activity.slots.iter().filter(|slot| slot.input != Input::Emg) {
        let how = [
            "",
            "Steer with the gamepad's left stick.",
            "Steer by pointing with the mouse.",
            "Steer with the arrow keys; 1 to 4 set the speed.",
        ];
        widgets::strong(ui, how[slot.input as usize], 22.0, GOOD);
    }
    let bindings = activity.control.mapping.0.iter().filter(|_| activity.uses_emg());
    match &activity.task {
        TaskSettings::Tracking(settings) => show_gestures(
            ui,
            settings.gesture.iter().map(|held| ("Hold this throughout".into(), held)).collect(),
            arm,
        ),
        TaskSettings::Fitts(_) => {
            let moves = ["Slide left", "Slide right", "Turn clockwise", "Turn anticlockwise"];
            show_gestures(
                ui,
                bindings
                    .map(|binding| (moves[binding.direction as usize].into(), &binding.gesture))
                    .collect(),
                arm,
            );
        }
        _ => show_gestures(
            ui,
            bindings.map(|binding| (format!("Go {}", binding.direction.name()), &binding.gesture)).collect(),
            arm,
        ),
    }
}

pub fn show_gestures(ui: &mut Ui, gestures: Vec<(String, &Gesture)>, arm: Arm) {
    ui.add_space(10.0);
    ui.columns(gestures.len().max(4), |columns| {
        for (ui, (title, gesture)) in columns.iter_mut().zip(gestures) {
            widgets::card(ui, &title, |ui| {
                let (picture, _) =
                    ui.allocate_exact_size(vec2(ui.available_width(), 260.0), egui::Sense::hover());
                art::gesture(ui.painter(), picture, gesture, arm);
                ui.allocate_ui(vec2(ui.available_width(), 50.0), |ui| {
                    ui.set_min_height(50.0);
                    ui.label(words::how_to(gesture));
                });
            });
        }
    });
}
