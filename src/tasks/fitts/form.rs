//! The Fitts' test's form and briefing.

use bevy_egui::egui::Ui;

use super::rules::Fitts;
use super::settings::FittsSettings;
use crate::language::{self, tr};
use crate::signal::Mapping;
use crate::tasks::parts::{Briefing, Form};
use crate::ui::widgets::{field, number};

impl Form for Fitts {
    const HAS_DIAGONALS: bool = true;

    fn show_options(ui: &mut Ui, settings: &mut FittsSettings) {
        field(ui, tr!("task-form-targets"), |ui| {
            settings
                .distances
                .iter_mut()
                .for_each(|distance| number(ui, distance, 0.1..=2.0, tr!("fitts-distance"), ""));
            settings
                .widths
                .iter_mut()
                .for_each(|width| number(ui, width, 0.01..=1.0, tr!("task-form-width"), ""));
        });
        field(ui, tr!("task-form-rules"), |ui| {
            number(ui, &mut settings.k, 0.0..=2.0, "k", "");
            number(ui, &mut settings.dwell_s, 0.0..=10.0, tr!("task-form-dwell"), &language::unit(" s"));
            number(
                ui,
                &mut settings.timeout_s,
                1.0..=300.0,
                tr!("task-form-time-out"),
                &language::unit(" s"),
            );
            number(ui, &mut settings.gain, 0.05..=10.0, tr!("task-form-gain"), "");
            if *settings != FittsSettings::default() && ui.button(tr!("fitts-as-in-paper")).clicked() {
                *settings = FittsSettings::default();
            }
        });
    }

    fn briefing(_: &FittsSettings, mapping: Option<&Mapping>) -> Briefing {
        Briefing::of_directions(
            mapping,
            [
                tr!("fitts-effect-left"),
                tr!("fitts-effect-right"),
                tr!("fitts-effect-clockwise"),
                tr!("fitts-effect-anticlockwise"),
            ],
        )
    }
}
