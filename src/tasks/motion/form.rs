//! The Motion test's form and briefing.

use bevy_egui::egui::Ui;

use super::rules::{Class, Motion};
use super::settings::MotionSettings;
use crate::signal::{Gesture, Mapping};
use crate::tasks::parts::{Briefing, Form};
use crate::ui::widgets::{choice, choices, field, number};
use crate::ui::words::capitalised;

impl Form for Motion {
    const HAS_DIAGONALS: bool = false;

    fn show_options(ui: &mut Ui, settings: &mut MotionSettings) {
        let gestures = Gesture::MOVEMENTS.map(|name| (Gesture::new(name), capitalised(name)));
        field(ui, "Gestures", |ui| choices(ui, &mut settings.gestures, gestures));
        // The order of clicks must not make two tests unlike.
        settings.gestures.sort_by_key(|gesture| Class::of(Some(gesture)));
        field(ui, "Rules", |ui| {
            choice(ui, &mut settings.repetitions, [(1, "Once each"), (3, "3 times"), (6, "6 times")]);
            number(ui, &mut settings.needed_s, 0.1..=10.0, "hold", " s");
            number(ui, &mut settings.timeout_s, 1.0..=60.0, "time-out", " s");
        });
    }

    fn briefing(settings: &MotionSettings, _: Option<&Mapping>) -> Briefing {
        Briefing::of_gestures("A wrong move needs no undoing.", settings.gestures.clone())
    }
}
