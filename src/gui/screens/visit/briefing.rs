//! What a task is about, and which gesture does what.

use bevy_egui::egui::{self, Ui, vec2};

use crate::engine::Activity;
use crate::signal::{Arm, Gesture};
use crate::task::Input;
use crate::tasks::playable_parts_of;
use crate::ui::theme::GOOD;
use crate::ui::{art, widgets, words};

pub fn show_briefing(ui: &mut Ui, activity: &Activity, arm: Arm) {
    let Some(task) = playable_parts_of(activity.task.kind()) else { return };
    let briefing =
        (task.form.briefing)(&activity.task, activity.uses_emg().then_some(&activity.control.mapping));
    ui.label(format!("{} {}", task.kind.aim(), briefing.remark).trim_end());
    for slot in activity.slots.iter().filter(|slot| slot.input != Input::Emg) {
        let how = [
            "",
            "Steer with the gamepad's left stick.",
            "Steer by pointing with the mouse.",
            "Steer with the arrow keys; 1 to 4 set the speed.",
        ];
        widgets::strong(ui, how[slot.input as usize], 22.0, GOOD);
    }
    show_gestures(ui, briefing.gestures, arm);
}

pub fn show_gestures(ui: &mut Ui, gestures: Vec<(String, Gesture)>, arm: Arm) {
    ui.add_space(10.0);
    ui.columns(gestures.len().max(4), |columns| {
        for (ui, (title, gesture)) in columns.iter_mut().zip(gestures) {
            widgets::card(ui, &title, |ui| {
                let (picture, _) =
                    ui.allocate_exact_size(vec2(ui.available_width(), 260.0), egui::Sense::hover());
                art::gesture(ui.painter(), picture, &gesture, arm);
                ui.allocate_ui(vec2(ui.available_width(), 50.0), |ui| {
                    ui.set_min_height(50.0);
                    ui.label(words::how_to(&gesture));
                });
            });
        }
    });
}
