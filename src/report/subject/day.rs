//! A page for each day: what was done, what went wrong, and the figures of each task.

use maud::{Markup, html};

use crate::chart::words::{NONE, capital, count, fixed};
use crate::chart::{Figure, Gallery, table};
use crate::report::people::Session;
use crate::store::{Ending, Exclusion, SessionLog, Summary};
use crate::tasks::parts::Cohort;
use crate::tasks::{parts_of, setting_of};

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
    pub fn add(&mut self, Session { log, day: number, exclusion }: &Session, summary: &Summary) {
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
        let (task, remarks) =
            (capital(log.info.task.name()), remarks(log, summary, cohort.tag(), exclusion.as_ref()));
        let part = (parts_of(log.info.task.kind()).report.day_part)(log, summary, *number);
        let result = if summary.no_result.is_some() { NONE.into() } else { part.result };
        day.rows.push(vec![row.to_string(), task, steered_by, result, remarks]);
        day.tables.extend(part.table);
        let numbered = |figure: Figure| Figure {
            title: format!("{row} · {}", figure.title),
            tag: cohort.tag(),
            ..figure
        };
        day.figures.extend(part.figures.into_iter().map(numbered));
    }

    pub fn pages(self, gallery: &mut Gallery) -> Markup {
        html! {
            @for day in self.0 {
                section.sheet {
                    h2 { (day.title) " " small { (day.date) } }
                    (table(&["No.", "Task", "Steered by", "Result", "Remarks"], 5, day.rows))
                    @for table in day.tables { (table) }
                    ({ gallery.part = day.title; gallery.figures("", day.figures) })
                }
            }
        }
    }
}

fn remarks(log: &SessionLog, summary: &Summary, tag: &str, exclusion: Option<&Exclusion>) -> String {
    let setting = setting_of(&log.info);
    let difficulty = summary.score.game.as_ref().and_then(|game| game.difficulty);
    let gap_s: f64 = summary.gaps.iter().map(|gap| gap.duration_s).sum();
    let relax_cues =
        summary.movements.iter().flatten().map(|movement| movement.relax_cues).max().unwrap_or(0);
    let remarks = [
        (!tag.is_empty(), tag.to_owned()),
        (summary.adapted && setting.help().is_some(), format!("help {}", setting.help().unwrap_or_default())),
        (difficulty.is_some(), format!("difficulty {}", fixed(difficulty.unwrap_or_default(), 1))),
        (log.info.is_practice(), "practice, not counted in progress".into()),
        (exclusion.is_some(), format!("excluded: {}", exclusion.map_or("", |exclusion| &exclusion.reason))),
        (log.is_cut_short, "cut short or still running".into()),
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
        (summary.repeated_holds > 0, format!("{} asked for again", count(summary.repeated_holds, "hold"))),
        (relax_cues > 0, format!("{} to relax", count(relax_cues as usize, "stop"))),
        (summary.rests_retaken > 0, "the resting level was taken again".into()),
        (summary.departure.is_some(), summary.departure.clone().unwrap_or_default()),
    ];
    remarks.into_iter().filter(|remark| remark.0).map(|remark| remark.1).collect::<Vec<_>>().join("; ")
}
