//! Effective throughput, as ISO 9241-411 has it.

use std::f64::consts::LN_2;

use super::rules::RingRow;
use crate::tasks::prelude::*;

/// √(2πe): the width that holds 96% of normally scattered selections, in SDs.
const WIDTH_IN_SDS: f64 = 4.133;
/// Selections that differ by less than this differ by rounding error alone.
const LEAST_SCATTER: f64 = 1e-9;

/// Each measure is a mean over the sequences that have it, except for the completion rate.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct RingScore {
    /// The number of trials, without the first of each sequence.
    pub trials: usize,
    pub completion_rate: Option<f64>,
    /// Each sequence's effective throughput, with a trial that timed out counted as 0 bit/s.
    pub net_throughput_bps: Option<f64>,
    pub effective_throughput_bps: Option<f64>,
    pub nominal_throughput_bps: Option<f64>,
    pub movement_time_s: Option<f64>,
    pub dwell_s: f64,
    pub by_sequence: Vec<Sequence>,
}

/// One circle and width.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Sequence {
    pub sequence: u32,
    /// Between the centres of one target and the next.
    pub distance: f64,
    pub width: f64,
    pub id_bits: f64,
    pub effective_width: Option<f64>,
    pub effective_id_bits: Option<f64>,
    pub movement_time_s: Option<f64>,
    pub effective_throughput_bps: Option<f64>,
    pub nominal_throughput_bps: Option<f64>,
    pub by_trial: Vec<TrialScore>,
}

/// One trial. All but its number are none if it timed out.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct TrialScore {
    pub trial: u32,
    /// The time to the selection, without the dwell.
    pub movement_time_s: Option<f64>,
    /// Along the axis from the previous target: the selection's distance past the centre, and from the previous selection.
    pub dx: Option<f64>,
    pub amplitude: Option<f64>,
}

/// `previous` is the last row of the trial before.
fn score_trial(previous: &RingRow, rows: &[RingRow], dwell_s: f64) -> TrialScore {
    let (first, last, mut dwell) = (rows[0], rows[rows.len() - 1], Dwell::default());
    rows.iter().for_each(|row| dwell.follow(row.time_s, row.is_inside()));
    // A table may have fewer rows than its program had steps, so the dwell may have begun just before its first row.
    let entry = rows.array_windows().rfind(|[a, b]| !a.is_inside() && b.is_inside());
    let unseen_s = entry.map_or(0.0, |[a, b]| (b.time_s - a.time_s - STEP_S).max(0.0));
    let selected = |value: f64| dwell.has_lasted(dwell_s - unseen_s).then_some(value);
    let axis = (last.target - previous.target).normalize_or_zero();
    TrialScore {
        trial: first.trial,
        movement_time_s: selected((last.time_s - first.time_s - dwell_s).max(0.0)),
        dx: selected((last.cursor - last.target).dot(axis)),
        amplitude: selected((last.cursor - previous.cursor).dot(axis)),
    }
}

/// `None` for a sequence that never got past its first trial.
fn score_sequence(rows: &[RingRow], dwell_s: f64) -> Option<Sequence> {
    let trials: Vec<&[RingRow]> = rows.chunk_by(|a, b| a.trial == b.trial).collect();
    let steps = || trials.array_windows().map(|[previous, trial]| (&previous[previous.len() - 1], *trial));
    let by_trial: Vec<TrialScore> =
        steps().map(|(previous, trial)| score_trial(previous, trial, dwell_s)).collect();
    let (distance, width) =
        (mean(steps().map(|(previous, trial)| previous.target.distance(trial[0].target)))?, rows[0].width);
    let scatter = Summary::of(by_trial.iter().filter_map(|one| one.dx)).and_then(|all| all.sd);
    let effective_width = scatter.filter(|&sd| sd > LEAST_SCATTER).map(|sd| WIDTH_IN_SDS * sd);
    let amplitude =
        mean(by_trial.iter().filter_map(|one| one.amplitude)).filter(|&amplitude| amplitude > 0.0);
    let effective_id_bits =
        amplitude.zip(effective_width).map(|(amplitude, width)| (amplitude / width + 1.0).log2());
    let (id_bits, movement_time_s) =
        ((distance / width + 1.0).log2(), mean(by_trial.iter().filter_map(|one| one.movement_time_s)));
    let per_second = |bits: f64| movement_time_s.filter(|&time_s| time_s > 0.0).map(|time_s| bits / time_s);
    Some(Sequence {
        sequence: rows[0].sequence,
        distance,
        width,
        id_bits,
        effective_width,
        effective_id_bits,
        movement_time_s,
        effective_throughput_bps: effective_id_bits.and_then(per_second),
        nominal_throughput_bps: per_second(id_bits),
        by_trial,
    })
}

