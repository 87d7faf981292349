//! The diamond test of diagonal movement (Lobov et al. 2016): join four points, once for each input.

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

use self::rules::{DiamondRow, DiamondSettings};
use self::score::{DiamondScore, score_diamond};
use crate::error::Result;
use crate::language::{Message, msg};
use crate::signal::{Arm, Revision};
use crate::task::{
    Compared, Diagonals, GameResult, Needs, NoFlags, Opening, Planning, Playable, Scoring, Task,
};

pub use rules::Diamond;

impl Task for Diamond {
    const NAME: &str = "diamond";
    const TITLE: Message = msg!("stored-task-diamond");
    const AIM: Message = msg!("diamond-aim");
    const RULES_REVISION: Revision = Revision::newest_of(rules::REVISIONS);
    const SCORING_REVISION: Revision = Revision::FIRST;

    type Settings = DiamondSettings;
    type Row = DiamondRow;
    type Score = DiamondScore;

    fn start(settings: &DiamondSettings, opening: &Opening) -> Self {
        Self::new(settings.clone(), opening.slots, opening.revision)
    }

    fn score(_: &DiamondSettings, scoring: &Scoring) -> DiamondScore {
        score_diamond(scoring.history, scoring.slot_names)
    }

    fn game_result(_: &Self::Settings, _: &Self::Score) -> Option<GameResult> {
        None
    }
}

impl Playable for Diamond {
    const IS_GAME: bool = false;
    const COMPARED: Compared = Compared::Inputs;

    type Options = DiamondSettings;
    type Flags = NoFlags;

    fn apply_flags(_: NoFlags, _: &mut DiamondSettings) {}

    fn check(_: &DiamondSettings) -> Result<()> {
        Ok(())
    }

    fn needs(_: &DiamondSettings, arm: Arm) -> Needs {
        Needs { diagonals: Diagonals::Recorded, ..Needs::wrist(arm) }
    }

    fn settings(options: DiamondSettings, _: &Planning) -> DiamondSettings {
        options
    }
}
