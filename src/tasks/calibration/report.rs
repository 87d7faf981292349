//! The calibration in reports.

use std::sync::OnceLock;

use super::trends::{
    Baseline, Calibrated, accuracy_trend, baseline_of, median_error, muscle_sources, np, np_trend,
    prepare_baseline, sac, sac_trend, with_common_baseline,
};
use super::{factors, figures};
use crate::tasks::prelude::*;

impl Reported for Calibration {
    const TERMS: &[GlossaryEntry] = &[
        (msg!("report-term-errors"), msg!("report-term-errors-meaning")),
        (msg!("report-term-sac"), msg!("report-term-sac-meaning")),
        (msg!("report-term-np"), msg!("report-term-np-meaning")),
    ];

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
        let what = if settings.interrupts_task {
            "Where a task was paused for it, each gesture was calibrated again"
        } else {
            "Each gesture was calibrated"
        };
        match settings.arm_positions {
            Some(count) => format!(
                "{what} in {count} positions of the arm, by {holds} shared among them and at least one in each{pace}."
            ),
            None => format!("{what} by {holds}{pace}."),
        }
    }

    fn digest(&ScoredLog { log, settings, score, .. }: &ScoredLog<Self>, day: u32) -> Vec<impl Digest> {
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
        // One that interrupts a task is shorter than the day's own, and would distort its figures.
        score.quality.iter().filter(|_| !settings.interrupts_task).map(digest).collect()
    }

    fn day_part(scored: &ScoredLog<Self>, _: u32) -> DayPart {
        let Some(quality) = &scored.score.quality else {
            return DayPart::new(NONE, None);
        };
        let result = tr!("report-calibration-result", share = percent(Some(quality.evaluation.accuracy)));
        DayPart::new(result, [figures::confusion(quality)])
    }

    fn subject_part(&SubjectView { results, .. }: &SubjectView, warnings: &mut Vec<Text>) -> SubjectPart {
        let late = results.of::<Calibrated>().filter(|one| one.was_late).count();
        let all = results.of::<Calibrated>().count();
        let slow_start = tr!("report-calibration-late", late = late, count = all);
        SubjectPart {
            sentences: Vec::from_iter((late > 0 && 2 * late >= all).then_some(slow_start)),
            trends: Vec::from_iter(accuracy_trend(&[results])),
            details: muscle_sources(results, warnings),
            detailed_trends: Vec::from_iter(np_trend(&[results])),
            ..SubjectPart::default()
        }
    }

    fn prepare_for_study(results: &SubjectResults, warnings: &mut Vec<Text>) {
        prepare_baseline(results, warnings);
    }

    fn cohort_values(members: &[Member]) -> Vec<(PathBuf, Value)> {
        let members = with_common_baseline(members);
        let median = median_error(&members);
        let values = |one: &Calibrated| {
            let baseline = one.baseline.get()?;
            Some((one.path.clone(), json!({ "re": baseline.re(median), "ann_e_ms": baseline.scores.e_ms })))
        };
        members.iter().filter_map(|member| member.results.of::<Calibrated>().find_map(values)).collect()
    }

    fn study_part(cohort: &Cohort, members: &[Member], _: &mut Vec<Text>) -> StudyPart {
        let changed = |figure: Option<Figure>, name, days: fn(&SubjectResults) -> Vec<Point>| {
            let timeline = Timeline::new(members, days);
            let (first, last) = timeline.ends()?;
            let test = timeline.change_test(&format!("Change in {name} from day {first} to {last}"));
            Some(figure?.tested([test]))
        };
        let all_results = results_of(members);
        let trends =
            [changed(np_trend(&all_results), "ln E_MS", np), changed(sac_trend(&all_results), "SAC", sac)];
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

impl Exported for Calibration {
    const DESCRIPTION: &str = "Making and holding cued wrist and hand gestures.";
    const RESULT_FILE: Option<&str> = Some("calibrations.csv");
    const LEADING_COLUMNS: &[Column] = columns! {
        "decoder" from "/evaluation/decoder", "", "Tested on held-out repetitions";
        "accuracy" from "/evaluation/accuracy", "share",
            "The mean over the gestures of the share decided rightly and acted on";
        "mean_f" from "/evaluation/mean_f", "", "Mean F of the gestures";
        "e_ms" from "/evaluation/e_ms", "", "Mean squared error of the outputs";
        "re", "", "The report's Re: ln(ann_e_ms / the cohort's median); only for a subject's baseline";
        "sac" from "/synergy/sac", "", "Synergist-antagonist coefficient, as the channels are numbered";
        "sac_best" from "/synergy/best/sac", "", "The report's SAC: the same for the band's best-fitting turn";
        "ann_e_ms", "", "E_MS of the paper's ANN; only for a subject's baseline";
    };

    fn result_rows(scored: &ScoredLog<Self>) -> Vec<Value> {
        scored.score.quality.iter().map(to_json).collect()
    }
}
