//! The ring test in reports, exports and tables.

use super::rules::{Ring, RingRow, RingSettings};
use super::score::{RingScore, Sequence, score_ring};
use crate::tasks::prelude::*;

fn outcomes_of<'a>(sequences: impl Iterator<Item = &'a Sequence> + Clone) -> OutcomeValues {
    let [effective, nominal, time] = [0, 1, 2].map(|measure| {
        Measured::mean_of(&Vec::from_iter(sequences.clone().filter_map(|one| one.measured()[measure])))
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
    type Scores = RingScore;
    /// A sequence's distance and width, in millionths of a unit, which hides the rounding errors of their means.
    type Group = [i64; 2];

    const TERMS: &[GlossaryEntry] = &[(msg!("report-term-effective"), msg!("report-term-effective-meaning"))];
    const DESCRIPTION: &str = "Pointing back and forth across a ring of targets (ISO/TS 9241-411:2012).";
    const RESULT_FILE: &str = "ring_tests.csv";
    const FURTHER_COLUMNS: &[Column] = columns! { "dwell_s", "s", "Time inside a target that selects it"; };
    const SKILL: Message = msg!("ring-skill");
    const GROUP_HEADING: Message = msg!("ring-part");

    fn outcomes(score: &RingScore) -> OutcomeValues {
        outcomes_of(score.by_sequence.iter())
    }

    fn groups(score: &RingScore) -> Vec<([i64; 2], OutcomeValues)> {
        let sizes = |one: &Sequence| [one.distance, one.width].map(|size| (size * 1e6).round() as i64);
        let group = |own| (own, outcomes_of(score.by_sequence.iter().filter(|one| sizes(one) == own)));
        BTreeSet::from_iter(score.by_sequence.iter().map(sizes)).into_iter().map(group).collect()
    }

    fn group_name(sizes: &[i64; 2]) -> String {
        let [distance, width] = sizes.map(|size| fixed(size as f64 / 1e6, 2));
        tr!("report-ring-sizes", distance = distance, width = width)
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

    fn day_figures(scored: &ScoredLog<Self>) -> Vec<Figure> {
        let reach = scored.settings.reach();
        let paths = |(slot, name): (usize, &String)| {
            let rows: Vec<RingRow> = scored.log.trajectory.rows_of_slot(slot);
            let sequence = rows.chunk_by(|a, b| a.sequence == b.sequence).next_back()?;
            let mut plot = Plot::square(reach, tr!("report-ring-across-axis"), tr!("report-ring-up-axis"));
            let trials = Vec::from_iter(sequence.chunk_by(|a, b| a.trial == b.trial).skip(1));
            for trial in &trials {
                plot.ring(Ink::Grey, trial[0].target.into(), trial[0].width / 2.0);
                plot.line(Ink::Faint(slot), trial.iter().map(|row| row.cursor.into()));
                plot.dot(Ink::Series(slot), trial[trial.len() - 1].cursor.into(), 2.0);
            }
            let caption = tr!("report-ring-caption", count = trials.len());
            Some(Figure::new(tr!("report-ring-paths", slot = stored(name)), plot.finish(), caption))
        };
        scored.summary.steered_by.iter().enumerate().filter_map(paths).collect()
    }
}

impl Tabled for Ring {
    const TRIAL_COLUMNS: &[&[Column]] = &[columns! {
        "sequence", "", "One circle and width; empty in a sequence's first trial, which is not scored";
        "distance", "units", "Between the centres of two targets";
        "width", "units", "The target's width";
        "dx", "units", "The selection's distance past the centre, along the axis of movement";
        "amplitude", "units", "Its distance from the previous selection, along that axis";
    }];
    const EXTRA_COLUMNS: &[Column] = <Self as StandardTest>::FURTHER_COLUMNS;

    fn trial_values(scored: &ScoredLog<Self>, end: &TrialEnd) -> Value {
        let found = scored.score.overall.by_sequence.iter().find_map(|own| {
            let one = own.by_trial.iter().find(|one| one.trial == end.trial)?;
            let sequence = json!({ "sequence": own.sequence, "distance": own.distance, "width": own.width });
            Some(merged(sequence, to_json(one)))
        });
        // A sequence's first trial only brings the cursor onto the ring.
        let is_decided = matches!(end.outcome, TrialOutcome::Hit | TrialOutcome::Missed);
        found.or(is_decided.then(|| json!({ "practice": true }))).unwrap_or_default()
    }

    fn table_flags() -> Vec<Arg> {
        vec![TableSetting::DWELL.into_flag()]
    }

    fn score_table(reader: &mut TableReader) -> Result<TableScore> {
        let dwell_s = reader.setting(&TableSetting::DWELL)?.unwrap_or(RingSettings::default().dwell_s);
        let score = score_ring(&reader.rows()?, dwell_s);
        if score.completion_rate == Some(0.0) {
            reader.warnings.push(
                format!(
                    "no trial ends in a dwell of {dwell_s} s; if the test had another, give it with --dwell"
                )
                .into(),
            );
        }
        Ok(TableScore::new(score, scores_text::<Self>))
    }
}
