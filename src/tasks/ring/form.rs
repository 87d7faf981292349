//! The ring test's form and briefing.

use bevy_egui::egui::Ui;

use super::rules::Ring;
use super::settings::RingSettings;
use crate::language::{self, tr};
use crate::signal::Mapping;
use crate::tasks::parts::{Briefing, Form};
use crate::ui::widgets::{choice, field, number};

impl Form for Ring {
    const HAS_DIAGONALS: bool = true;

    fn show_options(ui: &mut Ui, settings: &mut RingSettings) {
        field(ui, tr!("task-form-targets"), |ui| {
            choice(ui, &mut settings.targets, [7, 9, 13].map(|targets| (targets, targets.to_string())));
            settings
                .diameters
                .iter_mut()
                .for_each(|diameter| number(ui, diameter, 0.2..=2.0, tr!("ring-diameter"), ""));
            settings
                .widths
                .iter_mut()
                .for_each(|width| number(ui, width, 0.02..=1.0, tr!("task-form-width"), ""));
        });
        field(ui, tr!("task-form-rules"), |ui| {
            number(ui, &mut settings.dwell_s, 0.1..=10.0, tr!("task-form-dwell"), &language::unit(" s"));
            number(
                ui,
                &mut settings.timeout_s,
                1.0..=300.0,
                tr!("task-form-time-out"),
                &language::unit(" s"),
            );
            number(ui, &mut settings.gain, 0.05..=10.0, tr!("task-form-gain"), "");
        });
    }

    fn briefing(_: &RingSettings, mapping: Option<&Mapping>) -> Briefing {
        Briefing::of_steering(mapping)
    }
}
