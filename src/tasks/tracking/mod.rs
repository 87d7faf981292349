//! Effort tracking (Lobov et al. 2015): mark the least and greatest effort, then follow a staircase.

mod report;
mod rules;
mod score;
#[cfg(feature = "gui")]
mod screen;

use self::rules::{Scheme, TrackingRow, TrackingSettings};
use self::score::{TrackingScore, score_tracking};
use crate::decode::LevelChannels;
use crate::tasks::prelude::*;

pub use rules::Tracking;

/// A measure of each hold and of the whole task, in which less is better.
const fn measure(key: &'static str, name: Message, unit: &'static str, decimals: usize) -> OutcomeMeasure {
    OutcomeMeasure::lower(key, name, unit, decimals).per_trial().with_tile(name)
}

impl Task for Tracking {
    const NAME: &str = "tracking";
    const TITLE: Message = msg!("stored-task-tracking");
    const AIM: Message = msg!("tracking-aim");
    const RULES_REVISION: Revision = Revision::newest_of(rules::REVISIONS);
    const SCORING_REVISION: Revision = Revision::newest_of(score::REVISIONS);

    const MEASURES: &[OutcomeMeasure] = &[
        measure("settling_time_s", msg!("tracking-settling-time"), "s", 1)
            .means("Until effort stayed near the target"),
        measure("settled_sd", msg!("tracking-unsteadiness"), "%", 0).means("SD of effort once settled"),
        measure("rms_error", msg!("tracking-rms-error"), "%", 0).means("RMS error of effort"),
        OutcomeMeasure::higher("gesture_share", msg!("tracking-time-in-gesture"), "%", 0)
            .means("Time in the required gesture")
            .per_trial()
            .with_tile(msg!("tracking-time-in-gesture")),
    ];

    type Settings = TrackingSettings;
    type Row = TrackingRow;
    type Score = TrackingScore;

    fn start(settings: &TrackingSettings, start: &StartParameters) -> Self {
        Self::new(settings.clone(), start.revision)
    }

    fn score(settings: &TrackingSettings, scoring: &Scoring) -> TrackingScore {
        score_tracking(scoring.trajectory.rows(), settings.gesture.is_some(), scoring.revision)
    }
}

impl Playable for Tracking {
    type Options = TrackingSettings;

    fn flags() -> Vec<Arg> {
        let scheme = arg!(--scheme <SCHEME> "Where tracking measures effort, by name or as 1 to 4 [default: all-channels]");
        let gesture = arg!(--gesture <GESTURE> "The gesture to hold in tracking");
        vec![scheme.value_parser(value_parser!(Scheme)), gesture.value_parser(Gesture::MOVEMENTS)]
    }

    fn apply_flags(given: &ArgMatches, options: &mut TrackingSettings) {
        options.scheme = given.get_one("scheme").copied().unwrap_or_default();
        options.gesture = given.get_one::<String>("gesture").map(|name| Gesture::new(name));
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
