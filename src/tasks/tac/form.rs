//! The TAC test's form and briefing.

use bevy_egui::egui::Ui;

use super::rules::Tac;
use super::settings::{Joint, TacSettings};
use crate::language::{self, tr};
use crate::signal::Mapping;
use crate::tasks::parts::{Briefing, Form};
use crate::ui::widgets::{choices, field, number};
use crate::ui::words::capitalised;

impl Form for Tac {
    const HAS_DIAGONALS: bool = false;

    fn show_options(ui: &mut Ui, settings: &mut TacSettings) {
        field(ui, tr!("tac-joints"), |ui| {
            choices(ui, &mut settings.joints, Joint::ALL.map(|joint| (joint, capitalised(joint.movement()))))
        });
        field(ui, tr!("tac-postures-need"), |ui| {
            choices(
                ui,
                &mut settings.at_once,
                [(1, tr!("tac-one-joint")), (2, tr!("tac-two-joints")), (3, tr!("tac-three-joints"))],
            )
        });
        // The order of clicks must not make two tests unlike.
        settings.joints.sort_by_key(|&joint| joint as usize);
        settings.at_once.sort_unstable();
        field(ui, tr!("task-form-rules"), |ui| {
            number(ui, &mut settings.tolerance_deg, 1.0..=30.0, tr!("tac-within"), "°");
            number(ui, &mut settings.hold_s, 0.1..=10.0, tr!("task-form-hold"), &language::unit(" s"));
            number(
                ui,
                &mut settings.timeout_s,
                1.0..=120.0,
                tr!("task-form-time-out"),
                &format!(" {}", tr!("tac-seconds-a-joint")),
            );
        });
    }

    fn briefing(settings: &TacSettings, _: Option<&Mapping>) -> Briefing {
        Briefing::of_gestures(tr!("tac-gentler-is-slower"), settings.gestures())
    }
}
