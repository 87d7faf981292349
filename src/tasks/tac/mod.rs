//! The Target Achievement Control test of Simon et al. 2011.

#[cfg(feature = "gui")]
mod form;
#[cfg(feature = "gui")]
mod hand;
mod report;
mod rules;
#[cfg(feature = "gui")]
mod scene;
mod score;
mod settings;
mod tables;
#[cfg(test)]
mod tests;

use self::rules::TacRow;
use self::score::TacScore;
use self::settings::{Joint, TacSettings};
use crate::error::Result;
use crate::language::{Message, fault, msg};
use crate::signal::{Arm, Revision, distinct};
use crate::task::{Compared, GameResult, Needs, Opening, OutcomeMeasure, Planning, Playable, Scoring, Task};
use crate::tasks::parts::standard::{StandardTest, TestScore};

pub use rules::Tac;

impl Task for Tac {
    const NAME: &str = "tac";
    const TITLE: Message = msg!("stored-task-tac");
    const AIM: Message = msg!("tac-aim");
    const RULES_REVISION: Revision = Revision::newest_of(rules::REVISIONS);
    const SCORING_REVISION: Revision = Revision::FIRST;
    const OUTCOMES: &[OutcomeMeasure] = &[
        OutcomeMeasure::COMPLETION_TIME,
        OutcomeMeasure::COMPLETION_RATE,
        OutcomeMeasure::SELECTION_TIME,
        OutcomeMeasure::PATH_EFFICIENCY,
        OutcomeMeasure::OVERSHOOT,
    ];

    type Settings = TacSettings;
    type Row = TacRow;
    type Score = TestScore<TacScore>;

    fn start(settings: &TacSettings, opening: &Opening) -> Self {
        Self::new(settings.clone(), opening.slots, opening.seed, opening.revision)
    }

    fn score(settings: &TacSettings, scoring: &Scoring) -> Self::Score {
        Self::score_by_decoder(settings, scoring)
    }

    fn game_result(_: &TacSettings, _: &Self::Score) -> Option<GameResult> {
        None
    }
}

#[derive(clap::Args)]
pub struct TacFlags {
    /// For tac: the joints that move, with commas between [default: wrist,forearm]
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    joints: Vec<Joint>,
}

impl Playable for Tac {
    const IS_GAME: bool = false;
    const COMPARED: Compared = Compared::Decoders;
    const NEEDS_EMG: bool = true;

    type Options = TacSettings;
    type Flags = TacFlags;

    fn apply_flags(flags: TacFlags, options: &mut TacSettings) {
        if !flags.joints.is_empty() {
            options.joints = flags.joints;
        }
    }

    fn check(options: &TacSettings) -> Result<()> {
        if options.joints.is_empty() || distinct(&options.joints).len() < options.joints.len() {
            return Err(fault!("tac-joint-list"));
        }
        if options.postures().is_empty() {
            return Err(fault!("tac-too-few-joints"));
        }
        if options.hold_s >= options.timeout_s {
            return Err(fault!("tac-hold-too-long"));
        }
        if options.tolerance_deg >= options.distance_deg {
            return Err(fault!("tac-starts-within"));
        }
        Ok(())
    }

    fn needs(options: &TacSettings, arm: Arm) -> Needs {
        Needs::named(options.gestures(), arm)
    }

    fn settings(options: TacSettings, _: &Planning) -> TacSettings {
        options
    }
}
