//! Glide: effort sets an owl's height, through gates and down to nests. `docs/arcade.md` gives the rules.

mod report;
mod rules;
mod score;
#[cfg(feature = "gui")]
mod screen;
#[cfg(test)]
mod tests;

use self::rules::GlideRow;
use self::score::{GlideScore, score_glide};
use crate::decode::SpeedLaw;
use crate::tasks::prelude::*;

pub use rules::Glide;

impl Task for Glide {
    const NAME: &str = "glide";
    const TITLE: Message = msg!("stored-task-glide");
    const AIM: Message = msg!("glide-aim");
    const RULES_REVISION: Revision = Revision::newest_of(rules::REVISIONS);
    const SCORING_REVISION: Revision = Revision::newest_of(score::REVISIONS);

    const OUTCOMES: &[OutcomeMeasure] = &[
        OutcomeMeasure::lower("height_error", msg!("outcome-height-error"), "%", 0)
            .means("Mean distance from the middle of a gate")
            .per_trial()
            .with_chart(msg!("glide-chart-height")),
        OutcomeMeasure::LET_GO
            .means("From the last gate to rest, less the decoder's delay")
            .with_chart(msg!("glide-chart-let-go")),
        OutcomeMeasure::SUCCESS_RATE.with_chart(msg!("glide-chart-success")),
    ];

    type Settings = ScrollerSettings;
    type Row = GlideRow;
    type Score = GlideScore;

    fn start(settings: &ScrollerSettings, start: &StartParameters) -> Self {
        Self::new(settings.clone(), start.mapping, start.seed, start.revision)
    }

    fn score(settings: &ScrollerSettings, scoring: &Scoring) -> GlideScore {
        let rows = scoring.trajectory.rows();
        let mut score = score_glide(rows, scoring.revision);
        score.tally.add_session(rows, settings, scoring.trajectory);
        score
    }

    fn game_result(settings: &ScrollerSettings, score: &GlideScore) -> Option<GameResult> {
        // It reports no uses of directions. With only two of them, it would distort the problem gesture.
        Some(score.tally.game_result(Self::PRIZES, settings, Vec::new()))
    }
}

impl Playable for Glide {
    const IS_GAME: bool = true;

    type Options = NoOptions;

    /// The law of Ameri et al. scales each gesture by its own maximum, so a weak one flies as high as a
    /// strong one.
    fn needs(_: &NoOptions, arm: Arm) -> Needs {
        // The highest gate is at a speed of 0.75 × 0.8, which takes an effort of 0.2 + 0.8 × that.
        Needs { law: SpeedLaw::Fitts, two_gestures_at_most: true, most_effort: 0.68, ..Needs::wrist(arm) }
    }

    fn settings(_: NoOptions, planning: &Planning) -> ScrollerSettings {
        ScrollerSettings::planned(planning)
    }

    fn carry_over(settings: &mut ScrollerSettings, earlier: &CarryOver) {
        settings.carry_over(earlier);
        // Its two movements take turns, so neither is practised more than the other.
        settings.focus = None;
    }
}
