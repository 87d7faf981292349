//! The diamond test of diagonal movement (Lobov et al. 2016): join four points, once for each input.

mod report;
mod rules;
mod score;
#[cfg(feature = "gui")]
mod screen;

use self::rules::{DiamondRow, DiamondSettings};
use self::score::{DiamondScore, score_diamond};
use crate::tasks::prelude::*;

pub use rules::Diamond;

impl Task for Diamond {
    const NAME: &str = "diamond";
    const TITLE: Message = msg!("stored-task-diamond");
    const AIM: Message = msg!("diamond-aim");
    const RULES_REVISION: Revision = Revision::newest_of(rules::REVISIONS);

    const MEASURES: &[OutcomeMeasure] = &[score::TIME, score::LENGTH, score::PERFORMANCE];

    type Settings = DiamondSettings;
    type Row = DiamondRow;
    type Score = DiamondScore;

    fn start(settings: &DiamondSettings, start: &StartParameters) -> Self {
        Self::new(settings.clone(), start.slots, start.revision)
    }

    fn score(_: &DiamondSettings, scoring: &Scoring) -> DiamondScore {
        score_diamond(scoring.trajectory, scoring.slot_names)
    }
}

impl Playable for Diamond {
    const COMPARED: Compared = Compared::Inputs;

    type Options = DiamondSettings;

    fn needs(_: &DiamondSettings, arm: Arm) -> Needs {
        Needs { diagonals: Diagonals::Recorded, ..Needs::wrist(arm) }
    }

    fn settings(options: DiamondSettings, _: &Planning) -> DiamondSettings {
        options
    }
}