impl Sequence {
    /// Where selections have no scatter, as when there was only one, the nominal throughput stands in.
    pub fn net_throughput(&self) -> Option<Measured> {
        let completion =
            Measured::of_successes(self.by_trial.iter().map(|one| one.movement_time_s.is_some()))?;
        if completion.value == 0.0 {
            return Some(Measured::new(0.0).give_or_take(0.0, self.by_trial.len()));
        }
        let [effective, nominal, _] = self.measured();
        let throughput = effective.or(nominal)?;
        let error = |of: Measured| of.uncertainty.map_or(f64::NAN, |own| own.standard_error / of.value);
        let value = throughput.value * completion.value;
        Some(
            Measured::new(value)
                .give_or_take(value * error(throughput).hypot(error(completion)), self.by_trial.len()),
        )
    }

    /// Its effective throughput, nominal throughput and movement time, each with its standard error.
    pub fn measured(&self) -> [Option<Measured>; 3] {
        let time = Measured::of_trials(self.by_trial.iter().filter_map(|one| one.movement_time_s));
        let throughput = |value: Option<f64>, id_bits: Option<f64>, has_scatter: bool| {
            let (value, time, id_bits) = (value?, time?, id_bits?);
            let Some(own) = time.uncertainty else { return Some(Measured::new(value)) };
            // The logarithm of a sample SD has a standard error of 1 / √(2(n − 1)).
            let id_error =
                if has_scatter { 1.0 / (LN_2 * (2.0 * (own.trials - 1) as f64).sqrt()) } else { 0.0 };
            let share = (own.standard_error / time.value).hypot(id_error / id_bits);
            Some(Measured::new(value).give_or_take(value * share, own.trials))
        };
        [
            throughput(self.effective_throughput_bps, self.effective_id_bits, true),
            throughput(self.nominal_throughput_bps, Some(self.id_bits), false),
            time,
        ]
    }
}

pub fn score_ring(rows: &[RingRow], dwell_s: f64) -> RingScore {
    let sequences = rows.chunk_by(|a, b| a.sequence == b.sequence);
    let by_sequence: Vec<Sequence> = sequences.filter_map(|rows| score_sequence(rows, dwell_s)).collect();
    let over_sequences = |measure: fn(&Sequence) -> Option<f64>| mean(by_sequence.iter().filter_map(measure));
    let moves = || by_sequence.iter().flat_map(|sequence| &sequence.by_trial);
    RingScore {
        trials: moves().count(),
        completion_rate: mean(moves().map(|one| f64::from(one.movement_time_s.is_some()))),
        net_throughput_bps: over_sequences(|sequence| Some(sequence.net_throughput()?.value)),
        effective_throughput_bps: over_sequences(|sequence| sequence.effective_throughput_bps),
        nominal_throughput_bps: over_sequences(|sequence| sequence.nominal_throughput_bps),
        movement_time_s: over_sequences(|sequence| sequence.movement_time_s),
        dwell_s,
        by_sequence,
    }
}
