//! The diamond test's form and briefing.

use bevy_egui::egui::Ui;

use super::rules::{Diamond, DiamondSettings};
use crate::signal::Mapping;
use crate::tasks::parts::{Briefing, Form};

impl Form for Diamond {
    const HAS_DIAGONALS: bool = true;

    /// Its gain and time-out are set in a programme's file only.
    fn show_options(_: &mut Ui, _: &mut DiamondSettings) {}

    fn briefing(_: &DiamondSettings, mapping: Option<&Mapping>) -> Briefing {
        Briefing::of_steering(mapping)
    }
}
