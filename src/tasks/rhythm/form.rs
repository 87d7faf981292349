//! Rhythm's form and briefing.

use bevy_egui::egui::Ui;

use super::rules::Rhythm;
use crate::language::tr;
use crate::signal::Mapping;
use crate::task::{NoOptions, RoundSettings};
use crate::tasks::parts::{Briefing, Form};

impl Form for Rhythm {
    const HAS_DIAGONALS: bool = false;

    fn show_options(_: &mut Ui, _: &mut NoOptions) {}

    fn briefing(_: &RoundSettings, mapping: Option<&Mapping>) -> Briefing {
        let lanes = [
            tr!("rhythm-left-arrow"),
            tr!("rhythm-right-arrow"),
            tr!("rhythm-up-arrow"),
            tr!("rhythm-down-arrow"),
        ];
        Briefing { remark: tr!("rhythm-moon"), ..Briefing::of_directions(mapping, lanes) }
    }
}
