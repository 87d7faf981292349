//! The calibration in reports.

use std::path::PathBuf;
use std::sync::OnceLock;

use serde_json::{Value, json};

use super::baseline::Baseline;
use super::course::{
    Calibrated, accuracy_trend, baseline_of, median_error, muscle_sources, np, np_trend, prepare_baseline,
    sac, sac_trend, with_common_baseline,
};
use super::{factors, figures};
use crate::analysis::CalibrationQuality;
use crate::chart::words::{NONE, percent, shown};
use crate::chart::{Figure, Point};
use crate::language::{msg, tr};
use crate::task::{Calibration, CalibrationScore, CalibrationSettings, HoldFault, Protocol};
use crate::tasks::parts::{
    Cohort, Course, DayPart, Finished, Member, Reported, RosterColumn, StudyPart, SubjectPart, SubjectView,
    Term, Timeline, courses, text,
};

impl Reported for Calibration {
    const TERMS: &[Term] = &[
        (msg!("report-term-errors"), msg!("report-term-errors-meaning")),
        (msg!("report-term-sac"), msg!("report-term-sac-meaning")),
        (msg!("report-term-np"), msg!("report-term-np-meaning")),
    ];

    type Digest = Calibrated;

    fn text(score: &CalibrationScore) -> String {
        let accuracy = score.quality.as_ref().map(|quality| quality.evaluation.accuracy);
        text::lines(&[("Held-out accuracy", text::percent(accuracy))])
    }

    fn method(settings: &CalibrationSettings) -> String {
        let holds = match settings.protocol {
            Protocol::Standard => "two holds of 3 s (Lobov et al. 2018)",
            Protocol::Quick => "one hold of 2.2 s",
            Protocol::QuickTwice => "two holds of 2 s",
            Protocol::Ramped => "four contractions that rose, held and fell for 3 s each (Ameri et al. 2018)",
            Protocol::RampedShort => "two contractions that rose, held and fell for 1.5 s each",
        };
        let pace = if settings.slow_pace { ", at a slower pace" } else { "" };
        format!("Each gesture was calibrated by {holds}{pace}.")
    }

    fn digest(&Finished { log, settings, score, .. }: &Finished<Self>, day: u32) -> Vec<Calibrated> {
        let digest = |CalibrationQuality { evaluation, synergy, .. }: &CalibrationQuality| Calibrated {
            day,
            path: log.path.clone(),
            kind: (evaluation.decoder, settings.protocol, evaluation.gestures.len()),
            accuracy: evaluation.accuracy,
            e_ms: evaluation.e_ms,
            sac: synergy.as_ref().map(|synergy| synergy.best.sac),
            was_late: log.repeated_holds.contains(&HoldFault::Late),
            baseline: OnceLock::new(),
        };
        score.quality.iter().map(digest).collect()
    }

    fn day_part(finished: &Finished<Self>, _: u32) -> DayPart {
        let Some(quality) = &finished.score.quality else {
            return DayPart { result: NONE.into(), ..DayPart::default() };
        };
        let result = tr!("report-calibration-result", share = percent(Some(quality.evaluation.accuracy)));
        DayPart { result, table: None, figures: vec![figures::confusion(quality)] }
    }

    fn subject_part(&SubjectView { course, .. }: &SubjectView, warnings: &mut Vec<String>) -> SubjectPart {
        let (late, all) =
            (course.of::<Calibrated>().filter(|one| one.was_late).count(), course.of::<Calibrated>().count());
        let slow_start = tr!("report-calibration-late", late = late, count = all);
        SubjectPart {
            sentences: Vec::from_iter((late > 0 && 2 * late >= all).then_some(slow_start)),
            trends: Vec::from_iter(accuracy_trend(&[course])),
            details: muscle_sources(course, warnings),
            detailed_trends: Vec::from_iter(np_trend(&[course])),
            ..SubjectPart::default()
        }
    }

    fn prepare_for_study(course: &Course, warnings: &mut Vec<String>) {
        prepare_baseline(course, warnings);
    }

    fn facts_of_cohort(members: &[Member]) -> Vec<(PathBuf, Value)> {
        let members = with_common_baseline(members);
        let median = median_error(&members);
        let facts = |one: &Calibrated| {
            let baseline = one.baseline.get()?;
            Some((one.path.clone(), json!({ "re": baseline.re(median), "ann_e_ms": baseline.scores.e_ms })))
        };
        members.iter().filter_map(|member| member.course.of::<Calibrated>().find_map(facts)).collect()
    }

    fn study_part(cohort: &Cohort, members: &[Member], _: &mut Vec<String>) -> StudyPart {
        let changed = |figure: Option<Figure>, name, days: fn(&Course) -> Vec<Point>| {
            let timeline = Timeline::new(members, days);
            let (first, last) = timeline.ends()?;
            Some(
                figure?
                    .tested([timeline.change_test(&format!("Change in {name} from day {first} to {last}"))]),
            )
        };
        let courses = courses(members);
        let trends = [changed(np_trend(&courses), "ln E_MS", np), changed(sac_trend(&courses), "SAC", sac)];
        let members = &with_common_baseline(members);
        let median = median_error(members);
        let roster_column = |heading: &str, value: &dyn Fn(&Baseline) -> Option<f64>| {
            let cell = |member| shown(baseline_of(member).and_then(value), 3);
            RosterColumn { heading: heading.to_owned(), cells: members.iter().map(cell).collect() }
        };
        StudyPart {
            trends: trends.into_iter().flatten().collect(),
            baseline: factors::section(cohort, members),
            roster: vec![
                roster_column("Re", &|one| one.re(median)),
                roster_column("SAC", &|one| Some(one.aligned_sac())),
            ],
            ..StudyPart::default()
        }
    }
}
