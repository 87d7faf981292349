//! The Motion test of Kuiken et al. 2009.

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

use self::rules::MotionRow;
use self::score::MotionScore;
use self::settings::MotionSettings;
use crate::error::Result;
use crate::language::{Message, fault, msg};
use crate::signal::{Arm, Gesture, Revision, distinct};
use crate::task::{
    Compared, GameResult, Needs, Opening, OutcomeMeasure, Planning, Playable, Scoring, Task, check_movement,
};
use crate::tasks::parts::standard::{StandardTest, TestScore};

pub use rules::Motion;

impl Task for Motion {
    const NAME: &str = "motion";
    const TITLE: Message = msg!("stored-task-motion");
    const AIM: Message = msg!("motion-aim");
    const RULES_REVISION: Revision = Revision::newest_of(rules::REVISIONS);
    const SCORING_REVISION: Revision = Revision::FIRST;
    const OUTCOMES: &[OutcomeMeasure] = &[
        OutcomeMeasure::COMPLETION_TIME,
        OutcomeMeasure::COMPLETION_RATE,
        OutcomeMeasure::SELECTION_TIME,
        OutcomeMeasure::higher("accuracy", msg!("outcome-right-decisions"), "%", 0),
    ];

    type Settings = MotionSettings;
    type Row = MotionRow;
    type Score = TestScore<MotionScore>;

    fn start(settings: &MotionSettings, opening: &Opening) -> Self {
        Self::new(settings.clone(), opening.slots, opening.seed, opening.revision)
    }

    fn score(settings: &MotionSettings, scoring: &Scoring) -> Self::Score {
        Self::score_by_decoder(settings, scoring)
    }

    fn game_result(_: &MotionSettings, _: &Self::Score) -> Option<GameResult> {
        None
    }
}

#[derive(clap::Args)]
pub struct MotionFlags {
    /// For motion: the gestures to ask for, with commas between [default: all but radial and ulnar]
    #[arg(long, value_name = "LIST", value_delimiter = ',', value_parser = Gesture::MOVEMENTS)]
    motions: Vec<String>,
}

impl Playable for Motion {
    const IS_GAME: bool = false;
    const COMPARED: Compared = Compared::Decoders;
    const NEEDS_EMG: bool = true;

    type Options = MotionSettings;
    type Flags = MotionFlags;

    fn apply_flags(flags: MotionFlags, options: &mut MotionSettings) {
        if !flags.motions.is_empty() {
            options.gestures = flags.motions.iter().map(|name| Gesture::new(name)).collect();
        }
    }

    fn check(options: &MotionSettings) -> Result<()> {
        options.gestures.iter().try_for_each(check_movement)?;
        if options.gestures.is_empty() || distinct(&options.gestures).len() < options.gestures.len() {
            return Err(fault!("motion-gesture-list"));
        }
        if options.needed_s >= options.timeout_s {
            return Err(fault!("motion-hold-too-long"));
        }
        Ok(())
    }

    fn needs(options: &MotionSettings, arm: Arm) -> Needs {
        Needs::named(options.gestures.clone(), arm)
    }

    fn settings(options: MotionSettings, _: &Planning) -> MotionSettings {
        options
    }
}
