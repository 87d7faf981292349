//! Rhythm: notes come down a lane for each gesture, in time with the music. `docs/arcade.md` gives the rules.

mod chart;
#[cfg(feature = "gui")]
mod form;
mod report;
#[cfg(feature = "gui")]
mod results;
mod rules;
#[cfg(feature = "gui")]
mod scene;
mod score;
mod tables;
#[cfg(test)]
mod tests;

use self::score::{RhythmScore, score_rhythm};
use crate::analysis::stats::Measured;
use crate::error::Result;
use crate::language::{Message, msg};
use crate::signal::{Arm, Revision};
use crate::task::{
    CarryOver, Compared, GameResult, Moment, Needs, NoFlags, NoOptions, Opening, OutcomeMeasure, Planning,
    Playable, RoundSettings, Scoring, Tally, Task,
};
use crate::tasks::parts::round::RoundGame;

pub use rules::Rhythm;

impl Task for Rhythm {
    const NAME: &str = "rhythm";
    const TITLE: Message = msg!("stored-task-rhythm");
    const AIM: Message = msg!("rhythm-aim");
    const RULES_REVISION: Revision = Revision::newest_of(chart::REVISIONS);
    const SCORING_REVISION: Revision = Revision::newest_of(score::REVISIONS);

    const OUTCOMES: &[OutcomeMeasure] = &[
        OutcomeMeasure::lower("timing_error_s", msg!("outcome-timing-error"), "ms", 0),
        OutcomeMeasure::lower("let_go_s", msg!("outcome-time-to-let-go"), "s", 2),
        OutcomeMeasure::SUCCESS_RATE,
    ];

    type Settings = RoundSettings;
    type Row = Moment;
    type Score = RhythmScore;

    fn start(settings: &RoundSettings, opening: &Opening) -> Self {
        Self::new(settings.clone(), opening.mapping, opening.seed, opening.revision)
    }

    fn score(settings: &RoundSettings, scoring: &Scoring) -> RhythmScore {
        let rows = scoring.history.rows();
        let mut score = score_rhythm(rows, scoring.revision);
        score.tally.add_session(rows, settings, scoring.history);
        score
    }

    fn game_result(settings: &RoundSettings, score: &RhythmScore) -> Option<GameResult> {
        Some(score.tally.game_result(Self::PRIZES.text(), settings.duration_s, score.uses.clone()))
    }
}

impl Playable for Rhythm {
    const IS_GAME: bool = true;
    const COMPARED: Compared = Compared::Nothing;

    type Options = NoOptions;
    type Flags = NoFlags;

    fn apply_flags(_: NoFlags, _: &mut NoOptions) {}

    fn check(_: &NoOptions) -> Result<()> {
        Ok(())
    }

    fn needs(_: &NoOptions, arm: Arm) -> Needs {
        Needs::wrist(arm)
    }

    fn settings(_: NoOptions, planning: &Planning) -> RoundSettings {
        RoundSettings::planned(planning)
    }

    fn carry_over(settings: &mut RoundSettings, earlier: &CarryOver) {
        settings.carry_over(earlier);
    }
}

impl RoundGame for Rhythm {
    const PRIZES: Message = msg!("rhythm-prizes");
    const TRAINED: [Message; 2] = [msg!("rhythm-timing-meaning"), msg!("rhythm-let-go-meaning")];

    fn tally(score: &RhythmScore) -> &Tally {
        &score.tally
    }

    fn trained(score: &RhythmScore) -> [Option<Measured>; 2] {
        let trials = || score.by_trial.iter();
        [
            Measured::of_trials(trials().filter_map(|trial| trial.timing_s.map(f64::abs))),
            Measured::of_trials(trials().filter_map(|trial| trial.let_go_s)),
        ]
    }
}
