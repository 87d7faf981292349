//! The Motion test in reports and results.

use super::rules::{Motion, MotionRow};
use super::score::{MotionScore, measured, score_motion};
use super::settings::MotionSettings;
use crate::chart::words::count;
use crate::language::{Message, msg};
use crate::signal::Gesture;
use crate::tasks::parts::standard::StandardTest;
use crate::tasks::parts::{Column, Outcomes, Term, column};

impl StandardTest for Motion {
    type Figures = MotionScore;

    const TERMS: &[Term] = &[(msg!("report-term-motion"), msg!("report-term-motion-meaning"))];
    const DESCRIPTION: &str = "Making one cued gesture at a time (Kuiken et al. 2009, JAMA 301, 619).";
    const TABLE_FILE: &str = "motion_tests.csv";
    const COLUMNS: &[Column] = &[
        column(
            "completion_time_s",
            "/completion_time_s",
            "s",
            "From the first movement to enough right decisions; of successes",
        ),
        column(
            "selection_time_s",
            "/selection_time_s",
            "s",
            "From the first movement to the first right decision",
        ),
        column("accuracy", "/accuracy", "share", "Right decisions up to completion; of successes"),
    ];
    const SKILL: Message = msg!("motion-skill");
    const CHART: Message = msg!("motion-chart");
    const PART: Message = msg!("motion-part");
    const GRADED_BY_EFFORT: Option<&str> = None;

    fn figures(_: &MotionSettings, rows: &[MotionRow]) -> MotionScore {
        score_motion(rows)
    }

    fn outcomes(score: &MotionScore) -> Outcomes {
        measured(&score.by_trial, None).into()
    }

    fn parts(score: &MotionScore) -> Vec<(String, Outcomes)> {
        let gestures = score.by_gesture.iter().map(|one| one.gesture);
        gestures
            .map(|gesture| {
                (Gesture::new(gesture).in_words(), measured(&score.by_trial, Some(gesture)).into())
            })
            .collect()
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
