//! A standard test on the screen: the heading of its scene, and its results.

use bevy_egui::egui::{self, Align2, Rect, RichText, Ui, vec2};

use super::{StandardTest, in_words};
use crate::task::Timetable;
use crate::tasks::parts::{Finished, ProgressPoint, Results, Viewer};
use crate::ui::stage::{header, plate};
use crate::ui::theme::{self, GOOD, MUTED, TEXT, YELLOW};
use crate::ui::widgets;

/// Draws the title and the count of trials, which never name a decoder. Gives the room that is left.
pub fn heading<G>(ui: &Ui, title: &str, timetable: &Timetable<G>) -> Rect {
    let (done, total) = timetable.progress();
    let title = if timetable.is_practice() { "Practice" } else { title };
    let room = header(ui, title, "", &format!("{} of {total}", (done + 1).min(total)));
    if timetable.is_counting_down() {
        let words = match (done, timetable.is_practice()) {
            (0, true) => "Get ready to practise",
            (0, false) => "Get ready for the test",
            _ => "Rest your arm",
        };
        let left = timetable.wait_s().ceil().max(1.0).to_string();
        plate(ui, room.center_top(), &[(words, 24.0, TEXT), (&left, 40.0, YELLOW)]);
    }
    room
}

/// One line at the foot of `room`, on what to do now.
pub fn advise(ui: &Ui, room: Rect, words: &str, is_going_well: bool) {
    let (font, colour) = (theme::bold(theme::scaled(ui, 22.0)), if is_going_well { GOOD } else { MUTED });
    ui.painter().text(room.center_bottom() - vec2(0.0, 6.0), Align2::CENTER_BOTTOM, words, font, colour);
}

impl<T: StandardTest> Results for T {
    type Panel = ();

    /// Without coaching, compared decoders stay hidden.
    fn show_results(
        _: &mut (),
        ui: &mut Ui,
        &Finished { score, .. }: &Finished<Self>,
        viewer: &Viewer,
    ) -> bool {
        if T::times_s(&score.overall).is_empty() {
            widgets::hint(ui, "The test stopped before its first scored trial, so there are no results.");
            return false;
        }
        let names = || T::OUTCOMES.iter().map(|measure| measure.name);
        widgets::figures(ui, &Vec::from_iter(names().zip(in_words::<T>(&T::outcomes(&score.overall)))));
        for run in score.by_decoder.iter().filter(|_| viewer.coaching) {
            widgets::card(ui, &format!("Steered by {}", run.decoder), |ui| {
                egui::Grid::new(&run.decoder).min_row_height(20.0).spacing(vec2(28.0, 4.0)).show(ui, |ui| {
                    [T::PART]
                        .into_iter()
                        .chain(names())
                        .for_each(|name| _ = ui.label(RichText::new(name).small().color(MUTED)));
                    ui.end_row();
                    for (name, outcomes) in T::parts(&run.figures) {
                        [name]
                            .into_iter()
                            .chain(in_words::<T>(&outcomes))
                            .for_each(|cell| _ = ui.label(cell));
                        ui.end_row();
                    }
                });
            });
        }
        false
    }

    fn progress(score: &Self::Score) -> Vec<ProgressPoint> {
        let value = T::outcomes(&score.overall)[0].map(|speed| speed.value);
        vec![ProgressPoint { chart: T::CHART, line: "", value }]
    }
}
