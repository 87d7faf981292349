//! The position and orientation Fitts' test of Ameri et al. 2018.

mod figures;
mod report;
#[cfg(feature = "gui")]
mod results;
mod rules;
mod score;
#[cfg(feature = "gui")]
mod screen;
mod study;

use self::rules::{FittsRow, FittsSettings};
use self::score::{FittsRules, FittsTestScore, score_fitts};
use crate::tasks::prelude::*;

pub use rules::Fitts;

impl Task for Fitts {
    const NAME: &str = "fitts";
    const TITLE: Message = msg!("stored-task-fitts");
    const AIM: Message = msg!("fitts-aim");
    const RULES_REVISION: Revision = Revision::newest_of(rules::REVISIONS);

    const OUTCOMES: &[OutcomeMeasure] = &[
        OutcomeMeasure::NET_THROUGHPUT.with_chart(msg!("fitts-chart")),
        OutcomeMeasure::COMPLETION_RATE.with_tile(msg!("fitts-targets-reached")),
        OutcomeMeasure::higher("throughput_bps", msg!("outcome-throughput"), "bit/s", 2)
            .means("Mean of ID / time over acquired targets, dwell included")
            .of_completed_trials()
            .with_tile(msg!("fitts-throughput")),
        OutcomeMeasure::higher("throughput_no_dwell_bps", msg!("outcome-throughput-no-dwell"), "bit/s", 2)
            .means("The same without the dwell")
            .of_completed_trials(),
        OutcomeMeasure::PATH_EFFICIENCY.with_tile(msg!("outcome-path-efficiency")),
        OutcomeMeasure::OVERSHOOT.with_tile(msg!("fitts-overshoots-a-target")),
    ];

    type Settings = FittsSettings;
    type Row = FittsRow;
    type Score = FittsTestScore;

    fn start(settings: &FittsSettings, start: &StartParameters) -> Self {
        Self::new(settings.clone(), start.slots, start.seed, start.revision)
    }

    fn score(settings: &FittsSettings, scoring: &Scoring) -> FittsTestScore {
        FittsTestScore::of(scoring, |rows| score_fitts(rows, &FittsRules::of(settings)))
    }
}

impl Playable for Fitts {
    const COMPARED: Compared = Compared::Decoders;

    type Options = FittsSettings;

    fn check(options: &FittsSettings) -> Result<()> {
        if options.dwell_s >= options.timeout_s {
            return Err(fault!("task-dwell-too-long"));
        }
        let covers_start = |distance: &f64| options.widths.iter().any(|width| width / 2.0 >= *distance);
        if options.distances.iter().any(covers_start) {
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
