//! A round's results on the screen.

use bevy_egui::egui::Ui;

use super::RoundGame;
use crate::language::{Message, tr};
use crate::tasks::parts::{ProgressPoint, Viewer};
use crate::ui::theme::GOOD;
use crate::ui::widgets;

/// With coaching, `analysis` adds the game's own chart.
pub fn show<T: RoundGame>(ui: &mut Ui, score: &T::Score, viewer: &Viewer, analysis: impl FnOnce(&mut Ui)) {
    let (tally, score_name) = (T::tally(score), viewer.score_name(T::tally(score).score));
    let successes = tr!("task-count-of", count = tally.succeeded, total = tally.succeeded + tally.missed);
    let mut figures = vec![(score_name.as_str(), tally.score.to_string()), (T::PRIZES.text(), successes)];
    if viewer.coaching {
        let trained = T::OUTCOMES.iter().zip(T::trained_as_shown(score));
        figures.extend(trained.map(|(figure, value)| (figure.name.text(), figure.in_words(value))));
    }
    widgets::figures(ui, &figures);
    if tally.ended_unrelaxed == Some(true) {
        widgets::strong(ui, tr!("task-ended-early"), 17.0, GOOD);
    }
    if viewer.coaching && tally.success_rate.is_some() {
        analysis(ui);
    }
    widgets::card(ui, "", |ui| widgets::stars(ui, &tally.stars));
}

/// `charts` are the titles for the two trained figures, the share that succeeded, and the difficulty.
pub fn progress<T: RoundGame>(score: &T::Score, charts: [Message; 4]) -> Vec<ProgressPoint> {
    let (tally, [first, second]) = (T::tally(score), T::trained_as_shown(score));
    let values = [first, second, tally.success_rate.map(|rate| 100.0 * rate), tally.difficulty];
    let points = charts.into_iter().zip(values).filter(|_| tally.is_telling());
    points.map(|(chart, value)| ProgressPoint { chart, line: "", value }).collect()
}
