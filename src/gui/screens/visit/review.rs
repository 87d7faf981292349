//! A calibration's results, with what to change where two gestures are confused.

use bevy_egui::egui::{self, Ui};

use super::command::Command;
use crate::engine::{Review, Visit};
use crate::signal::{Gesture, in_words};
use crate::tasks::calibration::show_quality;
use crate::ui::theme::{GOOD, WARN};
use crate::ui::{widgets, words};

fn advice(review: &Review) -> Option<String> {
    if !review.absent.is_empty() {
        return Some(format!(
            "No movement showed for {}. If it was made, check that the band is snug on the thickest part of the forearm.",
            in_words(&review.absent)
        ));
    }
    let (gesture, like) = review.weakest.as_ref()?;
    let name = words::gesture_name(gesture);
    Some(match like.is_rest() {
        true => format!(
            "{name} looks like rest. Let the hand go fully loose in between, and then make the movement clearly."
        ),
        false => format!(
            "{name} looks like {like}. Keep the fingers loose and the forearm still, and only {}. Turning the band a little can also help.",
            words::how_to(gesture).to_lowercase()
        ),
    })
}

pub fn show_review(ui: &mut Ui, review: &Review, visit: &Visit) -> Option<Command> {
    let mut command = None;
    widgets::scrolling(ui, |ui| {
        let verdict = match review.is_poor {
            _ if !review.unusable.is_empty() => "It cannot be steered like this",
            true => "Steering will be hard like this",
            false => "Ready to play",
        };
        let recognised = words::percent(Some(review.quality.evaluation.accuracy));
        widgets::strong(
            ui,
            &format!("{verdict}: {recognised} recognised"),
            20.0,
            if review.is_poor { WARN } else { GOOD },
        );
        advice(review).into_iter().for_each(|advice| _ = ui.label(advice));
        ui.horizontal_wrapped(|ui| command = show_remedies(ui, review, visit));
        if let Some(gesture) = show_quality(ui, &review.quality, visit.arm, true) {
            command = Some(Command::Redo(vec![gesture]));
        }
    });
    command
}

fn show_remedies(ui: &mut Ui, review: &Review, visit: &Visit) -> Option<Command> {
    let mut command = None;
    if !review.confused.is_empty() && ui.button("Redo the confused").clicked() {
        command = Some(Command::Redo(review.confused.clone()));
    }
    if ui.button("Redo all").clicked() {
        command = Some(Command::Redo(review.cued()));
    }
    let game = visit.activities.front().filter(|activity| activity.kind.is_game());
    let weakest = Vec::from_iter(review.weakest.iter().map(|(gesture, _)| gesture.clone()));
    let troubled = if review.unusable.is_empty() { &weakest } else { &review.unusable };
    let (Some(game), Some(old)) = (game, troubled.first()) else { return command };
    egui::ComboBox::from_id_salt("swap").selected_text(format!("Swap {old} for…")).height(400.0).show_ui(
        ui,
        |ui| {
            let chosen = |new: &Gesture| ui.selectable_label(false, words::gesture_name(new)).clicked();
            let picked: Vec<_> = visit.spare_gestures().into_iter().filter(chosen).collect();
            command = picked
                .into_iter()
                .next()
                .map(|new| Command::Swap { old: old.clone(), new })
                .or(command.take());
        },
    );
    if troubled.len() < game.control.mapping.0.len() {
        let named = if let [only] = &troubled[..] { only.name() } else { "them" };
        let label = if visit.is_enrolled() {
            format!("Always go without {named}")
        } else {
            format!("Go without {named}")
        };
        if ui.button(label).clicked() {
            command = Some(Command::PlayWithout(troubled.clone()));
        }
    }
    if !review.unusable.is_empty() && ui.button("Play anyway").clicked() {
        command = Some(Command::PlayAnyway);
    }
    command
}
