//! The ring of targets of ISO 9241-411, with effective throughput.

mod report;
mod rules;
mod score;
#[cfg(feature = "gui")]
mod screen;
#[cfg(test)]
mod tests;

use self::rules::{RingRow, RingSettings};
use self::score::{RingScore, score_ring};
use crate::tasks::prelude::*;

pub use rules::Ring;

impl Task for Ring {
    const NAME: &str = "ring";
    const TITLE: Message = msg!("stored-task-ring");
    const AIM: Message = msg!("ring-aim");
    const RULES_REVISION: Revision = Revision::newest_of(rules::REVISIONS);
    const OUTCOMES: &[OutcomeMeasure] = &[
        OutcomeMeasure::NET_THROUGHPUT
            .means("Effective throughput with each time-out counted as 0")
            .with_chart(msg!("ring-chart")),
        OutcomeMeasure::COMPLETION_RATE,
        OutcomeMeasure::higher("effective_throughput_bps", msg!("outcome-effective-throughput"), "bit/s", 2)
            .means("Effective ID / movement time, over sequences")
            .of_completed_trials(),
        OutcomeMeasure::higher("nominal_throughput_bps", msg!("outcome-nominal-throughput"), "bit/s", 2)
            .means("The same with the targets' own distance and width")
            .of_completed_trials(),
        OutcomeMeasure::lower("movement_time_s", msg!("outcome-movement-time"), "s", 2)
            .means("Until the selection, less the dwell; for a test, the mean over sequences")
            .of_completed_trials()
            .per_trial(),
    ];

    type Settings = RingSettings;
    type Row = RingRow;
    type Score = TestScore<RingScore>;

    fn start(settings: &RingSettings, start: &StartParameters) -> Self {
        Self::new(settings.clone(), start.slots, start.seed, start.revision)
    }

    fn score(settings: &RingSettings, scoring: &Scoring) -> Self::Score {
        TestScore::of(scoring, |rows| score_ring(rows, settings.dwell_s))
    }
}

impl Playable for Ring {
    const COMPARED: Compared = Compared::Decoders;

    type Options = RingSettings;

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
