//! Scores of the position and orientation Fitts' test (Ameri et al. 2018).

use super::rules::{FittsRow, FittsSettings};
use crate::tasks::prelude::*;

/// tan 22.5°: halfway between an axis and a diagonal.
const COMBINED_SLOPE: f64 = std::f64::consts::SQRT_2 - 1.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct FittsRules {
    /// The exponent of the width in the index of difficulty; 1 gives Shannon's form.
    pub k: f64,
    pub dwell_s: f64,
    pub timeout_s: f64,
}

impl FittsRules {
    pub fn of(&FittsSettings { k, dwell_s, timeout_s, .. }: &FittsSettings) -> Self {
        Self { k, dwell_s, timeout_s }
    }

    /// The Shannon–Welford index of difficulty (eq. 2).
    pub fn id_bits(&self, distance: f64, width: f64) -> f64 {
        ((width + distance) / width.powf(self.k)).log2()
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct FittsScore {
    #[serde(flatten)]
    pub all: FittsMeans,

    /// Mean time in seconds against ID.
    pub fit: Option<Fit>,
    pub by_id: Vec<IdTime>,
    /// Targets that need one movement.
    pub single: FittsMeans,
    /// Targets that need a move and a turn.
    pub combined: FittsMeans,
    pub by_target: Vec<TargetResult>,
    pub rules: FittsRules,
}

/// The means over some or all of the targets.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct FittsMeans {
    pub targets: usize,
    pub completion_rate: Option<f64>,
    /// The same as `throughput_bps` but over all targets, with each that was not acquired counted as 0 bit/s.
    pub net_throughput_bps: Option<f64>,
    /// The mean of ID / time over acquired targets, the dwell included in the time.
    pub throughput_bps: Option<f64>,
    pub throughput_no_dwell_bps: Option<f64>,
    pub path_efficiency: Option<f64>,
    /// Exits from the target, as a mean over all targets.
    pub overshoot: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct IdTime {
    /// Rounded to two decimals.
    pub id_bits: f64,
    pub mean_time_s: f64,
    /// Acquired targets only.
    pub targets: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct TargetResult {
    pub trial: u32,
    pub distance: f64,
    pub width: f64,
    pub id_bits: f64,
    pub combined: bool,
    /// From appearance to acquisition, or `None` for a target that was not acquired.
    pub time_s: Option<f64>,
    pub path_efficiency: Option<f64>,
    pub overshoots: u32,
}

pub type FittsTestScore = TestScore<FittsScore>;

pub fn score_fitts(rows: &[FittsRow], rules: &FittsRules) -> FittsScore {
    let trials = rows.chunk_by(|a, b| a.trial == b.trial);
    FittsScore::of(trials.map(|trial| score_target(trial, rules)).collect(), rules)
}

impl FittsScore {
    /// Pools targets that were scored under the same rules.
    pub fn of(by_target: Vec<TargetResult>, rules: &FittsRules) -> Self {
        let means =
            |keep: fn(&TargetResult) -> bool| FittsMeans::of(by_target.iter().filter(|t| keep(t)), rules);

        let by_id = times_by_id(&by_target);
        Self {
            all: means(|_| true),
            fit: Fit::of(&by_id.iter().map(|at| (at.id_bits, at.mean_time_s)).collect::<Vec<_>>()),
            by_id,
            single: means(|target| !target.combined),
            combined: means(|target| target.combined),
            by_target,
            rules: *rules,
        }
    }
}

impl TargetResult {
    pub fn net_throughput_bps(&self) -> f64 {
        self.throughput_bps(0.0).unwrap_or(0.0)
    }

    /// The throughput after `less_s` is taken off the time.
    pub fn throughput_bps(&self, less_s: f64) -> Option<f64> {
        let moving_s = self.time_s? - less_s;
        (moving_s > TIME_TOLERANCE_S).then(|| self.id_bits / moving_s)
    }
}

impl FittsMeans {
    pub fn of<'a>(targets: impl Iterator<Item = &'a TargetResult> + Clone, rules: &FittsRules) -> Self {
        let throughput_bps =
            |less_s| mean(targets.clone().filter_map(|target| target.throughput_bps(less_s)));
        Self {
            targets: targets.clone().count(),
            completion_rate: mean(targets.clone().map(|target| f64::from(target.time_s.is_some()))),
            net_throughput_bps: mean(targets.clone().map(TargetResult::net_throughput_bps)),
            throughput_bps: throughput_bps(0.0),
            throughput_no_dwell_bps: throughput_bps(rules.dwell_s),
            path_efficiency: mean(targets.clone().filter_map(|target| target.path_efficiency)),
            overshoot: mean(targets.clone().map(|target| f64::from(target.overshoots))),
        }
    }
}

fn score_target(rows: &[FittsRow], rules: &FittsRules) -> TargetResult {
    let first = rows[0];
    let offset: Vec2 = (first.target - first.cursor).abs();
    let mut result = TargetResult {
        trial: first.trial,
        distance: offset.length(),
        width: first.width,
        id_bits: rules.id_bits(offset.length(), first.width),
        combined: offset.min_element() > COMBINED_SLOPE * offset.max_element(),
        time_s: None,
        path_efficiency: None,
        overshoots: 0,
    };
    let (mut dwell, mut path, mut cursor) = (Dwell::default(), 0.0, first.cursor);
    for row in rows.iter().take_while(|row| row.time_s - first.time_s <= rules.timeout_s + TIME_TOLERANCE_S) {
        path += row.cursor.distance(cursor);
        cursor = row.cursor;
        dwell.follow(row.time_s, cursor.distance(row.target) < row.width / 2.0);
        if dwell.has_lasted(rules.dwell_s) {
            result.time_s = Some(row.time_s - first.time_s);
            result.path_efficiency = (path > 0.0).then(|| cursor.distance(first.cursor) / path);
            break;
        }
    }
    TargetResult { overshoots: dwell.exits, ..result }
}

fn times_by_id(targets: &[TargetResult]) -> Vec<IdTime> {
    let mut times_s: BTreeMap<i64, Vec<f64>> = BTreeMap::new();
    for target in targets {
        times_s.entry((target.id_bits * 100.0).round() as i64).or_default().extend(target.time_s);
    }
    let summed = |(hundredths, times_s): (i64, Vec<f64>)| {
        Some(IdTime {
            id_bits: hundredths as f64 / 100.0,
            targets: times_s.len(),
            mean_time_s: mean(times_s)?,
        })
    };
    times_s.into_iter().filter_map(summed).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn usual() -> FittsRules {
        FittsRules::of(&FittsSettings::default())
    }

    /// Rows 10 ms apart for 20 s, towards a target at (1, 0) of width 0.2.
    fn score(x_at_step: impl Fn(u32) -> f64) -> FittsScore {
        let row = |step| FittsRow {
            time_s: 7.3 + f64::from(step) * 0.01,
            trial: 1,
            cursor: Vec2::new(x_at_step(step), 0.0),
            target: Vec2::X,
            width: 0.2,
        };
        score_fitts(&(0..2000).map(row).collect::<Vec<_>>(), &usual())
    }

    #[test]
    fn the_indices_of_difficulty_are_those_of_table_1() {
        let table = [(1.0, 0.10, 1.80), (1.0, 0.15, 1.57), (1.0, 0.25, 1.32)];
        for (distance, width, id_bits) in
            table.into_iter().chain([(0.5, 0.10, 0.92), (0.5, 0.15, 0.75), (0.5, 0.25, 0.59)])
        {
            // The paper rounds 0.58496 up, by way of 0.585.
            assert!((usual().id_bits(distance, width) - id_bits).abs() < 0.0051);
        }
    }

    #[test]
    fn an_exit_restarts_the_dwell_and_counts_as_an_overshoot() {
        let score = score(|step| match step {
            0..50 => 0.0,
            100..150 => 1.5,
            _ => 1.0,
        });
        assert!((score.by_target[0].time_s.unwrap() - 2.5).abs() < 1e-9);
        assert_eq!((score.all.overshoot, score.all.path_efficiency), (Some(1.0), Some(0.5)));
        assert_eq!((score.single.targets, score.combined.completion_rate), (1, None));
    }

    #[test]
    fn a_time_out_lowers_the_net_throughput_and_not_the_papers() {
        // The target is entered at 1 s and acquired at 2 s. Its ID is log2(1.2 / √0.2) = 1.424 bits.
        let [hit, missed] = [100, 1900].map(|entry| score(|step| f64::from(step >= entry)).by_target[0]);
        let both = FittsScore::of(vec![hit, missed, missed, missed], &usual());
        assert!((both.all.throughput_bps.unwrap() - 0.712).abs() < 1e-3);
        assert!((both.all.net_throughput_bps.unwrap() - 0.178).abs() < 1e-3);
        assert_eq!(FittsScore::of(vec![missed], &usual()).all.net_throughput_bps, Some(0.0));
    }

    #[test]
    fn the_dwell_must_end_within_the_time_out() {
        assert_eq!(score(|step| f64::from(step >= 1400)).all.completion_rate, Some(1.0));
        let late = score(|step| f64::from(step >= 1401));
        assert_eq!((late.all.completion_rate, late.all.throughput_bps, late.fit), (Some(0.0), None, None));
    }
}
