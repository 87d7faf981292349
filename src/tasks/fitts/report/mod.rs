//! The Fitts' test in reports.

mod figures;
mod runs;
mod study;

use maud::Markup;

use self::figures::{METRICS, metrics_table, paths, rules_in_words, time_against_id};
use self::runs::{FittsRun, throughput};
use super::rules::Fitts;
use super::score::{FittsMeans, FittsScore, FittsTestScore};
use super::settings::FittsSettings;
use crate::analysis::stats::Measured;
use crate::chart::words::{fixed, percent};
use crate::chart::{Figure, Series};
use crate::language::{msg, stored, tr};
use crate::signal::in_words;
use crate::task::{History, TaskKind};
use crate::tasks::parts::standard::DecoderScore;
use crate::tasks::parts::{
    Cohort, DayPart, Finished, Member, Outcomes, Reported, StudyPart, SubjectPart, SubjectView, Term, advice,
    text,
};

impl Reported for Fitts {
    const TERMS: &[Term] = &[
        (msg!("report-term-throughput"), msg!("report-term-throughput-meaning")),
        (msg!("report-term-efficiency"), msg!("report-term-efficiency-meaning")),
    ];

    const ANOVA_PAPER: Option<&str> = Some("Ameri et al. 2018");

    type Digest = FittsRun;

    fn text(test: &FittsTestScore) -> String {
        if test.by_decoder.len() <= 1 {
            return score_text(&test.overall);
        }
        test.by_decoder
            .iter()
            .map(|part| format!("\n{}\n{}", part.decoder, score_text(&part.figures)))
            .collect()
    }

    fn method(settings: &FittsSettings) -> String {
        let FittsSettings { distances, widths, k, dwell_s, timeout_s, gain, practice, .. } = settings;
        format!(
            "In the position and orientation Fitts' test (Ameri et al. 2018), subjects reached {} targets with each \
             decoder, after {practice} for practice. The targets lay in 8 directions, at distances of {} and with \
             widths of {} units. The cursor moved at up to {gain} units/s, and had to dwell for {dwell_s} s within \
             {timeout_s} s. The index of difficulty was log₂((W + D) / Wᵏ), with k = {k}. Throughput was its mean \
             over the time to acquire a target; in net throughput a time-out counted as 0 bit/s.",
            8 * distances.len() * widths.len(),
            in_words(distances),
            in_words(widths)
        )
    }

    fn outcomes(finished: &Finished<Self>) -> Vec<Outcomes> {
        let of = |DecoderScore { figures: score, .. }: &DecoderScore<FittsScore>| {
            let targets = || score.by_target.iter();
            let throughput =
                |less_s| Measured::of_trials(targets().filter_map(|target| target.throughput_bps(less_s)));
            vec![
                Measured::of_trials(targets().map(|target| target.net_throughput_bps())),
                Measured::of_successes(targets().map(|target| target.time_s.is_some())),
                throughput(0.0),
                throughput(score.rules.dwell_s),
                Measured::of_trials(targets().filter_map(|target| target.path_efficiency)),
                Measured::of_trials(targets().map(|target| target.overshoots.into())),
            ]
        };
        finished.score.by_decoder.iter().map(of).collect()
    }

    fn digest(finished: &Finished<Self>, day: u32) -> Vec<FittsRun> {
        let digest =
            |(slot, DecoderScore { decoder, figures: score }): (usize, &DecoderScore<FittsScore>)| FittsRun {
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
            return DayPart { result: tr!("report-fitts-no-target").into(), ..DayPart::default() };
        }
        let result = tr!(
            "report-fitts-result",
            share = percent(test.overall.completion_rate),
            count = test.overall.targets
        );

        let (table, figures) = session_figures(test, &log.history);
        DayPart { result, table: Some(table), figures }
    }

    fn subject_part(subject: &SubjectView, _: &mut Vec<String>) -> SubjectPart {
        let Some(last) = subject.course.of::<FittsRun>().next_back() else { return SubjectPart::default() };
        SubjectPart {
            tiles: Vec::from_iter(
                last.all.net_throughput_bps.map(|latest| (fixed(latest, 2), tr!("report-fitts-tile"))),
            ),
            sentences: Vec::from_iter(subject.progress(
                tr!("report-fitts-the-skill"),
                TaskKind::of::<Self>(),
                0,
            )),
            advice: advice_after(last),
            trends: Vec::from_iter(throughput(subject.course)),
            ..SubjectPart::default()
        }
    }

    fn study_part(_: &Cohort, members: &[Member], warnings: &mut Vec<String>) -> StudyPart {
        StudyPart { sections: study::section(members, warnings), ..StudyPart::default() }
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
        ("Net throughput", format!("{} (a time-out counts as 0)", bits(score.net_throughput_bps))),
        ("Completion rate", text::percent(score.completion_rate)),
        (
            "Throughput",
            format!("{} (mean ID / time of acquired targets, dwell included)", bits(score.throughput_bps)),
        ),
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
        let (name, score) = (run.decoder.as_str(), &run.figures);
        let all = FittsMeans::of(score.by_target.iter(), &score.rules);
        let kinds = [
            (tr!("report-fitts-all"), all),
            (tr!("report-fitts-single"), score.single),
            (tr!("report-fitts-combined"), score.combined),
        ];
        for (movements, means) in kinds {
            rows.push((name, movements, means.targets, METRICS.map(|metric| (metric.of)(&means))));
        }
        times.push(Series::new(stored(name), score.by_id.iter().map(|at| (at.id_bits, at.mean_time_s))));
        figures.push(paths(name, slot, &[history.rows_of_slot(slot)], ""));
    }
    let acquired: usize = test.overall.by_id.iter().map(|at| at.targets).sum();
    let caption =
        tr!("report-fitts-times-caption", rules = rules_in_words(&test.overall.rules), count = acquired);
    figures.push(time_against_id(&times, caption));
    (metrics_table(tr!("report-fitts-targets"), rows), figures)
}

fn advice_after(run: &FittsRun) -> Option<Markup> {
    /// Combined targets count as slower below this share of the single ones' throughput.
    const SLOWER: f64 = 0.9;
    let (single, combined) = (
        run.single.net_throughput_bps.filter(|&bits| bits > 0.0)?,
        run.combined.net_throughput_bps.unwrap_or(0.0),
    );
    let (what, why) = if run.all.overshoot? >= 0.5 {
        (tr!("report-fitts-practise-stopping"), tr!("report-fitts-why-stopping"))
    } else if combined < SLOWER * single {
        (tr!("report-fitts-practise-combining"), tr!("report-fitts-why-combining"))
    } else {
        (tr!("report-fitts-practise-nothing"), tr!("report-fitts-why-nothing"))
    };
    Some(advice(what, why))
}
