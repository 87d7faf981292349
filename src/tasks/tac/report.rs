//! The TAC test in reports and results.

use std::collections::BTreeSet;

use super::rules::{Tac, TacRow};
use super::score::{TacScore, measured, score_tac};
use super::settings::TacSettings;
use crate::chart::words::count;
use crate::language::{Message, msg, tr};
use crate::signal::{Gesture, in_words};
use crate::tasks::parts::standard::StandardTest;
use crate::tasks::parts::{Column, Outcomes, Term, column};

impl StandardTest for Tac {
    type Figures = TacScore;

    const TERMS: &[Term] = &[(msg!("report-term-tac"), msg!("report-term-tac-meaning"))];
    const DESCRIPTION: &str =
        "Bringing a drawn hand to a posture (Simon et al. 2011, J Rehabil Res Dev 48, 619).";
    const TABLE_FILE: &str = "tac_tests.csv";
    const COLUMNS: &[Column] = &[
        column(
            "completion_time_s",
            "/completion_time_s",
            "s",
            "From the first movement, less the hold; of successes",
        ),
        column(
            "selection_time_s",
            "/selection_time_s",
            "s",
            "From the first movement to the first wanted one",
        ),
        column(
            "path_efficiency",
            "/path_efficiency",
            "share",
            "Straight distance / path length; of successes",
        ),
        column("overshoot", "/overshoot", "", "Mean exits from a posture"),
    ];
    const SKILL: Message = msg!("tac-skill");
    const CHART: Message = msg!("tac-chart");
    const PART: Message = msg!("tac-part");

    fn figures(_: &TacSettings, rows: &[TacRow]) -> TacScore {
        score_tac(rows)
    }

    fn outcomes(score: &TacScore) -> Outcomes {
        measured(score.by_trial.iter()).into()
    }

    fn parts(score: &TacScore) -> Vec<(String, Outcomes)> {
        let part = |joints: usize| {
            (
                tr!("report-tac-joints", count = joints),
                measured(score.by_trial.iter().filter(|one| one.joints == joints)).into(),
            )
        };
        BTreeSet::from_iter(score.by_trial.iter().map(|one| one.joints)).into_iter().map(part).collect()
    }

    fn times_s(score: &TacScore) -> Vec<Option<f64>> {
        score.by_trial.iter().map(|one| one.completion_time_s).collect()
    }

    fn method(settings: &TacSettings) -> String {
        let TacSettings { distance_deg, tolerance_deg, hold_s, timeout_s, speed_deg_s, practice, .. } =
            settings;
        format!(
            "In the Target Achievement Control test (Simon et al. 2011), subjects controlled a drawn hand's {}, at up \
             to {speed_deg_s}°/s, guided by a gauge for each joint. With each decoder they matched {}, after \
             {practice} for practice. A joint that was needed lay {distance_deg}° away, and all had to stay within \
             ±{tolerance_deg}° for {hold_s} s. The time limit was {timeout_s} s for each joint needed.",
            in_words(&Vec::from_iter(settings.joints.iter().map(|joint| joint.movement()))),
            count(settings.postures().len() * settings.repetitions, "posture"),
        )
    }

    fn gestures(settings: &TacSettings) -> Option<Vec<Gesture>> {
        Some(settings.gestures())
    }
}
