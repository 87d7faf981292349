//! The position and orientation Fitts' test of Ameri et al. 2018.

#[cfg(feature = "gui")]
mod form;
mod report;
#[cfg(feature = "gui")]
mod results;
mod rules;
#[cfg(feature = "gui")]
mod scene;
mod score;
mod settings;
mod tables;

use self::rules::FittsRow;
use self::score::{FittsRules, FittsTestScore, score_fitts};
use self::settings::FittsSettings;
use crate::error::Result;
use crate::language::{Message, fault, msg};
use crate::signal::{Arm, Mapping, Revision};
use crate::task::{
    Compared, Diagonals, GameResult, Needs, NoFlags, Opening, OutcomeMeasure, Planning, Playable, Scoring,
    Task,
};

pub use rules::Fitts;

impl Task for Fitts {
    const NAME: &str = "fitts";
    const TITLE: Message = msg!("stored-task-fitts");
    const AIM: Message = msg!("fitts-aim");
    const RULES_REVISION: Revision = Revision::newest_of(rules::REVISIONS);
    const SCORING_REVISION: Revision = Revision::FIRST;

    const OUTCOMES: &[OutcomeMeasure] = &[
        OutcomeMeasure::NET_THROUGHPUT,
        OutcomeMeasure::COMPLETION_RATE,
        OutcomeMeasure::higher("throughput_bps", msg!("outcome-throughput"), "bit/s", 2)
            .of_completed_trials(),
        OutcomeMeasure::higher("throughput_no_dwell_bps", msg!("outcome-throughput-no-dwell"), "bit/s", 2)
            .of_completed_trials(),
        OutcomeMeasure::PATH_EFFICIENCY,
        OutcomeMeasure::OVERSHOOT,
    ];

    type Settings = FittsSettings;
    type Row = FittsRow;
    type Score = FittsTestScore;

    fn start(settings: &FittsSettings, opening: &Opening) -> Self {
        Self::new(settings.clone(), opening.slots, opening.seed, opening.revision)
    }

    fn score(settings: &FittsSettings, scoring: &Scoring) -> FittsTestScore {
        let rules = FittsRules { k: settings.k, dwell_s: settings.dwell_s, timeout_s: settings.timeout_s };
        FittsTestScore::of(scoring, |rows| score_fitts(rows, &rules))
    }

    fn game_result(_: &Self::Settings, _: &Self::Score) -> Option<GameResult> {
        None
    }
}

impl Playable for Fitts {
    const IS_GAME: bool = false;
    const COMPARED: Compared = Compared::Decoders;

    type Options = FittsSettings;
    type Flags = NoFlags;

    fn apply_flags(_: NoFlags, _: &mut FittsSettings) {}

    fn check(options: &FittsSettings) -> Result<()> {
        if options.dwell_s >= options.timeout_s {
            return Err(fault!("task-dwell-too-long"));
        }
        if options
            .distances
            .iter()
            .any(|distance| options.widths.iter().any(|width| width / 2.0 >= *distance))
        {
            return Err(fault!("fitts-starts-inside"));
        }
        Ok(())
    }

    fn needs(_: &FittsSettings, arm: Arm) -> Needs {
        Needs { diagonals: Diagonals::Recorded, ..Needs::proportional(Mapping::fitts(arm)) }
    }

    fn settings(options: FittsSettings, _: &Planning) -> FittsSettings {
        options
    }
}
