//! A page for each day: what was done, what went wrong, and the figures of each task.

use jiff::civil::Date;
use maud::{Markup, html};

use crate::chart::words::{NONE, capital, fixed, joined, tag_in_words};
use crate::chart::{Figure, Gallery, table};
use crate::language::{Language, Message, msg, stored, tr};
use crate::report::people::Session;
use crate::store::{DayNote, Ending, SessionLog, Summary};
use crate::task::TaskKind;
use crate::tasks::parts::Cohort;
use crate::tasks::{parts_of, setting_of};

const HEAD: [Message; 5] = [
    msg!("report-row-number"),
    msg!("report-task"),
    msg!("report-steered-by"),
    msg!("report-result"),
    msg!("report-remarks"),
];

#[derive(Default)]
struct Day {
    title: String,
    date: String,
    rows: Vec<Vec<String>>,
    notes: Vec<String>,
    tables: Vec<Markup>,
    figures: Vec<Figure>,
}

/// In the order in which they began.
#[derive(Default)]
pub struct Days(Vec<Day>);

impl Days {
    fn titled(&mut self, title: String, date: impl FnOnce() -> String) -> &mut Day {
        let index = self.0.iter().position(|day| day.title == title).unwrap_or_else(|| {
            self.0.push(Day { title, date: date(), ..Day::default() });
            self.0.len() - 1
        });
        &mut self.0[index]
    }

    /// A note on a day that has not been played gets a page of its own.
    pub fn add_note(&mut self, note: &DayNote) {
        let day = self.titled(tr!("report-day-number", day = note.day), String::new);
        day.notes.push(tr!("notes-in-report", date = note.date, text = note.text));
    }

    pub fn add(&mut self, Session { log, day: number, exclusion }: &Session, summary: &Summary) {
        let cohort = Cohort::of(&log.info);
        let title = if cohort.is_free_play {
            tr!("report-free-day", day = number)
        } else {
            tr!("report-day-number", day = number)
        };
        let day = self.titled(title, || long_date(log.info.visit_date));
        let row = day.rows.len() + 1;
        let slots = Vec::from_iter(summary.steered_by.iter().map(|name| stored(name)));
        let steered_by = if slots.is_empty() { NONE.into() } else { slots.join(", ") };
        let (task, remarks) =
            (task_name(log.info.task.kind()), remarks(log, summary, cohort.tag(), exclusion.is_some()));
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
                    @for note in day.notes { p { (note) } }
                    @if !day.rows.is_empty() { (table(&HEAD, 5, day.rows)) }
                    @for table in day.tables { (table) }
                    ({ gallery.part = day.title; gallery.figures("", day.figures) })
                }
            }
        }
    }
}

/// Such as "Monday 2 March 2026".
fn long_date(date: Date) -> String {
    let [weekday, day, month] =
        [date.weekday().to_monday_one_offset(), date.day(), date.month()].map(i32::from);
    tr!("report-long-date", weekday = weekday, day = day, month = month, year = date.year().to_string())
}

/// The short name that commands use is an English word, so other languages have the title.
fn task_name(task: TaskKind) -> String {
    if Language::current() == Language::English { capital(task.name()) } else { task.title().to_owned() }
}

fn remarks(log: &SessionLog, summary: &Summary, tag: &str, is_excluded: bool) -> String {
    let setting = setting_of(&log.info);
    let difficulty = summary.score.game.as_ref().and_then(|game| game.difficulty);
    let gap_s: f64 = summary.gaps.iter().map(|gap| gap.duration_s).sum();
    let relax_cues =
        summary.movements.iter().flatten().map(|movement| movement.relax_cues).max().unwrap_or(0);
    let remarks = [
        (!tag.is_empty(), tag_in_words(tag)),
        (
            summary.adapted && setting.help().is_some(),
            tr!("report-remark-help", help = setting.help().unwrap_or_default()),
        ),
        (
            difficulty.is_some(),
            tr!("report-remark-difficulty", difficulty = fixed(difficulty.unwrap_or_default(), 1)),
        ),
        (log.info.is_practice(), tr!("report-remark-practice").into()),
        (is_excluded, tr!("report-remark-excluded").into()),
        (log.is_cut_short, tr!("report-remark-cut-short").into()),
        (log.ending == Some(Ending::Stopped), tr!("report-remark-left-early").into()),
        (log.ending == Some(Ending::Skipped), tr!("report-remark-skipped").into()),
        (summary.damaged, tr!("report-remark-damaged").into()),
        (!summary.completed || summary.damaged, tr!("report-remark-not-counted").into()),
        (
            !summary.gaps.is_empty(),
            tr!("report-remark-gaps", count = summary.gaps.len(), seconds = fixed(gap_s, 1)),
        ),
        (summary.lost_samples > 0, tr!("report-remark-lost", count = summary.lost_samples)),
        (summary.voided_trials > 0, tr!("report-remark-voided", count = summary.voided_trials)),
        (summary.rest_suggested, tr!("report-remark-rest").into()),
        (summary.repeated_holds > 0, tr!("report-remark-repeated", count = summary.repeated_holds)),
        (relax_cues > 0, tr!("report-remark-relax", count = relax_cues)),
        (summary.rests_retaken > 0, tr!("report-remark-rest-retaken").into()),
    ];
    let departure = log.info.departure.as_ref().map(ToString::to_string);
    joined(remarks.into_iter().filter(|remark| remark.0).map(|remark| remark.1).chain(departure))
}
