//! The one loop: Bevy plugins that acquire, decode, step, log and output, with or without a window.

mod acquisition;
mod activity;
mod amendments;
mod choice;
mod day;
mod feed;
mod hands;
mod headless;
pub mod interrupt;
mod job;
mod output;
mod output_broadcast;
mod output_station;
mod repetitions;
mod review;
mod run;
mod selection;
mod session;
mod study;
#[cfg(test)]
mod tests;
mod training;
mod try_out;
mod unrecognised;
mod verify;
mod visit;
mod watchdog;

use bevy::app::FixedMainScheduleOrder;
use bevy::ecs::schedule::{ScheduleLabel, SingleThreadedExecutor};
use bevy::prelude::*;

use crate::task::STEP_S;

pub use acquisition::{Acquisition, choice_for, open_source};
pub use activity::{Activity, Circumstances};
pub use choice::Choice;
pub use feed::Feed;
pub use hands::{Autopilot, Hands};
pub use headless::{Headless, Pace};
pub use job::Job;
pub use output::{Readout, check_setup};
pub use output_broadcast::Broadcast;
pub use output_station::Station;
pub use review::{NextStep, Review};
pub use selection::Selection;
pub use session::Session;
pub use study::{StudyOptions, open_example_study, simulate_study};
pub use try_out::TryOut;
pub use verify::verify;
pub use visit::{CurrentVisit, Stage, Visit};

/// The parts of one 10 ms step, in order. They run in `FixedUpdate`.
#[derive(SystemSet, Clone, Debug, PartialEq, Eq, Hash)]
pub enum Part {
    Intend,
    Acquire,
    Decode,
    Step,
    Log,
    Output,
}

pub fn plugin(app: &mut App) {
    app.insert_resource(Time::<Fixed>::from_seconds(STEP_S))
        .configure_sets(
            FixedUpdate,
            (Part::Intend, Part::Acquire, Part::Decode, Part::Step, Part::Log, Part::Output).chain(),
        )
        .add_plugins((
            hands::plugin,
            acquisition::plugin,
            session::plugin,
            visit::plugin,
            try_out::plugin,
            output::plugin,
            output_broadcast::plugin,
        ));
    for schedule in app.world().resource::<FixedMainScheduleOrder>().labels.clone() {
        run_on_one_thread(app, schedule);
    }
}

/// The engine's systems run one after another, so handing them to other threads would only add waiting.
fn run_on_one_thread(app: &mut App, schedule: impl ScheduleLabel) {
    app.edit_schedule(schedule, |schedule| _ = schedule.set_executor(SingleThreadedExecutor::new()));
}
