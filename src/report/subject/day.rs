//! A page for each day: what was done, what went wrong, and the figures of each task.

use maud::{Markup, html};

use super::measurements::{diamond, fitts, tracking};
use crate::analysis::TaskScore;
use crate::report::course::Cohort;
use crate::report::figures::calibration;
use crate::report::figures::pursuit::{self, Pursuit};
use crate::report::page::{Figure, figures, table};
use crate::report::people::Session;
use crate::report::words::{NONE, capital, count, degrees, percent, shown};
use crate::store::{Ending, Input, SessionLog, Summary};

#[derive(Default)]
struct Day {
    title: String,
    date: String,
    rows: Vec<Vec<String>>,
    tables: Vec<Markup>,
    figures: Vec<Figure>,
}

/// In the order in which they began.
#[derive(Default)]
pub struct Days(Vec<Day>);

impl Days {
    pub fn add(&mut self, Session { log, day: number }: &Session, summary: &Summary) {
        let cohort = Cohort::of(&log.info);
        let title = format!("{} {number}", if cohort.is_free_play { "Free play, day" } else { "Day" });
        let index = self.0.iter().position(|day| day.title == title).unwrap_or_else(|| {
            self.0.push(Day {
                title,
                date: log.info.visit_date.strftime("%A %-d %B %Y").to_string(),
                ..Day::default()
            });
            self.0.len() - 1
        });
        let day = &mut self.0[index];
        let row = day.rows.len() + 1;
        let steered_by =
            if summary.steered_by.is_empty() { NONE.into() } else { summary.steered_by.join(", ") };
        let (task, remarks) = (capital(log.info.task.name()), remarks(log, summary, cohort.tag()));
        day.rows.push(vec![row.to_string(), task, steered_by, result(summary), remarks]);
        let drawn = match &summary.score {
            TaskScore::Calibration { quality } => {
                quality.iter().map(|quality| calibration::confusion(quality)).collect()
            }
            TaskScore::Pacman(game) if summary.input == Input::Emg && game.pursuit.points > 0 => {
                let game = [Pursuit::new(format!("Day {number}"), &log.history.pacman)];
                vec![
                    pursuit::paths(&game[0]),
                    pursuit::deviation_by_level("Deviation by level", &game[0]),
                    pursuit::rates(&game),
                ]
            }
            TaskScore::Fitts(test) if test.overall.targets > 0 => {
                let (table, drawn) = fitts(test, &log.history);
                day.tables.push(table);
                drawn
            }
            TaskScore::Tracking(held) if !held.holds.is_empty() => vec![tracking(held, &log.history)],
            TaskScore::Diamond(score) if !score.runs.is_empty() => vec![diamond(score, &log.history)],
            _ => Vec::new(),
        };
        let numbered = |figure: Figure| Figure {
            title: format!("{row} · {}", figure.title),
            tag: cohort.tag(),
            ..figure
        };
        day.figures.extend(drawn.into_iter().map(numbered));
    }

    pub fn pages(self) -> Markup {
        html! {
            @for day in self.0 {
                section.sheet {
                    h2 { (day.title) " " small { (day.date) } }
                    (table(&["No.", "Task", "Steered by", "Result", "Remarks"], 5, day.rows))
                    @for table in day.tables { (table) }
                    (figures("", day.figures))
                }
            }
        }
    }
}

fn result(summary: &Summary) -> String {
    match &summary.score {
        _ if !summary.began() => NONE.into(),
        TaskScore::Calibration { quality: None } => NONE.into(),
        TaskScore::Calibration { quality: Some(quality) } => {
            format!("{} recognised", percent(Some(quality.evaluation.accuracy)))
        }
        TaskScore::Pacman(game) => format!(
            "{} points, level {}, {} of {} caught, {} off course",
            game.score,
            game.level,
            game.cherries,
            game.cherries + game.missed,
            degrees(game.pursuit.deviation.mean_abs_rad)
        ),
        TaskScore::Fitts(test) => format!(
            "{} of {} acquired",
            percent(test.overall.completion_rate),
            count(test.overall.targets, "target")
        ),
        TaskScore::Tracking(held) => {
            let (error, time_s) = (percent(held.rms_error), shown(held.settling_time_s, 1));
            format!(
                "RMS error {error}; {} of {} holds settled, in {time_s} s",
                held.settled_holds(),
                held.holds.len()
            )
        }
        TaskScore::Diamond(score) => count(score.runs.len(), "run"),
    }
}

fn remarks(log: &SessionLog, summary: &Summary, tag: &str) -> String {
    let gap_s: f64 = summary.gaps.iter().map(|gap| gap.duration_s).sum();
    let remarks = [
        (!tag.is_empty(), tag.to_owned()),
        (log.ending.is_none(), "cut short or still running".into()),
        (log.ending == Some(Ending::Stopped), "left early".into()),
        (log.ending == Some(Ending::Skipped), "skipped".into()),
        (summary.damaged, "log damaged".into()),
        (!summary.completed || summary.damaged, "not counted in progress".into()),
        (
            !summary.gaps.is_empty(),
            format!("{} in the signal ({gap_s:.1} s)", count(summary.gaps.len(), "gap")),
        ),
        (summary.lost_samples > 0, format!("{} lost", count(summary.lost_samples as usize, "sample"))),
        (summary.voided_trials > 0, format!("{} voided", count(summary.voided_trials as usize, "trial"))),
        (summary.rest_suggested, "a rest was suggested".into()),
    ];
    remarks.into_iter().filter(|remark| remark.0).map(|remark| remark.1).collect::<Vec<_>>().join("; ")
}
