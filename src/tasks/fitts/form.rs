//! The Fitts' test's form and briefing.

use bevy_egui::egui::{self, Ui};

use super::rules::Fitts;
use super::settings::FittsSettings;
use crate::signal::Mapping;
use crate::tasks::parts::{Briefing, Form};
use crate::ui::widgets::field;

impl Form for Fitts {
    const HAS_DIAGONALS: bool = true;

    fn show_options(ui: &mut Ui, settings: &mut FittsSettings) {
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

    fn briefing(_: &FittsSettings, mapping: Option<&Mapping>) -> Briefing {
        Briefing::of_directions(
            mapping,
            ["Slide left", "Slide right", "Turn clockwise", "Turn anticlockwise"],
        )
    }
}
