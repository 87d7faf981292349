//! The ring of targets of ISO 9241-411, with effective throughput.

#[cfg(feature = "gui")]
mod form;
mod report;
mod rules;
#[cfg(feature = "gui")]
mod scene;
mod score;
mod settings;
mod tables;
#[cfg(test)]
mod tests;

use self::rules::RingRow;
use self::score::RingScore;
use self::settings::RingSettings;
use crate::error::Result;
use crate::language::{Message, fault, msg};
use crate::signal::{Arm, Mapping, Revision};
use crate::task::{
    Compared, Diagonals, GameResult, Needs, NoFlags, Opening, OutcomeMeasure, Planning, Playable, Scoring,
    Task,
};
use crate::tasks::parts::standard::{StandardTest, TestScore};

pub use rules::Ring;

impl Task for Ring {
    const NAME: &str = "ring";
    const TITLE: Message = msg!("stored-task-ring");
    const AIM: Message = msg!("ring-aim");
    const RULES_REVISION: Revision = Revision::newest_of(rules::REVISIONS);
    const SCORING_REVISION: Revision = Revision::FIRST;
    const OUTCOMES: &[OutcomeMeasure] = &[
        OutcomeMeasure::NET_THROUGHPUT,
        OutcomeMeasure::COMPLETION_RATE,
        OutcomeMeasure::higher("effective_throughput_bps", msg!("outcome-effective-throughput"), "bit/s", 2)
            .of_completed_trials(),
        OutcomeMeasure::higher("nominal_throughput_bps", msg!("outcome-nominal-throughput"), "bit/s", 2)
            .of_completed_trials(),
        OutcomeMeasure::lower("movement_time_s", msg!("outcome-movement-time"), "s", 2).of_completed_trials(),
    ];

    type Settings = RingSettings;
    type Row = RingRow;
    type Score = TestScore<RingScore>;

    fn start(settings: &RingSettings, opening: &Opening) -> Self {
        Self::new(settings.clone(), opening.slots, opening.seed, opening.revision)
    }

    fn score(settings: &RingSettings, scoring: &Scoring) -> Self::Score {
        Self::score_by_decoder(settings, scoring)
    }

    fn game_result(_: &RingSettings, _: &Self::Score) -> Option<GameResult> {
        None
    }
}

impl Playable for Ring {
    const IS_GAME: bool = false;
    const COMPARED: Compared = Compared::Decoders;

    type Options = RingSettings;
    type Flags = NoFlags;

    fn apply_flags(_: NoFlags, _: &mut RingSettings) {}

    fn check(options: &RingSettings) -> Result<()> {
        if options.targets.is_multiple_of(2) {
            return Err(fault!("ring-even-targets"));
        }
        if options.dwell_s >= options.timeout_s {
            return Err(fault!("task-dwell-too-long"));
        }
        if options.diameters.iter().any(|diameter| options.widths.iter().any(|width| 2.0 * width > *diameter))
        {
            return Err(fault!("ring-too-small"));
        }
        Ok(())
    }

    fn needs(_: &RingSettings, arm: Arm) -> Needs {
        Needs { diagonals: Diagonals::Synthesised, ..Needs::proportional(Mapping::wrist(arm)) }
    }

    fn settings(options: RingSettings, _: &Planning) -> RingSettings {
        options
    }
}
