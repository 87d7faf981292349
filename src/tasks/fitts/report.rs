//! The Fitts' test in reports, exports and tables.

use super::figures::{outcomes_table, paths, rules_in_words, time_against_id};
use super::rules::{Fitts, FittsSettings};
use super::score::{FittsRules, FittsScore, FittsTestScore, score_fitts};
use super::study::{self, FittsRun, throughput};
use crate::tasks::prelude::*;

impl Reported for Fitts {
    const TERMS: &[GlossaryEntry] = &[
        (msg!("report-term-throughput"), msg!("report-term-throughput-meaning")),
        (msg!("report-term-efficiency"), msg!("report-term-efficiency-meaning")),
    ];

    const ANOVA_PAPER: Option<&str> = Some("Ameri et al. 2018");

    fn text(test: &FittsTestScore) -> String {
        test.text(score_text)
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

    fn outcomes(scored: &ScoredLog<Self>) -> Vec<OutcomeValues> {
        let of = |DecoderScore { scores: score, .. }: &DecoderScore<FittsScore>| {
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
        scored.score.by_decoder.iter().map(of).collect()
    }

    fn digest(scored: &ScoredLog<Self>, day: u32) -> Vec<impl Digest> {
        let digest =
            |(slot, DecoderScore { decoder, scores: score }): (usize, &DecoderScore<FittsScore>)| FittsRun {
                day,
                path: scored.log.path.clone(),
                slot,
                decoder: decoder.clone(),
                rules: score.rules,
                all: score.all,
                single: score.single,
                combined: score.combined,
                by_id: score.by_id.clone(),
            };
        scored.score.by_decoder.iter().enumerate().map(digest).collect()
    }

    fn day_part(&ScoredLog { score: test, log, .. }: &ScoredLog<Self>, _: u32) -> DayPart {
        if test.overall.all.targets == 0 {
            return DayPart::new(tr!("report-fitts-no-target"), None);
        }
        let share = percent(test.overall.all.completion_rate);
        let result = tr!("report-fitts-result", share = share, count = test.overall.all.targets);

        let (table, figures) = session_figures(test, &log.trajectory);
        DayPart { result, table: Some(table), figures }
    }

    fn subject_part(subject: &SubjectView, _: &mut Vec<Text>) -> SubjectPart {
        let Some(last) = subject.results.of::<FittsRun>().next_back() else { return SubjectPart::default() };
        let progress = subject.progress(tr!("report-fitts-the-skill"), TaskKind::of::<Self>(), 0);
        SubjectPart {
            tiles: Vec::from_iter(
                last.all.net_throughput_bps.map(|latest| (fixed(latest, 2), tr!("report-fitts-tile"))),
            ),
            sentences: Vec::from_iter(progress),
            advice: advice_after(last),
            trends: Vec::from_iter(throughput(subject.results)),
            ..SubjectPart::default()
        }
    }

    fn study_part(_: &Cohort, members: &[Member], warnings: &mut Vec<Text>) -> StudyPart {
        StudyPart { sections: study::section(members, warnings), ..StudyPart::default() }
    }
}

fn score_text(score: &FittsScore) -> String {
    let bits = |value| text::figure(value, 3, " bit/s");
    let fit = score.fit.as_ref().map(|fit| {
        let r2 = text::figure(fit.r2, 3, "");
        format!("time = {:.2} s + {:.2} s/bit × ID, R² {r2}", fit.intercept, fit.slope)
    });
    let mut rows = vec![("Fit", fit.unwrap_or("-".into()))];
    for (name, part) in [("Single movements", &score.single), ("Combined movements", &score.combined)] {
        let (completed, efficient) =
            (text::percent(part.completion_rate), text::percent(part.path_efficiency));
        let throughput = bits(part.throughput_bps);
        rows.push((name, format!("{completed} completed, {throughput}, {efficient} efficient")));
    }
    text::lines(&[("Targets", score.all.targets.to_string())])
        + &text::measures(Fitts::MEASURES, score.all)
        + &text::lines(&rows)
}

fn session_figures(test: &FittsTestScore, trajectory: &Trajectory) -> (Markup, Vec<Figure>) {
    let (mut rows, mut times, mut figures) = (Vec::new(), Vec::new(), Vec::new());
    for (slot, run) in test.by_decoder.iter().enumerate() {
        let (name, score) = (run.decoder.as_str(), &run.scores);

        let kinds = [
            (tr!("report-fitts-all"), score.all),
            (tr!("report-fitts-single"), score.single),
            (tr!("report-fitts-combined"), score.combined),
        ];
        for (movements, means) in kinds {
            rows.push((name, movements, means.targets, OutcomeMeasure::read_all(Fitts::OUTCOMES, means)));
        }
        times.push(Series::new(stored(name), score.by_id.iter().map(|at| (at.id_bits, at.mean_time_s))));
        figures.push(paths(name, slot, &[trajectory.rows_of_slot(slot)], ""));
    }
    let acquired: usize = test.overall.by_id.iter().map(|at| at.targets).sum();
    let caption =
        tr!("report-fitts-times-caption", rules = rules_in_words(&test.overall.rules), count = acquired);
    figures.push(time_against_id(&times, caption));
    (outcomes_table(tr!("report-fitts-targets"), rows), figures)
}

fn advice_after(run: &FittsRun) -> Option<Markup> {
    /// Combined targets count as slower below this share of the single ones' throughput.
    const SLOWER: f64 = 0.9;
    let single = run.single.net_throughput_bps.filter(|&bits| bits > 0.0)?;
    let combined = run.combined.net_throughput_bps.unwrap_or(0.0);
    let (what, why) = if run.all.overshoot? >= 0.5 {
        (tr!("report-fitts-practise-stopping"), tr!("report-fitts-why-stopping"))
    } else if combined < SLOWER * single {
        (tr!("report-fitts-practise-combining"), tr!("report-fitts-why-combining"))
    } else {
        (tr!("report-fitts-practise-nothing"), tr!("report-fitts-why-nothing"))
    };
    Some(advice(what, why))
}

/// The rules by which targets are scored, which a table may give as columns.
const RULE_COLUMNS: &[Column] = columns! {
    "k", "", "ID = log2((W + D) / W^k)";
    "dwell_s", "s", "Time inside a target that acquires it";
    "timeout_s", "s", "Time allowed for a target";
};
const K: TableSetting = TableSetting {
    flag: "k",
    value_name: "K",
    column: "k",
    range: 0.0..=2.0,
    help: "For a Fitts table: the exponent of the width in the index of difficulty [default: its k, or 0.5]",
};
const TIMEOUT: TableSetting = TableSetting {
    flag: "timeout",
    value_name: "S",
    column: "timeout_s",
    range: 0.0..=300.0,
    help: "For a Fitts table: seconds allowed for a target [default: its timeout_s, or 15]",
};

impl Exported for Fitts {
    const DESCRIPTION: &str =
        "Matching a target's position and orientation (Ameri et al. 2018, PLoS ONE 13, e0203835).";
    const RESULT_FILE: Option<&str> = Some("fitts_tests.csv");
    const LEADING_COLUMNS: &[Column] = columns! {
        "decoder", "", "The decoder or input that steered";
        "targets", "", "Scored targets";
    };
    const FURTHER_COLUMNS: &[&[Column]] = &[
        columns! {
            "fit_slope" from "/fit/slope", "s/bit", "Of mean time against ID";
            "fit_intercept" from "/fit/intercept", "s", "Of the same line";
            "fit_r2" from "/fit/r2", "", "Of the same line";
        },
        RULE_COLUMNS,
    ];

    fn result_rows(scored: &ScoredLog<Self>) -> Vec<Value> {
        let row = |run: &DecoderScore<FittsScore>| match scored.summary.shortfall {
            // A decoder may have no target to score though another has, or though trials have ended.
            Some(reason) if run.scores.all.targets == 0 || scored.summary.no_result.is_some() => {
                json!({ "decoder": run.decoder, "no_result": reason })
            }
            _ => to_json(run),
        };
        scored.score.by_decoder.iter().map(|run| merged(row(run), to_json(run.scores.rules))).collect()
    }
}

impl Tabled for Fitts {
    const TRIAL_COLUMNS: &[&[Column]] = &[columns! {
        "distance", "units", "From the start to the target";
        "width", "units", "The target's width";
        "id_bits", "bit", "Index of difficulty";
        "combined", "", "The target needs both a move and a turn";
        "acquired_s" from "/time_s", "s", "Time to acquire, dwell included";
        "overshoots", "", "Exits from the target";
    }];
    const EXTRA_COLUMNS: &[Column] = RULE_COLUMNS;

    fn trial_values(scored: &ScoredLog<Self>, end: &TrialEnd) -> Value {
        to_json(scored.score.overall.by_target.iter().find(|target| target.trial == end.trial))
    }

    fn table_flags() -> Vec<Arg> {
        [K, TableSetting::DWELL, TIMEOUT].map(TableSetting::into_flag).into()
    }

    fn score_table(reader: &mut TableReader) -> Result<TableScore> {
        let (rows, usual) = (reader.rows()?, FittsSettings::default());
        let rules = FittsRules {
            k: reader.setting(&K)?.unwrap_or(usual.k),
            dwell_s: reader.setting(&TableSetting::DWELL)?.unwrap_or(usual.dwell_s),
            timeout_s: reader.setting(&TIMEOUT)?.unwrap_or(usual.timeout_s),
        };
        Ok(TableScore::new(score_fitts(&rows, &rules), score_text))
    }
}
