//! Effort tracking (Lobov et al. 2015): mark the least and greatest effort, then follow a staircase.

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

use self::rules::TrackingRow;
use self::score::{TrackingScore, score_tracking};
use self::settings::{Scheme, TrackingSettings};
use crate::decode::LevelChannels;
use crate::error::Result;
use crate::language::{Message, msg};
use crate::signal::{Arm, Gesture, Revision};
use crate::task::{Compared, GameResult, Needs, Opening, Planning, Playable, Scoring, Task, check_movement};

pub use rules::Tracking;

impl Task for Tracking {
    const NAME: &str = "tracking";
    const TITLE: Message = msg!("stored-task-tracking");
    const AIM: Message = msg!("tracking-aim");
    const RULES_REVISION: Revision = Revision::newest_of(rules::REVISIONS);
    const SCORING_REVISION: Revision = Revision::newest_of(score::REVISIONS);

    type Settings = TrackingSettings;
    type Row = TrackingRow;
    type Score = TrackingScore;

    fn start(settings: &TrackingSettings, opening: &Opening) -> Self {
        Self::new(settings.clone(), opening.revision)
    }

    fn score(settings: &TrackingSettings, scoring: &Scoring) -> TrackingScore {
        score_tracking(scoring.history.rows(), settings.gesture.is_some(), scoring.revision)
    }

    fn game_result(_: &Self::Settings, _: &Self::Score) -> Option<GameResult> {
        None
    }
}

#[derive(clap::Args)]
pub struct TrackingFlags {
    /// Where tracking measures effort, by name or as 1 to 4 [default: all-channels]
    #[arg(long)]
    scheme: Option<Scheme>,
    /// The gesture to hold in tracking
    #[arg(long, value_parser = Gesture::MOVEMENTS)]
    gesture: Option<String>,
}

impl Playable for Tracking {
    const IS_GAME: bool = false;
    const COMPARED: Compared = Compared::Nothing;

    type Options = TrackingSettings;
    type Flags = TrackingFlags;

    fn apply_flags(flags: TrackingFlags, options: &mut TrackingSettings) {
        options.scheme = flags.scheme.unwrap_or_default();
        options.gesture = flags.gesture.as_deref().map(Gesture::new);
    }

    fn check(options: &TrackingSettings) -> Result<()> {
        options.gesture.as_ref().map_or(Ok(()), check_movement)
    }

    fn needs(options: &TrackingSettings, arm: Arm) -> Needs {
        let level_channels = match options.scheme {
            Scheme::SpareChannel => LevelChannels::Last,
            Scheme::StrongestChannel => LevelChannels::StrongestInGesture,
            Scheme::SecondSource | Scheme::AllChannels => LevelChannels::All,
        };
        Needs {
            any_gesture_will_do: true,
            extra_gestures: Vec::from_iter(options.gesture.clone()),
            level_channels,
            second_source: options.scheme == Scheme::SecondSource,
            ..Needs::wrist(arm)
        }
    }

    fn settings(options: TrackingSettings, _: &Planning) -> TrackingSettings {
        options
    }
}
