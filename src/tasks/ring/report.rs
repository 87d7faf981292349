//! The ring test in reports and results.

use super::rules::{Ring, RingRow};
use super::score::{RingScore, Sequence, score_ring};
use super::settings::RingSettings;
use crate::analysis::stats::Measured;
use crate::chart::words::fixed;
use crate::chart::{Axis, Figure, Ink, Plot};
use crate::language::{Message, msg, stored, tr};
use crate::signal::{distinct, in_words};
use crate::tasks::parts::standard::StandardTest;
use crate::tasks::parts::{Column, Finished, Outcomes, Term, column};

fn outcomes_of<'a>(sequences: impl Iterator<Item = &'a Sequence> + Clone) -> Outcomes {
    let [effective, nominal, time] = [0, 1, 2].map(|figure| {
        Measured::mean_of(&Vec::from_iter(sequences.clone().filter_map(|one| one.measured()[figure])))
    });
    let net = Measured::mean_of(&Vec::from_iter(sequences.clone().filter_map(Sequence::net_throughput)));
    let moves = sequences.flat_map(|sequence| &sequence.by_trial);
    vec![
        net,
        Measured::of_successes(moves.map(|one| one.movement_time_s.is_some())),
        effective,
        nominal,
        time,
    ]
}

impl StandardTest for Ring {
    type Figures = RingScore;

    const TERMS: &[Term] = &[(msg!("report-term-effective"), msg!("report-term-effective-meaning"))];
    const DESCRIPTION: &str = "Pointing back and forth across a ring of targets (ISO/TS 9241-411:2012).";
    const TABLE_FILE: &str = "ring_tests.csv";
    const COLUMNS: &[Column] = &[
        column(
            "effective_throughput_bps",
            "/effective_throughput_bps",
            "bit/s",
            "Effective ID / movement time, over sequences",
        ),
        column(
            "nominal_throughput_bps",
            "/nominal_throughput_bps",
            "bit/s",
            "The same with the targets' own distance and width",
        ),
        column("movement_time_s", "/movement_time_s", "s", "Without the dwell; the mean over sequences"),
        column("dwell_s", "/dwell_s", "s", "Time inside that selects"),
    ];
    const LAST_COLUMNS: &[Column] = &[column(
        "net_throughput_bps",
        "/net_throughput_bps",
        "bit/s",
        "Effective throughput with each time-out counted as 0",
    )];
    const SKILL: Message = msg!("ring-skill");
    const CHART: Message = msg!("ring-chart");
    const PART: Message = msg!("ring-part");

    fn figures(settings: &RingSettings, rows: &[RingRow]) -> RingScore {
        score_ring(rows, settings.dwell_s)
    }

    fn outcomes(score: &RingScore) -> Outcomes {
        outcomes_of(score.by_sequence.iter())
    }

    fn parts(score: &RingScore) -> Vec<(String, Outcomes)> {
        let name = |sequence: &Sequence| {
            tr!("report-ring-sizes", distance = fixed(sequence.distance, 2), width = fixed(sequence.width, 2))
        };
        let mut names = distinct(score.by_sequence.iter().map(name));
        names.sort();
        let part =
            |own: String| (own.clone(), outcomes_of(score.by_sequence.iter().filter(|one| name(one) == own)));
        names.into_iter().map(part).collect()
    }

    fn times_s(score: &RingScore) -> Vec<Option<f64>> {
        score
            .by_sequence
            .iter()
            .flat_map(|sequence| &sequence.by_trial)
            .map(|one| one.movement_time_s)
            .collect()
    }

    fn method(settings: &RingSettings) -> String {
        let RingSettings { targets, diameters, widths, dwell_s, timeout_s, gain, practice, .. } = settings;
        format!(
            "In the ring test (ISO/TS 9241-411 2012), subjects pointed back and forth across {targets} targets on a \
             circle, after {practice} for practice. Each decoder had a sequence for each diameter ({} units) with \
             each width ({}). The cursor moved at up to {gain} units/s, and selected by a dwell of {dwell_s} s within \
             {timeout_s} s. Throughput was the effective index of difficulty over the movement time without the dwell; \
             in net throughput a time-out counted as 0 bit/s.",
            in_words(diameters),
            in_words(widths)
        )
    }

    fn day_figures(finished: &Finished<Self>) -> Vec<Figure> {
        let reach = finished.settings.reach();
        let paths = |(slot, name): (usize, &String)| {
            let rows: Vec<RingRow> = finished.log.history.rows_of_slot(slot);
            let sequence = rows.chunk_by(|a, b| a.sequence == b.sequence).next_back()?;
            let axis =
                |title| Axis { low: -reach, high: reach, ..Axis::around(title, [-reach, reach]) }.trimmed();
            let mut plot = Plot::map(axis(tr!("report-ring-across-axis")), axis(tr!("report-ring-up-axis")));
            let trials = Vec::from_iter(sequence.chunk_by(|a, b| a.trial == b.trial).skip(1));
            for trial in &trials {
                plot.ring(Ink::Grey, trial[0].target.into(), trial[0].width / 2.0);
                plot.line(Ink::Faint(slot), trial.iter().map(|row| row.cursor.into()));
                plot.dot(Ink::Series(slot), trial[trial.len() - 1].cursor.into(), 2.0);
            }
            let caption = tr!("report-ring-caption", count = trials.len());
            Some(Figure::new(tr!("report-ring-paths", slot = stored(name)), plot.finish(), caption))
        };
        finished.summary.steered_by.iter().enumerate().filter_map(paths).collect()
    }
}
