//! The game's form and briefing.

use bevy_egui::egui::Ui;

use super::rules::Pacman;
use super::settings::PacmanSettings;
use crate::language::tr;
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
                tr!("pacman-drifts-back")
            }
            Some(_) => tr!("pacman-firmer-is-faster"),
        };
        Briefing { remark, ..Briefing::of_steering(mapping) }
    }
}
