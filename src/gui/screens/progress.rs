//! A subject's scores over the days, and every task that they have done.

use std::collections::BTreeMap;

use bevy_egui::egui::Ui;

use super::past_result::PastResult;
use crate::analysis::TaskScore;
use crate::gui::shell::{Context, Go, Screen};
use crate::gui::{charts, widgets, words};
use crate::signal::Direction;
use crate::store::{Ending, Enrolment, Input, Journal, Played};

/// Input, and whether adapted and simulated: games that differ in any are never charted together.
type Kind = (Input, bool, bool);

fn kind_of(played: &Played) -> Kind {
    (played.info.input(), played.info.adapted, played.info.simulated)
}

fn kind_name((input, adapted, simulated): Kind) -> String {
    format!(
        "{}{}{}",
        words::input_name(input),
        if adapted { ", adapted" } else { "" },
        if simulated { ", simulated" } else { "" }
    )
}

pub struct Progress {
    heading: String,
    days: u32,
    journal: Journal,
    kinds: Vec<Kind>,
    kind: Kind,
}

impl Progress {
    pub fn new(Enrolment { subject, programme, .. }: &Enrolment, journal: Journal) -> Self {
        let tasks =
            || journal.played.iter().filter(|played| played.info.place.is_some() && !played.is_calibration());
        let kinds = Vec::from_iter(tasks().map(kind_of).collect::<std::collections::BTreeSet<_>>());
        let kind = tasks()
            .map(kind_of)
            .rfind(|kind| kind.0 == Input::Emg)
            .or(kinds.first().copied())
            .unwrap_or_default();
        let heading = format!(
            "{}: {} of {} days done",
            subject.display_name(),
            journal.days_done(programme),
            programme.days
        );
        Self { heading, days: programme.days, journal, kinds, kind }
    }

    /// The mean of `measure` on each day, over completed tasks of the chosen kind.
    fn by_day(&self, measure: impl Fn(&Played) -> Option<f64>) -> Vec<[f64; 2]> {
        let mut days = BTreeMap::<u32, Vec<f64>>::new();
        for played in self
            .journal
            .played
            .iter()
            .filter(|played| played.summary.completed && kind_of(played) == self.kind)
        {
            if let Some((day, value)) = played.info.day().zip(measure(played)) {
                days.entry(day).or_default().push(value);
            }
        }
        days.into_iter()
            .map(|(day, values)| [f64::from(day), values.iter().sum::<f64>() / values.len() as f64])
            .collect()
    }

    fn show_charts(&self, ui: &mut Ui) {
        let of_ways = |measure: fn(crate::analysis::Rate) -> Option<f64>| {
            Direction::ALL
                .map(|way| self.by_day(|played| Some(100.0 * measure(played.game()?.pursuit.rates.of(way))?)))
                .to_vec()
        };
        let throughput = |played: &Played| {
            if let TaskScore::Fitts(test) = &played.summary.score {
                test.overall.throughput_bps
            } else {
                None
            }
        };
        let mut charts = vec![
            ("Score", vec![self.by_day(|played| Some(played.game()?.score.into()))]),
            ("Cherries caught (%)", vec![self.by_day(|played| Some(100.0 * played.game()?.catch_rate?))]),
            (
                "Off the best course (°)",
                vec![self.by_day(|played| Some(played.game()?.pursuit.deviation.mean_abs_rad?.to_degrees()))],
            ),
            ("Optimal gestures (%)", of_ways(|rate| rate.optimal)),
            ("Incorrect gestures (%)", of_ways(|rate| rate.incorrect)),
            ("Fitts throughput (bit/s)", vec![self.by_day(throughput)]),
        ];
        charts.retain(|(_, lines)| lines.iter().any(|line| !line.is_empty()));
        for row in charts.chunks(3) {
            ui.columns(3, |columns| {
                for (ui, (title, lines)) in columns.iter_mut().zip(row) {
                    widgets::card(ui, title, |ui| {
                        let days = f64::from(self.days);
                        charts::plot(
                            ui,
                            title,
                            140.0,
                            (days / 10.0).ceil(),
                            |plot| {
                                plot.include_y(0.0).include_x(0.7).include_x(days + 0.3).x_axis_label("Day")
                            },
                            |plot| {
                                lines.iter().enumerate().for_each(|(index, line)| {
                                    charts::series(plot, index, line.clone(), true)
                                });
                            },
                        );
                        if lines.len() > 1 {
                            charts::legend(ui, Direction::ALL.map(Direction::name));
                        }
                    });
                }
            });
        }
    }
}

impl Screen for Progress {
    fn title(&self) -> String {
        "Progress".into()
    }

    fn show(&mut self, ui: &mut Ui, _cx: &mut Context) -> Go {
        widgets::page(ui, &self.heading.clone(), |ui, go| {
            ui.horizontal_wrapped(|ui| {
                widgets::choice(ui, &mut self.kind, self.kinds.iter().map(|&kind| (kind, kind_name(kind))));
                if let Some(way) = self.journal.problem_direction() {
                    ui.label(format!("Lately, “{}” is the gesture that most needs practice.", way.name()));
                }
            });
            if self.journal.played.is_empty() {
                ui.label("Nothing has been played yet. The first day's results will appear here.");
                return;
            }
            self.show_charts(ui);
            widgets::card(ui, "Every task, to look at or replay", |ui| {
                for played in self.journal.played.iter().rev() {
                    let day = played.info.day().map_or("Extra".into(), |day| format!("Day {day}"));
                    let score =
                        played.game().map(|game| format!(" · {} points", game.score)).unwrap_or_default();
                    let remark = format!(
                        "{} · {}{}",
                        played.info.visit_date,
                        kind_name(kind_of(played)),
                        match played.ending {
                            Some(Ending::Completed) => "",
                            Some(Ending::Skipped) => " · skipped",
                            _ => " · unfinished",
                        }
                    );
                    if widgets::wide_button(
                        ui,
                        &format!("{day} · {}{score}", words::task_title(&played.info.task)),
                        &remark,
                    ) {
                        *go = Go::push(PastResult::new(played.clone()));
                    }
                }
            });
        })
    }
}
