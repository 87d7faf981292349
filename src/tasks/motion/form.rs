//! The Motion test's form and briefing.

use bevy_egui::egui::Ui;

use super::rules::{Class, Motion};
use super::settings::MotionSettings;
use crate::language::{self, tr};
use crate::signal::{Gesture, Mapping};
use crate::tasks::parts::{Briefing, Form};
use crate::ui::widgets::{choice, choices, field, number};
use crate::ui::words::gesture_name;

impl Form for Motion {
    const HAS_DIAGONALS: bool = false;

    fn show_options(ui: &mut Ui, settings: &mut MotionSettings) {
        let gestures = Gesture::MOVEMENTS.map(|name| (Gesture::new(name), gesture_name(&Gesture::new(name))));
        field(ui, tr!("motion-gestures"), |ui| choices(ui, &mut settings.gestures, gestures));
        // The order of clicks must not make two tests unlike.
        settings.gestures.sort_by_key(|gesture| Class::of(Some(gesture)));
        field(ui, tr!("task-form-rules"), |ui| {
            choice(
                ui,
                &mut settings.repetitions,
                [(1, tr!("motion-once-each")), (3, tr!("motion-three-times")), (6, tr!("motion-six-times"))],
            );
            number(ui, &mut settings.needed_s, 0.1..=10.0, tr!("task-form-hold"), &language::unit(" s"));
            number(ui, &mut settings.timeout_s, 1.0..=60.0, tr!("task-form-time-out"), &language::unit(" s"));
        });
    }

    fn briefing(settings: &MotionSettings, _: Option<&Mapping>) -> Briefing {
        Briefing::of_gestures(tr!("motion-no-undoing"), settings.gestures.clone())
    }
}
