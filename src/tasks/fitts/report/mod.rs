//! The Fitts' test in reports.

mod figures;
mod runs;
mod study;

use maud::Markup;

use self::figures::{METRICS, metrics_table, paths, rules_in_words, time_against_id};
use self::runs::{FittsRun, throughput};
use super::rules::Fitts;
use super::score::{DecoderFittsScore, FittsMeans, FittsScore, FittsTestScore, rows_of_slot};
use crate::chart::words::{count, fixed, percent};
use crate::chart::{Figure, Series};
use crate::task::History;
use crate::tasks::parts::{
    DayPart, Finished, Member, Reported, StudyPart, SubjectPart, SubjectView, Term, advice, change, daily,
    text,
};

impl Reported for Fitts {
    const TERMS: &[Term] = &[
        (
            "ID and throughput",
            "ID = log₂((W + D) / Wᵏ) bits, for a target of width W at distance D. Throughput is the mean of ID / time \
         over acquired targets, from appearance to the end of the dwell; “no dwell” takes the dwell off the time \
         (Ameri et al. 2018).",
        ),
        (
            "Path efficiency and overshoot",
            "The straight distance over the length of the path, for acquired targets; and the exits from a target \
         before it was acquired or timed out, as a mean over all targets.",
        ),
    ];

    type Digest = FittsRun;

    fn text(test: &FittsTestScore) -> String {
        if test.by_decoder.len() <= 1 {
            return score_text(&test.overall);
        }
        test.by_decoder
            .iter()
            .map(|part| format!("\n{}\n{}", part.decoder, score_text(&part.score)))
            .collect()
    }

    fn digest(finished: &Finished<Self>, day: u32) -> Vec<FittsRun> {
        let digest = |(slot, DecoderFittsScore { decoder, score }): (usize, &DecoderFittsScore)| FittsRun {
            day,
            path: finished.log.path.clone(),
            slot,
            decoder: decoder.clone(),
            rules: score.rules,
            all: FittsMeans::of(score.by_target.iter(), &score.rules),
            single: score.single,
            combined: score.combined,
            by_id: score.by_id.clone(),
        };
        finished.score.by_decoder.iter().enumerate().map(digest).collect()
    }

    fn day_part(&Finished { score: test, log, .. }: &Finished<Self>, _: u32) -> DayPart {
        if test.overall.targets == 0 {
            return DayPart { result: "No target can be scored".into(), ..DayPart::default() };
        }
        let result = format!(
            "{} of {} acquired",
            percent(test.overall.completion_rate),
            count(test.overall.targets, "target")
        );

        let (table, figures) = session_figures(test, &log.history);
        DayPart { result, table: Some(table), figures }
    }

    fn subject_part(&SubjectView { course, .. }: &SubjectView, _: &mut Vec<String>) -> SubjectPart {
        let Some(last) = course.of::<FittsRun>().next_back() else { return SubjectPart::default() };
        let alike =
            course.of::<FittsRun>().filter(|run| (&run.decoder, run.rules) == (&last.decoder, last.rules));
        let days = daily(alike.map(|run| (run.day, run.all.throughput_bps)));
        SubjectPart {
            tiles: Vec::from_iter(
                days.last().map(|latest| (fixed(latest.1, 2), "bit/s at reaching targets")),
            ),
            sentences: Vec::from_iter(change("Reaching targets", &days, 2, " bit/s", true)),
            advice: advice_after(last),
            trends: Vec::from_iter(throughput(&[course])),
            ..SubjectPart::default()
        }
    }

    fn study_part(tag: &str, members: &[Member], warnings: &mut Vec<String>) -> StudyPart {
        StudyPart { sections: study::section(tag, members, warnings), ..StudyPart::default() }
    }
}

pub fn score_text(score: &FittsScore) -> String {
    let bits = |value| text::figure(value, 3, " bit/s");
    let fit = score.fit.as_ref().map(|fit| {
        format!(
            "time = {:.2} s + {:.2} s/bit × ID, R² {}",
            fit.intercept,
            fit.slope,
            text::figure(fit.r2, 3, "")
        )
    });
    let mut rows = vec![
        ("Targets", score.targets.to_string()),
        ("Completion rate", text::percent(score.completion_rate)),
        ("Throughput", format!("{} (mean ID / time, dwell included)", bits(score.throughput_bps))),
        ("  without dwell", bits(score.throughput_no_dwell_bps)),
        ("Path efficiency", text::percent(score.path_efficiency)),
        ("Overshoot", text::figure(score.overshoot, 2, " a target")),
        ("Fit", fit.unwrap_or("-".into())),
    ];
    for (name, part) in [("Single movements", &score.single), ("Combined movements", &score.combined)] {
        let (completed, efficient) =
            (text::percent(part.completion_rate), text::percent(part.path_efficiency));
        rows.push((
            name,
            format!("{completed} completed, {}, {efficient} efficient", bits(part.throughput_bps)),
        ));
    }
    text::lines(&rows)
}

fn session_figures(test: &FittsTestScore, history: &History) -> (Markup, Vec<Figure>) {
    let (mut rows, mut times, mut figures) = (Vec::new(), Vec::new(), Vec::new());
    for (slot, run) in test.by_decoder.iter().enumerate() {
        let (name, score) = (run.decoder.as_str(), &run.score);
        let all = FittsMeans::of(score.by_target.iter(), &score.rules);
        for (movements, means) in [("all", all), ("single", score.single), ("combined", score.combined)] {
            rows.push((name, movements, means.targets, METRICS.map(|metric| (metric.of)(&means))));
        }
        times.push(Series::new(name, score.by_id.iter().map(|at| (at.id_bits, at.mean_time_s))));
        figures.push(paths(name, slot, &[rows_of_slot(history, slot)], ""));
    }
    let acquired = count(test.overall.by_id.iter().map(|at| at.targets).sum(), "acquired target");
    let caption = format!(
        "Mean time at each index, dwell included; {}. n = {acquired}.",
        rules_in_words(&test.overall.rules)
    );
    figures.push(time_against_id(&times, caption));
    (metrics_table("Targets", rows), figures)
}

fn advice_after(run: &FittsRun) -> Option<Markup> {
    /// Combined targets count as slower below this share of the single ones' throughput.
    const SLOWER: f64 = 0.9;
    let (single, combined) = (run.single.throughput_bps?, run.combined.throughput_bps.unwrap_or(0.0));
    let (what, why) = if run.all.overshoot? >= 0.5 {
        ("stopping on the target", "The cursor often ran past. Ease off as it gets near, then relax fully.")
    } else if combined < SLOWER * single {
        (
            "moving and turning together",
            "Targets that need both were slower. Bend the wrist and turn the forearm at once.",
        )
    } else {
        ("nothing in particular", "The cursor stops well, and reaches all kinds of target alike.")
    };
    Some(advice(what, why))
}
