//! A standard test on the screen: the words around its scene, and its results.

use bevy_egui::egui::{self, Align2, Rect, RichText, Ui, vec2};

use super::standard::{StandardTest, outcomes_in_words};
use super::{Panel, ProgressPoint, Results, ScoredLog, Viewer, progress_points};
use crate::language::{self, Message, tr};
use crate::task_core::TrialSchedule;
use crate::ui::fit::font_to_fit;
use crate::ui::stage::{header, plate};
use crate::ui::theme::{self, GOOD, MUTED, TEXT, YELLOW};
use crate::ui::widgets;

/// Draws the title and the count of trials, which never name a decoder. Returns the room that is left.
pub fn heading<G>(ui: &Ui, title: Message, schedule: &TrialSchedule<G>) -> Rect {
    let (done, total) = schedule.progress();
    let title = if schedule.is_practice() { tr!("task-practice") } else { title.text() };
    let room = header(ui, title, "", &tr!("task-count-of", count = (done + 1).min(total), total = total));
    if schedule.is_counting_down() {
        let words = match (done, schedule.is_practice()) {
            (0, true) => tr!("task-get-ready-to-practise"),
            (0, false) => tr!("task-get-ready-for-test"),
            _ => tr!("task-rest-your-arm"),
        };
        let left = schedule.wait_s().ceil().max(1.0).to_string();
        plate(ui, room.center_top(), &[(words, 24.0, TEXT), (&left, 40.0, YELLOW)]);
    }
    room
}

/// One line at the foot of `room`, on what to do now.
pub fn advise(ui: &Ui, room: Rect, words: &str, is_going_well: bool) {
    let font = font_to_fit(ui, words, theme::bold(theme::scaled(ui, 22.0)), room.width());
    let colour = if is_going_well { GOOD } else { MUTED };
    ui.painter().text(room.center_bottom() - vec2(0.0, 6.0), Align2::CENTER_BOTTOM, words, font, colour);
}

impl<T: StandardTest> Results for T {
    /// Without coaching, compared decoders stay hidden.
    fn show_results(ui: &mut Ui, &ScoredLog { score, .. }: &ScoredLog<Self>, viewer: &Viewer, _: &mut Panel) {
        if T::times_s(&score.overall).is_empty() {
            return widgets::hint(ui, tr!("task-no-scored-trial"));
        }
        let names = || T::OUTCOMES.iter().map(|measure| measure.name.text());
        widgets::figures(
            ui,
            &Vec::from_iter(names().zip(outcomes_in_words::<T>(&T::outcomes(&score.overall)))),
        );
        for run in score.by_decoder.iter().filter(|_| viewer.coaching) {
            widgets::card(ui, &tr!("task-control", decoder = language::stored(&run.decoder)), |ui| {
                let (gap, outcomes) = (14.0, T::OUTCOMES.len() as f32);
                let widest = (ui.available_width() - gap * outcomes) / (outcomes + 1.0);
                let grid = egui::Grid::new(&run.decoder).min_row_height(20.0).max_col_width(widest);
                grid.spacing(vec2(gap, 4.0)).show(ui, |ui| {
                    for name in [T::GROUP_HEADING.text()].into_iter().chain(names()) {
                        ui.label(RichText::new(name).small().color(MUTED));
                    }
                    ui.end_row();
                    for (group, outcomes) in T::groups(&run.scores) {
                        ui.label(T::group_name(&group));
                        for cell in outcomes_in_words::<T>(&outcomes) {
                            ui.label(cell);
                        }
                        ui.end_row();
                    }
                });
            });
        }
    }

    fn progress(score: &Self::Score) -> Vec<ProgressPoint> {
        progress_points(T::MEASURES, &score.overall)
    }
}
