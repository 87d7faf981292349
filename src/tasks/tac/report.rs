//! The TAC test in reports, exports and tables.

use super::rules::{Tac, TacSettings};
use super::score::{TacScore, measured, score_tac};
use crate::tasks::prelude::*;

impl StandardTest for Tac {
    type Scores = TacScore;
    /// The number of joints that a posture needs.
    type Group = usize;

    const TERMS: &[GlossaryEntry] = &[(msg!("report-term-tac"), msg!("report-term-tac-meaning"))];
    const DESCRIPTION: &str =
        "Bringing a drawn hand to a posture (Simon et al. 2011, J Rehabil Res Dev 48, 619).";
    const RESULT_FILE: &str = "tac_tests.csv";
    const SKILL: Message = msg!("tac-skill");
    const GROUP_HEADING: Message = msg!("tac-part");

    fn outcomes(score: &TacScore) -> OutcomeValues {
        measured(score.by_trial.iter()).into()
    }

    fn groups(score: &TacScore) -> Vec<(usize, OutcomeValues)> {
        let group =
            |joints| (joints, measured(score.by_trial.iter().filter(|one| one.joints == joints)).into());
        BTreeSet::from_iter(score.by_trial.iter().map(|one| one.joints)).into_iter().map(group).collect()
    }

    fn group_name(joints: &usize) -> String {
        tr!("report-tac-joints", count = joints)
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

impl Tabled for Tac {
    const TRIAL_COLUMNS: &[&[Column]] = &[columns! {
        "joints", "", "How many joints the posture needs";
        "reaction_time_s", "s", "Until the first movement";
        "overshoots", "", "Exits from the posture";
    }];

    fn trial_values(scored: &ScoredLog<Self>, end: &TrialEnd) -> Value {
        to_json(scored.score.overall.by_trial.iter().find(|one| one.trial == end.trial))
    }

    fn score_table(reader: &mut TableReader) -> Result<TableScore> {
        Ok(TableScore::new(score_tac(&reader.rows()?), scores_text::<Self>))
    }
}
