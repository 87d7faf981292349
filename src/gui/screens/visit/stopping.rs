//! Asking whether the person is all right, and saying why a visit has ended early.

use super::command::Command;
use crate::engine::Session;
use crate::gui::prelude::*;
use crate::store::{EarlyStop, Ending};

pub fn show_check_in(ui: &Ui, session: &mut Session) -> Option<Command> {
    let left_s = session.check_in.left_s()?;
    widgets::dialog(ui, "", |ui| {
        strong(ui, tr!("check-in"), 30.0, YELLOW);
        strong(ui, tr!("check-in-move"), 20.0, GOOD);
        ui.label(tr!("check-in-rest"));
        let buttons = ui.horizontal_wrapped(|ui| {
            if widgets::dismiss_button(ui, tr!("visit-carry-on")) {
                session.check_in.answer();
            }
            ui.button(words::countdown(tr!("check-in-stop"), Some(left_s))).clicked()
        });
        buttons.inner.then_some(Command::End(Ending::Unanswered))
    })
}

/// It neither praises nor blames.
pub fn show_early_stop(ui: &mut Ui, reason: EarlyStop, arm: Arm, is_enrolled: bool) {
    let why = match reason {
        EarlyStop::Pain => tr!("stopped-pain"),
        EarlyStop::NoMovement => tr!("stopped-no-movement"),
        EarlyStop::NoAnswer => tr!("stopped-no-answer"),
    };
    card(ui, "", |ui| {
        ui.horizontal_top(|ui| {
            let picture = widgets::space(ui, vec2(240.0, 220.0));
            art::gesture(ui.painter(), picture, &Gesture::rest(), arm);
            ui.vertical(|ui| {
                strong(ui, why, 22.0, TEXT);
                ui.label(tr!("day-summary-take-off"));
                if is_enrolled {
                    ui.label(tr!("stopped-tell-therapist"));
                }
            });
        });
    });
}
