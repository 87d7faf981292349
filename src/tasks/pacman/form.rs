//! The game's form and briefing.

use bevy_egui::egui::Ui;

use super::rules::Pacman;
use super::settings::PacmanSettings;
use crate::signal::{Mapping, Vec2};
use crate::task::NoOptions;
use crate::tasks::parts::{Briefing, Form};

impl Form for Pacman {
    const HAS_DIAGONALS: bool = true;

    fn show_options(_: &mut Ui, _: &mut NoOptions) {}

    fn briefing(_: &PacmanSettings, mapping: Option<&Mapping>) -> Briefing {
        let remark = match mapping {
            None => "",
            Some(mapping) if mapping.one_way_axes() != Vec2::ZERO => {
                "Pacman runs while you hold a gesture, and drifts back when you let go."
            }
            Some(_) => "A firmer gesture goes faster.",
        };
        Briefing { remark, ..Briefing::of_steering(mapping) }
    }
}
