//! Scores of effort tracking (Lobov et al. 2015).

use statrs::statistics::Statistics;

use super::rules::TrackingRow;
use crate::tasks::prelude::*;

/// Effort has settled once it has stayed within `band` of its target for `for_s`.
pub struct Settling {
    pub band: f64,
    for_s: f64,
}

/// A row for each revision of the scoring. Stored logs are scored by their row, so add one and edit none.
pub const REVISIONS: &[Settling] = &[Settling { band: 0.1, for_s: 0.5 }];

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct HoldScore {
    #[serde(skip)]
    pub trial: u32,
    pub target: f64,
    pub settling_time_s: Option<f64>,
    pub settled_sd: Option<f64>,
    pub rms_error: Option<f64>,
    pub gesture_share: Option<f64>,
}

/// Errors are shares of the marked range. Settling time and SD are means over the holds that settled.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct TrackingScore {
    pub settling_time_s: Option<f64>,
    pub settled_sd: Option<f64>,
    pub rms_error: Option<f64>,
    /// The share of time in the required gesture; undefined where none was required.
    pub gesture_share: Option<f64>,
    pub holds: Vec<HoldScore>,
}

impl TrackingScore {
    pub fn settled_holds(&self) -> usize {
        self.holds.iter().filter(|hold| hold.settling_time_s.is_some()).count()
    }
}

fn defined(value: f64) -> Option<f64> {
    value.is_finite().then_some(value)
}

pub fn score_tracking(rows: &[TrackingRow], gesture_required: bool, revision: Revision) -> TrackingScore {
    let settling = revision.row_of(REVISIONS);
    let rms_error =
        |rows: &[TrackingRow]| defined(rows.iter().map(|row| row.effort - row.target).quadratic_mean());
    let gesture_share = |rows: &[TrackingRow]| {
        if gesture_required { defined(rows.iter().map(|row| f64::from(row.in_gesture)).mean()) } else { None }
    };
    let score_hold = |hold: &[TrackingRow]| {
        let near = |row: &TrackingRow| (row.effort - row.target).abs() <= settling.band;
        let settled =
            hold.windows(steps(settling.for_s) as usize).position(|stretch| stretch.iter().all(near));
        HoldScore {
            trial: hold[0].trial,
            target: hold[0].target,
            // The target changed one step before the hold's first row.
            settling_time_s: settled.map(|row| hold[row].time_s - hold[0].time_s + STEP_S),
            settled_sd: settled.and_then(|row| defined(hold[row..].iter().map(|row| row.effort).std_dev())),
            rms_error: rms_error(hold),
            gesture_share: gesture_share(hold),
        }
    };
    let holds: Vec<HoldScore> = trials(rows).map(score_hold).collect();
    TrackingScore {
        settling_time_s: defined(holds.iter().filter_map(|hold| hold.settling_time_s).mean()),
        settled_sd: defined(holds.iter().filter_map(|hold| hold.settled_sd).mean()),
        rms_error: rms_error(rows),
        gesture_share: gesture_share(rows),
        holds,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_hold_worked_out_on_paper() {
        // 1 s at no effort in the wrong gesture, then 4 s alternating 0.05 above and below the target.
        let row = |step: u32| TrackingRow {
            time_s: f64::from(step + 1) / 100.0,
            trial: 1,
            target: 0.5,
            effort: if step < 100 { 0.0 } else { 0.45 + 0.1 * f64::from(step % 2) },
            in_gesture: step >= 100,
        };
        let rows: Vec<_> = (0..500).map(row).collect();
        let score = score_tracking(&rows, true, Revision::FIRST);
        let close = |found: Option<f64>, expected: f64| {
            assert!((found.unwrap() - expected).abs() < 1e-9, "{found:?}")
        };
        close(score.settling_time_s, 1.01);
        close(score.settled_sd, 0.05 * (400.0_f64 / 399.0).sqrt());
        close(score.rms_error, (0.2 * 0.25 + 0.8 * 0.0025_f64).sqrt());
        close(score.gesture_share, 0.8);
        let never = score_tracking(&rows[..100], false, Revision::FIRST);
        assert_eq!((never.settling_time_s, never.gesture_share), (None, None));
        assert_eq!((score.settled_holds(), never.settled_holds()), (1, 0));
    }
}
