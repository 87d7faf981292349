//! Glide: effort sets an owl's height, through gates and down to nests. `docs/arcade.md` gives the rules.

#[cfg(feature = "gui")]
mod form;
mod report;
#[cfg(feature = "gui")]
mod results;
mod row;
mod rules;
#[cfg(feature = "gui")]
mod scene;
mod score;
mod tables;
#[cfg(test)]
mod tests;

use self::row::GlideRow;
use self::score::{GlideScore, score_glide};
use crate::analysis::stats::Measured;
use crate::decode::SpeedLaw;
use crate::error::Result;
use crate::language::{Message, msg};
use crate::signal::{Arm, Revision};
use crate::task::{
    CarryOver, Compared, GameResult, Needs, NoFlags, NoOptions, Opening, OutcomeMeasure, Planning, Playable,
    RoundSettings, Scoring, Tally, Task,
};
use crate::tasks::parts::round::RoundGame;

pub use rules::Glide;

impl Task for Glide {
    const NAME: &str = "glide";
    const TITLE: Message = msg!("stored-task-glide");
    const AIM: Message = msg!("glide-aim");
    const RULES_REVISION: Revision = Revision::newest_of(rules::REVISIONS);
    const SCORING_REVISION: Revision = Revision::newest_of(score::REVISIONS);

    const OUTCOMES: &[OutcomeMeasure] = &[
        OutcomeMeasure::lower("height_error", msg!("outcome-height-error"), "%", 0),
        OutcomeMeasure::lower("let_go_s", msg!("outcome-time-to-let-go"), "s", 2),
        OutcomeMeasure::SUCCESS_RATE,
    ];

    type Settings = RoundSettings;
    type Row = GlideRow;
    type Score = GlideScore;

    fn start(settings: &RoundSettings, opening: &Opening) -> Self {
        Self::new(settings.clone(), opening.mapping, opening.seed, opening.revision)
    }

    fn score(settings: &RoundSettings, scoring: &Scoring) -> GlideScore {
        let rows = scoring.history.rows();
        let mut score = score_glide(rows, scoring.revision);
        score.tally.add_session(rows, settings, scoring.history);
        score
    }

    fn game_result(settings: &RoundSettings, score: &GlideScore) -> Option<GameResult> {
        // It uses two directions at most, which would make the others look worse beside them.
        Some(score.tally.game_result(Self::PRIZES.text(), settings.duration_s, Vec::new()))
    }
}

impl Playable for Glide {
    const IS_GAME: bool = true;
    const COMPARED: Compared = Compared::Nothing;

    type Options = NoOptions;
    type Flags = NoFlags;

    fn apply_flags(_: NoFlags, _: &mut NoOptions) {}

    fn check(_: &NoOptions) -> Result<()> {
        Ok(())
    }

    /// Under Ameri's law each gesture's effort is measured against its own, so a weak one flies as high as a strong one.
    fn needs(_: &NoOptions, arm: Arm) -> Needs {
        // The highest gate is at a speed of 0.75 × 0.8, which takes an effort of 0.2 + 0.8 × that.
        Needs { law: SpeedLaw::Fitts, two_gestures_at_most: true, most_effort: 0.68, ..Needs::wrist(arm) }
    }

    fn settings(_: NoOptions, planning: &Planning) -> RoundSettings {
        RoundSettings::planned(planning)
    }

    fn carry_over(settings: &mut RoundSettings, earlier: &CarryOver) {
        settings.carry_over(earlier);
        // Its two movements take turns, so neither is practised more than the other.
        settings.focus = None;
    }
}

impl RoundGame for Glide {
    const PRIZES: Message = msg!("glide-prizes");
    const TRAINED: [Message; 2] = [msg!("glide-height-error-meaning"), msg!("glide-let-go-meaning")];

    fn tally(score: &GlideScore) -> &Tally {
        &score.tally
    }

    fn trained(score: &GlideScore) -> [Option<Measured>; 2] {
        let trials = || score.by_trial.iter();
        [
            Measured::of_trials(trials().filter_map(|trial| trial.height_error)),
            Measured::of_trials(trials().filter_map(|trial| trial.let_go_s)),
        ]
    }
}
