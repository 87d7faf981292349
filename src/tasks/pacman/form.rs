//! The game's form and briefing.

use bevy_egui::egui::Ui;

use super::rules::Pacman;
use super::settings::PacmanSettings;
use crate::signal::Mapping;
use crate::task::NoOptions;
use crate::tasks::parts::{Briefing, Form};

impl Form for Pacman {
    const HAS_DIAGONALS: bool = true;

    fn show_options(_: &mut Ui, _: &mut NoOptions) {}

    fn briefing(_: &PacmanSettings, mapping: Option<&Mapping>) -> Briefing {
        let remark = if mapping.is_some() { "A firmer gesture goes faster." } else { "" };
        Briefing { remark, ..Briefing::of_steering(mapping) }
    }
}
