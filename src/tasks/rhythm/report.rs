//! Rhythm in reports.

use super::rules::Rhythm;
use super::score::RhythmScore;
use crate::chart::words::shown;
use crate::chart::{Axis, Figure, Ink, Plot};
use crate::language::{msg, tr};
use crate::signal::Direction;
use crate::task::RoundSettings;
use crate::tasks::parts::round::report::{self, Digest};
use crate::tasks::parts::{
    Aspect, Cohort, DayPart, Finished, Member, Outcomes, Reported, StudyPart, SubjectPart, SubjectView, Term,
};

impl Reported for Rhythm {
    const TERMS: &[Term] = &[(msg!("report-term-timing"), msg!("report-term-timing-meaning"))];

    const GRADED_BY_EFFORT: Option<&str> = None;

    type Digest = Digest<Self>;

    fn text(score: &RhythmScore) -> String {
        report::score_text::<Self>(score)
    }

    fn method(settings: &RoundSettings) -> String {
        report::method("In Rhythm, subjects began, held and released gestures in time with music", settings)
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
            figures: Vec::from_iter(timing(finished.score)),
        }
    }

    fn subject_part(subject: &SubjectView, _: &mut Vec<String>) -> SubjectPart {
        report::subject_part::<Self>(subject)
    }

    fn study_part(_: &Cohort, members: &[Member], _: &mut Vec<String>) -> StudyPart {
        report::study_part::<Self>(members)
    }
}

fn timing(score: &RhythmScore) -> Option<Figure> {
    let starts: Vec<_> = score
        .by_trial
        .iter()
        .filter_map(|note| Some((note.wanted.direction()?, (f64::from(note.trial), 1000.0 * note.timing_s?))))
        .collect();
    let &(_, (last_trial, _)) = starts.last()?;
    let errors_ms = starts.iter().map(|(_, point)| point.1);
    let mut plot = Plot::new(
        Axis::from_zero(tr!("report-rhythm-trial-axis"), [last_trial]),
        Axis::around(tr!("report-rhythm-error-axis"), errors_ms.chain([0.0])),
    );
    plot.line(Ink::Grey, [(0.0, 0.0), (last_trial, 0.0)]);
    starts.iter().for_each(|&(lane, point)| plot.dot(Ink::Series(lane as usize), point, 2.5));
    let lanes = Direction::ALL.into_iter().filter(|&way| starts.iter().any(|&(lane, _)| lane == way));
    let chart = plot.finish().with_legend(lanes.map(|way| (Ink::Series(way as usize), way.in_words())));
    let [bias, sd] =
        [score.timing_bias_s, score.timing_sd_s].map(|time_s| shown(time_s.map(|time_s| 1000.0 * time_s), 0));
    Some(Figure::new(
        tr!("report-rhythm-timing"),
        chart,
        tr!("report-rhythm-caption", mean = bias, sd = sd, count = starts.len()),
    ))
}
