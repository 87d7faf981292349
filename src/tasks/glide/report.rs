//! Glide in reports.

use super::row::GlideRow;
use super::rules::Glide;
use super::score::GlideScore;
use crate::chart::{Axis, Figure, Ink, Plot};
use crate::language::{msg, tr};
use crate::task::{RoundSettings, decided_trials};
use crate::tasks::parts::round::report::{self, Digest};
use crate::tasks::parts::{
    Aspect, Cohort, DayPart, Finished, Member, Outcomes, Reported, StudyPart, SubjectPart, SubjectView, Term,
};

impl Reported for Glide {
    const TERMS: &[Term] = &[(msg!("report-term-height"), msg!("report-term-height-meaning"))];

    const GRADED_BY_EFFORT: Option<&str> = Some("Height");

    type Digest = Digest<Self>;

    fn text(score: &GlideScore) -> String {
        report::score_text::<Self>(score)
    }

    fn method(settings: &RoundSettings) -> String {
        report::method(
            "In Glide, subjects set a flyer's height by graded effort, through gates and down to rest",
            settings,
        )
    }

    fn aspects(settings: &RoundSettings) -> Vec<Aspect> {
        report::aspects(settings)
    }

    fn outcomes(finished: &Finished<Self>) -> Vec<Outcomes> {
        vec![report::outcomes::<Self>(finished.score)]
    }

    fn digest(finished: &Finished<Self>, day: u32) -> Vec<Digest<Self>> {
        report::digest(finished, day)
    }

    fn day_part(finished: &Finished<Self>, _: u32) -> DayPart {
        DayPart {
            result: report::result::<Self>(finished.score),
            table: None,
            figures: Vec::from_iter(flight(finished.rows)),
        }
    }

    fn subject_part(subject: &SubjectView, _: &mut Vec<String>) -> SubjectPart {
        report::subject_part::<Self>(subject)
    }

    fn study_part(_: &Cohort, members: &[Member], _: &mut Vec<String>) -> StudyPart {
        report::study_part::<Self>(members)
    }
}

fn flight(rows: &[GlideRow]) -> Option<Figure> {
    let trials = decided_trials(rows).count();
    if trials == 0 {
        return None;
    }
    let x = Axis::from_zero(tr!("report-time-axis"), rows.iter().map(|row| row.moment.time_s));
    let percents = rows.iter().flat_map(|row| [100.0 * row.target, 100.0 * row.height]);
    let mut plot = Plot::new(x, Axis::around(tr!("report-glide-height-axis"), percents.chain([0.0])));
    plot.line(Ink::Series(0), rows.iter().map(|row| (row.moment.time_s, 100.0 * row.height)));
    for (trial, _) in decided_trials(rows) {
        plot.line(
            Ink::Dark,
            trial.iter().filter(|row| row.moment.is_due()).map(|row| (row.moment.time_s, 100.0 * row.target)),
        );
    }
    let chart = plot
        .finish()
        .with_legend([(Ink::Dark, tr!("report-glide-gates")), (Ink::Series(0), tr!("report-glide-owl"))]);
    Some(Figure::new(tr!("report-glide-flight"), chart, tr!("report-glide-caption", count = trials)))
}
