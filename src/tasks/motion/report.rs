//! The Motion test in reports, exports and tables.

use super::rules::{Motion, MotionRow, MotionSettings};
use super::score::{MotionScore, measured, score_motion};
use crate::tasks::prelude::*;

impl StandardTest for Motion {
    type Scores = MotionScore;
    /// The gesture that was asked for, by the name that logs store.
    type Group = &'static str;

    const TERMS: &[GlossaryEntry] = &[(msg!("report-term-motion"), msg!("report-term-motion-meaning"))];
    const DESCRIPTION: &str = "Making one cued gesture at a time (Kuiken et al. 2009, JAMA 301, 619).";
    const RESULT_FILE: &str = "motion_tests.csv";
    const SKILL: Message = msg!("motion-skill");
    const GROUP_HEADING: Message = msg!("motion-part");
    const GRADED_BY_EFFORT: Option<&str> = None;

    fn outcomes(score: &MotionScore) -> OutcomeValues {
        measured(&score.by_trial, None).into()
    }

    fn groups(score: &MotionScore) -> Vec<(&'static str, OutcomeValues)> {
        let group = |gesture| (gesture, measured(&score.by_trial, Some(gesture)).into());
        score.by_gesture.iter().map(|one| group(one.gesture)).collect()
    }

    fn group_name(gesture: &&'static str) -> String {
        Gesture::new(gesture).in_words()
    }

    fn times_s(score: &MotionScore) -> Vec<Option<f64>> {
        score.by_trial.iter().map(|one| one.completion_time_s).collect()
    }

    fn method(
        MotionSettings { gestures, repetitions, needed_s, timeout_s, practice, .. }: &MotionSettings,
    ) -> String {
        format!(
            "In the Motion test (Kuiken et al. 2009), subjects made {} in random order, in {} for each decoder, after \
             {practice} for practice. A trial was completed by {needed_s} s of right decisions in all, within \
             {timeout_s} s of the first decision that was not rest.",
            count(gestures.len(), "gesture"),
            count(*repetitions, "block")
        )
    }

    fn gestures(settings: &MotionSettings) -> Option<Vec<Gesture>> {
        Some(settings.gestures.clone())
    }
}

impl Tabled for Motion {
    const TRIAL_COLUMNS: &[&[Column]] = &[columns! {
        "gesture", "", "The gesture asked for";
        "reaction_time_s", "s", "Until the first decision that is not rest";
    }];

    fn trial_values(scored: &ScoredLog<Self>, end: &TrialEnd) -> Value {
        to_json(scored.score.overall.by_trial.iter().find(|one| one.trial == end.trial))
    }

    fn score_table(reader: &mut TableReader) -> Result<TableScore> {
        let rows: Vec<MotionRow> = reader.rows()?;
        let held = trials(&rows).filter(|trial| trial[0].asked == trial[0].decided).count();
        if held > 0 {
            reader.warnings.push(format!(
                "{held} trial(s) begin in the gesture asked for, which counts only once it has been let go; \
                 if the table starts at each movement, put a row of rest before it"
            ).into());
        }
        Ok(TableScore::new(score_motion(&rows), scores_text::<Self>))
    }
}
